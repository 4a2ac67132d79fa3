"""A file that runs, but not as its author meant, says so with every result."""

import shutil
from math import pi
from pathlib import Path

import pytest
from pytest import approx

from support import FILES, LIBRARY, ROOT, cli

DRAFTS = FILES / "drafts"
PILE = DRAFTS / "pile.yaml"


def result(*arguments, design=PILE):
    (found,) = cli("compare", design, *arguments, "--format", "json").json()["results"]
    return found


def cautions(found):
    return {note["code"]: note["message"] for note in found["notes"] if note["level"] == "caution"}


def with_formula(formula):
    text = (DRAFTS / "percent.yaml").read_text().replace("1000 kN * (1/2 %)", formula)
    Path("own.yaml").write_text(text, encoding="utf-8")
    return "own.yaml"


def test_a_misspelt_override_is_a_caution_with_a_suggestion():
    said = cautions(result("-s", DRAFTS / "typo.yaml"))["never_used"]
    assert said.startswith("typo.yaml:5: `shaftend`") and "Did you mean `shaft_end`?" in said


def test_the_caution_outlives_a_further_draft():
    *_, found = cli("compare", PILE, "-s", DRAFTS / "typo.yaml", "--set", "r.cap=4", "--format", "json").json()[
        "results"
    ]
    assert "never_used" in cautions(found)


def test_what_an_edit_to_a_fork_leaves_unused_is_no_caution():
    cli("fork", "road-revised@1.0.0", "-o", "mine.yaml")
    text = Path("mine.yaml").read_text(encoding="utf-8")
    Path("mine.yaml").write_text(text.replace("tip_depth - root", "tip_depth"), encoding="utf-8")
    assert "never_used" not in cautions(result("-s", "mine.yaml"))


@pytest.mark.parametrize(("name", "capacity"), [("comma", 7 * pi / 4), ("percent", 50_000)])
def test_a_number_with_two_readings_stands_with_a_caution(name, capacity):
    found = result("-s", DRAFTS / f"{name}.yaml")
    assert found["values"]["capacity"]["value"] == approx(capacity) and "two_readings" in cautions(found)
    run = cli("check", DRAFTS / f"{name}.yaml")
    assert run.code == 0 and "warning" in run.out


@pytest.mark.parametrize(
    ("formula", "doubted"),
    [
        ("min(8000 kN, 1 kN * max(3,7，500))", True),
        ("min(9, 0,5) * 1 kN", True),
        ("1 kN * 3 * 1 / 2%", True),
        ("4 m^(1/2) * 1 kN / sqrt(D)", True),
        ("min(9, 7, 500) * 1 kN", False),
        ("max(0,5 * D / 1 m) * 1 kN", False),
        ("(4 m)**(1/2) * 1 kN / sqrt(D)", False),
        ("1 kN * D / 2 m * 50 %", False),
        ("1 kN*m * 1/2 m", False),
    ],
)
def test_which_numbers_are_doubted(formula, doubted):
    assert ("two_readings" in cautions(result("-s", with_formula(formula)))) == doubted


@pytest.mark.parametrize("unit", ["m^(1/2)", "m^0.5", "mm**(1/2)"])
def test_a_unit_may_have_a_fractional_power(unit):
    Path("root.yaml").write_text((DRAFTS / "fraction.yaml").read_text().replace("m^(1/2)", unit))
    assert cli("check", "root.yaml").out == "root.yaml: ok\n"
    assert result("-s", "root.yaml")["values"]["capacity"]["value"] == approx(1)
    assert float(LIBRARY.from_text(Path("root.yaml").read_text(), "r").rules["x"].unit.factor) == approx(
        0.001**0.5 if "mm" in unit else 1
    )


@pytest.fixture
def editions():
    return Path(shutil.copytree(DRAFTS / "own", "own")) / "city"


