"""`sqrt(x)`, which takes the root of the unit too."""

from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING

import numpy as np

from kijun.arrays.types import Array
from kijun.formulas.operator import Algebraic, Proof, Typesetter
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type

if TYPE_CHECKING:
    from xml.dom.minidom import Element

    from sympy import Expr


class Sqrt(Algebraic):
    japanese = "√({0})"
    domain = "not negative"

    def apply(self, *numbers: Array) -> Array:
        return np.sqrt(numbers[0])

    def symbolic(self, x: "Expr") -> "Expr":
        import sympy

        return sympy.sqrt(x)

    def signature(self, proof: Proof, node: Node) -> Type:
        (found,) = proof.operands(node.args, "number")
        return replace(found, dimension=found.dimension ** Fraction(1, 2))

    def typeset(self, setter: Typesetter, node: Node) -> "Element":
        return setter.element("msqrt", setter.of(node.args[0]))


OPERATOR = Sqrt()
