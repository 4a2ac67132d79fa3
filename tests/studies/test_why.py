from itertools import permutations
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import kijun
from kijun.evaluation.batch import Batch
from kijun.evaluation.one_design import evaluate
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.wording import pick
from kijun.studies.why import of_results
from randomised import random_design, with_units
from support import BY_DEFAULT, EXAMPLES, LIBRARY, cli, design_of, standard_with

PIER = EXAMPLES / "pier.yaml"
APPROVAL = {"alpha": "250 kPa", "beta": "10/3 kPa", "gamma": 0.5, "above": 4, "below": 1, "N_max": 60, "Ns_max": 30}


def adds_up(found):
    for side in ("old", "new"):
        assert sum(term[side] for term in found["terms"]) == approx(found[side])
    for term in found["terms"]:
        assert sum(cause["amount"] for cause in term["causes"]) == approx(term["new"] - term["old"], abs=1e-7)
        assert all(abs(cause["amount"]) > 1e-9 for cause in term["causes"])
    shares = [sum(layer[side] for layer in found["layers"]) for side in ("old", "new")]
    assert not found["layers"] or approx(shares) in [[term["old"], term["new"]] for term in found["terms"]]


def test_the_pier_by_the_two_tables():
    found = cli("why", PIER, "road-revised", "rail-proposal-1", "--format", "json", "--lang", "ja").json()
    assert found == kijun.why(PIER, "road-revised", "rail-proposal-1", lang="ja").to_dict()
    U, (tip, shaft) = 0.8 * np.pi, found["terms"]
    assert (found["format"], found["value"], tip["name"], tip["causes"]) == (1, "capacity", "tip", [])
    assert {cause["text"]: cause["amount"] for cause in shaft["causes"]} == approx(
        {
            "砂質土の fi: 4N ≦ 75 → 2N ≦ 40": U * (2 * (16 - 32) + 4.2 * (40 - 75)),
            "粘性土の fi: c ≦ 50 → 4N ≦ 40": U * (11 * (12 - 30) + 4 * (36 - 50)),
            "考慮する範囲: 22 m まで → 23.2 m まで": U * 1.2 * 75,
        }
    )
    assert found["layers"][0] == approx({"layer": 1, "old": U * 2 * 32, "new": U * 2 * 16})


def undone(result, cause):
    """By the evaluator, with the rule pinned. A range is undone from the friction of each layer."""
    standard, frame = result.standard, result.evaluator
    if cause.depths:
        f = frame.named("f_counted")
        lengths = (
            min(each.bottom, cause.depths[1]) - max(each.top, cause.depths[0]) for each in result.design.ground.layers
        )
        by_layer = (cause.undone.get(n, pick(f, n)) * max(length, 0) for n, length in enumerate(lengths))
        return result.values["tip"] + pick(frame.named("U")) * sum(by_layer)
    pin = np.float64(cause.undone.get(None, np.nan))
    if None not in cause.undone:
        own = frame.named(cause.rule)
        pin = np.array([[cause.undone.get(n, pick(own, n) or 0.0) for n in range(frame.grid().shape[1])]])
    with np.errstate(all="ignore"):
        return pick(evaluator_for(standard, Batch.of(result.design), pins={cause.rule: pin}).named("capacity"))


@pytest.mark.parametrize("seed", range(12))
def test_causes_add_up_and_each_matters_for_every_pair(seed):
    data = random_design(seed, gaps=seed % 4 == 3, spt=seed % 2)
    method = ("inner_excavation", "cast_in_place", "inner_excavation", "driven_open", "soil_cement", "cast_in_place")[
        seed % 6
    ]
    data["pile"] = {key: data["pile"][key] for key in ("diameter", "tip_depth")} | {"method": method}
    data["pile"] |= {"column_diameter": data["pile"]["diameter"] + 0.2} if method == "soil_cement" else {}
    for layer in data["ground"]["layers"]:
        layer["soil"] = layer["soil"] if layer["bottom"] < data["pile"]["tip_depth"] else ("sand", "gravel")[seed % 2]
    standards = [*BY_DEFAULT, "building-approved"]
    design = design_of(with_units(data) | {"approval": APPROVAL | {"qu_max": "200 kPa"}}, standards=standards)
    results = {name: found for name in standards if "capacity" in (found := evaluate(LIBRARY.get(name), design)).values}
    assert len(results) > 2
    for old, new in permutations(results, 2):
        why = of_results({old: results[old], new: results[new]}, "capacity")
        adds_up(why.to_dict("en"))
        for cause in (cause for term in why.terms for cause in term.causes):
            assert cause.old != cause.new, (old, new, cause)
            assert undone(results[new], cause) != approx(results[new].values["capacity"], rel=1e-9), (old, new, cause)


