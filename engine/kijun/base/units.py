"""Units, on a small pint registry with exact fractions. Inside Kijun every number is in kN and m.

pint's default registry is slow to build, has no `tf`, and would accept a mass or a time where a designer meant a
force. Unit text is read here and never by pint's parser, which evaluates arithmetic.
"""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import TYPE_CHECKING, cast

from kijun.base.errors import brief, error
from kijun.base.text import Text
from kijun.base.typed import normalise, split_number

if TYPE_CHECKING:
    from pint import UnitRegistry
    from pint.util import UnitsContainer

    Dimension = UnitsContainer
else:
    Dimension = object

# The formats of a standard's file. From 2 on, an angle is a dimension. In 1, `rad` is a plain number.
LATEST_FORMAT = 2

_DEFINITIONS = {
    "m": "[length]",
    "kN": "[force]",
    "cm": "m / 100",
    "mm": "m / 1000",
    "km": "1000 * m",
    "N": "kN / 1000",
    "MN": "1000 * kN",
    "tf": "9.80665 * kN",
    "kgf": "tf / 1000",
    "kPa": "kN / m ** 2",
    "Pa": "kPa / 1000",
    "MPa": "1000 * kPa",
    "GPa": "1000 * MPa",
    "rad": "[]",
    "percent": "rad / 100",
}
_ANGLES = {"rad": "radian", "deg": "degree", "°": "degree", "度": "degree"}
# Any letter case is read, except where the case itself names another unit (milli for mega).
_SPELLINGS = {name.lower(): name for name in _DEFINITIONS} | {"%": "percent", "tonf": "tf"}
_OTHER_UNITS = {"mN", "mPa", "Mm"}
_RUN_TOGETHER = {"knm": "kN*m", "tfm": "tf*m"}
_MASSES = {"t": "tf", "ton": "tf", "kg": "kgf"}
FRACTIONAL_POWER = r"(?:\^|\*\*)(?:\((-?[1-9]/[1-9])\)|(-?[0-9]\.[0-9]{1,3}))"
_FACTOR = re.compile(rf"\s*([*/·・⋅]?)\s*([A-Za-z%°度]+)(?:{FRACTIONAL_POWER}|(?:\^|\*\*)?(-?[1-9]))?", re.ASCII)


@dataclass(frozen=True, slots=True)
class Unit:
    """`factor` turns a number in this unit into kN, m and rad. A quantity given for it is read in the same `format`."""

    text: str
    factor: Fraction
    dimension: Dimension
    format: int = 1

    @property
    def is_per_cent(self) -> bool:
        return not self.dimension and self.factor == Fraction(1, 100)


@cache
def _registry() -> "UnitRegistry[Fraction]":
    import pint

    registry: UnitRegistry[Fraction] = pint.UnitRegistry(None, non_int_type=Fraction)
    for name, definition in _DEFINITIONS.items():
        registry.define(f"{name} = {definition}")
    registry.define("radian = [angle]")
    registry.define(f"degree = {Fraction(math.pi) / 180} * radian")
    return registry


def is_unit_name(name: str, format: int) -> bool:
    return name in _DEFINITIONS or name == "%" or (format > 1 and name in _ANGLES)


@lru_cache(maxsize=512)
def parse_unit(written: str, format: int = 1) -> Unit:
    """A unit such as `kN/m2`, `kN/㎡`, `kN*m^2`, `m^(1/2)` or `1/m`. Empty text, `-` and `1` mean no unit."""
    words = normalise(written)
    rest = "" if words in {"-", "1"} else re.sub(r"^1\s*(?=/)", "", words)
    rest = re.sub(r"(?i)\b(knm|tfm)(?![a-z])", lambda match: _RUN_TOGETHER[match[0].lower()], rest)
    registry, spellings = _registry(), _SPELLINGS | (_ANGLES if format > 1 else {})
    unit, factor, position, divided = registry.Unit(""), Fraction(1), 0, False
    while position < len(rest):
        match = _FACTOR.match(rest, position)
        name = spellings.get(match[2].lower()) if match and match[2] not in _OTHER_UNITS else None
        # `kN/m*m` reads two ways, so nothing may multiply after a division.
        if not match or not name or len(rest) > 40 or (divided and match[1] != "/"):
            raise error(
                Text(f"`{brief(written)}` is not a unit that Kijun knows", f"`{brief(written)}` は使えない単位です"),
                _unit_remedy(match[2].lower() if match else ""),
            )
        divided = match[1] == "/"
        power = Fraction(match[3] or match[4] or match[5] or 1) * (-1 if divided else 1)
        unit *= registry.Unit(name) ** power
        factor *= _power(Fraction(cast(Fraction, registry.get_root_units(name)[0])), power)
        position = match.end()
    return Unit(words if rest else "", factor, unit.dimensionality, format)


