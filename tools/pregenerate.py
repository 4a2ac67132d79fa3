"""Rewrites `evaluation/pregenerated.py` from the shipped standards. Nothing but start-up time depends on running it."""

import inspect
import subprocess
import sys
from collections.abc import Iterator

from kijun.evaluation import pregenerated
from kijun.evaluation.kernel import generate, shape_of
from kijun.formulas.operators import is_algebra
from kijun.formulas.syntax import Node
from kijun.library.library import Library

HEAD = '''"""Kernels that sympy generated, by shape. Written by `tools/pregenerate.py`: do not edit."""

from collections.abc import Callable

from kijun.arrays.types import Array

from numpy import {}

KERNELS: dict[str, Callable[..., Array]] = {{
'''


def algebra_in(node: Node, inside: bool = False) -> Iterator[Node]:
    if is_algebra(node) and not inside:
        yield node
    for arg in node.args:
        yield from algebra_in(arg, is_algebra(node))


def main() -> None:
    library = Library()
    standards = [each for listing in library.listings.values() if (each := library.open(listing)).header.question]
    formulas = (formula for standard in standards for entry in standard.everything for formula in entry.formulas())
    nodes = {shape_of(node, []): node for formula in formulas for node in algebra_in(formula.root)}
    lines = []
    for shape, node in sorted(nodes.items()):
        signature, body = inspect.getsource(generate(node)).splitlines()
        lines.append(f'    "{shape}": lambda {signature.partition("(")[2][:-2]}: {body.partition("return ")[2]},\n')
    functions = ", ".join(
        name
        for name in ("exp", "log", "sqrt", "tan")
        if any(f"{name}(" in line.partition("lambda")[2] for line in lines)
    )
    with open(pregenerated.__file__, "w", encoding="utf-8") as file:  # noqa: PTH123
        file.write(HEAD.format(functions) + "".join(lines) + "}\n")
    subprocess.run([sys.executable, "-m", "ruff", "format", pregenerated.__file__], check=True)


if __name__ == "__main__":
    main()
