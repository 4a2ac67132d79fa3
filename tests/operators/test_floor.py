from pytest import approx

from worked import refusal, value


def test_values():
    assert [value(f"floor({x})") for x in ("2.7", "-2.2", "0.3 / 0.1")] == [2, -3, 3]


def test_its_steps_in_an_integral():
    assert value("integral(floor(z / 0.25 m), 0 m, 10 m)", "m") == approx(0.25 * sum(range(40)), rel=1e-12)


def test_a_unit_is_refused():
    assert "Divide it by its unit" in refusal("floor(diameter)", "m")
