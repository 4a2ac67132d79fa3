"""`first(a, b, …)`: the first that has a value."""

from collections.abc import Sequence
from functools import partial

from kijun.arrays.value import Value, first_given
from kijun.formulas.operator import Call, Degree, Operator, Proof, steepest
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type


class First(Operator):
    japanese = "値のある最初のもの（{all}）"
    count = (2, 20)
    quiet = True

    def signature(self, proof: Proof, node: Node) -> Type:
        return proof.alike(node, node.args)

    def evaluate(self, call: Call) -> Value:
        return first_given(partial(call.argument, position) for position in range(len(call.node.args)))

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return steepest(arguments)


OPERATOR = First()
