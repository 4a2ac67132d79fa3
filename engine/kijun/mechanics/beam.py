"""An Euler–Bernoulli beam on layered springs, for many piles at once.

Each layer is solved exactly, by its transfer matrix. A product of such matrices over a long pile loses every digit,
so the two solutions that satisfy the tip's support are carried up in steps of βh <= 1 and made orthonormal after
each (Godunov's method). z runs down from the head, the head's rotation is -w'(0), and M = EI w''.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

# The components of (w, w', w'', w''') that each support leaves free.
SUPPORTS = {"hinged": (1, 3), "free": (0, 1), "fixed": (2, 3)}
LONGEST = 1_000
_TERMS = 7
_PARTS = 4
_POLISHES = 2


def relative_length(spring: Array, thickness: Array, EI: Array) -> Array:
    """βL, summed over the layers."""
    total: Array = ((spring / (4 * EI[:, None])) ** 0.25 * thickness).sum(axis=1)
    return total


def _krylov(kappa: Array, x: Array) -> list[Array]:
    """The solutions of w'''' = -κw that start as 1, x, x²/2 and x³/6. As series they hold at κ = 0 too."""
    square = x * x
    t = -kappa * square * square
    found = []
    for order, power in enumerate((1, x, square, square * x)):
        total: Any = 1 / math.factorial(4 * (_TERMS - 1) + order)
        for n in reversed(range(_TERMS - 1)):
            total = total * t + 1 / math.factorial(4 * n + order)
        found.append(total * power)
    return found


def _advance(state: list[Array], kappa: Array, krylov: list[Array]) -> list[Array]:
    return [sum(krylov[j - i] * state[j] * (1 if j >= i else -kappa) for j in range(4)) for i in range(4)]  # type: ignore[misc]


def _turning_points(top: list[Array], bottom: list[Array], height: Array) -> list[Array]:
    """Where the cubic through the moments and shears at both ends is level, as shares of the height. NaN if nowhere.

    A change in the shear's sign would miss a pair of peaks, and one beside a free tip, where the shear is zero.
    """
    rise, first, last = bottom[2] - top[2], top[3] * height, bottom[3] * height
    a, half_b = 3 * (first + last - 2 * rise), 3 * rise - 2 * first - last
    with np.errstate(divide="ignore", invalid="ignore"):
        q = -half_b - np.copysign(np.sqrt(half_b**2 - a * first), half_b)
        return [q / a, first / q]


def _moment_at_peak(top: list[Array], kappa: Array, height: Array, x: Array) -> Array:
    """Newton's method on the shear, from x. Each point tried is on the beam, so the peak is never overstated."""
    state = _advance(top, kappa, _krylov(kappa, x))
    peak, is_crest = state[2], state[0] > 0
    for _ in range(_POLISHES):
        slope = -kappa * state[0]
        x = np.clip(x - np.divide(state[3], slope, out=np.zeros_like(x), where=slope != 0), 0, height)
        state = _advance(top, kappa, _krylov(kappa, x))
        peak = np.where(is_crest, np.maximum(peak, state[2]), np.minimum(peak, state[2]))
    return peak


@dataclass(frozen=True)
class _Step:
    """Lengths are in units of the beam's `scale`. `basis` is (4, 2, piles) at the step's top; `factor` undoes the
    orthonormalising.
    """

    kappa: Array
    height: Array
    basis: Array
    factor: tuple[Array, Array, Array]


class Beam:
    """`spring` (kN/m²) and `thickness` are (piles, layers), from the head down; layers of no thickness are skipped."""

    def __init__(self, spring: Array, thickness: Array, EI: Array, support: str) -> None:
        spring = np.where(thickness > 0, spring, 0)
        beta = (spring / (4 * EI[:, None])) ** 0.25
        self.EI, self.length = EI, thickness.sum(axis=1)
        self.scale = 1 / np.maximum(beta.max(axis=1), 1 / self.length)
        basis = np.zeros((4, 2, len(EI)))
        basis[SUPPORTS[support], (0, 1)] = 1
        self.steps: list[_Step] = []
        for layer in reversed(np.flatnonzero(thickness.any(axis=0))):
            count = np.maximum(np.ceil(beta[:, layer] * thickness[:, layer]), 1)
            kappa, height = 4 * (beta[:, layer] * self.scale) ** 4, thickness[:, layer] / count / self.scale
            upward = _krylov(kappa, -height)
            for step in range(int(count.max())):
                # Each pile takes its own steps, and then waits for the others in steps of no height.
                moving = step < count
                moved = np.where(moving, _advance(list(basis), kappa, upward), basis)
                basis, factor = _orthonormal(moved)
                self.steps.append(_Step(kappa, height * moving, basis, factor))
        self.steps.reverse()

    def _weights(self, sway: Array | float, rotation: Array | float) -> tuple[Array, Array]:
        (a, b), (c, d) = self.steps[0].basis[:2]
        slope, determinant = -rotation * self.scale, a * d - b * c
        return (d * sway - b * slope) / determinant, (a * slope - c * sway) / determinant

    def head_springs(self) -> tuple[Array, Array, Array]:
        """K1, K2 and K4, where H = K1 δ - K2 α and M = -K2 δ + K4 α."""
        head = self.steps[0].basis
        swayed, turned = (head[:, 0] * p + head[:, 1] * q for p, q in (self._weights(1, 0), self._weights(0, 1)))
        stiffness = self.EI / self.scale**2
        return stiffness * swayed[3] / self.scale, -stiffness * swayed[2], stiffness * turned[2]

    def _states(self, sway: Array, rotation: Array) -> tuple[list[Array], Array, Array]:
        """The state at each step's top, with κ and the height, each as (steps, piles)."""
        p, q = self._weights(sway, rotation)
        states = []
        for step in self.steps:
            states.append(step.basis[:, 0] * p + step.basis[:, 1] * q)
            first, cross, second = step.factor
            q = q / second
            p = (p - cross * q) / first
        kappa, height = np.array([s.kappa for s in self.steps]), np.array([s.height for s in self.steps])
        return list(np.stack(states, axis=1)), kappa, height

    def moment_range(self, sway: Array, rotation: Array) -> tuple[Array, Array]:
        """The least and greatest moment along each pile.

        Each step is searched in parts so short that a cubic follows the moment there to 4e-5 of its size.
        """
        top, kappa, height = self._states(sway, rotation)
        height = height / _PARTS
        downward = _krylov(kappa, height)
        least, greatest = top[2].copy(), top[2].copy()
        for _ in range(_PARTS):
            bottom = _advance(top, kappa, downward)
            least, greatest = np.minimum(least, bottom[2]), np.maximum(greatest, bottom[2])
            for share in _turning_points(top, bottom, height):
                # The cubic's peak may lie just outside a part when the true one lies just inside.
                at = np.nonzero((share > -0.01) & (share < 1.01) & (height > 0))
                start = np.clip(share[at], 0, 1) * height[at]
                peak = _moment_at_peak([part[at] for part in top], kappa[at], height[at], start)
                least[at], greatest[at] = np.minimum(least[at], peak), np.maximum(greatest[at], peak)
            top = bottom
        stiffness = self.EI / self.scale**2
        return least.min(axis=0) * stiffness, greatest.max(axis=0) * stiffness

    def moment_profile(self, sway: Array, rotation: Array, points: int = 8) -> tuple[Array, Array]:
        """Depths below the head and the moments there, for the first pile."""
        top, kappa, height = self._states(sway, rotation)
        k, h = kappa[:, :1], height[:, :1]
        x = h * np.arange(1, points + 1) / points
        moment = _advance([part[:, :1] for part in top], k, _krylov(k, x))[2]
        depth = np.cumsum(h)[:, None] - h + x
        scale = self.scale[0]
        return np.append(0, depth) * scale, np.append(top[2][0, 0], moment) * self.EI[0] / scale**2


def _orthonormal(basis: Array) -> tuple[Array, tuple[Array, Array, Array]]:
    first = np.sqrt((basis[:, 0] ** 2).sum(axis=0))
    one = basis[:, 0] / first
    cross = (one * basis[:, 1]).sum(axis=0)
    rest = basis[:, 1] - cross * one
    second = np.sqrt((rest**2).sum(axis=0))
    return np.stack([one, rest / second], axis=1), (first, cross, second)
