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
from kijun.base.units import is_unit_name, parse_unit
from kijun.language.readings import doubts_in
from kijun.language.syntax import Formula, Kind, Node

NAME = r"[^\W\d_]\w*"
KEYWORDS = frozenset({"and", "or", "not", "in"})

_TOKEN = re.compile(
    rf"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)|(?P<name>{NAME})"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/^<>()\[\],.×·÷−≤≥≦≧])|(?P<stray>\S))"
)
_UNIT_FACTOR = re.compile(r"(\s*|[*/·])([A-Za-z]+|%)(?:(?:\^|\*\*)?-?[1-9](?![0-9.])|[²³⁴])?(?!\w)")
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


def parse_formula(text: str, place: Place) -> Formula:
    bounds.at_most(len(text), bounds.FORMULA_LENGTH, Text("characters in a formula", "式の文字数"), place)
    parser = _Parser(text, place)
    formula = Formula(text, parser.formula(), place)
    return replace(formula, doubts=tuple(doubts_in(formula, parser.text)))


def _half_width(character: str) -> str:
    return unicodedata.normalize("NFKC", character) if "！" <= character <= "～" else character


class _Parser:
    def __init__(self, text: str, place: Place) -> None:
        self.written, self.place = text, place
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
        elif wanted:
            remedy = Text(f"`{wanted}` is expected here.", f"ここには `{wanted}` が必要です。")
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
        node = Node(kind, text, tuple(args), start, self.position)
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
            return self.node("name", name.text, [], name.start)
        self.expect(".")
        if self.token.kind != "name":
            raise self.unexpected()
        return self.node("member", f"{name.text}.{self.advance().text}", keys, name.start)

    def number(self) -> Node:
        """A number, and the unit after it. The unit has no spaces inside, so `40 m / D` divides by D."""
        token, end = self.token, self.token.end
        while (factor := _UNIT_FACTOR.match(self.text, end)) and bool(factor[1].strip()) == (end > token.end):
            # `N` is the blow count. It is newtons only as the start of a stress, N/mm2.
            newtons = factor[2] == "N" and (end > token.end or not re.match(r"/[mc]?m", self.text[factor.end() :]))
            if newtons or not (is_unit_name(factor[2]) or factor[2] == "%"):
                break
            end = factor.end()
        with located(self.place.within(self.written, token.start, end) if end > token.end else self.place):
            unit = self.text[token.end : end].strip()
            value = split_number(token.text)[0] * parse_unit(unit).factor
        self.position, self.token = end, self.scan(end)
        return Node("number", f"{token.text} {unit}".strip(), (), token.start, end, value, unit)


_NESTING = Text("levels of nesting in a formula", "式の入れ子")
