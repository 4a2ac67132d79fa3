"""`audit`: every number with its source, and the misprints and assumptions apart."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from kijun.base.text import Lang, Text, as_text
from kijun.library.doubts import file_cautions
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Table, Terms
from kijun.output.formats.plain import remark
from kijun.output.pages.comparison import notes_blocks
from kijun.output.pages.explanation import NAME, SOURCE, VALUE
from kijun.reading.model import FORMAT
from kijun.review.audit import Finding
from kijun.standard.entries import DRAFT
from kijun.standard.standard import Standard

_APART = {
    DRAFT: Text("Draft edits", "試案の変更"),
    "corrected": Text("Misprints", "誤植の訂正"),
    "doubtful": Text("Printed, but doubtful", "原典どおりだが要確認"),
    "reconstructed": Text("Reconstructed", "復元した式"),
    "secondary": Text("From secondary sources", "二次資料によるもの"),
    "assumed": Text("Assumptions", "仮定"),
}
_KEYS = ("standard", "version", "kind", "name", "value", "basis", "document", "at", "printed", "doubtful", "reason")


def audit_document(findings: Sequence[Finding]) -> Document:
    blocks: list[Block] = [] if findings else [Paragraph(Text("Nothing matches.", "該当する項目はありません。"))]
    for standard, own in groupby(findings, lambda finding: finding.standard):
        rows: list[list[Cell]] = [[finding.name.replace(",", ", "), finding.value, finding.source] for finding in own]
        blocks += [Heading(f"{standard.reference}: " + standard.header.title)]
        blocks += [Table([Column(NAME, wraps=True), Column(VALUE, wraps=True), Column(SOURCE, wraps=True)], rows)]
    blocks += _apart(findings)
    blocks += notes_blocks({standard.reference: file_cautions(standard) for standard in _standards(findings)})
    if documents := _documents(findings):
        blocks += [Heading(Text("Documents", "文献")), Terms(list(documents.items()))]
    return Document(Text("Audit", "出典の監査"), blocks)


def _standards(findings: Sequence[Finding]) -> list[Standard]:
    return list(dict.fromkeys(finding.standard for finding in findings))


def _documents(findings: Sequence[Finding]) -> dict[str, Text]:
    return {f.source.document: f.standard.documents[f.source.document] for f in findings if f.source.document}


def _apart(findings: Sequence[Finding]) -> Iterator[Block]:
    for kind, title in _APART.items():
        groups: dict[Any, dict[str, None]] = {}
        for finding in findings:
            if kind == ("doubtful" if finding.source.doubtful else finding.source.basis):
                groups.setdefault(finding.source, {})[
                    finding.name if kind == DRAFT else finding.name.partition("[")[0]
                ] = None
        if groups:
            yield Heading(title)
            yield Terms(
                [
                    (", ".join(names), as_text(f"{s.document} {s.at}: " if s.document else "") + remark(s))
                    for s, names in groups.items()
                ]
            )


def _fields(finding: Finding) -> list[Any]:
    standard, source = finding.standard, finding.source
    named = [standard.id, standard.header.version, finding.kind, finding.name, finding.value]
    return [*named, source.basis, source.document, source.at, source.printed, source.doubtful, source.reason]


def audit_table(findings: Sequence[Finding]) -> Table:
    rows = [
        [str(field).lower() if isinstance(field, bool) else field for field in _fields(finding)] for finding in findings
    ]
    return Table([Column(key, wraps=key in ("value", "reason")) for key in _KEYS], rows, Text("Sources", "出典"))


def audit_json(findings: Sequence[Finding], lang: Lang) -> dict[str, Any]:
    items = [
        {key: f(lang) if isinstance(f, Text) else f for key, f in zip(_KEYS, _fields(finding), strict=True)}
        for finding in findings
    ]
    documents = {name: title(lang) for name, title in _documents(findings).items()}
    notes = dict.fromkeys(note for standard in _standards(findings) for note in file_cautions(standard))
    return {"format": FORMAT, "items": items, "documents": documents, "notes": [note.to_dict(lang) for note in notes]}
