import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_bvp

from kijun.mechanics.beam import Beam
from kijun.mechanics.group import design_moments, solve_footing

EI, BETA, H = 1e6, 0.25, 100.0
ONE = np.ones(1)


def beam(springs, thickness, support="hinged"):
    return Beam(np.array([springs], float), np.array([thickness], float), EI * ONE, support)


@pytest.mark.parametrize("support", ["hinged", "free", "fixed"])
@pytest.mark.parametrize(("relative_length", "layers"), [(25, 1), (50, 1), (50, 200), (400, 3)])
def test_changs_solution(support, relative_length, layers):
    shares = np.random.default_rng(0).uniform(0.001, 1, layers)
    pile = beam([4 * EI * BETA**4] * layers, shares / shares.sum() * relative_length / BETA, support)
    K1, K2, K4 = pile.head_springs()
    assert np.ravel([K1, K2, K4]) == approx([4 * EI * BETA**3, 2 * EI * BETA**2, 2 * EI * BETA], rel=1e-9)
    fixed = pile.moment_range(H / K1, 0 * ONE)
    assert np.ravel(fixed) == approx([-H / (2 * BETA), H / (2 * BETA) * np.exp(-np.pi / 2)], rel=1e-9)
    sway = H / (K1 - K2**2 / K4)
    assert sway[0] == approx(H / (2 * EI * BETA**3), rel=1e-9)
    assert pile.moment_range(sway, sway * K2 / K4)[1][0] == approx(
        H / BETA * np.exp(-np.pi / 4) * np.sin(np.pi / 4), rel=1e-9
    )
    depth, moment = pile.moment_profile(sway, sway * K2 / K4)
    assert moment == approx(H / BETA * np.exp(-BETA * depth) * np.sin(BETA * depth), abs=1e-7)


@pytest.mark.parametrize(("support", "factors"), [("fixed", (12, 6, 4)), ("hinged", (3, 3, 3))])
def test_no_ground_leaves_a_plain_beam(support, factors):
    expected = [factors[0] * EI / 1000, factors[1] * EI / 100, factors[2] * EI / 10]
    assert np.ravel(beam([0, 0, 5e9], [4, 6, 0], support).head_springs()) == approx(expected)


def test_layered_ground_against_collocation():
    springs, thickness = np.array([0, 3e3, 8e4]), np.array([2.0, 5, 4])

    def slopes(_, y):
        return np.concatenate(
            [
                h * np.vstack([y[4 * i + 1 : 4 * i + 4], -k / EI * y[4 * i]])
                for i, (k, h) in enumerate(zip(springs, thickness, strict=True))
            ]
        )

    def ends(a, b):
        return np.concatenate([[a[0] - 1, a[1], b[8], b[10]], b[:8] - a[4:]])

    solution = solve_bvp(slopes, ends, np.linspace(0, 1, 30), np.zeros((12, 30)), tol=1e-9, max_nodes=50_000).sol(
        np.linspace(0, 1, 3000)
    )
    pile = beam(springs, thickness)
    assert pile.head_springs()[0][0] == approx(EI * solution[3, 0], rel=1e-6)
    assert np.ravel(pile.moment_range(ONE, 0 * ONE)) == approx(
        [EI * solution[2::4].min(), EI * solution[2::4].max()], rel=1e-5
    )


def test_an_eccentric_group_is_in_equilibrium():
    x, piles, pile = np.array([-1.0, 0.5, 4]), np.array([2, 3, 5]), beam([2e4], [25])
    footing = solve_footing(pile, 3e5 * ONE, x, piles, 9000 * ONE, 700 * ONE, -1500 * ONE)
    assert (piles @ footing.axial[:, 0], 10 * footing.head_shear[0]) == approx((9000, 700))
    assert (piles * x) @ footing.axial[:, 0] + 10 * footing.head_moment[0] == approx(-1500)
    assert design_moments(pile, footing)[1][0] == approx(-footing.head_moment[0])
