from pathlib import Path
from statistics import fmean, stdev

import numpy as np
import pytest
from pytest import approx

import kijun
from kijun.calibration.loadtests import peak_moment
from support import EXAMPLES, SHARED, cli, needs_shared, result

HEADER = "test,diameter [m],load [kN],settlement [mm]\n"
SYNTHETIC = EXAMPLES / "synthetic"


def weibull(S, Ru=5000, Sy=20, m=0.8):
    return Ru * (1 - np.exp(-((S / Sy) ** m)))


def read(text, *options):
    Path("t.csv").write_text(text, encoding="utf-8")
    tests = cli("loadtest", "t.csv", "--format", "json", *options).json()["tests"]
    return [
        (
            t["status"],
            {key: v["value"] for key, v in t["values"].items()},
            {n["code"]: n["message"] for n in t["notes"]},
        )
        for t in tests
    ]


@needs_shared
def test_the_real_curves():
    tests = {
        t["test"]: t for t in cli("loadtest", SHARED / "data/load-tests/curves.csv", "--format", "json").json()["tests"]
    }
    short = [name for name, test in tests.items() if test["status"] == "not_applicable" and not test["values"]]
    assert (len(tests), short) == (56, ["T02", "T07", "T11", "T12", "T19", "T20", "T48"])
    assert sum(test["status"] in ("ok", "caution") for test in tests.values()) == 49
    published = {
        "T01": (1216.5, 9.63e-3, 0.553, 1147.3),
        "T04": (4187.5, 10.31e-3, 0.459, 3941.7),
        "T29": (5799.9, 13.04e-3, 1.203, 5793.6),
    }
    for name, figures in published.items():
        assert [tests[name]["values"][key]["value"] for key in ("Ru", "Sy", "m", "R10")] == approx(figures, rel=0.005)


def test_an_exact_curve_with_an_unloading_loop():
    steps = [(weibull(S), S) for S in (0, 2, 5, 10, 20, 40, 70)]
    steps[4:4] = [(900, 8), (0, 5), (1500, 9)]
    ((status, values, notes),) = read(
        "試験名,杭径(mm),荷重(kN),沈下量(mm)\nA,800,0,0\n" + "".join(f",,{R},{S}\n" for R, S in steps)
    )
    R10 = weibull(80)
    assert [values[key] for key in ("Ru", "Sy", "m", "Ry", "R10", "Ru_over_R10")] == approx(
        [5000, 0.02, 0.8, 3160, R10, 5000 / R10], rel=1e-6
    )
    assert weibull(800 * values["settlement_normal"]) == approx(R10 / 3) and weibull(
        800 * values["settlement_seismic"]
    ) == approx(R10 / 2)
    assert (status, set(notes)) == ("caution", {"extrapolated", "unloading"})


def test_the_railway_capacity_is_the_greatest_load_until_the_tip_settles():
    def tip_limit(loads):
        rows = "".join(
            f"A,1,{R},{S},{S - 10 if S > 10 else 0}\n" for R, S in zip(loads, (5, 20, 50, 90, 130), strict=True)
        )
        return read(HEADER.replace("\n", ",tip_settlement [mm]\n") + rows)[0][1]["tip_limit"]

    assert (tip_limit([1000, 2500, 3500, 3900, 4100]), tip_limit([1000, 2500, 3500, 3900, 3700])) == approx(
        (4000, 3900)
    )


def test_tests_that_give_no_number_say_why():
    straight, few = read(HEADER + "".join(f"A,1,{100 * S},{S}\n" for S in range(8)) + "B,1,100,1\nB,1,150,9\n")
    assert (straight[:2], list(straight[2])) == (("not_applicable", {}), ["not_far_enough"])
    assert few[:2] == ("missing_input", {}) and few[2]["too_few_points"].startswith("Row 10: too few points")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (HEADER + "A,1,5,1\nA,1,-5,2\n", "t.csv:3:3: load: `-5 kN` is negative"),
        (HEADER.replace(" [kN]", "") + "A,1,5,1\n", "t.csv:2:3: load: `5` has no unit"),
        (HEADER + "A,1,5,1\nA,2,6,2\n", "t.csv:3:2: `diameter` changes"),
        (HEADER + "A,1,5,\n", "t.csv:2: a step needs"),
    ],
)
def test_bad_rows_are_named(text, said):
    Path("t.csv").write_text(text)
    run = cli("loadtest", "t.csv")
    assert run.code == 2 and run.err.startswith(said)


def lateral(kH, level, height=0.5, reach=0.05, more=("", "")):
    """A curve through Chang's secant stiffness for `kH` at `level` of D = 0.8 m."""
    beta = (kH * 0.8 / (4 * 5e5)) ** 0.25
    load = 3 * 5e5 * beta**3 / ((1 + beta * height) ** 3 + 0.5) * level * 0.8
    rows = "".join(
        f"0.8,5e5,{height},{load * weibull(y, 1, 0.012, 1) / weibull(level, 1, 0.012, 1)},{0.8 * y}{more[1]}\n"
        for y in np.linspace(0, reach, 9)
    )
    return read(f"diameter [m],EI [kN*m2],height [m],load [kN],displacement [m]{more[0]}\n{rows}")[0]


