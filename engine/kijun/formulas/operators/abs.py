"""`abs(x)`: the size of x."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from kijun.arrays.types import Array
from kijun.formulas.operator import Algebraic, Degree, Kink, Proof, Typesetter
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type

if TYPE_CHECKING:
    from xml.dom.minidom import Element

    from sympy import Expr


class Abs(Algebraic):
    japanese = "|{0}|"
    quiet = True

    def apply(self, *numbers: Array) -> Array:
        return np.abs(numbers[0])

    def symbolic(self, x: "Expr") -> "Expr":
        import sympy

        return sympy.Abs(x)

    def signature(self, proof: Proof, node: Node) -> Type:
        return proof.operands(node.args, "number")[0]

    def typeset(self, setter: Typesetter, node: Node) -> "Element":
        return setter.row("|", setter.of(node.args[0]), "|")

    def kinks(self, node: Node) -> Iterable[Kink]:
        return [Kink(node.args[0])]

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        return arguments[0]


OPERATOR = Abs()
