from pytest import approx

from support import codes
from worked import value, worked

STRESS = 'stress: {per: depth, unit: kPa, formula: "integral(w, 0 m, z)"}'


def test_a_boundary_belongs_to_the_lower_layer():
    assert value("at(N * z, 2 m)", "m") == 20


def test_the_middle_of_each_layer():
    found = value("at(stress, (layer_top + layer_bottom) / 2)", "kPa", STRESS, per="layer")
    assert found == approx([16, 32 + 9, 50 + 17, 84 + 40, 164 + 31.5])


def test_a_moving_depth():
    assert value("integral(at(w, z + 0.5 m), 0 m, 3 m)", "kPa") == approx(1.5 * 16 + 18 + 0.5 * 17)


def test_below_the_log():
    found = worked("at(stress, 14 m)", "kPa", STRESS)
    assert (found.values["x"], codes(found, "caution")) == (approx(164 + 5 * 21), {"below_log"})
