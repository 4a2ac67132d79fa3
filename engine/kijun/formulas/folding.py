"""Exact arithmetic on the parts of a formula that are only numbers, within bounds that keep it quick."""

import operator
from fractions import Fraction

from kijun.base import bounds
from kijun.formulas.syntax import Node

ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": operator.pow}
_BITS = 2_000


class TooLarge(ArithmeticError):
    pass


def fold(node: Node) -> Fraction | None:
    """The value of a subtree of plain numbers; None if it has a name or a root. Raises `ArithmeticError`."""
    if node.kind == "number":
        return node.value
    if node.kind not in ("negate", "arithmetic"):
        return None
    *_, right = values = [fold(arg) for arg in node.args]
    if node.text == "**" and right is not None and abs(right) > bounds.EXPONENT:
        raise TooLarge
    if node.text == "/" and right == 0:
        raise ZeroDivisionError
    if (left := values[0]) is None or right is None:
        return None
    if node.kind == "negate":
        return -right
    if node.text == "**":
        value = left**right.numerator if right.denominator == 1 else None
    else:
        value = ARITHMETIC[node.text](left, right)
    if value is not None and (abs(value) > 10**100 or value.denominator.bit_length() > _BITS):
        raise TooLarge
    return value
