"""Two standards by meaning, and the share of each change in the difference between their results."""

from dataclasses import dataclass, replace

import numpy as np

from kijun.base.errors import KijunError, error, suggest
from kijun.base.text import Text
from kijun.design.design import Design
from kijun.evaluation.batch import Batch
from kijun.evaluation.result import Result, evaluate
from kijun.evaluation.uses import evaluator_for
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

    @property
    def header_changes(self) -> list[tuple[str, str, str]]:
        def shown(standard: Standard, key: str) -> str:
            value = getattr(standard.header, key)
            return ", ".join(sorted(value)) if isinstance(value, list) else value or ""

        keys = ("question", "level", "outputs", "optional_outputs")
        return [(key, a, b) for key in keys if (a := shown(self.old, key)) != (b := shown(self.new, key))]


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
    """The changes are applied one after another, inputs first, so the parts add up exactly.

    One that leaves no value on its own waits for the others, and those that never work alone go in together.
    """
    old, new = before.standard, after.standard
    relevant = [c for c in found if c.kind != "limit" and (c.name in before.used or c.name in after.used)]
    added = [change for change in relevant if change.action == "added"]
    pending = [
        change for change in relevant if change.action == "changed" or (change.row and change.action == "removed")
    ]
    entries = _applied({**new.entries, **old.entries}, [change for change in added if change.row])
    running, parts = before.values[target], list[Part]()

    def record(group: list[Change], value: float) -> None:
        nonlocal running
        reached = closure(new.graph, [change.entry.name for change in group if not change.row])
        brought = [c for c in added if c.entry.name in reached]
        added[:] = [change for change in added if change not in brought]
        parts.append(Part(tuple(group), tuple(change.name for change in brought), value - running, value))
        running = value

    while pending:
        waiting = []
        for change in pending:
            trial = _applied(entries, [change])
            if (value := _value(trial, before, new, target)) is None:
                waiting.append(change)
            else:
                entries = trial
                record([change], value)
        if len(waiting) == len(pending):
            break
        pending = waiting
    if pending or not np.isclose(running, after.values[target], rtol=1e-12):
        record(pending or list(added), after.values[target])
    return parts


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
