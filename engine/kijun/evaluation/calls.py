"""One use of an operator: its arguments, and the points and ranges of depth that they give."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from kijun.arrays.among_tests import AmongTests
from kijun.arrays.grid import Grid
from kijun.arrays.spans import Point, Window
from kijun.arrays.types import FALSE, Array, Indices, Mask, constant
from kijun.arrays.value import Value, add, both, flag, somewhere
from kijun.evaluation import gaps
from kijun.evaluation.frame import Frame, Place
from kijun.evaluation.profiles import FARTHEST, in_depth
from kijun.evaluation.stations import Stations
from kijun.formulas.operators import operator_of, over_depth
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope


def _is_z(node: Node) -> bool:
    return node.kind == "position" and node.text == "z"


class OperatorCall:
    """At a place other than None, the depths differ from layer to layer or from station to station."""

    def __init__(self, frame: Frame, node: Node, place: Place) -> None:
        self.frame, self.node, self.place = frame, node, place
        operator = over_depth(node)
        self.ends, self.ranged = (operator.ends(node), operator.ranged(node)) if operator else ((), ())
        self.goes_by_test = operator is not None and (
            operator.always_by_test or frame.scope(*self.ranged) == Scope.TEST
        )
        self._too_deep: Mask = FALSE

    def result(self) -> Value:
        operator = operator_of(self.node)
        assert operator is not None
        found = operator.evaluate(self)
        flag(found.marks, gaps.TOO_DEEP, self._too_deep)
        if any(depth.marks for depth in self._depths):
            ends = Value(FALSE, {})
            for depth in self._depths:
                add(ends.marks, depth.marks)
            if somewhere(lost := ends.absent):
                # Where a depth has no value, whatever was met at its stand-in says nothing.
                found = Value(found.data, add(ends.marks, found.marks, ~lost))
        return found.mapped(np.atleast_2d) if self.ends and isinstance(self.place, Grid) else found

    def argument(self, position: int) -> Value:
        return self.frame.value(self.node.args[position], self.place)

    def finite(self, value: Value) -> Value:
        return self.frame.finite(value, self.node)

    @cached_property
    def _depths(self) -> list[Value]:
        return [self.frame.value(end, self.place) for end in self.ends]

    @cached_property
    def _owners(self) -> tuple[Indices | None, Indices | None]:
        """The design and the ground of each item of the result. None where all have the same."""
        place, batch = self.place, self.frame.batch
        if isinstance(place, Stations):
            return place.design, place.ground
        if place is None:
            return np.arange(batch.size), batch.ground
        rows = np.arange(place.shape[0])[:, None]
        if place.narrow:
            return rows, None if batch.ground is None else batch.ground[:, None]
        return None, rows if len(rows) > 1 else None

    @cached_property
    def _log_bottom(self) -> Array:
        if isinstance(self.place, Stations) and _is_z(self.ends[-1]):
            # Whatever set the stations below the log has said so.
            return constant(np.inf)
        return self._own_log_bottom

    @cached_property
    def _own_log_bottom(self) -> Array:
        bottoms, ground = self.frame.batch.strata.log_bottom, self._owners[1]
        return bottoms if ground is None else bottoms.take(ground)

    def _seen_from_here(self, grid: Grid, wide: bool) -> Grid:
        design, ground = self._owners
        seen = Grid(
            grid.cuts, grid.ground.take(design) if wide and grid.ground is not None and design is not None else ground
        )
        if isinstance(self.place, Stations) and self.place.cuts is grid.cuts:
            for end, depth in zip(self.ends, self._depths, strict=True):
                if _is_z(end):
                    seen.remember(depth, self.place.cut)
        return seen

    def _on_a_grid(self, below_log: float, end: Node | None = None) -> tuple[Grid, list[Value]]:
        frame = self.frame
        if frame.scope(*self.ranged) == Scope.DEPTH:
            return in_depth(frame, self.ranged, below_log, end)
        grid = frame.grid_for(*self.ranged)
        return grid, [frame.value(node, grid) for node in self.ranged]

    def _point_in(self, grid: Grid, wide: bool) -> Point:
        if self.place is None:
            return self.frame.point(grid, self.ends[0])
        return Point(self._seen_from_here(grid, wide), self._depths[0], self._log_bottom, self.frame.traced)

    def point(self) -> tuple[Point, Value]:
        grid, (subject,) = self._on_a_grid(0)
        return self._point_in(grid, self.frame.is_wide(*self.ranged)), subject

    def at_depth(self) -> Value:
        frame, (subject,) = self.frame, self.ranged
        if frame.scope(subject) < Scope.DEPTH:
            point, value = self.point()
            return point.at(value)
        point = self._point_in(frame.ground_for(subject), wide=False)
        design = self._owners[0] if frame.is_wide(subject) else None
        stations = Stations(point.grid.cuts, point.spot.index, np.maximum(point.spot.depth, 0), design)
        here = frame.value(subject, stations)
        return point.found(replace(here, data=here.data if here.data.ndim else np.atleast_1d(here.data), memo={}))

    def window(self) -> tuple[Window, Value, Value | None]:
        frame, below_log = self.frame, 0.0
        if frame.scope(*self.ranged) == Scope.DEPTH:
            beyond = self._depths[1].data - self._own_log_bottom
            self._too_deep = both(beyond > FARTHEST, self._depths[1].data > self._depths[0].data)
            below_log = float(np.fmax.reduce(beyond, None, initial=0.0))
        grid, (subject, *only) = self._on_a_grid(below_log, None if self.place else self.ends[1])
        if self.place is None:
            window = frame.window(grid, self.ends[0], self.ends[1])
        else:
            seen = self._seen_from_here(grid, frame.is_wide(*self.ranged))
            slides = isinstance(self.place, Stations) and self.place.test is None
            window = Window(seen, self._depths[0], self._depths[1], self._log_bottom, frame.traced, slides)
        return window, subject, next(iter(only), None)

    def tests(self) -> tuple[AmongTests, Value, Value | None]:
        frame, (design, ground) = self.frame, self._owners
        wide, table = frame.is_wide(*self.ranged), frame.batch.strata.tests

        def for_each_item(array: Array, rows: Indices | None) -> Array:
            array = np.atleast_2d(array)
            chosen: Array = array[0] if rows is None or len(array) == 1 else array[rows]
            return chosen

        subject, *only = (
            frame.value(node, frame.tests(wide)).mapped(lambda array: for_each_item(array, design if wide else ground))
            for node in self.ranged
        )
        depths, layers = (for_each_item(array, ground) for array in (table.depths, table.layers))
        return (
            AmongTests(depths, layers, self._depths[0], self._depths[1], self._log_bottom, frame.traced),
            subject,
            next(iter(only), None),
        )
