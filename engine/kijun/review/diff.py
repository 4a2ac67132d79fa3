"""Two standards by meaning, and the share of each change in the difference between their results."""

from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from kijun.base.errors import KijunError, error, suggest
from kijun.base.text import Text
from kijun.design.design import Design
from kijun.evaluation.batch import Batch
from kijun.evaluation.result import Result, evaluate
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.value import USED
from kijun.evaluation.wording import pick
from kijun.language.changes import Change, changes
from kijun.language.entries import NONE, Cell, Entry, Table
from kijun.language.graph import closure
from kijun.language.standard import Standard, link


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


def diff(old: Standard, new: Standard, design: Design | None = None, value: str | None = None) -> Diff:
    found = changes(old, new)
    if design is None:
        return Diff(old, new, found, None)
    value = value or old.question.main
    shared = [name for name in old.single_outputs if name in new.outputs]
    if value not in shared:
        raise error(
            Text(f"the two standards do not both give `{value}`", f"両方の基準が与える値に `{value}` はありません"),
            suggest(value, shared),
        )
    before, after = evaluate(old, design), evaluate(new, design)
    parts = _parts(before, after, found, value) if value in before.values and value in after.values else []
    return Diff(old, new, found, Attribution(value, before, after, tuple(parts)))


def _parts(before: Result, after: Result, found: list[Change], target: str) -> list[Part]:
    """The changes that feed the value are applied one after another, inputs first, so the parts add up exactly.

    One that leaves no value on its own waits, and then goes in with those that it names or that name it.
    """
    old, new = before.standard, after.standard
    feeding = [change for change in found if _feeds(change, before, target) or _feeds(change, after, target)]
    # A new entry does nothing until a changed one names it. A new cell can act at once, by filling a gap.
    added = [change for change in feeding if change.action == "added"]
    pending = [change for change in feeding if change.row or change.action == "changed"]
    entries, running, parts = {**new.entries, **old.entries}, before.values[target], list[Part]()

    def record(group: list[Change], value: float) -> None:
        nonlocal running
        if all(change in added for change in group) and np.isclose(value, running, rtol=1e-12, atol=0):
            return
        reached = closure(new.graph, [change.entry.name for change in group if not change.row])
        brought = [change for change in added if change.entry.name in reached and change not in group]
        added[:] = [change for change in added if change not in (*brought, *group)]
        parts.append(Part(tuple(group), tuple(change.name for change in brought), value - running, value))
        running = value

    while pending:
        singles = ([change] for change in pending)
        for group in chain(singles, (_tied(change, pending, old, new) for change in pending)):
            trial = _applied(entries, group)
            if (value := _value(trial, before, new, target)) is not None:
                break
        else:
            group, trial, value = pending, entries, after.values[target]
        entries, pending = trial, [change for change in pending if change not in group]
        record(group, value)
    return parts


def _feeds(change: Change, result: Result, target: str) -> bool:
    """A whole table counts wherever the value can read it, since a row that it lacks leaves no trace."""
    if change.kind in ("limit", "header") or change.entry.name not in closure(result.standard.graph, [target]):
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
    result = dict(entries)
    for change in group:
        name, table, new = change.entry.name, result[change.entry.name], change.entry
        if change.row and isinstance(table, Table) and isinstance(new, Table):
            blank, columns = Cell(NONE, table.source, table.place), new.columns | table.columns
            rows = {row: dict.fromkeys(columns, blank) | table.rows.get(row, {}) for row in (*table.rows, change.row)}
            rows[change.row][change.column] = change.cell(new) or blank
            new = replace(table, columns=columns, rows=rows)
        result[name] = new
    return result


def _value(entries: dict[str, Entry], before: Result, new: Standard, target: str) -> float | None:
    old = before.standard
    header = old.header.model_copy(update={"outputs": [target], "optional_outputs": []})
    try:
        mixed = link(header, list(entries.values()), old.documents | new.documents, old.tree, whole=False)
    except KijunError:
        return None
    with np.errstate(all="ignore"):
        value: float | None = pick(evaluator_for(mixed, Batch.of(before.design)).named(target))
    return value
