"""A standard's outputs, limits, checks and notes brought together for a batch."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from kijun.arrays.among_tests import NO_TESTS
from kijun.arrays.types import FALSE, TRUE, Array, Mask
from kijun.arrays.value import (
    USED,
    WHERE,
    Mark,
    Marks,
    Value,
    add,
    along,
    any_of,
    both,
    by_layer,
    either,
    flag,
    mark,
    mark_of,
    somewhere,
)
from kijun.base.notes import SEVERITY
from kijun.base.text import Text
from kijun.design import plausible
from kijun.design.constraints import breaches
from kijun.evaluation.cavities import cavity_marks
from kijun.evaluation.checks import Checked, make_check
from kijun.evaluation.frame import Frame
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope
from kijun.standard.entries import PLACEHOLDER, Limit, Rule
from kijun.standard.naming import first_words

_CASES_NOT_READ = mark(
    "caution",
    "cases_not_read",
    Text(
        "This standard has no check that goes by load case, so it reads `foundation.loads`, and not `cases`.",
        "この基準には荷重ケースごとの照査がないため、`cases` ではなく `foundation.loads` を読みます。",
    ),
)


@dataclass(frozen=True)
class Judged:
    """`values` has each output's data and where it is given. `in_scope` is where no limit withholds them all."""

    values: dict[str, tuple[Array, Mask]]
    marks: Marks
    in_scope: Mask
    checks: dict[str, Checked]

    @property
    def status(self) -> Array | np.uint8:
        status: Array | np.uint8 = np.uint8(0)
        for level in ("caution", "missing_input", "not_applicable"):
            mask = any_of(mask for each, mask in self.marks.items() if each.level == level)
            if mask is not FALSE:
                status = np.maximum(status, mask * np.uint8(SEVERITY[level]))
        return status


def judge(frame: Frame) -> Judged:
    standard = frame.standard
    with np.errstate(all="ignore"):
        marks, in_scope = _input_marks(frame)
        in_scope = _scope(frame, marks, in_scope)
        add(marks, {mark_of(limit.note): TRUE for limit in standard.limits.values() if limit.always_holds})
        if not somewhere(in_scope):
            checks = {name: make_check(frame, check, {}, FALSE) for name, check in standard.checks.items()}
            return Judged({}, marks, FALSE, checks)
        values = {name: _output(frame, name, marks, in_scope) for name in standard.single_outputs}
        for rule in standard.noted_lists:
            _list(frame, rule, marks, in_scope)
        complete = ~Value(TRUE, marks).absent
        for limit in standard.limits.values():
            if not mark_of(limit.note).blocks:
                flag(marks, unchecked(limit), both(_apply(frame, limit, marks, in_scope).absent, complete))
        checks = {name: make_check(frame, check, marks, in_scope) for name, check in standard.checks.items()}
    return Judged(values, marks, in_scope, checks)


def judge_value(frame: Frame, name: str) -> Judged:
    """One output, without the work that only notes need."""
    with np.errstate(all="ignore"):
        marks = _breaches(frame)
        in_scope = _scope(frame, marks, ~any_of(marks.values()))
        return Judged({name: _output(frame, name, marks, in_scope)} if somewhere(in_scope) else {}, marks, in_scope, {})


def _scope(frame: Frame, marks: Marks, in_scope: Mask) -> Mask:
    for limit in frame.standard.limits.values():
        if mark_of(limit.note).blocks and somewhere(in_scope):
            test = _apply(frame, limit, marks, in_scope)
            add(marks, {each: mask for each, mask in test.marks.items() if each.blocks}, in_scope)
            in_scope = both(in_scope, ~either(test.data, test.absent))
    return in_scope


def _breaches(frame: Frame) -> Marks:
    batch, marks = frame.batch, Marks()
    for constraint, broken, *_ in breaches(frame.columns, batch.design.bars, batch.design.site_grounds):
        cause = constraint.cause
        flag(marks, mark(constraint.level, constraint.code, Text(f"{cause.en.capitalize()}.", f"{cause.ja}。")), broken)
    return marks


