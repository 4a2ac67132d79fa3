"""Each construct of the language, on ground simple enough to work by hand."""

from math import e, log, pi, sqrt

import pytest
from pytest import approx

from kijun.evaluation.one_design import evaluate
from support import codes, pile_in, standard_with, value_of

GROUND = pile_in(
    [(2, "clay", 4), (3, "sand", 10), (5, "clay", None), (9, "gravel", 50), (12, "gravel", 40)], diameter=0.7, tip=10
)
SPT = [{"depth": f"{depth} m", "N": N} for depth, N in ((1, 10), (2, 20), (4.5, 60), (6, 5))]
PROFILED = pile_in([(5, "sand", None), (10, "sand", None)], tip=8, ground={"spt": SPT})


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("-2**2 + 2**-1 - 8/4/2 + 2**3**2", "-", -4 + 0.5 - 1 + 512),
        ("(16 m^2)**(-3/4) * (4 m)**2.5", "m", 4),
        ("40 m / diameter", "-", 40 / 0.7),
        ("2 tf/m2 + 1 N/mm2 + 3 kN/m²", "kPa", 2 * 9.80665 + 1003),
        ("ｍａｘ（１， ２）×３", "-", 6),
        ("ln(exp(2)) + log10(1000) + tan(pi / 4) + abs(-1) + normal_quantile(0.5)", "-", 7),
        ("at(N, 2 m)", "-", 10),
        ("at(N, 2 m - 0.0000000001 m)", "-", 10),
        ("integral(N, 1 m, 2.5 m)", "m", 9),
        ("integral(N, -5 m, 1 m)", "m", 4),
        ("integral(N, 2.5 m, 1 m)", "m", 0),
        ("integral(N, 5 m, 6 m) + integral(N, 2 m, 3 m)", "m", 60),
        ("integral(soil == clay, 1 m, 10 m)", "m", 3),
        ("integral(first(N, 1) * diameter, 2 m, 4 m)", "m^2", 7.7),
        ("mean(N, 2 m, 6 m)", "-", 30),
        ("mean(N, 11 m, 20 m)", "-", 40),
        ("dominant_share(soil, 1 m, 5.5 m)", "-", 3 / 4.5),
        ("run_top(soil == gravel, tip_depth)", "m", 5),
        ("run_bottom(soil == gravel, 6 m)", "m", 12),
        ("first(root_length, run_top(soil == sand, 1 m), 7 m)", "m", 7),
    ],
)
def test_formulas(formula, unit, expected):
    assert value_of(formula, GROUND, unit).values["x"] == approx(expected)


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("70 cm <= 0.7 m and 0.1 + 0.2 == 0.3 and not 7 * 0.1 m > diameter", True),
        ("1 < 2 < 2", False),
        ("dominant(soil, 1 m, 3 m) == clay and dominant(soil, 2 m, 4 m) == sand", True),
        ("dominant(soil, 2 m, 7 m) == clay and dominant(soil, 2 m, 7.1 m) == gravel", True),
        ("root_length > 1 m and method == vibro", False),
        ("root_length > 1 m or method != vibro", True),
        ("anywhere(soil == sand, 3 m, 9 m)", False),
        ("anywhere(N > 45, 3 m, 9 m)", True),
    ],
)
def test_conditions(condition, holds):
    rule = f'y: {{cases: [{{when: "{condition}", formula: 1}}, {{formula: 0}}]}}'
    assert value_of("y", GROUND, rules=rule).values["x"] == holds


def test_the_spt_profile_stands_for_the_nearest_depths_of_its_own_layer():
    assert value_of("mean(N_spt, 0 m, 6 m)", PROFILED).values["x"] == approx((1.5 * 10 + 1.75 * 20 + 1.75 * 60 + 5) / 6)
    assert value_of("at(N_spt, 5 m) + at(N, 1 m)", PROFILED).values["x"] == 5 + 30
    assert value_of("integral(N_spt / N, 0 m, 1 m)", PROFILED, "m").values["x"] == approx(1 / 3)


@pytest.mark.parametrize(
    ("formula", "rules", "code"),
    [
        ("y", 'y: {formula: "sqrt(1 - at(N, 1 m))", cap: 5}', "undefined"),
        ("min(1 / (at(N, 1 m) - 4), 5)", "", "undefined"),
        ("first(ln(head_depth / 1 m), 5)", "", "undefined"),
        ("exp(1000 * diameter / 0.7 m)", "", "undefined"),
        ("min(at(N, 4 m), 5)", "", "missing_N"),
        ("integral(N, 0 m, 4 m) / 1 m", "", "missing_N"),
        ("mean(N, 3 m, 5 m)", "", "missing_N"),
        ("mean(N, 1 m, 1 m)", "", "empty_range"),
        ("y", "y: {cases: [{when: diameter > 1 m, formula: 1}]}", "no_case"),
        ("y", "y: {cases: [{when: root_length > 1 m, formula: 1}, {formula: 2}]}", "missing_root_length"),
        ("y", "y: {solve: {equation: y**2 == -1, between: [-3, 3]}}", "no_root"),
        ("y", "y: {solve: {equation: 1 / (y - 1) == 0, between: [0, 3.3]}}", "no_root undefined"),
        (
            "y",
            "y: {solve: {equation: y == z, between: [0.1, 3]}}\nz: "
            "{cases: [{when: y < 1, formula: 2}, {formula: 0.5}]}",
            "no_root",
        ),
    ],
)
def test_no_silent_number(formula, rules, code):
    found = value_of(formula, GROUND, rules=rules)
    assert "x" not in found.values and found.status in ("missing_input", "not_applicable")
    assert codes(found) & set(code.split())


@pytest.mark.parametrize(
    ("equation", "between", "root"),
    [
        ("y**2 == 2", "[0.01, 100]", sqrt(2)),
        ("exp(-y) - 3 == 0", "[-9, 9]", -log(3)),
        ("y * ln(y) == exp(1)", "[1, 1e6]", e),
        ("y == pi", "[0, 4]", pi),
        ("y == 1", "[1, 2]", 1),
    ],
)
def test_implicit_equations(equation, between, root):
    assert value_of("y", GROUND, rules=f"y: {{solve: {{equation: {equation}, between: {between}}}}}").values[
        "x"
    ] == approx(root, rel=1e-10)


def test_names_that_sympy_knows_are_ordinary_names():
    rules = "\n".join(
        f"{name}: {{formula: {value}}}"
        for name, value in {"E": 2, "I": 3, "S": 5, "beta": 7, "lambda": 11, "周面": 13}.items()
    )
    assert value_of("E * I * S * beta * lambda * 周面", GROUND, rules=rules).values["x"] == 30030


def test_a_limit_that_cannot_be_checked_says_so():
    limit = (
        "limits:\n  long: {when: root_length > 2 m, level: caution, message: m, source: {basis: assumed, reason: r}}\n"
    )
    assert codes(evaluate(standard_with("capacity: {unit: kN, formula: 1 kN}", more=limit), GROUND), "caution") == {
        "unchecked_limit"
    }
