"""Many grounds as arrays."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from kijun.arrays.cuts import Cuts, InputMarks, rearranged
from kijun.arrays.types import NO_WORD, Array, Indices, Mask, Rows
from kijun.arrays.value import Marks, mark, mark_of
from kijun.base.text import EMPTY
from kijun.design.blows import DEFAULT_CAP
from kijun.design.ground import OWN_SOIL, Ground, Spt, layer_at
from kijun.design.plausible import ground_notes
from kijun.design.soil import has_cavity
from kijun.vocabulary.terms import Given, Vocabulary


class Tests(NamedTuple):
    """As (grounds, tests). `depths` has NaN where a ground has no more."""

    depths: Array
    layers: Indices
    columns: Mapping[str, Array]


@dataclass(frozen=True, eq=False)
class Strata:
    """`slices` cuts the layers again where the SPT profile changes; it is None if no ground has one.

    A value that no layer has is left out of the columns. `marks` has a mask over the grounds for each note.
    `cavities` is a mask over the layers; it is None if no ground has one. `cap` is the one on converted N in the
    grounds that leave it open. `source` is the grounds, or other strata and some of their rows. `defaults`
    are the grounds' own.
    """

    layers: Cuts
    slices: Cuts | None
    marks: Marks
    cavities: Mask | None
    vocabulary: Vocabulary
    cap: float
    source: "Sequence[Ground] | _Taken"
    defaults: Mapping[str, Array] = field(default_factory=dict)
    _under: dict[float, "Strata"] = field(default_factory=dict)

    @classmethod
    def of(cls, grounds: Sequence[Ground], vocabulary: Vocabulary, cap: float = DEFAULT_CAP) -> "Strata":
        codes, grounds = vocabulary.codes, [ground.under(cap) for ground in grounds]
        spread = _spread([len(ground.layers) for ground in grounds])
        every = [layer for ground in grounds for layer in ground.layers]
        columns = {"soil": np.array([codes[layer.soil] for layer in every], np.int16)}
        columns |= _columns([layer.values for layer in every], vocabulary)
        notes = _input_marks(grounds, spread.shape)
        bottoms = np.array([layer.bottom for layer in every], float)
        layers = Cuts.of(bottoms[spread], {key: column[spread] for key, column in columns.items()}, notes)
        slices = None
        if any(ground.spt for ground in grounds):
            rows = [_distinct(ground.slices()) for ground in grounds]
            table = np.array([each for row in rows for each in row], float).T
            bottoms, layer, blows = np.ascontiguousarray(table[:, _spread(list(map(len, rows)))])
            layer = layer.astype(np.intp)
            by_slice = rearranged(notes, lambda mask: np.take_along_axis(mask, layer, axis=1))
            slices = Cuts.of(bottoms, {"layer": layer, "N_spt": blows}, by_slice)
        keys = {key for ground in grounds for key in ground.defaults}
        defaults = {key: np.array([ground.defaults.get(key, np.nan) for ground in grounds]) for key in keys}
        marks = Marks()
        for index, ground in enumerate(grounds):
            for note in ground_notes(ground, vocabulary):
                # Among many grounds only the code is kept, or there would be a mask for each message.
                key = mark_of(note) if len(grounds) == 1 else mark(note.level, note.code)
                if key not in marks:
                    marks[key] = np.zeros(len(grounds), bool)
                marks[key][index] = True
        return cls(layers, slices, marks, _cavities(grounds, spread.shape), vocabulary, cap, grounds, defaults)

    def __len__(self) -> int:
        return len(self.layers.tops)

    @cached_property
    def log_bottom(self) -> Array:
        return np.ascontiguousarray(self.layers.bottoms[:, -1])

    @cached_property
    def tests(self) -> Tests:
        if isinstance(self.source, _Taken):
            (depths, layers, columns), rows = self.source.strata.tests, self.source.rows
            return Tests(depths[rows], layers[rows], {key: column[rows] for key, column in columns.items()})
        rows_of = [ground.tests or [Spt(np.nan, np.nan)] for ground in self.source]
        every, counts = [test for row in rows_of for test in row], np.array(list(map(len, rows_of)))
        spread = _spread(counts.tolist())
        depths = np.where(
            np.arange(spread.shape[1]) < counts[:, None], np.array([t.depth for t in every])[spread], np.nan
        )
        layer = [
            min(layer_at(bottoms, test.depth), len(bottoms) - 1)
            for bottoms, row in zip((ground.bottoms for ground in self.source), rows_of, strict=True)
            for test in row
        ]
        columns = {
            "N": np.array([test.N for test in every]),
            **_columns([test.values for test in every], self.vocabulary),
        }
        return Tests(depths, np.array(layer, np.intp)[spread], {key: column[spread] for key, column in columns.items()})

    def take(self, rows: Rows) -> "Strata":
        slices, cavities = (
            self.slices and self.slices.take(rows),
            None if self.cavities is None else self.cavities[rows],
        )
        marks = {each: mask[rows] for each, mask in self.marks.items()}
        defaults = {key: column[rows] for key, column in self.defaults.items()}
        return Strata(
            self.layers.take(rows), slices, marks, cavities, self.vocabulary, self.cap, _Taken(self, rows), defaults
        )

    def under(self, cap: float) -> "Strata":
        if cap == self.cap:
            return self
        if cap not in self._under:
            source = self.source
            self._under[cap] = (
                source.strata.under(cap).take(source.rows)
                if isinstance(source, _Taken)
                else Strata.of(source, self.vocabulary, cap)
            )
        return self._under[cap]


@dataclass(frozen=True)
class _Taken:
    strata: Strata
    rows: Rows


def _spread(counts: list[int]) -> Indices:
    """For rows of these lengths laid end to end, a table of indices in which a shorter row repeats its last."""
    lengths = np.array(counts)[:, None]
    spread: Indices = np.cumsum(lengths, axis=0) - lengths + np.minimum(np.arange(max(counts)), lengths - 1)
    return spread


def _columns(items: Sequence[Mapping[str, Given]], vocabulary: Vocabulary) -> dict[str, Array]:
    columns, codes = {}, vocabulary.codes
    for key in sorted({key for values in items for key in values} & {OWN_SOIL, *vocabulary.inputs}):
        if key == OWN_SOIL or vocabulary.inputs[key].kind == "word":
            columns[key] = np.array([codes.get(str(values.get(key, "")), NO_WORD) for values in items], np.int16)
        else:
            columns[key] = np.array([values.get(key, np.nan) for values in items], float)
    return columns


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


def _cavities(grounds: Sequence[Ground], shape: tuple[int, ...]) -> Mask | None:
    found = np.zeros(shape, bool)
    for row, ground in enumerate(grounds):
        for index, layer in enumerate(ground.layers):
            if layer.name and has_cavity(layer.name):
                found[row, index] = True
    return found if found.any() else None


def _distinct(slices: list[tuple[float, int, float | None]]) -> list[tuple[float, int, float | None]]:
    """Without the slices of no thickness that repeated tests at one depth make."""
    return [each for each, above in zip(slices, [(0.0, 0, None), *slices], strict=False) if each[0] > above[0]]