@pytest.mark.parametrize(
    ("design", "old", "new", "value", "named"),
    [
        ("foundation", "kh-old", "kh-new", None, "BH: √(D/β) → 0.8D"),
        ("foundation", "road-bending", "road-bending-kh-new", None, "Spring per unit length"),
        ("liquefied-pier", "road-stability", EXAMPLES / "what-if/stability-revised.yaml", "Ra", "fi in sand"),
        ("liquefaction", "road-liquefaction-2012", "road-liquefaction-2017", None, "RL in sand"),
        ("pier", "road-current", "road-revised", "allowable", "150Nd → 200Nd"),
    ],
)
def test_any_question(design, old, new, value, named):
    found = kijun.why(EXAMPLES / f"{design}.yaml", old, new, value).to_dict()
    adds_up(found)
    assert any(named in cause["text"] for term in found["terms"] for cause in term["causes"])


def test_one_edited_cap_is_the_one_cause():
    found = kijun.why(PIER, "road-revised", settings="friction[inner_excavation,sand].cap=60").to_dict()
    assert [cause for term in found["terms"] for cause in term["causes"]] == [
        {"text": "fi in sand: 4N ≦ 75 → 4N ≦ 60 (the caps govern)", "amount": approx(-0.8 * np.pi * 3 * 15)}
    ]


def test_what_cannot_be_compared_says_why():
    assert "no value for this design" in cli("why", PIER, "road-current", "rail-2012").out
    found = kijun.why(PIER, "road-current", "rail-2012").to_dict()
    assert (found["new"], found["terms"], found["standards"][1]["status"]) == (None, [], "not_applicable")
    for more in (["kh-old"], ["rail-current", "--value", "allowable"], []):
        assert cli("why", PIER, "road-current", *more).code == 2


def test_the_page_has_both_charts_and_compare_points_to_it():
    assert cli("why", PIER, "road-revised", "rail-proposal-1", "--format", "html").out.count("<svg") == 2
    assert "kijun why" in cli("compare", PIER).out


def causes_between(old, new):
    sides = {name: evaluate(standard_with(rules), kijun.load_design(PIER)) for name, rules in (("a", old), ("b", new))}
    return {
        each["text"]: each["amount"]
        for term in of_results(sides, "capacity").to_dict("en")["terms"]
        for each in term["causes"]
    }


def test_a_cause_that_a_cap_hid_is_still_named():
    rules = "x: {{unit: kN, formula: {} kN}}\ncapacity: {{unit: kN, formula: 2 * x, cap: {} kN}}"
    found = causes_between(rules.format(60, 100), rules.format(90, 500))
    assert sorted(found.values()) == approx([20, 60])


def test_integrals_are_paired_by_what_they_sum_and_where():
    rules = 'capacity: {{unit: kN, formula: "1 kN/m * (integral(N, {}) + integral(N, {}))"}}'
    found = causes_between(rules.format("0 m, 4 m", "9 m, 12 m"), rules.format("9 m, 12 m", "0 m, 5 m"))
    assert found == approx({"Range counted: to 4 m → to 5 m": 3})


def test_a_condition_on_the_depths_is_said():
    Path("b.yaml").write_text(
        "format: 2\nid: b\nversion: 1.0.0\nextends: road-revised@1.1.0\nrules:\n"
        '  N_tip: {formula: "mean(N_spt, 16 m, 30 m, soil == clay)"}\n'
    )
    (tip, _) = kijun.why(PIER, "road-revised", "b.yaml").to_dict()["terms"]
    assert "only where soil == clay" in tip["causes"][0]["text"]
