"""A cell as plain text."""

from kijun.base.text import Lang, Text, as_text, printable
from kijun.evaluation.wording import GAP
from kijun.formulas.syntax import spell
from kijun.output.document import Cell, Column, Math, Number, Styled
from kijun.standard.entries import Source


def plain(cell: Cell, lang: Lang) -> str:
    if cell is None:
        return GAP
    if isinstance(cell, Number):
        return cell.text
    if isinstance(cell, Math):
        return printable(cell.lead + spell(cell.root, lambda node: cell.numbers.get(node.key)) + cell.tail)
    words = cell.citation() if isinstance(cell, Source) else cell.text if isinstance(cell, Styled) else cell
    return printable(as_text(words)(lang))


def heading(column: Column, lang: Lang) -> str:
    """With the unit in brackets, as Kijun's own readers take it."""
    return plain(column.head, lang) + (f" [{column.unit}]" if column.unit else "")


def remark(source: Source) -> Text:
    """What a source has to add to its place: the misprint, the doubt, the reason."""
    printed = Text(f"Printed: {source.printed}. ", f"原典の記載: {source.printed}。") if source.printed else ""
    return printed + (Text("Doubtful. ", "要確認。") if source.doubtful else Text("", "")) + source.reason
