"""How two standards differ in meaning."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial

from kijun.base.notes import BLOCKING
from kijun.base.text import Keyed, Text, join
from kijun.formulas.equality import equivalent
from kijun.library.quietness import is_quiet
from kijun.standard.change import Change
from kijun.standard.digest import outline
from kijun.standard.entries import NONE, Entry, Heading, Limit, Source, Table, Use
from kijun.standard.models import MEASURES
from kijun.standard.naming import Naming
from kijun.standard.standard import Standard

_LEVELS = {"mean": "平均値", "nominal": "公称値", "safe_side": "安全側"}
_HEADINGS = {
    "question": "求める値",
    "section": "既定で適用する設計",
    "words": "追加した区分",
    "level": "推定の水準",
    "outputs": "出力",
    "optional_outputs": "任意の出力",
    "measured_as": "対応する実測値",
    "fitted": "推定の対象とする係数",
    "limits": "適用条件の順序",
}


def changes(old: Standard, new: Standard) -> list[Change]:
    found: list[Change] = []
    for before, after in zip(old.by_namespace, new.by_namespace, strict=True):
        for name in dict.fromkeys([*after, *before]):
            found += changes_of(before.get(name), after.get(name), new.entries)
    sides = zip(_headings(old, new), _headings(new, old), strict=True)
    found += [Change(before.name, before, after) for before, after in sides if before.written != after.written]
    naming = Naming({**old.naming.entries, **new.naming.entries}, new.vocabulary)
    return [replace(change, naming=naming) for change in found]


def _headings(standard: Standard, other: Standard) -> list[Heading]:
    header = standard.header
    # The first limit that withholds the values gives the status, so their order is part of the meaning.
    order = [name for name in _withholding(standard) if name in _withholding(other)]
    naming, nothing = standard.naming, Keyed("")

    def listed(names: Iterable[Keyed], separator: str = ", ") -> Keyed:
        words = join(names, separator)
        return Keyed(words.en, words)

    fitted = (Keyed(f"{role}: {name}", naming.title(name)) for role, name in sorted(header.fitted.items()))
    written = {
        "question": Keyed(standard.asked, standard.question.label) if standard.asked else None,
        "section": header.section and Keyed(header.section, f"`{header.section}`"),
        "words": listed(Keyed(word, naming.label(word)) for word in standard.added_words.split(", ")),
        "level": header.level and Keyed(header.level, _LEVELS[header.level]),
        "outputs": listed(map(naming.keyed, sorted(header.outputs))),
        "optional_outputs": listed(map(naming.keyed, sorted(header.optional_outputs))),
        "measured_as": header.measured_as and MEASURES[header.measured_as],
        "fitted": listed(fitted),
        "limits": listed((naming.entry(standard.limits[name]) for name in order), " → "),
    }
    place, source = standard.tree.place, Source("assumed")
    return [Heading(key, Text(key, _HEADINGS[key]), source, place, words or nothing) for key, words in written.items()]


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
