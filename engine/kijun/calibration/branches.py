"""Telling a pile that fails from one that is being unloaded. Both carry less than they did before."""

from dataclasses import dataclass

import numpy as np

from kijun.arrays.types import Array
from kijun.base.notes import TOLERANCE
from kijun.calibration.curves import Curve


@dataclass(frozen=True)
class Allowances:
    """What a sound pile may do under less than its greatest load.

    A load within the share `held` of the peak is still held. As it comes off, the pile may creep on by `lag` (in m) or
    by the share `creep` of its movement at the peak. By any path, it may end the share `drift` beyond that movement.
    """

    held: float
    lag: float
    creep: float
    drift: float


@dataclass(frozen=True)
class Fall:
    """The pile gave way after step `peak`. `regained` is the step at which it carried as much again, if it did."""

    peak: int
    steps: tuple[int, ...]
    regained: int | None


@dataclass(frozen=True)
class Backbone:
    """The measured curve without its unloading loops: the virgin steps, and those on which the pile gave way."""

    curve: Curve
    falls: tuple[Fall, ...] = ()

    @property
    def steps(self) -> Array:
        kept = self.curve.virgin
        kept[[step for fall in self.falls for step in fall.steps]] = True
        return kept

    @property
    def reach(self) -> float:
        return float(self.curve.movement[self.steps].max())

    @property
    def ultimate(self) -> float | None:
        """The peak load of a pile that never carried it again."""
        return float(self.curve.load.max()) if self.falls and self.falls[-1].regained is None else None

    def is_past_a_peak(self, movement: float) -> bool:
        at = self.curve.movement
        return any(
            at[fall.peak] < movement and (fall.regained is None or movement < at[fall.regained]) for fall in self.falls
        )

    def load_at(self, movement: float) -> float:
        return _first_crossing(self.curve.movement[self.steps], self.curve.load[self.steps], movement)

    def movement_at(self, load: float) -> float:
        return _first_crossing(self.curve.load[self.steps], self.curve.movement[self.steps], load)

    def greatest_load(self, gauge: Array, limit: float) -> float:
        """Until `gauge` first reads `limit`, or else in the whole test. A gauge may have blanks, as NaN."""
        load, reached = self.curve.load, np.flatnonzero(gauge >= limit - TOLERANCE)
        if not reached.size:
            return float(load.max())
        end = reached[0]
        read = np.flatnonzero((self.steps & ~np.isnan(gauge))[:end])
        around = np.append(read[-1:], end)
        earlier = load[: read[-1] + 1].max() if read.size else 0
        return max(float(earlier), _first_crossing(gauge[around], load[around], limit))


def _first_crossing(x: Array, y: Array, at: float) -> float:
    """y where x first reaches `at`, on straight lines from the origin through the points, or else the last y."""
    x, y = np.append(0, x), np.append(0, y)
    if not (reached := np.flatnonzero(x >= at)).size:
        return float(y[-1])
    around = slice(reached[0] - 1, reached[0] + 1)
    return float(np.interp(at, x[around], y[around]))


def backbone_of(curve: Curve, allowed: Allowances) -> Backbone:
    peaks = np.flatnonzero(curve.virgin).tolist()
    stretches = zip(peaks, [*peaks[1:], len(curve.load)], strict=True)
    falls = (_fall(curve, peak, end, allowed) for peak, end in stretches if end > peak + 1)
    return Backbone(curve, tuple(fall for fall in falls if fall))


def _fall(curve: Curve, peak: int, end: int, allowed: Allowances) -> Fall | None:
    """Whether the pile gave way between the steps `peak` and `end`, where the load is under that of the peak."""
    load, movement = curve.load[peak:end], curve.movement[peak:end]
    advance = np.diff(np.maximum.accumulate(movement))
    falling = (np.diff(load) < 0) & (load[1:] < (1 - allowed.held) * load[0])
    rebounds_next = np.append(np.diff(movement)[1:] < 0, False)
    creep = max(allowed.lag, allowed.creep * movement[0])
    lagging = falling & rebounds_next & (advance <= creep)
    onward = (advance > 0) & (load[1:] > 0) & ~lagging
    is_last = end == len(curve.load)
    slips = advance[onward & falling].sum() > creep
    drifts = is_last and advance[onward].sum() > max(allowed.lag, allowed.drift * movement[0])
    if not (slips or drifts):
        return None
    return Fall(peak, tuple((peak + 1 + np.flatnonzero(onward)).tolist()), None if is_last else end)
