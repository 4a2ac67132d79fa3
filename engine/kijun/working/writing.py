"""Terms as an engineer writes them: 5N ≦ 200, qd·A, and the same with numbers."""

import re
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from kijun.base.text import EMPTY, Text, as_text, exact, figure, join
from kijun.base.units import Unit, dimension_name, pretty
from kijun.formulas.operators import find
from kijun.working.terms import CAP, NEGATE, Apply, Comparison, Figure, Over, Quantity, Term, value_of

SIGNS = {"<=": "≦", ">=": "≧", "==": "=", "!=": "≠", "<": "<", ">": ">"}
_BINDING = {CAP: 0, "+": 1, "-": 1, "*": 2, "/": 2, NEGATE: 1, "**": 4}
_ATOM = 5
# The operators whose Japanese form is signs alone, and so serves in English too.
_SIGNED = ("sqrt", "abs", "normal_quantile")
_OVER = {
    "mean": Text("mean of {}", "{} の平均"),
    "mean_of_tests": Text("mean of {} over the tests", "{} の試験平均"),
    "lowest": Text("least {}", "{} の最小値"),
    "highest": Text("greatest {}", "{} の最大値"),
    "integral": Text("ΣLi·{}", "ΣLi·{}"),
}
Leaf = Callable[[Figure | Quantity | Over], Text | str]


def grouped(digits: str) -> str:
    """With commas between thousands, and a true minus sign."""
    whole, point, rest = digits.partition(".")
    return (re.sub(r"(?<=\d)(?=(\d{3})+$)", ",", whole) + point + rest).replace("-", "−")


def plain_number(value: float) -> str:
    """In full. A third is 1/3."""
    fraction = Fraction(value).limit_denominator(12)
    if len(exact(value)) > 11 and abs(fraction - value) < 1e-12:
        return f"({fraction})".replace("-", "−")
    return grouped(exact(value))


def unit_text(unit: Unit) -> str:
    """As Japanese practice prints it."""
    return pretty(re.sub(r"^kPa(?![a-z*/^])", "kN/m2", unit.text)).removeprefix("1").strip("-")


def base_unit(unit: Unit) -> Unit:
    return unit if unit.factor == 1 else replace(unit, text=dimension_name(unit.dimension), factor=Fraction(1))


def with_unit(digits: str, unit: Unit) -> str:
    return f"{digits}\xa0{unit_text(unit)}".strip()


def brief(term: Term, unit: Unit) -> str:
    return with_unit(grouped(figure(value_of(term) / float(unit.factor), 4)), unit)


def name_of(quantity: Quantity) -> Text:
    return as_text(quantity.symbol) if quantity.symbol else Text(f"[{quantity.title.en}]", f"〔{quantity.title.ja}〕")


def in_symbols(leaf: Figure | Quantity | Over) -> Text | str:
    """A number keeps its unit unless that is made of kN and m."""
    if isinstance(leaf, Over):
        return over_name(leaf)
    if isinstance(leaf, Quantity) and (leaf.role != "coefficient" or leaf.word or leaf.symbol):
        return leaf.word if leaf.role == "coefficient" and leaf.word else name_of(leaf)
    if leaf.symbol or leaf.unit.factor == 1:
        return leaf.symbol or plain_number(leaf.value)
    return with_unit(plain_number(leaf.value / float(leaf.unit.factor)), leaf.unit)


def in_coefficients(leaf: Figure | Quantity | Over) -> Text | str:
    """With a number for every coefficient."""
    return in_symbols(replace(leaf, symbol="") if isinstance(leaf, Quantity) and leaf.role == "coefficient" else leaf)


def subject_name(over: Over) -> Text:
    return written(over.parts[0].subject, in_symbols, tight=True) if over.parts else as_text("0")


def over_name(over: Over) -> Text:
    subject = subject_name(over)
    if over.op == "at":
        depth = figure(value_of(over.ends[0]), 4)
        return subject + Text(f" at {depth} m", f"（深度 {depth} m）")
    form = _OVER.get(over.op, as_text("{}"))
    named = Text(form.en.format(subject.en), form.ja.format(subject.ja))
    return as_text("ΣLi") if named.en in ("ΣLi·1", "ΣLi·0") else named


