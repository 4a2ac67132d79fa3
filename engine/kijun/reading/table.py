"""A table as people keep it, read into rows that the models of a design file accept."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath

from kijun.base.errors import KijunError, Place, Problem, brief, error, located
from kijun.base.notes import Note
from kijun.base.text import Text, join
from kijun.base.typed import fold, normalise
from kijun.base.units import parse_quantity
from kijun.reading.cells import UNCALCULATED, Sheet, sheets_of
from kijun.reading.headers import Field, Headers, unit_in
from kijun.reading.number_formats import FRACTION, SPLIT
from kijun.reading.tree import Tree

_HEADER_WITHIN = 50
_BLANK = {"", "-", "--", "ー", "n/a", "na", "null", "なし"}
_DITTO = {"〃", "同上"}
_TOTALS = {"合計", "計", "total"}
_ENDS_IN_DIGIT = re.compile(r"[\d.]$")
_EITHER = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
_DECIMAL = {
    mark: re.compile(rf"\d{re.escape(mark)}(\d{{1,2}}|\d{{4,}})(?!\d)|(?<!\d)(0|\d{{4,}}){re.escape(mark)}\d")
    for mark in ".,"
}
_RETYPE = Text("Format the cell as text, and type it again.", "セルの書式を「文字列」にして入力し直してください。")
# Cells of a workbook that hold no value to go by: the cause, and the remedy.
_UNREADABLE = {
    UNCALCULATED: (
        Text("this formula has never been calculated", "この数式は計算されていません"),
        Text("Open the workbook in Excel and save it.", "Excel で開いて保存してください。"),
    ),
    FRACTION: (Text("Excel has made a fraction of this cell", "このセルは Excel で分数に変換されています"), _RETYPE),
    SPLIT: (
        Text("this cell's format puts text among its digits", "このセルは表示形式で数字の間に文字が入っています"),
        _RETYPE,
    ),
}


class NoTable(KijunError):
    """The file is readable, but has no header of this layout."""


@dataclass(frozen=True)
class Layout:
    """What a kind of table holds. One field of each group in `required` must be there.

    `otherwise` is tried only where no table fits this one, so that its looser headers take no column from a table that
    has the plain ones.
    """

    what: Text
    fields: Sequence[Field]
    required: Sequence[Sequence[str]]
    otherwise: "Layout | None" = None


@dataclass(frozen=True)
class Unread:
    """A column that is no field of the layout, with the line and text of each cell that is filled."""

    index: int
    header: str
    cells: list[tuple[int, str]]


@dataclass(frozen=True)
class Table:
    """Each row maps field names to text, with the column's unit put after a bare number.

    `totals` are the lines of the rows that sum up others.
    """

    place: Place
    rows: list[Tree]
    notes: tuple[Note, ...]
    unread: tuple[Unread, ...] = ()
    totals: tuple[int, ...] = ()


@dataclass(frozen=True)
class _Column:
    index: int
    field: Field
    unit: str


def split_sheet(reference: str) -> tuple[str, str]:
    """`book.xlsx#Sheet` as a file and a sheet."""
    match = re.fullmatch(r"(?is)(.*\.xls[xm])#(.+)", reference)
    return (match[1], match[2]) if match else (reference, "")


def read_table(data: bytes, name: str, layout: Layout, sheet: str = "") -> Table:
    found: list[tuple[Sheet, int]] = []
    tried: list[Sheet] = []
    for candidate in sheets_of(data, name, sheet):
        tried.append(candidate)
        if (position := _header_position(candidate, layout)) is not None:
            found.append((candidate, position))
            if candidate.delimiter:
                break
    if not found and (looser := layout.otherwise) and any(_header_position(each, looser) is not None for each in tried):
        return read_table(data, name, looser, sheet)
    if not found:
        raise NoTable(_no_table(tried, layout, Place(f"{name}#{sheet}" if sheet else name, 1)))
    if len(found) > 1:
        names = ", ".join(f"`{candidate.name}`" for candidate, _ in found)
        raise error(
            Text(f"several sheets hold {layout.what.en}", f"{layout.what.ja}のシートが複数あります"),
            Text(f"Name one of {names}.", f"{names} のどれかを指定してください。"),
            Place(name),
        )
    return _read(*found[0], layout)


def _no_table(sheets: Sequence[Sheet], layout: Layout, place: Place) -> Problem:
    """By the row that comes nearest to being the header, under the layout that it comes nearest to."""
    cause, seen, missing, most = (
        Text(f"no table of {layout.what.en} was found", f"{layout.what.ja}の表が見つかりません"),
        "",
        layout.required,
        (0, 0),
    )
    labels = {field.name: Text(field.name, field.label.ja) for field in layout.fields}
    for each in filter(None, (layout, layout.otherwise)):
        headers = Headers(each.fields)
        for name, (line, cells) in ((sheet.name, row) for sheet in sheets for row in sheet.rows[:_HEADER_WITHIN]):
            names = {field.name for cell in cells if (field := headers.read(cell)[0])}
            lacking = [group for group in each.required if names.isdisjoint(group)]
            if (score := (len(each.required) - len(lacking), min(len(cells), 2))) > most:
                most, missing, place = score, lacking, Place(name, line)
                seen = ", ".join(brief(" ".join(cell.split())) for cell in cells[:12] if cell.strip())
                labels |= {field.name: Text(field.name, field.label.ja) for field in each.fields}
    needed = join((join((labels[n] for n in group), Text(" or ", " または ")) for group in missing), Text("; ", "、"))
    if not seen:
        return Problem(
            cause,
            Text(f"It needs a header row with: {needed.en}.", f"次の見出しを持つ行が必要です: {needed.ja}"),
            place,
        )
    remedy = Text(
        f"The headers here are: {seen}. It also needs: {needed.en}.",
        f"この行の見出し: {seen}。足りない見出し: {needed.ja}",
    )
    return Problem(cause, remedy, place)


def _header_position(sheet: Sheet, layout: Layout) -> int | None:
    headers = Headers(layout.fields)
    for position, (_, cells) in enumerate(sheet.rows[:_HEADER_WITHIN]):
        names = {field.name for cell in cells if (field := headers.read(cell)[0])}
        if all(names.intersection(group) for group in layout.required):
            return position
    return None


def _read(sheet: Sheet, position: int, layout: Layout) -> Table:
    line, header = sheet.rows[position]
    body = sheet.rows[position + 1 :]
    columns, unread = _columns(header, layout, Place(sheet.name, line))
    if body and (units := _units_row(sheet, *body[0], columns)) is not None:
        columns, body = units, body[1:]
    for column in columns:
        if column.unit:
            with located(Place(sheet.name, line, column.index + 1)):
                parse_quantity(f"1 {column.unit}", column.field.unit or "")
    totals = tuple(number for number, cells in body if next(filter(str.strip, cells), "").strip().casefold() in _TOTALS)
    body = [(number, cells) for number, cells in body if not _is_remark(cells)]
    mark = _decimal_mark(sheet, body, columns)
    rows: list[Tree] = []
    for number, cells in body:
        if sheet.delimiter and len(cells) > len(header):
            raise error(
                Text("this row has more cells than the header", "この行は見出しよりセルが多くなっています"),
                Text(
                    "Quote a number that has a comma, or give the column a header.",
                    "コンマを含む数値は引用符で囲むか、見出しを付けてください。",
                ),
                Place(sheet.name, number),
            )
        if row := _row(sheet, number, cells, columns, mark, rows[-1].fields if rows else {}):
            rows.append(Tree(row, Place(sheet.name, number)))
    if not rows:
        cause = Text("the table has no rows", "表にデータがありません")
        raise error(
            cause, Text("Fill it in below the header.", "見出しの下に記入してください。"), Place(sheet.name, line)
        )
    listed = brief(", ".join(unread))
    name = PurePath(sheet.name).name
    message = Text(f"{name}: these columns are not read: {listed}.", f"{name}: 次の列は読み込みません: {listed}")
    notes = [Note("info", "columns_not_read", message)] if unread else []
    if sheet.unseen:
        read = ((cell.place.line, cell.place.column - 1) for row in rows for cell in row.fields.values())
        notes += sheet.unseen.notes(name, read)
    return Table(Place(sheet.name, line), rows, tuple(notes), _unread(header, body, columns), totals)


def _unread(header: list[str], body: list[tuple[int, list[str]]], columns: list[_Column]) -> tuple[Unread, ...]:
    taken = {column.index for column in columns}
    found: dict[int, list[tuple[int, str]]] = {}
    for line, cells in body:
        for index in range(len(cells)):
            if index not in taken and (words := _cell(cells, index)).casefold() not in _BLANK and words not in _DITTO:
                found.setdefault(index, []).append((line, words))
    return tuple(Unread(index, _cell(header, index), cells) for index, cells in sorted(found.items()))


def _columns(header: list[str], layout: Layout, place: Place) -> tuple[list[_Column], list[str]]:
    headers = Headers(layout.fields)
    columns: dict[str, _Column] = {}
    unread = []
    for position, cell in enumerate(header):
        field, unit = headers.read(cell)
        if field and field.name in columns:
            raise error(
                Text(f"two columns give `{field.name}`", f"{field.label.ja}の列が 2 つあります"),
                Text("Remove or rename one.", "片方を消すか、見出しを変えてください。"),
                Place(place.file, place.line, position + 1),
            )
        if field:
            columns[field.name] = _Column(position, field, unit)
        elif cell.strip():
            unread.append(cell.strip())
    absent = {
        spelling: field
        for spelling, field in headers.folded.items()
        if field.name not in columns and field.unit is not None
    }
    for cell in unread:
        # A misspelt header would otherwise drop its data, and the result would only look a little different.
        stem = fold(re.split(r"[(\[]", normalise(cell))[0])
        # Two letters are a symbol of their own: E0 is no misspelling of E50.
        if (len(stem) > 2 or not stem.isascii()) and (
            close := difflib.get_close_matches(stem, absent, n=1, cutoff=0.78)
        ):
            field = absent[close[0]]
            raise error(
                Text(f"the header `{brief(cell)}` is not known", f"見出し `{brief(cell)}` は使えません"),
                Text(
                    f"Did you mean `{field.name}`? If not, give the column a name that is less like it.",
                    f"`{field.label.ja}` ではありませんか。違う場合は紛らわしくない見出しにしてください。",
                ),
                place,
            )
    return list(columns.values()), unread


def _cell(cells: list[str], index: int) -> str:
    return normalise(cells[index]) if index < len(cells) else ""


def _units_row(sheet: Sheet, line: int, cells: list[str], columns: list[_Column]) -> list[_Column] | None:
    """The columns with the units of the row below the header, if that row is one of units."""
    written = {c.index: _cell(cells, c.index) for c in columns if (line, c.index) not in sheet.repeated}
    units = {c.index: unit_in(written.get(c.index, "")) for c in columns if c.field.unit is not None}
    if None in units.values() or not any(units.values()):
        return None
    for column in columns:
        below = units.get(column.index)
        if below and column.unit and below != column.unit:
            raise error(
                Text(
                    f"the header says {column.unit}, this row {below}",
                    f"単位が見出しでは {column.unit}、この行では {below} です",
                ),
                Text("Keep one.", "どちらかにしてください。"),
                Place(sheet.name, line, column.index + 1),
            )
    return [_Column(c.index, c.field, c.unit or units.get(c.index) or "") for c in columns]


def _is_remark(cells: list[str]) -> bool:
    filled = [cell.strip() for cell in cells if cell.strip()]
    return not filled or filled[0].casefold() in _TOTALS or (len(filled) == 1 and filled[0][0] in "#※注")


def _decimal_mark(sheet: Sheet, body: list[tuple[int, list[str]]], columns: list[_Column]) -> str:
    """The mark that the table's own numbers show to be the decimal one; empty where they do not settle it."""
    numbers = " ".join(_cell(cells, c.index) for _, cells in body for c in columns if c.field.unit is not None)
    shown = [mark for mark, pattern in _DECIMAL.items() if pattern.search(numbers)]
    if len(shown) == 1:
        return shown[0]
    return "" if sheet.delimiter == ";" and not shown else "."


