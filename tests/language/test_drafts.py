"""What-ifs by fork, by `extends` and by `--set`, and how they are marked."""

import shutil
from math import pi
from pathlib import Path

import pytest
from pytest import approx

import kijun
from kijun.library.library import Library
from support import BY_DEFAULT, EXAMPLES, LIBRARY, ROOT, cli, pile_in, result

PIER, CAST = EXAMPLES / "pier.yaml", EXAMPLES / "from-boring.yaml"
RAISED, SETTING = EXAMPLES / "what-if/raised-cap.yaml", "friction[cast_in_place,sand].cap=120"
ROW = "sand, none, 5,  80]"


def forked(standard="road-revised", *replacements):
    assert cli("fork", standard, "-o", "draft.yaml", "--force").code == 0
    text = Path("draft.yaml").read_text(encoding="utf-8")
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    Path("draft.yaml").write_text(text, encoding="utf-8")
    return "draft.yaml"


def results(*arguments):
    return cli("compare", *arguments, "--format", "json").json()["results"]


@pytest.mark.parametrize(
    "standard",
    [*(each.id for each in LIBRARY.all()), *map(str, EXAMPLES.glob("what-if/*"))],
    ids=lambda s: Path(s).name,
)
def test_a_fork_is_complete_and_means_the_same(standard):
    text = Path(forked(standard)).read_text(encoding="utf-8")
    copy, original = Library().get("draft.yaml"), LIBRARY.get(standard)
    assert (copy.digest, len(copy.edits)) == (original.digest, len(original.edits))
    assert "extends:" not in text and "\nrules:\n" in text and text.count("#") > 3
    assert Path(text.splitlines()[0].partition("$schema=")[2]).is_file()
    assert cli("check", "draft.yaml").out == "draft.yaml: ok\n"


def test_a_fork_keeps_comments_from_every_file_in_the_chain():
    text = Path(forked()).read_text(encoding="utf-8")
    assert all(
        words in text
        for words in ("# c and qu stand in", "# The pile's own weight", "# Soil-cement piles are left out")
    )


def test_three_ways_give_one_draft_and_leave_the_baseline_alone():
    base, by_set = results(CAST, "-s", "road-revised", "--set", SETTING)
    by_file, by_fork, again = results(
        CAST, "-s", RAISED, "-s", forked("road-revised", (ROW, ROW.replace("80", "120"))), "-s", "road-revised"
    )
    assert by_set["digest"] == by_file["digest"] == by_fork["digest"] != base["digest"] and again == base
    # Only layer 4, 3.6 m of sand with a mean N of 23.75, reaches the cap.
    assert by_set["values"]["shaft"]["value"] - base["values"]["shaft"]["value"] == approx(
        pi * 1.2 * 3.6 * (5 * 23.75 - 80)
    )
    assert [each["draft"] for each in (base, by_set, by_file, by_fork)] == [False, True, True, True]


def test_what_ifs_stack(tmp_path):
    (tmp_path / "more.yaml").write_text(
        f"{{format: 1, id: more, version: 1.0.0, extends: '{RAISED}', limits: {{long_embedment: null}}}}"
    )
    library = Library()
    top = library.beside_settings(
        [library.get("more.yaml")], ["r.cap=4", "bearing_N_sand=25", "vibro_too_wide.when=D > 1 m"]
    )[-1]
    assert top.baseline.reference == "road-revised@1.1.0"
    assert {edit.name for edit in top.edits} == {
        "friction[cast_in_place,sand].cap",
        "long_embedment",
        "r",
        "bearing_N_sand",
        "vibro_too_wide",
    }


def test_setting_one_word_of_a_shared_row_leaves_the_others():
    (_, draft) = LIBRARY.beside_settings([LIBRARY.get("road-revised")], ["friction[driven_open,clay].cap=0.06 MPa"])
    assert [(edit.name, edit.after.en) for edit in draft.edits] == [("friction[driven_open,clay].cap", "60 kPa")]


@pytest.mark.parametrize("lineage", ["forked_from: road-revised@1.1.0", "", "forked_from: gone@1.0.0"])
def test_an_edited_value_stops_citing_the_paper(lineage):
    draft = forked("road-revised", (ROW, ROW.replace("80", "120")), ("forked_from: road-revised@1.1.0", lineage))
    items = {item["name"]: item for item in cli("audit", draft, "--format", "json").json()["items"]}
    edited, untouched = items["friction[cast_in_place,sand].cap"], items["friction[cast_in_place,sand].per_blow"]
    assert (edited["basis"], edited["document"], edited["reason"]) == ("draft", "", "was 80 kPa")
    assert (untouched["basis"], untouched["at"]) == ("printed", "表-5")


