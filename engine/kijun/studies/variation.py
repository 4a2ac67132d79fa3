"""Designs made by changing inputs. What was measured or worked out for the pile as written does not follow it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from kijun.arrays.types import TRUE, Array, Mask
from kijun.arrays.value import any_of, both, either, somewhere
from kijun.base.notes import TOLERANCE, Note
from kijun.evaluation.batch import Batch, bare_key, is_given
from kijun.evaluation.many_designs import Outcomes, evaluate_batch
from kijun.evaluation.one_design import Result
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Tie


@dataclass(frozen=True)
class Variation:
    """`untied` has, for each input with a tie, a mask of the designs that its written value does not speak for."""

    batch: Batch
    untied: Mapping[str, Mask]

    def outcomes(self, standard: Standard) -> Outcomes:
        """With a note on each design whose input was dropped."""
        return evaluate_batch(standard, self.batch).with_notes(self.dropped(standard))

    def dropped(self, standard: Standard) -> dict[Note, Array]:
        return {tie.note: rows for tie, rows in self._ties(standard).items() if tie.dropped_to is not None}

    def kept(self, standard: Standard) -> dict[Note, Array]:
        """The cautions on values that were kept. They are the study's: such a design written out has none."""
        return {tie.note: rows for tie, rows in self._ties(standard).items() if tie.dropped_to is None}

    def notes_at(self, standard: Standard, row: int) -> list[Note]:
        """Both kinds, for one design."""
        return [tie.note for tie, rows in self._ties(standard).items() if rows[row]]

    def _ties(self, standard: Standard) -> dict[Tie, Array]:
        found: dict[Tie, Mask] = {}
        for name, rows in self.untied.items():
            if (tie := self.batch.design.vocabulary.inputs[name].tie) and any(
                each.key == name for each in standard.inputs
            ):
                found[tie] = either(found[tie], rows) if tie in found else rows
        return {tie: np.broadcast_to(rows, self.batch.size) for tie, rows in found.items()}


def vary(base: Batch, size: int, columns: Mapping[str, Array]) -> Variation:
    """The one way in which a study or a chart changes a design's inputs."""
    untied, dropped = {}, {}
    for name, tie in ties_at_stake(base, columns):
        changed = any_of(
            _differs(new, base.columns.get(key)) for key, new in columns.items() if bare_key(key) in tie.to
        )
        rows = both(changed, _is_stated(base.columns[name], tie))
        if somewhere(rows):
            untied[name] = rows
            if tie.dropped_to is not None:
                dropped[name] = np.where(rows, tie.dropped_to, base.columns[name])[()]
    return Variation(base.varied(size, {**columns, **dropped}), untied)


def ties_at_stake(base: Batch, varied: Collection[str]) -> Iterator[tuple[str, Tie]]:
    """The written inputs that hold only for values which are varied, and that are not varied along with them."""
    for name, column in base.columns.items():
        tie = base.design.vocabulary.inputs[name].tie
        if (
            tie
            and name not in varied
            and not tie.to.isdisjoint(map(bare_key, varied))
            and somewhere(_is_stated(column, tie))
        ):
            yield name, tie


def _is_stated(column: Array, tie: Tie) -> Mask:
    return is_given(column) if tie.dropped_to is None else is_given(column) & (column != tie.dropped_to)


def _differs(new: Array, old: Array | None) -> Mask:
    return TRUE if old is None else ~(np.abs(new - old) <= TOLERANCE)


def against_depth(result: Result, points: int = 300) -> tuple[Array, Array]:
    """The standard's main value for the same pile with its tip at each depth of the log."""
    batch, design = result.evaluator.batch, result.design
    head, tip = float(design.inputs["head_depth"]), float(design.inputs["tip_depth"])
    depths = np.linspace(head, min(design.ground.bottom, 2 * tip + 10), points + 1)[1:]
    outcomes = vary(batch, points, {"tip_depth": depths}).outcomes(result.standard)
    return depths, outcomes.values[result.standard.question.main]
