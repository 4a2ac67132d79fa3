"""Many designs as columns. A single design is a batch of one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from kijun.arrays.types import NO_WORD, NOTHING, Array, Indices, Mask, Rows, code, constant
from kijun.arrays.value import choose, somewhere
from kijun.design.blows import DEFAULT_CAP
from kijun.design.design import Design
from kijun.design.foundation import ONLY_CONDITION, LoadCase
from kijun.design.ground import Ground
from kijun.evaluation.strata import Strata
from kijun.vocabulary.terms import CASE_CONDITION, Given, Vocabulary

T = TypeVar("T")
_IN_CASE = " in case "


def as_column(value: Given | Sequence[Given | None], vocabulary: Vocabulary) -> Array:
    """A value, or a list of them with None for one not given, as the evaluator holds it. A truth is 1 or 0."""
    if isinstance(value, str):
        return code(vocabulary.codes[value])
    if not isinstance(value, Sequence):
        return constant(value)
    if any(isinstance(each, str) for each in value):
        return np.array([vocabulary.codes[each] if isinstance(each, str) else NO_WORD for each in value], np.int16)
    return np.array(value, float)


def of_case(key: str, index: int) -> str:
    return f"{key}{_IN_CASE}{index}"


def bare_key(key: str) -> str:
    return key.partition(_IN_CASE)[0]


def _in_case(by_key: Mapping[str, T], index: int) -> dict[str, T]:
    return {bare_key(key): value for key, value in by_key.items() if key == of_case(bare_key(key), index)}


def is_given(column: Array) -> Mask:
    given: Mask = column != NO_WORD if column.dtype.kind == "i" else ~np.isnan(column)
    return given


def _some_of(column: Array, rows: Rows) -> Array:
    return column if not column.ndim else column[rows] if isinstance(rows, slice) else column.take(rows)


@dataclass(frozen=True, eq=False)
class Batch:
    """A column is a scalar where all designs share it. `ground` is each design's row of `strata`; None if there is one.

    `design` supplies what cannot vary within a batch: the vocabulary, the plan of piles, the bars and the borings.
    Within a load `case`, the columns have its values. A column whose key is `of_case` replaces the design's own there.
    """

    size: int
    columns: Mapping[str, Array]
    strata: Strata
    ground: Indices | None
    design: Design
    case: LoadCase | None = None

    @classmethod
    def of(cls, design: Design) -> "Batch":
        columns = {key: as_column(value, design.vocabulary) for key, value in design.inputs.items()}
        return cls(1, columns, Strata.of([design.ground], design.vocabulary), None, design)

    @classmethod
    def stack(cls, designs: Sequence[Design]) -> "Batch":
        """They were all read under one vocabulary."""
        keys, vocabulary = dict.fromkeys(key for design in designs for key in design.inputs), designs[0].vocabulary
        columns = {key: as_column([design.inputs.get(key) for design in designs], vocabulary) for key in keys}
        grounds = {id(design.ground): design.ground for design in designs}
        rows = {key: row for row, key in enumerate(grounds)}
        ground = np.array([rows[id(design.ground)] for design in designs])
        return cls(len(designs), columns, Strata.of(list(grounds.values()), vocabulary), ground, designs[0])

    def varied(self, size: int, columns: Mapping[str, Array]) -> "Batch":
        """With these columns as they stand. A study uses `studies.variation.vary`, which minds the inputs' ties."""
        return replace(self, size=size, columns={**self.columns, **columns})

    def in_case(self, index: int) -> "Batch":
        case, vocabulary = self.design.cases[index], self.design.vocabulary
        own = {key: as_column(value, vocabulary) for key, value in case.values.items()}
        shared = {key: column for key, column in self.columns.items() if key == bare_key(key)}
        return replace(self, columns=shared | own | _in_case(self.columns, index), case=case)

    def on(self, ground: Ground) -> "Batch":
        """The same designs, all on one other ground."""
        strata = Strata.of([ground], self.design.vocabulary)
        return Batch(self.size, self.columns, strata, None, replace(self.design, ground=ground), self.case)

    def under(self, spt_cap: float | None) -> "Batch":
        """With a standard's cap on converted N, in the grounds that leave it open."""
        cap = spt_cap or DEFAULT_CAP
        strata, ground = self.strata.under(cap), self.design.ground.under(cap)
        if strata is self.strata and ground is self.design.ground:
            return self
        return replace(self, strata=strata, design=replace(self.design, ground=ground))

    def design_at(self, row: int, grounds: Sequence[Ground] = ()) -> Design:
        """One row as a design. `grounds` are those of `strata`, where it is not the design's own."""
        vocabulary, inputs = self.design.vocabulary, dict[str, Given]()
        for key, column in self.columns.items():
            if is_given(cell := column[row] if column.ndim else column):
                kind = vocabulary.inputs[bare_key(key)].kind
                inputs[key] = (
                    list(vocabulary.codes)[cell] if kind == "word" else float(cell) if kind == "number" else bool(cell)
                )
        ground = grounds[0 if self.ground is None else self.ground[row]] if grounds else self.design.ground
        cases = tuple(
            replace(case, values={**case.values, **_in_case(inputs, n)}) for n, case in enumerate(self.design.cases)
        )
        inputs = {key: value for key, value in inputs.items() if key == bare_key(key)}
        return replace(self.design, inputs=inputs, ground=ground, cases=cases)

    @cached_property
    def has_a_ground_each(self) -> bool:
        """And in the same order."""
        return self.size == len(self.strata) and (
            self.ground is None or bool((self.ground == np.arange(self.size)).all())
        )

    def with_defaults(self) -> dict[str, Array]:
        """The columns, with each design's log filling in what it leaves out."""
        columns = {"log_bottom": self.per_design(self.strata.log_bottom), **self.columns}
        if not self.design.cases:
            columns.setdefault(CASE_CONDITION, code(self.design.vocabulary.codes[ONLY_CONDITION]))
        for key, by_ground in self.strata.defaults.items():
            stated = columns.get(key, NOTHING["number"])
            columns[key] = (
                choose(lacking, self.per_design(by_ground), stated)
                if somewhere(lacking := np.isnan(stated))
                else stated
            )
        return columns

    def per_design(self, by_ground: Array) -> Array:
        found: Array = by_ground[0] if self.ground is None else by_ground.take(self.ground, axis=0)
        return found

    def by_design(self, cuts: Array) -> Array:
        """(grounds, cuts) as (designs, cuts). One row stands for all."""
        return (
            cuts if self.ground is None or len(cuts) == 1 or self.has_a_ground_each else cuts.take(self.ground, axis=0)
        )

    def take(self, rows: Rows, size: int, fixed: Mapping[str, Array] = {}, keep_grounds: bool = False) -> "Batch":
        """Some of the designs, and by default only the grounds that they need. `fixed` are columns with one value
        there.
        """
        columns = {
            name: fixed[name] if name in fixed else _some_of(column, rows) for name, column in self.columns.items()
        }
        if self.ground is None or len(self.strata) == 1:
            return Batch(size, columns, self.strata, None, self.design, self.case)
        strata, ground = self.strata, _some_of(self.ground, rows)
        if not keep_grounds:
            first, last = int(ground.min()), int(ground.max())
            whole = last - first < size
            strata, ground = (
                (strata.take(slice(first, last + 1)), ground - first)
                if whole
                else (strata.take(ground), np.arange(size))
            )
        return Batch(size, columns, strata, ground if len(strata) > 1 else None, self.design, self.case)
