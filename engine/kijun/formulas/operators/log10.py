"""`log10(x)`: the common logarithm."""

from typing import TYPE_CHECKING

import numpy as np

from kijun.arrays.types import Array
from kijun.formulas.operator import Algebraic, Typesetter
from kijun.formulas.syntax import Node

if TYPE_CHECKING:
    from xml.dom.minidom import Element

    from sympy import Expr


class Log10(Algebraic):
    domain = "positive"

    def apply(self, *numbers: Array) -> Array:
        return np.log10(numbers[0])

    def symbolic(self, x: "Expr") -> "Expr":
        import sympy

        return sympy.log(x) / sympy.log(10)

    def typeset(self, setter: Typesetter, node: Node) -> "Element":
        name = setter.element("msub", setter.element("mi", "log"), setter.element("mn", "10"))
        return setter.row(name, setter.row("(", setter.of(node.args[0]), ")"))


OPERATOR = Log10()
