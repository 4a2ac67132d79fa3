"""`acos(x)`: an angle, from 0° to 180°."""

from typing import TYPE_CHECKING

import numpy as np

from kijun.arrays.types import Array
from kijun.formulas.operator import Algebraic, Proof
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type, angle

if TYPE_CHECKING:
    from sympy import Expr


class Acos(Algebraic):
    since = 2
    domain = "within one"

    def apply(self, *numbers: Array) -> Array:
        return np.arccos(numbers[0])

    def symbolic(self, x: "Expr") -> "Expr":
        import sympy

        return sympy.acos(x)

    def signature(self, proof: Proof, node: Node) -> Type:
        return angle(super().signature(proof, node).scope)


OPERATOR = Acos()
