"""Which tips a standard has no caution on. Silence counts only from a standard that makes the checks."""

from collections.abc import Iterator

import numpy as np

from kijun.arrays.types import Array
from kijun.base.notes import SEVERITY
from kijun.evaluation.judging import unchecked
from kijun.evaluation.many_designs import Outcomes
from kijun.standard.entries import Entry, Limit
from kijun.standard.standard import Standard


def clear_tips(standard: Standard, outcomes: Outcomes) -> Array | None:
    """A mask of the designs with no caution on the tip. None where the standard does not check the tip."""
    entries = list(_entries(standard))
    raised = {note.code for entry in entries for note in entry.notes() if SEVERITY[note.level]}
    asked = [question for question in standard.vocabulary.questions.values() if question.tip_checks]
    if not any(question.tip_checks <= raised for question in asked):
        return None
    codes = {code for question in asked for code in question.tip_checks | question.tip_cautions}
    doubts = [mask for (level, code), mask in outcomes.notes.items() if SEVERITY[level] and code in codes]
    doubts += [outcomes.marked(unchecked(e)) for e in entries if isinstance(e, Limit) and e.note.code in codes]
    clear: Array = ~np.logical_or.reduce([np.zeros(len(outcomes.status), bool), *doubts])
    return clear


def _entries(standard: Standard) -> Iterator[Entry]:
    """With those of the standards that it uses, whose cautions come along."""
    yield from standard.everything
    for use in standard.uses.values():
        yield from _entries(use.standard)
