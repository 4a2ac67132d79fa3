from pytest import approx

from worked import typeset, value


def test_value():
    assert value("log10(1000)") == approx(3)


def test_typeset():
    assert "<msub><mi>log</mi><mn>10</mn></msub>" in typeset("log10(x)")
