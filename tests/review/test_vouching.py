"""`diff` and `audit` vouch only for what they have proved."""

import random
import shutil
from math import pi
from pathlib import Path

import pytest
from pytest import approx

from kijun.evaluation.one_design import evaluate
from kijun.review.diff import diff
from kijun.standard.graph import closure
from randomised import random_design, with_units
from support import AXIAL, EXAMPLES, FILES, LIBRARY, cli, design_of

DRAFTS = FILES / "drafts"
SOURCE = "source: {basis: assumed, reason: r}"


def diff_of(*arguments):
    return cli("diff", *arguments, "--format", "json").json()


def names(found):
    return [change["name"] for change in found["changes"]]


def audited(file, *options):
    found = cli("audit", file, *options, "--format", "json").json()
    return {item["name"]: item for item in found["items"]}, [note["code"] for note in found["notes"]]


def edit(file, old, new):
    text = Path(file).read_text(encoding="utf-8")
    assert old in text
    Path(file).write_text(text.replace(old, new), encoding="utf-8")


def test_the_size_of_a_signed_value_is_a_change():
    found = diff_of("road-bending@1.0.0", DRAFTS / "absolute.yaml", "--design", DRAFTS / "tension.yaml")
    assert names(found) == ["concrete"] and found["new"]["draft"]
    assert (found["effect"]["old"], found["effect"]["new"]) == approx((0.632, 0.395), abs=5e-4)


def test_a_term_of_zero_that_has_gaps_is_a_change():
    found = diff_of("road-revised@1.0.0", DRAFTS / "zeroterm.yaml", "--design", DRAFTS / "clay.yaml")
    assert names(found) == ["f_counted"] and found["new"]["draft"]
    assert (found["effect"]["old"], found["effect"]["new"]) == approx((6087, 2945), abs=0.5)


def test_what_validate_reads_is_a_change():
    found = diff_of("road-revised@1.0.0", DRAFTS / "measured-as.yaml")
    assert [(c["name"], c["old"], c["new"]) for c in found["changes"]] == [("measured_as", "R10", "Ru")]
    assert found["new"]["draft"]
    found = diff_of("road-revised@1.0.0", "--set", "vibro_too_wide.leaves_out_tests=true")
    assert names(found) == ["vibro_too_wide"] and found["changes"][0]["old"] != found["changes"][0]["new"]


def own(rules, more=""):
    lines = "".join(f"  {name}: {{{body}, {SOURCE}}}\n" for name, body in rules.items())
    head = "format: 1\nid: own\nversion: 1.0.0\nquestion: axial\noutputs: [capacity]\n"
    return LIBRARY.from_text(f"{head}rules:\n{lines}{more}", "own.yaml")


def test_a_column_of_another_dimension_is_a_change():
    def with_unit(unit):
        table = (
            f"tables:\n  t: {{keys: [method], columns: {{k: {unit}}}, rows: [[vibro, 5]], reference: true, {SOURCE}}}\n"
        )
        return own({"capacity": "unit: kN, formula: 1 kN"}, table)

    assert [change.name for change in diff(with_unit("kPa"), with_unit("kN")).changes] == ["t[vibro].k"]
    assert diff(with_unit("kPa"), with_unit("kN/m2")).changes == []


def test_the_order_of_limits_that_withhold_is_a_change():
    limits = [
        f"  a: {{when: diameter > 1 m, level: missing_input, message: a, {SOURCE}}}\n",
        f"  b: {{when: diameter > 1 m, level: not_applicable, message: b, {SOURCE}}}\n",
    ]
    old, new = (own({"capacity": "unit: kN, formula: 1 kN"}, "limits:\n" + "".join(limits[::way])) for way in (1, -1))
    assert [change.name for change in diff(old, new).changes] == ["limits"]


SAME = [
    ("(a + b) * (a - b)", "a**2 - b**2"),
    ("a / b + d / b", "(a + d) / b"),
    ("a / (2 * b)", "0.5 * a / b"),
    ("sqrt(a**2)", "abs(a)"),
    ("sqrt(4 * a)", "2 * a**(1/2)"),
    ("min(a, b) + d", "d + min(b, a)"),
    ("a * (b + 1)", "a * b + a"),
    ("a / (b - d)", "-a / (d - b)"),
]
DIFFERENT = [
    ("a", "abs(a)"),
    ("a", "sqrt(a**2)"),
    ("a", "sqrt(a)**2"),
    ("a + 0 * b", "a"),
    ("a + b - b", "a"),
    ("a * b / b + b", "a + b"),
    ("sqrt(a * b)", "sqrt(a) * sqrt(b)"),
    ("ln(a * b)", "ln(a) + ln(b)"),
    ("exp(ln(a))", "a"),
    ("(a**2 - b**2) / (a - b)", "a + b"),
    ("first(a, b)", "first(b, a)"),
    ("first(a + 0 * d, b)", "first(a, b + 0 * d)"),
]
NAMES = {
    "a": "formula: V / 1 kN",
    "b": "formula: H / 1 kN",
    "d": "formula: 'at(N, tip_depth) - 20'",
}


