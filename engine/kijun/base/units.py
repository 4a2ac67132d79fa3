"""Units, on a small pint registry with exact fractions. Inside Kijun every number is in kN and m.

pint's default registry is slow to build, has no `tf`, and would accept a mass or a time where a designer meant a
force. Unit text is read here and never by pint's parser, which evaluates arithmetic.
"""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from kijun.base.errors import brief, error
from kijun.base.text import Text
from kijun.base.typed import normalise, split_number

if TYPE_CHECKING:
    from pint.util import UnitsContainer as Dimension
else:
    Dimension = Any

__all__ = ["Dimension", "Unit", "dimension_name", "is_unit_name", "parse_quantity", "parse_unit", "pretty"]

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
# Any letter case is read, except where the case itself names another unit (milli for mega).
_SPELLINGS = {name.lower(): name for name in _DEFINITIONS} | {"%": "percent", "tonf": "tf"}
_OTHER_UNITS = {"mN", "mPa", "Mm"}
_RUN_TOGETHER = {"knm": "kN*m", "tfm": "tf*m"}
_MASSES = {"t": "tf", "ton": "tf", "kg": "kgf"}
FRACTIONAL_POWER = r"(?:\^|\*\*)(?:\((-?[1-9]/[1-9])\)|(-?[0-9]\.[0-9]{1,3}))"
_FACTOR = re.compile(rf"\s*([*/·・⋅]?)\s*([A-Za-z%]+)(?:{FRACTIONAL_POWER}|(?:\^|\*\*)?(-?[1-9]))?", re.ASCII)


@dataclass(frozen=True, slots=True)
class Unit:
    """`factor` turns a number in this unit into kN and m."""

    text: str
    factor: Fraction
    dimension: Dimension


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    for name, definition in _DEFINITIONS.items():
        registry.define(f"{name} = {definition}")
    return registry


def is_unit_name(name: str) -> bool:
    return name in _DEFINITIONS


@lru_cache(maxsize=512)
def parse_unit(written: str) -> Unit:
    """A unit such as `kN/m2`, `kN/㎡`, `kN*m^2`, `m^(1/2)` or `1/m`. Empty text, `-` and `1` mean no unit."""
    words = normalise(written)
    rest = "" if words in {"-", "1"} else re.sub(r"^1\s*(?=/)", "", words)
    rest = re.sub(r"(?i)\b(knm|tfm)(?![a-z])", lambda match: _RUN_TOGETHER[match[0].lower()], rest)
    registry = _registry()
    unit, factor, position, divided = registry.Unit(""), Fraction(1), 0, False
    while position < len(rest):
        match = _FACTOR.match(rest, position)
        name = _SPELLINGS.get(match[2].lower()) if match and match[2] not in _OTHER_UNITS else None
        # `kN/m*m` reads two ways, so nothing may multiply after a division.
        if not match or not name or len(rest) > 40 or (divided and match[1] != "/"):
            raise error(
                Text(f"`{brief(written)}` is not a unit that Kijun knows", f"`{brief(written)}` は使えない単位です"),
                _unit_remedy(match[2].lower() if match else ""),
            )
        divided = match[1] == "/"
        power = Fraction(match[3] or match[4] or match[5] or 1) * (-1 if divided else 1)
        unit *= registry.Unit(name) ** power
        factor *= _power(Fraction(registry.get_root_units(name)[0]), power)
        position = match.end()
    return Unit(words if rest else "", factor, unit.dimensionality)


def _power(base: Fraction, power: Fraction) -> Fraction:
    """A root is rounded, so that a digest does not depend on the last digit of a machine's arithmetic."""
    return base**power.numerator if power.denominator == 1 else Fraction(f"{float(base) ** float(power):.13g}")


def _unit_remedy(name: str) -> Text:
    if force := _MASSES.get(name):
        return Text(
            f"`{name}` is a mass. For a force, write `{force}`.", f"`{name}` は質量です。力は `{force}` と書きます。"
        )
    examples = "m, cm, mm, kN, MN, tf, kPa, MPa, kN/m2, N/mm2, tf/m2, kgf/cm2, kN*m, kN*m2"
    return Text(f"Units are written like {examples}.", f"単位は {examples} のように書きます。")


def dimension_name(dimension: Dimension) -> str:
    """The unit in kN and m of a dimension, as JSON gives it."""
    exponents: dict[str, Any] = dict(dimension)
    powers = [("kN", Fraction(exponents.get("[force]", 0))), ("m", Fraction(exponents.get("[length]", 0)))]
    above = "*".join(_raised(name, power) for name, power in powers if power > 0)
    below = "".join("/" + _raised(name, -power) for name, power in powers if power < 0)
    return (above or ("1" if below else "")) + below


def _raised(name: str, power: Fraction) -> str:
    return name if power == 1 else f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"


def pretty(unit: str) -> str:
    """A unit as print shows it."""
    return re.sub(r"(?<=[a-zN])\^?([234])", lambda match: "²³⁴"[int(match[1]) - 2], unit).replace("*", "·")


def parse_quantity(written: str, unit: str, assumed: str | None = None) -> Fraction:
    """A quantity of the same kind as `unit`, in kN and m. `assumed` is the unit of a bare number, if it has one."""
    value, rest = split_number(written)
    if fraction := re.fullmatch(r"/\s*([1-9]\d{0,5})\s*(\D*)", rest, re.ASCII):
        value, rest = value / int(fraction[1]), fraction[2]
    expected, given = parse_unit(unit), parse_unit(rest or assumed or "")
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
