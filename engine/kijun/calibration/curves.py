"""Load tests from a table: one row for each load step."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

import numpy as np

from kijun.arrays.types import Array
from kijun.base.errors import Place, brief, error
from kijun.base.notes import TOLERANCE, Note
from kijun.base.text import Text, exact, join
from kijun.base.typed import read_truth
from kijun.design import fields as f
from kijun.design.fields import quantity
from kijun.design.layers import validate_rows
from kijun.design.models import Part, models_of
from kijun.reading.folder import Disk, open_table
from kijun.reading.headers import Field
from kijun.reading.model import read_as, scalar
from kijun.reading.table import Layout, split_sheet
from kijun.reading.tree import Tree
from kijun.vocabulary.terms import Vocabulary

_COLUMNS = [
    Field("test", Text("Test", "試験名"), None, ("試験", "試験番号", "杭番号", "name", "test id")),
    Field("load", Text("Load", "荷重"), "kN", ("載荷荷重", "杭頭荷重", "水平荷重")),
    Field("settlement", Text("Settlement", "沈下量"), "m", ("杭頭沈下量", "杭頭変位", "杭頭変位量", "head settlement")),
    Field("tip_settlement", Text("Tip settlement", "先端沈下量"), "m", ("先端変位", "先端変位量", "杭先端変位量")),
    Field("displacement", Text("Displacement", "水平変位"), "m", ("水平変位量", "lateral displacement")),
    Field("height", Text("Height", "載荷高さ"), "m", ("突出長", "載荷点の高さ")),
    Field("yield_moment", Text("Yield moment", "降伏曲げモーメント"), "kN*m", ("MY",)),
    Field("held", Text("Load held", "荷重保持")),
    Field("design", Text("Design", "設計ファイル"), None, ("設計",)),
    Field("measured", Text("Measured capacity", "実測支持力"), "kN", ("実測値",)),
]
_INPUTS = ("diameter", "bending_stiffness", "method")
_GAUGES = ("settlement", "tip_settlement", "displacement")
_STEP = ("load", *_GAUGES)


def tests_table(vocabulary: Vocabulary) -> Layout:
    fields = [*_COLUMNS, *(vocabulary.inputs[name].column() for name in _INPUTS)]
    return Layout(
        Text("load tests", "載荷試験"), fields, [("load", "measured"), ("settlement", "displacement", "measured")]
    )


class _Row(Part):
    test: str | None = None
    load: Annotated[float, *quantity("kN", "not_negative")] | None = None
    settlement: Annotated[float, *quantity("mm", "any")] | None = None
    tip_settlement: Annotated[float, *quantity("mm", "any")] | None = None
    displacement: Annotated[float, *quantity("mm", "any")] | None = None
    height: Annotated[float, *quantity("m", "not_negative")] | None = None
    yield_moment: Annotated[float, *quantity("kN*m")] | None = None
    held: Annotated[bool, *read_as(lambda value: read_truth(scalar(value)), {})] | None = None
    design: str | None = None
    measured: f.Force | None = None


@dataclass(frozen=True)
class Curve:
    """In the order of loading. `movement` is the head's settlement, or the displacement of a lateral test.

    `facts` has what holds for the whole test, by the names of its columns.
    """

    name: str
    place: Place
    is_lateral: bool
    load: Array
    movement: Array
    tip: Array
    facts: dict[str, Any]
    notes: tuple[Note, ...] = ()

    @property
    def virgin(self) -> Array:
        """The steps whose load is at least every earlier load: what is left without unloading loops."""
        found: Array = self.load >= np.maximum.accumulate(self.load)
        return found


def read_curves(reference: str, vocabulary: Vocabulary, gauge_zero: float = 0) -> tuple[list[Curve], tuple[Note, ...]]:
    """The tests, and the notes on the table. A movement within `gauge_zero` below zero is zero."""
    table = open_table(Disk(), reference, tests_table(vocabulary))
    model = models_of(vocabulary).holding(_Row, "Row", (vocabulary.inputs[name] for name in _INPUTS))
    groups: dict[str, list[tuple[_Row, Tree]]] = {}
    name = Path(split_sheet(reference)[0]).stem
    for row, tree in zip(validate_rows(model, table.rows), table.rows, strict=True):
        # A test's name is often written on its first row only.
        name = row.test or name
        groups.setdefault(name, []).append((row, tree))
    return [_curve(name, rows, gauge_zero) for name, rows in groups.items()], table.notes


def _curve(name: str, rows: list[tuple[_Row, Tree]], gauge_zero: float) -> Curve:
    facts: dict[str, Any] = {}
    is_lateral = any(row.displacement is not None for row, _ in rows)
    moving = "displacement" if is_lateral else "settlement"
    steps = []
    for row, tree in rows:
        own = row.model_fields_set - {"test", *_STEP, *row.declared}
        for key, value in ({key: getattr(row, key) for key in own} | row.stated()).items():
            if facts.setdefault(key, value) != value:
                cause = Text(
                    f"`{key}` changes within test {brief(name)}",
                    f"試験 {brief(name)} の途中で `{key}` が変わっています",
                )
                raise error(
                    cause,
                    Text("Give each test a name of its own.", "試験ごとに別の試験名を付けてください。"),
                    tree.fields[key].place,
                )
        given = row.model_fields_set & set(_STEP)
        if given and (not {"load", moving} <= given or {"settlement", "displacement"} <= given):
            raise error(
                Text(
                    f"a step needs a load and a {moving}, and a test is vertical or lateral",
                    f"各段階には荷重と `{moving}` が必要で、鉛直と水平は混在できません",
                ),
                Text("Complete the row, or remove it.", "行を完成させるか、削除してください。"),
                tree.place,
            )
        steps += [(row.load, getattr(row, moving), row.tip_settlement)] if given else []
    notes = _below_zero(rows, gauge_zero)
    load, movement, tip = np.maximum(np.array(steps, float).reshape(-1, 3).T, 0)
    return Curve(name, rows[0][1].place, is_lateral, load, movement, tip, facts, notes)


def _below_zero(rows: list[tuple[_Row, Tree]], gauge_zero: float) -> tuple[Note, ...]:
    below = [(key, getattr(row, key), tree) for row, tree in rows for key in _GAUGES if (getattr(row, key) or 0) < 0]
    allowed = f"{exact(1000 * gauge_zero)} mm"
    for key, value, tree in below:
        if value < -gauge_zero - TOLERANCE:
            written = brief(tree.fields[key].value)
            raise error(
                Text(f"{key}: `{written}` is negative", f"{key}: `{written}` は負の値です"),
                Text(
                    f"Give movement along the load as positive. Only {allowed} below zero is taken as zero.",
                    f"載荷方向の変位を正としてください。0 とみなす負の値は {allowed} までです。",
                ),
                tree.fields[key].place,
            )
    lines = join(dict.fromkeys(str(tree.place.line) for *_, tree in below))
    message = Text(
        f"Row {lines.en}: a reading within {allowed} below zero is taken as zero.",
        f"{lines.ja} 行目: {allowed} 以内の負の変位を 0 としました。",
    )
    return (Note("info", "reading_below_zero", message),) if below else ()
