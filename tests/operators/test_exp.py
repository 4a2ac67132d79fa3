import math

from pytest import approx

from worked import refusal, value


def test_value():
    assert value("exp(2)") == approx(math.e**2)


def test_a_short_range_of_a_steep_curve():
    assert value("integral(exp(z / 0.1 m), 5 m, 5.1 m)", "m") == approx(0.1 * (math.exp(51) - math.exp(50)), rel=1e-7)


def test_a_unit_is_refused():
    assert "needs a number with no unit" in refusal("exp(diameter)")
