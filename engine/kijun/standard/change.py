"""One difference between two standards."""

from dataclasses import dataclass, field

from kijun.base.text import Keyed, Text, as_text
from kijun.standard.definitions import definition
from kijun.standard.entries import (
    Cell,
    Constant,
    Declared,
    Entry,
    Table,
)
from kijun.standard.naming import Naming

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
    naming: Naming = field(default=Naming(), compare=False)

    @property
    def title(self) -> Keyed:
        entry = self.entry
        return (
            self.naming.cell(entry, self.row, self.column)
            if isinstance(entry, Table) and self.row
            else self.naming.entry(entry)
        )

    @property
    def entry(self) -> Entry:
        entry = self.new or self.old
        assert entry is not None
        return entry

    @property
    def kind(self) -> str:
        return "cell" if self.row else self.entry.kind

    def cell(self, side: Entry | None) -> Cell | None:
        return side.rows.get(self.row, {}).get(self.column) if isinstance(side, Table) else None

    def shown(self, side: Entry | None) -> Text | None:
        if not self.row:
            look_alike = (
                self.old is not None
                and self.new is not None
                and len({definition(each, self.naming).en for each in (self.old, self.new)}) == 1
            )
            return definition(side, self.naming, look_alike) if side else None
        cell = self.cell(side)
        return self.naming.label(cell.shown(side.columns[self.column])) if cell and isinstance(side, Table) else None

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
        old, new = (self._number(side) for side in (self.old, self.new))
        return old is not None and new is not None and is_drastic(old, new)

    def _number(self, side: Entry | None) -> float | None:
        holder = self.cell(side) if self.row else side
        if isinstance(holder, Declared):
            value = holder.input.default if holder.input.fixed is None else holder.input.fixed
            return value if isinstance(value, float) else None
        return (
            float(holder.value) if isinstance(holder, Cell | Constant) and not isinstance(holder.value, str) else None
        )

    def summary(self) -> Text:
        """One short line."""
        if self.kind in ("cell", "constant", "header", "input"):
            return as_text(self.title) + ": " + (self.before or ABSENT) + " → " + (self.after or ABSENT)
        return as_text(self.title) + Text(" ", "") + ACTIONS[self.action]


def is_drastic(old: float, new: float) -> bool:
    return bool(old and new) and not 0.01 < new / old < 100


ACTIONS = {
    "added": Text("(added)", "（追加）"),
    "removed": Text("(removed)", "（削除）"),
    "changed": Text("(changed)", "（変更）"),
}
