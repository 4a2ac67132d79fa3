"""The workbook's calculation: a sheet of the given numbers, and for each standard one of formulas over them."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from kijun.base.text import EMPTY, Lang, Text, as_text, figure, join
from kijun.evaluation.one_design import Result
from kijun.output.document import Cell
from kijun.output.formats.plain import citation, plain
from kijun.output.pages.checks import DEMAND, LIMIT, VERDICT, verdict_cell
from kijun.output.pages.values import SOURCE, UNIT, VALUE
from kijun.output.sheet.calculation import FORMULA, site_name
from kijun.output.sheet.excel import excel
from kijun.working.places import METRE
from kijun.working.resolver import Pool
from kijun.working.terms import PROFILE, Comparison, Over, Part, Quantity, Term, in_order, value_of
from kijun.working.whole import WorkedCheck, workings_of
from kijun.working.writing import base_unit, comparison, in_symbols, over_name, range_of, unit_text, written

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

# Rows 1 and 2 of each sheet are for the banner, and row 3 has the headings.
HEADINGS = 3
# The columns of the live value and of Kijun's, and of whether they agree.
LIVE, KIJUN, AGREES = "EFG"
NAME, SYMBOL, WHERE = Text("Name", "名称"), Text("Symbol", "記号"), Text("Where", "位置・ケース")
_WIDTHS = (44, 9, 26, 9, 14, 14, 9, 44, 44, 40)
_FOUND = Text("not a formula: Kijun's value", "式によらない値（Kijun の値）")
_AGREEMENT = "1E-6"
_OVER = {"lowest": "MIN", "highest": "MAX", "mean_of_tests": "AVERAGE"}


class Formula(str):
    """Of a cell. Any other text stays text, whatever it starts with."""


def append(sheet: "Worksheet", cells: Iterable[Cell | float | Formula], lang: Lang) -> int:
    row = max(sheet.max_row + 1, HEADINGS)
    for column, cell in enumerate(cells, 1):
        if isinstance(cell, float | int | Formula):
            sheet.cell(row, column, "=" + cell if isinstance(cell, Formula) else cell)
        elif cell:
            sheet.cell(row, column, plain(cell, lang)).data_type = "s"
    return row


def _start(sheet: "Worksheet", heads: Sequence[Text], lang: Lang) -> None:
    from openpyxl.styles import Font, PatternFill

    append(sheet, heads, lang)
    sheet.freeze_panes = f"B{HEADINGS + 1}"
    for cell, letter, width in zip(sheet[HEADINGS], "ABCDEFGHIJ", _WIDTHS, strict=False):
        cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E7ECF2")
        sheet.column_dimensions[letter].width = width


def _about(quantity: Quantity) -> list[Cell]:
    where = join([quantity.case, site_name(quantity.site) if quantity.site else ""], " ")
    return [quantity.title, quantity.symbol, where, unit_text(base_unit(quantity.unit))]


def _cited(quantity: Quantity) -> Text:
    return join(dict.fromkeys(map(citation, quantity.sources)), "; ")


def _reasons(quantity: Quantity) -> Text:
    return join(comparison(each) if isinstance(each, Comparison) else each for each in quantity.reasons)


class Givens:
    """The inputs and coefficients of every standard, each beside the value that Kijun took."""

    def __init__(self, sheet: "Worksheet", lang: Lang) -> None:
        self.sheet, self.lang, self.pool = sheet, lang, Pool()
        self.rows: dict[Quantity, int] = {}
        taken, same = Text("As Kijun took it", "Kijun が使った値"), Text("Same", "一致")
        _start(sheet, [NAME, SYMBOL, WHERE, UNIT, VALUE, taken, same, SOURCE], lang)

    def cell(self, quantity: Quantity) -> str:
        if quantity not in self.rows:
            value, row = quantity.word or quantity.value, self.sheet.max_row + 1
            same = Formula(f'IF({LIVE}{row}={KIJUN}{row},"○","×")')
            cells = [*_about(quantity), value, value, same, _cited(quantity) or Text("input", "入力値")]
            self.rows[quantity] = append(self.sheet, cells, self.lang)
        return f"'{self.sheet.title}'!{LIVE}{self.rows[quantity]}"


class Calculation:
    def __init__(self, sheet: "Worksheet", givens: Givens, result: Result) -> None:
        self.sheet, self.givens, self.lang = sheet, givens, givens.lang
        self.rows: dict[Quantity | Over, int] = {}
        by, why = Text("Excel's value", "Excel の計算値"), Text("As", "適用した条件")
        heads = [NAME, SYMBOL, WHERE, UNIT, by, Text("Kijun's value", "Kijun の値"), Text("Agree", "一致")]
        _start(sheet, [*heads, FORMULA, why, SOURCE], self.lang)
        seen: set[Quantity | Over] = set()
        for working in workings_of(result, givens.pool):
            self.case = working.result.case.name if working.result.case else ""
            outputs = (term for name in result.standard.rules for term in working.outputs.get(name, ()))
            sides = (side for check in working.checks for side in (check.demand, check.limit) if side)
            for each in in_order([*outputs, *sides, *(proof for _, proof in working.proofs)], seen):
                if isinstance(each, Over):
                    self._over(each)
                else:
                    self._quantity(each)
            for check in working.checks:
                self._check(check)

    def _cell(self, each: Quantity | Over) -> str:
        if isinstance(each, Quantity) and each.role in ("input", "coefficient"):
            return self.givens.cell(each)
        return f"{LIVE}{self.rows[each]}"

    def _row(self, about: list[Cell], live: Formula | float | Text, value: float | Text, *rest: Cell) -> int:
        row = self.sheet.max_row + 1
        a, b = f"{LIVE}{row}", f"{KIJUN}{row}"
        test = f"ABS({a}-{b})<={_AGREEMENT}*ABS({b})+1E-9" if isinstance(value, float) else f"{a}={b}"
        agrees = Formula(f'IF(ISERROR({a}),"×",IF({test},"○","×"))') if isinstance(live, Formula) else None
        about[2] = join([self.case, plain(about[2], self.lang)], " ")
        return append(self.sheet, [*about, live, value, agrees, *rest], self.lang)

    def _live(self, term: Term) -> Formula:
        return Formula(excel(term, self._cell))

    def _quantity(self, quantity: Quantity) -> None:
        if quantity.role in ("input", "coefficient"):
            if quantity.word != quantity.title:
                self.givens.cell(quantity)
            return
        formula, value = None if quantity.word else quantity.formula, quantity.word or quantity.value
        shown = EMPTY if quantity.word else written(formula, in_symbols) if formula else _FOUND
        live = self._live(formula) if formula else value
        self.rows[quantity] = self._row(_about(quantity), live, value, shown, _reasons(quantity), _cited(quantity))

    def _over(self, over: Over) -> None:
        is_word = any(isinstance(part.subject, Quantity) and part.subject.word for part in over.parts)
        if over.op == PROFILE or is_word:
            return
        subjects, unit = [self._live(part.subject) for part in over.parts], unit_text(base_unit(over.unit))
        if over.is_by_length:
            lengths = [f"{LIVE}{self._length(part)}" for part in over.parts]
            total = "+".join(f"{length}*({subject})" for length, subject in zip(lengths, subjects, strict=True)) or "0"
            live = total if over.op == "integral" else f"({total})/SUM({lengths[0]}:{lengths[-1]})"
            unit = (unit and f"{unit}·") + "m" if over.op == "integral" else unit
        else:
            live = f"{_OVER[over.op]}({','.join(subjects)})" if over.op in _OVER else subjects[0]
        about: list[Cell] = [over_name(over), "", "" if over.op == "at" else range_of(over), unit]
        self.rows[over] = self._row(about, Formula(live), float(value_of(over)))

    def _length(self, part: Part) -> int:
        live = f"{self._live(part.bottom)}-({self._live(part.top)})"
        share = EMPTY if part.share == 1 else Text("Gauss's weight ", "ガウス積分の重み ") + figure(part.share)
        about: list[Cell] = [Text("Length", "区間の長さ"), "Li", site_name(part.site), METRE.text]
        return self._row(about, Formula(f"({live})*{part.share!r}" if share else live), part.length, share)

    def _check(self, check: WorkedCheck) -> None:
        outcome, rows = check.outcome, list[int]()
        title, unit = outcome.check.title + ": ", unit_text(base_unit(outcome.check.unit))
        verdict = as_text(verdict_cell(outcome.verdict).text)
        for side, term, value in ((DEMAND, check.demand, outcome.demand), (LIMIT, check.limit, outcome.limit)):
            if term and value is not None:
                rows.append(self._row([title + side, "", "", unit], self._live(term), value, written(term, in_symbols)))
        # One that could fail but not pass stays unchecked.
        passing = verdict(self.lang) if outcome.verdict == "unchecked" else "OK"
        live = Formula(f'IF({LIVE}{rows[0]}<={LIVE}{rows[1]}+1E-9,"{passing}","NG")') if len(rows) == 2 else verdict
        self._row([title + VERDICT, "", "", ""], live, verdict, "", "", citation(outcome.check.source))
