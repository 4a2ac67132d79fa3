"""The algebra of a formula as NumPy code, generated through sympy.

Every number and name is an argument, so no text of a standard appears in the generated code, and formulas of one
shape share a kernel.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
import sympy
from sympy.printing.numpy import NumPyPrinter

from kijun.language.symbolic import is_algebra, to_sympy
from kijun.language.syntax import Node

Kernel = Callable[..., Any]

_NAMESPACE = {"sqrt": np.sqrt, "exp": np.exp, "log": np.log, "tan": np.tan, "abs": np.abs}
_KEPT = 2_000
_kernels: dict[str, Kernel] = {}


def compile_algebra(root: Node) -> tuple[Kernel, list[Node]]:
    """A function, and the nodes whose values are its arguments."""
    leaves: list[Node] = []

    def shape(node: Node) -> str:
        if is_algebra(node):
            return f"{node.text}({','.join(map(shape, node.args))})"
        leaves.append(node)
        return "x"

    key = shape(root)
    kernel = _kernels.get(key)
    if kernel is None:
        symbols = [sympy.Symbol(f"x{index:03}") for index in range(len(leaves))]
        unused = iter(symbols)
        printer = NumPyPrinter({"fully_qualified_modules": False, "order": "none"})
        expression = to_sympy(root, lambda _: next(unused))
        kernel = sympy.lambdify(symbols, expression, [_NAMESPACE], printer, use_imps=False, docstring_limit=0)
        if len(_kernels) < _KEPT:
            _kernels[key] = kernel
    return kernel, leaves
