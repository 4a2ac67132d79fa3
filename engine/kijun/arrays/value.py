"""A value over a batch, with the marks that travel with it.

A mark is a note, or a reason why there is no value, with a mask of the rows that it holds for. Whether a row has a
value is told by its marks alone, never by a NaN, so no `min` or case can turn a gap into a number.
"""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeVar, cast

import numpy as np

from kijun.arrays.types import FALSE, TRUE, Array, Mask
from kijun.base.notes import BLOCKING, TOLERANCE, Note
from kijun.base.text import EMPTY, Text

T = TypeVar("T")
# Levels of marks that only a traced run makes.
USED, CAPPED, WHERE = "used", "capped", "where"


@dataclass(frozen=True, eq=False, slots=True)
class Mark:
    """A `fault` is a failure of the calculation itself, which no fall-back may hide.

    A `lasting` note is about an input, and stays even where a gap in that input is filled from elsewhere.
    """

    level: str
    code: str
    message: Text
    layer: int
    fault: bool
    blocks: bool
    lasting: bool

    def in_layer(self, layer: int) -> "Mark":
        """One that already names a layer came in through another operator over depth, and keeps its own."""
        return self if self.layer >= 0 else mark(self.level, self.code, self.message, layer, self.fault, self.lasting)


@lru_cache(maxsize=50_000)
def mark(
    level: str, code: str, message: Text = EMPTY, layer: int = -1, fault: bool = False, lasting: bool = False
) -> Mark:
    return Mark(level, code, message, layer, fault, level in BLOCKING, lasting)


def mark_of(note: Note) -> Mark:
    return mark(note.level, note.code, note.message)


def fault(code: str, message: Text) -> Mark:
    return mark("not_applicable", code, message, fault=True)


Marks = dict[Mark, Mask]


def somewhere(mask: Mask) -> bool:
    """`mask.any()`, without NumPy's overhead on a scalar."""
    return mask is TRUE or (mask is not FALSE and bool(np.count_nonzero(mask)))


def along(mask: Mask, axis: int) -> Mask:
    """Whether it holds anywhere along an axis."""
    return cast(Mask, mask.any(axis=axis))


def add(into: Marks, marks: Marks, only: Mask = TRUE) -> Marks:
    """Add marks, on the rows where `only` holds."""
    if only is TRUE and not into:
        into.update(marks)
        return into
    for each, mask in marks.items():
        if only is not TRUE:
            mask = both(mask, only)
            if not somewhere(mask):
                continue
        known = into.get(each)
        into[each] = mask if known is None or known is mask else either(known, mask)
    return into


def flag(into: Marks, each: Mark, mask: Mask) -> None:
    if somewhere(mask):
        add(into, {each: mask})


def any_of(masks: Iterable[Mask]) -> Mask:
    total = FALSE
    for mask in masks:
        total = either(total, mask)
    return total


def either(a: Mask, b: Mask) -> Mask:
    return b if a is FALSE else a if b is FALSE else TRUE if a is TRUE or b is TRUE else a | b


def both(a: Mask, b: Mask) -> Mask:
    """NumPy is many times slower at `array & scalar` than at `array & array`, so scalars never reach it."""
    return b if a is TRUE else a if b is TRUE else FALSE if a is FALSE or b is FALSE else a & b


