"""The evaluator: the value of any formula of a standard over a batch, computed when it is first asked for."""

import copy
from collections.abc import Callable, Iterable, Mapping
from functools import partial, reduce
from statistics import NormalDist
from typing import Any

import numpy as np

from kijun.base.notes import TOLERANCE
from kijun.evaluation import gaps
from kijun.evaluation.batch import NO_WORD, Batch
from kijun.evaluation.depth import Point, Window
from kijun.evaluation.grid import Grid
from kijun.evaluation.plan import ANY_DESIGN, plan_of
from kijun.evaluation.roots import find_root
from kijun.evaluation.value import (
    CAPPED,
    FALSE,
    TRUE,
    USED,
    Marks,
    Value,
    add,
    any_of,
    both,
    choose,
    compare,
    either,
    flag,
    lasting,
    mark,
    mark_of,
    marks_of,
    somewhere,
)  # fmt: skip
from kijun.language.dimensions import DESIGN, SLICE
from kijun.language.entries import Case, Constant, Entry, Rule, Table, Use
from kijun.language.signatures import DEPTH_OPERATORS
from kijun.language.standard import Standard
from kijun.language.syntax import Node, is_algebra
from kijun.reading.vocabulary import vocabulary

_NOTHING = {"number": np.float64(np.nan), "word": np.int16(NO_WORD), "condition": FALSE}

Runner = Callable[["Evaluator", Entry], Any]


