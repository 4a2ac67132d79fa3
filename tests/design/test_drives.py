"""Which layer a test counts for, the unit of its penetration, and the hole's angle."""

import json
from pathlib import Path

import pytest
from pytest import approx

import kijun
from kijun.output.pages.starter import ground_yaml, layers_workbook
from logs import GROUND, compared, layer, levels, log, modulus, spt, xml
from support import AXIAL, SHARED, VOCABULARY, cli, design_of, load_boring, needs_shared, pile_in, result

TWO = layer(5, "シルト") + layer(10, "砂礫")


def test_a_50_from_gravel_does_not_lift_the_silt_above():
    values, notes = compared("straddle")
    assert values["capacity"] == approx(9368, abs=0.5)
    assert notes["spt_moved"]["level"] == "info" and "16.15 m to layer 2 at 16.2 m" in notes["spt_moved"]["message"]


@pytest.mark.parametrize(
    ("start", "penetration", "sits_at"),
    [(4.9, 30, 5), (4.85, 30, 4.85), (4.86, 30, 5), (4.9, 10, 4.9), (4.99, 0, 4.99), (5, 30, 5), (9.95, 30, 9.95)],
)
@pytest.mark.parametrize(("version", "per_cm"), [("3.00", 1), ("4.00", 10)])
def test_the_middle_of_the_drive_decides(start, penetration, sits_at, version, per_cm):
    ground = log(TWO, spt(start, 50, penetration * per_cm), version=version)
    assert [test[:2] for test in ground.spt] == [(sits_at, 50)]
    assert [each.N for each in ground.layers] == ([50, None] if sits_at < 5 else [None, 50])
    assert levels(ground) == ([] if sits_at == start else [("info", "spt_moved")])


def test_a_drive_may_pass_a_thin_layer_or_leave_the_log():
    thin = log(layer(5, "粘土"), layer(5.05, "砂"), layer(9, "砂礫"), spt(4.95, 20), spt(5.02, 30, 2))
    assert [test[:2] for test in thin.spt] == [(5.02, 50), (5.05, 20)]
    assert log(layer(5, "粘土"), layer(5.05, "砂"), spt(4.95, 20)).layers[1].N == 20


def test_the_note_names_every_moved_test():
    ground = log(*(layer(n, "砂") for n in range(1, 22)), *(spt(n - 0.05, 9) for n in range(1, 21)))
    assert all(f" {n - 0.05:g} m to layer {n + 1} " in ground.notes[0].message.en for n in range(1, 21))


@pytest.mark.parametrize(
    ("N", "moves"), [("50/28", True), ("50/280mm", True), ("50/8", False), ("50", False), (">50", False)]
)
def test_a_typed_test_moves_only_if_it_records_its_penetration(N, moves):
    tests = [{"depth": "2.15 m", "N": 4}, {"depth": "4.95 m", "N": N}]
    ground = pile_in([(5, "clay", None), (30, "gravel", None)], ground={"spt": tests}).ground
    assert [each.N for each in ground.layers] == ([4, 50] if moves else [27, None])


@needs_shared
def test_shared_drives():
    cases = [json.loads(line) for line in (SHARED / "cases/drives.jsonl").read_text().splitlines()]
    assert len(cases) >= 10
    for case in cases:
        design = design_of(case["design"], SHARED / "cases")
        for standard, expected in case["expected"].items():
            values = result(standard, design).values
            found = {key: v for key, v in values.items() if key in ("tip", "shaft", "capacity", *expected)}
            assert found == approx(expected, rel=1e-5, abs=5e-7), (standard, case["design"])


