"""The algebra of a formula as NumPy code, generated through sympy.

Every number and name is an argument, so no text of a standard appears in the generated code, and formulas of one
shape share a kernel. Importing sympy takes a third of a short run, so the kernels of the shipped standards' shapes
are generated ahead, into `pregenerated.py`. Any other shape is generated when it is met.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from kijun.arrays.types import Array
from kijun.evaluation.pregenerated import KERNELS
from kijun.formulas.operators import is_algebra
from kijun.formulas.syntax import Node

if TYPE_CHECKING:
    from sympy import Expr

Kernel = Callable[..., Array]


def shape_of(node: Node, leaves: list[Node]) -> str:
    """Also adds to `leaves` the nodes whose values are the kernel's arguments."""
    if is_algebra(node):
        return f"{node.text}({','.join(shape_of(arg, leaves) for arg in node.args)})"
    leaves.append(node)
    return "x"


def generate(root: Node) -> Kernel:
    import sympy
    from sympy.printing.numpy import NumPyPrinter

    from kijun.formulas.symbolic import to_sympy

    symbols: list[Expr] = []

    def next_symbol(_: Node) -> "Expr":
        symbols.append(sympy.Symbol(f"x{len(symbols)}"))
        return symbols[-1]

    expression, printer = to_sympy(root, next_symbol), NumPyPrinter({"fully_qualified_modules": False})
    kernel: Kernel = sympy.lambdify(symbols, expression, [dict(vars(np))], printer, use_imps=False, docstring_limit=0)
    return kernel


def compile_algebra(root: Node) -> tuple[Kernel, list[Node]]:
    leaves: list[Node] = []
    return KERNELS.get(shape_of(root, leaves)) or generate(root), leaves
