"""Notes that were gathered over many tests or designs, as every command shows them."""

from collections.abc import Iterable, Iterator

from kijun.base.cautions import Cautions, Gathered
from kijun.base.notes import LABELS, Note
from kijun.base.text import Text, join
from kijun.output.document import Block, Cell, Heading, Styled, Terms
from kijun.standard.entries import DRAFT

NOTES = Text("Notes", "注記")
DESIGNS = Text("designs", "設計")


def cautions_blocks(
    cautions: Cautions, total: int, subjects: Text, heading: Text | str = NOTES, level: int = 2
) -> Iterator[Block]:
    """Each note once, with how many of the `total` have it. `subjects` says what they are, in the plural."""
    items: list[tuple[Cell, Cell]] = [(_label(each), each.words(total, subjects)) for each in cautions]
    if items:
        yield Heading(heading, level)
        yield Terms(items)


def cautions_cell(cautions: Cautions, total: int, subjects: Text) -> Text:
    """The same, for one cell of a CSV file or a workbook."""
    return join((_level(each.note) + each.words(total, subjects) for each in cautions), " | ")


def notes_cell(notes: Iterable[Note]) -> Text:
    """The notes of a single subject, in the form of `cautions_cell`."""
    return join((_level(note) + note.message for note in notes), " | ")


def _level(note: Note) -> Text:
    return Text(note.level, LABELS[note.level].ja) + ": "


def _label(each: Gathered) -> Styled:
    note = each.note
    return Styled(Text("draft", "試案"), DRAFT) if note.code == "draft_edit" else Styled(LABELS[note.level], note.level)
