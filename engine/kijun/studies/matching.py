"""Which parts of two standards' workings stand for the same thing."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from kijun.working.terms import Apply, Over, Quantity, Term, operands, rebuilt, value_of
from kijun.working.writing import subject_name, tidy

Pair = tuple[Quantity | Over, Quantity | Over]


def _handed_on(quantity: Quantity) -> list[Quantity]:
    """Itself, and each step or result that it only hands on."""
    to = None if quantity.formula is None else tidy(quantity.formula)
    return [quantity, *(_handed_on(to) if isinstance(to, Quantity) and to.role in ("step", "found") else [])]


def aligned(old: Quantity, new: Quantity) -> tuple[Quantity, Quantity]:
    """Past what only hands a value on: the last two of one name, or else the last two."""
    before, after = _handed_on(old), _handed_on(new)
    alike = ((a, b) for b in reversed(after) for a in reversed(before) if a.name == b.name)
    return next(alike, (before[-1], after[-1]))


def _key(each: Quantity | Over) -> Hashable:
    return ("over", each.op) if isinstance(each, Over) else each.name


def _named(term: Term) -> Iterator[Quantity | Over]:
    return (each for each in operands(term) if isinstance(each, Over) or each.role != "coefficient")


def _reached(term: Term) -> set[Hashable]:
    """Through the formulas, as far as the operators over depth."""
    found, waiting = dict[Quantity | Over, None](), [term]
    for each in (each for one in waiting for each in _named(one)):
        if each not in found and isinstance(each, Quantity) and each.formula is not None:
            waiting.append(tidy(each.formula))
        found[each] = None
    return set(map(_key, found))


def _opened(formula: Term, theirs: set[Hashable], direct: set[Hashable]) -> Term:
    """A step that the other standard lacks is spelled out, if that brings in something that it has."""

    def opened(each: Quantity | Over) -> Term:
        if isinstance(each, Over) or each.formula is None or _key(each) in direct:
            return each
        inner = tidy(each.formula)
        is_telling = each is formula or (_key(each) not in theirs and not _reached(inner).isdisjoint(theirs))
        return _opened(inner, theirs, direct) if is_telling else each

    return rebuilt(formula, opened)


def paired(old: Term, new: Term) -> tuple[Term, Term, list[Pair]]:
    """The two formulas, and the operands that they share: by name, or else by symbol and unit."""
    old, new = tidy(old), tidy(new)
    twins = {a: b for a in _named(old) for b in _named(new) if _mark(a) and _mark(a) == _mark(b)}
    direct = {_key(each) for pair in twins.items() for each in pair}
    direct |= set(map(_key, _named(old))) & set(map(_key, _named(new)))
    old, new = _opened(old, _reached(new), direct), _opened(new, _reached(old), direct)
    pairs: dict[Quantity | Over, Quantity | Over] = {}
    for likeness in (3, 2, 1):
        for b in _named(new):
            alike = (a for a in _named(old) if a not in pairs and _traits(a)[:likeness] == _traits(b)[:likeness])
            if b not in pairs.values() and (a := next(alike, None)):
                pairs[a] = b
    free = ((a, b) for a, b in twins.items() if a not in pairs and b not in pairs.values())
    return old, new, [*pairs.items(), *{b: (a, b) for a, b in free}.values()]


def _mark(each: Quantity | Over) -> Hashable:
    return (each.symbol, each.unit.dimension) if isinstance(each, Quantity) and each.symbol else None


def _traits(each: Quantity | Over) -> tuple[Hashable, ...]:
    """Of several integrals in one formula, those of the same subject and range are paired first."""
    if isinstance(each, Quantity):
        return (each.name,)
    return _key(each), (subject_name(each), each.only), tuple(map(value_of, each.ends))


def summands(whole: Quantity) -> list[tuple[Quantity, Quantity]]:
    """The named steps of which it is the sum, each with its share after the sum's factors. Or else itself alone."""
    formula = None if whole.formula is None else tidy(whole.formula)
    if formula is None:
        return [(whole, whole)]
    added = _added(formula)
    steps = [each for each in added if isinstance(each, Quantity) and each.role != "coefficient"]
    if len(steps) == len(added) > 1:
        return [(each, each) for each in steps]
    for factor in factors(formula):
        is_alike = isinstance(factor, Quantity) and factor.unit.dimension == whole.unit.dimension
        if (
            isinstance(factor, Quantity)
            and is_alike
            and list(operands(formula)).count(factor) == 1
            and len(parts := summands(factor)) > 1
        ):
            return [(step, _times(whole, formula, factor, part)) for step, part in parts]
    return [(whole, whole)]


def _times(whole: Quantity, formula: Term, factor: Quantity, part: Quantity) -> Quantity:
    if formula is factor:
        return part
    share = rebuilt(formula, lambda each: part if each is factor else each)
    return replace(whole, formula=share, value=value_of(share))


def _added(term: Term) -> list[Term]:
    is_sum = isinstance(term, Apply) and term.op == "+"
    return [each for arg in term.args for each in _added(arg)] if isinstance(term, Apply) and is_sum else [term]


def factors(term: Term) -> Iterator[Term]:
    """What it is in proportion to."""
    if isinstance(term, Apply) and term.op in ("*", "/"):
        for arg in term.args if term.op == "*" else term.args[:1]:
            yield from factors(arg)
    else:
        yield term
