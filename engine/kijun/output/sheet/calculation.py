"""One standard's calculation as a checker reads it: symbol = formula = numbers = result, and tables by layer."""

from collections.abc import Iterator
from itertools import groupby

from kijun.base.text import EMPTY, Text, as_text, figure, join
from kijun.evaluation.one_design import Result
from kijun.output.document import Block, Cell, Column, Heading, Number, Table, Worked, WorkedLine, fixed, number
from kijun.output.pages.checks import verdict_cell
from kijun.output.pages.values import DEPTH, LAYER, RATIO, SOIL
from kijun.output.sheet.digits import Digits
from kijun.output.sheet.layout import CheckLine, Head, Item, Layout, Line, Row, SiteTable
from kijun.standard.entries import Source
from kijun.working.resolver import Pool
from kijun.working.terms import (
    CAP,
    Apply,
    Comparison,
    Figure,
    Over,
    Quantity,
    Reason,
    Site,
    Term,
    is_capped,
    operands,
    value_of,
)
from kijun.working.whole import workings_of
from kijun.working.writing import (
    SIGNS,
    base_unit,
    grouped,
    in_coefficients,
    in_symbols,
    name_of,
    only_where,
    over_name,
    plain_number,
    range_of,
    unit_text,
    with_unit,
    written,
)

CAPPED = Text(" (cap)", "（上限）")
FORMULA = Text("Formula", "算定式")
_MARKS = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏ"
_AS_TABLED = Text("(as in the table)", "（下表）")
_AS_BEFORE = Text("What is not shown is as above.", "記載のない値は前出のとおり。")


def calculation_blocks(result: Result) -> Iterator[Block]:
    layout, workings = Layout(), workings_of(result, Pool())
    cases = [(working.result.case, layout.items(working)) for working in workings]
    layout.digits.settle()
    for position, (case, items) in enumerate(cases):
        if case:
            title = Text("Load case: ", "荷重ケース: ") + case.name
            title += Text(" (governs)", "（決定ケース）") if case == result.case and len(cases) > 1 else EMPTY
            yield Heading(title, 3)
            yield from [Worked([WorkedLine(EMPTY, _AS_BEFORE, EMPTY)])] * bool(position)
        yield from _Printer(layout.digits).blocks(items)


def site_name(site: Site) -> Text:
    where = (site.depth,) if site.depth is not None else site.stretch or ()
    depths = join((figure(each, 4) for each in where), Text(" to ", "～")) + " m" if where else EMPTY
    return join([Text(f"layer {site.layer + 1}", f"第{site.layer + 1}層"), site.soil, depths], " ")


def _title(quantity: Quantity) -> Text:
    """Without the symbol, which follows at once."""
    ending = f" {quantity.symbol}"
    return Text(quantity.title.en.removesuffix(ending), quantity.title.ja.removesuffix(ending))


