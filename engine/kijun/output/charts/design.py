"""Charts of one design: its ground, and its results against depth."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from kijun.base.text import Lang, Text, printable
from kijun.base.units import pretty
from kijun.design.ground import Ground
from kijun.evaluation.result import Result
from kijun.evaluation.trace import shaft_spans
from kijun.output.charts.style import DEPTH, INK, MID, PALE, series
from kijun.output.document import Chart
from kijun.reading.vocabulary import vocabulary
from kijun.studies.compare import Compared, against_depth

_SOILS = {
    "clay": ("#e3ecf3", "--"),
    "sand": ("#fbf3d5", ".."),
    "gravel": ("#eadbc8", "oo"),
    "rock": ("#d5d5d5", "xx"),
    "other": ("white", ""),
}


def design_charts(compared: Compared) -> Iterator[Chart]:
    results = compared.results
    axial = {name: result for name, result in results.items() if result.standard.question.section == "pile"}
    ground = compared.design.ground
    yield Chart(
        Text(
            "Ground, pile, and where each standard counts friction", "柱状図、杭、および各基準が周面抵抗を考慮する範囲"
        ),
        lambda figure, lang: _ground(figure, lang, compared, {n: r for n, r in axial.items() if "shaft" in r.values}),
        (7.0, 4.6),
    )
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
    layered = {name: r for name, r in results.items() if any(isinstance(value, list) for value in r.values.values())}
    bent = {name: result for name, result in results.items() if result.details}
    if layered or bent:
        titles = [Text("kH", "kH")] * bool(layered) + [Text("bending moment", "曲げモーメント")] * bool(bent)
        title = Text(
            " and ".join(t.en for t in titles) + " against depth", "と".join(t.ja for t in titles) + "の深度分布"
        )
        yield Chart(title, lambda figure, lang: _lateral(figure, lang, ground, layered, bent))


def _ground(figure: Any, lang: Lang, compared: Compared, results: dict[str, Result]) -> None:
    ground, inputs = compared.design.ground, compared.design.inputs
    head, tip = float(inputs["head_depth"]), float(inputs["tip_depth"])
    bottom = max(min(ground.bottom, 1.6 * tip + 5), tip * 1.02)
    column, blows, piles = figure.subplots(1, 3, sharey=True, width_ratios=(2.3, 1.9, 3.2))
    for number, layer in enumerate(ground.layers, 1):
        if layer.top < bottom:
            colour, hatch = _SOILS[layer.soil]
            end = min(layer.bottom, bottom)
            column.fill_between((0, 1), layer.top, end, facecolor=colour, hatch=hatch, edgecolor="0.35", linewidth=0.6)
            name = printable(layer.name[:11]) or vocabulary().label(layer.soil)(lang)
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
    piles.bar(0, tip - head, 0.45, head, color="white", edgecolor="black", linewidth=1.4)
    for position, result in enumerate(results.values(), 1):
        for stretch in (each for span in shaft_spans(result) for each in span.stretches):
            counted = bool(stretch.value)
            piles.bar(
                position, stretch.bottom - stretch.top, 0.3, stretch.top, color=INK if counted else PALE, linewidth=0
            )
    piles.set_xticks(
        range(len(results) + 1),
        [Text("pile", "杭")(lang), *results],
        rotation=40,
        ha="right",
        rotation_mode="anchor",
        fontsize=7.5,
    )
    piles.set(
        xlim=(-0.6, max(len(results), 2) + 0.6),
        title=Text("Friction range (pale: none counted)", "周面抵抗の範囲（淡色は不算入）")(lang),
    )
    for axes in (blows, piles):
        axes.axhline(tip, color="0.4", linewidth=0.7, linestyle="--")


def _steps(values: list[float | None], ground: Ground) -> tuple[Any, list[float]]:
    return np.repeat(np.array(values, float), 2), [
        depth for layer in ground.layers for depth in (layer.top, layer.bottom)
    ]


def _by_depth(figure: Any, lang: Lang, curves: dict[str, Any], tip: float) -> None:
    axes = figure.subplots()
    for index, (name, (depths, values)) in enumerate(curves.items()):
        axes.plot(values, depths, label=name, **series(index, len(depths)))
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
        xlabel=Text("Capacity (kN); a gap means no value", "支持力 (kN)　線のない深度は値なし")(lang),
    )
    axes.set_ylabel(Text("Tip depth (m)", "先端深度 (m)")(lang))
    axes.grid(True)
    figure.legend(loc="outside right upper", handlelength=3.5)


def _bars(figure: Any, lang: Lang, results: dict[str, Result]) -> None:
    axes = figure.subplots()
    tips, shafts = ([result.values[part] for result in results.values()] for part in ("tip", "shaft"))
    axes.barh(list(results), tips, 0.62, color=INK, edgecolor=INK, label=Text("tip", "先端")(lang))
    bars = axes.barh(
        list(results), shafts, 0.62, tips, color=PALE, edgecolor=INK, hatch="///", label=Text("shaft", "周面")(lang)
    )
    axes.bar_label(bars, [f"{result.values.get('capacity', np.nan):.0f}" for result in results.values()], padding=3)
    axes.set(xlabel="kN", xlim=(0, 1.1 * max(np.add(tips, shafts).max(), 1)))
    axes.invert_yaxis()
    figure.legend(loc="outside right upper")


def _lateral(figure: Any, lang: Lang, ground: Ground, layered: dict[str, Result], bent: dict[str, Result]) -> None:
    every = list(figure.subplots(1, bool(layered) + bool(bent), sharey=True, squeeze=False)[0])
    for index, (name, result) in enumerate(layered.items()):
        key = next(key for key, value in result.values.items() if isinstance(value, list))
        every[0].plot(*_steps(result.values[key], ground), label=name, **series(index))
        every[0].set_xlabel(f"kH ({pretty(result.unit(key))})")
    for index, (name, result) in enumerate(bent.items()):
        every[-1].plot(
            result.details["moment"], result.details["depth"], label=name, **series(index, len(result.details["depth"]))
        )
        every[-1].axvline(0, color="0.5", linewidth=0.6)
        every[-1].set_xlabel(Text("Moment MQ (kN·m)", "発生曲げモーメント MQ (kN·m)")(lang))
    if layered:
        every[0].set_xlim(left=0)
        every[0].locator_params(axis="x", nbins=5)
    every[0].set(ylim=(ground.bottom, 0), ylabel=DEPTH(lang))
    for axes in every:
        axes.grid(True)
        axes.legend(loc="lower left" if bent and axes is every[-1] else "upper right", handlelength=3)
