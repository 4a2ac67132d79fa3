"""Which steps of a working stand on the sheet, and in what order: lines, and tables by layer or by test."""

from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass, field, replace

from kijun.base.text import Text
from kijun.base.units import Unit, dimension_name
from kijun.output.sheet.digits import Digits
from kijun.working.places import METRE
from kijun.working.terms import (
    PLAIN,
    Apply,
    Comparison,
    Figure,
    Over,
    Part,
    Quantity,
    Site,
    Term,
    operands,
    rebuilt,
    value_of,
)
from kijun.working.whole import WorkedCheck, Working
from kijun.working.writing import base_unit, over_name, subject_name, tidy, unit_text

_MOST_IN_A_LINE = 7
# A column goes by its symbol, or failing that its title, and its unit.
Head = tuple[str | Text, str]


@dataclass(frozen=True)
class Line:
    """`numbers` is the `formula` with each operator over depth as its total, or spelled out."""

    quantity: Quantity
    formula: Term | None
    numbers: Term | None


@dataclass(frozen=True)
class CheckLine:
    check: WorkedCheck
    sides: tuple[Line, ...]


@dataclass
class Row:
    site: Site
    part: Part | None
    cells: dict[Head, Line] = field(default_factory=dict)
    length: Quantity | None = None
    product: Quantity | None = None


@dataclass
class SiteTable:
    """`main` is the column that the others lead to."""

    rows: list[Row]
    heads: list[Head]
    main: Head
    over: Over | None = None
    totals: tuple[Quantity, ...] = ()

    def column(self, head: Head) -> list[Line]:
        return [row.cells[head] for row in self.rows if head in row.cells]


Item = Line | CheckLine | SiteTable


def settled(term: Term) -> Term:
    """Tidy, and past each step that only hands on another of the same symbol."""

    def past(each: Quantity | Over) -> Term:
        if (
            isinstance(each, Quantity)
            and each.formula is not None
            and isinstance(to := settled(each.formula), Quantity)
        ):
            is_same = (each.symbol or each.title) == (to.symbol or to.title) and (
                not to.site or each.unit.factor == to.unit.factor
            )
            return to if is_same and (to.role != "input" or to.site) else each
        return each

    return rebuilt(tidy(term), past)


def _anonymous(title: Text | str, unit: Unit, value: float, symbol: str = "") -> Quantity:
    return Quantity("", title if isinstance(title, Text) else Text(title, title), symbol, unit, value, "step")


def _head(quantity: Quantity) -> Head:
    return quantity.symbol or quantity.title, unit_text(quantity.unit)


