from pytest import approx

from worked import gap, value


def test_the_first_with_a_value():
    assert value("first(root_length, water, 7 m)", "m") == 2.5


def test_with_none_it_gives_every_reason():
    assert gap("first(root_length, min_embedment)", "m") == {"missing_root_length", "missing_min_embedment"}


def test_within_an_integral():
    assert value("integral(first(N * z, 1 m), 2 m, 4 m)", "m^2") == approx(10 * (9 - 4) / 2 + 1)
