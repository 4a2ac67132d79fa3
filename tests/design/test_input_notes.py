"""Moduli in a wrong unit, and the notes that reach only the results which read an input."""

import random
from dataclasses import replace

import pytest
from pytest import approx

import kijun
from kijun.base.notes import STATUSES, Note
from kijun.base.text import Text
from kijun.design.ground import InputNote
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import evaluate_batch
from kijun.evaluation.one_design import evaluate
from logs import compared, layer, log, modulus, pile_on, spt
from support import EXAMPLES, LIBRARY, codes, result, standard_with

EI = {"bending_stiffness": "1.2e6 kN*m2"}
DOUBT = Note("caution", "doubt", Text("In doubt.", "疑義があります。"))


def site(*moduli, name="砂", N=20, **options):
    return log(
        layer(15, name), layer(40, "砂礫"), spt(2, N), spt(20, 50, 10), *(modulus(*m) for m in moduli), **options
    )


def test_a_modulus_in_kgf_is_left_out_and_n_is_used():
    values, notes = compared("modulus", "kh-old")
    assert values["kH"] == approx(105835, abs=0.5)
    assert notes["modulus_left_out"]["level"] == "caution" and "350 at 3.5 m" in notes["modulus_left_out"]["message"]
    assert "modulus_left_out" not in compared("modulus", "road-current")[1]


@pytest.mark.parametrize(
    ("value", "name", "N", "kept"),
    [
        (1400, "砂", 20, True),
        (1399, "砂", 20, False),
        (349, "粘土", 5, False),
        (100, "粘土", 4, True),
        (99, "粘土", 0, False),
        (99, "泥岩", 50, False),
        (3000, "泥岩", 50, True),
    ],
)
def test_one_small_modulus_discredits_all_of_the_log(value, name, N, kept):
    ground = site((3, value), (20, 9000), name=name, N=N)
    assert [each.number("E_borehole") for each in ground.layers] == ([value, 9000] if kept else [None, None])


def test_a_raised_cap_discredits_nothing_and_a_low_modulus_in_rock_is_cautioned():
    assert site((20, 9000), cap=300).layers[1].number("E_borehole") == 9000
    assert "modulus_low" in codes(result("kh-old", pile_on(site((3, 3000), name="泥岩", N=50), **EI)), "caution")


@pytest.mark.parametrize("standard", ["kh-old", "kh-new"])
def test_only_a_result_that_would_have_used_the_modulus_is_cautioned(standard):
    def cautioned(ground):
        return "modulus_left_out" in codes(result(standard, pile_on(ground, **EI)))

    shallow = site((3, 28))
    assert cautioned(shallow) and cautioned(shallow.with_layers([(0, {"N": 9.0}), (1, {"E_borehole": 9e3})]))
    assert not cautioned(site((20, 28)))
    assert not cautioned(shallow.with_layers([(0, {"E_borehole": 2800.0})]))
    assert not cautioned(shallow.with_layers([(0, {"E_plate": 9000.0})]))


def agree(standard, designs):
    """Each design's cautions alone, having checked that a batch gives the same."""
    alone, batch = [evaluate(standard, design) for design in designs], evaluate_batch(standard, Batch.stack(designs))
    for row, found in enumerate(alone):
        assert {code for (_, code), mask in batch.notes.items() if mask[row]} == codes(found)
        assert STATUSES[batch.status[row]] == found.status
    return [codes(found, "caution") for found in alone]


def test_the_springs_of_a_foundation_read_the_modulus_down_to_the_tip():
    foundation = kijun.load_design(EXAMPLES / "foundation.yaml")
    tip = foundation.inputs["tip_depth"]
    layers = layer(tip - 1, "砂") + layer(tip + 1, "砂") + layer(60, "砂") + spt(3, 20) + spt(tip, 40) + spt(55, 50)
    designs = [replace(foundation, ground=log(layers, modulus(depth, 28))) for depth in (3, tip, 55)]
    assert ["modulus_left_out" in found for found in agree(LIBRARY.get("road-bending"), designs)] == [True, True, False]


def noted(name, layer):
    return replace(site(), input_notes=(InputNote(name, DOUBT, layer),))


@pytest.mark.parametrize(
    ("formula", "name", "reached"),
    [
        ("at(first(qu, 1 kPa), 20 m) / 1 kPa", "qu", [False, True, True]),
        ("at(filled, 5 m) / 1 kPa", "qu", [True, False, True]),
        ("mean(chosen, 0 m, 15 m)", "qu", [True, False, True]),
        ("first(mean(qu, 0 m, 20 m) / 1 kPa, 2)", "qu", [True, True, True]),
        ("first(at(qu, 20 m) / 1 kPa, 2)", "qu", [False, True, True]),
        ("at(first(N, qu / 1 kPa), 5 m)", "qu", [False, False, False]),
        ("mean(N_spt, 16 m, 20 m)", "N", [False, True, True]),
        ("integral(N * diameter, 0 m, 9 m) / 1 m^2", "N", [True, False, True]),
        ("first(bearing_top, 3 m) / 1 m", "bearing_top", [True, True, True]),
        # The design gives this itself, so what the log says of it does not matter.
        ("head_depth / 1 m", "head_depth", [False, False, False]),
        ("tip_depth / 1 m", "bearing_top", [False, False, False]),
    ],
)
def test_a_note_follows_its_input_through_whatever_fills_the_gap(formula, name, reached):
    standard = standard_with(f"""
        capacity: {{unit: kN, formula: "1 kN * ({formula})"}}
        filled: {{unit: kPa, per: layer, formula: qu, fallback: {{formula: 1 kPa}}}}
        chosen: {{unit: "-", per: layer, cases: [{{when: given(qu), formula: 1}}, {{formula: 2}}]}}
    """)
    grounds = [noted(name, 0), noted(name, 1), noted(name, None), site()]
    designs = [pile_on(ground, diameter=D) for D in (1, 1.2) for ground in grounds]
    assert ["doubt" in found for found in agree(standard, designs)] == [*reached, False] * 2


def test_a_note_lasts_over_a_gap_in_another_standard():
    uses = "uses:\n  kh: {standard: kh-old, source: {basis: assumed, reason: test}}\n"
    standard = standard_with('capacity: {unit: kN, formula: "first(at(kh.E0, 3 m), 1 kPa) * 1 m^2"}', more=uses)
    bare = [log(layer(15, "砂"), layer(40, "砂"), spt(20, 30), modulus(depth, 28)) for depth in (3, 45)]
    assert ["modulus_left_out" in found for found in agree(standard, list(map(pile_on, bare)))] == [True, False]


@pytest.mark.parametrize("standard", ["kh-old", "kh-new"])
def test_random_logs_alone_and_in_a_batch(standard):
    draw = random.Random(3)

    def ground():
        bottoms = [*sorted(draw.sample(range(1, 20), draw.randint(0, 4))), 40]
        tests = [spt(bottom - 0.5, draw.randint(1, 40)) for bottom in bottoms if draw.random() < 0.8]
        return log(*(layer(b, "砂") for b in bottoms), *tests, modulus(draw.uniform(0, 25), draw.choice([28, 9000])))

    grounds = [ground() for _ in range(12)]
    designs = [pile_on(draw.choice(grounds), head_depth=f"{draw.randint(0, 12)} m", **EI) for _ in range(30)]
    assert {"modulus_left_out" in found for found in agree(LIBRARY.get(standard), designs)} == {True, False}
