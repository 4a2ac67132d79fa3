"""Wording in English and Japanese, and the choice between them."""

import locale
import os
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Lang = Literal["ja", "en"]


@dataclass(frozen=True, slots=True)
class Text:
    """One piece of wording in both languages."""

    en: str
    ja: str

    def __call__(self, lang: Lang) -> str:
        return self.ja if lang == "ja" else self.en

    def __add__(self, other: "Text | str") -> "Text":
        tail = as_text(other)
        return Text(self.en + tail.en, self.ja + tail.ja)

    def __radd__(self, other: str) -> "Text":
        return as_text(other) + self

    def __bool__(self) -> bool:
        return bool(self.en or self.ja)


class Keyed(str):
    """An identifier, which is what programs and English readers get, with the Japanese that stands for it."""

    ja: str

    def __new__(cls, key: str, label: Text | str = "") -> "Keyed":
        made = super().__new__(cls, key)
        made.ja = as_text(label).ja
        return made


def as_text(words: Text | str) -> Text:
    return words if isinstance(words, Text) else Text(str(words), words.ja if isinstance(words, Keyed) else words)


def suffixed(name: str, tail: str) -> Keyed:
    return Keyed(name + tail, as_text(name) + tail)


EMPTY = Text("", "")
COMMA = Text(", ", "、")


def join(parts: Iterable[Text | str], separator: Text | str = COMMA) -> Text:
    texts = [as_text(part) for part in parts if part]
    between = as_text(separator)
    return Text(between.en.join(t.en for t in texts), between.ja.join(t.ja for t in texts))


def default_language() -> Lang:
    """The language of the user's locale. `KIJUN_LANG` overrides it."""
    names = (os.environ.get(name) for name in ("KIJUN_LANG", "LC_ALL", "LC_MESSAGES", "LANG"))
    # Windows sets none of these variables, and calls its locale "Japanese_Japan".
    chosen = next(filter(None, names), None) or _system_locale()
    return "ja" if chosen.lower().startswith("ja") else "en"


def _system_locale() -> str:
    try:
        return locale.getlocale()[0] or ""
    except ValueError:
        return ""


def figure(value: float, digits: int = 5) -> str:
    """A number for reading: `digits` significant figures, but never fewer than its whole part has."""
    if value == 0:
        return "0"
    if 10**digits <= abs(value) + 0.5 < 1e12:
        return f"{value:.0f}"
    return f"{value:.{digits}g}"


def exact(value: float) -> str:
    """A number as its author wrote it, without the noise of binary fractions."""
    return f"{value:.12g}"


def printable(words: str) -> str:
    """Users' text with control characters spelled out, so that it cannot drive a terminal or break a workbook."""
    if words.isprintable():
        return words
    return "".join(c if c.isprintable() or c in "\n\u3000\xa0" else ascii(c)[1:-1] for c in words)
