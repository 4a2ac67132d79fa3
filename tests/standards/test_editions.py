"""The later editions: the published figures, a second implementation's cases, and every cell of their tables."""

import json
from math import log10, pi, sqrt

import pytest
from pytest import approx

from kijun.review.audit import audit
from support import LIBRARY, ROOT, SHARED, cli, codes, design_of, needs_shared, pile_in, result

LIQUEFACTION = ["road-liquefaction-2012", "road-liquefaction-2017"]
EDITIONS = ["rail-2012", "aij-2019", "building-approved", *LIQUEFACTION]
APPROVAL = {"alpha": "250 kPa", "beta": "10/3 kPa", "gamma": 0.5, "above": 1, "below": 1}
APPROVAL |= {"N_max": 60, "Ns_max": 30, "qu_max": "200 kPa"}


def run(standard, data):
    return result(standard, design_of(data, standards=[standard]))


def uniform(standard, method, soil, N, **more):
    """qd and f of a 1 m pile, 10 m long, in one soil."""
    pile = {"method": method, "diameter": "1 m", "column_diameter": "1 m", "tip_depth": "10 m"}
    layers = [{"bottom": "30 m", "soil": soil, "N": N, **more}]
    values = run(standard, {"pile": pile, "ground": {"layers": layers}, "approval": APPROVAL}).values
    return values.get("tip", float("nan")) / (pi / 4), values.get("pull_out", values["shaft"]) / (10 * pi)


def close_to(value):
    """The files are rounded to six decimals."""
    if isinstance(value, list):
        return list(map(close_to, value))
    return value and approx(value, rel=1e-5, abs=5e-7)


@needs_shared
@pytest.mark.parametrize(("name", "count"), [("editions", 60), ("liquefaction", 12)])
def test_shared_cases(name, count):
    cases = [json.loads(line) for line in (SHARED / f"cases/{name}.jsonl").read_text().splitlines()]
    assert len(cases) >= count
    for number, case in enumerate(cases, 1):
        for standard, expected in case["expected"].items():
            values = run(standard, case["design"]).values
            found = {key: value for key, value in values.items() if key in ("tip", "shaft", "capacity", *expected)}
            assert found == {key: close_to(value) for key, value in expected.items()}, (number, standard)


def test_the_published_railway_piles():
    layers = [(2.6, "sand", 10), (7.6, "sand", 15), (11.6, "clay", 5, {"c": "50 kPa"})]
    layers += [(18, "clay", 5, {"c": "100 kPa"}), (25, "sand", 50)]
    first = result("rail-2012", pile_in(layers, tip=19)).values
    assert [first[name] for name in ("tip", "shaft", "pull_out")] == approx([2356.2, 2007.5, 2478.7], abs=0.05)
    second = result("rail-2012", pile_in([(20, "sand", 50)], diameter=1.3, tip=13)).values
    assert [second["tip"], second["shaft"]] == approx([3981.97, 7167.54], abs=0.005)


NONE = float("nan")


@pytest.mark.parametrize(
    ("standard", "method", "soil", "N", "c", "qd", "f"),
    [
        ("rail-2012", "cast_in_place", "sand", 10, None, 600, 30),
        ("rail-2012", "cast_in_place", "sand", 200, None, 3500, 150),
        ("rail-2012", "cast_in_place", "gravel", 10, None, 600, 30),
        ("rail-2012", "cast_in_place", "gravel", 200, None, 7500, 150),
        ("rail-2012", "cast_in_place", "clay", 2, None, NONE, 12),
        ("rail-2012", "cast_in_place", "clay", 1.9, None, NONE, 0),
        ("rail-2012", "cast_in_place", "clay", 30, None, NONE, 150),
        ("rail-2012", "cast_in_place", "clay", 9, 10, NONE, 0),
        ("rail-2012", "cast_in_place", "clay", 1, 11, NONE, 4.4),
        ("rail-2012", "cast_in_place", "clay", 1, 500, NONE, 150),
        ("rail-2012", "soil_cement", "sand", 10, None, 1500, 70),
        ("rail-2012", "soil_cement", "sand", 200, None, 10000, 200),
        ("rail-2012", "soil_cement", "gravel", 10, None, 1500, 70),
        ("rail-2012", "soil_cement", "gravel", 200, None, 12000, 200),
        ("rail-2012", "soil_cement", "clay", 5, None, NONE, 50),
        ("rail-2012", "soil_cement", "clay", 5, 100, NONE, 70),
        ("rail-2012", "soil_cement", "clay", 5, 500, NONE, 200),
        ("rail-2012", "soil_cement", "rock", 50, None, NONE, 0),
        *(("aij-2019", "cast_in_place", soil, 10, None, 1200, 33) for soil in ("sand", "gravel")),
        *(("aij-2019", "cast_in_place", soil, 90, None, 7500, 165) for soil in ("sand", "gravel")),
        *(("aij-2019", "inner_excavation", soil, 10, None, 1500, 15) for soil in ("sand", "gravel")),
        *(("aij-2019", "inner_excavation", soil, 90, None, 9000, 75) for soil in ("sand", "gravel")),
        *(("aij-2019", "prebored", soil, 10, None, 1500, 25) for soil in ("sand", "gravel")),
        *(("aij-2019", "prebored", soil, 90, None, 9000, 125) for soil in ("sand", "gravel")),
        ("aij-2019", "cast_in_place", "clay", 10, 50, 300, 50),
        ("aij-2019", "cast_in_place", "clay", 10, 2000, 7500, 100),
        ("aij-2019", "cast_in_place", "clay", 10, None, NONE, 0),
        ("aij-2019", "inner_excavation", "clay", 10, 50, 300, 20),
        ("aij-2019", "inner_excavation", "clay", 10, 2000, 9000, 50),
        ("aij-2019", "prebored", "clay", 10, 50, 1500, 50),
        ("aij-2019", "prebored", "clay", 90, 2000, 9000, 125),
        ("aij-2019", "prebored", "rock", 90, None, NONE, 0),
        ("building-approved", "prebored", "sand", 12, None, 3000, 40),
        ("building-approved", "prebored", "gravel", 90, None, 15000, 100),
        ("building-approved", "prebored", "clay", 4, 30, 1000, 30),
        ("building-approved", "prebored", "clay", 4, 300, 1000, 100),
        ("building-approved", "prebored", "rock", 4, 300, 1000, 0),
    ],
)
def test_every_cell_and_cap(standard, method, soil, N, c, qd, f):
    assert uniform(standard, method, soil, N, **({"c": f"{c} kPa"} if c else {})) == approx((qd, f), nan_ok=True)


