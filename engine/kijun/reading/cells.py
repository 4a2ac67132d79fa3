"""CSV, TSV and xlsx files as grids of text."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from kijun.base import bounds
from kijun.base.errors import KijunError, Place, error
from kijun.base.text import Text
from kijun.base.typed import normalise
from kijun.reading.decode import decode_lines
from kijun.reading.number_formats import shown
from kijun.reading.unseen import Doubt, Unseen, awaits_calculation, hidden_columns, hidden_rows

_ROWS, _COLUMNS = Text("rows", "行数"), Text("columns", "列数")
_RESAVE = Text("Save it again from Excel as .xlsx or CSV.", "Excel で .xlsx か CSV として保存し直してください。")
_MERGE = re.compile(rb"mergeCell\s+ref=[\"']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})")
_A_VALUE = re.compile(r"(?i)(GL)?[->]?[\d.,/~〜-]+\s*(m|cm|kPa)?$")
_EXCEL_ROWS = 2**20
UNCALCULATED = "#UNCALCULATED"
# What a format may show in place of a value, such as the dash of an accounting format for 0.
_NOTHING_SHOWN = {"", "-", "--", "ー"}

# A cell by its line, from 1, and its column, from 0.
_Spot = tuple[int, int]


@dataclass(frozen=True)
class Sheet:
    """Rows with their line numbers. `repeated` holds the (line, column) of each cell that a merge filled from above."""

    name: str
    rows: list[tuple[int, list[str]]]
    delimiter: str = ""
    repeated: set[_Spot] = field(default_factory=set)
    unseen: Unseen = field(default_factory=Unseen)


def sheets_of(data: bytes, name: str, only: str = "") -> Iterator[Sheet]:
    """A workbook's sheets, or a text file read with each delimiter that it might have."""
    if data.startswith(b"PK\x03\x04"):
        yield from _workbook(data, name, only)
    elif data.startswith(b"\xd0\xcf\x11\xe0"):
        cause = Text("this is an old (.xls) or encrypted workbook", "旧形式（.xls）または暗号化されたブックです")
        raise error(cause, _RESAVE, Place(name))
    else:
        text = decode_lines(data, name)
        for delimiter in sorted(",\t;|", key=text[:20_000].count, reverse=True):
            if delimiter in text:
                yield Sheet(name, _delimited(text, delimiter, name), delimiter)


