"""A standard's meaning as canonical text, and its digest.

Wording, sources, layout, units of display and the order of terms are no part of it. Released digests depend on this
text, so it is Kijun's own and owes nothing to a library's printing: do not change it.
"""

import hashlib
from collections.abc import Iterable, Iterator
from fractions import Fraction

from kijun.base.units import dimension_name, parse_unit
from kijun.language.entries import Analysis, Case, Constant, Entry, Limit, Rule, Table, Use
from kijun.language.syntax import Formula, Node

FLIPPED = {">": "<", ">=": "<="}
UNORDERED = {"min", "max", "and", "or", "==", "!="}


def canonical(node: Node) -> str:
    if node.kind == "arithmetic" and node.text in ("+", "-"):
        return "sum(" + ",".join(sorted(_product(term, sign) for term, sign in _flatten(node, "+", "-"))) + ")"
    if node.kind in ("number", "negate") or (node.kind == "arithmetic" and node.text != "**"):
        return _product(node, 1)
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
            unit = dimension_name(parse_unit(factor.unit).dimension)
            factors += [f"{'*' if power > 0 else '/'}[{unit}]"] if unit else []
        else:
            factors.append(("*" if power > 0 else "/") + ("0" if factor.kind == "number" else canonical(factor)))
    return f"({coefficient}{''.join(sorted(factors))})"


def outline(entry: Entry) -> tuple[str, list[Formula]]:
    """An entry's meaning, apart from its formulas, and those formulas in a fixed order."""
    if isinstance(entry, Constant):
        return f"constant {entry.value} {dimension_name(entry.unit.dimension)}", []
    if isinstance(entry, Table):
        cells = sorted(
            f"{','.join(row)}.{column}={cell.value} {dimension_name(entry.columns[column].dimension)}"
            for row, columns in entry.rows.items()
            for column, cell in columns.items()
        )
        return f"table {','.join(entry.keys)} {';'.join(cells)}", []
    if isinstance(entry, Limit):
        return f"limit {entry.note.level}", [entry.when]
    if isinstance(entry, Use | Analysis):
        what = entry.kind if isinstance(entry, Analysis) else f"{entry.standard.digest} {entry.over_site}"
        return f"run {what} {','.join(sorted(entry.given))}", [entry.given[name] for name in sorted(entry.given)]
    assert isinstance(entry, Rule)
    parts = [entry.gives, dimension_name(entry.unit.dimension), "layer" if entry.per_layer else "design"]
    parts += [_case(case) for case in entry.cases]
    parts += [f"solve:{entry.solve.low}:{entry.solve.high}"] if entry.solve else []
    parts += [f"fallback:{_case(entry.fallback)}"] if entry.fallback else []
    parts += ["cap"] if entry.cap else []
    return "rule " + " ".join(parts), list(entry.formulas())


def _case(case: Case) -> str:
    return f"case:{bool(case.when):d}{bool(case.formula):d}:{case.note.level if case.note else ''}"


def meaning_of(entry: Entry) -> str:
    form, formulas = outline(entry)
    return " | ".join([form, *(canonical(formula.root) for formula in formulas)])


def digest_of(heading: str, entries: Iterable[Entry]) -> str:
    lines = [heading, *sorted(f"{entry.name} = {meaning_of(entry)}" for entry in entries)]
    return "sha256:" + hashlib.sha256("\n".join(lines).encode()).hexdigest()
