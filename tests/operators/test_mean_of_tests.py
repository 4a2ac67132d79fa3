from pytest import approx

from support import codes
from worked import TESTED, gap, value, worked


def test_both_ends_count():
    assert value("mean_of_tests(N_spt, 2 m, 6 m)", design=TESTED) == approx(85 / 3)


def test_with_a_condition():
    assert value("mean_of_tests(N_spt * z, 0 m, 12 m, soil == clay)", "m", design=TESTED) == (30 + 18) / 2


def test_a_test_with_no_value_is_left_out():
    found = worked("mean_of_tests(fines, 0 m, 12 m)", design=TESTED)
    assert (found.values["x"], codes(found, "caution")) == (approx((0.2 + 0.05 + 0.2 + 0.8) / 4), {"tests_left_out"})
    assert any("fines" in note.message.en for note in found.notes if note.level == "info")


def test_for_each_layer():
    assert value("mean_of_tests(N_spt, layer_top, layer_bottom)", design=TESTED, per="layer") == [30, 3.5]


def test_with_no_tests():
    assert (
        gap("mean_of_tests(N_spt, 2.1 m, 4 m)", design=TESTED) == gap("mean_of_tests(N_spt, 0 m, 9 m)") == {"no_tests"}
    )
