"""Each file in `tests/broken` starts with what `check` must say of it."""

import json
import re

import pytest

from support import EXAMPLES, ROOT, cli

BROKEN = sorted((ROOT / "tests/broken").glob("*.yaml"))
HEAD = "format: 1\nid: x\nversion: 1.0.0\nextends: road-revised@1.0.0\n"
SOURCE = "source: {basis: assumed, reason: r}"


@pytest.mark.parametrize("path", BROKEN, ids=lambda path: path.stem)
def test_check_gives_the_expected_message(path, tmp_path):
    expected = re.findall(r"^# expect: (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
    run = cli("check", path)
    said = "\n".join(line for line in run.out.splitlines() if "# expect" not in line)
    assert expected and [words for words in expected if words not in said] == [], said
    assert run.code == (0 if "warning" in expected[-1] else 1)
    assert re.search("[ぁ-ん]", cli("check", path, "--lang", "ja").out)
    assert not list(tmp_path.iterdir())


def test_a_broken_standard_gives_no_number():
    run = cli("compare", EXAMPLES / "pier.yaml", "-s", "road-current", "-s", ROOT / "tests/broken/missing_length.yaml")
    assert (run.code, run.out) == (2, "")
    assert run.err.splitlines()[1:] == [
        "    formula: integral(f, head_depth, tip_depth)",
        "             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^",
        "  It uses `f` [kPa], `head_depth` [m], `tip_depth` [m]. Is a length missing, such as the perimeter?",
    ]


def test_all_faults_come_in_one_run(tmp_path):
    rules = (
        f"  tip:\n    formula: >-\n      qd\n      * Area\n  shaft: {{formula: U}}\n  idle: {{formula: 1, {SOURCE}}}\n"
    )
    (tmp_path / "x.yaml").write_text(f"{HEAD}titel: t\nrules:\n{rules}  r: {{cases: [{{when: Lb > D, formula: 1}}]}}\n")
    (checked,) = json.loads(cli("check", "x.yaml", "--format", "json").out)["checked"]
    assert [(p["line"], p["column"]) for p in checked["problems"]] == [(5, 1), (10, 9), (11, 20), (12, 3), (13, 3)]


def chain(count):
    return (
        "".join(f"  a{n}: {{formula: a{n + 1} + a{n + 1}, {SOURCE}}}\n" for n in range(count))
        + f"  a{count}: {{formula: 1, {SOURCE}}}\n"
    )


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"rules:\n  r: {{formula: a0}}\n{chain(300)}", "levels of rules within rules"),
        (f"rules:\n{chain(600)}", "too many entries"),
        ("rules:\n  r: {formula: " + "1 + " * 400 + "1}", "characters in a formula"),
        ("rules:\n  r: {formula: " + "-" * 900 + "1}", "levels of nesting"),
        ("rules:\n  r: {formula: ((9**50)**50)**50}", "too large"),
        ("rules:\n  r: {formula: 1e999999999}", "too large or too small"),
        ("title: " + "[" * 100_000, "nesting"),
        ("# " + "x" * 3_000_000, "too many bytes"),
        ("a: &a [*a]", "refers to nothing"),
        (f"uses:\n  me: {{standard: x.yaml, {SOURCE}}}", "in a cycle"),
        (f"uses:\n  me: {{standard: ., {SOURCE}}}", "not a file"),
        (
            "tables: {friction: {rows: [[&w [" + ",".join(f"w{n}" for n in range(900)) + "], *w, 1, 1, 1]]}}",
            "too many cells",
        ),
    ],
    ids=lambda value: value[:24],
)
def test_sizes_past_the_limits_are_refused(text, said, tmp_path):
    (tmp_path / "x.yaml").write_text(HEAD + text)
    run = cli("compare", EXAMPLES / "pier.yaml", "-s", "x.yaml")
    assert run.code == 2 and said in run.err


@pytest.mark.parametrize(
    "formula",
    [
        "9**(D / D * 9**9)",
        "(((Lb / D * 9)**50)**50)**50 * 0",
        "(1 + Lb / D + A / D / D + U / D + pi)**50",
        "exp(exp(exp(exp(9))))",
        "2**2**2**2**2**(U / D)",
    ],
)
def test_formulas_that_would_swamp_sympy_end_quickly(formula, tmp_path):
    (tmp_path / "x.yaml").write_text(f"{HEAD}rules:\n  r: {{formula: {formula}}}")
    assert cli("diff", "road-revised", "x.yaml", "--design", EXAMPLES / "pier.yaml").code == 0


def test_the_longest_chain_allowed_runs_and_explains(tmp_path):
    (tmp_path / "x.yaml").write_text(f"{HEAD}rules:\n  r: {{formula: a0}}\n{chain(32)}")
    assert "= 4294967296" in cli("explain", EXAMPLES / "pier.yaml", "-s", "x.yaml").out


def test_a_long_line_of_extends_is_refused(tmp_path):
    for n in range(12):
        (tmp_path / f"{n}.yaml").write_text(HEAD.replace("road-revised@1.0.0", f"{n + 1}.yaml"))
    assert "levels of `extends`" in cli("check", "0.yaml").out
