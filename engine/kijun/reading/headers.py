"""What a table's header cells mean."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from kijun.base.errors import KijunError
from kijun.base.text import Text
from kijun.base.typed import fold, normalise
from kijun.base.units import parse_unit
from kijun.reading.vocabulary import vocabulary

_BRACKETED = re.compile(r"(.*)[(\[【〔<]([^(\[【〔<]*)[)\]】〕>]", re.DOTALL)
_TRAILING = re.compile(r"(.*\S)[\s_,]+(\S+)", re.DOTALL)


@dataclass(frozen=True)
class Field:
    """A column that a table may have. `unit` is None for text, and empty for a plain number.

    `once` marks a value that adds up, so that a cell merged over several rows must not be repeated.
    """

    name: str
    label: Text
    unit: str | None = None
    spellings: tuple[str, ...] = ()
    once: bool = False


def input_field(name: str) -> Field:
    known = vocabulary().inputs[name]
    return Field(name, known.label, None if known.words else known.unit, (known.path, *known.spellings))


def index_of(fields: Iterable[Field]) -> dict[str, Field]:
    """Each folded header that names a field: a name, a label, or a label with its symbol, as in 粘着力 c."""
    index: dict[str, Field] = {}
    for field in fields:
        names = [name for name in (field.name, field.label.en, field.label.ja, *field.spellings) if name]
        index |= {fold(first + second): field for first in names for second in names} | index
        index |= {fold(name): field for name in names}
    return index


def read_header(cell: str, index: dict[str, Field]) -> tuple[Field | None, str]:
    """The field that a header names, and the unit written in it."""
    words = normalise(cell)[:120]
    if field := index.get(fold(words)):
        return field, ""
    if bracketed := _BRACKETED.fullmatch(words):
        field = index.get(fold(bracketed[1])) or index.get(fold(re.sub(r"[()]", "", bracketed[1])))
        if field:
            symbol = index.get(fold(bracketed[2])) is field
            return field, "" if symbol or field.unit is None else _bare(bracketed[2])
    if (trailing := _TRAILING.fullmatch(words)) and (field := index.get(fold(trailing[1]))):
        unit = unit_in(trailing[2])
        if unit is not None:
            return field, unit
    return None, ""


def _bare(unit: str) -> str:
    """Without the datum of a depth (GL-m) and the counting word of N (回)."""
    return re.sub(r"(?i)^(G\.?L\.?\s*-?\s*|回$|本$|blows?$|-$)", "", unit.strip())


def unit_in(cell: str) -> str | None:
    """The unit that a cell holds, if it holds nothing else."""
    unit = _bare(normalise(cell).strip("()[]【】〔〕<>"))
    try:
        parse_unit(unit)
    except KijunError:
        return None
    return None if unit == "1" else unit
