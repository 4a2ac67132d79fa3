"""An implicit equation, solved for many designs at once.

A secant method inside a bracket. Power laws are straight in logarithms, so it works on those where it can. A design
stops moving once it has converged, which makes its root independent of the rest of its batch.
"""

from collections.abc import Callable

import numpy as np

from kijun.arrays.types import Array, Indices, Mask

# Both sides of the equation at some values of the unknown, and where they have none.
Sides = Callable[[Array], tuple[Array, Array, Mask]]

_CLOSE = 1e-12
_ITERATIONS = 200
_SECANT_ONLY = 12


def _residual(left: Array, right: Array, absent: Mask) -> Array:
    found = np.atleast_1d(np.log(left / right))
    if not (np.min(left) > 0 and np.min(right) > 0):
        found = np.where((left > 0) & (right > 0), found, left - right)
    return np.where(absent, np.nan, found) if absent.any() else found


def find_root(sides: Sides, narrowed: Callable[[Indices], Sides], low: Array, high: Array) -> tuple[Array, Mask]:
    """The root, and where there is none. `sides` is last called at the values returned.

    `narrowed` gives the sides for some rows only, so that a few slow designs do not keep the whole batch iterating.
    """
    low, high = np.broadcast_arrays(np.atleast_1d(low), np.atleast_1d(high))
    logarithmic, rows = low > 0, None

    def unknown(u: Array, rows: Indices | None = None) -> Array:
        if logarithmic.all() or not logarithmic.any():
            return np.exp(u) if logarithmic[0] else u
        return np.where(logarithmic if rows is None else logarithmic.take(rows), np.exp(u), u)

    a, b = (np.where(logarithmic, np.log(end), end) for end in (low, high))
    at_a, at_b = sides(unknown(a)), sides(unknown(b))
    a, b, fa, fb = np.broadcast_arrays(a, b, _residual(*at_a), _residual(*at_b))
    rising, active, unbracketed = fb > fa, (fa * fb < 0) & (a < b), (fa * fb > 0) | (a > b)
    u, fu, previous, f_previous = np.where(np.isnan(fa) | (fa == 0), a, b), fb, a, fa
    roots, current = u, sides
    for iteration in range(_ITERATIONS):
        guess = u - fu * (u - previous) / (fu - f_previous)
        inside = (guess > a) & (guess < b)
        if iteration >= _SECANT_ONLY and iteration % 2 == 0:
            guess = (a + b) / 2
        elif not inside.all():
            guess = np.where(inside, guess, (a + b) / 2)
        previous, f_previous, u = u, fu, guess if active.all() else np.where(active, guess, u)
        found = current(unknown(u, rows))
        fu = _residual(*found)
        active = active & (np.abs(fu) > _CLOSE)
        # The bracket closes in without `where`, whose branches are mispredicted half of the time.
        away = ((fu > 0) == rising) * 1e300
        a, b = np.maximum(a, u - away), np.minimum(b, u + (1e300 - away))
        if iteration >= _SECANT_ONLY:
            active &= b - a > 4 * np.spacing(np.abs(u))
        if rows is None:
            roots = u
        else:
            roots[rows] = u
        count = int(np.count_nonzero(active))
        if not count:
            break
        if len(active) > max(2 * count, 2_000):
            kept = np.flatnonzero(active)
            rows = kept if rows is None else rows.take(kept)
            a, b, u, fu, previous, f_previous, rising, active = (
                x.take(kept) for x in (a, b, u, fu, previous, f_previous, rising, active)
            )
            current = narrowed(rows)
    root = unknown(roots)
    if rows is not None:
        found = sides(root)
    # A bracket also closes on a jump or a pole, where the sides never meet.
    gap, scale = np.abs(found[0] - found[1]), np.minimum(np.abs(at_a[0] - at_a[1]), np.abs(at_b[0] - at_b[1]))
    return root, unbracketed | (gap > 1e-8 * np.maximum(np.abs(found[0]), scale))
