"""How far each number that a result used moves its main value, if it is a tenth less or more.

Constants, cells and the numbers in formulas are all varied in one batch. The few that shape the ground or a table, such
as a cap on N or the edge of a band, take a run each.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

import numpy as np

from kijun.base.errors import KijunError
from kijun.base.text import Keyed, as_text
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import evaluate_batch
from kijun.evaluation.one_design import Result
from kijun.evaluation.trace import Trace, cells_of
from kijun.review.audit import Finding, findings_of
from kijun.review.literals import Lifter
from kijun.standard.entries import DRAFT, Constant, Declared, Entry, SptCap, Table, Use, in_unit
from kijun.standard.standard import Standard

STEP = Fraction(1, 10)
_FACTORS = (1 - STEP, 1 + STEP)
# An unsure number is leant on if a tenth of it moves the result by this much of itself.
NOTICEABLE = 0.01
_UNSURE = ("assumed", "secondary", DRAFT)
Swap = Callable[[Fraction], Standard]


@dataclass(frozen=True)
class Effect:
    """Changes in the main value, in kN and m. None where there is then no value."""

    finding: Finding
    down: float | None
    up: float | None

    @property
    def size(self) -> float:
        return max(np.inf if each is None else abs(each) for each in (self.down, self.up))


@dataclass(frozen=True)
class Ranking:
    """The greatest effect first."""

    result: Result
    effects: list[Effect]

    @property
    def value(self) -> float | None:
        return self.result.number(self.result.standard.question.main)

    @property
    def leans_on(self) -> list[Effect]:
        least = NOTICEABLE * abs(self.value or 0)
        sources = ((each, each.finding.source) for each in self.effects if each.size and each.size >= least)
        return [each for each, source in sources if source.doubtful or (source.stated or source.basis) in _UNSURE]


@dataclass
class _Varied:
    """`standard` has a constant for each number in its formulas. `pins` go by a batch's names for them."""

    standard: Standard
    pins: dict[str, tuple[Finding, float]]
    swaps: list[tuple[Finding, Swap]]


def _varied(results: list[Result]) -> _Varied:
    """Of one standard, which may have been run for several load cases or borings."""
    standard, runs = results[0].standard, [case for result in results for case in result.cases or [result]]
    used = {name for run in runs for name in run.used}
    lifter, found = Lifter(standard, used), _Varied(standard, {}, [])
    steps = [step for run in runs for step in Trace(run).steps() if step.inner] if standard.uses else []
    entries = [lifter.entry(entry) for entry in standard.everything]
    for position, entry in enumerate(entries):
        if isinstance(entry, Use) and (inner := [r for s in steps if s.entry.name == entry.name for r in s.inner]):
            within, use = _varied(inner), standard.uses[entry.name]
            entries[position] = replace(entry, standard=within.standard)
            found.pins |= {f"{entry.name}.{name}": each for name, each in within.pins.items()}
            found.swaps += [(each, partial(_through, standard, use, swap)) for each, swap in within.swaps]
    for entry in standard.entries.values():
        numbers = _numbers(entry)
        for key, finding in findings_of(standard, entry):
            if key in used and key in numbers:
                found.pins[key] = finding, numbers[key]
            elif key in used and (scaled := _scaled(entry)):
                found.swaps.append((finding, partial(_with_scaled, standard, scaled)))
        if isinstance(entry, Table) and any(name.startswith(f"{entry.name}[") for name in used):
            found.swaps += _edges(standard, entry)
    for each in lifter.literals:
        number = each.constant
        finding = Finding(standard, "number", each.name(standard), as_text(number.written), number.source, each.owner)
        found.pins[number.name] = finding, float(number.value)
    found.standard = standard.with_entries([*(each.constant for each in lifter.literals), *entries])
    return found


