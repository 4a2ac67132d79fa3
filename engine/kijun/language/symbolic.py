"""Formulas as sympy expressions, built node by node from the parsed tree."""

from collections.abc import Callable
from typing import Any

import sympy

from kijun.language.folding import OPERATORS
from kijun.language.syntax import Node, is_algebra

_ELEMENTARY: dict[str, Callable[[Any], Any]] = {
    "sqrt": sympy.sqrt,
    "exp": sympy.exp,
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "tan": sympy.tan,
    "abs": sympy.Abs,
}


def to_sympy(node: Node, leaf: Callable[[Node], Any]) -> Any:
    """The algebra of a formula. `leaf` gives the expression for each number, name and operator of Kijun's own."""
    if not is_algebra(node):
        return leaf(node)
    args = [to_sympy(arg, leaf) for arg in node.args]
    if node.kind == "negate":
        return -args[0]
    return _ELEMENTARY[node.text](*args) if node.kind == "call" else OPERATORS[node.text](*args)
