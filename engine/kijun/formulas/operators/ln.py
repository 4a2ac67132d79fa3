"""`ln(x)`: the natural logarithm."""

from typing import TYPE_CHECKING

import numpy as np

from kijun.arrays.types import Array
from kijun.formulas.operator import Algebraic

if TYPE_CHECKING:
    from sympy import Expr


class Ln(Algebraic):
    domain = "positive"

    def apply(self, *numbers: Array) -> Array:
        return np.log(numbers[0])

    def symbolic(self, x: "Expr") -> "Expr":
        import sympy

        return sympy.log(x)


OPERATOR = Ln()
