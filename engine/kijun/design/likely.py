"""The unit that a bare number was probably meant in."""

import math

from kijun.base.units import LATEST_FORMAT, parse_unit

Range = tuple[float, float]

_ALTERNATIVES = {
    "m": ("mm", "cm"),
    "mm^2": ("cm^2", "m^2"),
    "kPa": ("N/mm2", "GPa", "kgf/cm2"),
    "kN": ("MN", "N"),
    "kN/m": ("kN/mm", "N/m"),
    "kN*m": ("MN*m", "N*mm"),
    "kN*m^2": ("MN*m^2", "N*m^2", "N*mm^2"),
}
# The keys for which the vocabulary has no range, in kN and m. Like the vocabulary's ranges, these change no number.
_OTHER_KEYS: dict[str, Range] = {
    **dict.fromkeys(("top", "bottom", "depth", "thickness"), (0, 200)),
    "x": (0, 50),
    "cover": (0.02, 0.5),
    "area": (2e-5, 3e-3),
    "load_tests": (10, 5e5),
    **dict.fromkeys(("V", "H"), (10, 2e6)),
    **dict.fromkeys(("M", "MQ_positive", "MQ_negative"), (5, 1e7)),
}
# How far below its top a range that starts at zero is taken to reach, in finding its middle.
_SPAN_FROM_ZERO = 1000


def usual_of(key: str) -> Range | None:
    return _OTHER_KEYS.get(key)


def likely_unit(number: float, unit: str, usual: Range | None) -> str:
    """`unit` if that makes the number a usual value; or else the one that makes it most usual."""
    if usual is None or not number:
        return unit
    low, high = usual
    values = {
        each: abs(number) * float(parse_unit(each, LATEST_FORMAT).factor)
        for each in (unit, *_ALTERNATIVES.get(unit, ()))
    }
    if low < values[unit] < high:
        return unit
    middle = math.sqrt((low or high / _SPAN_FROM_ZERO) * high)
    fitting = (each for each, value in values.items() if low <= value <= high)
    return min(fitting, key=lambda each: abs(math.log(values[each] / middle)), default=unit)