def _row(
    sheet: Sheet, line: int, cells: list[str], columns: list[_Column], mark: str, above: dict[str, Tree]
) -> dict[str, Tree]:
    row: dict[str, Tree] = {}
    if all((line, c.index) in sheet.repeated or not _cell(cells, c.index) for c in columns):
        return row
    for column in columns:
        words, name, place = _cell(cells, column.index), column.field.name, Place(sheet.name, line, column.index + 1)
        if column.field.once and words and (line, column.index) in sheet.repeated:
            cause = Text(
                f"`{name}` is merged over rows that differ",
                f"{column.field.label.ja}が内容の異なる行にまたがって結合されています",
            )
            raise error(cause, Text("Give each row its own value.", "行ごとに値を入れてください。"), place)
        if words in _UNREADABLE:
            raise error(*_UNREADABLE[words], place)
        is_blank = words.casefold() in _BLANK and not (column.field.may_say_no and words == "なし")
        if words in _DITTO and name in above:
            row[name] = Tree(above[name].value, place)
        elif column.field.unit is None and not is_blank:
            row[name] = Tree(cells[column.index].strip(), place)
        elif not is_blank:
            words = _with_decimal_point(words, mark, place)
            row[name] = Tree(
                f"{words} {column.unit}"
                if column.unit and _ENDS_IN_DIGIT.search(words) and not _has_unit(words)
                else words,
                place,
            )
    return row


def _has_unit(words: str) -> bool:
    return bool(re.search(r"\d\s*[A-Za-z]+[/*·・^]", words))


def _with_decimal_point(words: str, mark: str, place: Place) -> str:
    words = re.sub(r"(?<=\d)[ '’](?=\d{3}(?!\d))", "", words)
    if not mark and _EITHER.search(words):
        raise error(
            Text(
                f"`{brief(words)}` may have a decimal or a thousands mark",
                f"`{brief(words)}` は小数点か桁区切りか判断できません",
            ),
            Text(
                "Write it without a thousands mark, or with one more decimal.",
                "桁区切りを外すか、小数の桁を 1 つ増やしてください。",
            ),
            place,
        )
    if mark == ",":
        return re.sub(r"(?<=\d)\.(?=\d{3}(?!\d))", "", words).replace(",", ".")
    return words
