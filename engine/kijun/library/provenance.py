"""A changed value must not go on citing the paper. It is found by comparison, so no `source` line need be edited."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache, partial

from kijun.base.text import Text
from kijun.library.catalogue import bibliography, shipped_listings
from kijun.library.differences import changes, changes_of
from kijun.library.parts import leading
from kijun.standard.change import Change
from kijun.standard.entries import DRAFT, Check, Entry, Limit, Rule, Source, Table
from kijun.standard.proof import sources_of
from kijun.standard.standard import Standard

# A draft may choose what to show, and what `calibrate` fits, without changing any number.
_NO_EDITS = ("outputs", "optional_outputs", "fitted", "section")


def mark_edits(standard: Standard, parents: Sequence[Standard], released: Callable[[], Iterable[Standard]]) -> Standard:
    """Mark as draft edits what differs from the baseline, or from a released entry that the standard cites."""
    baseline = leading(parents).origin if parents else None
    edits = _edits(baseline, standard) if baseline else []
    if baseline is None or not baseline.header.question:
        edits += _borrowed(standard, {change.entry.name for change in edits}, released)
    # The drafts on the way cite documents of their own, which a value changed since must not go on citing either.
    between = [each for parent in parents for each in parent.lineage if each.edits and each.header.documents]
    between += [parent.origin for parent in parents if parent.origin is not baseline]
    later = [change for each in between for change in _edits(each, standard) if change.old and change.new]
    later = [change for change in later if change.kind != "header"]
    edited: dict[int, Entry] = {}
    for change in (*edits, *later):
        if change.new is not None:
            edited[id(change.new)] = _as_draft(edited.get(id(change.new), change.new), change, released)
    named = {change.name for change in edits}
    edits += {change.name: change for change in later if change.name not in named}.values()
    edited |= _recited(standard, baseline, edited, released)
    return replace(_with_edited(standard, edited), baseline=baseline, edits=tuple(edits))


def _recited(
    standard: Standard, baseline: Standard | None, edited: dict[int, Entry], released: Callable[[], Iterable[Standard]]
) -> dict[int, Entry]:
    """Entries whose numbers are as released, but whose citation of a shipped document is not."""

    def citations(entries: Iterable[Entry]) -> set[tuple[str, str, str]]:
        return {(each.document, each.at, each.basis) for entry in entries for each in sources_of(entry)}

    found, reason = {}, Text("the released standard does not cite this", "公開版の基準はこの出典を挙げていません")
    inherited = [entry for each in (baseline.lineage if baseline else ()) for entry in each.everything]
    for entry in standard.everything:
        current = edited.get(id(entry), entry)
        cited = {
            each for each in citations([current]) if each[0] in bibliography().keys() - standard.header.documents.keys()
        }
        doubted = {each for each in cited - citations(e for e in inherited if e.name == entry.name) if each[2] != DRAFT}
        namesakes = [e for each in released() for e in each.everything if e.name == entry.name] if doubted else []
        if namesakes and (doubted := doubted - citations(namesakes)):
            found[id(entry)] = _with_sources(current, partial(_unless_among, doubted, Source(DRAFT, reason=reason)))
    return found


def _unless_among(doubted: set[tuple[str, str, str]], instead: Source, source: Source) -> Source:
    return instead if (source.document, source.at, source.basis) in doubted else source


def mark_unproved(standard: Standard) -> Standard:
    """For a copy whose original is gone. What no released standard bears out may have been edited."""
    reason = Text("it cannot be compared with the original", "コピー元と照合できません")

    def redraft(source: Source) -> Source:
        is_own = source.document in standard.header.documents and source.basis != DRAFT
        return Source(DRAFT, reason=reason) if is_own else source

    edited = {id(entry): _with_sources(entry, redraft) for entry in standard.everything}
    return replace(_with_edited(standard, edited), unproved=True)


def _edits(baseline: Standard, standard: Standard) -> list[Change]:
    found = [
        change for change in changes(baseline, standard) if change.kind != "header" or change.name not in _NO_EDITS
    ]
    if baseline.header.question:
        return found
    # Adding to a part is how a new standard is written. Only changing what the part says is an edit.
    changed = (change for change in found if change.old and change.new and change.kind != "header")
    return [change for change in changed if not (isinstance(change.old, Rule) and change.old.is_expected)]


def _with_edited(standard: Standard, edited: dict[int, Entry]) -> Standard:
    entries = {name: edited.get(id(entry), entry) for name, entry in standard.entries.items()}
    limits = {
        name: e for name, limit in standard.limits.items() if isinstance(e := edited.get(id(limit), limit), Limit)
    }
    checks = {
        name: e for name, check in standard.checks.items() if isinstance(e := edited.get(id(check), check), Check)
    }
    return replace(standard, entries=entries, limits=limits, checks=checks)


def _borrowed(standard: Standard, known: set[str], released: Callable[[], Iterable[Standard]]) -> list[Change]:
    """The edits in a copy that does not say what it is a copy of."""
    edits: list[Change] = []
    own = [
        entry
        for namespace in standard.by_namespace
        for entry in namespace.values()
        if entry.name not in known and entry.source.document not in standard.header.documents and _may_be_copied(entry)
    ]
    originals = [entry for each in released() for entry in each.everything] if own else []
    for entry in own:
        cited = [o for o in originals if type(o) is type(entry) and _is_copy(entry, o)]
        if cited:
            nearest = min((list(changes_of(original, entry, standard.entries)) for original in cited), key=len)
            edits += nearest
        elif entry.source.document:
            # It cites a shipped document, and no released entry bears that out.
            edits.append(Change(entry.name, None, entry))
    return [replace(change, naming=standard.naming) for change in edits]


def _may_be_copied(entry: Entry) -> bool:
    """A quick look at the shipped files' text, which saves loading them all for an entry that cites nothing."""
    reason = "".join(filter(str.isalnum, entry.source.reason.en))
    return bool(entry.source.document) or (bool(reason) and reason in _shipped_text())