def _delimited(text: str, delimiter: str, name: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows: list[tuple[int, list[str]]] = []
    line = 1
    try:
        for cells in reader:
            while cells and not cells[-1].strip():
                cells.pop()
            place = Place(name, line)
            bounds.at_most(len(cells), bounds.TABLE_COLUMNS, _COLUMNS, place)
            bounds.at_most(line, bounds.TABLE_ROWS, _ROWS, place)
            if any(_holds_rows(cell, delimiter) for cell in cells):
                raise csv.Error("a quote is not closed")
            if cells:
                rows.append((line, cells))
            line = reader.line_num + 1
    except csv.Error as failure:
        raise error(
            Text(f"this row cannot be read ({failure})", f"この行を読めません（{failure}）"),
            Text('Look for a stray `"`.', '余分な `"` がないか確認してください。'),
            Place(name, line),
        ) from None
    return rows


def _holds_rows(cell: str, delimiter: str) -> bool:
    """Whether a stray quote has swallowed rows of the table, which a remark of several lines does not look like."""
    if "\n" not in cell or cell.count(delimiter) < 2:
        return False
    return any(_A_VALUE.match(normalise(part)) for part in re.split(f"[\n{delimiter}]", cell))


def _workbook(data: bytes, name: str, only: str) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            _refuse_bombs(archive, name)
            return list(_sheets(data, archive, name, only))
    except KijunError:
        raise
    except Exception as failure:  # openpyxl meets a damaged file with any exception at all
        cause = Text(f"this workbook is damaged ({failure!r:.80})", f"ブックが壊れています（{failure!r:.80}）")
        raise error(cause, _RESAVE, Place(name)) from None


def _refuse_bombs(archive: zipfile.ZipFile, name: str) -> None:
    parts, place = archive.infolist(), Place(name)
    bounds.at_most(len(parts), bounds.ENTRIES * 4, Text("parts in the workbook", "ブック内の部品"), place)
    # zipfile stops at the size that a part declares, so the declared sizes can be trusted.
    size = sum(part.file_size for part in parts)
    bounds.at_most(size, bounds.UNZIPPED_BYTES, Text("bytes once unzipped", "展開後のバイト数"), place)
    for part in parts:
        with archive.open(part) as stream:
            if b"<!ENTITY" in stream.read(part.file_size).replace(b"\0", b""):
                raise error(
                    Text("this workbook declares XML entities", "ブックに XML 実体宣言があります"), _RESAVE, place
                )


def _sheets(data: bytes, archive: zipfile.ZipFile, name: str, only: str) -> Iterator[Sheet]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    parts = (archive.read(part) for part in archive.namelist() if part.endswith("workbook.xml"))
    is_stale = any(map(awaits_calculation, parts))
    budget = bounds.TABLE_CELLS
    for page in book.worksheets:
        if page.title != only and (only or page.sheet_state != "visible"):
            continue
        title = f"{name}#{page.title}"
        xml = archive.read(page._worksheet_path)  # type: ignore[attr-defined]
        doubts: dict[_Spot, Doubt] = {}
        grid = _grid(page, title, budget, partial(_as_shown, doubts=doubts))
        budget -= sum(len(row) + 1 for row in grid)
        if re.search(rb"<(\w+:)?f[ >/]", xml):
            written = openpyxl.load_workbook(io.BytesIO(data), read_only=True, keep_links=False)[page.title]
            stored = _grid(page, title, bounds.TABLE_CELLS, _stored) if is_stale else grid
            for line, column in _formulas(written, title, stored):
                # A program that writes a formula stores no result, or stores 0 and asks Excel to calculate it.
                result = stored[line - 1][column]
                if result is None or (is_stale and result == 0):
                    grid[line - 1][column] = UNCALCULATED
                elif is_stale:
                    doubts[line, column] = Doubt.STALE
        texts = [[_text(value) for value in row] for row in grid]
        repeated = _fill_merged(texts, _MERGE.findall(xml), title, doubts)
        rows = [(line, row) for line, row in enumerate(texts, 1) if any(row)]
        yield Sheet(title, rows, "", repeated, Unseen(hidden_rows(xml), hidden_columns(xml), doubts))


def _formulas(page: Any, title: str, grid: list[list[Any]]) -> Iterator[_Spot]:
    """The cells of the grid that a formula fills. That of an array is written only in its first."""
    from openpyxl.utils.cell import range_boundaries

    def reach(cell: Any) -> str | None:
        return getattr(cell.value, "ref", cell.coordinate) if cell.data_type == "f" else None

    work = 0
    for reference in (each for row in _grid(page, title, bounds.TABLE_CELLS, reach) for each in row if each):
        left, top, right, bottom = (bound or 1 for bound in range_boundaries(reference))
        for line in range(top, min(bottom, len(grid)) + 1):
            columns = range(left - 1, min(right, len(grid[line - 1])))
            work += len(columns) or 1
            bounds.at_most(work, bounds.TABLE_CELLS, Text("cells", "セル数"), Place(title))
            yield from ((line, column) for column in columns)


def _grid(page: Any, title: str, budget: int, read: Callable[[Any], Any]) -> list[list[Any]]:
    page.reset_dimensions()
    grid: list[list[Any]] = []
    for line, cells in enumerate(page.iter_rows(), 1):
        if not cells:
            # Rows that the file skips. One far down the sheet makes any number of them.
            bounds.at_most(line, _EXCEL_ROWS, _ROWS, Place(title))
            grid.append([])
            continue
        row = [read(cell) for cell in cells]
        grid.append(row[: bounds.TABLE_COLUMNS])
        budget -= len(row) + 1
        bounds.at_most(bounds.TABLE_CELLS - budget, bounds.TABLE_CELLS, Text("cells", "セル数"), Place(title))
        if any(value is not None for value in row):
            bounds.at_most(len(grid), bounds.TABLE_ROWS, _ROWS, Place(title))
            if any(value is not None for value in row[bounds.TABLE_COLUMNS :]):
                bounds.at_most(len(row), bounds.TABLE_COLUMNS, _COLUMNS, Place(title, len(grid)))
    return grid


def _stored(cell: Any) -> Any:
    # A formula whose result is empty text is a blank that Excel has calculated.
    return "" if cell.value is None and cell.data_type == "str" else cell.value


def _as_shown(cell: Any, doubts: dict[_Spot, Doubt]) -> Any:
    value = _stored(cell)
    if value in (None, "") or cell.data_type not in ("n", "s") or not cell.has_style:
        return value
    words = shown(value, cell.number_format)
    is_concealed = words in _NOTHING_SHOWN
    if is_concealed or cell.font.strike:
        doubts[cell.row, cell.column - 1] = Doubt.BLANK if is_concealed else Doubt.STRUCK
    return value if words is None or is_concealed else words


def _text(value: Any) -> str:
    if isinstance(value, datetime.date):
        return value.strftime("%Y-%m-%d")
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)


def _fill_merged(grid: list[list[str]], ranges: list[bytes], title: str, doubts: dict[_Spot, Doubt]) -> set[_Spot]:
    """Repeat each merged cell down its rows. Never across: one value does not stand for two quantities."""
    from openpyxl.utils.cell import range_boundaries

    repeated: set[_Spot] = set()
    work = 0
    for reference in ranges:
        column, first, right, last = (bound or 1 for bound in range_boundaries(reference.decode()))
        if first > len(grid) or column > len(grid[first - 1]):
            continue
        lines = range(first + 1, min(last, len(grid)) + 1)
        work += (len(lines) + 1) * max(min(right, bounds.TABLE_COLUMNS) - column + 1, 1)
        bounds.at_most(work, bounds.TABLE_CELLS, Text("merged cells", "結合セル"), Place(title))
        for line in (first, *lines):
            covered = enumerate(grid[line - 1][column:right], column)
            doubts |= {(line, index): Doubt.BLANK for index, words in covered if words}
        for line in lines:
            row = grid[line - 1]
            row.extend([""] * (column - len(row)))
            row[column - 1] = grid[first - 1][column - 1]
            repeated.add((line, column - 1))
    return repeated
