"""What makes two terms differ. The causes add up to the difference, and undoing any one of them moves the new term.

A step is a formula over named operands, and its coefficients are part of the formula. So a step differs by its formula,
and by each operand that both standards have, which is asked the same in turn.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

from kijun.base.notes import TOLERANCE
from kijun.base.text import EMPTY, Text, as_text, figure, join
from kijun.standard.naming import titled
from kijun.studies.matching import aligned, paired
from kijun.working.terms import (
    PROFILE,
    Comparison,
    Figure,
    Over,
    Part,
    Quantity,
    Term,
    agree,
    inside,
    is_capped,
    operands,
    value_of,
)
from kijun.working.writing import brief, comparison, in_coefficients, over_name, range_of, written

_ROUNDING = 1e-5


@dataclass(frozen=True)
class Cause:
    """`rule` is the new standard's name for what differs, and `undone` its value without this cause, by layer.

    Of a range, `depths` are the old one's. `by_cap` is where both standards' caps govern throughout.
    """

    subject: Text
    old: Text
    new: Text
    amount: float
    rule: str
    undone: Mapping[int | None, float] = field(default_factory=dict)
    depths: tuple[float, float] | None = None
    by_cap: bool = False

    @property
    def change(self) -> Text:
        capped = Text(" (the caps govern)", "（上限値の差）") if self.by_cap else EMPTY
        return self.old + " → " + self.new + capped


def merged(causes: Iterable[Cause]) -> list[Cause]:
    """One for each wording, and none that comes to nothing."""
    found: dict[tuple[Text, Text, Text], Cause] = {}
    for each in causes:
        if earlier := found.get(key := (each.subject, each.old, each.new)):
            amount, undone = earlier.amount + each.amount, {**earlier.undone, **each.undone}
            each = replace(earlier, amount=amount, undone=undone, by_cap=earlier.by_cap and each.by_cap)
        found[key] = each
    scale = max((abs(each.amount) for each in found.values()), default=0)
    return [each for each in found.values() if abs(each.amount) > 1e-12 * scale]


def _scaled(causes: Iterable[Cause], factor: float) -> list[Cause]:
    return [replace(each, amount=each.amount * factor) for each in causes]


def causes_of(old: Quantity, new: Quantity) -> list[Cause]:
    if agree(old.value, new.value):
        return []
    old, new = aligned(old, new)
    if old.formula is None or new.formula is None:
        return _of_an_analysis(old, new) or [_whole(old, new)]
    before, after, pairs = paired(old.formula, new.formula)
    old, new = replace(old, formula=before), replace(new, formula=after)
    changed = [(a, b) for a, b in pairs if not agree(value_of(a), value_of(b))]
    orders = filter(None, (_in_turn(old, new, changed[::way], first) for way in (1, -1) for first in (False, True)))
    # Of the orders, the one in which the causes cancel one another least.
    return min(
        orders, key=lambda found: float(f"{sum(abs(each.amount) for each in found):.9g}"), default=[_whole(old, new)]
    )


def _in_turn(
    old: Quantity, new: Quantity, changed: list[tuple[Quantity | Over, Quantity | Over]], formula_first: bool
) -> list[Cause]:
    """None unless, in this order, exactly those changes get a share whose undoing would move the new value."""
    assert old.formula is not None and new.formula is not None

    def moves(value: float) -> bool:
        return not agree(value, value_of(new.formula or new))

    def with_first(count: int) -> float:
        """That many operands have their new values."""
        if formula_first:
            return value_of(new.formula or new, {b: value_of(a) for a, b in changed[count:]})
        return value_of(old.formula or old, {a: value_of(b) for a, b in changed[:count]})

    steps, found = [with_first(count) for count in range(len(changed) + 1)], list[Cause]()
    undone = value_of(old.formula, {a: value_of(b) for a, b in changed})
    start, end = (value_of(old.formula), steps[0]) if formula_first else (steps[-1], value_of(new.formula))
    if not all(map(math.isfinite, [*steps, undone])) or agree(start, end) == moves(undone):
        return []
    if not agree(start, end):
        found.append(_cause(old, new, end - start, undone, with_values=False))
    for (a, b), (start, end) in zip(changed, pairwise(steps), strict=True):
        if agree(start, end) and moves(value_of(new.formula, {b: value_of(a)})):
            return []
        inner = [] if agree(start, end) else _of_operands(a, b, old, new)
        if not all(moves(value_of(new.formula, {b: value_of(b) - each.amount})) for each in inner):
            return []
        found += _scaled(inner, (end - start) / (value_of(b) - value_of(a)))
    return merged(found)


def _of_operands(a: Quantity | Over, b: Quantity | Over, old: Quantity, new: Quantity) -> list[Cause]:
    if isinstance(a, Quantity) and isinstance(b, Quantity):
        return causes_of(a, b)
    assert isinstance(a, Over) and isinstance(b, Over) and new.formula is not None
    found = [] if a.only != b.only else _along(a, b, new) if a.is_by_length else _at_one_place(a, b)
    if found and agree(total := sum(each.amount for each in found), value_of(b) - value_of(a), _ROUNDING):
        return _scaled(found, (value_of(b) - value_of(a)) / total)
    whole = _cause(old, new, value_of(b) - value_of(a), value_of(new.formula, {b: value_of(a)}), with_values=True)
    return [whole]


def _at_one_place(old: Over, new: Over) -> list[Cause]:
    """Where both read the same place, or take their least or greatest from it."""
    a, b = (
        next((part for part in over.parts if agree(value_of(part.subject), value_of(over))), None)
        for over in (old, new)
    )
    if a and b and a.site == b.site and isinstance(a.subject, Quantity) and isinstance(b.subject, Quantity):
        return causes_of(a.subject, b.subject)
    return []


def _subject(quantity: Quantity) -> Text:
    name, site = titled(quantity.title, quantity.symbol), quantity.site
    if site is None:
        return name
    name = as_text(quantity.symbol) if quantity.role == "step" and quantity.symbol else name
    return Text(f"{name.en} in {site.soil.en}", f"{site.soil.ja}の{' ' * (name.ja[0] < 'ぁ')}{name.ja}")


def _with_range(leaf: Figure | Quantity | Over) -> Text | str:
    if isinstance(leaf, Over) and leaf.op != "at":
        return over_name(leaf) + Text(" (", "（") + range_of(leaf) + Text(")", "）")
    return in_coefficients(leaf)


def _named(quantity: Quantity) -> list[Quantity | Over]:
    found = operands(quantity.formula or Figure(0))
    return [each for each in found if not isinstance(each, Quantity) or each.role != "coefficient"]


def _said(own: Quantity, other: Quantity, with_values: bool) -> Text:
    named, is_fixed = _named(own), not _named(other) and own.site is None
    words = written(own.formula, _with_range) if own.formula and named else EMPTY
    if not words or with_values or is_fixed or any(isinstance(each, Over) for each in named):
        words = join([words, brief(own, own.unit)], " ⇒ " if "≦" in words.en else " = ")
    if own.site and not named and (tests := [each for each in own.reasons if isinstance(each, Comparison)]):
        words += Text(" (", "（") + join(map(comparison, tests)) + Text(")", "）")
    theirs = {each.name: each.word for each in other.needs if isinstance(each, Quantity)}
    rows = (each for each in own.needs if isinstance(each, Quantity) and each.word and not each.site)
    if differing := join(each.word for each in rows if theirs.get(each.name, each.word) != each.word):
        words += Text(" (", "（") + differing + Text(")", "）")
    return words


def _cause(old: Quantity, new: Quantity, amount: float, undone: float, with_values: bool) -> Cause:
    before, after = _said(old, new, with_values), _said(new, old, with_values)
    by_cap, layer = is_capped(old.formula) and is_capped(new.formula), new.site.layer if new.site else None
    return Cause(_subject(new), before, after, amount, new.name, {layer: undone}, by_cap=by_cap)


def _whole(old: Quantity, new: Quantity) -> Cause:
    """By layer, the formulas alone are said if they differ, so that layers of one soil share a line."""
    with_values = new.site is None or _said(old, new, False) == _said(new, old, False)
    return _cause(old, new, new.value - old.value, old.value, with_values)


def _arguments(quantity: Quantity, owner: str) -> Iterator[Quantity | Over]:
    for each in (each for term in inside(quantity) for each in operands(term)):
        if isinstance(each, Quantity) and each.role != "input" and each.name.startswith((f"{owner}.", f"{owner}:")):
            yield from _arguments(each, owner)
        elif not isinstance(each, Quantity) or not each.word:
            yield each


def _of_an_analysis(old: Quantity, new: Quantity) -> list[Cause]:
    """What was found from arguments of which only one differs is put down to that one."""
    owner = new.name.partition(".")[0]
    before, after = (list(dict.fromkeys(_arguments(each, owner))) for each in (old, new))
    pairs = (
        zip(before, after, strict=True)
        if "." in new.name and old.name == new.name and len(before) == len(after)
        else ()
    )
    differing = [(a, b) for a, b in pairs if _numbers(a) != _numbers(b)]
    if len(differing) != 1:
        return []
    (a, b), amount = differing[0], new.value - old.value
    if isinstance(a, Quantity) and isinstance(b, Quantity):
        return _scaled(causes_of(a, b), amount / (b.value - a.value))
    if not (isinstance(a, Over) and isinstance(b, Over) and isinstance(subject := b.parts[0].subject, Quantity)):
        return []
    spans = (
        join(dict.fromkeys(brief(Figure(pick(_numbers(each))), each.unit) for pick in (min, max)), Text(" to ", "～"))
        for each in (a, b)
    )
    return [Cause(titled(subject.title, subject.symbol), next(spans), next(spans), amount, subject.name)]


def _numbers(term: Quantity | Over) -> list[float]:
    terms: list[Term] = (
        [part.subject for part in term.parts] if isinstance(term, Over) and term.op == PROFILE else [term]
    )
    return [float(f"{value_of(each):.10g}") for each in terms]


def _total(parts: Iterable[Part]) -> float:
    return sum(part.length * value_of(part.subject) for part in parts)


def _in_a_stretch(old: tuple[Part, ...], new: tuple[Part, ...], owner: Quantity, over: Over) -> list[Cause]:
    """Each amount is of the integral."""
    first, amount = (*new, *old)[0], _total(new) - _total(old)

    def named(parts: tuple[Part, ...]) -> Quantity:
        subject = parts[0].subject if parts else Figure(0)
        if isinstance(subject, Quantity) and subject.site:
            return subject
        title = written(over.parts[0].subject, in_coefficients) if over.parts else owner.title
        return Quantity("", title, "", over.unit, value_of(subject), "step", subject, site=first.site)

    a, b = named(old), named(new)
    if len(old) > 1 or len(new) > 1:
        return [replace(_whole(*aligned(a, b)), amount=amount)]
    return _scaled(causes_of(a, b), first.length)


def _along(old: Over, new: Over, owner: Quantity) -> list[Cause]:
    """The range moves first, with the old subject. Then the subject changes, over the new range."""
    (a, b), (c, d) = ((value_of(each.ends[0]), value_of(each.ends[1])) for each in (old, new))
    ends = (value_of(end) for part in (*old.parts, *new.parts) for end in (part.top, part.bottom))
    found, idle, moved = list[Cause](), list[Cause](), [0.0, 0.0]
    for top, bottom in pairwise(sorted({round(depth, 9) for depth in ends})):
        middle = (top + bottom) / 2
        in_old, in_new, is_below = a < middle < b, c < middle < d, middle > max(a, c)
        before, after = old.between(top, bottom), new.between(top, bottom)
        if bottom - top <= TOLERANCE or not (in_old or in_new) or not (before or after):
            continue
        if in_new and (in_old or (before and _total(after))):
            found += _in_a_stretch(before, after, owner, new)
            moved[is_below] += 0 if in_old else _total(before)
        elif in_new or _total(after) or not after:
            moved[is_below] += _total(after) if in_new else -_total(before)
        else:
            # The new standard would count nothing there even if its range were the old one.
            idle += _in_a_stretch(before, after, owner, new)
    if old.op == "mean":
        found = _scaled(found, 1 / sum(part.length for part in new.parts))
        rest = value_of(new) - value_of(old) - sum(each.amount for each in found)
        span = Cause(
            Text("Range of the mean ", "平均する範囲 ") + owner.symbol, range_of(old), range_of(new), rest, owner.name
        )
        undone = value_of(owner.formula or new, {new: value_of(new) - rest})
        is_same = agree(a, c) and agree(b, d)
        return merged(found if is_same else [*found, replace(span, undone={None: undone})])
    spans = [
        Cause(
            Text("Range counted", "考慮する範囲"),
            _end(was, lower),
            _end(now, lower),
            moved[lower],
            owner.name,
            {},
            (a, b),
        )
        for lower, was, now in ((False, a, c), (True, b, d))
    ]
    wordings = {(each.subject, each.old, each.new) for each in found}
    both = Text(" (and the range: ", "（範囲も ") + range_of(old) + " → " + range_of(new) + Text(")", "）")
    idle = [
        each if (each.subject, each.old, each.new) in wordings else replace(each, new=each.new + both, depths=(a, b))
        for each in idle
    ]
    return merged([*found, *idle, *spans])


def _end(depth: float, is_lower: bool) -> Text:
    z = figure(depth, 4)
    return Text(f"to {z} m", f"{z} m まで") if is_lower else Text(f"from {z} m", f"{z} m から")
