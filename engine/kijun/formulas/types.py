"""What a formula gives: a kind of value, its dimension, and how finely it varies."""

from dataclasses import dataclass
from enum import IntEnum

from kijun.base.text import Text
from kijun.base.units import LATEST_FORMAT, Dimension, Unit, dimension_name, parse_unit


class Scope(IntEnum):
    """A value of one scope can stand in a formula of any later one. A slice is a stretch of one SPT result."""

    DESIGN = 0
    LAYER = 1
    SLICE = 2
    DEPTH = 3
    TEST = 4


KINDS = {"number": Text("a number", "数値"), "word": Text("a word", "区分"), "condition": Text("a condition", "条件")}


@dataclass(frozen=True, slots=True)
class Type:
    kind: str
    dimension: Dimension
    scope: Scope = Scope.DESIGN
    words: tuple[str, ...] = ()

    @property
    def unit(self) -> Text:
        name = {parse_unit("kPa").dimension: "kPa", angle().dimension: "deg"}.get(self.dimension)
        name = name or dimension_name(self.dimension)
        return Text(name or "no unit", name or "無次元")


def number(unit: Unit | str = "", scope: Scope = Scope.DESIGN) -> Type:
    return Type("number", (parse_unit(unit) if isinstance(unit, str) else unit).dimension, scope)


def angle(scope: Scope = Scope.DESIGN) -> Type:
    return number(parse_unit("rad", LATEST_FORMAT), scope)


def other(kind: str, scope: Scope = Scope.DESIGN, words: tuple[str, ...] = ()) -> Type:
    return Type(kind, parse_unit("").dimension, scope, words)