def _power(base: Fraction, power: Fraction) -> Fraction:
    """A root is rounded, so that a digest does not depend on the last digit of a machine's arithmetic."""
    return base**power.numerator if power.denominator == 1 else Fraction(f"{float(base) ** float(power):.13g}")


def _unit_remedy(name: str) -> Text:
    if force := _MASSES.get(name):
        return Text(
            f"`{name}` is a mass. For a force, write `{force}`.", f"`{name}` は質量です。力は `{force}` と書きます。"
        )
    if name in _ANGLES:
        return Text(
            "An angle has a place only in a standard of `format: 2`.", "角度の単位は `format: 2` の基準でだけ使えます。"
        )
    examples = "m, cm, mm, kN, MN, tf, kPa, MPa, kN/m2, N/mm2, tf/m2, kgf/cm2, kN*m, kN*m2"
    return Text(f"Units are written like {examples}.", f"単位は {examples} のように書きます。")


def dimension_name(dimension: Dimension) -> str:
    """The unit in kN and m of a dimension, as JSON gives it."""
    bases = {"kN": "[force]", "m": "[length]", "rad": "[angle]"}
    powers = [(name, Fraction(str(dimension[base]))) for name, base in bases.items()]
    above = "*".join(_raised(name, power) for name, power in powers if power > 0)
    below = "".join("/" + _raised(name, -power) for name, power in powers if power < 0)
    return (above or ("1" if below else "")) + below


def _raised(name: str, power: Fraction) -> str:
    return name if power == 1 else f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"


def pretty(unit: str) -> str:
    """A unit as print shows it."""
    return re.sub(r"(?<=[a-zN])\^?([234])", lambda match: "²³⁴"[int(match[1]) - 2], unit).replace("*", "·")


def _split(written: str) -> tuple[Fraction, str]:
    """The number, which may be a fraction such as 10/3, and its unit."""
    value, rest = split_number(written)
    fraction = re.fullmatch(r"/\s*([1-9]\d{0,5})\s*((?:[^\d.,]|1\s*/).*|)", rest, re.ASCII)
    return (value / int(fraction[1]), fraction[2]) if fraction else (value, rest)


def read_quantity(written: str, format: int) -> tuple[Fraction, Unit]:
    """A quantity of any kind, in kN and m, and the unit that it was written in."""
    value, rest = _split(written)
    unit = parse_unit(rest, format)
    return value * unit.factor, unit


def bare_per_cent(value: Fraction) -> tuple[Text, Text]:
    """The cause and remedy for a plain number over 1 that stands where a per cent does. Manuals print them so."""
    written, read = f"{float(value):g}", f"{float(100 * value):g} %"
    return (
        Text(
            f"`{written}` stands for a per cent here, and would be read as {read}",
            f"`{written}` は百分率の位置にあり、このままでは {read} と読まれます",
        ),
        Text(
            f"Write `{written} %`, or `{read}` if that is meant.",
            f"`{written} %` と書いてください。{read} の意味なら `{read}` と書きます。",
        ),
    )


def parse_stated(written: str, unit: Unit) -> Fraction:
    """A quantity in a standard of format 2, where a per cent may not be left bare."""
    value, rest = _split(written)
    if unit.is_per_cent and not rest and abs(value) > 1:
        raise error(*bare_per_cent(value))
    return parse_quantity(written, unit)


def parse_quantity(written: str, like: Unit | str, assumed: str | None = None) -> Fraction:
    """A quantity of the same kind as a unit, in kN and m. `assumed` is the unit of a bare number, if it has one."""
    value, rest = _split(written)
    expected = parse_unit(like) if isinstance(like, str) else like
    unit, given = expected.text, parse_unit(rest or assumed or "", expected.format)
    if given.dimension == expected.dimension:
        return value * given.factor
    shown, example = brief(written), f"{float(value):g} {unit}".strip()
    if not given.text:
        cause = Text(f"`{shown}` has no unit", f"`{shown}` に単位がありません")
    elif not expected.dimension:
        cause = Text(f"`{shown}` should be a plain number", f"`{shown}` は単位のない数値のはずです")
    else:
        cause = Text(
            f"`{shown}` is in {given.text}, which does not convert to {unit}",
            f"`{shown}` の単位 {given.text} は {unit} に換算できません",
        )
    raise error(cause, Text(f"Write it in the form `{example}`.", f"`{example}` の形で書いてください。"))