class Layout:
    """Of one standard. What an earlier load case has shown is not shown again."""

    def __init__(self) -> None:
        self.digits = Digits()
        self.seen: set[Quantity | Over] = set()
        self._tabled: set[Quantity] = set()
        self._totals: dict[Over, Term] = {}
        self._proofs: list[tuple[Quantity, Quantity]] = []

    def items(self, working: Working) -> list[Item]:
        rules, found = working.result.standard.rules, list[Item]()
        self._proofs = working.proofs
        for name, rule in rules.items():
            terms = working.outputs.get(name, []) if rule.on_sheet else []
            if rule.scope and terms:
                found += self._listed([each for each in terms if isinstance(each, Quantity)])
            else:
                found += self._behind(map(settled, terms))
        sides = [self._sides(check) for check in working.checks]
        found += self._behind(line.formula for each in sides for line in each if line.formula)
        return [*found, *(self._check(*pair) for pair in zip(working.checks, sides, strict=True))]

    def _sides(self, worked: WorkedCheck) -> tuple[Line, ...]:
        if worked.demand is None or worked.limit is None:
            return ()
        terms = (settled(worked.demand), settled(worked.limit))
        return tuple(Line(_anonymous("", worked.outcome.check.unit, value_of(term)), term, None) for term in terms)

    def _check(self, worked: WorkedCheck, sides: tuple[Line, ...]) -> CheckLine:
        lines = tuple(
            Line(side.formula, side.formula, None)
            if isinstance(side.formula, Quantity) and side.formula.unit.factor == side.quantity.unit.factor
            else self._line(side.quantity, side.formula)
            for side in sides
        )
        if lines:
            sign = ">" if worked.outcome.verdict == "NG" else "<="
            self.digits.comparisons.append(Comparison(lines[0].quantity, sign, lines[1].quantity))
        return CheckLine(worked, lines)

    def _line(self, quantity: Quantity, formula: Term | None) -> Line:
        numbers = None if formula is None or quantity.word else rebuilt(formula, self._as_number)
        if numbers is not None:
            self.digits.lines.append((quantity, numbers))
        return Line(quantity, formula, numbers)

    def _as_number(self, each: Quantity | Over) -> Term:
        return each if isinstance(each, Quantity) else self._totals.get(each) or Figure(value_of(each))

    def _rests_on(self, quantity: Quantity) -> list[Term]:
        compared = [each for each in quantity.reasons if isinstance(each, Comparison)]
        self.digits.comparisons += compared
        sides = (side for each in compared for side in (each.left, each.right))
        minor = [each for each in (*quantity.needs, *sides) if not isinstance(each, Quantity) or each.on_sheet]
        return [settled(each) for each in (*minor, *filter(None, [quantity.formula]))]

    def _behind(self, terms: Iterable[Term]) -> Iterator[Item]:
        for each in (each for term in terms for each in operands(term)):
            if each in self.seen:
                continue
            self.seen.add(each)
            if isinstance(each, Over):
                yield from self._over(each)
            elif each.role in ("step", "found"):
                yield from self._behind(self._rests_on(each))
                yield self._line(each, None if each.formula is None else settled(each.formula))
                yield from self._behind(proof for unknown, proof in self._proofs if unknown is each)

    def _over(self, over: Over) -> Iterator[Item]:
        yield from self._behind(map(settled, over.ends))
        subjects = [settled(part.subject) for part in over.parts]
        is_read = all(isinstance(each, Quantity) and each.role == "input" for each in subjects)
        if over.op == "at" or not subjects:
            yield from self._behind(subjects)
            self._totals[over] = rebuilt(subjects[0], self._as_number) if subjects else Figure(0)
        elif is_read and len(subjects) <= _MOST_IN_A_LINE and over.op != "integral":
            lengths = [_anonymous("", METRE, part.length) for part in over.parts]
            self._totals[over] = _spelled(over.op, lengths, subjects)
        else:
            named = [
                each if isinstance(each, Quantity) and each.site else _at_its_site(over, part, each)
                for part, each in zip(over.parts, subjects, strict=True)
            ]
            is_new = over.is_by_length or not self._tabled.issuperset(named)
            table = yield from self._table([Row(part.site, part) for part in over.parts], named)
            table.over = over
            self._totals[over] = self._summed(table, over, named)
            yield from [table] * is_new

    def _summed(self, table: SiteTable, over: Over, subjects: list[Quantity]) -> Term:
        if not over.is_by_length:
            if over.op == "mean_of_tests":
                return _spelled(over.op, [], list(subjects))
            return next((each for each in subjects if each.value == value_of(over)), Figure(value_of(over)))
        unit, digits = base_unit(over.unit), self.digits
        dimension = unit.dimension * METRE.dimension
        unit = replace(unit, text=dimension_name(dimension), dimension=dimension)
        for row, part, subject in zip(table.rows, over.parts, subjects, strict=True):
            row.length, row.product = (
                _anonymous("", METRE, part.length),
                _anonymous("", unit, part.length * subject.value),
            )
            digits.align(row.length, (over, "length"))
            digits.align(row.product, (over, "product"))
            digits.lines.append((row.product, Apply("*", (row.length, subject))))
        for column in ([row.length for row in table.rows], [row.product for row in table.rows]):
            parts = tuple(filter(None, column))
            table.totals += (_anonymous(over_name(over), parts[0].unit, value_of(Apply("+", parts))),)
            digits.lines.append((table.totals[-1], Apply("+", parts)))
        return table.totals[1] if over.op == "integral" else Apply("/", table.totals[::-1])

    def _listed(self, quantities: list[Quantity]) -> Iterator[Item]:
        named = [each if isinstance(each := settled(one), Quantity) and each.site else one for one in quantities]
        if not self._tabled.issuperset(named):
            yield (yield from self._table([Row(each.site, None) for each in named if each.site], named))

    def _operands(self, quantity: Quantity) -> list[Quantity | Over]:
        return [each for term in self._rests_on(quantity) for each in operands(term)]

    def _ahead_of(self, subjects: list[Quantity]) -> Generator[Item, None, set[Quantity]]:
        """What is the same in every row of a table, and the steps that its own operators over depth go through."""
        before, deeper, waiting, met = list[Term](), dict[Quantity, None](), list(subjects), set(subjects)
        for each in (each for quantity in waiting for each in self._operands(quantity)):
            if isinstance(each, Over):
                before += [end for end in map(settled, each.ends) if not _has_a_site(end)]
                inner = (e for part in each.parts for e in operands(settled(part.subject)))
                deeper |= {e: None for e in inner if isinstance(e, Quantity) and e.role == "step"}
            elif each.site is None:
                before.append(each)
            elif each not in met:
                met.add(each)
                waiting.append(each)
        yield from self._behind([*before, *(each for each in deeper if each.site is None)])
        for name in dict.fromkeys(each.name for each in deeper if each.site):
            yield from self._listed([each for each in deeper if each.name == name])
        return met

    def _table(self, rows: list[Row], subjects: list[Quantity]) -> Generator[Item, None, SiteTable]:
        met = yield from self._ahead_of(subjects)
        new = {each.name for each in met - self._tabled}

        def fill(row: Row, quantity: Quantity) -> None:
            if any(line.quantity is quantity for line in row.cells.values()):
                return
            is_worked = quantity.name in new
            for each in self._operands(quantity) if is_worked else ():
                if isinstance(each, Quantity) and each.site and each.name not in ("soil", "z"):
                    fill(row, each)
            head = _head(quantity) if _head(quantity) not in row.cells else (quantity.title, unit_text(quantity.unit))
            formula = settled(quantity.formula) if is_worked and quantity.formula is not None else None
            row.cells[head] = self._line(quantity, formula)
            self.digits.align(quantity, (id(rows), head))
            self._tabled.add(quantity)

        for row, subject in zip(rows, subjects, strict=True):
            fill(row, subject)
        main = next(head for head, line in rows[0].cells.items() if line.quantity is subjects[0])
        return SiteTable(rows, _heads(rows, main), main)


