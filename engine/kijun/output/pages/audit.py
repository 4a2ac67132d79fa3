"""`audit`: every number with its source, and the misprints and assumptions apart."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from kijun.base.text import Keyed, Lang, Text, join
from kijun.library.catalogue import cited_as
from kijun.library.doubts import file_cautions
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Table, Terms, number
from kijun.output.formats.plain import remark
from kijun.output.pages.comparison import notes_blocks
from kijun.output.pages.effects import effects_blocks, leaning
from kijun.output.pages.keys import id_of, keyed, kind_key, spaced, truth_key
from kijun.output.pages.values import NAME, SOURCE, VALUE
from kijun.reading.model import FORMAT
from kijun.review.audit import Finding
from kijun.review.audited import Audited
from kijun.review.effects import Ranking
from kijun.standard.entries import BASES, DRAFT, Source
from kijun.standard.standard import Standard

_APART = {
    DRAFT: Text("Draft edits", "試案の変更"),
    "corrected": Text("Misprints", "誤植の訂正"),
    "doubtful": Text("Doubtful", "要確認"),
    "reconstructed": Text("Reconstructed", "復元した式"),
    "secondary": Text("From secondary sources", "二次資料によるもの"),
    "assumed": Text("Assumptions", "仮定"),
}
_KEYS = ("standard", "version", "kind", "name", "value", "basis", "document", "at", "printed", "doubtful", "reason")


def audit_document(audited: Audited) -> Document:
    findings = [each for each in audited.findings if each.kind != "number"]
    blocks: list[Block] = (
        [] if audited.findings else [Paragraph(Text("Nothing matches.", "該当する項目はありません。"))]
    )
    blocks += effects_blocks(audited)
    for standard, own in groupby(findings, lambda finding: finding.standard):
        rows: list[list[Cell]] = [[spaced(finding.name), finding.value, finding.source] for finding in own]
        blocks += [
            Heading(
                Text(f"{standard.reference}: ", "")
                + (standard.header.title or standard.short_title)
                + Text("", f"（版 {standard.header.version}）")
            )
        ]
        blocks += [Table([Column(NAME, wraps=True), Column(VALUE, wraps=True), Column(SOURCE, wraps=True)], rows)]
    blocks += _apart(findings)
    blocks += notes_blocks(
        {
            Keyed(each.reference, each.short_title): file_cautions(each)
            for each in _standards(findings)
            if not audited.rankings
        }
    )
    if documents := _documents(findings):
        blocks += [
            Heading(Text("Documents", "文献")),
            Terms([(cited_as(name), title) for name, title in documents.items()]),
        ]
    return Document(Text("Audit", "出典の監査"), blocks)


def _standards(findings: Sequence[Finding]) -> list[Standard]:
    return list(dict.fromkeys(finding.standard for finding in findings))


def _documents(findings: Sequence[Finding]) -> dict[str, Text]:
    return {f.source.document: f.standard.documents[f.source.document] for f in findings if f.source.document}


def _apart(findings: Sequence[Finding]) -> Iterator[Block]:
    for kind, title in _APART.items():
        groups: dict[Source, dict[Keyed, None]] = {}
        for each in findings:
            if kind == ("doubtful" if each.source.doubtful else each.source.basis):
                is_cell = each.kind == "cell" and kind != DRAFT
                groups.setdefault(each.source, {})[each.standard.naming.entry(each.entry) if is_cell else each.name] = (
                    None
                )
        if groups:
            yield Heading(title)
            yield Terms(
                [(join(names), join([_place(source), remark(source)], ": ")) for source, names in groups.items()]
            )


def _place(source: Source) -> Text:
    return join([cited_as(source.document), source.at], " ")


def _fields(finding: Finding) -> list[str | Text | bool]:
    standard, source = finding.standard, finding.source
    # What a program is given is as the file has it, whatever the language.
    value, document = Keyed(finding.value.en, finding.value), Keyed(source.document, cited_as(source.document))
    named = [id_of(standard), standard.header.version, kind_key(finding.kind), finding.name, value]
    cited = [Keyed(source.basis, BASES[source.basis]), document, source.at, Keyed(source.printed.en, source.printed)]
    return [*named, *cited, source.doubtful, source.reason]


def audit_table(findings: Sequence[Finding]) -> Table:
    rows = [[truth_key(each) if isinstance(each, bool) else each for each in _fields(finding)] for finding in findings]
    return Table(keyed(*_KEYS), rows, Text("Sources", "出典"))


def audited_table(audited: Audited) -> Table:
    table = audit_table(audited.findings)
    if not audited.rankings:
        return table
    rows: list[list[Cell]] = []
    for row, finding in zip(table.rows, audited.findings, strict=True):
        effect, on = audited.effects.get(finding, (None, None))
        rows.append([*row, *((number(effect.down), number(effect.up), id_of(on)) if effect and on else [None] * 3)])
    heads = (("effect_down", "−10 % の影響"), ("effect_up", "+10 % の影響"), ("effect_on", "影響を受ける基準"))
    return replace(table, columns=[*table.columns, *(Column(Keyed(*each)) for each in heads)], rows=rows)


def _effect(audited: Audited, finding: Finding) -> dict[str, object]:
    if finding not in audited.effects:
        return {"effect": None} if audited.rankings else {}
    effect, on = audited.effects[finding]
    return {"effect": {"down": effect.down, "up": effect.up}, "effect_on": on.id}


def _ranked(ranked: Ranking, lang: Lang) -> dict[str, object]:
    standard, result = ranked.result.standard, ranked.result
    order = [
        {"standard": each.finding.standard.id, "name": each.finding.name, "down": each.down, "up": each.up}
        for each in ranked.effects
    ]
    return {
        **standard.identity,
        "main": standard.question.main,
        "value": ranked.value,
        "unit": result.unit(standard.question.main),
        "status": result.status,
        "notes": [note.to_dict(lang) for note in result.notes],
        "ranking": order,
        "leans_on": [each.finding.name for each in ranked.leans_on],
        "sentence": None if ranked.value is None else leaning(ranked)(lang),
    }


def audit_json(audited: Audited, lang: Lang) -> dict[str, Any]:
    findings = audited.findings
    items = [
        {key: f(lang) if isinstance(f, Text) else f for key, f in zip(_KEYS, _fields(finding), strict=True)}
        | _effect(audited, finding)
        for finding in findings
    ]
    documents = {name: title(lang) for name, title in _documents(findings).items()}
    notes = dict.fromkeys(note for standard in _standards(findings) for note in file_cautions(standard))
    found = {"format": FORMAT, "items": items, "documents": documents, "notes": [note.to_dict(lang) for note in notes]}
    return found | (
        {"results": [_ranked(each, lang) for each in audited.rankings.values()]} if audited.rankings else {}
    )
