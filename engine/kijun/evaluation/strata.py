"""Many grounds as arrays."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kijun.base.notes import TOLERANCE
from kijun.design.ground import MEASURES, Ground
from kijun.design.plausible import ground_notes
from kijun.evaluation.value import Mark, Marks, mark, mark_of
from kijun.reading.vocabulary import vocabulary

Array = NDArray[Any]


@dataclass(frozen=True, eq=False)
class Cuts:
    """Grounds cut at some depths, as (grounds, cuts). A shorter row repeats its last cut, with its top at infinity."""

    tops: Array
    bottoms: Array
    columns: dict[str, Array]

    @classmethod
    def of(cls, bottoms: Array, columns: dict[str, Array]) -> "Cuts":
        tops = np.zeros_like(bottoms)
        tops[:, 1:] = np.where(bottoms[:, 1:] > bottoms[:, :-1], bottoms[:, :-1], np.inf)
        return cls(tops, bottoms, columns)

    @cached_property
    def edges(self) -> Array:
        """Flat: the least depth that counts as in each cut."""
        return self.tops.ravel() - TOLERANCE

    @cached_property
    def buckets(self) -> tuple[float, Array, int]:
        """A short cut for many searches: buckets per metre, each bucket's first candidate, and how many to try from
        there.
        """
        (rows, width), count = self.tops.shape, 4 * self.tops.shape[1]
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

    def take(self, rows: Any) -> "Cuts":
        return Cuts(self.tops[rows], self.bottoms[rows], {name: column[rows] for name, column in self.columns.items()})


@dataclass(frozen=True, eq=False)
class Strata:
    """`slices` cuts the layers again where the SPT profile changes; it is None if no ground has one.

    A measure that no layer has is left out of the columns. `marks` has a mask over the grounds for each note.
    """

    layers: Cuts
    slices: Cuts | None
    marks: Marks

    @classmethod
    def of(cls, grounds: Sequence[Ground]) -> "Strata":
        codes = vocabulary().codes
        table = _padded(
            [[(k.bottom, codes[k.soil], *(getattr(k, name) for name in MEASURES)) for k in g.layers] for g in grounds]
        )
        columns = {name: column for name, column in zip(MEASURES, table[2:], strict=True) if not np.isnan(column).all()}
        layers = Cuts.of(table[0], {"soil": table[1].astype(np.int16), **columns})
        slices = None
        if any(ground.spt for ground in grounds):
            bottoms, layer, blows = _padded([_distinct(ground.slices()) for ground in grounds])
            slices = Cuts.of(bottoms, {"layer": layer.astype(np.intp), "N_spt": blows})
        marks: dict[Mark, Array] = {}
        for index, ground in enumerate(grounds):
            for note in ground_notes(ground):
                # Among many grounds only the code is kept, or there would be a mask for each message.
                key = mark_of(note) if len(grounds) == 1 else mark(note.level, note.code)
                if key not in marks:
                    marks[key] = np.zeros(len(grounds), bool)
                marks[key][index] = True
        return cls(layers, slices, marks)

    def __len__(self) -> int:
        return len(self.layers.tops)

    @cached_property
    def log_bottom(self) -> Array:
        return np.ascontiguousarray(self.layers.bottoms[:, -1])

    def take(self, rows: Any) -> "Strata":
        slices = self.slices and self.slices.take(rows)
        return Strata(self.layers.take(rows), slices, {each: mask[rows] for each, mask in self.marks.items()})


def _distinct(slices: list[tuple[float, int, float | None]]) -> list[tuple[float, int, float | None]]:
    """Without the slices of no thickness that repeated tests at one depth make."""
    return [each for each, above in zip(slices, [(0.0, 0, None), *slices], strict=False) if each[0] > above[0]]


def _padded(rows: list[list[Any]]) -> Array:
    """(fields, grounds, cuts), with NaN for None."""
    width = max(map(len, rows))
    table = np.array([row + row[-1:] * (width - len(row)) for row in rows], dtype=float)
    return np.ascontiguousarray(table.transpose(2, 0, 1))
