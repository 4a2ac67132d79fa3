"""Push, pull and sway by load case: the published figures, a second implementation's cases, and closed forms."""

import json
from math import pi

import pytest
import yaml
from pytest import approx

from kijun import KijunError
from kijun.evaluation.one_design import evaluate
from piers import PIER, STABILITY, checks, pier, run
from support import EXAMPLES, FILES, LIBRARY, SHARED, cli, codes, design_of, needs_shared

KUI_1 = yaml.safe_load(LIBRARY.listings[f"{STABILITY}@1.0.0"].path.read_text("utf-8"))["examples"][0]["design"]
# By hand, for that pier.
AREA, SHAFT, SHAFT_REDUCED = pi / 4, pi * (8 * 50 + 10 * 100 + 2 * 200), pi * (8 * 50 / 3 + 10 * 100 + 2 * 200)
TIP, W, WS = 3000 * AREA, AREA * (24.5 * 20 - 9.81 * 18), AREA * (8 * 18 + 10 * 19 + 2 * 20 - 9.81 * 18)


@needs_shared
def test_shared_cases():
    lines = (SHARED / "cases/stability.jsonl").read_text().splitlines()
    assert len(lines) >= 16
    for case in map(json.loads, lines):
        found = {key: [each.demand, each.limit] for key, each in checks(run(case["design"])).items()}
        expected = case["expected"][STABILITY]
        assert found == {
            (name, check): approx(pair, rel=1e-4, abs=1e-8)
            for name in expected
            for check, pair in expected[name].items()
        }


def test_kui_1():
    found = run(KUI_1)
    assert found.values["W"] == approx(415.4, abs=0.2)
    assert found.values["Pu"] + found.values["W"] == approx(5904, abs=0.5)
    assert found.values["axial_max"] == found.values["axial_min"] == approx(1418.32, abs=0.005)
    assert checks(found)["常時", "sway"].limit == approx(0.015)


def test_kui_1_stresses():
    probe = LIBRARY.from_text(
        "format: 2\nid: probe\nversion: 1.0.0\nextends: overburden@1.0.0\nquestion: {id: q, main: one}\n"
        "outputs: [one, stress]\nrules:\n  one: {formula: 1, source: &s {basis: assumed, reason: r}}\n"
        '  stress: {per: layer, unit: kPa, formula: "at(sigma_v_eff, layer_bottom)", source: *s}\n',
        "probe.yaml",
    )
    stress = evaluate(probe, design_of(KUI_1, standards=[probe])).values["stress"]
    assert stress == approx([34.95, 118.83, 172.77, 194.75], abs=0.005)


def test_the_published_allowable_loads():
    settings = [f"road-stability:{each}" for each in ("Ru=5520 kN", "Pu=1750 kN", "Ws=93.1 kN", "W=97.3 kN")]
    _, pinned = LIBRARY.beside_settings([LIBRARY.get(STABILITY)], settings)
    found = checks(evaluate(pinned, design_of(PIER, standards=[pinned])))
    limits = [found[case, check].limit for check in ("push", "pull") for case in ("still", "along")]
    assert limits == approx([1805, 2709, 389, 681], abs=0.5)


def test_allowable_loads_by_hand():
    found = checks(run(PIER))
    for case, shaft, push, pull in (("still", SHAFT, 3, 6), ("along", SHAFT, 2, 3), ("across", SHAFT_REDUCED, 2, 3)):
        assert found[case, "push"].limit == approx((TIP + shaft - WS) / push + WS - W)
        assert found[case, "pull"].limit == approx(shaft / pull + W)


def test_a_friction_pile_has_the_higher_factors():
    data = pier(pile__method="inner_excavation", pile__tip_depth="18 m", pile__effective_weight="3 kN/m")
    data["pile"] |= {"bending_stiffness": "1e6 kN*m2", "axial_stiffness": "1e7 kN"}
    capacity, soil = 150 * 20 * AREA + pi * (8 * 20 + 8 * 40), AREA * (8 * 18 + 8 * 19 - 9.81 * 14)
    found = checks(run(data))
    assert found["still", "push"].limit == approx((capacity - soil) / 4 + soil - 48)
    assert found["along", "push"].limit == approx((capacity - soil) / 3 + soil - 48)


@pytest.mark.parametrize(("water", "submerged"), [("-1 m", 20), ("2 m", 20), ("22 m", 0), ("30 m", 0)])
def test_water_buoys_only_what_is_below_it(water, submerged):
    assert run(pier(ground__water_depth=water)).values["W"] == approx(AREA * (24.5 * 20 - 9.81 * submerged))


