"""Cells that are read although a person who looks at the workbook would not count them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum

from kijun.base import bounds
from kijun.base.notes import Note
from kijun.base.text import Text

_ATTRIBUTE = re.compile(rb"""(\w+)\s*=\s*["']([^"']*)""")
_TRUE, _FALSE = (b"1", b"true"), (b"0", b"false")
_MOST_LISTED = 20


class Doubt(Enum):
    """The code of the caution, and its message."""

    ROW = (
        "hidden_rows",
        Text(
            "hidden or filtered rows are read too (row {}). Show them, and delete any that should not count.",
            "非表示またはフィルターで隠れた行も読み込みました（{} 行目）。表示して、不要なら削除してください。",
        ),
    )
    COLUMN = (
        "hidden_columns",
        Text(
            "hidden columns are read too (column {}). Show them, and delete any that should not count.",
            "非表示の列も読み込みました（{} 列）。表示して、不要なら削除してください。",
        ),
    )
    BLANK = (
        "hidden_cells",
        Text(
            "values that a format or a merge keeps from showing are read too ({}). Delete any that should not count.",
            "表示形式やセルの結合で見えない値も読み込みました（{}）。不要なら削除してください。",
        ),
    )
    STRUCK = (
        "struck_out_cells",
        Text(
            "values that are struck out are read too ({}). Delete any that should not count.",
            "取り消し線のある値も読み込みました（{}）。不要なら削除してください。",
        ),
    )
    STALE = (
        "stale_formulas",
        Text(
            "the workbook is waiting to be recalculated, so formulas may hold old results ({}). "
            "Recalculate it in Excel and save it.",
            "ブックが再計算待ちのため、数式の値が古い可能性があります（{}）。Excel で再計算して保存してください。",
        ),
    )


@dataclass(frozen=True)
class Unseen:
    """Lines count from 1 and columns from 0."""

    rows: frozenset[int] = frozenset()
    columns: frozenset[int] = frozenset()
    cells: Mapping[tuple[int, int], Doubt] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.rows or self.columns or self.cells)

    def notes(self, name: str, read: Iterable[tuple[int, int]]) -> list[Note]:
        """Cautions for those of the cells that were read, by (line, column)."""
        found: dict[Doubt, dict[str, None]] = {}
        for line, column in read:
            if line in self.rows:
                found.setdefault(Doubt.ROW, {})[str(line)] = None
            if column in self.columns:
                found.setdefault(Doubt.COLUMN, {})[column_letter(column)] = None
            if doubt := self.cells.get((line, column)):
                found.setdefault(doubt, {})[f"{column_letter(column)}{line}"] = None
        return [_note(name, doubt, list(places)) for doubt, places in found.items()]


def _note(name: str, doubt: Doubt, places: list[str]) -> Note:
    code, message = doubt.value
    listed = ", ".join(places[:_MOST_LISTED]) + (", …" if len(places) > _MOST_LISTED else "")
    return Note("caution", code, f"{name}: " + Text(message.en.format(listed), message.ja.format(listed)))


def column_letter(column: int) -> str:
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _elements(xml: bytes, tag: bytes) -> Iterator[dict[bytes, bytes]]:
    """The attributes of each. openpyxl does not give these when it streams a sheet."""
    for match in re.finditer(rb"<(?:\w{1,20}:)?" + tag + rb"(\s[^<>]{0,1000})?/?>", xml):
        yield dict(_ATTRIBUTE.findall(match[1] or b""))


def _is_hidden(attributes: dict[bytes, bytes], size: bytes) -> bool:
    return attributes.get(b"hidden") in _TRUE or float(attributes.get(size, 1)) == 0


def hidden_rows(sheet: bytes) -> frozenset[int]:
    found, line = set(), 0
    for row in _elements(sheet, b"row"):
        line = int(float(row.get(b"r", line + 1)))
        if _is_hidden(row, b"ht"):
            found.add(line)
    return frozenset(found)


def hidden_columns(sheet: bytes) -> frozenset[int]:
    spans = (span for span in _elements(sheet, b"col") if _is_hidden(span, b"width"))
    return frozenset(
        column
        for span in spans
        for column in range(max(int(span[b"min"]) - 1, 0), min(int(span[b"max"]), bounds.TABLE_COLUMNS))
    )


def awaits_calculation(workbook: bytes) -> bool:
    """Whether the results stored with its formulas are not vouched for. Excel clears these marks when it calculates."""
    return any(
        settings.get(b"fullCalcOnLoad") in _TRUE
        or settings.get(b"calcCompleted") in _FALSE
        or (settings.get(b"calcMode") == b"manual" and settings.get(b"calcOnSave") in _FALSE)
        for settings in _elements(workbook, b"calcPr")
    )
