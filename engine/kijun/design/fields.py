"""The kinds of value that a design holds, each read as engineers write it."""

import re
from typing import Annotated, Any, Literal

from kijun.base.errors import KijunError, brief, error, suggest
from kijun.base.text import Text
from kijun.base.typed import fold, normalise, split_number
from kijun.base.units import parse_quantity
from kijun.design.blows import Blows, read_blows
from kijun.design.likely import likely_unit
from kijun.design.soil import classify
from kijun.reading.model import read_as, read_by_key, scalar
from kijun.reading.vocabulary import read_word, spellings, vocabulary

Sign = Literal["positive", "not_negative", "any"]

_BELOW_GROUND = re.compile(r"(?i)^G\.?L\.?\s*(?:[-ー]\s*|±\s*(?=0))")
_ABOVE_GROUND = re.compile(r"(?i)G\.?L\.?\s*\+")
_DIAMETER = re.compile(r"^[φΦϕ⌀Øø∅]\s*=?\s*")


def measure(written: str, unit: str, sign: Sign, key: str = "") -> float:
    """`key` tells what the quantity is, so that the remedy for a bare number can suggest its likely unit."""
    number, rest = split_number(written)
    if unit and not rest:
        raise _no_unit(written, likely_unit(float(number), unit, key))
    value = float(parse_quantity(written, unit))
    if sign == "positive" and value <= 0:
        cause = Text(f"`{brief(written)}` must be more than zero", f"`{brief(written)}` は正の値でなければなりません")
        raise error(cause, Text("Correct it, or leave it out.", "修正するか、省略してください。"))
    if sign == "not_negative" and value < 0:
        cause = Text(f"`{brief(written)}` is negative", f"`{brief(written)}` は負の値です")
        raise error(cause, Text("Write zero or more.", "0 以上の値を書いてください。"))
    return value


def _no_unit(written: str, likely: str) -> KijunError:
    example = f"{brief(normalise(written))} {likely}"
    return error(
        Text(f"`{brief(written)}` has no unit", f"`{brief(written)}` に単位がありません"),
        Text(f"Write it in the form `{example}`.", f"`{example}` の形で書いてください。"),
    )


def quantity(
    unit: str, sign: Sign = "positive", prefix: re.Pattern[str] | None = None, like: str = ""
) -> tuple[Any, Any]:
    """`like` names the input whose usual range it has, where its key does not."""

    def parse(value: Any, key: str) -> float:
        words = normalise(scalar(value))
        if prefix is _BELOW_GROUND and _ABOVE_GROUND.match(words):
            cause = Text(f"`{brief(words)}` is above the ground", f"`{brief(words)}` は地表面より上です")
            raise error(cause, Text("Give a depth of zero or more.", "0 以上の深度を書いてください。"))
        return measure(prefix.sub("", words) if prefix else words, unit, sign, like or key)

    with_unit = {"type": "string", "pattern": r"\d.*[^\d\s.]", "description": f"With its unit, such as {unit}"}
    return read_by_key(parse, with_unit if unit else {"type": ["number", "string"]})


def word(group: str) -> tuple[Any, Any]:
    names = list(vocabulary().words[group])
    schema = {"anyOf": [{"enum": names}, {"type": "string", "pattern": r"[^\x00-\x7f]"}]}
    return read_as(lambda value: read_word(scalar(value), group), schema)


def _count(value: Any) -> int:
    number = measure(scalar(value), "", "positive")
    if number != int(number) or number > 10_000:
        cause = Text(f"`{brief(value)}` is not a count", f"`{brief(value)}` は個数として使えません")
        raise error(cause, Text("Write a whole number from 1 to 10,000.", "1 から 10,000 の整数を書いてください。"))
    return int(number)


def read_soil(written: str) -> str | None:
    """The class of a class's name or of a name as logged. None for a logged name that the grammar does not know."""
    found = spellings("soil").get(fold(written)) or classify(written)
    if found is None and normalise(written).isascii():
        cause = Text(f"`{brief(written)}` is not a soil class", f"`{brief(written)}` は土質区分として使えません")
        raise error(cause, suggest(written, vocabulary().words["soil"]))
    return found


def _soil(value: Any) -> str:
    read_soil(scalar(value))
    return str(value).strip()


_SOILS = {"anyOf": [{"enum": list(vocabulary().words["soil"])}, {"type": "string", "pattern": r"[^\x00-\x7f]"}]}

Depth = Annotated[float, *quantity("m", "not_negative", _BELOW_GROUND)]
Diameter = Annotated[float, *quantity("m", "positive", _DIAMETER)]
Opening = Annotated[float, *quantity("m", "not_negative", _DIAMETER)]
Length = Annotated[float, *quantity("m")]
Allowance = Annotated[float, *quantity("m", "not_negative")]
Strength = Annotated[float, *quantity("kPa", "not_negative")]
Stress = Annotated[float, *quantity("kPa")]
Force = Annotated[float, *quantity("kN")]
Moment = Annotated[float, *quantity("kN*m")]
Factor = Annotated[float, *quantity("")]
Count = Annotated[int, *read_as(_count, {"type": "integer", "minimum": 1})]
Soil = Annotated[str, *read_as(_soil, _SOILS)]
NValue = Annotated[
    Blows, *read_as(lambda value: read_blows(scalar(value)), {"type": ["number", "string"], "minimum": 0})
]
