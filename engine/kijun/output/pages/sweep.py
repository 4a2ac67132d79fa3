"""`sweep` for reading: a row for each design and a column for each standard."""

import re
from collections.abc import Iterator

import numpy as np

from kijun.base import bounds
from kijun.base.cautions import Cautions
from kijun.base.notes import STATUSES
from kijun.base.text import Keyed, Text, as_text, exact, join, suffixed
from kijun.base.units import Unit, pretty
from kijun.evaluation.checks import VERDICTS
from kijun.evaluation.many_designs import Outcomes
from kijun.output.charts.studies import lines_chart
from kijun.output.document import Block, Cell, Column, Document, Heading, Number, Paragraph, Styled, Table, number
from kijun.output.pages.checks import VERDICT, not_checked_blocks, verdict_cell
from kijun.output.pages.comparison import design_summary, draft_footnote
from kijun.output.pages.notes import DESIGNS, NOTES, cautions_blocks
from kijun.standard.entries import in_unit
from kijun.standard.naming import TRUTHS, Naming
from kijun.standard.standard import Standard
from kijun.studies.axes import Axis
from kijun.studies.gathering import Subjects, counted, gather
from kijun.studies.selection import DRAFT_SIGN, questions_of
from kijun.studies.stream import Chunk, Coded, column_name
from kijun.studies.sweep import Sweep, Variant, output_column
from kijun.studies.variation import Variation

SHOWN_DESIGNS, SHOWN_COLUMNS, _MOST_LINES = 5_000, 50, 14
_SECTION = re.compile(r"^(pile|ground|foundation)\.")
_KEY = Text(
    "! caution; n/a not applicable; ? missing input. The CSV gives each row's notes.",
    "! は注意、× は適用外、? は入力不足。各行の注記は CSV にあります。",
)
_KEY_OF_CHECKS = Text(
    " A verdict is on all of a standard's checks, and `compare` names them.",
    "判定はその基準のすべての照査についてのもので、項目は `compare` で確認できます。",
)


def _has_verdicts(outcomes: Outcomes) -> bool:
    return bool((outcomes.verdict >= 0).any())


def _name(variant: Variant) -> str:
    values = "".join(f" {exact(value)}" for value in variant.coefficients.values())
    return suffixed(variant.name, DRAFT_SIGN * variant.standard.is_draft + values)


def sweep_document(sweep: Sweep) -> Document:
    what = Text(
        "for a table to read (use --format csv or parquet)", "（表示用の表。--format csv か parquet を使ってください）"
    )
    bounds.at_most(sweep.count, SHOWN_DESIGNS, Text("designs ", "設計") + what)
    bounds.at_most(len(sweep.variants), SHOWN_COLUMNS, Text("standards ", "基準") + what)
    designs, chunk = sweep.designs(0, sweep.count)
    blocks: list[Block] = [Paragraph(design_summary(sweep.design))]
    for question in questions_of([variant.standard for variant in sweep.variants]):
        variants = [variant for variant in sweep.variants if variant.standard.question == question]
        outcomes = {_name(variant): _outcomes(designs, variant) for variant in variants}
        unit = question.columns[question.main].unit
        label = _with_unit(Keyed(question.main, question.columns[question.main].label), unit.text)
        blocks.append(Heading(question.label + ": " + label))
        blocks += _chart(sweep, chunk, outcomes, question.main, unit, label) if question.kind == "number" else ()
        key = _KEY + (_KEY_OF_CHECKS if any(map(_has_verdicts, outcomes.values())) else "")
        blocks += [_table(sweep, chunk, variants, outcomes, unit), Paragraph(key, "info")]
        left_out = {_name(v): v.standard.header.not_checked for v in variants if _has_verdicts(outcomes[_name(v)])}
        blocks += not_checked_blocks(left_out)
        blocks += _notes(sweep, designs, chunk, variants, outcomes)
    varied = join(_with_unit(axis.title, axis.unit) for axis in sweep.all_axes if axis.setting)
    blocks += [Paragraph(Text("Numbers in the headings: ", "見出しの数値: ") + varied, "info")] if varied else []
    return Document(
        sweep.design.title or Text("Sweep", "パラメータスタディ"),
        blocks + draft_footnote(DRAFT_SIGN for v in sweep.variants if v.standard.is_draft),
    )


def _with_unit(name: Keyed, unit: str) -> Text:
    return Text(column_name(name, unit), column_name(name.ja, pretty(unit)))


def _outcomes(designs: Variation, variant: Variant) -> Outcomes:
    """A reader's table marks the study's cautions as it does the design's."""
    return designs.outcomes(variant.standard).with_notes(designs.kept(variant.standard))


