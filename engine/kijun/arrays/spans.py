"""A depth, and a range of depth, in many designs. Integrals are exact, from sums accumulated down each log once."""

from collections.abc import Hashable
from dataclasses import replace
from functools import cached_property

import numpy as np

from kijun.arrays import polynomials
from kijun.arrays.grid import Accumulated, Grid, Spot
from kijun.arrays.types import FALSE, TRUE, Array, Mask, constant
from kijun.arrays.value import Mark, Marks, Value, add, both, by_layer, fault, flag, mark, marks_of
from kijun.base.notes import TOLERANCE
from kijun.base.text import Text

BELOW_LOG = mark(
    "caution",
    "below_log",
    Text(
        "The calculation reaches below the log. The last layer, and its last N, are taken to go on.",
        "計算範囲が柱状図の下端を超えます。最下層とその最後の N 値が続くものとしました。",
    ),
)
LEFT_OUT = mark(
    "info",
    "left_out_of_mean",
    Text(
        "A mean over depth leaves out {layers}, for want of a value there.",
        "{layers}は値がないため、深さ方向の平均から除きました。",
    ),
)
MOSTLY_LEFT_OUT = mark(
    "caution",
    "thin_mean",
    Text(
        "A mean over depth, or the choice of what is thickest, rests on less than half of its range: "
        "there is no value in {layers}.",
        "{layers}に値がないため、深さ方向の平均（または最も厚いものの判定）は範囲の半分未満の値によっています。",
    ),
)
EMPTY_RANGE = mark(
    "not_applicable", "empty_range", Text("A range of depth has no thickness.", "深度の範囲に厚さがありません。")
)
NOWHERE = mark(
    "not_applicable",
    "empty_range",
    Text("No depth in the range meets the condition.", "深度の範囲に条件を満たす部分がありません。"),
)
UNSETTLED = fault(
    "unsettled",
    Text(
        "A rule over depth grows without bound, or changes too often, for its integral or its peak to be found: "
        "{layers}.",
        "{layers}で深度ごとの値が発散するか変化が細かすぎるため、積分値や最大・最小値を求められません。",
    ),
)
_NO_RUN = mark(
    "not_applicable",
    "no_run",
    Text("The layer at that depth does not meet the condition.", "その深度の層は条件を満たしません。"),
)


class Point:
    """One depth in each design. With `traced`, marks keep the layer that they came from."""

    def __init__(self, grid: Grid, depth: Value, log_bottom: Array, traced: bool) -> None:
        self.grid, self.spot, self.traced = grid, grid.locate(depth), traced
        self.ends, self.marks = depth, dict(depth.marks)
        flag(self.marks, BELOW_LOG, self.spot.depth >= log_bottom - TOLERANCE)

    def _pick(self, data: Array) -> Array:
        return (data if data.shape == self.grid.shape else self.grid.spread(data)).take(self.spot.index)

    def at(self, subject: Value) -> Value:
        return self.found(Value(self._pick(subject.data), {each: self._pick(m) for each, m in subject.marks.items()}))

    def found(self, here: Value) -> Value:
        """A value that was taken at this depth, with the depth's own marks."""
        marks = dict(self.marks)
        own = by_layer(here.marks, self.grid.layers.take(self.spot.index)) if self.traced else here.marks
        for each, mask in own.items():
            flag(marks, each, mask)
        return Value(here.data, marks)

    def run_to(self, ends: Array, subject: Value, downward: bool) -> Value:
        """The end of the run that holds the depth. A run depends on its own layers, and on the one that ends it."""
        marks, end, depth, past = dict(self.marks), ends.take(self.spot.index), self.spot.depth, 3 * TOLERANCE
        if subject.marks:
            top, bottom = (depth, np.maximum(end, depth)) if downward else (np.minimum(end - past, depth), depth)
            window = Window(self.grid, Value(top), Value(bottom + past), constant(np.inf), self.traced)
            add(marks, window.marks_within(subject))
        flag(marks, _NO_RUN, ~self._pick(subject.data))
        return Value(end, marks)


