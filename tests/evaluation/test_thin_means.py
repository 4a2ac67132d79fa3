"""A mean, or a thickest word, that rests on less than half of its window."""

import pytest

import kijun
from support import FILES, codes, pile_in, result, value_of

ROUTE = 'route: {per: layer, choices: [firm, loose], cases: [{when: "N > 20", formula: firm}, {formula: loose}]}'


@pytest.mark.parametrize("standard", ["road-revised@1.0.0", "road-revised@1.1.0"])
def test_an_N_in_two_per_cent_of_the_window(standard):
    found = result(standard, kijun.load_design(FILES / "faults/thin-mean.yaml"))
    (note,) = (note for note in found.notes if note.code == "thin_mean")
    assert (found.status, note.level, found.values["tip"] > 0) == ("caution", "caution", True)
    assert "layer 3 (sand)" in note.message.en and "第3層" in note.message.ja


@pytest.mark.parametrize(
    ("formula", "rules"), [("mean(N, {})", ""), ("mean(N_spt, {})", ""), ("dominant_share(route, {})", ROUTE)]
)
@pytest.mark.parametrize(
    ("window", "status"),
    [("8 m, 12 m", "ok"), ("8.01 m, 12 m", "caution"), ("-30 m, 20 m", "ok"), ("10 m, 12 m", "missing_input")],
)
def test_half_of_the_window_is_enough(formula, rules, window, status):
    found = value_of(formula.format(window), pile_in([(10, "sand", 30), (40, "sand", None)]), rules=rules)
    assert (found.status, "thin_mean" in codes(found)) == (status, status == "caution")


def test_a_survey_judged_from_a_sliver():
    design = pile_in([(0.5, "sand", 30), (40, "sand", None)], bending_stiffness="1e6 kN*m^2")
    assert "thin_mean" in codes(result("kh-old", design), "caution")
