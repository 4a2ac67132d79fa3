"""Operators over depth. Layers are integrated exactly, from sums that are accumulated down each log once."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from kijun.base.notes import TOLERANCE
from kijun.base.text import Text
from kijun.evaluation.grid import Grid, Spot
from kijun.evaluation.strata import Array
from kijun.evaluation.value import FALSE, TRUE, WHERE, Marks, Value, add, flag, mark, marks_of

T = TypeVar("T")

BELOW_LOG = mark(
    "caution",
    "below_log",
    Text(
        "The calculation reaches below the log. The last layer, and its last N, are taken to go on.",
        "計算範囲が柱状図の下端を超えます。最下層とその最後の N 値が続くものとしました。",
    ),
)
_LEFT_OUT = mark(
    "info",
    "left_out_of_mean",
    Text(
        "A mean over depth leaves out {layers}, for want of a value there.",
        "{layers}は値がないため、深さ方向の平均から除きました。",
    ),
)
_EMPTY = mark(
    "not_applicable", "empty_range", Text("A range of depth has no thickness.", "深度の範囲に厚さがありません。")
)
_NO_RUN = mark(
    "not_applicable",
    "no_run",
    Text("The layer at that depth does not meet the condition.", "その深度の層は条件を満たしません。"),
)


def _memo(subject: Value, key: Any, make: Callable[[], T]) -> T:
    if key not in subject.memo:
        subject.memo[key] = make()
    found: T = subject.memo[key]
    return found


def _accumulated(grid: Grid, rate: Any) -> tuple[Array, Array]:
    """A rate per metre in each cut, and its integral down to each cut's top."""
    rates = np.ascontiguousarray(grid.spread(rate), float)
    total = np.zeros(grid.shape)
    np.cumsum(rates[:, :-1] * grid.thickness[:, :-1], axis=1, out=total[:, 1:])
    return rates.ravel(), total.ravel()


def _next_top(grid: Grid, mask: Any) -> Array:
    """For each cut, the top of the first cut at or below it where the mask holds."""
    tops = np.where(mask, grid.tops, np.inf)
    return np.ascontiguousarray(np.minimum.accumulate(tops[:, ::-1], axis=1)[:, ::-1])


class Point:
    """One depth in each design. With `traced`, marks keep the layer that they came from."""

    def __init__(self, grid: Grid, depth: Value, log_bottom: Any, traced: bool) -> None:
        self.grid, self.spot, self.traced = grid, grid.locate(depth), traced
        self.marks = dict(depth.marks)
        flag(self.marks, BELOW_LOG, self.spot.depth >= log_bottom - TOLERANCE)

    def _pick(self, data: Any) -> Array:
        return self.grid.spread(data).take(self.spot.index)

    def at(self, subject: Value) -> Value:
        marks = dict(self.marks)
        for each, mask in subject.marks.items():
            if self.traced:
                each = mark(each.level, each.code, each.message, self.grid.layer_of(self.spot.index[0]), each.fault)
            flag(marks, each, self._pick(mask))
        return Value(self._pick(subject.data), marks)

    def run_top(self, subject: Value) -> Value:
        grid = self.grid
        breaks = np.where(grid.spread(subject.holds), 0, grid.cuts.bottoms)
        end = self._pick(np.maximum.accumulate(breaks, axis=1))
        return self._run(subject, end, end - 2 * TOLERANCE, self.spot.depth + 2 * TOLERANCE)

    def run_bottom(self, subject: Value) -> Value:
        end = self._pick(np.minimum(_next_top(self.grid, ~subject.holds), self.grid.cuts.bottoms[:, -1:]))
        return self._run(subject, end, self.spot.depth, end + 2 * TOLERANCE)

    def _run(self, subject: Value, end: Array, top: Array, bottom: Array) -> Value:
        """A run depends on its own layers, and on the one that ends it."""
        marks = dict(self.marks)
        if subject.marks:
            add(
                marks,
                Window(self.grid, Value(top), Value(bottom + TOLERANCE), np.inf, self.traced).marks_within(subject),
            )
        flag(marks, _NO_RUN, ~self._pick(subject.data))
        return Value(end, marks)


