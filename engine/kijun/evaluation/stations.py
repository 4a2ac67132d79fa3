"""Depths at which a rule per depth, or per test, is evaluated."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kijun.arrays.cuts import Cuts
from kijun.arrays.types import Array, Indices


@dataclass(frozen=True, eq=False)
class Stations:
    """Each has its depth `z`, in the cut of `cuts` whose flat index is `cut`. The arrays broadcast together.

    `design` is None where the stations belong to grounds, and so serve every design on them. At tests, `test` is the
    flat index of each.
    """

    cuts: Cuts
    cut: Indices
    z: Array
    design: Indices | None = None
    test: Indices | None = None

    @cached_property
    def ground(self) -> Indices | None:
        """None where there is only one."""
        rows, width = self.cuts.tops.shape
        return self.cut // width if rows > 1 else None

    @cached_property
    def column(self) -> Indices:
        return self.cut if self.ground is None else self.cut - self.ground * self.cuts.tops.shape[1]

    @cached_property
    def layer(self) -> Indices:
        return self.cuts.columns["layer"].take(self.cut) if "layer" in self.cuts.columns else self.column

    def of_designs(self, array: Array) -> Array:
        """A value for the whole design, at each station."""
        if array.size == 1:
            one: Array = array.ravel()[0]
            return one
        assert self.design is not None
        return array.take(self.design)

    def of_cuts(self, array: Array, sliced: bool, by_design: bool) -> Array:
        """A value by layer or by slice, with a row for each ground or each design, at each station."""
        is_own_cut = sliced == ("layer" in self.cuts.columns)
        if is_own_cut and not by_design and array.shape == self.cuts.tops.shape:
            return array.take(self.cut)
        height, width = array.shape
        row = self.design if by_design else self.ground
        column = np.zeros((), np.intp) if width == 1 else self.column if sliced else self.layer
        return array.take(column if row is None or height == 1 else row * width + column)
