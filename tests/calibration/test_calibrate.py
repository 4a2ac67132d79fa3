"""Known coefficients, seeded noise, and the intervals that must hold them."""

import hashlib
import shutil
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from kijun import KijunError
from kijun.calibration import estimators
from support import EXAMPLES, cli

SYNTHETIC = EXAMPLES / "synthetic"


def noise(random, count, cov):
    return random.lognormal(-np.log1p(cov**2) / 2, np.sqrt(np.log1p(cov**2)), count)


def test_line_and_plateau_by_hand():
    x, y = np.array([2, 4, 10, 30, 40.0]), np.array([8, 24, 50, 90, 110.0])
    assert estimators.line_and_plateau(x, y) == (approx(5), approx(100), True)


def test_intervals_hold_the_truth_about_as_often_as_they_claim(monkeypatch):
    monkeypatch.setattr(estimators, "RESAMPLES", 300)
    held = []
    for seed in range(40):
        random = np.random.default_rng(seed)
        N, B, site = random.uniform(1, 50, 60), random.uniform(0.3, 2, 60), np.arange(60) % 4
        found, _ = estimators.fit_line_and_plateau(N, np.minimum(4 * N, 90) * noise(random, 60, 0.2), "N", seed)
        found.append(estimators.fit_through_origin(N, 650 * N * noise(random, 60, 0.3), seed))
        found.append(estimators.fit_exponent(B, (site + 1) * B**-0.75 * noise(random, 60, 0.2), site, seed))
        held.append(
            [each.low <= truth <= each.high for each, truth in zip(found, (4, 90, 22.5, 650, -0.75), strict=True)]
        )
    # A 95 % interval misses more than 6 of 40 once in 300 tries.
    assert (np.sum(held, axis=0) >= 34).all(), np.sum(held, axis=0)


@pytest.mark.parametrize("shape", [lambda N: 4 * N, lambda N: 90 + 0 * N])
@pytest.mark.parametrize("cov", [0, 0.15])
def test_data_in_one_region_are_refused(shape, cov):
    N = np.arange(5.0, 45)
    with pytest.raises(KijunError, match="do not span"):
        estimators.fit_line_and_plateau(N, shape(N) * noise(np.random.default_rng(0), 40, cov), "N", 0)


def lateral_tests(random, count=30):
    """Curves whose kH at 1 % and 2 % of D follow bH = 0.4 and an exponent of -0.45, and that stop short of 3.5 %."""
    rows = []
    for number, (N, scatter, exponent) in enumerate(
        zip(random.integers(5, 30, count), noise(random, count, 0.2), random.normal(-0.45, 0.01, count), strict=True)
    ):
        Path(f"H{number}.yaml").write_text(
            f"{{pile: {{method: vibro, diameter: 1 m, tip_depth: 20 m}}, "
            f"ground: {{layers: [{{bottom: 30 m, soil: sand, N: {N}}}]}}}}"
        )
        kH = scatter * 0.4 * 6 * 650 * N / 0.3 * (0.8 / 0.3) ** -0.75
        first, second = (2e6 * (k / 4e6) ** 0.75 * y for k, y in ((kH, 0.01), (kH * 2**exponent, 0.02)))
        Sy = brentq(lambda s, ratio=second / first: np.expm1(-0.02 / s) / np.expm1(-0.01 / s) - ratio, 1e-3, 1)
        rows += [
            f"H{number},1e6,0,{first * np.expm1(-y / Sy) / np.expm1(-0.01 / Sy)},{y}" for y in np.linspace(0, 0.0345, 8)
        ]
    Path("h.csv").write_text("test,EI [kN*m2],height [m],load [kN],displacement [m]\n" + "\n".join(rows))


def test_bH_and_the_displacement_exponent_are_recovered():
    lateral_tests(np.random.default_rng(0))
    exponent, bH = (
        next(iter(fit["estimates"].values()))
        for fit in cli("calibrate", "h.csv", "--baseline", "kh-new", "--format", "json").json()["fits"]
    )
    assert exponent["low"] <= -0.45 <= exponent["high"] and bH["low"] <= 0.4 <= bH["high"] < 0.5


