"""Coefficients from pairs of numbers, with bootstrap intervals."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.stats import f as f_distribution

from kijun.arrays.types import Array
from kijun.base.errors import error
from kijun.base.text import Text

RESAMPLES = 1_000
CONFIDENCE = 0.95


@dataclass(frozen=True)
class Estimate:
    value: float
    low: float
    high: float


def bootstrap(statistic: Callable[[Array], tuple[float, ...]], count: int, seed: int) -> list[Estimate]:
    """`statistic` takes the indices of a sample. Percentile intervals, over the resamples for which it is defined."""
    random = np.random.default_rng(seed)
    with np.errstate(all="ignore"):
        draws = np.array([statistic(random.integers(count, size=count)) for _ in range(RESAMPLES)])
    low, high = np.quantile(draws[np.isfinite(draws).all(axis=1)], [(1 - CONFIDENCE) / 2, (1 + CONFIDENCE) / 2], axis=0)
    return [
        Estimate(float(v), float(a), float(b)) for v, a, b in zip(statistic(np.arange(count)), low, high, strict=True)
    ]


def require(x: Array, points: int, name: str) -> None:
    if len(x) < points:
        raise error(
            Text(
                f"too few points: {len(x)}, where {points} are needed",
                f"点が {len(x)} 個しかありません（{points} 個以上必要）",
            ),
            _MORE,
        )
    if len(np.unique(x)) < 2:
        raise error(Text(f"every point has one value of {name}", f"{name} の値が 1 種類しかありません"), _MORE)


_MORE = Text(
    "Add tests over a wider range, or remove these rows.", "より広い範囲の試験を加えるか、これらの行を除いてください。"
)


def line_and_plateau(x: Array, y: Array) -> tuple[float, float, bool]:
    """The slope, the plateau, and whether they meet between the two points that the split separates.

    Of the splits that do, the one with the least squared log error; with none, the nearest. Each side needs two
    values of x.
    """
    order = np.argsort(x, kind="stable")
    x, y = x[order], y[order]
    left = (np.flatnonzero(np.diff(x) > 0) + 1)[1:-1]
    if not len(left):
        return np.nan, np.nan, False
    right = len(x) - left
    slope, plateau = np.cumsum(y / x)[left - 1] / left, (y.sum() - np.cumsum(y)[left - 1]) / right
    meeting = plateau / slope
    miss = np.maximum(np.maximum(x[left - 1] - meeting, meeting - x[left]), 0)
    meets = np.flatnonzero(miss <= 1e-9 * meeting)
    best = (
        min(meets, key=lambda k: _log_error(y, np.minimum(slope[k] * x, plateau[k]))) if len(meets) else np.argmin(miss)
    )
    return float(slope[best]), float(plateau[best]), bool(len(meets))


def _log_error(y: Array, fitted: Array | float) -> float:
    return float((np.log(y / fitted) ** 2).sum())


def fit_line_and_plateau(x: Array, y: Array, name: str, seed: int) -> tuple[list[Estimate], bool]:
    """The slope, plateau and boundary. Data span both regions if the bend fits better than a line or a level alone (F
    test).
    """
    require(x, 4, name)
    slope, plateau, meets = line_and_plateau(x, y)
    simpler = min(_log_error(y, np.mean(y / x) * x), _log_error(y, float(y.mean())))
    bent = _log_error(y, np.minimum(slope * x, plateau))
    if not simpler - bent > max(f_distribution.ppf(CONFIDENCE, 1, len(x) - 2) * bent / (len(x) - 2), 1e-12):
        raise error(
            Text(
                "the data do not span both the rising line and the plateau",
                "データが増加域と頭打ち域の両方にまたがっていません",
            ),
            _MORE,
        )

    def statistic(rows: Array) -> tuple[float, ...]:
        slope, plateau, _ = line_and_plateau(x[rows], y[rows])
        return slope, plateau, plateau / slope

    return bootstrap(statistic, len(x), seed), meets


def fit_through_origin(x: Array, y: Array, seed: int) -> Estimate:
    return bootstrap(lambda rows: (x[rows] @ y[rows] / (x[rows] @ x[rows]),), len(x), seed)[0]


def fit_ratio_of_sums(above: Array, below: Array, seed: int) -> Estimate:
    """For an estimate pooled over tests, each with its own sums. Whole tests are resampled, since their points hang
    together.
    """
    return bootstrap(lambda rows: (above[rows].sum() / below[rows].sum(),), len(above), seed)[0]


def fit_exponent(x: Array, y: Array, site: Array, seed: int) -> Estimate:
    """y ∝ x^n within each site, by least squares in logs."""
    u, v = np.log(x), np.log(y)

    def statistic(rows: Array) -> tuple[float, ...]:
        sizes = np.maximum(np.bincount(site[rows]), 1)
        centred = u[rows] - (np.bincount(site[rows], u[rows]) / sizes)[site[rows]]
        spread = centred @ centred
        return (float(centred @ v[rows] / spread) if spread > 1e-12 else np.nan,)

    if np.isnan(statistic(np.arange(len(x)))[0]):
        raise error(Text("no site has two plate widths", "載荷幅が 2 種類以上ある地点がありません"), _MORE)
    return bootstrap(statistic, len(x), seed)[0]
