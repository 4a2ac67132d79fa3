"""The one exception for input that cannot be used, and where in a file its cause lies."""

import difflib
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from kijun.base.text import EMPTY, Lang, Text, as_text, default_language, printable

_EXCERPT = 110


@dataclass(frozen=True, slots=True)
class Place:
    """A span of a file. Lines and columns count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0
    width: int = 1
    lines: tuple[str, ...] = field(default=(), repr=False, compare=False)

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)

    def within(self, value: str, start: int, end: int) -> "Place":
        """The place of `value[start:end]`, where this is the place of a scalar that YAML may have quoted or folded."""
        wanted = [(index, c) for index, c in enumerate(value[: start + 1]) if not c.isspace()]
        if not wanted or not self.lines:
            return self
        matched = 0
        for line in range(self.line, len(self.lines) + 1):
            source = self.lines[line - 1]
            first = self.column - 1 if line == self.line else 0
            for column in range(first, len(source)):
                matched += source[column] == wanted[matched][1]
                if matched == len(wanted):
                    return replace(self, line=line, column=column + 1, width=max(end - start, 1))
        return self

    def excerpt(self) -> list[str]:
        """The source line, with the span underlined."""
        if not (0 < self.line <= len(self.lines) and self.column):
            return []
        source = self.lines[self.line - 1].replace("\t", " ")
        start = max(len(source) - len(source.lstrip()), self.column - 1 - _EXCERPT // 2)
        start = min(start, self.column - 1)
        shown, offset = source[start : start + _EXCERPT], self.column - 1 - start
        underline = "^" * max(_columns(shown[offset : offset + self.width]), 1)
        return ["    " + shown.rstrip(), "    " + " " * _columns(shown[:offset]) + underline]


def _columns(words: str) -> int:
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in printable(words))


@dataclass(frozen=True, slots=True)
class Problem:
    """What is wrong, where, and what to do about it."""

    cause: Text
    remedy: Text = EMPTY
    place: Place | None = None
    warning: bool = False

    def render(self, lang: Lang) -> str:
        where = f"{self.place}: " if self.place else ""
        kind = Text("warning: ", "警告: ")(lang) if self.warning else ""
        lines = [where + kind + self.cause(lang), *(self.place.excerpt() if self.place else [])]
        if self.remedy:
            lines.append("  " + self.remedy(lang))
        return printable("\n".join(lines))

    def to_dict(self, lang: Lang) -> dict[str, str | int | None]:
        place = self.place or Place("")
        where = {"file": place.file or None, "line": place.line or None, "column": place.column or None}
        return {
            "level": "warning" if self.warning else "fault",
            **where,
            "cause": self.cause(lang),
            "remedy": self.remedy(lang),
        }


class KijunError(Exception):
    """Input that cannot be used. `str(error)` gives the file, line, cause and remedy of each problem."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def render(self, lang: Lang) -> str:
        return "\n".join(problem.render(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.render(default_language())

    def summary(self) -> Text:
        """The first cause on one line, for a list of things that were left out."""
        first = self.problems[0]
        line = first.place.line if first.place else 0
        return (Text(f"line {line}: ", f"{line} 行目: ") if line else EMPTY) + first.cause


def error(cause: Text, remedy: Text = EMPTY, place: Place | None = None) -> KijunError:
    return KijunError(Problem(cause, remedy, place))


@contextmanager
def located(place: Place | None) -> Iterator[None]:
    """Give `place` to the problems raised inside that have none."""
    try:
        yield
    except KijunError as raised:
        raise KijunError(*(p if p.place else replace(p, place=place) for p in raised.problems)) from None


@contextmanager
def about(subject: str) -> Iterator[None]:
    """Start the problems raised inside with what they are about, such as an option's name."""
    try:
        yield
    except KijunError as raised:
        raise KijunError(*(replace(p, cause=as_text(subject) + ": " + p.cause) for p in raised.problems)) from None


@contextmanager
def collected(problems: list[Problem]) -> Iterator[None]:
    """Add the problems raised inside to a list and go on, so that one run reports them all."""
    try:
        yield
    except KijunError as raised:
        problems.extend(raised.problems)


def in_order(problems: Iterable[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda p: (p.place.file, p.place.line, p.place.column) if p.place else ("", 0, 0))


def suggest_close(name: str, known: Iterable[str]) -> Text:
    """ "Did you mean", or nothing."""
    choices = {choice.casefold(): choice for choice in known}
    close = difflib.get_close_matches(name[:60].casefold(), choices, n=1, cutoff=0.6)
    return Text(f"Did you mean `{choices[close[0]]}`?", f"`{choices[close[0]]}` ではありませんか。") if close else EMPTY


def suggest(name: str, known: Iterable[str]) -> Text:
    """ "Did you mean", or failing that, what there is to choose from."""
    choices = {choice.casefold(): choice for choice in known}
    if close := suggest_close(name, choices.values()):
        return close
    listed = ", ".join(list(choices.values())[:20]) + (", …" if len(choices) > 20 else "")
    return Text(f"Choose from: {listed}.", f"次から選んでください: {listed}") if listed else EMPTY


def brief(written: object) -> str:
    """Users' text, cut to a length that a message can quote."""
    words = str(written)
    return words if len(words) <= 60 else words[:59] + "…"