@pytest.mark.parametrize(
    "command",
    [
        ["compare", CAST],
        ["compare", CAST, "--format", "csv"],
        ["explain", CAST],
        ["size", CAST, "--load", "5MN"],
        ["sweep", CAST, "--vary", "pile.tip_depth=22m,23m"],
        ["sweep", CAST, "--vary", "pile.tip_depth=22m", "--format", "csv"],
        ["impact", EXAMPLES / "borings", "--baseline", "road-revised", "--no-lengths"],
        ["validate", EXAMPLES / "synthetic/vertical.csv"],
    ],
    ids=lambda command: command[0],
)
def test_a_draft_shows_in_every_output(command):
    assert "draft" in cli(*command, "-s", RAISED).out.lower()
    assert "draft edit" not in cli(*command, "-s", "road-revised").out.lower()


def test_a_copied_variant_with_an_edit_is_a_draft():
    text = (ROOT / "standards/aij-2001/1.0.0.yaml").read_text(encoding="utf-8")
    Path("copy.yaml").write_text(text.replace("200 kPa", "210 kPa"), encoding="utf-8")
    items = {item["name"]: item for item in cli("audit", "copy.yaml", "--format", "json").json()["items"]}
    assert (items["tip_per_blow"]["basis"], items["tip_per_blow"]["document"]) == ("draft", "")
    assert [each["draft"] for each in results(PIER, "-s", "copy.yaml", "-s", "aij-2001")] == [True, False]


def test_an_edit_may_change_the_originals_examples():
    run = cli("check", forked("aij-mean", ("237 kPa", "250 kPa")))
    assert run.code == 0 and "warning: the example gives" in run.out


def test_the_example_what_ifs():
    clay = pile_in([(40, "clay", 10)], "inner_excavation", bending_stiffness="1e6 kN*m^2")
    assert result(str(EXAMPLES / "what-if/clay-tips.yaml"), clay).values["tip"] == approx(3 * 25 * 10 * pi / 4)
    assert result(str(EXAMPLES / "what-if/clay-500N.yaml"), clay).values["kH"] == approx(
        result("kh-new", clay).values["kH"] * 5 / 7
    )


NEW = """
format: 1
id: made-up
version: VERSION
question: axial
outputs: [capacity]
documents: {memo: A made-up memo}
tables:
  grip:
    source: {document: memo, at: Table 1}
    keys: [size]
    columns: {k: tf/m2}
    rows: [[slim, 2], [stout, FACTOR]]
rules:
  size:
    choices: [slim, stout]
    cases: [{when: diameter < 70 cm, formula: slim}, {formula: stout}]
    source: {document: memo, at: Table 1}
  capacity:
    unit: MN
    formula: grip.k * diameter * integral(sqrt(N), tip_depth - 3 m, tip_depth)
    source: {document: memo, at: Eq. 2}
"""


def test_a_new_standard_is_a_file_on_the_search_path(tmp_path, monkeypatch):
    (tmp_path / "mine").mkdir()
    for version, factor in (("1.9.0", "3"), ("1.10.0", "4")):
        (tmp_path / f"mine/{version}.yaml").write_text(NEW.replace("VERSION", version).replace("FACTOR", factor))
    old, new = results(PIER, "--path", "mine", "-s", "made-up@1.9.0", "-s", "made-up")
    assert old["values"]["capacity"] == {"value": approx(3 * 9.80665 * 0.8 * (3 + 2 * 50**0.5)), "unit": "kN"}
    assert (new["version"], new["draft"], new["status"]) == ("1.10.0", False, "ok")
    monkeypatch.setenv("KIJUN_PATH", "mine")
    assert "made-up" in cli("list").out and len(kijun.compare(PIER).to_dict()["results"]) == len(BY_DEFAULT) + 1
    assert cli("check").code == 0


def test_a_users_file_cannot_take_the_place_of_a_shipped_standard(tmp_path):
    shutil.copy(ROOT / "standards/aij-mean/1.0.0.yaml", tmp_path)
    assert "is also in" in cli("compare", PIER, "--path", ".").err


