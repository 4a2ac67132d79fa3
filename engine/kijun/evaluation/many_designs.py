"""Many designs under one standard."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from kijun.arrays.types import FALSE, NOTHING, TRUE, Array, Mask, Rows
from kijun.arrays.value import Mark, Marks, mark_of, somewhere
from kijun.base.notes import SEVERITY, Note
from kijun.evaluation.batch import Batch, bare_key
from kijun.evaluation.by_case import goes_by_case, in_each_case, together
from kijun.evaluation.checks import NO_VERDICT, verdict_of
from kijun.evaluation.chunks import blocks_of
from kijun.evaluation.frame import Frame, Memo
from kijun.evaluation.judging import Judged, judge, judge_value
from kijun.evaluation.one_design import draft_notes
from kijun.evaluation.plan import ANY_DESIGN, plan_of
from kijun.evaluation.uses import evaluator_for
from kijun.formulas.types import Scope
from kijun.standard.standard import Standard

_LONG_RUN = 100


@dataclass(frozen=True)
class Outcomes:
    """`values` has NaN where a value is not given, 1 or 0 for a condition, and for a word its index in the standard's
    `words`. Lists are not included. `status` indexes `STATUSES`, and `verdict` `VERDICTS`.
    """

    values: dict[str, Array]
    status: Array
    verdict: Array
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
        return Outcomes(self.values, status, self.verdict, [*self._marks, (slice(None), slice(None), marks)])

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
    """`pins` gives each design its own value of a rule, a constant or a cell."""
    drafts = {mark_of(note): TRUE for note in draft_notes(standard)}
    values: dict[str, Array] = {}
    status, marks = np.empty(batch.size, np.uint8), []
    names, least = standard.single_outputs, np.uint8(max((SEVERITY[each.level] for each in drafts), default=0))
    verdict = np.empty(batch.size, np.int8) if standard.checks else np.broadcast_to(np.int8(NO_VERDICT), batch.size)
    batch = batch.under(standard.spt_cap)
    for block, chunks in blocks_of(
        batch, {known.key for known in standard.inputs}, _may_be_wide(standard, batch, pins)
    ):
        done = []
        for rows, part, shared in chunks:
            judged = _judged(standard, part, {name: pin[block][rows] for name, pin in pins.items()}, shared)
            status[block][rows] = np.maximum(judged.status, least) if least else judged.status
            if standard.checks:
                verdict[block][rows] = verdict_of(judged.checks.values())
            marks.append((block, rows, judged.marks | drafts))
            done.append((rows, part.size, judged.values))
        # A column at a time, so that it stays in cache while the groups are scattered into it.
        for name in names:
            pieces = [(rows, size, *found.get(name, (NOTHING["number"], FALSE))) for rows, size, found in done]
            if name not in values and any(somewhere(given) for *_, given in pieces):
                values[name] = np.empty(batch.size)
                values[name][: block.start] = np.nan
            for piece in pieces if name in values else ():
                _put(values[name][block], *piece)
    return Outcomes(
        {name: values.get(name, np.broadcast_to(np.nan, batch.size)) for name in names}, status, verdict, marks
    )


def values_of(standard: Standard, batch: Batch, name: str) -> Array:
    """As `evaluate_batch` gives one output, for a search that needs no notes."""
    values, batch = np.empty(batch.size), batch.under(standard.spt_cap)
    for block, chunks in blocks_of(batch, {known.key for known in standard.inputs}, _may_be_wide(standard, batch, {})):
        for rows, part, shared in chunks:
            found = _judged(standard, part, {}, shared, partial(judge_value, name=name)).values
            _put(values[block], rows, part.size, *found.get(name, (NOTHING["number"], FALSE)))
    return values


def worst_ratios(standard: Standard, batch: Batch) -> Array:
    """The greatest ratio of demand to limit among each design's checks. NaN where none is made."""
    ratios, batch = np.full(batch.size, np.nan), batch.under(standard.spt_cap)
    for block, chunks in blocks_of(batch, {known.key for known in standard.inputs}, _may_be_wide(standard, batch, {})):
        for rows, part, shared in chunks:
            for check in _judged(standard, part, {}, shared).checks.values():
                ratios[block][rows] = np.fmax(ratios[block][rows], np.where(check.made, check.ratio, np.nan))
    return ratios


def _judged(
    standard: Standard, part: Batch, pins: Mapping[str, Array], shared: Memo, how: Callable[[Frame], Judged] = judge
) -> Judged:
    """Load cases are always judged in full, since it takes their checks to tell which one governs."""
    if goes_by_case(standard, part):
        return together(in_each_case(standard, part, False, pins, shared))
    evaluator = evaluator_for(standard, part, pins=pins)
    evaluator.shared = shared
    return how(evaluator)


def _put(column: Array, rows: Rows, size: int, data: Array, given: Mask) -> None:
    column[rows] = data
    if given is not TRUE:
        gaps = np.flatnonzero(np.broadcast_to(~given, size))
        column[gaps + rows.start if isinstance(rows, slice) else rows.take(gaps)] = np.nan


def _may_be_wide(standard: Standard, batch: Batch, pins: Mapping[str, Array]) -> bool:
    """Whether some formula per layer differs from design to design, so that a chunk takes designs × layers."""
    stated = batch.with_defaults() if batch.strata.defaults else batch.columns
    columns = {bare_key(key): column for key, column in stated.items()}
    numbers = {name for name, column in columns.items() if column.ndim and column.dtype.kind != "i"}
    varying, plan = {*numbers, *(name.partition("[")[0] for name in pins), ANY_DESIGN}, plan_of(standard)
    wide = {name for node in plan.over_depth for name in varying & plan.needs(node)}
    if wide and wide <= numbers and any(rule.scope == Scope.DEPTH for rule in standard.rules.values()):
        # Long runs of designs, such as those with one log's water level, share their pieces.
        runs = sum(np.count_nonzero(np.diff(columns[name])) for name in wide)
        wide = set() if (runs + len(batch.strata)) * _LONG_RUN < batch.size else wide
    return bool(standard.uses or wide) or plan.goes_by_test