class Window:
    """A range of depth in each design: empty if it is upside down, and clipped at the surface.

    One that `slides` with z is empty only at no length, so that its integral grows from zero without a step.
    """

    def __init__(
        self, grid: Grid, top: Value, bottom: Value, log_bottom: Array, traced: bool, slides: bool = False
    ) -> None:
        self.grid, self.traced, self._top, self._bottom = grid, traced, top, bottom
        self.depth, start = np.atleast_1d(bottom.data), np.atleast_1d(top.data)
        self.is_from_surface = start.size == 1 and bool(start.item() <= 0)
        self.length: Array = self.depth
        if not self.is_from_surface:
            self.length = self.depth - (start if start.min() >= 0 else np.maximum(start, 0))
        self.filled: Mask = self.length > TOLERANCE
        self.is_full, self.slides = bool(self.filled.all()), slides
        self.ends = Value(TRUE, marks_of(top, bottom))
        self.marks = dict(self.ends.marks)
        self.memo: dict[Value, tuple[Array, Array, Marks]] = {}
        if not self.depth.max() <= log_bottom.min():
            flag(self.marks, BELOW_LOG, self._if_filled(self.depth > log_bottom + TOLERANCE))

    @cached_property
    def upper(self) -> Spot:
        return self.grid.locate(self._top)

    @cached_property
    def lower(self) -> Spot:
        return self.grid.locate(self._bottom)

    @cached_property
    def _reach(self) -> Array:
        reach: Array = self.depth - TOLERANCE
        return reach

    def _if_filled(self, data: Array) -> Array:
        return data if self.is_full else data * self.filled + 0.0 if data.dtype != bool else data & self.filled

    def overlaps(self) -> Array:
        return self.grid.overlaps(self.upper.depth, self.depth)

    def touches(self, subject: Value, mask: Mask, key: Hashable) -> Mask:
        if mask is TRUE or mask is FALSE:
            return both(self.filled, mask)
        tops = subject.remembered(("touches", self.grid.cuts, key), lambda: self.grid.next_top(mask))
        return self._if_filled(tops.take(self.upper.index) < self._reach)

    def marks_within(self, subject: Value, marks: Marks | None = None) -> Marks:
        marks, found = subject.marks if marks is None else marks, Marks()
        if self.traced and self.length.shape == (1,):
            inside = self.overlaps()[0] > 0
            for each, mask in marks.items():
                layers = set(self.grid.layers[0, inside & self.grid.spread(mask)[0]].tolist())
                found |= {each.in_layer(layer): TRUE for layer in sorted(layers)}
            return found
        for each, mask in (by_layer(marks, self.grid.layers) if self.traced else marks).items():
            flag(found, each, self.touches(subject, mask, each))
        return found

    def _between(self, sums: Accumulated) -> Array:
        lower, is_starting = self.lower, self.slides and not self.is_full
        if is_starting:
            lower = replace(lower, offset=np.maximum(lower.depth, 0) - self.grid.tops.take(lower.index))
        total = _down_to(lower, sums)
        if not self.is_from_surface:
            if (above := self.upper.sums.get(id(sums))) is None:
                above = self.upper.sums[id(sums)] = (_down_to(self.upper, sums), sums)
            total = total - above[0]
        return total * (self.length > 0) + 0.0 if is_starting else self._if_filled(total)

    def sum(self, subject: Value) -> Array:
        """The integral over the depths at which it has a value."""

        def prepare() -> Accumulated:
            absent = subject.absent
            return self.grid.accumulated(
                *(c if absent is FALSE else np.where(absent, 0, c) for c in subject.polynomial)
            )

        return self._between(subject.remembered(("integral", self.grid.cuts), prepare))

    def _thickness(self, subject: Value, key: str, mask: Mask) -> Array:
        return self._between(subject.remembered((key, self.grid.cuts), lambda: self.grid.accumulated(mask)))

    def leaving_out(self, subject: Value, only: Value | None = None) -> tuple[Array, Marks]:
        """The thickness that counts and has a value, and the marks of a result that ignores the rest."""
        subject = subject.only_where(only)
        kept, reasons = subject.without_gaps()
        marks, wanted = add(dict(self.marks), self.marks_within(subject, kept)), self.length
        if not self.is_full:
            flag(marks, EMPTY_RANGE, ~self.filled)
        if only:
            wanted = self._thickness(only, "may hold", only.data | only.absent)
            flag(marks, NOWHERE, self._if_filled(wanted <= TOLERANCE))
        if not reasons:
            return wanted, marks
        covered = self._thickness(subject, "covered", both(~subject.absent, only.data if only else TRUE))
        some = covered > TOLERANCE
        self._add_where(marks, subject, LEFT_OUT, some)
        self._add_where(marks, subject, MOSTLY_LEFT_OUT, some & (covered < wanted / 2 - TOLERANCE))
        if not some.all():
            add(marks, self.marks_within(subject, reasons), ~some)
        return covered, marks

    def _add_where(self, marks: Marks, subject: Value, on_gaps: Mark, where: Mask) -> None:
        if where.any():
            add(marks, self.marks_within(subject, {on_gaps: subject.absent}), where)


def _down_to(spot: Spot, sums: Accumulated) -> Array:
    if spot.is_surface:
        return np.zeros(1)
    return polynomials.value_at([coefficient.take(spot.index) for coefficient in sums], spot.offset)
