"""`highest(x, a, b)`: the greatest x between two depths, or among the tests there. A gap is passed on."""

from kijun.arrays.extremes import extreme
from kijun.arrays.value import Value
from kijun.formulas.operator import Call, OverDepth
from kijun.formulas.types import Type


class Highest(OverDepth):
    japanese = "{0} の最大値（{1}～{2}）"
    since = 2
    takes = ("number",)
    filters = takes_tests = True

    def gives(self, subject: Type) -> Type:
        return subject

    def evaluate(self, call: Call) -> Value:
        span, subject, only = call.tests() if call.goes_by_test else call.window()
        return call.finite(extreme(span, subject, only, sign=1))


OPERATOR = Highest()
