"""kH, the bending check and the limit capacity."""

from math import pi, sqrt
from statistics import NormalDist

import pytest
from pytest import approx

import kijun
from support import EXAMPLES, cli, codes, design_of, pile_in, result

EI = {"bending_stiffness": "1e6 kN*m^2"}
SAND = [(40, "sand", 10)]
PIPE = {"material": "steel_pipe", "thickness": "14 mm", "corrosion": "1 mm", "yield_strength": "235 N/mm2"}


def founded(layers=SAND, method="driven_open", tip=30, **changes):
    rows, loads = (
        [{"x": "-2 m", "piles": 2}, {"x": "2 m", "piles": 2}],
        {"V": "4000 kN", "H": "800 kN", "M": "2000 kN*m"},
    )
    return pile_in(
        layers, method, tip=tip, sections={"foundation": {"rows": rows, "loads": loads, "section": PIPE} | changes}
    )


@pytest.mark.parametrize(
    ("soil", "test", "old", "new"),
    [
        ("sand", {"E_plate": "9000 kPa", "E_borehole": "1 MPa"}, 4500, 9000),
        ("clay", {"E_borehole": "1000 kPa", "E_lab": "5 MPa"}, 4000, 6000),
        ("gravel", {"E_lab": "1000 kPa"}, 4000, 6000),
        ("rock", {"E_lab": "1000 kPa"}, 4000, 4000),
        *(
            (soil, {}, 28000, 60 * per_blow)
            for soil, per_blow in {"sand": 650, "clay": 700, "gravel": 450, "rock": 2300}.items()
        ),
    ],
)
def test_each_route_in_closed_form(soil, test, old, new):
    design = pile_in([(90, soil, 10, test)], **EI)
    # In uniform ground the three equations of the old form reduce to one power law.
    kH = (old / 0.3**0.25 / (4e6) ** (3 / 32)) ** (32 / 29)
    assert result("kh-old", design).values["kH"] == approx(kH, rel=1e-10)
    assert result("kh-new", design).values["kH"] == approx(new * (0.8 / 0.3) ** -0.75)


@pytest.mark.parametrize("standard", ["kh-old", "kh-new"])
def test_earthquake_and_displacement_scale_kH_but_not_beta(standard):
    plain = result(standard, pile_in(SAND, **EI)).values
    moved = result(
        standard, pile_in(SAND, sections={"lateral": {"condition": "seismic", "displacement": "40 mm"}}, **EI)
    )
    assert (moved.values["kH"], moved.values["beta"]) == approx((plain["kH"] * 2 / 2, plain["beta"]))
    assert codes(moved, "caution") == {"displacement_out_of_range"}


@pytest.mark.parametrize(
    ("layer", "cautions", "cov"),
    [
        ((40, "sand", 5), set(), 0.6),
        ((40, "clay", 5), {"clay_from_N"}, 0.7),
        ((40, "sand", 4), {"low_N"}, 1.0),
        ((40, "rock", 50), {"rock_from_N"}, 0.6),
        ((40, "clay", 1, {"E_lab": "2 MPa"}), set(), 0.45),
    ],
)
def test_cautions_and_scatter_go_by_the_route(layer, cautions, cov):
    found = result("kh-new", pile_in([layer, (50, "clay", 1)], **EI))
    assert (codes(found, "caution"), found.values["cov"]) == (cautions, cov)


def test_other_soil_has_a_modulus_only_in_the_old_form():
    design = pile_in([(1, "other", 8), *SAND], **EI)
    old, new = result("kh-old", design), result("kh-new", design)
    assert old.values["kH_layers"][0] > 0
    assert (new.values["kH_layers"][0], codes(new, "caution")) == (None, {"layer_without_modulus"})
    assert "in layer 1 (other)." in new.notes[0].message.en


def test_without_EI():
    old, new = (result(name, pile_in(SAND)) for name in ("kh-old", "kh-new"))
    assert (old.status, old.values) == ("missing_input", {})
    assert (new.status, list(new.values)) == ("caution", ["BH", "kH_layers"])
    assert all("bending_stiffness" in each.notes[0].message.en for each in (old, new))


def test_ground_with_no_stiffness_has_no_root():
    for standard in ("kh-old", "kh-new"):
        found = result(standard, pile_in([(40, "clay", 0)], **EI))
        assert "no_root" in codes(found) and "kH" not in found.values and found.status != "ok"


@pytest.mark.parametrize(
    ("method", "material", "psi1"),
    [
        ("cast_in_place", None, (1.80, 2.05)),
        ("driven_open", "steel_pipe", (1.40, 1.50)),
        ("driven_closed", "precast_concrete", (1.60, 1.75)),
        ("inner_excavation", "steel_pipe", (1.50, 1.50)),
        ("inner_excavation", "precast_concrete", (1.75, 1.75)),
        ("soil_cement", None, (1.30, 1.30)),
        ("rotary", None, (1.45, 1.45)),
        ("prebored", None, (1.65, 1.65)),
    ],
)
def test_partial_factors_on_given_moments(method, material, psi1):
    for survey, psi2 in {
        "pile_load_test": 0.9,
        "modulus_test": 0.95,
        "spt_sand": 1,
        "spt_clay": 1.05,
        "spt_soft": 1.15,
    }.items():
        given = {
            "MQ_positive": "100 kN*m",
            "MQ_negative": "-200 kN*m",
            "MY": "1000 kN*m",
            "survey": survey,
            "section": {"material": material},
        }
        found = result("road-bending", pile_in(SAND, method, sections={"foundation": given}))
        assert found.status == "ok"
        assert (found.values["MD_positive"], found.values["utilisation"]) == approx(
            (100 * psi1[0] * psi2, 0.2 * psi1[1])
        )
        assert found.values["saving_with_load_test"] == approx(1 - 0.9 / psi2)


