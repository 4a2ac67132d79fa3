"""Proving by sympy that two pieces of algebra are one function, on one domain."""

from collections.abc import Callable, Iterator

import sympy

from kijun.formulas.folding import fold
from kijun.formulas.operator import Algebraic
from kijun.formulas.operators import is_algebra, operator_of
from kijun.formulas.symbolic import to_sympy
from kijun.formulas.syntax import Node

_TERMS = 400


def is_identity(a: Node, b: Node, number_of: Callable[[Node], int]) -> bool:
    """`number_of` numbers what is not algebra. Formulas too large to expand quickly count as different."""
    if _terms(a) * _terms(b) > _TERMS:
        return False
    left, right = _Side(a, number_of), _Side(b, number_of)
    # A name that cancels, as in `f + 0 kPa * N`, still brings its gaps and its notes.
    if left.atoms != right.atoms or left.conditions != right.conditions:
        return False
    return bool(sympy.expand(sympy.together(left.expression - right.expression).as_numer_denom()[0]) == 0)


class _Side:
    """`conditions` are what must hold for it to have a value."""

    def __init__(self, root: Node, number_of: Callable[[Node], int]) -> None:
        self.number_of = number_of
        self.atoms: set[int] = set()
        self.expression = self.of(root)
        self.conditions = {condition for node in _algebra_in(root) for condition in self.conditions_of(node)}

    def of(self, node: Node) -> sympy.Expr:
        return to_sympy(node, self.leaf)

    def leaf(self, node: Node) -> sympy.Expr:
        if node.kind == "number":
            return sympy.Rational(node.value.numerator, node.value.denominator)
        if node.key == "pi":
            return sympy.pi
        self.atoms.add(number := self.number_of(node))
        return sympy.Symbol(f"x{number}", real=True)

    def conditions_of(self, node: Node) -> Iterator[tuple[str, sympy.Expr]]:
        if node.text == "/":
            yield from _not_zero(self.of(node.args[1]))
        elif node.text == "**":
            yield from _can_be_raised(*map(self.of, node.args))
        elif isinstance(operator := operator_of(node), Algebraic) and operator.domain != "any":
            argument = self.of(node.args[0])
            yield from _can_be_raised(1 - argument**2 if operator.domain == "within one" else argument, sympy.S.Half)
            yield from _not_zero(argument) if operator.domain == "positive" else ()


def _can_be_raised(base: sympy.Expr, power: sympy.Expr) -> Iterator[tuple[str, sympy.Expr]]:
    if not power.is_nonnegative:
        yield from _not_zero(base)
    if not power.is_integer and not base.is_nonnegative:
        yield "not negative" if power.is_number else f"can be raised to {power}", _without_factor(base)


def _algebra_in(node: Node) -> Iterator[Node]:
    if is_algebra(node):
        yield node
        for arg in node.args:
            yield from _algebra_in(arg)


def _without_factor(expression: sympy.Expr) -> sympy.Expr:
    """Without a positive number that multiplies it, which moves neither its zeros nor its sign."""
    return sympy.expand(expression).as_content_primitive()[1]


def _not_zero(expression: sympy.Expr) -> Iterator[tuple[str, sympy.Expr]]:
    for factor in sympy.Mul.make_args(sympy.factor_terms(expression)):
        base = _without_factor(factor.as_base_exp()[0])
        if not base.is_nonzero:
            yield "not zero", -base if base.could_extract_minus_sign() else base


def _terms(node: Node) -> int:
    """An upper bound on the work of expanding a formula."""
    if not is_algebra(node):
        return 1
    sizes = [_terms(arg) for arg in node.args]
    if node.text == "**":
        power = fold(node.args[1])
        plain_name = not is_algebra(node.args[1])
        if power is None:
            return sizes[0] if plain_name else _TERMS + 1
        # Powers of powers grow without adding a term, and sympy factors a number to take its root.
        nested = any(inner.text == "**" for inner in node.args[0].walk())
        return min(int(sizes[0] ** max(abs(round(power)), 1)) * (1 + nested * abs(power.numerator) * 4), _TERMS + 1)
    if node.text == "exp" and any(inner.text in ("exp", "ln", "log10") for inner in node.args[0].walk()):
        return _TERMS + 1
    return min(
        sum(sizes) if node.text in ("+", "-") else sizes[0] * sizes[-1] if len(sizes) > 1 else sizes[0], _TERMS + 1
    )
