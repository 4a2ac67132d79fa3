"""The steps of a result, read from the evaluator that produced it. Nothing here computes a value a second way."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from kijun.base.text import figure
from kijun.evaluation.result import Result, result_of
from kijun.evaluation.value import Value, compare
from kijun.evaluation.wording import pick, shown, unit_of
from kijun.language.entries import Analysis, Case, Cell, Constant, Entry, Rule, Source, Table, Use
from kijun.language.graph import closure
from kijun.language.signatures import DEPTH_OPERATORS
from kijun.language.syntax import Node


@dataclass(frozen=True)
class Line:
    """One use of a rule: for the design, or in one layer. `numbers` has the shown value of each name, by node key.

    `uncapped` is the formula's own value where the cap changes it, or leaves none for want of a value of its own.
    """

    layer: int | None
    case: Case | None
    root: Node | None
    numbers: dict[str, str]
    result: str
    uncapped: str = ""
    cap: str = ""


@dataclass(frozen=True)
class Stretch:
    layer: int
    top: float
    bottom: float
    value: float | str | None


@dataclass(frozen=True)
class Span:
    """What an operator over depth met, from its top down. Values are in `unit`."""

    node: Node
    unit: str
    stretches: list[Stretch]


@dataclass(frozen=True)
class Step:
    entry: Entry
    lines: list[Line]
    spans: list[Span]
    inner: list[Result]
    ruled_out: list[tuple[Node, dict[str, str]]] = field(default_factory=list)


@dataclass(frozen=True)
class Coefficient:
    name: str
    entry: Entry
    shown: str
    source: Source


class Trace:
    """With `target`, only what that value depends on."""

    def __init__(self, result: Result, target: str | None = None) -> None:
        self.result, self.standard, self.evaluator = result, result.standard, result.evaluator
        self.wanted = set(closure(self.standard.graph, [target])) if target else None

    def _uses(self, name: str) -> bool:
        return name in self.result.used and (self.wanted is None or name.partition("[")[0] in self.wanted)

    def inputs(self) -> dict[str, str]:
        names = [name for name in self.evaluator.batch.columns if self._uses(name)]
        return {name: self._shown(Node("name", name), None) for name in names}

    def coefficients(self) -> Iterator[Coefficient]:
        for entry in self.standard.entries.values():
            if isinstance(entry, Constant) and self._uses(entry.name):
                yield Coefficient(entry.name, entry, entry.written, entry.source)
            elif isinstance(entry, Table):
                for name, column, cell in cells_of(entry):
                    if self._uses(name):
                        yield Coefficient(name, entry, cell.shown(entry.columns[column]), cell.source)

    def steps(self) -> list[Step]:
        with np.errstate(all="ignore"):
            entries = (entry for name, entry in self.standard.entries.items() if self._uses(name))
            return [self._step(entry) for entry in entries if isinstance(entry, Rule | Use | Analysis)]

    def _step(self, entry: Rule | Use | Analysis) -> Step:
        if isinstance(entry, Rule):
            lines = [
                self._line(entry, layer) for layer in (self.result.used[entry.name] if entry.per_layer else [None])
            ]
            root = lines[0].root if lines and entry.gives != "condition" and not entry.per_layer else None
            return Step(entry, lines, list(self._spans(root)) if root else [], [], list(self._ruled_out(entry, lines)))
        lines = [
            Line(
                None,
                None,
                formula.root,
                {},
                "" if self.standard.types[formula.root.key].scope else self._shown(formula.root, None),
            )
            for formula in entry.given.values()
        ]
        run = self.evaluator.run(entry)
        return Step(
            entry, lines, [], list(map(result_of, run.evaluators, run.verdicts)) if isinstance(entry, Use) else []
        )

    def _ruled_out(self, rule: Rule, lines: list[Line]) -> Iterator[tuple[Node, dict[str, str]]]:
        """The earlier cases that were passed over for a reason that the inputs alone do not show."""
        for case in rule.cases if lines and not rule.per_layer and lines[0].case else ():
            if case is lines[0].case or not case.when:
                return
            if any(node.text in ("<", "<=", ">", ">=", *DEPTH_OPERATORS) for node in case.when.root.walk()):
                yield case.when.root, dict(self._numbers(case.when.root, None))

    def _value(self, node: Node, layer: int | None) -> Value:
        return self.evaluator.value(node, None if layer is None else self.evaluator.grid())

    def _shown(self, node: Node, layer: int | None, like: Node | None = None) -> str:
        value = self._value(node, layer)
        return shown(self.standard, node, pick(value, layer or 0), unit_of(self.standard, like or node))

    def _line(self, rule: Rule, layer: int | None) -> Line:
        name, used = Node("name", rule.name), self.result.used
        taken = [
            case
            for n, case in enumerate(rule.branches)
            if (at := used.get(f"{rule.name}#{n}")) is not None and (layer is None or layer in at)
        ]
        case = taken[-1] if taken else None
        formula = case.formula if case else rule.solve and rule.solve.equation
        root = formula.root if formula else None
        numbers = dict(self._numbers(root, layer)) if root else {}
        line = Line(layer, case, root, numbers, self._shown(name, layer))
        return self._with_cap(line, rule, rule.cap.root, root) if rule.cap and root else line

    def _with_cap(self, line: Line, rule: Rule, cap: Node, root: Node) -> Line:
        """The result's own list of caps will not do: it has only those behind a value that is given."""
        name, cut = Node("name", rule.name), line.layer or 0
        before = self._value(root, line.layer) if line.case else self.evaluator.solved(rule)
        uncapped, most = pick(before, cut), pick(self._value(cap, line.layer), cut)
        line = replace(line, cap=self._shown(cap, line.layer, name))
        if uncapped is None or (most is not None and not compare(">", uncapped, most)):
            return line
        # An equation does not hold at its capped root, so no numbers are put into it.
        numbers = line.numbers if line.case else {}
        return replace(line, numbers=numbers, uncapped=shown(self.standard, name, uncapped))

    def _numbers(self, node: Node, layer: int | None) -> Iterator[tuple[str, str]]:
        is_word = node.kind == "name" and (node.text in self.standard.codes or node.text == "pi")
        if (node.kind in ("name", "member") and not is_word) or (
            node.kind == "call" and node.text in (*DEPTH_OPERATORS, "given")
        ):
            yield node.key, self._shown(node, layer)
        else:
            for arg in node.args:
                yield from self._numbers(arg, layer)

    def _spans(self, root: Node) -> Iterator[Span]:
        for node in root.walk():
            if node.kind == "call" and node.text in ("integral", "mean", "dominant"):
                subject, grid = node.args[0], self.evaluator.grid_for(node.args[0])
                window, value = self.evaluator.span(grid, node.args[1:]), self.evaluator.value(subject, grid)
                if any(each.blocks for each in window.marks):
                    continue
                factor, unit = unit_of(self.standard, subject)
                stretches, lengths = [], window.overlaps()[0]
                for cut in np.flatnonzero(lengths).tolist():
                    top, data = max(float(grid.tops[0, cut]), float(window.upper.depth[0])), pick(value, cut)
                    seen = (
                        data
                        if data is None
                        else self.standard.words[data]
                        if node.text == "dominant"
                        else data / factor
                    )
                    stretches.append(Stretch(grid.layer_of(cut), top, top + float(lengths[cut]), seen))
                yield Span(node, unit, stretches)


def cells_of(table: Table) -> Iterator[tuple[str, str, Cell]]:
    """Each cell's name, column and content."""
    for row, cells in table.rows.items():
        for column, cell in cells.items():
            yield table.cell_name(row, column), column, cell


def shaft_spans(result: Result) -> list[Span]:
    """The integrals over depth behind `shaft`: where the standard counts friction."""
    if "shaft" not in result.values:
        return []
    spans = [span for step in Trace(result, "shaft").steps() for span in step.spans if span.node.text == "integral"]
    return [span for span in spans if span.unit]


def ranges(numbers: list[int]) -> str:
    """Layers counted from 1, as `1–3, 5`."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number:
            runs[-1][1] += 1
        else:
            runs.append([number + 1, number + 1])
    return ", ".join(figure(a) if a == b else f"{a}–{b}" for a, b in runs)
