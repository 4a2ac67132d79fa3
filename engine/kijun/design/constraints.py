"""What a design's inputs must satisfy together. One file is refused for these; one row of a batch gets a status."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kijun.arrays.types import Array, Mask
from kijun.base.notes import TOLERANCE, Level
from kijun.base.text import Text
from kijun.design.ground import Ground
from kijun.design.models import BarRing


@dataclass(frozen=True)
class Constraint:
    """`lesser`, taken `times` over, must stay under `greater`. A fault is shown at the input `blame`."""

    code: str
    lesser: str
    greater: str
    may_equal: bool
    blame: str
    cause: Text
    remedy: Text
    level: Level = "not_applicable"
    times: int = 1


_UNITS = Text("Check both values and their units.", "両方の値と単位を確認してください。")
_ALL = (
    Constraint(
        "tip_below_log", "tip_depth", "log_bottom", True, "tip_depth",
        Text("the tip is below the bottom of the log", "杭先端が柱状図の下端より深くなっています"),
        Text("Shorten the pile, or add the layers below.", "杭を短くするか、下の層を追加してください。"),
        "missing_input",
    ),
    Constraint(
        "tip_above_head", "head_depth", "tip_depth", False, "tip_depth",
        Text("the tip is not below the head", "杭先端が杭頭より深くありません"),
        Text("Both are depths below the ground surface.", "どちらも地表面からの深度で書きます。"),
    ),
    Constraint(
        "wing_under_pipe", "diameter", "wing_diameter", True, "wing_diameter",
        Text("the wing is smaller than the pipe", "羽根径が杭径より小さくなっています"), _UNITS,
    ),
    Constraint(
        "opening_over_wing", "wing_opening", "wing_diameter", False, "wing_opening",
        Text("the opening is as large as the wing", "羽根開口径が羽根径以上になっています"), _UNITS,
    ),
    Constraint(
        "column_under_pipe", "diameter", "column_diameter", True, "column_diameter",
        Text("the column is smaller than the pipe", "ソイルセメント柱径が鋼管径より小さくなっています"), _UNITS,
    ),
    Constraint(
        "wall_over_radius", "wall_thickness", "diameter", True, "wall_thickness",
        Text("the wall is thicker than the pipe's radius", "板厚が鋼管の半径を超えています"), _UNITS, times=2,
    ),
    Constraint(
        "corroded_through", "corrosion", "wall_thickness", False, "corrosion",
        Text("the corrosion allowance takes the whole wall", "腐食しろが板厚以上になっています"), _UNITS,
    ),
)  # fmt: skip
_BARS = Constraint(
    "bars_do_not_fit", "D_min", "diameter", True, "diameter",
    Text("the bars do not fit in the pile", "鉄筋が杭の断面に収まりません"),
    Text(
        "`cover` runs from the surface to the bars' centres, and `area` is that of one bar.",
        "`cover` は表面から鉄筋中心までの距離、`area` は鉄筋 1 本の断面積です。",
    ),
)  # fmt: skip


Numbers = Mapping[str, Array | float]


class Breach(NamedTuple):
    """`rows` is a mask of the designs at fault, `sides` the two values, and `ring` the ring of bars, if it is one."""

    constraint: Constraint
    rows: Mask
    sides: Numbers
    ring: int | None


def breaches(inputs: Numbers, bars: Sequence[BarRing], site_grounds: Sequence[Ground]) -> Iterator[Breach]:
    """Each constraint that some design breaks. `inputs` has `log_bottom` too. A NaN is an input not given."""
    if site_grounds:
        shortest = min(ground.bottom for ground in site_grounds)
        inputs = {**inputs, "log_bottom": np.minimum(inputs["log_bottom"], shortest)}
    for constraint in _ALL:
        yield from _breach(constraint, inputs)
    for index, ring in enumerate(bars):
        yield from _breach(_BARS, {**inputs, _BARS.lesser: _least_diameter(ring)}, index)


def _breach(constraint: Constraint, inputs: Numbers, ring: int | None = None) -> Iterator[Breach]:
    if constraint.lesser in inputs and constraint.greater in inputs:
        lesser, greater = inputs[constraint.lesser], inputs[constraint.greater]
        taken = lesser if constraint.times == 1 else lesser * constraint.times
        broken = np.greater(taken, greater + (TOLERANCE if constraint.may_equal else -TOLERANCE))
        if broken.any():
            yield Breach(constraint, broken, {constraint.lesser: lesser, constraint.greater: greater}, ring)


def _least_diameter(ring: BarRing) -> float:
    """Round bars of this area, side by side, must fit on their circle."""
    bar = 2 * math.sqrt(ring.area / math.pi)
    return 2 * ring.cover + ring.count * bar / math.pi
