"""The shortest pile that carries a load. Capacity is not monotonic in depth, so every depth is tried."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from kijun.base import bounds
from kijun.base.errors import error, suggest
from kijun.base.notes import TOLERANCE, Note, Status, status_of
from kijun.base.text import Text
from kijun.base.units import parse_unit
from kijun.design.design import Design
from kijun.evaluation.batch import Batch
from kijun.evaluation.outcomes import evaluate_batch
from kijun.evaluation.result import Result, evaluate
from kijun.evaluation.strata import Array
from kijun.evaluation.value import compare
from kijun.language.standard import Standard
from kijun.reading.vocabulary import vocabulary
from kijun.studies.selection import names_of

# These keep their ratio to the pile's diameter when it changes.
_SCALED = ("diameter", "column_diameter", "wing_diameter", "wing_opening")


@dataclass(frozen=True)
class Sized:
    """`result` is at `tip_depth`, or where no depth works, at the depth that comes nearest.

    `fails_again` has the ranges of deeper tips that do not carry the load, or that the standard gives no value for.
    """

    name: str
    diameter: float
    tip_depth: float | None
    result: Result
    fails_again: list[tuple[float, float]]
    notes: tuple[Note, ...]

    @property
    def status(self) -> Status:
        return status_of(self.notes)


@dataclass(frozen=True)
class Sizing:
    design: Design
    load: float
    against: str
    step: float
    rows: list[Sized]


def size(
    design: Design,
    standards: Sequence[Standard],
    load: float,
    against: str,
    diameters: Sequence[float],
    step: float,
    min_length: float = 0,
) -> Sizing:
    force = parse_unit("kN").dimension
    forces = [{n for n in s.single_outputs if s.rules[n].unit.dimension == force} for s in standards]
    if not any(against in each for each in forces):
        cause = Text(
            f"none of these standards gives a force `{against}`", f"`{against}` という力を与える基準がありません"
        )
        raise error(cause, suggest(against, sorted(set[str]().union(*forces))))
    head = float(design.inputs["head_depth"])
    first = np.floor((head + max(min_length - 2 * TOLERANCE, TOLERANCE)) / step) + 1
    last = np.floor((min(ground.bottom for ground in (design.ground, *design.site_grounds)) + TOLERANCE) / step)
    bounds.at_most(int(last - first), bounds.TABLE_ROWS, Text("depths to try", "試す深度"))
    depths = np.round(np.arange(first, last + 1) * step, 9)
    if not len(depths):
        raise error(
            Text("there is no depth to try within the log", "柱状図の範囲に試す深度がありません"),
            Text("Use a smaller step or least length.", "刻みか最小杭長を小さくしてください。"),
        )
    rows = [
        _shortest(name, standard, _with_diameter(design, diameter), depths, load, against if against in gives else None)
        for name, standard, gives in zip(names_of(standards), standards, forces, strict=True)
        for diameter in diameters or [float(design.inputs["diameter"])]
    ]
    return Sizing(design, load, against, step, rows)


def _with_diameter(design: Design, diameter: float) -> Design:
    factor = diameter / float(design.inputs["diameter"])
    scaled = {name: round(float(design.inputs[name]) * factor, 12) for name in _SCALED if name in design.inputs}
    # The load to carry is the one asked for, so the design's own must not raise a caution.
    inputs = {
        name: value for name, value in design.inputs.items() if not vocabulary().inputs[name].path.startswith("loads.")
    }
    return replace(design, inputs=inputs | scaled)


def _shortest(name: str, standard: Standard, design: Design, depths: Array, load: float, against: str | None) -> Sized:
    diameter = float(design.inputs["diameter"])
    if against is None:
        lacks = Note(
            "not_applicable",
            "no_such_value",
            Text("This standard does not give that value.", "この基準にはその値がありません。"),
        )
        return Sized(name, diameter, None, evaluate(standard, design), [], (lacks,))
    values = evaluate_batch(standard, Batch.of(design).varied(len(depths), {"tip_depth": depths})).values[against]
    works = compare(">=", values, load)
    index = int(np.argmax(works if works.any() else np.nan_to_num(values, nan=-np.inf)))
    result = evaluate(standard, replace(design, inputs={**design.inputs, "tip_depth": float(depths[index])}))
    if not works.any():
        short = Note(
            "not_applicable",
            "no_depth_works",
            Text("No depth within the log carries the load.", "柱状図の範囲に荷重を満たす深度がありません。"),
        )
        return Sized(name, diameter, None, result, [], (short,) if against in result.values else result.notes)
    edges = np.flatnonzero(np.diff(np.append(works[index:], True))) + index
    ranges = [
        (float(depths[start + 1]), float(depths[end])) for start, end in zip(edges[0::2], edges[1::2], strict=True)
    ]
    again = Note(
        "caution",
        "fails_deeper",
        Text("Some deeper tips do not carry the load.", "より深い位置で荷重を満たさなくなる範囲があります。"),
    )
    return Sized(name, diameter, float(depths[index]), result, ranges, (*[again] * bool(ranges), *result.notes))
