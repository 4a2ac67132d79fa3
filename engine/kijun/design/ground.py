"""The ground at one place: layers, and the SPT profile within them."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple, TypeVar

from kijun.base.notes import TOLERANCE, Note
from kijun.base.text import Text, exact
from kijun.design.blows import DEFAULT_CAP, Blows
from kijun.vocabulary.terms import Given

# Among a layer's values: its soil, where that is a word which a standard has added.
OWN_SOIL = "own soil"
# A layer's `soil`, its `name`, or its values by key.
Changes = Mapping[str, Given | Blows | None]


class Layer(NamedTuple):
    """Covers top <= z < bottom, in m. `soil` is a common class, and `values` are by key, in kN and m.

    Its N may be `converted` from blows, which is the value before any cap, or `averaged` from its tests.
    """

    top: float
    bottom: float
    soil: str
    name: str = ""
    values: Mapping[str, Given] = {}
    converted: float | None = None
    averaged: bool = False

    @property
    def N(self) -> float | None:
        return self.number("N")

    def number(self, key: str) -> float | None:
        return value if isinstance(value := self.values.get(key), float) else None

    def changed(self, changes: Changes, cap: float | None = None) -> "Layer":
        """None removes a value."""
        layer, values = self, {**self.values, **changes}
        if isinstance(blows := changes.get("N"), Blows):
            layer, values["N"] = layer._replace(converted=blows.before_cap, averaged=False), blows.under(cap)
        soil, name = values.pop("soil", self.soil), values.pop("name", self.name)
        kept = {key: value for key, value in values.items() if value is not None and not isinstance(value, Blows)}
        return layer._replace(soil=str(soil), name=str(name), values=kept)

    def averaging(self, tests: Sequence["Spt"]) -> "Layer":
        return self._replace(values={**self.values, "N": mean_of(tests)}, averaged=True) if tests else self


class Spt(NamedTuple):
    """As for a layer, `converted` is the N before any cap."""

    depth: float
    N: float
    converted: float | None = None
    values: Mapping[str, Given] = {}


class WaterLevel(NamedTuple):
    """In m below the mouth of the hole."""

    depth: float
    date: str


class InputNote(NamedTuple):
    """A note for only those results that read an input: in one layer, counted from 0, or anywhere.

    It reaches them whether or not the input has a value there, and whatever then fills the gap.
    """

    input: str
    note: Note
    layer: int | None = None


@dataclass(frozen=True)
class Ground:
    """`notes` reach every result. Each of `spt` lies in the layer that it counts for.

    `cap` is the design's own on a converted N. Where it has none, `open_cap` applies.
    `overridden` are the tests whose N the design has replaced. `defaults` are the log's values for the inputs of a
    design that does not give them, by key. `name` is the log's file, `hole` its 孔番, and
    `laboratory` the file of the laboratory results that it has taken.
    """

    layers: tuple[Layer, ...]
    spt: tuple[Spt, ...] = ()
    notes: tuple[Note, ...] = ()
    name: str = ""
    elevation: float | None = None
    input_notes: tuple[InputNote, ...] = ()
    cap: float | None = None
    open_cap: float = DEFAULT_CAP
    overridden: tuple[Spt, ...] = ()
    hole: str = ""
    serial: str = ""
    laboratory: str = ""
    water_records: Sequence[Sequence[str]] = ()
    defaults: Mapping[str, float] = field(default_factory=dict)

    @property
    def bottom(self) -> float:
        return self.layers[-1].bottom

    @property
    def bottoms(self) -> list[float]:
        return [layer.bottom for layer in self.layers]

    @property
    def tests(self) -> Sequence[Spt]:
        """Those that a rule per test goes by."""
        return sorted((*self.spt, *self.overridden), key=lambda test: test.depth) if self.overridden else self.spt

    @property
    def has_open_cap(self) -> bool:
        """Whether a standard's `spt_cap` applies to some N."""
        converted = [*(test.converted for test in self.spt), *(layer.converted for layer in self.layers)]
        return self.cap is None and any(each is not None for each in converted)

    def under(self, cap: float) -> "Ground":
        """With a standard's cap on converted N, unless the design gave its own."""
        if cap == self.open_cap or not self.has_open_cap:
            return self
        spt, overridden = (
            tuple(test if test.converted is None else test._replace(N=min(test.converted, cap)) for test in tests)
            for tests in (self.spt, self.overridden)
        )
        layers = (
            layer.averaging(tests)
            if layer.averaged
            else layer
            if layer.converted is None
            else layer.changed({"N": min(layer.converted, cap)})
            for layer, tests in zip(self.layers, by_layer(self.bottoms, spt), strict=False)
        )
        return replace(self, layers=tuple(layers), spt=spt, open_cap=cap, overridden=overridden)

    def slices(self) -> list[tuple[float, int, float | None]]:
        """(bottom, layer, N) of each stretch of one N. A test stands for the depths of its layer nearest to it."""
        found: list[tuple[float, int, float | None]] = []
        for index, tests in enumerate(by_layer(self.bottoms, self.spt)[:-1]):
            layer = self.layers[index]
            found += [((upper.depth + lower.depth) / 2, index, upper.N) for upper, lower in pairwise(tests)]
            found.append((layer.bottom, index, tests[-1].N if tests else layer.N))
        return found

    def with_layers(self, changes: Iterable[tuple[int, Changes]]) -> "Ground":
        """Changes by the layer's index. Those to one layer are made together, so a new c and a new qu both stand."""
        merged: dict[int, Changes] = {}
        for index, values in changes:
            merged[index] = {**merged.get(index, {}), **values}
        ground = self
        for index, values in merged.items():
            ground = ground._with_layer(index, values)
        return ground

    def _with_layer(self, index: int, changes: Changes) -> "Ground":
        """One layer changed. A new value replaces those of the layer's tests too, and a new c or qu both, or some
        formula would go on using the old one. Notes on a value go with it.
        """
        changes = {"c": None, "qu": None, **changes} if changes.keys() & {"c", "qu"} else changes
        layer, bottoms = self.layers[index].changed(changes, self.cap or self.open_cap), self.bottoms
        replaced, spt, overridden = {key.rpartition(".")[2] for key in changes}, list[Spt](), list[Spt]()
        for group, tests in ((spt, self.spt), (overridden, self.overridden)):
            for test in tests:
                if layer_at(bottoms, test.depth) != index:
                    group.append(test)
                    continue
                values = {key: value for key, value in test.values.items() if key.rpartition(".")[2] not in replaced}
                if "N" in changes and layer.N is not None:
                    overridden.append(Spt(test.depth, layer.N, layer.converted, values))
                else:
                    group.append(test._replace(values=values))
        layers = (*self.layers[:index], layer, *self.layers[index + 1 :])
        notes = tuple(each for each in self.input_notes if each.layer != index or each.input not in changes)
        return replace(self, layers=layers, spt=tuple(spt), input_notes=notes, overridden=tuple(overridden))


