"""`at(x, z)`: x at a depth; on a boundary, in the lower layer."""

from collections.abc import Sequence

from kijun.arrays.value import Value
from kijun.formulas.operator import Call, Degree, OverDepth
from kijun.formulas.types import Type


class At(OverDepth):
    japanese = "{0}（深度 {1}）"
    takes = ("number", "word", "condition")
    depths = 1

    def gives(self, subject: Type) -> Type:
        return subject

    def evaluate(self, call: Call) -> Value:
        return call.at_depth()

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        subject, depth = arguments
        return 0 if 0 in arguments else None if subject is None or depth is None else subject * depth


OPERATOR = At()
