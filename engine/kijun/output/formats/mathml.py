"""A parsed formula typeset by sympy's MathML printer.

sympy's own sums and products reorder and cancel, and a checker needs the formula as written. So each node becomes an
inert sympy expression, which the printer lays out in order.
"""

import re
from collections.abc import Sequence
from xml.dom.minidom import Element

import sympy
from sympy.printing.mathml import MathMLPresentationPrinter

from kijun.base.text import Lang
from kijun.base.units import pretty
from kijun.formulas.operator import Operator
from kijun.formulas.operators import operator_of
from kijun.formulas.syntax import Node
from kijun.output.document import Math
from kijun.standard.naming import SIGNS, is_bracketed, japanese_form

_SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}
_GREEK = {"pi", "beta", "alpha", "eta", "phi", "mu", "gamma", "delta", "theta", "sigma", "tau", "psi", "rho", "nu"}


class _Written(sympy.Expr):  # type: ignore[misc]
    node: Node


class _Printer(MathMLPresentationPrinter):  # type: ignore[misc]
    math: Math
    is_japanese: bool

    def element(self, tag: str, *children: Element | str, **attributes: str) -> Element:
        made: Element = self.dom.createElement(tag)
        for name, value in attributes.items():
            made.setAttribute(name.replace("_", "-"), value)
        for child in children:
            made.appendChild(self.dom.createTextNode(child) if isinstance(child, str) else child)
        return made

    def row(self, *children: Element | str) -> Element:
        return self.element("mrow", *(self.element("mo", c) if isinstance(c, str) else c for c in children))

    def printed(self, expression: sympy.Expr) -> Element:
        made: Element = self._print(expression)
        return made

    def upright(self, name: str) -> Element:
        return self.element("mi", name, mathvariant="normal")

    def quantity(self, words: str) -> Element:
        digits, _, unit = words.partition(" ")
        if not re.match(r"[-\d.]", digits):
            return self.element("mtext", words)
        shown = self.element("mn", digits.replace("-", "−"))
        return self.row(shown, self.element("mtext", "\u2009" + pretty(unit))) if unit else shown

    def name(self, node: Node) -> Element:
        if self.is_japanese:
            return self.upright(self.math.naming.atom(node))
        if node.text in _GREEK or len(node.text) == 1:
            return self.printed(sympy.Symbol(node.text))
        if node.args:
            return self.row(self.upright(node.owner), "[", *self.listed(node.args), "]", self.upright("." + node.part))
        return self.upright(node.text)

    def of(self, node: Node) -> Element:
        expression = _Written()
        expression.node = node
        return self.printed(expression)

    def listed(self, nodes: Sequence[Node]) -> list[Element | str]:
        parts: list[tuple[str, Element]] = [(",", self.of(node)) for node in nodes]
        return [part for pair in parts for part in pair][1:]

    def operand(self, node: Node, position: int) -> Element:
        arg = node.args[position]
        value = self.math.numbers.get(arg.key)
        if value is None:
            bracketed = node.needs_brackets(position)
        else:
            bracketed = (node.text == "**" and " " in value) or (value.startswith("-") and node.kind != "compare")
        return self.row("(", self.of(arg), ")") if bracketed else self.of(arg)

    def _print__Written(self, expression: _Written) -> Element:
        node = expression.node
        if node.key in self.math.numbers:
            value = self.math.numbers[node.key]
            shown = self.math.naming.label(value).ja if self.is_japanese else value
            return self.element("mrow", self.quantity(shown), data_name=node.owner)
        if node.kind == "number":
            return self.quantity(node.text)
        if node.kind in ("name", "member", "position", "truth"):
            return self.name(node)
        if self.is_japanese and (node.kind in ("among", "not") or _has_japanese_words(node)):
            return self.worded(node)
        if operator := operator_of(node):
            return operator.typeset(self, node)
        if node.kind == "among":
            return self.row(self.operand(node, 0), _SIGNS[node.text], "{", *self.listed(node.args[1:]), "}")
        if node.text == "/":
            return self.element("mfrac", *map(self.of, node.args))
        if node.text == "**":
            return self.element("msup", self.operand(node, 0), self.of(node.args[1]))
        sign = (
            self.element("mtext", f"\u2005{SIGNS[node.text] if self.is_japanese else node.text}\u2005")
            if node.text.isalpha()
            else _SIGNS.get(node.text, node.text)
        )
        if len(node.args) == 1:
            return self.row(sign, self.operand(node, 0))
        return self.row(self.operand(node, 0), sign, self.operand(node, 1))

    def worded(self, node: Node) -> Element:
        def part(each: str | int) -> Element:
            if isinstance(each, str):
                return self.element("mtext", each.replace(" ", "\u2005"))
            operand = self.of(node.args[each])
            return self.row("(", operand, ")") if is_bracketed(node, each) else operand

        return self.element("mstyle", *map(part, japanese_form(node)))

    def call(self, name: str, arguments: Sequence[Node]) -> Element:
        return self.row(self.upright(name), self.row("(", *self.listed(arguments), ")"))


def _has_japanese_words(node: Node) -> bool:
    """One with a typesetting of its own, such as a root, reads alike in both languages."""
    operator = operator_of(node)
    return operator is not None and bool(operator.japanese) and type(operator).typeset is Operator.typeset


def to_mathml(math: Math, lang: Lang = "en") -> str:
    """Several `math` elements where the formula is a chain of operators, since a browser breaks lines only between
    them.
    """
    printer = _Printer()
    printer.math, printer.is_japanese = math, lang == "ja"
    pieces = [printer.of(math.root)]
    while math.root.kind in ("arithmetic", "logic", "compare") and _is_chain(pieces[0]):
        left, *rest = _children(pieces[0])
        pieces[:1] = [left, printer.row(printer.element("mspace"), *rest)]
    return "<wbr>".join(f'<math displaystyle="true">{piece.toxml()}</math>' for piece in pieces)


def _children(element: Element) -> list[Element]:
    return [child for child in element.childNodes if isinstance(child, Element)]


def _is_chain(element: Element) -> bool:
    children = _children(element)
    return (
        element.tagName == "mrow"
        and len(children) == 3
        and children[1].tagName in ("mo", "mtext")
        and children[0].tagName != "mo"
    )