def with_formula(formula):
    return own({**NAMES, "capacity": f"unit: kN, formula: '({formula}) * 1 kN'"})


@pytest.mark.parametrize(("old", "new"), SAME)
def test_identities_are_no_change(old, new):
    assert diff(with_formula(old), with_formula(new)).changes == []


@pytest.mark.parametrize(("old", "new"), DIFFERENT)
def test_what_differs_for_some_sign_or_gap_is_a_change(old, new):
    assert "capacity" in [change.name for change in diff(with_formula(old), with_formula(new)).changes]


def test_a_guard_cannot_change_places():
    def guarded(condition):
        return own({**NAMES, "capacity": f"unit: kN, cases: [{{when: {condition}, formula: 1 kN}}, {{formula: 2 kN}}]"})

    assert diff(guarded("a > 0 and 1 / a > 2"), guarded("1 / a > 2 and a > 0")).changes
    assert not diff(guarded("a > 0 and b > 2"), guarded("2 < b and a > 0")).changes


REWRITES = [
    "{x}",
    "abs({x})",
    "sqrt(({x})**2)",
    "sqrt({x})**2",
    "({x}) + 0 * {y}",
    "({x}) * {y} / {y}",
    "({x}) + {y} - {y}",
    "2 * ({x}) / 2",
    "-(-({x}))",
    "exp(ln({x}))",
    "({x}) * ({y} + 1) - ({x}) * {y}",
    "max({x}, {x})",
    "(3 * ({x}) - ({x})) / 2",
]
STARTS = ["a", "a * b", "a / b", "a - d", "b / (a + d)", "sqrt(a) * d", "first(d, a) + b", "a**2 / d"]


def signed_design(seed):
    chance, data = random.Random(seed), with_units(random_design(seed))
    loads = {"V": f"{chance.randint(-3, 3)} kN", "H": f"{chance.randint(-3, 3)} kN", "M": "0 kN*m"}
    return design_of(data | ({"foundation": {"loads": loads}} if chance.random() < 0.85 else {}))


def test_no_change_means_equal_results_with_gaps_and_negative_loads():
    designs, chance, verdicts = [signed_design(seed) for seed in range(60)], random.Random(0), []
    for _ in range(150):
        start = chance.choice(STARTS)
        old, new = (with_formula(chance.choice(REWRITES).format(x=start, y=chance.choice("abd"))) for _ in range(2))
        verdicts.append(not diff(old, new).changes)
        for design in designs if verdicts[-1] else ():
            before, after = evaluate(old, design), evaluate(new, design)
            assert (after.status, after.values) == (before.status, approx(before.values, abs=1e-9))
    assert 10 < sum(verdicts) < 140


def test_the_effect_is_put_on_the_table_that_has_no_such_row():
    found = diff_of("road-revised@1.0.0", "rail-proposal-1@1.0.0", "--design", EXAMPLES / "pier.yaml")["effect"]
    named = [name for part in found["parts"] for name in (*part["changes"], *part["with"])]
    assert not {"is_poorly_predicted", "expected_test_capacity"} & set(named)
    assert any("friction" in part["changes"] and part["amount"] < -500 for part in found["parts"])


@pytest.mark.parametrize("old", AXIAL)
def test_parts_add_up_and_name_only_what_feeds_the_value(old):
    for seed in range(40):
        sides = LIBRARY.get(old), LIBRARY.get(AXIAL[seed % len(AXIAL)])
        found = diff(*sides, design_of(with_units(random_design(seed))), value := ("capacity", "shaft")[seed % 2])
        feeding = {name for side in sides for name in closure(side.graph, [value])}
        parts, results = found.attribution.parts, (found.attribution.before, found.attribution.after)
        assert {change.entry.name for part in parts for change in part.changes} <= feeding
        if all(value in result.values for result in results):
            assert sum(part.amount for part in parts) == approx(
                results[1].values[value] - results[0].values[value], abs=1e-6
            )


