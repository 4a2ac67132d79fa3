"""What the readable forms of `sweep` and `impact` say of many designs."""

from collections import Counter
from pathlib import Path

import pytest

import kijun
from kijun.studies import family
from support import EXAMPLES, cli, pile_in, result

LOGS = EXAMPLES / "borings"
ROADS = ("--baseline", "road-current", "-s", "road-revised")


def squeezed(text):
    return "".join(text.split())


@pytest.mark.parametrize(("lang", "count"), [("en", "2 of 3 designs: 2 m, 2.5 m"), ("ja", "設計 3 件中 2 件")])
def test_a_sweep_says_its_cautions_in_the_words_of_compare(lang, count):
    Path("d.yaml").write_text(
        "pile: {method: driven_open, diameter: 1 m, tip_depth: 20 m}\n"
        "ground: {layers: [{bottom: 10 m, soil: sand, N: 10}, {bottom: 40 m, soil: sand, N: 50}]}\n"
    )
    alone = result("road-revised", pile_in([(10, "sand", 10), (40, "sand", 50)], "driven_open", 2))
    (note,) = (each for each in alone.notes if each.code == "driven_too_wide")
    out = cli("sweep", "d.yaml", "--vary", "diameter=1m,2m,2.5m", "-s", "road-revised", "--lang", lang).out
    assert squeezed(f"{note.message(lang)} [{count}") in squeezed(out)


def test_a_sweep_words_a_caution_on_the_ground_of_the_row_that_has_it():
    out = cli("sweep", EXAMPLES / "pier.yaml", "--vary", "ground.layers[3].N=20,2000", "-s", "rail-current").out
    assert squeezed("Layer 3: `N` = 2000 is implausible") in squeezed(out) and "1of2designs" in squeezed(out)


def test_impact_says_each_caution_with_the_count_of_its_rows(monkeypatch):
    monkeypatch.setattr(family, "_LOGS_PER_JOB", 1)
    rows = kijun.impact(LOGS, "road-current", "road-revised", lengths=False)
    summary = cli("impact", LOGS, *ROADS, "--no-lengths", "--format", "json").json()
    out = squeezed(cli("impact", LOGS, *ROADS, "--no-lengths").out)
    for prefix, notes in (("baseline_", summary["baseline_notes"]), ("", summary["results"][0]["notes"])):
        valued = rows[rows[f"{prefix}capacity [kN]"].notna()]
        counts = Counter(code for listed in valued[f"{prefix}notes"] for code in listed.split())
        cautions = [note for note in notes if note["level"] == "caution"]
        assert cautions
        for note in cautions:
            assert note["count"] == counts[note["code"]] and note["code"] not in note["message"]
            assert squeezed(f"{note['message']} [{note['count']} of {len(rows)} designs") in out


def test_impact_words_a_caution_on_the_ground_of_a_tables_row():
    Path("a.csv").write_text("bottom [m],soil,N\n40,sand,10\n")
    Path("b.csv").write_text("bottom [m],soil,N\n10,sand,10\n40,sand,2000\n")
    rows = "".join(f"P{n},cast_in_place,1,20,{name}.csv\n" for n, name in enumerate("aab", 1))
    Path("d.csv").write_text("design,method,diameter [m],tip_depth [m],layers\n" + rows)
    out = squeezed(cli("impact", "d.csv", "--baseline", "rail-current", "-s", "rail-proposal-1").out)
    assert squeezed("Layer 2: `N` = 2000 is implausible") in out and "[1of3designs:#3P3]" in out


def test_an_unchanged_design_is_neither_a_gain_nor_a_loss():
    options = ("--method", "cast_in_place,driven_open", "--diameter", "1m", "--no-lengths", "--format", "json")
    halved = ("--baseline", "road-revised", "--set", "friction[cast_in_place,sand].cap=10")
    groups = cli("impact", LOGS, *halved, *options).json()["results"][0]["groups"]
    shares = {(g["method"], g["gains"], g["loses"]) for g in groups if g["count"] and g["method"]}
    assert shares == {("cast_in_place", 0, 1), ("driven_open", 0, 0)}
