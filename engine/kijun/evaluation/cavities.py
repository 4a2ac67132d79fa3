"""The caution for a pile near a cavity, which no standard's formula would notice."""

import numpy as np

from kijun.arrays.types import NO_WORD, Array
from kijun.arrays.value import Marks, compare, flag, mark
from kijun.base.text import Text
from kijun.evaluation.batch import Batch

_REACH_IN_D = 3
_NEAR = Text(
    f"The log has a cavity within {_REACH_IN_D} D of the pile, in {{layers}}. "
    "The formulas do not allow for its effect on the ground around it.",
    f"杭から {_REACH_IN_D}D 以内の{{layers}}に空洞があります。算定式は空洞が周囲の地盤に及ぼす影響を考慮していません。",
)


def widest(batch: Batch) -> Array:
    """The pile's diameter, or for soil-cement the column's."""
    columns = batch.columns
    is_column = columns.get("method", NO_WORD) == batch.design.vocabulary.codes["soil_cement"]
    return np.fmax(columns.get("diameter", np.nan), np.where(is_column, columns.get("column_diameter", np.nan), np.nan))


def cavity_marks(batch: Batch) -> Marks:
    layers, columns, marks = batch.strata.layers, batch.columns, Marks()
    if batch.strata.cavities is None:
        return marks
    diameter = widest(batch)
    highest = columns.get("head_depth", 0.0) - _REACH_IN_D * diameter
    lowest = columns.get("tip_depth", np.nan) + _REACH_IN_D * diameter
    for layer in np.flatnonzero(batch.strata.cavities.any(axis=0)):
        is_cavity, top, bottom = (
            batch.per_design(cuts[:, layer]) for cuts in (batch.strata.cavities, layers.tops, layers.bottoms)
        )
        near = is_cavity & compare("<=", top, lowest) & compare(">=", bottom, highest)
        flag(marks, mark("caution", "cavity", _NEAR, int(layer)), near)
    return marks