@pytest.mark.parametrize(("level", "name"), [(0.01, "kH_1"), (0.02, "kH_2"), (0.035, "kH_3_5")])
def test_back_calculated_kH(level, name):
    assert lateral(2e4, level)[1][name] == approx(2e4, rel=1e-6)


def test_selection_rules():
    assert list(lateral(2e4, 0.01, reach=0.03)[1])[-2:] == ["kH_1", "kH_2"]
    assert "applied: 1, 2, 3, 4, 7." in lateral(2e4, 0.01, more=(",MY [kN*m],held", ",9000,yes"))[2]["selection_rules"]
    for rule, options in {
        1: {"height": 0.9},
        2: {"reach": 0.019},
        4: {"more": (",MY [kN*m]", ",50")},
        7: {"more": (",held", ",no")},
    }.items():
        status, values, notes = lateral(2e4, 0.01, **options)
        assert (status, values, f"selection_rule_{rule}" in notes) == ("not_applicable", {}, True)


def test_peak_moment_against_the_moment_line():
    x = np.linspace(0, 3, 100_000)
    assert peak_moment(100, 0.3, 2) == approx((100 / 0.3 * np.exp(-x) * (0.6 * np.cos(x) + 1.6 * np.sin(x))).max())


def test_validate_gives_bias_and_cov_either_way_round():
    tests = cli("loadtest", SYNTHETIC / "vertical.csv", "--format", "json").json()["tests"]
    for standard, measured, options, power in (
        ("road-revised", "R10", [], 1),
        ("rail-current", "tip_limit", ["--inverse"], -1),
    ):
        ratios = [
            (
                t["values"][measured]["value"]
                / result(standard, kijun.load_design(SYNTHETIC / f"{t['test']}.yaml")).values["capacity"]
            )
            ** power
            for t in tests
        ]
        found = cli("validate", SYNTHETIC / "vertical.csv", "-s", standard, *options, "--format", "json").json()
        whole = found["results"][0]["groups"][-1]
        assert (whole["count"], whole["bias"], whole["cov"]) == approx(
            (5, fmean(ratios), stdev(ratios) / fmean(ratios))
        )
        assert found["ratio"].startswith("measured" if power == 1 else "calculated")


def test_validate_says_which_tests_are_left_out_and_why():
    Path("g.yaml").write_text(
        "{pile: {method: cast_in_place, diameter: 1 m, tip_depth: 9 m}, "
        "ground: {layers: [{bottom: 20 m, soil: gravel, N: 50}]}}"
    )
    Path("t.csv").write_text(
        "test,design,measured [kN],diameter [m]\nA,g.yaml,9000,1\nB,none.yaml,9000,1\nC,g.yaml,9000,2\n"
    )
    found = cli("validate", "t.csv", "-s", "road-revised", "-s", "rail-current", "--format", "json").json()
    road, rail = found["results"]
    assert [len(road["tests"]), len(rail["tests"])] == [1, 0] and "Most of the pile is in gravel" in rail["left_out"][
        0
    ]["reason"]
    assert ["no such file" in found["left_out"][0]["reason"], "diameter of 2 m" in found["left_out"][1]["reason"]] == [
        True,
        True,
    ]


def test_validate_kH_by_soil_and_level():
    (found,) = cli("validate", SYNTHETIC / "lateral.csv", "-s", "kh-new", "--window", "6", "--format", "json").json()[
        "results"
    ]
    assert [(g["N"], g["displacement"], g["count"]) for g in found["groups"] if g["soil"] == "sand"] == [
        ("N ≥ 5", f"{y} %", 5) for y in (1, 2, 3.5)
    ]
    assert [test["calculated"] for test in found["tests"][:2]] == approx(
        [6 * 650 * 8 * 1.6**-0.75 * y**-0.5 for y in (1, 2)]
    )


@pytest.mark.parametrize(("fourth", "status"), [(20, "ok"), (200, "caution")])
def test_a_settlement_that_falls_as_the_load_rises(fourth, status):
    steps = zip((1000, 2000, 3000, 4000, 4600, 5000, 5200), (2, 5, 10, fourth, 35, 70, 110), strict=True)
    Path("t.csv").write_text("diameter [m],load [kN],settlement [mm]\n" + "".join(f"1,{p},{s}\n" for p, s in steps))
    (test,) = cli("loadtest", "t.csv", "--format", "json").json()["tests"]
    assert test["status"] == status
    assert any("from 4000 to 4600 kN" in note["message"] for note in test["notes"]) == (status == "caution")


def test_a_tip_that_passes_the_limit_only_on_unloading():
    steps = [(0, 0), (500, 2), (1000, 5), (1500, 9), (2000, 15), (2400, 24), (2700, 36), (3000, 100), (2000, 101.5)]
    rows = "".join(f"T,1,{load},{S},{max(S - 1, 0)}\n" for load, S in steps)
    ((_, values, notes),) = read(HEADER.replace("\n", ",tip_settlement [mm]\n") + rows)
    assert values["tip_limit"] == 3000 and "tip_limit_on_unloading" in notes


def test_a_fitted_R10_above_the_load_that_made_the_pile_plunge():
    steps = [(0, 0), (500, 2), (1000, 4), (1500, 6), (2000, 8), (2000, 105)]
    ((status, values, notes),) = read(HEADER + "".join(f"T,1,{load},{S}\n" for load, S in steps))
    assert values["R10"] > 2000 and status == "caution" and "R10_above_measured" in notes