def test_a_steel_foundation_from_its_section():
    values = result("road-bending", founded()).values
    outer, inner = 0.998, 0.972
    area, modulus = pi * (outer**2 - inner**2) / 4, pi * (outer**4 - inner**4) / 32 / outer
    assert values["Kv"] == approx((0.014 * 30 + 0.72) * 2e8 * area / 30)
    assert values["MY"] == approx((235e3 - values["axial_max"] / area) * modulus)
    assert 4 * values["head_moment"] + 2 * 2 * (values["axial_max"] - values["axial_min"]) == approx(2000)


def test_reversing_the_loads_changes_no_design_moment():
    mirrored = founded(loads={"V": "4000 kN", "H": "-800 kN", "M": "-2000 kN*m"})
    for key in ("MD_positive", "MD_negative", "MY"):
        assert result("road-bending", mirrored).values[key] == approx(result("road-bending", founded()).values[key])


@pytest.mark.parametrize(
    ("design", "status", "code"),
    [
        (founded(method="vibro"), "not_applicable", "no_table_value"),
        (founded(section={"material": "precast_concrete"}), "missing_input", "missing_bending_stiffness"),
        (founded(rows=[]), "missing_input", "missing_rows"),
        (founded(loads={"V": "90 MN", "H": "1 kN", "M": "0 kN*m"}), "not_applicable", "axial_over_capacity"),
        (founded(loads={"V": "4 MN", "H": "9 MN", "M": "0 kN*m"}), "caution", "check_fails"),
        (founded([(3, "sand", 0), (40, "sand", 20)], tip=2.5, tip_support="free"), "not_applicable", "mechanism"),
        (founded(tip=8), "caution", "short_pile"),
        (founded(method="cast_in_place", tip=4, section={"young_modulus": "25 GPa"}), "missing_input", "Kv_needed"),
    ],
)
def test_a_foundation_that_cannot_be_checked_says_why(design, status, code):
    found = result("road-bending", design)
    assert (found.status, code in codes(found), "utilisation" in found.values) == (status, True, status == "caution")


def test_one_run_shows_both_kH_forms_in_tables_by_question():
    results = kijun.compare(EXAMPLES / "foundation.yaml").to_dict()["results"]
    old, new = (each["values"]["K1"]["value"] for each in results if each["question"] == "bending")
    assert old != new
    out = cli("compare", EXAMPLES / "foundation.yaml").out
    assert (
        out.index("rail-current") < out.index("Horizontal subgrade") < out.index("kh-old") < out.index("Bending check")
    )


def test_bayes_over_boring_files_and_several_tests():
    pile, files = (
        {"method": "inner_excavation", "diameter": "0.8 m", "tip_depth": "22 m"},
        [f"borings/BED000{n}.XML" for n in (1, 2)],
    )
    singles = [
        result("road-revised", design_of({"pile": pile, "ground": {"boring": f}}, EXAMPLES)).values["capacity"]
        for f in files
    ]
    site = {
        "borings": files,
        "spatial_cov": 0.2,
        "load_tests": ["6000 kN", "7000 kN"],
        "standard": "road-revised",
        "load_factor": 1.2,
    }
    values = kijun.compare(design_of({"pile": pile, "site": site}, EXAMPLES), "aij-bayes").to_dict()["results"][0][
        "values"
    ]
    mean, prior = sum(singles) / 2, 0.04 / 2 + 0.09
    variance = 1 / (1 / prior + 2 / 0.04)
    eta = variance * (1 / prior + 13000 / mean / 0.04) - NormalDist().inv_cdf(0.9) * sqrt(variance)
    assert values["characteristic"]["value"] == approx(eta * mean)
    assert values["overall_factor"]["value"] == approx(1.2 * mean / values["limit_capacity"]["value"])


def test_bayes_refuses_what_it_cannot_use():
    def site(**keys):
        return pile_in(SAND, "prebored", sections={"site": {"borings": 1, "spatial_cov": 0.3} | keys})

    with pytest.raises(kijun.KijunError, match=r"spatial_cov: `-0\.1` is negative"):
        site(spatial_cov=-0.1)
    with pytest.raises(kijun.KijunError, match="level `mean`"):
        kijun.compare(site(standard="aij-2001"))
    assert result("aij-bayes", site(spatial_cov=1.2)).status == "not_applicable"
    assert result("aij-bayes", site(borings=None)).status == "missing_input"
    assert (
        result("aij-bayes", pile_in(SAND, sections={"site": {"borings": 1, "spatial_cov": 0.3}})).status
        == "not_applicable"
    )
