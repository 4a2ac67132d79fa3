"""`size`: its load, the seat of the tip, and the shortest pile with no caution on it."""

from math import isnan
from pathlib import Path

import pytest
import yaml
from pytest import approx

import kijun
from support import EXAMPLES, cli, pile_in, result

# A lens at 10 m, a 2 m stratum at 14 m, and from 20 m a thick one in two layers.
LAYERS = [
    (10, "sand", 5),
    (10.3, "gravel", 50),
    (14, "sand", 5),
    (16, "gravel", 50),
    (20, "sand", 5),
    (23, "gravel", 50),
    (30, "sand", 50),
    (35, "sand", 5),
]
LENS = {
    "pile": {"method": "cast_in_place", "diameter": "1 m", "tip_depth": "25 m"},
    "ground": {"layers": [{"bottom": f"{b} m", "soil": soil, "N": N} for b, soil, N in LAYERS]},
}
CHECKS = {"shallow_embedment": "tip_depth < 12 m", "thin_stratum": "tip_depth < 15 m", "tip_outside_stratum": "D > 2 m"}


def sized(design, load="3000 kN", standard="rail-current", **options):
    (row,) = kijun.size(design, load, standard, **options).to_dict("records")
    return row


def saved(data=LENS):
    Path("design.yaml").write_text(yaml.safe_dump(data))
    return "design.yaml"


def checking(limits):
    """A standard of one's own, whose cautions on the tip hold where the test says."""
    source = {"basis": "assumed", "reason": "test"}
    listed = {
        code: {"when": when, "level": "caution", "message": code, "source": source} for code, when in limits.items()
    }
    header = {"format": 1, "id": "own", "version": "1.0.0", "extends": "rail-current@1.0.0"}
    Path("own.yaml").write_text(yaml.safe_dump(header | {"limits": listed}))
    return "own.yaml"


@pytest.mark.parametrize(
    ("options", "tip"),
    [
        ({}, 10),
        ({"embedment": "0 D"}, 10),
        ({"embedment": "1.5 D"}, 15.5),
        ({"embedment": "2D"}, 22),
        ({"stratum": "2 m"}, 14),
        ({"stratum": "10 m"}, 20),
        ({"stratum": "2.1 m", "embedment": "1 D"}, 21),
    ],
)
def test_embedment_and_stratum(options, tip):
    assert sized(pile_in(LAYERS), **options)["tip_depth [m]"] == tip


def test_the_seat_goes_by_the_effective_diameter_the_head_and_a_given_top():
    column = pile_in(LAYERS, "soil_cement", 0.8, column_diameter="1.2 m")
    assert sized(column, "100 kN", embedment="1 D")["tip_depth [m]"] == 15.2
    assert sized(pile_in(LAYERS, head_depth="15 m"), "100 kN", stratum="2 m")["tip_depth [m]"] == 20
    given = pile_in(
        [(10, "sand", 5), (13, "sand", 25), (20, "sand", 5), (30, "sand", 50)], ground={"bearing_top": "11 m"}
    )
    assert sized(given, "100 kN", embedment="1 D")["tip_depth [m]"] == 12
    assert sized(given, "100 kN", embedment="3 D")["tip_depth [m]"] == 23


def test_a_seat_that_the_log_lacks_is_named_as_the_cause():
    run = cli("size", saved(), "--load", "3000kN", "-s", "rail-current", "--stratum", "10.1m", "--format", "json")
    (found,) = run.json()["results"]
    assert (found["tip_depth"], found["notes"][0]["code"]) == (None, "no_depth_works")
    assert "No tip within the log is in a bearing stratum at least 10.1 m thick" in found["notes"][0]["message"]
    assert "`1.5 D`" in cli("size", saved(), "--load", "3000kN", "--embedment", "1.5m").err


