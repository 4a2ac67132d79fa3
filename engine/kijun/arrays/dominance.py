"""Which word, such as a soil class, takes up most of a window. The upper one wins a tie."""

from functools import cached_property

import numpy as np

from kijun.arrays.grid import Grid, Spot
from kijun.arrays.spans import Window
from kijun.arrays.types import Array
from kijun.arrays.value import Marks, Value
from kijun.base.notes import TOLERANCE


def thickest(window: Window, subject: Value) -> tuple[Array, Array, Marks]:
    """The word, its thickness, and the marks of a result that ignores the depths with no word."""
    if subject not in window.memo:
        words = subject.remembered(("words", window.grid.cuts), lambda: _WordColumn(window.grid, subject))
        window.memo[subject] = (
            *words.thickest(window.upper, window.lower, window.length),
            window.leaving_out(subject)[1],
        )
    word, thickness, marks = window.memo[subject]
    return word, thickness, dict(marks)


class _WordColumn:
    """Most windows meet one or two runs of a word, which two look-ups settle. The rest are measured word by word."""

    def __init__(self, grid: Grid, subject: Value) -> None:
        self.grid = Grid(grid.cuts, None)
        self.words = np.where(grid.spread(subject.absent), -1, grid.spread(subject.data)).astype(np.intp)
        count, width = grid.shape
        # The cut at which each cut's run ends; the extra column is the end of a run that goes on below the log.
        starts = np.full((count, width), width)
        starts[:, :-1] = np.where(self.words[:, 1:] != self.words[:, :-1], np.arange(1, width), width)
        following = np.minimum.accumulate(starts[:, ::-1], axis=1)[:, ::-1]
        self.end = np.take_along_axis(
            np.append(grid.tops, np.full((count, 1), np.inf), axis=1), following, axis=1
        ).ravel()
        self.next = (np.minimum(following, width - 1) + np.arange(count)[:, None] * width).ravel()
        has_gap = (self.words.ravel() < 0) | (self.words.take(self.next) < 0)
        self.second_end = np.where(has_gap, -np.inf, self.end.take(self.next))
        self.change = self.words.take(self.next) - self.words.ravel()

    def thickest(self, upper: Spot, lower: Spot, length: Array) -> tuple[Array, Array]:
        """The word and its thickness."""
        cut = upper.index
        second = np.maximum(lower.depth - self.end.take(cut), 0)
        first = length - second
        word = self.words.take(cut) + (second > first + TOLERANCE) * self.change.take(cut)
        best = np.maximum(first, second)
        rows = np.flatnonzero(np.broadcast_to(self.second_end.take(cut) < lower.depth - TOLERANCE, best.shape))
        if len(rows):
            ends = (
                np.broadcast_to(each, best.shape).take(rows)
                for each in (cut, lower.index, upper.offset, lower.offset, length)
            )
            word.flat[rows], best.flat[rows] = self._walk(*ends)
        return word, best

    @cached_property
    def _totals(self) -> tuple[Array, Array]:
        """Where each cut's word has its accumulated thickness in one flat array, and that array. Start 0 is no word."""
        starts, totals = np.zeros(self.words.size, np.intp), [np.zeros(self.words.size)]
        for word in np.flatnonzero(np.bincount(self.words[self.words >= 0])):
            mask = self.words == word
            starts += mask.ravel() * (len(totals) * self.words.size)
            totals.append(self.grid.accumulated(mask)[0])
        return starts, np.concatenate(totals)

    def _walk(self, upper: Array, lower: Array, above: Array, below: Array, length: Array) -> tuple[Array, Array]:
        """Tries each cut's word from the top down, and drops a design once one word has half of its window."""
        starts, totals = self._totals
        winner, best, rows, step = upper.copy(), np.zeros(len(upper)), np.arange(len(upper)), 0
        while len(rows):
            first, last = upper.take(rows), lower.take(rows)
            start = starts.take(first + step)
            ends = (starts.take(last) == start) * below.take(rows) - (starts.take(first) == start) * above.take(rows)
            found = (totals.take(start + last) - totals.take(start + first) + ends) * (start > 0)
            better = np.flatnonzero(found > best.take(rows) + TOLERANCE)
            winner[rows[better]], best[rows[better]] = first[better] + step, found[better]
            rows, step = rows[(2 * found < length.take(rows) - TOLERANCE) & (first + step < last)], step + 1
        return self.words.take(winner), best
