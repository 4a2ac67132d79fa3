"""One design under one standard."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from kijun.base.notes import Note, Status, status_of
from kijun.base.text import Lang, Text, join
from kijun.base.units import dimension_name
from kijun.design.design import Design
from kijun.evaluation.analyses import Analysed
from kijun.evaluation.batch import Batch
from kijun.evaluation.depth import Window
from kijun.evaluation.evaluator import Evaluator
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.value import CAPPED, USED, Mark, Marks, Value
from kijun.evaluation.verdict import Verdict, judge
from kijun.evaluation.wording import notes_of, pick
from kijun.language.doubts import file_cautions
from kijun.language.standard import Standard


@dataclass(frozen=True)
class Result:
    """`values` are in kN and m; a missing one is left out. A value per layer is a list, with None for a gap."""

    standard: Standard
    status: Status
    values: dict[str, Any]
    notes: tuple[Note, ...]
    evaluator: Evaluator = field(repr=False, compare=False)
    marks: tuple[Mark, ...] = field(repr=False, compare=False)

    @property
    def design(self) -> Design:
        return self.evaluator.batch.design

    def _by_code(self, level: str) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for each in self.marks:
            if each.level == level:
                found.setdefault(each.code, []).extend([each.layer] if each.layer >= 0 else [])
        return {code: sorted(set(layers)) for code, layers in found.items()}

    @cached_property
    def used(self) -> dict[str, list[int]]:
        """Each input, constant, cell, rule, `rule#case` and `limit:name` that the result depends on, and in which
        layers.
        """
        return self._by_code(USED)

    @cached_property
    def caps(self) -> dict[str, list[int]]:
        """The rules whose cap governed, and in which layers."""
        rules = self.standard.rules
        return {name: layers if rules[name].per_layer else [] for name, layers in self._by_code(CAPPED).items()}

    @property
    def details(self) -> dict[str, list[float]]:
        """For a foundation: `x`, `piles` and `axial` by row, and `moment` by `depth`."""
        runs = (self.evaluator.cache.get(entry) for entry in self.standard.entries.values())
        return {name: series for run in runs if isinstance(run, Analysed) for name, series in run.details.items()}

    def unit(self, name: str) -> str:
        return dimension_name(self.standard.rules[name].unit.dimension)

    def to_dict(self, lang: Lang) -> dict[str, Any]:
        standard = self.standard
        return {
            "standard": standard.id,
            "version": standard.header.version,
            "digest": standard.digest,
            "status": self.status,
            "values": {name: {"value": value, "unit": self.unit(name)} for name, value in self.values.items()},
            "notes": [note.to_dict(lang) for note in self.notes],
            "question": standard.question.name,
            "draft": standard.is_draft,
            "caps": [{"rule": rule, "layers": [layer + 1 for layer in layers]} for rule, layers in self.caps.items()],
        } | ({"details": self.details} if self.details else {})


def evaluate(standard: Standard, design: Design, batch: Batch | None = None) -> Result:
    evaluator = evaluator_for(standard, batch or Batch.of(design), traced=True)
    return result_of(evaluator, judge(evaluator))


def result_of(evaluator: Evaluator, verdict: Verdict) -> Result:
    standard, marks = evaluator.standard, dict(verdict.marks)
    values: dict[str, Any] = {}
    for name in standard.outputs if verdict.in_scope.all() else ():
        value = (
            pick(Value(verdict.values[name][0])) if name in verdict.values and verdict.values[name][1].all() else None
        )
        if standard.rules[name].per_layer:
            value = _per_layer(evaluator, name, marks)
        if value is not None:
            values[name] = value
    notes = (*notes_of(evaluator, marks), *draft_notes(standard))
    return Result(standard, status_of(notes), values, notes, evaluator, tuple(marks))


def _per_layer(evaluator: Evaluator, name: str, marks: Marks) -> list[float | None] | None:
    """A list takes no part in the status, which must be the same in a batch. The standard's limits speak for it."""
    with np.errstate(all="ignore"):
        value = evaluator.named(name)
    values = [pick(value, layer) for layer in range(len(evaluator.batch.design.ground.layers))]
    if all(each is None for each in values):
        return None
    whole = Window(evaluator.grid(), Value(np.float64(0)), Value(evaluator.columns["log_bottom"]), np.inf, True)
    marks |= whole.marks_within(
        value, {each: mask for each, mask in value.marks.items() if each.level in (USED, CAPPED)}
    )
    return values


def draft_notes(standard: Standard) -> list[Note]:
    return list(dict.fromkeys([*file_cautions(standard), *_edit_notes(standard)]))


def _edit_notes(standard: Standard) -> list[Note]:
    notes = [note for use in standard.uses.values() for note in _edit_notes(use.standard)]
    if standard.edits:
        more = len(standard.edits) - 6
        listed = join([*(edit.summary() for edit in standard.edits[:6]), f"… +{more}" if more > 0 else ""], "; ")
        origin = standard.baseline.reference if standard.baseline else ""
        heading = (
            Text(f"Draft edit of {origin}: ", f"{origin} に対する試案の変更: ")
            if origin
            else Text("Draft edit: ", "試案の変更: ")
        )
        notes.append(Note("info", "draft_edit", heading + listed))
    if drastic := [edit.summary() for edit in standard.edits if edit.is_drastic]:
        heading = Text("Check the sign and the unit of: ", "符号と単位を確認してください: ")
        notes.append(Note("caution", "implausible_edit", heading + join(drastic[:6], "; ")))
    return notes
