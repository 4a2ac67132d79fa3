from pytest import approx

from worked import value


def test_it_ends_with_the_log():
    assert value("run_bottom(soil == gravel, 6 m)", "m") == 12


def test_within_a_layer():
    assert value("run_bottom(z < water, 1 m)", "m") == approx(2.5)
