"""Notes that were gathered over many tests or designs, as every command shows them."""

from collections.abc import Iterator

from kijun.base.cautions import Cautions, Gathered
from kijun.base.notes import LABELS
from kijun.base.text import EMPTY, Text, join
from kijun.language.entries import DRAFT
from kijun.output.document import Block, Cell, Heading, Styled, Terms

NOTES = Text("Notes", "注記")
TESTS, DESIGNS = Text("tests", "試験"), Text("designs", "設計")


def cautions_blocks(
    cautions: Cautions, total: int, subjects: Text, heading: Text | str = NOTES, level: int = 2
) -> Iterator[Block]:
    """Each note once, with how many of the `total` have it. `subjects` says what they are, in the plural."""
    items: list[tuple[Cell, Cell]] = [(_label(each), _words(each, total, subjects)) for each in cautions]
    if items:
        yield Heading(heading, level)
        yield Terms(items)


def cautions_cell(cautions: Cautions, total: int, subjects: Text) -> Text:
    """The same, for one cell of a CSV file or a workbook."""
    return join((f"{each.note.level}: " + _words(each, total, subjects) for each in cautions), " | ")


def _label(each: Gathered) -> Styled:
    note = each.note
    return Styled(Text("draft", "試案"), DRAFT) if note.code == "draft_edit" else Styled(LABELS[note.level], note.level)


def _words(each: Gathered, total: int, subjects: Text) -> Text:
    count = Text(f"{each.count:,} of {total:,} {subjects.en}", f"{subjects.ja} {total:,} 件中 {each.count:,} 件")
    names = join([*each.names, "…" if each.count > len(each.names) else ""])
    return _example(each) + each.note.message + " [" + count + (": " + names if each.names else EMPTY) + "]"


def _example(each: Gathered) -> Text:
    """Says whose numbers the message quotes, where they are not everyone's."""
    if not each.varies:
        return EMPTY
    if not each.names:
        return Text("For example: ", "例: ")
    return Text(f"For example, {each.names[0]}: ", f"例（{each.names[0]}）: ")