def _input_marks(frame: Frame) -> tuple[Marks, Mask]:
    batch, marks = frame.batch, _breaches(frame)
    in_scope = ~any_of(marks.values())
    add(marks, cavity_marks(batch))
    if batch.design.cases and not batch.case and any(known.is_of_a_case for known in frame.standard.inputs):
        marks[_CASES_NOT_READ] = TRUE
    for each, mask in batch.strata.marks.items() if frame.standard.reads_ground or frame.standard.format == 1 else ():
        flag(marks, each, batch.per_design(mask))
    for key, column in frame.columns.items():
        known = batch.design.vocabulary.common.inputs.get(key)
        if known and known.usual and not (known.usual[0] <= column.min() and column.max() <= known.usual[1]):
            note = plausible.unusual_note(known, float(np.ravel(column)[0]))
            flag(marks, mark_of(note), plausible.is_unusual(known, column))
    return marks, in_scope


def _apply(frame: Frame, limit: Limit, marks: Marks, in_scope: Mask) -> Value:
    test = frame.value(limit.when.root, None)
    fired = both(test.holds, in_scope)
    if somewhere(fired):
        note = limit.note
        layers = [each.layer for each in test.marks if each.level == WHERE] or [-1]
        add(marks, {mark(note.level, note.code, note.message, layer): fired for layer in layers})
        add(marks, {each: mask for each, mask in test.marks.items() if not each.blocks}, fired)
        if frame.traced:
            marks[mark(USED, f"limit:{limit.name}")] = TRUE
    return test


def _output(frame: Frame, name: str, marks: Marks, in_scope: Mask) -> tuple[Array, Mask]:
    value = frame.named(name)
    given = both(~value.absent, in_scope)
    if given is TRUE and not any(each.blocks for each in value.marks):
        add(marks, value.marks)
        return value.data, given
    required = name in frame.standard.header.outputs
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


def _list(frame: Frame, rule: Rule, marks: Marks, in_scope: Mask) -> None:
    """The notes of an output per layer or per test. Its gaps only inform, unless a required one has no item at all."""
    batch, value = frame.batch, frame.named(rule.name)
    if rule.scope == Scope.TEST:
        items, layers = ~np.isnan(batch.strata.tests.depths), batch.strata.tests.layers
    else:
        items, layers = np.isfinite(batch.strata.layers.tops), frame.grid().layers
    is_wide, is_required = frame.is_wide(Node("name", rule.name)), rule.name in frame.standard.header.outputs
    items = batch.by_design(items) if is_wide else items

    def in_some_item(mask: Mask) -> Mask:
        rows = along(items & mask, 1)
        return both(rows if is_wide else batch.per_design(rows), in_scope)

    given = in_some_item(~value.absent)
    if is_required:
        flag(marks, NO_TESTS, both(in_scope, ~in_some_item(TRUE)))
    for each, mask in (by_layer(value.marks, layers) if frame.traced else value.marks).items():
        if not each.blocks:
            flag(marks, each, in_some_item(mask if each.level == USED else both(mask, ~value.absent)))
            continue
        where = in_some_item(mask)
        if is_required:
            flag(marks, each, both(where, ~given))
        unsaid = both(both(where, TRUE if each.fault else given), ~marks.get(each, FALSE))
        flag(marks, mark("caution" if each.fault else "info", each.code, each.message, each.layer), unsaid)


@lru_cache(maxsize=1_000)
def unchecked(limit: Limit) -> Mark:
    words = first_words(PLACEHOLDER.sub("…", limit.note.message.ja))
    message = Text(
        f"The limit `{limit.name}` could not be checked, for want of a value.",
        f"値が足りないため、適用条件「{words}」を確認できませんでした。",
    )
    return mark(limit.note.level, "unchecked_limit", message)
