"""The least and greatest moment along a pile, against finite elements."""

import numpy as np
import pytest
from numpy.polynomial import polynomial
from pytest import approx
from scipy.linalg import solve_banded

from kijun.mechanics.beam import SUPPORTS, Beam

BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
BEDDING = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420
HERMITE = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]])
HELD_AT_THE_TIP = {"free": [], "hinged": [-2], "fixed": [-2, -1]}


def by_elements(springs, thickness, EI, support, sway, rotation):
    """Moments from head to tip: cubic elements, with the moment inside each from its own equilibrium."""
    counts = np.ceil((springs / (4 * EI)) ** 0.25 * thickness / 0.06).astype(int) + 1
    elements = [(k, t / n) for k, t, n in zip(springs, thickness, counts, strict=True) for _ in range(n)]
    size = 2 * len(elements) + 2
    matrices = [np.outer([1, h, 1, h], [1, h, 1, h]) * (EI / h**3 * BENDING + k * h * BEDDING) for k, h in elements]
    whole, loads = np.zeros((size, size)), np.zeros(size)
    for n, matrix in enumerate(matrices):
        whole[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += matrix
    for freedom, value in ((0, sway), (1, -rotation), *((held, 0) for held in HELD_AT_THE_TIP[support])):
        stiffness, whole[freedom] = whole[freedom, freedom], 0
        whole[freedom, freedom], loads[freedom] = stiffness, stiffness * value
    bands = [np.pad(np.diagonal(whole, n), (max(n, 0), max(-n, 0))) for n in range(3, -4, -1)]
    moved = solve_banded((3, 3), bands, loads)
    s, moments = np.linspace(0, 1, 200), []
    for n, ((k, h), matrix) in enumerate(zip(elements, matrices, strict=True)):
        own = moved[2 * n : 2 * n + 4]
        shear, moment = matrix[:2] @ own
        twice_summed = polynomial.polyint((own * [1, h, 1, h]) @ HERMITE, 2)
        moments.append(-moment + shear * h * s - k * h**2 * polynomial.polyval(s, twice_summed))
    return np.concatenate(moments)


def random_piles(count, seed):
    """From rigid to long, with layers that have no spring, and heads that are fixed, pinned or turned either way."""
    random = np.random.default_rng(seed)
    springs = 10 ** random.uniform(3, 5.7, (count, 3)) * (random.random((count, 3)) < 0.75)
    springs[~springs.any(axis=1), 1] = 5e4
    thickness = random.uniform(0.3, 1, (count, 3)) * 10 ** random.uniform(0, 1, (count, 1))
    thickness[::3, 1:] *= springs[::3, :1] == 0
    return springs, thickness, 10 ** random.uniform(5, 7, count), random.uniform(-0.5, 2, count)


def turned(beam, shares):
    """Rotations for a unit sway, as shares of that which frees the head of its moment."""
    _, K2, K4 = beam.head_springs()
    return np.where(np.arange(len(shares)) % 4, shares, 1) * K2 / K4


@pytest.mark.parametrize("support", SUPPORTS)
def test_random_piles(support):
    springs, thickness, EI, shares = random_piles(120, 1)
    beam = Beam(springs, thickness, EI, support)
    rotation = turned(beam, shares)
    found = np.transpose(beam.moment_range(np.ones(len(EI)), rotation))
    for n, pile in enumerate(zip(springs, thickness, EI, strict=True)):
        real = pile[1] > 0
        moments = by_elements(pile[0][real], pile[1][real], pile[2], support, 1, rotation[n])
        assert found[n] == approx([moments.min(), moments.max()], abs=2e-5 * np.ptp(moments)), n


@pytest.mark.parametrize("support", SUPPORTS)
def test_every_shape_within_one_step(support):
    """A short pile with its head moved in every direction. Some have two peaks, or one close to a free tip."""
    angle = np.linspace(0, np.pi, 721)
    sway, rotation, ones = np.cos(angle), np.sin(angle) / 4, np.ones((len(angle), 1))
    found = Beam(1.4e4 * ones, 4 * ones, 1e6 * ones[:, 0], support).moment_range(sway, rotation)
    swayed, rotated = (by_elements(np.array([1.4e4]), np.array([4]), 1e6, support, *each) for each in np.eye(2))
    moments = np.outer(sway, swayed) + np.outer(rotation, rotated)
    missed = np.abs(np.array(found) - [moments.min(axis=1), moments.max(axis=1)])
    assert (missed < 1e-6 * np.ptp(moments, axis=1)).all()


@pytest.mark.parametrize("support", SUPPORTS)
def test_a_pile_owes_nothing_to_its_companions(support):
    springs, thickness, EI, shares = random_piles(25, 2)
    beam = Beam(springs, thickness, EI, support)
    rotation = turned(beam, shares)
    together = np.array(beam.moment_range(np.ones(25), rotation))
    for n in range(25):
        alone = Beam(springs[[n]], thickness[[n]], EI[[n]], support).moment_range(np.ones(1), rotation[[n]])
        assert np.ravel(alone) == approx(together[:, n], abs=1e-11 * np.ptp(together[:, n]))
