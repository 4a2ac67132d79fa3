"""The workbook's tables of values, which programs can read too."""

from kijun.base.text import Keyed, Text, exact
from kijun.base.units import parse_unit
from kijun.evaluation.trace import shaft_spans
from kijun.output.document import Cell, Column, Table, number
from kijun.output.pages.audit import audit_table
from kijun.output.pages.comparison import flat_table
from kijun.output.pages.ground import LAYERS, layer_table, spt_table, stated_inputs
from kijun.output.pages.values import LAYER, STANDARD, UNIT, VALUE, given_cell
from kijun.output.sheet.conditions import DIRECTION, bars_name, shown_unit, spt_caps, stated
from kijun.review.audit import audit
from kijun.studies.compare import Compared


def _inputs(compared: Compared) -> Table:
    """Each with the key that a design has it under."""
    design, rows = compared.design, list[list[Cell]]()
    for known, value in stated(design):
        unit = shown_unit(known)
        rows.append([known.path or known.key, known.label, given_cell(value, unit, design.vocabulary, 10), unit.text])
    rows += [["ground.spt_cap" * (not n), label, number(cap), ""] for n, (label, cap) in enumerate(spt_caps(compared))]
    if design.site_standard:
        used = (use.standard for result in compared.results.values() for use in result.standard.uses.values())
        title = next((each.short_title for each in used), "")
        rows.append(["site.standard", Text("", "平均値式"), Keyed(str(design.site_standard.value), title), ""])
    rows += [
        ["foundation.rows", Text(f"{row.piles} piles at x", f"杭 {row.piles} 本の位置 x"), number(row.x, 10), "m"]
        for row in design.plan.rows
    ]
    for axis, positions in vars(design.plan.grid).items() if design.plan.grid else ():
        label = Text(f"Positions of the piles, {axis}", f"杭の位置 {axis}")
        rows.append([f"foundation.grid.{axis}", label, ", ".join(map(exact, positions)), "m"])
    for case in design.cases:
        rows.append(["foundation.cases", f"{case.name}: " + DIRECTION, case.direction, ""])
        for known, value in ((design.vocabulary.inputs[key], value) for key, value in case.values.items()):
            cell = given_cell(value, known.unit, design.vocabulary, 10)
            rows.append(["foundation.cases", f"{case.name}: " + known.label, cell, known.unit.text])
    for ring in design.bars:
        rows.append(["foundation.section.bars", bars_name(ring.count, ring.area), number(ring.cover * 1000, 10), "mm"])
    columns = [Column(Text("Key", "キー")), Column("", wraps=True), Column(VALUE), Column(UNIT)]
    return Table(columns, rows, Text("Inputs", "入力値"))


def report_tables(compared: Compared) -> list[Table]:
    design = compared.design
    findings = [finding for result in compared.results.values() for finding in audit(result.standard, result)]
    tables = [
        flat_table(compared, Text("Comparison", "比較")),
        *([layer_table(design.ground, design.vocabulary, LAYERS)] if design.has_ground else []),
        _friction(compared),
        audit_table(findings),
    ]
    tests = spt_table(design.ground, design.vocabulary, stated_inputs(design.ground.spt, design.vocabulary, "test"))
    return [table for table in (*tables, _inputs(compared), tests) if table.rows]


def _friction(compared: Compared) -> Table:
    rows: list[list[Cell]] = [
        [
            name,
            number(each.layer + 1),
            number(each.top),
            number(each.bottom),
            number(each.value * float(span.unit.factor)),
        ]
        for name, result in compared.results.items()
        for span in shaft_spans(result)
        for each in span.stretches
        if isinstance(each.value, float) and span.unit.dimension == parse_unit("kPa").dimension
    ]
    columns = [
        Column(STANDARD),
        Column(LAYER),
        Column(Text("From", "上端"), "m"),
        Column(Text("To", "下端"), "m"),
        Column("f", "kPa"),
    ]
    return Table(columns, rows, Text("Friction", "周面抵抗"))
