"""The bending checks on foundations out of the ordinary: a free tip, no H, piles in tension, piles that overlap."""

from dataclasses import replace
from math import cos, pi

import pytest
from pytest import approx

import kijun
from support import FILES, cli, codes, pile_in, result

FAULTS = FILES / "faults"
VERSIONS = ["road-bending@1.0.0", "road-bending@1.1.0"]
PIPE = {"material": "steel_pipe", "thickness": "10 mm", "corrosion": "0 mm", "yield_strength": "235 N/mm2"}


def loaded(name, **inputs):
    design = kijun.load_design(FAULTS / f"{name}.yaml")
    return replace(design, inputs={**design.inputs, **inputs})


def on_rows(xs, method="driven_open", V=4000, M=0, pile=None, **more):
    rows, loads = [{"x": f"{x} m", "piles": 2} for x in xs], {"V": f"{V} kN", "H": "400 kN", "M": f"{M} kN*m"}
    foundation = {"rows": rows, "loads": loads, "section": PIPE, **more}
    return pile_in([(40, "sand", 10)], method, sections={"foundation": foundation}, **(pile or {}))


@pytest.mark.parametrize("standard", VERSIONS)
@pytest.mark.parametrize("H", [3000.0, -3000.0])
def test_a_short_pile_with_a_free_tip(standard, H):
    values = result(standard, loaded("free-tip", H=H)).values
    assert (values["MQ_positive"], values["utilisation"]) == approx((885.5, 0.300), rel=5e-4)
    assert (values["MQ_negative"], values["head_moment"]) == (0, 0)


@pytest.mark.parametrize("depths", ["4m,4.5m", "4m,20m"])
def test_a_free_tip_in_a_sweep(depths):
    run = cli("sweep", FAULTS / "free-tip.yaml", "-s", VERSIONS[1], "--vary", f"tip_depth={depths}", "--format", "csv")
    (moment,) = (value for key, value in run.rows()[0].items() if key.startswith("MQ_positive"))
    assert float(moment) == approx(885.5, abs=0.05)


@pytest.mark.parametrize("standard", VERSIONS)
@pytest.mark.parametrize("H", [-0.001, 0.0, 0.001])
@pytest.mark.parametrize("M", [2500.0, -2500.0])
def test_the_sense_follows_the_moment_at_the_head(standard, H, M):
    values = result(standard, loaded("sense", H=H, M=M)).values
    # The two piles stand in one row, so each head takes half of M.
    assert (values["MQ_negative"], values["utilisation"]) == approx((1250, 0.973), abs=5e-4)
    assert values["MQ_positive"] < 1250 / 10


@pytest.mark.parametrize(("survey", "M", "cautioned"), [("spt_soft", 50, 1), ("spt_sand", 50, 0), ("spt_soft", -50, 0)])
def test_a_peak_in_the_ground_that_takes_the_lower_factors(survey, M, cautioned):
    found = result("road-bending", on_rows([0], M=M, survey=survey))
    assert ("ground_peak_is_negative" in codes(found, "caution")) == cautioned


@pytest.mark.parametrize("V", [4000, -4000])
def test_a_section_is_as_weak_as_its_worst_row(V):
    values = result("road-bending", on_rows([-2, 2], V=V, M=12000)).values
    # A thin ring of mean diameter d and wall t, under the larger axial force.
    d, t, strength = 0.99, 0.01, 235e3
    share = max(values["axial_max"], -values["axial_min"]) / (strength * pi * d * t)
    assert values["MU"] == approx(strength * d**2 * t * cos(pi / 2 * share), rel=1e-3)
    assert values["MY"] == approx(strength * pi * (1 - 0.98**4) / 32 * (1 - share))


@pytest.mark.parametrize("standard", [*VERSIONS, "road-bending-kh-new@1.0.0", "road-bending-kh-new@1.1.0"])
def test_piles_that_overlap_get_no_foundation_results(standard):
    found = result(standard, loaded("overlap"))
    assert (found.status, codes(found, "not_applicable"), found.details) == ("not_applicable", {"piles_overlap"}, {})
    assert not found.values.keys() & {"utilisation", "MQ_positive", "MQ_negative", "MY", "sway", "axial_max"}


def test_a_file_with_piles_that_overlap_still_has_its_other_results():
    results = cli("compare", FAULTS / "overlap.yaml", "--format", "json").json()["results"]
    values = {each["standard"]: each["values"] for each in results}
    assert "capacity" in values["road-current"] and "kH" in values["kh-old"]


@pytest.mark.parametrize(
    ("design", "overlaps"),
    [
        (on_rows([0, 0.99]), True),
        (on_rows([0.1, 1.1]), False),
        (on_rows([0, 5, 0.5]), True),
        (on_rows([0, 3, 0]), False),
        (on_rows([0, 1.2], "soil_cement", pile={"column_diameter": "1.3 m"}), True),
        (on_rows([0, 1.2], pile={"column_diameter": "1.3 m"}), False),
    ],
)
def test_what_counts_as_overlapping(design, overlaps):
    found = result("road-bending", design)
    assert ("piles_overlap" in codes(found), "utilisation" in found.values) == (overlaps, not overlaps)


def test_given_moments_stand_beside_a_caution_on_the_overlap():
    given = dict.fromkeys(("MQ_positive", "MQ_negative", "MY"), "500 kN*m")
    found = result("road-bending", on_rows([0, 0.5], **given))
    assert "piles_overlap" in codes(found, "caution") and found.values["utilisation"] == approx(1.5)


@pytest.mark.parametrize("standard", VERSIONS)
def test_a_sweep_into_an_overlap(standard):
    run = cli("sweep", FAULTS / "overlap.yaml", "-s", standard, "--vary", "diameter=0.6m,0.61m", "--format", "csv")
    assert [("piles_overlap" in row["notes"], row["sway [m]"] == "") for row in run.rows()] == [(0, 0), (1, 1)]
