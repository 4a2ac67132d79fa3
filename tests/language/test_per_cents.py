"""A manual prints its per cents bare. In format 2, one that is copied so is an error, not a hundred times too much."""

from pathlib import Path

import pytest
from pytest import approx

from support import cli

SOURCE = "source: {basis: assumed, reason: r}"
HEAD = "format: 2\nid: own\nversion: 1.0.0\nquestion: {id: own, label: Own, main: r}\noutputs: [r]\n"
INPUT = 'inputs: {a: {unit: "%"}, Fc: {unit: "%", per: layer}}\n'
DESIGN = "inputs: {a: 50 %}\nground: {layers: [{bottom: 9 m, soil: sand, Fc: 30 %}]}"


def rule(formula, unit="-", more=""):
    return f'rules:\n  r: {{unit: "{unit}", formula: "{formula}", {more}SOURCE}}\n'


def table(first, second, more=""):
    return f'tables:\n  t: {{keys: [a], columns: {{v: "-"}}, {more}rows: [[{first}, 1], [{second}, 2]], SOURCE}}\n'


def run(body, *arguments, design=DESIGN):
    Path("s.yaml").write_text(HEAD + ("" if "inputs" in body else INPUT) + body.replace("SOURCE", SOURCE))
    Path("d.yaml").write_text(design)
    return cli(*(arguments or ("compare",))[:1], "d.yaml", "-s", "s.yaml", *arguments[1:])


CHART = table("10 %", "90 %", "interpolate: a, ") + rule("t.v")


@pytest.mark.parametrize(
    "body",
    [
        rule("integral(Fc <= 35, 0 m, 1 m) / 1 m"),
        rule("(at(Fc, 1 m) + 35) / 50"),
        rule("min(a - 5 %, 35)"),
        rule("a", "%", "cap: 35, "),
        rule("35", "%"),
        rule("a", "%") + 'checks:\n  c: {demand: r, limit: 35, unit: "%", SOURCE}\n',
        table("a < 35", "a >= 35") + rule("t.v"),
        table(0, 35, "interpolate: a, ") + rule("t.v"),
        table("10 %", "90 %", "interpolate: a, ") + rule("t[35].v"),
        'inputs: {a: {unit: "%", default: 35}}\n' + rule("a"),
    ],
)
def test_in_a_standard(body):
    found = run(body)
    assert found.code == 2 and "s.yaml:" in found.err and "Write `35 %`" in found.err


@pytest.mark.parametrize(
    "arguments",
    [
        ("compare", "--set", "a=35"),
        ("compare", "--set", "t[35].v=5"),
        ("sweep", "--vary", "inputs.a=10%:80%:35"),
    ],
)
def test_in_a_what_if(arguments):
    found = run(CHART, *arguments)
    assert found.code == 2 and "Write `35 %`" in found.err


@pytest.mark.parametrize(("formula", "value"), [("1 - a", 0.5), ("min(a, 0.35)", 0.35), ("(a / 1 % + 40) / 50", 1.8)])
def test_what_is_meant_as_written(formula, value):
    (found,) = run(rule(formula), "compare", "--format", "json").json()["results"]
    assert found["values"]["r"]["value"] == approx(value)


def test_a_row_is_named_in_per_cent():
    assert "t[10 %].v" in run(CHART, "explain").out
    (found,) = run(CHART, "compare", "--set", "t[10%].v=3", "--format", "json").json()["results"][-1:]
    assert found["values"]["r"]["value"] == approx(2.5)


@pytest.mark.parametrize("order", [1, -1])
def test_a_path_that_one_standard_takes_in_per_cent(order):
    for name, unit in (("p", "%"), ("q", "-")):
        text = f'{HEAD}inputs: {{a: {{unit: "{unit}"}}}}\n{rule("a")}'.replace("SOURCE", SOURCE)
        Path(f"{name}.yaml").write_text(text.replace("\nid: own", f"\nid: own-{name}"))
    Path("d.yaml").write_text("inputs: {a: 30}")
    first, second = ["p.yaml", "q.yaml"][::order]
    found = cli("compare", "d.yaml", "-s", first, "-s", second)
    assert found.code == 2 and "has no unit" in found.err


def test_a_sweep_shows_per_cents():
    shown = run(CHART, "sweep", "--vary", "inputs.a=10%,50%").out
    assert [line.split() for line in shown.splitlines() if "1.5" in line] == [["50", "1.5"]]


def test_explain_lists_each_tests_own_value():
    body = 'inputs: {Fc: {unit: "%", per: test}}\n' + rule("mean_of_tests(Fc, 0 m, 9 m)")
    design = "ground: {layers: [{bottom: 9 m, soil: sand, Fc: 30 %}], "
    design += "spt: [{depth: 2 m, N: 5, Fc: 12 %}, {depth: 4 m, N: 5}]}"
    rows = [line.split() for line in run(body, "explain", design=design).out.splitlines()]
    assert ["2.00", "12", "%"] in rows and ["4.00", "30", "%"] in rows