class _Printer:
    def __init__(self, digits: Digits) -> None:
        self.digits, self.within = digits, EMPTY

    def blocks(self, items: list[Item]) -> Iterator[Block]:
        for is_table, run in groupby(items, lambda item: isinstance(item, SiteTable)):
            if is_table:
                yield from (block for each in run if isinstance(each, SiteTable) for block in self._table(each))
            else:
                yield Worked(list(self._lines(run)))

    def _lines(self, items: Iterator[Item]) -> Iterator[WorkedLine]:
        for item in items:
            if isinstance(item, CheckLine):
                yield self._check(item)
            elif isinstance(item, Line):
                quantity = item.quantity
                remarks = [site_name(quantity.site) if quantity.site else "", *self._reasons(item)]
                yield self._line(quantity, join(remarks), self._equation(item), quantity.sources)

    def _line(self, quantity: Quantity, remark: Text, equation: Text, sources: tuple[Source, ...]) -> WorkedLine:
        """A used standard or an analysis is named where its lines begin."""
        part_of = quantity.within if quantity.within != self.within else EMPTY
        self.within = quantity.within or self.within
        return WorkedLine(_title(quantity), remark, equation, sources, part_of, is_inner=bool(quantity.within))

    def _reasons(self, line: Line, with_values: bool = True) -> Iterator[Text]:
        yield from (self._reason(each, with_values) for each in line.quantity.reasons if each != line.quantity.word)
        for each in operands(line.formula) if line.formula else ():
            if isinstance(each, Over) and each.op != "at" and with_values:
                yield range_of(each)
            elif isinstance(each, Over) and line.quantity.word:
                yield Text("at ", "深度 ") + figure(value_of(each.ends[0]), 4) + " m"
            elif isinstance(each, Over) and each.op != "at":
                yield join((written(end, in_symbols) for end in each.ends), Text(" to ", "～")) + only_where(each)

    def _reason(self, reason: Reason, with_values: bool) -> Text:
        if not isinstance(reason, Comparison):
            return reason
        left, right = (self._side(side, with_values) for side in (reason.left, reason.right))
        return left + f"\xa0{SIGNS[reason.sign]}\xa0" + right

    def _side(self, term: Term, with_values: bool) -> Text:
        if isinstance(term, Quantity) and term.role != "coefficient":
            name = as_text(term.symbol) or term.title
            return name + "\xa0=\xa0" + with_unit(_trimmed(self.digits.text(term)), term.unit) if with_values else name
        if isinstance(term, Figure | Quantity):
            return as_text(with_unit(plain_number(term.value / float(term.unit.factor)), term.unit))
        return written(term, in_symbols) + (f"\xa0=\xa0{grouped(figure(value_of(term)))}" if with_values else "")

    def _number(self, leaf: Figure | Quantity | Over) -> str:
        if isinstance(leaf, Quantity) and leaf.role != "coefficient":
            return self.digits.operand(leaf)
        return leaf.symbol if isinstance(leaf, Figure) and leaf.symbol else plain_number(value_of(leaf))

    def _equation(self, line: Line) -> Text:
        quantity, formula, numbers = line.quantity, line.formula, line.numbers
        if quantity.word:
            return quantity.word
        steps = [as_text(quantity.symbol)]
        if formula is not None and numbers is not None:
            has_names = any(
                not isinstance(e, Quantity) or e.role != "coefficient" or e.symbol for e in operands(formula)
            )
            steps += [written(formula, in_symbols)] * has_names
            if isinstance(formula, Apply) and formula.op == CAP:
                # In a chain of equalities a cap must be a function.
                steps[-1:] = [written(Apply("min", formula.args), in_symbols)] if has_names else steps[-1:]
            if isinstance(numbers, Apply):
                steps.append(written(numbers, self._number, numbers=True))
                if quantity.unit.factor != 1:
                    steps.append(as_text(with_unit(self.digits.operand(quantity), base_unit(quantity.unit))))
        steps.append(as_text(self.digits.in_full(quantity)))
        return join(dict.fromkeys(steps), " = ") + (CAPPED if is_capped(formula) else EMPTY)

    def _check(self, line: CheckLine) -> WorkedLine:
        outcome = line.check.outcome
        sides = (
            name_of(side.quantity) + " = " + self.digits.in_full(side.quantity)
            if side.formula is side.quantity and side.quantity.role != "coefficient"
            else self._equation(side)
            for side in line.sides
        )
        words = join(sides, "\u3000>\u3000" if outcome.verdict == "NG" else "\u3000≦\u3000")
        ratio = EMPTY if outcome.ratio is None else RATIO + f" {outcome.ratio:.3f}"
        title = Text("Check: ", "照査: ") + outcome.check.title
        return WorkedLine(title, ratio, words, (outcome.check.source,), verdict=verdict_cell(outcome.verdict))

    def _cell(self, quantity: Quantity | None, mark: str = "") -> Cell:
        if quantity is None or quantity.word:
            return quantity.word if quantity else None
        return Number(quantity.value / float(quantity.unit.factor), mark + self.digits.text(quantity))

    def _table(self, table: SiteTable) -> Iterator[Block]:
        variants = {head: _variants(table.column(head)) for head in table.heads}
        by_row = len(variants[table.main]) > 1 or any(is_capped(line.formula) for line in table.column(table.main))
        heads = table.heads
        named = {head: table.column(head)[0].quantity for head in heads}
        legend = [line for head in heads for line in self._legend(table, head, variants[head], by_row)]
        yield from [Worked(legend)] * bool(legend)
        has_depth = any(row.part or row.site.depth is not None for row in table.rows)
        columns = [
            Column(LAYER),
            Column(SOIL),
            *[Column(DEPTH, "m")] * has_depth,
            *[Column("Li", "m")] * bool(table.totals),
        ]
        for head in heads:
            columns += [Column(FORMULA)] * (by_row and head == table.main)
            columns.append(Column(head[0], unit_text(named[head].unit)))
        rows: list[list[Cell]] = []
        for row in table.rows:
            cells: list[Cell] = [number(row.site.layer + 1), row.site.soil, *[_depths(row)] * has_depth]
            cells += [self._cell(row.length)] * bool(table.totals)
            for head in heads:
                line, is_main = row.cells.get(head), by_row and head == table.main
                cells += [_formula(line) if line else ""] * is_main
                cells.append(
                    self._cell(line.quantity if line else None, "" if is_main else _mark(line, variants[head]))
                )
            rows.append([*cells, *[self._cell(row.product)] * bool(table.totals)])
        if table.totals and table.over:
            product = over_name(Over("integral", (), table.over.parts, table.over.unit, table.over.between))
            columns.append(Column(Text(product.en[1:], product.ja[1:]), unit_text(table.totals[1].unit)))
            blanks: list[Cell] = [""] * (len(columns) - 5)
            rows.append(["", "", "Σ", self._cell(table.totals[0]), *blanks, self._cell(table.totals[1])])
        yield Table(columns, rows, style="by-site" + " summed" * bool(table.totals))

    def _legend(self, table: SiteTable, head: Head, variants: list[Text], by_row: bool) -> Iterator[WorkedLine]:
        lines = [line for line in table.column(head) if line.formula is not None and not line.quantity.word]
        if by_row and head == table.main:
            first = min(table.column(head), key=lambda line: isinstance(line.formula, Figure)).quantity
            yield self._line(first, EMPTY, join([first.symbol, _AS_TABLED], " "), _sources(lines))
            return
        for formula in filter(None, variants):
            own = [line for line in lines if _formula(line) == formula]
            quantity, reasons = own[0].quantity, [list(self._reasons(line, False)) for line in own]
            shared = join(each for each in reasons[0] if all(each in others for others in reasons))
            equation = _mark(own[0], variants) + join(dict.fromkeys([name_of(quantity), formula]), " = ")
            yield self._line(quantity, shared, equation, _sources(own))


def _trimmed(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def _formula(line: Line) -> Text:
    if line.formula is None or line.quantity.word:
        return EMPTY
    return written(line.formula, in_coefficients) + (CAPPED if is_capped(line.formula) else EMPTY)


def _variants(lines: list[Line]) -> list[Text]:
    """An empty one stands for values that are given."""
    return list(dict.fromkeys(map(_formula, lines)))


def _mark(line: Line | None, variants: list[Text]) -> str:
    if line is None or len(variants) < 2 or not _formula(line):
        return ""
    position = [each for each in variants if each].index(_formula(line))
    return (_MARKS[position] if position < len(_MARKS) else f"({position + 1})") + "\xa0"


def _sources(lines: list[Line]) -> tuple[Source, ...]:
    return tuple(dict.fromkeys(source for line in lines for source in line.quantity.sources))


def _depths(row: Row) -> Cell:
    if row.site.depth is not None or row.part is None:
        return fixed(row.site.depth, 2)
    top, bottom = value_of(row.part.top), value_of(row.part.bottom)
    return Number(top, f"{top:.2f}–{bottom:.2f}")
