"""`compare`: the checks, a table for each question, then what the standards mean, and the notes."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import islice

from kijun.base.notes import LABELS, SEVERITY, Note
from kijun.base.text import EMPTY, Keyed, Text, as_text, exact, figure, join
from kijun.design.design import Design
from kijun.evaluation.one_design import Items, Result
from kijun.evaluation.wording import GAP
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
from kijun.output.pages.checks import VERDICT, checks_blocks, checks_text, verdict_cell
from kijun.output.pages.keys import id_of, keyed, status_key, truth_key
from kijun.output.pages.notes import notes_cell
from kijun.output.pages.values import (
    RATIO,
    STANDARD,
    further_blocks,
    name_cell,
    value_cell,
)
from kijun.standard.entries import DRAFT, in_unit
from kijun.standard.naming import TRUTHS, Naming
from kijun.studies.compare import Compared
from kijun.studies.selection import DRAFT_SIGN
from kijun.vocabulary.terms import Given, Input, Question

STATUS, _MOST_IN_SUMMARY = Text("Status", "状態"), 6
# What a ratio links to, in place of a rule's name.
RATIO_LINK = "/"
_HOW_TO_ASK = Text(" `kijun why DESIGN A B` says why two differ.", "差の要因は `kijun why 設計 A B` で調べられます。")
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


def comparison_document(compared: Compared, charted: bool = False) -> Document:
    """If `charted`, it ends with the ground, and what goes beside it."""
    charts: list[Block] = []
    if charted:
        from kijun.output.charts.design import design_charts

        charts += islice(design_charts(compared), 1)
    title = compared.design.title or Text("Comparison of standards", "基準の比較")
    return Document(title, [Paragraph(design_summary(compared.design)), *comparison_blocks(compared), *charts])


def comparison_blocks(compared: Compared) -> Iterator[Block]:
    yield from checks_blocks(compared.results)
    for question, every in compared.by_question():
        yield from (*question_blocks(compared, question, every, _HOW_TO_ASK), *question_details(question, every))
    yield from results_notes(compared.results)


def question_blocks(
    compared: Compared, question: Question, every: dict[str, Result], hint: Text = EMPTY
) -> Iterator[Block]:
    results = {name: result for name, result in every.items() if result.applies}
    yield Heading(question.label)
    yield from [main_table(compared, question, results)] if results else ()
    if folded := join(name for name in every if name not in results):
        yield Paragraph(Text("Not applicable: ", "適用外: ") + folded + Text(" (see the notes).", "（理由は注記）"))
    yield from draft_footnote(every)
    if (baseline := compared.baseline_of(question)) and len(results) > 1:
        main, name = question.columns[question.main].label, as_text(baseline)
        said = Text(f"Ratio: {main.en} over that of {name.en}.", f"比: 「{name.ja}」の{main.ja}に対する比。")
        yield Paragraph(said + hint, "info")
    yield from _governing_cases(results)


def question_details(question: Question, every: dict[str, Result]) -> Iterator[Block]:
    results = {name: result for name, result in every.items() if result.applies}
    yield from (*_meanings(results), *further_blocks(question, results))


def main_table(compared: Compared, question: Question, results: dict[str, Result]) -> Table:
    """Grouped by field, where there are several."""
    fields = dict.fromkeys(result.standard.header.field for result in results.values())
    has_checks, rows, groups = (
        any(each.checks for each in results.values()),
        list[list[Cell]](),
        dict[int, list[Cell]](),
    )
    # Beside a check's own ratio, one of a standard to itself would mislead.
    has_ratio, baseline = len(results) > 1 or not has_checks, compared.baseline_of(question)
    for field in fields:
        groups |= {len(rows): [field or Text("Others", "その他")]} if len(fields) > 1 else {}
        rows += [
            [
                name_cell(name),
                *(value_cell(name, result, rule, column.unit) for rule, column in question.columns.items()),
                *([fixed(compared.ratio(name), 2, None if name == baseline else (name, RATIO_LINK))] * has_ratio),
                status_cell(result.status),
                *([verdict_cell(result.verdict) if result.verdict else None] * has_checks),
            ]
            for name, result in results.items()
            if result.standard.header.field == field
        ]
    columns = [Column(column.label, column.unit.text) for column in question.columns.values()]
    ends = [*([Column(RATIO)] * has_ratio), Column(STATUS, wraps=has_checks), *([Column(VERDICT)] * has_checks)]
    return Table([Column(STANDARD, wraps=True), *columns, *ends], rows, groups=groups)


def _governing_cases(results: dict[str, Result]) -> Iterator[Block]:
    cases = {
        name: as_text(result.case.name) for name, result in results.items() if result.case and len(result.cases) > 1
    }
    if len(set(cases.values())) > 1:
        cases = {name: case + " [" + name + "]" for name, case in cases.items()}
    if listed := join(dict.fromkeys(cases.values())):
        yield Paragraph(Text("The values are those of the governing case: ", "値は決定ケースのもの: ") + listed, "info")


def _meanings(results: dict[str, Result]) -> Iterator[Block]:
    holders: dict[Text, list[str]] = {}
    for name, result in results.items():
        holders.setdefault(result.standard.header.meaning, []).append(name)
    meanings = [(join(names, "\n"), meaning) for meaning, names in holders.items() if meaning]
    if meanings:
        yield Heading(Text("What each standard means", "各基準の値の意味"), 3)
        yield Terms(meanings)


def results_notes(results: Mapping[str, Result]) -> Iterator[Block]:
    failures = {note for result in results.values() for note in result.failures}
    return notes_blocks({name: result.notes for name, result in results.items()}, failures=failures)


def notes_blocks(
    notes: Mapping[str, Iterable[Note]], everyone: Text = ALL_STANDARDS, failures: Collection[Note] = ()
) -> Iterator[Block]:
    """Each note once, with the standards or tests that it holds for. `failures` are those that tell of an NG."""
    holders: dict[Note, list[str]] = {}
    for name, listed in notes.items():
        for note in dict.fromkeys(listed):
            holders.setdefault(note, []).append(name)
    items: list[tuple[Cell, Cell]] = []
    for note, names in sorted(holders.items(), key=lambda item: (item[0] not in failures, -SEVERITY[item[0].level])):
        who = everyone if len(names) == len(notes) else join(names)
        label = Styled(Text("draft", "試案"), DRAFT) if note.code == "draft_edit" else status_cell(note.level)
        label = verdict_cell("NG") if note in failures else label
        items.append((label, note.message + (" [" + who + "]" if len(notes) > 1 else "")))
    if items:
        yield Heading(Text("Notes", "注記"))
        yield Terms(items)


def flat_table(compared: Compared, caption: Text | str = "") -> Table:
    """Every value under its own name, for CSV and workbooks."""
    results = compared.results
    names = {(key, r.unit(key)): r.standard.naming.keyed(key) for r in results.values() for key in r.standard.outputs}
    heads = [*keyed("question", "standard", "version", "status"), *(Column(k, unit) for (_, unit), k in names.items())]
    heads += keyed("ratio", "baseline", "draft", "notes", "digest")
    has_checks = any(result.checks for result in results.values())
    heads += keyed("verdict", "checks", "case", "not_checked") if has_checks else []
    rows: list[list[Cell]] = []
    for name, result in results.items():
        standard, question = result.standard, result.standard.question
        values = [result.values.get(k) if k in result.values and result.unit(k) == unit else None for k, unit in names]
        row: list[Cell] = [Keyed(question.name, question.label), id_of(standard), standard.header.version]
        row += [status_key(result.status), *(_flat(value, standard.naming) for value in values)]
        row += [number(compared.ratio(name)), compared.baseline_of(question), truth_key(standard.is_draft)]
        row += [notes_cell(result.notes), standard.digest]
        verdict = result.verdict and Keyed(result.verdict, verdict_cell(result.verdict).text)
        case, not_checked = (
            result.case.name if result.case else None,
            join(result.not_checked) if result.checks else None,
        )
        rows.append([*row, verdict, checks_text(result), case, not_checked] if has_checks else row)
    return Table(heads, rows, caption)


def _word(value: Given | None, naming: Naming) -> Keyed:
    key = value if isinstance(value, str) else figure(value, 12) if isinstance(value, float) else str(value).lower()
    return Keyed(key, GAP if value is None else naming.label(key))


def _flat(value: Given | Items | None, naming: Naming) -> Cell:
    if isinstance(value, list):
        words = join((_word(each, naming) for each in value), " ")
        return Keyed(words.en, words)
    return _word(value, naming) if isinstance(value, str | bool) else number(value)