def test_an_exported_log_gives_the_same_results():
    layers = TWO + layer(21, "石灰岩") + layer(22, "", "CV") + layer(30, "砂岩")
    tests = spt(2.15, 4) + spt(4.9, 50, 28) + spt(5, 35) + spt(9.95, 40) + spt(19.15, 50, 5) + modulus(2, 28)
    Path("log.xml").write_bytes(xml(layers, tests))
    for command in ("init i.yaml --boring log.xml", "boring log.xml -o g.yaml", "boring log.xml -o g.xlsx"):
        assert "too small to be in kN/m²" in cli(*command.split()).err
    exported = Path("g.yaml").read_text(encoding="utf-8")
    assert "# An SPT driven mostly" in exported and "# An SPT driven mostly" in Path("i.yaml").read_text("utf-8")

    def results(ground):
        Path("d.yaml").write_text("pile: {method: cast_in_place, diameter: 1 m, tip_depth: 20 m}\n" + ground, "utf-8")
        found = [result(standard, kijun.load_design("d.yaml")) for standard in AXIAL]
        assert all("cavity" in {note.code for note in each.notes} for each in found)
        return [(each.status, approx(each.values)) for each in found]

    original = [(status, values.expected) for status, values in results("ground: {boring: log.xml}")]
    for ground in (exported, *(f"ground: {{layers: {name}, spt: {name}}}" for name in ("g.xlsx", "i.xlsx"))):
        assert results(ground) == original


@needs_shared
def test_every_real_log_reads_back_as_it_was_exported():
    pile = "pile: {method: vibro, diameter: 1 m, tip_depth: 0.1 m}\n"
    for number, path in enumerate(sorted(SHARED.glob("data/borings/*/*.XML"))):
        ground = load_boring(path)
        text = ground_yaml(ground, VOCABULARY)
        if number % 20 == 0 and ground.spt:
            Path("g.xlsx").write_bytes(layers_workbook(ground, VOCABULARY, "ja"))
            text = "ground: {layers: g.xlsx, spt: g.xlsx}"
        Path("d.yaml").write_text(pile + text, encoding="utf-8")
        again = kijun.load_design("d.yaml").ground
        assert again.slices() == [approx(each) for each in ground.slices()], path
        for read, logged in zip(again.layers, ground.layers, strict=True):
            assert (read[:4], read.values) == (approx(logged[:4]), approx(logged.values)), path


def test_centimetres_under_a_version_that_asks_for_millimetres():
    assert [test.N for test in load_boring(GROUND / "penetration-unit.xml").spt] == approx([2, 3, 8, 9, 12])
    assert compared("penetration-unit")[1]["penetration_unit"]["level"] == "caution"


@pytest.mark.parametrize(
    ("version", "penetrations", "first_N", "overruled"),
    [
        ("3.00", [300, 300, 300, 120], 4, True),
        ("4.00", [30, 30, 30, 12, 5], 4, True),
        ("4.00", [30, 30], 40, False),
        ("4.00", [30, 30, 30, 300, 300, 120], 40, False),
        ("3.00", [30, 30, 30], 4, False),
    ],
)
def test_three_tests_and_most_of_the_log_overrule_the_version(version, penetrations, first_N, overruled):
    ground = log(TWO, *(spt(n + 1.15, 4, each) for n, each in enumerate(penetrations)), version=version)
    assert (ground.spt[0].N, ("caution", "penetration_unit") in levels(ground)) == (approx(first_N), overruled)


def test_the_middle_of_a_drive_is_found_in_the_unit_that_the_data_show():
    assert log(TWO, spt(1, 4), spt(2, 4), spt(4.9, 40), version="4.00").layers[1].N == 40


@pytest.mark.parametrize("tag", ["掘進角度", "角度"])
@pytest.mark.parametrize(
    ("angle", "tests", "level"),
    [
        ("0.00", 3, None),
        (15, 3, "caution"),
        (89, 3, "caution"),
        (90, 2, "caution"),
        ("90.00", 3, "info"),
        (180, 0, "info"),
    ],
)
def test_inclined_holes(tag, angle, tests, level):
    ground = log(TWO, f"<{tag}>{angle}</{tag}>", *(spt(n + 1, 5) for n in range(tests)))
    assert [note.level for note in ground.notes] == ([level] if level else [])
