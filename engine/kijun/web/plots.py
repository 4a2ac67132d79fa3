"""The numbers of the page's charts, which the browser draws."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from kijun.base.text import Lang, Text, as_text
from kijun.base.units import parse_unit
from kijun.design.ground import Ground
from kijun.evaluation.one_design import Result
from kijun.evaluation.trace import shaft_spans
from kijun.formulas.types import Scope
from kijun.library.library import Library
from kijun.output.charts.design import listed_outputs
from kijun.standard.naming import titled
from kijun.standard.standard import Standard
from kijun.studies.compare import Compared
from kijun.studies.variation import against_depth
from kijun.vocabulary.terms import Vocabulary
from kijun.web.fields import Json
from kijun.working.writing import unit_text

_COLOURS = (
    "#1a1a1a",
    "#0b5cad",
    "#c2410c",
    "#15803d",
    "#9333ea",
    "#a16207",
    "#0e7490",
    "#be185d",
    "#64748b",
    "#4d7c0f",
)
_POINTS = 120
Point = tuple[float | None, float]


@lru_cache(maxsize=256)
def colour_of(standard: Standard, library: Library) -> str:
    """By its place among the listed standards of its question, whichever are shown. A draft has its baseline's."""
    peers = [each.id for each in library.all() if each.question == standard.question]
    id = next((each.id for each in (standard.origin, standard) if each.id in peers), None)
    return _COLOURS[(peers.index(id) if id else len(peers)) % len(_COLOURS)]


def column(ground: Ground, vocabulary: Vocabulary, lang: Lang) -> Json:
    layers = [
        {"top": each.top, "bottom": each.bottom, "soil": each.soil, "N": each.N}
        | {"name": each.name or vocabulary.label(each.soil)(lang)}
        for each in ground.layers
    ]
    return {"layers": layers, "tests": [[test.N, test.depth] for test in ground.spt]}


def _steps(stretches: Iterator[tuple[float | None, float, float]]) -> list[Point]:
    return [(value, depth) for value, top, bottom in stretches for depth in (top, bottom)]


def plots(compared: Compared, library: Library, lang: Lang) -> Iterator[Json]:
    design, results = compared.design, compared.results
    tip = float(design.inputs["tip_depth"]) if design.has_pile else None

    def chart(title: Text, unit: str, lines: dict[str, Sequence[Point]], **more: object) -> Iterator[Json]:
        series = [
            {"name": as_text(name)(lang), "points": points, "colour": colour_of(results[name].standard, library)}
            | {"dashed": results[name].standard.is_draft}
            for name, points in lines.items()
            if any(value is not None for value, _ in points)
        ]
        yield from [{"title": title(lang), "unit": unit, "series": series, "tip": tip, **more}] * bool(series)

    axial = {name: each for name, each in results.items() if each.standard.question.section == "pile" and each.applies}
    curves = {name: _curve(each) for name, each in axial.items()}
    yield from chart(Text("Capacity against tip depth", "先端深度と極限支持力"), "kN", curves)
    yield from chart(
        Text("Unit shaft resistance", "周面抵抗力度"), "kN/m²", {n: _friction(r) for n, r in axial.items()}
    )
    for rule, own in listed_outputs(results):
        factor = float(rule.unit.factor)
        line, end = (each and each / factor for each in (rule.plot.line, rule.plot.up_to))
        lines = {name: _listed(each, rule.name, factor) for name, each in own.items()}
        yield from chart(
            titled(rule.title, rule.symbol),
            unit_text(rule.unit),
            lines,
            line=line,
            end=end,
            dots=rule.scope == Scope.TEST,
        )
    moments: dict[str, Sequence[Point]] = {
        name: list(zip(details["moment"], details["depth"], strict=True))
        for name, r in results.items()
        if (details := r.details)
    }
    yield from chart(Text("Bending moment, governing case", "曲げモーメント（決定ケース）"), "kN·m", moments)


def _curve(result: Result) -> Sequence[Point]:
    depths, values = against_depth(result, _POINTS)
    points: list[Point] = [
        (None if np.isnan(v) else v, z) for v, z in zip(values.tolist(), depths.tolist(), strict=True)
    ]
    own = (result.number(result.standard.question.main), float(result.design.inputs["tip_depth"]))
    return sorted([*points, own], key=lambda point: point[1])


def _friction(result: Result) -> Sequence[Point]:
    return _steps(
        (each.value * float(span.unit.factor), each.top, each.bottom)
        for span in shaft_spans(result)[:1]
        for each in span.stretches
        if isinstance(each.value, float) and span.unit.dimension == parse_unit("kPa").dimension
    )


def _listed(result: Result, name: str, factor: float) -> Sequence[Point]:
    values, ground = [v / factor if isinstance(v, float) else None for v in result.items(name)], result.design.ground
    if result.standard.rules[name].scope == Scope.TEST:
        return [(value, test.depth) for value, test in zip(values, ground.tests, strict=True)]
    return _steps((value, layer.top, layer.bottom) for value, layer in zip(values, ground.layers, strict=True))
