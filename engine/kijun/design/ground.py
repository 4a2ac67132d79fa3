"""The ground at one place: layers, and the SPT profile within them."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, NamedTuple

from kijun.base.notes import TOLERANCE, Note
from kijun.base.text import Text, exact

MEASURES = ("N", "c", "qu", "E_plate", "E_borehole", "E_lab")


class Layer(NamedTuple):
    """Covers top <= z < bottom. Depths are in m and stresses in kN/m²."""

    top: float
    bottom: float
    soil: str
    name: str = ""
    N: float | None = None
    c: float | None = None
    qu: float | None = None
    E_plate: float | None = None
    E_borehole: float | None = None
    E_lab: float | None = None


class Spt(NamedTuple):
    depth: float
    N: float


class InputNote(NamedTuple):
    """A note for only those results that read an input: in one layer, counted from 0, or anywhere.

    It reaches them whether or not the input has a value there, and whatever then fills the gap.
    """

    input: str
    note: Note
    layer: int | None = None


@dataclass(frozen=True)
class Ground:
    """`notes` reach every result. Each of `spt` lies in the layer that it counts for."""

    layers: tuple[Layer, ...]
    spt: tuple[Spt, ...] = ()
    notes: tuple[Note, ...] = ()
    name: str = ""
    elevation: float | None = None
    input_notes: tuple[InputNote, ...] = ()

    @property
    def bottom(self) -> float:
        return self.layers[-1].bottom

    def slices(self) -> list[tuple[float, int, float | None]]:
        """(bottom, layer, N) of each stretch of one N. A test stands for the depths of its layer nearest to it."""
        found: list[tuple[float, int, float | None]] = []
        for index, tests in enumerate(by_layer([layer.bottom for layer in self.layers], self.spt)[:-1]):
            layer = self.layers[index]
            found += [((upper[0] + lower[0]) / 2, index, upper[1]) for upper, lower in pairwise(tests)]
            found.append((layer.bottom, index, tests[-1][1] if tests else layer.N))
        return found

    def with_layers(self, changes: Iterable[tuple[int, dict[str, Any]]]) -> "Ground":
        """Changes by the layer's index. Those to one layer are made together, so a new c and a new qu both stand."""
        merged: dict[int, dict[str, Any]] = {}
        for index, values in changes:
            merged.setdefault(index, {}).update(values)
        ground = self
        for index, values in merged.items():
            ground = ground._with_layer(index, values)
        return ground

    def _with_layer(self, index: int, changes: dict[str, Any]) -> "Ground":
        """One layer changed. A new N replaces the layer's tests too, and a new c or qu both, or some formula would go
        on using the old value. Notes on a value go with it.
        """
        twins: dict[str, Any] = {"c": None, "qu": None} if changes.keys() & {"c", "qu"} else {}
        layer = self.layers[index]._replace(**twins | changes)
        inside = by_layer([each.bottom for each in self.layers], self.spt)[index] if "N" in changes else []
        layers = (*self.layers[:index], layer, *self.layers[index + 1 :])
        tests = tuple(test for test in self.spt if test not in inside)
        notes = tuple(each for each in self.input_notes if each.layer != index or each.input not in twins | changes)
        return replace(self, layers=layers, spt=tests, input_notes=notes)


def layer_at(bottoms: Sequence[float], depth: float) -> int:
    """One past the last layer for a depth below the log."""
    return bisect_right(bottoms, depth + TOLERANCE)


def by_layer(bottoms: Sequence[float], points: Iterable[tuple[float, float]]) -> list[list[tuple[float, float]]]:
    """(depth, value) pairs by the layer that holds them. The extra last group is what lies below the log."""
    groups: list[list[tuple[float, float]]] = [[] for _ in range(len(bottoms) + 1)]
    for point in points:
        groups[layer_at(bottoms, point[0])].append(point)
    return groups


def mean_of(points: Sequence[tuple[float, float]]) -> float | None:
    return sum([value for _, value in points]) / len(points) if points else None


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
        f"{listed} の土質を分類できないため `other` としました。設計ファイルで層の `soil` を指定できます。",
    )
    return [Note("info", "unclassed", message)] if names else []
