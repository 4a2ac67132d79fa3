import math

from pytest import approx

from worked import refusal, worked


def test_an_angle_is_held_in_radians():
    found = worked("atan(1)", "deg")
    assert (found.values["x"], found.unit("x")) == (approx(math.radians(45)), "rad")


def test_it_is_no_plain_number():
    assert "gives deg" in refusal("atan(1)")
