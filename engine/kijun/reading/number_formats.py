"""What a workbook's cell shows, where its number format adds to what it holds: `"50/"0` shows 20 as 50/20.

Rounding and thousands marks are only looks, so every digit is kept.
"""

import operator
import re
from dataclasses import dataclass
from functools import lru_cache

from kijun.base.typed import normalise

FRACTION, SPLIT = "#FRACTION", "#SPLIT"

_TOKEN = re.compile(r'(?is)"[^"]*"|[\\!_*].|\[[^\]]*\]|general|G/標準|e[+-](?=[0#])|.')
_DIGITS = re.compile(r"(?i)[0#?@]|general|G/標準|e[+-]")
_CONDITION = re.compile(r"\[(<>|[<>]=?|=)\s*(-?\d+(?:\.\d*)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
# Text that labels a number and leaves its meaning alone: N=, 約, brackets, a footnote's mark, a counting word.
_LABEL = re.compile(r"^(?:[^\d<>=]*[=:]|[\s(\[約*※φΦ+▼▽]|[A-Z]値)+")
_TRAILER = re.compile(r"(?:[\s)\]*※本回]|程度|blows?)+$")
_MINUS = re.compile(r"^[-▲△]")


@dataclass(frozen=True)
class _Section:
    """The part of a format for one range of values. `fault` is set where the digits do not stay one number."""

    before: str
    after: str
    has_value: bool
    scale: float
    fault: str
    condition: tuple[str, float] | None
    is_for_text: bool
    looks_negative: bool


def shown(value: float | str, number_format: str) -> str | None:
    """None where the format does not change what the value says. Empty where the cell shows nothing."""
    sections = _sections(number_format)
    if isinstance(value, str):
        section = next((each for each in sections if each.is_for_text), sections[3] if len(sections) > 3 else None)
        if section is None:
            return None
        plain = written = value
    else:
        section, shows_sign = _for_number(value, [each for each in sections[:3] if not each.is_for_text])
        if section is None:
            return None
        if section.fault:
            return section.fault
        plain, written = f"{value:.15g}", f"{(value if shows_sign else abs(value)) * section.scale:.15g}"
    if not section.has_value:
        return normalise(section.before)
    before, after = _LABEL.sub("", normalise(section.before)), _TRAILER.sub("", normalise(section.after)).lstrip("([")
    if written.startswith("-"):
        before = _MINUS.sub("", before)
    # A space keeps a unit apart from the number, where a digit must stay beside it.
    whole = before + written + (" " if section.after[:1].isspace() and after else "") + after
    return None if whole == plain else whole


def _for_number(value: float, sections: list[_Section]) -> tuple[_Section | None, bool]:
    """The section that shows a number, and whether a minus sign shows with it."""
    if any(section.condition for section in sections):
        fitting = (s for s in sections if not s.condition or _TESTS[s.condition[0]](value, s.condition[1]))
        return next(fitting, None), True
    if value < 0 and len(sections) > 1:
        return sections[1], sections[1].looks_negative
    return sections[2] if value == 0 and len(sections) > 2 else next(iter(sections), None), True


@lru_cache(maxsize=256)
def _sections(number_format: str) -> tuple[_Section, ...]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:255] or "General"):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return tuple(map(_section, groups))


def _section(tokens: list[str]) -> _Section:
    places = [index for index, token in enumerate(tokens) if _DIGITS.fullmatch(token)]
    first, end = (places[0], places[-1] + 1) if places else (len(tokens), len(tokens))
    first -= bool(places) and tokens[first - 1 : first] == ["."]
    thousands = 0
    while tokens[end : end + 1] in ([","], ["."]):
        thousands, end = thousands + (tokens[end] == ","), end + 1
    within = [token for token in tokens[first:end] if not _DIGITS.fullmatch(token) and token not in (",", ".")]
    before, after = ("".join(map(_literal, part)) for part in (tokens[:first], tokens[end:]))
    is_fraction = "/" in within or bool(places and tokens[end : end + 1] == ["/"] and "?" in tokens)
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    is_coloured = any(token.startswith("[") and not token.startswith("[$") for token in tokens)
    return _Section(
        before,
        after,
        has_value=bool(places),
        scale=100 ** tokens.count("%") / 1000**thousands,
        fault=FRACTION if is_fraction else SPLIT if "".join(map(_literal, within)).strip() else "",
        condition=(condition[1], float(condition[2])) if condition else None,
        is_for_text="@" in tokens,
        looks_negative=is_coloured or any(sign in normalise(before) for sign in "-▲△("),
    )


def _literal(token: str) -> str:
    """The text that a token puts in the cell. Padding, colours and locales put none."""
    if len(token) == 1:
        return token
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    return token[1:-1] if token[0] == '"' else token[1] if token[0] in "\\!" else ""
