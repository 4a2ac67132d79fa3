"""A rigid footing on rows of vertical piles with fixed heads, by the displacement method."""

from dataclasses import dataclass

import numpy as np

from kijun.mechanics.beam import Array, Beam

_SINGULAR = 1e-9
_ROUNDING = 1e-8


@dataclass(frozen=True)
class Footing:
    """V is downward. Positive H and M push the footing toward positive x and press the piles there.

    `axial` is (rows, designs), compression positive. Where `is_mechanism` holds, the rest means nothing.
    """

    K1: Array
    K2: Array
    K4: Array
    sway: Array
    settlement: Array
    rotation: Array
    axial: Array
    head_shear: Array
    head_moment: Array
    is_mechanism: Array


def solve_footing(beam: Beam, Kv: Array, x: Array, piles: Array, V: Array, H: Array, M: Array) -> Footing:
    """`x` is each row's distance from the point where the loads act, and `piles` its count."""
    K1, K2, K4 = beam.head_springs()
    count = piles.sum()
    centre = (piles * x).sum() / count
    sliding, coupling = count * K1, count * K2
    rocking = Kv * (piles * (x - centre) ** 2).sum() + count * K4
    determinant = sliding * rocking - coupling**2
    is_mechanism = (
        (_SINGULAR * beam.EI / beam.length**3 >= K1) | (determinant <= _SINGULAR * sliding * rocking) | (Kv <= 0)
    )
    with np.errstate(divide="ignore", invalid="ignore"):
        moment = M - V * centre
        sway = (rocking * H + coupling * moment) / determinant
        rotation = (coupling * H + sliding * moment) / determinant
        settlement = V / (count * Kv) - rotation * centre
        axial = Kv * (settlement + rotation * x[:, None])
        head_shear, head_moment = K1 * sway - K2 * rotation, K4 * rotation - K2 * sway
        # The head's moment sets the sense of bending, which what is left by rounding must not do.
        head_moment = np.where(np.abs(head_moment) <= _ROUNDING * np.abs(K2 * sway), 0, head_moment)
    return Footing(K1, K2, K4, sway, settlement, rotation, axial, head_shear, head_moment, is_mechanism)


def off_centre(across: Array, V: Array) -> tuple[float, Array]:
    """How far the group's centre lies from the loads, at right angles to the plane of the analysis, and the most that
    V then adds to or takes from a pile's axial force. That is by statics, as if the piles took no moment.
    """
    centre = float(across.mean()) if len(across) else 0.0
    arms = across - centre
    spread = float((arms**2).sum())
    return abs(centre), np.abs(V * centre) * (np.abs(arms).max() / spread if spread > _SINGULAR else 0.0)


def design_moments(beam: Beam, footing: Footing) -> tuple[Array, Array]:
    """The sizes of the greatest positive and negative moments. Negative is the sense of the moment at the head.

    A head with no moment, as on one row of piles under H alone, restrains nothing: the peak in the ground is positive.
    """
    least, greatest = beam.moment_range(footing.sway, footing.rotation)
    as_computed = np.where(footing.head_moment != 0, footing.head_moment < 0, greatest >= -least)
    positive, negative = np.where(as_computed, greatest, -least), np.where(as_computed, -least, greatest)
    noise = _ROUNDING * (greatest - least)
    return np.where(positive <= noise, 0, positive), np.where(negative <= noise, 0, negative)
