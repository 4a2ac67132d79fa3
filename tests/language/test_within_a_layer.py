"""What happens between the top and the bottom of a layer is neither missed nor left unexplained."""

import re
from math import pi, sqrt
from pathlib import Path

import pytest
from pytest import approx

from support import cli

HEAD = "format: 2\nid: own\nversion: 1.0.0\nquestion: {id: own, label: Own, main: r}\noutputs: [r]\n"
DESIGN = (
    "ground:\n  layers: [{bottom: 10 m, soil: 砂質シルト}, {bottom: 30 m, soil: sand}]\n  spt: [{depth: 25 m, N: 40}]"
)
EFFECTIVE = "(integral(18 kN/m3, 0 m, z) - 9.81 kN/m3 * z)"


def write(name, formula, unit, rules="", more=""):
    text = f'{HEAD}{more}rules:\n  r: {{unit: "{unit}", formula: "{formula}", SOURCE}}\n{rules}'
    Path(name).write_text(text.replace("SOURCE", "source: {basis: assumed, reason: r}"), encoding="utf-8")


def run(command, *standard, options=()):
    write("s.yaml", *standard)
    Path("d.yaml").write_text(DESIGN, encoding="utf-8")
    return cli(command, "d.yaml", "-s", "s.yaml", *options)


def outcome(*standard):
    (found,) = run("compare", *standard, options=("--format", "json")).json()["results"]
    return found["values"].get("r", {}).get("value"), {note["code"] for note in found["notes"]}


@pytest.mark.parametrize(
    ("formula", "unit", "exact"),
    [
        ("integral(exp(-((z - 17.3 m) / 0.1 m)**2), 0 m, 30 m)", "m", 0.1 * sqrt(pi)),
        ("highest(exp(-((z - 17.3 m) / 0.1 m)**2), 0 m, 30 m)", "-", 1),
        ("integral(exp(-z / 0.001 m), 0 m, 30 m)", "m", 0.001),
        (f"integral(sqrt({EFFECTIVE} / 1 kPa), 0 m, 9 m)", "m", 2 / 3 * sqrt(18 - 9.81) * 27),
        ("lowest(100 * sqrt(z / 1 m), 0 m, 5 m)", "-", 0),
        ("lowest(100 * sqrt((10 m - z) / 1 m), 0 m, 10 m)", "-", 0),
        ("1 m + integral(sin(z * 1 rad/m)**2 + cos(z * 1 rad/m)**2 - 1, 0 m, 30 m)", "m", 1),
    ],
)
def test_narrow_peaks_roots_and_noise(formula, unit, exact):
    assert outcome(formula, unit)[0] == approx(exact, rel=1e-6, abs=1e-12)


def test_a_case_that_governs_only_inside_a_layer_is_explained():
    cases = "{when: z < 12 m, formula: 0 kPa}, {when: z < 20 m, formula: 2 kPa * N}, {formula: 10 kPa}"
    rule = f"  f: {{per: depth, unit: kPa, cases: [{cases}], SOURCE}}"
    shown = run("explain", "integral(f, 10 m, 18 m)", "kN/m", rule).out
    assert "z = 16 m" in shown and "2 kPa * N" in shown


def test_so_is_a_cap():
    rule = "  s: {per: depth, unit: kPa, formula: (z - 10 m) * (30 m - z) * 1 kN/m4, cap: 91 kPa, SOURCE}"
    shown = run("explain", "integral(s, 10 m, 30 m)", "kN/m", rule).out
    assert "cap governs" in shown and "20.00" in shown and not re.search(r"\de-1\d", shown)


def test_a_range_of_tests_that_reaches_below_the_log():
    assert outcome("mean_of_tests(N_spt, 20 m, 40 m)", "-") == (40, {"below_log"})
    assert outcome("mean_of_tests(N_spt, 20 m, 30 m)", "-") == (40, set())


def test_an_added_soil_is_the_last_noun_of_a_logged_name():
    words = "words: {soil: {silt: {ja: シルト, en: silt}}}\n"
    assert outcome("integral(soil == silt, 0 m, 20 m)", "m", "", words)[0] == 10


def test_a_right_angle_has_no_cosine_to_divide_by():
    assert outcome("1 / cos(90 deg)", "-")[0] is None


def test_a_fixed_input_cannot_be_passed():
    write("inner.yaml", "a", "kPa", "", "inputs: {a: {unit: kPa, value: 5 kPa}}\n")
    found = run("compare", "o.r", "kPa", "", "uses: {o: {standard: inner.yaml, with: {a: 100 kPa}, SOURCE}}\n")
    assert found.code == 2 and "fixes `a`" in found.err
