"""A standard through its editions, and the line of standards that it comes from."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from kijun.base.errors import brief, error, suggest
from kijun.base.text import Text
from kijun.library.catalogue import numbers_of
from kijun.library.differences import changes
from kijun.library.library import Library, Reference
from kijun.library.parts import leading
from kijun.library.settings import row_words
from kijun.review.audit import Finding, findings_of
from kijun.standard.change import Change
from kijun.standard.standard import Standard


@dataclass(frozen=True)
class Step:
    """`changes` are from the step before. `by_name` has each of its numbers and formulas."""

    standard: Standard
    changes: list[Change]
    by_name: dict[str, Finding]


@dataclass(frozen=True)
class History:
    """`followed` is the latest of each thing that was asked for, or if nothing was, of each that has changed."""

    steps: list[Step]
    followed: dict[str, Finding]
    is_of_a_name: bool

    def is_changed(self, name: str, position: int) -> bool:
        before, step = self.steps[position - 1], self.steps[position]
        if not position or (name not in before.by_name and name not in step.by_name):
            return False
        old, new = before.by_name.get(name), step.by_name.get(name)
        if old and new and new.kind == "cell":
            return old.value != new.value and any(each.entry.name == new.entry.name for each in step.changes)
        return not (old and new) or any(_name_of(each) == name for each in step.changes)


def _name_of(change: Change) -> str:
    return f"{change.kind}:{change.name}" if change.kind in ("limit", "check") else change.name


def _parent(standard: Standard, library: Library) -> Standard | None:
    """A shipped standard is loaded without its parents."""
    named = standard.header.extends or []
    references = [str(each) for each in named] if isinstance(named, list) else [str(named)]
    parents = standard.parents or [library.shipped(each) for each in references if library.is_released(standard)]
    parent = leading(parents) if parents else None
    return parent if parent and (parent.header.question or not standard.header.question) else None


def _line(standard: Standard, library: Library) -> Iterator[Standard]:
    """What it comes from, and then itself."""
    if parent := _parent(standard, library):
        yield from _line(parent, library)
    yield standard


def _editions(standard: Standard, library: Library) -> list[Standard]:
    """As far as this one."""
    own = numbers_of(standard.header.version)
    found = [library.open(each) for each in library.editions_of(standard) if each.numbers <= own]
    return found or [standard]


def history(library: Library, reference: Reference, name: str | None = None) -> History:
    standard = library.get(reference)
    latest = standard if library.is_released(standard) else _parent(standard, library) or standard
    every = [*_editions(latest, library), standard]
    line = list({(s.reference, s.digest): s for each in every for s in _line(each, library)}.values())
    found = [[], *(changes(old, new) for old, new in pairwise(line))]
    steps = [Step(each, changed, dict(_by_name(each))) for each, changed in zip(line, found, strict=True)]
    known = {key: finding for step in steps for key, finding in step.by_name.items()}
    if name is None:
        whole = History(steps, known, False)
        changed = (key for key in known if any(whole.is_changed(key, n) for n in range(len(steps))))
        return History(steps, {key: known[key] for key in changed}, False)
    if not (asked := {key: each for key, each in known.items() if _answers_to(key, each, name)}):
        cause = Text(f"no edition has `{brief(name)}`", f"どの版にも `{brief(name)}` はありません")
        raise error(cause, suggest(name, {each.entry.name: None for each in known.values()}))
    return History(steps, asked, True)


def _by_name(standard: Standard) -> Iterator[tuple[str, Finding]]:
    for entry in standard.everything:
        yield from ((key, each) for key, each in findings_of(standard, entry) if each.kind != "case")


def _answers_to(key: str, finding: Finding, name: str) -> bool:
    """`table`, `table.column`, `table[word,word]` or a whole cell's name; or an entry's name, symbol or label."""
    entry, (asked, _, rest) = finding.entry, name.partition("[")
    row, _, column = rest.partition("]") if rest else ("", "", asked.partition(".")[2])
    if asked.partition(".")[0] != entry.name:
        return name in (entry.symbol, entry.label.ja, entry.label.en)
    if finding.kind != "cell":
        return not row
    words = ",".join(row_words(row.split(","), finding.standard.vocabulary))
    has_row = not row or f"[{words}]".replace(" ", "") in key.replace(" ", "")
    return has_row and (not column or key.endswith("." + column.removeprefix(".")))