def _numbers(entry: Entry) -> dict[str, float]:
    if isinstance(entry, Table):
        cells = ((entry.cell_name(row, column), cell.value) for row, column, cell in cells_of(entry))
        return {name: float(value) for name, value in cells if not isinstance(value, str)}
    return {entry.name: float(entry.value)} if isinstance(entry, Constant) and not isinstance(entry, SptCap) else {}


def _scaled(entry: Entry) -> Callable[[Fraction], Entry] | None:
    if isinstance(entry, SptCap):
        return lambda factor: replace(entry, value=entry.value * factor)
    if isinstance(entry, Declared):
        known = entry.input
        if isinstance(fixed := known.fixed, float):
            return lambda factor: replace(entry, input=replace(known, fixed=fixed * float(factor)))
        if isinstance(default := known.default, float):
            return lambda factor: replace(entry, input=replace(known, default=default * float(factor)))
    return None


def _with(standard: Standard, changed: Entry) -> Standard:
    old = standard.entries[changed.name]
    return standard.with_entries(changed if each is old else each for each in standard.everything)


def _with_scaled(standard: Standard, scaled: Callable[[Fraction], Entry], factor: Fraction) -> Standard:
    return _with(standard, scaled(factor))


def _through(standard: Standard, use: Use[Standard], swap: Swap, factor: Fraction) -> Standard:
    return _with(standard, replace(use, standard=swap(factor)))


def _edges(standard: Standard, table: Table) -> Iterator[tuple[Finding, Swap]]:
    """The thresholds between bands. One does not move past the next."""

    def moved(position: int, index: int, factor: Fraction) -> Standard:
        axis, edges = replace(table.axes[position]), list(table.axes[position].edges)
        edges[index] = sorted([*edges[index - 1 : index], edges[index] * factor, *edges[index + 1 : index + 2]])[
            bool(index)
        ]
        vars(axis)["edges"] = edges
        axes = (*table.axes[:position], axis, *table.axes[position + 1 :])
        return replace(standard, entries=standard.entries | {table.name: replace(table, axes=axes)})

    for position, axis in enumerate(table.axes):
        for index, edge in enumerate([] if axis.interpolated else axis.edges):
            value, key = in_unit(edge, axis.unit), standard.naming.keyed(axis.name)
            name = Keyed(f"{table.name}: {key} = «{value}»", f"{table.title.ja}: {key.ja} の境界 «{value}»")
            finding = Finding(standard, "number", name, as_text(value), table.source, table)
            yield from [(finding, partial(moved, position, index))] * bool(edge)


def ranking(result: Result, batch: Batch) -> Ranking:
    """`batch` has the design as it was given, before any standard's cap on N."""
    main = result.standard.question.main
    if (base := result.number(main)) is None:
        return Ranking(result, [])
    varied = _varied([result])

    def change(value: float) -> float | None:
        return None if np.isnan(value) else 0.0 if abs(value - base) <= 1e-9 * abs(base) else float(value - base)

    def swapped(swap: Swap, factor: Fraction) -> float | None:
        try:
            return change(evaluate_batch(swap(factor), batch).values[main][0])
        except KijunError:
            return None

    size = 2 * len(varied.pins)
    pins = {name: np.full(size, value) for name, (_, value) in varied.pins.items()}
    for row, pin in enumerate(pins.values()):
        pin[2 * row : 2 * row + 2] *= np.array(_FACTORS, float)
    values = evaluate_batch(varied.standard, batch.varied(size, {}), pins).values[main] if size else np.empty(0)
    effects = [
        Effect(finding, change(down), change(up))
        for (finding, _), (down, up) in zip(varied.pins.values(), values.reshape(-1, 2), strict=True)
    ]
    effects += [
        Effect(finding, swapped(swap, _FACTORS[0]), swapped(swap, _FACTORS[1])) for finding, swap in varied.swaps
    ]
    # A limit that is not met is no part of the result, unless a tenth would bring it about.
    effects = [each for each in effects if each.size or each.finding.entry.kind != "limit"]
    return Ranking(result, sorted(effects, key=lambda each: -float(f"{each.size:.9g}")))
