"""An implicit equation, solved for many designs at once.

A secant method inside a bracket. Power laws are straight in logarithms, so it works on those where it can. A design
stops moving once it has converged, which makes its root independent of the rest of its batch.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from kijun.evaluation.strata import Array

# Both sides of the equation at some values of the unknown, and where they have none.
Sides = Callable[[Any], tuple[Any, Any, Any]]

_CLOSE = 1e-12
_ITERATIONS = 200
_SECANT_ONLY = 12


def find_root(sides: Sides, low: float, high: float) -> tuple[Array, Array]:
    """The root, and where there is none. `sides` was last called at the values returned."""
    logarithmic = low > 0
    unknown: Callable[[Any], Any] = np.exp if logarithmic else np.positive

    def residual(u: Any) -> tuple[Array, Array]:
        left, right, absent = sides(unknown(u))
        ratio, gap = np.log(left / right), left - right
        plain = (left > 0) & (right > 0)
        found = ratio if plain.all() else np.where(plain, ratio, gap)
        return np.atleast_1d(np.where(absent, np.nan, found) if absent.any() else found), gap

    a, b = (np.array([np.log(end) if logarithmic else end]) for end in (low, high))
    (fa, gap_a), (fb, gap_b) = residual(a), residual(b)
    a, b, fa, fb = np.broadcast_arrays(a, b, fa, fb)
    rising, unbracketed = fb > fa, fa * fb > 0
    active = fa * fb < 0
    u, fu = np.where(np.isnan(fa) | (fa == 0), a, b), fb
    previous, f_previous = a, fa
    for iteration in range(_ITERATIONS):
        guess = u - fu * (u - previous) / (fu - f_previous)
        inside = (guess > a) & (guess < b) & (iteration < _SECANT_ONLY or iteration % 2 == 1)
        guess = guess if inside.all() else np.where(inside, guess, (a + b) / 2)
        previous, f_previous, u = u, fu, guess if active.all() else np.where(active, guess, u)
        fu, gap = residual(u)
        active = active & (np.abs(fu) > _CLOSE)
        beyond = (fu > 0) == rising
        a, b = np.where(beyond, a, u), np.where(beyond, u, b)
        if iteration >= _SECANT_ONLY:
            active &= b - a > 4 * np.spacing(np.abs(u))
        if not active.any():
            break
    # A bracket also closes on a jump or a pole, where the sides never meet.
    apart = (np.abs(fu) > 1e-8) & (np.abs(gap) > 1e-8 * np.minimum(np.abs(gap_a), np.abs(gap_b)))
    return unknown(u), unbracketed | apart
