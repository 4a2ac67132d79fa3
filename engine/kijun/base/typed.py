"""Numbers as people type them: full-width, with thousands separators, or with a power of ten."""

import re
import unicodedata
from fractions import Fraction

from kijun.base.errors import brief, error
from kijun.base.text import Text

_SUPERSCRIPTS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+")
_DASHES = str.maketrans(dict.fromkeys("−‐‑–—―", "-") | dict.fromkeys("\u200b\ufeff", ""))
_NUMBER = re.compile(
    r"(?P<digits>[+-]?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+))"
    r"(?:(?:[eE]|\s*[×xX*]\s*10\s*(?:\^|\*\*)\s*)(?P<power>[+-]?\d+))?",
    re.ASCII,
)
_MAGNITUDE = 30
_TRUTHS = dict.fromkeys(("true", "yes", "有", "有り", "あり", "はい", "○", "〇", "◯"), True)
_TRUTHS |= dict.fromkeys(("false", "no", "無", "無し", "なし", "いいえ", "×", "✕"), False)
# What is typed for the long vowel of ローム, once `normalise` has made most dashes a hyphen. 一 is the kanji.
_FOR_LONG_VOWEL = re.compile("(?<=[ァ-ヶ])[-‒⁃─━一](?=[ァ-ヶ])")


def normalise(written: str) -> str:
    """Half-width text without outer spaces. Superscripts become `^n` first: NFKC alone would turn 10⁴ into 104."""
    if not written.isascii():
        written = _SUPERSCRIPTS.sub(lambda match: "^" + match[0], written)
        written = unicodedata.normalize("NFKC", written).translate(_DASHES)
    return written.strip()


def with_long_vowels(words: str) -> str:
    """Normalised text in which any dash within a katakana word is ー."""
    return _FOR_LONG_VOWEL.sub("ー", words)


def fold(written: str) -> str:
    """A name as it is matched: no case, width, spaces or joining marks, nor the ー that is typed as a dash."""
    return re.sub(r"[\s_\-]+|(?<=[ァ-ヶ])ー", "", with_long_vowels(normalise(written)).casefold())


def read_truth(written: str) -> bool:
    if fold(written) not in _TRUTHS:
        raise error(
            Text(f"`{brief(written)}` is not yes or no", f"`{brief(written)}` は有無として読めません"),
            Text("Write true or false, or yes or no.", "true か false、または「有」か「無」と書いてください。"),
        )
    return _TRUTHS[fold(written)]


def split_number(written: str) -> tuple[Fraction, str]:
    """The exact number at the start of a text, and the rest."""
    words = normalise(written)
    match = _NUMBER.match(words)
    rest = words[match.end() :].strip() if match else ""
    if not match or rest[:1] in {",", ".", "'"} or (rest[:1].isdigit() and not rest.startswith("1/")):
        raise error(
            Text(f"`{brief(written)}` is not a number", f"`{brief(written)}` は数値として読めません"),
            Text(
                "Write it like 1200, 1,200, 0.8 or 2.5e4, with a point for decimals.",
                "1200、1,200、0.8、2.5e4 のように書いてください。小数点はピリオドです。",
            ),
        )
    digits, power = match["digits"].replace(",", ""), match["power"] or "0"
    if len(digits) <= 2 * _MAGNITUDE and len(power) <= 4:
        value = Fraction(digits) * Fraction(10) ** int(power)
        if not value or 10.0**-_MAGNITUDE <= abs(value) <= 10**_MAGNITUDE:
            return value, rest
    raise error(
        Text(f"`{brief(written)}` is too large or too small", f"`{brief(written)}` は大きすぎるか小さすぎます"),
        Text("A number other than 0 lies between 1e-30 and 1e30.", "0 以外の数値は 1e-30 から 1e30 の範囲です。"),
    )
