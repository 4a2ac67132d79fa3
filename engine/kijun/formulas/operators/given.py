"""`given(x)`: whether x has a value. A failure of the calculation is still a failure."""

from collections.abc import Sequence

from kijun.arrays.value import Value, any_of
from kijun.formulas.operator import Call, Degree, Operator, Proof
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type, other


class Given(Operator):
    japanese = "{0} あり"
    quiet = True

    def signature(self, proof: Proof, node: Node) -> Type:
        return other("condition", proof.operands(node.args)[0].scope)

    def evaluate(self, call: Call) -> Value:
        kept, reasons = call.argument(0).without_gaps()
        return Value(~any_of(reasons.values()), kept)

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return 0


OPERATOR = Given()
