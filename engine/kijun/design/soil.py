"""The class of a logged soil name. Logs use thousands of names, so this is a grammar: the last noun decides."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from kijun.base.typed import normalise, with_long_vowels
from kijun.reading.folder import read_yaml

_REMARK = re.compile(r"[(\[〔【]")


@dataclass(frozen=True)
class _Grammar:
    classes: dict[str, str]
    order: list[str]
    symbols: dict[str, str]
    noun: re.Pattern[str]
    mixed: re.Pattern[str]
    alternation: re.Pattern[str]
    joiner: re.Pattern[str]
    fill: re.Pattern[str]
    cavity: re.Pattern[str]
    cavity_name: str
    cavity_symbol: str


def _any_of(words: list[str]) -> str:
    return "|".join(re.escape(word) for word in sorted(words, key=len, reverse=True))


@cache
def _grammar() -> _Grammar:
    words = read_yaml(Path(__file__).with_name("soil_words.yaml")).plain()
    classes = {noun: soil for soil, nouns in words["nouns"].items() for noun in nouns}
    describing = f"({_any_of(words['mixed'] + words['describing'])})?"
    noun = re.compile(f"({_any_of(list(classes))}){describing}")
    mixed, alternation, joiner, fill = (
        re.compile(_any_of(words[group])) for group in ("mixed", "alternation", "joiners", "fill")
    )
    cavity = words["cavity"]
    hollow = re.compile(f"(?i)({_any_of(cavity['words'])})(?!{_any_of(cavity['absent'])}){describing}")
    return _Grammar(
        classes, list(words["nouns"]), words["symbols"], noun, mixed, alternation, joiner, fill,
        hollow, cavity["words"][0], cavity["symbol"],
    )  # fmt: skip


def _words(name: str) -> str:
    return with_long_vowels("".join(normalise(name[:200]).split()))


def _code(symbol: str) -> str:
    return normalise(symbol).strip("()")


@lru_cache(maxsize=8192)
def has_cavity(name: str) -> bool:
    """Whether a layer of this name is a cavity, or has some, as 空洞を伴う石灰岩 does."""
    return _grammar().cavity.search(_words(name)) is not None


def as_cavity(name: str) -> str:
    """The name, made to tell of a cavity. It is by its name that one stays known in a table of layers."""
    word = _grammar().cavity_name
    return name if has_cavity(name) else f"{word}（{name}）" if name else word


@lru_cache(maxsize=8192)
def read_logged(name: str, symbol: str, second: str, second_symbol: str) -> tuple[str, str | None]:
    """A logged layer's whole name and its class. A second name is the material of bare fill, or else alternates."""
    name, soil = _named(name, symbol)
    second, other = _named(second, second_symbol)
    if second == name or not (second and name):
        name = name or second
    else:
        name = f"{name}（{second}）" if "other" in (soil, other) else f"{name}・{second}"
    if has_cavity(name) and classify(name) == "other":
        return name, "other"
    materials = [each for each in (soil, other) if each and each != "other"]
    return name, min(materials, key=_grammar().order.index) if materials else soil or other


def _named(name: str, symbol: str) -> tuple[str, str | None]:
    name = name.strip()
    if _code(symbol) == _grammar().cavity_symbol and classify(name) is None:
        name = as_cavity(name)
    return name, classify(name, symbol)


@lru_cache(maxsize=8192)
def classify(name: str, symbol: str = "") -> str | None:
    """clay, sand, gravel, rock or other; None where neither the name nor the symbol says."""
    grammar = _grammar()
    words = _words(name)
    if any(not match[2] for match in grammar.cavity.finditer(words)):
        return "other"
    heads = [match for match in grammar.noun.finditer(words) if not match[2]]
    if heads:
        if not grammar.alternation.search(words):
            heads = [head for head in heads[:-1] if _alternates(words, head.end(), heads[-1].start())] + heads[-1:]
        return min((grammar.classes[head[1]] for head in heads), key=grammar.order.index)
    if grammar.fill.search(words):
        return "other"
    code = _code(symbol)
    if code == grammar.cavity_symbol:
        return "other"
    return grammar.symbols.get(code[:1]) if code.isupper() else None


def _alternates(words: str, end: int, last: int) -> bool:
    """Whether the noun that ends here stands beside the last one, as in 砂・シルト but not 粘土・礫混り砂.

    A remark in brackets, as in 粘土(下部は砂礫), never makes a layer stronger than its main word.
    """
    remark = _REMARK.search(words, end, last)
    if remark and all(match[2] for match in _grammar().noun.finditer(words, end, remark.start())):
        return True
    joiner = _grammar().joiner.search(words, end, last)
    return joiner is not None and not _grammar().mixed.search(words, joiner.end())
