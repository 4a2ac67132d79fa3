"""`mean(x, a, b)`: by thickness, leaving out the depths with no value, with a note."""

from kijun.arrays.value import Value
from kijun.formulas.operator import Call, OverDepth
from kijun.formulas.types import Type


class Mean(OverDepth):
    japanese = "{0} の平均（{1}～{2}）"
    filters = True

    def gives(self, subject: Type) -> Type:
        return Type("number", subject.dimension)

    def evaluate(self, call: Call) -> Value:
        window, subject, only = call.window()
        covered, marks = window.leaving_out(subject, only)
        return call.finite(Value(window.sum(subject.only_where(only)) / covered, marks))


OPERATOR = Mean()