def _notes(
    sweep: Sweep, designs: Variation, chunk: Chunk, variants: list[Variant], outcomes: dict[str, Outcomes]
) -> Iterator[Block]:
    """Columns that have the same notes share one list."""
    subjects = Subjects(lambda row: designs.batch.design_at(row, sweep.grounds), lambda row: _design(sweep, chunk, row))
    holders: dict[Cautions, list[str]] = {}
    for variant in variants:
        standard, name = variant.standard, _name(variant)
        ties = designs.dropped(standard) | designs.kept(standard)
        told = {note.code for note in ties}
        masks = {key: mask for key, mask in outcomes[name].notes.items() if key[0] != "info" and key[1] not in told}
        of_ties = [counted(note, rows, subjects) for note, rows in ties.items()]
        holders.setdefault(Cautions.total([*of_ties, gather(standard, masks, subjects)]), []).append(name)
    for cautions, names in holders.items():
        yield from cautions_blocks(cautions, sweep.count, DESIGNS, NOTES + ": " + join(names), 3)


def _design(sweep: Sweep, chunk: Chunk, row: int) -> str:
    """A design by its varied values."""
    words = join((_varied(sweep, chunk, axis, row) for axis in sweep.axes), " × ")
    return Keyed(words.en, words) if words else str(row + 1)


def _varied(sweep: Sweep, chunk: Chunk, axis: Axis, row: int) -> str:
    column = chunk[column_name(axis.label, axis.unit)]
    if not isinstance(column, Coded):
        return in_unit(column[row], axis.shown_in)
    word = column.texts[column.index[row]]
    return Keyed(word, Naming(vocabulary=sweep.design.vocabulary).label(word))


def _input(sweep: Sweep, chunk: Chunk, axis: Axis, row: int) -> Cell:
    label, column = Naming(vocabulary=sweep.design.vocabulary).label, chunk[column_name(axis.label, axis.unit)]
    return (
        label(column.texts[column.index[row]])
        if isinstance(column, Coded)
        else number(column[row] / float(axis.shown_in.factor), 8)
    )


def _cells(standard: Standard, outcomes: Outcomes, unit: Unit) -> Iterator[Cell]:
    rule = standard.rules[standard.question.main]
    values = outcomes.values[rule.name]
    column = output_column(standard, rule, values)
    for row, (value, severity) in enumerate(zip(values.tolist(), outcomes.status, strict=True)):
        # A mark stands apart: beside the digits it reads as a 1 on paper.
        status = STATUSES[severity]
        marks = "" if status == "ok" else "! "
        if (shown := number(value / float(unit.factor))) is None:
            yield Styled(Text("n/a", "×") if status == "not_applicable" else "?", status)
        elif isinstance(column, Coded):
            yield marks + (
                standard.naming.label(column.texts[column.index[row]]) if rule.gives == "word" else TRUTHS[bool(value)]
            )
        else:
            yield Number(shown.value, marks + shown.text)


def _table(sweep: Sweep, chunk: Chunk, variants: list[Variant], outcomes: dict[str, Outcomes], unit: Unit) -> Table:
    heads = [Column(Keyed(_SECTION.sub("", axis.label), axis.title.ja), axis.shown_in.text) for axis in sweep.axes]
    columns = [[_input(sweep, chunk, axis, row) for row in range(sweep.count)] for axis in sweep.axes]
    for variant, (name, each) in zip(variants, outcomes.items(), strict=True):
        heads.append(Column(Text(name.replace("-", "-\n", 1).replace(" ", "\n"), as_text(name).ja.replace(" ", "\n"))))
        columns.append(list(_cells(variant.standard, each, unit)))
        if _has_verdicts(each):
            heads.append(Column(VERDICT))
            columns.append([verdict_cell(VERDICTS[index]) if index >= 0 else None for index in each.verdict])
    return Table(heads, list(zip(*columns, strict=True)))


def _chart(
    sweep: Sweep, chunk: Chunk, outcomes: dict[str, Outcomes], main: str, unit: Unit, label: Text
) -> Iterator[Block]:
    """Against the numeric input with most values, with a line for each standard and each combination of the rest."""
    numeric = [axis for axis in sweep.axes if not axis.words]
    if not numeric:
        return
    axis = max(numeric, key=lambda each: len(each))
    rows = np.moveaxis(
        np.arange(sweep.count).reshape(sweep.shape), [each is axis for each in sweep.axes].index(True), -1
    ).reshape(-1, len(axis))
    lines = {}
    for name, each in outcomes.items():
        for line in rows:
            words = [_varied(sweep, chunk, other, line[0]) for other in sweep.axes if other is not axis]
            if not np.isnan(each.values[main][line]).all():
                lines[join([name, *words])] = (
                    axis.numbers / float(axis.shown_in.factor),
                    each.values[main][line] / float(unit.factor),
                )
    if 0 < len(lines) <= _MOST_LINES:
        yield lines_chart(_with_unit(axis.title, axis.shown_in.text), label, lines, axis.key.endswith("depth"))
