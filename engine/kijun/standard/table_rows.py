"""Reading a table's rows."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import product

from kijun.base import bounds
from kijun.base.errors import KijunError, Problem, about, brief, collected, error, located, suggest
from kijun.base.text import Text
from kijun.base.typed import normalise
from kijun.base.units import Unit, parse_quantity, parse_unit
from kijun.formulas.syntax import named
from kijun.reading.model import scalar
from kijun.reading.tree import Tree
from kijun.standard.bands import ANY, FORMS, Band, is_word, label_of, read_band, span_label
from kijun.standard.entries import NONE, UNLIMITED, Axis, Cell, Region, Source, Table
from kijun.standard.models import TableModel

Row = tuple[str, ...]
_CELLS = Text("cells", "セル数")


def key_cells(tree: Tree, format: int) -> dict[str, Tree]:
    """A key's cell, or a list of cells that share the row, by label."""
    items = tree.items or [tree]
    with located(tree.place):
        written = [scalar(item.value) for item in items]
    return {
        label_of(cell, item.place) if format > 1 else normalise(cell): item
        for cell, item in zip(written, items, strict=True)
    }


def no_such_key(key: str, table: str) -> Text:
    return Text(
        f"`{table}` has no key or column `{brief(key)}`", f"`{table}` に `{brief(key)}` というキーや列はありません"
    )


def read_rows(name: str, model: TableModel, tree: Tree, source: Source, special: list[Source]) -> Table:
    format, count = tree.find("keys").format, len(model.keys)
    columns = {column: read_unit(unit) for column, unit in tree.find("columns").fields.items()}
    problems = _stray_keys(name, model, tree)
    cited = [
        ({key: key_cells(cell, format) for key, cell in item.find("where").fields.items()}, each.columns, its_source)
        for item, each, its_source in zip(tree.find("cell_sources").items, model.cell_sources, special, strict=False)
    ]

    def source_of(row: Row, column: str) -> Source:
        words = dict(zip(model.keys, row, strict=True))
        for where, only, its_source in cited:
            if all(words.get(key) in labels for key, labels in where.items()) and column in (only or columns):
                return its_source
        return source

    rows: dict[Row, dict[str, Cell]] = {}
    groups: list[list[dict[str, Tree]]] = []
    for row in tree.find("rows").items:
        with collected(problems):
            _check_length(row, model)
            group = [key_cells(cell, format) for cell in row.items[:count]]
            size = (len(rows) + math.prod(map(len, group))) * len(columns)
            bounds.at_most(size, bounds.STANDARD_CELLS, _CELLS, row.place)
            cells = list(zip(columns, row.items[count:], strict=True))
            values = {column: _value(cell, columns[column], bool(model.interpolate)) for column, cell in cells}
            for words in product(*group):
                if words in rows:
                    raise KijunError(_overlap(name, words, rows[words], row.items[count]))
                rows[words] = {
                    column: Cell(values[column], source_of(words, column), cell.place) for column, cell in cells
                }
            groups.append(group)
        if len(problems) > 20:
            break
    if problems:
        raise KijunError(*problems)
    axes = tuple(
        _axis(key, {label: cell for group in groups for label, cell in group[position].items()}, model, format)
        for position, key in enumerate(model.keys)
    )
    written = tuple(tuple(tuple(cells) for cells in group) for group in groups)
    parts = (axes, columns, rows, _by_region(name, axes, rows), written, tuple(model.unlisted), format)
    table = Table(name, model.label, source, tree.head, *parts, reference=model.reference)
    return replace(table, labels=model.labels, symbols=model.symbols)


def read_unit(tree: Tree) -> Unit:
    with located(tree.place), about("unit"):
        return parse_unit(scalar(tree.value), tree.format)


def _stray_keys(name: str, model: TableModel, tree: Tree) -> list[Problem]:
    named_keys = [
        (key, tree.find("cell_sources", index, "where", key).head)
        for index, cited in enumerate(model.cell_sources)
        for key in cited.where
    ]
    named_keys += [(model.interpolate, tree.find("interpolate").place)] if model.interpolate else []
    return [
        Problem(no_such_key(key, name), suggest(key, model.keys), place)
        for key, place in named_keys
        if key not in model.keys
    ]


def _check_length(row: Tree, model: TableModel) -> None:
    heads = [*model.keys, *model.columns]
    if len(row.items) != len(heads):
        raise error(
            Text(
                f"this row has {len(row.items)} cells, not {len(heads)}",
                f"この行のセルは {len(heads)} 個のはずが {len(row.items)} 個です",
            ),
            Text(
                f"Write [{', '.join(heads)}], with no thousands separators.",
                f"[{', '.join(heads)}] の順に、桁区切りを付けずに書いてください。",
            ),
            row.place,
        )


