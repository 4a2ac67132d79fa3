import pytest
from pytest import approx

from randomised import random_design, with_units
from support import AXIAL, codes, design_of, result

SEEDS = range(60)


def summary(standard, data, **units):
    found = result(standard, design_of(with_units(data, **units)))
    return found.status, codes(found), {key: value for key, value in found.values.items() if key != "kH_layers"}


def assert_same(first, second):
    assert first[:2] == second[:2]
    assert first[2] == approx(second[2], rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("standard", [*AXIAL, "kh-old", "kh-new"])
def test_units_change_nothing(standard):
    for seed in SEEDS:
        data = random_design(seed, spt=seed % 3 == 0)
        other = {
            "length": [("cm", 0.01), ("mm", 0.001)][seed % 2],
            "stress": [("MPa", 1e3), ("tf/m2", 9.80665), ("kgf/cm2", 98.0665)][seed % 3],
        }
        assert_same(summary(standard, data), summary(standard, data, **other))


@pytest.mark.parametrize("standard", [*AXIAL, "kh-old", "kh-new"])
def test_splitting_a_layer_changes_nothing(standard):
    for seed in SEEDS:
        whole, split = random_design(seed), random_design(seed)
        layers = split["ground"]["layers"]
        index = seed % len(layers)
        layers.insert(index, layers[index] | {"bottom": layers[index]["bottom"] - 0.2})
        assert_same(summary(standard, whole), summary(standard, split))


def test_proposal_2_never_exceeds_proposal_1():
    compared = 0
    for seed in range(300):
        design = design_of(with_units(random_design(seed, spt=seed % 2)))
        mean, safe = (result(f"rail-proposal-{n}", design).values for n in (1, 2))
        assert mean.keys() == safe.keys()
        for key in mean.keys() & {"tip", "shaft", "capacity"}:
            assert safe[key] <= mean[key] + 1e-9
            compared += 1
    assert compared > 300
