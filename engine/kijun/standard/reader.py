"""One entry of a standard, from its YAML to its checked form."""

import re
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from kijun.base.errors import KijunError, Problem, brief, collected, error, located
from kijun.base.notes import BLOCKING, Note
from kijun.base.text import EMPTY, Text
from kijun.base.units import Unit, parse_quantity, parse_unit, read_quantity
from kijun.formulas.parser import parse_formula
from kijun.formulas.syntax import Formula, named
from kijun.formulas.types import Scope
from kijun.reading.model import KEYWORDS, NAME, NAME_RULE, validate
from kijun.reading.tree import Tree, tree_of
from kijun.standard import models
from kijun.standard.entries import (
    INPUT,
    SPT_CAP,
    Analysis,
    Case,
    Check,
    Constant,
    Declared,
    Entry,
    Limit,
    Plot,
    Rule,
    Solve,
    Source,
    SptCap,
    Usable,
    Use,
)
from kijun.standard.table_rows import read_rows, read_unit
from kijun.vocabulary.declarations import declare
from kijun.vocabulary.terms import Kind, Vocabulary

UNSOURCED = Source("assumed", reason=Text("The file gives no source for it.", "ファイルに出典の記載がありません。"))


def read_entry(section: str, name: str, tree: Tree, common: Vocabulary, find: Callable[[Tree], Usable]) -> Entry:
    """`find` gives the standard that a reference names."""
    if not re.fullmatch(NAME, name) or name in KEYWORDS or len(name) > 80:
        raise error(
            Text(f"`{brief(name)}` cannot be a name", f"`{brief(name)}` は名前にできません"),
            NAME_RULE,
            tree.head,
        )
    if named(name, tree.format).kind != "name" and section not in models.APART:
        cause = Text(f"in format 2, `{name}` has a meaning of its own", f"形式 2 では `{name}` は予約された名前です")
        raise error(cause, Text("Choose another name.", "別の名前にしてください。"), tree.head)
    if section == "inputs":
        return _declared(name, tree, common)
    if section == "checks":
        return _check(name, tree)
    if section == "rules":
        return _rule(name, tree)
    if section == "limits":
        return read_limit(name, tree)
    if section == "tables":
        table = validate(models.TableModel, tree)
        special = [_source(c.source, tree.find("cell_sources", i, "source")) for i, c in enumerate(table.cell_sources)]
        return read_rows(name, table, tree, _required(name, table.source, tree), special)
    if section == "constants":
        constant = validate(models.ConstantModel, tree)
        with located(tree.find("value").place):
            value, unit = read_quantity(constant.value, tree.find("value").format)
        head = (name, constant.label, _required(name, constant.source, tree), tree.head)
        return Constant(*head, value, unit, constant.value, reference=constant.reference, symbol=constant.symbol)
    if section == "uses":
        use = validate(models.UseModel, tree)
        head = (name, use.label, _required(name, use.source, tree), tree.head)
        return Use(*head, find(tree.find("standard")), _arguments(tree), use.over_site)
    analysis = validate(models.AnalysisModel, tree)
    return Analysis(
        name, analysis.label, _required(name, analysis.source, tree), tree.head, analysis.kind, _arguments(tree)
    )


def read_limit(name: str, tree: Tree) -> Limit:
    limit = validate(models.LimitModel, tree)
    source, note = _required(name, limit.source, tree), Note(limit.level, limit.code or name, limit.message)
    if limit.in_every_case and limit.level in BLOCKING:
        cause = Text("a limit that withholds values holds case by case", "値を出さない適用条件はケースごとに判定します")
        remedy = Text(
            "Remove `in_every_case`, or make it a caution.", "`in_every_case` を外すか、caution にしてください。"
        )
        raise error(cause, remedy, tree.find("in_every_case").head)
    flags = (limit.in_every_case, limit.restates_checks)
    return Limit(name, EMPTY, source, tree.head, _formula(tree, "when"), note, limit.leaves_out_tests, (), *flags)


def read_spt_cap(tree: Tree) -> SptCap:
    model = validate(models.SptCapModel, tree if tree.fields else tree_of({"value": tree}, tree.place))
    with located(tree.find("value").place):
        if (value := parse_quantity(model.value, "")) <= 0:
            raise error(
                Text("the cap on N must be more than zero", "N 値の上限は正の値です"), Text(*["spt_cap: 60"] * 2)
            )
    source = _source(model.source, tree.find("source")) if model.source else UNSOURCED
    label = Text("Cap on a converted N", "換算N値の上限")
    return SptCap(SPT_CAP, label, source, tree.head, value, parse_unit(""), model.value, reference=True)


