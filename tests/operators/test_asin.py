import math

from pytest import approx

from worked import gap, refusal, worked


def test_an_angle_is_held_in_radians():
    found = worked("asin(0.5)", "deg")
    assert (found.values["x"], found.unit("x")) == (approx(math.radians(30)), "rad")


def test_it_is_no_plain_number():
    assert "gives deg" in refusal("asin(0.5)")


def test_past_one_it_fails():
    assert gap("asin(1.01)", "deg") == {"undefined"}
