"""The cautions of version 1.1.0 on the tip, and its note on uncounted shaft."""

import pytest
from pytest import approx

import kijun
from kijun.evaluation.one_design import evaluate
from support import AXIAL, FILES, LIBRARY, codes, pile_in, result

ON_THE_TIP = {"shallow_embedment", "thin_stratum", "tip_outside_stratum", "stratum_end_not_logged"}
STRONG = {"qu": "100 kPa"}
SOFT, DENSE = (18, "clay", 8, STRONG), (40, "sand", 50)


def pile(layers, top=None, method="inner_excavation", **more):
    return pile_in(layers, method, ground=None if top is None else {"bearing_top": f"{top} m"}, **more)


def uncounted(found):
    return [(note.level, note.message) for note in found.notes if note.code == "layer_not_counted"]


def test_a_tip_on_a_lens():
    found = result("road-current", kijun.load_design(FILES / "faults/lens.yaml"))
    assert found.values["tip"] == approx(5301, abs=0.5)
    assert (found.status, codes(found, "caution")) == ("caution", {"shallow_embedment", "thin_stratum"})


TIPS = {
    "embedded 1 D": (pile([SOFT, DENSE], tip=19), set()),
    "embedded under 1 D": (pile([SOFT, DENSE], tip=18.99), {"shallow_embedment"}),
    "on top of the stratum": (pile([SOFT, DENSE], tip=18), {"shallow_embedment"}),
    "head deep in the stratum": (pile([SOFT, DENSE], tip=25.5, head_depth="25 m"), {"shallow_embedment"}),
    "head in the stratum": (pile([SOFT, DENSE], tip=24, head_depth="20 m"), set()),
    "3 D of stratum below": (pile([SOFT, (23, "sand", 50), (40, "sand", 15)]), set()),
    "under 3 D of stratum below": (pile([SOFT, (22.99, "sand", 50), (40, "sand", 15)]), {"thin_stratum"}),
    "a stratum of two layers": (pile([SOFT, (21, "sand", 50), (40, "clay", 20)]), set()),
    "the log ends first": (pile([SOFT, (22, "sand", 50)]), {"stratum_end_not_logged"}),
    "the log ends 3 D below": (pile([SOFT, (23, "sand", 50)]), set()),
    "a friction pile": (pile([SOFT, (40, "sand", 29)]), {"tip_outside_stratum"}),
    "a given stratum of low N over a layer with none": (
        pile([SOFT, (21, "sand", 29), (40, "clay", None, STRONG)], 18),
        {"thin_stratum"},
    ),
    "no tip resistance": (pile([SOFT, (40, "sand", 0)]), set()),
    "above the given top": (pile([SOFT, DENSE], top=21), {"tip_outside_stratum"}),
    "just under the given top": (pile([SOFT, DENSE], top=19.5), {"shallow_embedment"}),
    "a given stratum of lower N": (pile([SOFT, (40, "sand", 25)], top=18), set()),
    "a thin given stratum": (pile([SOFT, (21, "sand", 25), (40, "sand", 5)], top=18), {"thin_stratum"}),
    "a given top on a thin stratum": (pile([SOFT, (21, "sand", 50), (40, "sand", 15)], top=18), {"thin_stratum"}),
    "through the given stratum": (pile([SOFT, (19, "sand", 50), (40, "sand", 15)], top=18), {"tip_outside_stratum"}),
    "a given top in weak soil": (pile([SOFT, (40, "sand", 5)], top=18), {"tip_outside_stratum"}),
}


@pytest.mark.parametrize("standard", AXIAL)
@pytest.mark.parametrize("case", TIPS)
def test_cautions_on_the_tip(standard, case):
    design, expected = TIPS[case]
    found = result(standard, design)
    assert codes(found) & ON_THE_TIP == expected
    assert codes(found, "caution") & ON_THE_TIP == expected - {"stratum_end_not_logged"}


@pytest.mark.parametrize("standard", ["road-current", "rail-current"])
def test_soil_cement_goes_by_its_column(standard):
    design = pile([SOFT, (23, "sand", 50), (40, "sand", 15)], None, "soil_cement", tip=19.2, column_diameter="1.3 m")
    assert codes(result(standard, design)) & ON_THE_TIP == {"shallow_embedment", "thin_stratum"}


# With the head at 2 m and the tip at 24 m, where each standard stops friction.
@pytest.mark.parametrize(("standard", "end"), list(zip(AXIAL, (24, 22, 23, 23, 23, 24, 24), strict=True)))
@pytest.mark.parametrize(("share", "level"), [(2, "info"), (5, "info"), (5.1, "caution"), (50, "caution")])
def test_uncounted_shaft_is_weighed_against_the_range_of_friction(standard, end, share, level):
    metres = round(share / 100 * (end - 2), 6)
    layers = [(2 + metres / 2, "other", 5), (4 + metres / 2, "clay", 8, STRONG), (4 + metres, "clay", None)]
    found = result(standard, pile([*layers, (22, "clay", 8, STRONG), DENSE], tip=24, head_depth="2 m"))
    ((found_level, message),) = uncounted(found)
    assert found_level == level
    assert "layers 1 (other), 3 (clay)" in message.en and f"{metres:g} m, or {share} % of" in message.en
    assert "第1層" in message.ja and f"{metres:g} m（{share} %）" in message.ja


def test_a_thin_uncounted_layer_leaves_the_status_ok():
    assert result("road-current", pile([(0.5, "other", None), SOFT, DENSE])).status == "ok"


@pytest.mark.parametrize("head", ["18 m", "19 m"])
def test_an_empty_range_of_friction_has_nothing_uncounted(head):
    found = result("road-revised", pile([SOFT, (40, "rock", 50)], None, "driven_closed", tip=22, head_depth=head))
    assert (found.values["shaft"], found.status, uncounted(found)) == (0, "ok", [])


def test_a_shaft_with_no_value_has_no_note_on_what_it_left_out():
    found = result("road-current", pile([(9, "other", 5), DENSE], None, "soil_cement"))
    assert (found.status, uncounted(found)) == ("missing_input", [])


def test_the_limit_capacity_carries_the_cautions_of_its_mean():
    site = {"site": {"borings": 3, "spatial_cov": 0.3}}
    found = result("aij-bayes", pile([SOFT, (21, "sand", 50), (40, "sand", 15)], sections=site))
    assert "thin_stratum" in codes(found, "caution")


def test_a_draft_that_counts_friction_further_down_is_told_of_what_it_leaves_out():
    draft = LIBRARY.from_text(
        "format: 1\nid: deeper\nversion: 1.0.0\nextends: road-revised@1.1.0\nrules:\n  shaft:\n"
        "    formula: U * integral(f_counted, head_depth, tip_depth)\n    source: {basis: assumed, reason: test}",
        "deeper.yaml",
    )
    design = pile([(20, "sand", 10), (23, "rock", None), (35, "gravel", 50)], tip=24)
    assert "layer_below_not_counted" in codes(evaluate(draft, design), "caution")
    assert "layer_below_not_counted" not in codes(result("road-revised", design))


def test_a_tip_that_has_left_a_given_stratum_for_a_layer_with_no_N():
    design = pile([SOFT, (19, "sand", 25), (40, "clay", None, STRONG)], 18, "cast_in_place")
    assert "tip_outside_stratum" in codes(result("road-current", design), "caution")
