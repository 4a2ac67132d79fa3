"""Formulas as sympy expressions, built node by node from the parsed tree."""

from collections.abc import Callable

from sympy import Expr

from kijun.formulas.folding import ARITHMETIC
from kijun.formulas.operator import Algebraic
from kijun.formulas.operators import is_algebra, operator_of
from kijun.formulas.syntax import Node


def to_sympy(node: Node, leaf: Callable[[Node], Expr]) -> Expr:
    """The algebra of a formula. `leaf` gives the expression for each number, name and operator of Kijun's own."""
    if not is_algebra(node):
        return leaf(node)
    args = [to_sympy(arg, leaf) for arg in node.args]
    if isinstance(operator := operator_of(node), Algebraic):
        return operator.symbolic(*args)
    return -args[0] if node.kind == "negate" else ARITHMETIC[node.text](*args)
