"""One difference between two standards, and an entry as the text that shows it."""

from dataclasses import dataclass

from kijun.base.text import EMPTY, Text, as_text, join
from kijun.base.units import parse_unit
from kijun.formulas.syntax import spell
from kijun.standard.entries import (
    Analysis,
    Case,
    Cell,
    Check,
    Constant,
    Declared,
    Entry,
    Heading,
    Limit,
    Rule,
    Table,
    Use,
    in_unit,
)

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
        return "cell" if self.row else self.entry.kind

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
            return f"{self.name}: " + (self.before or ABSENT) + " → " + (self.after or ABSENT)
        return f"{self.name} " + ACTIONS[self.action]


def is_drastic(old: float, new: float) -> bool:
    return bool(old and new) and not 0.01 < new / old < 100


ACTIONS = {
    "added": Text("(added)", "（追加）"),
    "removed": Text("(removed)", "（削除）"),
    "changed": Text("(changed)", "（変更）"),
}


def definition(entry: Entry, in_full: bool = False) -> Text:
    """What an entry says, as lines of text. `in_full` adds its notes' codes, and what it does to load tests."""
    if isinstance(entry, Constant | Heading):
        return as_text(entry.written)
    if isinstance(entry, Table):
        chart = Text(f"linear in {entry.chart.name}", f"{entry.chart.name} で直線補間") + "\n" if entry.chart else EMPTY
        return chart + join(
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
        always = Text(" in every load case", "（全荷重ケース）") if entry.in_every_case else EMPTY
        return spell(entry.when.root) + always + f" → {entry.note.level}" + tests
    if isinstance(entry, Check):
        return _check_line(entry)
    if isinstance(entry, Declared):
        return _declaration(entry)
    if isinstance(entry, Use | Analysis):
        arguments = ", ".join(f"{name} = {spell(formula.root)}" for name, formula in entry.given.items())
        return as_text(f"{entry.standard.reference if isinstance(entry, Use) else entry.method}({arguments})")
    assert isinstance(entry, Rule)
    lines = [case_line(case, len(entry.cases) > 1, in_full) for case in entry.cases]
    if entry.solve:
        between = " … ".join(entry.solve.ends_in(entry.unit if entry.unit.format > 1 else parse_unit("")))
        lines.append(Text("solve ", "方程式 ") + f"{spell(entry.solve.equation.root)} ({between})")
    if entry.fallback:
        lines.append(FALLBACK + ": " + case_line(entry.fallback, False, in_full))
    if entry.cap:
        lines.append(CAP + f": {spell(entry.cap.root)}")
    return join(lines, "\n")


def _check_line(check: Check) -> Text:
    line = as_text(f"{spell(check.demand.root)} <= {spell(check.limit.root)}")
    if check.when:
        line = Text(f"if {spell(check.when.root)}: ", f"{spell(check.when.root)} のとき: ") + line
    if check.conclusive:
        condition = spell(check.conclusive.root)
        line += Text(f"\nOK only if {condition}", f"\nOK とするのは {condition} のときだけ")
    return line


def _declaration(entry: Declared) -> Text:
    known = entry.input

    def shown(value: float | str) -> str:
        return (
            in_unit(value, known.unit)
            if isinstance(value, float)
            else str(value).lower()
            if isinstance(value, bool)
            else str(value)
        )

    takes = " | ".join(entry.choices) or known.unit.text
    parts: list[Text | str] = [f"{known.path} [{takes}]" if takes else known.path]
    if known.fixed is not None:
        return Text("fixed at ", "固定値 ") + shown(known.fixed)
    parts += [Text("default ", "省略時 ") + shown(known.default)] if known.default is not None else []
    parts += [Text("usually ", "通常 ") + " … ".join(map(shown, known.usual))] if known.usual else []
    parts += [" … ".join(map(shown, known.within))] if known.within else []
    parts += [{"positive": "> 0", "not_negative": "≥ 0", "any": ""}[known.sign]]
    return join(parts)


CAP, FALLBACK, OTHERWISE = Text("cap", "上限"), Text("failing that", "値がなければ"), Text("otherwise", "その他")


def case_line(case: Case, among_others: bool, in_full: bool = False) -> Text:
    outcome = spell(case.formula.root) if case.formula else ""
    if note := case.note:
        outcome = f"{outcome} [{note.level}{f': {note.code}' if in_full else ''}]".strip()
    if case.when:
        return Text(f"if {spell(case.when.root)}: {outcome}", f"{spell(case.when.root)} のとき: {outcome}")
    return OTHERWISE + f": {outcome}" if among_others else as_text(outcome)
