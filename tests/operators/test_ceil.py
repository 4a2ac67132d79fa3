import math

from pytest import approx

from worked import value


def test_values():
    assert [value(f"ceil({x})") for x in ("2.2", "-2.7", "(0.1 + 0.2) * 10")] == [3, -2, 3]


def test_the_steps_of_a_curve():
    steps = sum(n * (math.sqrt(n) - math.sqrt(n - 1)) for n in range(1, 26))
    assert value("integral(ceil((z / 1 m)**2), 0 m, 5 m)", "m") == approx(steps, rel=1e-10)
