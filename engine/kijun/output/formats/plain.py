"""A cell as plain text."""

from kijun.base.text import Lang, Text, as_text, join, printable
from kijun.evaluation.wording import GAP
from kijun.library.catalogue import bibliography, cited_as
from kijun.output.document import Cell, Column, Math, Number, Styled
from kijun.standard.entries import BASES, Source


def plain(cell: Cell, lang: Lang) -> str:
    if cell is None:
        return GAP
    if isinstance(cell, Number):
        return cell.text
    if isinstance(cell, Math):
        return printable(cell.lead + cell.naming.formula(cell.root, cell.numbers)(lang) + cell.tail)
    words = citation(cell) if isinstance(cell, Source) else cell.text if isinstance(cell, Styled) else cell
    return printable(as_text(words)(lang))


def heading(column: Column, lang: Lang) -> str:
    """With the unit in brackets, as Kijun's own readers take it."""
    return plain(column.head, lang) + (f" [{column.unit}]" if column.unit else "")


def citation(source: Source) -> Text:
    is_own = source.basis == "printed" and source.document not in bibliography()
    basis = Text("printed", "出典の記載値") if is_own else BASES[source.basis]
    return join([basis, join([cited_as(source.document), source.at], " ")], ": ")


def remark(source: Source) -> Text:
    """What a source has to add to its place: the misprint, the doubt, the reason."""
    printed = Text(f"Printed: {source.printed.en}. ", f"原典の記載: {source.printed.ja}。") if source.printed else ""
    return printed + (Text("Doubtful. ", "要確認。") if source.doubtful else Text("", "")) + source.reason
