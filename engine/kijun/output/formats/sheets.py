"""Tables as CSV and as a workbook. Numbers stay numbers, unrounded, and text never becomes a formula."""

import codecs
import csv
import datetime
import io
import re
import zipfile
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from kijun.base.text import Keyed, Lang
from kijun.output.document import Cell, Number, Table
from kijun.output.formats.plain import heading, plain

if TYPE_CHECKING:
    from openpyxl import Workbook

_EPOCH = (2000, 1, 1, 0, 0, 0)


def as_literal(words: str) -> str:
    """CSV has no way to say that a cell is text, so one that a spreadsheet would run gets an apostrophe."""
    return "'" + words if words.lstrip()[:1] in set("=+-@＝＋－＠") else words


def with_mark(content: bytes, always: bool) -> bytes:
    """Japanese Excel reads a CSV as cp932 unless it has a byte-order mark. Plain ASCII needs none."""
    return codecs.BOM_UTF8 + content if always or not content.isascii() else content


def cell_value(cell: Cell, lang: Lang) -> float | str | None:
    if isinstance(cell, Number):
        return int(cell.value) if cell.value.is_integer() and abs(cell.value) < 1e15 else cell.value
    return None if cell is None else plain(cell, lang)


def _for_programs(cell: Cell, lang: Lang) -> Lang:
    """In CSV a key is the same in every language."""
    return "en" if isinstance(cell, Keyed) else lang


def to_csv(table: Table, lang: Lang) -> bytes:
    stream = io.StringIO()
    rows: list[list[Any]] = [
        [heading(column, _for_programs(column.head, lang)) for column in table.columns],
        *([cell_value(cell, _for_programs(cell, lang)) for cell in row] for row in table.rows),
    ]
    csv.writer(stream).writerows([as_literal(v) if isinstance(v, str) else v for v in row] for row in rows)
    return stream.getvalue().encode()


def to_workbook(tables: Sequence[Table], lang: Lang, text_columns: Sequence[str] = ()) -> bytes:
    """A sheet for each table, named by its caption. `text_columns` are formatted as text, for what Excel would take for
    dates.
    """
    return saved(book_of(tables, lang, text_columns))


def sheet_name(words: str) -> str:
    return re.sub(r"[\[\]:*?/\\']", " ", words)[:28]


def book_of(tables: Sequence[Table], lang: Lang, text_columns: Sequence[str] = ()) -> "Workbook":
    import openpyxl
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter
    from rich.cells import cell_len

    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for number, table in enumerate(tables, 1):
        sheet = book.create_sheet(sheet_name(plain(table.caption, lang)) or str(number))
        sheet.freeze_panes = "A2"
        for index, column in enumerate(table.columns, 1):
            cells: list[Cell] = [heading(column, lang), *(row[index - 1] for row in table.rows)]
            dimension = sheet.column_dimensions[get_column_letter(index)]
            dimension.width = min(max(cell_len(plain(cell, lang)) for cell in cells) + 3, 70)
            if cells[0] in text_columns:
                dimension.number_format = "@"
            for line, cell in enumerate(cells, 1):
                target = sheet.cell(line, index, cell_value(cell, lang))
                target.alignment = Alignment(vertical="top", wrap_text=column.wraps)
                if isinstance(target.value, str):
                    target.data_type = "s"
                    target.quotePrefix = as_literal(target.value) != target.value
                if cells[0] in text_columns:
                    target.number_format = "@"
                elif isinstance(cell, Number) and re.fullmatch(r"-?\d+(\.\d+)?", cell.text):
                    target.number_format = f"{0:.{len(cell.text.partition('.')[2])}f}"
            sheet.cell(1, index).font, sheet.cell(1, index).fill = (
                Font(bold=True),
                PatternFill("solid", fgColor="E7ECF2"),
            )
    return book


def saved(book: "Workbook") -> bytes:
    book.properties.creator, book.properties.created = "Kijun", datetime.datetime(*_EPOCH)
    stream = io.BytesIO()
    book.save(stream)
    return _without_clock(stream)


def _without_clock(book: io.BytesIO) -> bytes:
    """The same input gives the same bytes: openpyxl and zipfile both stamp the time of saving."""
    stream = io.BytesIO()
    with zipfile.ZipFile(book) as source, zipfile.ZipFile(stream, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "docProps/core.xml":
                content = re.sub(rb"<dcterms:modified.*?</dcterms:modified>", b"", content)
            target.writestr(zipfile.ZipInfo(name, _EPOCH), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
