"""Many designs under one standard."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kijun.base.notes import SEVERITY
from kijun.evaluation.batch import Batch
from kijun.evaluation.result import draft_notes
from kijun.evaluation.strata import Array
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.value import TRUE, Marks, mark_of
from kijun.evaluation.verdict import judge
from kijun.language.standard import Standard
from kijun.reading.vocabulary import vocabulary

# Rows evaluated at a time: enough to hide Python's cost, and few enough for the arrays to stay in cache.
CHUNK = 32_768
_CUTS_AT_A_TIME = 1_000_000

Rows = Array | slice


@dataclass(frozen=True)
class Outcomes:
    """`values` has NaN where a value is not given; `status` indexes `STATUSES`. Values per layer are not included."""

    values: dict[str, Array]
    status: Array
    _marks: list[tuple[Rows, Marks]]

    @cached_property
    def notes(self) -> dict[tuple[str, str], Array]:
        """A mask for each (level, code)."""
        found: dict[tuple[str, str], Array] = {}
        for rows, marks in self._marks:
            for each, mask in marks.items():
                key = (each.level, each.code)
                if key not in found:
                    found[key] = np.zeros(len(self.status), bool)
                found[key][rows] |= mask
        return dict(sorted(found.items(), key=lambda item: (-SEVERITY[item[0][0]], item[0][1])))

    def note_codes(self) -> tuple[Array, list[str]]:
        """Each row's notes, as an index into a list of space-separated codes."""
        index, texts = np.zeros(len(self.status), np.intp), [""]
        for (_, code), mask in self.notes.items():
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
    values = {name: np.empty(batch.size) for name in standard.outputs if not standard.rules[name].per_layer}
    status, marks = np.empty(batch.size, np.uint8), []
    drafts = {mark_of(note): TRUE for note in draft_notes(standard)}
    for rows, part in _parts(batch):
        verdict = judge(evaluator_for(standard, part, pins={name: pin[rows] for name, pin in pins.items()}))
        verdict.marks.update(drafts)
        for name, column in values.items():
            data, given = verdict.values.get(name, (np.nan, TRUE))
            column[rows] = data if given.all() else np.where(given, data, np.nan) if given.any() else np.nan
        status[rows] = verdict.status
        marks.append((rows, verdict.marks))
    return Outcomes(values, status, marks)


def _parts(batch: Batch) -> Iterator[tuple[Rows, Batch]]:
    """Chunks in which each word input has one value, so that a table's row and a rule's case are chosen once."""
    cuts = (batch.strata.slices or batch.strata.layers).tops.shape[1]
    step = min(CHUNK, max(_CUTS_AT_A_TIME // cuts, 1)) if cuts > 128 or len(batch.strata) > CHUNK else CHUNK
    groups: list[tuple[Array | None, dict[str, Any]]] = [(None, {})]
    for name, column in batch.columns.items():
        if vocabulary().inputs[name].words and column.ndim:
            groups = [
                (found if rows is None else rows[found], fixed | {name: np.int16(code)})
                for rows, fixed in groups
                for words in [column if rows is None else column[rows]]
                for code in range(int(words.min()), int(words.max()) + 1)
                if len(found := np.flatnonzero(words == code))
            ]
    for rows, fixed in groups:
        count = batch.size if rows is None or len(groups) == 1 else len(rows)
        for start in range(0, count, step):
            chunk = slice(start, start + step) if rows is None or len(groups) == 1 else rows[start : start + step]
            yield chunk, batch.take(chunk, min(step, count - start), fixed)
