"""`report`: the calculation report (計算書), and its workbook."""

from collections.abc import Iterator
from importlib import metadata
from pathlib import PurePath

from kijun.base.text import Text, exact
from kijun.base.units import parse_unit
from kijun.design.blows import DEFAULT_CAP
from kijun.design.design import Design
from kijun.evaluation.trace import shaft_spans
from kijun.output.charts.design import design_charts
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Table, number
from kijun.output.pages.audit import audit_table
from kijun.output.pages.comparison import comparison_blocks, design_summary, flat_table
from kijun.output.pages.explanation import VALUE, cited_documents, explanation_blocks
from kijun.output.pages.ground import LAYERS, layer_table, provenance, spt_block, spt_table, stated_inputs
from kijun.output.pages.standards import DIGEST, TRANSCRIBED, VERSION
from kijun.output.pages.values import LAYER, STANDARD, given_cell, name_cell
from kijun.review.audit import audit
from kijun.studies.compare import Compared

_INPUTS = Text("Inputs", "入力値")
_SHOWN_IN = {"diameter": "m", "wall_thickness": "mm", "corrosion": "mm", "displacement": "mm"}
_SHOWN_IN |= dict.fromkeys(("young_modulus", "yield_strength", "concrete_strength"), "N/mm2")


def report_document(compared: Compared) -> Document:
    design = compared.design
    blocks: list[Block] = [Paragraph(design_summary(design)), *comparison_blocks(compared), TRANSCRIBED]
    if charts := list(design_charts(compared)):
        blocks += [Heading(Text("Figures", "図")), *charts]
    for name, result in compared.results.items():
        blocks += explanation_blocks(name, result, new_page=bool(result.values))
    blocks += [
        Heading(Text("To reproduce this report", "再現に必要な情報"), new_page=True),
        input_table(compared),
        *_ground(design),
        _versions(compared),
    ]
    title = (
        Text("Pile calculation report", "杭基礎 計算書") if design.has_pile else Text("Calculation report", "計算書")
    )
    title += f": {design.title}" if design.title else ""
    return Document(title, blocks, cited_documents(compared))


def input_table(compared: Compared) -> Table:
    design, rows = compared.design, list[list[Cell]]()
    for key, value in {**design.ground.defaults, **design.inputs}.items():
        known = design.vocabulary.inputs[key]
        unit = parse_unit(_SHOWN_IN[key]) if key in _SHOWN_IN else known.unit
        if (known.path or value) and (design.has_pile or known.section != "pile"):
            rows.append([known.path or key, known.label, given_cell(value, unit, design.vocabulary, 10), unit.text])
    if design.ground.spt or design.ground.has_open_cap:
        label = Text("Cap on a converted N", "換算N値の上限")
        rows.append(["ground.spt_cap", label, number(design.spt_cap or DEFAULT_CAP), ""])
        caps = {
            name: result.standard.spt_cap for name, result in compared.results.items() if design.ground.has_open_cap
        }
        rows += [["", label + f" ({name})", number(cap), ""] for name, cap in caps.items() if cap]
    rows += [["site.standard", "", str(design.site_standard.value), ""]] if design.site_standard else []
    rows += [
        ["foundation.rows", Text(f"{row.piles} piles at x", f"杭 {row.piles} 本の位置 x"), number(row.x, 10), "m"]
        for row in design.plan.rows
    ]
    for axis, positions in vars(design.plan.grid).items() if design.plan.grid else ():
        label = Text(f"Positions of the piles, {axis}", f"杭の位置 {axis}")
        rows.append([f"foundation.grid.{axis}", label, ", ".join(map(exact, positions)), "m"])
    for case in design.cases:
        rows.append(["foundation.cases", f"{case.name}: " + Text("Direction", "方向"), case.direction, ""])
        for known, value in ((design.vocabulary.inputs[key], value) for key, value in case.values.items()):
            cell = given_cell(value, known.unit, design.vocabulary, 10)
            rows.append(["foundation.cases", f"{case.name}: " + known.label, cell, known.unit.text])
    for ring in design.bars:
        words = Text(
            f"Cover of {ring.count} bars of {exact(ring.area * 1e6)} mm²",
            f"鉄筋 {ring.count} 本（{exact(ring.area * 1e6)} mm²）のかぶり",
        )
        rows.append(["foundation.section.bars", words, number(ring.cover * 1000, 10), "mm"])
    return Table(
        [Column(Text("Key", "キー")), Column("", wraps=True), Column(VALUE), Column(Text("Unit", "単位"))],
        rows,
        _INPUTS,
    )


def _ground(design: Design) -> Iterator[Block]:
    grounds = {id(ground): ground for ground in (design.ground, *design.site_grounds)}
    for ground in grounds.values() if design.has_ground else ():
        yield layer_table(
            ground, design.vocabulary, LAYERS + (f": {PurePath(ground.name).name}" if ground.name else "")
        )
        if about := provenance(ground):
            yield Paragraph(about)
        if ground.spt:
            yield spt_block(ground, design.vocabulary)


def _versions(compared: Compared) -> Table:
    try:
        version = metadata.version("kijun")
    except metadata.PackageNotFoundError:
        version = ""
    rows: list[list[Cell]] = []
    for name, result in compared.results.items():
        rows.append([name_cell(name), result.standard.header.version, result.standard.digest])
        rows += [
            [f"└ {use.standard.id}", use.standard.header.version, use.standard.digest]
            for use in result.standard.uses.values()
        ]
    return Table([Column(STANDARD), Column(VERSION), Column(DIGEST, wraps=True)], rows, f"Kijun {version}".strip())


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
    return [table for table in (*tables, input_table(compared), tests) if table.rows]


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
