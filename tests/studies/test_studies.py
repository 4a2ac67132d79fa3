"""`sweep`, `size` and `impact`."""

import os
import shutil
import signal
import subprocess
import sys
import time
from math import ceil, pi
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import kijun
from kijun.studies import sweep
from support import EXAMPLES, ROOT, SHARED, cli, needs_shared, pile_in, result

PIER, LOGS = EXAMPLES / "pier.yaml", EXAMPLES / "borings"
DEPTHS = "pile.tip_depth=10m:30m:0.5m"
ROADS = ("--baseline", "road-current", "-s", "road-revised")


def test_a_sweep_has_a_row_for_each_design_and_standard_with_both_ends(monkeypatch):
    monkeypatch.setattr(sweep, "ROWS_PER_JOB", 50)
    rows = cli("sweep", PIER, "--vary", DEPTHS, "--vary", "pile.diameter=600mm,0.8m", "--format", "csv").rows()
    assert len(rows) == 41 * 2 * 9 and [rows[i]["pile.tip_depth [m]"] for i in (0, -1)] == ["10", "30"]
    own = [row for row in rows if (row["pile.tip_depth [m]"], row["pile.diameter [m]"]) == ("24", "0.8")]
    alone = kijun.compare(PIER).to_dict()["results"]
    assert [(r["standard"], r["status"], float(r["capacity [kN]"] or 0)) for r in own] == [
        (a["standard"], a["status"], approx(a["values"].get("capacity", {"value": 0})["value"])) for a in alone
    ]
    assert {row["capacity [kN]"] for row in rows if row["status"] == "not_applicable"} == {""}


def test_an_uneven_range_still_ends_at_its_end():
    assert list(kijun.sweep(PIER, "tip_depth=23m:24m:0.3m", "aij-mean")["pile.tip_depth [m]"]) == [
        23,
        23.3,
        23.6,
        23.9,
        24,
    ]


def test_layers_words_and_coefficients_can_be_varied():
    vary = [
        "ground.layers[5].N=30,40",
        "ground.layers[5].soil=sand,砂礫",
        "pile.method=中掘り杭,rotary",
        "end_bearing[inner_excavation,sand].per_blow=100:200:100",
    ]
    frame = kijun.sweep(PIER, vary, "road-revised")
    fitting = frame[frame["pile.method"] == "inner_excavation"]
    per_blow = np.where(
        fitting["ground.layers[5].soil"] == "gravel", 250, fitting.filter(like="per_blow").iloc[:, 0].fillna(200)
    )
    assert len(frame) == 24 and list(fitting["tip [kN]"]) == approx(
        list(per_blow * fitting["ground.layers[5].N"] * pi * 0.16)
    )
    assert set(frame[frame["pile.method"] == "rotary"]["status"]) == {"not_applicable"}


def test_the_boring_can_be_varied():
    frame = kijun.sweep(
        EXAMPLES / "from-boring.yaml", "ground.boring=borings/BED0002.XML,borings/BED0003.XML", "road-revised"
    )
    assert frame["capacity [kN]"].notna().tolist() == [True, False] and frame["notes"][1] == "tip_below_log"


def test_parquet_csv_and_frame_agree():
    for name in ("x.parquet", "x.csv"):
        assert cli("sweep", PIER, "--vary", DEPTHS, "-o", name).code == 0
    frame = kijun.sweep(PIER, DEPTHS)
    for other in (pd.read_parquet("x.parquet"), pd.read_csv("x.csv")):
        assert list(other.columns) == list(frame.columns) and list(other["status"]) == list(frame["status"])
        np.testing.assert_allclose(other["capacity [kN]"], frame["capacity [kN]"])


