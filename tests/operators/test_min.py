from pytest import approx

from worked import gap, value


def test_value():
    assert value("min(3 m, diameter, 80 cm)", "m") == 0.7


def test_a_gap_passes():
    assert gap("min(at(N, 4 m), 5)") == {"missing_N"}


def test_it_cuts_off_a_narrow_peak():
    # The parabola 1 - 100 (z - 7)² is above 0.99 for only 2 cm.
    whole, peak = 3 - 100 * (8 + 1) / 3, 2 / 3 * 0.02 * 0.01
    assert value("integral(min(1 - 100 * (z / 1 m - 7)**2, 0.99), 5 m, 8 m)", "m") == approx(whole - peak, abs=1e-9)
