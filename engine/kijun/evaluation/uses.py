"""A standard's `uses`: another standard run on the same designs, whose notes come along with its values."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import PurePath
from typing import Any

import numpy as np

from kijun.base.text import EMPTY, as_text
from kijun.design.ground import Ground
from kijun.evaluation.analyses import analyse
from kijun.evaluation.batch import NO_WORD, Batch
from kijun.evaluation.evaluator import Evaluator
from kijun.evaluation.grid import Grid
from kijun.evaluation.strata import Strata
from kijun.evaluation.value import CAPPED, TRUE, USED, WHERE, Marks, Value, add, choose, mark, marks_of
from kijun.evaluation.verdict import judge
from kijun.evaluation.wording import notes_of
from kijun.language.entries import Analysis, Entry, Use
from kijun.language.standard import Standard
from kijun.language.syntax import Node
from kijun.reading.vocabulary import vocabulary


def evaluator_for(standard: Standard, batch: Batch, traced: bool = False, pins: Mapping[str, Any] = {}) -> Evaluator:
    return Evaluator(standard, batch, _run, traced, pins)


def _run(evaluator: Evaluator, entry: Entry) -> Any:
    if isinstance(entry, Analysis):
        return analyse(evaluator, entry)
    assert isinstance(entry, Use)
    return Used(evaluator, entry)


class Used:
    """One run for the design's ground, or one for each of the site's borings."""

    def __init__(self, outer: Evaluator, use: Use) -> None:
        self.outer = outer
        given = {name: outer.value(formula.root, None) for name, formula in use.given.items()}
        self.marks = marks_of(*(Value(None, value.without_gaps()[0]) for value in given.values()))
        columns = {name: self._column(name, value) for name, value in given.items()}
        batch = outer.batch.varied(outer.batch.size, columns)
        grounds = batch.design.site_grounds if use.over_site else ()
        batches = [self._on(batch, ground) for ground in grounds] or [batch]
        self.evaluators = [evaluator_for(use.standard, each, outer.traced) for each in batches]
        self.names = [as_text(f"{PurePath(ground.name).name}: ") for ground in grounds] or [EMPTY]
        self.verdicts = [judge(evaluator) for evaluator in self.evaluators]

    def _column(self, name: str, value: Value) -> Any:
        data = choose(
            value.absent, np.int16(NO_WORD) if vocabulary().inputs[name].words else np.float64(np.nan), value.data
        )
        return data.reshape(())[()] if data.size == 1 else data

    @staticmethod
    def _on(batch: Batch, ground: Ground) -> Batch:
        return replace(batch, strata=Strata.of([ground]), ground=None, design=replace(batch.design, ground=ground))

    def member(self, name: str, grid: Grid | None) -> Value:
        values = [self._member(run, name, grid) for run in range(len(self.evaluators))]
        if len(values) == 1:
            return values[0]
        return Value(sum(value.data for value in values) / len(values), marks_of(*values))

    def _member(self, run: int, name: str, grid: Grid | None) -> Value:
        inner, verdict = self.evaluators[run], self.verdicts[run]
        own = inner.named(name)
        if grid and not inner.is_wide(Node("name", name)):
            own = own.mapped(inner.batch.by_design)
        # The other standard's cautions hold for each of its values. Its gaps hold only where it is out of scope.
        general = {each: mask for each, mask in verdict.marks.items() if not each.blocks}
        add(general, verdict.marks, ~verdict.in_scope)
        shared = Value(TRUE, add(self._worded(run, general), self.marks))
        shared = shared.mapped(lambda array: array[:, None]) if grid else shared
        if grid:
            marks = {each: mask for each, mask in own.marks.items() if each.blocks}
        else:
            marks = self._worded(run, add({}, own.marks, verdict.in_scope))
        data = own.data
        if inner.standard.rules[name].gives == "word":
            data = np.array([self.outer.standard.codes[word] for word in inner.standard.words], np.int16)[data]
        return Value(data, add(marks, shared.marks))

    def _worded(self, run: int, marks: Marks) -> Marks:
        """Messages are filled in now, since their names are those of the other standard."""
        marks = {each: mask for each, mask in marks.items() if each.level not in (USED, CAPPED, WHERE)}
        if not self.outer.traced:
            return marks
        faults = {each.code for each in marks if each.fault}
        notes = notes_of(self.evaluators[run], marks)
        return {
            mark(
                n.level, n.code, self.names[run] + n.message, fault=n.code in faults and n.level == "not_applicable"
            ): TRUE
            for n in notes
        }