def test_a_draft_cites_its_data_and_runs_everywhere():
    data = shutil.copy(SYNTHETIC / "resistance.csv", ".")
    edits = cli("calibrate", data, "--baseline", "road-revised", "-o", "d.yaml", "--format", "json").json()["edits"]
    audit = cli("audit", "d.yaml", "--format", "json").json()
    drafted = {item["name"]: item for item in audit["items"] if item["basis"] == "draft"}
    assert {name: float(item["value"].split()[0]) for name, item in drafted.items()} == approx(
        {e["name"]: e["new"] for e in edits}, rel=1e-3
    )
    assert (
        hashlib.sha256(Path(data).read_bytes()).hexdigest()
        in audit["documents"][drafted["friction[cast_in_place,sand].cap"]["document"]]
    )
    assert {item["document"] for item in audit["items"] if "vibro,sand" in item["name"]} == {"road-axial"}
    assert cli("check", "d.yaml").out == "d.yaml: ok\n"
    for command in (
        ["compare", EXAMPLES / "from-boring.yaml", "-s"],
        ["diff", "road-revised"],
        ["impact", EXAMPLES / "borings", "--baseline", "road-revised", "-s"],
    ):
        assert "road-revised-calibrated*" in cli(*command, "d.yaml").out


def test_kH_data_of_three_kinds_make_one_draft():
    assert (
        cli(
            "calibrate",
            *(SYNTHETIC / f"{name}.csv" for name in ("lateral", "moduli", "plates")),
            "--baseline",
            "kh-new",
            "--draft",
            "d.yaml",
        ).code
        == 0
    )
    names = {change["name"] for change in cli("diff", "kh-new", "d.yaml", "--format", "json").json()["changes"]}
    assert names == {"bH", "width_exponent", "displacement_exponent", "from_N[sand].per_blow", "from_N[clay].per_blow"}


def test_a_fit_goes_only_into_the_cells_that_the_baseline_reads():
    rows = [
        f"{method},gravel,{N},{min(3 * N, 60)},{min(100 * N, 4000)}\n"
        for method in ("driven_open", "cast_in_place")
        for N in range(5, 70, 5)
    ]
    Path("r.csv").write_text("method,soil,N,f [kPa],qd [kPa]\n" + "".join(rows))
    found = cli("calibrate", "r.csv", "--baseline", "road-revised", "--format", "json").json()
    edits = {edit["name"]: edit["new"] for edit in found["edits"]}
    assert (edits["friction[driven_open,sand].per_blow"], edits["end_bearing[cast_in_place,gravel].N_max"]) == approx(
        (3, 40)
    )
    assert (
        not any(name.startswith("end_bearing[driven_open") for name in edits)
        and "not a line and a plateau" in found["left_out"][0]["reason"]
    )


def test_moduli_use_converted_N_and_leave_out_stones():
    Path("e.csv").write_text(
        "soil,N,E_borehole [kPa]\nrock,50/10,300000\nrock,50/5,600000\nrock,40,80000\nrock,50/1,9\nrock,>50,9\n"
    )
    found = cli("calibrate", "e.csv", "--baseline", "kh-new", "--format", "json").json()
    assert (found["edits"][0]["new"], [each["name"] for each in found["left_out"]]) == (
        approx(2000),
        ["e.csv:5", "e.csv:6"],
    )


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("vibro,sand,5,20\n" * 2, "r.csv:2: f – N: vibro, sand: too few points"),
        ("vibro,sand,5,20\n" * 9, "r.csv:2: f – N: vibro, sand: every point has one value of N"),
        ("vibro,sand,5,-20\n", "r.csv:2:4: f:"),
    ],
)
def test_unusable_data_name_the_row_and_the_cause(rows, said):
    Path("r.csv").write_text("method,soil,N,f [kPa]\n" + rows)
    run = cli("calibrate", "r.csv", "--baseline", "road-revised", "-o", "d.yaml")
    assert run.code == 2 and run.err.startswith(said) and not Path("d.yaml").exists()


@pytest.mark.parametrize("unit", ["kPa", "MPa"])
def test_data_in_the_wrong_unit_get_a_caution(unit):
    data = (EXAMPLES / "synthetic/resistance.csv").read_text(encoding="utf-8")
    Path("r.csv").write_text(data.replace("f [kPa]", f"f [{unit}]"), encoding="utf-8")
    run = cli("calibrate", "r.csv", "--baseline", "road-revised", "-o", "fit.yaml")
    assert ("implausibly far" in " ".join(run.out.split())) == (unit == "MPa")
    assert len(cli("audit", "fit.yaml", "--basis", "fitted", "--format", "csv").rows()) == 4
