"""Every number of a standard, with its document, place and basis."""

from collections.abc import Iterator
from dataclasses import dataclass

from kijun.base.text import Keyed, Text
from kijun.evaluation.one_design import Result
from kijun.evaluation.trace import Trace, cells_of
from kijun.standard.definitions import case_line, definition
from kijun.standard.entries import NONE, Check, Entry, Limit, Rule, Source, Table
from kijun.standard.standard import Standard


@dataclass(frozen=True)
class Finding:
    """An entry, a table's cell, a case with a source of its own, or one number in a formula."""

    standard: Standard
    kind: str
    name: Keyed
    value: Text
    source: Source
    entry: Entry


def audit(standard: Standard, result: Result | None = None) -> Iterator[Finding]:
    """With a result, only what it depends on. The standards that this one uses follow it."""
    if result and result.cases:
        yield from dict.fromkeys(finding for case in result.cases for finding in audit(standard, case))
        return
    for entry in standard.everything:
        for key, finding in findings_of(standard, entry):
            if result is None or key in result.used:
                yield finding
    if result is None:
        for use in standard.uses.values():
            yield from audit(use.standard)
    else:
        inner = [each for step in Trace(result).steps() for each in step.inner]
        yield from dict.fromkeys(finding for each in inner for finding in audit(each.standard, each))


def findings_of(standard: Standard, entry: Entry) -> Iterator[tuple[str, Finding]]:
    """Each with the name by which a result says that it was used."""
    naming = standard.naming
    if isinstance(entry, Table):
        for row, column, cell in cells_of(entry):
            if cell.value != NONE or cell.source != entry.source:
                name, value = naming.cell(entry, row, column), naming.label(cell.shown(entry.columns[column]))
                yield name, Finding(standard, "cell", name, value, cell.source, entry)
        return
    key, name = f"{entry.kind}:{entry.name}" if isinstance(entry, Limit | Check) else entry.name, naming.entry(entry)
    yield key, Finding(standard, entry.kind, name, definition(entry, naming), entry.source, entry)
    for number, case in enumerate(entry.branches if isinstance(entry, Rule) else ()):
        if case.source != entry.source:
            numbered = Keyed(f"{key} ({number + 1})", f"{name.ja} ({number + 1})")
            yield (
                f"{key}#{number}",
                Finding(standard, "case", numbered, case_line(case, True, naming), case.source, entry),
            )
