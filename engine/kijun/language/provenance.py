"""A changed value must not go on citing the paper. It is found by comparison, so no `source` line need be edited."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from kijun.base.text import Text
from kijun.language.changes import Change, changes, changes_of
from kijun.language.entries import DRAFT, Entry, Limit, Rule, Source, Table
from kijun.language.proof import sources_of
from kijun.language.standard import Standard


def mark_edits(standard: Standard, baseline: Standard | None, released: Callable[[], Iterable[Standard]]) -> Standard:
    """Mark as draft edits what differs from the baseline, or from a released entry that the standard cites."""
    if baseline is not None and baseline.header.question:
        edits = changes(baseline, standard)
    else:
        # Adding to a part is how a new standard is written. Only changing what the part says is an edit.
        edits = [c for c in changes(baseline, standard) if c.old and c.new] if baseline else []
        edits += _borrowed(standard, {change.entry.name for change in edits}, released)
    edited: dict[int, Entry] = {}
    for change in edits:
        if change.new is not None:
            edited[id(change.new)] = _as_draft(edited.get(id(change.new), change.new), change, released)
    entries = {name: edited.get(id(entry), entry) for name, entry in standard.entries.items()}
    limits = {
        name: e for name, limit in standard.limits.items() if isinstance(e := edited.get(id(limit), limit), Limit)
    }
    return replace(standard, entries=entries, limits=limits, baseline=baseline, edits=tuple(edits))


def _borrowed(standard: Standard, known: set[str], released: Callable[[], Iterable[Standard]]) -> list[Change]:
    """The edits in a copy that does not say what it is a copy of."""
    edits: list[Change] = []
    own = [
        entry
        for entry in standard.everything
        if entry.name not in known and entry.source.document not in standard.header.documents
    ]
    originals = [entry for each in released() for entry in each.everything] if own else []
    for entry in own:
        cited = [o for o in originals if type(o) is type(entry) and _is_copy(entry, o)]
        if cited:
            nearest = min((list(changes_of(original, entry)) for original in cited), key=len)
            edits += nearest
        elif entry.source.document:
            # It cites a shipped document, and no released entry bears that out.
            edits.append(Change(entry.name, None, entry))
    return edits


def _is_copy(entry: Entry, original: Entry) -> bool:
    """It may have been renamed, or its citation reworded."""
    mine, theirs = entry.source, original.source
    if not mine.document:
        return (entry.name, mine) == (original.name, theirs)
    return mine.document == theirs.document and (entry.name == original.name or mine.at == theirs.at)


def _as_draft(entry: Entry, change: Change, released: Callable[[], Iterable[Standard]]) -> Entry:
    inherited = {(source.document, source.at) for source in sources_of(change.old)} if change.old else set()
    reasons = {source.reason for source in sources_of(change.old)} if change.old else set()

    def redraft(source: Source) -> Source:
        reason = source.reason if source.reason not in reasons else Text("", "")
        if change.kind in ("cell", "constant") and change.before and not reason:
            reason = Text("was ", "変更前は ") + change.before
        cited = (source.document, source.at)
        # Where a released standard cites the same place for this entry, the citation is not the draft's own either.
        peers = (
            other
            for each in (() if cited in inherited else released())
            for other in each.everything
            if other.name == entry.name
        )
        own = cited not in inherited and all(cited != (s.document, s.at) for peer in peers for s in sources_of(peer))
        return replace(source, basis=DRAFT, reason=reason, stated=source.basis) if own else Source(DRAFT, reason=reason)

    if isinstance(entry, Table):
        rows = dict(entry.rows)
        for row in [change.row] if change.row in rows else [] if change.row else list(rows):
            rows[row] = {
                column: replace(cell, source=redraft(cell.source)) if change.column in ("", column) else cell
                for column, cell in rows[row].items()
            }
        return replace(entry, rows=rows, source=entry.source if change.row else redraft(entry.source))
    if isinstance(entry, Rule):
        cases = tuple(replace(case, source=redraft(case.source)) for case in entry.cases)
        fallback = entry.fallback and replace(entry.fallback, source=redraft(entry.fallback.source))
        return replace(entry, cases=cases, fallback=fallback, source=redraft(entry.source))
    return replace(entry, source=redraft(entry.source))
