"""`explain`: each step as formula, numbers and result, with its source."""

from collections.abc import Iterator
from pathlib import PurePath

from kijun.base.text import Text, join
from kijun.base.units import dimension_name, parse_unit
from kijun.evaluation.result import Result
from kijun.evaluation.trace import Line, Span, Step, Trace, ranges
from kijun.evaluation.wording import GAP
from kijun.language.changes import CAP, FALLBACK
from kijun.language.entries import Analysis, Rule, Use
from kijun.language.syntax import spell
from kijun.output.document import (
    Block,
    Cell,
    Column,
    Derivation,
    Document,
    Heading,
    Math,
    Paragraph,
    Styled,
    Table,
    Terms,
    fixed,
    number,
)  # fmt: skip
from kijun.output.pages.comparison import LAYER, STATUS, draft_footnote, notes_blocks, pile_summary, status_cell
from kijun.reading.vocabulary import vocabulary
from kijun.studies.compare import Compared

SOURCE, VALUE, NAME = Text("Source", "出典"), Text("Value", "値"), Text("Name", "名前")
_GOVERNS = Text("cap governs", "上限で決まる")
_NO_CAP = Text("the cap has no value", "上限の値がない")
_NO_VALUE = Text("no value", "値なし")
_WORDS = {GAP: _NO_VALUE, "true": Text("true", "成立"), "false": Text("false", "不成立")}


def cited_documents(compared: Compared) -> dict[str, Text]:
    return {name: title for result in compared.results.values() for name, title in result.standard.documents.items()}


def explanation_document(compared: Compared, target: str | None = None) -> Document:
    blocks: list[Block] = [Paragraph(pile_summary(compared.design))]
    for name, result in compared.results.items():
        blocks += [*explanation_blocks(name, result, target), *notes_blocks({name: result.notes})]
    return Document(compared.design.title or Text("Calculation", "計算過程"), blocks, cited_documents(compared))


def explanation_blocks(name: str, result: Result, target: str | None = None, new_page: bool = True) -> Iterator[Block]:
    header = result.standard.header
    yield Heading(f"{name} {header.version}: " + header.title, 2, new_page)
    yield Terms(
        [
            (STATUS, status_cell(result.status)),
            *([(Text("Meaning", "値の意味"), header.meaning)] if header.meaning else []),
        ]
    )
    yield from draft_footnote([name])
    yield from _calculation(result, target)
    fired = [limit for key, limit in result.standard.limits.items() if f"limit:{key}" in result.used and not target]
    if fired:
        yield Heading(Text("Limits that apply", "該当する適用条件"), 3)
    for limit in fired:
        yield Derivation(
            limit.name, Text("", ""), [[Math(limit.when.root), "→", status_cell(limit.note.level)]], [limit.source]
        )


def _calculation(result: Result, target: str | None) -> Iterator[Block]:
    trace = Trace(result, target)
    inputs: list[list[Cell]] = [
        [name, vocabulary().inputs[name].label, vocabulary().label(value)] for name, value in trace.inputs().items()
    ]
    if inputs:
        yield Table([Column(NAME), Column("", wraps=True), Column(VALUE)], inputs, Text("Inputs", "入力値"))
    coefficients: list[list[Cell]] = [[each.name, each.shown, each.source] for each in trace.coefficients()]
    if coefficients:
        columns = [Column(NAME), Column(VALUE), Column(SOURCE, wraps=True)]
        yield Table(columns, coefficients, Text("Coefficients used", "使用した係数"))
    for step in trace.steps():
        if isinstance(step.entry, Rule):
            yield from _per_layer(step, step.entry, result) if step.entry.per_layer else [_per_design(step, step.entry)]
            yield from (span_table(span, result) for span in step.spans if span.stretches)
        else:
            yield from _run(step, result)


def _condition(line: Line, rule: Rule) -> list[Cell]:
    if line.case and line.case is rule.fallback:
        tried = rule.cases[0].formula if len(rule.cases) == 1 else None
        written = spell(tried.root) if tried else ""
        return [
            Styled(
                Text(f"as {written} has no value:", f"{written} に値がないため:") if tried else FALLBACK + ":", "when"
            )
        ]
    if line.case and line.case.when:
        return [Styled(Text("as", "条件"), "when"), Math(line.case.when.root, tail=":")]
    return []


def _sign(rule: Rule) -> str:
    return "⇔ " if rule.gives == "condition" else "= "


def _worded(result: str) -> Text:
    return _WORDS.get(result) or Text(result, vocabulary().label(result).ja)


def _cap_remark(line: Line) -> Cell:
    return Styled(_NO_CAP if line.cap == GAP else _GOVERNS, "cap") if line.uncapped else ""


def _outcome(line: Line, sign: str) -> list[Cell]:
    result = _worded(line.result)
    if line.uncapped:
        return [f"= {line.uncapped} → ", result, _cap_remark(line)]
    within = [Styled("(" + CAP + f" {line.cap})", "info")] if line.cap not in ("", "∞", GAP) else []
    return [sign.strip(), result, *within]


