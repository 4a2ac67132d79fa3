"""Whether two formulas say the same, however they are arranged."""

from typing import Any

import sympy

from kijun.language.folding import fold
from kijun.language.meaning import FLIPPED, UNORDERED, canonical
from kijun.language.symbolic import to_sympy
from kijun.language.syntax import Node, is_algebra
from kijun.reading.vocabulary import vocabulary

_TERMS = 400
_COMPARISONS = 2_000


def equivalent(a: Node, b: Node) -> bool:
    """True only when it is proved. Formulas too large to expand quickly count as different."""
    return _Comparison().same(a, b)


class _Comparison:
    def __init__(self) -> None:
        self.atoms: list[tuple[Node, Any]] = []
        self.work = 0

    def same(self, a: Node, b: Node) -> bool:
        self.work += 1
        if canonical(a) == canonical(b):
            return True
        if self.work > _COMPARISONS:
            return False
        if is_algebra(a) or is_algebra(b):
            return self.equal(a, b)
        return self.same_atom(a, b)

    def equal(self, a: Node, b: Node) -> bool:
        if _terms(a) * _terms(b) > _TERMS:
            return False
        self.work += 50
        difference = to_sympy(a, self.leaf) - to_sympy(b, self.leaf)
        return bool(sympy.expand(sympy.together(difference).as_numer_denom()[0]) == 0)

    def leaf(self, node: Node) -> Any:
        if node.kind == "number":
            return sympy.Rational(node.value.numerator, node.value.denominator)
        for seen, symbol in self.atoms:
            if seen.key == node.key or self.same_atom(seen, node):
                return symbol
        # Sizes and strengths are positive, which lets roots be split. A footing's loads have a sign.
        signed = node.kind != "name" or (node.text in vocabulary().inputs and not vocabulary().inputs[node.text].usual)
        self.atoms.append((node, sympy.Dummy(real=True) if signed else sympy.Dummy(positive=True)))
        return self.atoms[-1][1]

    def same_atom(self, a: Node, b: Node) -> bool:
        (head, left), (other_head, right) = _oriented(a), _oriented(b)
        if a.kind != b.kind or head != other_head or len(left) != len(right):
            return False
        if head in UNORDERED:
            if self.matched(left, right):
                return True
        elif a.kind == "among":
            return self.same(left[0], right[0]) and self.matched(left[1:], right[1:])
        elif all(self.same(x, y) for x, y in zip(left, right, strict=True)):
            return True
        if a.kind != "compare":
            return False
        return self.equal(Node("arithmetic", "-", tuple(left)), Node("arithmetic", "-", tuple(right)))

    def matched(self, left: list[Node], right: list[Node]) -> bool:
        return all(any(self.same(x, y) for y in right) for x in left) and all(
            any(self.same(x, y) for x in left) for y in right
        )


def _oriented(node: Node) -> tuple[str, list[Node]]:
    if node.text in FLIPPED:
        return FLIPPED[node.text], list(node.args[::-1])
    if node.kind == "logic":
        return node.text, [
            part for arg in node.args for part in (_oriented(arg)[1] if arg.text == node.text else [arg])
        ]
    return node.text, list(node.args)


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
