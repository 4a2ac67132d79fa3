"""The steps of one result, each as formula, numbers and value."""

from collections.abc import Iterator
from pathlib import PurePath

from kijun.base.text import EMPTY, Keyed, Text, figure, join
from kijun.base.units import dimension_name, parse_unit
from kijun.evaluation.checks import CheckResult
from kijun.evaluation.one_design import Result
from kijun.evaluation.stretches import Span
from kijun.evaluation.trace import Line, Step, Trace, ranges
from kijun.evaluation.wording import GAP, soil_of
from kijun.formulas.types import Scope
from kijun.output.document import (
    Block,
    Cell,
    Column,
    Derivation,
    Heading,
    Math,
    Styled,
    Table,
    fixed,
    number,
)  # fmt: skip
from kijun.output.pages.checks import DEMAND, LIMIT, verdict_cell
from kijun.output.pages.values import DEPTH, LAYER, NAME, RATIO, SOIL, SOURCE, VALUE
from kijun.standard.definitions import CAP, FALLBACK, argument, runs
from kijun.standard.entries import INPUT, Analysis, Entry, Rule, Source, Use
from kijun.standard.naming import TRUTHS, Naming

_GOVERNS = Text("cap governs", "上限値を採用")
_NO_CAP = Text("the cap has no value", "上限の値がない")
_NO_VALUE = Text("no value", "値なし")
_WORDS = {GAP: _NO_VALUE, "true": TRUTHS[True], "false": TRUTHS[False]}


def symbol_of(entry: Entry) -> Keyed:
    """To stand before its label. Without one of those, the name must serve."""
    return Keyed(entry.name, entry.symbol if entry.label else entry.symbol or entry.name)


def steps_of(result: Result, target: str | None) -> Iterator[list[Block]]:
    trace, words = Trace(result, target), result.standard.naming
    yield from ([table] for table in _given(trace, result))
    for step in trace.steps():
        if isinstance(rule := step.entry, Rule):
            blocks = _by_place(step, rule, words) if rule.scope else [_per_design(step, rule, words)]
            yield [*blocks, *(span_table(span, result) for span in step.spans if span.stretches)]
        else:
            yield list(_run(step, result))


def _given(trace: Trace, result: Result) -> Iterator[Block]:
    words = result.standard.naming
    inputs: list[list[Cell]] = [
        [
            Keyed(known.name, known.symbol),
            Text("", known.label.ja) if known.label.en == known.name else known.label,
            _worded(value, words, known.kind == "word"),
        ]
        for known, value in trace.inputs().items()
    ]
    if inputs:
        yield Table([Column(NAME), Column("", wraps=True), Column(VALUE)], inputs, Text("Inputs", "入力値"))
    if by_layer := trace.layer_inputs():
        layers = sorted({layer for values in by_layer.values() for layer in values})
        rows: list[list[Cell]] = [
            [
                number(n + 1),
                soil_of(result.design, n),
                *(_worded(v[n], words, True) if n in v else "" for v in by_layer.values()),
            ]
            for n in layers
        ]
        yield Table([Column(LAYER), Column(SOIL), *(Column(words.keyed(known.name)) for known in by_layer)], rows)
    by_test = trace.test_inputs()
    if tests := sorted({where for values in by_test.values() for where in values}, key=lambda where: where.index):
        rows = [
            [fixed(where.depth, 2), *(_worded(v[where], words, True) if where in v else "" for v in by_test.values())]
            for where in tests
        ]
        yield Table([Column(DEPTH, "m"), *(Column(words.keyed(known.name)) for known in by_test)], rows)
    coefficients: list[list[Cell]] = [
        [each.name, words.label(each.shown), each.source] for each in trace.coefficients()
    ]
    if coefficients:
        columns = [Column(NAME, wraps=True), Column(VALUE), Column(SOURCE, wraps=True)]
        yield Table(columns, coefficients, Text("Coefficients used", "使用した係数"))


def _condition(line: Line, rule: Rule, words: Naming) -> list[Cell]:
    if line.case and line.case is rule.fallback:
        tried = rule.cases[0].formula if len(rule.cases) == 1 else None
        written = words.formula(tried.root) if tried else EMPTY
        return [
            Styled(
                Text(f"as {written.en} has no value:", f"{written.ja} に値がないため:") if tried else FALLBACK + ":",
                "when",
            )
        ]
    if line.case and line.case.when:
        return [Styled(Text("as", "条件"), "when"), Math(line.case.when.root, words, tail=":")]
    return []


def _sign(rule: Rule) -> str:
    return "⇔ " if rule.gives == "condition" else "= "


def _worded(result: str, words: Naming, in_full: bool = False) -> Text:
    """In English a word stays as formulas write it, unless it is wanted `in_full`."""
    return _WORDS.get(result) or (words.label(result) if in_full else Text(result, words.label(result).ja))


