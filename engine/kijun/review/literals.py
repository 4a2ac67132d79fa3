"""The numbers that stand in a standard's formulas, made constants so that a batch can vary them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from kijun.base.notes import BLOCKING
from kijun.base.text import Keyed, Text
from kijun.base.units import parse_unit
from kijun.formulas.folding import fold
from kijun.formulas.syntax import Formula, Node, spell
from kijun.standard.entries import Analysis, Case, Constant, Entry, Limit, Rule, Source, Use
from kijun.standard.standard import Standard

_NO_COEFFICIENTS = ("definition", "computed")


@dataclass(frozen=True)
class Literal:
    """`constant` stands for the `node` of a `formula`. `context` is the operation that holds it."""

    constant: Constant
    owner: Entry
    formula: Formula
    node: Node
    context: Node

    def name(self, standard: Standard) -> Keyed:
        """With the number marked where it stands."""
        naming, marked = standard.naming, Node("number", f"«{spell(self.node)}»")
        context = _rewritten(self.context, lambda node, _: marked if node is self.node else None)
        owner = naming.entry(self.owner)
        if isinstance(self.owner, Rule) and self.formula is self.owner.cap and self.node is self.formula.root:
            return Keyed(f"{owner}.cap", f"{owner.ja} の上限")
        words = naming.formula(context)
        return Keyed(f"{owner}: {words.en}", f"{owner.ja}: {words.ja}")


def _rewritten(node: Node, instead: Callable[[Node, Node], Node | None], context: Node | None = None) -> Node:
    if found := instead(node, context or node):
        return found
    args = tuple(_rewritten(arg, instead, node) for arg in node.args)
    return node if all(a is b for a, b in zip(args, node.args, strict=True)) else replace(node, args=args)


def _is_one_number(node: Node) -> bool:
    """Such as 3/4 and -1."""
    is_plain = all(each.kind != "number" or not each.unit for each in node.walk())
    return node.kind == "number" or (
        is_plain and node.text in ("/", "-") and len(list(node.walk())) < 5 and fold(node) is not None
    )


def _is_geometry(node: Node) -> bool:
    """Whether it is a product with π, whose whole numbers are no coefficients."""
    return node.text == "pi" or (
        node.kind == "arithmetic" and node.text in ("*", "/") and any(map(_is_geometry, node.args))
    )


class Lifter:
    """`used` has the names by which a result says what it depends on."""

    def __init__(self, standard: Standard, used: set[str]) -> None:
        self.standard, self.used = standard, used
        self.literals: list[Literal] = []

    def _formula(self, formula: Formula, owner: Entry, source: Source) -> Formula:
        def lifted(node: Node, context: Node) -> Node | None:
            is_exponent = context.text == "**" and node is context.args[1]
            if is_exponent and self.standard.types[context.args[0].key].dimension:
                return node
            if not _is_one_number(node):
                return None
            value = fold(node) or Fraction(0)
            is_exact = _is_geometry(context) or source.basis in _NO_COEFFICIENTS
            if not value or (is_exact and value.denominator == 1):
                return node
            name, unit = f"_number_{len(self.literals)}", node.parsed_unit if node.kind == "number" else parse_unit("")
            constant = Constant(name, Text("", ""), source, formula.place_of(node), value, unit, spell(node))
            self.literals.append(Literal(constant, owner, formula, node, context))
            return Node("name", name, start=node.start, end=node.end)

        return replace(formula, root=_rewritten(formula.root, lifted))

    def _case(self, case: Case, rule: Rule, is_taken: bool) -> Case:
        when = case.when and self._formula(case.when, rule, case.source)
        formula = self._formula(case.formula, rule, case.source) if case.formula and is_taken else case.formula
        return replace(case, when=when, formula=formula)

    def entry(self, entry: Entry) -> Entry:
        if isinstance(entry, Rule) and entry.name in self.used:
            cases = [self._case(case, entry, f"{entry.name}#{n}" in self.used) for n, case in enumerate(entry.branches)]
            solve = entry.solve and replace(
                entry.solve, equation=self._formula(entry.solve.equation, entry, entry.source)
            )
            cap, fallback = entry.cap and self._formula(entry.cap, entry, entry.source), entry.fallback and cases.pop()
            return replace(entry, cases=tuple(cases), fallback=fallback, solve=solve, cap=cap)
        if isinstance(entry, Use | Analysis) and entry.name in self.used:
            return replace(
                entry, given={k: self._formula(each, entry, entry.source) for k, each in entry.given.items()}
            )
        if isinstance(entry, Limit) and entry.note.level in BLOCKING:
            return replace(entry, when=self._formula(entry.when, entry, entry.source))
        return entry
