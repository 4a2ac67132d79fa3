"""`tan(x)`: of an angle, or in format 1 of a number in radians."""

from collections.abc import Iterable

import numpy as np

from kijun.arrays.levels import Spaced
from kijun.arrays.types import Array
from kijun.arrays.value import Value, both, flag, mark
from kijun.base.text import Text
from kijun.formulas.operator import Call, Kink, Pointwise, Proof, of_an_angle
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type

_DEGREES = mark(
    "caution",
    "two_readings",
    Text(
        "`tan` is taken of more than a right angle. Its argument is in radians: for degrees, multiply by pi / 180.",
        "`tan` の引数が直角を超えています。引数はラジアンです。度で書いた場合は pi / 180 を掛けてください。",
    ),
)


class Tan(Pointwise):
    def signature(self, proof: Proof, node: Node) -> Type:
        return super().signature(proof, node) if node.format == 1 else of_an_angle(proof, node)

    def apply(self, *numbers: Array) -> Array:
        return np.tan(numbers[0])

    def evaluate(self, call: Call) -> Value:
        found, argument = super().evaluate(call), call.argument(0)
        if call.node.format == 1:
            flag(found.marks, _DEGREES, both(np.abs(argument.data) > np.pi / 2, ~argument.absent))
            return found
        # In floating point a right angle has a tangent, of 1.6e16.
        return call.finite(Value(np.where(np.abs(found.data) < 1e15, found.data, np.nan)[()], found.marks))

    def kinks(self, node: Node) -> Iterable[Kink]:
        return [Kink(node.args[0], levels=Spaced(np.pi, np.pi / 2))]


OPERATOR = Tan()
