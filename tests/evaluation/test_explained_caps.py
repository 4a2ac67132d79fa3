"""`explain` shows the value before a cap, and so never an equation that is false."""

from pathlib import Path

import pytest

from kijun.evaluation.trace import Trace
from kijun.standard.entries import Rule
from randomised import random_design, with_units
from support import FILES, cli, design_of, result

CAPPED = FILES / "faults/capped.yaml"


def explained(standard):
    run = cli("explain", CAPPED, "-s", standard)
    assert run.code == 0, run.err
    return " ".join(run.out.split())


@pytest.mark.parametrize("standard", ["road-current@1.0.0", "road-current@1.1.0"])
def test_a_cap_behind_a_value_that_is_not_given(standard):
    assert "= 7.5 m / 0.8 m = 9.375 → 5 cap governs" in explained(standard)


@pytest.mark.parametrize(
    ("rule", "use", "expected"),
    [
        ("formula: N, per: layer, cap: 4", "at(x, 1 m)", "1 10 4 cap governs"),
        ("formula: 2 * N, per: layer, cap: 4", "at(x, 1 m)", "2 * 10 = 20 4 cap governs"),
        ("formula: 2 * 4, cap: f_rf", "x", "= 2 * 4 = 8 → no value the cap has no value"),
        ("formula: f_rf, fallback: {formula: 2 * 4}, cap: 5", "x * f_rp", "= 2 * 4 = 8 → 5 cap governs"),
        ("solve: {equation: x * x == 81, between: [1, 20]}, cap: 5", "x", "x * x == 81 → x = 9 → 5 cap governs"),
    ],
)
def test_every_form_of_rule(rule, use, expected):
    source = "source: {basis: assumed, reason: test}"
    Path("own.yaml").write_text(
        "format: 1\nid: own\nversion: 1.0.0\nquestion: axial\noutputs: [capacity]\nrules:\n"
        f'  x: {{{rule}, {source}}}\n  capacity: {{unit: kN, formula: "{use} * 1 kN", {source}}}\n'
    )
    assert expected in explained("own.yaml")


@pytest.mark.parametrize("standard", ["road-current", "road-revised", "rail-current"])
def test_each_line_ends_in_the_value_of_its_formula(standard):
    capped = 0
    for seed in range(40):
        trace = Trace(result(standard, design_of(with_units(random_design(seed)))))
        for step in trace.steps():
            for line in step.lines if isinstance(step.entry, Rule) and step.entry.cap else ():
                if not line.root:
                    continue
                own = trace._shown(line.root, line.where, step.entry.unit)
                assert own == (line.uncapped or line.result), (seed, step.entry.name)
                capped += bool(line.uncapped)
    assert capped > 10
