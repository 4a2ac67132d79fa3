"""The cuts of the ground over which a formula per layer is evaluated, and finding depths in them."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from kijun.base.notes import TOLERANCE
from kijun.evaluation.strata import Array, Cuts
from kijun.evaluation.value import Value

_COMPARE_UP_TO = 24


@dataclass(frozen=True, eq=False)
class Spot:
    """A depth: the flat index of the cut that holds it, and how far into that cut it lies.

    `sums` keeps integrals down to it, which an iteration that moves only the other end of a window needs again.
    """

    depth: Array
    index: Array
    offset: Array
    sums: dict[int, tuple[Array, Array]] = field(default_factory=dict)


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
        self._spots: WeakKeyDictionary[Value, Spot] = WeakKeyDictionary()

    @cached_property
    def thickness(self) -> Array:
        thickness: Array = np.maximum(self.cuts.bottoms - self.tops, 0)
        return thickness

    @cached_property
    def _bucket_rows(self) -> Any:
        return self.ground * self.cuts.buckets[1].shape[1]

    def spread(self, data: Any) -> Array:
        return np.broadcast_to(data, self.shape)

    def accumulated(self, rate: Any) -> tuple[Array, Array]:
        """A rate per metre in each cut, and its integral down to each cut's top, both flat."""
        rates = np.ascontiguousarray(self.spread(rate), float)
        total = np.zeros(self.shape)
        np.cumsum(rates[:, :-1] * self.thickness[:, :-1], axis=1, out=total[:, 1:])
        return rates.ravel(), total.ravel()

    def next_top(self, mask: Any) -> Array:
        """For each cut, the top of the first cut at or below it where the mask holds."""
        tops = np.where(mask, self.tops, np.inf)
        return np.ascontiguousarray(np.minimum.accumulate(tops[:, ::-1], axis=1)[:, ::-1])

    def locate(self, depth: Value) -> Spot:
        if depth not in self._spots:
            z = np.atleast_1d(depth.data)
            index = self._search(z)
            offset = z - self.tops.take(index)
            if not offset.min() > TOLERANCE:
                offset *= offset > TOLERANCE
            self._spots[depth] = Spot(z, index, offset)
        return self._spots[depth]

    def _search(self, z: Array) -> Array:
        """Without branches: `searchsorted` mispredicts on every unsorted depth, and cannot search row by row."""
        edges, (rows, width) = self.cuts.edges, self.shape
        if self.ground is None and width <= _COMPARE_UP_TO:
            # Only the edges within the depths' range need comparing. The heads of piles often share one layer.
            least, most = (
                int(np.searchsorted(edges[1:], end, "right")) for end in (np.fmin.reduce(z), np.fmax.reduce(z))
            )
            count = np.full(z.shape if least < most else 1, least, np.uint8)
            for edge in edges[least + 1 : most + 1]:
                count += (z >= edge).view(np.uint8)
            return count.astype(np.intp)
        if len(z) > rows * width:
            per_metre, starts, width = self.cuts.buckets
            bucket = (z * per_metre).astype(np.intp)
            np.clip(bucket, 0, starts.shape[1] - 1, out=bucket)
            index = starts.take(bucket if self.ground is None else bucket + self._bucket_rows)
        else:
            index = np.zeros(z.shape, np.intp) if self.ground is None else self.ground * width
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
