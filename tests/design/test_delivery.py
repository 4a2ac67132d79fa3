"""A delivery as a folder or a zip, and its laboratory results."""

import shutil
import zipfile
from math import pi
from pathlib import Path

import pytest
from pytest import approx

from kijun import load_design
from kijun.base import bounds
from logs import GROUND, compared
from support import FILES, SHARED, cli, needs_shared

DELIVERY = GROUND / "delivery"
LOG, TESTS = "BORING/DATA/BED0001.XML", "BORING/TEST/STB0001.XML"
PILE = "pile: {method: cast_in_place, diameter: 1 m, tip_depth: 20 m}"
# That pile under road-current with no laboratory results: qd 5000, and f = 5 N, 10 N and 200.
FROM_N = pi / 4 * 5000 + pi * (5 * 8 * 4 + 10 * 3.5 * 13 + 200 * 3)


def zipped(folder=DELIVERY, name="d.zip"):
    """As Japanese Windows writes it: names in Shift_JIS, with no flag to say so."""
    with zipfile.ZipFile(name, "w") as archive:
        for path in sorted(Path(folder).rglob("*.XML")):
            archive.write(path, f"@@@@/{path.relative_to(folder).as_posix()}")
        archive.writestr("@@@@/REPORT/a.pdf", "%PDF")
        archive.writestr("__MACOSX/._BED0001.XML", "\0\5")
    Path(name).write_bytes(Path(name).read_bytes().replace(b"@@@@", "地表".encode("cp932")))
    return name


def borings(*arguments):
    return cli("boring", *arguments, "--format", "json").json()["borings"]


def result_of(ground, standard="road-current"):
    Path("design.yaml").write_text(f"{PILE}\nground: {{{ground}}}\n", encoding="utf-8")
    (found,) = cli("compare", "design.yaml", "-s", standard, "--format", "json").json()["results"]
    return {key: each["value"] for key, each in found["values"].items()}, {n["code"]: n for n in found["notes"]}


def copied(*edits, source=TESTS, target=TESTS):
    if not Path("d").exists():
        shutil.copytree(DELIVERY, "d")
    data = (DELIVERY / source).read_bytes()
    for old, new in edits:
        assert old.encode() in data
        data = data.replace(old.encode(), new.encode())
    Path("d", target).write_bytes(data)


@pytest.fixture(params=["folder", "zip"])
def delivery(request):
    return DELIVERY if request.param == "folder" else zipped()


def test_one_log_with_its_water_and_its_tests(delivery):
    (found,) = borings(delivery)
    assert found["hole"] == "No.1" and [each["depth"] for each in found["water"]] == [1.8, 2.1]
    sand, silt, gravel = found["layers"]
    expected = {"qu": ((50 + 70) / 2 + 100) / 2, "unit_weight": 1.65 * 9.81, "fines": 0.9, "Ip": 25}
    assert {key: silt[key] for key in expected} == approx(expected)
    assert (sand["fines"], sand["Ip"], sand.get("qu"), gravel.get("unit_weight")) == (approx(0.12), 0, None, None)


def test_a_name_in_shift_jis():
    assert borings(zipped())[0]["file"] == f"d.zip#地表/{LOG}"


def test_impact_counts_one_log_and_takes_its_tests(delivery):
    family = ("--baseline", "road-current", "-s", "road-revised", "--method", "cast_in_place", "--diameter", "1m")
    arguments = ("impact", delivery, *family, "--embedment", "3", "--format", "csv")
    (row,), (bare,) = cli(*arguments).rows(), cli(*arguments, "--no-laboratory").rows()
    assert float(row["tip_depth [m]"]) == 20 and float(row["baseline_capacity [kN]"]) == approx(7948, abs=0.5)
    assert float(bare["baseline_capacity [kN]"]) == approx(FROM_N)


def test_a_design_takes_the_tests_only_if_it_asks(delivery):
    assert result_of(f"boring: {delivery}")[0]["capacity"] == approx(FROM_N)
    assert "laboratory_not_used" in result_of(f"boring: {delivery}")[1]
    values, notes = result_of(f"boring: {delivery}, laboratory: {delivery}")
    assert values["capacity"] == approx(7948, abs=0.5)
    assert "2 samples from 60 to 100" in notes["from_laboratory"]["message"]


def test_results_in_the_log_itself():
    values, notes = compared("lab-strength")
    assert values["capacity"] == approx(6315, abs=0.5) and "laboratory_not_used" in notes
    log = GROUND / "lab-strength.xml"
    assert result_of(f"boring: {log}, laboratory: {log}")[0]["capacity"] == approx(7728, abs=0.5)


def test_overburden_from_the_tests():
    ground = f"boring: {DELIVERY}, laboratory: {DELIVERY}, overrides: [{{layer: 3, unit_weight: 20 kN/m3}}]"
    total = 9.81 * (1.8 * 4 + 1.65 * 13) + 20 * 3
    expected = {"total": total, "effective": total - 9.81 * (20 - 1.8)}
    assert result_of(ground, FILES / "standards/stress.yaml")[0] == approx(expected)


