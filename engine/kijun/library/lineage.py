"""A user's standard in the light of what it comes from: its draft edits, and the cautions on its file."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from kijun.base.errors import KijunError
from kijun.library.catalogue import is_reserved, shipped_listings
from kijun.library.differences import changes
from kijun.library.doubts import (
    LATER_EDITION,
    LOST_ORIGINAL,
    as_caution,
    idle_changes,
    lost_original,
    name_taken,
    two_readings,
)
from kijun.library.parts import leading
from kijun.library.provenance import mark_edits, mark_unproved
from kijun.standard.standard import Standard


def with_provenance(
    standard: Standard, lost: KijunError | None, released: Callable[[], Sequence[Standard]]
) -> Standard:
    """`lost` is why the original of a fork could not be read."""
    parents = standard.parents
    cautions = [note for parent in parents for note in parent.cautions if note.code in (LOST_ORIGINAL, LATER_EDITION)]
    cautions += [as_caution("two_readings", doubt) for doubt in two_readings(standard)]
    cautions += [as_caution("never_used", doubt) for doubt in idle_changes(standard)]
    cautions += [lost_original(standard, lost)] if lost else []
    if standard.reference in shipped_listings():
        namesake = next(each for each in released() if each.reference == standard.reference)
        differences = len(changes(namesake, standard))
        cautions += [name_taken(standard)] if differences and not is_reserved(standard.reference) else []
        if is_reserved(standard.reference) or not differences or differences < _distance(parents, standard):
            parents = (namesake,)
    marked = mark_edits(standard, parents, released)
    if any(note.code == LOST_ORIGINAL for note in cautions):
        marked = mark_unproved(marked)
    return replace(marked, altered=any(each.altered for each in parents), cautions=tuple(dict.fromkeys(cautions)))


def _distance(parents: Sequence[Standard], standard: Standard) -> int:
    return len(changes(leading(parents), standard)) if parents and leading(parents).header.question else 0
