"""Reading one column of a table for many designs or layers."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby, pairwise
from weakref import ref

import numpy as np

from kijun.arrays.types import FALSE, TRUE, Array, Mask, code, constant
from kijun.arrays.value import USED, Marks, Value, both, flag, mark, marks_of
from kijun.base.notes import TOLERANCE
from kijun.base.text import Text, join
from kijun.standard.entries import NONE, UNLIMITED, Region, Table
from kijun.standard.standard import Standard
from kijun.standard.table_rows import region_labels

NO_ROW = "no_table_value"
_TRUTHS = ("false", "true")
_COUNT_UP_TO = 40
Row = tuple[str, ...]


class Lookup:
    """Each key narrows a row number by one `take`, so the cost does not grow with the product of the keys' words.

    A numeric key stands as the region that it falls in. In a chart, one between two points has their line.
    """

    def __init__(self, standard: Standard, table: Table, column: str) -> None:
        self.table, self.column, self.naming = table, column, standard.naming
        self.words = [
            _TRUTHS if standard.types[axis.node.key].kind == "condition" else standard.words for axis in table.axes
        ]
        self.edges = [
            np.array([float(edge) + way for edge in axis.edges for way in (-TOLERANCE, TOLERANCE)])
            for axis in table.axes
        ]
        covered = {region: (row, row) for region, row in table.regions.items()} | dict(_between_points(table))
        self.steps = []
        prefixes: dict[Region, int] = {(): 1}
        for position, axis in enumerate(table.axes):
            longer = {part: number for number, part in enumerate(dict.fromkeys(r[: position + 1] for r in covered), 1)}
            codes = {word: number for number, word in enumerate(self.words[position])}
            step = np.zeros((len(prefixes) + 1, 2 * len(axis.edges) + 1 if axis.bands else len(codes) + 1), np.intp)
            for part, number in longer.items():
                step[prefixes[part[:-1]], codes[last] if isinstance(last := part[-1], str) else last] = number
            self.steps.append(step)
            prefixes = longer
        self.rows = [(), *covered.values()]
        self.values, self.slopes, self.origins = np.array(
            [(np.nan, 0, 0), *(self._line(*rows) for rows in covered.values())]
        ).T

    def _line(self, first: Row, second: Row) -> tuple[float, float, float]:
        """A value, and the slope from it and the point at which it stands."""
        cells = (self.table.rows[row][self.column].value for row in (first, second))
        start, end = (np.nan if cell == NONE else np.inf if cell == UNLIMITED else float(cell) for cell in cells)
        if first == second or (chart := self.table.chart) is None:
            return start, 0, 0
        low, high = (float(chart.bands[row[self.table.axes.index(chart)]].edges[0]) for row in (first, second))
        return start + 0 * end, (end - start) / (high - low), low

    def _code(self, position: int, key: Value) -> Value:
        if self.table.axes[position].bands:
            edges = self.edges[position]
            return key.remembered(("region", edges.tobytes()), lambda: Value(_region(edges, key.data)))
        return Value(key.data.astype(np.intp)) if key.data.dtype == bool else key

    def __call__(self, keys: list[Value], traced: bool) -> Value:
        codes, row = [self._code(position, key) for position, key in enumerate(keys)], code(1)
        for position, (step, each) in enumerate(zip(self.steps[:-1], codes, strict=False)):
            # The columns of a table have the same rows, so the first that is read finds them for the others.
            row = each.remembered((self.table, *map(ref, keys[: position + 1])), partial(_step, step, row, each.data))
        last, final = self.steps[-1], codes[-1].data
        marks, number = (
            marks_of(*keys),
            partial(codes[-1].remembered, (self.table, *map(ref, keys)), partial(_step, last, row, final)),
        )
        known = ~Value(TRUE, marks).absent
        if traced:
            self._trace(marks, codes, number(), known)
        if chart := self.table.chart:
            x = keys[self.table.axes.index(chart)].data
            data = self.values.take(number()) + self.slopes.take(number()) * (x - self.origins.take(number()))
            gap = np.isnan(data)
        elif row.ndim or not final.ndim:
            data = self.values.take(number())
            gap = np.isnan(data)
        else:
            data, gap = self._by_last_key(self.values[last[row]], codes[-1])
        if not traced:
            flag(marks, mark("not_applicable", NO_ROW), both(gap, known))
        return Value(data, marks)

    @staticmethod
    def _by_last_key(values: Array, key: Value) -> tuple[Array, Mask]:
        """The usual case in a batch. The columns of a row share their gaps, and a column often has one value."""
        met = values[key.remembered("range", lambda: slice(max(int(key.data.min()), 0), int(key.data.max()) + 1))]
        holes = np.isnan(met)
        gap = key.remembered(holes.tobytes(), lambda: np.isnan(values).take(key.data) if holes.any() else FALSE)
        distinct = set(met[~holes].tolist())
        return constant(*distinct) if len(distinct) == 1 else values.take(key.data), gap

    def _trace(self, marks: Marks, keys: list[Value], rows: Array, known: Mask) -> None:
        rows, known, *codes = np.broadcast_arrays(rows, known, *(key.data for key in keys))
        for combination in dict.fromkeys(zip(*(each[known].tolist() for each in codes), strict=True)):
            mask = np.logical_and.reduce([known, *(each == one for each, one in zip(codes, combination, strict=True))])
            number = int(rows[mask].flat[0])
            for row in self.rows[number]:
                flag(marks, mark(USED, self.table.cell_name(row, self.column)), mask)
            if np.isnan(self.values[number]):
                flag(marks, mark("not_applicable", NO_ROW, self._no_value(combination)), mask)

    def _no_value(self, codes: Sequence[int]) -> Text:
        axes = self.table.axes
        region = tuple(
            one if axis.bands else words[one] for one, axis, words in zip(codes, axes, self.words, strict=True)
        )
        what, words = self.table.title, list[Text]()
        for position, cell in enumerate(region_labels(axes, region)):
            name = axes[position].name
            key = Text(name, self.naming.title(name).ja) + " = " if cell in _TRUTHS else ""
            words.append(key + self.naming.band(self.table, position, cell))
        case = join(words, Text(" / ", "・"))
        return Text(
            f"{what.en}: this standard gives none for {case.en}.",
            f"{what.ja}: この基準には「{case.ja}」の規定がありません。",
        )


def _step(step: Array, row: Array, key: Array) -> Array:
    """The key -1, for no word, comes to the last column of the row before. That is empty too."""
    found: Array = step.take(row * step.shape[1] + key) if row.ndim else step[row].take(key)
    return found


def _region(edges: Array, x: Array) -> Array:
    """Counting is quicker than a search, which mispredicts on every unsorted number."""
    if len(edges) > _COUNT_UP_TO or x.size < len(edges):
        return np.searchsorted(edges, x)
    count = np.zeros(x.shape, np.uint8)
    for edge in edges:
        count += (x > edge).view(np.uint8)
    return count


def _between_points(table: Table) -> Iterator[tuple[Region, tuple[Row, Row]]]:
    if (chart := table.chart) is None:
        return
    position = table.axes.index(chart)

    def curve(region: Region) -> str:
        return repr(region[:position] + region[position + 1 :])

    for _, points in groupby(sorted(table.regions, key=lambda region: (curve(region), region[position])), curve):
        for low, high in pairwise(points):
            for between in range(int(low[position]) + 1, int(high[position])):
                yield (*low[:position], between, *low[position + 1 :]), (table.regions[low], table.regions[high])
