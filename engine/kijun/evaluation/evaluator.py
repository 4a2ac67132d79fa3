"""The evaluator: the value of any formula of a standard over a batch, computed when it is first asked for."""

from collections.abc import Iterable
from functools import partial

import numpy as np

from kijun.arrays.grid import Grid
from kijun.arrays.types import FALSE, NOTHING, TRUE, Array, Mask, code, constant
from kijun.arrays.value import (
    CAPPED,
    USED,
    Marks,
    Value,
    add,
    any_of,
    both,
    choose,
    compare,
    either,
    first_given,
    flag,
    mark,
    mark_of,
    marks_of,
    somewhere,
)
from kijun.evaluation import gaps
from kijun.evaluation.calls import OperatorCall
from kijun.evaluation.frame import Frame, Place
from kijun.evaluation.inputs import input_value
from kijun.evaluation.roots import find_root
from kijun.evaluation.stations import Stations
from kijun.formulas.operators import is_algebra
from kijun.formulas.syntax import Formula, Node
from kijun.formulas.types import Scope
from kijun.standard.entries import Case, Constant, Rule, Table


class Evaluator(Frame):
    def compute(self, node: Node, place: Place) -> Value:
        if self.outer and self.outer[1] not in self.plan.needs(node):
            return self.outer[0].value(node, place)
        if place and (elsewhere := self._from_a_coarser_place(node, place)):
            return elsewhere
        found: Value = self.algebra(node, place) if is_algebra(node) else getattr(self, f"of_{node.kind}")(node, place)
        return found

    def _from_a_coarser_place(self, node: Node, place: Grid | Stations) -> Value | None:
        """A formula is evaluated no more often than it varies."""
        scope = self.standard.types[node.key].scope
        if isinstance(place, Stations):
            # At a test, `N_spt` is that test's own N.
            if scope >= (Scope.DEPTH if place.test is None else Scope.SLICE):
                return None
            if scope == Scope.DESIGN:
                return self.value(node, None).mapped(place.of_designs)
            grid = self.grid_for(node)
            return self.value(node, grid).mapped(
                partial(place.of_cuts, sliced=bool(grid.coarse), by_design=bool(grid.narrow))
            )
        if scope == Scope.DESIGN:
            return self.value(node, None).mapped(lambda array: array[:, None])
        if place.narrow and not self.is_wide(node):
            return self.value(node, place.narrow).mapped(self.batch.by_design)
        if place.coarse and scope != Scope.SLICE:
            layer, spread = place.cuts.columns["layer"], place.coarse.spread
            return self.value(node, place.coarse).mapped(lambda array: np.take_along_axis(spread(array), layer, axis=1))
        return None

    def algebra(self, node: Node, place: Place) -> Value:
        kernel, leaves = self.plan.kernel(node)
        values = [self.value(leaf, place) for leaf in leaves]
        arrays, marks = [value.data for value in values], marks_of(*values)
        try:
            with np.errstate(over="raise", divide="raise", invalid="raise"):
                return Value(kernel(*arrays), marks)
        except FloatingPointError:
            return self.finite(Value(kernel(*arrays), marks), node)

    def of_number(self, node: Node, place: Place) -> Value:
        return Value(constant(float(node.value)))

    def of_truth(self, node: Node, place: Place) -> Value:
        return Value(TRUE if node.text == "true" else FALSE)

    def of_position(self, node: Node, place: Grid | Stations) -> Value:
        if isinstance(place, Stations):
            return Value(place.z)
        return Value(place.cuts.bottoms if node.text == "layer_bottom" else np.minimum(place.tops, place.cuts.bottoms))

    def of_name(self, node: Node, place: Place) -> Value:
        name, entry = node.text, self.standard.entries.get(node.text)
        if name in self.pins:
            found = Value(self.pins[name])
        elif isinstance(entry, Rule):
            found = self.rule(entry, place)
        elif isinstance(entry, Constant):
            found = Value(constant(float(entry.value)))
        elif known := self.standard.vocabulary.inputs.get(name):
            found = input_value(self, known, place)
        else:
            return Value(constant(np.pi) if name == "pi" else code(self.standard.codes[name]))
        return self.used(found, name)

    def rule(self, rule: Rule, place: Place) -> Value:
        found = self.solved(rule) if rule.solve else self.cases(rule, rule.cases, 0, place)
        if rule.fallback:
            found = first_given([lambda: found, lambda: self.cases(rule, rule.branches[-1:], len(rule.cases), place)])
        if rule.cap:
            cap = self.value(rule.cap.root, place)
            marks = marks_of(found, cap)
            if self.traced:
                flag(marks, mark(CAPPED, rule.name), compare(">", found.data, cap.data) & ~found.absent & ~cap.absent)
            found = Value(np.minimum(found.data, cap.data), marks)
        return found

    def cases(self, rule: Rule, cases: Iterable[Case], start: int, place: Place) -> Value:
        data, marks, left = None, Marks(), TRUE
        for number, case in enumerate(cases, start):
            taken, left_before = left, left
            if case.when:
                test = self.value(case.when.root, place)
                add(marks, test.marks, left)
                left_before = both(left, ~test.absent)
                taken = both(left_before, test.data)
            left = both(left_before, ~taken)
            if somewhere(taken):
                outcome = self.value(case.formula.root, place) if case.formula else Value(NOTHING[rule.gives])
                data = choose(taken, outcome.data, data)
                add(marks, outcome.marks, taken)
                if case.note:
                    flag(marks, mark_of(case.note), both(taken, ~outcome.absent))
                if self.traced:
                    flag(marks, mark(USED, f"{rule.name}#{number}"), taken)
            if not somewhere(left):
                break
        else:
            flag(marks, gaps.no_case(rule), left)
        return Value(NOTHING[rule.gives] if data is None else data, marks)

    def solved(self, rule: Rule) -> Value:
        assert rule.solve is not None
        equation, last = rule.solve.equation.root, Marks()

        def sides(outer: Frame, guess: Array) -> tuple[Array, Array, Mask]:
            inner = outer.guessing(rule.name, guess)
            left, right = (inner.value(side, None) for side in equation.args)
            last.clear()
            return left.data, right.data, Value(TRUE, add(last, marks_of(left, right))).absent

        low, high = (
            self.value(end.root, None) if isinstance(end, Formula) else Value(constant(float(end)))
            for end in (rule.solve.low, rule.solve.high)
        )
        ends = Value(TRUE, marks_of(low, high))
        root, none = find_root(
            partial(sides, self.untraced), lambda rows: partial(sides, self.narrowed(rows)), low.data, high.data
        )
        if self.traced:
            sides(self, root)
        found = Value(root, add(ends.marks, last, ~ends.absent))
        flag(found.marks, gaps.no_root(rule), both(none, ~found.absent))
        return found

    def of_member(self, node: Node, place: Place) -> Value:
        owner = self.standard.entries[node.owner]
        if not isinstance(owner, Table):
            return self.used(self.run(owner).member(node.part, place), owner.name)
        keys = [self.value(key, place) for key in node.args or owner.key_nodes]
        found = self.plan.lookup(owner, node.part)(keys, self.traced)
        return self._with_pinned_cells(found, owner, node.part, keys, place) if self.pins else found

    def _with_pinned_cells(self, found: Value, table: Table, column: str, keys: list[Value], place: Place) -> Value:
        """What is read is linear in each cell, in a chart too."""
        data = found.data
        for row, cells in table.rows.items():
            if (pin := self.pins.get(table.cell_name(row, column))) is not None:
                change = pin - float(cells[column].value)
                if place:
                    change = place.of_designs(change) if isinstance(place, Stations) else change[:, None]
                data = data + change * self.plan.lookup(table, column, row)(keys, False).data
        return Value(data, found.marks)

    def of_compare(self, node: Node, place: Place) -> Value:
        if self.standard.types[node.args[0].key].kind != "number":
            return self.of_among(node, place)
        left, right = (self.value(arg, place) for arg in node.args)
        return Value(compare(node.text, left.data, right.data), marks_of(left, right))

    def of_among(self, node: Node, place: Place) -> Value:
        subject, *words = values = [self.value(arg, place) for arg in node.args]
        found = any_of(subject.data == word.data for word in words)
        return Value(found if node.text in ("in", "==") else ~found, marks_of(*values))

    def of_not(self, node: Node, place: Place) -> Value:
        inner = self.value(node.args[0], place)
        return Value(~inner.data, inner.marks)

    def of_logic(self, node: Node, place: Place) -> Value:
        """One side that settles the answer is enough: the other then need not have a value."""
        settling = node.text == "or"
        left = self.value(node.args[0], place)
        undecided = ~both(left.data if settling else ~left.data, ~left.absent)
        if not somewhere(undecided):
            return left
        right = self.value(node.args[1], place)
        kept, holes = left.without_gaps()
        if holes:
            add(kept, holes, ~both(right.data if settling else ~right.data, ~right.absent))
        data = either(~undecided, right.data) if settling else both(undecided, right.data)
        return Value(data, add(kept, right.marks, undecided))

    def of_call(self, node: Node, place: Place) -> Value:
        return OperatorCall(self, node, place).result()