def test_the_railway_tip_takes_the_least_N_below_it_in_any_soil():
    layers = [(21, "sand", 50), (22, "clay", 7), (23.5, "sand", 50), (40, "clay", 1)]
    assert result("rail-2012", pile_in(layers)).values["tip"] == approx(60 * 7 * pi / 4)
    unknown = result("rail-2012", pile_in([(21, "sand", 40), (22, "clay", None), (40, "sand", 50)]))
    assert unknown.values["tip"] == approx(60 * 40 * pi / 4) and "tip_N_incomplete" in codes(unknown, "caution")


def test_each_N_in_the_building_mean_is_at_most_100():
    for N in (300, "50/5"):
        found = result("aij-2019", pile_in([(20, "sand", 10), (40, "sand", N)]))
        assert found.values["tip"] == approx(120 * 55 * pi / 4)


def test_other_railway_methods_point_to_the_proposal():
    found = result("rail-2012", pile_in([(40, "sand", 30)], method="inner_excavation"))
    assert (found.status, found.values) == ("not_applicable", {}) and "rail-proposal-2" in found.notes[0].message.en


def test_an_approved_method_needs_its_whole_certificate(tmp_path):
    data = {"pile": {"method": "prebored", "diameter": "1 m", "tip_depth": "10 m"}}
    data["ground"] = {
        "layers": [{"bottom": "5 m", "soil": "sand", "N": 9, "DE": 0.9}, {"bottom": "20 m", "soil": "sand", "N": 30}]
    }
    for key in APPROVAL:
        found = run("building-approved", data | {"approval": {k: v for k, v in APPROVAL.items() if k != key}})
        assert (found.status, found.values) == ("missing_input", {})
    values = run("building-approved", data | {"approval": APPROVAL}).values
    assert (values["shaft"], values["allowable_seismic"]) == approx((500 * pi, 2 / 3 * (500 + 7500 / 4) * pi))
    for more, runs in (({}, False), ({"approval": APPROVAL}, True)):
        (tmp_path / "d.json").write_text(json.dumps(data | more))
        listed = [
            each["standard"] for each in cli("compare", tmp_path / "d.json", "--format", "json").json()["results"]
        ]
        assert ("building-approved" in listed) == runs


def site(standard, z=8.0, N=10, water=2, motion="type_1", khg=0.4, weight=19, soil="sand", **layer):
    layers = [{"bottom": "30 m", "soil": soil, "unit_weight": f"{weight} kN/m3", **layer}]
    ground = {"water_depth": f"{water} m", "layers": layers, "spt": [{"depth": f"{z} m", "N": N}]}
    return run(standard, {"ground": ground, "liquefaction": {"khg": khg, "motion": motion}})


@pytest.mark.parametrize(
    ("z", "N", "FC", "total", "effective", "expected"),
    [(7.275, 16, 15, 138.228, 66.86025, (0.57404, 0.62894)), (14.775, 8, 45, 278.718, 133.77525, (0.47521, 0.58484))],
)
def test_the_output_of_w_geo(z, N, FC, total, effective, expected):
    water = z - (total - effective) / 9.81
    found = [
        site(each, z, N, round(water, 9), khg=0.32, weight=total / z, fines=f"{FC} %", Ip=5) for each in LIQUEFACTION
    ]
    assert [each.values["FL_min"] for each in found] == approx(expected, abs=5e-6)


