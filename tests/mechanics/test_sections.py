import warnings

import numpy as np
import pytest
from pytest import approx

from kijun.mechanics import sections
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


def test_a_pipes_neutral_axis():
    """Half the squash load doubles the elastic axis's depth. A thin ring under it has three quarters in compression."""
    outer, inner, strength = np.array([1.0]), np.array([0.999]), np.array([2e5])
    axial = strength * np.pi * (outer**2 - inner**2) / 8
    elastic, plastic = sections.steel_pipe_axes(outer, inner, strength, axial)
    assert (elastic[0], plastic[0]) == approx((1.0, 0.5 + 0.5 * np.sin(np.pi / 4)), rel=1e-3)


def test_the_concretes_neutral_axis_balances_the_axial_force():
    bars, axial = sections.Bars.in_rings([(24, 790e-6, 0.15)]), 1500.0
    numbers = (1.2, 20400.0, 0.002, 0.0035, 345e3, 2e8, axial)
    at_yield, at_crushing = (each[0] for each in sections.concrete_circle_axes(bars, *(np.array([n]) for n in numbers)))
    strips, steel = (np.arange(4000) + 0.5) * 1.2 / 4000, 0.6 + 0.45 * bars.cosine
    for axis, curvature in ((at_yield, 345e3 / 2e8 / (1.05 - at_yield)), (at_crushing, 0.0035 / at_crushing)):
        ratio = np.clip((axis - strips) * curvature / 0.002, 0, 1)
        concrete = 20400 * ratio * (2 - ratio) * 2 * np.sqrt(0.36 - (strips - 0.6) ** 2) * 1.2 / 4000
        bars_force = np.clip(2e8 * (axis - steel) * curvature, -345e3, 345e3) * 790e-6
        assert concrete.sum() + bars_force.sum() == approx(axial, rel=1e-4)
