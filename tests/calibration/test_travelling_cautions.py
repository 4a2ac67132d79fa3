"""What is doubtful in a test, a table or a design is still said beside the figures that rest on it."""

import shutil
from dataclasses import replace
from pathlib import Path
from statistics import NormalDist

import numpy as np
import openpyxl
import pytest
from pytest import approx
from scipy.stats import binomtest

import kijun
from kijun.calibration import estimators
from kijun.calibration.reliability import counted_beta_range, draw, reliability
from kijun.evaluation.many_designs import evaluate_batch
from support import EXAMPLES, LIBRARY, cli, codes, result

FILES, SYNTHETIC = Path(__file__).parent / "files", EXAMPLES / "synthetic"
FORMATS = ["txt", "json", "csv", "xlsx", "html"]
BENDING = LIBRARY.get("road-bending")


def said(suffix, *arguments):
    run = cli(*arguments, "-o", f"out.{suffix}", "--force")
    assert run.code == 0, run.err
    if suffix == "xlsx":
        return " ".join(str(cell) for row in openpyxl.load_workbook("out.xlsx").active.values for cell in row)
    return " ".join(Path(f"out.{suffix}").read_text(encoding="utf-8").split())


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def validated(table, standard):
    return cli("validate", table, "-s", standard, "--format", "json").json()["results"][0]


def cautions(found):
    return {note["code"]: note["names"] for note in found["notes"] if note["level"] == "caution"}


@pytest.fixture
def synthetic():
    shutil.copytree(SYNTHETIC, ".", dirs_exist_ok=True)


@pytest.fixture
def softened(synthetic):
    """H2 fails after its last step, and the table has a column that is not read."""
    edit("lateral.csv", "481.77,48\n", "481.77,48\nH2,0.8,4.7e+05,0.3,400,70\n")
    edit("lateral.csv", "displacement [mm]", "displacement [mm],remark")


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_test_of_another_method_is_left_out(suffix):
    words = said(suffix, "validate", FILES / "validate/t.csv", "-s", "road-revised")
    assert "cast-in-place, contradicts" in words and "No friction" in words and "2.07" not in words


def test_the_standards_cautions_come_along():
    shutil.copytree(FILES / "validate", ".", dirs_exist_ok=True)
    edit("t.csv", "cast_in_place", "inner_excavation")
    found = validated("t.csv", "road-revised")
    assert found["groups"][-1]["bias"] == approx(6250 / (6000 * np.pi * 0.4**2))
    assert (found["with_caution"], cautions(found)["layer_not_counted"]) == (2, ["A", "B"])
    assert [test["status"] for test in found["tests"]] == ["caution", "caution"]


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize("command", [("validate", "-s"), ("calibrate", "--baseline")], ids=lambda each: each[0])
def test_a_tests_caution_and_the_tables_note_reach_every_format(softened, command, suffix):
    words = said(suffix, command[0], "lateral.csv", command[1], "kh-new")
    assert "the pile failed" in words and "not read: remark" in words
    assert ('"with_caution": 1' if suffix == "json" else "1 of 5 tests: H2") in words


def test_a_test_counts_once_though_it_has_three_displacements(softened):
    found = validated("lateral.csv", "kh-new")
    assert (found["with_caution"], cautions(found)) == (1, {"load_falls": ["H2"]})


def test_a_failed_pile_is_held_to_its_peak_whatever_the_standard_predicts():
    shutil.copy(FILES / "softening.csv", ".")
    Path("S.yaml").write_text(
        "{pile: {method: inner_excavation, diameter: 0.6 m, tip_depth: 15 m}, "
        "ground: {layers: [{bottom: 30 m, soil: sand, N: 35}]}}"
    )
    for standard in ("road-revised", "aij-mean"):
        (test,) = validated("softening.csv", standard)["tests"]
        assert (test["measured"], test["status"]) == (2800, "caution")


def test_other_facts_that_contradict_the_design(synthetic):
    edit("H1.yaml", "190000", "400000")
    edit("H3.yaml", "driven_open", "vibro")
    edit("lateral.csv", "displacement [mm]", "displacement [mm],method")
    table = Path("lateral.csv").read_text(encoding="utf-8").splitlines()
    Path("lateral.csv").write_text("\n".join(row + ",driven_open" * row.startswith("H") for row in table))
    found = cli("calibrate", "lateral.csv", "--baseline", "kh-new", "--format", "json").json()
    assert [(fit["count"], cautions(fit)) for fit in found["fits"]] == [(4, {"EI_unlike_design": ["H1"]})] * 2
    assert found["left_out"][0]["name"] == "H3"
    Path("t.csv").write_text("test,measured [kN],load [kN],settlement [mm]\nV1,9000,5000,100\nV2,9000,9000,120\n")
    assert cautions(validated("t.csv", "road-revised"))["measured_above_curve"] == ["V1"]


