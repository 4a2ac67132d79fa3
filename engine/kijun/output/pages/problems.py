"""What `check` found, as a table."""

from collections.abc import Mapping, Sequence

from kijun.base.errors import Problem
from kijun.base.text import Text
from kijun.output.document import Cell, Column, Document, Styled, Table, number

_KINDS = {True: Styled(Text("warning", "警告"), "caution"), False: Styled(Text("fault", "誤り"), "not_applicable")}


def problems_document(found: Mapping[str, Sequence[Problem]]) -> Document:
    rows: list[list[Cell]] = []
    for name, problems in found.items():
        for each in problems:
            file, line = (each.place.file, each.place.line or None) if each.place else (name, None)
            rows.append([file, number(line), _KINDS[each.warning], each.cause, each.remedy])
        rows += [[name, None, Styled(Text("ok", "問題なし"), "ok"), "", ""]] * (not problems)
    heads = [Column(Text("File", "ファイル"), wraps=True), Column(Text("Line", "行")), Column("")]
    heads += [Column(Text("Cause", "原因"), wraps=True), Column(Text("Remedy", "対処"), wraps=True)]
    return Document(Text("Check", "検査"), [Table(heads, rows)])
