"""What is worked out once for a standard, and then serves every batch."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from typing import cast

from kijun.evaluation.bends import Bends
from kijun.evaluation.kernel import Kernel, compile_algebra
from kijun.evaluation.lookup import Lookup
from kijun.formulas.operators import over_depth
from kijun.formulas.syntax import Node
from kijun.standard.entries import Analysis, Table, Use
from kijun.standard.graph import closure, is_solved, names_in
from kijun.standard.standard import Standard

# Stands, among a formula's dependencies, for anything that can differ from design to design whatever the inputs.
ANY_DESIGN = "*"


class Plan:
    def __init__(self, standard: Standard) -> None:
        self.standard, self.bends = standard, Bends(standard)
        self._needs: dict[str, frozenset[str]] = {}
        self._kernels: dict[str, tuple[Kernel, list[Node]]] = {}
        self._lookups: dict[tuple[str, str, tuple[str, ...]], Lookup] = {}
        entries = standard.entries
        nodes = [node for entry in standard.everything for formula in entry.formulas() for node in formula.nodes]
        self.reused = {key for key, count in Counter(node.key for node in nodes).items() if count > 1}
        self.reused |= {name for name in standard.types if name.isidentifier()}
        ranges = [(node, operator) for node in nodes if (operator := over_depth(node))]
        self.reused |= {end.key for node, operator in ranges for end in operator.ends(node)}
        self.over_depth = [part for node, operator in ranges for part in operator.ranged(node)]
        self.over_depth += [f.root for e in entries.values() if isinstance(e, Analysis) for f in e.formulas()]
        self.goes_by_test = any(operator.always_by_test for _, operator in ranges)
        self._general = {
            name
            for name, entry in entries.items()
            if isinstance(entry, Use | Analysis)
            or is_solved(entry)
            or any(self._sums_up_a_ground(formula.root) for formula in entry.formulas())
        }

    def _sums_up_a_ground(self, root: Node) -> bool:
        """Whether it holds one value for the design that is taken from the ground, and so differs from log to log."""
        return any(over_depth(node) and not self.standard.types[node.key].scope for node in root.walk())

    def needs(self, node: Node) -> frozenset[str]:
        """Every name that a node depends on, and the key of each input among them."""
        if node.key not in self._needs:
            standard = self.standard
            names = set(closure(standard.graph, names_in(node.walk(), standard.entries)))
            general = self._sums_up_a_ground(node) or not names.isdisjoint(self._general)
            names |= {standard.vocabulary.inputs[name].key for name in names if name in standard.vocabulary.inputs}
            self._needs[node.key] = frozenset(names | {ANY_DESIGN} if general else names)
        return self._needs[node.key]

    def needs_slices(self, node: Node) -> bool:
        return not self.needs(node).isdisjoint(("N_spt", *self.standard.uses))

    def kernel(self, node: Node) -> tuple[Kernel, list[Node]]:
        if node.key not in self._kernels:
            self._kernels[node.key] = compile_algebra(node)
        return self._kernels[node.key]

    def lookup(self, table: Table, column: str, only: tuple[str, ...] = ()) -> Lookup:
        """With `only`, it reads the weight of that row: 1 where the row is read, and 0 elsewhere."""
        if (key := (table.name, column, only)) not in self._lookups:
            weights = {
                row: {column: replace(cells[column], value=Fraction(row == only))}
                for row, cells in table.rows.items()
                if only
            }
            self._lookups[key] = Lookup(self.standard, replace(table, rows=weights) if only else table, column)
        return self._lookups[key]


def plan_of(standard: Standard) -> Plan:
    if Plan not in standard.compiled:
        standard.compiled[Plan] = Plan(standard)
    return cast(Plan, standard.compiled[Plan])
