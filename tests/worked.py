"""One formula of format 2 on ground simple enough to work by hand."""

import pytest

from kijun import KijunError
from kijun.base.errors import Place
from kijun.evaluation.one_design import evaluate
from kijun.formulas.parser import parse_formula
from kijun.output.document import Math
from kijun.output.formats.mathml import to_mathml
from kijun.standard.naming import Naming
from support import LIBRARY, design_of

SOURCE = "source: {basis: assumed, reason: test}"
INPUTS = """
inputs:
  w: {per: layer, unit: kN/m3}
  phi: {per: layer, unit: deg}
  fines: {per: test, unit: "%"}
  water: {unit: m, path: ground.water_depth}
"""
LAYERS = [
    {"bottom": "2 m", "soil": "clay", "N": 4, "w": "16 kN/m3"},
    {"bottom": "3 m", "soil": "sand", "N": 10, "w": "18 kN/m3", "phi": "30 deg"},
    {"bottom": "5 m", "soil": "clay", "w": "17 kN/m3"},
    {"bottom": "9 m", "soil": "gravel", "N": 50, "w": "20 kN/m3", "phi": "40 deg"},
    {"bottom": "12 m", "soil": "gravel", "N": 40, "w": "21 kN/m3", "phi": "35 deg"},
]
PILE = {"method": "cast_in_place", "diameter": "0.7 m", "tip_depth": "10 m"}
GROUND = {"pile": PILE, "ground": {"water_depth": "2.5 m", "layers": LAYERS}}
TESTED = {
    "pile": PILE,
    "ground": {
        "water_depth": "2.5 m",
        "layers": [
            {"bottom": "5 m", "soil": "sand", "w": "18 kN/m3", "fines": "20 %"},
            {"bottom": "12 m", "soil": "clay", "w": "16 kN/m3"},
        ],
        "spt": [
            {"depth": "1 m", "N": 10},
            {"depth": "2 m", "N": 20, "fines": "5 %"},
            {"depth": "4.5 m", "N": 60},
            {"depth": "6 m", "N": 5, "fines": "80 %"},
            {"depth": "9 m", "N": 2},
        ],
    },
}


def sourced(lines):
    """`name: {…}` lines, each given an assumed source."""
    return "".join(f"  {line.strip()[:-1]}, {SOURCE}}}\n" for line in lines.strip().splitlines() if line.strip())


def standard(rules, outputs="x", more="", inputs=INPUTS, format=2):
    head = f"format: {format}\nid: test\nversion: 1.0.0\nquestion: axial\noutputs: [capacity, {outputs}]\n"
    body = sourced(f"capacity: {{unit: kN, formula: 1 kN}}\n{rules}")
    return LIBRARY.from_text(f"{head}{inputs if format > 1 else ''}\nrules:\n{body}{more}", "test.yaml")


def run(made, design=GROUND):
    return evaluate(made, design_of(design, standards=[made, standard("x: {formula: 1}")]))


def worked(formula, unit="-", rules="", design=GROUND, more="", per="design", format=2):
    gives = f'condition: "{formula}"' if unit == "condition" else f'formula: "{formula}"'
    gives += "" if unit == "condition" else f", choices: {unit}" if unit.startswith("[") else f', unit: "{unit}"'
    return run(standard(f"x: {{per: {per}, {gives}}}\n{rules}", more=more, format=format), design)


def value(*arguments, **options):
    found = worked(*arguments, **options)
    assert "x" in found.values, [note.message.en for note in found.notes]
    return found.values["x"]


def gap(*arguments, **options):
    """The codes of the reasons why there is no value."""
    found = worked(*arguments, **options)
    assert "x" not in found.values and found.status in ("missing_input", "not_applicable")
    return {note.code for note in found.notes if note.level in ("missing_input", "not_applicable")}


def refusal(*arguments, **options):
    with pytest.raises(KijunError) as raised:
        worked(*arguments, **options)
    return raised.value.render("en")


def typeset(formula):
    return to_mathml(Math(parse_formula(formula, Place("test"), 2).root, Naming()))
