"""A design has the same values, status and notes alone and in any batch, under every shipped standard and version."""

import random
from dataclasses import replace
from functools import cache
from itertools import product

import numpy as np
import pytest
from pytest import approx

from kijun import load_design
from kijun.base.notes import STATUSES
from kijun.evaluation import chunks
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import evaluate_batch
from kijun.evaluation.one_design import evaluate
from kijun.library.catalogue import releases
from randomised import random_design, with_units
from support import FILES, LIBRARY, design_of

COUNT = 36
SHIPPED = [reference for reference, release in releases().items() if release.question]
# The rows and the bars cannot vary within a batch.
LAYOUTS = {"one row": [0], "three rows": [-1.5, 0.3, 3]}
BARS = [{"count": 12, "area": "500 mm2", "cover": "100 mm"}]


def foundation(r, layout):
    steel = {"material": "steel_pipe", "thickness": "14 mm", "corrosion": "1 mm", "yield_strength": "235 N/mm2"}
    concrete = {"material": "reinforced_concrete", "young_modulus": "2.5e4 N/mm2", "concrete_strength": "24 N/mm2"}
    return {
        "rows": [{"x": f"{x} m", "piles": 2} for x in LAYOUTS[layout]],
        "loads": {
            "V": f"{r.choice([-500, 1000, 4000])} kN",
            "H": f"{r.choice([-900, 0, 300, 900])} kN",
            "M": f"{r.choice([-2000, 0, 0, 700])} kN*m",
            "liquefied": r.choice(["true", "false"]),
        },
        "tip_support": r.choice(["hinged", "free", "fixed"]),
        "section": r.choice([steel, concrete | {"yield_strength": "345 N/mm2"}]) | {"bars": BARS},
    } | r.choice([{}, {"Kv": "3e5 kN/m"}, {"Kv": "3e5 kN/m"}])


def surveyed(r, data):
    data["ground"] |= {"water_depth": f"{r.choice([0, 2, 12])} m"} if r.random() < 0.9 else {}
    for layer in data["ground"]["layers"]:
        layer |= {"unit_weight": "18 kN/m3", "fines": f"{r.choice([5, 20, 70])} %", "Ip": r.choice([5, 30])}
        layer |= {"D50": f"{r.choice([0.2, 4])} mm", "DE": r.choice([0, 0.5, 1, 1])}
    approval = {"alpha": f"{r.choice([200, 300])} kPa", "beta": "3 kPa", "gamma": 0.5, "above": r.choice([1, 4])}
    approval |= {"below": 1, "N_max": 60, "Ns_max": 30, "qu_max": "200 kPa"}
    return data | {"approval": approval, "liquefaction": {"khg": 0.4, "motion": r.choice(["type_1", "type_2"])}}


@cache
def designs(layout, seed):
    found = []
    for number in range(seed * COUNT, (seed + 1) * COUNT):
        r, data = random.Random(f"sections {number}"), random_design(number, spt=number % 3 == 0)
        if r.random() < 0.3:
            data["pile"]["tip_depth"] = data["pile"]["head_depth"] + r.choice([1.5, 3, 4.5])
        optional = {
            "loads": {"normal": "1500 kN"},
            "factors": {"f_rf": 0.4, "f_rp": 0.25},
            "lateral": {"condition": "seismic", "displacement": f"{r.choice([2, 15])} mm"},
            "site": {"borings": 2, "spatial_cov": r.choice([0.1, 0.4])},
        }
        sections = {name: section for name, section in optional.items() if r.random() < 0.7}
        data = surveyed(r, with_units(data)) | sections | {"foundation": foundation(r, layout)}
        found.append(design_of(data, standards=["building-approved", "road-liquefaction-2012", "road-stability"]))
    return found


def assert_alike(standard, pool, seed):
    """In one batch, in a shuffled one with repeats, in small ones, and each as a batch of its own."""
    alone, r = [evaluate(standard, design) for design in pool], random.Random(seed)
    everyone = range(len(pool))
    small = [r.sample(everyone, size) for size in (1, 1, 2, 2, 3, 7)]
    for members in (everyone, r.choices(everyone, k=400), *small):
        outcomes = evaluate_batch(standard, Batch.stack([pool[n] for n in members]))
        for n, row in {n: row for row, n in enumerate(members)}.items():
            values = {name: column[row] for name, column in outcomes.values.items() if not np.isnan(column[row])}
            expected = {name: value for name, value in alone[n].values.items() if not isinstance(value, list)}
            notes = {key for key, mask in outcomes.notes.items() if mask[row]}
            assert values == approx(expected, rel=1e-9, abs=1e-9), n
            assert notes == {(note.level, note.code) for note in alone[n].notes}, n
            assert STATUSES[outcomes.status[row]] == alone[n].status, n
    return alone


def layouts_for(standard):
    return list(LAYOUTS) if standard.question.section == "foundation" else ["one row"]


@pytest.mark.parametrize("reference", SHIPPED)
def test_each_in_its_own_ground(reference):
    standard = LIBRARY.get(reference)
    for seed, layout in enumerate(layouts_for(standard)):
        alone = assert_alike(standard, designs(layout, seed), seed)
        assert sum(standard.question.main in each.values for each in alone) >= 3


@pytest.mark.parametrize("reference", SHIPPED)
def test_in_shared_grounds_and_small_chunks(reference, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK", 20)
    standard = LIBRARY.get(reference)
    pool = designs(layouts_for(standard)[-1], 2)[:18]
    grounds = sorted((design.ground for design in pool), key=lambda ground: -ground.bottom)[:2]
    assert_alike(standard, [replace(design, ground=grounds[n % 2]) for n, design in enumerate(pool)], 2)


@pytest.mark.parametrize("reference", [each for each in SHIPPED if releases()[each].question == "bending"])
def test_short_piles_beside_long_ones_in_one_layer(reference):
    base = load_design(FILES / "faults/free-tip.yaml")
    pool = [
        replace(base, inputs={**base.inputs, "tip_support": support, "tip_depth": tip, "M": M})
        for support, tip, M in product(("hinged", "free", "fixed"), (4.0, 25.0), (0.0, -3000.0))
    ]
    assert all("utilisation" in each.values for each in assert_alike(LIBRARY.get(reference), pool, 3))
