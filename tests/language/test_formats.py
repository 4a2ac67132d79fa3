"""The two formats side by side: format 1 keeps its meaning, and each entry is read by its own file's grammar."""

import math
from pathlib import Path

import pytest
from pytest import approx

from support import EXAMPLES, FILES, cli

SOURCE = "source: {basis: assumed, reason: Made up.}"
PIER = EXAMPLES / "pier.yaml"
OLD = """question: axial
outputs: [capacity]
constants:
  sin: {value: 2, SOURCE}
  unit_weight: {value: 3 kN, SOURCE}
rules:
  z: {formula: tan(1 rad) * 10/3 m * 1 m, SOURCE}
  layer_top: {formula: z * sin, SOURCE}
  capacity: {unit: kN, formula: layer_top * unit_weight, SOURCE}
"""
CAPACITY = math.tan(1) * 20


def file(name, body, format=2):
    Path(f"{name}.yaml").write_text(f"format: {format}\nid: {name}\nversion: 1.0.0\n" + body.replace("SOURCE", SOURCE))
    return f"{name}.yaml"


def run(standard, design=PIER):
    return cli("compare", design, "-s", standard, "--format", "json").json()["results"][0]


def capacity(standard, design=PIER):
    return run(standard, design)["values"]["capacity"]["value"]


def test_format_1_keeps_its_names_and_the_digest_that_the_first_release_gave():
    found = run(file("old", OLD, 1))
    assert (found["values"]["capacity"]["value"], found["digest"]) == (
        approx(CAPACITY),
        "sha256:b0dd6507c1982ef7995a1627226c8b4db7d8c80041f95171880a4c69e60400b0",
    )


def test_format_2_extends_format_1_and_a_fork_holds_both():
    file("old", OLD, 1)
    rules = "  deep: {per: depth, unit: m, formula: z * sin(30 deg), SOURCE}\n"
    rules += "  more: {unit: m, formula: 'at(deep, 4 m)', SOURCE}\n"
    found = run(file("new", f"extends: old.yaml\noutputs: [capacity, more]\nrules:\n{rules}"))
    assert [each["value"] for each in found["values"].values()] == approx([CAPACITY, 2])
    assert cli("fork", "new.yaml", "-o", "copy.yaml").code == 0
    assert (run("copy.yaml")["digest"], run("copy.yaml")["values"]) == (found["digest"], found["values"])


def test_format_1_extends_and_uses_format_2():
    Path("slab.yaml").write_text("slab: {weight: 300 kN, base: {friction: 0.5}}")
    slab = FILES / "standards/slab.yaml"
    heavier = file("heavier", f"extends: {slab}\nrules:\n  resistance: {{formula: 2 * weight * mu}}", 1)
    assert run(heavier, "slab.yaml")["values"]["resistance"]["value"] == 300
    body = (
        f"uses: {{s: {{standard: {slab}, SOURCE}}}}\nrules: {{capacity: {{unit: kN, formula: s.resistance, SOURCE}}}}"
    )
    assert capacity(file("user", f"question: axial\noutputs: [capacity]\n{body}", 1), "slab.yaml") == approx(150)


def test_a_list_of_parts_may_share_what_they_define_alike():
    shared = "constants:\n  g: {value: 2, SOURCE}\n"
    file("a", shared + "rules: {p: {unit: kN, formula: g * 1 kN, SOURCE}}")
    file("b", shared + "rules: {q: {unit: kN, formula: g * 5 kN, SOURCE}}", 1)
    body = "extends: [a.yaml, b.yaml, pile-and-ground@1.0.0]\nquestion: axial\noutputs: [capacity]\n"
    assert capacity(file("c", body + "rules: {capacity: {unit: kN, formula: (p + q) * D / 1 m, SOURCE}}")) == approx(
        9.6
    )


@pytest.mark.parametrize(
    ("written", "value"), [("10/3 kN", 10 / 3), ("1/2 % * 1 kN", 0.005), ("max(7, 500) * 1 kN", 500)]
)
def test_numbers_of_format_2(written, value):
    body = f"question: axial\noutputs: [capacity]\nrules: {{capacity: {{unit: kN, formula: '{written}', SOURCE}}}}"
    assert capacity(file("n", body)) == approx(value)


def test_degrees_in_format_1_get_a_caution():
    found = run(FILES / "drafts/degrees.yaml", FILES / "drafts/pile.yaml")
    assert found["status"] == "caution" and any("radians" in note["message"] for note in found["notes"])


def test_a_caution_on_a_file_is_part_of_every_rows_status():
    draft, design = FILES / "drafts/typo.yaml", FILES / "drafts/pile.yaml"
    rows = cli("sweep", design, "-s", draft, "--vary", "pile.diameter=0.8m,1m", "--format", "csv").rows()
    assert {(row["status"], "never_used" in row["notes"]) for row in rows} == {("caution", True)}
