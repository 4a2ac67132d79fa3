"""The parts of a standard once they are read: inputs, constants, tables, rules, limits, checks, analyses and uses."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import ClassVar, Generic, Protocol, TypeVar

from kijun.base.errors import Place
from kijun.base.notes import BLOCKING, Note
from kijun.base.text import EMPTY, Text, as_text, exact
from kijun.base.units import Unit, parse_unit, pretty
from kijun.formulas.syntax import Formula, Node, spell
from kijun.formulas.types import Scope
from kijun.standard.bands import Band
from kijun.vocabulary.terms import Input, Kind, Vocabulary

PLACEHOLDER = re.compile(r"\{(\w+)\}")
NONE, UNLIMITED = "none", "unlimited"
DRAFT, INPUT = "draft", "input"
SPT_CAP = "spt_cap"
BASES = {
    "printed": Text("printed", "論文記載値"),
    "corrected": Text("corrected", "誤植を訂正"),
    "reconstructed": Text("reconstructed", "復元"),
    "secondary": Text("secondary", "二次資料"),
    "assumed": Text("assumed", "仮定"),
    "fitted": Text("fitted to data", "データから推定"),
    "definition": Text("definition", "定義"),
    "computed": Text("computed", "計算値"),
    INPUT: Text("given by the design", "入力値"),
    DRAFT: Text("draft edit", "試案の変更"),
}


@dataclass(frozen=True)
class Source:
    """A draft edit keeps `document` and `at` only if its author gave it a source, whose basis is then `stated`."""

    basis: str
    document: str = ""
    at: str = ""
    printed: Text = EMPTY
    reason: Text = EMPTY
    doubtful: bool = False
    stated: str = ""


@dataclass(frozen=True, eq=False)
class Entry:
    """`kind` is what JSON calls it, and `section` where a file has it."""

    kind: ClassVar[str]
    section: ClassVar[str]

    name: str
    label: Text
    source: Source
    place: Place
    reference: bool = field(default=False, kw_only=True)
    symbol: str = field(default="", kw_only=True)
    # Of a table's columns, or of a rule's choices.
    labels: Mapping[str, Text] = field(default_factory=dict, kw_only=True)

    @property
    def title(self) -> Text:
        return self.label or as_text(self.name)

    def formulas(self) -> Iterator[Formula]:
        return iter(())

    def notes(self) -> Iterator[Note]:
        return iter(())


@dataclass(frozen=True, eq=False)
class Heading(Entry):
    """What a standard says of itself as a whole, such as its outputs, in the form in which `diff` compares it."""

    kind = section = "header"

    written: str


def in_unit(value: float | Fraction, unit: Unit) -> str:
    return f"{exact(float(value) / float(unit.factor))} {pretty(unit.text)}".strip()


@dataclass(frozen=True, eq=False)
class Declared(Entry):
    """An input of the standard's own."""

    kind, section = "input", "inputs"

    input: Input
    choices: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Constant(Entry):
    kind, section = "constant", "constants"

    value: Fraction
    unit: Unit
    written: str


@dataclass(frozen=True, eq=False)
class SptCap(Constant):
    """The cap on an N that is converted from blows, where the design gives none."""

    section = SPT_CAP


@dataclass(frozen=True)
class Cell:
    """A number in kN and m, `none` where the table prints no value, or `unlimited` for no cap."""

    value: Fraction | str
    source: Source
    place: Place = field(compare=False)

    def shown(self, unit: Unit) -> str:
        return self.value if isinstance(self.value, str) else in_unit(self.value, unit)


@dataclass(frozen=True, eq=False)
class Axis:
    """A table's key. A numeric one has the band, or the chart's point, of each label in the rows."""

    node: Node
    bands: dict[str, Band]
    interpolated: bool

    @property
    def name(self) -> str:
        return self.node.text

    @cached_property
    def edges(self) -> list[Fraction]:
        return sorted({edge for band in self.bands.values() for edge in band.edges})

    @property
    def unit(self) -> Unit:
        units = (band.unit for band in self.bands.values() if band.edges)
        return max(units, key=lambda unit: bool(unit.text), default=parse_unit(""))

    def regions_of(self, label: str) -> Sequence[str | int]:
        return self.bands[label].regions(self.edges) if self.bands else [label]


# For each key a word, or a region between the edges of its bands.
Region = tuple[str | int, ...]