def range_of(over: Over) -> Text:
    top, bottom = (figure(value_of(end), 4) for end in (over.ends[0], over.ends[-1]))
    return Text(f"{top} to {bottom} m", f"{top}～{bottom} m") + only_where(over)


def only_where(over: Over) -> Text:
    return Text(f", only where {over.only.en}", f"、{over.only.ja} の深度のみ") if over.only else EMPTY


def written(term: Term, leaf: Leaf, numbers: bool = False, tight: bool = False) -> Text:
    """`numbers` has every product written out with ×. A `tight` one can stand as a factor."""
    words, binding = _written(term, leaf, numbers)
    return "(" + words + ")" if tight and binding < _BINDING["*"] else words


def _written(term: Term, leaf: Leaf, numbers: bool) -> tuple[Text, int]:
    if not isinstance(term, Apply):
        words = as_text(leaf(term))
        is_loose = re.search(r"[ \xa0·]", re.sub(r"\[.*\]", "", words.en))
        return words, 1 if words.en.startswith("−") else 3 if is_loose else _ATOM
    inner_caps = (Apply("min", arg.args) if isinstance(arg, Apply) and arg.op == CAP else arg for arg in term.args)
    parts = [_written(arg, leaf, numbers) for arg in inner_caps]
    if term.op not in _BINDING or (term.op == CAP and numbers):
        form = known.japanese if term.op in _SIGNED and (known := find(term.op)) else ""
        inner = join((words for words, _ in parts), "; " if numbers else ", ")
        before, _, after = (form or f"{'min' if term.op == CAP else term.op}({{0}})").partition("{0}")
        return before + inner + after, _ATOM
    own = _BINDING[term.op]

    def operand(position: int) -> Text:
        words, binding = parts[position]
        is_strict = term.op in ("**", NEGATE) or (position > 0 and (term.op in "-/" or words.en.startswith("−")))
        is_divisor = term.op == "/" and position > 0 and binding < _BINDING["**"]
        return "(" + words + ")" if binding < own + is_strict or is_divisor else words

    texts = [operand(position) for position in range(len(parts))]
    if term.op == NEGATE:
        return "−" + texts[0], own
    if term.op == "**" and texts[1].en in ("2", "3", "4"):
        return texts[0] + "²³⁴"[int(texts[1].en) - 2], own
    if term.op == "*" and not numbers:
        is_number = [re.fullmatch(r"[\d.,]+", each.en) is not None for each in texts]
        # 2E0 would read as a power of ten.
        follows = re.match(r"[^\W\d_Ee]", texts[1].en) and " " not in texts[1].en
        return join(
            texts, "" if is_number == [True, False] and follows else " × " if texts[1].en[0].isdigit() else "·"
        ), own
    sign = {CAP: " ≦ ", "+": " + ", "-": " − ", "*": " × ", "/": " / " if numbers else "/", "**": "^"}[term.op]
    return join(texts, sign), own


def comparison(fact: Comparison) -> Text:
    return join((written(side, in_symbols) for side in (fact.left, fact.right)), f" {SIGNS[fact.sign]} ")


def tidy(term: Term) -> Term:
    """Without the minor steps' names, and without what a coefficient of 0 or 1 makes idle."""
    if isinstance(term, Quantity) and not term.on_sheet and term.formula is not None and not term.word:
        return tidy(term.formula)
    if not isinstance(term, Apply):
        return term
    args = [tidy(arg) for arg in term.args]
    if term.op == "*":
        if zero := next((arg for arg in args if _is_fixed_at(arg, 0)), None):
            return zero
        args = [arg for arg in args if not _is_fixed_at(arg, 1)] or args[:1]
    elif term.op == "+":
        args = [arg for arg in args if not _is_fixed_at(arg, 0)] or args[:1]
    elif term.op == "/" and _is_fixed_at(args[1], 1):
        args = args[:1]
    return args[0] if len(args) == 1 and term.op in ("*", "+", "/", "min") else Apply(term.op, tuple(args))


def _is_fixed_at(term: Term, value: float) -> bool:
    is_fixed = isinstance(term, Figure) or (isinstance(term, Quantity) and term.role == "coefficient")
    return is_fixed and value_of(term) == value and not getattr(term, "symbol", "")
