"""The tests that lie in a range of depth."""

import numpy as np

from kijun.arrays.types import TRUE, Array, Mask
from kijun.arrays.value import Marks, Value, add, along, both, by_layer, flag, mark, marks_of
from kijun.base.notes import TOLERANCE
from kijun.base.text import Text

NO_TESTS = mark(
    "missing_input",
    "no_tests",
    Text(
        "There is no SPT result in the range of depth that the standard asks for.",
        "基準が必要とする深度の範囲に標準貫入試験の結果がありません。",
    ),
)
_NONE_MEETS = mark(
    "not_applicable",
    "no_test_counts",
    Text("No test in the range of depth meets the condition.", "深度の範囲に条件を満たす試験がありません。"),
)
_LEFT_OUT = mark(
    "caution",
    "tests_left_out",
    Text(
        "A mean over tests leaves out those that have no value, in {layers}.",
        "{layers}に値のない試験があり、試験の平均から除きました。",
    ),
)
_BELOW_LOG = mark(
    "caution",
    "below_log",
    Text(
        "The range of depth reaches below the log, where there are no tests.",
        "深度の範囲が柱状図の下端より深く、そこには試験がありません。",
    ),
)


class AmongTests:
    """Tests run along the last axis of `depths`, which has NaN for none, and of `layers` and every subject."""

    def __init__(
        self, depths: Array, layers: Array, top: Value, bottom: Value, log_bottom: Array, traced: bool
    ) -> None:
        self.layers, self.traced = layers, traced
        upper, lower = (np.atleast_1d(end.data)[..., None] for end in (top, bottom))
        self.inside: Mask = (depths >= upper - TOLERANCE) & (depths <= lower + TOLERANCE)
        marks = dict(marks_of(top, bottom))
        flag(marks, _BELOW_LOG, both(lower[..., 0] > log_bottom + TOLERANCE, along(self.inside, -1)))
        self.ends = Value(TRUE, marks)

    def marks_within(self, marks: Marks) -> Marks:
        found: Marks = {}
        for each, mask in (by_layer(marks, self.layers) if self.traced else marks).items():
            flag(found, each, along(both(self.inside, mask), -1))
        return found

    def candidates(self, only: Value | None) -> tuple[Mask, Marks]:
        """Those that meet the condition or may, and the marks of a result that has none to go by."""
        counted = self.inside if only is None else self.inside & (only.data | only.absent)
        marks, some = dict(self.ends.marks), along(self.inside, -1)
        flag(marks, NO_TESTS, ~some)
        flag(marks, _NONE_MEETS, some & ~along(counted, -1))
        return counted, marks

    def leaving_out(self, subject: Value, only: Value | None) -> tuple[Mask, Marks]:
        """The tests that count and have a value, and the marks of a result that ignores the rest."""
        subject, (wanted, marks) = subject.only_where(only), self.candidates(only)
        kept, reasons = subject.without_gaps()
        counted = wanted & ~subject.absent
        count = counted.sum(axis=-1)
        add(marks, self.marks_within(kept))
        if reasons:
            why = {mark("info", each.code, each.message, each.layer): mask for each, mask in reasons.items()}
            add(marks, self.marks_within({_LEFT_OUT: subject.absent} | why), count > 0)
            add(marks, self.marks_within(reasons), count == 0)
        return counted, marks
