"""Notes gathered over many subjects."""

from itertools import count

from kijun.base.cautions import TESTS, Cautions
from kijun.base.notes import Note
from kijun.base.text import Text
from kijun.output.pages.notes import DESIGNS, cautions_blocks, cautions_cell


def note(words, code="thin", level="caution"):
    return Note(level, code, Text(words, words))


def test_a_subject_counts_once_for_a_code_and_the_gravest_note_comes_first():
    found = Cautions.of([("A", [note("i", "aside", "info"), note("1 m."), note("2 m.")]), ("B", [note("3 m.")])])
    assert found.to_list("en") == [
        {"level": "caution", "code": "thin", "message": "1 m. 2 m.", "count": 2, "names": ["A", "B"], "varies": True},
        {"level": "info", "code": "aside", "message": "i", "count": 1, "names": ["A"], "varies": False},
    ]


def test_counts_add_to_single_subjects_and_keep_a_few_names():
    (found,) = Cautions.of([("A", [note("x")])]) + Cautions.counted(note("x"), 10**6, map(str, count()))
    assert (found.count, found.names, found.varies) == (10**6 + 1, ("A", "0", "1", "2", "3"), False)
    assert not Cautions.counted(note("x"), 0)


def test_the_page_says_how_many_have_a_note_and_whose_numbers_it_quotes():
    found = Cautions.of([("A", [note("1 m.")]), ("B", [note("3 m.")])])
    _, terms = cautions_blocks(found, 7, TESTS)
    assert terms.items[0][1] == Text(
        "For example, A: 1 m. [2 of 7 tests: A, B]", "例（A）: 1 m. [試験 7 件中 2 件: A、B]"
    )
    assert cautions_cell(Cautions.counted(note("x"), 9, ["A"]), 9, DESIGNS).en == "caution: x [9 of 9 designs: A, …]"
    assert not list(cautions_blocks(Cautions(), 7, TESTS))
