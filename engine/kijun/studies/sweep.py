"""One design varied over a grid of inputs and coefficients."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from kijun.base import bounds
from kijun.base.errors import Place, error
from kijun.base.notes import STATUSES
from kijun.base.text import Text
from kijun.base.units import dimension_name
from kijun.design.design import Design
from kijun.design.ground import Ground
from kijun.design.layers import boring_at
from kijun.evaluation.batch import Batch, as_column
from kijun.evaluation.outcomes import listed_codes
from kijun.evaluation.strata import Strata
from kijun.language.library import Library
from kijun.language.standard import Standard
from kijun.reading.tree import Tree
from kijun.studies.axes import Axis
from kijun.studies.selection import names_of
from kijun.studies.stream import Chunk, Coded, Stream, column_name, in_parallel
from kijun.studies.variation import Variation, ties_at_stake, vary

ROWS_PER_JOB = 262_144


@dataclass(frozen=True)
class Variant:
    """A standard, with the value of each coefficient that is varied in it."""

    name: str
    standard: Standard
    coefficients: dict[str, float]


class Sweep:
    """Rows go by standard, then by design, with the last axis changing fastest."""

    def __init__(self, library: Library, design: Design, standards: Sequence[Standard], axes: Sequence[Axis]) -> None:
        self.design, self.all_axes = design, list(axes)
        self.axes = [axis for axis in axes if not axis.setting]
        self.shape = [len(axis.values) for axis in self.axes]
        self.count = math.prod(self.shape)
        own = [[axis for axis in axes if axis.setting and axis.setting.fits(standard)] for standard in standards]
        drafts = sum(math.prod(len(axis.values) for axis in each) for each in own if each)
        bounds.at_most(drafts, bounds.VARIANTS, Text("combinations of coefficients", "係数の組合せ"))
        self.total = self.count * (len(standards) + drafts)
        bounds.at_most(self.total, bounds.BATCH_ROWS, Text("rows", "行数"))
        self.grounds = self._grounds()
        self.base = replace(Batch.of(design), strata=Strata.of(self.grounds))
        at_stake = ties_at_stake(self.base, [axis.name for axis in self.axes])
        self.keeps_values = any(tie.dropped_to is None for _, tie in at_stake)
        self.variants = [
            variant
            for name, standard, varied in zip(names_of(standards, signed=False), standards, own, strict=True)
            for variant in _variants(library, name, standard, varied)
        ]

    def _grounds(self) -> list[Ground]:
        axes = [axis for axis in self.axes if axis.changes_ground]
        count = math.prod(len(axis.values) for axis in axes)
        bounds.at_most(count, bounds.GROUND_VARIANTS, Text("combinations of ground values", "地盤条件の組合せ"))
        bounds.at_most(count * len(self.design.ground.slices()), bounds.TABLE_CELLS, Text("layers in all", "層の総数"))
        if borings := next((axis for axis in axes if axis.layer is None), None):
            if len(axes) > 1:
                cause = Text(
                    "a layer cannot be varied together with the boring", "層の値とボーリングは同時に変えられません"
                )
                raise error(cause, Text("Sweep them one at a time.", "別々に実行してください。"))
            return [
                boring_at(Tree(name, Place("--vary")), self.design.folder, self.design.spt_cap)
                for name in borings.values
            ]
        return [
            self.design.ground.with_layers(
                (axis.layer or 0, {axis.name: value}) for axis, value in zip(axes, values, strict=True)
            )
            for values in product(*(axis.values for axis in axes))
        ]

    def stream(self) -> Stream:
        columns: dict[str, type] = {"design": int}
        columns |= {column_name(axis.label, axis.unit): str if axis.is_text else float for axis in self.all_axes}
        columns |= dict.fromkeys(("standard", "version", "status"), str)
        columns |= {heading: float for variant in self.variants for heading in _headings(variant.standard).values()}
        jobs = ((variant, start) for variant in self.variants for start in range(0, self.count, ROWS_PER_JOB))
        words = [*columns, *(word for axis in self.axes if axis.is_text for word in axis.values)]
        words += [name for variant in self.variants for name in variant.standard.limits]
        columns |= dict.fromkeys(("notes", "study_cautions") if self.keeps_values else ("notes",), str)
        return Stream(columns, self.total, in_parallel(self._chunk, jobs), "".join(words).isascii())

    def designs(self, start: int, stop: int) -> tuple[Variation, Chunk]:
        """Some of the designs, and the columns that say which they are."""
        rows = np.arange(start, stop)
        chunk: Chunk = {"design": rows + 1}
        columns, ground = {}, None
        for axis, index in zip(self.axes, np.unravel_index(rows, self.shape) if self.axes else (), strict=True):
            values = Coded(index, axis.values) if axis.is_text else axis.values.take(index)
            chunk[column_name(axis.label, axis.unit)] = values
            if axis.changes_ground:
                ground = index if ground is None else ground * len(axis.values) + index
            else:
                columns[axis.name] = as_column(axis.values).take(index) if axis.is_text else values
        return vary(replace(self.base, ground=ground), len(rows), columns), chunk

    def _chunk(self, job: tuple[Variant, int]) -> tuple[Chunk, int]:
        variant, start = job
        designs, chunk = self.designs(start, min(start + ROWS_PER_JOB, self.count))
        outcomes, size = designs.outcomes(variant.standard), designs.batch.size
        if self.keeps_values:
            kept = [(note.code, rows) for note, rows in designs.kept(variant.standard).items()]
            chunk["study_cautions"] = Coded(*listed_codes(kept, size))
        chunk |= {heading: np.full(size, value) for heading, value in variant.coefficients.items()}
        chunk |= {"standard": Coded.of(variant.name, size), "version": Coded.of(variant.standard.header.version, size)}
        chunk |= {heading: outcomes.values[name] for name, heading in _headings(variant.standard).items()}
        return chunk | {"status": Coded(outcomes.status, list(STATUSES)), "notes": Coded(*outcomes.note_codes())}, size


def _headings(standard: Standard) -> dict[str, str]:
    rules = (standard.rules[name] for name in standard.single_outputs)
    return {rule.name: column_name(rule.name, dimension_name(rule.unit.dimension)) for rule in rules}


def _variants(library: Library, name: str, standard: Standard, axes: list[Axis]) -> Iterator[Variant]:
    yield Variant(name, standard, {})
    for indices in product(*(range(len(axis.values)) for axis in axes)) if axes else ():
        chosen = list(zip(axes, indices, strict=True))
        draft = library.with_settings(standard, [axis.setting_at(index) for axis, index in chosen])
        yield Variant(
            f"{name}-set", draft, {column_name(axis.label, axis.unit): axis.values[index] for axis, index in chosen}
        )
