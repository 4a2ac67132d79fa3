import math

from pytest import approx

from worked import gap, typeset, value


def test_the_root_of_the_unit_too():
    assert value("sqrt(4 m)", "m^(1/2)") == 2


def test_a_negative_number_fails():
    assert gap("sqrt(1 - tip_depth / 1 m)") == {"undefined"}


def test_a_vertical_tangent_at_the_surface():
    assert value("integral(sqrt(z), 0 m, 10 m)", "m^(3/2)") == approx(2 / 3 * 10**1.5, rel=1e-9)


def test_it_fails_only_inside_the_range():
    assert value("integral(sqrt(36 m^2 - z**2), 0 m, 6 m)", "m^2") == approx(math.pi * 9, rel=1e-8)
    assert gap("integral(sqrt(36 m^2 - z**2), 0 m, 6.001 m)", "m^2") == {"undefined"}


def test_typeset():
    assert "<msqrt>" in typeset("sqrt(x)")
