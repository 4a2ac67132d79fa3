"""A standard run once for each load case, and the case that governs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import cast

import numpy as np

from kijun.arrays.types import FALSE, NOTHING, Array, Mask
from kijun.arrays.value import Marks, add, any_of, both, either, flag, mark
from kijun.base.text import Text
from kijun.evaluation.batch import Batch
from kijun.evaluation.checks import Checked
from kijun.evaluation.frame import Frame, Memo
from kijun.evaluation.judging import Judged, judge
from kijun.evaluation.uses import evaluator_for
from kijun.standard.standard import Standard

NONE_TAKEN = mark(
    "not_applicable",
    "no_case_to_check",
    Text(
        "None of the load cases is of a kind that this standard checks.",
        "この基準が照査の対象とする荷重ケースがありません。",
    ),
)
# Ratios are ranked within each of three tiers, this far apart.
_TIER = 1e6


@dataclass(frozen=True)
class InCase:
    frame: Frame
    judged: Judged

    @property
    def checks(self) -> list[Checked]:
        return [each for name, each in self.judged.checks.items() if name in self.frame.standard.checks_by_case]

    @property
    def taken(self) -> Mask:
        """A case for which no check is called for is none of the standard's business."""
        return any_of(each.called_for for each in self.checks)

    @property
    def gravity(self) -> Array:
        """A failure comes first. Next is a check that cannot be made, which may be hiding one."""
        fails = any_of(each.fails for each in self.checks)
        not_made = any_of(both(each.called_for, ~each.made) for each in self.checks)
        ratio = np.clip(reduce(np.maximum, (each.ratio for each in self.checks)), 0, _TIER - 1)
        return np.where(self.taken, np.where(fails, 2, not_made) * _TIER + ratio, -1)


def goes_by_case(standard: Standard, batch: Batch) -> bool:
    return bool(batch.design.cases and not batch.case and standard.checks_by_case)


def in_each_case(
    standard: Standard, batch: Batch, traced: bool, pins: Mapping[str, Array] = {}, shared: Memo | None = None
) -> list[InCase]:
    found: list[InCase] = []
    for index in range(len(batch.design.cases)):
        frame = evaluator_for(standard, batch.in_case(index), traced, pins)
        if shared is not None:
            frame.shared = cast(Memo, shared.setdefault(("case", index), {}))
        for earlier in found:
            _share_runs(earlier.frame, frame)
        found.append(InCase(frame, judge(frame)))
    return found


def _share_runs(earlier: Frame, frame: Frame) -> None:
    """Another standard need not be run again where the two cases agree in all that it is given."""
    for use in frame.standard.uses.values():
        sides = ((earlier.columns.get(key), frame.columns.get(key)) for key in frame.standard.case_inputs_of(use))
        if use in earlier.cache and all(np.array_equal(one, other) for one, other in sides):  # type: ignore[arg-type]
            frame.cache[use] = earlier.cache[use]


def governing(cases: Sequence[InCase]) -> Array:
    """The index of each design's gravest case, and the first of equals."""
    found: Array = np.argmax(np.broadcast_arrays(*(np.round(each.gravity, 9) for each in cases)), axis=0)
    return found


def together(cases: Sequence[InCase]) -> Judged:
    """The values of the governing case, with the notes and the checks of all that are taken."""
    standard, index = cases[0].frame.standard, governing(cases)
    some = any_of(each.taken for each in cases)
    values: dict[str, tuple[Array, Mask]] = {}
    for name in standard.single_outputs:
        pairs = [each.judged.values.get(name, (NOTHING["number"], FALSE)) for each in cases]
        data, given = (
            np.select([index == n for n in range(len(cases))], side, False) for side in zip(*pairs, strict=True)
        )
        values[name] = (data[()], both(given[()], some))
    checks = {
        f"{name} {number}": check.only(each.taken)
        for number, each in enumerate(cases)
        for name, check in each.judged.checks.items()
    }
    return replace(cases[0].judged, values=values, marks=_marks(cases, some), checks=checks)


def codes_for_every_case(standard: Standard) -> set[str]:
    """Those of the notes that are given only where every case has them."""
    return {limit.note.code for limit in standard.limits.values() if limit.in_every_case}


def _marks(cases: Sequence[InCase], some: Mask) -> Marks:
    marks = Marks()
    for each in cases:
        add(marks, each.judged.marks, each.taken)
    for code in codes_for_every_case(cases[0].frame.standard):
        in_one = (any_of(mask for note, mask in each.judged.marks.items() if note.code == code) for each in cases)
        in_all = reduce(both, (either(holds, ~each.taken) for holds, each in zip(in_one, cases, strict=True)))
        for note in [note for note in marks if note.code == code]:
            flag(marks, note, both(marks.pop(note), in_all))
    flag(marks, NONE_TAKEN, ~some)
    return marks