@pytest.mark.parametrize("slip", ["version: 2.0", "version: v2.0.0", "verison: 2.0.0", "version:"])
def test_an_edition_whose_version_cannot_be_read_is_an_error(editions, slip):
    (editions / "2.0.0.yaml").write_text((editions / "2.0.0.yaml").read_text().replace("version: 2.0", slip))
    run = cli("compare", PILE, "--path", "own", "-s", "city")
    assert run.code == 2 and "2.0.0.yaml:" in run.err
    assert result("--path", "own", "-s", "city@1.1.0")["values"]["capacity"]["value"] == approx(200 * 50 * pi / 4)


def test_an_edition_that_has_lost_its_id_is_an_error(editions):
    text = (editions / "2.0.0.yaml").read_text().replace("version: 2.0", "version: 2.0.0").replace("id:", "ID:")
    (editions / "2.0.0.yaml").write_text(text)
    run = cli("compare", PILE, "--path", "own", "-s", "city")
    assert run.code == 2 and "Did you mean `id`?" in run.err


@pytest.mark.parametrize(
    ("name", "id", "version", "used"),
    [
        ("2.0.0.YAML", "city", "２.０.０", "2.0.0"),
        ("2.0.0.yaml.txt", "city", "2.0.0", "1.1.0"),
        ("2.0.0.yaml", "ctiy", "2.0.0", "1.1.0"),
        ("2.0.0.yaml", "city", "0.2.0", "1.1.0"),
    ],
)
def test_a_later_edition_is_used_or_named(editions, name, id, version, used):
    text = (editions / "2.0.0.yaml").read_text().replace("version: 2.0", f"version: {version}")
    (editions / "2.0.0.yaml").unlink()
    (editions / name).write_text(text.replace("id: city", f"id: {id}"), encoding="utf-8")
    (editions / "._1.0.0.yaml").write_bytes(b"\0\5\x16\7\0\2\0\0Mac OS X\xff")
    found = result("--path", "own", "-s", "city")
    assert found["version"] == used and ("later_edition_not_read" in cautions(found)) == (used != "2.0.0")


def test_the_erratum_of_the_bending_check():
    design = DRAFTS / "disp-6mm.yaml"
    found = result("-s", "road-bending@1.0.0", design=design)
    assert found["values"]["utilisation"]["value"] == approx(0.645, abs=5e-4)
    assert "springs_at_given_displacement" in cautions(found)
    cli("fork", "road-bending-kh-new@1.0.0", "-o", "copy.yaml")
    copy = result("-s", "copy.yaml", design=design)
    assert "springs_at_given_displacement" in cautions(copy) and not copy["draft"]
    Path("plain.yaml").write_text(design.read_text().replace("lateral: {displacement: 6 mm}", ""))
    assert "springs_at_given_displacement" not in cautions(result("-s", "road-bending@1.0.0", design="plain.yaml"))
    assert "springs_at_given_displacement" not in cautions(result("-s", "road-bending", design=design))


OWN = (
    "format: 1\nid: road-current\nversion: 1.1.0\nextends: road-current@1.0.0\nconstants: {cast_qd: {value: 4000 kPa}}"
)


def test_a_users_file_keeps_a_name_that_a_later_release_ships():
    Path("own").mkdir()
    Path("own/mine.yaml").write_text(OWN)
    for reference in ("road-current@1.1.0", "own/mine.yaml"):
        found = result("--path", "own", "-s", reference)
        assert found["values"]["tip"]["value"] == approx(4000 * pi / 4) and "same_name_as_shipped" in cautions(found)
        (edits,) = [note["message"] for note in found["notes"] if note["code"] == "draft_edit"]
        assert edits == "Draft edit of road-current@1.0.0: cast_qd: 3000 kPa → 4000 kPa"
    assert cli("compare", PILE, "--path", "own", "--format", "json").out == cli("compare", PILE, "--format", "json").out


def test_a_true_copy_of_a_shipped_file_is_no_draft():
    found = result("-s", shutil.copy(ROOT / "standards/road-revised/1.1.0.yaml", "copy.yaml"))
    assert not found["draft"] and "same_name_as_shipped" not in cautions(found)
