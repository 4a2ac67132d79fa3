"""What is worked out once for a standard, and then serves every batch."""

from collections import Counter

from kijun.evaluation.kernel import Kernel, compile_algebra
from kijun.evaluation.lookup import Lookup
from kijun.language.entries import Analysis, Constant, Rule, Table
from kijun.language.graph import closure, is_solved, names_in
from kijun.language.signatures import DEPTH_OPERATORS
from kijun.language.standard import Standard
from kijun.language.syntax import Node

# Stands, among a formula's dependencies, for anything that can differ from design to design whatever the inputs.
ANY_DESIGN = "*"


def _goes_over_depth(root: Node) -> bool:
    return any(node.kind == "call" and node.text in DEPTH_OPERATORS for node in root.walk())


class Plan:
    def __init__(self, standard: Standard) -> None:
        self.entries, self.graph, self.codes = standard.entries, standard.graph, standard.codes
        self._needs: dict[str, frozenset[str]] = {}
        self._kernels: dict[str, tuple[Kernel, list[Node]]] = {}
        self._lookups: dict[tuple[str, str], Lookup] = {}
        nodes = [node for entry in standard.everything for formula in entry.formulas() for node in formula.root.walk()]
        self.reused = {key for key, count in Counter(node.key for node in nodes).items() if count > 1}
        self.reused |= {name for name in standard.types if name.isidentifier()}
        self.over_depth = [node.args[0] for node in nodes if node.kind == "call" and node.text in DEPTH_OPERATORS]
        self.over_depth += [f.root for e in self.entries.values() if isinstance(e, Analysis) for f in e.formulas()]
        self._general = {
            name
            for name, entry in self.entries.items()
            if not isinstance(entry, Constant | Table | Rule)
            or is_solved(entry)
            or any(_goes_over_depth(formula.root) for formula in entry.formulas())
        }

    def needs(self, node: Node) -> frozenset[str]:
        """Every name that a node depends on."""
        if node.key not in self._needs:
            names = set(closure(self.graph, names_in(node, self.entries)))
            general = _goes_over_depth(node) or not names.isdisjoint(self._general)
            self._needs[node.key] = frozenset(names | {ANY_DESIGN} if general else names)
        return self._needs[node.key]

    def kernel(self, node: Node) -> tuple[Kernel, list[Node]]:
        if node.key not in self._kernels:
            self._kernels[node.key] = compile_algebra(node)
        return self._kernels[node.key]

    def lookup(self, table: Table, column: str) -> Lookup:
        if (table.name, column) not in self._lookups:
            self._lookups[table.name, column] = Lookup(table, column, self.codes)
        return self._lookups[table.name, column]


def plan_of(standard: Standard) -> Plan:
    if Plan not in standard.compiled:
        standard.compiled[Plan] = Plan(standard)
    plan: Plan = standard.compiled[Plan]
    return plan