def test_a_caution_on_the_ground_survives_its_averaging(synthetic):
    edit("H1.yaml", "N: 8", "N: 8000")
    assert cautions(validated("lateral.csv", "kh-new"))["implausible"] == ["H1"]


def test_a_draft_from_doubtful_tests_says_so_wherever_it_runs(softened):
    design = kijun.load_design("H1.yaml")
    assert cli("calibrate", "lateral.csv", "--baseline", "kh-new", "--draft", "d.yaml").code == 0
    assert cli("calibrate", SYNTHETIC / "lateral.csv", "--baseline", "kh-new", "--draft", "sound.yaml").code == 0
    assert cli("check", "d.yaml").out == "d.yaml: ok\n"
    assert [codes(result(name, design), "caution") for name in ("d.yaml", "sound.yaml")] == [{"doubtful_data_1"}, set()]
    reasons = {row["name"]: row["reason"] for row in cli("audit", "d.yaml", "--format", "csv").rows()}
    assert "1 of 5 tests: H2" in reasons["bH"]


def test_a_caution_on_a_fit_reaches_the_csv_and_the_draft(synthetic):
    edit("resistance.csv", "f [kPa]", "f [MPa]")
    run = cli("calibrate", "resistance.csv", "--baseline", "road-revised", "--draft", "d.yaml", "--format", "csv")
    assert run.rows()[0]["Notes"].count("implausibly far") == 1
    assert "implausibly far" in cli("audit", "d.yaml", "--format", "csv").out


def test_validate_takes_kH_under_the_normal_condition(synthetic):
    edit("H1.yaml", "ground:", "lateral: {condition: seismic}\nground:")
    assert validated("lateral.csv", "kh-new")["tests"][0]["calculated"] == approx(6 * 650 * 8 * 1.6**-0.75)
    normal, seismic = (validated(each, "kh-old")["tests"][0] for each in (SYNTHETIC / "lateral.csv", "lateral.csv"))
    assert seismic["calculated"] == approx(normal["calculated"])


def test_an_interval_is_of_95_per_cent():
    """The mean of many points is normal, so its interval is 1.96 standard errors each way; 90 % would be 1.64."""
    points = np.random.default_rng(0).normal(10, 2, 400)
    found = [estimators.fit_ratio_of_sums(points, np.ones(400), seed) for seed in range(5)]
    half_width = np.mean([(each.high - each.low) / 2 for each in found])
    assert half_width == approx(1.96 * points.std() / 20, rel=0.04)


@pytest.mark.parametrize("suffix", FORMATS)
def test_reliability_has_the_cautions_of_compare(suffix):
    shutil.copy(FILES / "high-beta.yaml", "f.yaml")
    edit("f.yaml", "2.5447e6", "2.5447e4")
    expected = [note for note in result(BENDING, kijun.load_design("f.yaml")).notes if note.level == "caution"]
    assert "EI_unlike_section" in {note.code for note in expected}
    words = said(suffix, "reliability", "f.yaml", "--samples", 100, "--draft", "d.yaml")
    assert all(note.message.en in words for note in expected)
    assert "far from that of the section" in cli("audit", "d.yaml", "--format", "csv").out


def test_failures_are_counted_beside_beta_and_may_contradict_it():
    rows = cli("reliability", FILES / "high-beta.yaml", "--samples", 8000, "--format", "csv").rows()
    (row,) = (row for row in rows if "contradicts the lognormal fit" in row["notes"])
    assert (row["survey"], row["limit"], row["sense"], row["counted"]) == ("spt_soft", "MY", "positive", "8000")
    batch, pins = draw(BENDING, kijun.load_design(FILES / "high-beta.yaml"), "reinforced_concrete", 8000, 0)
    values = evaluate_batch(BENDING, batch, pins["spt_soft"]).values
    assert int(row["failures"]) == (values["MQ_positive"] > values["MY"]).sum() > 0
    assert float(row["beta"]) == approx(5.62, abs=0.005)


def test_a_count_contradicts_beta_either_way_but_not_by_chance():
    margin = reliability(BENDING, kijun.load_design(EXAMPLES / "foundation.yaml"), 100, 0).margins[0]
    for beta, failures, contradicts in ((9, 0, 0), (4.3, 1, 0), (2, 228, 0), (5.6, 1, 1), (2, 900, 1), (2, 0, 1)):
        assert len(replace(margin, beta=beta, failures=failures, counted=10_000).notes) == contradicts
    interval = binomtest(7, 8000).proportion_ci(0.99)
    assert counted_beta_range(7, 8000) == approx([-NormalDist().inv_cdf(p) for p in (interval.high, interval.low)])
