"""Which entry depends on which: order of evaluation, cycles, and depth."""

from collections.abc import Iterable, Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

from kijun.base import bounds
from kijun.base.errors import error
from kijun.base.text import Text
from kijun.formulas.syntax import Node
from kijun.standard.entries import PLACEHOLDER, Entry, Rule, Table, Use

Graph = dict[str, tuple[str, ...]]


def names_in(nodes: Iterable[Node], entries: Mapping[str, Entry]) -> Iterator[str]:
    for node in nodes:
        if node.kind in ("name", "member"):
            yield node.owner
            if isinstance(table := entries.get(node.owner), Table) and not node.args:
                yield from (key.text for key in table.key_nodes if key.kind == "name")


def needs_of(entry: Entry, entries: Mapping[str, Entry]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for formula in entry.formulas() for name in names_in(formula.nodes, entries)))


def quoted_by(entry: Entry) -> list[str]:
    """The names whose values the entry's messages show."""
    return [name for note in entry.notes() for name in PLACEHOLDER.findall(note.message.en + note.message.ja)]


def closure(graph: Mapping[str, Iterable[str]], roots: Iterable[str]) -> list[str]:
    """Every name that `roots` depend on, each after those that it needs."""
    order: dict[str, None] = {}
    seen: set[str] = set()
    stack = [(name, False) for name in reversed(list(roots))]
    while stack:
        name, finished = stack.pop()
        if finished:
            order[name] = None
        elif name not in seen:
            seen.add(name)
            stack += [(name, True), *((need, False) for need in reversed(list(graph.get(name, ()))))]
    return list(order)


def is_solved(entry: Entry | None) -> bool:
    return isinstance(entry, Rule) and entry.solve is not None


def check_graph(graph: Graph, entries: Mapping[str, Entry]) -> int:
    """Refuse cycles other than through an equation's unknown, and return how deeply evaluation can nest."""
    unknowns = [name for name in graph if is_solved(entries.get(name))]
    for name in unknowns:
        inside = closure(graph, graph[name])
        if any(rival != name and rival in inside and name in closure(graph, graph[rival]) for rival in unknowns):
            cause = Text(
                f"the equation for `{name}` is tied to another equation",
                f"`{name}` の方程式が別の方程式と連立しています",
            )
            raise error(
                cause,
                Text("Solve for one unknown at a time.", "未知数は 1 つずつ解いてください。"),
                entries[name].place,
            )
        rule = entries[name]
        assert isinstance(rule, Rule)
        assert rule.solve is not None
        fallback = rule.fallback.formula if rule.fallback else None
        for formula in filter(None, (rule.cap, fallback, *rule.solve.formulas()[1:])):
            if name in closure(graph, names_in(formula.nodes, entries)):
                raise error(*_cycle([name, name]), formula.place)
    opened = {name: [need for need in needs if need not in unknowns] for name, needs in graph.items()}
    try:
        order = list(TopologicalSorter(opened).static_order())
    except CycleError as cycle:
        names = cycle.args[1][::-1]
        raise error(*_cycle(names), entries[names[0]].place) from None
    heights: dict[str, int] = {}
    for name in order:
        entry = entries.get(name)
        own = max((formula.root.depth for formula in entry.formulas()), default=0) + 1 if entry else 0
        own += entry.standard.height if isinstance(entry, Use) else 0
        heights[name] = own + max((heights[need] for need in opened.get(name, ())), default=0)
    height = max(heights.values(), default=0) + sum(heights[name] for name in unknowns)
    if heights:
        deepest = entries.get(max(heights, key=heights.__getitem__))
        bounds.at_most(height, bounds.CHAIN_DEPTH, _CHAIN, deepest.place if deepest else None)
    return height


_CHAIN = Text("levels of rules within rules", "規則の参照の深さ")


def _cycle(names: list[str]) -> tuple[Text, Text]:
    path = " → ".join(names[:12])
    return (
        Text(f"these rules depend on each other: {path}", f"規則が循環しています: {path}"),
        Text(
            "Break the cycle, or write it as an equation with `solve`.",
            "循環をなくすか、`solve` で方程式として書いてください。",
        ),
    )
