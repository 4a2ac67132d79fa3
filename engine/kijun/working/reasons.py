"""Why a rule took the case that it did: only the facts that decided it."""

from dataclasses import replace

from kijun.base.text import Text
from kijun.formulas.syntax import Node
from kijun.standard.entries import Case, Rule, Table
from kijun.working.places import Probe, Resolving, at_depth
from kijun.working.terms import Comparison, Over, Quantity, Reason, Term

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_THICKNESS = Text("Thickness", "層厚")


class Reasons:
    """`needs` are the words that were looked at."""

    def __init__(self, resolver: Resolving) -> None:
        self.resolver = resolver
        self.found: dict[Reason, None] = {}
        self.needs: dict[Term, None] = {}

    def of_case(self, rule: Rule, taken: Case, probe: Probe | None) -> None:
        for case in rule.cases if taken is not rule.fallback else ():
            if case.when:
                self._of(case.when.root, probe, case is taken)
            if case is taken:
                break

    def of_rows(self, root: Node, probe: Probe | None) -> None:
        """The rows of the tables that a formula reads where it stands."""
        table = self.resolver.standard.entries.get(root.owner) if root.kind == "member" else None
        if isinstance(table, Table):
            for axis, key in zip(table.axes, root.args or table.key_nodes, strict=True):
                if not axis.bands:
                    self._word(key, probe)
                elif term := self.resolver.term(key, probe):
                    self.needs[term] = None
            for row in self.resolver.rows(table, root, probe) if not table.chart else ():
                bands = (n for n, axis in enumerate(table.axes) if axis.bands)
                self.found |= {self.resolver.naming.band(table, n, row[n]): None for n in bands}
        elif root.kind in ("arithmetic", "negate") or root.text in ("min", "max"):
            for arg in root.args:
                self.of_rows(arg, probe)

    def _word(self, node: Node, probe: Probe | None) -> None:
        term = self.resolver.term(node, probe)
        said = term.parts[0].subject if isinstance(term, Over) and term.parts else term
        if term and isinstance(said, Quantity) and said.word:
            is_truth = self.resolver.standard.types[node.key].kind == "condition"
            self.found[said.title + ": " + said.word if is_truth else said.word] = self.needs[term] = None

    def _holds(self, node: Node, probe: Probe | None) -> bool | None:
        return None if (value := self.resolver.number(node, probe)) is None else bool(value)

    def _of(self, node: Node, probe: Probe | None, truth: bool) -> None:
        resolver = self.resolver
        if node.kind == "not":
            self._of(node.args[0], probe, not truth)
        elif node.kind == "logic":
            deciding = [arg for arg in node.args if self._holds(arg, probe) == truth]
            for arg in deciding if truth == (node.text == "and") else deciding[:1]:
                self._of(arg, probe, truth)
        elif node.kind in ("compare", "among") and resolver.standard.types[node.args[0].key].kind != "number":
            self._word(node.args[0], probe)
        elif node.kind == "compare":
            left, right = (self._side(arg, probe) for arg in node.args)
            if left and right:
                self.found[Comparison(left, node.text if truth else _OPPOSITES[node.text], right)] = None
        elif node.kind == "call" and node.text == "at":
            if (depth := resolver.number(node.args[1], probe)) is not None:
                self._of(node.args[0], at_depth(depth), truth)
        elif node.kind == "name":
            self._named(node, probe, truth)

    def _side(self, node: Node, probe: Probe | None) -> Term | None:
        rules = self.resolver.standard.rules
        if (
            any(each.kind == "name" and each.text in rules and not rules[each.text].on_sheet for each in node.walk())
            and node.kind == "call"
        ):
            return None
        if [node.text, *(arg.text for arg in node.args)] == ["-", "run_bottom", "run_top"]:
            thickness = self.resolver.quantity(node, probe, self.resolver.number(node, probe) or 0)
            return self.resolver.pool(replace(thickness, title=_THICKNESS, on_sheet=False))
        return self.resolver.term(node, probe)

    def _named(self, node: Node, probe: Probe | None, truth: bool) -> None:
        rule, title = self.resolver.standard.rules.get(node.text), self.resolver.naming.title(node.text)
        if rule is None or rule.on_sheet:
            self.found[title if truth else Text(f"not: {title.en}", f"{title.ja}に該当せず")] = None
        if rule and len(rule.branches) == 1 and (formula := rule.cases[0].formula):
            self._of(formula.root, probe, truth)
