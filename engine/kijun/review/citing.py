"""Whether each of a draft's changes has a source of its own, as an edition's must."""

from collections.abc import Iterator

from kijun.base.errors import Place, Problem
from kijun.base.text import Text
from kijun.library.catalogue import bibliography
from kijun.standard.change import Change
from kijun.standard.definitions import case_line
from kijun.standard.entries import DRAFT, INPUT, NONE, Entry, Rule, Source
from kijun.standard.proof import sources_of
from kijun.standard.reader import UNSOURCED
from kijun.standard.standard import Standard

_OF_A_CELL = Text(
    "Name your document under `documents`, and cite it in this change's `source`, or in the table's `cell_sources`.",
    "`documents` に文献を加え、この変更の `source` か表の `cell_sources` でその箇所を示してください。",
)
_OF_AN_ENTRY = Text(
    "Name your document under `documents`, and cite it: `source: {document: …, at: …}`.",
    "`documents` に文献を加え、`source: {document: …, at: …}` でその箇所を示してください。",
)


def uncited(draft: Standard) -> Iterator[Problem]:
    for name in sorted(draft.header.documents.keys() & bibliography().keys()):
        cause = Text(f"`{name}` is the name of a shipped document", f"`{name}` は同梱の文献の名前です")
        remedy = Text("Give your document another name.", "独自の文献には別の名前を付けてください。")
        yield Problem(cause, remedy, draft.tree.find("documents", name).head)
    edited = {change.entry.name for change in draft.edits}
    for change in draft.edits:
        for source, place in _changed(change):
            if not _is_its_own(source, change):
                said = change.summary()
                cause = Text(f"{said.en} has no source of its own", f"{said.ja} に固有の出典がありません")
                yield Problem(cause, _OF_A_CELL if change.row else _OF_AN_ENTRY, place)
    for entry in draft.everything:
        if entry.name not in edited and not draft.unproved and any(s.basis == DRAFT for s in sources_of(entry)):
            cause = Text(
                f"`{entry.name}` cites a shipped document at a place that no released standard does",
                f"`{entry.name}` は、公開版にない箇所を同梱の文献の出典として挙げています",
            )
            yield Problem(cause, _OF_AN_ENTRY, entry.place)


def _changed(change: Change) -> Iterator[tuple[Source, Place]]:
    """The sources that the edition would give for what is changed. What is only removed needs none."""
    old, new = change.old, change.new
    if new is None or change.kind == "header" or new.source.basis == INPUT:
        return
    if change.row:
        yield from [(cell.source, cell.place)] if (cell := change.cell(new)) and cell.value != NONE else ()
    elif isinstance(new, Rule) and isinstance(old, Rule):
        known = {case_line(case, True, change.naming).en for case in old.branches}
        cases = [case for case in new.branches if case_line(case, True, change.naming).en not in known]
        yield from ((case.source, case.place) for case in cases)
        yield from [(new.source, new.place)] if not cases or _rest_of(old) != _rest_of(new) else ()
    else:
        yield from ((source, new.place) for source in dict.fromkeys(sources_of(new)))


def _rest_of(rule: Rule) -> list[str]:
    return [each.root.key for each in (*(rule.solve.formulas() if rule.solve else ()), rule.cap) if each]


def _is_its_own(source: Source, change: Change) -> bool:
    """A place in the draft's own document, or an assumption with a reason, that did not go with the old value."""
    if source.document in bibliography():
        return False
    old: Entry | None = change.old
    earlier = [cell.source] if (cell := change.cell(old)) else list(sources_of(old)) if old else []
    if source.document:
        return all((source.document, source.at) != (each.document, each.at) for each in earlier)
    return source.basis == "assumed" and source != UNSOURCED and all(source.reason != each.reason for each in earlier)
