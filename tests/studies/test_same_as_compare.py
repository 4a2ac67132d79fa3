"""A row of a study is the design written out and run alone."""

import copy
import random
import shutil
from itertools import product
from pathlib import Path

import pandas as pd
import pytest
import yaml
from pytest import approx

import kijun
from randomised import METHODS, random_design, with_units
from support import EXAMPLES, cli, design_of

FOUNDATION = yaml.safe_load((EXAMPLES / "foundation.yaml").read_text(encoding="utf-8"))
REFUSALS = {
    "tip_below_log": "below the bottom",
    "tip_above_head": "not below the head",
    "wing_under_pipe": "wing is smaller",
    "opening_over_wing": "opening is as large",
    "column_under_pipe": "column is smaller",
    "bars_do_not_fit": "bars do not fit",
}
AXES = {
    "pile.method": METHODS,
    "pile.diameter": ["0.05 m", "0.4 m", "0.5 m", "0.8 m", "1.2 m", "3 m"],
    "pile.tip_depth": ["0.5 m", "6 m", "11.5 m", "20 m", "29 m", "70 m"],
    "pile.head_depth": ["0 m", "3 m", "12 m"],
    "pile.wing_opening": ["0 m", "0.6 m", "5 m"],
    "ground.bearing_top": ["3 m", "10 m", "300 m"],
    "ground.layers[1].N": ["0", "12", "50/10cm", ">50", "貫入不能", "2000"],
    "ground.layers[2].qu": ["0 kPa", "90 kPa", "80 MPa"],
    "ground.layers[2].soil": ["clay", "gravel", "other"],
    "loads.normal": ["1 kN", "900 kN", "90 MN"],
    "site.spatial_cov": ["0.1", "0.6", "30"],
}


def random_study(seed):
    r = random.Random(seed)
    data = with_units(random_design(seed, spt=r.random() < 0.4))
    data["ground"]["spt_cap"] = r.choice([50, 80, 300])
    data["lateral"] = {"condition": r.choice(["normal", "seismic"])}
    data["site"] = {"spatial_cov": 0.2, "borings": 2}
    if r.random() < 0.4:
        data["site"]["borings"] = ["borings/BED0001.XML", "borings/BED0003.XML"]
        data["pile"]["tip_depth"] = "4 m"
    if r.random() < 0.4:
        data["foundation"] = copy.deepcopy(FOUNDATION["foundation"])
        data["foundation"]["section"]["bars"][0] |= {"count": 16, "cover": "150 mm"}
        data["foundation"]["loads"] = {"V": "3000 kN", "H": "500 kN", "M": "900 kN*m"}
    return data, {path: r.sample(AXES[path], 2) for path in r.sample(list(AXES), 3)}


def written_out(data, changes):
    data = copy.deepcopy(data)
    for path, value in changes.items():
        section, _, key = path.rpartition(".")
        if section.endswith("]"):
            data["ground"].setdefault("overrides", []).append({"layer": int(section[-2]), key: value})
        else:
            data.setdefault(section, {})[key] = value
    return data


@pytest.mark.parametrize("seed", range(16))
def test_a_row_of_a_sweep_is_compare_on_that_design(seed):
    data, axes = random_study(seed)
    frame = kijun.sweep(design_of(data, EXAMPLES), [f"{path}={','.join(values)}" for path, values in axes.items()])
    for number, values in enumerate(product(*axes.values()), 1):
        rows = frame[frame["design"] == number].to_dict("records")
        try:
            design = design_of(written_out(data, dict(zip(axes, values, strict=True))), EXAMPLES)
        except kijun.KijunError as refusal:
            causes = {code for code, words in REFUSALS.items() if words in str(refusal)}
            for row in rows:
                assert causes and causes <= set(row["notes"].split()) and not numbers_of(row, axes)
                assert row["status"] in ("missing_input", "not_applicable")
            continue
        alone = {each["standard"]: each for each in kijun.compare(design).to_dict()["results"]}
        assert [row["standard"] for row in rows] == list(alone)
        for row in rows:
            own = alone[row["standard"]]
            single = {key: v["value"] for key, v in own["values"].items() if not isinstance(v["value"], list)}
            assert numbers_of(row, axes) == approx(single, rel=1e-6, abs=1e-9)
            assert (row["status"], set(row["notes"].split())) == (own["status"], {n["code"] for n in own["notes"]})


def numbers_of(row, axes):
    named = {heading.split(" [")[0]: value for heading, value in row.items()}
    return {
        key: value for key, value in named.items() if key not in axes and isinstance(value, float) and value == value
    }


def test_a_varied_N_is_under_the_cap_of_the_design():
    design = design_of(
        {
            "pile": {"method": "driven_open", "diameter": "1 m", "tip_depth": "20 m", "bending_stiffness": "1e6 kN*m2"},
            "ground": {"spt_cap": 300, "layers": [{"bottom": "30 m", "soil": "gravel", "N": "50/10cm"}]},
            "lateral": {"condition": "normal"},
        }
    )
    (row,) = kijun.sweep(design, "ground.layers[1].N=50/10cm", "kh-old").to_dict("records")
    assert (row["ground.layers[1].N"], row["kH [kN/m^3]"]) == (150, approx(463698, abs=1))


def test_bars_that_do_not_fit_give_no_value():
    thin, own = kijun.sweep(EXAMPLES / "foundation.yaml", "pile.diameter=0.4m,1.2m", "road-bending").to_dict("records")
    assert (thin["status"], thin["notes"]) == ("not_applicable", "bars_do_not_fit")
    assert pd.isna(thin["MY [kN*m]"]) and own["MY [kN*m]"] > 0
    sized = kijun.size(EXAMPLES / "foundation.yaml", "500 kN", "road-current", diameters="0.4 m")
    assert pd.isna(sized["tip_depth [m]"][0]) and "bars_do_not_fit" in sized["notes"][0]


def test_a_tip_below_any_boring_of_the_site_gives_no_value():
    shutil.copytree(EXAMPLES / "borings", "borings")
    data = {
        "pile": {"method": "prebored", "diameter": "0.6 m", "tip_depth": "10 m"},
        "ground": {"layers": [{"bottom": "90 m", "soil": "sand", "N": 40}]},
        "site": {"borings": ["borings/BED0003.XML"], "spatial_cov": 0.2},
    }
    frame = kijun.sweep(design_of(data, Path()), "pile.tip_depth=10m,80m", "aij-mean")
    assert frame["capacity [kN]"].notna().tolist() == [True, False] and "tip_below_log" in frame["notes"][1]


@pytest.mark.parametrize(
    ("vary", "said"), [("factors.f_rf=0.5,0.6", "needs `factors.f_rp` too"), ("site.borings=1:3:0.5", "not a count")]
)
def test_what_no_design_file_could_hold_is_refused(vary, said):
    run = cli("sweep", EXAMPLES / "building.yaml", "--vary", vary)
    assert run.code == 2 and said in run.err