def test_without_a_load_the_designs_own_is_held_against_allowable():
    path = EXAMPLES / "from-boring.yaml"
    own, typed = (
        cli("size", path, *options, "--format", "json").json()
        for options in ((), ("--load", "2400kN", "--against", "allowable"))
    )
    assert (own["load"], own["against"]) == (2400, "allowable")
    assert [r["tip_depth"] for r in own["results"]] == [r["tip_depth"] for r in typed["results"]] != []
    assert list(kijun.size(path)["tip_depth [m]"]) == [r["tip_depth"] for r in own["results"]]
    assert cli("size", path, "--load", "2400kN", "--format", "json").json()["against"] == "capacity"


def test_the_designs_seismic_load_is_not_passed_over():
    design = pile_in(LAYERS, sections={"loads": {"normal": "500 kN", "seismic": "9000 kN"}})
    assert "overloaded" in sized(design, None, "road-current")["notes"]
    assert "overloaded" not in sized(design, "500 kN", "road-current", against="allowable")["notes"]
    assert "The seismic load does not set the length" in cli("size", EXAMPLES / "from-boring.yaml").out


def test_no_load_at_all_is_an_error():
    run = cli("size", saved())
    assert run.code == 2 and "--load" in run.err and "loads.normal" in run.err


def test_the_clear_tip_is_in_every_format():
    command = ("size", saved(), "--load", "3000kN", "-s", checking(CHECKS))
    capacity = result("rail-current@1.0.0", pile_in(LAYERS, tip=15)).values["capacity"]
    (found,), (row,) = cli(*command, "--format", "json").json()["results"], cli(*command, "--format", "csv").rows()
    assert (found["tip_depth"], found["clear_tip"]["tip_depth"], found["clear_tip"]["value"]) == (
        10,
        15,
        approx(capacity),
    )
    assert (row["clear_tip"], float(row["clear_tip_depth [m]"])) == ("found", 15)
    assert "caution 15" in " ".join(cli(*command).out.split())
    assert sized(pile_in(LAYERS), standard="own.yaml")["clear_tip_capacity [kN]"] == approx(capacity)


@pytest.mark.parametrize(
    ("limits", "check"),
    [
        (CHECKS | {"thin_stratum": "tip_depth > 0 m"}, "none"),
        (CHECKS | {"thin_stratum": "wing_diameter > 1 m"}, "none"),
        ({"thin_stratum": "tip_depth < 15 m"}, "not_checked"),
    ],
)
def test_a_tip_is_clear_only_where_every_check_was_made(limits, check):
    row = sized(pile_in(LAYERS), standard=checking(limits))
    assert row["clear_tip"] == check and isnan(row["clear_tip_depth [m]"])


def test_a_standard_without_the_checks_does_not_vouch():
    command = ("size", saved(), "--load", "3000kN", "-s", "rail-current@1.0.0")
    (found,) = cli(*command, "--format", "json").json()["results"]
    assert found["clear_tip"] == {"check": "not_checked", "tip_depth": None, "value": None}
    assert "unchecked" in cli(*command).out


def test_cautions_are_kept_where_no_depth_works():
    design = pile_in([(10, "sand", 2000), (20, "sand", 50)])
    assert {"no_depth_works", "implausible"} <= set(sized(design, "900 MN")["notes"].split())
    rows = kijun.size(design, "100 kN", ["road-current", "rail-current"], against="allowable")
    assert {"no_such_value", "implausible"} <= set(rows["notes"][1].split())


def test_the_wing_and_its_opening_keep_their_ratio_to_the_diameter():
    def rotary(scale):
        sizes = {"wing_diameter": f"{0.75 * scale} m", "wing_opening": f"{0.4 * scale} m"}
        return pile_in([(10, "sand", 5), (30, "sand", 50)], "rotary", 0.5 * scale, 10, **sizes)

    row = sized(rotary(1), "3000 kN", diameters="1 m")
    written_out = result("rail-current", rotary(2)).values["capacity"]
    assert (row["tip_depth [m]"], row["capacity [kN]"]) == (10, approx(written_out))
