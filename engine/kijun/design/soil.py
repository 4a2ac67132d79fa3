"""The class of a logged soil name. Logs use thousands of names, so this is a grammar: the last noun decides."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from kijun.base.typed import normalise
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


def _any_of(words: list[str]) -> str:
    return "|".join(re.escape(word) for word in sorted(words, key=len, reverse=True))


@cache
def _grammar() -> _Grammar:
    words = read_yaml(Path(__file__).with_name("soil_words.yaml")).plain()
    classes = {noun: soil for soil, nouns in words["nouns"].items() for noun in nouns}
    noun = f"({_any_of(list(classes))})({_any_of(words['mixed'] + words['describing'])})?"
    patterns = (re.compile(_any_of(words[group])) for group in ("mixed", "alternation", "joiners", "fill"))
    return _Grammar(classes, list(words["nouns"]), words["symbols"], re.compile(noun), *patterns)


@lru_cache(maxsize=8192)
def classify(name: str, symbol: str = "") -> str | None:
    """clay, sand, gravel, rock or other; None where neither the name nor the symbol says."""
    grammar = _grammar()
    words = "".join(normalise(name[:200]).split())
    heads = [match for match in grammar.noun.finditer(words) if not match[2]]
    if heads:
        if not grammar.alternation.search(words):
            heads = [head for head in heads[:-1] if _alternates(words, head.end(), heads[-1].start())] + heads[-1:]
        return min((grammar.classes[head[1]] for head in heads), key=grammar.order.index)
    if grammar.fill.search(words):
        return "other"
    code = normalise(symbol).strip("()")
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