def test_along_y_is_along_x_on_the_turned_grid():
    turned = pier(foundation__cases__2__direction="x")
    turned["foundation"]["grid"] = {"x": PIER["foundation"]["grid"]["y"], "y": PIER["foundation"]["grid"]["x"]}
    one, other = (checks(run(data)) for data in (PIER, turned))
    for check in ("push", "pull", "sway"):
        assert one["across", check].demand == approx(other["across", check].demand)
    assert one["along", "push"].demand != approx(other["along", "push"].demand)


def test_loads_are_one_seismic_case():
    loads = {key: PIER["foundation"]["cases"][1][key] for key in "VHM"}
    alone, among = run(pier(foundation__cases=None, foundation__loads=loads)), checks(run(PIER))
    assert [each.case for each in alone.checks] == [None] * 3
    assert [(c.demand, c.limit) for c in alone.checks] == [
        (c.demand, c.limit) for (n, _), c in among.items() if n == "along"
    ]
    assert [each.en for each in alone.not_checked[-2:]] == ["normal (no such load case)", "along y (no such load case)"]


@pytest.mark.parametrize(
    ("gap", "note"),
    [
        ({"ground__water_depth": None}, "no_water_depth"),
        ({"ground__layers__1__unit_weight": None}, "no_unit_weight"),
    ],
)
def test_without_the_weights_a_push_cannot_pass(gap, note):
    found = run(pier(**gap))
    push, pull = checks(found)["still", "push"], checks(found)["still", "pull"]
    assert (push.limit, pull.limit) == approx(((TIP + SHAFT) / 3, SHAFT / 6))
    assert (push.verdict, pull.verdict) == ("unchecked", "OK") and push.ratio < 1
    assert "weights_not_counted" in codes(found, "caution") and note in codes(found)
    assert checks(run(pier(**gap, foundation__cases__0__V="90000 kN")))["still", "push"].verdict == "NG"


def test_the_failing_pier():
    failing = FILES / "faults/failing.yaml"
    found = cli("compare", failing, "-s", STABILITY, "--format", "json").json()["results"][0]
    assert [(each["check"], each["verdict"]) for each in found["checks"]] == [
        ("push", "NG"),
        ("pull", "NG"),
        ("sway", "NG"),
    ]
    demands, limits = ([each[side] for each in found["checks"]] for side in ("demand", "limit"))
    assert (demands[:2], limits[0], limits[1] * 3) == (
        approx([4657, 2657], abs=1),
        approx(2224, abs=1),
        approx(1433, abs=1),
    )
    assert demands[2] == approx(0.033, abs=5e-4)
    assert (cli("compare", failing).code, cli("compare", failing, "--strict").code) == (0, 1)


@pytest.mark.parametrize(
    ("change", "caution"),
    [
        ({"foundation__cases__0__V": "0 kN"}, "case_without_loads"),
        ({"foundation__cases__0__V": "-9000 kN"}, "upward_load"),
        ({"foundation__cases__2__condition": "normal"}, "liquefied_but_normal"),
        ({"foundation__cases__2__liquefied": None}, "DE_not_used"),
        ({"ground__layers__0__DE": None}, "nothing_reduced"),
        ({"ground__layers__2__DE": "0.5"}, "tip_in_reduced_layer"),
        ({"ground__layers__0__unit_weight": "8 kN/m3"}, "lighter_than_water"),
        ({"ground__layers__0__unit_weight": "10 kN/m3"}, "light_for_sand"),
        ({"foundation__grid__y": ["-1.2 m", "1.2 m"]}, "close_spacing"),
        ({"pile__effective_weight": "24.5 kN/m"}, "heavier_than_concrete"),
    ],
)
def test_a_likely_slip_gets_its_own_caution(change, caution):
    assert codes(run(PIER), "caution") == set()
    assert codes(run(pier(**change)), "caution") == {caution}


