"""The functions and operators of the language, each in the file of its name."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from kijun.formulas.operator import Algebraic, Operator, OverDepth
from kijun.formulas.syntax import Node


@cache
def _every_name() -> tuple[str, ...]:
    return tuple(module.name for module in iter_modules(__path__))


@cache
def find(name: str) -> Operator | None:
    found: Operator | None = import_module(f"{__name__}.{name}").OPERATOR if name in _every_name() else None
    return found


def names(format: int) -> list[str]:
    return [name for name in _every_name() if (operator := find(name)) and operator.since <= format]


def operator_of(node: Node) -> Operator | None:
    return find(node.text) if node.kind == "call" else None


def over_depth(node: Node) -> OverDepth | None:
    operator = operator_of(node)
    return operator if operator and isinstance(operator, OverDepth) else None


def is_algebra(node: Node) -> bool:
    """Whether it is plain mathematics, which sympy takes over, and not one of Kijun's own operators."""
    return node.kind in ("arithmetic", "negate") or (node.kind == "call" and isinstance(find(node.text), Algebraic))
