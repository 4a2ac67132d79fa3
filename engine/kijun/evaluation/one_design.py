"""One design under one standard."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from kijun.arrays.spans import Window
from kijun.arrays.types import FALSE, TRUE, constant
from kijun.arrays.value import CAPPED, USED, Mark, Marks, Value
from kijun.base.notes import SEVERITY, Note, Status, status_of
from kijun.base.text import Lang, Text, join
from kijun.base.units import dimension_name
from kijun.design.design import Design
from kijun.design.foundation import ONLY_CONDITION, LoadCase
from kijun.evaluation.batch import Batch
from kijun.evaluation.by_case import NONE_TAKEN, InCase, codes_for_every_case, goes_by_case, governing, in_each_case
from kijun.evaluation.checks import VERDICTS, CheckResult, Verdict
from kijun.evaluation.frame import Frame
from kijun.evaluation.judging import Judged, judge
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.wording import notes_of, pick
from kijun.formulas.types import Scope
from kijun.library.doubts import file_cautions
from kijun.standard.entries import Rule
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Given

# One for each layer or test, with None for a gap.
Items = list[Given | None]
_NO_CASE = Text(" (no such load case)", "（荷重ケースなし）")


@dataclass(frozen=True)
class Result:
    """`values` are in kN and m; a missing one is left out.

    With load `cases`, those are the results of each. The values and the trace are then the governing case's, and the
    notes and the checks are those of all.
    """

    standard: Standard
    status: Status
    values: dict[str, Given | Items]
    notes: tuple[Note, ...]
    checks: tuple[CheckResult, ...]
    evaluator: Frame = field(repr=False, compare=False)
    marks: tuple[Mark, ...] = field(repr=False, compare=False)
    cases: "tuple[Result, ...]" = field(default=(), repr=False)

    @property
    def case(self) -> LoadCase | None:
        return self.evaluator.batch.case

    @property
    def applies(self) -> bool:
        return self.status != "not_applicable" or bool(self.values)

    @property
    def failures(self) -> list[Note]:
        """The cautions that only say again that a check is NG."""
        codes = {limit.note.code for limit in self.standard.limits.values() if limit.restates_checks}
        return [note for note in self.notes if note.code in codes and self.verdict == "NG"]

    @property
    def governing(self) -> CheckResult | None:
        made = (each for each in self.checks if each.ratio is not None or each.verdict == "NG")
        return max(made, key=lambda each: each.gravity, default=None)

    @property
    def not_checked(self) -> list[Text]:
        """What the verdict does not speak for: what the standard leaves out, and loads that the design lacks."""
        standard, cases = self.standard, [each.case for each in self.cases if each.case]
        found = list(standard.header.not_checked)
        if not any(each.check.name in standard.checks_by_case for each in self.checks):
            return found
        if not any(standard.checks[name].when for name in standard.checks_by_case):
            given = {case.condition for case in cases} or {ONLY_CONDITION}
            words = standard.vocabulary.words["condition"].items()
            found += [word.label + _NO_CASE for name, word in words if name not in given]
        directions = {case.direction for case in cases} or {"x"}
        unloaded = [each for each in "xy" if each not in directions and self.design.plan]
        return found + [Text(f"along {each}", f"{each} 方向") + _NO_CASE for each in unloaded]

    @property
    def design(self) -> Design:
        """With its N under this standard's cap."""
        return self.evaluator.batch.design

    @property
    def verdict(self) -> Verdict | None:
        return max((check.verdict for check in self.checks), key=VERDICTS.index, default=None)

    def number(self, name: str) -> float | None:
        return value if isinstance(value := self.values.get(name), float) else None

    def items(self, name: str) -> Items:
        return value if isinstance(value := self.values.get(name), list) else []

    def _by_code(self, level: str) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for each in self.marks:
            if each.level == level:
                found.setdefault(each.code, []).extend([each.layer] if each.layer >= 0 else [])
        return {code: sorted(set(layers)) for code, layers in found.items()}

    @cached_property
    def used(self) -> dict[str, list[int]]:
        """Each input, constant, cell, rule, `rule#case`, `limit:name` and `check:name` that the result depends on, and
        in which layers.
        """
        return self._by_code(USED)

    @cached_property
    def caps(self) -> dict[str, list[int]]:
        """The rules whose cap governed, and in which layers."""
        rules = self.standard.rules
        return {name: layers if rules[name].scope else [] for name, layers in self._by_code(CAPPED).items()}

    @property
    def details(self) -> dict[str, list[float]]:
        """For a foundation: `x`, `piles` and `axial` by row, and `moment` by `depth`."""
        runs = (self.evaluator.run(entry) for entry in self.standard.entries.values() if entry in self.evaluator.cache)
        return {name: series for run in runs for name, series in run.details.items()}

    def unit(self, name: str) -> str:
        return dimension_name(self.standard.rules[name].unit.dimension)

    def _with_units(self) -> dict[str, object]:
        return {
            name: {"value": value} | ({"unit": self.unit(name)} if self.standard.rules[name].gives == "number" else {})
            for name, value in self.values.items()
        }

    def _of_its_case(self) -> dict[str, object]:
        assert self.case is not None
        about = {"case": self.case.name, "condition": self.case.condition, "direction": self.case.direction}
        found = about | {"status": self.status, "verdict": self.verdict, "values": self._with_units()}
        return found | ({"details": self.details} if self.details else {})

    def to_dict(self, lang: Lang) -> dict[str, object]:
        standard, rules = self.standard, self.standard.rules
        found: dict[str, object] = {
            "standard": standard.id,
            "version": standard.header.version,
            "digest": standard.digest,
            "status": self.status,
            "values": self._with_units(),
            "notes": [note.to_dict(lang) for note in self.notes],
            "question": standard.question.name,
            "draft": standard.is_draft,
            "caps": [{"rule": rule, "layers": [layer + 1 for layer in layers]} for rule, layers in self.caps.items()],
        }
        if self.checks:
            found |= {"verdict": self.verdict, "checks": [check.to_dict(lang) for check in self.checks]}
            found["not_checked"] = [each(lang) for each in self.not_checked]
        if self.cases and self.case:
            found |= {"case": self.case.name, "cases": [each._of_its_case() for each in self.cases]}
        if any(rules[name].scope == Scope.TEST for name in self.values):
            found["test_depths"] = [test.depth for test in self.design.ground.tests]
        return found | ({"details": self.details} if self.details else {})


