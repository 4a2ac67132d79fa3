"""The least or the greatest of a value over a range of depth, or among the tests there."""

import numpy as np

from kijun.arrays import polynomials
from kijun.arrays.among_tests import AmongTests
from kijun.arrays.spans import EMPTY_RANGE, NOWHERE, UNSETTLED, Window
from kijun.arrays.types import Array
from kijun.arrays.value import Curve, Value, add, both, flag
from kijun.base.notes import TOLERANCE


def extreme(span: Window | AmongTests, subject: Value, only: Value | None, sign: int) -> Value:
    """The greatest for a `sign` of 1, and the least for -1."""
    subject = subject.only_where(only)
    if isinstance(span, AmongTests):
        counted, marks = span.candidates(only)
        best = np.where(counted, sign * subject.data, -np.inf).max(axis=-1)
        return Value(sign * best, add(marks, span.marks_within(subject.marks)))
    marks = add(dict(span.marks), span.marks_within(subject))
    flag(marks, EMPTY_RANGE, ~span.filled)
    if only:
        flag(marks, NOWHERE, both(span.filled, ~span.touches(only, only.data | only.absent, "may hold")))
    if isinstance(subject, Curve):
        add(marks, span.marks_within(subject, {UNSETTLED: both(subject.steep, only.holds) if only else subject.steep}))
    return Value(sign * _greatest(span, subject, only, sign), marks)


def _greatest(window: Window, subject: Value, only: Value | None, sign: int) -> Array:
    """Each window is paired with each cut that it reaches."""
    grid, upper, lower = window.grid, window.upper, window.lower
    ends = np.broadcast_arrays(upper.index, lower.index, upper.offset, lower.offset)
    first, last, above, below = (end.ravel() for end in ends)
    counts = np.maximum(last - first, 0) + 1
    starts = np.cumsum(counts) - counts
    owner = np.repeat(np.arange(len(counts)), counts)
    cut = first.take(owner) + np.arange(len(owner)) - starts.take(owner)
    low = np.where(cut == first.take(owner), above.take(owner), 0)
    high = np.where(cut == last.take(owner), below.take(owner), grid.thickness.take(cut))
    polynomial = [sign * grid.spread(coefficient).take(cut) for coefficient in subject.polynomial]
    best = polynomial[0]
    if len(polynomial) > 1:
        best = polynomials.value_at(polynomial, polynomials.outline(polynomial, low, high)).max(axis=0)
    counts_here = (high - low > TOLERANCE) & (grid.spread(only.holds).take(cut) if only else True)
    return np.maximum.reduceat(np.where(counts_here, best, -np.inf), starts).reshape(ends[0].shape)