def test_a_cell_that_fills_a_gap_has_a_part_of_its_own(tmp_path):
    (tmp_path / "rock.yaml").write_text(
        "format: 1\nid: rock\nversion: 0.1.0\nextends: road-current@1.0.0\nconstants: {cast_qd: {value: 4000 kPa}}\n"
        "tables: {friction: {set: [{method: cast_in_place, shaft_soil: other, per_c: none, per_blow: 2, cap: 50}]}}"
    )
    (tmp_path / "d.yaml").write_text(
        "pile: {method: cast_in_place, diameter: 1 m, tip_depth: 12 m}\n"
        "ground: {layers: [{bottom: 10 m, soil: other, N: 5}, {bottom: 20 m, soil: sand, N: 40}]}"
    )
    parts = diff_of("road-current@1.0.0", "rock.yaml", "--design", "d.yaml")["effect"]["parts"]
    amounts = {part["changes"][0].partition("[")[0]: part["amount"] for part in parts}
    assert amounts == approx({"cast_qd": 1000 * pi / 4, "friction": pi * 10 * 2 * 5})


@pytest.mark.parametrize("folder", [".", "elsewhere"])
def test_an_edit_to_a_fork_of_ones_own_standard_is_a_draft_edit(folder):
    shutil.copy(DRAFTS / "net.yaml", ".")
    Path(folder).mkdir(exist_ok=True)
    copy = f"{folder}/x.yaml"
    assert cli("fork", "net.yaml", "-o", copy).code == 0
    assert audited(copy)[0]["capacity"]["basis"] == "printed"
    edit(copy, "3000", "9000")
    items, notes = audited(copy)
    assert (items["capacity"]["basis"], items["capacity"]["document"], items["net"]["basis"]) == (
        "draft",
        "",
        "printed",
    )
    assert notes == []


def test_a_fork_that_names_its_original_by_id_finds_it_beside_itself_or_says_so():
    shutil.copy(DRAFTS / "net.yaml", ".")
    cli("fork", "net.yaml", "-o", "x.yaml")
    edit("x.yaml", "forked_from: net.yaml", "forked_from: net@1.0.0")
    edit("x.yaml", "3000", "9000")
    assert [audited("x.yaml")[0][name]["basis"] for name in ("capacity", "net")] == ["draft", "printed"]
    Path("net.yaml").unlink()
    items, notes = audited("x.yaml")
    assert [items[name]["basis"] for name in ("capacity", "net")] == ["draft", "draft"]
    assert notes == ["original_not_found"]
    (found,) = cli("compare", DRAFTS / "pile.yaml", "-s", "x.yaml", "--format", "json").json()["results"]
    assert (found["draft"], found["status"], found["values"]["capacity"]["value"]) == (True, "caution", 9000)


def test_a_draft_of_a_draft_stops_citing_the_first_drafts_document():
    Path("a.yaml").write_text(
        "format: 1\nid: a\nversion: 0.1.0\nextends: aij-mean@1.0.0\ndocuments: {minutes: Minutes}\n"
        "constants: {adhesion: {value: 1.5, source: {document: minutes, at: p. 2}}}"
    )
    Path("b.yaml").write_text("format: 1\nid: b\nversion: 0.1.0\nextends: a.yaml\nconstants: {adhesion: {value: 1.6}}")
    cli("fork", "a.yaml", "-o", "c.yaml")
    assert [audited(file)[0]["adhesion"]["document"] for file in ("a.yaml", "b.yaml", "c.yaml")] == [
        "minutes",
        "",
        "minutes",
    ]
    edit("c.yaml", "value: 1.5", "value: 1.7")
    assert audited("c.yaml")[0]["adhesion"]["document"] == ""


@pytest.mark.parametrize("keeps_its_origin", [True, False])
def test_a_citation_that_the_released_standard_does_not_make(keeps_its_origin):
    assert cli("fork", "road-revised", "-o", "f.yaml").code == 0
    edit("f.yaml", "{document: road-axial, at: 式(2)}", "{document: road-kh, at: 式(99)}")
    if not keeps_its_origin:
        edit("f.yaml", "forked_from: road-revised@1.1.0\n", "")
    items = cli("audit", "f.yaml", "--format", "json").json()["items"]
    assert {item["basis"] for item in items if item["name"] == "tip" or "式(99)" in str(item)} == {"draft"}


def test_the_effect_in_json_has_each_sides_cautions():
    run = cli("diff", "road-current@1.0.0", "road-current", "--design", FILES / "faults/lens.yaml", "--format", "json")
    effect = run.json()["effect"]
    assert (effect["old_status"], effect["new_status"]) == ("ok", "caution")
    assert "thin_stratum" in {note["code"] for note in effect["new_notes"]}
