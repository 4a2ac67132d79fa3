from pytest import approx

from worked import refusal, value


def test_value():
    assert value("max(0.3 m, diameter, 60 cm)", "m") == 0.7


def test_units_must_agree():
    assert "units differ" in refusal("max(diameter, 1)", "m")


def test_water_pressure():
    assert value("integral(max(z - water, 0 m), 0 m, 10 m)", "m^2") == approx(7.5**2 / 2, rel=1e-12)
