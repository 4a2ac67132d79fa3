from pytest import approx

from support import codes
from worked import gap, value, worked


def test_over_one_soil():
    found = worked("mean(N, 0 m, 10 m, soil == gravel)")
    assert (found.values["x"], found.notes) == (48, ())


def test_a_gap_within_the_condition_is_left_out_with_a_note():
    found = worked("mean(N, 1.5 m, 10 m, soil == clay)")
    assert (found.values["x"], codes(found)) == (4, {"left_out_of_mean", "thin_mean"})


def test_over_nothing():
    assert gap("mean(N, 0 m, 2 m, soil == sand)") == {"empty_range"}


def test_of_a_rule_over_depth():
    assert value("mean(z**2, 1 m, 4 m)", "m^2") == approx(7)


def test_a_moving_mean():
    assert value("integral(mean(w, z - 1 m, z + 1 m), 6 m, 11 m)", "kPa") == approx(3 * 20 + 2 * 21)
