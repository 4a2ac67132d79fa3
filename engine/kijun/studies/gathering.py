"""A batch's notes in words. A batch holds only their codes, so the first design with each is run again by itself."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import cast

import numpy as np

from kijun.arrays.types import Array
from kijun.base.cautions import Cautions
from kijun.base.notes import Level, Note
from kijun.base.text import as_text
from kijun.design.design import Design
from kijun.evaluation.one_design import evaluate
from kijun.standard.standard import Standard

_NONE = Cautions()


@dataclass(frozen=True)
class Subjects:
    """The designs of a batch by row: each written out, and what a reader knows it by."""

    design: Callable[[int], Design]
    name: Callable[[int], str]


def gather(
    standard: Standard, masks: Mapping[tuple[str, str], Array], subjects: Subjects, known: Cautions = _NONE
) -> Cautions:
    """`masks` are by level and code. The words of the notes in `known`, from earlier batches, are used again."""
    alone = cache(lambda row: Cautions.of([("", evaluate(standard, subjects.design(row)).notes)]))
    declared = _declared(standard)
    parts = []
    for (level, code), mask in masks.items():
        rows = np.flatnonzero(mask)
        if len(rows):
            note = _among(known, level, code) or _among(alone(int(rows[0])), level, code) or _bare(level, code)
            varies = len(rows) > 1 or bool(_among(known, level, code))
            # A note that comes out as it was declared quotes no number and no layer, so it reads the same for all.
            is_fixed = {each for each in declared if each.code == code} == {note}
            parts.append(counted(note, mask, subjects, varies and not is_fixed))
    return Cautions.total(parts)


def counted(note: Note, mask: Array, subjects: Subjects, varies: bool = False) -> Cautions:
    rows = np.flatnonzero(mask)
    return Cautions.counted(note, len(rows), (subjects.name(int(row)) for row in rows), varies)


def _among(cautions: Cautions, level: str, code: str) -> Note | None:
    return next((each.note for each in cautions if (each.note.level, each.note.code) == (level, code)), None)


def _bare(level: str, code: str) -> Note:
    """Should a design alone lack a note that it has in the batch, the note is still shown, by its code."""
    return Note(cast(Level, level), code, as_text(f"`{code}`"))


def _declared(standard: Standard) -> set[Note]:
    own = {note for entry in standard.everything for note in entry.notes()}
    return own.union(*(_declared(use.standard) for use in standard.uses.values()))
