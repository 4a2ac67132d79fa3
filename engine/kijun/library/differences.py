"""How two standards differ in meaning."""

from collections.abc import Iterator, Mapping
from functools import partial

from kijun.base.notes import BLOCKING
from kijun.base.text import EMPTY
from kijun.formulas.equality import equivalent
from kijun.library.quietness import is_quiet
from kijun.standard.change import Change
from kijun.standard.digest import outline
from kijun.standard.entries import NONE, Entry, Heading, Limit, Source, Table, Use
from kijun.standard.standard import Standard


def changes(old: Standard, new: Standard) -> list[Change]:
    found: list[Change] = []
    for before, after in zip(old.by_namespace, new.by_namespace, strict=True):
        for name in dict.fromkeys([*after, *before]):
            found += changes_of(before.get(name), after.get(name), new.entries)
    sides = zip(_headings(old, new), _headings(new, old), strict=True)
    return found + [Change(before.name, before, after) for before, after in sides if before.written != after.written]


def _headings(standard: Standard, other: Standard) -> list[Heading]:
    header = standard.header
    # The first limit that withholds the values gives the status, so their order is part of the meaning.
    order = [name for name in _withholding(standard) if name in _withholding(other)]
    written = {
        "question": standard.asked,
        "section": header.section,
        "words": standard.added_words,
        "level": header.level,
        "outputs": ", ".join(sorted(header.outputs)),
        "optional_outputs": ", ".join(sorted(header.optional_outputs)),
        "measured_as": header.measured_as,
        "fitted": ", ".join(f"{role}: {name}" for role, name in sorted(header.fitted.items())),
        "limits": " → ".join(order),
    }
    place = standard.tree.place
    return [Heading(key, EMPTY, Source("assumed"), place, words or "") for key, words in written.items()]


def _withholding(standard: Standard) -> list[str]:
    return [name for name, limit in standard.limits.items() if limit.note.level in BLOCKING]


def changes_of(old: Entry | None, new: Entry | None, entries: Mapping[str, Entry]) -> Iterator[Change]:
    """`entries` are what the names in `new` stand for."""
    if old is new:
        return
    if isinstance(old, Table) and isinstance(new, Table) and _form(old) == _form(new):
        yield from _cells(old, new)
    elif old is None or new is None or not _same(old, new, entries):
        yield Change((new or old).name, old, new)  # type: ignore[union-attr]


def _form(table: Table) -> list[tuple[str, bool]]:
    return [(axis.node.key, axis.interpolated) for axis in table.axes]


def _cells(old: Table, new: Table) -> Iterator[Change]:
    for row in dict.fromkeys([*new.rows, *old.rows]):
        for column in dict.fromkeys([*new.columns, *old.columns]):
            change = Change(new.cell_name(row, column), old, new, row, column)
            before, after = (cell.value if (cell := change.cell(side)) else NONE for side in (old, new))
            # A chart's point with no value breaks the line, which one that is not there does not.
            breaks = new.chart is not None and (row in old.rows) != (row in new.rows)
            if (
                before != after
                or breaks
                or (before != NONE and old.columns[column].dimension != new.columns[column].dimension)
            ):
                yield change


def _same(old: Entry, new: Entry, entries: Mapping[str, Entry]) -> bool:
    (old_form, old_formulas), (new_form, new_formulas) = outline(old), outline(new)
    if old_form != new_form or _beyond_the_digest(old) != _beyond_the_digest(new):
        return False
    if isinstance(old, Use) and isinstance(new, Use) and changes(old.standard, new.standard):
        return False
    quiet = partial(is_quiet, entries=entries)
    return all(equivalent(a.root, b.root, quiet) for a, b in zip(old_formulas, new_formulas, strict=True))


def _beyond_the_digest(entry: Entry) -> tuple[list[str], bool]:
    """What shows in results, although the digest, which is fixed, leaves it out."""
    return [note.code for note in entry.notes()], isinstance(entry, Limit) and entry.leaves_out_tests
