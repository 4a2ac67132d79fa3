"""A document: what a command has to say, before it is laid out for a terminal, a page or a workbook."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from kijun.base.text import EMPTY, Lang, Text, figure
from kijun.base.units import pretty
from kijun.formulas.syntax import Node
from kijun.standard.entries import Source
from kijun.standard.naming import Naming


@dataclass(frozen=True)
class Number:
    """`link` is the (standard, rule) whose derivation a page can show for it."""

    value: float
    text: str
    link: tuple[str, str] | None = None


@dataclass(frozen=True)
class Math:
    """A formula, with `numbers` put in place of the nodes that have them. `lead` stands before it and `tail` after."""

    root: Node
    naming: Naming
    numbers: Mapping[str, str] = field(default_factory=dict)
    lead: str = ""
    tail: str = ""


@dataclass(frozen=True)
class Styled:
    """`style` is a status, a note's level, `draft`, `old` or `new`."""

    text: Text | str
    style: str


Cell = Text | str | Number | Math | Styled | Source | None


def number(value: float | None, digits: int = 4, link: tuple[str, str] | None = None) -> Number | None:
    return None if value is None or value != value else Number(float(value), figure(value, digits), link)


def fixed(value: float | None, decimals: int, link: tuple[str, str] | None = None) -> Number | None:
    return None if value is None or value != value else Number(float(value), f"{value:.{decimals}f}", link)


def percent(share: float | None) -> Number | None:
    return None if share is None or share != share else Number(float(share), f"{100 * share:.0f} %")


@dataclass(frozen=True)
class Column:
    head: Text | str
    unit: str = ""
    wraps: bool = False

    @property
    def shown_unit(self) -> str:
        return pretty(self.unit)


@dataclass(frozen=True)
class Table:
    """`spaced` puts a blank line between rows in a terminal, for cells of many lines.

    `groups` has a heading to stand above some rows, by their index.
    """

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    caption: Text | str = EMPTY
    spaced: bool = False
    groups: Mapping[int, Sequence[Cell]] = field(default_factory=dict)
    style: str = ""

    def is_numeric(self, index: int) -> bool:
        cells = [row[index] for row in self.rows if row[index] is not None]
        return any(isinstance(cell, Number) for cell in cells) or not cells


@dataclass(frozen=True)
class Heading:
    text: Text | str
    level: int = 2
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: Text | str
    style: str = ""


@dataclass(frozen=True)
class Terms:
    """Short labels, each with what it stands for."""

    items: Sequence[tuple[Cell, Cell]]
    style: str = ""


@dataclass(frozen=True)
class WorkedLine:
    """`part_of` is the title of what this line and the next ones belong to, such as an analysis."""

    title: Text
    remark: Text
    equation: Text
    sources: Sequence[Source] = ()
    part_of: Text = EMPTY
    verdict: Styled | None = None
    is_inner: bool = False


@dataclass(frozen=True)
class Worked:
    """Lines of a calculation sheet."""

    lines: Sequence[WorkedLine]


@dataclass(frozen=True)
class Sources:
    """Where a page lists the sources cited so far. `further` are listed too, each with what rests on it."""

    further: Sequence[tuple[Text, Source]] = ()


@dataclass(frozen=True)
class Derivation:
    """One rule: its name, then lines such as formula, numbers and result."""

    name: str
    label: Text
    lines: Sequence[Sequence[Cell]]
    sources: Sequence[Source]


@dataclass(frozen=True)
class Chart:
    """`draw` takes a matplotlib figure and the language. The size is in inches."""

    title: Text
    draw: Callable[[Any, Lang], None]
    size: tuple[float, float] = (7.0, 3.6)


Block = Heading | Paragraph | Table | Terms | Derivation | Worked | Sources | Chart


@dataclass(frozen=True)
class Document:
    """`documents` has the titles of what its sources cite."""

    title: Text | str
    blocks: Sequence[Block]
    documents: Mapping[str, Text] = field(default_factory=dict)
