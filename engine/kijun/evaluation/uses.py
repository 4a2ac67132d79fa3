"""A standard's `uses`: another standard run on the same designs, whose notes come along with its values."""

from collections.abc import Mapping
from pathlib import PurePath

import numpy as np

from kijun.arrays.grid import Grid
from kijun.arrays.types import NO_WORD, NOTHING, TRUE, Array
from kijun.arrays.value import CAPPED, USED, WHERE, Marks, Value, add, choose, flag, lasting, mark, marks_of
from kijun.base.text import EMPTY, Text, as_text
from kijun.evaluation.batch import Batch
from kijun.evaluation.evaluator import Evaluator
from kijun.evaluation.frame import Frame, Place, Run
from kijun.evaluation.judging import judge
from kijun.evaluation.stations import Stations
from kijun.evaluation.wording import notes_of, with_values
from kijun.formulas.syntax import Node
from kijun.standard.entries import Analysis, Entry, Use
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Input

_TRACE = (USED, CAPPED, WHERE)


def evaluator_for(standard: Standard, batch: Batch, traced: bool = False, pins: Mapping[str, Array] = {}) -> Evaluator:
    return Evaluator(standard, batch.under(standard.spt_cap), _run, traced, pins)


def _run(frame: Frame, entry: Entry) -> Run:
    if isinstance(entry, Analysis):
        from kijun.evaluation.analyses import analyse

        return analyse(frame, entry)
    assert isinstance(entry, Use)
    return Used(frame, entry)


class Used:
    """One run for the design's ground, or one for each of the site's borings."""

    def __init__(self, outer: Frame, use: Use[Standard]) -> None:
        self.outer, inputs = outer, use.standard.vocabulary.inputs
        given = {name: outer.value(formula.root, None) for name, formula in use.given.items()}
        self.marks = marks_of(*(Value(TRUE, value.without_gaps()[0]) for value in given.values()))
        columns = {inputs[name].key: self._column(inputs[name], value) for name, value in given.items()}
        batch = outer.batch.varied(outer.batch.size, columns)
        grounds = batch.design.site_grounds if use.over_site else ()
        own = f"{use.name}."
        pins = {name.removeprefix(own): pin for name, pin in outer.pins.items() if name.startswith(own)}
        self.frames = [
            evaluator_for(use.standard, each, outer.traced, pins) for each in [*map(batch.on, grounds)] or [batch]
        ]
        self.names = [as_text(f"{PurePath(ground.name).name}: ") for ground in grounds] or [EMPTY]
        self.judged = [judge(frame) for frame in self.frames]
        self.details: dict[str, list[float]] = {}

    def _column(self, known: Input, value: Value) -> Array:
        if known.kind == "word":
            codes = self.outer.batch.design.vocabulary.codes
            data = np.array([*(codes.get(word, NO_WORD) for word in self.outer.standard.words), NO_WORD], np.int16)[
                value.data
            ]
        else:
            data = value.data.astype(float)
        data = choose(value.absent, NOTHING["word" if known.kind == "word" else "number"], data)
        column: Array = data.reshape(())[()] if data.size == 1 else data
        return column

    def member(self, name: str, place: Place) -> Value:
        values = [self._member(run, name, place) for run in range(len(self.frames))]
        if len(values) == 1:
            return values[0]
        return Value(sum((value.data for value in values[1:]), values[0].data) / len(values), marks_of(*values))

    def _member(self, run: int, name: str, place: Place) -> Value:
        inner, judged, node = self.frames[run], self.judged[run], Node("name", name)
        own = inner.value(node, place) if isinstance(place, Stations) else inner.named(name)
        if isinstance(place, Grid) and not inner.is_wide(node):
            own = own.mapped(inner.batch.by_design)
        # The other standard's cautions hold for each of its values. Its gaps hold only where it is out of scope.
        general = {each: mask for each, mask in judged.marks.items() if not each.blocks}
        add(general, judged.marks, ~judged.in_scope)
        for check, outcome in judged.checks.items():
            flag(general, mark("caution", "check_fails", _fails(inner.standard, check)), outcome.fails)
        shared = Value(TRUE, add(self._worded(run, general), self.marks))
        if place:
            shared = shared.mapped(place.of_designs if isinstance(place, Stations) else lambda array: array[:, None])
        marks = self._by_place(inner, own.marks) if place else self._worded(run, add({}, own.marks, judged.in_scope))
        data = own.data
        if inner.standard.rules[name].gives == "word":
            data = np.array([self.outer.standard.codes[word] for word in inner.standard.words], np.int16)[data]
        return Value(data, add(marks, shared.marks))

    def _by_place(self, inner: Frame, marks: Marks) -> Marks:
        """In format 1, a value by layer brings only its gaps and the notes on its inputs."""
        found = lasting(marks)
        for each, mask in marks.items():
            if not each.lasting and (each.blocks or (self.outer.standard.format > 1 and each.level not in _TRACE)):
                message = with_values(inner, each.message) if inner.traced else each.message
                add(found, {mark(each.level, each.code, message, each.layer, each.fault): mask})
        return found

    def _worded(self, run: int, marks: Marks) -> Marks:
        """Messages are filled in now, since their names are those of the other standard."""
        marks = {each: mask for each, mask in marks.items() if each.level not in _TRACE}
        if not self.outer.traced:
            return marks
        faults = {(each.level, each.code) for each in marks if each.fault}
        on_inputs = {each.code for each in marks if each.lasting}
        return {
            mark(
                n.level, n.code, self.names[run] + n.message, -1, (n.level, n.code) in faults, n.code in on_inputs
            ): TRUE
            for n in notes_of(self.frames[run], marks)
        }


def _fails(standard: Standard, check: str) -> Text:
    title = standard.checks[check].title
    return Text(
        f"This rests on {standard.id}, whose check is NG: {title.en}.",
        f"計算に使った「{standard.short_title.ja}」の照査が NG です: {title.ja}",
    )
