"""Notes gathered over many subjects, such as tests or designs, so that a summary still shows them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice

from kijun.base.notes import SEVERITY, Note
from kijun.base.text import EMPTY, Lang, Text, join

MOST_NAMES = 5
TESTS = Text("tests", "試験")


@dataclass(frozen=True, slots=True)
class Gathered:
    """A note that `count` subjects have. `names` are the first few of them.

    Notes of one level and code count as one. Where their words or numbers differ (`varies`), these are the first's.
    """

    note: Note
    count: int
    names: tuple[str, ...] = ()
    varies: bool = False

    def __add__(self, other: "Gathered") -> "Gathered":
        return Gathered(
            self.note,
            self.count + other.count,
            (*self.names, *other.names)[:MOST_NAMES],
            self.varies or other.varies or self.note != other.note,
        )

    def words(self, total: int, subjects: Text) -> Text:
        """The message, and how many of the `total` have it. `subjects` says what they are, in the plural."""
        count = Text(f"{self.count:,} of {total:,} {subjects.en}", f"{subjects.ja} {total:,} 件中 {self.count:,} 件")
        names = join([*self.names, "…" if self.count > len(self.names) else ""])
        return self._example() + self.note.message + " [" + count + (": " + names if self.names else EMPTY) + "]"

    def _example(self) -> Text:
        """Says whose numbers the message quotes, where they are not everyone's."""
        if not self.varies:
            return EMPTY
        if not self.names:
            return Text("For example: ", "例: ")
        return Text(f"For example, {self.names[0]}: ", f"例（{self.names[0]}）: ")

    def to_dict(self, lang: Lang) -> dict[str, object]:
        return {**self.note.to_dict(lang), "count": self.count, "names": list(self.names), "varies": self.varies}


@dataclass(frozen=True, slots=True)
class Cautions:
    """The gravest first. Add those of different subjects with `+` or `total`."""

    gathered: tuple[Gathered, ...] = ()

    @staticmethod
    def of(subjects: Iterable[tuple[str, Iterable[Note]]]) -> "Cautions":
        """From each subject's name and notes."""
        return _merged(Gathered(note, 1, (name,)) for name, notes in subjects for note in _one_of_each_code(notes))

    @staticmethod
    def counted(note: Note, count: int, names: Iterable[str] = (), varies: bool = False) -> "Cautions":
        """From a count, as a batch gives it. `note` is that of the first subject. Only a few `names` are read."""
        return Cautions((Gathered(note, count, tuple(islice(names, MOST_NAMES)), varies),) if count else ())

    @staticmethod
    def total(parts: Iterable["Cautions"]) -> "Cautions":
        return _merged(each for part in parts for each in part)

    def __add__(self, other: "Cautions") -> "Cautions":
        return Cautions.total((self, other))

    def __iter__(self) -> Iterator[Gathered]:
        return iter(self.gathered)

    def __bool__(self) -> bool:
        return bool(self.gathered)

    @property
    def grave(self) -> "Cautions":
        """Without the notes that only inform."""
        return Cautions(tuple(each for each in self if SEVERITY[each.note.level]))

    def to_list(self, lang: Lang) -> list[dict[str, object]]:
        return [each.to_dict(lang) for each in self]


def _merged(parts: Iterable[Gathered]) -> Cautions:
    found: dict[tuple[str, str], Gathered] = {}
    for each in parts:
        key = (each.note.level, each.note.code)
        found[key] = found[key] + each if key in found else each
    return Cautions(tuple(sorted(found.values(), key=lambda each: -SEVERITY[each.note.level])))


def _one_of_each_code(notes: Iterable[Note]) -> Iterator[Note]:
    """A subject counts once for a code, however many of its layers or steps have the note."""
    alike: dict[tuple[str, str], list[Note]] = {}
    for note in dict.fromkeys(notes):
        alike.setdefault((note.level, note.code), []).append(note)
    for same in alike.values():
        yield replace(same[0], message=join((note.message for note in same), " "))
