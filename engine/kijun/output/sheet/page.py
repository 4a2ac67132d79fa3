"""The sheet as a whole: summary, design conditions, calculations, sources, versions."""

from collections.abc import Iterator
from dataclasses import replace
from importlib import metadata

from kijun.base.text import Keyed, Text, as_text, join
from kijun.evaluation.one_design import Result
from kijun.output.charts.design import ground_charts, result_charts
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Sources, Table, Terms, fixed
from kijun.output.pages.checks import KEY, NOT_CHECKED, VERDICT, checks_table, verdict_cell
from kijun.output.pages.comparison import draft_footnote, results_notes, status_cell
from kijun.output.pages.explanation import cited_documents, explanation_blocks
from kijun.output.pages.rewording import with_labels
from kijun.output.pages.standards import DIGEST, TRANSCRIBED, VERSION
from kijun.output.pages.values import RATIO, STANDARD, name_cell, value_cell
from kijun.output.sheet.calculation import calculation_blocks
from kijun.output.sheet.conditions import conditions_blocks
from kijun.review.audit import audit
from kijun.standard.entries import Source
from kijun.standard.naming import titled
from kijun.standard.standard import Standard
from kijun.studies.compare import Compared
from kijun.studies.selection import DRAFT_SIGN
from kijun.vocabulary.terms import Question

_NO_CHECK = Text("any load", "荷重に対する照査")


def report_document(compared: Compared, full: bool = False) -> Document:
    """With `full`, every step as `explain` has it."""
    design, compared = compared.design, _for_readers(compared)
    blocks = [*_summary(compared), *conditions_blocks(compared), *ground_charts(compared)]
    for name, result in compared.results.items():
        if full:
            blocks += explanation_blocks(name, result, new_page=bool(result.values))
        elif result.values or result.checks:
            blocks += [Heading(Text("Calculation: ", "計算: ") + _edition(name, result.standard))]
            blocks += calculation_blocks(result)
    if charts := list(result_charts(compared, comparing=full or len(compared.results) > 1)):
        blocks += [Heading(Text("Figures", "図")), *charts]
    blocks += [Sources(list(_assumptions(compared))), Heading(Text("Versions", "版")), _versions(compared)]
    title = Text("Pile calculation sheet", "杭基礎 計算書") if design.has_pile else Text("Calculation sheet", "計算書")
    return Document(title + (f": {design.title}" if design.title else ""), blocks, cited_documents(compared))


def _for_readers(compared: Compared) -> Compared:
    """With short titles in English too, and with notes that say nothing of how to work the program."""
    titles = [result.standard.short_title.en for result in compared.results.values()]
    names = {
        name: Keyed(title + DRAFT_SIGN * name.endswith(DRAFT_SIGN), name) if titles.count(title) == 1 else name
        for name, title in zip(compared.results, titles, strict=True)
    }
    results = {names[name]: with_labels(result, advising=False) for name, result in compared.results.items()}
    designs = {result.design.ground.open_cap: result.design for result in results.values()}
    design = next(iter(designs.values())) if len(designs) == 1 else compared.design
    return Compared(design, results, compared.baseline and names[compared.baseline])


def _edition(name: str, standard: Standard) -> Text:
    title = standard.header.title if standard.header.title and not standard.is_draft else as_text(name)
    version, day = standard.header.version, standard.effective
    dated = Text(f", in effect from {day}", f"、{day} 適用開始") if day else ""
    return title + Text(f", version {version}", f"（版 {version}") + dated + Text("", "）")


def _summary(compared: Compared) -> Iterator[Block]:
    results = compared.results
    yield Heading(Text("Summary", "概要"))
    yield from (_results(compared, question, own) for question, own in compared.by_question())
    yield from draft_footnote(results)
    if checked := {name: result for name, result in results.items() if result.checks}:
        yield from (checks_table(checked), Paragraph(KEY, "info"))
    for heading, said in (
        (Text("Meaning", "値の意味"), lambda result: result.standard.header.meaning),
        (
            NOT_CHECKED,
            lambda result: join(
                [*[_NO_CHECK] * (result.standard.reads_pile and not result.checks), *result.not_checked]
            ),
        ),
    ):
        holders: dict[Text, list[str]] = {}
        for name, result in results.items():
            if result.applies and said(result):
                holders.setdefault(said(result), []).append(name)
        lines = (words + (" [" + join(names) + "]" if len(results) > 1 else "") for words, names in holders.items())
        yield from [Terms([(heading, join(lines, "\n"))], "summary")] * bool(holders)
    yield from (replace(each, style="summary") for each in results_notes(results) if isinstance(each, Terms))
    yield TRANSCRIBED


def _results(compared: Compared, question: Question, results: dict[str, Result]) -> Table:
    def head(rule: str) -> Column:
        column = question.columns[rule]
        names = {
            titled(each.standard.naming.title(rule), each.standard.naming.symbol(rule))
            for each in results.values()
            if rule in each.values
        }
        return Column(names.pop() if len(names) == 1 else column.label, column.unit.text)

    shown = [rule for rule in question.columns if any(rule in each.values for each in results.values())]
    has_ratio, baseline = len(results) > 1, compared.baseline_of(question)
    rows: list[list[Cell]] = [
        [
            _edition(name, result.standard),
            *(value_cell(name, result, rule, question.columns[rule].unit) for rule in shown),
            *[fixed(compared.ratio(name), 2)] * has_ratio,
            status_cell(result.status),
            verdict_cell(result.verdict or "unchecked"),
        ]
        for name, result in results.items()
    ]
    columns = [Column(STANDARD, wraps=True), *map(head, shown), *[Column(RATIO)] * has_ratio]
    caption = question.label + (
        Text(" (ratio to ", "（比較元: ") + baseline + Text(")", "）") if has_ratio and baseline else ""
    )
    return Table([*columns, Column(Text("Scope", "適用")), Column(VERDICT)], rows, caption)


def _assumptions(compared: Compared) -> Iterator[tuple[Text, Source]]:
    """What a result rests on and no paper prints, whether or not it has a line of its own."""
    for result in compared.results.values():
        for each in audit(result.standard, result) if result.values else ():
            is_sure = each.source.basis in ("printed", "definition", "computed") and not each.source.doubtful
            yield from [(each.entry.title, each.source)] if each.entry.label and not is_sure else ()


def _versions(compared: Compared) -> Table:
    try:
        version = metadata.version("kijun")
    except metadata.PackageNotFoundError:
        version = ""
    rows: list[list[Cell]] = []
    for name, result in compared.results.items():
        used = [("└ " + use.standard.short_title, use.standard) for use in result.standard.uses.values()]
        for title, each in ((name_cell(name), result.standard), *used):
            rows.append([title, Text(each.reference, each.header.version), each.digest])
    return Table([Column(STANDARD), Column(VERSION), Column(DIGEST, wraps=True)], rows, f"Kijun {version}".strip())