def evaluate(standard: Standard, design: Design, batch: Batch | None = None) -> Result:
    batch = batch or Batch.of(design)
    if goes_by_case(standard, batch):
        return _of_cases(in_each_case(standard, batch, traced=True))
    frame = evaluator_for(standard, batch, traced=True)
    return result_of(frame, judge(frame))


def _of_cases(every: list[InCase]) -> Result:
    if not (taken := [each for each in every if each.taken.all()]):
        return result_of(every[0].frame, Judged({}, {NONE_TAKEN: TRUE}, FALSE, {}))
    cases = tuple(result_of(each.frame, each.judged) for each in taken)
    in_all = set.intersection(*({note.code for note in result.notes} for result in cases))
    unmet = codes_for_every_case(cases[0].standard) - in_all
    holders: dict[Note, list[str]] = {}
    for result in cases:
        for note in result.notes:
            holders.setdefault(note, []).append(result.case.name if result.case else "")
    notes = [
        note if len(names) == len(cases) else replace(note, message=join(names) + ": " + note.message)
        for note, names in sorted(holders.items(), key=lambda item: -SEVERITY[item[0].level])
        if note.code not in unmet
    ]
    checks = tuple(dict.fromkeys(check for result in cases for check in result.checks))
    cases = tuple(_with_notes(each, [note for note in each.notes if note.code not in unmet]) for each in cases)
    return replace(_with_notes(cases[governing(taken).item()], notes), checks=checks, cases=cases)


def _with_notes(result: Result, notes: list[Note]) -> Result:
    return replace(result, status=status_of(notes), notes=tuple(notes))


def result_of(frame: Frame, judged: Judged) -> Result:
    standard, marks = frame.standard, dict(judged.marks)
    values: dict[str, Given | Items] = {}
    for rule in (standard.rules[name] for name in standard.outputs if judged.in_scope.all()):
        if rule.scope:
            items = _items(frame, rule, marks)
            values |= {rule.name: items} if any(each is not None for each in items) else {}
        elif (
            judged.values[rule.name][1].all()
            and (one := _given(frame, rule, Value(judged.values[rule.name][0]))) is not None
        ):
            values[rule.name] = one
    notes = (*notes_of(frame, marks), *draft_notes(standard))
    case = frame.batch.case
    checks = (
        CheckResult.of(standard.checks[name], each, case.name if case and name in standard.checks_by_case else None)
        for name, each in judged.checks.items()
        if each.called_for.all()
    )
    return Result(standard, status_of(notes), values, notes, tuple(checks), frame, tuple(marks))


def _given(frame: Frame, rule: Rule, value: Value, index: int = 0) -> Given | None:
    found = pick(value, index)
    return frame.standard.words[int(found)] if rule.gives == "word" and found is not None else found


def _items(frame: Frame, rule: Rule, marks: Marks) -> Items:
    ground = frame.batch.design.ground
    with np.errstate(all="ignore"):
        value = frame.named(rule.name)
    items = [
        _given(frame, rule, value, n) for n in range(len(ground.tests if rule.scope == Scope.TEST else ground.layers))
    ]
    if rule not in frame.standard.noted_lists and any(each is not None for each in items):
        whole = Window(frame.grid(), Value(constant(0)), Value(frame.columns["log_bottom"]), constant(np.inf), True)
        marks |= whole.marks_within(
            value, {each: mask for each, mask in value.marks.items() if each.level in (USED, CAPPED)}
        )
    return items


def draft_notes(standard: Standard) -> list[Note]:
    return list(dict.fromkeys([*file_cautions(standard), *_edit_notes(standard)]))


def _edit_notes(standard: Standard) -> list[Note]:
    notes = [note for use in standard.uses.values() for note in _edit_notes(use.standard)]
    if standard.edits:
        more = len(standard.edits) - 6
        listed = join([*(edit.summary() for edit in standard.edits[:6]), f"… +{more}" if more > 0 else ""], "; ")
        origin = standard.baseline
        heading = (
            Text(f"Draft edit of {origin.reference}: ", f"「{origin.short_title.ja}」に対する試案の変更: ")
            if origin
            else Text("Draft edit: ", "試案の変更: ")
        )
        notes.append(Note("info", "draft_edit", heading + listed))
    if drastic := [edit.summary() for edit in standard.edits if edit.is_drastic]:
        heading = Text("Check the sign and the unit of: ", "符号と単位を確認してください: ")
        notes.append(Note("caution", "implausible_edit", heading + join(drastic[:6], "; ")))
    return notes