class Evaluator:
    """`pins` fixes rules or constants at given values. `runner` carries out analyses and other standards.

    `shared` holds what is the same for every design, and may be handed on to the next chunk of a batch. A traced run,
    which is of one design, also marks what was used and in which layer.
    """

    def __init__(
        self, standard: Standard, batch: Batch, runner: Runner, traced: bool = False, pins: Mapping[str, Any] = {}
    ) -> None:
        self.standard, self.batch, self.runner, self.traced, self.pins = standard, batch, runner, traced, pins
        self.columns = {"log_bottom": batch.per_design(batch.strata.log_bottom), **batch.columns}
        arrays = {name for name, column in (*self.columns.items(), *pins.items()) if np.ndim(column)}
        if batch.ground is not None:
            # One value may have different notes on different grounds.
            arrays |= {name for name in batch.strata.layers.notes if vocabulary().inputs[name].per == "design"}
        self.varying = arrays | {ANY_DESIGN} if batch.size > 1 else set()
        self.words = [(name, int(c)) for name, c in batch.columns.items() if not c.ndim and c.dtype.kind == "i"]
        self.plan = plan_of(standard)
        self.cache: dict[Any, Any] = {}
        self.shared: dict[Any, Value] = {}
        self.grids: dict[tuple[bool, bool], Grid] = {}
        self.outer: tuple[Evaluator, str] | None = None

    def is_wide(self, node: Node) -> bool:
        return bool(self.varying) and not self.varying.isdisjoint(self.plan.needs(node))

    def grid(self, sliced: bool = False, wide: bool = False) -> Grid:
        strata, batch = self.batch.strata, self.batch
        sliced = sliced and strata.slices is not None
        if (sliced, wide) not in self.grids:
            cuts = strata.slices if sliced and strata.slices else strata.layers
            coarse = self.grid(False, wide) if sliced else None
            if wide:
                rows = np.zeros(batch.size, np.intp) if batch.ground is None else batch.ground
                self.grids[sliced, wide] = Grid(cuts.take(rows), np.arange(batch.size), self.grid(sliced), coarse)
            else:
                self.grids[sliced, wide] = Grid(cuts, batch.ground, None, coarse)
        return self.grids[sliced, wide]

    def grid_for(self, node: Node) -> Grid:
        return self.grid(self.standard.types[node.key].scope == SLICE, self.is_wide(node))

    def named(self, name: str) -> Value:
        """A rule, constant or input. One that is per layer comes on its own grid."""
        node = Node("name", name)
        return self.value(node, self.grid_for(node) if self.standard.types[name].scope else None)

    def value(self, node: Node, grid: Grid | None) -> Value:
        found: Value | None = self.cache.get((node.key, grid))
        if found is not None:
            return found
        if self.varying and not (grid and grid.narrow) and self.varying.isdisjoint(needs := self.plan.needs(node)):
            key = (node.key, grid and grid.cuts, *[word for word in self.words if word[0] in needs])
            found = self.shared[key] = self.shared.get(key) or self.compute(node, grid)
        else:
            found = self.compute(node, grid)
        # What only one formula reads is dropped at once, which keeps a chunk's arrays within the processor's cache.
        if self.traced or grid or node.key in self.plan.reused:
            self.cache[node.key, grid] = found
        return found

    def compute(self, node: Node, grid: Grid | None) -> Value:
        scope = self.standard.types[node.key].scope
        if self.outer and self.outer[1] not in self.plan.needs(node):
            return self.outer[0].value(node, grid)
        if grid and scope == DESIGN:
            return self.value(node, None).mapped(lambda array: array[:, None])
        if grid and grid.narrow and not self.is_wide(node):
            return self.value(node, grid.narrow).mapped(self.batch.by_design)
        if grid and grid.coarse and scope != SLICE:
            layer, spread = grid.cuts.columns["layer"], grid.coarse.spread
            return self.value(node, grid.coarse).mapped(lambda array: np.take_along_axis(spread(array), layer, axis=1))
        found: Value = self.algebra(node, grid) if is_algebra(node) else getattr(self, f"of_{node.kind}")(node, grid)
        return found

    def algebra(self, node: Node, grid: Grid | None) -> Value:
        kernel, leaves = self.plan.kernel(node)
        values = [self.value(leaf, grid) for leaf in leaves]
        arrays, marks = [value.data for value in values], marks_of(*values)
        try:
            with np.errstate(over="raise", divide="raise", invalid="raise"):
                return Value(kernel(*arrays), marks)
        except FloatingPointError:
            return self.finite(Value(kernel(*arrays), marks), node)

    def finite(self, value: Value, node: Node) -> Value:
        good = np.isfinite(value.data)
        if not good.all() and (bad := both(~good, ~value.absent)).any():
            flag(value.marks, gaps.undefined(node), bad)
        return value

    def of_number(self, node: Node, grid: Grid | None) -> Value:
        return Value(np.float64(node.value))

    def of_name(self, node: Node, grid: Grid | None) -> Value:
        name, entry = node.text, self.standard.entries.get(node.text)
        if name in self.pins:
            found = Value(self.pins[name])
        elif isinstance(entry, Rule):
            found = self.rule(entry, grid)
        elif isinstance(entry, Constant):
            found = Value(np.float64(entry.value))
        elif name in vocabulary().inputs:
            found = self.input(name, grid)
        else:
            return Value(np.float64(np.pi) if name == "pi" else np.intp(self.standard.codes[name]))
        return self.used(found, name)

    def used(self, value: Value, code: str) -> Value:
        return Value(value.data, value.marks | {mark(USED, code): TRUE}) if self.traced else value

    def input(self, name: str, grid: Grid | None) -> Value:
        known = vocabulary().inputs[name]
        columns = grid.cuts.columns if grid else self.columns
        data = columns.get(name, columns.get("N") if name == "N_spt" else None)
        found = Value(_NOTHING["word" if known.words else "number"] if data is None else data)
        missing = found.data == NO_WORD if known.words else np.isnan(found.data)
        stated_as = "N" if name == "N_spt" else name
        flag(found.marks, gaps.missing(stated_as), missing)
        for each, mask in (grid.cuts if grid else self.batch.strata.layers).notes.get(stated_as, {}).items():
            flag(found.marks, each, mask if grid else self.batch.per_design(mask.any(axis=1)))
        return found

    def rule(self, rule: Rule, grid: Grid | None) -> Value:
        found = self.solved(rule) if rule.solve else self.cases(rule, rule.cases, 0, grid)
        if rule.fallback:
            found = self.first([lambda: found, lambda: self.cases(rule, rule.branches[-1:], len(rule.cases), grid)])
        if rule.cap:
            cap = self.value(rule.cap.root, grid)
            marks = marks_of(found, cap)
            if self.traced:
                flag(marks, mark(CAPPED, rule.name), compare(">", found.data, cap.data) & ~found.absent & ~cap.absent)
            found = Value(np.minimum(found.data, cap.data), marks)
        return found

    def cases(self, rule: Rule, cases: Iterable[Case], start: int, grid: Grid | None) -> Value:
        data, marks, left = None, Marks(), TRUE
        for number, case in enumerate(cases, start):
            taken, left_before = left, left
            if case.when:
                test = self.value(case.when.root, grid)
                add(marks, test.marks, left)
                left_before = both(left, ~test.absent)
                taken = both(left_before, test.data)
            left = both(left_before, ~taken)
            if somewhere(taken):
                outcome = self.value(case.formula.root, grid) if case.formula else Value(_NOTHING[rule.gives])
                data = choose(taken, outcome.data, data)
                add(marks, outcome.marks, taken)
                if case.note:
                    flag(marks, mark_of(case.note), both(taken, ~outcome.absent))
                if self.traced:
                    flag(marks, mark(USED, f"{rule.name}#{number}"), taken)
            if not somewhere(left):
                break
        else:
            flag(marks, gaps.no_case(rule.name), left)
        return Value(_NOTHING[rule.gives] if data is None else data, marks)

    def first(self, alternatives: list[Callable[[], Value]]) -> Value:
        data, marks, reasons, left = None, Marks(), Marks(), TRUE
        for alternative in alternatives:
            outcome = alternative()
            kept, holes = outcome.without_gaps()
            data = choose(left, outcome.data, data)
            add(marks, kept, left)
            add(reasons, holes)
            left = both(left, any_of(holes.values()))
            if not somewhere(left):
                return Value(data, marks)
        return Value(data, add(marks, reasons, left))

    def solved(self, rule: Rule) -> Value:
        assert rule.solve is not None
        equation, last = rule.solve.equation.root, Marks()

        def sides(outer: Evaluator, guess: Any) -> tuple[Any, Any, Any]:
            inner = copy.copy(outer)
            inner.cache, inner.outer, inner.pins = {}, (outer, rule.name), {**outer.pins, rule.name: guess}
            left, right = (inner.value(side, None) for side in equation.args)
            last.clear()
            return left.data, right.data, Value(None, add(last, marks_of(left, right))).absent

        ends = float(rule.solve.low), float(rule.solve.high)
        # Only the root needs a trace, and the guesses on the way are much quicker without one.
        searcher = Evaluator(self.standard, self.batch, self.runner, pins=self.pins) if self.traced else self
        root, none = find_root(partial(sides, searcher), lambda rows: partial(sides, self.narrowed(rows)), *ends)
        if self.traced:
            sides(self, root)
        found = Value(root, last)
        flag(last, gaps.no_root(rule), both(none, ~found.absent))
        return found

    def narrowed(self, rows: Any) -> "Evaluator":
        """For some of the designs. It goes on sharing the work done on the grounds."""
        pins = {name: pin.take(rows) if np.size(pin) > 1 else pin for name, pin in self.pins.items()}
        fewer = Evaluator(self.standard, self.batch.take(rows, len(rows), keep_grounds=True), self.runner, pins=pins)
        fewer.shared, fewer.varying = self.shared, self.varying
        return fewer

    def of_member(self, node: Node, grid: Grid | None) -> Value:
        owner = self.standard.entries[node.owner]
        if not isinstance(owner, Table):
            found = self.run(owner).member(node.part, grid)
            if isinstance(owner, Use):
                found = Value(found.data, add(dict(found.marks), self.input_notes_of(owner, node.part, grid, found)))
            return self.used(found, owner.name)
        keys = [self.value(key, grid) for key in node.args or [Node("name", key) for key in owner.keys]]
        return self.plan.lookup(owner, node.part)(keys, self.traced)

    def input_notes_of(self, use: Use, name: str, grid: Grid | None, member: Value) -> Marks:
        """Those that another standard met. They must last here too: in each layer, and over a gap in its value."""
        marks, run = Marks(), self.run(use)
        for inner, verdict in zip(run.evaluators, run.verdicts, strict=True):
            own, general = Value(TRUE, lasting(inner.named(name).marks)), Value(TRUE, lasting(verdict.marks))
            if grid:
                add(marks, (own if inner.is_wide(Node("name", name)) else own.mapped(inner.batch.by_design)).marks)
                add(marks, general.mapped(lambda array: array[:, None]).marks, member.absent)
            elif own.marks or general.marks:
                add(marks, add(general.marks, own.marks, verdict.in_scope), member.absent)
        return marks

    def run(self, entry: Entry) -> Any:
        if entry not in self.cache:
            self.cache[entry] = self.runner(self, entry)
        return self.cache[entry]

    def of_compare(self, node: Node, grid: Grid | None) -> Value:
        if self.standard.types[node.args[0].key].kind == "word":
            return self.of_among(node, grid)
        left, right = (self.value(arg, grid) for arg in node.args)
        return Value(compare(node.text, left.data, right.data), marks_of(left, right))

    def of_among(self, node: Node, grid: Grid | None) -> Value:
        subject, *words = values = [self.value(arg, grid) for arg in node.args]
        found = any_of(subject.data == word.data for word in words)
        return Value(found if node.text in ("in", "==") else ~found, marks_of(*values))

    def of_not(self, node: Node, grid: Grid | None) -> Value:
        inner = self.value(node.args[0], grid)
        return Value(~inner.data, inner.marks)

    def of_logic(self, node: Node, grid: Grid | None) -> Value:
        """One side that settles the answer is enough: the other then need not have a value."""
        settling = node.text == "or"
        left = self.value(node.args[0], grid)
        undecided = ~both(left.data if settling else ~left.data, ~left.absent)
        if not somewhere(undecided):
            return left
        right = self.value(node.args[1], grid)
        kept, holes = left.without_gaps()
        if holes:
            add(kept, holes, ~both(right.data if settling else ~right.data, ~right.absent))
        data = either(~undecided, right.data) if settling else both(undecided, right.data)
        return Value(data, add(kept, right.marks, undecided))

    def of_call(self, node: Node, grid: Grid | None) -> Value:
        if node.text in DEPTH_OPERATORS:
            return self.over_depth(node)
        if node.text == "first":
            return self.first([lambda arg=arg: self.value(arg, grid) for arg in node.args])  # type: ignore[misc]
        values = [self.value(arg, grid) for arg in node.args]
        if node.text == "given":
            kept, holes = values[0].without_gaps()
            return Value(~any_of(holes.values()), kept)
        if node.text == "normal_quantile":
            return self.finite(Value(_quantile(values[0].data)[()], marks_of(*values)), node)
        return Value(
            reduce(np.minimum if node.text == "min" else np.maximum, (v.data for v in values)), marks_of(*values)
        )

    def over_depth(self, node: Node) -> Value:
        grid = self.grid_for(node.args[0])
        span = self.span(grid, node.args[1:])
        found: Value = getattr(span, node.text)(self.value(node.args[0], grid))
        if somewhere(lost := span.ends.absent):
            # Where a depth has no value, whatever was met at its stand-in says nothing.
            found = Value(found.data, add(dict(span.ends.marks), found.marks, ~lost))
        return self.finite(found, node) if node.text in ("integral", "mean") else found

    def span(self, grid: Grid, depths: tuple[Node, ...]) -> Any:
        """The point or the window that one or two depths give."""
        key = (grid, *(depth.key for depth in depths))
        if key not in self.cache:
            kind: Any = Point if len(depths) == 1 else Window
            self.cache[key] = kind(
                grid, *(self.value(d, None) for d in depths), self.columns["log_bottom"], self.traced
            )
        return self.cache[key]


_quantile = np.vectorize(lambda p: NormalDist().inv_cdf(p) if TOLERANCE < p < 1 - TOLERANCE else np.nan, otypes=[float])
