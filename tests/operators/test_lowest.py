import math

from pytest import approx

from worked import TESTED, gap, value


def test_a_layer_that_only_touches_the_range_does_not_count():
    assert [value(f"lowest(N, 5 m, {end})") for end in ("9 m", "9.01 m")] == [50, 40]


def test_a_gap_is_passed_on_unless_the_condition_leaves_it_out():
    assert gap("lowest(N, 2 m, 9 m)") == {"missing_N"}
    assert value("lowest(N, 2 m, 9 m, soil != clay)") == 10


def test_no_value_over_nothing():
    assert gap("lowest(N, 6 m, 6 m)") == gap("lowest(N, 6 m, 9 m, soil == rock)") == {"empty_range"}


def test_a_trough_within_a_layer():
    assert value("lowest(z / 1 m + 40 m / z, 1 m, 10 m)") == approx(2 * math.sqrt(40), rel=1e-9)


def test_among_tests():
    rule = "y: {per: test, formula: N_spt / fines}"
    assert value("lowest(y, 0 m, 6 m)", rules=rule, design=TESTED) == approx(5 / 0.8)
    assert value("lowest(y, 0 m, 12 m, soil == sand)", rules=rule, design=TESTED) == approx(50)
    assert gap("lowest(y, 0 m, 12 m)", rules=rule, design=TESTED) == {"missing_fines"}
