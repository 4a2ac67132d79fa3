"""`list` and `show`: standards laid out as their printed tables and formulas."""

from collections.abc import Iterator, Sequence
from itertools import product

from kijun.base.text import Keyed, Lang, Text, exact, join
from kijun.base.units import pretty
from kijun.evaluation.one_design import draft_notes
from kijun.formulas.types import Scope
from kijun.output.document import (
    Block,
    Cell,
    Column,
    Derivation,
    Document,
    Heading,
    Math,
    Number,
    Paragraph,
    Styled,
    Table,
    Terms,
)
from kijun.output.formats.plain import remark
from kijun.output.pages.checks import CHECKS, NOT_CHECKED
from kijun.output.pages.comparison import draft_footnote, notes_blocks, status_cell
from kijun.output.pages.explanation import edition
from kijun.output.pages.steps import symbol_of
from kijun.output.pages.values import NAME, SOURCE, STANDARD, VALUE, name_cell
from kijun.reading.model import FORMAT
from kijun.standard import entries
from kijun.standard.definitions import CAP, FALLBACK, OTHERWISE, definition
from kijun.standard.entries import DRAFT, NONE, UNLIMITED, Analysis, Case, Constant, Declared, Rule, Use
from kijun.standard.naming import Naming
from kijun.standard.standard import Standard
from kijun.studies.selection import DRAFT_SIGN, names_of, questions_of

VERSION, DIGEST = Text("Version", "版"), Text("Digest", "ダイジェスト")
EFFECTIVE = Text("In effect from", "適用開始日")
TRANSCRIBED = Paragraph(
    Text(
        "The shipped standards are model-transcribed from papers or other programs, not from the code books. "
        "“Current” means when the paper was written.",
        "同梱の基準は論文や他のプログラムから AI モデルが転記したもので、基準書そのものではありません。"
        "「現行」は論文執筆時点のものです。",
    ),
    "info",
)
_KEYS_TO_TYPE = Paragraph(Text("", "--set や試案のファイルに書く名前は、`--lang en` を付けると表示されます。"), "info")
_PER = {
    Scope.LAYER: Text(", per layer", "（層ごと）"),
    Scope.DEPTH: Text(", at each depth", "（深度ごと）"),
    Scope.TEST: Text(", per test", "（試験ごと）"),
}


def list_document(standards: Sequence[Standard]) -> Document:
    blocks: list[Block] = []
    # The id is what a user types, in either language.
    names = {s: Keyed(s.id + DRAFT_SIGN * s.is_draft, f"`{s.id}`" + DRAFT_SIGN * s.is_draft) for s in standards}
    for question in questions_of(standards):
        if rows := [
            [name_cell(names[s]), s.header.version, s.header.title] for s in standards if s.question == question
        ]:
            blocks += [
                Heading(question.label),
                Table([Column(STANDARD), Column(VERSION), Column(Text("Title", "名称"), wraps=True)], rows),
            ]
    return Document(Text("Standards", "基準の一覧"), [*blocks, *draft_footnote(names.values()), TRANSCRIBED])


def list_json(standards: Sequence[Standard], lang: Lang) -> dict[str, object]:
    listed = [
        {"id": s.id, "version": s.header.version, "title": s.header.title(lang), "question": s.question.name}
        | {"meaning": s.header.meaning(lang), "outputs": s.outputs, "digest": s.digest, "draft": s.is_draft}
        | {"effective": s.effective and s.effective.isoformat()}
        for s in standards
    ]
    return {"format": FORMAT, "standards": listed}


