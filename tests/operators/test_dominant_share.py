from pytest import approx

from worked import value


def test_of_layers():
    assert value("dominant_share(soil, 1 m, 5.5 m)") == approx(3 / 4.5)


def test_of_a_word_that_changes_with_depth():
    rule = "side: {per: depth, choices: [dry, wet], cases: [{when: z < water, formula: dry}, {formula: wet}]}"
    assert value("dominant_share(side, 0 m, 10 m)", rules=rule) == approx(0.75)
