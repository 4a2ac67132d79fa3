"""Every number of a standard, with its document, place and basis."""

from collections.abc import Iterator
from dataclasses import dataclass

from kijun.base.text import Text, as_text
from kijun.evaluation.one_design import Result
from kijun.evaluation.trace import Trace, cells_of
from kijun.standard.change import case_line, definition
from kijun.standard.entries import NONE, Check, Entry, Limit, Rule, Source, Table
from kijun.standard.standard import Standard


@dataclass(frozen=True)
class Finding:
    """An entry with the numbers in it, a table's cell, or a case with a source of its own."""

    standard: Standard
    kind: str
    name: str
    value: Text
    source: Source


def audit(standard: Standard, result: Result | None = None) -> Iterator[Finding]:
    """With a result, only what it depends on. The standards that this one uses follow it."""
    if result and result.cases:
        yield from dict.fromkeys(finding for case in result.cases for finding in audit(standard, case))
        return
    for entry in standard.everything:
        for key, finding in _findings(standard, entry):
            if result is None or key in result.used:
                yield finding
    if result is None:
        for use in standard.uses.values():
            yield from audit(use.standard)
    else:
        inner = [each for step in Trace(result).steps() for each in step.inner]
        yield from dict.fromkeys(finding for each in inner for finding in audit(each.standard, each))


def _findings(standard: Standard, entry: Entry) -> Iterator[tuple[str, Finding]]:
    """Each with the name by which a result says that it was used."""
    if isinstance(entry, Table):
        for name, column, cell in cells_of(entry):
            if cell.value != NONE or cell.source != entry.source:
                yield name, Finding(standard, "cell", name, as_text(cell.shown(entry.columns[column])), cell.source)
        return
    key = f"{entry.kind}:{entry.name}" if isinstance(entry, Limit | Check) else entry.name
    yield key, Finding(standard, entry.kind, entry.name, definition(entry), entry.source)
    for number, case in enumerate(entry.branches if isinstance(entry, Rule) else ()):
        if case.source != entry.source:
            yield (
                f"{key}#{number}",
                Finding(standard, "case", f"{key} ({number + 1})", case_line(case, True), case.source),
            )
