"""Designs made by changing inputs. What was measured or worked out for the pile as written does not follow it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from kijun.base.notes import TOLERANCE, Note
from kijun.evaluation.batch import Batch, is_given
from kijun.evaluation.outcomes import Outcomes, evaluate_batch
from kijun.evaluation.strata import Array
from kijun.evaluation.value import any_of, both, either, somewhere
from kijun.language.standard import Standard
from kijun.reading.vocabulary import Tie, vocabulary


@dataclass(frozen=True)
class Variation:
    """`untied` has, for each input with a tie, a mask of the designs that its written value does not speak for."""

    batch: Batch
    untied: Mapping[str, Any]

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
        found: dict[Tie, Any] = {}
        for name, rows in self.untied.items():
            if (tie := vocabulary().inputs[name].tie) and _reads(standard, name):
                found[tie] = either(found[tie], rows) if tie in found else rows
        return {tie: np.broadcast_to(rows, self.batch.size) for tie, rows in found.items()}


def vary(base: Batch, size: int, columns: Mapping[str, Any]) -> Variation:
    """The one way in which a study or a chart changes a design's inputs."""
    untied, dropped = {}, {}
    for name, tie in ties_at_stake(base, columns):
        changed = any_of(_differs(columns[each], base.columns.get(each)) for each in tie.to if each in columns)
        rows = both(changed, _is_stated(base.columns[name], tie))
        if somewhere(rows):
            untied[name] = rows
            if tie.dropped_to is not None:
                dropped[name] = np.where(rows, tie.dropped_to, base.columns[name])[()]
    return Variation(base.varied(size, {**columns, **dropped}), untied)


def ties_at_stake(base: Batch, varied: Collection[str]) -> Iterator[tuple[str, Tie]]:
    """The written inputs that hold only for values which are varied, and that are not varied along with them."""
    for name, column in base.columns.items():
        tie = vocabulary().inputs[name].tie
        if tie and name not in varied and not tie.to.isdisjoint(varied) and somewhere(_is_stated(column, tie)):
            yield name, tie


def _is_stated(column: Any, tie: Tie) -> Any:
    return is_given(column) if tie.dropped_to is None else is_given(column) & (column != tie.dropped_to)


def _differs(new: Any, old: Any) -> Any:
    return np.True_ if old is None else ~(np.abs(new - old) <= TOLERANCE)


def _reads(standard: Standard, name: str) -> bool:
    nodes = (node for entry in standard.everything for formula in entry.formulas() for node in formula.root.walk())
    return any(node.kind == "name" and node.text == name for node in nodes) or any(
        name not in use.given and _reads(use.standard, name) for use in standard.uses.values()
    )
