"""How much longer or shorter a pile must be under another standard, to carry what it carries under the baseline."""

from collections.abc import Sequence

import numpy as np

from kijun.arrays.types import Array, Indices
from kijun.arrays.value import compare
from kijun.base.notes import TOLERANCE
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import values_of
from kijun.standard.standard import Standard
from kijun.studies.variation import vary

STEP = 0.1
_TRIALS_AT_A_TIME = 500_000
# No pile is this long; a typo in a log's last depth must not make millions of trials.
_MOST_STEPS = 3_000


def shortest_tips(standards: Sequence[Standard], batch: Batch, load: Array, min_length: float) -> list[Array]:
    """For each standard, each design's shallowest tip that carries its load; NaN where none in the log does.

    Depths go in steps from the design's own tip, so the baseline always finds that one at the latest.
    """
    tip, head, bottom = (
        np.broadcast_to(column, batch.size)
        for column in (
            batch.columns["tip_depth"],
            batch.columns["head_depth"],
            batch.per_design(batch.strata.log_bottom),
        )
    )
    up = np.maximum(np.floor((tip - head - max(min_length - TOLERANCE, 2 * TOLERANCE)) / STEP), 0).astype(np.intp)
    ends = np.minimum(np.floor((bottom - tip + TOLERANCE) / STEP).astype(np.intp) + 1, _MOST_STEPS - up)
    found = [np.full(batch.size, np.nan) for _ in standards]
    # Most piles need no more than their own length, so deeper tips are tried only for those that do.
    for standard, tips in zip(standards, found, strict=True):
        for first, end in ((-up, np.minimum(ends, 1)), (np.ones_like(up), ends)):
            rows = np.flatnonzero((load > 0) & np.isnan(tips) & (end > first))
            for group in np.array_split(rows, (end - first)[rows].sum() // _TRIALS_AT_A_TIME + 1) if len(rows) else ():
                tips[group] = _shallowest(standard, batch, group, first[group], (end - first)[group], load)
    return found


def _shallowest(standard: Standard, batch: Batch, rows: Indices, first: Indices, counts: Indices, load: Array) -> Array:
    """Among `counts` steps from the step `first`, where 0 is each design's own tip."""
    starts, design = np.cumsum(counts) - counts, np.repeat(rows, counts)
    own = batch.take(design, len(design))
    depths = own.columns["tip_depth"] + (np.arange(len(design)) - np.repeat(starts - first, counts)) * STEP
    values = values_of(standard, vary(own, len(design), {"tip_depth": depths}).batch, standard.question.main)
    return np.fmin.reduceat(np.where(compare(">=", values, load[design]), depths, np.nan), starts)
