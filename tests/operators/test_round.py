from pytest import approx

from worked import value


def test_a_half_goes_away_from_zero():
    assert [value(f"round({x})") for x in ("0.5", "2.5", "-2.5", "2.49", "1.005 * 100")] == [1, 3, -3, 2, 101]


def test_its_steps_in_an_integral():
    assert value("integral(round(z / 1 m), 0 m, 2.7 m)", "m") == approx(1 + 2 + 3 * 0.2)
