"""One design varied over a grid of inputs and coefficients."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from kijun.arrays.types import Array
from kijun.base import bounds
from kijun.base.errors import Place, error
from kijun.base.notes import STATUSES
from kijun.base.text import Keyed, Text, as_text
from kijun.base.units import dimension_name
from kijun.design.design import Design
from kijun.design.ground import Ground
from kijun.design.layers import GroundReader, classed
from kijun.evaluation.batch import Batch, as_column
from kijun.evaluation.checks import VERDICTS
from kijun.evaluation.many_designs import listed_codes
from kijun.evaluation.strata import Strata
from kijun.library.library import Library
from kijun.reading.tree import Tree
from kijun.standard.entries import Rule
from kijun.standard.standard import Standard
from kijun.studies.axes import Axis
from kijun.studies.parallel import in_parallel
from kijun.studies.selection import names_of
from kijun.studies.stream import Chunk, Coded, Stream, column_name
from kijun.studies.variation import Variation, ties_at_stake, vary

ROWS_PER_JOB = 262_144
_FIXED = ("design", "standard", "version", "status", "notes", "study_cautions")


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
        self.shape = [len(axis) for axis in self.axes]
        self.count = math.prod(self.shape)
        own = [[axis for axis in axes if axis.setting and axis.setting.fits(standard)] for standard in standards]
        drafts = sum(math.prod(len(axis) for axis in each) for each in own if each)
        bounds.at_most(drafts, bounds.VARIANTS, Text("combinations of coefficients", "係数の組合せ"))
        self.total = self.count * (len(standards) + drafts)
        bounds.at_most(self.total, bounds.BATCH_ROWS, Text("rows", "行数"))
        self.grounds = self._grounds()
        self.base = replace(Batch.of(design), strata=Strata.of(self.grounds, design.vocabulary))
        at_stake = ties_at_stake(self.base, [axis.key for axis in self.axes])
        self.keeps_values = any(tie.dropped_to is None for _, tie in at_stake)
        self.has_checks = any(standard.checks for standard in standards)
        self.variants = [
            variant
            for name, standard, varied in zip(names_of(standards, signed=False), standards, own, strict=True)
            for variant in _variants(library, name, standard, varied)
        ]

    def _grounds(self) -> list[Ground]:
        axes = [axis for axis in self.axes if axis.changes_ground]
        ground, vocabulary = self.design.ground, self.design.vocabulary
        count = math.prod(len(axis) for axis in axes)
        bounds.at_most(count, bounds.GROUND_VARIANTS, Text("combinations of ground values", "地盤条件の組合せ"))
        bounds.at_most(count * len(ground.slices()), bounds.TABLE_CELLS, Text("layers in all", "層の総数"))
        if borings := next((axis for axis in axes if axis.layer is None), None):
            if len(axes) > 1:
                cause = Text(
                    "a layer cannot be varied together with the boring", "層の値とボーリングは同時に変えられません"
                )
                raise error(cause, Text("Sweep them one at a time.", "別々に実行してください。"))
            reader = GroundReader(self.design.folder, vocabulary, self.design.spt_cap)
            return [reader.boring(Tree(name, Place("--vary"))) for name in borings.words]
        return [
            ground.with_layers(
                (axis.layer or 0, classed({axis.key: item}, ground.layers[axis.layer or 0].name, vocabulary))
                for axis, item in zip(axes, items, strict=True)
            )
            for items in product(*(axis.items for axis in axes))
        ]

    def stream(self) -> Stream:
        columns: dict[str, type] = {"design": int}
        columns |= {column_name(axis.label, axis.unit): str if axis.words else float for axis in self.all_axes}
        columns |= dict.fromkeys(("standard", "version", "status"), str)
        columns |= {"verdict": str} if self.has_checks else {}
        outputs = [item for variant in self.variants for item in self._headings(variant.standard).items()]
        columns |= {heading: float if rule.gives == "number" else str for heading, rule in outputs}
        jobs = ((variant, start) for variant in self.variants for start in range(0, self.count, ROWS_PER_JOB))
        words = [*columns, *(word for axis in self.axes for word in axis.words)]
        words += [
            name
            for each in self.variants
            for name in (*each.standard.limits, *each.standard.entries, *each.standard.words)
        ]
        columns |= dict.fromkeys(("notes", "study_cautions") if self.keeps_values else ("notes",), str)
        return Stream(columns, self.total, in_parallel(self._chunk, jobs), "".join(words).isascii())

    def designs(self, start: int, stop: int) -> tuple[Variation, Chunk]:
        """Some of the designs, and the columns that say which they are."""
        rows = np.arange(start, stop)
        chunk: Chunk = {"design": rows + 1}
        columns, ground = {}, None
        for axis, index in zip(self.axes, np.unravel_index(rows, self.shape) if self.axes else (), strict=True):
            values = Coded(index, list(axis.words)) if axis.words else axis.numbers.take(index)
            chunk[column_name(axis.label, axis.unit)] = values
            if axis.changes_ground:
                ground = index if ground is None else ground * len(axis) + index
            else:
                columns[axis.key] = self._column(axis).take(index) if isinstance(values, Coded) else values
        return vary(replace(self.base, ground=ground), len(rows), columns), chunk

    def _column(self, axis: Axis) -> Array:
        return as_column([item for item in axis.items if isinstance(item, str | bool)], self.design.vocabulary)

    def _headings(self, standard: Standard) -> dict[str, Rule]:
        """An output's column is named after it, with a suffix if that would be the name of a different column."""
        taken = {
            *_FIXED,
            *(["verdict"] * self.has_checks),
            *(column_name(each.label, each.unit) for each in self.all_axes),
        }
        numbers = {
            name for each in self.variants for name, rule in each.standard.rules.items() if rule.gives == "number"
        }
        headings = {}
        for rule in (standard.rules[name] for name in standard.single_outputs):
            heading = column_name(rule.name, dimension_name(rule.unit.dimension))
            is_taken = heading in taken or (rule.gives != "number" and rule.name in numbers)
            headings[f"{heading} ({rule.gives})" if is_taken else heading] = rule
        return headings

    def _chunk(self, job: tuple[Variant, int]) -> tuple[Chunk, int]:
        variant, start = job
        designs, chunk = self.designs(start, min(start + ROWS_PER_JOB, self.count))
        outcomes, size = designs.outcomes(variant.standard), designs.batch.size
        if self.keeps_values:
            kept = [(note.code, rows) for note, rows in designs.kept(variant.standard).items()]
            chunk["study_cautions"] = Coded(*listed_codes(kept, size))
        chunk |= {heading: np.full(size, value) for heading, value in variant.coefficients.items()}
        chunk |= {"standard": Coded.of(variant.name, size), "version": Coded.of(variant.standard.header.version, size)}
        for heading, rule in self._headings(variant.standard).items():
            chunk[heading] = output_column(variant.standard, rule, outcomes.values[rule.name])
        chunk |= {"verdict": Coded(outcomes.verdict, list(VERDICTS))} if variant.standard.checks else {}
        return chunk | {"status": Coded(outcomes.status, list(STATUSES)), "notes": Coded(*outcomes.note_codes())}, size


def output_column(standard: Standard, rule: Rule, values: Array) -> Array | Coded:
    if rule.gives == "number":
        return values
    return Coded(
        np.nan_to_num(values, nan=-1).astype(np.int16), standard.words if rule.gives == "word" else ["false", "true"]
    )


def _variants(library: Library, name: str, standard: Standard, axes: list[Axis]) -> Iterator[Variant]:
    yield Variant(name, standard, {})
    for indices in product(*(range(len(axis)) for axis in axes)) if axes else ():
        chosen = list(zip(axes, indices, strict=True))
        draft = library.with_settings(standard, [axis.setting_at(index) for axis, index in chosen])
        yield Variant(
            Keyed(f"{name}-set", as_text(name) + " 試案"),
            draft,
            {column_name(axis.label, axis.unit): axis.numbers[index] for axis, index in chosen},
        )
