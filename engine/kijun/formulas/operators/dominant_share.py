"""`dominant_share(word, a, b)`: the share of the range that the dominant word takes up."""

from kijun.arrays.dominance import thickest
from kijun.arrays.value import Value
from kijun.formulas.operator import Call, OverDepth
from kijun.formulas.types import Scope, Type, number


class DominantShare(OverDepth):
    japanese = "最も厚い {0} の割合（{1}～{2}）"
    takes = ("word",)
    finest_depths = Scope.SLICE

    def gives(self, subject: Type) -> Type:
        return number()

    def evaluate(self, call: Call) -> Value:
        window, subject = call.window()[:2]
        _, thickness, marks = thickest(window, subject)
        return Value(thickness / window.length, marks)


OPERATOR = DominantShare()