@dataclass(eq=False, slots=True, weakref_slot=True)
class Value:
    """`data` holds numbers, word codes or truths. `memo` keeps what depth operators have prepared from it."""

    data: Array
    marks: Marks = field(default_factory=dict)
    memo: dict[Hashable, object] = field(default_factory=dict)

    @property
    def absent(self) -> Mask:
        return any_of([mask for each, mask in self.marks.items() if each.blocks]) if self.marks else FALSE

    @property
    def holds(self) -> Mask:
        """Where a condition is known to be true."""
        return both(self.data, ~self.absent)

    def mapped(self, change: Callable[[Array], Array]) -> "Value":
        """The same value with its arrays rearranged."""
        marks = {each: change(mask) if mask.ndim else mask for each, mask in self.marks.items()}
        return Value(change(self.data) if self.data.ndim else self.data, marks)

    @property
    def polynomial(self) -> tuple[Array, ...]:
        """In each cut, of the depth below its top."""
        return (self.data,)

    def remembered(self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self.memo:
            self.memo[key] = make()
        return cast(T, self.memo[key])

    def only_where(self, condition: "Value | None") -> "Value":
        """Zero, and with no marks of its own, where the condition does not hold."""
        if condition is None:
            return self

        def make() -> Value:
            holds = condition.holds
            data, *higher = (np.where(holds, coefficient, 0.0) for coefficient in self.polynomial)
            marks = add(dict(condition.marks), self.marks, holds)
            return (
                Curve(data, marks, higher=tuple(higher), steep=self.steep)
                if isinstance(self, Curve)
                else Value(data, marks)
            )

        return self.remembered(("only where", condition), make)

    def without_gaps(self) -> tuple[Marks, Marks]:
        """The marks that remain if a gap is made good in some other way, and the reasons for the gap."""
        reasons = {each: mask for each, mask in self.marks.items() if each.blocks and not each.fault}
        if not reasons:
            return dict(self.marks), {}
        kept = {each: mask for each, mask in self.marks.items() if each.fault or each.lasting or each.level == USED}
        rest = {each: mask for each, mask in self.marks.items() if each not in kept and each not in reasons}
        return add(kept, rest, ~any_of(reasons.values())), reasons


@dataclass(eq=False, slots=True)
class Curve(Value):
    """One that varies within each cut. `data` is its value at the top, and `steep` is where its peak is not known."""

    higher: tuple[Array, ...] = ()
    steep: Mask = FALSE

    @property
    def polynomial(self) -> tuple[Array, ...]:
        return self.data, *self.higher


def first_given(alternatives: Iterable[Callable[[], Value]]) -> Value:
    """Row by row, the first that has a value. Those that no row needs are not computed."""
    data, marks, reasons, left = None, Marks(), Marks(), TRUE
    for alternative in alternatives:
        outcome = alternative()
        kept, holes = outcome.without_gaps()
        data = choose(left, outcome.data, data)
        add(marks, kept, left)
        add(reasons, holes)
        left = both(left, any_of(holes.values()))
        if not somewhere(left):
            break
    assert data is not None
    return Value(data, add(marks, reasons, left))


def by_layer(marks: Marks, layers: Array) -> Marks:
    """Each mark as one for every layer in which it holds."""
    found: Marks = {}
    for each, mask in marks.items():
        held, where = np.broadcast_arrays(mask, layers)
        for layer in [-1] if each.layer >= 0 else np.unique(where[held]).tolist():
            flag(found, each.in_layer(layer), mask if layer < 0 else held & (where == layer))
    return found


def lasting(marks: Marks) -> Marks:
    """The notes on inputs, without their layers, which may be those of another ground."""
    found: Marks = {}
    for each, mask in marks.items():
        if each.lasting:
            add(found, {mark(each.level, each.code, each.message, lasting=True): mask})
    return found


def marks_of(*values: Value) -> Marks:
    marks: Marks = {}
    for value in values:
        add(marks, value.marks)
    return marks


def choose(mask: Mask, chosen: Array, other: Array | None) -> Array:
    if other is None or mask is TRUE:
        return chosen
    if mask.ndim and chosen.ndim == other.ndim == 0 and chosen.dtype.kind == "i":
        return cast(Array, other + mask * (chosen - other))
    return np.where(mask, chosen, other)[()]


def compare(operator: str, left: Array | float, right: Array | float) -> Mask:
    """Numbers within the tolerance of each other, in kN and m, are equal."""
    match operator:
        case "<":
            return np.less(left, right - TOLERANCE)
        case "<=":
            return np.less_equal(left, right + TOLERANCE)
        case ">":
            return np.greater(left, right + TOLERANCE)
        case ">=":
            return np.greater_equal(left, right - TOLERANCE)
    return cast(Mask, (np.abs(left - right) <= TOLERANCE) == (operator == "=="))
