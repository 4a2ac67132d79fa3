import math

from pytest import approx

from worked import TESTED, gap, value


def test_at_the_end_of_the_range():
    assert value("highest(integral(w, 0 m, z), 0 m, 4 m)", "kPa") == approx(32 + 18 + 17)


def test_a_peak_within_a_layer():
    assert value("highest(z * exp(-z / 7 m), 0 m, 12 m)", "m") == approx(7 / math.e, rel=1e-9)


def test_the_greatest_so_far():
    assert value("highest(w, 0 m, layer_bottom)", "kN/m3", per="layer") == [16, 18, 18, 20, 21]


def test_a_pole_has_no_peak():
    assert gap("highest(sqrt(1 m / z), 0 m, 1 m)") == {"unsettled"}


def test_of_the_spt_profile():
    assert value("highest(N_spt, 0 m, 3.3 m)", design=TESTED) == 60
