"""Two standards by meaning, and the share of each change in the difference between their results."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from kijun.arrays.value import USED
from kijun.base.errors import KijunError, error, suggest
from kijun.base.text import Text
from kijun.design.design import Design
from kijun.evaluation.one_design import Result, evaluate
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.wording import pick
from kijun.library.designs import fitted
from kijun.library.differences import changes
from kijun.library.library import Library, Reference
from kijun.standard.change import Change
from kijun.standard.entries import Entry, Heading, Source, SptCap, Table
from kijun.standard.graph import closure
from kijun.standard.standard import Standard, link
from kijun.standard.table_rows import with_cell


@dataclass(frozen=True)
class Part:
    """`changes` were applied together. `brought` are the added entries and cells that they began to use."""

    changes: tuple[Change, ...]
    brought: tuple[str, ...]
    amount: float
    running: float


@dataclass(frozen=True)
class Attribution:
    """`parts` is empty where either standard gives no value."""

    value: str
    before: Result
    after: Result
    parts: tuple[Part, ...]


@dataclass(frozen=True)
class Diff:
    old: Standard
    new: Standard
    changes: list[Change]
    attribution: Attribution | None


def diff_named(
    library: Library, old: Reference, new: Reference, design: Design | None, value: str | None, settings: Sequence[str]
) -> Diff:
    """`settings` are made in the new standard."""
    sides = map(library.runnable if design else library.get, (old, new))
    before, after = (library.for_site(side, design.site_standard if design else None) for side in sides)
    return diff(before, library.beside_settings([after], settings)[-1], design, value)


def diff(old: Standard, new: Standard, design: Design | None = None, value: str | None = None) -> Diff:
    found = changes(old, new)
    if design is None:
        return Diff(old, new, found, None)
    value, design = value or old.question.main, fitted(design, [old, new])
    shared = [
        name
        for name in old.single_outputs
        if name in new.single_outputs and old.rules[name].gives == new.rules[name].gives == "number"
    ]
    if value not in shared:
        raise error(
            Text(f"the two standards do not both give `{value}`", f"両方の基準が与える値に `{value}` はありません"),
            suggest(value, shared),
        )
    before, after = evaluate(old, design), evaluate(new, design)
    parts = _by_case(before, after, found, value) if value in before.values and value in after.values else []
    return Diff(old, new, found, Attribution(value, before, after, tuple(parts)))


def _by_case(before: Result, after: Result, found: list[Change], target: str) -> list[Part]:
    """Where another load case comes to govern, the move to that case is a part of its own."""
    moved = next((each for each in before.cases if each.case == after.case), before)
    start, end = before.number(target), moved.number(target)
    if before.case == after.case:
        return _parts(before, after, found, target)
    if moved is before or start is None or end is None:
        start, end, parts = start or 0.0, after.number(target) or 0.0, []
    else:
        parts = _parts(moved, after, found, target)
    old, new = (
        Heading(
            "governing case",
            Text("governing case", "決定ケース"),
            Source("assumed"),
            each.standard.tree.place,
            each.case.name if each.case else "",
        )
        for each in (before, after)
    )
    return [Part((Change(old.name, old, new),), (), end - start, end), *parts]


def _parts(before: Result, after: Result, found: list[Change], target: str) -> list[Part]:
    """The changes that feed the value are applied one after another, inputs first, so the parts add up exactly.

    One that leaves no value on its own waits, and then goes in with those that it names or that name it.
    """
    old, new = before.standard, after.standard
    feeding = [change for change in found if _feeds(change, before, target) or _feeds(change, after, target)]
    # A new entry does nothing until a changed one names it. A new cell can act at once, by filling a gap. So can a
    # cap on N, and an input that takes a common one's name.
    at_once = [c for c in feeding if isinstance(c.entry, SptCap) or c.name in old.vocabulary.common.inputs]
    added = [change for change in feeding if change.action == "added" and change not in at_once]
    pending = [change for change in feeding if change.row or change.action == "changed" or change in at_once]
    entries = {name: entry for name, entry in new.entries.items() if all(name != c.name for c in at_once)} | old.entries
    running, parts = before.number(target) or 0.0, list[Part]()

    def record(group: list[Change], value: float) -> None:
        nonlocal running
        if all(change in added for change in group) and np.isclose(value, running, rtol=1e-12, atol=0):
            return
        reached = closure(new.graph, [change.entry.name for change in group if not change.row])
        brought = [change for change in added if change.entry.name in reached and change not in group]
        added[:] = [change for change in added if change not in (*brought, *group)]
        parts.append(Part(tuple(group), tuple(change.title for change in brought), value - running, value))
        running = value

    while pending:
        singles = ([change] for change in pending)
        for group in chain(singles, (_tied(change, pending, old, new) for change in pending)):
            trial = _applied(entries, group)
            if trial and (value := _value(trial, before, new, target)) is not None:
                break
        else:
            group, trial, value = pending, entries, after.number(target) or 0.0
        entries, pending = trial, [change for change in pending if change not in group]
        record(group, value)
    return parts


def _feeds(change: Change, result: Result, target: str) -> bool:
    """A whole table counts wherever the value can read it, since a row that it lacks leaves no trace."""
    if change.kind in ("limit", "check", "header") or change.entry.name not in closure(result.standard.graph, [target]):
        return False
    with np.errstate(all="ignore"):
        marks = result.evaluator.named(target).marks
    is_table = isinstance(change.old, Table) or isinstance(change.new, Table)
    return (is_table and not change.row) or any((each.level, each.code) == (USED, change.name) for each in marks)


def _tied(change: Change, pending: list[Change], old: Standard, new: Standard) -> list[Change]:
    name = change.entry.name
    near = {name, *old.graph.get(name, ()), *new.graph.get(name, ())}
    return [other for other in pending if other.entry.name in near]


def _applied(entries: dict[str, Entry], group: list[Change]) -> dict[str, Entry]:
    """Empty where these changes alone would make two bands overlap."""
    result = dict(entries)
    for change in sorted(group, key=lambda change: change.action != "removed"):
        name, table, new = change.entry.name, result.pop(change.entry.name, None), change.new
        if change.row and isinstance(table, Table) and isinstance(new, Table):
            try:
                new = with_cell(table, new, change.row, change.column)
            except KijunError:
                return {}
        result |= {name: new} if new else {}
    return result


def _value(entries: dict[str, Entry], before: Result, new: Standard, target: str) -> float | None:
    old = before.standard
    tree = new.tree if "words" in new.tree.fields else old.tree
    header = old.header.model_copy(update={"outputs": [target], "optional_outputs": []})
    try:
        mixed = link(
            old.vocabulary.common, header, list(entries.values()), old.documents | new.documents, tree, whole=False
        )
    except KijunError:
        return None
    with np.errstate(all="ignore"):
        return pick(evaluator_for(mixed, before.evaluator.batch).named(target))
