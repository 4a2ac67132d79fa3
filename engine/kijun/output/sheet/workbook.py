"""The workbook: tables of values, live formulas, and a banner that says whether they still hold."""

from typing import TYPE_CHECKING

from kijun.base.notes import LABELS
from kijun.base.text import Lang, Text, join
from kijun.output.formats.plain import plain
from kijun.output.formats.sheets import book_of, saved, sheet_name
from kijun.output.pages.checks import NOT_CHECKED
from kijun.output.sheet.live import AGREES, HEADINGS, Calculation, Givens, append
from kijun.output.sheet.tables import report_tables
from kijun.studies.compare import Compared

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

_CHANGES = "KIJUN_CHANGES"
CHANGED = Text(
    "NO LONGER VALID: an input or a coefficient has been changed. Run Kijun again.",
    "無効: 入力値か係数が変更されています。Kijun で計算し直してください。",
)
DIFFERS = Text("NO LONGER VALID: a formula does not give Kijun's value.", "無効: Kijun の値と一致しない式があります。")
HOLDS = Text("Every formula gives Kijun's value.", "すべての式が Kijun の値と一致しています。")
_HOW = Text(
    "In kN and m. The rows, cases and ranges are those of this design alone. If the values are blank, enable editing.",
    "単位は kN と m。表の行・場合分け・範囲はこの設計に固定しています。値が空欄のときは編集を有効にしてください。",
)


def report_workbook(compared: Compared, lang: Lang) -> bytes:
    from openpyxl.workbook.defined_name import DefinedName

    book = book_of(report_tables(compared), lang)
    tables = list(book.worksheets)
    givens = Givens(book.create_sheet(Text("Given numbers", "入力値と係数")(lang)), lang)
    calculations = []
    for name, result in compared.results.items():
        if result.values:
            title = sheet_name(plain(Text("Calc ", "計算 ") + name, lang))
            calculations.append(sheet := book.create_sheet(title.strip()))
            Calculation(sheet, givens, result)
            for note in result.notes:
                append(sheet, [LABELS[note.level] + ": " + note.message], lang)
            if result.not_checked:
                append(sheet, [NOT_CHECKED + ": " + join(result.not_checked)], lang)
    copy = book.create_sheet(Text("As issued", "出力時の控え")(lang))
    copy.sheet_state = "hidden"
    changes = "+".join([_crosses(givens.sheet), *(_guarded(table, copy) for table in tables)])
    copy["A1"] = f"={changes}"
    book.defined_names[_CHANGES] = DefinedName(_CHANGES, attr_text=f"'{copy.title}'!$A$1")
    for sheet in (givens.sheet, *calculations):
        wrong = "+".join(map(_crosses, calculations if sheet is givens.sheet else [sheet])) or "0"
        said = f"""IF({wrong}>0,"{DIFFERS(lang)}","{HOLDS(lang)}")"""
        _banner(sheet, f"""=IF({_CHANGES}>0,"{CHANGED(lang)}",{said})""", lang)
    return saved(book)


def _crosses(sheet: "Worksheet") -> str:
    return f"""COUNTIF('{sheet.title}'!{AGREES}{HEADINGS}:{AGREES}{sheet.max_row},"×")"""


def _alarm(sheet: "Worksheet", cells: str, condition: str) -> None:
    from openpyxl.formatting.rule import Rule
    from openpyxl.styles import Font, PatternFill
    from openpyxl.styles.differential import DifferentialStyle

    red = DifferentialStyle(font=Font(bold=True, color="FFFFFF"), fill=PatternFill(bgColor="A11D1D"))
    sheet.conditional_formatting.add(cells, Rule("expression", dxf=red, formula=[condition]))


def _guarded(table: "Worksheet", copy: "Worksheet") -> str:
    """No formula reads a table of values, so each is held against a copy. The count of the cells that differ."""
    first = copy.max_row + 2
    for row, values in enumerate(table.values, first):
        for column, value in enumerate(values, 1):
            cell = copy.cell(row, column)
            cell.value = value
            cell.data_type = "s" if isinstance(value, str) else cell.data_type
    last = table.dimensions.partition(":")[2].rstrip("0123456789")
    _alarm(table, table.dimensions, f"{_CHANGES}>0")
    copied = f"A{first}:{last}{first + table.max_row - 1}"
    return f"SUMPRODUCT(--('{table.title}'!{table.dimensions}<>{copied}))"


def _banner(sheet: "Worksheet", formula: str, lang: Lang) -> None:
    from openpyxl.styles import Font

    sheet["A1"], sheet["A2"] = formula, _HOW(lang)
    sheet["A1"].font = Font(bold=True, size=12)
    _alarm(sheet, "A1:J1", f'$A$1<>"{HOLDS(lang)}"')
    _alarm(sheet, f"A{HEADINGS + 1}:{AGREES}{sheet.max_row}", f'${AGREES}{HEADINGS + 1}="×"')
