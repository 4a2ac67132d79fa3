"""What an entry says, as lines of text."""

from kijun.base.notes import LABELS, Note
from kijun.base.text import EMPTY, Text, as_text, join
from kijun.base.units import parse_unit
from kijun.formulas.syntax import Formula
from kijun.standard.analyses import WORDS
from kijun.standard.entries import (
    Analysis,
    Case,
    Check,
    Constant,
    Declared,
    Entry,
    Heading,
    Limit,
    Rule,
    Table,
    Usable,
    Use,
    in_unit,
)
from kijun.standard.naming import Naming, first_words

CAP, FALLBACK, OTHERWISE = Text("cap", "上限"), Text("failing that", "値がなければ"), Text("otherwise", "その他")


def definition(entry: Entry, naming: Naming, in_full: bool = False) -> Text:
    """`in_full` adds its notes' codes, and what it does to load tests."""
    if isinstance(entry, Constant | Heading):
        return as_text(entry.written)
    if isinstance(entry, Table):
        return _table(entry, naming)
    if isinstance(entry, Limit):
        always = Text(" in every load case", "（全荷重ケース）") if entry.in_every_case else EMPTY
        tests = Text(", and left out of load tests", "（載荷試験の統計から除外）") if entry.leaves_out_tests else EMPTY
        return naming.formula(entry.when.root) + always + " → " + _level(entry.note) + (tests if in_full else "")
    if isinstance(entry, Check):
        return _check(entry, naming)
    if isinstance(entry, Declared):
        return _declaration(entry, naming)
    if isinstance(entry, Use | Analysis):
        arguments = join(
            argument(entry, name) + " = " + naming.formula(each.root) for name, each in entry.given.items()
        )
        return runs(entry) + "(" + arguments + ")"
    assert isinstance(entry, Rule)
    lines = [case_line(case, len(entry.cases) > 1, naming, in_full) for case in entry.cases]
    if solve := entry.solve:
        written = solve.ends_in(entry.unit if entry.unit.format > 1 else parse_unit(""))
        pairs = zip((solve.low, solve.high), written, strict=True)
        between = join((naming.formula(end.root) if isinstance(end, Formula) else text for end, text in pairs), " … ")
        lines.append(Text("solve ", "方程式 ") + naming.formula(solve.equation.root) + " (" + between + ")")
    if entry.fallback:
        lines.append(FALLBACK + ": " + case_line(entry.fallback, False, naming, in_full))
    if entry.cap:
        lines.append(CAP + ": " + naming.formula(entry.cap.root))
    return join(lines, "\n")


def runs(entry: Use[Usable] | Analysis) -> Text:
    """The standard that it uses, or its kind of analysis."""
    if isinstance(entry, Analysis):
        return Text(entry.method, WORDS[entry.method])
    reference = entry.standard.reference
    return Text(reference, f"{entry.standard.short_title.ja} {reference.partition('@')[2]}")


def argument(entry: Use[Usable] | Analysis, name: str) -> Text:
    known = entry.standard.vocabulary.inputs.get(name) if isinstance(entry, Use) else None
    return Text(name, known.label.ja if known else WORDS.get(name, name))


def _level(note: Note) -> Text:
    return Text(note.level, LABELS[note.level].ja)


def _when(condition: Formula, naming: Naming) -> Text:
    words = naming.formula(condition.root)
    return Text(f"if {words.en}: ", f"{words.ja} のとき: ")


def _table(table: Table, naming: Naming) -> Text:
    lines = []
    if chart := table.chart:
        lines.append(Text(f"linear in {chart.name}", f"{naming.title(chart.name).ja}で直線補間"))
    for row, cells in table.rows.items():
        values = (
            Text(column, naming.column(table, column).ja) + " = " + naming.label(cell.shown(table.columns[column]))
            for column, cell in cells.items()
        )
        lines.append("[" + Text(", ".join(row), naming.row(table, row).ja) + "] " + join(values))
    return join(lines, "\n")


def _check(check: Check, naming: Naming) -> Text:
    line = naming.formula(check.demand.root) + Text(" <= ", " ≦ ") + naming.formula(check.limit.root)
    if check.conclusive:
        condition = naming.formula(check.conclusive.root)
        line += Text(f"\nOK only if {condition.en}", f"\nOK とするのは {condition.ja} のときだけ")
    return _when(check.when, naming) + line if check.when else line


def _declaration(entry: Declared, naming: Naming) -> Text:
    known = entry.input

    def shown(value: float | str) -> Text:
        if isinstance(value, float):
            return as_text(in_unit(value, known.unit))
        word = str(value).lower() if isinstance(value, bool) else str(value)
        return Text(word, naming.label(word).ja)

    if known.fixed is not None:
        return Text("fixed at ", "固定値 ") + shown(known.fixed)
    takes = join(map(shown, entry.choices), " | ") or as_text(known.unit.text)
    parts = [Text(known.path, f"`{known.path}`") + (" [" + takes + "]" if takes else "")]
    parts += [Text("default ", "省略時 ") + shown(known.default)] if known.default is not None else []
    parts += [Text("usually ", "通常 ") + join(map(shown, known.usual), " … ")] if known.usual else []
    parts += [join(map(shown, known.within), " … ")] if known.within else []
    return join([*parts, {"positive": "> 0", "not_negative": "≥ 0", "any": ""}[known.sign]])


def case_line(case: Case, among_others: bool, naming: Naming, in_full: bool = False) -> Text:
    outcome = naming.formula(case.formula.root) if case.formula else EMPTY
    if note := case.note:
        which = Text(f": {note.code}", f": {first_words(naming.message(note.message).ja)}") if in_full else EMPTY
        outcome = join([outcome, "[" + _level(note) + which + "]"], " ")
    if case.when:
        return _when(case.when, naming) + outcome
    return OTHERWISE + ": " + outcome if among_others else outcome