@cache
def _shipped_text() -> str:
    return re.sub(r"[\W_]+", "", "".join(each.path.read_text("utf-8") for each in shipped_listings().values()))


def _is_copy(entry: Entry, original: Entry) -> bool:
    """It may have been renamed, or its citation reworded."""
    mine, theirs = entry.source, original.source
    if not mine.document:
        return (entry.name, mine.reason) == (original.name, theirs.reason)
    return mine.document == theirs.document and (entry.name == original.name or mine.at == theirs.at)


def _as_draft(entry: Entry, change: Change, released: Callable[[], Iterable[Standard]]) -> Entry:
    inherited = {(source.document, source.at) for source in sources_of(change.old)} if change.old else set()
    reasons = {source.reason for source in sources_of(change.old)} if change.old else set()

    def redraft(source: Source) -> Source:
        reason = source.reason if source.reason not in reasons else Text("", "")
        if change.kind in ("cell", "constant", "input") and change.before and not reason:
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
        stated = source.stated if source.basis == DRAFT else source.basis
        return replace(source, basis=DRAFT, reason=reason, stated=stated) if own else Source(DRAFT, reason=reason)

    if not change.row or not isinstance(entry, Table):
        return _with_sources(entry, redraft)
    cells = {
        column: replace(cell, source=redraft(cell.source)) if column == change.column else cell
        for column, cell in entry.rows.get(change.row, {}).items()
    }
    return replace(entry, rows=entry.rows | {change.row: cells}) if cells else entry


def _with_sources(entry: Entry, redraft: Callable[[Source], Source]) -> Entry:
    if isinstance(entry, Table):
        rows = {
            row: {column: replace(cell, source=redraft(cell.source)) for column, cell in cells.items()}
            for row, cells in entry.rows.items()
        }
        return replace(entry, rows=rows, source=redraft(entry.source))
    if isinstance(entry, Rule):
        cases = tuple(replace(case, source=redraft(case.source)) for case in entry.cases)
        fallback = entry.fallback and replace(entry.fallback, source=redraft(entry.fallback.source))
        return replace(entry, cases=cases, fallback=fallback, source=redraft(entry.source))
    return replace(entry, source=redraft(entry.source))
