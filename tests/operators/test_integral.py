import math

from pytest import approx

from worked import gap, refusal, typeset, value


def test_a_condition_on_the_layers():
    assert value("integral(N, 0 m, 10 m, soil != clay)", "m") == 10 + 200 + 40


def test_a_condition_on_the_depth():
    assert value("integral(w * z, 0 m, 3 m, z > water)", "kN/m") == approx(18 * (9 - 6.25) / 2)


def test_a_gap_counts_only_inside_the_range_and_the_condition():
    assert value("integral(N * z, 0 m, 3 m)", "m^2") == approx(4 * 2 + 10 * 2.5)
    assert gap("integral(N * z, 0 m, 3.01 m)", "m^2") == {"missing_N"}
    assert gap("integral(w, 0 m, 10 m, N > 5)", "kPa") == {"missing_N"}


def test_up_to_the_tip():
    # The weight below each depth, summed, is the first moment of the weight.
    moment = 16 * 2 + 18 * 2.5 + 17 * 8 + 20 * 28 + 21 * 9.5
    assert value("integral(integral(w, z, tip_depth), 0 m, tip_depth)", "kN/m") == approx(moment, rel=1e-12)


def test_a_pole_gives_no_number():
    assert gap("integral(1 / (z - 7 m), 6 m, 9 m)") == {"unsettled"}
    assert value("integral(1 / (z - 7 m), 8 m, 9 m)") == approx(math.log(2), rel=1e-9)


def test_format_1_has_no_condition():
    assert "format: 2" in refusal("integral(N, 0 m, 1 m, soil == sand)", "m", format=1)


def test_typeset():
    assert all(sign in typeset("integral(f, a, b, soil == sand)") for sign in ("∫", "dz", "sand"))