def standard_document(standard: Standard) -> Document:
    header, (name,), naming = standard.header, names_of([standard]), standard.naming
    parents = header.extends if isinstance(header.extends, list) else [header.extends] * bool(header.extends)
    facts: list[tuple[Cell, Cell]] = [
        (Text("Meaning", "値の意味"), header.meaning),
        (Text("Extends", "継承元"), join(Keyed(str(each), f"`{each}`") for each in parents)),
        (EFFECTIVE, str(standard.effective or "")),
        (Text("Outputs", "出力"), join(map(naming.keyed, standard.outputs))),
        (NOT_CHECKED, join(header.not_checked)),
    ]
    blocks: list[Block] = [
        Terms([fact for fact in [*facts, (DIGEST, standard.digest)] if fact[1]]),
        *draft_footnote([name]),
    ]
    blocks += notes_blocks({name: draft_notes(standard)})
    every = list(standard.entries.values())
    if declared := [entry for entry in every if isinstance(entry, Declared)]:
        heads = [Column(NAME), Column("", wraps=True), Column(Text("In a design", "設計ファイルでの指定"), wraps=True)]
        blocks += [
            Heading(Text("Inputs", "入力")),
            Table(heads, [[symbol_of(e), e.label, definition(e, naming)] for e in declared]),
        ]
    for table in (entry for entry in every if isinstance(entry, entries.Table)):
        blocks += _table(table, naming)
    if constants := [entry for entry in every if isinstance(entry, Constant)]:
        rows: list[list[Cell]] = [[symbol_of(each), each.label, each.written, each.source] for each in constants]
        blocks += [
            Heading(Text("Constants", "定数")),
            Table([Column(NAME), Column("", wraps=True), Column(VALUE), Column(SOURCE, wraps=True)], rows),
        ]
    blocks.append(Heading(Text("Rules", "算定式")))
    for entry in every:
        if isinstance(entry, Rule):
            blocks.append(_rule(entry, naming))
        elif isinstance(entry, Use | Analysis):
            blocks.append(Derivation(symbol_of(entry), entry.label, [[definition(entry, naming)]], [entry.source]))
    blocks += [Heading(CHECKS)] if standard.checks else []
    for check in standard.checks.values():
        when: list[Cell] = (
            [Styled(Text("if", "条件"), "when"), Math(check.when.root, naming, tail=":")] if check.when else []
        )
        line = [*when, Math(check.demand.root, naming), "≤", Math(check.limit.root, naming)]
        only: list[Cell] = [Styled(Text("OK only if", "OK とする条件"), "when")]
        sure = [[*only, Math(check.conclusive.root, naming)]] if check.conclusive else []
        blocks.append(Derivation(symbol_of(check), check.label, [line, *sure], [check.source]))
    blocks += [Heading(Text("Limits", "適用条件"))] if standard.limits else []
    for limit in standard.limits.values():
        lines: list[list[Cell]] = [
            [Math(limit.when.root, naming), "→", status_cell(limit.note.level)],
            [Styled(naming.message(limit.note.message), "when")],
        ]
        blocks.append(Derivation(Keyed(limit.name), Text("", ""), lines, [limit.source]))
    return Document(edition(name, standard), [*blocks, _KEYS_TO_TYPE], standard.documents)


def _table(table: entries.Table, naming: Naming) -> Iterator[Block]:
    rows: list[list[Cell]] = []
    special: dict[entries.Source, list[Text]] = {}
    for group in table.groups:
        row: list[Cell] = [
            join((naming.band(table, position, word) for word in words), Text(", ", "・"))
            for position, words in enumerate(group)
        ]
        for column, unit in table.columns.items():
            cells = {words: table.rows[words][column] for words in product(*group)}
            value = next(iter(cells.values())).value
            shown = {NONE: "—", UNLIMITED: "∞"}[value] if isinstance(value, str) else exact(float(value / unit.factor))
            edited = any(cell.source.basis == DRAFT for cell in cells.values())
            row.append(
                Styled(shown + DRAFT_SIGN, DRAFT)
                if edited
                else None
                if value == NONE
                else shown
                if isinstance(value, str)
                else Number(float(shown), shown)
            )
            for words, cell in cells.items():
                if cell.source != table.source:
                    name = naming.cell(table, words, column)
                    within = Text(name.removeprefix(table.name), name.ja.removeprefix(table.title.ja))
                    special.setdefault(cell.source, []).append(within)
        rows.append(row)
    yield Heading(Text(f"{table.name}: ", "") + table.label if table.label else table.name)
    yield Table(
        [
            *(Column(Keyed(key, naming.title(key)), wraps=True) for key in table.keys),
            *(Column(Keyed(name, naming.column(table, name)), unit.text) for name, unit in table.columns.items()),
        ],
        rows,
    )
    if chart := table.chart:
        yield Paragraph(
            Text(
                f"Linear in {chart.name} between the rows, with no value outside them.",
                f"行の間は{naming.title(chart.name).ja}で直線補間し、範囲の外は値なしとします。",
            ),
            "info",
        )
    cited: list[tuple[Cell, Cell]] = [(table.source, remark(table.source))]
    yield Terms(cited + [(source, join(names) + ": " + remark(source)) for source, names in special.items()])


def _rule(rule: Rule, naming: Naming) -> Derivation:
    lines = [_case(case, OTHERWISE if len(rule.cases) > 1 else None, naming) for case in rule.cases]
    lines += [[Styled(Text("solve", "方程式"), "when"), Math(rule.solve.equation.root, naming)]] if rule.solve else []
    lines += [_case(rule.fallback, FALLBACK, naming)] if rule.fallback else []
    lines += [[Styled(CAP, "when"), Math(rule.cap.root, naming)]] if rule.cap else []
    label = rule.label + (f" [{pretty(rule.unit.text)}]" if rule.unit.text else "") + _PER.get(rule.scope, "")
    return Derivation(
        symbol_of(rule), label, lines, list(dict.fromkeys([rule.source, *(case.source for case in rule.branches)]))
    )


def _case(case: Case, otherwise: Text | None, naming: Naming) -> list[Cell]:
    line: list[Cell] = [Styled(Text("if", "条件"), "when"), Math(case.when.root, naming, tail=":")] if case.when else []
    line += [Styled(otherwise + ":", "when")] if otherwise and not case.when else []
    return [
        *line,
        *([Math(case.formula.root, naming, lead="= ")] if case.formula else []),
        *([status_cell(case.note.level)] if case.note else []),
    ]
