"""A committee's own editions: `release`, `ID@DATE` and `history`."""

import shutil
from pathlib import Path

import pytest
from pytest import approx

import kijun
from support import EXAMPLES, cli

DESIGN, CELL = EXAMPLES / "from-boring.yaml", "friction[cast_in_place,sand].cap"
DRAFT = """format: 2
id: city
version: 0.1.0
extends: {parent}
documents: {{report: The committee's report}}
tables:
  friction:
    set:
      - {{method: cast_in_place, shaft_soil: sand, cap: {cap}{source}}}
"""


def draft(cap=120, at="表1", parent="road-revised@1.1.0", more="", name="draft.yaml"):
    source = f", source: {{document: report, at: {at}}}" if at else ""
    Path(name).write_text(DRAFT.format(parent=parent, cap=cap, source=source) + more, encoding="utf-8")
    return name


def release(file, version, *more):
    return cli("release", file, "--to", "ours", "--version", version, *more)


def result(standard, *more):
    return cli("compare", DESIGN, "-s", standard, "--path", "ours", "--format", "json", *more).json()["results"][-1]


def capacity(standard, *more):
    return result(standard, *more)["values"]["capacity"]["value"]


def codes(found):
    return {note["code"] for note in found["notes"]}


def snapshot():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


@pytest.fixture
def first():
    assert release(draft(), "1.0.0", "--effective", "2027-04-01").code == 0
    return Path("ours/city/1.0.0.yaml")


def test_a_committee_from_a_fork_to_its_second_edition():
    assert cli("fork", "road-revised", "--id", "city", "-o", "draft.yaml").code == 0
    edit("draft.yaml", "sand, none, 5,  80]", "sand, none, 5,  120]")
    assert [each["name"] for each in kijun.diff("road-revised", "draft.yaml").to_dict()["changes"]] == [CELL]
    assert "rises in" in cli("impact", EXAMPLES / "borings", "--baseline", "road-revised", "-s", "draft.yaml").out
    refused = release("draft.yaml", "1.0.0")
    assert refused.code == 2 and CELL in refused.err and "draft.yaml:" in refused.err and not Path("ours").exists()
    cited = "{where: {method: cast_in_place, shaft_soil: sand}, columns: [cap], source: {document: report, at: 表1}}"
    edit("draft.yaml", "  friction:\n", f"  friction:\n    cell_sources: [{cited}]\n")
    edit("draft.yaml", "\ntables:", "\ndocuments: {report: The committee's report}\ntables:")
    assert release("draft.yaml", "1.0.0", "--effective", "2027-04-01").code == 0
    assert not result("city")["draft"] and "draft_edit" not in codes(result("city"))

    assert cli("fork", "city", "--path", "ours", "-o", "next.yaml").code == 0
    edit("next.yaml", "5,  120]", "5,  100]")
    assert result("next.yaml")["draft"] and release("next.yaml", "1.1.0").code == 2
    edit("next.yaml", "at: 表1}}", "at: 表2}}")
    assert release("next.yaml", "1.1.0", "--effective", "2030-04-01").code == 0

    (item,) = cli("history", "city", CELL, "--path", "ours", "--format", "json").json()["items"]
    assert [(each["standard"], each["value"], each["effective"], each["source"]["at"]) for each in item["values"]] == [
        ("road-current", "200 kPa", None, "表-5"),
        ("road-revised", "80 kPa", None, "表-5"),
        ("road-revised", "80 kPa", None, "表-5"),
        ("city", "120 kPa", "2027-04-01", "表1"),
        ("city", "100 kPa", "2030-04-01", "表2"),
    ]
    for reference, cap in (("city@2027-04-01", 120), ("city@2030-03-31", 120), ("city@2030-04-01", 100), ("city", 100)):
        assert capacity(reference) == approx(capacity("road-revised", "--set", f"{CELL}={cap}"))
    lines = [
        set(Path(f"ours/city/{each}.yaml").read_text(encoding="utf-8").splitlines()) for each in ("1.0.0", "1.1.0")
    ]
    assert len(lines[1] - lines[0]) == 8


def test_an_edition_is_a_baseline_with_sources_and_a_name_of_its_own(first):
    (item,) = (each for each in cli("audit", first, "--format", "json").json()["items"] if each["name"] == CELL)
    assert (item["basis"], item["document"]) == ("printed", "report")
    assert "city" in cli("compare", DESIGN, "-s", first, "--lang", "ja").out
    changed = result("city", "--set", f"{CELL}=130")
    assert changed["draft"] and "120 kPa → 130 kPa" in str(changed["notes"])
    assert cli("check", first).out.strip().endswith("ok")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("120", "121"),
        ("2027-04-01", "2020-04-01"),
        ("document: report", "document: road-axial"),
        ("\nmeasured_as: R10", "\nmeasured_as: Ru"),
    ],
)
def test_a_change_to_its_meaning_is_caught_when_it_is_loaded(first, old, new):
    edit(first, f" {old}" if old == "120" else old, f" {new}" if old == "120" else new)
    for each in ("city", draft(130, "表2", "city@1.0.0", name="child.yaml")):
        assert result(each)["draft"] and "altered_release" in codes(result(each))
    assert cli("check", first).code == 1 and release("child.yaml", "2.0.0").code == 2


