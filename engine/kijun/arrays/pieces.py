"""Cutting the ground into pieces within which a function of depth is one polynomial.

First at its kinks and jumps, which are found as roots. Where it is no polynomial between them, pieces are then halved
until one of degree 7 matches it. Every decision rests on one cut of one log, so a batch does not change it.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from kijun.arrays import polynomials
from kijun.arrays.types import Array, Indices, Mask
from kijun.base import bounds
from kijun.base.notes import TOLERANCE

MOST_POINTS = 8
# In m. A kink this near to the end of a piece is taken to be at the end.
THINNEST = 2e-8
# A function that lies along a level, as one does under its cap, crosses it only by rounding.
_NOISE = TOLERANCE * 1e-3
_RELATIVE, _ABSOLUTE = 1e-8, 1e-12
# Shares of a cut's own size. Past them, what is left at a pole or a vertical tangent would show in a result.
_LOST_INTEGRAL, _LOST_PEAK = 2e-5, 1e-4
SETTLED, STEEP, UNSETTLED = range(3)


@dataclass(frozen=True, eq=False)
class Pieces:
    """In order of depth. `origin` numbers the stretch that each was cut from.

    A piece is `STEEP` where its integral is known but its peak is not, and `UNSETTLED` where neither is.
    """

    origin: Indices
    top: Array
    bottom: Array
    state: Array | None = None

    def take(self, which: Indices) -> "Pieces":
        state = None if self.state is None else self.state.take(which)
        return Pieces(self.origin.take(which), self.top.take(which), self.bottom.take(which), state)

    def depths(self, count: int) -> Array:
        """The Gauss points of each, along a new first axis."""
        depths: Array = self.top + np.multiply.outer(polynomials.gauss_points(count), self.bottom - self.top)
        return depths

    def marked(self, which: Indices, state: int) -> "Pieces":
        if not len(which):
            return self
        states = np.zeros(len(self.top), np.int8) if self.state is None else self.state.copy()
        states[which] = np.maximum(states[which], state)
        return replace(self, state=states)

    def split(self, which: Indices, depths: Array) -> tuple["Pieces", Indices]:
        """Cut at these depths, in their order. Also gives the places of all the pieces that this makes."""
        above = which + np.arange(len(which))
        is_next = np.ones(len(self.top) + len(which), bool)
        is_next[above + 1] = is_next[0] = False
        cut = self.take(np.cumsum(is_next))
        cut.bottom[above] = cut.top[above + 1] = depths
        both_sides = np.stack([above, above + 1], axis=1).ravel()
        return cut, both_sides[np.diff(both_sides, prepend=-1) > 0]


# A function's values at depths within pieces, with NaN where it has none.
Sampler = Callable[[Pieces, Array], Array]
# A level between two values of the function, for each piece: see `Levels`.
Between = Callable[[Pieces, Array, Array], Array]


def _within_limit(pieces: Pieces, which: Indices) -> tuple[Pieces, Mask]:
    if len(pieces.top) - pieces.origin[-1] < bounds.PIECES:
        return pieces, np.ones(len(which), bool)
    allowed: Mask = np.bincount(pieces.origin).take(pieces.origin.take(which)) < bounds.PIECES
    return pieces.marked(which[~allowed], UNSETTLED), allowed


def split_at_levels(pieces: Pieces, sample: Sampler, degree: int | None, between: Between, again: bool) -> Pieces:
    """At every depth where the function crosses a level. `again` says that a straight line may cross several."""
    if degree is None:
        # A pole of this function need not be one of the formula that it switches.
        fine = resolved(pieces, sample)
        pieces = replace(fine, state=None if pieces.state is None else pieces.state.take(_parents(pieces, fine)))
    count, open_ = MOST_POINTS if degree is None else degree + 1, None
    while True:
        part = pieces if open_ is None else pieces.take(open_)
        samples = sample(part, part.depths(count))
        which, depths = (_straight_crossings if count == 2 else _crossings)(part, samples, between)
        if not len(which):
            return pieces
        which = which if open_ is None else open_.take(which)
        pieces, allowed = _within_limit(pieces, which)
        pieces, open_ = pieces.split(which[allowed], depths[allowed])
        if not len(open_) or (count == 2 and not again):
            return pieces


def _parents(coarse: Pieces, fine: Pieces) -> Indices:
    starts = np.isin(fine.origin + 1j * fine.top, coarse.origin + 1j * coarse.top)
    return np.cumsum(starts) - 1


def _straight_crossings(part: Pieces, samples: Array, between: Between) -> tuple[Indices, Array]:
    first, second = polynomials.gauss_points(2)
    rise = (samples[1] - samples[0]) / (second - first)
    at_top = samples[0] - first * rise
    at_bottom = at_top + rise
    levels = between(part, np.minimum(at_top, at_bottom), np.maximum(at_top, at_bottom))
    which = np.flatnonzero(~np.isnan(levels))
    top, rise, climb = part.top.take(which), rise.take(which), levels.take(which) - at_top.take(which)
    height = part.bottom.take(which) - top
    offset = climb / rise * height
    is_clear = np.minimum(np.abs(climb), np.abs(rise - climb)) > _NOISE
    is_clear &= np.minimum(offset, height - offset) > THINNEST
    return which[is_clear], (top + offset)[is_clear]


def _crossings(part: Pieces, samples: Array, between: Between) -> tuple[Indices, Array]:
    height, polynomial = part.bottom - part.top, polynomials.through(samples)
    margin = np.minimum(THINNEST / height, 0.5)
    points = polynomials.outline(polynomial, margin, 1 - margin)
    values = polynomials.value_at(polynomial, points)
    low, high = np.minimum(values[:-1], values[1:]), np.maximum(values[:-1], values[1:])
    noise = _NOISE + 1e-11 * np.abs(values).max(axis=0)
    levels = between(part, low, high)
    moves = np.minimum(values.max(axis=0) - levels, levels - values.min(axis=0)) > noise
    which, cell = np.nonzero(moves.T)
    own = [coefficient.take(which) for coefficient in polynomial]
    found = polynomials.crossing(own, levels[cell, which], points[cell, which], points[cell + 1, which])
    depths = part.top.take(which) + found * height.take(which)
    apart = np.append(True, (np.diff(which) > 0) | (np.diff(depths) > THINNEST))[: len(which)]
    return which[apart], depths[apart]


def resolved(pieces: Pieces, sample: Sampler) -> Pieces:
    """Halved until a polynomial matches the function in each, and it has a value either throughout or nowhere."""
    open_, sizes = np.arange(len(pieces.top)), np.zeros((2, pieces.origin[-1] + 1))
    is_first, seen = True, np.zeros(pieces.origin[-1] + 1)
    while len(open_):
        part = pieces.take(open_)
        values, height = sample(part, part.depths(MOST_POINTS)), part.bottom - part.top
        known = np.isfinite(values)
        values = np.where(known, values, 0)
        size, misfit = np.abs(values).max(axis=0), polynomials.misfit(values)
        if is_first:
            np.maximum.at(sizes[0], part.origin, size)
            np.add.at(sizes[1], part.origin, size * height)
            is_first = False
        is_mixed = known.any(axis=0) & ~known.all(axis=0)
        rough, can_be_cut = is_mixed | (misfit > _RELATIVE * size + _ABSOLUTE), height > 2 * THINNEST
        np.maximum.at(seen, part.origin, size)
        rough |= _is_a_tail(np.abs(values), misfit) & (size > _ABSOLUTE * seen.take(part.origin))
        left, (peak, total) = rough & ~can_be_cut & ~is_mixed, sizes[:, part.origin]
        pieces = pieces.marked(open_[left & (misfit > _LOST_PEAK * peak)], STEEP)
        pieces = pieces.marked(open_[left & (misfit * height > _LOST_INTEGRAL * total)], UNSETTLED)
        which = open_[rough & can_be_cut]
        pieces, allowed = _within_limit(pieces, which)
        which = which[allowed]
        pieces, open_ = pieces.split(which, (pieces.top.take(which) + pieces.bottom.take(which)) / 2)
    return pieces


def _is_a_tail(sizes: Array, misfit: Array) -> Mask:
    """Values too small to matter may be the foot of a narrow peak. Rounding noise spans far fewer powers of ten."""
    most, least = sizes.max(axis=0), np.where(sizes > 0, sizes, np.inf).min(axis=0)
    found: Mask = (misfit > 1e-3 * most) & ((most > 1e6 * least) | (most < 1e-40))
    return found
