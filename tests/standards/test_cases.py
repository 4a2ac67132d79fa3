"""Agreement with second implementations: the shared cases, and `reference.py` on seeded designs."""

import json
from math import pi

import pytest
from pytest import approx

import reference
from randomised import METHODS, random_design, with_units
from support import SHARED, design_of, needs_shared, result

AXIAL_VALUES = ("tip", "shaft", "capacity")


@needs_shared
@pytest.mark.parametrize(("name", "count"), [("axial", 150), ("borings", 24), ("lateral", 16)])
def test_shared_cases(name, count):
    cases = [json.loads(line) for line in (SHARED / f"cases/{name}.jsonl").read_text().splitlines()]
    assert len(cases) >= count
    for number, case in enumerate(cases, 1):
        design = design_of(case["design"], SHARED / "cases")
        for standard, expected in case["expected"].items():
            found = {key: v for key, v in result(standard, design).values.items() if key in (*AXIAL_VALUES, *expected)}
            # The files are rounded to six decimals.
            assert found == {key: approx(v, rel=1e-5, abs=5e-7) for key, v in expected.items()}, (number, standard)


def agree(data):
    design = design_of(with_units(data))
    for standard, expected in reference.expected(data).items():
        found = {key: value for key, value in result(standard, design).values.items() if key in AXIAL_VALUES}
        assert found == approx(expected, rel=1e-9, abs=1e-6), (standard, data)


@pytest.mark.parametrize("hundred", range(4))
def test_random_designs(hundred):
    for seed in range(100 * hundred, 100 * hundred + 100):
        agree(random_design(seed, gaps=False))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("soil", ["clay", "sand", "gravel", "rock"])
def test_every_cell_and_cap(method, soil):
    """Uniform ground, under and over every cap, with and without a strength, on both sides of D = 0.8 m."""
    for N, more, D in ((3, {}, 0.6), (3, {"qu": 40}, 1.2), (30, {}, 1.2), (200, {}, 0.6), (200, {"qu": 2000}, 2.0)):
        pile = {
            "method": method,
            "diameter": D,
            "head_depth": 0,
            "tip_depth": 20,
            "column_diameter": D,
            "wing_diameter": pi * D,
        }
        agree({"pile": pile, "ground": {"bearing_top": 17, "layers": [{"bottom": 40, "soil": soil, "N": N, **more}]}})