def test_wording_may_be_corrected_and_a_copy_is_no_edition(first):
    edit(first, "The committee's report", "The report of 2026")
    assert not result("city")["draft"]
    shutil.copy(first, "copy.yaml")
    edit("copy.yaml", "id: city", "id: town")
    assert result("copy.yaml")["draft"] and "altered_release" not in codes(result("copy.yaml"))


@pytest.mark.parametrize(
    ("how", "options", "said"),
    [
        ({}, ["1.0.0"], "already exists"),
        ({}, ["1.1"], "not a version"),
        ({}, ["1.1.0", "--effective", "2027-02-30"], "not a date"),
        ({}, ["1.1.0", "--effective", "2020-01-01"], "would not follow"),
        ({}, ["1.1.0", "--id", "road-revised"], "shipped standard"),
        ({}, ["1.1.0", "--id", "../x"], "cannot be an id"),
        ({"at": ""}, ["1.1.0"], "no source of its own"),
        ({"more": "rules: {r: {cap: 4}}"}, ["1.1.0"], "no source of its own"),
        ({"more": "rules: {r: {cap: 4, source: {document: road-axial, at: 表-9}}}"}, ["1.1.0"], "no source of its own"),
        ({"more": "spt_cap: 40"}, ["1.1.0"], "no source of its own"),
        ({"more": "rules: {r: {cap: 4, source: {basis: definition, reason: x}}}"}, ["1.1.0"], "no source of its own"),
        ({}, ["1.1.0", "--id", "City"], "only in case"),
        ({"more": "rules: {tip: {formula: qd}}"}, ["1.1.0"], "kN"),
    ],
)
def test_a_refused_release_leaves_the_folder_as_it_was(first, how, options, said):
    name, before = draft(**how), snapshot()
    run = release(name, *options)
    assert run.code == 2 and said in run.err and snapshot() == before


@pytest.mark.parametrize("step", ["write_bytes", "replace"])
def test_so_does_an_interrupted_one(monkeypatch, step):
    def interrupt(*_):
        raise KeyboardInterrupt

    name, before = draft(), snapshot()
    monkeypatch.setattr(Path, step, interrupt)
    assert release(name, "1.0.0").code == 130 and snapshot() == before


def test_dates(first):
    for reference, said in (
        ("city@2027-03-31", "first took effect on 2027-04-01"),
        ("road-revised@2027-04-01", "has a date"),
    ):
        run = cli("show", reference, "--path", "ours")
        assert run.code == 2 and said in run.err
    assert result(draft(130, "表2", "city@2028-01-01"))["draft"] and release("draft.yaml", "1.1.0").code == 0
    assert result("city@2028-01-01")["version"] == "1.0.0" and "undated_edition" in codes(result("city@2028-01-01"))


def test_check_tells_of_a_newer_edition_and_what_changed(first):
    child = draft(125, "表3", "city@1.0.0", name="child.yaml")
    assert release(draft(130, "表2", "city@1.0.0"), "1.1.0").code == 0
    run = cli("check", child, "--path", "ours")
    assert run.code == 0 and "city@1.1.0" in run.out and "120 kPa → 130 kPa" in run.out


def test_what_an_edition_uses_is_released_first_and_pinned():
    uses = "format: 2\nid: pier\nversion: 0.1.0\nextends: road-stability@1.0.0\nuses:\n  pile:\n    standard: {}\n"
    uses += "    source: {{basis: assumed, reason: Our own rule}}\n"
    Path("pier.yaml").write_text(uses.format(draft()))
    assert "not released" in release("pier.yaml", "1.0.0").err
    Path("pier.yaml").write_text(uses.format("city"))
    assert release("draft.yaml", "1.0.0").code == release("pier.yaml", "1.0.0").code == 0
    assert release(draft(130, "表2", "city@1.0.0"), "1.1.0").code == 0
    (found,) = kijun.compare(EXAMPLES / "liquefied-pier.yaml", "ours/pier/1.0.0.yaml").to_dict()["results"]
    assert not found["draft"] and "city@1.0.0" in Path("ours/pier/1.0.0.yaml").read_text(encoding="utf-8")


def test_the_history_of_the_railway_standard():
    found = cli("history", "rail-2012", "--format", "json").json()
    (item,) = (each for each in found["items"] if each["name"] == "friction[cast_in_place,sand].per_blow")
    assert [(each["standard"], each["value"], each["source"]["basis"]) for each in item["values"]] == [
        ("rail-current", "5 kPa", "printed"),
        ("rail-proposal-2", "3 kPa", "printed"),
        ("rail-proposal-2", "3 kPa", "printed"),
        ("rail-2012", "3 kPa", "secondary"),
    ]
    assert {each["effective"] for each in found["editions"]} == {None} and cli("history", "rail-2012", "nope").code == 2


def test_a_draft_that_passes_over_the_last_edition_is_told_how_it_differs(first):
    run = release(draft(150), "1.1.0")
    assert run.code == 0 and "not made from city@1.0.0" in run.err and "120 kPa → 150 kPa" in run.err
