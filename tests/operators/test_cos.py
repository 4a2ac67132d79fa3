import math

from pytest import approx

from worked import refusal, value


def test_of_degrees_and_radians():
    assert value("cos(60°)") == approx(0.5)
    assert value("cos(1 rad)") == approx(math.cos(1))


def test_half_a_turn_over_depth():
    assert value("integral(cos(18 deg/m * z), 0 m, 10 m)", "m") == approx(0, abs=1e-9)


def test_a_bare_number_is_refused():
    assert "needs an angle" in refusal("cos(30)")


def test_format_1_does_not_have_it():
    assert "format: 2" in refusal("cos(1)", format=1)
