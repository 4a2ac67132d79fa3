"""What a design's inputs must satisfy together. One file is refused for these; one row of a batch gets a status."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from kijun.base.notes import TOLERANCE, Level
from kijun.base.text import Text


@dataclass(frozen=True)
class Constraint:
    """`lesser`, taken `times` over, must stay under `greater`. A fault is shown at `blame`."""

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


def breaches(inputs: Mapping[str, Any]) -> Iterator[tuple[Constraint, Any]]:
    """Each constraint that some design breaks, with a mask of those that do. A NaN is an input not given."""
    for constraint in _ALL:
        if constraint.lesser in inputs and constraint.greater in inputs:
            lesser = (
                inputs[constraint.lesser] if constraint.times == 1 else inputs[constraint.lesser] * constraint.times
            )
            broken = np.greater(
                lesser, inputs[constraint.greater] + (TOLERANCE if constraint.may_equal else -TOLERANCE)
            )
            if broken.any():
                yield constraint, broken
