"""Charts of why two standards differ."""

from typing import TYPE_CHECKING

from kijun.base.text import Lang, Text, as_text, figure, printable
from kijun.base.units import Unit
from kijun.output.charts.style import DEPTH, INK, series
from kijun.output.document import Chart
from kijun.studies.why import ByDepth, Why
from kijun.working.terms import value_of
from kijun.working.writing import grouped, subject_name, unit_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_UP, _DOWN = "#2e7d4f", "#b3541e"


def waterfall(why: Why, unit: Unit) -> Chart:
    (a, b), factor = why.results, float(unit.factor)
    old, new = ((each or 0) / factor for each in why.numbers)
    bars, level = [(as_text(a), 0.0, old, INK)], old
    for cause in (cause for term in why.terms for cause in term.causes):
        bars.append((cause.subject, level, cause.amount / factor, _UP if cause.amount > 0 else _DOWN))
        level += cause.amount / factor
    bars.append((as_text(b), 0.0, new, INK))

    def draw(canvas: "Figure", lang: Lang) -> None:
        axes = canvas.add_subplot()
        for row, (_, start, amount, colour) in enumerate(bars):
            axes.barh(row, amount, 0.6, start, color=colour)
            sign = "+" * (colour == _UP)
            axes.annotate(
                sign + grouped(figure(amount, 4)),
                (max(start, start + amount), row),
                (4, 0),
                textcoords="offset points",
                va="center",
            )
            if row < len(bars) - 1:
                axes.plot([start + amount] * 2, [row + 0.3, row + 0.7], color="0.4", linewidth=0.7)
        axes.set_yticks(range(len(bars)), [printable(name(lang)) for name, *_ in bars])
        ends = [end for _, start, amount, _ in bars for end in (start, start + amount)]
        axes.set(xlabel=unit_text(unit), xlim=(min(ends), max(ends) + 0.14 * (max(ends) - min(ends))))
        axes.invert_yaxis()

    return Chart(Text("From one value to the other", "差の内訳"), draw, (7.0, 0.8 + 0.3 * len(bars)))


def depth_chart(why: Why, by_depth: ByDepth) -> Chart:
    unit, name = by_depth.sums[1].unit, subject_name(by_depth.sums[1])

    def draw(canvas: "Figure", lang: Lang) -> None:
        axes = canvas.add_subplot()
        for index, (standard, over) in enumerate(zip(why.results, by_depth.sums, strict=True)):
            points = []
            for part in over.parts:
                value, ends = value_of(part.subject) / float(unit.factor), (part.top, part.bottom)
                depths = [value_of(end) for end in ends] if part.site.depth is None else [part.site.depth]
                points += [(value, depth) for depth in depths]
            closed = [(0.0, points[0][1]), *points, (0.0, points[-1][1])] if points else []
            style = series(index)
            style.update(marker="", linewidth=1.6)
            axes.plot([x for x, _ in closed], [z for _, z in closed], label=printable(as_text(standard)(lang)), **style)
        axes.set(xlabel=f"{printable(name(lang))} ({unit_text(unit)})".removesuffix(" ()"), ylabel=DEPTH(lang))
        axes.set_ylim(axes.get_ylim()[1], 0)
        axes.grid(True)
        canvas.legend(loc="outside right upper", handlelength=3)

    return Chart(name + Text(" against depth, where it is counted", " の深度分布（考慮する範囲）"), draw, (7.0, 4.0))