def _cap_remark(line: Line) -> Cell:
    return Styled(_NO_CAP if line.cap == GAP else _GOVERNS, "cap") if line.uncapped else ""


def _outcome(line: Line, sign: str, words: Naming) -> list[Cell]:
    result = _worded(line.result, words)
    if line.uncapped:
        return [f"= {line.uncapped} → ", result, _cap_remark(line)]
    within = [Styled("(" + CAP + f" {line.cap})", "info")] if line.cap not in ("", "∞", GAP) else []
    return [sign.strip(), result, *within]


def _per_design(step: Step, rule: Rule, words: Naming) -> Derivation:
    (line,), sign = step.lines, _sign(rule)
    unmet = Styled(Text("not met:", "該当せず:"), "when")
    lines: list[list[Cell]] = [
        [unmet, Math(root, words), "⇔", Math(root, words, numbers)] for root, numbers in step.ruled_out
    ]
    lines += [condition] if (condition := _condition(line, rule, words)) else []
    lines += [
        [
            Styled(f"z = {figure(each.where.depth or 0)} m:", "when"),
            Math(root, words),
            Math(root, words, each.numbers, lead="= "),
        ]
        for each in step.at_depths
        if (root := each.root)
    ]
    if line.root:
        lines.append([Math(line.root, words, lead="" if rule.solve else sign)])
        # The part of a condition that did not decide it may have no value, and would only puzzle.
        has_gap = rule.gives == "condition" and GAP in line.numbers.values()
        if line.numbers and line.root.key not in line.numbers and not has_gap:
            lines.append([Math(line.root, words, line.numbers, lead="→ " if rule.solve else sign)])
    if not (line.root and line.root.key == line.result and not line.uncapped):
        lines.append(
            ["→", symbol_of(rule), *_outcome(line, sign, words)] if rule.solve else _outcome(line, sign, words)
        )
    source = Source(INPUT) if _is_an_input(line, words) else line.case.source if line.case else rule.source
    return Derivation(symbol_of(rule), rule.label, lines, [source])


def _is_an_input(line: Line, naming: Naming) -> bool:
    """Whether the rule only hands on a number that the design gives for the very purpose."""
    root = line.root.args[0] if line.root and line.root.text == "first" else line.root
    known = naming.vocabulary.inputs.get(root.text) if root and root.kind == "name" and naming.vocabulary else None
    is_optional = known is not None and known.kind == "number" and not known.required and known.section == "foundation"
    return is_optional and root is not None and line.numbers.get(root.key, GAP) != GAP


def _before_cap(line: Line) -> str:
    is_plain = line.root and line.numbers.get(line.root.key) == line.uncapped
    return f" = {line.uncapped}" if line.uncapped and not is_plain else ""


def _by_place(step: Step, rule: Rule, words: Naming) -> Iterator[Block]:
    """A rule per layer, per depth or per test."""
    cases = {line.case: line for line in step.lines}
    lines: list[list[Cell]] = []
    for case, first in cases.items():
        own = [line for line in step.lines if line.case is case]
        where = [Styled(_as_layers(own, step.lines) + ":", "when")] if len(cases) > 1 else []
        lines.append(
            [
                *where,
                *_condition(first, rule, words),
                Math(first.root, words, lead=_sign(rule)) if first.root else _NO_VALUE,
            ]
        )
    worked = any(line.root and line.root.args and line.numbers for line in step.lines) and rule.gives == "number"
    worked = (
        worked or any(line.uncapped for line in step.lines) or (rule.scope > Scope.LAYER and rule.gives == "number")
    )
    if not worked:
        results = dict.fromkeys(line.result for line in step.lines)
        groups = ((each, [line for line in step.lines if line.result == each]) for each in results)
        lines.append(
            ["→ " + join((_as_layers(own, step.lines) + ": " + _worded(each, words) for each, own in groups), "; ")]
        )
    sources = list(dict.fromkeys(case.source if case else rule.source for case in cases))
    yield Derivation(symbol_of(rule), rule.label, lines, sources)
    if worked:
        depth = [Column(DEPTH, "m")] if rule.scope > Scope.LAYER else []
        rows: list[list[Cell]] = [
            [
                number((line.where.layer or 0) + 1),
                *([fixed(line.where.depth, 2)] if depth else []),
                Math(line.root, words, line.numbers, tail=_before_cap(line)) if line.root else None,
                words.label(line.result),
                _cap_remark(line),
            ]
            for line in step.lines
        ]
        yield Table(
            [
                Column(LAYER),
                *depth,
                Column(Text("Numbers", "代入"), wraps=True),
                Column(Keyed(rule.name, rule.symbol or rule.title)),
                Column(""),
            ],
            rows,
        )