def by_hand(edition, N, FC, D50, motion):
    total, effective = 19 * 8, 19 * 8 - 9.81 * 6
    N1 = 170 * N / (effective + 70)
    if D50:
        Na = (1 - 0.36 * log10(D50 / 2)) * N1
    elif edition == 2012:
        Na = N1 if FC < 10 else ((FC + 40) / 50 if FC < 60 else FC / 20 - 1) * N1 + (FC - 10) / 18
    else:
        Na = (1 if FC < 10 else (FC + 20) / 30 if FC < 40 else (FC - 16) / 12) * (N1 + 2.47) - 2.47
    RL = 0.0882 * sqrt((0.85 * Na + 2.1 if edition == 2017 and Na < 14 else Na) / 1.7) + 1.6e-6 * max(Na - 14, 0) ** 4.5
    cw = 1 if motion == "type_1" or RL <= 0.1 else 3.3 * RL + 0.67 if RL <= 0.4 else 2
    return cw * RL / ((1 - 0.015 * 8) * 0.4 * total / effective)


@pytest.mark.parametrize("edition", [2012, 2017])
@pytest.mark.parametrize("motion", ["type_1", "type_2"])
@pytest.mark.parametrize(("FC", "D50"), [(5, None), (30, None), (50, None), (80, None), (20, 0.8), (5, 10)])
def test_every_branch_of_FL(edition, motion, FC, D50):
    grading = {"fines": f"{FC} %", "Ip": 15} | ({"soil": "gravel", "D50": f"{D50} mm"} if D50 else {})
    for N in (0, 1, 8, 35):
        found = site(f"road-liquefaction-{edition}", N=N, motion=motion, **grading)
        assert found.values["FL"] == [approx(by_hand(edition, N, FC, D50, motion))]


@pytest.mark.parametrize(
    ("given", "status", "note"),
    [
        ({"water": 10, "z": 20, "fines": "35 %", "D50": "10 mm", "D10": "1 mm"}, "caution", "secondary_evidence"),
        ({"soil": "clay", "fines": "90 %", "Ip": 15}, "caution", "secondary_evidence"),
        ({"water": 10.1, "z": 15, "fines": "5 %"}, "not_applicable", "water_too_deep"),
        ({"water": 8, "fines": "5 %"}, "not_applicable", "no_test_assessed"),
        ({"z": 20.1, "fines": "5 %"}, "not_applicable", "no_test_assessed"),
        ({"fines": "36 %", "Ip": 16}, "not_applicable", "no_test_assessed"),
        ({"fines": "5 %", "D50": "11 mm"}, "not_applicable", "no_test_assessed"),
        ({"fines": "5 %", "D10": "1.1 mm"}, "not_applicable", "no_test_assessed"),
        ({"soil": "clay"}, "not_applicable", "clay_not_assessed"),
        ({}, "missing_input", "missing_fines"),
        ({"soil": "other"}, "missing_input", "missing_fines"),
        ({"soil": "gravel", "D50": "5 mm"}, "missing_input", "missing_fines"),
        ({"soil": "gravel", "fines": "5 %"}, "missing_input", "missing_D50"),
        ({"soil": "clay", "fines": "36 %"}, "missing_input", "missing_Ip"),
    ],
)
@pytest.mark.parametrize("standard", LIQUEFACTION)
def test_which_tests_are_assessed(standard, given, status, note):
    found = site(standard, **given)
    assert (found.status, note in codes(found), "FL_min" in found.values) == (status, True, status == "caution")


def test_one_unknown_test_withholds_the_least_FL():
    layers = [{"bottom": "5 m", "fines": "5 %"}, {"bottom": "8 m"}, {"bottom": "9 m"}]
    ground = {"water_depth": "1 m", "layers": [each | {"soil": "sand", "unit_weight": "18 kN/m3"} for each in layers]}
    ground["spt"] = [{"depth": f"{z} m", "N": 30} for z in (0.5, 3, 6)]
    found = run(LIQUEFACTION[0], {"ground": ground, "liquefaction": {"khg": 0.4, "motion": "type_2"}})
    assert found.status == "missing_input" and "FL_min" not in found.values
    assert [each is None for each in found.values["FL"]] == [True, False, True]
    assert "layer_without_test" in codes(found, "caution")


@pytest.mark.parametrize("name", EDITIONS)
def test_each_is_marked_as_resting_on_secondary_evidence(name):
    standard = LIBRARY.get(name)
    assert "secondary" in standard.header.title.en and "二次資料" in standard.header.title.ja
    assert all(f"`{name}`" in (ROOT / readme).read_text("utf-8") for readme in ("README.md", "README.ja.md"))
    sources = [finding.source for finding in audit(standard)]
    assert not [
        each for each in sources if each.basis == "printed" or (each.basis == "secondary" and not each.document)
    ]
    for method in ("cast_in_place", "vibro"):
        notes = result(name, pile_in([(40, "sand", 30)], method=method)).notes
        assert [note.level for note in notes if note.code == "secondary_evidence"] == ["caution"]