@pytest.mark.parametrize(
    ("vary", "said"),
    [
        (["pile.tip_depth=10:30:1"], "has no unit"),
        (["pile.tip_dept=10m"], "Did you mean `pile.tip_depth`"),
        (["pile.tip_depth=30m:10m:1m"], "empty"),
        (["pile.tip_depth=10m:30m:0m"], "empty"),
        (["pile.diameter=-1m,1m"], "more than zero"),
        (["ground.layers[0].N=1"], "numbered 1 to 5"),
        (["pile.tip_depth=1m:30m:1e-9m"], "too many"),
        (["tip_depth=1m:30m:0.1mm", "diameter=1m:2m:0.1mm"], "too many rows"),
        (["tip_depth=9m", "pile.tip_depth=8m"], "varied twice"),
        (["adhesion=0:2:0.0001"], "too many combinations"),
    ],
)
def test_a_bad_or_oversized_sweep_is_refused_before_it_starts(vary, said):
    run = cli("sweep", PIER, *(part for each in vary for part in ("--vary", each)), "-o", "x.csv")
    assert run.code == 2 and said in run.err and not list(Path().iterdir())


@pytest.mark.skipif(os.name != "posix", reason="it sends a POSIX signal")
def test_ctrl_c_leaves_no_half_written_file():
    Path("x.csv").write_text("kept")
    command = [
        sys.executable,
        ROOT / "cli.py",
        "sweep",
        PIER,
        "--vary",
        "tip_depth=10m:30m:1mm",
        "--vary",
        "diameter=0.5m:1.5m:1mm",
        "-o",
        "x.csv",
        "--force",
    ]
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler)
    ) as process:
        while process.poll() is None and not any(path.stat().st_size > 1e6 for path in Path().glob(".kijun-*")):
            time.sleep(0.02)
        process.send_signal(signal.SIGINT)
        assert b"Traceback" not in process.stderr.read() and process.wait() == 130
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("x.csv", "kept")]


def test_size_against_a_closed_form():
    frame = kijun.size(pile_in([(60, "sand", 10)]), "4000 kN", "rail-current", diameters=["1 m", "1.5 m"])
    needed = [D + (4000 - 700 * pi * D**2 / 4) / (pi * D * 50) for D in (1, 1.5)]
    assert list(frame["tip_depth [m]"]) == approx([ceil(10 * depth) / 10 for depth in needed])


def test_size_finds_the_first_depth_and_says_where_deeper_fails():
    design = pile_in([(10, "clay", 5), (12, "gravel", 50), (20, "sand", 5), (30, "gravel", 50)])
    (row,) = kijun.size(design, "4000 kN", "rail-current").to_dict("records")
    assert (row["tip_depth [m]"], row["fails_again [m]"], row["status"]) == (10, "12–19.9", "caution")


def test_size_when_nothing_works():
    (found,) = cli("size", PIER, "--load", "90MN", "-s", "road-current", "--format", "json").json()["results"]
    assert (found["tip_depth"], found["notes"][0]["code"]) == (None, "no_depth_works")
    assert "has no unit" in cli("size", PIER, "--load", "900").err
    allowed = cli("size", PIER, "--load", "2000kN", "--against", "allowable", "--format", "json").json()["results"]
    assert [each["standard"] for each in allowed] == ["road-current", "road-revised"] and allowed[0]["value"] >= 2000


def test_impact_places_piles_by_the_rule_and_lists_what_it_leaves_out():
    folder = shutil.copytree(LOGS, "logs")
    Path(folder, "cut.xml").write_text("<")
    frame = kijun.impact(
        folder,
        "road-current",
        "road-revised",
        methods="cast_in_place",
        diameters="1m",
        embedment="2 D",
        stratum="11.1 m",
    )
    assert list(frame["tip_depth [m]"]) == [23, 18.3] and list(frame["tip_soil"]) == ["gravel", "sand"]
    (thin, cut) = frame.attrs["skipped"]
    assert thin == ("BED0003.XML", "no bearing stratum is 11.1 m thick") and cut[0] == "cut.xml" and "XML" in cut[1]


