"""What the charts share."""

import math
from typing import Any

from kijun.base.text import Text

DEPTH = Text("Depth (m)", "深度 (m)")
INK, MID, PALE, WATER = "#1d3a5c", "#7d93ab", "#dfe6ee", "#1f6fb2"

_COLOURS = ("#111111", "#1f5fa8", "#b3541e", "#2e7d4f", "#7b3f99", "#8a7400", "#00798c", "#777777")
_DASHES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)), (0, (1, 2.5)), (0, (8, 3)), (0, (3, 3)))
_MARKERS = "os^Dv<>P"


def series(index: int, points: int = 0) -> dict[str, Any]:
    """Markers are thinned to about eight along a line, and staggered from one series to the next."""
    every = max(points // 8, 1)
    style = {
        "color": _COLOURS[index % 8],
        "linestyle": _DASHES[index % 8],
        "marker": _MARKERS[(index + index // 8) % 8],
    }
    return style | {
        "markersize": 4,
        "markerfacecolor": "white",
        "linewidth": 1.2,
        "markevery": (index * every // 7 % every, every),
    }


def panel_size(count: int, across: int = 3) -> tuple[float, float]:
    return 7.0 if count > 1 else 4.5, max(2.3 * math.ceil(count / across), 3.2)


def panels(figure: Any, count: int, across: int = 3) -> list[Any]:
    across = min(count, across)
    return [figure.add_subplot(math.ceil(count / across), across, index + 1) for index in range(count)]
