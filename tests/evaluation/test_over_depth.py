"""Rules that vary with depth, against SciPy's quadrature and closed forms."""

import math
import random
from bisect import bisect_right
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq

from kijun.base.notes import STATUSES
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import evaluate_batch
from kijun.evaluation.one_design import evaluate
from support import LIBRARY, SHARED, codes, design_of, needs_shared
from worked import GROUND, SOURCE, TESTED, gap, refusal, standard, value, worked

CASES = """{when: stress < 30 kPa, formula: 0 kPa}, {when: z < 8 * diameter, formula: stress},
{formula: "at(stress, 8 * diameter)"}""".replace("\n", " ")
RULES = """
total: {per: depth, unit: kPa, formula: "integral(w, 0 m, z)"}
stress: {per: depth, unit: kPa, formula: "total - 9.81 kN/m3 * max(z - water, 0 m)"}
capped: {per: depth, unit: kPa, formula: "tan(phi) * (1 - sin(phi)) * stress", cap: 40 kPa}
curved: {per: depth, unit: kPa, formula: "100 kPa * (stress / 100 kPa)**0.6 * exp(-z / 25 m)", cap: 55 kPa}
stepped: {per: depth, unit: kPa, cases: CASES}
charted: {per: depth, unit: kPa, formula: fading.k * banded.k * stress}
dragged: {per: depth, unit: kPa, formula: "integral(capped, 0 m, z) / max(z, 1 m)"}
smoothed: {per: depth, unit: kPa, formula: "mean(capped, z - diameter, z + diameter)"}
""".replace("CASES", f"[{CASES}]")
TABLES = f"""tables:
  fading: {{keys: [z], interpolate: z, columns: {{k: "-"}},
    rows: [[0 m, 1], [7 m, 0.6], [13 m, 0.7], [90 m, 0.1]], {SOURCE}}}
  banded: {{keys: [stress], columns: {{k: "-"}}, rows: [[stress < 50 kPa, 0.5], [stress >= 50 kPa, 0.3]], {SOURCE}}}
"""
BETA = SHARED / "cases/standards/beta-method.yaml"
NAMES = ["capped", "curved", "stepped", "charted", "dragged", "smoothed"]
STANDARD = standard(
    RULES
    + "\n".join(f'sum_{name}: {{unit: kN/m, formula: "integral({name}, head_depth, tip_depth)"}}' for name in NAMES)
    + '\npeak: {unit: kPa, formula: "highest(curved, head_depth, tip_depth, soil == sand)"}',
    ", ".join(["peak", *(f"sum_{name}" for name in NAMES)]),
    TABLES,
)


