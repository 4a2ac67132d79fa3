import warnings

import numpy as np
import pytest
from pytest import approx

from kijun.mechanics.sections import Bars, concrete_circle, steel_pipe


def arrays(*values):
    return [np.array([value], float) for value in values]


def test_a_pipe_without_axial_force():
    MY, MU = steel_pipe(*arrays(1.0, 0.8, 235e3, 0))
    assert (MY[0], MU[0]) == approx((235e3 * np.pi * (1 - 0.8**4) / 32, 235e3 * (1 - 0.8**3) / 6), rel=1e-10)


@pytest.mark.parametrize("share", [-0.6, 0.2, 0.5, 0.9])
def test_a_thin_pipe_under_axial_force(share):
    area = np.pi * (1 - 0.9998**2) / 4
    MY, MU = steel_pipe(*arrays(1.0, 0.9998, 235e3, share * 235e3 * area))
    assert MY[0] == approx((1 - abs(share)) * 235e3 * np.pi * (1 - 0.9998**4) / 32)
    assert MU[0] == approx(235e3 * (1 - 0.9998**3) / 6 * np.cos(np.pi * share / 2), rel=1e-5)


RINGS = [(22, 640e-6, 0.15), (11, 390e-6, 0.27)]


def concrete(axial, rings=RINGS):
    return [
        each[0]
        for each in concrete_circle(Bars.in_rings(rings), *arrays(1.2, 0.85 * 24e3, 0.002, 0.0035, 345e3, 2e8, axial))
    ]


def test_past_the_axial_capacity_there_is_no_moment():
    steel = 345e3 * (22 * 640e-6 + 11 * 390e-6)
    squash = 0.85 * 24e3 * np.pi * 0.36 + steel
    assert np.isnan(
        [
            *concrete(1.001 * squash)[:2],
            *concrete(-1.001 * steel)[:2],
            *np.ravel(steel_pipe(*arrays(1, 0.98, 235e3, 8e3))),
        ]
    ).all()
    MY, MU, brittle = concrete(0.9 * squash)
    assert brittle and MY == MU > 0


def independent(axial, rings, concrete_limit, steel_limit):
    """structuralcodes, in N and mm with tension positive. The limit that is reached first ends the bending."""
    from shapely import Point
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
    from structuralcodes.sections import GenericSection

    geometry = SurfaceGeometry(
        Point(0, 0).buffer(600, 32), GenericMaterial(2400, ParabolaRectangle(0.85 * 24, -0.002, -concrete_limit))
    )
    steel = GenericMaterial(7850, ElasticPlastic(2e5, 345, eps_su=steel_limit))
    for count, area, cover in rings:
        for angle in 2 * np.pi * np.arange(count) / count:
            at = (600 - 1000 * cover) * np.array([np.sin(angle), -np.cos(angle)])
            geometry = add_reinforcement(geometry, tuple(at), np.sqrt(4e6 * area / np.pi), steel)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return abs(GenericSection(geometry).section_calculator.calculate_bending_strength(n=-1000 * axial).m_y) / 1e6


@pytest.mark.parametrize("rings", [RINGS, RINGS[:1]])
@pytest.mark.parametrize("axial", [-1500, 0, 2500, 5000])
def test_concrete_against_structuralcodes(axial, rings):
    MY, MU, brittle = concrete(axial, rings)
    assert not brittle
    assert approx(independent(axial, rings, 0.0035, 1.0), rel=0.01) == MU
    assert approx(independent(axial, rings, 0.0035, 345 / 2e5 * (1 + 1e-9)), rel=0.01) == MY
