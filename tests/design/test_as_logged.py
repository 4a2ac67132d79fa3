"""Tables as loggers keep them. The capacities are those of the reference folder's table of faults."""

import shutil
from pathlib import Path

import pytest
from pytest import approx

from kijun import KijunError, load_design
from logs import GROUND, compared, levels
from support import cli, pile_in


def ground_of(text, key="layers"):
    Path("table.csv").write_text(text, encoding="utf-8")
    return pile_in([(40, "sand", None)], ground={key: "table.csv"}).ground


def spt_of(text):
    return [(test.depth, test.N) for test in ground_of(text, "spt").spt]


@pytest.mark.parametrize(("name", "capacity"), [("loam-dash", 8325), ("quoted-remark", 9645), ("depth-header", 9645)])
def test_capacity(name, capacity):
    assert compared(name)[0]["capacity"] == approx(capacity, abs=0.5)


def test_a_blank_N_is_left_out_with_a_note():
    assert [test.depth for test in load_design(GROUND / "spt-blank.yaml").ground.spt] == [2.15, 8.15, 19.15]
    assert "9.15" in compared("spt-blank")[1]["spt_unusable"]["message"]


def test_blows_with_penetration():
    assert [test.N for test in load_design(GROUND / "spt-as-logged.yaml").ground.spt] == [10, 9, 50]
    assert spt_of("深度(m),打撃回数,貫入量(mm)\n2,6,450\n3,50,0\n4,自沈,\n") == [(2, 4), (3, 50), (4, 0)]


@pytest.mark.parametrize("written", ["2.15～2.45", "2.15~2.45", "2.15-2.45", "２．１５〜２．４５", "GL-2.15～-2.45m"])
def test_a_range_of_depth_is_its_start(written):
    assert spt_of(f"深度(m),N値\n{written},7\n") == [(2.15, 7)]


def test_a_range_that_runs_upward_is_refused():
    with pytest.raises(KijunError, match=r"table.csv:2.*runs upward"):
        spt_of("深度(m),N値\n2.45～2.15,7\n")


@pytest.mark.parametrize(
    "text",
    [
        "Depth from (m),Depth to (m),soil\n0,5,sand\n5,30,gravel\n",
        "深度(m),土質名\n0～5,細砂\n5～30,砂礫\n",
        "深度(m),下端深度(m),土質名\n0,5,細砂\n5,30,砂礫\n",
    ],
)
def test_the_bottom_of_a_layer(text):
    assert list(ground_of(text).bottoms) == [5, 30]


def test_no_table_names_what_it_saw_and_what_is_missing():
    with pytest.raises(KijunError) as raised:
        ground_of("標高(m),土質名,N値\n5,細砂,10\n")
    assert "標高" in str(raised.value) and "bottom" in str(raised.value)


@pytest.mark.parametrize("quote", ['"', "'", ""])
def test_a_windows_path(quote):
    Path("Users/a").mkdir(parents=True)
    shutil.copy(GROUND / "loam-dash.xml", "Users/a/b.XML")
    pile = "pile: {method: cast_in_place, diameter: 1 m, tip_depth: 20 m}"
    Path("d.yaml").write_text(f"{pile}\nground:\n  boring: {quote}.\\Users\\a\\b.XML{quote}\n")
    (found,) = cli("compare", "d.yaml", "-s", "road-current", "--format", "json").json()["results"]
    assert found["values"]["capacity"]["value"] == approx(8325, abs=0.5)


def test_a_column_that_cannot_be_read_stops_only_a_standard_that_needs_it():
    Path("layers.csv").write_text("bottom [m],soil,N,unit_weight\n5,sand,10,heavy\n18,clay,9,16\n30,gravel,50,20\n")
    pile = "pile: {method: cast_in_place, diameter: 1 m, tip_depth: 20 m}"
    Path("d.yaml").write_text(f"{pile}\nground: {{layers: layers.csv, water_depth: 2 m}}\n")
    shutil.copy(GROUND.parent / "standards/stress.yaml", ".")
    run = cli("compare", "d.yaml", "-s", "road-current", "-s", "stress.yaml", "--format", "json")
    road, stress = run.json()["results"]
    assert road["values"]["capacity"]["value"] == approx(9645, abs=0.5)
    assert "column_unreadable" not in str(road) and "column_unreadable" in str(stress)
    assert stress["status"] == "missing_input"


@pytest.mark.parametrize(("unit", "full", "short"), [("mm", 30, 25), ("cm", 300, 250)])
def test_penetration_in_the_other_unit(unit, full, short):
    ground = ground_of(f"深度(m),打撃回数,貫入量({unit})\n2,8,{full}\n6,3,{full}\n12,4,{full}\n18,30,{short}\n", "spt")
    assert [test.N for test in ground.spt] == approx([8, 3, 4, 36])
    assert ("caution", "penetration_unit") in levels(ground)


def test_blows_stand_in_only_where_N_is_blank():
    text = "深度(m),N値,打撃回数,貫入量(cm)\n2,7,8,30\n4,,0,50\n6,,50,15\n8,,,\n"
    assert spt_of(text) == [(2, 7), (4, 0), (6, 50)]


def test_blows_with_no_penetration_are_a_caution():
    assert ("caution", "spt_unusable") in levels(ground_of("深度(m),打撃回数,貫入量(cm)\n2,8,30\n4,0,\n", "spt"))