class Window:
    """A range of depth in each design: empty if it is upside down, and clipped at the surface."""

    def __init__(self, grid: Grid, top: Value, bottom: Value, log_bottom: Any, traced: bool) -> None:
        self.grid, self.traced, self._ends = grid, traced, (top, bottom)
        self.upper = grid.locate(top)
        self.depth = np.atleast_1d(bottom.data)
        self.length = self.depth - np.maximum(self.upper.depth, 0)
        self.filled = self.length > TOLERANCE
        self.is_full = bool(self.filled.all())
        self.marks = marks_of(top, bottom)
        flag(self.marks, BELOW_LOG, self._if_filled(self.depth > log_bottom + TOLERANCE))

    @cached_property
    def lower(self) -> Spot:
        return self.grid.locate(self._ends[1])

    @cached_property
    def _reach(self) -> Array:
        return self.depth - TOLERANCE

    def _if_filled(self, data: Array) -> Array:
        return data if self.is_full else data & self.filled if data.dtype == bool else np.where(self.filled, data, 0)

    def overlaps(self) -> Array:
        return self.grid.overlaps(self.upper.depth, self.depth)

    def touches(self, subject: Value, mask: Any, key: Any) -> Any:
        if mask is TRUE or mask is FALSE:
            return self.filled & mask
        tops = _memo(subject, ("touches", self.grid, key), lambda: _next_top(self.grid, mask))
        return self._if_filled(tops.take(self.upper.index) < self._reach)

    def marks_within(self, subject: Value, marks: Marks | None = None) -> Marks:
        found: Marks = {}
        inside = self.overlaps()[0] > 0 if self.traced else None
        for each, mask in (subject.marks if marks is None else marks).items():
            if inside is None:
                flag(found, each, self.touches(subject, mask, each))
            else:
                layers = {self.grid.layer_of(int(cut)) for cut in np.flatnonzero(inside & mask)}
                found |= {
                    mark(each.level, each.code, each.message, layer, each.fault): TRUE for layer in sorted(layers)
                }
        return found

    def _sum(self, rates: Array, totals: Array) -> Array:
        upper, lower = self.upper, self.lower
        below = totals.take(lower.index) + rates.take(lower.index) * lower.offset
        return self._if_filled(below - (totals.take(upper.index) + rates.take(upper.index) * upper.offset))

    def _present_sum(self, subject: Value) -> Array:
        def prepare() -> tuple[Array, Array]:
            absent = subject.absent
            return _accumulated(self.grid, subject.data if absent is FALSE else np.where(absent, 0, subject.data))

        return self._sum(*_memo(subject, ("integral", self.grid), prepare))

    def integral(self, subject: Value) -> Value:
        return Value(self._present_sum(subject), add(dict(self.marks), self.marks_within(subject)))

    def anywhere(self, subject: Value) -> Value:
        found = self.touches(subject, subject.holds, "holds")
        kept, reasons = subject.without_gaps()
        marks = add(dict(self.marks), self.marks_within(subject, kept))
        add(marks, self.marks_within(subject, reasons), ~found)
        if self.traced:
            add(marks, self.marks_within(subject, {mark(WHERE, WHERE): subject.holds}))
        return Value(found, marks)

    def _leaving_out(self, subject: Value) -> tuple[Array, Marks]:
        """The thickness that has a value, and the marks of a result that ignores the rest."""
        kept, reasons = subject.without_gaps()
        marks = add(dict(self.marks), self.marks_within(subject, kept))
        if not self.is_full:
            flag(marks, _EMPTY, ~self.filled)
        if not reasons:
            return self.length, marks
        covered = self._sum(*_memo(subject, ("covered", self.grid), lambda: _accumulated(self.grid, ~subject.absent)))
        some = covered > TOLERANCE
        add(marks, self.marks_within(subject, {_LEFT_OUT: subject.absent}), some)
        if not some.all():
            add(marks, self.marks_within(subject, reasons), ~some)
        return covered, marks

    def mean(self, subject: Value) -> Value:
        covered, marks = self._leaving_out(subject)
        return Value(self._present_sum(subject) / covered, marks)

    def dominant(self, subject: Value) -> Value:
        word, _, marks = _memo(subject, ("dominant", self), lambda: self._thickest(subject))
        return Value(word, marks)

    def dominant_share(self, subject: Value) -> Value:
        _, thickness, marks = _memo(subject, ("dominant", self), lambda: self._thickest(subject))
        return Value(thickness / self.length, marks)

    def _thickest(self, subject: Value) -> tuple[Array, Array, Marks]:
        """Walks down from the top, so the upper word wins a tie, and drops a design once one word has half of it."""
        words, starts, totals = _memo(subject, ("words", self.grid), lambda: _by_word(self.grid, subject))
        upper, lower, above, below, half = np.broadcast_arrays(
            self.upper.index, self.lower.index, self.upper.offset, self.lower.offset, self.length / 2 - TOLERANCE / 2
        )

        def thickness(cut: Array, upper: Array, lower: Array, above: Array, below: Array) -> Array:
            start = starts.take(cut)
            ends = (starts.take(lower) == start) * below - (starts.take(upper) == start) * above
            found: Array = (totals.take(start + lower) - totals.take(start + upper) + ends) * (start > 0)
            return found

        winner, best = upper.copy(), thickness(upper, upper, lower, above, below)
        rows, step = np.flatnonzero((best < half) & (upper < lower)), 1
        while len(rows):
            first, last = upper.take(rows), lower.take(rows)
            found = thickness(first + step, first, last, above.take(rows), below.take(rows))
            better = np.flatnonzero(found > best.take(rows) + TOLERANCE)
            winner[rows[better]], best[rows[better]] = first[better] + step, found[better]
            rows, step = rows[(found < half.take(rows)) & (first + step < last)], step + 1
        return words.take(winner), best, self._leaving_out(subject)[1]


def _by_word(grid: Grid, subject: Value) -> tuple[Array, Array, Array]:
    """Each cut's word, and where that word's accumulated thickness starts in one flat array. Start 0 is no word."""
    words, present = np.ascontiguousarray(grid.spread(subject.data)), grid.spread(~subject.absent)
    starts, totals = np.zeros(words.size, np.intp), [np.zeros(words.size)]
    for word in np.flatnonzero(np.bincount(words[present])):
        mask = (words == word) & present
        starts += mask.ravel() * (len(totals) * words.size)
        totals.append(_accumulated(grid, mask)[1])
    return words.ravel(), starts, np.concatenate(totals)
