from pytest import approx

from worked import typeset, value


def test_size():
    assert value("abs(2 m - tip_depth)", "m") == 8


def test_its_kink_in_an_integral():
    assert value("integral(abs(z - 7 m), 5 m, 8 m)", "m^2") == approx(2 + 0.5, rel=1e-12)


def test_typeset():
    assert typeset("abs(x)").count("<mo>|</mo>") == 2
