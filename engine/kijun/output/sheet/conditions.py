"""The design conditions (設計条件): the pile, the plan of piles, the loads and the ground."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from kijun.base.text import EMPTY, Text, as_text, exact, join
from kijun.base.units import Unit, parse_unit
from kijun.design.blows import DEFAULT_CAP
from kijun.design.design import Design
from kijun.design.ground import Ground
from kijun.design.water import levels_in
from kijun.output.charts.plan import plan_chart
from kijun.output.document import Block, Cell, Column, Heading, Paragraph, Table, Terms
from kijun.output.formats.plain import plain
from kijun.output.pages.checks import CASE
from kijun.output.pages.ground import LAYERS, layer_table, provenance, spt_block
from kijun.output.pages.values import given_cell
from kijun.standard.naming import titled
from kijun.studies.compare import Compared
from kijun.vocabulary.terms import Given, Input
from kijun.working.writing import grouped, unit_text, with_unit

_SHOWN_IN = {"wall_thickness": "mm", "corrosion": "mm", "displacement": "mm"}
_SHOWN_IN |= dict.fromkeys(("young_modulus", "yield_strength", "concrete_strength"), "N/mm2")
DIRECTION, SPT_CAP = Text("Direction", "方向"), Text("Cap on a converted N", "換算N値の上限")


def shown_unit(known: Input) -> Unit:
    return parse_unit(_SHOWN_IN[known.key]) if known.key in _SHOWN_IN else known.unit


def stated(design: Design) -> Iterator[tuple[Input, Given]]:
    for key, value in {**design.ground.defaults, **design.inputs}.items():
        known = design.vocabulary.inputs[key]
        if (known.path or value) and key != "log_bottom" and (design.has_pile or known.section != "pile"):
            yield known, value


def bars_name(count: int, area: float) -> Text:
    each = exact(area * 1e6)
    return Text(f"{count} bars of {each} mm²: depth to their centres", f"鉄筋 {count} 本（{each} mm²）の中心までの距離")


def spt_caps(compared: Compared) -> Iterator[tuple[Text, float]]:
    design = compared.design
    is_open = design.ground.has_open_cap
    if (design.ground.spt or is_open) and not (
        is_open and all(each.standard.spt_cap for each in compared.results.values())
    ):
        yield SPT_CAP, design.spt_cap or DEFAULT_CAP
    for name, result in compared.results.items() if design.ground.has_open_cap else ():
        yield from [(SPT_CAP + " (" + name + ")", cap)] if (cap := result.standard.spt_cap) else ()


def _value(known: Input, value: Given, design: Design) -> Text:
    if isinstance(value, str | bool):
        cell = given_cell(value, known.unit, design.vocabulary)
        return Text(plain(cell, "en"), plain(cell, "ja"))
    unit = shown_unit(known)
    return as_text(with_unit(grouped(exact(value / float(unit.factor))), unit))


def conditions_blocks(compared: Compared) -> Iterator[Block]:
    design = compared.design
    yield Heading(Text("Design conditions", "設計条件"))
    items: list[tuple[Cell, Cell]] = [
        (titled(known.label, known.symbol), _value(known, value, design))
        for known, value in sorted(stated(design), key=lambda each: list(design.vocabulary.inputs).index(each[0].key))
    ]
    items += [(bars_name(ring.count, ring.area), f"{exact(ring.cover * 1000)}\xa0mm") for ring in design.bars]
    items += [(label, exact(cap)) for label, cap in spt_caps(compared)]
    yield from [Terms(items, "in-columns")] * bool(items)
    if design.plan:
        yield Heading(Text("Plan of the piles, and loads", "杭の配置と荷重"), 3)
        yield from (Paragraph(_positions(design)), plan_chart(design))
    yield from [_cases(design)] if design.cases else ()
    # A standard may cap a converted N otherwise, and so have other N values on the same log.
    by_cap: dict[float, list[str]] = {}
    for name, result in compared.results.items():
        by_cap.setdefault(result.design.ground.open_cap, []).append(name)
    for names in by_cap.values() if design.has_ground else ():
        own, whose = compared.results[names[0]].design, ": " + join(names) if len(by_cap) > 1 else EMPTY
        for ground in {id(each): each for each in (own.ground, *own.site_grounds)}.values():
            yield from _ground(ground, design, whose)


def _positions(design: Design) -> Text:
    if grid := design.plan.grid:
        x, y = (", ".join(map(exact, each)) for each in (grid.x, grid.y))
        count = len(grid.x) * len(grid.y)
        return Text(f"{count} piles", f"杭 {count} 本") + f": x = {x} m; y = {y} m".replace("-", "−")
    return join(
        Text(f"{row.piles} piles at", f"杭 {row.piles} 本:") + f" x = {exact(row.x)} m" for row in design.plan.rows
    )


def _of_a_case(value: Given | None, known: Input, design: Design) -> Cell:
    if isinstance(value, bool):
        return Text("yes", "あり") if value else Text("no", "なし")
    return given_cell(value, known.unit, design.vocabulary, 10)


def _cases(design: Design) -> Table:
    inputs = [design.vocabulary.inputs[key] for key in dict.fromkeys(k for case in design.cases for k in case.values)]
    rows: list[list[Cell]] = [
        [
            case.name,
            case.direction,
            *(_of_a_case(case.values.get(each.key), each, design) for each in inputs),
        ]
        for case in design.cases
    ]
    heads = (Column(each.symbol or each.label, unit_text(each.unit)) for each in inputs)
    caption = Text("Loads at the base of the footing", "フーチング底面の荷重")
    return Table([Column(CASE), Column(DIRECTION), *heads], rows, caption)


def _ground(ground: Ground, design: Design, whose: Text) -> Iterator[Block]:
    yield Heading(Text("Ground", "地盤") + whose, 3)
    levels = join(f"GL{-each.depth + 0:+.2f}\xa0m" for each in levels_in(ground.water_records, ground.bottom)[0])
    water = (
        Text("water in the hole ", "孔内水位 ") + (levels or Text("not recorded", "記録なし"))
        if ground.hole or levels
        else ""
    )
    file = Text("File ", "ファイル ") + PurePath(ground.name).name if ground.name else ""
    yield from [Paragraph(about)] if (about := join([file, provenance(ground), water])) else ()
    yield replace(layer_table(ground, design.vocabulary, LAYERS), style="compact")
    if ground.spt and isinstance(tests := spt_block(ground, design.vocabulary), Table | Paragraph):
        yield replace(tests, style="compact")
