"""Many designs as columns. A single design is a batch of one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from kijun.design.design import Design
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
        return replace(self, size=size, columns={**self.columns, **columns})

    def per_design(self, by_ground: Array) -> Any:
        return by_ground[0] if self.ground is None else by_ground.take(self.ground, axis=0)

    def take(self, rows: Array | slice, size: int, fixed: Mapping[str, Any] | None = None) -> "Batch":
        """Some of the designs, with only the grounds that they need. `fixed` are columns known to be one value there."""
        fixed = fixed or {}
        columns = {name: fixed[name] if name in fixed else c[rows] if c.ndim else c for name, c in self.columns.items()}
        if self.ground is None or len(self.strata) == 1:
            return Batch(size, columns, self.strata, None, self.design)
        ground = self.ground[rows]
        first, last = int(ground.min()), int(ground.max())
        if last - first < size:
            strata, ground = self.strata.take(slice(first, last + 1)), ground - first if first else ground
        else:
            strata, ground = self.strata.take(ground), np.arange(size)
        return Batch(size, columns, strata, ground if len(strata) > 1 else None, self.design)