@pytest.mark.parametrize("grid", [{"y": ["0 m", "0.9 m"]}, {"x": ["0 m", "3 m", "3 m"]}])
@pytest.mark.parametrize("standard", [STABILITY, "road-bending"])
def test_piles_that_overlap_get_no_foundation_results(grid, standard):
    found = run(pier(foundation__grid=PIER["foundation"]["grid"] | grid), standard)
    assert "piles_overlap" in codes(found, "not_applicable") and found.verdict == "unchecked"
    assert not found.values.keys() & {"utilisation", "sway", "axial_max"}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"foundation__cases__1": {"name": "idle", "condition": "normal"}}, "`idle` has no loads"),
        ({"foundation__cases__1__H": None}, "`H` is missing"),
        ({"foundation__cases__1__condition": None}, "`condition` is missing"),
        ({"foundation__cases__1__name": "ＳＴＩＬＬ"}, "two load cases are named"),
        ({"foundation__cases__1__direction": "z"}, "not a direction"),
        ({"foundation__cases": []}, "not empty"),
        ({"foundation__loads": {"V": "1 kN", "H": "1 kN", "M": "1 kN*m"}}, "both `loads` and `cases`"),
        ({"foundation__rows": [{"x": "0 m", "piles": 2}]}, "both `rows` and `grid`"),
        ({"foundation__grid": None, "foundation__rows": [{"x": "0 m", "piles": 2}]}, "only along x"),
        ({"ground__layers__0__DE": "1.2"}, "DE: `1.2` is outside 0 to 1"),
        ({"ground__layers__0__DE": "-1/3"}, "outside 0 to 1"),
    ],
)
def test_a_faulty_foundation_is_refused_with_its_cause(change, words):
    with pytest.raises(KijunError, match=words):
        run(pier(**change))


def test_the_shipped_draft_swaps_both_standards():
    draft = EXAMPLES / "what-if/stability-revised.yaml"
    found = run(PIER, draft)
    assert found.standard.is_draft
    assert found.cases[0].values["Ru"] == approx(125 * 30 * AREA + pi * (8 * 50 + 10 * 80))
    assert found.cases[2].values["Pu"] == approx(pi * (8 * 50 / 3 + 10 * 80))
    assert found.cases[1].values["K1"] == approx(run(PIER, "road-bending-kh-new").cases[0].values["K1"])


def test_a_draft_that_changes_the_form_of_capacity_is_told_so():
    _, draft = LIBRARY.beside_settings([LIBRARY.get(STABILITY)], ["capacity=0.8 * (tip + shaft)"])
    found = evaluate(draft, design_of(PIER, standards=[draft]))
    assert found.cases[0].values["Ru"] == approx(0.8 * (TIP + SHAFT))
    assert "capacity_rebuilt" in codes(found, "caution")


def test_the_example_goes_from_a_delivery_to_a_checked_pier():
    ground = cli("compare", EXAMPLES / "liquefaction.yaml", "--format", "json").json()["results"][0]
    pairs = zip(ground["test_depths"], ground["values"]["FL"]["value"], strict=True)
    liquefying = [depth for depth, FL in pairs if FL is not None and FL <= 1]
    design = yaml.safe_load((EXAMPLES / "liquefied-pier.yaml").read_text("utf-8"))
    assert [each["layer"] for each in design["ground"]["overrides"]] == [2, 3]
    assert 1.8 < min(liquefying) < 6.6 < max(liquefying) < 10.4
    found = cli("compare", EXAMPLES / "liquefied-pier.yaml", "-s", STABILITY, "--strict", "--format", "json").json()
    assert [found["results"][0][key] for key in ("status", "verdict", "case")] == ["ok", "OK", "液状化時 直角"]


def test_a_group_that_is_off_centre_across_the_loads_cannot_pass_narrowly():
    """Two lines of three, 1.5 m from a centre that is 0.5 m off: V × 0.5 × 1.5 / (6 × 1.5²)."""
    changes = {"foundation__grid__y": ["-1 m", "2 m"], "foundation__cases__2": None, "ground__layers__0__DE": None}
    wide, narrow = (run(pier(**changes, foundation__cases__0__V=f"{V} kN")) for V in (9000, 14400))
    assert [checks(each)["still", "push"].verdict for each in (wide, narrow)] == ["OK", "unchecked"]
    assert checks(narrow)["still", "push"].ratio < 1
    assert any("0.5 m off" in note.message.en and "800 kN" in note.message.en for note in narrow.notes)


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_init_writes_a_foundation_that_runs(lang):
    assert cli("init", "new.yaml", "-s", STABILITY, "--lang", lang).code == 0
    (found,) = cli("compare", "new.yaml", "-s", STABILITY, "--format", "json").json()["results"]
    assert len(found["checks"]) == 6 and all(each["demand"] is not None for each in found["checks"])
