"""Reading one column of a table for many designs or layers."""

from typing import Any

import numpy as np

from kijun.base.text import Text, join
from kijun.evaluation.value import FALSE, USED, Marks, Value, both, flag, mark, marks_of
from kijun.language.entries import NONE, UNLIMITED, Table
from kijun.reading.vocabulary import vocabulary

NO_ROW = "no_table_value"


class Lookup:
    """Each key narrows a row number by one `take`, so the cost does not grow with the product of the keys' words."""

    def __init__(self, table: Table, column: str, codes: dict[str, int]) -> None:
        self.table, self.column, self.words = table, column, list(codes)
        self.width = len(codes) + 1
        self.steps = []
        prefixes: dict[tuple[str, ...], int] = {(): 1}
        for length in range(1, len(table.keys) + 1):
            longer = {row: number for number, row in enumerate(dict.fromkeys(r[:length] for r in table.rows), 1)}
            step = np.zeros((len(prefixes) + 1, self.width), np.int16)
            for row, number in longer.items():
                step[prefixes[row[:-1]], codes[row[-1]]] = number
            self.steps.append(step)
            prefixes = longer
        self.rows = [(), *table.rows]
        cells = [NONE, *(columns[column].value for columns in table.rows.values())]
        self.values = np.array([np.nan if c == NONE else np.inf if c == UNLIMITED else float(c) for c in cells])

    def __call__(self, keys: list[Value], traced: bool) -> Value:
        row: Any = np.int16(1)
        for step, key in zip(self.steps[:-1], keys, strict=False):
            row = step[row, key.data]
        last, code = self.steps[-1], keys[-1].data
        marks = marks_of(*keys)
        known = ~Value(None, marks).absent
        if traced:
            self._trace(marks, keys, last[row, code], known)
        if row.ndim or not code.ndim:
            data = self.values.take(last[row, code])
            gap = np.isnan(data)
        else:
            data, gap = self._by_last_key(self.values[last[row]], keys[-1])
        if not traced:
            flag(marks, mark("not_applicable", NO_ROW), both(gap, known))
        return Value(data, marks)

    @staticmethod
    def _by_last_key(values: Any, key: Value) -> tuple[Any, Any]:
        """The usual case in a batch. The columns of a row share their gaps, and a column often has one value."""
        if "range" not in key.memo:
            key.memo["range"] = slice(max(int(key.data.min()), 0), int(key.data.max()) + 1)
        met = values[key.memo["range"]]
        holes = np.isnan(met)
        if (pattern := holes.tobytes()) not in key.memo:
            key.memo[pattern] = np.isnan(values).take(key.data) if holes.any() else FALSE
        distinct = set(met[~holes].tolist())
        return np.float64(*distinct) if len(distinct) == 1 else values.take(key.data), key.memo[pattern]

    def _trace(self, marks: Marks, keys: list[Value], rows: Any, known: Any) -> None:
        rows, known, *codes = np.broadcast_arrays(rows, known, *(key.data for key in keys))
        for combination in dict.fromkeys(zip(*(code[known].tolist() for code in codes), strict=True)):
            mask = np.logical_and.reduce(
                [known, *(code == each for code, each in zip(codes, combination, strict=True))]
            )
            number, words = int(rows[mask].flat[0]), [self.words[code] for code in combination]
            if number:
                flag(marks, mark(USED, self.table.cell_name(self.rows[number], self.column)), mask)
            if np.isnan(self.values[number]):
                flag(marks, mark("not_applicable", NO_ROW, self._no_value(words)), mask)

    def _no_value(self, words: list[str]) -> Text:
        what, case = (
            self.table.label or Text(self.table.name, self.table.name),
            join(map(vocabulary().label, words), Text(" / ", "・")),
        )
        return Text(
            f"{what.en}: this standard gives none for {case.en}.",
            f"{what.ja}: この基準には「{case.ja}」の規定がありません。",
        )
