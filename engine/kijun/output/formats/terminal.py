"""A document as terminal text. Every cell goes to Rich as literal text, so users' words are never markup."""

import io
import re
from collections.abc import Sequence
from itertools import pairwise

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.padding import Padding
from rich.table import Table as Grid
from rich.text import Text as Literal

from kijun.base.text import Lang, as_text
from kijun.output.document import Cell, Derivation, Document, Heading, Paragraph, Styled, Table, Terms
from kijun.output.formats.encodable import encodable
from kijun.output.formats.plain import plain, remark
from kijun.standard.entries import DRAFT, Source

_STYLES = {"caution": "yellow", "missing_input": "red", "not_applicable": "red", "info": "dim", DRAFT: "magenta"}
_STYLES |= {"ok": "green", "old": "red", "new": "green", "cap": "bold yellow", "lead": "bold"}
_STYLES |= {"OK": "green", "NG": "bold white on red", "unchecked": "yellow"}
_NARROWEST, _LONGEST_WORD = 10, 32
_UNBROKEN = re.compile(r"\n|[「（]?[表式図]?(?:[^ \n\u3000-\u9fff\uff00-\uffef]+|.)[、。）」ー]* *")


def to_text(document: Document, lang: Lang, width: int = 80) -> str:
    stream = io.StringIO()
    show(document, lang, Console(file=stream, width=width, force_jupyter=False, color_system=None))
    return stream.getvalue()


def show(document: Document, lang: Lang, console: Console) -> None:
    _Printer(console, lang).document(document)


def _widths(table: Table, texts: list[list[str]], room: int) -> list[int]:
    """The widest columns of text give way first. A number is never cut or folded: a table that needs more room takes
    it.
    """
    widths = [max(cell_len(line) for text in column for line in text.split("\n")) or 1 for column in texts]
    words = [
        max((cell_len(w.rstrip()) for text in column for w in _UNBROKEN.findall(text)), default=0) for column in texts
    ]
    least = [
        min(max(word, _NARROWEST), _LONGEST_WORD) if column.wraps else room * 9
        for word, column in zip(words, table.columns, strict=True)
    ]
    while sum(widths) + 2 * (len(widths) - 1) > room and (able := [i for i, w in enumerate(widths) if w > least[i]]):
        widths[max(able, key=widths.__getitem__)] -= 1
    return widths


class _Printer:
    def __init__(self, console: Console, lang: Lang) -> None:
        self.console, self.lang = console, lang

    def literal(self, cell: Cell, style: str = "") -> Literal:
        if isinstance(cell, Styled) or (isinstance(cell, Source) and cell.basis == DRAFT):
            style = _STYLES.get(cell.style if isinstance(cell, Styled) else DRAFT, "")
        return Literal(encodable(plain(cell, self.lang), self.console.encoding), style)

    def wrapped(self, cell: Cell, width: int) -> Literal:
        """Rich breaks lines only at spaces, which Japanese does not have."""
        literal, lines = self.literal(cell), [""]
        for piece in _UNBROKEN.findall(literal.plain):
            if piece == "\n" or (lines[-1] and cell_len(lines[-1] + piece.rstrip()) > width):
                lines.append("")
            lines[-1] += piece.strip("\n")
        return Literal("\n".join(line.rstrip() for line in lines), literal.style)

    def put(self, renderable: Literal | Grid | Padding, width: int = 0) -> None:
        """Without the spaces that Rich pads lines with."""
        options = self.console.options.update(width=max(width, self.console.width))
        for segments in self.console.render_lines(renderable, options, pad=False):
            line = Literal.assemble(*((segment.text, segment.style or "") for segment in segments))
            line.rstrip()
            self.console.print(line, soft_wrap=True)

    def document(self, document: Document) -> None:
        if document.title:
            self.put(self.literal(document.title, "bold"))
        previous = None
        for block in document.blocks:
            is_empty = isinstance(block, Paragraph) and not self.literal(block.text)
            if isinstance(block, Heading | Paragraph | Table | Terms | Derivation) and not is_empty:
                if not isinstance(previous, Heading) or isinstance(block, Heading):
                    self.console.print()
                getattr(self, type(block).__name__.lower())(block)
                previous = block

    def heading(self, block: Heading) -> None:
        self.put(self.literal(block.text, "bold underline" if block.level <= 2 else "bold"))
        if block.new_page:
            self.put(Literal("=" * min(self.console.width, 80)))

    def paragraph(self, block: Paragraph) -> None:
        self.put(self.wrapped(Styled(block.text, block.style), self.console.width))

    def table(self, block: Table) -> None:
        if block.caption:
            self.put(self.literal(block.caption, "italic"))
        heads = [as_text(c.head) + (f"\n{c.shown_unit}" if c.unit else "") for c in block.columns]
        texts = [[self.literal(cell).plain for cell in column] for column in zip(heads, *block.rows, strict=True)]
        widths = _widths(block, texts, self.console.width)
        edges = sorted({0, *block.groups, len(block.rows)})
        if block.groups:
            self._grid(block, heads, widths, [])
        for start, end in pairwise(edges) if block.rows else [(0, 0)]:
            if start in block.groups:
                self.put(Literal(" ").join(self.literal(cell, "bold") for cell in block.groups[start]))
            self._grid(block, None if block.groups else heads, widths, block.rows[start:end])

    def _grid(
        self, block: Table, heads: Sequence[Cell] | None, widths: list[int], rows: Sequence[Sequence[Cell]]
    ) -> None:
        grid = Grid(
            box=box.SIMPLE_HEAD,
            show_header=heads is not None,
            show_edge=False,
            pad_edge=False,
            padding=(0, 1, 0, 0),
            leading=int(block.spaced),
        )
        for index, width in enumerate(widths):
            right = block.is_numeric(index) and not block.columns[index].wraps
            head = self.wrapped(heads[index], width) if heads else ""
            grid.add_column(head, justify="right" if right else "left", overflow="fold", width=width)
        for row in rows:
            grid.add_row(*map(self.wrapped, row, widths))
        self.put(grid, sum(widths) + 2 * len(widths))

    def terms(self, block: Terms) -> None:
        width = min(max(self.literal(term).cell_len for term, _ in block.items), self.console.width * 2 // 5)
        grid = Grid.grid(padding=(0, 2, 0, 0))
        grid.add_column(min_width=width, overflow="fold")
        grid.add_column(overflow="fold")
        for term, meaning in block.items:
            grid.add_row(self.wrapped(term, width), self.wrapped(meaning, self.console.width - width - 2))
        self.put(grid)

    def derivation(self, block: Derivation) -> None:
        name, label = self.literal(block.name, "bold"), self.literal(block.label)
        self.put(Literal("  ").join(each for each in (name, label) if each))
        for line in block.lines:
            self.put(Padding(Literal(" ").join(self.literal(cell) for cell in line), (0, 0, 0, 4)))
        for source in block.sources:
            words = Literal.assemble("[", self.literal(source), "] ", self.literal(remark(source)), style="dim")
            self.put(Padding(words, (0, 0, 0, 4)))
