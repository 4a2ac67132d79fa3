"""Statuses, cautions and the further values of the axial standards."""

from math import pi

import pytest
from pytest import approx

from support import codes, pile_in, result

FIRM = [(18, "sand", 15), (40, "sand", 50)]


@pytest.mark.parametrize(
    ("standard", "design", "status", "code"),
    [
        ("road-current", pile_in(FIRM, "rotary"), "not_applicable", "method_not_listed"),
        ("road-current", pile_in([(40, "sand", 29)]), "not_applicable", "no_qd_cast_in_place"),
        ("road-current", pile_in([(40, "clay", 25)]), "missing_input", "missing_qu"),
        ("road-current", pile_in([(40, "sand", 20)], "driven_open"), "caution", "no_embedment"),
        ("road-current", pile_in([(5, "clay", 4), *FIRM]), "caution", "soft_clay_from_N"),
        ("road-current", pile_in([(5, "clay", 4, {"c": "20 kPa"}), *FIRM]), "ok", "derived_bearing_top"),
        ("road-current", pile_in([(5, "sand", None), *FIRM]), "caution", "layer_not_counted"),
        ("road-revised", pile_in([(5, "rock", 50), *FIRM]), "caution", "layer_not_counted"),
        ("road-revised", pile_in([*FIRM[:1], (22, "sand", 50), (40, "clay", 30)]), "caution", "mixed_tip_soil"),
        ("road-revised", pile_in([*FIRM[:1], (22.25, "sand", 50), (40, "clay", 30)]), "ok", "straight_shaft_only"),
        ("road-revised", pile_in([*FIRM[:1], (22, "sand", 50)]), "caution", "below_log"),
        ("road-revised", pile_in(FIRM, "driven_open", 1.6), "caution", "driven_too_wide"),
        ("road-revised", pile_in(FIRM, "vibro", 0.9), "caution", "vibro_too_wide"),
        ("road-revised", pile_in(FIRM, "vibro", 0.8), "ok", "derived_bearing_top"),
        ("road-revised", pile_in(FIRM, tip=23.1), "caution", "long_embedment"),
        ("road-revised", pile_in(FIRM, tip=30, ground={"bearing_top": "18 m"}), "ok", "straight_shaft_only"),
        ("road-revised", pile_in(FIRM, "soil_cement"), "missing_input", "missing_column_diameter"),
        ("road-revised", pile_in([*FIRM[:1], (40, "sand", None)]), "missing_input", "missing_N"),
        ("rail-current", pile_in([(40, "clay", None)], "driven_open"), "not_applicable", "no_table_value"),
        ("rail-current", pile_in([(11, "clay", 3), *FIRM]), "caution", "poorly_predicted"),
        ("rail-current", pile_in([(11, "gravel", 20), *FIRM]), "caution", "poorly_predicted"),
        ("rail-current", pile_in(FIRM, diameter=0.7), "ok", "outside_tested_range"),
        ("rail-current", pile_in(FIRM, "rotary"), "missing_input", "missing_wing_diameter"),
        ("rail-proposal-1", pile_in(FIRM, "soil_cement", column_diameter="1.2 m"), "ok", "lost_footnote"),
        ("aij-mean", pile_in([(40, "clay", 9, {"qu": "90 kPa"})], "prebored"), "caution", "tip_not_granular"),
    ],
)
def test_status_and_reason(standard, design, status, code):
    found = result(standard, design)
    assert (found.status, code in codes(found)) == (status, True), found.notes


def test_a_tip_without_a_value_leaves_the_shaft():
    assert list(result("rail-current", pile_in([(40, "clay", 9)])).values) == ["shaft"]
    assert result("rail-current", pile_in(FIRM, "vibro")).values == {}


def test_a_caution_names_only_the_layers_on_the_shaft():
    found = result(
        "road-current", pile_in([(2, "other", 5), (4, "rock", 50), *FIRM, (45, "rock", 50)], head_depth="2 m")
    )
    assert "in layer 2 (rock):" in found.notes[0].message.en


def test_aij_says_how_much_sand_went_uncounted():
    assert "19 m of sand" in result("aij-2001", pile_in(FIRM, "prebored", head_depth="1 m")).notes[0].message.en


@pytest.mark.parametrize(("layers", "factors"), [(FIRM, (3, 2)), ([(40, "sand", 20)], (4, 3))])
def test_allowable_loads_and_utilisation(layers, factors):
    values = result(
        "road-revised", pile_in(layers, sections={"loads": {"normal": "1000 kN", "seismic": "1200 kN"}})
    ).values
    allowable = [values["capacity"] / factor for factor in factors]
    assert [values["allowable"], values["allowable_seismic"]] == approx(allowable)
    assert [values["utilisation"], values["utilisation_seismic"]] == approx([1000 / allowable[0], 1200 / allowable[1]])


def test_an_overloaded_pile_is_a_caution():
    assert "overloaded" in codes(
        result("road-current", pile_in(FIRM, sections={"loads": {"seismic": "9 MN"}})), "caution"
    )


def test_railway_design_capacity():
    values = result("rail-current", pile_in(FIRM, sections={"factors": {"f_rf": 0.4, "f_rp": 0.25}})).values
    assert values["design_capacity"] == approx(0.4 * pi * (18 * 75 + 200) + 0.25 * 3500 * pi / 4)


TABLE_4 = {
    "cast_in_place": (1.08, 0.91, 0.73),
    "driven_open": (0.84, 0.93, 0.71),
    "inner_excavation": (0.90, 0.94, 0.67),
    "soil_cement": (0.70, 0.97, 0.70),
    "rotary": (0.67, 0.95, 0.73),
}


@pytest.mark.parametrize("method", TABLE_4)
def test_expected_test_capacity(method):
    design = pile_in(FIRM, method, column_diameter="1.2 m", wing_diameter="1.5 m")
    found = [result(name, design).values for name in ("rail-current", "rail-proposal-1", "rail-proposal-2")]
    assert [each["capacity"] / each["expected_test_capacity"] for each in found] == approx(TABLE_4[method])
    assert "expected_test_capacity" not in result("rail-current", pile_in([(40, "gravel", 50)])).values
