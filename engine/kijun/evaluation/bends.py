"""The shape of a formula in depth, read from its text: where it may bend or jump, and its degree in between."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from kijun.arrays.levels import Listed
from kijun.arrays.pieces import MOST_POINTS
from kijun.formulas.folding import fold
from kijun.formulas.operator import Degree, Kink, OverDepth, steepest
from kijun.formulas.operators import operator_of
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope
from kijun.standard.entries import Rule, Table, Use
from kijun.standard.standard import Standard


@dataclass(frozen=True)
class Passing:
    """The `end` of an operator's range moves with z, and so passes the kinks of the operator's own subject."""

    call: Node
    end: Node


@dataclass(frozen=True)
class Borrowed:
    """Those of a rule of a standard that is used."""

    use: "Use[Standard]"
    name: str


Bend = Kink | Passing | Borrowed


class Bends:
    def __init__(self, standard: Standard) -> None:
        self.standard = standard
        self._bends: dict[str, dict[Hashable, Bend]] = {}
        self._degrees: dict[str, Degree] = {}

    def _moves(self, node: Node | None) -> bool:
        return node is not None and self.standard.types[node.key].scope == Scope.DEPTH

    def of(self, *nodes: Node) -> dict[Hashable, Bend]:
        """Each comes after those that it depends on, so that it is smooth on the pieces which they leave."""
        for node in nodes:
            if node.key not in self._bends:
                self._bends[node.key] = self._find(node) if self._moves(node) else {}
        return {key: bend for node in nodes for key, bend in self._bends[node.key].items()}

    def _find(self, node: Node) -> dict[Hashable, Bend]:
        owner, operator = self.standard.entries.get(node.owner), operator_of(node)
        if node.kind == "member" and isinstance(owner, Use):
            return {node.key: Borrowed(owner, node.part)}
        if isinstance(operator, OverDepth):
            return self._of_range(node, operator)
        parts, kinks = node.args, list(operator.kinks(node) if operator else self._own_kinks(node))
        if node.kind == "name" and isinstance(owner, Rule):
            parts = tuple(formula.root for formula in owner.formulas())
            kinks = [Kink(case.formula.root, owner.cap.root) for case in owner.branches if case.formula and owner.cap]
        elif node.kind == "member" and isinstance(owner, Table):
            parts = node.args or owner.key_nodes
            edges = (Listed(tuple(map(float, axis.edges))) for axis in owner.axes)
            kinks = [Kink(key, levels=levels) for key, levels in zip(parts, edges, strict=True) if levels.values]
        return self.of(*parts) | self._keyed(kinks)

    def _keyed(self, kinks: list[Kink]) -> dict[Hashable, Bend]:
        moving = (kink for kink in kinks if self.degree_of(kink) != 0)
        return {(kink.left.key, kink.right and kink.right.key, kink.levels): kink for kink in moving}

    def _own_kinks(self, node: Node) -> Iterator[Kink]:
        if node.kind == "compare" and self.standard.types[node.args[0].key].kind == "number":
            yield Kink(node.args[0], node.args[1])
        elif node.kind == "arithmetic" and node.text == "/":
            yield Kink(node.args[1])
        elif node.kind == "arithmetic" and node.text == "**" and _whole_power(node) is None:
            yield Kink(node.args[0])

    def _of_range(self, node: Node, operator: OverDepth) -> dict[Hashable, Bend]:
        ends, ranged = operator.ends(node), operator.ranged(node)
        by_test = operator.always_by_test or any(self.standard.types[part.key].scope == Scope.TEST for part in ranged)
        found = self.of(*ends)
        for end in filter(self._moves, ends):
            found |= (
                self.of(*ranged)
                if end.kind == "position" and not by_test
                else {(node.key, end.key): Passing(node, end)}
            )
        from_the_surface = fold(ends[0]) == 0 and ends[-1].kind == "position"
        return found | self._keyed([Kink(ends[0], ends[1])] if len(ends) == 2 and not from_the_surface else [])

    def degree_of(self, kink: Kink) -> Degree:
        return steepest([self.degree(node) for node in (kink.left, kink.right) if node])

    def degree(self, node: Node) -> Degree:
        if node.key not in self._degrees:
            is_number = self.standard.types[node.key].kind == "number"
            found = self._degree(node) if is_number and self._moves(node) else 0
            self._degrees[node.key] = found if found is not None and found < MOST_POINTS else None
        return self._degrees[node.key]

    def _degree(self, node: Node) -> Degree:
        owner, degrees = self.standard.entries.get(node.owner), [self.degree(arg) for arg in node.args]
        if node.kind == "position":
            return 1
        if operator := operator_of(node):
            return operator.degree(degrees)
        if node.kind == "name" and isinstance(owner, Rule):
            return steepest([self.degree(formula.root) for formula in owner.formulas()])
        if node.kind == "member" and isinstance(owner, Use):
            return Bends(owner.standard).degree(Node("name", node.part))
        if node.kind == "member" and isinstance(owner, Table):
            keys = zip(node.args or owner.key_nodes, owner.axes, strict=True)
            return steepest([self.degree(key) for key, axis in keys if axis.interpolated])
        if node.text in ("+", "-") or steepest(degrees) in (0, None):
            return steepest(degrees)
        left, right = (degree or 0 for degree in degrees)
        if node.text == "**":
            return None if (power := _whole_power(node)) is None else left * power
        return left + right if node.text == "*" else None if right else left


def _whole_power(node: Node) -> int | None:
    power = fold(node.args[1])
    return int(power) if power is not None and power.denominator == 1 and power >= 0 else None
