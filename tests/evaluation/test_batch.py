"""Any row of a batch equals the same design run alone: values, status and notes."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import kijun
from kijun.base.notes import STATUSES
from kijun.evaluation import chunks
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import evaluate_batch
from kijun.evaluation.one_design import evaluate
from randomised import METHODS, random_design, with_units
from support import AXIAL, EXAMPLES, LIBRARY, design_of, standard_with

# Its friction depends on the design, so it takes the path on which designs cannot share a ground's work.
BY_DESIGN = standard_with(
    """
    f: {per: layer, unit: kPa, formula: "first(N, 2) * 3 kPa * sqrt(diameter / 1 m)", cap: 4 kPa * tip_depth / 1 m}
    shaft: {unit: kN, formula: "diameter * integral(f * first(N_spt, 1) / 10, head_depth, tip_depth)"}
    capacity: {unit: kN, formula: "shaft + 1 kN * mean(N * head_depth / 1 m, run_top(f > 20 kPa, tip_depth), 99 m)"}
    """,
    "capacity, shaft",
)
STANDARDS = [*map(LIBRARY.get, [*AXIAL, "kh-old", "kh-new", str(EXAMPLES / "what-if/raised-cap.yaml")]), BY_DESIGN]


def assert_rows_equal(standard, designs, rows):
    outcomes = evaluate_batch(standard, Batch.stack(designs))
    index, texts = outcomes.note_codes()
    for row in rows:
        alone = evaluate(standard, designs[row])
        values = {name: column[row] for name, column in outcomes.values.items() if not np.isnan(column[row])}
        assert values == approx(
            {key: v for key, v in alone.values.items() if not isinstance(v, list)}, rel=1e-11, abs=1e-9
        )
        assert STATUSES[outcomes.status[row]] == alone.status
        assert {key for key, mask in outcomes.notes.items() if mask[row]} == {
            (note.level, note.code) for note in alone.notes
        }
        assert set(texts[index[row]].split()) == {note.code for note in alone.notes}


@pytest.fixture(scope="module")
def own_grounds():
    return [design_of(with_units(random_design(seed, spt=seed % 3 == 0))) for seed in range(150)]


def varied(designs, count):
    """Many piles in a few grounds, some of them impossible and some with an input missing."""
    random = np.random.default_rng(1)
    for number in range(count):
        design = designs[number % len(designs)]
        inputs = {
            key: value
            for key, value in design.inputs.items()
            if key in ("diameter", "head_depth") or random.random() < 0.9
        }
        inputs |= {
            "method": str(random.choice(METHODS)),
            "tip_depth": round(random.uniform(2, design.ground.bottom + 1), 1),
        }
        yield replace(design, inputs=inputs | {"load_normal": 1500.0})


@pytest.mark.parametrize("standard", STANDARDS, ids=repr)
def test_each_design_in_its_own_ground(standard, own_grounds):
    assert_rows_equal(standard, own_grounds, range(len(own_grounds)))


@pytest.mark.parametrize("standard", STANDARDS, ids=repr)
@pytest.mark.parametrize("grounds", [slice(0, 1), slice(1, 2), slice(0, 7)])
def test_designs_that_share_grounds_across_chunks(standard, grounds, own_grounds, monkeypatch):
    monkeypatch.setattr(chunks, "BLOCK", 2_500)
    monkeypatch.setattr(chunks, "CHUNK", 170)
    assert_rows_equal(standard, list(varied(own_grounds[grounds], 6_000)), range(0, 6_000, 83))


def test_slow_rows_of_an_equation_are_solved_apart(own_grounds):
    designs = [
        replace(d, inputs={**d.inputs, "method": "vibro", "bending_stiffness": 1e4 + 300.0 * n})
        for n, d in enumerate(varied(own_grounds[:20], 9_000))
    ]
    assert_rows_equal(LIBRARY.get("kh-old"), designs, range(0, 9_000, 97))


@pytest.mark.parametrize(
    ("standard", "file"),
    [("road-bending", "foundation"), ("road-bending-kh-new", "foundation"), ("aij-bayes", "building")],
)
def test_standards_that_use_others(standard, file, own_grounds):
    base = kijun.load_design(EXAMPLES / f"{file}.yaml")
    designs = [
        replace(
            base,
            ground=other.ground,
            inputs={**base.inputs, "tip_depth": other.inputs["tip_depth"], "V": 6e3 * n, "spatial_cov": n / 25},
        )
        for n, other in enumerate(own_grounds[:40])
    ]
    assert_rows_equal(LIBRARY.get(standard), designs, range(len(designs)))
