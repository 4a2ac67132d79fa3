"""`compare`: the checks, a table for each question, then what the standards mean, and the notes."""

from collections.abc import Iterable, Iterator, Mapping

from kijun.base.notes import LABELS, SEVERITY, Note
from kijun.base.text import Text, exact, figure, join
from kijun.design.design import Design
from kijun.evaluation.one_design import Result
from kijun.output.document import (
    Block,
    Cell,
    Column,
    Document,
    Heading,
    Paragraph,
    Styled,
    Table,
    Terms,
    fixed,
    number,
)
from kijun.output.pages.notes import notes_cell
from kijun.output.pages.values import (
    RATIO,
    STANDARD,
    TRUTHS,
    checks_blocks,
    checks_text,
    further_blocks,
    name_cell,
    value_cell,
)
from kijun.standard.entries import DRAFT, in_unit
from kijun.studies.compare import Compared
from kijun.studies.selection import DRAFT_SIGN
from kijun.vocabulary.terms import Given, Input, Question

STATUS, _MOST_IN_SUMMARY = Text("Status", "状態"), 6
ALL_STANDARDS = Text("all", "全基準")
DRAFT_FOOTNOTE = Paragraph(
    DRAFT_SIGN
    + Text(" has draft edits: it is not a published standard.", " は試案の変更を含み、公表された基準ではありません。"),
    DRAFT,
)


def status_cell(status: str) -> Styled:
    return Styled(LABELS[status], status)


def draft_footnote(names: Iterable[str]) -> list[Block]:
    return [DRAFT_FOOTNOTE] if any(name.endswith(DRAFT_SIGN) for name in names) else []


def design_summary(design: Design) -> Text:
    """The pile, or where there is none, the first few of the design's values."""
    if not design.has_pile:
        stated = [(design.vocabulary.inputs[key], value) for key, value in design.inputs.items()]
        shown = [_stated(known, value, design) for known, value in stated if not known.is_common]
        return join([*shown[:_MOST_IN_SUMMARY], "…" * (len(shown) > _MOST_IN_SUMMARY)])
    diameter, head, tip = (exact(float(design.inputs[name])) for name in ("diameter", "head_depth", "tip_depth"))
    return design.vocabulary.label(str(design.inputs["method"])) + Text(
        f", diameter {diameter} m, head at {head} m, tip at {tip} m",
        f"、杭径 {diameter} m、杭頭深度 {head} m、先端深度 {tip} m",
    )


def _stated(known: Input, value: Given, design: Design) -> Text:
    if isinstance(value, str | bool):
        return known.label + ": " + (design.vocabulary.label(value) if isinstance(value, str) else TRUTHS[value])
    return known.label + f" {in_unit(value, known.unit)}"


def comparison_document(compared: Compared) -> Document:
    title = compared.design.title or Text("Comparison of standards", "基準の比較")
    return Document(title, [Paragraph(design_summary(compared.design)), *comparison_blocks(compared)])


def comparison_blocks(compared: Compared) -> Iterator[Block]:
    yield from checks_blocks(compared.results)
    for question, results in compared.by_question():
        yield Heading(question.label)
        yield main_table(compared, question, results)
        yield from draft_footnote(results)
        if (baseline := compared.baseline_of(question)) and len(results) > 1:
            main = question.columns[question.main].label
            yield Paragraph(
                Text(f"Ratio: {main.en} over that of {baseline}.", f"比: {baseline} の{main.ja}に対する比。"), "info"
            )
        yield from _meanings(results)
        yield from further_blocks(question, results)
    yield from notes_blocks({name: result.notes for name, result in compared.results.items()})


def main_table(compared: Compared, question: Question, results: dict[str, Result]) -> Table:
    columns = [Column(column.label, column.unit.text) for column in question.columns.values()]
    rows = [
        [
            name_cell(name),
            *(value_cell(name, result, rule, column.unit) for rule, column in question.columns.items()),
            fixed(compared.ratio(name), 2, (name, question.main)),
            status_cell(result.status),
        ]
        for name, result in results.items()
    ]
    return Table([Column(STANDARD, wraps=True), *columns, Column(RATIO), Column(STATUS)], rows)


def _meanings(results: dict[str, Result]) -> Iterator[Block]:
    meanings = [
        (name_cell(name), result.standard.header.meaning)
        for name, result in results.items()
        if result.standard.header.meaning
    ]
    if meanings:
        yield Heading(Text("What each standard means", "各基準の値の意味"), 3)
        yield Terms(meanings)


def notes_blocks(notes: Mapping[str, Iterable[Note]], everyone: Text = ALL_STANDARDS) -> Iterator[Block]:
    """Each note once, with the standards or tests that it holds for."""
    holders: dict[Note, list[str]] = {}
    for name, listed in notes.items():
        for note in dict.fromkeys(listed):
            holders.setdefault(note, []).append(name)
    items: list[tuple[Cell, Cell]] = []
    for note, names in sorted(holders.items(), key=lambda item: -SEVERITY[item[0].level]):
        who = everyone if len(names) == len(notes) else join(names, ", ")
        label = Styled(Text("draft", "試案"), DRAFT) if note.code == "draft_edit" else status_cell(note.level)
        items.append((label, note.message + (" [" + who + "]" if len(notes) > 1 else "")))
    if items:
        yield Heading(Text("Notes", "注記"))
        yield Terms(items)


def flat_table(compared: Compared, caption: Text | str = "") -> Table:
    """Every value under its own name, for CSV and workbooks."""
    results = compared.results
    units = dict.fromkeys((key, r.unit(key)) for r in results.values() for key in r.standard.outputs)
    heads = [*map(Column, ("question", "standard", "version", "status")), *(Column(key, unit) for key, unit in units)]
    heads += [*map(Column, ("ratio", "baseline", "draft")), Column("notes", wraps=True), Column("digest")]
    has_checks = any(result.checks for result in results.values())
    heads += [Column("verdict"), Column("checks", wraps=True)] if has_checks else []
    rows: list[list[Cell]] = []
    for name, result in results.items():
        standard = result.standard
        values = [
            result.values.get(key) if key in result.values and result.unit(key) == unit else None for key, unit in units
        ]
        row: list[Cell] = [standard.question.name, standard.id, standard.header.version, result.status]
        row += [" ".join(map(_word, value)) if isinstance(value, list) else _flat(value) for value in values]
        row += [number(compared.ratio(name)), compared.baseline_of(standard.question), str(standard.is_draft).lower()]
        row += [notes_cell(result.notes), standard.digest]
        rows.append([*row, result.verdict, checks_text(result)] if has_checks else row)
    return Table(heads, rows, caption)


def _word(value: Given | None) -> str:
    return value if isinstance(value, str) else figure(value, 12) if isinstance(value, float) else str(value).lower()


def _flat(value: Given | None) -> Cell:
    return _word(value) if isinstance(value, str | bool) else number(value)
