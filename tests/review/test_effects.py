"""`audit --design`: each effect is what the same change gives in a draft."""

from pathlib import Path

import pytest
import yaml
from pytest import approx

import kijun
from kijun.standard.entries import Constant
from outputs import EVERY_STANDARD
from support import EXAMPLES, LIBRARY, cli

PIER = EXAMPLES / "pier.yaml"
BANDS = """format: 2
id: bands
version: 1.0.0
question: axial
outputs: [capacity]
inputs: {{k: {{default: {default}, source: &s {{basis: assumed, reason: mine}}}}}}
tables:
  grip: {{keys: [N], columns: {{f: kPa}}, rows: [[N < {edge}, 10], [N >= {edge}, 30]], source: *s}}
  size: {{keys: [diameter], interpolate: diameter, columns: {{a: m}}, rows: [[0.5 m, 1], [1 m, {point}]], source: *s}}
rules:
  capacity:
    unit: kN
    cases:
      - {{when: "at(N, tip_depth) >= {least}", formula: "k * size.a * integral(grip.f, head_depth, tip_depth)"}}
      - {{formula: 0 kN, step: true}}
    source: *s
"""


def main_value(design, standard, settings=()):
    found = kijun.compare(design, standard, settings=settings).to_dict()["results"][-1]
    return found["values"].get(LIBRARY.get(standard).question.main, {}).get("value")


@pytest.mark.parametrize(("standard", "design"), EVERY_STANDARD.items())
def test_a_constant_or_a_cell_moves_the_result_as_set_does(standard, design):
    loaded = kijun.load_design(design(), standard)
    found, base = kijun.audit(standard, loaded).to_dict(), main_value(loaded, standard)
    numbers = [each for each in found["items"] if each["kind"] in ("cell", "constant") and each["effect"]]
    assert numbers and all("effect" in each for each in found["items"])
    for item in numbers:
        entry = LIBRARY.get(f"{item['standard']}@{item['version']}").entries[item["name"].partition("[")[0]]
        number, _, unit = item["value"].partition(" ")
        number = float(entry.value / entry.unit.factor) if isinstance(entry, Constant) else float(number)
        for side, factor in (("down", 0.9), ("up", 1.1)):
            setting = f"{item['standard']}:{item['name']}={number * factor:.12g} {unit.replace('·', '*')}"
            moved = main_value(loaded, standard, [setting])
            assert item["effect"][side] == (None if moved is None else approx(moved - base, abs=1e-7 * abs(base))), (
                setting
            )


def test_numbers_in_formulas_edges_and_defaults_move_it_as_a_draft_does():
    def written(**changes):
        Path("s.yaml").write_text(BANDS.format(**{"default": 2, "edge": 21, "point": 3, "least": 48} | changes))
        return main_value_of_file()

    def main_value_of_file():
        return kijun.compare(PIER, "s.yaml").to_dict()["results"][0]["values"]["capacity"]["value"]

    base = written()
    effects = {each["name"]: each["effect"] for each in kijun.audit("s.yaml", PIER).to_dict()["items"]}
    for name, key, number in (
        ("k", "default", 2),
        ("grip: N = «21»", "edge", 21),
        ("size[1 m].a", "point", 3),
        ("capacity: at(N, tip_depth) >= «48»", "least", 48),
    ):
        moved = {side: written(**{key: round(number * by, 9)}) - base for side, by in (("down", 0.9), ("up", 1.1))}
        assert effects[name] == approx(moved) and any(moved.values()), name


def test_a_threshold_that_takes_the_value_away_is_first_and_is_said():
    data = yaml.safe_load(PIER.read_text(encoding="utf-8"))
    data["pile"]["method"], data["ground"] = "cast_in_place", {"layers": [{"bottom": "30 m", "soil": "sand", "N": 31}]}
    answer = kijun.audit("road-current", data)
    (found,) = answer.to_dict()["results"]
    assert found["ranking"][0] == {"standard": "road-current", "name": "qd: N_tip >= «30»", "down": 0, "up": None}
    assert found["leans_on"] == [] and "no value" in repr(answer)


def test_it_says_what_a_result_leans_on_and_lists_no_definition_as_assumed():
    assert "leans on" in cli("audit", "aij-2019", "--design", PIER).out
    assumed = {each["name"] for each in kijun.audit("road-current", PIER, basis="assumed").to_dict()["items"]}
    assert "tip_soil" in assumed and not {"A", "U", "length"} & assumed


def test_a_factor_beside_pi_is_ranked_and_the_geometry_is_not():
    Path("s.yaml").write_text(
        "format: 2\nid: s\nversion: 1.0.0\nextends: road-revised@1.1.0\n"
        "rules: {A: {formula: 0.7 * pi * D**2 / 4, source: {basis: assumed, reason: plug}}}\n"
    )
    (found,) = kijun.audit("s.yaml", PIER).to_dict()["results"]
    assert [each["name"] for each in found["ranking"] if each["name"].startswith("A:")] == ["A: «0.7» * pi"]
    assert "A: «0.7» * pi" in found["leans_on"]
