import math

from pytest import approx

from worked import gap, value


def test_value():
    assert value("ln(10)") == approx(math.log(10))


def test_zero_fails():
    assert gap("ln(head_depth / 1 m)") == {"undefined"}


def test_an_integral_from_its_pole():
    assert value("integral(ln(z / 1 m), 0 m, 10 m)", "m") == approx(10 * math.log(10) - 10, rel=1e-7)
