"""A standard's meaning as canonical text, and its digest.

Wording, sources, layout, units of display and the order of terms are no part of it. Released digests depend on this
text, so it is Kijun's own and owes nothing to a library's printing: do not change it.
"""

import hashlib
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from kijun.base.units import dimension_name
from kijun.formulas.canonical import canonical
from kijun.formulas.syntax import Formula
from kijun.standard.entries import Analysis, Case, Check, Constant, Declared, Entry, Limit, Rule, SptCap, Table, Use


def outline(entry: Entry) -> tuple[str, list[Formula]]:
    """An entry's meaning, apart from its formulas, and those formulas in a fixed order."""
    if isinstance(entry, SptCap):
        return f"spt_cap {entry.value}", []
    if isinstance(entry, Declared):
        known = entry.input
        stated = (known.path, known.per, known.kind, dimension_name(known.unit.dimension), *sorted(entry.choices))
        within = f" {known.within}" if known.within else ""
        return f"input {','.join(stated)} {known.default} {known.fixed} {known.usual} {known.sign}{within}", []
    if isinstance(entry, Check):
        return f"check {bool(entry.when):d}" + " conclusive" * bool(entry.conclusive), list(entry.formulas())
    if isinstance(entry, Constant):
        return f"constant {entry.value} {dimension_name(entry.unit.dimension)}", []
    if isinstance(entry, Table):
        cells = sorted(
            f"{','.join(row)}.{column}={cell.value} {dimension_name(entry.columns[column].dimension)}"
            for row, columns in entry.rows.items()
            for column, cell in columns.items()
        )
        keys = [canonical(axis.node) + "~" * axis.interpolated for axis in entry.axes]
        return f"table {','.join(keys)} {';'.join(cells)}", []
    if isinstance(entry, Limit):
        return f"limit {entry.note.level}" + " in every case" * entry.in_every_case, [entry.when]
    if isinstance(entry, Use | Analysis):
        what = entry.method if isinstance(entry, Analysis) else f"{entry.standard.digest} {entry.over_site}"
        return f"run {what} {','.join(sorted(entry.given))}", [entry.given[name] for name in sorted(entry.given)]
    assert isinstance(entry, Rule)
    parts = [entry.gives, dimension_name(entry.unit.dimension), entry.scope.name.lower()]
    parts += [_case(case) for case in entry.cases]
    parts += [f"solve:{_end(entry.solve.low)}:{_end(entry.solve.high)}"] if entry.solve else []
    parts += [f"fallback:{_case(entry.fallback)}"] if entry.fallback else []
    parts += ["cap"] if entry.cap else []
    return "rule " + " ".join(parts), list(entry.formulas())


def _end(end: Fraction | Formula) -> str:
    return "formula" if isinstance(end, Formula) else str(end)


def _case(case: Case) -> str:
    return f"case:{bool(case.when):d}{bool(case.formula):d}:{case.note.level if case.note else ''}"


# Editions and variants share most of their entries.
@lru_cache(maxsize=2_000)
def _meaning_of(entry: Entry) -> str:
    form, formulas = outline(entry)
    return " | ".join([form, *(canonical(formula.root) for formula in formulas)])


def digest_of(heading: str, entries: Iterable[Entry]) -> str:
    lines = [heading, *sorted(f"{entry.name} = {_meaning_of(entry)}" for entry in entries)]
    return "sha256:" + hashlib.sha256("\n".join(lines).encode()).hexdigest()
