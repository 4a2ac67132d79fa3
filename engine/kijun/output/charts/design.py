"""Charts of one design: its ground, and its results against depth."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from kijun.arrays.types import Array
from kijun.base.text import Lang, Text, as_text, join, printable
from kijun.base.units import pretty
from kijun.design.design import Design
from kijun.design.ground import Ground
from kijun.evaluation.one_design import Result
from kijun.evaluation.trace import shaft_spans
from kijun.evaluation.wording import soil_of
from kijun.formulas.types import Scope
from kijun.output.charts.style import DEPTH, INK, MID, PALE, WATER, series
from kijun.output.document import Chart
from kijun.standard.entries import Rule
from kijun.studies.compare import Compared
from kijun.studies.variation import against_depth

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SOILS = {
    "clay": ("#e3ecf3", "--"),
    "sand": ("#fbf3d5", ".."),
    "gravel": ("#eadbc8", "oo"),
    "rock": ("#d5d5d5", "xx"),
    "other": ("white", ""),
}
_MOST_PANELS = 3
Panel = tuple[Rule, dict[str, Result]]


def _axial(compared: Compared) -> dict[str, Result]:
    return {name: result for name, result in compared.results.items() if result.standard.question.section == "pile"}


def ground_charts(compared: Compared) -> Iterator[Chart]:
    """The soil column, and what is drawn beside it."""
    axial, lists = _axial(compared), listed_outputs(compared.results)
    by_test = [(rule, own) for rule, own in lists if rule.scope == Scope.TEST][:_MOST_PANELS]
    if by_test:
        yield Chart(
            Text("Ground and ", "柱状図と") + join((rule.title for rule, _ in by_test), Text(", ", "・")),
            lambda figure, lang: _beside_ground(figure, lang, compared.design, by_test),
            (7.0, 4.6),
        )
    if compared.design.has_ground and (compared.design.has_pile or not by_test):
        title = Text(
            "Ground, pile, and where each standard counts friction", "柱状図、杭、および各基準が周面抵抗を考慮する範囲"
        )
        shafts = {name: result for name, result in axial.items() if "shaft" in result.values}
        yield Chart(
            title if shafts else Text("Ground", "柱状図"),
            lambda figure, lang: _ground(figure, lang, compared.design, shafts),
            (7.0, 4.6),
        )


def design_charts(compared: Compared) -> Iterator[Chart]:
    yield from ground_charts(compared)
    yield from result_charts(compared, comparing=True)


def result_charts(compared: Compared, comparing: bool) -> Iterator[Chart]:
    """Without `comparing`, only what goes by depth for this very pile."""
    results, axial = compared.results, _axial(compared) if comparing else {}
    ground, lists = compared.design.ground, listed_outputs(results)
    if curves := {
        name: curve for name, result in axial.items() if not np.isnan((curve := against_depth(result))[1]).all()
    }:
        tip = float(compared.design.inputs["tip_depth"])
        yield Chart(
            Text("Capacity against tip depth", "先端深度と支持力"),
            lambda figure, lang: _by_depth(figure, lang, curves, tip),
            (7.0, 4.0),
        )
    if whole := {name: result for name, result in axial.items() if {"tip", "shaft"} <= result.values.keys()}:
        yield Chart(
            Text("Tip and shaft", "先端と周面の内訳"),
            lambda figure, lang: _bars(figure, lang, whole),
            (7.0, 0.9 + 0.28 * len(whole)),
        )
    panels = [(rule, own) for rule, own in lists if rule.scope != Scope.TEST][:_MOST_PANELS]
    bent = {name: result for name, result in results.items() if result.details}
    if panels or bent:
        titles = [rule.title for rule, _ in panels]
        title = join([*titles, Text("bending moment", "曲げモーメント") if bent else ""], Text(", ", "・"))
        yield Chart(
            title + Text(" against depth", "の深度分布"),
            lambda figure, lang: _profiles(figure, lang, ground, panels, bent),
        )


def _legend(name: str, lang: Lang) -> str:
    return printable(as_text(name)(lang))


def listed_outputs(results: dict[str, Result]) -> list[Panel]:
    """The outputs that are a number for each layer or test, each with the results that have it."""
    found: dict[tuple[str, str, Scope], Panel] = {}
    for name, result in results.items():
        for rule in (result.standard.rules[key] for key in result.values):
            if rule.scope and rule.gives == "number":
                found.setdefault((rule.name, result.unit(rule.name), rule.scope), (rule, {}))[1][name] = result
    return list(found.values())


def _ground(figure: Any, lang: Lang, design: Design, results: dict[str, Result]) -> None:
    tip = float(design.inputs.get("tip_depth", design.ground.bottom))
    widths = (2.3, 1.9, 3.2) if design.has_pile else (2.3, 4)
    column, blows, *piles = figure.subplots(1, len(widths), sharey=True, width_ratios=widths)
    _log(column, blows, lang, design, max(min(design.ground.bottom, 1.6 * tip + 5), tip * 1.02))
    for axes in piles:
        _piles(axes, lang, float(design.inputs["head_depth"]), tip, results)
    for axes in (blows, *piles) if piles else ():
        axes.axhline(tip, color="0.4", linewidth=0.7, linestyle="--")


def _beside_ground(figure: Any, lang: Lang, design: Design, panels: list[Panel]) -> None:
    widths = (2.3, 1.7, *[3.4] * len(panels))
    column, blows, *rest = figure.subplots(1, len(widths), sharey=True, width_ratios=widths)
    _log(column, blows, lang, design, design.ground.bottom)
    for axes, (rule, results) in zip(rest, panels, strict=True):
        _panel(axes, lang, design.ground, rule, results)
        axes.set_title(rule.symbol or printable(rule.title(lang)))
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.12), fontsize=7, handlelength=3)


def _log(column: "Axes", blows: "Axes", lang: Lang, design: Design, bottom: float) -> None:
    ground = design.ground
    for number, layer in enumerate(ground.layers, 1):
        if layer.top < bottom:
            colour, hatch = _SOILS[layer.soil]
            end = min(layer.bottom, bottom)
            column.fill_between((0, 1), layer.top, end, facecolor=colour, hatch=hatch, edgecolor="0.35", linewidth=0.6)
            name = printable(layer.name[:11]) or soil_of(design, number - 1)(lang)
            if end - layer.top > bottom / 45:
                column.text(1.15, (layer.top + end) / 2, f"{number} {name}", va="center", fontsize=7)
    column.set(xlim=(0, 4.4), ylim=(bottom, 0), xticks=[], ylabel=DEPTH(lang), title=Text("Soil", "土質")(lang))
    column.spines["bottom"].set_visible(False)
    blows.plot(
        *_steps([layer.N for layer in ground.layers], ground),
        color=MID,
        linewidth=2,
        label=Text("layer", "層平均")(lang),
    )
    if ground.spt:
        blows.plot(
            [t[1] for t in ground.spt],
            [t[0] for t in ground.spt],
            "o-",
            color="black",
            markersize=2.5,
            linewidth=0.6,
            label=Text("SPT", "試験値")(lang),
        )
        blows.legend(loc="upper center", bbox_to_anchor=(0.5, -0.06), fontsize=7)
    blows.set(xlim=(0, None), title=Text("N value", "N値")(lang))
    blows.grid(True)
    if (water := design.water_depth) is not None and 0 <= water < bottom:
        blows.axhline(water, color=WATER, linewidth=0.9)
        label = "▽ " + Text("water", "地下水位")(lang)
        blows.text(
            0.98, water, label, transform=blows.get_yaxis_transform(), ha="right", va="bottom", color=WATER, size=7
        )


def _piles(piles: Any, lang: Lang, head: float, tip: float, results: dict[str, Result]) -> None:
    piles.bar(0, tip - head, 0.45, head, color="white", edgecolor="black", linewidth=1.4)
    for position, result in enumerate(results.values(), 1):
        for stretch in (each for span in shaft_spans(result) for each in span.stretches):
            counted = bool(stretch.value)
            piles.bar(
                position, stretch.bottom - stretch.top, 0.3, stretch.top, color=INK if counted else PALE, linewidth=0
            )
    piles.set_xticks(
        range(len(results) + 1),
        [Text("pile", "杭")(lang), *(_legend(name, lang) for name in results)],
        rotation=40,
        ha="right",
        rotation_mode="anchor",
        fontsize=7.5,
    )
    piles.set(
        xlim=(-0.6, max(len(results), 2) + 0.6),
        title=Text("Friction range (pale: none counted)", "周面抵抗の範囲（淡色は不算入）")(lang) if results else "",
    )


def _steps(values: Sequence[float | None] | Array, ground: Ground) -> tuple[Array, list[float]]:
    return np.repeat(np.array(values, float), 2), [
        depth for layer in ground.layers for depth in (layer.top, layer.bottom)
    ]


def _by_depth(figure: Any, lang: Lang, curves: dict[str, tuple[Array, Array]], tip: float) -> None:
    axes = figure.subplots()
    for index, (name, (depths, values)) in enumerate(curves.items()):
        axes.plot(values, depths, label=_legend(name, lang), **series(index, len(depths)))
    axes.axhline(tip, color="0.4", linewidth=0.7, linestyle="--")
    axes.text(
        0.01,
        tip,
        Text("this design", "この設計")(lang),
        transform=axes.get_yaxis_transform(),
        va="bottom",
        color="0.3",
        fontsize=7.5,
    )
    axes.set(
        xlim=(0, None),
        ylim=(depths[-1], 0),
        xlabel=Text("Capacity (kN); a gap means no value", "極限支持力 (kN)　線のない深度は値なし")(lang),
    )
    axes.set_ylabel(Text("Tip depth (m)", "先端深度 (m)")(lang))
    axes.grid(True)
    figure.legend(loc="outside right upper", handlelength=3.5)


def _bars(figure: Any, lang: Lang, results: dict[str, Result]) -> None:
    axes = figure.subplots()
    names = [_legend(name, lang) for name in results]
    tips, shafts = ([result.number(part) or 0 for result in results.values()] for part in ("tip", "shaft"))
    axes.barh(names, tips, 0.62, color=INK, edgecolor=INK, label=Text("tip", "先端")(lang))
    bars = axes.barh(
        names, shafts, 0.62, tips, color=PALE, edgecolor=INK, hatch="///", label=Text("shaft", "周面")(lang)
    )
    axes.bar_label(bars, [f"{result.number('capacity') or np.nan:.0f}" for result in results.values()], padding=3)
    axes.set(xlabel="kN", xlim=(0, 1.1 * max(np.add(tips, shafts).max(), 1)))
    axes.invert_yaxis()
    figure.legend(loc="outside right upper")


def _panel(axes: "Axes", lang: Lang, ground: Ground, rule: Rule, results: dict[str, Result]) -> None:
    """A value past the end of the axis is drawn there, as an arrow."""
    line, end = (None if each is None else each / float(rule.unit.factor) for each in (rule.plot.line, rule.plot.up_to))
    for index, (name, result) in enumerate(results.items()):
        values, depths = (
            np.array(result.items(rule.name), float) / float(rule.unit.factor),
            [t.depth for t in ground.tests],
        )
        if rule.scope != Scope.TEST:
            values, depths = _steps(values, ground)
        style, is_past = series(index), values > (np.inf if end is None else end)
        axes.plot(
            np.where(is_past, end or 0, values),
            depths,
            label=_legend(name, lang),
            **style | {"markevery": (~is_past).tolist()},
        )
        arrows = {"color": style["color"], "clip_on": False, "in_layout": False}
        axes.plot([end or 0] * is_past.sum(), np.array(depths)[is_past], ">", **arrows)
    if line is not None:
        axes.axvline(line, color="#a11d1d", linewidth=1)
    axes.set_xlabel(printable(rule.title(lang)) + (f" ({pretty(rule.unit.text)})" if rule.unit.text else ""))
    axes.set_xlim(min(axes.dataLim.x0 * 1.05, 0), end)
    axes.locator_params(axis="x", nbins=5)
    axes.grid(True)


def _profiles(figure: Any, lang: Lang, ground: Ground, panels: list[Panel], bent: dict[str, Result]) -> None:
    every = list(figure.subplots(1, len(panels) + bool(bent), sharey=True, squeeze=False)[0])
    for axes, (rule, results) in zip(every, panels, strict=False):
        _panel(axes, lang, ground, rule, results)
    for index, (name, result) in enumerate(bent.items()):
        every[-1].plot(
            result.details["moment"],
            result.details["depth"],
            label=_legend(name, lang) + (f" ({printable(result.case.name)})" if result.case else ""),
            **series(index, len(result.details["depth"])),
        )
        every[-1].axvline(0, color="0.5", linewidth=0.6)
        every[-1].set_xlabel(Text("Moment MQ (kN·m)", "発生曲げモーメント MQ (kN·m)")(lang))
    every[0].set(ylim=(ground.bottom, 0), ylabel=DEPTH(lang))
    for axes in every:
        axes.grid(True)
        axes.legend(loc="lower left" if bent and axes is every[-1] else "upper right", handlelength=3)
