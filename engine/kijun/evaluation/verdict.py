"""A standard's outputs, limits and notes brought together for a batch."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from kijun.base.notes import SEVERITY
from kijun.base.text import Text
from kijun.design import plausible
from kijun.design.constraints import breaches
from kijun.evaluation.cavities import cavity_marks
from kijun.evaluation.evaluator import Evaluator
from kijun.evaluation.value import (
    FALSE,
    TRUE,
    USED,
    WHERE,
    Mark,
    Marks,
    Value,
    add,
    any_of,
    both,
    either,
    flag,
    mark,
    mark_of,
    somewhere,
)
from kijun.language.entries import Limit
from kijun.reading.vocabulary import vocabulary


@dataclass(frozen=True)
class Verdict:
    """`values` has each output's data and where it is given. `in_scope` is where no limit withholds them all."""

    values: dict[str, tuple[Any, Any]]
    marks: Marks
    in_scope: Any

    @property
    def status(self) -> Any:
        status = np.uint8(0)
        for level in ("caution", "missing_input", "not_applicable"):
            mask = any_of(mask for each, mask in self.marks.items() if each.level == level)
            if mask is not FALSE:
                status = np.maximum(status, mask * np.uint8(SEVERITY[level]))
        return status


def judge(evaluator: Evaluator) -> Verdict:
    standard = evaluator.standard
    with np.errstate(all="ignore"):
        marks, in_scope = _input_marks(evaluator)
        blocking = [limit for limit in standard.limits.values() if mark_of(limit.note).blocks]
        for limit in blocking:
            if somewhere(in_scope):
                test = _apply(evaluator, limit, marks, in_scope)
                add(marks, {each: mask for each, mask in test.marks.items() if each.blocks}, in_scope)
                in_scope = both(in_scope, ~either(test.data, test.absent))
        if not somewhere(in_scope):
            return Verdict({}, marks, FALSE)
        values = {name: _output(evaluator, name, marks, in_scope) for name in standard.single_outputs}
        complete = ~Value(None, marks).absent
        for limit in standard.limits.values():
            if limit not in blocking:
                flag(marks, unchecked(limit), both(_apply(evaluator, limit, marks, in_scope).absent, complete))
    return Verdict(values, marks, in_scope)


def _input_marks(evaluator: Evaluator) -> tuple[Marks, Any]:
    batch, marks = evaluator.batch, Marks()
    for constraint, broken, *_ in breaches(evaluator.columns, batch.design.bars, batch.design.site_grounds):
        cause = constraint.cause
        flag(marks, mark(constraint.level, constraint.code, Text(f"{cause.en.capitalize()}.", f"{cause.ja}。")), broken)
    in_scope = ~any_of(marks.values())
    add(marks, cavity_marks(batch))
    for each, mask in batch.strata.marks.items():
        flag(marks, each, batch.per_design(mask))
    for name, column in evaluator.columns.items():
        known = vocabulary().inputs[name]
        if known.usual and not (known.usual[0] <= column.min() and column.max() <= known.usual[1]):
            note = plausible.unusual_note(known, float(np.ravel(column)[0]))
            flag(marks, mark_of(note), plausible.is_unusual(known, column))
    return marks, in_scope


def _apply(evaluator: Evaluator, limit: Limit, marks: Marks, in_scope: Any) -> Value:
    test = evaluator.value(limit.when.root, None)
    fired = both(test.holds, in_scope)
    if somewhere(fired):
        note = limit.note
        layers = [each.layer for each in test.marks if each.level == WHERE] or [-1]
        add(marks, {mark(note.level, note.code, note.message, layer): fired for layer in layers})
        add(marks, {each: mask for each, mask in test.marks.items() if not each.blocks}, fired)
        if evaluator.traced:
            marks[mark(USED, f"limit:{limit.name}")] = TRUE
    return test


def _output(evaluator: Evaluator, name: str, marks: Marks, in_scope: Any) -> tuple[Any, Any]:
    value = evaluator.named(name)
    given = both(~value.absent, in_scope)
    if given is TRUE and not any(each.blocks for each in value.marks):
        add(marks, value.marks)
        return value.data, given
    required = name in evaluator.standard.header.outputs
    for each, mask in value.marks.items():
        if not each.blocks:
            add(marks, {each: mask}, in_scope if required and each.level == USED else given)
        elif required:
            add(marks, {each: mask}, in_scope)
        elif each.fault:
            # An optional value may quietly lack an input, but not quietly fail.
            unsaid = both(both(mask, in_scope), ~marks.get(each, FALSE))
            flag(marks, mark("caution", each.code, each.message, each.layer), unsaid)
    return value.data, given


def unchecked(limit: Limit) -> Mark:
    message = Text(
        f"The limit `{limit.name}` could not be checked, for want of a value.",
        f"値が足りないため、適用条件 `{limit.name}` を確認できませんでした。",
    )
    return mark(limit.note.level, "unchecked_limit", message)
