"""Version 1.1.0 against 1.0.0: what it keeps, and the springs that it corrects."""

import json
import re
from dataclasses import replace

import pytest
from pytest import approx

import kijun
from kijun.reading.tree import Tree
from kijun.review.examples import example_faults
from randomised import random_design, with_units
from support import AXIAL, EXAMPLES, FILES, LIBRARY, SHARED, codes, design_of, needs_shared, result

BENDING = ["road-bending", "road-bending-kh-new"]
REVISED = [*AXIAL, *BENDING, "aij-bayes"]


def versions(standard):
    return f"{standard}@1.0.0", f"{standard}@1.1.0"


@pytest.mark.parametrize("standard", REVISED)
def test_names_and_examples_are_kept(standard):
    old, new = map(LIBRARY.get, versions(standard))
    assert new.outputs == old.outputs
    assert set(new.entries) >= set(old.entries) and set(new.limits) >= set(old.own_limits)
    if examples := old.tree.fields.get("examples"):
        assert example_faults(replace(new, tree=Tree({"examples": examples}, new.tree.place))) == []


def test_the_order_of_standards_is_kept():
    released = [*AXIAL, "kh-old", "kh-new", *BENDING, "aij-bayes"]
    assert [each.id for each in LIBRARY.all() if each.id in released] == released


@pytest.mark.parametrize("standard", AXIAL)
def test_axial_values_and_notes_are_kept(standard):
    for seed in range(80):
        design = design_of(with_units(random_design(seed, spt=seed % 2)) | {"loads": {"normal": "1500 kN"}})
        old, new = (result(version, design) for version in versions(standard))
        assert new.values == old.values
        assert codes(new) >= codes(old) and codes(new, "caution") >= codes(old, "caution") - {"layer_not_counted"}
        assert ("layer_not_counted" in codes(new)) == ("layer_not_counted" in codes(old))
        assert "unchecked_limit" not in codes(new)


@pytest.mark.parametrize("reference", [each for each in LIBRARY.listings if "extends" in LIBRARY.get(each).tree.fields])
def test_a_shipped_file_means_the_same_with_its_parents_proved(reference):
    """Shipped parents are joined without the search for a clash that a user's get."""
    text = LIBRARY.listings[reference].path.read_text(encoding="utf-8")
    copy = LIBRARY.from_text(re.sub(r"(?m)^id: .*", "id: copy", text), "copy.yaml")
    assert copy.digest == LIBRARY.get(reference).digest


@pytest.mark.parametrize("standard", AXIAL)
def test_a_setting_is_read_as_the_first_release_read_it(standard):
    def capacity(version, formula):
        found = kijun.compare(EXAMPLES / "pier.yaml", version, settings=[f"capacity={formula}"])
        return found.to_dict()["results"][1]["values"]["capacity"]["value"]

    assert capacity(standard, "tan(pi / 4) * 7 kN") == approx(7)
    assert capacity(standard, "sin(30 deg) * 7 kN") == approx(3.5)


def test_springs_are_those_at_the_reference_displacement():
    design = kijun.load_design(FILES / "faults/disp-6mm.yaml")
    old, new = (result(version, design) for version in versions("road-bending"))
    assert (old.values["utilisation"], new.values["utilisation"]) == approx((0.645, 0.732), abs=5e-4)
    assert "displacement_not_used" in codes(new, "info")


@pytest.mark.parametrize("standard", BENDING)
@pytest.mark.parametrize("given", [{}, {"displacement": 0.002}, {"displacement": 0.1}])
def test_bending_is_as_it_was_with_no_displacement(standard, given):
    design = kijun.load_design(EXAMPLES / "foundation.yaml")
    old = result(f"{standard}@1.0.0", design)
    new = result(f"{standard}@1.1.0", replace(design, inputs={**design.inputs, **given}))
    assert new.values == approx(old.values, rel=1e-12)
    assert new.details == {name: approx(series, abs=1e-9) for name, series in old.details.items()}
    assert codes(new, "caution") == codes(old, "caution")


@needs_shared
@pytest.mark.parametrize("name", ["axial", "borings", "drives", "lateral"])
def test_shared_cases_under_the_first_version(name):
    for number, line in enumerate((SHARED / f"cases/{name}.jsonl").read_text().splitlines(), 1):
        case = json.loads(line)
        design = design_of(case["design"], SHARED / "cases")
        for standard in set(case["expected"]) & set(REVISED):
            expected, values = case["expected"][standard], result(f"{standard}@1.0.0", design).values
            assert {key: values[key] for key in expected} == approx(expected, rel=1e-5, abs=5e-7), (number, standard)
