"""What a table's header cells mean."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from kijun.base.errors import KijunError
from kijun.base.text import Text
from kijun.base.typed import fold, normalise
from kijun.base.units import LATEST_FORMAT, Unit, parse_unit

_BRACKETED = re.compile(r"(.*)[(\[【〔<]([^(\[【〔<]*)[)\]】〕>]", re.DOTALL)
_TRAILING = re.compile(r"(.*\S)[\s_,]+(\S+)", re.DOTALL)


@dataclass(frozen=True)
class Field:
    """A column that a table may have. `unit` is None for text, and empty for a plain number.

    `once` marks a value that adds up, so that a cell merged over several rows must not be repeated. In one that
    `may_say_no`, なし is an answer and not a blank.
    """

    name: str
    label: Text
    unit: Unit | str | None = None
    spellings: tuple[str, ...] = ()
    once: bool = False
    may_say_no: bool = False


class Headers:
    """The headers that name some fields: a name, a label, or a label with its symbol, as in 粘着力 c.

    Letter case counts only where it tells two fields apart, as in N and n. Otherwise the later field has the header.
    """

    def __init__(self, fields: Iterable[Field]) -> None:
        self.folded: dict[str, Field] = {}
        self._exact: dict[str, Field] = {}
        for field in fields:
            names = [name for name in (field.name, field.label.en, field.label.ja, *field.spellings) if name]
            self.folded = {fold(first + second): field for first in names for second in names} | self.folded
            self.folded |= {fold(name): field for name in names}
            self._exact |= {normalise(name): field for name in names}

    def _find(self, words: str) -> Field | None:
        return self._exact.get(words.strip()) or self.folded.get(fold(words))

    def read(self, cell: str) -> tuple[Field | None, str]:
        """The field that a header names, and the unit written in it."""
        words = normalise(cell)[:120]
        if field := self._find(words):
            return field, ""
        if bracketed := _BRACKETED.fullmatch(words):
            field = self._find(bracketed[1]) or self._find(re.sub(r"[()]", "", bracketed[1]))
            if field:
                symbol = self._find(bracketed[2]) is field
                return field, "" if symbol or field.unit is None else _bare(bracketed[2])
        if (trailing := _TRAILING.fullmatch(words)) and (field := self._find(trailing[1])):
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
        parse_unit(unit, LATEST_FORMAT)
    except KijunError:
        return None
    return None if unit == "1" else unit
