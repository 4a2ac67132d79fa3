"""R = Ru (1 − exp(−(S/Sy)^m)), by least squares on load."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from kijun.arrays.types import Array

# A curve that never bends has no finite Ru. The search stops at this many times the greatest movement.
_FARTHEST = 1e4


@dataclass(frozen=True)
class Weibull:
    Ru: float
    Sy: float
    m: float

    def load(self, movement: Any) -> Any:
        return -self.Ru * np.expm1(-((movement / self.Sy) ** self.m))

    def movement(self, load: float) -> float:
        return float(self.Sy * (-np.log1p(-load / self.Ru)) ** (1 / self.m))


def fit_weibull(movement: Array, load: Array, m: float | None = None) -> Weibull:
    """Ru is linear given the other two, so it is solved out. A coarse grid finds the solver's start."""
    x, y = movement / movement.max(), load / load.max()

    def shape(logs: Any) -> Any:
        return -np.expm1(-((x / np.exp(logs[0])) ** (m or np.exp(logs[1]))))

    def residuals(logs: Any) -> Any:
        curve = shape(logs)
        return curve * (curve @ y) / (curve @ curve) - y

    reach = np.log(_FARTHEST)
    exponents = [[]] if m else [[each] for each in np.log([0.3, 0.5, 0.8, 1.2, 2, 3])]
    start = min(
        ([u, *v] for u in np.linspace(-5, 5, 15) for v in exponents),
        key=lambda logs: float((residuals(logs) ** 2).sum()),
    )
    limits = ([-reach, -3][: len(start)], [reach, 3][: len(start)])
    best = least_squares(residuals, start, bounds=limits, xtol=1e-13, ftol=1e-14, gtol=1e-14).x
    curve = shape(best)
    Ru = (curve @ y) / (curve @ curve) * load.max()
    return Weibull(float(Ru), float(np.exp(best[0]) * movement.max()), m or float(np.exp(best[1])))
