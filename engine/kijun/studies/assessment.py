"""One part of a population under a baseline and its revisions. It may run in another process."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple

import numpy as np

from kijun.arrays.grid import Grid
from kijun.arrays.types import Array
from kijun.arrays.value import Value
from kijun.base.notes import STATUSES
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import Outcomes, evaluate_batch
from kijun.evaluation.one_design import draft_notes
from kijun.standard.standard import Standard
from kijun.studies.lengths import shortest_tips
from kijun.studies.population import Part, Sample
from kijun.studies.selection import DRAFT_SIGN
from kijun.studies.stream import Chunk, Coded

Masks = dict[tuple[str, str], Array]


class Assessed(NamedTuple):
    """`chunks` has each revision's rows and cautions. `notes` has each standard's, the baseline's first."""

    sample: Sample
    chunks: list[tuple[Chunk, Counter[str]]]
    notes: list[Masks]


@dataclass(frozen=True)
class Assessment(Generic[Part]):
    """The baseline is first in `standards` and `names`, and in `columns`, which name the main value before and after.

    With no `min_length`, lengths are not sought.
    """

    draw: Callable[[Part], tuple[Batch | None, Sample]]
    standards: Sequence[Standard]
    names: Sequence[str]
    words: list[str]
    columns: tuple[str, str]
    min_length: float | None

    def __call__(self, part: Part) -> Assessed:
        batch, sample = self.draw(part)
        if batch is None:
            return Assessed(sample, [], [])
        standards, main = self.standards, self.standards[0].question.main
        base, *others = (evaluate_batch(standard, batch) for standard in standards)
        base_name, *names = (Coded.of(name.rstrip(DRAFT_SIGN), batch.size) for name in self.names)
        before = base.values[main]
        tips = (
            [np.full(batch.size, np.nan)] * len(standards)
            if self.min_length is None
            else shortest_tips(standards, batch, before, self.min_length)
        )
        shared: Chunk = {
            f"{name} [m]": np.broadcast_to(batch.columns[name], batch.size) for name in ("diameter", "tip_depth")
        }
        shared |= {
            "source": sample.source,
            "method": Coded(batch.columns["method"], self.words),
            "tip_soil": Coded(_tip_soil(batch), self.words),
        }
        shared |= {"baseline": base_name, self.columns[0]: before}
        shared |= {"baseline_status": Coded(base.status, list(STATUSES)), "baseline_notes": Coded(*base.note_codes())}
        chunks = []
        for name, outcomes, tip in zip(names, others, tips[1:], strict=True):
            after = outcomes.values[main]
            chunk: Chunk = {"standard": name, self.columns[1]: after}
            chunk |= {"status": Coded(outcomes.status, list(STATUSES)), "notes": Coded(*outcomes.note_codes())}
            chunk |= {
                "ratio": after / np.where(before > 0, before, np.nan),
                "length_change [m]": np.round(tip - tips[0], 6),
            }
            sides, both = (base, outcomes), ~np.isnan(before + after)
            chunks.append((shared | chunk, _cautions(sides, both)))
        notes = [_telling(*each) for each in zip(standards, (base, *others), strict=True)]
        return Assessed(sample, chunks, notes)


def _telling(standard: Standard, outcomes: Outcomes) -> Masks:
    """The cautions on the values that are given, and the reasons for those that are not. A draft's own are apart."""
    given = ~np.isnan(outcomes.values[standard.question.main])
    drafts = {note.code for note in draft_notes(standard)}
    return {
        (level, code): mask & given if level == "caution" else mask
        for (level, code), mask in outcomes.notes.items()
        if level != "info" and code not in drafts
    }


def _cautions(sides: Sequence[Outcomes], among: Array) -> Counter[str]:
    """How many of these designs have each caution, on either side."""
    masks: dict[str, Array] = {}
    for (level, code), mask in (item for side in sides for item in side.notes.items()):
        if level == "caution":
            masks[code] = masks.get(code, False) | mask
    return Counter({code: int((mask & among).sum()) for code, mask in masks.items()})


def _tip_soil(batch: Batch) -> Array:
    grid = Grid(batch.strata.layers, batch.ground)
    soil: Array = grid.cuts.columns["soil"].take(grid.locate(Value(batch.columns["tip_depth"])).index)
    return soil
