"""Second names, dashes in katakana, and cavities."""

import pytest
from pytest import approx

from kijun.design.soil import classify
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import evaluate_batch
from logs import GROUND, compared, layer, log, pile_on, record, spt
from support import LIBRARY, cli, codes, pile_in, result


@pytest.mark.parametrize(("name", "capacity"), [("second-name", 9331), ("loam-dash", 8325)])
def test_names_that_were_passed_over(name, capacity):
    assert compared(name)[0]["capacity"] == approx(capacity, abs=0.5)


@pytest.mark.parametrize(
    ("first", "second", "soil", "name"),
    [
        ("盛土", "砂礫", "gravel", "盛土（砂礫）"),
        ("砂礫", "埋土", "gravel", "砂礫（埋土）"),
        ("盛土", "表土", "other", "盛土（表土）"),
        ("盛土（砂）", "砂礫", "sand", "盛土（砂）・砂礫"),
        ("砂", "シルト", "clay", "砂・シルト"),
        ("粘土", "礫混り砂", "clay", "粘土・礫混り砂"),
        ("砂岩", "泥岩", "rock", "砂岩・泥岩"),
        ("石灰岩", "空洞", "other", "石灰岩（空洞）"),
        (" ", "砂", "sand", "砂"),
        ("砂", "\u3000", "sand", "砂"),
    ],
)
def test_a_second_name(first, second, soil, name):
    for written in (
        record("土質岩種区分", 下端深度=5, 土質岩種区分1=first, 土質岩種区分2=second),
        record("地質区分", 深度=5, 地質名称1=first, 地質名称2=second),
    ):
        assert log(written).layers[0][2:4] == (soil, name)


def test_a_second_symbol_stands_in_for_a_second_name():
    written = record("土質岩種区分", 下端深度=5, 土質岩種区分1="砂礫", 土質岩種区分2="崩積土", 土質岩種記号2="ML")
    assert log(written).layers[0].soil == "clay"


@pytest.mark.parametrize("dash", "-－−‐‑‒–—―─━ｰ一")
def test_any_dash_in_a_katakana_word(dash):
    assert [classify(name.replace("ー", dash)) for name in ("関東ローム", "ピート", "チャート")] == [
        "clay",
        "clay",
        "rock",
    ]
    assert pile_in([(30, "sand", 9)], method=f"プレボ{dash}リング杭").inputs["method"] == "prebored"


def test_a_cavity_is_no_clay():
    (found,) = cli("boring", GROUND / "cavity.xml", "--format", "json").json()["borings"]
    assert [each["soil"] for each in found["layers"]] == ["sand", "rock", "other", "rock"]


@pytest.mark.parametrize(
    ("name", "symbol", "soil", "cautioned"),
    [
        ("空洞", "", "other", True),
        ("", "CV", "other", True),
        ("コアなし", "ＣＶ", "other", True),
        ("空洞（粘土充填）", "", "other", True),
        ("空洞を伴う石灰岩", "", "rock", True),
        ("石灰岩（空洞なし）", "", "rock", False),
        ("火山灰質粘土", "CV", "clay", False),
    ],
)
def test_what_is_a_cavity(name, symbol, soil, cautioned):
    ground = log(layer(10, "砂"), layer(11, name, symbol), layer(30, "砂"), spt(1, 9), spt(20, 40))
    assert (ground.layers[1].soil, "cavity" in codes(result("road-current", pile_on(ground)))) == (soil, cautioned)


@pytest.mark.parametrize(
    ("layer", "ground"),
    [
        ((22, "空洞", None), {}),
        ((22, "空洞", None, {"name": "Ls2"}), {}),
        ((22, "clay", None, {"name": "空洞"}), {}),
        ((22, "rock", None), {"overrides": [{"layer": 2, "soil": "空洞"}]}),
    ],
)
def test_a_cavity_in_written_layers(layer, ground):
    found = result("road-current", pile_in([(21, "sand", 40), layer, (30, "rock", 50)], ground=ground))
    (note,) = (note for note in found.notes if note.code == "cavity")
    assert note.level == "caution" and "layer 2 (空洞" in note.message.en


@pytest.mark.parametrize("standard", ["road-current", "aij-mean", "kh-old"])
def test_a_pile_within_three_diameters_is_cautioned_alone_and_in_a_batch(standard):
    deep = log(layer(21, "砂"), layer(22.5, "空洞"), layer(40, "砂"), spt(1, 40), spt(30, 40))
    shallow = log(layer(1, "砂"), layer(1.5, "砂"), layer(2, "空洞"), layer(40, "砂"), spt(9, 40))
    sound = log(layer(40, "砂"), spt(1, 40))
    cases = [
        (pile_on(deep, tip=17.9), False),
        (pile_on(deep, tip=18), True),
        (pile_on(deep, tip=35), True),
        (pile_on(deep, tip=18, diameter=0.9), False),
        (pile_on(deep, tip=17.5, column_diameter="1.2 m"), False),
        (pile_on(deep, tip=17.5, column_diameter="1.2 m", method="soil_cement"), True),
        (pile_on(sound), False),
        (pile_on(shallow, head_depth="4.9 m"), True),
        (pile_on(shallow, head_depth="5.1 m"), False),
    ]
    designs, expected = map(list, zip(*cases, strict=True))
    assert ["cavity" in codes(result(standard, design), "caution") for design in designs] == expected
    batch = evaluate_batch(LIBRARY.get(standard), Batch.stack(designs))
    assert batch.notes["caution", "cavity"].tolist() == expected
