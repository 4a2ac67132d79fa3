"""Many grounds, each cut at some depths."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from kijun.arrays.types import Array, Rows
from kijun.arrays.value import Marks
from kijun.base.notes import TOLERANCE

# The notes that grounds tie to an input, by its key. Each mask is (grounds, cuts).
InputMarks = Mapping[str, Marks]


@dataclass(frozen=True, eq=False)
class Cuts:
    """Grounds cut at some depths, as (grounds, cuts). A shorter row repeats its last cut, with its top at infinity."""

    tops: Array
    bottoms: Array
    columns: dict[str, Array]
    notes: InputMarks = field(default_factory=dict)

    @classmethod
    def of(cls, bottoms: Array, columns: dict[str, Array], notes: InputMarks | None = None) -> "Cuts":
        tops = np.zeros_like(bottoms)
        tops[:, 1:] = np.where(bottoms[:, 1:] > bottoms[:, :-1], bottoms[:, :-1], np.inf)
        return cls(tops, bottoms, columns, notes or {})

    @cached_property
    def edges(self) -> Array:
        """Flat: the least depth that counts as in each cut."""
        return self.tops.ravel() - TOLERANCE

    @cached_property
    def buckets(self) -> tuple[float, Array, int]:
        """A short cut for many searches: buckets per metre, each bucket's first candidate, and how many to try from
        there.
        """
        (rows, width), count = self.tops.shape, (16 if self.tops.size < 5_000 else 4) * self.tops.shape[1]
        per_metre = count / float(np.median(self.bottoms[:, -1]))
        # A cut is entered in the bucket of its edge, found by the same rounding as a depth's.
        bucket = np.clip(self.edges.reshape(rows, width)[:, 1:] * per_metre, 0, 2 * count - 1).astype(np.intp)
        flat = (bucket + np.arange(rows)[:, None] * 2 * count)[np.isfinite(self.tops[:, 1:])]
        entered = np.bincount(flat, minlength=rows * 2 * count).reshape(rows, -1)
        reach = int(entered.max()) + 1
        return (
            per_metre,
            np.minimum(np.cumsum(entered, axis=1) - entered, width - reach) + np.arange(rows)[:, None] * width,
            reach,
        )

    def take(self, rows: Rows) -> "Cuts":
        columns = {name: column[rows] for name, column in self.columns.items()}
        return Cuts(self.tops[rows], self.bottoms[rows], columns, rearranged(self.notes, lambda mask: mask[rows]))


def rearranged(notes: InputMarks, change: Callable[[Array], Array]) -> InputMarks:
    return {name: {each: change(mask) for each, mask in marks.items()} for name, marks in notes.items()}
