"""Many grounds as arrays."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kijun.base.notes import TOLERANCE
from kijun.base.text import EMPTY
from kijun.design.ground import MEASURES, Ground
from kijun.design.plausible import ground_notes
from kijun.design.soil import has_cavity
from kijun.evaluation.value import Mark, Marks, mark, mark_of
from kijun.reading.vocabulary import vocabulary

Array = NDArray[Any]
# The notes that grounds tie to an input, by its name. Each mask is (grounds, cuts).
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
        columns = {name: column[rows] for name, column in self.columns.items()}
        return Cuts(self.tops[rows], self.bottoms[rows], columns, _rearranged(self.notes, lambda mask: mask[rows]))


@dataclass(frozen=True, eq=False)
class Strata:
    """`slices` cuts the layers again where the SPT profile changes; it is None if no ground has one.

    A measure that no layer has is left out of the columns. `marks` has a mask over the grounds for each note.
    `cavities` is a mask over the layers; it is None if no ground has one.
    """

    layers: Cuts
    slices: Cuts | None
    marks: Marks
    cavities: Array | None = None

    @classmethod
    def of(cls, grounds: Sequence[Ground]) -> "Strata":
        codes = vocabulary().codes
        table = _padded(
            [[(k.bottom, codes[k.soil], *(getattr(k, name) for name in MEASURES)) for k in g.layers] for g in grounds]
        )
        columns = {name: column for name, column in zip(MEASURES, table[2:], strict=True) if not np.isnan(column).all()}
        notes = _input_marks(grounds, table[0].shape)
        layers = Cuts.of(table[0], {"soil": table[1].astype(np.int16), **columns}, notes)
        slices = None
        if any(ground.spt for ground in grounds):
            bottoms, layer, blows = _padded([_distinct(ground.slices()) for ground in grounds])
            layer = layer.astype(np.intp)
            by_slice = _rearranged(notes, lambda mask: np.take_along_axis(mask, layer, axis=1))
            slices = Cuts.of(bottoms, {"layer": layer, "N_spt": blows}, by_slice)
        marks: dict[Mark, Array] = {}
        for index, ground in enumerate(grounds):
            for note in ground_notes(ground):
                # Among many grounds only the code is kept, or there would be a mask for each message.
                key = mark_of(note) if len(grounds) == 1 else mark(note.level, note.code)
                if key not in marks:
                    marks[key] = np.zeros(len(grounds), bool)
                marks[key][index] = True
        return cls(layers, slices, marks, _cavities(grounds, table[0].shape))

    def __len__(self) -> int:
        return len(self.layers.tops)

    @cached_property
    def log_bottom(self) -> Array:
        return np.ascontiguousarray(self.layers.bottoms[:, -1])

    def take(self, rows: Any) -> "Strata":
        slices = self.slices and self.slices.take(rows)
        marks = {each: mask[rows] for each, mask in self.marks.items()}
        return Strata(self.layers.take(rows), slices, marks, None if self.cavities is None else self.cavities[rows])


def _input_marks(grounds: Sequence[Ground], shape: tuple[int, ...]) -> InputMarks:
    found: dict[str, Marks] = {}
    for row, ground in enumerate(grounds):
        for name, note, layer in ground.input_notes:
            each = mark(note.level, note.code, note.message if len(grounds) == 1 else EMPTY, lasting=True)
            marks = found.setdefault(name, {})
            if each not in marks:
                marks[each] = np.zeros(shape, bool)
            marks[each][row, slice(None) if layer is None else layer] = True
    return found


def _rearranged(notes: InputMarks, change: Callable[[Array], Array]) -> InputMarks:
    return {name: {each: change(mask) for each, mask in marks.items()} for name, marks in notes.items()}


def _cavities(grounds: Sequence[Ground], shape: tuple[int, ...]) -> Array | None:
    found = np.zeros(shape, bool)
    for row, ground in enumerate(grounds):
        for index, layer in enumerate(ground.layers):
            if layer.name and has_cavity(layer.name):
                found[row, index] = True
    return found if found.any() else None


def _distinct(slices: list[tuple[float, int, float | None]]) -> list[tuple[float, int, float | None]]:
    """Without the slices of no thickness that repeated tests at one depth make."""
    return [each for each, above in zip(slices, [(0.0, 0, None), *slices], strict=False) if each[0] > above[0]]


def _padded(rows: list[list[Any]]) -> Array:
    """(fields, grounds, cuts), with NaN for None."""
    width = max(map(len, rows))
    table = np.array([row + row[-1:] * (width - len(row)) for row in rows], dtype=float)
    return np.ascontiguousarray(table.transpose(2, 0, 1))
