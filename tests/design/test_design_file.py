"""Values as they are typed, and input that must be refused."""

import json
from pathlib import Path

import pytest
import yaml
from pytest import approx

import kijun
from kijun.design.fields import read_input, read_soil
from support import EXAMPLES, VOCABULARY, cli, codes, pile_in, result

PIER = (EXAMPLES / "pier.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "written", "value"),
    [
        ("diameter", "φ1200mm", 1.2),
        ("diameter", "Φ１，２００ｍｍ", 1.2),
        ("diameter", "120 ㎝", 1.2),
        ("tip_depth", "GL-12.5m", 12.5),
        ("tip_depth", "Ｇ．Ｌ．−１２．５ｍ", 12.5),
        ("head_depth", "GL±0m", 0),
        ("qu", "60kN/m2", 60),
        ("qu", "60 kN/㎡", 60),
        ("qu", "60 ｋＮ／ｍ²", 60),
        ("qu", "0.06 N/mm2", 60),
        ("qu", "2 tf/m2", 19.6133),
        ("c", "1 kgf/cm2", 98.0665),
        ("c", "60 KPA", 60),
        ("young_modulus", "2.5×10⁴ N/mm²", 2.5e7),
        ("bending_stiffness", "1e3 kN・m2", 1000),
        ("M", "-5 kNm", -5),
        ("N", "010", 10),
        ("N", "130", 130),
        ("N", "50/12", 50),
        ("N", "10/15", 20),
        ("N", "1/45", 2 / 3),
        ("N", "20/200mm", 30),
        ("N", ">50", 50),
        ("N", "５０以上", 50),
        ("N", "自沈", 0),
        ("method", "場所打ち杭", "cast_in_place"),
        ("method", "中掘り杭工法", "inner_excavation"),
        ("method", "鋼管ソイルセメント杭", "soil_cement"),
        ("method", "打撃工法（先端閉鎖）", "driven_closed"),
        ("method", "回転杭", "rotary"),
        ("method", "先端開放打込み杭", "driven_open"),
        ("method", "ﾊﾞｲﾌﾞﾛﾊﾝﾏ工法", "vibro"),
        ("method", "プレボーリング工法", "prebored"),
        ("method", "Cast-In-Place", "cast_in_place"),
        ("condition", "地震時", "seismic"),
        ("soil", "礫混り粘土", "clay"),
    ],
)
def test_values_as_typed(name, written, value):
    found = read_input(VOCABULARY.inputs[name], written, VOCABULARY)
    found = found.under(None) if name == "N" else read_soil(found, VOCABULARY) if name == "soil" else found
    assert found == approx(value)


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("800 mm", "800", 5, "has no unit"),
        ("800 mm", "800 kN", 5, "does not convert to m"),
        ("800 mm", "0,8 m", 5, "not a number"),
        ("800 mm", "0 mm", 5, "more than zero"),
        ("800 mm", ".nan", 5, "not a number"),
        ("800 mm", "[1 m]", 5, "one value"),
        ("diameter", "diamter", 5, "Did you mean `diameter`?"),
        ("  head_depth: 2 m", "  diameter: 2 m", 6, "written twice"),
        ("inner_excavation", "打込み杭", 4, "打込み杭（先端"),
        ("head_depth: 2 m", "head_depth: GL+2m", 6, "above the ground"),
        ("140 kPa", "1,400 kPa", 14, "a comma ends a value"),
        ("head_depth: 2 m", "head_depth: 24 m", 7, "not below the head"),
        ("24 m", "32.1 m", 7, "below the bottom of the log"),
        ("head_depth: 2 m", "wing_diameter: 0.7 m", 6, "wing is smaller than the pipe"),
        ("  head_depth", "\u3000head_depth", 6, "half-width"),
        ("diameter: 800", "diameter:\xa0800", 5, "Type it half-width"),
        (PIER, "# to do", 1, "there is nothing here"),
        ("bottom: 18 m", "bottom: 14 m", 13, "from the surface down"),
        ("N: 22", "N: -2", 13, "negative"),
        ("N: 22", "N: NO", 13, "not an N value"),
        ("N: 22", "N: 2,2", 13, "a comma ends a value"),
        ("N: 22", "N: 50/120", 13, "cm or mm"),
        ("sand, N: 22", "snad, N: 22", 13, "`sand`"),
        ("140 kPa", "140 t/m2", 14, "write `tf`"),
        ("140 kPa", "140 mPa", 14, "not a unit"),
        ("  diameter: 800 mm\n", "", 3, "`diameter` is missing"),
        ("bearing_top: 22 m", "boring: x.xml", 8, "either `layers` or `boring`"),
        ("title: Pier P1", "format: 2", 2, "Upgrade Kijun"),
        ("bearing_top: 22 m", "overrides: [{layer: 9, N: 3}]", 9, "there is no layer 9"),
    ],
)
def test_bad_input_gets_file_line_cause_and_remedy(old, new, line, said):
    assert old in PIER
    Path("d.yaml").write_text(PIER.replace(old, new), encoding="utf-8")
    run = cli("compare", "d.yaml")
    assert (run.code, run.out) == (2, "")
    assert run.err.startswith(f"d.yaml:{line}:") and said in run.err and run.err.splitlines()[-1].startswith("  "), (
        run.err
    )
    with pytest.raises(kijun.KijunError):
        kijun.load_design("d.yaml")


def test_json_with_a_kanji_escaped_in_two_halves():
    Path("d.json").write_text(json.dumps(yaml.safe_load(PIER) | {"title": "𠮷野川橋"}), encoding="ascii")
    assert cli("compare", "d.json").out.startswith("𠮷野川橋")


@pytest.mark.parametrize("content", [b"", b"- 1", b"text", b"\x81\x00\xff", b"pile:", b"a: 1\n---\nb: 2"])
def test_files_that_are_no_design(content):
    Path("d.yaml").write_bytes(content)
    run = cli("compare", "d.yaml")
    assert (run.code, run.out, run.err[:6]) == (2, "", "d.yaml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_json_and_other_encodings(encoding):
    data = yaml.safe_load(PIER) | {"title": "橋脚"}
    Path("d.json").write_text(json.dumps(data, indent="\t", ensure_ascii=False), encoding=encoding, newline="\r\n")
    assert kijun.compare("d.json").to_dict() == kijun.compare(EXAMPLES / "pier.yaml").to_dict()


@pytest.mark.parametrize(
    ("design", "said"),
    [
        (pile_in([(40, "sand", 40)], diameter=1200), "Did you mean 1200 mm?"),
        (pile_in([(40, "sand", 40)], diameter=0.0012), "Did you mean 1.2 m?"),
        (
            pile_in([(9, "clay", 9, {"qu": "80 MPa"}), (40, "sand", 40)]),
            "Layer 1: `qu` = 80 MPa is implausible. Did you mean 80 kPa?",
        ),
        (pile_in([(9, "clay", 9, {"E_lab": "6.5 kPa"}), (40, "sand", 40)]), "Did you mean 6.5 MPa?"),
    ],
)
def test_implausible_values_get_a_caution_with_the_likely_unit(design, said):
    found = result("road-current", design)
    assert found.status == "caution" and any(said in note.message.en for note in found.notes)


def test_strong_rock_is_plausible():
    assert "implausible" not in codes(
        result("road-current", pile_in([(30, "sand", 40), (40, "rock", 50, {"qu": "80 MPa"})]))
    )
