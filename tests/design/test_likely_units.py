"""The remedy for a bare number names the unit that makes it a usual value."""

import re

import pytest

from kijun import KijunError
from kijun.base.units import parse_quantity
from kijun.design.fields import read_input
from support import VOCABULARY, design_of

MEASURED = [known for known in VOCABULARY.inputs.values() if known.path and known.unit.text and known.usual]


def suggested(name, number):
    with pytest.raises(KijunError, match="has no unit") as raised:
        read_input(VOCABULARY.inputs[name], number, VOCABULARY)
    return re.search("form `(.*)`", str(raised.value))[1]


@pytest.mark.parametrize(
    ("name", "remedy"),
    [
        ("diameter", "800 mm"),
        ("diameter", "1,200 mm"),
        ("diameter", "0.8 m"),
        ("diameter", "80 cm"),
        ("tip_depth", "20 m"),
        ("tip_depth", "24500 mm"),
        ("head_depth", "0 m"),
        ("wall_thickness", "12 mm"),
        ("corrosion", "1 mm"),
        ("displacement", "15 mm"),
        ("yield_strength", "235 N/mm2"),
        ("concrete_strength", "24 N/mm2"),
        ("young_modulus", "200 GPa"),
        ("young_modulus", "2.5e4 N/mm2"),
        ("qu", "60 kPa"),
        ("E_borehole", "28 N/mm2"),
        ("bending_stiffness", "1.2e15 N*mm^2"),
        ("given_Kv", "450 kN/mm"),
        ("diameter", "1e12 m"),
    ],
)
def test_the_likely_unit(name, remedy):
    assert suggested(name, remedy.split()[0]) == remedy


@pytest.mark.parametrize("known", MEASURED, ids=lambda known: known.name)
def test_every_input_is_given_a_usual_value(known):
    low, high = known.usual
    slip = 1e3 if known.unit.text == "m" else 1e-3
    number = (low or high / 100) ** 0.5 * high**0.5 * slip
    assert low <= parse_quantity(suggested(known.name, f"{number:.3g}"), known.unit) <= high


def test_keys_that_no_formula_names():
    pile = {"method": "vibro", "diameter": "φ800", "tip_depth": "9 m"}
    foundation = {"rows": [{"x": -1250, "piles": 2}], "section": {"bars": [{"count": 9, "area": 5.067, "cover": 150}]}}
    with pytest.raises(KijunError) as raised:
        design_of({"pile": pile, "foundation": foundation})
    assert re.findall("form `(.*)`", str(raised.value)) == ["800 mm", "-1250 mm", "5.067 cm^2", "150 mm"]
