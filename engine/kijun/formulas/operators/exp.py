"""`exp(x)`."""

from typing import TYPE_CHECKING

import numpy as np

from kijun.arrays.types import Array
from kijun.formulas.operator import Algebraic

if TYPE_CHECKING:
    from sympy import Expr


class Exp(Algebraic):
    def apply(self, *numbers: Array) -> Array:
        return np.exp(numbers[0])

    def symbolic(self, x: "Expr") -> "Expr":
        import sympy

        return sympy.exp(x)


OPERATOR = Exp()
