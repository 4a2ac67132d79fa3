"""A standard's checks: a demand held against a limit. Their verdict is no part of the status."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from kijun.arrays.types import FALSE, NOTHING, TRUE, Array, Mask
from kijun.arrays.value import (
    USED,
    Marks,
    Value,
    add,
    any_of,
    both,
    choose,
    compare,
    either,
    flag,
    mark,
    marks_of,
    somewhere,
)
from kijun.base.text import Lang, Text
from kijun.base.units import dimension_name
from kijun.evaluation.frame import Frame
from kijun.standard.entries import Check

Verdict = Literal["OK", "unchecked", "NG"]
# In the order in which one outweighs another.
VERDICTS: tuple[Verdict, ...] = ("OK", "unchecked", "NG")
NO_VERDICT = -1


@dataclass(frozen=True)
class Checked:
    """Over a batch. It is `called_for` unless its `when` is known to be false, and `made` where it has all its values.

    `demand` and `limit` have NaN where they have no value. Where it is not `conclusive`, it can fail but not pass.
    """

    demand: Array
    limit: Array
    called_for: Mask
    made: Mask
    conclusive: Mask = TRUE

    @property
    def fails(self) -> Mask:
        return both(self.made, compare(">", self.demand, self.limit))

    @property
    def ratio(self) -> Array:
        """For ranking: zero where it is not made, and endless where it fails a limit that is not positive."""
        with np.errstate(all="ignore"):
            plain = np.where(self.limit > 0, self.demand / self.limit, np.where(self.fails, np.inf, 0.0))
        return np.where(self.made, plain, 0.0)

    def only(self, rows: Mask) -> "Checked":
        return replace(self, called_for=both(self.called_for, rows), made=both(self.made, rows))


def make_check(frame: Frame, check: Check, marks: Marks, in_scope: Mask) -> Checked:
    """Its notes go into `marks`. A reason why it cannot be made only informs, unless the calculation has failed."""
    when = frame.value(check.when.root, None) if check.when else Value(TRUE)
    called_for = either(when.data, when.absent)
    wanted = both(called_for, in_scope)
    add(marks, {each: mask for each, mask in when.marks.items() if not each.blocks}, in_scope)
    if not somewhere(wanted):
        return Checked(NOTHING["number"], NOTHING["number"], called_for, FALSE)
    demand, limit = (frame.value(formula.root, None) for formula in (check.demand, check.limit))
    met = Value(TRUE, marks_of(when, demand, limit))
    for each, mask in met.marks.items():
        told = mark("caution" if each.fault else "info", each.code, each.message, each.layer) if each.blocks else each
        flag(marks, told, both(both(mask, wanted), ~marks.get(each, FALSE) if each.blocks else TRUE))
    flag(marks, mark("info", "unchecked", _not_made(check)), both(wanted, met.absent))
    if frame.traced:
        marks[mark(USED, f"check:{check.name}")] = TRUE
    demanded, limited = (choose(either(s.absent, ~in_scope), NOTHING["number"], s.data) for s in (demand, limit))
    checked = Checked(demanded, limited, called_for, both(wanted, ~met.absent))
    if check.conclusive is None:
        return checked
    conclusive = frame.value(check.conclusive.root, None)
    add(marks, {each: mask for each, mask in conclusive.marks.items() if not each.blocks}, checked.made)
    passes = both(checked.made, ~checked.fails)
    flag(marks, mark("info", "inconclusive", _inconclusive(check)), both(passes, ~conclusive.holds))
    return replace(checked, conclusive=conclusive.holds)


def _not_made(check: Check) -> Text:
    return Text(
        f"A check could not be made, for want of a value: {check.title.en}.",
        f"値が足りないため照査できませんでした: {check.title.ja}",
    )


def _inconclusive(check: Check) -> Text:
    return Text(
        f"{check.title.en}: the demand is within the limit, but what is left out could change that. It is unchecked.",
        f"{check.title.ja}: 応答値は制限値以下ですが、注意事項の影響で超えるおそれがあるため未照査とします。",
    )


def verdict_of(checks: Iterable[Checked]) -> Array:
    """An index into `VERDICTS`, or `NO_VERDICT` where no check is called for."""
    listed, found = list(checks), np.int8(NO_VERDICT)
    masks = (
        [each.called_for for each in listed],
        [both(each.called_for, ~both(each.made, each.conclusive)) for each in listed],
        [each.fails for each in listed],
    )
    verdict: Array = np.asarray(found)
    for index, group in enumerate(masks):
        verdict = np.where(any_of(group), np.int8(index), verdict)
    return verdict


@dataclass(frozen=True)
class CheckResult:
    """Of one design, in kN and m. `case` is the load case's name."""

    check: Check
    demand: float | None
    limit: float | None
    verdict: Verdict
    case: str | None = None

    @classmethod
    def of(cls, check: Check, checked: Checked, case: str | None) -> "CheckResult":
        demand, limit = (
            None if np.isnan(side.item()) else float(side.item()) for side in (checked.demand, checked.limit)
        )
        return cls(check, demand, limit, VERDICTS[verdict_of([checked]).item()], case)

    @property
    def ratio(self) -> float | None:
        """None where the limit is not positive, as a ratio would then say nothing of the verdict."""
        return (
            self.demand / self.limit if self.demand is not None and self.limit is not None and self.limit > 0 else None
        )

    @property
    def gravity(self) -> tuple[bool, float]:
        """The governing check is the gravest."""
        is_NG = self.verdict == "NG"
        return is_NG, (np.inf if is_NG else -np.inf) if self.ratio is None else self.ratio

    def to_dict(self, lang: Lang) -> dict[str, object]:
        return {
            "check": self.check.name,
            "case": self.case,
            "demand": self.demand,
            "limit": self.limit,
            "unit": dimension_name(self.check.unit.dimension),
            "ratio": self.ratio,
            "verdict": self.verdict,
            "label": self.check.title(lang),
        }
