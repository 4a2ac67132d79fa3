"""The piles of a foundation, seen from above."""

from typing import TYPE_CHECKING

from kijun.base.text import Lang, Text
from kijun.design.design import Design
from kijun.output.charts.style import INK, PALE
from kijun.output.document import Chart

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def piles_in_plan(design: Design) -> tuple[list[tuple[float, float]], float]:
    """Their centres, and their diameter. Rows have no y, so their piles are only spread out for the eye."""
    plan, diameter = design.plan, float(design.inputs.get("column_diameter", design.inputs.get("diameter", 1)))
    if plan.grid:
        return [(x, y) for x in plan.grid.x for y in plan.grid.y], diameter
    return [(row.x, (n - (row.piles - 1) / 2) * 2 * diameter) for row in plan.rows for n in range(row.piles)], diameter


def plan_chart(design: Design) -> Chart:
    plan, (piles, diameter) = design.plan, piles_in_plan(design)

    def draw(figure: "Figure", lang: Lang) -> None:
        from matplotlib.patches import Circle

        axes = figure.add_subplot(aspect="equal")
        for centre in piles:
            axes.add_patch(Circle(centre, diameter / 2, facecolor=PALE, edgecolor=INK))
        axes.plot(0, 0, "+", color="black", markersize=12)
        axes.autoscale_view()
        axes.set(xlabel="x (m)", ylabel="y (m)" if plan.grid else "")
        axes.set_xticks(sorted({x for x, _ in piles})[:12])
        axes.set_yticks(sorted(plan.grid.y)[:12] if plan.grid else [])

    return Chart(Text("Plan of the piles. The loads act at +.", "杭の配置（＋は荷重の作用点）"), draw, (7.0, 1.9))
