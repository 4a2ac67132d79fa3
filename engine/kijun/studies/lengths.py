"""How much longer or shorter a pile must be under another standard, to carry what it carries under the baseline."""

from collections.abc import Sequence

import numpy as np

from kijun.arrays.types import Array
from kijun.arrays.value import compare
from kijun.base.notes import TOLERANCE
from kijun.evaluation.batch import Batch
from kijun.standard.standard import Standard
from kijun.studies.variation import vary

STEP = 0.1
_TRIALS_AT_A_TIME = 500_000


def shortest_tips(standards: Sequence[Standard], batch: Batch, load: Array, min_length: float) -> list[Array]:
    """For each standard, each design's shallowest tip that carries its load; NaN where none in the log does.

    Depths go in steps from the design's own tip, so the baseline always finds that one at the latest.
    """
    found = [np.full(batch.size, np.nan) for _ in standards]
    rows = np.flatnonzero(load > 0)
    tip, head, bottom = (
        np.broadcast_to(column, batch.size)
        for column in (
            batch.columns["tip_depth"],
            batch.columns["head_depth"],
            batch.per_design(batch.strata.log_bottom),
        )
    )
    up = np.maximum(np.floor((tip - head - max(min_length - TOLERANCE, 2 * TOLERANCE)) / STEP), 0).astype(np.intp)
    # No pile is this long; a typo in a log's last depth must not make millions of trials.
    counts = np.minimum(up + np.floor((bottom - tip + TOLERANCE) / STEP).astype(np.intp) + 1, 3_000)
    for group in np.array_split(rows, counts[rows].sum() // _TRIALS_AT_A_TIME + 1):
        if not len(group):
            continue
        starts = np.cumsum(counts[group]) - counts[group]
        design = np.repeat(group, counts[group])
        depths = tip[design] + (np.arange(len(design)) - np.repeat(starts + up[group], counts[group])) * STEP
        trials = vary(batch.take(design, len(design)), len(design), {"tip_depth": depths})
        for standard, tips in zip(standards, found, strict=True):
            works = compare(">=", trials.outcomes(standard).values[standard.question.main], load[design])
            tips[group] = np.fmin.reduceat(np.where(works, depths, np.nan), starts)
    return found