def _declared(name: str, tree: Tree, common: Vocabulary) -> Declared:
    model = validate(models.DeclarationModel, tree)
    has_a_value = model.default is not None or model.value is not None
    source = _source(model.source, tree.find("source")) if model.source else UNSOURCED if has_a_value else Source(INPUT)
    known = declare(name, model, tree, common)
    return Declared(name, model.label, source, tree.head, known, tuple(model.choices), symbol=model.symbol)


def _check(name: str, tree: Tree) -> Check:
    model = validate(models.CheckModel, tree)
    parts = (_formula(tree, "demand"), _formula(tree, "limit"), _unit(tree))
    when, conclusive = (None if getattr(model, key) is None else _formula(tree, key) for key in ("when", "conclusive"))
    return Check(name, model.label, _required(name, model.source, tree), tree.head, *parts, when, conclusive)


def _unit(tree: Tree) -> Unit:
    return read_unit(unit) if (unit := tree.fields.get("unit")) and unit.value is not None else parse_unit("")


def _arguments(tree: Tree) -> dict[str, Formula]:
    return (
        {key: _formula(tree.fields["with"], key) for key in tree.fields["with"].fields} if "with" in tree.fields else {}
    )


def _formula(tree: Tree, key: str) -> Formula:
    written = tree.fields[key]
    return parse_formula(str(written.value), written.place, written.format)


def _required(name: str, model: models.SourceModel | None, tree: Tree) -> Source:
    if model is None:
        raise error(
            Text(f"`{name}` has no source", f"`{name}` に出典がありません"),
            Text(
                "Add `source: {document: …, at: …}`, or `source: {basis: assumed, reason: …}`.",
                "`source: {document: …, at: …}` か `source: {basis: assumed, reason: …}` を追加してください。",
            ),
            tree.head,
        )
    return _source(model, tree.find("source"))


_NEEDS = {
    "printed": ("document", "at"),
    "corrected": ("document", "at", "printed", "reason"),
    "reconstructed": ("document", "at", "reason"),
    "secondary": ("reason",),
    "assumed": ("reason",),
    "fitted": ("document",),
    "definition": (),
    "computed": (),
}


def _source(model: models.SourceModel, tree: Tree) -> Source:
    needs = _NEEDS[model.basis] + (("reason",) if model.doubtful else ())
    if lacking := ", ".join(f"`{key}`" for key in dict.fromkeys(needs) if not getattr(model, key)):
        raise error(
            Text(
                f"a source with the basis `{model.basis}` needs {lacking}",
                f"根拠が `{model.basis}` の出典には {lacking} が必要です",
            ),
            Text("Add it, so that a checker can follow the number.", "照査者が数値をたどれるように追加してください。"),
            tree.head,
        )
    return Source(model.basis, model.document or "", model.at or "", model.printed, model.reason, model.doubtful)


def _rule(name: str, tree: Tree) -> Rule:
    model = validate(models.RuleModel, tree)
    _check_form(name, model, tree)
    if model.expected:
        return _expected(name, model, tree)
    problems: list[Problem] = []
    source, cases, solve, fallback, cap = Source("assumed"), [], None, None, None
    unit = _unit(tree)
    with collected(problems):
        source = _required(name, model.source, tree)
    for index, case in enumerate(model.cases):
        with collected(problems):
            cases.append(_case(case, tree.find("cases", index), source, last=index == len(model.cases) - 1))
    with collected(problems):
        if model.formula is not None or model.condition is not None:
            formula = _formula(tree, "condition" if model.formula is None else "formula")
            cases.append(Case(None, formula, None, source, tree.head))
        if model.solve:
            solve = _solve(tree.find("solve"), unit)
    with collected(problems):
        fallback = _case(model.fallback, tree.find("fallback"), source, last=True) if model.fallback else None
    with collected(problems):
        cap = None if model.cap is None else _formula(tree, "cap")
    if problems:
        raise KijunError(*problems)
    gives: Kind = "condition" if model.condition is not None else "word" if model.choices else "number"
    parts = (Scope[model.per.upper()], gives, unit, tuple(model.choices), tuple(cases), solve, fallback, cap)
    plot = Plot(*(_plotted(tree, key, unit) for key in ("line", "up_to"))) if model.plot else Plot()
    rule = Rule(name, model.label, source, tree.head, *parts, reference=model.reference, plot=plot)
    return replace(rule, symbol=model.symbol, labels=model.labels, on_sheet=model.sheet)