@pytest.mark.parametrize(
    ("setting", "said"),
    [
        ("frictoin[vibro,sand].cap=1", "Did you mean `friction`?"),
        ("friction.cap=1", "friction[method,shaft_soil]"),
        ("friction[vibro,sand].cap=3 m", "does not convert to kPa"),
        ("tip=qd", "gives kPa"),
        ("nonsense", "is not a setting"),
        ("bearing_N_sand=30 kPa", "should be a plain number"),
    ],
)
def test_bad_settings(setting, said):
    run = cli("compare", PIER, "-s", "road-revised", "--set", setting)
    assert (run.code, run.out) == (2, "") and said in run.err


def test_the_api_reads_an_edited_file_again():
    first = kijun.compare(CAST, forked()).to_dict()
    assert kijun.compare(CAST, forked("road-revised", (ROW, ROW.replace("80", "90")))).to_dict() != first


@pytest.mark.parametrize(
    "disguise",
    [[("at: 表-5", "at: 表5")], [("friction.", "fric."), ("\n  friction:", "\n  fric:")]],
    ids=["citation reworded", "table renamed"],
)
def test_a_disguised_copy_does_not_cite_the_paper_for_its_edit(disguise):
    cli("fork", "road-revised", "-o", "mine.yaml")
    text = Path("mine.yaml").read_text(encoding="utf-8")
    for old, new in [("\nforked_from", "\n# "), ("sand, none, 5,  80", "sand, none, 5,  120"), *disguise]:
        assert old in text
        text = text.replace(old, new)
    Path("mine.yaml").write_text(text, encoding="utf-8")
    run = cli("audit", "mine.yaml", "--format", "csv")
    assert [row["basis"] for row in run.rows() if row["name"].endswith("[cast_in_place,sand].cap")] == ["draft"]


def test_a_setting_reaches_the_standards_that_use_its_own():
    def limit_capacity(*settings):
        run = cli("compare", EXAMPLES / "building.yaml", "-s", "aij-bayes", *settings, "--format", "json")
        return run.json()["results"][-1]

    before, after = limit_capacity(), limit_capacity("--set", "tip_per_blow=125 kPa", "--set", "V2=0.2")
    (mean,) = cli(
        "compare", EXAMPLES / "building.yaml", "-s", "aij-mean", "--set", "tip_per_blow=125 kPa", "--format", "json"
    ).json()["results"][1:]
    assert after["draft"] and after["digest"] != before["digest"]
    assert after["values"]["mean_capacity"] == mean["values"]["capacity"] != before["values"]["mean_capacity"]
    swept = cli(
        "sweep", EXAMPLES / "building.yaml", "-s", "aij-bayes", "--set", "tip_per_blow=125 kPa",
        "--vary", "V2=0.2", "--format", "csv",
    ).rows()[-1]  # fmt: skip
    assert float(swept["limit_capacity [kN]"]) == pytest.approx(after["values"]["limit_capacity"]["value"])


def test_a_constant_set_without_its_unit_is_refused_at_the_setting():
    run = cli("compare", EXAMPLES / "building.yaml", "--set", "tip_per_blow=200")
    assert run.code == 2 and run.err.startswith("--set") and "`200 kPa`" in run.err


@pytest.mark.parametrize(("cap", "status"), [("120", "ok"), ("-120", "caution"), ("120 MPa", "caution")])
def test_an_edit_of_sign_or_unit_is_a_caution(cap, status):
    setting = f"friction[場所打ち杭,砂質土].cap={cap}"
    run = cli("compare", EXAMPLES / "foundation.yaml", "-s", "road-revised", "--set", setting, "--format", "json")
    assert run.json()["results"][1]["status"] == status


def test_a_fork_does_not_drop_a_setting_of_a_used_standard():
    run = cli("fork", "road-bending-kh-new", "--set", "bH=0.6", "-o", "mine.yaml")
    assert run.code == 2 and "Fork kh-new with it" in run.err and not Path("mine.yaml").exists()


def test_a_cell_is_set_in_the_standards_that_have_it():
    found = kijun.compare(EXAMPLES / "pier.yaml", settings="friction[inner_excavation,sand].cap=60").to_dict()
    drafts = [each["standard"] for each in found["results"] if each["draft"]]
    assert "road-revised-set" in drafts and "rail-2012-set" not in drafts
