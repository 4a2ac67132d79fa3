"""The terms of a working. Numbers are in kN and m."""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import Literal, TypeAlias

import numpy as np

from kijun.base.text import EMPTY, Text
from kijun.base.units import Unit, parse_unit
from kijun.formulas.operator import Pointwise
from kijun.formulas.operators import find
from kijun.standard.entries import Source

PLAIN = parse_unit("")
CAP, NEGATE = "cap", "negate"
# In place of an operator over depth: the values themselves, as an analysis takes them.
PROFILE = "profile"
# One that is `found` comes from a search, an analysis or the log's shape, and so has no formula.
Role = Literal["input", "coefficient", "step", "found"]
_SIGNS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    CAP: min,
}


@dataclass(frozen=True)
class Site:
    """A layer, a `stretch` of one, or a `depth` in one, which may be that of a `test`."""

    layer: int
    soil: Text
    stretch: tuple[float, float] | None = None
    depth: float | None = None
    test: int | None = None


@dataclass(frozen=True)
class Figure:
    """A number that a formula itself holds."""

    value: float
    unit: Unit = field(default=PLAIN, compare=False)
    symbol: str = ""


@dataclass(frozen=True)
class Apply:
    """A sign, `NEGATE`, `CAP`, or a pointwise operator."""

    op: str
    args: tuple["Term", ...]


@dataclass(frozen=True)
class Part:
    """It stands for `share` of the length from `top` to `bottom`. At a point, both are its depth."""

    site: Site
    top: "Term"
    bottom: "Term"
    subject: "Term"
    share: float = 1.0

    @property
    def length(self) -> float:
        return (value_of(self.bottom) - value_of(self.top)) * self.share


@dataclass(frozen=True)
class Over:
    """An operator over depth, as the parts that it met. `between` gives those of another range.

    `only` is the condition on the depths that count, if there is one.
    """

    op: str
    ends: tuple["Term", ...]
    parts: tuple[Part, ...]
    unit: Unit = field(compare=False)
    between: Callable[[float, float], tuple[Part, ...]] = field(compare=False)
    only: Text = EMPTY

    @property
    def is_by_length(self) -> bool:
        return self.op in ("integral", "mean")


@dataclass(frozen=True)
class Comparison:
    """One that holds."""

    left: "Term"
    sign: str
    right: "Term"


Reason: TypeAlias = Text | Comparison


@dataclass(frozen=True, eq=False)
class Quantity:
    """Anything with a name. Its value is a number, or else a `word`.

    `reasons` say why this formula applies, and `needs` are what it rests on besides its operands. `within` is the title
    of the used standard or the analysis that it is part of, and `case` the load case that gives an input.
    """

    name: str
    title: Text
    symbol: str
    unit: Unit
    value: float
    role: Role
    formula: "Term | None" = None
    word: Text = EMPTY
    site: Site | None = None
    reasons: tuple[Reason, ...] = ()
    needs: tuple["Term", ...] = ()
    sources: tuple[Source, ...] = ()
    on_sheet: bool = True
    within: Text = EMPTY
    case: str = ""


Term: TypeAlias = Figure | Apply | Over | Quantity


def value_of(term: Term, instead: Mapping[Term, float] = {}) -> float:
    """A quantity is taken at its word. NaN where the arithmetic fails."""
    if instead and term in instead:
        return instead[term]
    if isinstance(term, Figure | Quantity):
        return term.value
    if isinstance(term, Over):
        return combined(term.op, [(part.length, value_of(part.subject, instead)) for part in term.parts])
    numbers = [value_of(arg, instead) for arg in term.args]
    try:
        if term.op in _SIGNS:
            return reduce(_SIGNS[term.op], numbers)
    except (ArithmeticError, ValueError):
        return math.nan
    if term.op == NEGATE:
        return -numbers[0]
    function = find(term.op)
    assert isinstance(function, Pointwise)
    with np.errstate(all="ignore"):
        return float(function.apply(*map(np.asarray, numbers)))


def combined(op: str, parts: list[tuple[float, float]]) -> float:
    """From each part's length and value."""
    values, total = [value for _, value in parts], sum(length * value for length, value in parts)
    if op == "integral":
        return total
    if not parts:
        return math.nan
    if op == "mean":
        return total / (sum(length for length, _ in parts) or math.nan)
    return {"lowest": min(values), "highest": max(values)}.get(op, sum(values) / len(values))


def is_capped(term: Term | None) -> bool:
    return isinstance(term, Apply) and term.op == CAP and value_of(term.args[0]) > value_of(term.args[1])


def agree(a: float, b: float, within: float = 1e-9) -> bool:
    return math.isclose(a, b, rel_tol=within, abs_tol=1e-12)


def operands(term: Term) -> Iterator[Quantity | Over]:
    """What a formula names, and its operators over depth."""
    if isinstance(term, Apply):
        for arg in term.args:
            yield from operands(arg)
    elif not isinstance(term, Figure):
        yield term


def inside(term: Quantity | Over) -> Iterator[Term]:
    """All that it rests on directly."""
    if isinstance(term, Over):
        yield from term.ends
        yield from (each for part in term.parts for each in (part.top, part.bottom, part.subject))
        return
    yield from (side for each in term.reasons if isinstance(each, Comparison) for side in (each.left, each.right))
    yield from term.needs
    yield from filter(None, [term.formula])


def in_order(roots: Iterable[Term], seen: set[Quantity | Over]) -> Iterator[Quantity | Over]:
    """Each after what it rests on. Those that are `seen` are passed over, and the rest are added to them."""
    for each in (each for root in roots for each in operands(root)):
        if each not in seen:
            seen.add(each)
            yield from in_order(inside(each), seen)
            yield each


def rebuilt(term: Term, change: Callable[[Quantity | Over], Term]) -> Term:
    """With each operand changed."""
    if isinstance(term, Apply):
        return Apply(term.op, tuple(rebuilt(arg, change) for arg in term.args))
    return term if isinstance(term, Figure) else change(term)
