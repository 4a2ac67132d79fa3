"""Editions that users release: whether one is as it was released, and which was in effect on a day."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from kijun.base.errors import KijunError, error
from kijun.base.notes import Note
from kijun.base.text import Text, join
from kijun.library.catalogue import Listing
from kijun.library.doubts import as_caution, two_readings
from kijun.standard.entries import Table
from kijun.standard.proof import sources_of
from kijun.standard.standard import Standard


def seal_of(standard: Standard, effective: date | None) -> str:
    """A digest of the date, the notes' codes, and what it puts down to documents that are not its own.

    Released editions depend on this text: do not change it.
    """
    lines = {f"effective {effective}"}
    for entry in (each for namespace in standard.by_namespace for each in namespace.values()):
        lines |= {f"{entry.kind} {entry.name} notes {note.code}" for note in entry.notes()}
        cited = (
            enumerate(sources_of(entry))
            if not isinstance(entry, Table)
            else (
                (entry.cell_name(row, column), cell.source)
                for row, cells in entry.rows.items()
                for column, cell in cells.items()
            )
        )
        lines |= {
            f"{entry.kind} {entry.name} {where} cites {source.document} {source.at} {source.basis}"
            for where, source in cited
            if source.document and source.document not in standard.header.documents
        }
    return hashlib.sha256("\n".join(sorted(lines)).encode()).hexdigest()[:32]


def as_released(standard: Standard) -> Standard:
    """An edition is its own baseline, whatever it came from. One whose meaning has changed is `altered`."""
    record = standard.header.release
    assert record is not None
    recorded = (record.digest, record.measured_as, sorted(record.leaves_out_tests))
    is_altered = recorded != (standard.digest, standard.header.measured_as, standard.leaving_out_tests)
    is_altered = is_altered or record.seal != seal_of(standard, record.effective)
    doubts = (as_caution("two_readings", doubt) for doubt in two_readings(standard))
    return replace(standard, altered=is_altered, cautions=tuple(doubts))


def in_effect(listings: Sequence[Listing], day: date) -> tuple[Listing, list[Note]]:
    """Among one id's. The caution is for a later edition with no date, which may have been in effect already."""
    dated = [(each.effective, each.numbers, each) for each in listings if each.effective]
    if not (begun := [each for each in dated if each[0] <= day]):
        raise _none_yet(listings, day, min((each[0] for each in dated), default=None))
    chosen = max(begun, key=lambda each: each[:2])[2]
    undated = join(e.version for e in listings if e.is_edition and not e.effective and e.numbers > chosen.numbers)
    message = Text(
        f"{chosen.reference} is taken as in effect on {day}, but a later edition has no date: {undated.en}.",
        f"{day} に有効な版を {chosen.reference} としましたが、適用開始日のない後の版があります: {undated.ja}",
    )
    return chosen, [Note("caution", "undated_edition", message)] * bool(undated)


def _none_yet(listings: Sequence[Listing], day: date, first: date | None) -> KijunError:
    id, named = listings[0].id, ", ".join(each.reference for each in listings)
    if first is None:
        cause = Text(f"no edition of `{id}` has a date", f"`{id}` には適用開始日のある版がありません")
    else:
        cause = Text(
            f"no edition of `{id}` was in effect on {day}: the first took effect on {first}",
            f"{day} に有効な `{id}` の版はありません（最初の版の適用開始日は {first}）",
        )
    return error(cause, Text(f"Name a version: {named}.", f"版で指定してください: {named}"))
