"""`dominant(word, a, b)`: the word with most thickness; the upper one in a tie."""

from kijun.arrays.dominance import thickest
from kijun.arrays.value import Value
from kijun.formulas.operator import Call, OverDepth
from kijun.formulas.types import Scope, Type


class Dominant(OverDepth):
    japanese = "最も厚い {0}（{1}～{2}）"
    takes = ("word",)
    finest_depths = Scope.SLICE

    def gives(self, subject: Type) -> Type:
        return subject

    def evaluate(self, call: Call) -> Value:
        word, _, marks = thickest(*call.window()[:2])
        return Value(word, marks)


OPERATOR = Dominant()
