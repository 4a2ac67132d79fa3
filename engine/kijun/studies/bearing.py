"""The bearing stratum, as the studies that place a tip in one understand it."""

import math
from dataclasses import dataclass

import numpy as np

from kijun.arrays.types import Array
from kijun.arrays.value import compare
from kijun.base.notes import TOLERANCE
from kijun.base.text import Text, exact
from kijun.design.design import Design
from kijun.design.ground import Ground
from kijun.evaluation.batch import Batch
from kijun.evaluation.uses import evaluator_for
from kijun.standard.standard import Standard

# In m, for the sample pile that `init` writes: its length into a stratum, the stratum below it, and its least length.
_INTO, _BELOW, _SHORTEST = 1.0, 3.0, 5.0


def bearing_runs(
    batch: Batch, ground_rules: Standard, head_depth: float, given_top: float | None = None
) -> tuple[Array, Array]:
    """For each layer of each ground, the top and bottom of the unbroken run of bearing layers that it is part of.

    Only what lies below the head counts. A layer that does not bear has NaN. With a `given_top`, the layer that holds
    it bears whatever its N, and nothing above it counts.
    """
    cuts = batch.strata.layers
    with np.errstate(all="ignore"):
        bears = np.broadcast_to(evaluator_for(ground_rules, batch).named("is_bearing").holds, cuts.tops.shape)
    if given_top is not None:
        bears = bears | (compare("<=", cuts.tops, given_top) & compare(">", cuts.bottoms, given_top))
    tops = np.maximum(np.maximum.accumulate(np.where(bears, 0, cuts.bottoms), axis=1), max(head_depth, given_top or 0))
    breaks = np.where(bears, cuts.bottoms[:, -1:], np.minimum(cuts.tops, cuts.bottoms))
    bottoms = np.minimum.accumulate(breaks[:, ::-1], axis=1)[:, ::-1]
    return np.where(bears, tops, np.nan), np.where(bears, bottoms, np.nan)


def first_tip(ground: Ground, ground_rules: Standard) -> float | None:
    """A tip to start from, for a pile of 1 m: in the first stratum that raises no caution, or else the thickest."""
    batch = Batch.of(Design("", {}, ground, ground_rules.vocabulary.common))
    runs = sorted(
        {
            run
            for run in zip(*(edge[0].tolist() for edge in bearing_runs(batch, ground_rules, 0.0)), strict=True)
            if run[0] < run[1]
        }
    )
    for top, bottom in runs:
        tip = math.ceil(round(10 * max(top + _INTO, _SHORTEST), 6)) / 10
        if tip + _BELOW <= bottom + TOLERANCE:
            return tip
    top, bottom = max(runs, key=lambda run: run[1] - run[0], default=(0, 0))
    return round(top + min(_INTO, (bottom - top) / 2), 3) if runs else None


@dataclass(frozen=True)
class Seat:
    """What is asked of a tip: `embedment` in effective diameters, and the `stratum`'s thickness. None asks nothing."""

    ground_rules: Standard
    embedment: float | None = None
    stratum: float | None = None

    @property
    def is_asked(self) -> bool:
        return self.embedment is not None or self.stratum is not None

    @property
    def words(self) -> Text:
        embedment, stratum = exact(self.embedment or 0), exact(self.stratum or 0)
        deep = Text(f"at least {embedment} D into", f"{embedment} D 以上根入れ")
        thick = Text(f" at least {stratum} m thick", f"厚さ {stratum} m 以上の")
        how = Text("in", "到達") if self.embedment is None else deep
        which = Text("", "") if self.stratum is None else thick
        return Text(f"{how.en} a bearing stratum{which.en}", f"{which.ja}支持層に{how.ja}")

    def holds(self, tips: Batch) -> Array:
        """A mask over one pile on one ground, with its tip at many depths."""
        holds = np.ones(tips.size, bool)
        if not self.is_asked:
            return holds
        depths, head = tips.columns["tip_depth"], float(tips.columns["head_depth"])
        runs = bearing_runs(
            tips, self.ground_rules, head, float(tips.columns["bearing_top"]) if "bearing_top" in tips.columns else None
        )
        layer = np.searchsorted(tips.strata.layers.tops[0], depths + TOLERANCE, side="right") - 1
        top, bottom = (edge[0, layer] for edge in runs)
        holds &= compare(">=", depths, top)
        if self.embedment is not None:
            diameter = evaluator_for(self.ground_rules, tips).named("D")
            holds &= ~diameter.absent & compare(">=", depths - top, self.embedment * diameter.data)
        if self.stratum is not None:
            holds &= compare(">=", bottom - top, self.stratum)
        return holds
