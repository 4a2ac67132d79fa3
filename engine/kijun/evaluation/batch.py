"""Many designs as columns. A single design is a batch of one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from kijun.design.design import Design
from kijun.design.ground import Ground
from kijun.evaluation.strata import Array, Strata
from kijun.reading.vocabulary import vocabulary

NO_WORD = -1


def as_column(value: Any) -> Any:
    """A number or word, or a list of them with None for one not given, as the evaluator holds it."""
    codes = vocabulary().codes
    if isinstance(value, str):
        return np.int16(codes[value])
    if isinstance(value, list) and any(isinstance(each, str) for each in value):
        return np.array([codes.get(each, NO_WORD) for each in value], np.int16)
    return np.array(value, float)[()]


def is_given(column: Any) -> Any:
    return column != NO_WORD if column.dtype.kind == "i" else ~np.isnan(column)


def _some_of(column: Array, rows: Array | slice) -> Array:
    return column if not column.ndim else column[rows] if isinstance(rows, slice) else column.take(rows)


@dataclass(frozen=True, eq=False)
class Batch:
    """A column is a scalar where all designs share it. `ground` is each design's row of `strata`; None if there is one.

    `design` supplies what cannot vary within a batch: the rows of piles, the bars, and the site's borings.
    """

    size: int
    columns: Mapping[str, Any]
    strata: Strata
    ground: Array | None
    design: Design

    @classmethod
    def of(cls, design: Design) -> "Batch":
        return cls(
            1,
            {name: as_column(value) for name, value in design.inputs.items()},
            Strata.of([design.ground]),
            None,
            design,
        )

    @classmethod
    def stack(cls, designs: Sequence[Design]) -> "Batch":
        names = dict.fromkeys(name for design in designs for name in design.inputs)
        columns = {name: as_column([design.inputs.get(name) for design in designs]) for name in names}
        grounds = {id(design.ground): design.ground for design in designs}
        rows = {key: row for row, key in enumerate(grounds)}
        ground = np.array([rows[id(design.ground)] for design in designs])
        return cls(len(designs), columns, Strata.of(list(grounds.values())), ground, designs[0])

    def varied(self, size: int, columns: Mapping[str, Any]) -> "Batch":
        """With these columns as they stand. A study uses `studies.variation.vary`, which minds the inputs' ties."""
        return replace(self, size=size, columns={**self.columns, **columns})

    def design_at(self, row: int, grounds: Sequence[Ground] = ()) -> Design:
        """One row as a design. `grounds` are those of `strata`, where it is not the design's own."""
        words = list(vocabulary().codes)
        cells = {name: column[row] if column.ndim else column for name, column in self.columns.items()}
        inputs: dict[str, float | str] = {
            name: words[cell] if vocabulary().inputs[name].words else float(cell)
            for name, cell in cells.items()
            if is_given(cell)
        }
        ground = grounds[0 if self.ground is None else self.ground[row]] if grounds else self.design.ground
        return replace(self.design, inputs=inputs, ground=ground)

    def per_design(self, by_ground: Array) -> Any:
        return by_ground[0] if self.ground is None else by_ground.take(self.ground, axis=0)

    def by_design(self, cuts: Array) -> Array:
        """(grounds, cuts) as (designs, cuts). One row stands for all."""
        return cuts if self.ground is None or len(cuts) == 1 else cuts.take(self.ground, axis=0)

    def take(
        self, rows: Array | slice, size: int, fixed: Mapping[str, Any] = {}, keep_grounds: bool = False
    ) -> "Batch":
        """Some of the designs, and by default only the grounds that they need. `fixed` are columns with one value
        there.
        """
        columns = {
            name: fixed[name] if name in fixed else _some_of(column, rows) for name, column in self.columns.items()
        }
        if self.ground is None or len(self.strata) == 1:
            return Batch(size, columns, self.strata, None, self.design)
        strata, ground = self.strata, _some_of(self.ground, rows)
        if not keep_grounds:
            first, last = int(ground.min()), int(ground.max())
            whole = last - first < size
            strata, ground = (
                (strata.take(slice(first, last + 1)), ground - first)
                if whole
                else (strata.take(ground), np.arange(size))
            )
        return Batch(size, columns, strata, ground if len(strata) > 1 else None, self.design)
