"""The kinds of value that a design holds, each read as engineers write it."""

import re
from collections.abc import Callable
from typing import Annotated, Literal

from kijun.base.errors import KijunError, about, brief, error, suggest
from kijun.base.notes import TOLERANCE
from kijun.base.text import Text, exact
from kijun.base.typed import fold, normalise, read_truth, split_number
from kijun.base.units import Unit, parse_quantity
from kijun.design.blows import Blows, read_blows
from kijun.design.likely import Range, likely_unit, usual_of
from kijun.design.soil import classify
from kijun.reading.model import Reading, Schema, as_written, read_as, read_by_key, scalar
from kijun.vocabulary.terms import Form, Given, Input, Sign, Vocabulary

Direction = Literal["x", "y"]
_PREFIXES = {
    "depth": re.compile(r"(?i)^G\.?L\.?\s*(?:[-ー]\s*|±\s*(?=0))"),
    "diameter": re.compile(r"^[φΦϕ⌀Øø∅]\s*=?\s*"),
}
_ABOVE_GROUND = re.compile(r"(?i)G\.?L\.?\s*\+")
_JAPANESE = {"type": "string", "pattern": r"[^\x00-\x7f]"}
_COUNT = {"type": "integer", "minimum": 1}


def measure(written: str, unit: Unit | str, sign: Sign, usual: Range | None = None) -> float:
    """`usual` lets the remedy for a bare number suggest its likely unit."""
    (number, rest), name = split_number(written), unit if isinstance(unit, str) else unit.text
    if name and not rest:
        raise _no_unit(written, likely_unit(float(number), name, usual))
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


def _bare(written: str, form: Form) -> str:
    """Without the GL- of a depth or the φ of a diameter."""
    words = normalise(written)
    if form == "depth" and _ABOVE_GROUND.match(words):
        cause = Text(f"`{brief(words)}` is above the ground", f"`{brief(words)}` は地表面より上です")
        raise error(cause, Text("Give a depth of zero or more.", "0 以上の深度を書いてください。"))
    return _PREFIXES[form].sub("", words) if form in _PREFIXES else words


def _with_unit(unit: str) -> Schema:
    if not unit:
        return {"type": ["number", "string"]}
    return {"type": "string", "pattern": r"\d.*[^\d\s.]", "description": f"With its unit, such as {unit}"}


def quantity(unit: str, sign: Sign = "positive", form: Form = "plain") -> Reading:
    """For a key that is no input of a formula."""
    return read_by_key(
        lambda value, key: measure(_bare(scalar(value), form), unit, sign, usual_of(key)), _with_unit(unit)
    )


def _count(written: str) -> int:
    number = measure(written, "", "positive")
    if number != int(number) or number > 10_000:
        cause = Text(f"`{brief(written)}` is not a count", f"`{brief(written)}` は個数として使えません")
        raise error(cause, Text("Write a whole number from 1 to 10,000.", "1 から 10,000 の整数を書いてください。"))
    return int(number)


def read_direction(value: object) -> str:
    if (word := fold(scalar(value))) not in ("x", "y"):
        cause = Text(f"`{brief(value)}` is not a direction", f"`{brief(value)}` は方向として使えません")
        raise error(cause, Text("Write `x` or `y`.", "`x` か `y` と書いてください。"))
    return word


def own_soil(written: str, vocabulary: Vocabulary) -> str | None:
    """The word, if it is one that a standard has added. In a Japanese name the last noun decides, as in 砂質シルト."""
    name, spellings, common = fold(written), vocabulary.spellings["soil"], vocabulary.common.words["soil"]
    endings = (name[start:] for start in range(1, len(name)) if not name[start:].isascii())
    word = spellings.get(name) or next((spellings[each] for each in endings if each in spellings), None)
    return None if word in common else word


def read_soil(written: str, vocabulary: Vocabulary) -> str | None:
    """The common class of a class's name or of a name as logged. None for a name that the grammar does not know."""
    found = vocabulary.common.spellings["soil"].get(fold(written))
    word = vocabulary.spellings["soil"].get(fold(written))
    found = found or (word if word in vocabulary.common.words["soil"] else classify(written))
    if found is None and word is None and normalise(written).isascii():
        cause = Text(f"`{brief(written)}` is not a soil class", f"`{brief(written)}` は土質区分として使えません")
        raise error(cause, suggest(written, vocabulary.words["soil"]))
    return found


def _parser(known: Input, vocabulary: Vocabulary) -> tuple[Callable[[str], Given | Blows], Schema]:
    def soil(written: str) -> str:
        read_soil(written, vocabulary)
        return written.strip()

    if known.kind == "word":
        words: Schema = {"anyOf": [{"enum": list(vocabulary.words[known.words])}, _JAPANESE]}
        return soil if known.form == "soil" else lambda written: vocabulary.read_word(written, known.words), words
    if known.kind == "condition":
        return read_truth, {"type": ["boolean", "string"]}
    if known.form == "blows":
        return read_blows, {"type": ["number", "string"], "minimum": 0}
    if known.form == "count":
        return lambda written: float(_count(written)), _COUNT
    usual = known.usual or (usual_of(known.last_key) if known.is_common else None)

    def number(written: str) -> float:
        return _within(known, measure(_bare(written, known.form), known.unit, known.sign, usual), written)

    return number, _with_unit(known.unit.text)


def _within(known: Input, value: float, written: str) -> float:
    if known.within and not known.within[0] - TOLERANCE <= value <= known.within[1] + TOLERANCE:
        low, high = (f"{exact(end / float(known.unit.factor))} {known.unit.text}".strip() for end in known.within)
        raise error(
            Text(f"`{brief(written)}` is outside {low} to {high}", f"`{brief(written)}` は {low}～{high} の範囲外です"),
            Text("Correct it, or leave it out.", "修正するか、省略してください。"),
        )
    return value


def reading_of(known: Input, vocabulary: Vocabulary) -> Reading:
    parse, schema = _parser(known, vocabulary)
    schema = {**schema, "title": " / ".join(dict.fromkeys((known.label.ja, known.label.en)))}
    return as_written(schema) if known.only_listed else read_as(lambda value: parse(scalar(value)), schema)


def read_input(known: Input, written: str, vocabulary: Vocabulary) -> Given | Blows:
    """One input by itself, read and checked as it would be in a design file. A soil stays as it is written."""
    with about(known.last_key):
        return _parser(known, vocabulary)[0](written)


Depth = Annotated[float, *quantity("m", "not_negative", "depth")]
Length = Annotated[float, *quantity("m")]
Force = Annotated[float, *quantity("kN")]
Factor = Annotated[float, *quantity("")]
Count = Annotated[int, *read_as(lambda value: _count(scalar(value)), _COUNT)]
