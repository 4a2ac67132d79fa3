"""Many small polynomials at once. Each is a list of arrays, from the constant term up.

Sums are written out term by term: a matrix product would round differently with the size of the batch.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from kijun.arrays.types import Array, constant

Polynomial = Sequence[Array]
_CELLS, _NEWTON_STEPS, _HALVINGS = 16, 4, 52


@cache
def gauss_points(count: int) -> Array:
    """On 0 to 1. They keep clear of the ends, where a formula may jump or have no value."""
    points: Array = (legendre.leggauss(count)[0] + 1) / 2
    return points


@cache
def _to_powers(count: int) -> Array:
    return np.linalg.inv(np.vander(gauss_points(count), increasing=True))


@cache
def _to_legendre(count: int) -> Array:
    return np.linalg.inv(legendre.legvander(2 * gauss_points(count) - 1, count - 1))


def _combined(weights: Array, samples: Array) -> Array:
    total: Array = weights[0] * samples[0]
    for weight, sample in zip(weights[1:], samples[1:], strict=True):
        total += weight * sample
    return total


def through(samples: Array) -> list[Array]:
    """The polynomial through values at the Gauss points, which are along the first axis."""
    return [_combined(weights, samples) for weights in _to_powers(len(samples))]


def misfit(samples: Array) -> Array:
    """How far that polynomial may be from the function, judged by its last two Legendre terms."""
    last, before = (np.abs(_combined(weights, samples)) for weights in _to_legendre(len(samples))[-2:])
    found: Array = last + before
    return found


def value_at(polynomial: Polynomial, x: Array) -> Array:
    total = polynomial[-1]
    for coefficient in polynomial[-2::-1]:
        total = total * x + coefficient
    return total


def _derivative(polynomial: Polynomial) -> list[Array]:
    return [power * coefficient for power, coefficient in enumerate(polynomial)][1:] or [constant(0)]


def outline(polynomial: Polynomial, low: Array, high: Array) -> Array:
    """Points from `low` to `high`, along a new first axis, that include both ends and every peak and trough."""
    if len(polynomial) <= 2:
        return np.stack(np.broadcast_arrays(low, high))
    edges = low + (high - low) * np.linspace(0, 1, _CELLS + 1)[:, None]
    slope = _derivative(polynomial)
    bend, turning = _derivative(slope), (edges[:-1] + edges[1:]) / 2
    for _ in range(_NEWTON_STEPS):
        step = value_at(slope, turning) / value_at(bend, turning)
        turning = np.clip(turning - np.nan_to_num(step), edges[:-1], edges[1:])
    points = np.empty((2 * _CELLS + 1, *turning.shape[1:]))
    points[0::2], points[1::2] = edges, turning
    return points


def crossing(polynomial: Polynomial, level: Array, low: Array, high: Array) -> Array:
    """Where it reaches a level, between two points that lie on either side of it."""
    is_under = value_at(polynomial, low) < level
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        same_side = (value_at(polynomial, middle) < level) == is_under
        low, high = np.where(same_side, middle, low), np.where(same_side, high, middle)
    return high
