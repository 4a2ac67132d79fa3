"""A pile that fails is not being unloaded, and one that is unloaded has not failed."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from support import cli

FILES = Path(__file__).parent / "files"
RISING = [(0, 0), (500, 1.5), (1000, 3.4), (1500, 5.8), (2000, 9), (2500, 14), (2800, 19)]
SOFTENING = [(2500, 40), (2300, 65)]
VERTICAL = "diameter [m],load [kN],settlement [mm],tip_settlement [mm]"


def read(path):
    (test,) = cli("loadtest", path, "--format", "json").json()["tests"]
    values = {key: each["value"] for key, each in test["values"].items()}
    return test["status"], values, {note["code"]: note["message"] for note in test["notes"]}


def table(steps, header=VERTICAL, facts="0.6"):
    Path("t.csv").write_text("\n".join([header, *(",".join(map(str, (facts, *step))) for step in steps)]))
    return "t.csv"


def lateral(steps):
    return read(table(steps, "diameter [m],EI [kN*m2],height [m],load [kN],displacement [mm]", "0.6,190000,0"))


def chang(load, millimetres):
    """kH of that pile, loaded at the ground, where K = 2EIβ³."""
    return 4 * 190000 * (load / millimetres * 1000 / (2 * 190000)) ** (4 / 3) / 0.6


def test_a_pile_that_softens_has_its_peak_as_capacity():
    status, values, notes = read(FILES / "softening.csv")
    assert (status, set(notes)) == ("caution", {"load_falls", "R10_measured"})
    assert [values[key] for key in ("R10", "Ru", "Ru_over_R10", "Ry")] == approx([2800, 2800, 1, 0.632 * 2800])
    loads, settlements = np.array(RISING).T
    assert [600 * values["settlement_normal"], 600 * values["settlement_seismic"], 1000 * values["Sy"]] == approx(
        np.interp([2800 / 3, 2800 / 2, 0.632 * 2800], loads, settlements), rel=0.03
    )


@pytest.mark.parametrize(
    "steps",
    [
        [*RISING[:5], (1000, 8), (0, 4), (1000, 6.5), (1950, 9.6), *RISING[5:], *SOFTENING, (1000, 63), (0, 55)],
        [*RISING, (0, 10), (2000, 18), *SOFTENING],
        [*RISING, (0, 10), (2000, 18), (2500, 40), (2600, 65)],
        [*RISING, (2800, 22), *SOFTENING],
        [*RISING, (2790, 40), (2780, 65)],
        [*RISING, (2500, 30)],
        [*RISING, *SOFTENING, (2900, 120)],
        [(0, 0), (700, 3), (1400, 6), (2100, 9), (2800, 12), *SOFTENING],
    ],
    ids=["loops", "reloaded", "never-regained", "held", "plunging", "stopped", "regained-too-late", "brittle"],
)
def test_failure_in_other_shapes(steps):
    status, values, notes = read(table(steps))
    assert (status, values["R10"], "load_falls" in notes, "extrapolated" in notes) == ("caution", 2800, True, False)


def test_a_peak_beyond_a_tenth_of_the_diameter_is_not_R10():
    status, values, _ = read(table([*RISING, (3000, 50), (3200, 70), (2900, 100)]))
    assert (status, values["R10"], values["Ru"]) == ("caution", approx(3100), 3200)


@pytest.mark.parametrize(
    "after",
    [
        [(2100, 19.4), (1400, 18), (0, 12)],
        [(2790, 20), (2780, 20.5), (1400, 19), (0, 12)],
        [(0, 10), (1400, 15), (2700, 20.5), (0, 12)],
    ],
    ids=["lag", "creep", "reloaded"],
)
def test_a_sound_pile_may_move_on_a_little_under_less_load(after):
    _, plain, _ = read(table(RISING))
    _, values, notes = read(table([*RISING, *after]))
    assert (values, set(notes)) == (approx(plain), {"unloading", "extrapolated"})


def test_only_the_steps_that_a_value_rests_on_count_toward_its_reach():
    steps = [*RISING, (3100, 35), (3200, 58)]
    assert "extrapolated" in read(table([*steps, (0, 45), (3150, 61)]))[2]
    assert read(table([*steps, (3200, 61)]))[0] == "ok"
    rising = [(50, 1), (90, 2.2), (130, 4), (160, 6.5), (180, 11.5)]
    assert "selection_rule_2" in lateral([*rising, (0, 6), (175, 12.5)])[2]
    assert "kH_3_5" not in lateral([*rising, (185, 20), (0, 12), (183, 21.5)])[1]
    assert "kH_3_5" not in lateral([*rising, (160, 20.9), (80, 21.05), (0, 15)])[1]


def test_kH_past_the_peak_comes_from_the_measured_curve():
    status, values, notes = read(FILES / "lateral-softening.csv")
    assert (status, values["kH_3_5"], "kH_measured" in notes) == ("caution", approx(7269, abs=0.5), True)
    rising = [(200 * (1 - np.exp(-y / 4)), y) for y in (1, 2, 4, 8)]
    values = lateral([*rising, (160, 10), (0, 5), (100, 9), (150, 14), (140, 28)])[1]
    assert [values[key] for key in ("kH_1", "kH_2", "kH_3_5")] == approx(
        [chang(200 * (1 - np.exp(-1.5)), 6), chang(155, 12), chang(145, 21)], rel=1e-6
    )


def test_the_railway_capacity_passes_over_loops_and_blanks():
    start = [(500, 1.5, 0), (1000, 3.4, 1), (2000, 9, 4)]
    assert read(table([*start, (2800, 55, 50), (0, 45, 44), (3000, 75, 70)]))[1]["tip_limit"] == approx(2900)
    assert read(table([*start, (2800, 19, ""), (2500, 40, 35), (2300, 70, 65)]))[1]["tip_limit"] == 2800


def test_a_gauge_just_below_zero_reads_zero():
    status, values, notes = read(FILES / "gauge.csv")
    assert (status, values["tip_limit"]) == ("ok", approx(2400 + 100 * 30 / 36))
    assert notes["reading_below_zero"].startswith("Row 3:")
    assert read(table([(0, -0.05), *RISING]))[1] == approx(read(table(RISING))[1])
    run = cli("loadtest", table([(0, -0.06), *RISING]))
    assert run.code == 2 and run.err.startswith("t.csv:2:3: settlement: `-0.06 mm` is negative")


def test_a_failed_test_is_drawn():
    assert "<svg" in cli("loadtest", FILES / "softening.csv", "--format", "html").out


def test_a_note_on_every_test_says_tests_and_reaches_the_csv():
    rows = [f"{name},0.6,{load},{settlement},x" for name in "AB" for load, settlement in RISING]
    Path("t.csv").write_text("\n".join(["test,diameter [m],load [kN],settlement [mm],remark", *rows]))
    said = "".join(cli("loadtest", "t.csv", "--lang", "ja").out.split())
    assert "[全試験]" in said and "全基準" not in said
    assert all("not read: remark" in row["notes"] for row in cli("loadtest", "t.csv", "--format", "csv").rows())