def test_init_fills_in_the_survey_and_remembers_the_boring(delivery):
    assert cli("init", "--boring", delivery).code == 0
    design = load_design("design.yaml")
    assert design.ground.layers[1].values["qu"] == approx(80)
    assert 17 < design.inputs["tip_depth"] < 30
    text = Path("design.yaml").read_text(encoding="utf-8")
    assert "water_depth: 1.8 m" in text and "No.1" in text and "BED0001.XML" in text


def test_tests_go_by_the_borings_name_not_by_their_files():
    copied(("No.1", "No.2"))
    (found,) = borings("d")
    assert "qu" not in found["layers"][1] and "laboratory_not_paired" in str(found["notes"])
    copied(("BRG0001", "BRG0007"), target="BORING/TEST/STB0007.XML")
    assert borings("d")[0]["layers"][1]["qu"] == approx(80)


def test_another_borings_tests_are_a_caution():
    copied(("No.1", "No.2"))
    notes = result_of(f"boring: d/{LOG}, laboratory: d/{TESTS}")[1]
    assert notes["laboratory_of_another_boring"]["level"] == "caution"


def test_surveys_side_by_side_keep_their_own_tests():
    shutil.copytree(DELIVERY, "all/a")
    shutil.copytree(DELIVERY, "all/b", ignore=shutil.ignore_patterns("TEST"))
    assert [each["layers"][1].get("qu") for each in borings("all")] == [approx(80), None]


def test_of_several_logs_init_needs_one_named():
    copied(("No.1", "No.2"), source=LOG, target="BORING/DATA/BED0002.XML")
    run = cli("init", "--boring", "d")
    assert run.code == 2 and "--hole" in run.err
    assert cli("init", "--boring", "d", "--hole", "No.2").code == 0
    assert "qu" not in load_design("design.yaml").ground.layers[1].values


def test_a_zip_that_is_damaged_or_too_large(monkeypatch):
    Path("cut.zip").write_bytes(Path(zipped()).read_bytes()[:-40])
    assert "damaged" in cli("boring", "cut.zip").err
    monkeypatch.setattr(bounds, "ZIP_XML_BYTES", 1000)
    run = cli("boring", zipped(name="large.zip"))
    assert run.code == 2 and "once unzipped" in run.err


@needs_shared
def test_init_puts_the_tip_in_the_bearing_stratum_of_real_logs():
    tried = 0
    for number, log in enumerate(sorted((SHARED / "data/borings").rglob("*.XML"))[::12]):
        (found,) = borings(log)
        thick = [
            each
            for each in found["layers"]
            if each["soil"] in ("sand", "gravel") and (each["N"] or 0) >= 30 and each["bottom"] - each["top"] >= 5
        ]
        if thick and thick[0]["top"] > 5:
            assert cli("init", f"{number}.yaml", "--boring", log).code == 0
            run = cli("compare", f"{number}.yaml", "-s", "road-current", "--format", "json")
            assert "friction_pile" not in str(run.json()), log
            tried += 1
    assert tried


@pytest.mark.parametrize(("first", "second"), [("No.1-1", "No.11"), ("B-1-2", "B-12"), ("No.2", "No.2")])
def test_tests_are_not_given_to_a_boring_of_a_like_name(first, second):
    copied(("No.1", first), source=LOG, target=LOG)
    copied(("No.1", second), source=LOG, target="BORING/DATA/BED0002.XML")
    log = Path("d/BORING/DATA/BED0002.XML")
    log.write_bytes(log.read_bytes().replace("連番>1<".encode(), "連番>2<".encode()))
    copied(("No.1", second), ("BRG0001", "BRG0002"))
    assert [each["layers"][1].get("qu") for each in borings("d")] == [None, approx(80)]


def test_a_design_takes_no_tests_from_another_survey():
    shutil.copytree(DELIVERY, "all/a")
    shutil.copytree(DELIVERY, "all/b", ignore=shutil.ignore_patterns("TEST"))
    assert result_of(f"boring: all/a/{LOG}, laboratory: all")[0]["capacity"] == approx(7948, abs=0.5)
    Path("b.yaml").write_text(f"{PILE}\nground: {{boring: all/b/{LOG}, laboratory: all}}")
    run = cli("compare", "b.yaml")
    assert run.code == 2 and "remove `laboratory`" in run.err


def test_impact_tells_of_a_broken_laboratory_file():
    copied(("</SOILTESTLIST>", ""))
    run = cli("impact", "d", "--baseline", "road-current", "-s", "road-revised", "--no-lengths")
    assert run.code == 0 and "STB0001.XML" in run.out


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_inits_workbook_serves_a_standard_that_declares_the_input_itself(lang):
    assert cli("init", "--boring", DELIVERY, "--lang", lang).code == 0
    Path("own.yaml").write_text(
        "format: 2\nid: own\nversion: 1.0.0\nquestion: {id: own, label: Own, main: r}\noutputs: [r]\n"
        "inputs: {weight: {unit: kN/m3, per: layer, path: unit_weight}, water: {unit: m, path: ground.water_depth}}\n"
        'rules: {r: {unit: kN/m3, formula: "at(weight, 1 m)", source: {basis: assumed, reason: r}}}'
    )
    (found,) = cli("compare", "design.yaml", "-s", "own.yaml", "--format", "json").json()["results"]
    assert found["values"]["r"]["value"] == approx(1.8 * 9.81)
