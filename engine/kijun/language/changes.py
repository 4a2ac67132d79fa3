"""How two standards differ in meaning."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial

from kijun.base.notes import BLOCKING
from kijun.base.text import EMPTY, Text, as_text, exact, join
from kijun.language.entries import NONE, Analysis, Case, Cell, Constant, Entry, Heading, Limit, Rule, Source, Table, Use
from kijun.language.equivalence import equivalent
from kijun.language.meaning import outline
from kijun.language.quietness import is_quiet
from kijun.language.standard import Standard
from kijun.language.syntax import spell

ABSENT = Text("(none)", "（なし）")


@dataclass(frozen=True)
class Change:
    """`old` is None for something added and `new` for something removed. A change to one cell has its `row` and
    `column`.
    """

    name: str
    old: Entry | None
    new: Entry | None
    row: tuple[str, ...] = ()
    column: str = ""

    @property
    def entry(self) -> Entry:
        entry = self.new or self.old
        assert entry is not None
        return entry

    @property
    def kind(self) -> str:
        return (
            "cell" if self.row else "header" if isinstance(self.entry, Heading) else type(self.entry).__name__.lower()
        )

    def cell(self, side: Entry | None) -> Cell | None:
        return side.rows.get(self.row, {}).get(self.column) if isinstance(side, Table) else None

    def shown(self, side: Entry | None) -> Text | None:
        if not self.row:
            look_alike = self.old is not None and self.new is not None and definition(self.old) == definition(self.new)
            return definition(side, look_alike) if side else None
        cell = self.cell(side)
        return as_text(cell.shown(side.columns[self.column])) if cell and isinstance(side, Table) else None

    @property
    def before(self) -> Text | None:
        return self.shown(self.old)

    @property
    def after(self) -> Text | None:
        return self.shown(self.new)

    @property
    def action(self) -> str:
        return "added" if self.before is None else "removed" if self.after is None else "changed"

    @property
    def is_drastic(self) -> bool:
        """Whether a number changes its sign, or its size as a slip of units would."""
        sides = [self.cell(side) if self.row else side for side in (self.old, self.new)]
        old, new = (side.value if isinstance(side, Cell | Constant) else NONE for side in sides)
        return not (isinstance(old, str) or isinstance(new, str)) and is_drastic(float(old), float(new))

    def summary(self) -> Text:
        """One short line."""
        if self.kind in ("cell", "constant", "header"):
            return f"{self.name}: " + (self.before or ABSENT) + " → " + (self.after or ABSENT)
        return f"{self.name} " + ACTIONS[self.action]


def is_drastic(old: float, new: float) -> bool:
    return bool(old and new) and not 0.01 < new / old < 100


ACTIONS = {
    "added": Text("(added)", "（追加）"),
    "removed": Text("(removed)", "（削除）"),
    "changed": Text("(changed)", "（変更）"),
}


def changes(old: Standard, new: Standard) -> list[Change]:
    found: list[Change] = []
    for before, after in ((old.entries, new.entries), (old.own_limits, new.own_limits)):
        for name in dict.fromkeys([*after, *before]):
            found += changes_of(before.get(name), after.get(name), new.entries)
    sides = zip(_headings(old, new), _headings(new, old), strict=True)
    return found + [Change(before.name, before, after) for before, after in sides if before.written != after.written]


def _headings(standard: Standard, other: Standard) -> list[Heading]:
    header = standard.header
    # The first limit that withholds the values gives the status, so their order is part of the meaning.
    order = [name for name in _withholding(standard) if name in _withholding(other)]
    written = {
        "question": header.question,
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
    if isinstance(old, Table) and isinstance(new, Table) and old.keys == new.keys:
        yield from _cells(old, new)
    elif old is None or new is None or not _same(old, new, entries):
        yield Change((new or old).name, old, new)  # type: ignore[union-attr]


def _cells(old: Table, new: Table) -> Iterator[Change]:
    for row in dict.fromkeys([*new.rows, *old.rows]):
        for column in dict.fromkeys([*new.columns, *old.columns]):
            change = Change(new.cell_name(row, column), old, new, row, column)
            before, after = (cell.value if (cell := change.cell(side)) else NONE for side in (old, new))
            if before != after or (before != NONE and old.columns[column].dimension != new.columns[column].dimension):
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
    return [note.code for note in entry.notes()] * isinstance(entry, Rule), getattr(entry, "leaves_out_tests", False)


def definition(entry: Entry, in_full: bool = False) -> Text:
    """What an entry says, as lines of text. `in_full` adds its notes' codes, and what it does to load tests."""
    if isinstance(entry, Constant | Heading):
        return as_text(entry.written)
    if isinstance(entry, Table):
        return join(
            (
                f"[{', '.join(row)}] " + ", ".join(f"{c} = {cell.shown(entry.columns[c])}" for c, cell in cells.items())
                for row, cells in entry.rows.items()
            ),
            "\n",
        )
    if isinstance(entry, Limit):
        tests = (
            Text(", and left out of load tests", "（載荷試験の統計から除外）")
            if entry.leaves_out_tests and in_full
            else EMPTY
        )
        return f"{spell(entry.when.root)} → {entry.note.level}" + tests
    if isinstance(entry, Use | Analysis):
        arguments = ", ".join(f"{name} = {spell(formula.root)}" for name, formula in entry.given.items())
        return as_text(f"{entry.standard.reference if isinstance(entry, Use) else entry.kind}({arguments})")
    assert isinstance(entry, Rule)
    lines = [case_line(case, len(entry.cases) > 1, in_full) for case in entry.cases]
    if entry.solve:
        between = f"{exact(float(entry.solve.low))} … {exact(float(entry.solve.high))}"
        lines.append(Text("solve ", "方程式 ") + f"{spell(entry.solve.equation.root)} ({between})")
    if entry.fallback:
        lines.append(FALLBACK + ": " + case_line(entry.fallback, False, in_full))
    if entry.cap:
        lines.append(CAP + f": {spell(entry.cap.root)}")
    return join(lines, "\n")


CAP, FALLBACK, OTHERWISE = Text("cap", "上限"), Text("failing that", "値がなければ"), Text("otherwise", "その他")


def case_line(case: Case, among_others: bool, in_full: bool = False) -> Text:
    outcome = spell(case.formula.root) if case.formula else ""
    if note := case.note:
        outcome = f"{outcome} [{note.level}{f': {note.code}' if in_full else ''}]".strip()
    if case.when:
        return Text(f"if {spell(case.when.root)}: {outcome}", f"{spell(case.when.root)} のとき: {outcome}")
    return OTHERWISE + f": {outcome}" if among_others else as_text(outcome)