@dataclass(frozen=True, eq=False)
class Table(Entry):
    """`rows` has a row for each combination of words and bands, `regions` the row that covers each region, and `groups`
    the rows as they are written.
    """

    kind, section = "table", "tables"

    axes: tuple[Axis, ...]
    columns: dict[str, Unit]
    rows: dict[tuple[str, ...], dict[str, Cell]]
    regions: dict[Region, tuple[str, ...]]
    groups: tuple[tuple[tuple[str, ...], ...], ...]
    unlisted: tuple[str, ...]
    format: int
    symbols: Mapping[str, str] = field(default_factory=dict, kw_only=True)

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(axis.name for axis in self.axes)

    @property
    def key_nodes(self) -> tuple[Node, ...]:
        return tuple(axis.node for axis in self.axes)

    @property
    def chart(self) -> Axis | None:
        return next((axis for axis in self.axes if axis.interpolated), None)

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
    low: Fraction | Formula
    high: Fraction | Formula

    def formulas(self) -> list[Formula]:
        return [each for each in (self.equation, self.low, self.high) if isinstance(each, Formula)]

    def ends_in(self, unit: Unit) -> list[str]:
        return [spell(end.root) if isinstance(end, Formula) else in_unit(end, unit) for end in (self.low, self.high)]


@dataclass(frozen=True)
class Plot:
    """In a chart of a list: a `line` at a value that matters, and the end of the axis."""

    line: float | None = None
    up_to: float | None = None


@dataclass(frozen=True, eq=False)
class Rule(Entry):
    """A plain formula is a single case. One that `is_expected` has no value: a part leaves it to what extends it."""

    kind, section = "rule", "rules"

    scope: Scope
    gives: Kind
    unit: Unit
    choices: tuple[str, ...]
    cases: tuple[Case, ...]
    solve: Solve | None
    fallback: Case | None
    cap: Formula | None
    is_expected: bool = field(default=False, kw_only=True)
    on_sheet: bool = field(default=True, kw_only=True)
    plot: Plot = field(default=Plot(), kw_only=True)

    @property
    def branches(self) -> tuple[Case, ...]:
        return (*self.cases, self.fallback) if self.fallback else self.cases

    def formulas(self) -> Iterator[Formula]:
        for case in self.branches:
            yield from filter(None, (case.when, case.formula))
        yield from self.solve.formulas() if self.solve else ()
        yield from filter(None, [self.cap])

    def notes(self) -> Iterator[Note]:
        return (case.note for case in self.branches if case.note)


@dataclass(frozen=True, eq=False)
class Limit(Entry):
    """An erratum is a limit that warns of a released fault, and is no part of the meaning. `erratum_of` is the path of
    the faulty part in the standard's file.
    """

    kind, section = "limit", "limits"

    when: Formula
    note: Note
    leaves_out_tests: bool = False
    erratum_of: tuple[str, ...] = ()
    in_every_case: bool = False
    restates_checks: bool = False

    @property
    def always_holds(self) -> bool:
        """Its note is about the standard itself, and so goes with a result that has no value too."""
        return self.when.root.kind == "truth" and self.when.root.text == "true" and self.note.level not in BLOCKING

    def formulas(self) -> Iterator[Formula]:
        yield self.when

    def notes(self) -> Iterator[Note]:
        yield self.note


@dataclass(frozen=True, eq=False)
class Check(Entry):
    """It is made `when` that holds, and passes if the demand is at most the limit and it is `conclusive`."""

    kind, section = "check", "checks"

    demand: Formula
    limit: Formula
    unit: Unit
    when: Formula | None
    conclusive: Formula | None

    def formulas(self) -> Iterator[Formula]:
        return filter(None, (self.demand, self.limit, self.when, self.conclusive))


class Usable(Protocol):
    """What a standard needs to know of one that it uses, in order to be proved."""

    @property
    def reference(self) -> str: ...
    @property
    def short_title(self) -> Text: ...

    @property
    def digest(self) -> str: ...
    @property
    def rules(self) -> Mapping[str, Rule]: ...
    @property
    def vocabulary(self) -> Vocabulary: ...
    @property
    def codes(self) -> Mapping[str, int]: ...
    @property
    def nesting(self) -> Mapping[str, int]: ...
    @property
    def height(self) -> int: ...


S = TypeVar("S", bound=Usable, covariant=True)


@dataclass(frozen=True, eq=False)
class Use(Entry, Generic[S]):
    """Another standard, run on the same design. `over_site` averages it over the site's borings."""

    kind, section = "use", "uses"

    standard: S
    given: dict[str, Formula]
    over_site: bool

    def formulas(self) -> Iterator[Formula]:
        return iter(self.given.values())


@dataclass(frozen=True, eq=False)
class Analysis(Entry):
    kind, section = "analysis", "analyses"

    method: str
    given: dict[str, Formula]

    def formulas(self) -> Iterator[Formula]:
        return iter(self.given.values())
