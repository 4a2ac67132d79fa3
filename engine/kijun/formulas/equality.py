"""Whether two formulas say the same, however they are arranged.

The same means for every sign of every name, with the same gaps, and failing in the same places.
"""

from collections.abc import Callable

from kijun.formulas.canonical import FLIPPED, UNORDERED, canonical
from kijun.formulas.operators import is_algebra
from kijun.formulas.syntax import Node

_COMPARISONS = 2_000
_ALGEBRA_COST = 50


def equivalent(a: Node, b: Node, is_quiet: Callable[[Node], bool]) -> bool:
    """True only when it is proved. `is_quiet` tells a condition that can neither fail nor bring a note."""
    return _Comparison(is_quiet).same(a, b)


class _Comparison:
    def __init__(self, is_quiet: Callable[[Node], bool]) -> None:
        self.is_quiet = is_quiet
        self.atoms: list[Node] = []
        self.work = 0

    def same(self, a: Node, b: Node) -> bool:
        self.work += 1
        if a.key == b.key:
            return True
        # The canonical text sorts the sides of `and` and `or`, whose order can matter.
        if canonical(a) == canonical(b) and all(node.kind != "logic" for node in a.walk()):
            return True
        if self.work > _COMPARISONS:
            return False
        if is_algebra(a) or is_algebra(b):
            return self.same_algebra(a, b)
        return self.same_atom(a, b)

    def same_algebra(self, a: Node, b: Node) -> bool:
        from kijun.formulas.identities import is_identity

        self.work += _ALGEBRA_COST
        return is_identity(a, b, self.number_of)

    def number_of(self, atom: Node) -> int:
        """Equal atoms get one number."""
        for number, seen in enumerate(self.atoms):
            if seen.key == atom.key or self.same_atom(seen, atom):
                return number
        self.atoms.append(atom)
        return len(self.atoms) - 1

    def same_atom(self, a: Node, b: Node) -> bool:
        (head, left), (other_head, right) = _oriented(a), _oriented(b)
        if a.kind != b.kind or head != other_head or len(left) != len(right):
            return False
        if all(self.same(x, y) for x, y in zip(left, right, strict=True)):
            return True
        if a.kind == "among":
            return self.same(left[0], right[0]) and self.matched(left[1:], right[1:])
        # The first side of `and` guards the second, as in `x > 0 and 1 / x > 2`.
        if head in UNORDERED and (a.kind != "logic" or all(map(self.is_quiet, left))) and self.matched(left, right):
            return True
        if a.kind != "compare":
            return False
        return self.same_algebra(Node("arithmetic", "-", tuple(left)), Node("arithmetic", "-", tuple(right)))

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