def _value(cell: Tree, unit: Unit, in_a_chart: bool) -> Fraction | str:
    if cell.value == UNLIMITED and in_a_chart:
        cause = Text(f"`{UNLIMITED}` cannot be interpolated", f"`{UNLIMITED}` は補間できません")
        raise error(cause, Text(f"Write a number, or `{NONE}`.", f"数値か `{NONE}` を書いてください。"), cell.place)
    if cell.value in (NONE, UNLIMITED):
        return str(cell.value)
    with located(cell.place):
        return parse_quantity(scalar(cell.value), unit, unit.text)


def _overlap(name: str, words: Sequence[str], other: Mapping[str, Cell], here: Tree | Cell) -> Problem:
    listed, line = ", ".join(words), next(iter(other.values())).place.line
    return Problem(
        Text(f"two rows of `{name}` cover [{listed}]", f"`{name}` に [{listed}] の行が 2 つあります"),
        Text(f"The other is on line {line}. Keep one.", f"もう一方は {line} 行目です。片方だけ残してください。"),
        here.place,
    )


def _axis(key: str, cells: dict[str, Tree], model: TableModel, format: int) -> Axis:
    interpolated = key == model.interpolate
    if not interpolated and (format == 1 or all(map(is_word, cells))):
        return Axis(named(key, format), {}, False)
    bands = {label: read_band(str(cell.value), cell.place) for label, cell in cells.items()}
    if problems := [problem for band in bands.values() if (problem := _misfit(key, band, interpolated))]:
        raise KijunError(*problems[:10])
    return Axis(named(key, format), bands, interpolated)


def _misfit(key: str, band: Band, interpolated: bool) -> Problem | None:
    written = brief(band.written)
    if interpolated and not band.is_point:
        cause = Text(f"`{written}` is no point of a chart", f"`{written}` は図表の点ではありません")
        remedy = Text(
            f"An interpolated key has one value of `{key}` in each row. For bands, remove `interpolate`.",
            f"補間するキーには各行に `{key}` の値を 1 つ書きます。範囲で分けるなら `interpolate` を外してください。",
        )
        return Problem(cause, remedy, band.place)
    if not interpolated and band.is_point:
        return Problem(
            Text(f"`{written}` is no condition on `{key}`", f"`{written}` は `{key}` の条件ではありません"),
            FORMS,
            band.place,
        )
    if band.name not in ("", key):
        cause = Text(
            f"this cell tests `{band.name}`, not its key `{key}`",
            f"このセルはキー `{key}` ではなく `{band.name}` の条件です",
        )
        return Problem(cause, Text("Follow the order of `keys`.", "`keys` の順に書いてください。"), band.place)
    return None


def _by_region(name: str, axes: Sequence[Axis], rows: Mapping[Row, Mapping[str, Cell]]) -> dict[Region, Row]:
    """Bands are cut at every edge of their key, so that two rows overlap where they share a region."""
    found: dict[Region, Row] = {}
    for row, cells in rows.items():
        parts = [axis.regions_of(label) for axis, label in zip(axes, row, strict=True)]
        first = next(iter(cells.values()))
        bounds.at_most(len(found) + math.prod(map(len, parts)), bounds.STANDARD_CELLS * 10, _CELLS, first.place)
        for region in product(*parts):
            if found.setdefault(region, row) != row:
                raise KijunError(_overlap(name, region_labels(axes, region), rows[found[region]], first))
    return found


def with_cell(table: Table, other: Table, row: Row, column: str) -> Table:
    """With one cell as another edition of the table has it. A band or a point that the other lacks goes whole."""
    blank, columns = Cell(NONE, table.source, table.place), other.columns | table.columns
    rows = {each: dict.fromkeys(columns, blank) | table.rows.get(each, {}) for each in (*table.rows, row)}
    rows[row][column] = other.rows.get(row, {}).get(column, blank)
    if row not in other.rows and all(cell.value == NONE for cell in rows[row].values()) and len(rows) > 1:
        del rows[row]
    axes = tuple(
        replace(mine, bands={label: band for label, band in (theirs.bands | mine.bands).items() if label in labels})
        for mine, theirs, labels in zip(table.axes, other.axes, zip(*rows, strict=True), strict=True)
    )
    return replace(table, axes=axes, columns=columns, rows=rows, regions=_by_region(table.name, axes, rows))


def region_labels(axes: Sequence[Axis], region: Region) -> list[str]:
    return [
        part if isinstance(part, str) else span_label(axis.name, axis.edges, part, part, axis.unit) or ANY
        for axis, part in zip(axes, region, strict=True)
    ]
