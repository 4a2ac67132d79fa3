"""A plain number where a per cent belongs. Both have no dimension, so the proof of units lets `fines < 35` pass."""

from collections.abc import Iterator, Sequence

from kijun.base.errors import Problem
from kijun.base.units import Unit, bare_per_cent
from kijun.formulas.folding import fold
from kijun.formulas.operators import over_depth
from kijun.formulas.syntax import Formula, Node
from kijun.standard.entries import Check, Constant, Entry, Rule, Table, Use
from kijun.standard.prover import Prover

_CHOOSING = ("min", "max", "first", "abs")


def bare_per_cents(entry: Entry, prover: Prover) -> Iterator[Problem]:
    """A number up to 1 passes as a fraction. Format 1 is left as it was released."""
    if isinstance(entry, Table):
        for axis in (axis for axis in entry.axes if _is_per_cent(axis.node, prover)):
            bare = (band for band in axis.bands.values() if not band.is_per_cent)
            edges = [(edge, band.place) for band in bare for edge in band.edges if abs(edge) > 1]
            yield from (Problem(*bare_per_cent(edge), place) for edge, place in edges[:10])
    declared = _in_per_cent(entry)
    for formula in (formula for formula in entry.formulas() if formula.format > 1):
        groups = [group for node in formula.nodes for group in _alike(node, prover)]
        beside = [node for group in groups if any(_is_per_cent(each, prover) for each in group) for node in group]
        yield from _bare(formula, [*beside, *[formula.root] * (formula in declared)])


def _in_per_cent(entry: Entry) -> list[Formula | None]:
    """The formulas whose own value is declared a per cent."""
    if isinstance(entry, Use):
        inputs = entry.standard.vocabulary.inputs
        return [each for name, each in entry.given.items() if name in inputs and inputs[name].unit.is_per_cent]
    if isinstance(entry, Check) and entry.unit.is_per_cent:
        return [entry.demand, entry.limit]
    if isinstance(entry, Rule) and entry.unit.is_per_cent:
        return [entry.cap, *(case.formula for case in entry.branches)]
    return []


def _alike(node: Node, prover: Prover) -> Sequence[Sequence[Node]]:
    """The operands that stand for the same kind of thing."""
    table = prover.entries.get(node.owner) if node.kind == "member" else None
    if isinstance(table, Table):
        return list(zip(table.key_nodes, node.args, strict=False))
    return [node.args] if node.kind == "compare" or _keeps_unit(node) else []


def _keeps_unit(node: Node) -> bool:
    return node.kind != "number" and bool(node.args) and node.text in ("+", "-", *_CHOOSING)


def _bare(formula: Formula, nodes: Sequence[Node]) -> Iterator[Problem]:
    for node in dict.fromkeys(nodes):
        is_plain = all(each.kind in ("number", "negate") and not each.unit for each in node.walk())
        if is_plain and (value := fold(node)) is not None and abs(value) > 1:
            yield Problem(*bare_per_cent(value), formula.place_of(node))


def _is_per_cent(node: Node, prover: Prover) -> bool:
    if node.kind == "negate" or _keeps_unit(node):
        return any(_is_per_cent(arg, prover) for arg in node.args)
    if over_depth(node):
        found = prover.types.get(node.key)
        return bool(found and found.kind == "number" and not found.dimension) and _is_per_cent(node.args[0], prover)
    return (unit := _declared_unit(node, prover)) is not None and unit.is_per_cent


def _declared_unit(node: Node, prover: Prover) -> Unit | None:
    if node.kind not in ("name", "member"):
        return node.parsed_unit if node.kind == "number" else None
    entry = prover.entries.get(node.owner)
    if isinstance(entry, Table):
        return entry.columns.get(node.part)
    holder = entry.standard.rules.get(node.part) if isinstance(entry, Use) else entry
    if isinstance(holder, Rule | Constant):
        return holder.unit
    return known.unit if (known := prover.vocabulary.inputs.get(node.text)) else None
