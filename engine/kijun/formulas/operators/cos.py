"""`cos(x)`, of an angle."""

from typing import TYPE_CHECKING

import numpy as np

from kijun.arrays.types import Array
from kijun.formulas.operator import Algebraic, Proof, of_an_angle
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type

if TYPE_CHECKING:
    from sympy import Expr


class Cos(Algebraic):
    since = 2
    quiet = True

    def apply(self, *numbers: Array) -> Array:
        return np.cos(numbers[0])

    def symbolic(self, x: "Expr") -> "Expr":
        import sympy

        return sympy.cos(x)

    def signature(self, proof: Proof, node: Node) -> Type:
        return of_an_angle(proof, node)


OPERATOR = Cos()
