"""A traced run's formulas as terms. Every value is the evaluator's, and a formula that misses it is dropped."""

import math
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import PurePath

import numpy as np

from kijun.arrays.value import USED, Value, mark
from kijun.base.text import EMPTY, Text, as_text
from kijun.base.units import parse_unit
from kijun.evaluation.frame import Frame
from kijun.evaluation.stations import Stations
from kijun.evaluation.trace import cells_of
from kijun.evaluation.wording import pick, soil_of, unit_of
from kijun.formulas.operator import Pointwise
from kijun.formulas.operators import operator_of
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope
from kijun.standard.entries import INPUT, Analysis, Constant, Entry, Rule, Source, Table, Use
from kijun.standard.naming import TRUTHS
from kijun.standard.standard import Standard
from kijun.working.analysed import analysed
from kijun.working.depths import over
from kijun.working.places import Probe, boundary
from kijun.working.reasons import Reasons
from kijun.working.terms import (
    CAP,
    NEGATE,
    Apply,
    Figure,
    Quantity,
    Site,
    Term,
    agree,
    operands,
    value_of,
)

_ROUNDING = 1e-6


@dataclass
class Pool:
    """Makes one quantity of those that are alike, across load cases and standards."""

    known: dict[Hashable, Quantity] = field(default_factory=dict)

    def __call__(self, new: Quantity) -> Quantity:
        what = (new.name, new.title, new.symbol, repr(new.value), new.word, new.site, new.case, new.role)
        return self.known.setdefault((*what, new.formula, new.needs, new.reasons, new.sources), new)


