"""What was measured on one pile, or worked out for it, does not follow a study to another."""

import copy

import numpy as np
import pytest
import yaml
from pytest import approx

import kijun
from kijun.studies.variation import against_depth
from support import EXAMPLES, VOCABULARY, cli, design_of, result

TESTED = {
    "pile": {"method": "prebored", "diameter": "600 mm", "tip_depth": "30 m"},
    "ground": {
        "layers": [
            {"bottom": "14 m", "soil": "clay", "qu": "60 kPa"},
            {"bottom": "16 m", "soil": "sand", "N": 50},
            {"bottom": "29 m", "soil": "clay", "qu": "90 kPa"},
            {"bottom": "35 m", "soil": "sand", "N": 50},
        ]
    },
    "site": {"borings": 3, "spatial_cov": 0.1, "load_tests": ["6700 kN"]},
}
FOUNDATION = yaml.safe_load((EXAMPLES / "foundation.yaml").read_text(encoding="utf-8"))
BAYES = ["aij-bayes", "aij-bayes@1.0.0"]


def limit_of(standard, tests, **pile):
    data = TESTED | {"pile": TESTED["pile"] | pile, "site": TESTED["site"] | {"load_tests": tests}}
    return result(standard, design_of(data)).values["limit_capacity"]


@pytest.mark.parametrize("standard", BAYES)
def test_size_does_not_credit_a_short_pile_with_the_test_of_a_long_one(standard):
    def sized(load, **more):
        frame = kijun.size(design_of(TESTED), load, standard, against="limit_capacity", min_length="14 m", **more)
        return frame.to_dict("records")[0]

    short, tested = sized("1700 kN"), sized("4500 kN")
    assert (short["tip_depth [m]"], short["limit_capacity [kN]"]) == (14, approx(1761, abs=0.5))
    assert "load_test_dropped" in short["notes"] and "tests_of_this_pile" not in short["notes"]
    assert tested["tip_depth [m]"] == 30 and "load_test_dropped" in tested["notes"]  # The shorter piles had no test.
    wider = sized("4500 kN", diameters="0.61 m")
    assert np.isnan(wider["tip_depth [m]"]) and "load_test_dropped" in wider["notes"]


@pytest.mark.parametrize("standard", BAYES)
@pytest.mark.parametrize(
    ("key", "own", "other"),
    [
        ("method", "prebored", "inner_excavation"),
        ("diameter", "0.6 m", "0.7 m"),
        ("tip_depth", "3000 cm", "31 m"),
        ("head_depth", "0 m", "2 m"),
    ],
)
def test_a_sweep_keeps_the_test_for_the_tested_pile_alone(standard, key, own, other):
    same, changed = kijun.sweep(design_of(TESTED), f"pile.{key}={own},{other}", standard).to_dict("records")
    assert same["limit_capacity [kN]"] == approx(limit_of(standard, ["6700 kN"]))
    assert changed["limit_capacity [kN]"] == approx(limit_of(standard, [], **{key: other}))
    assert ["load_test_dropped" in row["notes"] for row in (same, changed)] == [False, True]


def test_the_test_stays_where_the_pile_does_and_concerns_only_standards_that_read_it():
    frame = kijun.sweep(design_of(TESTED), ["site.spatial_cov=0.1,0.2", "ground.layers[2].N=40,50"], "aij-bayes")
    assert all("tests_of_this_pile" in notes for notes in frame["notes"])
    assert "load_test" not in " ".join(kijun.sweep(design_of(TESTED), "tip_depth=14m", "aij-mean")["notes"])


def test_a_curve_against_depth_is_without_the_test():
    depths, limits = against_depth(result("aij-bayes", design_of(TESTED)), points=5)
    assert (depths[1], limits[1]) == (14, approx(1761, abs=0.5))


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({}, "stiffness_kept"),
        ({"Kv": "6e5 kN/m"}, "spring_kept"),
        ({"MY": "2000 kN*m"}, "strength_kept"),
        ({"MQ_positive": "900 kN*m"}, "moment_kept"),
    ],
)
def test_a_value_kept_for_another_diameter_gets_a_caution(given, code):
    data = copy.deepcopy(FOUNDATION)
    data["foundation"] |= given
    frame = kijun.sweep(design_of(data), "pile.diameter=1.2m,1.3m", ["road-bending", "road-current"])
    assert [code in each for each in frame["study_cautions"]] == [False, True, False, False]


def test_the_table_marks_and_explains_a_kept_value():
    out = " ".join(
        cli("sweep", EXAMPLES / "foundation.yaml", "--vary", "diameter=1.2m,1.3m", "-s", "kh-old").out.split()
    )
    assert "1.3 ! " in out and "1.2 ! " not in out
    assert "(EI, EA) is still that of the pile as written. [1 of 2 designs: 1.3 m]" in out


def test_a_value_that_is_varied_too_is_not_a_kept_one():
    vary = ["pile.diameter=1.3m", "pile.bending_stiffness=3.5e6kN*m2"]
    assert "study_cautions" not in kijun.sweep(design_of(FOUNDATION), vary, "kh-old")


def test_ties_name_inputs():
    inputs = VOCABULARY.inputs
    assert {name for each in inputs.values() if each.tie for name in each.tie.to} < inputs.keys()