def test_the_summary_is_that_of_the_rows_and_listed_designs_reproduce():
    rows = pd.DataFrame(kijun.impact(LOGS, "road-current", "road-revised"))
    (summary,) = cli("impact", LOGS, *ROADS, "--format", "json", "--write-designs", "top").json()["results"]
    whole, ratios = summary["groups"][-1], rows["ratio"].dropna()
    assert (whole["count"], whole["gains"]) == (len(ratios), approx((ratios > 1).mean()))
    assert whole["ratio"] == approx(list(ratios.quantile([0.05, 0.25, 0.5, 0.75, 0.95])), rel=1e-6)
    assert (
        whole["newly_applicable"] == (rows["baseline_capacity [kN]"].isna() & rows["capacity [kN]"].notna()).sum() > 0
    )
    assert summary["most_affected"][0]["after"] / summary["most_affected"][0]["before"] == approx(ratios.max())
    for listed in (*summary["most_affected"], *summary["applicability"]):
        design = kijun.load_design(f"top/design-{listed['number']}.yaml")
        assert [result(name, design).values.get("capacity") for name in ROADS[1::2]] == [
            approx(listed["before"]),
            approx(listed["after"]),
        ]


def test_impact_over_a_table_and_the_change_in_length():
    Path("g.csv").write_text("bottom [m],soil,N\n90,sand,10\n")
    Path("d.csv").write_text(
        "名称,施工法,杭径(mm),先端深度(m),土層表\n=P1,場所打ち杭,1000,21,g.csv\nP2,場所打ち杭,1000,99,g.csv\n",
        encoding="cp932",
    )
    run = cli("impact", "d.csv", "--baseline", "rail-current", "-s", "rail-proposal-1", "--format", "csv")
    (row,) = run.rows()
    # The tips are equal, and 20 m at 5 N needs 25 m at 4 N.
    assert (row["source"], float(row["length_change [m]"])) == ("'=P1", 5)
    assert "P2" in run.err and "below the bottom" in run.err


@needs_shared
def test_impact_on_the_real_logs():
    found = cli("impact", SHARED / "data/borings/deep", *ROADS, "--format", "json", "--write-designs", "top").json()
    (summary,) = found["results"]
    assert found["designs"] == 32 * (152 - len(found["skipped"])) > 3000
    assert {group["method"] for group in summary["groups"]} >= {"driven_open", "cast_in_place", "soil_cement"}
    for listed in summary["most_affected"]:
        assert result("road-revised", kijun.load_design(f"top/design-{listed['number']}.yaml")).values[
            "capacity"
        ] == approx(listed["after"])


def test_impact_says_why_there_is_no_value():
    assert "pile.bending_stiffness" in cli("impact", EXAMPLES / "borings", "--baseline", "kh-old", "-s", "kh-new").out


@pytest.mark.parametrize(
    ("option", "said"), [(("--method", "vibro"), "gives its own piles"), (("--embedment", "1.5m"), "`1.5 D`")]
)
def test_impact_refuses_options_that_it_would_misread(option, said):
    run = cli("impact", "designs.csv", "--baseline", "road-current", "-s", "road-revised", *option)
    assert run.code == 2 and said in run.err


def test_impact_opens_with_its_conclusion_and_lists_losses_too():
    command = ("impact", EXAMPLES / "borings", "--baseline", "road-current", "-s", "road-revised")
    rows = cli(*command, "--format", "csv").rows()
    ratios = [float(row["ratio"]) for row in rows if row["ratio"]]
    (found,) = cli(*command, "--format", "json").json()["results"]
    up, down = sum(each > 1 for each in ratios), sum(each < 1 for each in ratios)
    assert f"of the {len(ratios)} piles" in found["conclusion"] and len(ratios) < len(rows)
    assert f"rises in {up} and falls in {down}" in found["conclusion"] and up > down > 0
    assert [each["after"] / each["before"] for each in (found["gains"][0], found["losses"][0])] == approx(
        [max(ratios), min(ratios)]
    )
    assert cli(*command).out.split("\n")[2].startswith("Under road-revised")
