"""The cuts of the ground over which a formula per layer is evaluated, and finding depths in them."""

from dataclasses import dataclass, field
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from kijun.arrays import polynomials
from kijun.arrays.cuts import Cuts
from kijun.arrays.types import Array, Indices, Mask
from kijun.arrays.value import Value
from kijun.base.notes import TOLERANCE

# For each cut, flat, the integral from the surface as a polynomial in the depth below the cut's top.
Accumulated = tuple[Array, ...]
_COMPARE_UP_TO = 24


@dataclass(frozen=True, eq=False)
class Spot:
    """A depth: the flat index of the cut that holds it, and how far into that cut it lies.

    `sums` keeps integrals down to it, which an iteration that moves only the other end of a window needs again.
    """

    depth: Array
    index: Indices
    offset: Array
    sums: dict[int, tuple[Array, Accumulated]] = field(default_factory=dict)

    @property
    def is_surface(self) -> bool:
        return self.depth.size == 1 and bool(self.depth.item() <= 0)


class Grid:
    """A row for each ground, so that designs on one boring share its work.

    A formula that also depends on the design needs a wide grid, with a row for each design: `narrow` is then the grid
    that it was made from. A grid of slices has the grid of its layers as `coarse`. `ground` is the row in which to find
    each depth, and has their shape or one that broadcasts to it.
    """

    def __init__(
        self, cuts: Cuts, ground: Indices | None, narrow: "Grid | None" = None, coarse: "Grid | None" = None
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
    def layers(self) -> Indices:
        """The layer that each cut is a part of."""
        return self.cuts.columns.get("layer", self.spread(np.arange(self.shape[1])))

    def spread(self, data: Array) -> Array:
        return np.broadcast_to(data, self.shape)

    def accumulated(self, *polynomial: Array) -> Accumulated:
        """Of a rate per metre that is a polynomial in each cut."""
        rates = [np.ascontiguousarray(self.spread(c if n == 1 else c / n), float) for n, c in enumerate(polynomial, 1)]
        total, thickness = np.zeros(self.shape), self.thickness[:, :-1]
        np.cumsum(
            polynomials.value_at([rate[:, :-1] for rate in rates], thickness) * thickness, axis=1, out=total[:, 1:]
        )
        return total.ravel(), *(rate.ravel() for rate in rates)

    def next_top(self, mask: Mask) -> Array:
        """For each cut, the top of the first cut at or below it where the mask holds."""
        tops = np.where(mask, self.tops, np.inf)
        return np.ascontiguousarray(np.minimum.accumulate(tops[:, ::-1], axis=1)[:, ::-1])

    def locate(self, depth: Value) -> Spot:
        if depth not in self._spots:
            self.remember(depth, self._search(np.atleast_1d(depth.data)))
        return self._spots[depth]

    def remember(self, depth: Value, index: Indices) -> None:
        """For depths whose cuts are already known."""
        z = np.atleast_1d(depth.data)
        offset = z - self.tops.take(index)
        if not offset.min() > TOLERANCE:
            offset *= offset > TOLERANCE
        self._spots[depth] = Spot(z, index, offset)

    def _search(self, z: Array) -> Indices:
        """Without branches: `searchsorted` mispredicts on every unsorted depth, and cannot search row by row."""
        edges, (rows, width) = self.cuts.edges, self.shape
        if z.size == 1 and z.item() <= 0:
            return np.zeros(1, np.intp) if self.ground is None else self.ground * width
        if self.ground is None and width <= _COMPARE_UP_TO:
            # Only the edges within the depths' range need comparing. The heads of piles often share one layer.
            least, most = (
                int(np.searchsorted(edges[1:], end, "right"))
                for end in (np.fmin.reduce(z, None), np.fmax.reduce(z, None))
            )
            count = np.full(z.shape if least < most else 1, least, np.uint8)
            for edge in edges[least + 1 : most + 1]:
                count += (z >= edge).view(np.uint8)
            return count.astype(np.intp)
        if z.size > rows * width:
            per_metre, starts, width = self.cuts.buckets
            bucket = (z * per_metre).astype(np.intp)
            np.clip(bucket, 0, starts.shape[1] - 1, out=bucket)
            index = starts.take(bucket if self.ground is None else bucket + self.ground * starts.shape[1])
        else:
            index = np.zeros(z.shape, np.intp) + (0 if self.ground is None else self.ground * width)
        while width > 1:
            half = width // 2
            deeper = edges[half:].take(index) <= z
            index += deeper if half == 1 else deeper * half
            width -= half
        return index

    def overlaps(self, top: Array, bottom: Array) -> Array:
        """The thickness of each cut between two depths, as (designs, cuts). The last cut goes on below the log."""
        tops = self.tops if self.ground is None else self.tops[self.ground]
        ends = np.append(tops[:, 1:], np.full((len(tops), 1), np.inf), axis=1)
        lengths = np.minimum(ends, np.atleast_1d(bottom)[:, None]) - np.maximum(tops, np.atleast_1d(top)[:, None])
        return np.where(lengths > TOLERANCE, lengths, 0)
