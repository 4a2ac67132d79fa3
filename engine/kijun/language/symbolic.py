"""Formulas as sympy expressions, built node by node from the parsed tree."""

from collections.abc import Callable
from typing import Any

import sympy

from kijun.language.folding import OPERATORS
from kijun.language.syntax import Node

ELEMENTARY: dict[str, Callable[[Any], Any]] = {
    "sqrt": sympy.sqrt,
    "exp": sympy.exp,
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "tan": sympy.tan,
    "abs": sympy.Abs,
}


def is_algebra(node: Node) -> bool:
    return node.kind in ("arithmetic", "negate") or (node.kind == "call" and node.text in ELEMENTARY)


def to_sympy(node: Node, leaf: Callable[[Node], Any]) -> Any:
    """The algebra of a formula. `leaf` gives the expression for each number, name and operator of Kijun's own."""
    if not is_algebra(node):
        return leaf(node)
    args = [to_sympy(arg, leaf) for arg in node.args]
    if node.kind == "negate":
        return -args[0]
    return ELEMENTARY[node.text](*args) if node.kind == "call" else OPERATORS[node.text](*args)
