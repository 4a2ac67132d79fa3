"""`integral(x, a, b)`: over depth, or the thickness that meets a condition. It is 0 if b is above a."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from kijun.arrays.value import Value, add
from kijun.formulas.operator import Call, Degree, OverDepth, Typesetter, steepest
from kijun.formulas.syntax import Node
from kijun.formulas.types import Type, number

if TYPE_CHECKING:
    from xml.dom.minidom import Element


class Integral(OverDepth):
    japanese = "∫[{1}～{2}] {0} dz"
    filters = True

    def gives(self, subject: Type) -> Type:
        return Type("number", subject.dimension * number("m").dimension)

    def evaluate(self, call: Call) -> Value:
        window, subject, only = call.window()
        subject = subject.only_where(only)
        return call.finite(Value(window.sum(subject), add(dict(window.marks), window.marks_within(subject))))

    def typeset(self, setter: Typesetter, node: Node) -> "Element":
        subject, top, bottom, *only = map(setter.of, node.args)
        parts = [setter.row("(", subject, ")") if node.args[0].args else subject, setter.element("mtext", "\u2009dz")]
        parts += [setter.row("[", condition, "]") for condition in only]
        return setter.row(setter.element("msubsup", setter.element("mo", "∫"), top, bottom), *parts)

    def degree(self, arguments: Sequence[Degree]) -> Degree:
        subject, ends = arguments[0], steepest(arguments[1:3])
        return 0 if ends == 0 else None if subject is None or ends is None else (subject + 1) * ends


OPERATOR = Integral()
