"""How deeply operators over depth stand within each other."""

from collections.abc import Mapping

from kijun.base import bounds
from kijun.base.text import Text
from kijun.formulas.operators import over_depth
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope, Type
from kijun.standard.entries import Entry, Rule, Table, Use

_NESTED = Text("integrals and other operators over depth within each other", "深さ方向の積分などの入れ子")


def check_nesting(entries: Mapping[str, Entry], types: Mapping[str, Type]) -> dict[str, int]:
    """The nesting of each rule. A value for the whole design is found once, and so starts the count afresh."""
    found: dict[str, int] = {}

    def of(node: Node) -> int:
        owner = entries.get(node.owner) if node.kind in ("name", "member") else None
        parts = owner.key_nodes if isinstance(owner, Table) and not node.args else node.args
        inner = max((of(part) for part in parts if types[part.key].scope > Scope.DESIGN), default=0)
        if isinstance(owner, Use):
            return int(owner.standard.nesting.get(node.part, 0))
        return found.get(node.text, 0) if isinstance(owner, Rule) else inner + bool(over_depth(node))

    for name, entry in entries.items():
        for formula in entry.formulas():
            deepest = max(of(node) for node in formula.nodes if node is formula.root or over_depth(node))
            bounds.at_most(deepest, bounds.NESTED_OVER_DEPTH, _NESTED, formula.place)
            if isinstance(entry, Rule) and entry.scope > Scope.DESIGN:
                found[name] = max(found.get(name, 0), of(formula.root))
    return found
