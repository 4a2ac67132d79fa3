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
    # At full plasticity the steel beyond the neutral axis is half of what the axial force leaves.
    axis = _root(lambda y, R, r, spare: 2 * (_above(R, y)[0] - _above(r, y)[0]) - spare, -R, R, (R, r, spare))
    return first_yield, 2 * strength * (_above(R, axis)[1] - _above(r, axis)[1])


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

    def crushed(t: Array, ultimate: Array, *material: Array) -> tuple[Array, Array]:
        return _resultants(bars, ultimate, ultimate / (2 * material[0]) * t / (1 - t), *material)

    def yielded(top: Array, *material: Array) -> tuple[Array, Array]:
        return _resultants(
            bars, top, (top + material[3] / material[4]) / (2 * material[0] - bars.cover.min()), *material
        )

    t = _root(lambda t, axial, *rest: crushed(t, *rest)[0] - axial, 0.0, 1 - 1e-9, (axial, ultimate, *material))
    top = _root(
        lambda e, axial, *rest: yielded(e, *rest)[0] - axial, -bar_yield / bar_modulus, ultimate, (axial, *material)
    )
    MU = np.where(np.isnan(t), np.nan, crushed(np.nan_to_num(t), ultimate, *material)[1])
    brittle = yielded(ultimate, *material)[0] < axial
    return np.where(brittle | np.isnan(top), MU, yielded(np.nan_to_num(top), *material)[1]), MU, brittle
