import math

from pytest import approx

from support import codes
from worked import gap, refusal, value, worked


def test_of_an_angle():
    assert value("tan(45 deg + at(phi, 2.5 m) / 2)**2") == approx(3)


def test_a_bare_number_is_refused():
    assert "needs an angle" in refusal("tan(45 + 30 / 2)")


def test_a_right_angle_has_none():
    assert gap("tan(90 deg)") == {"undefined"}


def test_format_1_takes_radians_and_doubts_degrees():
    fair, doubted = (worked(formula, format=1) for formula in ("tan(pi / 4)", "tan(45 + 30 / 2)"))
    assert (fair.values["x"], fair.status) == (approx(1), "ok")
    assert (doubted.values["x"], codes(doubted, "caution")) == (approx(math.tan(60)), {"two_readings"})
