"""Yield and ultimate moments of circular sections under an axial force, compression positive.

Arguments are arrays of one shape. A force past the section's capacity gives NaN.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from kijun.mechanics.beam import Array

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)


def _root(function: Callable[..., Array], low: Any, high: Any, args: tuple[Array, ...]) -> Array:
    from scipy.optimize.elementwise import find_root

    found: Any = find_root(function, (low, high), args=args, tolerances={"xatol": 1e-14, "xrtol": 1e-12})
    return np.where(found.success, found.x, np.nan)


def _above(radius: Array, y: Array) -> tuple[Array, Array]:
    """The area of a disc above the height y, and its first moment about the centre."""
    y = np.clip(y, -radius, radius)
    half_chord = np.sqrt(radius**2 - y**2)
    return radius**2 * np.arctan2(half_chord, y) - y * half_chord, 2 / 3 * half_chord**3


def steel_pipe(outer: Array, inner: Array, strength: Array, axial: Array) -> tuple[Array, Array]:
    """The moments at first yield and at full plasticity, for outer and inner diameters."""
    R, r = outer / 2, inner / 2
    area = np.pi * (R**2 - r**2)
    spare = area - np.abs(axial) / strength
    spare = np.where(spare > 0, spare, np.nan)
    first_yield = strength * spare / area * np.pi * (R**4 - r**4) / (4 * R)
    axis = _plastic_axis(R, r, spare)
    return first_yield, 2 * strength * (_above(R, axis)[1] - _above(r, axis)[1])


def _plastic_axis(R: Array, r: Array, spare: Array) -> Array:
    """From the centre. The steel beyond it is half of what the axial force leaves."""
    return _root(lambda y, R, r, spare: 2 * (_above(R, y)[0] - _above(r, y)[0]) - spare, -R, R, (R, r, spare))


def steel_pipe_axes(outer: Array, inner: Array, strength: Array, axial: Array) -> tuple[Array, Array]:
    """The depth of the neutral axis below the compression face, at first yield and at full plasticity."""
    R, r = outer / 2, inner / 2
    area = np.pi * (R**2 - r**2)
    spare = area - np.abs(axial) / strength
    return R + R * axial / (strength * spare), R + np.sign(axial) * _plastic_axis(R, r, spare)


@dataclass(frozen=True)
class Bars:
    """Each bar's area, its depth below the surface, and the cosine of its angle from the tension face."""

    area: Array
    cover: Array
    cosine: Array

    @classmethod
    def in_rings(cls, rings: list[tuple[int, float, float]]) -> "Bars":
        """From (count, area of one bar, cover). Each ring has a bar at the tension face."""
        counts = [count for count, _, _ in rings]
        cosine = np.concatenate([np.cos(2 * np.pi * np.arange(count) / count) for count in counts])
        return cls(
            np.repeat([ring[1] for ring in rings], counts), np.repeat([ring[2] for ring in rings], counts), cosine
        )


def _resultants(bars: Bars, top: Array, curvature: Array, *material: Array) -> tuple[Array, Array]:
    """Axial force and moment for a strain `top` at the compression face. Bars do not displace concrete."""
    top, curvature, R, stress, peak, bar_yield, bar_modulus = (a[..., None] for a in (top, curvature, *material))
    with np.errstate(all="ignore"):
        zero, plateau, face = (
            np.arcsin(np.clip(1 - np.nan_to_num((top - e) / curvature) / R, -1, 1)) for e in (0, peak, top)
        )
    force = moment = 0.0
    # With y = R sin θ the width has no square root, so Gauss's rule is exact to rounding on each piece of the law.
    for start, end in ((zero, plateau), (plateau, face)):
        angle = (start + end) / 2 + (end - start) / 2 * _NODES
        y = R * np.sin(angle)
        ratio = np.clip((top - curvature * (R - y)) / peak, 0, 1)
        strip = stress * ratio * (2 - ratio) * (R**2 - y**2) * (end - start) * _WEIGHTS
        force, moment = force + strip.sum(axis=-1), moment + (strip * y).sum(axis=-1)
    y = -(R - bars.cover) * bars.cosine
    steel = np.clip(bar_modulus * (top - curvature * (R - y)), -bar_yield, bar_yield) * bars.area
    return force + steel.sum(axis=-1), moment + (steel * y).sum(axis=-1)


State = tuple[Array, Array]


def _limit_states(bars: Bars, ultimate: Array, axial: Array, *material: Array) -> tuple[State, State, Array]:
    """The compression face's strain and the curvature, at yield and at crushing; and where crushing comes first."""

    def crushed(t: Array, ultimate: Array, *material: Array) -> State:
        return ultimate, ultimate / (2 * material[0]) * t / (1 - t)

    def yielded(top: Array, *material: Array) -> State:
        return top, (top + material[3] / material[4]) / (2 * material[0] - bars.cover.min())

    def excess(state: State, axial: Array, *material: Array) -> Array:
        return _resultants(bars, *state, *material)[0] - axial

    t = _root(
        lambda t, axial, e, *rest: excess(crushed(t, e, *rest), axial, *rest),
        0.0,
        1 - 1e-9,
        (axial, ultimate, *material),
    )
    least = -material[3] / material[4]
    top = _root(lambda e, axial, *rest: excess(yielded(e, *rest), axial, *rest), least, ultimate, (axial, *material))
    brittle = excess(yielded(ultimate, *material), axial, *material) < 0
    at_crushing = crushed(t, ultimate, *material)
    strain, curvature = (
        np.where(brittle | np.isnan(top), *pair) for pair in zip(at_crushing, yielded(top, *material), strict=True)
    )
    return (strain, curvature), at_crushing, brittle


def concrete_circle(
    bars: Bars,
    diameter: Array,
    stress: Array,
    peak: Array,
    ultimate: Array,
    bar_yield: Array,
    bar_modulus: Array,
    axial: Array,
) -> tuple[Array, Array, Array]:
    """MY, MU, and where the concrete crushes before any bar yields. MY is then MU.

    The concrete rises on a parabola to `stress` at the strain `peak`, stays there to `ultimate`, and takes no tension.
    """
    material = (diameter / 2, stress, peak, bar_yield, bar_modulus)
    at_yield, at_crushing, brittle = _limit_states(bars, ultimate, axial, *material)
    MY, MU = (
        np.where(np.isnan(curvature), np.nan, _resultants(bars, top, np.nan_to_num(curvature), *material)[1])
        for top, curvature in (at_yield, at_crushing)
    )
    return MY, MU, brittle


def concrete_circle_axes(bars: Bars, *arguments: Array) -> tuple[Array, Array]:
    """The depth of the neutral axis below the compression face, at MY and at MU. The arguments are theirs."""
    diameter, stress, peak, ultimate, bar_yield, bar_modulus, axial = arguments
    at_yield, at_crushing, _ = _limit_states(bars, ultimate, axial, diameter / 2, stress, peak, bar_yield, bar_modulus)
    return at_yield[0] / at_yield[1], at_crushing[0] / at_crushing[1]
