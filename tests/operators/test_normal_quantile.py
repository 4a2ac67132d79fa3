from pytest import approx
from scipy.stats import norm

from worked import gap, value


def test_against_scipy():
    assert value("normal_quantile(0.9)") == approx(norm.ppf(0.9))


def test_certainty_has_none():
    assert gap("normal_quantile(1)") == {"undefined"}
