"""Charts of many designs."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from kijun.arrays.types import Array
from kijun.base.text import Lang, Text, printable
from kijun.output.charts.style import INK, PALE, series
from kijun.output.document import Chart
from kijun.studies.impact import Group

_TICKS = (0.01, 0.1, 0.33, 0.5, 0.67, 0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.25, 1.5, 2, 3, 5, 10, 100)
# Within about this of 1 the axis of a ratio is linear, and beyond it ever more compressed.
_NEAR = 0.1


def _spread(ratio: Array) -> Array:
    found: Array = np.arcsinh(np.log(np.clip(ratio, 1e-9, 1e9)) / _NEAR)
    return found


def _unspread(place: Array) -> Array:
    found: Array = np.exp(np.clip(_NEAR * np.sinh(np.clip(place, -10, 10)), -21, 21))
    return found


def lines_chart(x_label: Text, y_label: Text, lines: dict[Text, tuple[Array, Array]], downward: bool) -> Chart:
    """With `downward` the varied input is a depth, and runs down the page."""

    def draw(figure: Any, lang: Lang) -> None:
        axes = figure.subplots()
        for index, (name, (x, y)) in enumerate(lines.items()):
            axes.plot(*((y, x) if downward else (x, y)), label=printable(name(lang)), **series(index, len(x)))
        axes.set(xlabel=(y_label if downward else x_label)(lang), ylabel=(x_label if downward else y_label)(lang))
        if downward:
            axes.invert_yaxis()
        axes.grid(True)
        figure.legend(loc="outside right upper", handlelength=3.5, fontsize=7.5)

    return Chart(Text(f"{y_label.en} against {x_label.en}", f"{x_label.ja} と {y_label.ja}"), draw, (7.0, 4.2))


def ratio_chart(groups: Sequence[Group], ratio: Text, label: Callable[[str], Text]) -> Chart:
    shown = [group for group in groups if group.count]

    def draw(figure: Any, lang: Lang) -> None:
        axes = figure.subplots()
        names = [
            f"{label(g.method)(lang)} / {label(g.soil)(lang)}" if g.method else Text("all", "全体")(lang) for g in shown
        ]
        boxes = [dict(zip(("whislo", "q1", "med", "q3", "whishi"), group.ratio, strict=True)) for group in shown]
        rows = np.arange(len(shown))
        axes.hlines(rows, [b["whislo"] for b in boxes], [b["whishi"] for b in boxes], color=INK, linewidth=1, zorder=1)
        axes.barh(rows, [b["q3"] - b["q1"] for b in boxes], 0.55, [b["q1"] for b in boxes], color=PALE, edgecolor=INK)
        axes.plot([b["med"] for b in boxes], rows, "|", color="black", markersize=9, markeredgewidth=2)
        axes.axvline(1, color="0.3", linewidth=0.8, linestyle="--")
        axes.set_yticks(rows, [f"{name} ({group.count})" for name, group in zip(names, shown, strict=True)])
        axes.use_sticky_edges = False
        low, high = (pick([1.0, *(q for g in shown for q in g.ratio if 0 < q < np.inf)]) for pick in (min, max))
        axes.set_xscale("function", functions=(_spread, _unspread))
        ticks = [each for each in _TICKS if low / 1.3 <= each <= high * 1.3]
        axes.set_xticks(ticks, [f"{each:g}" for each in ticks])
        limits = _unspread(_spread(np.array([low, high])) + np.array([-0.25, 0.25]))
        axes.set(xlabel=printable(ratio(lang)), xlim=tuple(limits), ylim=(len(shown) - 0.4, -0.6))
        axes.grid(True, axis="x")
        medians = axes.secondary_yaxis("right")
        medians.set_yticks(rows, [f"{group.ratio[2]:.2f}" for group in shown])
        medians.set_ylabel(Text("Median", "中央値")(lang))

    title = Text(
        "The ratio: median, middle half, and 5 to 95 %. The scale is stretched near 1.",
        "比の分布（中央値、四分位範囲、5～95%。横軸は 1 の付近を拡大）",
    )
    return Chart(title, draw, (7.0, 0.9 + 0.24 * len(shown)))