# Stands in where a design has none. No standard that reads the ground is run on it.
NO_GROUND = Ground((Layer(0.0, 1000.0, "other"),))
# A depth and the value there.
Measured = TypeVar("Measured", Spt, tuple[float, float])


def layer_at(bottoms: Sequence[float], depth: float) -> int:
    """One past the last layer for a depth below the log."""
    return bisect_right(bottoms, depth + TOLERANCE)


def by_layer(bottoms: Sequence[float], points: Iterable[Measured]) -> list[list[Measured]]:
    """By the layer that holds them. The extra last group is what lies below the log."""
    groups: list[list[Measured]] = [[] for _ in range(len(bottoms) + 1)]
    for point in points:
        groups[bisect_right(bottoms, point[0] + TOLERANCE)].append(point)
    return groups


def mean_of(points: Sequence[Measured]) -> float:
    return sum([point[1] for point in points]) / len(points)


def left_out(code: str, depths: Sequence[float | str], what: Text) -> list[Note]:
    """A note that the records at these depths were not used, if there are any."""
    if not depths:
        return []
    listed = ", ".join(f"{exact(d)} m" if isinstance(d, float) else str(d) for d in depths[:8])
    listed += ", …" if len(depths) > 8 else ""
    return [Note("info", code, Text(f"Left out: {what.en} ({listed}).", f"{what.ja}は除外しました（{listed}）。"))]


def unclassed_note(names: Sequence[str]) -> list[Note]:
    listed = ", ".join(dict.fromkeys(name[:30] or "(blank)" for name in names[:8]))
    message = Text(
        f"No soil class is known for {listed}: taken as `other`. Give the layer's `soil` in the design to change that.",
        f"{listed} の土質を分類できないため「その他」としました。設計ファイルで層の `soil` を指定できます。",
    )
    return [Note("info", "unclassed", message)] if names else []
