"""Charts through matplotlib. Letters are drawn as outlines of a font that comes with Kijun's dependencies, so
Japanese needs nothing on the reader's machine. Nothing in a picture depends on the time or on chance.
"""

import io
import re
import threading
import warnings
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from kijun.base.text import Lang
from kijun.output.document import Chart

_UNSTAMPED: dict[str, dict[str, Any]] = {
    "svg": dict.fromkeys(("Date", "Creator", "Format", "Type")),
    "pdf": {"CreationDate": None},
    "png": {},
}
# matplotlib's settings are global.
_DRAWING = threading.Lock()


@cache
def _settings() -> dict[Any, Any]:
    from matplotlib import font_manager

    # Found without importing the package, which would change the settings of a user's own charts.
    package = find_spec("matplotlib_fontja")
    assert package is not None and package.origin is not None
    font_manager.fontManager.addfont(Path(package.origin).with_name("fonts") / "ipaexg.ttf")
    return {
        "font.family": ["IPAexGothic", "DejaVu Sans"],
        "font.size": 8.5,
        "text.parse_math": False,
        "svg.hashsalt": "kijun",
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.axisbelow": True,
        "axes.titlesize": 9,
        "grid.color": "0.88",
        "hatch.linewidth": 0.5,
        "legend.frameon": False,
    }


def to_picture(chart: Chart, lang: Lang, kind: str) -> bytes:
    import matplotlib.style
    from matplotlib.figure import Figure

    stream = io.BytesIO()
    with _DRAWING, matplotlib.style.context(["default", _settings()]), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        figure = Figure(figsize=chart.size, layout="constrained")
        chart.draw(figure, lang)
        figure.savefig(stream, format=kind, dpi=160, metadata=_UNSTAMPED[kind])
    return stream.getvalue()


def to_inline_svg(chart: Chart, lang: Lang, prefix: str) -> str:
    """For a page with several: ids get a prefix. The comments go, since they repeat users' text."""
    svg = to_picture(chart, lang, "svg").decode()
    svg = re.sub(r"<!--.*?-->|<style.*?</style>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}-", svg)
    return re.sub(r"\s+", " ", re.sub(r' xmlns(:\w+)?="[^"]*"', "", svg))
