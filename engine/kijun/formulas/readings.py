"""Numbers in a formula that a person could read otherwise than the grammar does."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise

from kijun.base.errors import Problem
from kijun.base.text import Text, exact
from kijun.base.units import Unit
from kijun.formulas.syntax import Formula, Node

_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")
_AFTER_A_DIVISION = re.compile(r"(?:[/÷^]|\*\*)[-−\s]*$")


def doubts_in(formula: Formula, text: str) -> Iterator[Problem]:
    """`text` is the formula in half-width characters."""
    numbers = sorted({node for node in formula.nodes if node.kind == "number"}, key=lambda node: node.start)
    for left, right in pairwise(numbers):
        written, between = text[left.start : right.end], text[left.end : right.start]
        place = formula.place.within(formula.text, left.start, right.end)
        if between == "," and not left.unit and (_THOUSANDS.match(written) or _are_both_listed(formula, left, right)):
            yield Problem(*_comma(written), place)
        elif between.strip() in ("/", "÷") and not left.unit and _only_scales(right.parsed_unit):
            yield Problem(*_fraction(written, left, right), place)
        elif between == "/" and not right.unit and _is_odd_exponent(left, text):
            yield Problem(*_split_exponent(written), place)
    for node in numbers:
        if "/" in node.text.partition(" ")[0] and _AFTER_A_DIVISION.search(text, 0, node.start):
            yield Problem(*_unbracketed(node.text), formula.place_of(node))
    for node in formula.nodes:
        if node.kind == "arithmetic" and node.text == "**" and _raises_its_number(node, text):
            yield Problem(*_raised_unit(text[node.start : node.end]), formula.place_of(node))


def _are_both_listed(formula: Formula, left: Node, right: Node) -> bool:
    """Two plain numbers among more in `min` or `max` serve no purpose, so `0,5` there is a decimal comma."""
    lists = (node.args for node in formula.nodes if node.text in ("min", "max") and len(node.args) > 2)
    return any(left in args and right in args for args in lists)


def _only_scales(unit: Unit) -> bool:
    """A unit with a dimension settles the reading, since only one of the two passes the proof of units."""
    return not unit.dimension and unit.factor != 1


def _is_odd_exponent(exponent: Node, text: str) -> bool:
    """`D**2/4` is everyday, but nobody means `x**1/2` or `x**-3/4` as they are read."""
    sign = re.search(r"(?:\*\*|\^)\s*([-−]?)$", text[: exponent.start])
    if exponent.unit:
        return bool(re.search(r"(?:\*\*|\^)-?1$", text[exponent.start : exponent.end]))
    return sign is not None and (bool(sign[1]) or exponent.value == 1)


def _raises_its_number(power: Node, text: str) -> bool:
    """As in `4 m^(1/2)`, where the power takes the 4 too."""
    base = power.args[0]
    is_tight = base.kind == "number" and text[base.end : base.end + 1] in ("^", "*")
    return is_tight and bool(base.unit) and not math.isclose(base.value, base.parsed_unit.factor)


def _comma(written: str) -> tuple[Text, Text]:
    return (
        Text(f"`{written}` is read as two numbers", f"`{written}` は 2 つの数値として読まれます"),
        Text(
            "For one number, leave out a thousands mark and use a point for decimals. "
            "For two, put a space after the comma.",
            "1 つの数値なら桁区切りを外し、小数点はピリオドにします。2 つならコンマの後に空白を入れてください。",
        ),
    )


def _fraction(written: str, above: Node, below: Node) -> tuple[Text, Text]:
    value, unit = exact(float(above.value / below.value)) if below.value else "∞", below.unit
    meant = f"{exact(float(above.value / below.value * below.parsed_unit.factor))} {unit}" if below.value else unit
    return (
        Text(
            f"`{written}` is read as {above.text} / ({below.text}) = {value}",
            f"`{written}` は {above.text} / ({below.text}) = {value} と読まれます",
        ),
        Text(
            f"Write `{meant}` if that is meant, or else add the brackets.",
            f"`{meant}` の意味ならそう書き、そうでなければ括弧を付けてください。",
        ),
    )


def _split_exponent(written: str) -> tuple[Text, Text]:
    return (
        Text(f"of `{written}`, only the first number is the exponent", f"`{written}` は分子だけが指数になります"),
        Text("Bracket a fractional exponent, as in `x**(-3/4)`.", "分数の指数は `x**(-3/4)` のように括弧で囲みます。"),
    )


def _unbracketed(written: str) -> tuple[Text, Text]:
    return (
        Text(
            f"after `/` or `**`, `{written}` can be read in two ways",
            f"`/` や `**` の後の `{written}` は 2 通りに読めます",
        ),
        Text(
            f"For one quantity, write `({written})`. For two steps, put spaces round the `/`.",
            f"1 つの量なら `({written})` と書き、順に計算するなら `/` の前後に空白を入れてください。",
        ),
    )


def _raised_unit(written: str) -> tuple[Text, Text]:
    return (
        Text(f"in `{written}` the power applies to the number too", f"`{written}` では数値もべき乗されます"),
        Text(
            "Bracket what is raised, as in `4 * (1 m)**(1/2)` or `(4 m)**(1/2)`.",
            "`4 * (1 m)**(1/2)` か `(4 m)**(1/2)` のように、べき乗する範囲を括弧で示してください。",
        ),
    )
