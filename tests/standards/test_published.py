"""Figures from print and from commercial programs, to the last digit shown unless a tolerance is stated."""

from math import pi

import pytest
from pytest import approx

from support import LIBRARY, pile_in, result

AIJ = [(15, "clay", None, {"qu": "80 kPa"}), (20, "sand", 50)]
KUI_1 = [(5, "clay", 2, {"c": "0 kPa"}), (17, "clay", 3.8), (23, "sand", 20), (25, "sand", 50)]
FOOTING = {
    "rows": [{"x": f"{x} m", "piles": 3} for x in (-4.5, -1.5, 1.5, 4.5)],
    "loads": {"V": "16627.4 kN", "H": "2410.5 kN", "M": "19623.1 kN*m"},
    "section": {"young_modulus": "2.5e7 kPa"},
}


def forum8(value, last_digit):
    return approx(value, rel=1e-4, abs=last_digit / 2)


def kui_1(**sections):
    return pile_in(KUI_1, diameter=1.2, tip=25, bending_stiffness="2544690 kN*m^2", sections=sections)


def bayes(cov=0.3, tests=()):
    site = {"borings": 3, "spatial_cov": cov, "load_tests": [f"{test} kN" for test in tests]}
    return result("aij-bayes", pile_in(AIJ, "prebored", 0.6, 15.6, sections={"site": site})).values


@pytest.mark.parametrize(("standard", "printed"), [("aij-mean", (3350, 1980, 5330)), ("aij-2001", (2830, 900, 3730))])
def test_the_aij_example(standard, printed):
    values = result(standard, pile_in(AIJ, "prebored", 0.6, 15.6)).values
    assert [values[name] for name in ("tip", "shaft", "capacity")] == approx(printed, abs=5)


@pytest.mark.parametrize(("a", "eta"), [(None, 0.56), (0.8, 0.60), (1.0, 0.71), (1.2, 0.82)])
def test_eta_of_table_1(a, eta):
    # The paper works from a. Its 4260 kN is 0.8 × 5330 rounded, and gives 0.5947.
    mean = 237 * 50 * pi * 0.09 + 1.75 * 40 * 15 * pi * 0.6
    assert bayes(tests=[a * mean] if a else [])["eta"] == approx(eta, abs=0.005)


@pytest.mark.parametrize(("tests", "printed"), [([], 2980), ([4260], 3200), ([5330], 3780), ([6390], 4370)])
def test_characteristic_values_of_table_1(tests, printed):
    assert bayes(tests=tests)["characteristic"] == approx(printed, rel=0.01)


@pytest.mark.parametrize(
    ("cov", "tests", "phi"), [(0.3, [], 0.57), (0.1, [], 0.61), (0.3, [5330], 0.70), (0.1, [5330], 0.86)]
)
def test_resistance_factors(cov, tests, phi):
    assert bayes(cov, tests)["phi"] == approx(phi, abs=0.005)


def test_forum8_capacity():
    values = result("road-current", kui_1()).values
    assert (values["tip"], values["shaft"], values["capacity"]) == (
        forum8(3392.92, 0.01),
        forum8(5488.99, 0.01),
        forum8(8882, 1),
    )


@pytest.mark.parametrize(
    ("condition", "printed"), [("normal", (3466, 6586, 34661, 86654)), ("seismic", (6932, 13171, 69323, 173307))]
)
def test_forum8_kH(condition, printed):
    values = result("kh-old", kui_1(lateral={"condition": condition})).values
    assert values["kH_layers"] == [forum8(each, 1) for each in printed]
    assert (values["beta"], values["BH"]) == (forum8(0.149629, 1e-6), forum8(2.8319, 1e-4))


def test_forum8_footing():
    values = result("road-bending", kui_1(foundation=FOOTING)).values
    printed = {"Kv": (560774, 1), "K1": (54140, 1), "K2": (164549, 1), "K4": (943120, 1), "sway": (0.00472, 1e-5)}
    printed |= {"settlement": (0.00247, 1e-5), "rotation": (0.00033262, 1e-8), "axial_min": (546.25, 0.01)}
    printed |= {"axial_max": (2224.99, 0.01), "head_shear": (200.87, 0.01), "head_moment": (-463.17, 0.01)}
    assert {name: values[name] for name in printed} == {name: forum8(*figure) for name, figure in printed.items()}


def test_forum8_normal_head_springs():
    normal = LIBRARY.from_text(
        "{format: 1, id: n, version: 1.0.0, extends: road-bending, uses: {springs: {with: {condition: normal}}}}", "n"
    )
    values = result(normal, kui_1(foundation=FOOTING)).values
    assert [values[name] for name in ("K1", "K2", "K4")] == [forum8(each, 1) for each in (33490, 120476, 807526)]


def test_jaspp():
    values = result("kh-old", pile_in([(40, "clay", 2)], "driven_open", bending_stiffness="975928 kN*m^2")).values
    assert (values["beta"], values["BH"], values["kH"]) == (
        approx(0.17853, abs=5e-6),
        approx(2.367, abs=5e-4),
        approx(3965, abs=0.5),
    )


def test_soil_jr():
    cast = pile_in([(30, "sand", 50)])
    cement = pile_in([(30, "sand", 22)], "soil_cement", 0.8, column_diameter="1 m")
    assert [result("rail-proposal-2", each).values["tip"] for each in (cast, cement)] == approx(
        [2356.2, 2591.8], abs=0.05
    )
