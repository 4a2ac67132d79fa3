"""N values from blow counts, and as they are typed: 12, 50/12, >50, 50以上, 自沈."""

import re
from dataclasses import dataclass

from kijun.base.errors import KijunError, brief, error
from kijun.base.text import Text
from kijun.base.typed import normalise, split_number

# The standard penetration test counts blows over 300 mm, and is stopped at 50.
STROKE_MM = 300
REFUSAL_BLOWS = 50
# Fewer tests than this are no evidence against what a log or a table declares.
ENOUGH_TESTS = 3
DEFAULT_CAP = 50.0

_RATIO = re.compile(r"(\d{1,3})回?/(\d{1,4}(?:\.\d{1,3})?)(cm|mm)?", re.ASCII)
_AT_LEAST = re.compile(r"(?:>=?|≧|≥)(\d{1,3})|(\d{1,3})(?:以上|超|\+|<|≦|≤)", re.ASCII)
_DATE = re.compile(
    r"(?i).*(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|[年月]).*|[a-z]?\d+[-/.]\d+[-/.]\d+.*|19[3-9]\d[-/]\d+"
)
# Excel reads 50/12 as December 1950, which a cell formatted as a number shows as 18598.
_FIRST_DATE_SERIAL = 10_959


@dataclass(frozen=True)
class Blows:
    """An N value. One that was converted from a blow count is subject to the cap; one written as a number is not.

    `penetration` is in m, and 0 where none is written.
    """

    value: float
    converted: bool = False
    at_least: bool = False
    penetration: float = 0.0

    @property
    def before_cap(self) -> float | None:
        return self.value if self.converted else None

    def under(self, cap: float | None) -> float:
        return min(self.value, cap or DEFAULT_CAP) if self.converted else self.value


def from_record(blows: float, penetration_mm: float | None, remark: str = "") -> float | None:
    """Infinite at refusal. None where the record does not say what happened."""
    if penetration_mm:
        return blows * STROKE_MM / penetration_mm
    if blows >= REFUSAL_BLOWS or "不能" in remark or "反発" in remark:
        return float("inf")
    return 0.0 if "自沈" in remark else None


def read_blows(written: str) -> Blows:
    words = "".join(normalise(written).split()) if len(written) < 60 else written
    if re.fullmatch(r"\D*(自沈|不能|反発)\D*", words):
        return Blows(from_record(0, None, words) or 0.0, True)
    if bound := _AT_LEAST.fullmatch(words):
        return Blows(float(bound[1] or bound[2]), True, True)
    if ratio := _RATIO.fullmatch(words.lower()):
        return _from_ratio(float(ratio[1]), float(ratio[2]), ratio[3], words)
    if _DATE.fullmatch(words) or (words.isdecimal() and len(words) == 5 and int(words) >= _FIRST_DATE_SERIAL):
        raise error(
            Text(
                f"`{brief(written)}` is a date: Excel has probably made it from an N value such as 50/12",
                f"`{brief(written)}` は日付です。50/12 のような N 値を Excel が日付に変えたようです",
            ),
            Text(
                "Format the column as text, and type the value again.",
                "列の書式を「文字列」にして入力し直してください。",
            ),
        )
    try:
        value, rest = split_number(written)
    except KijunError:
        raise _unreadable(written) from None
    if rest not in ("", "回"):
        raise _unreadable(written)
    if value < 0:
        raise error(
            Text(f"`{brief(written)}` is negative", f"`{brief(written)}` は負の値です"),
            Text(
                "An N value is 0 or more. Leave it out if there is none.",
                "N 値は 0 以上です。ない場合は省略してください。",
            ),
        )
    return Blows(float(value))


def _from_ratio(blows: float, penetration: float, unit: str | None, words: str) -> Blows:
    # A test stopped at refusal has not gone the full 30 cm, so 50/120 was logged in mm.
    if not unit and penetration > (STROKE_MM / 10 if blows >= REFUSAL_BLOWS else 100):
        raise error(
            Text(f"the penetration in `{words}` may be in cm or mm", f"`{words}` の貫入量が cm か mm か判断できません"),
            Text(f"Write `{words}mm` or `{words}cm`.", f"`{words}mm` または `{words}cm` と書いてください。"),
        )
    penetration_mm = penetration * (1 if unit == "mm" else 10)
    value = from_record(blows, penetration_mm)
    if value is None:
        raise _unreadable(words)
    return Blows(value, True, penetration=penetration_mm / 1000)


def _unreadable(written: str) -> KijunError:
    return error(
        Text(f"`{brief(written)}` is not an N value", f"`{brief(written)}` は N 値として読めません"),
        Text(
            "Write it like 12, 3.5, 50/12, >50 or 自沈.", "12、3.5、50/12、>50、50以上、自沈 のように書いてください。"
        ),
    )
