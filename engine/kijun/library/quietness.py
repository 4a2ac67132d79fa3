"""Which formulas can neither fail nor bring a note, so that it does not matter whether they are evaluated."""

from collections.abc import Mapping

from kijun.formulas.folding import fold
from kijun.formulas.operators import operator_of
from kijun.formulas.syntax import Node
from kijun.standard.entries import Constant, Declared, Entry, Rule, Table
from kijun.standard.graph import closure, names_in, needs_of


def is_quiet(root: Node, entries: Mapping[str, Entry]) -> bool:
    graph = {name: needs_of(entry, entries) for name, entry in entries.items()}
    reached = [entries[name] for name in closure(graph, names_in(root.walk(), entries)) if name in entries]
    roots = [root, *(formula.root for entry in reached for formula in entry.formulas())]
    return all(map(_has_a_quiet_form, reached)) and all(_is_quiet_step(node) for each in roots for node in each.walk())


def _has_a_quiet_form(entry: Entry) -> bool:
    if isinstance(entry, Rule):
        return not entry.solve and not any(entry.notes()) and entry.cases[-1].when is None
    if isinstance(entry, Declared):
        return entry.input.default is None and entry.input.usual is None
    return isinstance(entry, Constant | Table)


def _is_quiet_step(node: Node) -> bool:
    if operator := operator_of(node):
        return operator.quiet
    if node.kind != "arithmetic" or node.text not in ("/", "**"):
        return True
    right = fold(node.args[1])
    return right is not None and (node.text == "/" or (right.denominator == 1 and right >= 0))