def _plotted(rule: Tree, key: str, unit: Unit) -> float | None:
    if (written := rule.fields["plot"].fields.get(key)) is None or written.value is None:
        return None
    with located(written.place):
        return float(parse_quantity(str(written.value), unit))


def _expected(name: str, model: models.RuleModel, tree: Tree) -> Rule:
    left = Text("It is left to the standard that extends this part.", "この部品を継承する基準が定めます。")
    source = Source("assumed", reason=left)
    case = Case(None, None, Note("not_applicable", "expected", left), source, tree.head)
    gives: Kind = "word" if model.choices else "number"
    parts = (Scope[model.per.upper()], gives, _unit(tree), tuple(model.choices), (case,), None, None, None)
    return Rule(name, model.label, source, tree.head, *parts, is_expected=True, symbol=model.symbol)


def _check_form(name: str, model: models.RuleModel, tree: Tree) -> None:
    forms = [model.formula is not None, model.condition is not None, bool(model.cases), bool(model.solve)]
    if sum(forms) + model.expected != 1:
        raise error(
            Text(f"`{name}` needs exactly one definition", f"`{name}` の定義は 1 つだけ必要です"),
            Text(
                "Give one of `formula`, `cases`, `condition` and `solve`.",
                "`formula`、`cases`、`condition`、`solve` のどれか 1 つを書きます。",
            ),
            tree.head,
        )
    not_a_number = model.condition is not None or bool(model.choices)
    if (not_a_number and (model.unit is not None or model.cap is not None or model.solve)) or (
        model.condition and model.choices
    ):
        raise error(
            Text(f"`{name}` gives no number", f"`{name}` は数値ではありません"),
            Text("`unit`, `cap` and `solve` go only with a number.", "`unit`、`cap`、`solve` は数値にだけ使えます。"),
            tree.head,
        )
    if model.solve and model.per != "design":
        cause = Text(
            f"an equation is solved per design, not per {model.per}", "方程式は層・深度・試験ごとには解けません"
        )
        remedy = Text(f"Remove `per: {model.per}`.", f"`per: {model.per}` を消してください。")
        raise error(cause, remedy, tree.find("per").place)


def _case(model: models.CaseModel | models.FallbackModel, tree: Tree, inherited: Source, last: bool) -> Case:
    note = Note(model.note.level, model.note.code, model.note.message) if model.note else None
    withholds = note is not None and note.level in BLOCKING
    if withholds == (model.formula is not None):
        raise error(
            Text(
                "a case has either a formula or a reason for having none",
                "場合分けには、式か、式がない理由のどちらかが必要です",
            ),
            Text(
                "Give a `formula`, or else a `note` of level `not_applicable` or `missing_input`.",
                "`formula`、または level が `not_applicable` か `missing_input` の `note` を書いてください。",
            ),
            tree.place,
        )
    conditional = isinstance(model, models.CaseModel) and model.when is not None
    if not conditional and not last:
        cause = Text("only the last case may go without `when`", "`when` を省けるのは最後の場合だけです")
        raise error(
            cause, Text("Add `when`, or move it to the end.", "`when` を書くか、最後に移してください。"), tree.place
        )
    return Case(
        _formula(tree, "when") if conditional else None,
        None if withholds else _formula(tree, "formula"),
        note,
        _source(model.source, tree.find("source")) if model.source else inherited,
        tree.place,
        isinstance(model, models.CaseModel) and model.step,
    )


def _solve(tree: Tree, unit: Unit) -> Solve:
    equation = _formula(tree, "equation")
    if equation.root.kind != "compare" or equation.root.text != "==":
        cause = Text("this is not an equation", "方程式になっていません")
        raise error(cause, Text("Write `left == right`.", "`左辺 == 右辺` と書いてください。"), equation.place)
    low, high = (_end(written, unit) for written in tree.find("between").items)
    if isinstance(low, Fraction) and isinstance(high, Fraction) and low >= high:
        cause = Text("`between` is an empty range", "`between` の範囲が空です")
        raise error(
            cause, Text("Put the smaller value first.", "小さい値を先に書いてください。"), tree.find("between").head
        )
    return Solve(equation, low, high)


def _end(written: Tree, unit: Unit) -> Fraction | Formula:
    try:
        with located(written.place):
            return parse_quantity(str(written.value), unit)
    except KijunError:
        if written.format == 1:
            raise
    return parse_formula(str(written.value), written.place, written.format)
