"""The parts of a standard once they are read: constants, tables, rules, limits, analyses and used standards."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from kijun.base.errors import Place
from kijun.base.notes import Note
from kijun.base.text import EMPTY, Text, exact
from kijun.base.units import Unit, pretty
from kijun.language.syntax import Formula

if TYPE_CHECKING:
    from kijun.language.standard import Standard

PLACEHOLDER = re.compile(r"\{(\w+)\}")
NONE, UNLIMITED = "none", "unlimited"
DRAFT = "draft"
BASES = {
    "printed": Text("printed", "原典どおり"),
    "corrected": Text("corrected", "誤植を訂正"),
    "reconstructed": Text("reconstructed", "復元"),
    "secondary": Text("secondary", "二次資料"),
    "assumed": Text("assumed", "仮定"),
    "fitted": Text("fitted to data", "データから推定"),
    DRAFT: Text("draft edit", "試案の変更"),
}


@dataclass(frozen=True)
class Source:
    """A draft edit keeps `document` and `at` only if its author gave it a source, whose basis is then `stated`."""

    basis: str
    document: str = ""
    at: str = ""
    printed: str = ""
    reason: Text = EMPTY
    doubtful: bool = False
    stated: str = ""

    def citation(self) -> Text:
        where = f"{self.document} {self.at}".strip()
        return BASES[self.basis] + (f": {where}" if where else "")


@dataclass(frozen=True, eq=False)
class Entry:
    name: str
    label: Text
    source: Source
    place: Place
    reference: bool = field(default=False, kw_only=True)

    def formulas(self) -> Iterator[Formula]:
        return iter(())

    def notes(self) -> Iterator[Note]:
        return iter(())


@dataclass(frozen=True, eq=False)
class Heading(Entry):
    """What a standard says of itself as a whole, such as its outputs, in the form in which `diff` compares it."""

    written: str


def in_unit(value: float | Fraction, unit: Unit) -> str:
    return f"{exact(float(value) / float(unit.factor))} {pretty(unit.text)}".strip()


@dataclass(frozen=True, eq=False)
class Constant(Entry):
    value: Fraction
    unit: Unit
    written: str


@dataclass(frozen=True)
class Cell:
    """A number in kN and m, `none` where the table prints no value, or `unlimited` for no cap."""

    value: Fraction | str
    source: Source
    place: Place = field(compare=False)

    def shown(self, unit: Unit) -> str:
        return self.value if isinstance(self.value, str) else in_unit(self.value, unit)


@dataclass(frozen=True, eq=False)
class Table(Entry):
    """`rows` has a row for each combination of words; `groups` the rows as they are written."""

    keys: tuple[str, ...]
    columns: dict[str, Unit]
    rows: dict[tuple[str, ...], dict[str, Cell]]
    groups: tuple[tuple[tuple[str, ...], ...], ...]
    unlisted: tuple[str, ...]

    @cached_property
    def uncapped(self) -> frozenset[str]:
        """The columns in which some cell is `unlimited`."""
        return frozenset(
            column for row in self.rows.values() for column, cell in row.items() if cell.value == UNLIMITED
        )

    def cell_name(self, row: tuple[str, ...], column: str) -> str:
        return f"{self.name}[{','.join(row)}].{column}"


@dataclass(frozen=True, eq=False)
class Case:
    """With no `when` it always applies. With no `formula` its note says why there is no value."""

    when: Formula | None
    formula: Formula | None
    note: Note | None
    source: Source
    place: Place
    step: bool = False


@dataclass(frozen=True, eq=False)
class Solve:
    equation: Formula
    low: Fraction
    high: Fraction


@dataclass(frozen=True, eq=False)
class Rule(Entry):
    """A plain formula is a single case. `gives` is number, word or condition."""

    per_layer: bool
    gives: str
    unit: Unit
    choices: tuple[str, ...]
    cases: tuple[Case, ...]
    solve: Solve | None
    fallback: Case | None
    cap: Formula | None

    @property
    def branches(self) -> tuple[Case, ...]:
        return (*self.cases, self.fallback) if self.fallback else self.cases

    def formulas(self) -> Iterator[Formula]:
        for case in self.branches:
            yield from filter(None, (case.when, case.formula))
        yield from filter(None, (self.solve.equation if self.solve else None, self.cap))

    def notes(self) -> Iterator[Note]:
        return (case.note for case in self.branches if case.note)


@dataclass(frozen=True, eq=False)
class Limit(Entry):
    """An erratum is a limit that warns of a released fault, and is no part of the meaning. `erratum_of` is the path of
    the faulty part in the standard's file.
    """

    when: Formula
    note: Note
    leaves_out_tests: bool = False
    erratum_of: tuple[str, ...] = ()

    def formulas(self) -> Iterator[Formula]:
        yield self.when

    def notes(self) -> Iterator[Note]:
        yield self.note


@dataclass(frozen=True, eq=False)
class Use(Entry):
    """Another standard, run on the same design. `over_site` averages it over the site's borings."""

    standard: "Standard"
    given: dict[str, Formula]
    over_site: bool

    def formulas(self) -> Iterator[Formula]:
        return iter(self.given.values())


@dataclass(frozen=True, eq=False)
class Analysis(Entry):
    kind: str
    given: dict[str, Formula]

    def formulas(self) -> Iterator[Formula]:
        return iter(self.given.values())
