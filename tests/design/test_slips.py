"""Legal input that is probably not what was meant gets a caution or a refusal, never a silent number."""

from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from kijun import KijunError
from support import EXAMPLES, cli, codes, design_of, pile_in, result

LAYERS = [(10, "clay", 3, {"c": "30 kPa"}), (30, "sand", 40)]


def edited(example, old, new):
    text = (EXAMPLES / example).read_text(encoding="utf-8")
    assert old in text
    Path("d.yaml").write_text(text.replace(old, new), encoding="utf-8")
    return "d.yaml"


def cautions(path, standard):
    (found,) = cli("compare", path, "-s", standard, "--format", "json").json()["results"]
    return {note["code"] for note in found["notes"] if note["level"] == "caution"}


@pytest.mark.parametrize(
    ("example", "old", "new", "standard", "code"),
    [
        ("pier.yaml", "bearing_top: 22 m", "bearing_top: 2.2 m", "road-revised", "weak_bearing_stratum"),
        ("pier.yaml", "head_depth: 2 m", "root_length: 30 m", "rail-current", "root_is_whole_pile"),
        ("pier.yaml", "qu: 60 kPa", "qu: 0 kPa", "road-current", "zero_strength"),
        ("building.yaml", "4260 kN", "4260 tf", "aij-bayes", "tests_far_from_mean"),
        ("building.yaml", "4260 kN", "4260 N", "aij-bayes", "tests_far_from_mean"),
        ("foundation.yaml", "2.5447e6", "2.5447e4", "road-bending", "EI_unlike_section"),
        ("foundation.yaml", "head_depth: 2 m", "axial_stiffness: 2.8e6 kN", "road-bending", "EA_unlike_section"),
    ],
)
def test_cautions(example, old, new, standard, code):
    assert code not in cautions(EXAMPLES / example, standard)
    assert code in cautions(edited(example, old, new), standard)


@pytest.mark.parametrize("top", ["24 m", "30 m", "40 m"])
def test_a_bearing_top_at_or_below_the_tip_is_no_slip(top):
    found = cautions(edited("pier.yaml", "bearing_top: 22 m", f"bearing_top: {top}"), "road-revised")
    assert found == {"shallow_embedment" if top == "24 m" else "tip_outside_stratum"}


def test_a_new_qu_replaces_c():
    overridden = pile_in(LAYERS, ground={"overrides": [{"layer": 1, "qu": "80 kPa"}]})
    # f = c = 40 kPa over 10 m of clay, and 5 N = 200 kPa over 10 m of sand, round a 1 m pile.
    assert result("road-current", overridden).values["shaft"] == approx(3.14159265 * (400 + 2000))


def test_a_new_c_and_a_new_qu_both_stand():
    overrides = [{"layer": 1, "c": "20 kPa"}, {"layer": 1, "qu": "80 kPa"}]
    clay = pile_in(LAYERS, ground={"overrides": overrides}).ground.layers[0]
    assert (clay.number("c"), clay.number("qu")) == (20, 80)
    vary = ("--vary", "ground.layers[2].c=10kPa,50kPa", "--vary", "ground.layers[2].qu=60kPa")
    weak, strong = cli("sweep", EXAMPLES / "pier.yaml", *vary, "-s", "road-current", "--format", "csv").rows()
    # f = 0.8 c over 11 m of clay, round a pile of 0.8 m.
    assert float(strong["shaft [kN]"]) - float(weak["shaft [kN]"]) == approx(0.8 * 40 * 11 * 3.14159265 * 0.8)


def test_a_name_at_odds_with_the_class():
    assert "name_differs" in codes(result("road-current", pile_in([(30, "sand", 40, {"name": "粘土"})])))
    assert "name_differs" not in codes(result("road-current", pile_in([(30, "sand", 40, {"name": "盛土"})])))


def layers_from(name):
    pile = {"method": "vibro", "diameter": "1 m", "tip_depth": "5 m"}
    return design_of({"pile": pile, "ground": {"layers": name}}).ground.layers


def test_a_blow_count_that_excel_made_a_fraction():
    book = openpyxl.Workbook()
    for row in (["下端深度(m)", "土質", "N値"], [10, "砂", 50 / 12]):
        book.active.append(row)
    book.active["C2"].number_format = "# ??/??"
    book.save("t.xlsx")
    with pytest.raises(KijunError, match=r":2:3: Excel has made a fraction"):
        layers_from("t.xlsx")


def test_a_table_holds_one_boring():
    table = "孔番,層厚(m),土質,N値,Cu(kN/m2),E0(kN/m2)\nB-1,4,粘土,3,25,8400\n{},6,砂,20,,56000\n"
    Path("t.csv").write_text(table.format("B-1"), encoding="utf-8")
    assert [(layer.bottom, layer.number("c"), layer.number("E_lab")) for layer in layers_from("t.csv")] == [
        (4, 25, None),
        (10, None, None),
    ]
    Path("t.csv").write_text(table.format("B-2"), encoding="utf-8")
    with pytest.raises(KijunError, match=r":3:1: this table holds more than one boring"):
        layers_from("t.csv")


def test_a_log_given_as_the_design():
    run = cli("compare", EXAMPLES / "borings/BED0001.XML")
    assert run.code == 2 and "`ground.boring`" in run.err
