"""Operators over depth. Layers are integrated exactly, from sums that are accumulated down each log once."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from kijun.base.notes import TOLERANCE
from kijun.base.text import Text
from kijun.evaluation.dominance import WordColumn
from kijun.evaluation.grid import Grid, Spot
from kijun.evaluation.strata import Array
from kijun.evaluation.value import FALSE, TRUE, WHERE, Marks, Value, add, both, flag, mark, marks_of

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
_MOSTLY_LEFT_OUT = mark(
    "caution",
    "thin_mean",
    Text(
        "A mean over depth, or the choice of what is thickest, rests on less than half of its range: "
        "there is no value in {layers}.",
        "{layers}に値がないため、深さ方向の平均（または最も厚いものの判定）は範囲の半分未満の値によっています。",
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


class Point:
    """One depth in each design. With `traced`, marks keep the layer that they came from."""

    def __init__(self, grid: Grid, depth: Value, log_bottom: Any, traced: bool) -> None:
        self.grid, self.spot, self.traced = grid, grid.locate(depth), traced
        self.ends, self.marks = depth, dict(depth.marks)
        flag(self.marks, BELOW_LOG, self.spot.depth >= log_bottom - TOLERANCE)

    def _pick(self, data: Any) -> Array:
        return (data if data.shape == self.grid.shape else self.grid.spread(data)).take(self.spot.index)

    def at(self, subject: Value) -> Value:
        marks = dict(self.marks)
        for each, mask in subject.marks.items():
            if self.traced:
                each = each.in_layer(self.grid.layer_of(int(self.spot.index[0])))
            flag(marks, each, self._pick(mask))
        return Value(self._pick(subject.data), marks)

    def run_top(self, subject: Value) -> Value:
        def tops() -> Array:
            return np.maximum.accumulate(np.where(self.grid.spread(subject.holds), 0, self.grid.cuts.bottoms), axis=1)

        return self._run(subject, _memo(subject, ("run_top", self.grid.cuts), tops).take(self.spot.index))

    def run_bottom(self, subject: Value) -> Value:
        def bottoms() -> Array:
            return np.minimum(self.grid.next_top(~subject.holds), self.grid.cuts.bottoms[:, -1:])

        ends = _memo(subject, ("run_bottom", self.grid.cuts), bottoms)
        return self._run(subject, ends.take(self.spot.index), downward=True)

    def _run(self, subject: Value, end: Array, downward: bool = False) -> Value:
        """A run depends on its own layers, and on the one that ends it."""
        marks, depth, past = dict(self.marks), self.spot.depth, 3 * TOLERANCE
        if subject.marks:
            top, bottom = (depth, np.maximum(end, depth)) if downward else (np.minimum(end - past, depth), depth)
            add(marks, Window(self.grid, Value(top), Value(bottom + past), np.inf, self.traced).marks_within(subject))
        flag(marks, _NO_RUN, ~self._pick(subject.data))
        return Value(end, marks)


class Window:
    """A range of depth in each design: empty if it is upside down, and clipped at the surface."""

    def __init__(self, grid: Grid, top: Value, bottom: Value, log_bottom: Any, traced: bool) -> None:
        self.grid, self.traced, self._bottom = grid, traced, bottom
        self.upper = grid.locate(top)
        self.depth = np.atleast_1d(bottom.data)
        self.length = self.depth - (
            self.upper.depth if self.upper.depth.min() >= 0 else np.maximum(self.upper.depth, 0)
        )
        self.filled = self.length > TOLERANCE
        self.is_full = bool(self.filled.all())
        self.ends = Value(None, marks_of(top, bottom))
        self.marks = dict(self.ends.marks)
        self._winners: dict[Value, tuple[Array, Array, Marks]] = {}
        flag(self.marks, BELOW_LOG, self._if_filled(self.depth > log_bottom + TOLERANCE))

    @cached_property
    def lower(self) -> Spot:
        return self.grid.locate(self._bottom)

    @cached_property
    def _reach(self) -> Any:
        return self.depth - TOLERANCE

    def _if_filled(self, data: Array) -> Array:
        return data if self.is_full else data * self.filled + 0.0 if data.dtype != bool else data & self.filled

    def overlaps(self) -> Array:
        return self.grid.overlaps(self.upper.depth, self.depth)

    def touches(self, subject: Value, mask: Any, key: Any) -> Any:
        if mask is TRUE or mask is FALSE:
            return both(self.filled, mask)
        tops = _memo(subject, ("touches", self.grid.cuts, key), lambda: self.grid.next_top(mask))
        return self._if_filled(tops.take(self.upper.index) < self._reach)

    def marks_within(self, subject: Value, marks: Marks | None = None) -> Marks:
        found: Marks = {}
        inside = self.overlaps()[0] > 0 if self.traced else None
        for each, mask in (subject.marks if marks is None else marks).items():
            if inside is None:
                flag(found, each, self.touches(subject, mask, each))
            else:
                layers = {self.grid.layer_of(int(cut)) for cut in np.flatnonzero(inside & mask)}
                found |= {each.in_layer(layer): TRUE for layer in sorted(layers)}
        return found

    def _sum(self, rates: Array, totals: Array) -> Array:
        upper, lower = self.upper, self.lower
        if (above := upper.sums.get(id(totals))) is None:
            above = upper.sums[id(totals)] = (totals.take(upper.index) + rates.take(upper.index) * upper.offset, totals)
        return self._if_filled(totals.take(lower.index) + rates.take(lower.index) * lower.offset - above[0])

    def _present_sum(self, subject: Value) -> Array:
        def prepare() -> tuple[Array, Array]:
            absent = subject.absent
            return self.grid.accumulated(subject.data if absent is FALSE else np.where(absent, 0, subject.data))

        return self._sum(*_memo(subject, ("integral", self.grid.cuts), prepare))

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
        covered = self._sum(
            *_memo(subject, ("covered", self.grid.cuts), lambda: self.grid.accumulated(~subject.absent))
        )
        some = covered > TOLERANCE
        add(marks, self.marks_within(subject, {_LEFT_OUT: subject.absent}), some)
        if (thin := some & (covered < self.length / 2 - TOLERANCE)).any():
            add(marks, self.marks_within(subject, {_MOSTLY_LEFT_OUT: subject.absent}), thin)
        if not some.all():
            add(marks, self.marks_within(subject, reasons), ~some)
        return covered, marks

    def mean(self, subject: Value) -> Value:
        covered, marks = self._leaving_out(subject)
        return Value(self._present_sum(subject) / covered, marks)

    def dominant(self, subject: Value) -> Value:
        word, _, marks = self._thickest(subject)
        return Value(word, marks)

    def dominant_share(self, subject: Value) -> Value:
        _, thickness, marks = self._thickest(subject)
        return Value(thickness / self.length, marks)

    def _thickest(self, subject: Value) -> tuple[Array, Array, Marks]:
        if subject not in self._winners:
            words = _memo(subject, ("words", self.grid.cuts), lambda: WordColumn(self.grid, subject))
            found = words.thickest(self.upper, self.lower, self.length)
            self._winners[subject] = (*found, self._leaving_out(subject)[1])
        return self._winners[subject]
