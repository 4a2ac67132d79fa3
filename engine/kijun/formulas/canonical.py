"""A formula as canonical text, in which layout, units of display and the order of terms play no part.

Released digests depend on this text, so it is Kijun's own and owes nothing to a library's printing: do not change it.
"""

from collections.abc import Iterator
from fractions import Fraction

from kijun.base.units import dimension_name
from kijun.formulas.syntax import Node

FLIPPED = {">": "<", ">=": "<="}
UNORDERED = {"min", "max", "and", "or", "==", "!="}


def canonical(node: Node) -> str:
    if node.kind == "arithmetic" and node.text in ("+", "-"):
        return "sum(" + ",".join(sorted(_product(term, sign) for term, sign in _flatten(node, "+", "-"))) + ")"
    if node.kind in ("number", "negate") or (node.kind == "arithmetic" and node.text != "**"):
        return _product(node, 1)
    if node.kind in ("position", "truth"):
        return f"@{node.text}"
    head, args = node.text, [canonical(arg) for arg in node.args]
    if head in FLIPPED:
        head, args = FLIPPED[head], args[::-1]
    if head in UNORDERED:
        args.sort()
    if node.kind == "among":
        args[1:] = sorted(args[1:])
    return f"{head}({','.join(args)})" if args else head


def _flatten(node: Node, plain: str, inverse: str, sign: int = 1) -> Iterator[tuple[Node, int]]:
    if node.kind == "arithmetic" and node.text in (plain, inverse):
        yield from _flatten(node.args[0], plain, inverse, sign)
        yield from _flatten(node.args[1], plain, inverse, sign if node.text == plain else -sign)
    else:
        yield node, sign


def _product(node: Node, sign: int) -> str:
    coefficient, factors = Fraction(sign), []
    pending = list(_flatten(node, "*", "/"))
    while pending:
        factor, power = pending.pop()
        if factor.kind == "negate":
            coefficient = -coefficient
            pending += _flatten(factor.args[0], "*", "/", power)
        elif factor.kind == "number" and (factor.value or power > 0):
            coefficient *= factor.value**power
            unit = dimension_name(factor.parsed_unit.dimension)
            factors += [f"{'*' if power > 0 else '/'}[{unit}]"] if unit else []
        else:
            factors.append(("*" if power > 0 else "/") + ("0" if factor.kind == "number" else canonical(factor)))
    return f"({coefficient}{''.join(sorted(factors))})"