def _has_a_site(term: Term) -> bool:
    return any(isinstance(each, Over) or each.site for each in operands(term))


def _heads(rows: list[Row], main: Head) -> list[Head]:
    """What is given comes first, and each step after those that it takes."""
    heads: list[Head] = []
    for row in rows:
        own = list(row.cells)
        for position, head in enumerate(own):
            if head not in heads:
                later = (heads.index(each) for each in own[position:] if each in heads)
                heads.insert(min(later, default=len(heads)), head)
    worked = {head for row in rows for head, line in row.cells.items() if line.quantity.role != "input"}
    return sorted(heads, key=lambda head: (head == main, head in worked))


def _at_its_site(over: Over, part: Part, subject: Term) -> Quantity:
    """A subject that is a formula, or a number, gets a column of its own."""
    found = _anonymous(subject_name(over), over.unit if over.parts else PLAIN, value_of(subject))
    named = next((each.subject for each in over.parts if isinstance(each.subject, Quantity)), found)
    return replace(found, title=named.title, symbol=named.symbol, formula=subject, site=part.site)


def _spelled(op: str, lengths: list[Quantity], subjects: list[Term]) -> Term:
    if len(subjects) == 1:
        return subjects[0]
    if op == "mean":
        products = tuple(Apply("*", pair) for pair in zip(lengths, subjects, strict=True))
        return Apply("/", (Apply("+", products), _anonymous("", METRE, sum(each.value for each in lengths))))
    if op == "mean_of_tests":
        return Apply("/", (Apply("+", tuple(subjects)), Figure(len(subjects))))
    return Apply("min" if op == "lowest" else "max", tuple(subjects))
