"""What `explain` shows must be what was computed."""

import re

import numpy as np
import pytest
from pytest import approx

import kijun
from kijun.base.errors import Place
from kijun.evaluation.kernel import generate, shape_of
from kijun.evaluation.pregenerated import KERNELS
from kijun.evaluation.trace import Trace
from kijun.formulas.operators import is_algebra
from kijun.formulas.parser import parse_formula
from kijun.formulas.syntax import spell
from randomised import random_design, with_units
from support import AXIAL, EXAMPLES, LIBRARY, cli, design_of, pile_in, result, value_of

ANY = pile_in([(30, "sand", 10)])


def recomputed(line, rule):
    """The substituted formula, read back as a formula of its own."""
    text = re.sub(r"(-?[\d.]+) /m", r"(\1 / 1 m)", spell(line.root, lambda node: line.numbers.get(node.key)))
    return value_of(text, ANY, rule.unit.text or "-").values["x"] / float(rule.unit.factor)


@pytest.mark.parametrize("standard", [*AXIAL, "kh-old", "kh-new", "road-bending", "aij-bayes"])
def test_each_line_of_numbers_gives_its_result(standard):
    designs = [design_of(with_units(random_design(seed, spt=seed % 2))) for seed in range(8)]
    checked = 0
    for design in [
        *designs,
        *(kijun.load_design(EXAMPLES / f"{name}.yaml") for name in ("foundation", "building", "pier")),
    ]:
        for step in Trace(result(standard, design)).steps():
            for line in step.lines if getattr(step.entry, "gives", "") == "number" else ():
                if line.case and line.root and "—" not in (line.result, *line.numbers.values()):
                    shown = float((line.uncapped or line.result).split()[0])
                    assert recomputed(line, step.entry) == approx(shown, rel=3e-3, abs=1e-6), (step.entry.name, line)
                    checked += 1
    assert checked > 8


def test_the_table_of_layers_adds_up_to_the_shaft():
    found = result("road-revised", kijun.load_design(EXAMPLES / "from-boring.yaml"))
    (span,) = next(step for step in Trace(found).steps() if step.entry.name == "shaft").spans
    assert np.pi * 1.2 * sum(s.value * (s.bottom - s.top) for s in span.stretches) == approx(found.values["shaft"])


def test_caps_that_govern_are_named_with_their_layers():
    found = result("road-revised", pile_in([(5, "sand", 16), (18, "sand", 17), (40, "sand", 45)]))
    assert found.to_dict("en")["caps"] == [{"rule": "N_design", "layers": []}, {"rule": "f", "layers": [2]}]


def test_explain_shows_formula_numbers_result_cap_and_source():
    out = " ".join(cli("explain", EXAMPLES / "pier.yaml", "-s", "road-revised").out.split())
    assert "= qd * A = 10000 kPa * 0.50265 m² = 5026.5 kN [printed: road-axial 式(2)]" in out
    assert "4 kPa * 22 = 88 kPa 75 kPa cap governs" in out
    assert "qd * A" not in cli("explain", EXAMPLES / "pier.yaml", "-s", "road-revised", "--value", "shaft").out


def test_pregenerated_kernels_are_what_sympy_generates():
    formulas = [formula for standard in LIBRARY.all() for entry in standard.everything for formula in entry.formulas()]
    nodes = {shape_of(node, []): node for formula in formulas for node in formula.root.walk() if is_algebra(node)}
    for shape, kernel in KERNELS.items():
        arguments = np.random.default_rng(0).uniform(0.5, 2, (kernel.__code__.co_argcount, 40))
        with np.errstate(invalid="ignore"):
            found, generated = kernel(*arguments), generate(nodes[shape])(*arguments)
        assert found == approx(generated, rel=1e-14, nan_ok=True) and not np.isnan(found).all()


def test_kernels_and_spelling_agree_with_pythons_arithmetic():
    random = np.random.default_rng(2)

    def formula(depth):
        if not depth:
            return f"{random.uniform(0.5, 3):.3f}"
        left, right = formula(depth - 1), formula(random.integers(depth))
        return random.choice(
            [f"({left}) {sign} ({right})" for sign in "+-*/"] + [f"-({left})", f"abs({left})**({formula(0)})"]
        )

    for _ in range(150):
        text = formula(4)
        spelt = spell(parse_formula(text, Place(""), 1).root)
        assert (value_of(text, ANY).values["x"], eval(spelt)) == approx((eval(text),) * 2, rel=1e-9)
