"""Inputs, words and questions, and the set of them that one standard or one design is read under."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from kijun.base.errors import Place, brief, error, suggest
from kijun.base.notes import Note
from kijun.base.text import Text, as_text
from kijun.base.typed import fold
from kijun.base.units import Unit
from kijun.reading.headers import Field

Kind = Literal["number", "word", "condition"]
Per = Literal["design", "layer", "slice", "test", "case"]
Sign = Literal["positive", "not_negative", "any"]
Form = Literal["plain", "depth", "diameter", "blows", "soil", "count"]
# What a design holds for an input: a number in kN and m, a word, or a truth.
Given = float | str | bool
# A load case has a condition, and any key of the section that states a design's only case.
LOADS, CASES, CASE_CONDITION = "foundation.loads", "foundation.cases", "foundation.cases.condition"


@dataclass(frozen=True)
class Word:
    name: str
    label: Text
    spellings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Tie:
    """A value holds only while the inputs in `to` are as written. Then it is `dropped_to` another, or else kept."""

    to: frozenset[str]
    dropped_to: float | None
    note: Note


@dataclass(frozen=True)
class Input:
    """A name belongs to a standard, and a value to a `path` in the design. `key` is what the value is kept under: the
    name of the common input at that path, or else the path. A test falls back on the `layer_key` of its layer.

    `words` names the group that a word comes from. `usual` is the range, in kN and m, outside which a value is taken
    for a slip, and `within` that outside which it is refused. `fixed` stands whatever the design says. `place` is where
    a standard declares it, if one does. Of one that is `only_listed`, a design may have the key, but no standard of the
    run needs the value.
    """

    name: str
    path: str
    key: str
    label: Text
    kind: Kind
    unit: Unit
    per: Per = "design"
    words: str = ""
    usual: tuple[float, float] | None = None
    spellings: tuple[str, ...] = ()
    symbol: str = ""
    default: Given | None = None
    fixed: Given | None = None
    sign: Sign = "any"
    form: Form = "plain"
    required: bool = False
    tie: Tie | None = None
    layer_key: str = ""
    only_listed: bool = False
    within: tuple[float, float] | None = None
    place: Place | None = field(default=None, compare=False)

    @property
    def is_common(self) -> bool:
        return self.place is None

    @property
    def is_of_a_case(self) -> bool:
        return self.path == CASE_CONDITION or self.path == f"{LOADS}.{self.last_key}"

    @property
    def section(self) -> str:
        return self.path.partition(".")[0]

    @property
    def last_key(self) -> str:
        """The key under which a design writes it."""
        return self.path.rpartition(".")[2]

    def column(self, name: str = "") -> Field:
        """As a table's column, by default under its own name."""
        # A common input's symbol came after tables that may have such a column for something else.
        symbol = "" if self.is_common else self.symbol
        spellings = tuple(filter(None, (self.path, self.name, symbol, *self.spellings)))
        unit = self.unit if self.kind == "number" else None
        return Field(name or self.name, self.label, unit, spellings, may_say_no=unit is None and not self.is_common)


@dataclass(frozen=True)
class Shown:
    """A value's column in the table of `compare`."""

    label: Text
    unit: Unit


@dataclass(frozen=True)
class Question:
    """Standards are compared where they ask the same, for a `main` value of the same `kind` and unit.

    `section` is the part of a design that makes `compare` ask it. A standard that has all the notes in `tip_checks`
    checks the tip. `tip_cautions` are further notes on it.
    """

    name: str
    main: str
    main_unit: str
    kind: Kind
    label: Text = field(compare=False)
    section: str = field(compare=False)
    columns: Mapping[str, Shown] = field(compare=False)
    tip_checks: frozenset[str] = field(default=frozenset(), compare=False)
    tip_cautions: frozenset[str] = field(default=frozenset(), compare=False)


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """A standard's `inputs` are by name, and a design's by key. For a common input the two are the same.

    `sections` are parts of a design that a standard asks for, whether or not an input lies in them. `procedures` names
    the standards that studies take their own rules from.
    """

    inputs: Mapping[str, Input]
    words: Mapping[str, Mapping[str, Word]]
    questions: Mapping[str, Question]
    procedures: Mapping[str, str]
    sections: frozenset[str] = frozenset()
    base: "Vocabulary | None" = None

    @property
    def common(self) -> "Vocabulary":
        """What every standard starts from."""
        return self.base or self

    @cached_property
    def codes(self) -> dict[str, int]:
        """The common words have the same codes in every vocabulary."""
        every = [*(self.base.codes if self.base else ()), *(word for group in self.words.values() for word in group)]
        return {word: code for code, word in enumerate(dict.fromkeys(every))}

    @cached_property
    def by_path(self) -> dict[str, Input]:
        return {known.path: known for known in self.inputs.values() if known.path}

    def per(self, per: Per) -> list[Input]:
        """The inputs that a design can state once, or for each layer, test or load case."""
        if per == "case":
            return [known for known in self.inputs.values() if known.is_of_a_case]
        return [known for known in self.inputs.values() if known.per == per and known.path]

    def covers(self, other: "Vocabulary") -> bool:
        """Whether a design that was read under this one has all that it would have under the other."""
        words = all(group.items() <= self.words.get(name, {}).items() for name, group in other.words.items())
        return self is other or (words and other.inputs.items() <= self.inputs.items())

    @property
    def names(self) -> list[str]:
        """The inputs that a formula can name."""
        return [name for name, known in self.inputs.items() if known.per != "case"]

    def choices(self, name: str) -> tuple[str, ...]:
        """The words that an input takes; none for a number."""
        return tuple(self.words.get(self.inputs[name].words, ()))

    def label(self, word: str) -> Text:
        return next((group[word].label for group in self.words.values() if word in group), as_text(word))

    @cached_property
    def spellings(self) -> dict[str, dict[str, str]]:
        """For each group, each folded way to write one of its words, and the word."""
        return {
            name: {fold(way): word.name for word in group.values() for way in _ways_to_write(word)}
            | {fold(word): word for word in group}
            for name, group in self.words.items()
        }

    def read_word(self, written: str, group: str) -> str:
        known, folded = self.spellings[group], fold(written)
        stem = folded.removesuffix("工法")
        if (
            found := written
            if written in self.words[group]
            else known.get(folded) or known.get(stem) or known.get(stem + "杭")
        ):
            return found
        raise error(
            Text(f"`{brief(written)}` is not known", f"`{brief(written)}` は使えません"),
            suggest(
                written, [word.name if written.isascii() else word.label.ja for word in self.words[group].values()]
            ),
        )

    def extended(
        self, inputs: Mapping[str, Input], words: Iterable[tuple[str, Word]], sections: Iterable[str] = ()
    ) -> "Vocabulary":
        """With more inputs, more words in their groups, and more sections. With none, it is itself."""
        groups = {name: dict(group) for name, group in self.words.items()}
        for group, word in words:
            known = groups.setdefault(group, {}).setdefault(word.name, word)
            more = dict.fromkeys((*known.spellings, *_ways_to_write(word))) if known != word else known.spellings
            groups[group][word.name] = replace(known, spellings=tuple(more))
        asked = self.sections.union(sections)
        if not inputs and groups == self.words and asked == self.sections:
            return self
        return replace(self, inputs={**self.inputs, **inputs}, words=groups, sections=asked, base=self.common)


def _ways_to_write(word: Word) -> tuple[str, ...]:
    return word.label.en, word.label.ja, *word.spellings