def _per_design(step: Step, rule: Rule) -> Derivation:
    (line,), sign = step.lines, _sign(rule)
    unmet = Styled(Text("not met:", "該当せず:"), "when")
    lines: list[list[Cell]] = [[unmet, Math(root), "⇔", Math(root, numbers)] for root, numbers in step.ruled_out]
    lines += [condition] if (condition := _condition(line, rule)) else []
    if line.root:
        lines.append([Math(line.root, lead="" if rule.solve else sign)])
        # The part of a condition that did not decide it may have no value, and would only puzzle.
        has_gap = rule.gives == "condition" and GAP in line.numbers.values()
        if line.numbers and line.root.key not in line.numbers and not has_gap:
            lines.append([Math(line.root, line.numbers, lead="→ " if rule.solve else sign)])
    if not (line.root and line.root.key == line.result and not line.uncapped):
        lines.append(["→", rule.name, *_outcome(line, sign)] if rule.solve else _outcome(line, sign))
    return Derivation(rule.name, rule.label, lines, [line.case.source if line.case else rule.source])


def _before_cap(line: Line) -> str:
    is_plain = line.root and line.numbers.get(line.root.key) == line.uncapped
    return f" = {line.uncapped}" if line.uncapped and not is_plain else ""


def _per_layer(step: Step, rule: Rule, result: Result) -> Iterator[Block]:
    cases = {line.case: line for line in step.lines}
    lines: list[list[Cell]] = []
    for case, first in cases.items():
        layers = ranges([line.layer or 0 for line in step.lines if line.case is case])
        where = [Styled(LAYER + f" {layers}:", "when")] if len(cases) > 1 else []
        lines.append(
            [*where, *_condition(first, rule), Math(first.root, lead=_sign(rule)) if first.root else _NO_VALUE]
        )
    worked = any(line.root and line.root.args and line.numbers for line in step.lines) and rule.gives == "number"
    worked = worked or any(line.uncapped for line in step.lines)
    if not worked:
        by_result = {
            line.result: [other.layer or 0 for other in step.lines if other.result == line.result]
            for line in step.lines
        }
        listed = join((LAYER + f" {ranges(layers)}: " + _worded(value) for value, layers in by_result.items()), "; ")
        lines.append(["→ " + listed])
    sources = list(dict.fromkeys(case.source if case else rule.source for case in cases))
    yield Derivation(rule.name, rule.label, lines, sources)
    if worked:
        rows: list[list[Cell]] = [
            [
                number((line.layer or 0) + 1),
                Math(line.root, line.numbers, tail=_before_cap(line)) if line.root else None,
                line.result,
                _cap_remark(line),
            ]
            for line in step.lines
        ]
        yield Table([Column(LAYER), Column(Text("Numbers", "代入"), wraps=True), Column(rule.name), Column("")], rows)


def span_table(span: Span, result: Result) -> Table:
    layers, subject = result.design.ground.layers, spell(span.node.args[0])
    sums = span.node.text == "integral"
    rows: list[list[Cell]] = []
    for each in span.stretches:
        length, layer = each.bottom - each.top, layers[each.layer]
        value = each.value if isinstance(each.value, str) else number(each.value)
        product = [number(each.value * length if isinstance(each.value, float) else None, 5)] if sums else []
        soil = vocabulary().label(layer.soil)
        rows.append(
            [
                number(each.layer + 1),
                soil,
                number(layer.N, 3),
                fixed(each.top, 2),
                fixed(each.bottom, 2),
                fixed(length, 2),
                value,
                *product,
            ]
        )
    columns = [
        Column(LAYER),
        Column(Text("Soil", "土質")),
        Column("N"),
        Column(Text("From", "上端"), "m"),
        Column(Text("To", "下端"), "m"),
    ]
    columns += [Column("L", "m"), Column(subject[:24], span.unit)]
    unit = parse_unit(span.unit)
    product_unit = dimension_name(unit.dimension * parse_unit("m").dimension) if unit.factor == 1 else f"{span.unit}*m"
    return Table([*columns, *([Column("L × " + subject[:12], product_unit)] if sums else [])], rows)


def _run(step: Step, result: Result) -> Iterator[Block]:
    entry = step.entry
    assert isinstance(entry, Use | Analysis)
    lines: list[list[Cell]] = [[Styled(entry.standard.reference if isinstance(entry, Use) else entry.kind, "when")]]
    for name, line in zip(entry.given, step.lines, strict=True):
        assert line.root is not None
        formula = [] if line.root.key in (name, line.result) else [Math(line.root, lead="= ")]
        lines.append([name, *formula, (f"= {line.result};" if line.result else ";")])
    yield Derivation(entry.name, entry.label, lines, [entry.source])
    for inner in step.inner:
        where = f" ({PurePath(inner.design.ground.name).name})" if len(step.inner) > 1 else ""
        yield Heading(Text(f"Within {inner.standard.id}{where}", f"{inner.standard.id} の計算{where}"), 4)
        yield from _calculation(inner, None)
        yield Heading(Text(f"Back in {result.standard.id}", f"{result.standard.id} の計算（続き）"), 4)
    if isinstance(entry, Analysis) and (details := result.evaluator.run(entry).details):
        rows = [
            [fixed(x, 2), number(piles), fixed(axial, 1)]
            for x, piles, axial in zip(details["x"], details["piles"], details["axial"], strict=True)
        ]
        yield Table(
            [
                Column("x", "m"),
                Column(Text("Piles", "本数")),
                Column(Text("Axial force of each", "1 本あたりの軸力"), "kN"),
            ],
            rows,
        )