def random_site(seed):
    chance, bottom, layers = random.Random(seed), 0, []
    while bottom < 15 or chance.random() < 0.5:
        bottom = round(bottom + chance.uniform(0.3, 9), 2)
        layers.append((bottom, chance.choice(["sand", "clay"]), chance.uniform(14, 21), chance.uniform(22, 42)))
    tip = chance.choice([bottom, layers[len(layers) // 2][0] + 0.01, chance.uniform(4, bottom)])
    return layers, chance.uniform(0, 12), chance.uniform(0.5, 1.6), chance.uniform(0, 0.3), min(tip, bottom)


def design(layers, water, diameter, head, tip):
    listed = [{"bottom": f"{b} m", "soil": soil, "w": f"{w} kN/m3", "phi": f"{phi} deg"} for b, soil, w, phi in layers]
    pile = {"method": "vibro", "diameter": f"{diameter} m", "head_depth": f"{head} m", "tip_depth": f"{tip} m"}
    return design_of({"pile": pile, "ground": {"water_depth": f"{water} m", "layers": listed}}, standards=[STANDARD])


def by_scipy(layers, water, diameter, head, tip):
    bottoms = [layer[0] for layer in layers]

    def stress(z):
        spans = zip(layers, [0, *bottoms], [*bottoms[:-1], math.inf], strict=False)
        return sum(layer[2] * max(min(z, end) - top, 0) for layer, top, end in spans) - 9.81 * max(z - water, 0)

    def uncapped(z):
        phi = math.radians(layers[min(bisect_right(bottoms, z), len(layers) - 1)][3])
        return math.tan(phi) * (1 - math.sin(phi)) * stress(z)

    def capped(z):
        return min(uncapped(z), 40)

    def reaching(level):
        return brentq(lambda z: stress(z) - level, 0, 500)

    breaks = [*bottoms, water, 1, 7, 13, 8 * diameter, reaching(30), reaching(50)]
    breaks += [reaching(40 / math.tan(math.radians(phi)) / (1 - math.sin(math.radians(phi)))) for *_, phi in layers]

    def integral(function, top, bottom, more=()):
        edges = sorted({top, bottom, *(z for z in (*breaks, *more) if top < z < bottom)})
        return sum(quad(function, a, b, epsrel=1e-9)[0] for a, b in pairwise(edges))

    def smoothed(z):
        top = max(z - diameter, 0)
        return integral(capped, top, z + diameter) / (z + diameter - top)

    functions = {
        "capped": capped,
        "curved": lambda z: min(100 * (stress(z) / 100) ** 0.6 * math.exp(-z / 25), 55),
        "stepped": lambda z: 0 if stress(z) < 30 else stress(min(z, 8 * diameter)),
        "charted": lambda z: (
            np.interp(z, [0, 7, 13, 90], [1, 0.6, 0.7, 0.1]) * (0.5 if stress(z) < 50 else 0.3) * stress(z)
        ),
        "dragged": lambda z: integral(capped, 0, z) / max(z, 1),
        "smoothed": smoothed,
    }
    shifted = [z + way * diameter for z in (0, *breaks) for way in (-1, 1)]
    return {f"sum_{name}": integral(f, head, tip, shifted * (name == "smoothed")) for name, f in functions.items()}


@pytest.mark.parametrize("seed", range(6))
def test_integrals_with_kinks_and_jumps(seed):
    site = random_site(seed)
    found, expected = evaluate(STANDARD, design(*site)).values, by_scipy(*site)
    assert {name: found[name] for name in expected} == approx(expected, rel=1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_splitting_a_layer_changes_no_integral(seed):
    (layers, *rest), chance = random_site(seed), random.Random(seed)
    tops = [0, *(layer[0] for layer in layers)]
    split = [
        part
        for top, layer in zip(tops, layers, strict=False)
        for part in ((chance.uniform(top, layer[0]), *layer[1:]), layer)
    ]
    whole, parts = (evaluate(STANDARD, design(each, *rest)) for each in (layers, split))
    assert (parts.status, parts.values) == (whole.status, approx(whole.values, rel=1e-8))


def agree(made, designs, batch):
    outcomes = evaluate_batch(made, batch)
    for row, each in enumerate(designs):
        alone = evaluate(made, each)
        together = {name: column[row] for name, column in outcomes.values.items() if not np.isnan(column[row])}
        assert (STATUSES[outcomes.status[row]], together) == (alone.status, approx(alone.values, rel=1e-11))
        assert {code for (_, code), mask in outcomes.notes.items() if mask[row]} == codes(alone)


def test_alone_and_among_other_logs():
    designs = [design(*random_site(seed)) for seed in range(12)]
    agree(STANDARD, designs, Batch.stack(designs))


@pytest.mark.parametrize("varied", [["tip_depth"], ["ground.water_depth", "tip_depth"], ["tip_depth", "diameter"]])
def test_alone_and_on_one_log(varied):
    first, values = (
        design(*random_site(3)),
        {"tip_depth": [4.0, 9.5, 15.0], "ground.water_depth": [0.0, 6.0], "diameter": [0.6, 2.0]},
    )
    columns = dict(
        zip(
            varied, (each.ravel() for each in np.meshgrid(*(values[key] for key in varied), indexing="ij")), strict=True
        )
    )
    size = len(columns["tip_depth"])
    designs = [
        replace(first, inputs={**first.inputs, **{key: column[row] for key, column in columns.items()}})
        for row in range(size)
    ]
    agree(STANDARD, designs, Batch.of(first).varied(size, columns))


@needs_shared
def test_a_sweep_whose_last_axis_repeats_shares_its_profiles():
    made = LIBRARY.get(BETA)
    first = design_of(made.tree.find("examples", 0, "design").plain(), standards=[made])
    water, tip = np.tile([0.0, 2.5, 9.0], 200), np.repeat(np.linspace(21, 29, 200), 3)
    shaft = evaluate_batch(made, Batch.of(first).varied(600, {"ground.water_depth": water, "tip_depth": tip})).values[
        "shaft"
    ]
    for row in (0, 1, 302, 599):
        alone = evaluate(
            made, replace(first, inputs={**first.inputs, "ground.water_depth": water[row], "tip_depth": tip[row]})
        )
        assert shaft[row] == approx(alone.values["shaft"], rel=1e-12)


def test_tests_alone_and_in_a_batch():
    rules = """
    ratio: {per: test, formula: "N_spt * 100 kPa / (integral(w, 0 m, z) + 70 kPa) / diameter * 1 m"}
    x: {formula: "lowest(ratio, 0 m, tip_depth, fines < 50 %)"}
    y: {formula: "mean_of_tests(mean_of_tests(ratio, z - 1 m, z + 1 m), head_depth, tip_depth)"}
    """
    made, spt = standard(rules, "x, y"), TESTED["ground"]["spt"]
    data = [
        {"pile": TESTED["pile"] | {"tip_depth": tip, "diameter": size}, "ground": TESTED["ground"] | {"spt": tests}}
        for tip, size, tests in (
            ("4 m", "1 m", spt),
            ("8 m", "2 m", spt[2:]),
            ("10 m", "1 m", spt),
            ("3 m", "1 m", spt[3:]),
        )
    ]
    designs = [design_of(each, standards=[made]) for each in (*data, GROUND)]
    agree(made, designs, Batch.stack(designs))


def test_a_rule_per_test_takes_layer_and_depth_rules_at_the_test():
    found = worked("N_spt * integral(w, 0 m, z) / (N * 1 kPa)", design=TESTED, per="test")
    assert found.values["x"] == approx([10 * 18 / 30, 20 * 36 / 30, 60 * 81 / 30, 5 * 106 / 3.5, 2 * 154 / 3.5])
    assert found.to_dict("en")["test_depths"] == [1, 2, 4.5, 6, 9]


def test_a_test_falls_back_on_its_layer_and_a_gap_in_a_list_has_its_reason():
    found = worked("fines", design=TESTED, per="test")
    assert found.values["x"] == [0.2, 0.05, 0.2, 0.8, None]
    assert (found.status, codes(found)) == ("ok", {"missing_fines"})
    assert gap("fines", per="test") == {"no_tests"}


def test_an_equation_between_formulas():
    # The depth at which the weight above equals half of that down to the tip.
    equation = "2 * integral(w, 0 m, y) == integral(w, 0 m, tip_depth)"
    rule = f'y: {{unit: m, solve: {{equation: "{equation}", between: [head_depth, tip_depth]}}}}'
    assert value("y", "m", rule) == approx(5 + (185 / 2 - 84) / 20)


def test_an_equation_whose_unknown_shapes_the_integrand():
    rule = 'y: {unit: m, solve: {equation: "integral(min(z, y), 0 m, 10 m) == 32 m^2", between: [0.1 m, tip_depth]}}'
    assert value("y", "m", rule) == approx(4)


@needs_shared
def test_a_rule_over_depth_of_a_standard_that_is_used():
    used = f"uses:\n  beta: {{standard: '{BETA}', with: {{water_depth: 0 m}}, {SOURCE}}}"
    ground = {"layers": [{"bottom": "40 m", "soil": "sand", "N": 18, "unit_weight": "19.81 kN/m3", "phi": "30 deg"}]}
    found = value("integral(beta.f, 0 m, 20 m)", "kN/m", more=used, design=GROUND | {"ground": ground})
    assert found == approx(50 * 20 - 50 * (50 / 3.7) / 2)


def test_nested_integrals_have_a_limit():
    def nested(count):
        return "at(" + "integral(" * (count - 1) + "1" + ", 0 m, z)" * (count - 1) + ", 2 m)"

    assert value(nested(6), "m^5") == approx(2**5 / 120)
    assert "the limit is 6" in refusal(nested(7), "m^6")


def test_what_changes_too_often_gives_no_number():
    assert gap("integral(floor(z / 0.001 mm), 0 m, 1 m)", "m") == {"unsettled"}
    assert gap("integral(z, 0 m, 9 km)", "m^2") == {"too_deep"}
