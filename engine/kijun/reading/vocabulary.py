"""The inputs that a formula may name, the words that they take, and the questions that standards answer."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from kijun.base.errors import brief, error, suggest
from kijun.base.files import shipped
from kijun.base.notes import Note
from kijun.base.text import Text, as_text
from kijun.base.typed import fold
from kijun.base.units import Unit, parse_unit
from kijun.reading.tree import parse_yaml


@dataclass(frozen=True)
class Word:
    name: str
    label: Text
    spellings: tuple[str, ...]


@dataclass(frozen=True)
class Tie:
    """A value holds only while the inputs in `to` are as written. Then it is `dropped_to` another, or else kept."""

    to: frozenset[str]
    dropped_to: float | None
    note: Note


@dataclass(frozen=True)
class Input:
    """`path` is where a design file states it. `usual` is the range outside which a value is taken for a slip."""

    name: str
    path: str
    label: Text
    unit: str
    per: str
    words: str | None
    usual: tuple[float, float] | None
    spellings: tuple[str, ...]
    tie: Tie | None = None


@dataclass(frozen=True)
class Column:
    label: Text
    written_unit: str

    @property
    def unit(self) -> Unit:
        return parse_unit(self.written_unit)


@dataclass(frozen=True)
class Question:
    """`section` is the part of a design that makes `compare` ask it. `columns` are the values that its table shows.

    A standard that has all the notes in `tip_checks` checks the tip. `tip_cautions` are further notes on it.
    """

    name: str
    label: Text
    section: str
    columns: dict[str, Column]
    main: str
    tip_checks: frozenset[str] = frozenset()
    tip_cautions: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Vocabulary:
    inputs: dict[str, Input]
    words: dict[str, dict[str, Word]]
    questions: dict[str, Question]
    codes: dict[str, int]
    procedures: dict[str, str]

    def choices(self, name: str) -> tuple[str, ...]:
        """The words that an input takes; none for a number."""
        return tuple(self.words.get(self.inputs[name].words or "", ()))

    def label(self, word: str) -> Text:
        return next((group[word].label for group in self.words.values() if word in group), as_text(word))


def _text(entry: dict[str, Any]) -> Text:
    return Text(entry["en"], entry["ja"])


def _tie(code: str, entry: dict[str, Any]) -> Tie:
    dropped_to = float(entry["dropped_to"]) if "dropped_to" in entry else None
    return Tie(
        frozenset(entry["to"]), dropped_to, Note("caution" if dropped_to is None else "info", code, _text(entry))
    )


@cache
def vocabulary() -> Vocabulary:
    path = shipped("standards") / "vocabulary.yaml"
    data = parse_yaml(path.read_text(encoding="utf-8"), path.name).plain()
    words = {
        group: {name: Word(name, _text(entry), tuple(entry.get("also", ()))) for name, entry in entries.items()}
        for group, entries in data["words"].items()
    }
    inputs = {
        name: Input(
            name,
            entry.get("path", ""),
            _text(entry),
            entry.get("unit", ""),
            entry.get("per", "design"),
            entry.get("words"),
            (float(entry["usual"][0]), float(entry["usual"][1])) if "usual" in entry else None,
            tuple(entry.get("also", ())),
            _tie(entry["tie"], data["ties"][entry["tie"]]) if "tie" in entry else None,
        )
        for name, entry in data["inputs"].items()
    }
    questions = {
        name: Question(
            name,
            _text(entry),
            entry["section"],
            {key: Column(_text(column), column.get("unit", "")) for key, column in entry["columns"].items()},
            entry["main"],
            frozenset(entry.get("tip_checks", ())),
            frozenset(entry.get("tip_cautions", ())),
        )
        for name, entry in data["questions"].items()
    }
    every = dict.fromkeys(word for group in words.values() for word in group)
    return Vocabulary(inputs, words, questions, {word: code for code, word in enumerate(every)}, data["procedures"])


@cache
def spellings(group: str) -> dict[str, str]:
    """Each folded way to write a word of `group`, and the word."""
    return {
        fold(spelling): word.name
        for word in vocabulary().words[group].values()
        for spelling in (word.name, word.label.en, word.label.ja, *word.spellings)
    }


def read_word(written: str, group: str) -> str:
    known, folded = spellings(group), fold(written)
    found = known.get(folded) or known.get(folded.removesuffix("工法")) or known.get(folded.removesuffix("工法") + "杭")
    if found:
        return found
    words = vocabulary().words[group].values()
    raise error(
        Text(f"`{brief(written)}` is not known", f"`{brief(written)}` は使えません"),
        suggest(written, [word.name if written.isascii() else word.label.ja for word in words]),
    )
