"""`diff`, `audit` and `show`."""

from math import pi

import pytest
from pytest import approx

from kijun.review.diff import diff
from randomised import random_design, with_units
from support import EXAMPLES, LIBRARY, cli, design_of


def changed(standard, *settings):
    old, new = LIBRARY.beside_settings([LIBRARY.get(standard)], settings)
    return [change.name for change in diff(old, new).changes], old.digest == new.digest


@pytest.mark.parametrize(
    ("standard", "setting", "same_digest"),
    [
        ("kh-old", "plate_width=300 mm", True),
        ("kh-old", "width_exponent=-0.75", True),
        ("road-revised", "friction[vibro,sand].cap=0.05 N/mm2", True),
        ("road-revised", "capacity=shaft + tip", True),
        ("road-revised", "A=0.25 * D**2 * pi", True),
        ("road-revised", "vibro_too_wide=0.8 m < D and vibro == method", True),
        ("road-revised", "A=pi * (D / 2)**2", False),
        ("road-revised", "qd=N_design * end_bearing.per_blow + r * N_design * end_bearing.per_r", False),
        ("road-revised", "N_tip=mean(N_spt, tip_depth, 3 * (D + tip_depth / 3))", False),
        ("road-revised", "driven_too_wide=method == driven_open and D - 1 m > 0.5 m", False),
        ("kh-old", "BH=(D / beta)**0.5", False),
    ],
)
def test_no_change_in_meaning(standard, setting, same_digest):
    assert changed(standard, setting) == ([], same_digest)


@pytest.mark.parametrize(
    "setting",
    [
        "A=pi * D**2 / 4.0001",
        "capacity=tip - shaft",
        "r=D / Lb",
        "r.cap=null",
        "N_tip=mean(N, tip_depth, tip_depth + 3 * D)",
        "N_tip=mean(N_spt, tip_depth + 3 * D, tip_depth)",
        "vibro_too_wide=method == vibro and D >= 800 mm",
        "vibro_too_wide=method == vibro or D > 800 mm",
        "vibro_too_wide.level=info",
        "friction[vibro,sand].cap=none",
    ],
)
def test_a_change_in_meaning(setting):
    names, same_digest = changed("road-revised", setting)
    assert len(names) == 1 and not same_digest


def test_cells_formulas_and_limits_old_and_new():
    found = {c["name"]: c for c in cli("diff", "road-current", "road-revised", "--format", "json").json()["changes"]}
    assert [found["friction[cast_in_place,sand].cap"][side] for side in ("old", "new")] == ["200 kPa", "80 kPa"]
    assert [found[name]["action"] for name in ("N_tip", "mixed_tip_soil", "no_embedment")] == [
        "changed",
        "added",
        "removed",
    ]
    assert "friction[cast_in_place,sand].per_blow" not in found and "capacity" not in found


def test_the_parts_by_hand():
    effect = cli("diff", "road-current", "road-revised", "--design", EXAMPLES / "pier.yaml", "--format", "json").json()[
        "effect"
    ]
    parts = {part["changes"][0]: part["amount"] for part in effect["parts"]}
    assert parts["end_bearing[inner_excavation,sand].per_blow"] == approx(50 * 50 * pi * 0.16)
    assert parts["shaft_end"] == approx(-0.8 * pi * 2 * 75)


@pytest.mark.parametrize(
    "pair",
    [
        ("road-current", "road-revised"),
        ("kh-old", "kh-new"),
        ("rail-current", "rail-proposal-2"),
        ("aij-mean", "road-current"),
    ],
)
@pytest.mark.parametrize("way", [1, -1])
def test_the_parts_add_up(pair, way):
    split = 0
    for seed in range(40):
        found = diff(*map(LIBRARY.get, pair[::way]), design_of(with_units(random_design(seed, gaps=False)))).attribution
        before, after = (side.values.get(found.value) for side in (found.before, found.after))
        if before is not None and after is not None:
            assert sum(part.amount for part in found.parts) == approx(after - before, abs=1e-6)
            assert all(part.changes for part in found.parts)
            split += len(found.parts) > 1
    assert split


def test_audit_lists_the_misprints():
    rows = cli("audit", "--basis", "corrected", "--format", "csv").rows()
    assert {row["basis"] for row in rows} == {"corrected"}
    assert {row["at"] for row in rows} == {"式(2.2)", "4.4", "表-4.8", "表-2.1", "式(3.2)"}
    assert len({row["printed"] for row in rows}) == 6
    out = cli("audit", "road-bending").out
    assert all(heading in out for heading in ("Misprints", "Assumptions", "Doubtful"))


def test_audit_of_a_design_has_only_what_it_depends_on():
    items = cli("audit", "road-revised", "--design", EXAMPLES / "pier.yaml", "--format", "json").json()["items"]
    cells = {item["name"] for item in items if item["kind"] == "cell"}
    assert "friction[inner_excavation,clay].per_c" in cells and "friction[inner_excavation,clay].per_blow" not in cells
    assert not any("cast_in_place" in name or "gravel" in name or "friction_pile" in name for name in cells)
    assert "bearing_N_sand" not in {item["name"] for item in items}


@pytest.mark.parametrize("standard", LIBRARY.listings)
def test_show(standard):
    english, japanese = (cli("show", standard, "--lang", lang).out for lang in ("en", "ja"))
    entries = LIBRARY.get(standard).entries
    assert all(name in english for name in entries)
    assert all(each.label.ja[:4] in japanese for each in entries.values())


def test_show_keeps_rows_as_printed_and_marks_edits():
    out = " ".join(cli("show", EXAMPLES / "what-if/raised-cap.yaml").out.split())
    assert "driven, open end gravel, rock 35 35 50" in out and "cast-in-place sand — 5 120*" in out
