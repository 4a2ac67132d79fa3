"""The formula parser. It accepts this grammar and nothing else; no text ever reaches Python or sympy's parser."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from kijun.base import bounds
from kijun.base.errors import KijunError, Place, brief, error, located
from kijun.base.text import Text
from kijun.base.typed import split_number
from kijun.base.units import FRACTIONAL_POWER, is_unit_name, parse_unit
from kijun.formulas.readings import doubts_in
from kijun.formulas.syntax import Formula, Kind, Node, named
from kijun.reading.model import KEYWORDS, NAME

_TOKEN = re.compile(
    rf"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)|(?P<name>{NAME})"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/^<>()\[\],.×·÷−≤≥≦≧])|(?P<stray>\S))"
)
_POWER = r"(?:\^|\*\*)?-?[1-9](?![0-9.])|[²³⁴]"
# By format.
_UNIT_FACTOR = {
    1: re.compile(rf"(\s*|[*/·])([A-Za-z]+|%)(?:{_POWER})?(?!\w)"),
    2: re.compile(rf"(\s*|[*/·])([A-Za-z]+|%|°)(?:{FRACTIONAL_POWER}|{_POWER})?(?!\w)"),
}
_DENOMINATOR = re.compile(r"/([1-9][0-9]{0,5})(?![0-9.])")
_SIGNS = {"^": "**", "×": "*", "·": "*", "÷": "/", "−": "-", "≤": "<=", "≦": "<=", "≥": ">=", "≧": ">="}
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_GRAMMAR = Text(
    "A formula has numbers with units, names, + - * / **, comparisons, and, or, not, and Kijun's functions.",
    "式に使えるのは、単位付きの数値、名前、+ - * / **、比較、and、or、not と所定の関数だけです。",
)


class _Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


def parse_formula(text: str, place: Place, format: int) -> Formula:
    """What can be read in two ways is an error, except in format 1, where it keeps its reading and is doubted."""
    bounds.at_most(len(text), bounds.FORMULA_LENGTH, Text("characters in a formula", "式の文字数"), place)
    parser = _Parser(text, place, format)
    formula = Formula(text, parser.formula(), place, format=format)
    doubts = tuple(doubts_in(formula, parser.text))
    if doubts and format > 1:
        raise KijunError(*doubts)
    return replace(formula, doubts=doubts)


def _half_width(character: str) -> str:
    return unicodedata.normalize("NFKC", character) if "！" <= character <= "～" else character


class _Parser:
    def __init__(self, text: str, place: Place, format: int) -> None:
        self.written, self.place, self.format = text, place, format
        self.text = text if text.isascii() else "".join(map(_half_width, text))
        self.position = self.nesting = 0
        self.token = self.scan(0)

    def scan(self, position: int) -> _Token:
        match = _TOKEN.match(self.text, position)
        if not match:
            return _Token("end", "", max(len(self.text.rstrip()) - 1, 0), len(self.text))
        kind = match.lastgroup or ""
        words = _SIGNS.get(match[kind], match[kind])
        return _Token("sign" if words in KEYWORDS else kind, words, *match.span(kind))

    def advance(self) -> _Token:
        token = self.token
        self.position, self.token = token.end, self.scan(token.end)
        return token

    def accept(self, *signs: str) -> str:
        return self.advance().text if self.token.kind == "sign" and self.token.text in signs else ""

    def here(self) -> Place:
        return self.place.within(self.written, self.token.start, self.token.end)

    def unexpected(self, wanted: str = "") -> KijunError:
        found, remedy = brief(self.token.text), _GRAMMAR
        if found == "=":
            remedy = Text("To compare, write `==`.", "比較には `==` を使います。")
        elif wanted and found not in ("deg", "°"):
            remedy = Text(f"`{wanted}` is expected here.", f"ここには `{wanted}` が必要です。")
        elif found in ("deg", "°") and self.format == 1:
            remedy = Text("Angles need `format: 2`.", "角度の単位には `format: 2` が必要です。")
        elif self.token.kind == "name" or found == "(":
            remedy = Text("To multiply, write `*`, as in `5 * N`.", "掛け算には `5 * N` のように `*` が必要です。")
        if self.token.kind == "end":
            return error(Text("the formula ends too early", "式が途中で終わっています"), remedy, self.here())
        return error(
            Text(f"`{found}` cannot stand here in a formula", f"式のこの位置に `{found}` は書けません"),
            remedy,
            self.here(),
        )

    def expect(self, sign: str) -> None:
        if not self.accept(sign):
            raise self.unexpected(sign)

    def node(self, kind: Kind, text: str, args: list[Node], start: int) -> Node:
        # A function's signature may depend on the format, and the rest reads alike in all.
        node = Node(kind, text, tuple(args), start, self.position, format=self.format if kind == "call" else 1)
        bounds.at_most(node.depth, bounds.FORMULA_DEPTH, _NESTING, self.place)
        return node

    def nested(self, parse: Callable[[], Node]) -> Node:
        self.nesting += 1
        bounds.at_most(self.nesting, bounds.FORMULA_DEPTH, _NESTING, self.place)
        node = parse()
        self.nesting -= 1
        return node

    def formula(self) -> Node:
        root = self.either()
        if self.token.kind != "end":
            raise self.unexpected()
        return root

    def chain(self, kind: Kind, signs: tuple[str, ...], operand: Callable[[], Node]) -> Node:
        start, left = self.token.start, operand()
        while sign := self.accept(*signs):
            left = self.node(kind, sign, [left, operand()], start)
        return left

    def either(self) -> Node:
        return self.chain("logic", ("or",), lambda: self.chain("logic", ("and",), self.negation))

    def negation(self) -> Node:
        start = self.token.start
        return self.node("not", "not", [self.nested(self.negation)], start) if self.accept("not") else self.comparison()

    def comparison(self) -> Node:
        start, left = self.token.start, self.total()
        if sign := self.accept("in", "not"):
            if sign == "not":
                self.expect("in")
            self.expect("[")
            return self.node("among", "in" if sign == "in" else "not in", [left, *self.listed("]")], start)
        whole = None
        while sign := self.accept(*_COMPARISONS):
            right = self.total()
            link = self.node("compare", sign, [left, right], left.start)
            whole, left = self.node("logic", "and", [whole, link], start) if whole else link, right
        return whole or left

    def total(self) -> Node:
        return self.chain("arithmetic", ("+", "-"), lambda: self.chain("arithmetic", ("*", "/"), self.signed))

    def signed(self) -> Node:
        start = self.token.start
        if self.accept("-"):
            return self.node("negate", "-", [self.nested(self.signed)], start)
        base = self.atom()
        return self.node("arithmetic", "**", [base, self.nested(self.signed)], start) if self.accept("**") else base

    def listed(self, closing: str) -> list[Node]:
        items = [self.nested(self.either)]
        while self.accept(","):
            items.append(self.nested(self.either))
        self.expect(closing)
        return items

    def atom(self) -> Node:
        if self.accept("("):
            inner = self.nested(self.either)
            self.expect(")")
            return inner
        if self.token.kind == "number":
            return self.number()
        if self.token.kind != "name":
            raise self.unexpected()
        name = self.advance()
        if self.accept("("):
            return self.node("call", name.text, self.listed(")"), name.start)
        keys = self.listed("]") if self.accept("[") else []
        if not keys and self.token.text != ".":
            return replace(named(name.text, self.format), start=name.start, end=name.end)
        self.expect(".")
        if self.token.kind != "name":
            raise self.unexpected()
        return self.node("member", f"{name.text}.{self.advance().text}", keys, name.start)

    def number(self) -> Node:
        """A number, and the unit after it. From format 2, `10/3 kPa` is one quantity too."""
        token = self.token
        below = _DENOMINATOR.match(self.text, token.end) if self.format > 1 else None
        if below and self.unit_end(below.end()) == below.end():
            below = None
        digits_end = below.end() if below else token.end
        end = self.unit_end(digits_end)
        with located(self.place.within(self.written, token.start, end) if end > token.end else self.place):
            unit = parse_unit(self.text[digits_end:end].strip(), self.format)
            value = split_number(token.text)[0] / int(below[1] if below else 1) * unit.factor
        self.position, self.token = end, self.scan(end)
        written = self.text[digits_end:end].strip()
        text = f"{self.text[token.start : digits_end]} {written}".strip()
        return Node("number", text, (), token.start, end, value, written, self.format if written else 1)

    def unit_end(self, start: int) -> int:
        """A unit has no spaces inside, so `40 m / D` divides by D."""
        end = start
        while (factor := _UNIT_FACTOR[self.format].match(self.text, end)) and bool(factor[1].strip()) == (end > start):
            # `N` is the blow count. It is newtons only as the start of a stress, N/mm2.
            newtons = factor[2] == "N" and (end > start or not re.match(r"/[mc]?m", self.text[factor.end() :]))
            if newtons or not is_unit_name(factor[2], self.format):
                break
            end = factor.end()
        return end


_NESTING = Text("levels of nesting in a formula", "式の入れ子")