class Resolver:
    """`given` has the terms that an outer standard hands to this one's inputs."""

    def __init__(
        self, frame: Frame, pool: Pool, given: Mapping[str, Term | None] = {}, within: Text = EMPTY, boring: str = ""
    ) -> None:
        self.frame, self.standard, self.naming, self.pool = frame, frame.standard, frame.standard.naming, pool
        self.given, self.within, self.boring = given, within, boring
        self.outer: Mapping[str, Entry] = {}
        self.cuts = frame.grid(True).cuts if self.standard.reads_ground else None
        self.solved: dict[Quantity, Node] = {}
        self.inner: dict[str, list[Resolver]] = {}
        self.analyses: dict[str, dict[str, Quantity]] = {}
        self._stations: dict[Probe, Stations] = {}
        self._named: dict[tuple[str, Site | None], Term | None] = {}

    def _cut(self, probe: Probe) -> int:
        assert self.cuts is not None
        depth = probe.depth if probe.inside is None else probe.inside
        return max(int(np.searchsorted(self.cuts.tops[0], depth, "right")) - 1, 0)

    def _value(self, node: Node, probe: Probe | None) -> tuple[Value, int]:
        if probe is None or not self.frame.scope(node):
            return self.frame.value(node, None), 0
        if probe.test is not None:
            return self.frame.value(node, self.frame.tests(False)), probe.test
        if probe not in self._stations:
            assert self.cuts is not None
            self._stations[probe] = Stations(self.cuts, np.array([self._cut(probe)]), np.array([probe.depth]))
        return self.frame.value(node, self._stations[probe]), 0

    def number(self, node: Node, probe: Probe | None) -> float | None:
        """A word's code, or a truth, passes as a number."""
        return pick(*self._value(node, probe))

    def uses(self, node: Node, probe: Probe | None, name: str) -> bool:
        value, index = self._value(node, probe)
        return (mask := value.marks.get(mark(USED, name))) is not None and bool(pick(Value(mask), index))

    def site(self, scope: Scope, probe: Probe | None) -> Site | None:
        """As far as something of this scope can tell one place from another."""
        if probe is None or self.cuts is None or not scope:
            return None
        cut, design = self._cut(probe), self.frame.batch.design
        layer = int(self.cuts.columns["layer"][0, cut]) if "layer" in self.cuts.columns else cut
        if probe.test is not None:
            layer = int(self.frame.batch.strata.tests.layers[0, probe.test])
        layer = min(layer, len(design.ground.layers) - 1)
        whole = Site(layer, soil_of(design, layer))
        if scope == Scope.LAYER:
            return whole
        if scope > Scope.SLICE or probe.test is not None:
            return replace(whole, depth=round(probe.depth, 8), test=probe.test)
        ends, own = (float(self.cuts.tops[0, cut]), float(self.cuts.bottoms[0, cut])), design.ground.layers[layer]
        return whole if ends == (own.top, own.bottom) else replace(whole, stretch=ends)

    def quantity(self, node: Node, probe: Probe | None, value: float) -> Quantity:
        """What is said of any named thing. It is `found` until more is known."""
        kind, is_named = self.standard.types[node.key].kind, node.kind in ("name", "member")
        word = TRUTHS[bool(value)] if kind == "condition" else EMPTY
        word = self.naming.label(self.standard.words[int(value)]) if kind == "word" else word
        return Quantity(
            node.text if is_named else node.key,
            self.naming.title(node.text) if is_named else self.naming.formula(node),
            self.naming.symbol(node.text) if is_named else "",
            parse_unit("") if word else unit_of(self.standard, node),
            math.nan if word else float(value),
            "found",
            word=word,
            site=self.site(self.frame.scope(node), probe),
            within=EMPTY if self._is_shared(node) else self.within,
        )

    def _is_shared(self, node: Node) -> bool:
        """Whether the standard that uses this one has the same rule, from the same file."""
        own, theirs = (entries.get(node.text) for entries in (self.standard.entries, self.outer))
        return own is not None and theirs is not None and (own.place, own.source) == (theirs.place, theirs.source)

    def term(self, node: Node, probe: Probe | None = None) -> Term | None:
        """None where it has no value."""
        if node.kind == "number":
            return Figure(float(node.value), node.parsed_unit)
        if node.kind == "name" and node.text == "pi" and node.text not in self.standard.entries:
            return Figure(math.pi, symbol="π")
        if node.kind not in ("name", "member"):
            return self._resolved(node, probe)
        key = node.key, self.site(self.frame.scope(node), probe)
        if key not in self._named:
            self._named[key] = self._resolved(node, probe)
        return self._named[key]

    def _resolved(self, node: Node, probe: Probe | None) -> Term | None:
        if (value := self.number(node, probe)) is None:
            return None
        if node.kind == "name":
            return self._name(node, probe, value)
        if node.kind == "position":
            return self.pool(boundary(value, self.site(self.frame.scope(node), probe), node.text))
        found = self._member(node, probe, value) if node.kind == "member" else self._operation(node, probe)
        is_number = self.standard.types[node.key].kind == "number"
        if found is not None and (not is_number or agree(value_of(found), value, _ROUNDING)):
            return found
        return self.pool(self.quantity(node, probe, value))

    def _operation(self, node: Node, probe: Probe | None) -> Term | None:
        if node.kind == "call" and node.text == "first":
            return next(filter(None, (self.term(arg, probe) for arg in node.args)), None)
        if node.kind in ("arithmetic", "negate") or isinstance(operator_of(node), Pointwise):
            args = [term for arg in node.args if (term := self.term(arg, probe))]
            if node.text == "min":
                args = [each for each in args if value_of(each) < math.inf]
            if not all(math.isfinite(value_of(each)) for each in args):
                return None
            return Apply(NEGATE if node.kind == "negate" else node.text, tuple(args)) if args else None
        return over(self, node, probe)

    def _name(self, node: Node, probe: Probe | None, value: float) -> Term | None:
        entry, found = self.standard.entries.get(node.text), self.quantity(node, probe, value)
        if isinstance(entry, Rule):
            return self.pool(self._rule(entry, node, probe, found))
        if isinstance(entry, Constant):
            return self.pool(replace(found, role="coefficient", sources=(entry.source,)))
        if node.text in self.given:
            return self.given[node.text]
        known, case = self.standard.vocabulary.inputs.get(node.text), self.frame.batch.case
        if known is None:
            return self.pool(replace(found, title=found.word, role="coefficient"))
        of = case.name if case and known.is_of_a_case else self.boring * bool(found.site)
        # An N that goes by the layer is the layer's N.
        name = "N" if known.per == "slice" else known.key
        return self.pool(
            replace(
                found, name=name, title=self.naming.title(name if name == "N" else node.text), role="input", case=of
            )
        )

    def _rule(self, rule: Rule, node: Node, probe: Probe | None, found: Quantity) -> Quantity:
        taken = [case for n, case in enumerate(rule.branches) if self.uses(node, probe, f"{rule.name}#{n}")]
        case = taken[-1] if taken else None
        found = replace(found, sources=(case.source if case else rule.source,), on_sheet=rule.on_sheet)
        if case is None or case.formula is None:
            found = self.pool(replace(found, reasons=(_SOLVED,) if rule.solve else ()))
            if rule.solve and all(self.number(side, None) is not None for side in rule.solve.equation.root.args):
                self.solved[found] = rule.solve.equation.root
            return found
        reasons, formula = Reasons(self), self.term(case.formula.root, probe)
        reasons.of_case(rule, case, probe)
        reasons.of_rows(case.formula.root, probe)
        if formula and rule.cap and (cap := self.term(rule.cap.root, probe)) and value_of(cap) < math.inf:
            formula = Apply(CAP, (formula, cap))
        if formula is None or not (found.word or agree(value_of(formula), found.value, _ROUNDING)):
            return found
        found = replace(found, reasons=tuple(reasons.found), needs=tuple(reasons.needs))
        return _with_formula(found, formula, rule)

    def _member(self, node: Node, probe: Probe | None, value: float) -> Term | None:
        owner = self.standard.entries[node.owner]
        if isinstance(owner, Table):
            return self._cell(owner, node, probe, value)
        if isinstance(owner, Analysis):
            if owner.name not in self.analyses:
                self.analyses[owner.name] = analysed(self, owner)
            return self.analyses[owner.name].get(node.part)
        assert isinstance(owner, Use)
        terms = tuple(term for inner in self._runs(owner) if (term := inner.term(Node("name", node.part), probe)))
        if len(terms) > 1:
            return Apply("/", (Apply("+", terms), Figure(len(terms))))
        return terms[0] if terms else None

    def _runs(self, use: Use[Standard]) -> "list[Resolver]":
        if use.name not in self.inner:
            given = {name: self.term(formula.root) for name, formula in use.given.items()}
            frames, title = self.frame.run(use).frames, use.standard.short_title
            borings = [PurePath(frame.batch.design.ground.name).name * (len(frames) > 1) for frame in frames]
            self.inner[use.name] = [
                Resolver(frame, self.pool, given, title + (f" ({boring})" if boring else ""), boring)
                for frame, boring in zip(frames, borings, strict=True)
            ]
            for inner in self.inner[use.name]:
                inner.outer = self.standard.entries
        return self.inner[use.name]

    def rows(self, table: Table, node: Node, probe: Probe | None) -> list[tuple[str, ...]]:
        """The row that was read, or in a chart the two on either side."""
        rows = (row for row, column, _ in cells_of(table) if column == node.part)
        return [row for row in rows if self.uses(node, probe, table.cell_name(row, node.part))]

    def _cell(self, table: Table, node: Node, probe: Probe | None, value: float) -> Term | None:
        rows, blank = self.rows(table, node, probe), self.quantity(node, None, value)

        def cell(row: tuple[str, ...]) -> Quantity:
            own, name = table.rows[row][node.part], self.naming.cell(table, row, node.part)
            title = Text(f"{table.title.en} ({self.naming.row(table, row).en})", name.ja)
            title += Text(f": {self.naming.column(table, node.part).en}", "") if len(table.columns) > 1 else EMPTY
            number = math.inf if isinstance(own.value, str) else float(own.value)
            fields = replace(blank, name=str(name), title=title, value=number, sources=(own.source,))
            return self.pool(replace(fields, role="coefficient"))

        if len(rows) != 2 or (chart := table.chart) is None:
            return cell(rows[0]) if rows else None
        position = table.axes.index(chart)
        x0, x1 = (Figure(float(chart.bands[row[position]].edges[0]), chart.unit) for row in rows)
        (y0, y1), x = map(cell, rows), self.term((node.args or table.key_nodes)[position], probe)
        if x is None:
            return None
        rise = Apply("*", (Apply("-", (y1, y0)), Apply("-", (x, x0))))
        return Apply("+", (y0, Apply("/", (rise, Apply("-", (x1, x0))))))

    def proofs(self) -> Iterator[tuple[Quantity, Quantity]]:
        """Each unknown that was solved for, with a side of its equation worked out from it."""
        done: set[Quantity] = set()
        while unknown := next((each for each in self.solved if each not in done), None):
            done.add(unknown)
            equation = self.solved[unknown]
            sides = [(side, term) for side in equation.args if (term := self.term(side)) and term is not unknown]
            for number, (side, term) in enumerate(sides):
                which = (
                    as_text("") if len(sides) == 1 else (Text(", left", "・左辺"), Text(", right", "・右辺"))[number]
                )
                title = unknown.title + Text(" (check of the root", "（解の検算") + which + Text(")", "）")
                named = unknown if len(sides) == 1 else replace(self.quantity(side, None, 0), sources=unknown.sources)
                proof = replace(named, name=f"{unknown.name}={number}", title=title, value=value_of(term), reasons=())
                yield unknown, self.pool(replace(proof, role="step", formula=term))
        for inner in [inner for runs in self.inner.values() for inner in runs]:
            yield from inner.proofs()


_SOLVED = Text("root of its equation, found by iteration", "繰返し計算で求めた方程式の解")


def _with_formula(found: Quantity, formula: Term, rule: Rule) -> Quantity:
    numbers = (each for each in operands(formula) if isinstance(each, Quantity) and each.role == "coefficient")
    found = replace(
        found, sources=tuple(dict.fromkeys([*found.sources, *(s for each in numbers for s in each.sources)]))
    )
    if isinstance(formula, Quantity) and formula.role == "found" and not formula.sources:
        # What is read from the log's shape has no better name than the rule's.
        return replace(found, reasons=(*found.reasons, *formula.reasons), needs=formula.needs)
    if isinstance(formula, Quantity) and formula.role == "input" and not formula.site and _stands_in(rule):
        found = replace(found, sources=(Source(INPUT),), reasons=())
    return replace(found, role="step", formula=formula)


def _stands_in(rule: Rule) -> bool:
    """Whether the rule does something else where the design is silent."""
    nodes = (node for formula in rule.formulas() for node in formula.nodes)
    return rule.fallback is not None or any(node.kind == "call" and node.text in ("given", "first") for node in nodes)
