"""`compare`: a table for each question, then what the standards mean, and the notes."""

from collections.abc import Iterable, Iterator, Mapping

from kijun.base.notes import LABELS, SEVERITY, Note
from kijun.base.text import Text, as_text, exact, figure, join
from kijun.base.units import pretty
from kijun.design.design import Design
from kijun.evaluation.result import Result
from kijun.language.entries import DRAFT
from kijun.output.document import (
    Block,
    Cell,
    Column,
    Document,
    Heading,
    Number,
    Paragraph,
    Styled,
    Table,
    Terms,
    fixed,
    number,
)
from kijun.reading.vocabulary import Question, vocabulary
from kijun.studies.compare import Compared
from kijun.studies.selection import DRAFT_SIGN

STANDARD, STATUS, LAYER = Text("Standard", "基準"), Text("Status", "状態"), Text("Layer", "層")
ALL_STANDARDS = Text("all", "全基準")
DRAFT_FOOTNOTE = Paragraph(
    DRAFT_SIGN
    + Text(" has draft edits: it is not a published standard.", " は試案の変更を含み、公表された基準ではありません。"),
    DRAFT,
)


def status_cell(status: str) -> Styled:
    return Styled(LABELS[status], status)


def name_cell(name: str) -> Cell:
    return Styled(name, DRAFT) if name.endswith(DRAFT_SIGN) else name


def draft_footnote(names: Iterable[str]) -> list[Block]:
    return [DRAFT_FOOTNOTE] if any(name.endswith(DRAFT_SIGN) for name in names) else []


def pile_summary(design: Design) -> Text:
    diameter, head, tip = (exact(float(design.inputs[name])) for name in ("diameter", "head_depth", "tip_depth"))
    return vocabulary().label(str(design.inputs["method"])) + Text(
        f", diameter {diameter} m, head at {head} m, tip at {tip} m",
        f"、杭径 {diameter} m、杭頭深度 {head} m、先端深度 {tip} m",
    )


def value_cell(name: str, result: Result, rule: str, factor: float = 1) -> Number | None:
    value = result.values.get(rule)
    if value is None:
        return None
    forces = result.unit(rule).startswith("kN") and abs(value) >= 10
    return fixed(value / factor, 0, (name, rule)) if forces and factor == 1 else number(value / factor, 3, (name, rule))


def comparison_document(compared: Compared) -> Document:
    title = compared.design.title or Text("Comparison of standards", "基準の比較")
    return Document(title, [Paragraph(pile_summary(compared.design)), *comparison_blocks(compared)])


def comparison_blocks(compared: Compared) -> Iterator[Block]:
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
        yield from _further(question, results)
    yield from notes_blocks({name: result.notes for name, result in compared.results.items()})


def main_table(compared: Compared, question: Question, results: dict[str, Result]) -> Table:
    columns = [Column(column.label, column.written_unit) for column in question.columns.values()]
    rows = [
        [
            name_cell(name),
            *(value_cell(name, result, rule) for rule in question.columns),
            fixed(compared.ratio(name), 2, (name, question.main)),
            status_cell(result.status),
        ]
        for name, result in results.items()
    ]
    return Table([Column(STANDARD, wraps=True), *columns, Column(Text("Ratio", "比")), Column(STATUS)], rows)


def _meanings(results: dict[str, Result]) -> Iterator[Block]:
    meanings = [
        (name_cell(name), result.standard.header.meaning)
        for name, result in results.items()
        if result.standard.header.meaning
    ]
    if meanings:
        yield Heading(Text("What each standard means", "各基準の値の意味"), 3)
        yield Terms(meanings)


def _further(question: Question, results: dict[str, Result]) -> Iterator[Block]:
    """The outputs that have no column: side by side where few standards give many, or else as a list."""
    rules = {
        rule: r.standard.rules[rule] for r in results.values() for rule in r.values if rule not in question.columns
    }
    single = {name: rule for name, rule in rules.items() if not rule.per_layer}
    if single:
        yield Heading(Text("Further values", "その他の値"), 3)
    if single and len(results) <= 3:
        rows: list[list[Cell]] = [
            [
                rule.label or key,
                pretty(rule.unit.text),
                *(value_cell(n, r, key, float(rule.unit.factor)) for n, r in results.items()),
            ]
            for key, rule in single.items()
        ]
        yield Table([Column("", wraps=True), Column(Text("Unit", "単位")), *map(Column, results)], rows)
    elif single:
        rows = [
            [rule.label or key, name_cell(name), cell, pretty(rule.unit.text)]
            for key, rule in single.items()
            for name, result in results.items()
            if (cell := value_cell(name, result, key, float(rule.unit.factor)))
        ]
        yield Table(
            [Column("", wraps=True), Column(STANDARD), Column(Text("Value", "値")), Column(Text("Unit", "単位"))], rows
        )
    for key, rule in rules.items():
        if rule.per_layer:
            yield _by_layer(key, {name: result for name, result in results.items() if key in result.values})


def _by_layer(key: str, results: dict[str, Result]) -> Table:
    first = next(iter(results.values()))
    rows: list[list[Cell]] = [
        [
            number(index + 1),
            fixed(layer.bottom, 2),
            vocabulary().label(layer.soil),
            *(number(result.values[key][index], link=(name, key)) for name, result in results.items()),
        ]
        for index, layer in enumerate(first.design.ground.layers)
    ]
    heads = [Column(LAYER), Column(Text("Bottom", "下端深度"), "m"), Column(Text("Soil", "土質"))]
    return Table([*heads, *(Column(name, first.unit(key)) for name in results)], rows, first.standard.rules[key].label)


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
    rows = []
    for name, result in results.items():
        standard = result.standard
        values = [
            result.values.get(key) if key in result.values and result.unit(key) == unit else None for key, unit in units
        ]
        rows.append(
            [standard.question.name, standard.id, standard.header.version, result.status]
            + [
                " ".join("none" if v is None else figure(v, 12) for v in value)
                if isinstance(value, list)
                else number(value)
                for value in values
            ]
            + [number(compared.ratio(name)), compared.baseline_of(standard.question), str(standard.is_draft).lower()]
            + [join((f"{note.level}: " + note.message for note in result.notes), " | "), as_text(standard.digest)]
        )
    return Table(heads, rows, caption)
