"""`anywhere(condition, a, b)`: whether it holds at some depth. Where it does, a gap elsewhere does not matter."""

from collections.abc import Sequence

from kijun.arrays.value import WHERE, Value, add, mark
from kijun.formulas.operator import Call, Degree, OverDepth
from kijun.formulas.types import Type


class Anywhere(OverDepth):
    japanese = "〔{0}〕の深度がある（{1}～{2}）"
    takes = ("condition",)

    def gives(self, subject: Type) -> Type:
        return subject

    def evaluate(self, call: Call) -> Value:
        window, subject, _ = call.window()
        found = window.touches(subject, subject.holds, "holds")
        kept, reasons = subject.without_gaps()
        marks = add(dict(window.marks), window.marks_within(subject, kept))
        add(marks, window.marks_within(subject, reasons), ~found)
        if window.traced:
            add(marks, window.marks_within(subject, {mark(WHERE, WHERE): subject.holds}))
        return Value(found, marks)

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return 0


OPERATOR = Anywhere()
