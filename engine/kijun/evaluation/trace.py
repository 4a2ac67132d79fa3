"""The steps of a result, read from the evaluator that produced it. Nothing here computes a value a second way."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from kijun.arrays.value import USED, Value, compare, mark
from kijun.base.text import figure
from kijun.base.units import Unit
from kijun.evaluation.evaluator import Evaluator
from kijun.evaluation.frame import Place
from kijun.evaluation.one_design import Result, result_of
from kijun.evaluation.profiles import in_depth
from kijun.evaluation.stations import Stations
from kijun.evaluation.stretches import Span, spans_in
from kijun.evaluation.uses import Used
from kijun.evaluation.wording import pick, shown, unit_of
from kijun.formulas.operators import over_depth
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope
from kijun.standard.entries import Analysis, Case, Cell, Check, Constant, Entry, Rule, Source, Table, Use
from kijun.standard.graph import closure
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Input


@dataclass(frozen=True)
class Where:
    """The item `index` of a place: the design, a layer, or a depth in one."""

    place: Place = None
    index: int = 0
    layer: int | None = None
    depth: float | None = None


@dataclass(frozen=True, eq=False)
class Line:
    """One use of a rule. `numbers` has the shown value of each name, by node key.

    `uncapped` is the formula's own value where the cap changes it, or leaves none for want of a value of its own.
    """

    where: Where
    case: Case | None
    root: Node | None
    numbers: dict[str, str]
    result: str
    uncapped: str = ""
    cap: str = ""


@dataclass(frozen=True)
class Step:
    entry: Entry
    lines: list[Line]
    spans: list[Span]
    inner: list[Result]
    ruled_out: list[tuple[Node, dict[str, str]]] = field(default_factory=list)
    at_depths: list[Line] = field(default_factory=list)


@dataclass(frozen=True)
class Coefficient:
    name: str
    entry: Entry
    shown: str
    source: Source


_ONCE = Where()


class Trace:
    """With `target`, only what that value depends on."""

    def __init__(self, result: Result, target: str | None = None) -> None:
        self.result, self.standard, self.frame = result, result.standard, result.evaluator
        self.wanted = set(closure(self.standard.graph, [target])) if target else None

    def _uses(self, name: str) -> bool:
        return name in self.result.used and (self.wanted is None or name.partition("[")[0] in self.wanted)

    def inputs(self) -> dict[Input, str]:
        """Those for the whole design that have a value."""
        order = {key: position for position, key in enumerate(self.frame.columns) if key != "log_bottom"}
        used = [
            known
            for name, known in self.standard.vocabulary.inputs.items()
            if known.per == "design" and self._uses(name)
        ]
        stated = [known for known in used if known.key in order or (known.default, known.fixed) != (None, None)]
        stated.sort(key=lambda known: order.get(known.key, len(order) + 1))
        return {
            known: self._shown(Node("name", known.name), _ONCE)
            for known in stated
            if known.name not in self.standard.rules
        }

    def layer_inputs(self) -> dict[Input, dict[int, str]]:
        """The standard's own, in each layer where it read them."""
        own = [
            known for known in self.standard.vocabulary.per("layer") if not known.is_common and self._uses(known.name)
        ]
        return {
            known: {
                n: self._shown(Node("name", known.name), Where(self.frame.grid(), n))
                for n in self.result.used[known.name]
            }
            for known in own
        }

    def test_inputs(self) -> dict[Input, dict[Where, str]]:
        """The standard's own, at each test of the layers where it read them."""
        own = (known for known in self.standard.vocabulary.per("test") if not known.is_common)
        return {
            known: {where: self._shown(Node("name", known.name), where) for where in self._tests_using(known.name)}
            for known in own
            if self._uses(known.name)
        }

    def _tests_using(self, name: str) -> list[Where]:
        tests, layers = self.frame.batch.strata.tests, self.result.used[name]
        listed = enumerate(zip(tests.layers[0].tolist(), tests.depths[0].tolist(), strict=True))
        return [Where(self.frame.tests(False), n, layer, z) for n, (layer, z) in listed if layer in layers and z == z]

    def coefficients(self) -> Iterator[Coefficient]:
        naming = self.standard.naming
        for entry in self.standard.entries.values():
            if isinstance(entry, Constant) and self._uses(entry.name):
                yield Coefficient(naming.entry(entry), entry, entry.written, entry.source)
            elif isinstance(entry, Table):
                for row, column, cell in cells_of(entry):
                    if self._uses(entry.cell_name(row, column)):
                        name = naming.cell(entry, row, column)
                        yield Coefficient(name, entry, cell.shown(entry.columns[column]), cell.source)

    def steps(self) -> list[Step]:
        with np.errstate(all="ignore"):
            entries = (entry for name, entry in self.standard.entries.items() if self._uses(name))
            return [self._step(entry) for entry in entries if isinstance(entry, Rule | Use | Analysis)]

    def sides(self, check: Check) -> list[Line]:
        """The demand and the limit. None if the standard does not apply."""
        with np.errstate(all="ignore"):
            roots = [check.demand.root, check.limit.root] if f"check:{check.name}" in self.result.used else []
            return [
                Line(_ONCE, None, r, dict(self._numbers(r, _ONCE)), self._shown(r, _ONCE, check.unit)) for r in roots
            ]

    def _step(self, entry: Rule | Use[Standard] | Analysis) -> Step:
        if isinstance(entry, Rule):
            lines = [self._line(entry, where) for where in self._places(entry)]
            if entry.scope == Scope.DEPTH and (entry.cases or entry.cap):
                lines = self._with_inner(entry, lines)
            root = lines[0].root if entry.gives != "condition" and not entry.scope else None
            spans = list(spans_in(self.frame, root)) if root else []
            return Step(
                entry,
                lines,
                spans,
                [],
                list(self._ruled_out(entry, lines)),
                list(self._at_depths(root)) if root else [],
            )
        roots = [formula.root for formula in entry.given.values()]
        lines = [
            Line(_ONCE, None, root, {}, "" if self.frame.scope(root) else self._shown(root, _ONCE)) for root in roots
        ]
        run = self.frame.run(entry)
        return Step(entry, lines, [], list(map(result_of, run.frames, run.judged)) if isinstance(run, Used) else [])

    def _places(self, rule: Rule) -> list[Where]:
        """A rule over depth is shown at the top and the bottom of each layer in which it was used."""
        frame, layers = self.frame, self.result.used[rule.name]
        if rule.scope == Scope.TEST:
            return self._tests_using(rule.name)
        if rule.scope != Scope.DEPTH:
            return [Where(frame.grid(), layer, layer) for layer in layers] if rule.scope else [_ONCE]
        grid = frame.ground_for(Node("name", rule.name))
        cuts = np.array([np.flatnonzero(grid.layers[0] == layer)[[0, -1]] for layer in layers], np.intp).reshape(-1, 2)
        depths = np.stack([grid.tops[0, cuts[:, 0]], grid.cuts.bottoms[0, cuts[:, 1]]], axis=1).ravel()
        stations = Stations(grid.cuts, cuts.ravel(), depths)
        return [Where(stations, n, layers[n // 2], z) for n, z in enumerate(depths.tolist())]

    def _with_inner(self, rule: Rule, ends: list[Line]) -> list[Line]:
        """With a depth for each case, or cap, that governs only between the top and the bottom of a layer."""
        name, found = Node("name", rule.name), []
        cuts, pieces = self.frame.ground_for(name).cuts, in_depth(self.frame, (name,), 0.0)[0].cuts
        depths = (pieces.tops[0] + pieces.bottoms[0]) / 2
        depths = depths[np.isfinite(depths)]
        stations = Stations(cuts, np.searchsorted(cuts.tops[0], depths, "right") - 1, depths)
        for top, bottom in zip(ends[::2], ends[1::2], strict=True):
            inner, layer = dict[tuple[Case | None, bool], Line](), top.where.layer
            for n in np.flatnonzero(stations.layer == layer).tolist():
                line = self._line(rule, Where(stations, n, layer, float(depths[n])))
                inner.setdefault(_governing(line), line)
            known = (_governing(top), _governing(bottom))
            found += [top, *(line for kind, line in inner.items() if kind not in known), bottom]
        return found

    def _at_depths(self, root: Node) -> Iterator[Line]:
        """The formulas that are taken at one depth, with their numbers there."""
        frame = self.frame
        for node in root.walk():
            if (
                node.kind == "call"
                and node.text == "at"
                and not frame.scope(node)
                and node.args[0].kind == "arithmetic"
            ):
                (subject, end), grid = node.args, frame.ground_for(node.args[0])
                if (depth := self._picked(end, _ONCE)) is not None:
                    spot = frame.point(grid, end).spot
                    stations = Stations(grid.cuts, spot.index, np.maximum(spot.depth, 0))
                    where = Where(stations, 0, int(stations.layer[0]), depth)
                    yield Line(where, None, subject, dict(self._numbers(subject, where)), self._shown(subject, where))

    def _ruled_out(self, rule: Rule, lines: list[Line]) -> Iterator[tuple[Node, dict[str, str]]]:
        """The earlier cases that were passed over for a reason that the inputs alone do not show."""
        for case in rule.cases if lines and not rule.scope and lines[0].case else ():
            if case is lines[0].case or not case.when:
                return
            if any(node.text in ("<", "<=", ">", ">=") or over_depth(node) for node in case.when.root.walk()):
                yield case.when.root, dict(self._numbers(case.when.root, _ONCE))

    def _picked(self, node: Node, where: Where) -> float | None:
        return pick(self.frame.value(node, where.place), where.index)

    def _shown(self, node: Node, where: Where, unit: Unit | None = None) -> str:
        return shown(self.standard, node, self._picked(node, where), unit or unit_of(self.standard, node))

    def _line(self, rule: Rule, where: Where) -> Line:
        name = Node("name", rule.name)
        marks = self.frame.value(name, where.place).marks
        masks = ((case, marks.get(mark(USED, f"{rule.name}#{n}"))) for n, case in enumerate(rule.branches))
        case = next(
            reversed([case for case, mask in masks if mask is not None and pick(Value(mask), where.index)]), None
        )
        formula = case.formula if case else rule.solve and rule.solve.equation
        root = formula.root if formula else None
        line = Line(where, case, root, dict(self._numbers(root, where)) if root else {}, self._shown(name, where))
        return self._with_cap(line, rule, rule.cap.root, root) if rule.cap and root else line

    def _with_cap(self, line: Line, rule: Rule, cap: Node, root: Node) -> Line:
        """The result's own list of caps will not do: it has only those behind a value that is given."""
        assert isinstance(self.frame, Evaluator)
        uncapped = self._picked(root, line.where) if line.case else pick(self.frame.solved(rule))
        most, line = self._picked(cap, line.where), replace(line, cap=self._shown(cap, line.where, rule.unit))
        if uncapped is None or (most is not None and not compare(">", uncapped, most)):
            return line
        # An equation does not hold at its capped root, so no numbers are put into it.
        numbers = line.numbers if line.case else {}
        return replace(line, numbers=numbers, uncapped=shown(self.standard, Node("name", rule.name), uncapped))

    def _numbers(self, node: Node, where: Where) -> Iterator[tuple[str, str]]:
        is_word = node.kind == "name" and (node.text == "pi" or self.standard.is_word(node.text))
        is_call = over_depth(node) is not None or (node.kind == "call" and node.text == "given")
        if (node.kind in ("name", "member", "position") and not is_word) or is_call:
            yield node.key, self._shown(node, where)
        else:
            for arg in node.args:
                yield from self._numbers(arg, where)


def _governing(line: Line) -> tuple[Case | None, bool]:
    return line.case, bool(line.uncapped)


def cells_of(table: Table) -> Iterator[tuple[tuple[str, ...], str, Cell]]:
    """Each cell's row, column and content."""
    return ((row, column, cell) for row, cells in table.rows.items() for column, cell in cells.items())


def shaft_spans(result: Result) -> list[Span]:
    """The integrals over depth behind `shaft`: where the standard counts friction."""
    if "shaft" not in result.values:
        return []
    spans = [span for step in Trace(result, "shaft").steps() for span in step.spans if span.node.text == "integral"]
    return [span for span in spans if span.unit.text]


def ranges(numbers: list[int]) -> str:
    """Layers counted from 1, as `1–3, 5`."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number:
            runs[-1][1] += 1
        else:
            runs.append([number + 1, number + 1])
    return ", ".join(figure(a) if a == b else f"{a}–{b}" for a, b in runs)
