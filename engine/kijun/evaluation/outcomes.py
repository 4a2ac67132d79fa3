"""Many designs under one standard."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kijun.base.notes import SEVERITY, Note
from kijun.evaluation.batch import Batch
from kijun.evaluation.chunks import Rows, blocks_of
from kijun.evaluation.plan import ANY_DESIGN, plan_of
from kijun.evaluation.result import draft_notes
from kijun.evaluation.strata import Array
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.value import FALSE, TRUE, Mark, Marks, mark_of, somewhere
from kijun.evaluation.verdict import judge
from kijun.language.standard import Standard
from kijun.reading.vocabulary import vocabulary


@dataclass(frozen=True)
class Outcomes:
    """`values` has NaN where a value is not given; `status` indexes `STATUSES`. Values per layer are not included."""

    values: dict[str, Array]
    status: Array
    _marks: list[tuple[slice, Rows, Marks]]

    @cached_property
    def notes(self) -> dict[tuple[str, str], Array]:
        """A mask for each (level, code)."""
        found: dict[tuple[str, str], Array] = {}
        for block, rows, marks in self._marks:
            for each, mask in marks.items():
                key = (each.level, each.code)
                if key not in found:
                    found[key] = np.zeros(len(self.status), bool)
                found[key][block][rows] |= mask
        return dict(sorted(found.items(), key=lambda item: (-SEVERITY[item[0][0]], item[0][1])))

    def marked(self, each: Mark) -> Array:
        """A mask for one mark, where its code alone would not tell it from others."""
        found = np.zeros(len(self.status), bool)
        for block, rows, marks in self._marks:
            found[block][rows] |= marks.get(each, FALSE)
        return found

    def with_notes(self, notes: Mapping[Note, Array]) -> "Outcomes":
        status = self.status
        for note, mask in notes.items():
            status = np.maximum(status, mask * np.uint8(SEVERITY[note.level]))
        marks = {mark_of(note): mask for note, mask in notes.items()}
        return Outcomes(self.values, status, [*self._marks, (slice(None), slice(None), marks)])

    def note_codes(self) -> tuple[Array, list[str]]:
        return listed_codes([(code, mask) for (_, code), mask in self.notes.items()], len(self.status))


def listed_codes(masks: Iterable[tuple[str, Array]], size: int) -> tuple[Array, list[str]]:
    """Each row's notes, as an index into a list of space-separated codes."""
    index, texts = np.zeros(size, np.intp), [""]
    for code, mask in masks:
        pairs = index * 2 + mask
        present = np.flatnonzero(np.bincount(pairs))
        renumbered = np.zeros(2 * len(texts), np.intp)
        renumbered[present] = np.arange(len(present))
        index, texts = (
            renumbered[pairs],
            [f"{texts[p // 2]} {code}".strip() if p % 2 else texts[p // 2] for p in present],
        )
    return index, texts


def evaluate_batch(standard: Standard, batch: Batch, pins: Mapping[str, Array] = {}) -> Outcomes:
    """`pins` gives each design its own value of a rule or constant."""
    drafts = {mark_of(note): TRUE for note in draft_notes(standard)}
    values: dict[str, Array] = {}
    status, marks = np.empty(batch.size, np.uint8), []
    names = standard.single_outputs
    for block, chunks in blocks_of(batch, _may_be_wide(standard, batch, pins)):
        done = []
        for rows, part, shared in chunks:
            evaluator = evaluator_for(standard, part, pins={name: pin[block][rows] for name, pin in pins.items()})
            evaluator.shared = shared
            verdict = judge(evaluator)
            status[block][rows] = verdict.status
            marks.append((block, rows, verdict.marks | drafts))
            done.append((rows, part.size, verdict.values))
        # A column at a time, so that it stays in cache while the groups are scattered into it.
        for name in names:
            pieces = [(rows, size, *found.get(name, (np.nan, FALSE))) for rows, size, found in done]
            if name not in values and any(somewhere(given) for *_, given in pieces):
                values[name] = np.empty(batch.size)
                values[name][: block.start] = np.nan
            for piece in pieces if name in values else ():
                _put(values[name][block], *piece)
    return Outcomes({name: values.get(name, np.broadcast_to(np.nan, batch.size)) for name in names}, status, marks)


def _put(column: Array, rows: Rows, size: int, data: Any, given: Any) -> None:
    column[rows] = data
    if given is not TRUE:
        gaps = np.flatnonzero(np.broadcast_to(~given, size))
        column[gaps + rows.start if isinstance(rows, slice) else rows.take(gaps)] = np.nan


def _may_be_wide(standard: Standard, batch: Batch, pins: Mapping[str, Array]) -> bool:
    """Whether some formula per layer differs from design to design, so that a chunk takes designs × layers."""
    numbers = {name for name, column in batch.columns.items() if column.ndim and not vocabulary().inputs[name].words}
    varying, plan = {*numbers, *pins, ANY_DESIGN}, plan_of(standard)
    return bool(standard.uses) or any(not varying.isdisjoint(plan.needs(node)) for node in plan.over_depth)
