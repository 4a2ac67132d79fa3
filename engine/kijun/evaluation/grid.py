"""The cuts of the ground over which a formula per layer is evaluated, and finding depths in them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kijun.base.notes import TOLERANCE
from kijun.evaluation.strata import Array, Cuts
from kijun.evaluation.value import Value

_COMPARE_UP_TO = 24


@dataclass(frozen=True, eq=False)
class Spot:
    """A depth: the flat index of the cut that holds it, and how far into that cut it lies."""

    depth: Array
    index: Array
    offset: Array


class Grid:
    """A row for each ground, so that designs on one boring share its work.

    A formula that also depends on the design needs a wide grid, with a row for each design: `narrow` is then the grid
    that it was made from. A grid of slices has the grid of its layers as `coarse`.
    """

    def __init__(
        self, cuts: Cuts, ground: Array | None, narrow: "Grid | None" = None, coarse: "Grid | None" = None
    ) -> None:
        self.cuts, self.ground, self.narrow, self.coarse = cuts, ground, narrow, coarse
        self.shape = cuts.tops.shape
        self.tops = cuts.tops

    @cached_property
    def thickness(self) -> Array:
        return np.maximum(self.cuts.bottoms - self.tops, 0)

    @cached_property
    def _edges(self) -> Array:
        return self.tops.ravel() - TOLERANCE

    @cached_property
    def _row_starts(self) -> Array | None:
        return None if self.ground is None else self.ground * self.shape[1]

    def spread(self, data: Any) -> Array:
        return np.broadcast_to(data, self.shape)

    def locate(self, depth: Value) -> Spot:
        if self not in depth.memo:
            z = np.atleast_1d(depth.data)
            index = self._search(z)
            offset = z - self.tops.take(index)
            offset *= offset > TOLERANCE
            depth.memo[self] = Spot(z, index, offset)
        spot: Spot = depth.memo[self]
        return spot

    def _search(self, z: Array) -> Array:
        """Without branches: `searchsorted` mispredicts on every unsorted depth, and cannot search row by row."""
        edges, width = self._edges, self.shape[1]
        if self._row_starts is None and width <= _COMPARE_UP_TO:
            count = np.zeros(z.shape, np.uint8)
            for edge in edges[1:]:
                count += (z >= edge).view(np.uint8)
            return count.astype(np.intp)
        index = np.zeros(z.shape, np.intp) if self._row_starts is None else self._row_starts.copy()
        while width > 1:
            half = width // 2
            deeper = edges[half:].take(index) <= z
            index += deeper if half == 1 else deeper * half
            width -= half
        return index

    def overlaps(self, top: Any, bottom: Any) -> Array:
        """The thickness of each cut between two depths, as (designs, cuts). The last cut goes on below the log."""
        tops = self.tops if self.ground is None else self.tops[self.ground]
        ends = np.append(tops[:, 1:], np.full((len(tops), 1), np.inf), axis=1)
        lengths = np.minimum(ends, np.atleast_1d(bottom)[:, None]) - np.maximum(tops, np.atleast_1d(top)[:, None])
        return np.where(lengths > TOLERANCE, lengths, 0)

    def layer_of(self, cut: int) -> int:
        """For a batch of one."""
        return int(self.cuts.columns["layer"][0, cut]) if self.coarse else cut