def _as_layers(own: list[Line], every: list[Line]) -> Text:
    """Layers in which every line is among these go by their numbers, and the rest by depth."""
    split = {line.where.layer for line in every if line not in own}
    whole = sorted({line.where.layer or 0 for line in own if line.where.layer not in split})
    parts = [
        LAYER + f" {(line.where.layer or 0) + 1} (z = {figure(line.where.depth or 0)} m)"
        for line in own
        if line.where.layer in split
    ]
    return join([LAYER + f" {ranges(whole)}" if whole else "", *parts])


def span_table(span: Span, result: Result) -> Table:
    layers, words, unit = result.design.ground.layers, result.standard.naming, span.unit
    subject = words.formula(span.node.args[0])
    sums, varies = span.node.text == "integral", any(each.ends for each in span.stretches)
    rows: list[list[Cell]] = []
    for each in span.stretches:
        length, value = (
            each.bottom - each.top,
            Keyed(each.value, words.label(each.value)) if isinstance(each.value, str) else number(each.value),
        )
        row: list[Cell] = [number(each.layer + 1), soil_of(result.design, each.layer)]
        row += [] if varies or span.by_test else [number(layers[each.layer].N, 3)]
        row += [fixed(each.top, 2)] if span.by_test else [fixed(each.top, 2), fixed(each.bottom, 2)]
        row += [] if varies or span.by_test else [fixed(length, 2)]
        row += [*(map(number, each.ends) if each.ends else (value, value)), value] if varies else [value]
        rows.append([*row, number(each.value * length if isinstance(each.value, float) else None, 5)] if sums else row)
    ends, name = [Column(Text("From", "上端"), "m"), Column(Text("To", "下端"), "m")], _cut(subject, 24)
    columns = [Column(LAYER), Column(SOIL)]
    if varies:
        columns += [
            *ends,
            *(
                Column(head, unit.text)
                for head in (Text("At top", "上端値"), Text("At bottom", "下端値"), Text("Mean", "平均"))
            ),
        ]
    else:
        columns += [
            *([Column(DEPTH, "m")] if span.by_test else [Column("N"), *ends, Column("L", "m")]),
            Column(name, unit.text),
        ]
    product_unit = dimension_name(unit.dimension * parse_unit("m").dimension) if unit.factor == 1 else f"{unit.text}*m"
    columns += (
        [Column("∫ " + _cut(subject, 12) + " dz" if varies else "L × " + _cut(subject, 12), product_unit)]
        if sums
        else []
    )
    return Table(columns, rows, subject if varies else "")


def _cut(words: Text, length: int) -> Text:
    return Text(words.en[:length], words.ja[:length])


def check_step(checked: CheckResult, result: Result) -> Derivation:
    check, lines, words = checked.check, list[list[Cell]](), result.standard.naming
    for title, line in zip((DEMAND, LIMIT), Trace(result).sides(check), strict=False):
        assert line.root is not None
        numbers = (
            [Math(line.root, words, line.numbers, lead="= ")]
            if line.numbers and line.root.key not in line.numbers
            else []
        )
        lines.append(
            [Styled(title + ":", "when"), Math(line.root, words), *numbers, "=", _WORDS.get(line.result, line.result)]
        )
    ratio = [] if checked.ratio is None else [RATIO + f" {checked.ratio:.3f}"]
    return Derivation(
        symbol_of(check), check.label, [*lines, [*ratio, "→", verdict_cell(checked.verdict)]], [check.source]
    )


def _run(step: Step, result: Result) -> Iterator[Block]:
    entry = step.entry
    assert isinstance(entry, Use | Analysis)
    words = result.standard.naming
    lines: list[list[Cell]] = [[Styled(runs(entry), "when")]]
    for name, line in zip(entry.given, step.lines, strict=True):
        assert line.root is not None
        formula = [] if line.root.key in (name, line.result) else [Math(line.root, words, lead="= ")]
        lines.append(
            [argument(entry, name), *formula, "= " + _worded(line.result, words) + ";" if line.result else ";"]
        )
    yield Derivation(symbol_of(entry), entry.label, lines, [entry.source])
    for inner in step.inner:
        where = f" ({PurePath(inner.design.ground.name).name})" if len(step.inner) > 1 else ""
        yield Heading(
            Text(f"Within {inner.standard.id}{where}", f"「{inner.standard.short_title.ja}」の計算{where}"), 4
        )
        yield from (block for step in steps_of(inner, None) for block in step)
        yield Heading(Text(f"Back in {result.standard.id}", f"「{result.standard.short_title.ja}」の計算（続き）"), 4)
    if details := result.evaluator.run(entry).details:
        rows = [
            [fixed(x, 2), number(piles), fixed(axial, 1)]
            for x, piles, axial in zip(details["x"], details["piles"], details["axial"], strict=True)
        ]
        yield Table(
            [
                Column(result.case.direction if result.case else "x", "m"),
                Column(Text("Piles", "本数")),
                Column(Text("Axial force of each", "1 本あたりの軸力"), "kN"),
            ],
            rows,
        )
