"""A table that mixes borings is refused. One that is only untidy loads."""

import random
from pathlib import Path

import pytest

from kijun import KijunError
from logs import GROUND
from support import cli, design_of, pile_in

TWENTY = [n + 0.15 for n in range(1, 21)]


def profile(depths, header=None, labels=()):
    rows = [f"{depth:.2f},{10 + n}" + (f",{labels[n]}" if labels else "") for n, depth in enumerate(depths)]
    Path("spt.csv").write_text("\n".join([f"深度(m),N値,{header or '備考'}", *rows]), encoding="utf-8")
    return pile_in([(40, "sand", None)], ground={"spt": "spt.csv"}).ground.spt


def test_two_holes_are_not_averaged():
    run = cli("compare", GROUND / "two-holes.yaml")
    assert run.code == 2 and "two-holes.csv:5:1: this table holds more than one boring (B-1, B-2)" in run.err


@pytest.mark.parametrize(
    ("header", "labels"),
    [
        *(
            (header, "1 1 2 2")
            for header in ("ボーリングNo.", "ﾎﾞｰﾘﾝｸﾞ№", "ボ－リング孔名", "孔No", "調査地点", "Hole ID", "BH #")
        ),
        ("地点名", "左岸 左岸 右岸 右岸"),
        ("位置", "B-1 B-1 B-2 B-2"),
        ("何か", "R3-BV-1 〃 R3-BV-2 -"),
        ("x", "1号孔 1号孔 1号孔 2号孔"),
    ],
)
def test_a_boring_column_that_differs(header, labels):
    with pytest.raises(KijunError, match="more than one boring"):
        profile([2, 8, 12, 19], header, labels.split())
    assert len(profile([2, 8, 12, 19], header, labels.split()[:1] * 4)) == 4


def test_numbered_labels_over_the_same_depths():
    with pytest.raises(KijunError, match=r"more than one boring \(No.1, No.2\)"):
        profile([2, 2.5, 8, 8.5], "区別", ["No.1", "No.2"] * 2)


@pytest.mark.parametrize(
    ("header", "labels"),
    [
        ("No.", "1 2 3 4"),
        ("番号", "B-1 B-2 B-3 B-4"),
        ("試料番号", "B-1 - B-2 -"),
        ("区分", "No.1 No.1 No.2 No.2"),
        ("地質", "B1 B1 B2 B2"),
        ("地質", "Ac-1 As-1 Ac-1 As-1"),
        ("土質", "砂 粘土 砂 粘土"),
        ("0-10cm", "3 4 3 4"),
        ("孔内水位", "1.2 1.2 1.5 1.5"),
        ("孔径", "86 86 66 66"),
        ("ボーリング日", "4/1 4/1 4/2 4/2"),
        ("ボーリングNo.", "B-1 Ｂ－１ b1 〃"),
    ],
)
def test_other_columns_are_still_passed_over(header, labels):
    assert len(profile([2, 8, 12, 19], header, labels.split())) == 4


@pytest.mark.parametrize(
    "depths",
    [
        [2, 8, 19] * 2,
        [2, 8] * 2,
        [2, 8, 19, 3, 9, 20],
        [19, 8, 2, 20, 9, 3],
        TWENTY + TWENTY[:4],
        TWENTY + [depth + 0.5 for depth in TWENTY[:5]],
        sorted(TWENTY + TWENTY[:6]),
    ],
)
def test_depths_that_are_run_through_twice(depths):
    with pytest.raises(KijunError, match="run through a second time"):
        profile(depths)
    with pytest.raises(KijunError, match="run through a second time"):
        pile_in(
            [(40, "sand", None)], ground={"spt": [{"depth": f"{depth} m", "N": n} for n, depth in enumerate(depths)]}
        )


def test_a_merely_unsorted_table_loads():
    late = [TWENTY[n] for n in (2, 9, 15)]
    orders = [
        [8, 2, 19],
        TWENTY[::-1],
        TWENTY[10:] + TWENTY[:10],
        sorted(TWENTY, key=str),
        sorted(TWENTY, key=lambda depth: depth // 5 % 2),
        [depth for depth in TWENTY if depth not in late] + late,
        [*TWENTY, TWENTY[3], TWENTY[11]],
        *(random.Random(seed).sample(TWENTY, 20) for seed in range(50)),
    ]
    for depths in orders:
        assert [test.depth for test in profile(depths)] == pytest.approx(sorted(depths))


def test_records_entered_twice_in_a_row_are_no_second_boring():
    tests = [{"depth": f"{depth} m", "N": depth} for depth in (1, 2, 2, 3, 3, 4, 4)]
    assert len(pile_in([(40, "sand", None)], ground={"spt": tests}).ground.spt) == 7


def test_a_footnote_under_the_boring_column_is_no_boring():
    Path("spt.csv").write_text("ボーリングNo.,深度(m),N値\nB-1,2,5\nB-1,8,9\n出典: 調査報告書\n", encoding="utf-8")
    assert pile_in([(40, "sand", None)], ground={"spt": "spt.csv"}).ground.layers[0].N == 7


def test_layers_by_thickness_are_not_stacked():
    table = ",層厚(m),土質\nB-1,,\n,4,粘土\n,6,砂\nB-2,,\n,3,粘土\n,9,砂\n"
    Path("t.csv").write_text(table, encoding="utf-8")
    with pytest.raises(KijunError, match=r":5:1: this table holds more than one boring"):
        design_of({"pile": {"method": "vibro", "diameter": "1 m", "tip_depth": "5 m"}, "ground": {"layers": "t.csv"}})


@pytest.mark.parametrize(("header", "labels"), [("位置", ["A1橋台", "P1橋脚"]), ("x", ["H28-B1", "H28-B2"])])
def test_names_that_take_turns_down_the_depths(header, labels):
    with pytest.raises(KijunError, match="more than one boring"):
        profile([top + each for top in range(2, 15, 3) for each in (0.15, 0.65)], header, labels * 5)


def test_one_boring_down_and_another_up():
    with pytest.raises(KijunError, match="a second time"):
        profile([2.15, 5.15, 8.15, 11.15, 14.15, 14.65, 11.65, 8.65, 5.65, 2.65])


def layers_in(text):
    Path("layers.csv").write_text(text, encoding="utf-8")
    return pile_in([], tip=12, ground={"layers": "layers.csv"}).ground.layers


@pytest.mark.parametrize(
    "text",
    [
        "位置,層厚(m),土質,N値\nA1,4,砂,5\nA1,4,砂礫,50\nP1,6,砂,25\nP1,8,砂礫,50\n",
        "層番号,層厚(m),土質,N値\n1,4,砂,5\n2,4,砂礫,50\n1,6,砂,25\n2,8,砂礫,50\n",
        "層厚(m),土質,N値\n4,砂,5\n4,砂礫,50\n合計,,\n\n6,砂,25\n8,砂礫,50\n",
    ],
)
def test_thicknesses_of_two_borings_are_not_stacked(text):
    with pytest.raises(KijunError, match="boring"):
        layers_in(text)


def test_a_remark_that_names_where_a_value_came_from():
    assert len(layers_in("bottom [m],soil,N,備考\n3,sand,5,B-1より\n10,sand,8,B-2より\n20,gravel,50,\n")) == 3
