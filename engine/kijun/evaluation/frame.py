"""What an evaluation of one standard over one batch holds: where formulas are evaluated, and what is known so far."""

import copy
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property
from typing import Protocol, Self, TypeVar, cast
from weakref import WeakKeyDictionary

import numpy as np

from kijun.arrays.grid import Grid
from kijun.arrays.spans import Point, Window
from kijun.arrays.types import TRUE, Array, Indices
from kijun.arrays.value import USED, Value, both, flag, mark
from kijun.evaluation import gaps
from kijun.evaluation.batch import Batch
from kijun.evaluation.plan import ANY_DESIGN, plan_of
from kijun.evaluation.stations import Stations
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope
from kijun.standard.entries import Entry
from kijun.standard.standard import Standard

T = TypeVar("T")
# Where a formula is evaluated. None is once for each design.
Place = Grid | Stations | None
Memo = dict[Hashable, object]


class Run(Protocol):
    """An analysis, or a standard that is used."""

    @property
    def frames(self) -> Sequence["Frame"]: ...

    @property
    def details(self) -> Mapping[str, list[float]]: ...

    def member(self, name: str, place: Place) -> Value: ...


Runner = Callable[["Frame", Entry], Run]


class Frame(ABC):
    """`pins` fixes rules, constants or cells at given values, and as `use.name` those of a standard that is used.
    `runner` carries out analyses and other standards.

    `shared` holds what is the same for every design, and may be handed on to the next chunk of a batch. A traced run,
    which is of one design, also marks what was used and in which layer.
    """

    def __init__(
        self, standard: Standard, batch: Batch, runner: Runner, traced: bool = False, pins: Mapping[str, Array] = {}
    ) -> None:
        self.standard, self.batch, self.runner, self.traced, self.pins = standard, batch, runner, traced, pins
        self.columns = batch.with_defaults()
        arrays = {name for name, column in (*self.columns.items(), *pins.items()) if np.ndim(column)}
        arrays |= {name.partition("[")[0] for name in pins if "[" in name}
        if batch.ground is not None:
            # One value may have different notes on different grounds.
            inputs = batch.design.vocabulary.inputs
            arrays |= {key for key in batch.strata.layers.notes if key in inputs and inputs[key].per == "design"}
        self.varying = arrays | {ANY_DESIGN} if batch.size > 1 else set()
        self.words = [(name, int(c)) for name, c in batch.columns.items() if not c.ndim and c.dtype.kind == "i"]
        self.plan = plan_of(standard)
        self.cache: Memo = {}
        self.at_stations: WeakKeyDictionary[Stations, dict[str, Value]] = WeakKeyDictionary()
        self.shared: Memo = {}
        self.grids: dict[tuple[bool, bool], Grid] = {}
        self.outer: tuple[Frame, str] | None = None

    @abstractmethod
    def compute(self, node: Node, place: Place) -> Value: ...

    def value(self, node: Node, place: Place) -> Value:
        if isinstance(place, Stations):
            known = self.at_stations.setdefault(place, {})
            found = known.get(node.key) or self.compute(node, place)
            if self.traced or node.key in self.plan.reused:
                known[node.key] = found
            return found
        if earlier := self.cache.get((node.key, place)):
            return cast(Value, earlier)
        if self.varying and not (place and place.narrow) and self.varying.isdisjoint(needs := self.plan.needs(node)):
            found = self.for_every_design((node.key, place and place.cuts), needs, lambda: self.compute(node, place))
        else:
            found = self.compute(node, place)
        # What only one formula reads is dropped at once, which keeps a chunk's arrays within the processor's cache.
        if self.traced or place or node.key in self.plan.reused:
            self.cache[node.key, place] = found
        return found

    def remembered(self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self.cache:
            self.cache[key] = make()
        return cast(T, self.cache[key])

    def for_every_design(self, key: Hashable, needs: frozenset[str], make: Callable[[], T]) -> T:
        """What depends on no number that varies. A chunk's words are the same throughout, but not the next one's."""
        key = (key, *[word for word in self.words if word[0] in needs])
        if key not in self.shared:
            self.shared[key] = make()
        return cast(T, self.shared[key])

    def scope(self, *nodes: Node) -> Scope:
        return max(self.standard.types[node.key].scope for node in nodes)

    def is_wide(self, *nodes: Node) -> bool:
        """Whether designs on one ground may differ in it."""
        return bool(self.varying) and not all(self.varying.isdisjoint(self.plan.needs(node)) for node in nodes)

    def grid(self, sliced: bool = False, wide: bool = False) -> Grid:
        strata, batch = self.batch.strata, self.batch
        sliced = sliced and strata.slices is not None
        if (sliced, wide) not in self.grids:
            cuts = strata.slices if sliced and strata.slices else strata.layers
            coarse = self.grid(False, wide) if sliced else None
            if wide:
                rows = np.zeros(batch.size, np.intp) if batch.ground is None else batch.ground
                own = cuts if batch.has_a_ground_each else cuts.take(rows)
                self.grids[sliced, wide] = Grid(own, np.arange(batch.size), self.grid(sliced), coarse)
            else:
                self.grids[sliced, wide] = Grid(cuts, batch.ground, None, coarse)
        return self.grids[sliced, wide]

    def grid_for(self, *nodes: Node) -> Grid:
        """For formulas that do not vary within a slice."""
        return self.grid(self.scope(*nodes) == Scope.SLICE, self.is_wide(*nodes))

    def ground_for(self, *nodes: Node) -> Grid:
        """The cuts among which to set the stations of formulas that vary with depth."""
        return self.grid(any(self.plan.needs_slices(node) for node in nodes))

    def tests(self, wide: bool) -> Stations:
        """As (rows, tests), with a row for each ground, or if `wide` for each design."""

        def make() -> Stations:
            layers, tests = self.batch.strata.layers, self.batch.strata.tests
            rows = np.arange(len(layers.tops)) if not wide else self.batch.ground
            rows = np.zeros(1, np.intp) if rows is None else rows
            index = rows[:, None] * tests.depths.shape[1] + np.arange(tests.depths.shape[1])
            cut = rows[:, None] * layers.tops.shape[1] + tests.layers.take(index)
            design = np.arange(self.batch.size)[:, None] if wide else None
            return Stations(layers, cut, np.nan_to_num(tests.depths.take(index)), design, index)

        return self.remembered(("tests", wide), make)

    def named(self, name: str) -> Value:
        """A rule, constant or input. One that is per layer or per test comes on its own grid or stations."""
        node = Node("name", name)
        scope = self.scope(node)
        return self.value(
            node, self.tests(self.is_wide(node)) if scope == Scope.TEST else self.grid_for(node) if scope else None
        )

    def point(self, grid: Grid, depth: Node) -> Point:
        return self.remembered(
            (grid, depth.key), lambda: Point(grid, self.value(depth, None), self.columns["log_bottom"], self.traced)
        )

    def window(self, grid: Grid, top: Node, bottom: Node) -> Window:
        def make() -> Window:
            return Window(
                grid, self.value(top, None), self.value(bottom, None), self.columns["log_bottom"], self.traced
            )

        return self.remembered((grid, top.key, bottom.key), make)

    def run(self, entry: Entry) -> Run:
        return self.remembered(entry, lambda: self.runner(self, entry))

    def used(self, value: Value, code: str) -> Value:
        return Value(value.data, value.marks | {mark(USED, code): TRUE}) if self.traced else value

    def finite(self, value: Value, node: Node) -> Value:
        good = np.isfinite(value.data)
        if not good.all() and (bad := both(~good, ~value.absent)).any():
            flag(value.marks, gaps.undefined(node, self.standard.naming), bad)
        return value

    @cached_property
    def untraced(self) -> "Frame":
        """For a search, whose steps need no trace and are much quicker without one."""
        return type(self)(self.standard, self.batch, self.runner, pins=self.pins) if self.traced else self

    def guessing(self, unknown: str, guess: Array) -> Self:
        """With an equation's unknown pinned. Whatever does not depend on it is asked of this one."""
        inner = copy.copy(self)
        vars(inner).pop("untraced", None)
        inner.cache, inner.at_stations = {}, WeakKeyDictionary()
        inner.outer, inner.pins = (self, unknown), {**self.pins, unknown: guess}
        return inner

    def narrowed(self, rows: Indices) -> Self:
        """For some of the designs. It goes on sharing the work done on the grounds."""
        pins = {name: pin.take(rows) if np.size(pin) > 1 else pin for name, pin in self.pins.items()}
        fewer = type(self)(self.standard, self.batch.take(rows, len(rows), keep_grounds=True), self.runner, pins=pins)
        fewer.shared, fewer.varying = self.shared, self.varying
        return fewer
