"""`report`: the calculation report (計算書), and its workbook."""

from collections.abc import Iterator
from importlib import metadata
from pathlib import PurePath

from kijun.base.text import Text, exact
from kijun.base.units import parse_unit
from kijun.design.design import Design
from kijun.evaluation.trace import shaft_spans
from kijun.output.charts.design import design_charts
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Table, number
from kijun.output.pages.audit import audit_table
from kijun.output.pages.comparison import LAYER, STANDARD, comparison_blocks, flat_table, name_cell, pile_summary
from kijun.output.pages.explanation import VALUE, cited_documents, explanation_blocks
from kijun.output.pages.ground import LAYERS, layer_table, spt_paragraph, spt_table
from kijun.output.pages.standards import DIGEST, TRANSCRIBED, VERSION
from kijun.reading.vocabulary import vocabulary
from kijun.review.audit import audit
from kijun.studies.compare import Compared

_INPUTS = Text("Inputs", "入力値")
_SHOWN_IN = {"diameter": "m", "wall_thickness": "mm", "corrosion": "mm", "displacement": "mm"}
_SHOWN_IN |= dict.fromkeys(("young_modulus", "yield_strength", "concrete_strength"), "N/mm2")


def report_document(compared: Compared) -> Document:
    design = compared.design
    blocks: list[Block] = [Paragraph(pile_summary(design)), *comparison_blocks(compared), TRANSCRIBED]
    blocks += [Heading(Text("Figures", "図")), *design_charts(compared)]
    for name, result in compared.results.items():
        blocks += explanation_blocks(name, result, new_page=bool(result.values))
    blocks += [
        Heading(Text("To reproduce this report", "再現に必要な情報"), new_page=True),
        input_table(design),
        *_ground(design),
        _versions(compared),
    ]
    title = Text("Pile calculation report", "杭基礎 計算書") + (f": {design.title}" if design.title else "")
    return Document(title, blocks, cited_documents(compared))


def input_table(design: Design) -> Table:
    rows: list[list[Cell]] = []
    for name, value in design.inputs.items():
        known = vocabulary().inputs[name]
        unit = parse_unit(_SHOWN_IN.get(name, known.unit))
        if known.path or value:
            rows.append(
                [
                    known.path or name,
                    known.label,
                    vocabulary().label(value) if isinstance(value, str) else number(value / unit.factor, 10),
                    unit.text,
                ]
            )
    rows += (
        [["ground.spt_cap", Text("Cap on a converted N", "換算N値の上限"), number(design.spt_cap), ""]]
        if design.ground.spt
        else []
    )
    rows += [["site.standard", "", str(design.site_standard.value), ""]] if design.site_standard else []
    rows += [
        ["foundation.rows", Text(f"{row.piles} piles at x", f"杭 {row.piles} 本の位置 x"), number(row.x, 10), "m"]
        for row in design.rows
    ]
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
    for ground in dict.fromkeys((design.ground, *design.site_grounds)):
        yield layer_table(ground, LAYERS + (f": {PurePath(ground.name).name}" if ground.name else ""))
        if ground.spt:
            yield spt_paragraph(ground)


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
        layer_table(design.ground, LAYERS),
        _friction(compared),
        audit_table(findings),
    ]
    return [table for table in (*tables, input_table(design), spt_table(design.ground)) if table.rows]


def _friction(compared: Compared) -> Table:
    rows: list[list[Cell]] = [
        [
            name,
            number(each.layer + 1),
            number(each.top),
            number(each.bottom),
            number(each.value * float(parse_unit(span.unit).factor)),
        ]
        for name, result in compared.results.items()
        for span in shaft_spans(result)
        for each in span.stretches
        if isinstance(each.value, float) and parse_unit(span.unit).dimension == parse_unit("kPa").dimension
    ]
    columns = [
        Column(STANDARD),
        Column(LAYER),
        Column(Text("From", "上端"), "m"),
        Column(Text("To", "下端"), "m"),
        Column("f", "kPa"),
    ]
    return Table(columns, rows, Text("Friction", "周面抵抗"))
