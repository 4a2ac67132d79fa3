"""Charts of many designs."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from kijun.arrays.types import Array
from kijun.base.text import Lang, Text, printable
from kijun.output.charts.style import INK, PALE, series
from kijun.output.document import Chart
from kijun.studies.impact import Group


def lines_chart(x_label: str, y_label: str, lines: dict[str, tuple[Array, Array]], downward: bool) -> Chart:
    """With `downward` the varied input is a depth, and runs down the page."""

    def draw(figure: Any, lang: Lang) -> None:
        axes = figure.subplots()
        for index, (name, (x, y)) in enumerate(lines.items()):
            axes.plot(*((y, x) if downward else (x, y)), label=printable(name), **series(index, len(x)))
        axes.set(xlabel=y_label if downward else x_label, ylabel=x_label if downward else y_label)
        if downward:
            axes.invert_yaxis()
        axes.grid(True)
        figure.legend(loc="outside right upper", handlelength=3.5, fontsize=7.5)

    return Chart(Text(f"{y_label} against {x_label}", f"{x_label} と {y_label}"), draw, (7.0, 4.2))


def ratio_chart(groups: Sequence[Group], ratio: str, label: Callable[[str], Text]) -> Chart:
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
        axes.set(xlabel=ratio, ylim=(len(shown) - 0.4, -0.6))
        axes.grid(True, axis="x")

    title = Text("The ratio: median, middle half, and 5 to 95 %", "比の分布（中央値、四分位範囲、5～95%）")
    return Chart(title, draw, (7.0, 0.9 + 0.24 * len(shown)))
