"""Running the examples that a standard carries."""

import json
from collections.abc import Iterator
from dataclasses import replace

from kijun.base import bounds
from kijun.base.errors import Place, Problem, collected, error, located, suggest
from kijun.base.notes import TOLERANCE
from kijun.base.text import Text
from kijun.base.typed import normalise, read_truth
from kijun.base.units import parse_quantity
from kijun.design.design import read_design
from kijun.evaluation.one_design import Result, evaluate
from kijun.formulas.types import Scope
from kijun.library.designs import fitted, vocabularies_of
from kijun.reading.folder import Uploads
from kijun.reading.model import scalar, validate
from kijun.reading.tree import Tree
from kijun.standard.entries import Rule, in_unit
from kijun.standard.models import ExampleModel
from kijun.standard.standard import Standard
from kijun.vocabulary.merging import for_designs
from kijun.vocabulary.terms import Given


def example_faults(standard: Standard) -> list[Problem]:
    problems: list[Problem] = []
    examples = standard.tree.fields.get("examples")
    if examples is None or not standard.header.question:
        return problems
    # A fork carries the original's examples, and a draft edit is meant to change their results.
    originals = (
        [each.plain() for each in standard.baseline.tree.find("examples").items]
        if standard.baseline and standard.edits
        else []
    )
    with collected(problems):
        bounds.at_most(len(examples.items), bounds.EXAMPLES, Text("examples", "計算例"), examples.head)
        if examples.value and not examples.items:
            raise error(
                Text("`examples` is a list", "`examples` はリストです"),
                Text("Start each with `- `.", "各例を `- ` で始めてください。"),
                examples.head,
            )
        for tree in examples.items:
            with collected(problems):
                problems += [_as_warning(p) if tree.plain() in originals else p for p in _run(standard, tree)]
    return problems


def _as_warning(problem: Problem) -> Problem:
    remedy = Text(
        "This is the original's example, which the draft edits change.",
        "元の基準の計算例で、試案の変更により値が変わっています。",
    )
    return replace(problem, remedy=remedy, warning=True)


def _run(standard: Standard, tree: Tree) -> Iterator[Problem]:
    example = validate(ExampleModel, tree)
    if not example.expect and not example.status and not example.verdict:
        raise error(
            Text("this example expects nothing", "この計算例には期待値がありません"),
            Text("Add `expect`, `status` or `verdict`.", "`expect`、`status`、`verdict` のどれかを書いてください。"),
            tree.place,
        )
    vocabulary = for_designs(standard.vocabulary.common, vocabularies_of([standard]))
    result = evaluate(standard, fitted(read_design(tree.fields["design"], Uploads({}), vocabulary), [standard]))
    reasons = result.notes[0].message if result.notes else Text("", "")
    for key, wanted, found in (("status", example.status, result.status), ("verdict", example.verdict, result.verdict)):
        if wanted and found != wanted:
            cause = Text(
                f"the example's {key} is {found or 'none'}, not {wanted}",
                f"計算例の判定（{key}）が {wanted} ではなく {found or 'なし'} です",
            )
            yield Problem(cause, reasons, tree.find(key).place)
    for name, expected in tree.fields["expect"].fields.items() if example.expect else ():
        if name not in standard.outputs:
            cause = Text(f"`{name}` is not an output", f"`{name}` は出力ではありません")
            raise error(cause, suggest(name, standard.outputs), expected.head)
        for title, value, item in _pairs(result, standard.rules[name], expected):
            yield from _compare(
                standard.rules[name], title, value, item, (example.within, tree.find("within").place), reasons
            )


def _pairs(result: Result, rule: Rule, expected: Tree) -> list[tuple[str, Given | None, Tree]]:
    """What each value is called, what it is, and what it should be."""
    value = result.values.get(rule.name)
    if not rule.scope and not isinstance(value, list):
        return [(rule.name, value, expected)]
    count = len(result.design.ground.tests if rule.scope == Scope.TEST else result.design.ground.layers)
    if len(expected.items) != count:
        cause = Text(f"`{rule.name}` is a list of {count} here", f"`{rule.name}` はここでは {count} 個の値のリストです")
        remedy = Text(
            "Give one item for each layer or test, and `null` for a gap.",
            "層か試験ごとに 1 つ書き、値がない所は `null` とします。",
        )
        raise error(cause, remedy, expected.head)
    pairs = zip(result.items(rule.name) or [None] * count, expected.items, strict=True)
    return [(f"{rule.name}[{number}]", item, written) for number, (item, written) in enumerate(pairs, 1)]


def _compare(
    rule: Rule, name: str, value: Given | None, expected: Tree, within: tuple[str, Place], reasons: Text
) -> Iterator[Problem]:
    with located(expected.head):
        wanted = None if expected.value is None else _read(rule, scalar(expected.value))
    if value is None and wanted is not None:
        cause = Text(f"the example expects `{name}`, but it has no value", f"計算例の `{name}` に値がありません")
        yield Problem(cause, reasons, expected.place)
    elif not _agree(value, wanted, rule, *within):
        found, other = (
            in_unit(float(f"{each:.7g}"), rule.unit)
            if isinstance(each, float)
            else each
            if isinstance(each, str)
            else json.dumps(each)
            for each in (value, wanted)
        )
        cause = Text(
            f"the example gives `{name}` = {found}, not {other}",
            f"計算例の `{name}` が {other} ではなく {found} になります",
        )
        remedy = Text(
            "Check the rules and the expected value against the source.", "規則と期待値を原典と照合してください。"
        )
        yield Problem(cause, remedy, expected.place)


def _read(rule: Rule, written: str) -> Given:
    if rule.gives == "number":
        return float(parse_quantity(written, rule.unit))
    return normalise(written) if rule.gives == "word" else read_truth(written)


def _agree(value: Given | None, wanted: Given | None, rule: Rule, within: str, place: Place) -> bool:
    if not isinstance(value, float) or not isinstance(wanted, float):
        return value == wanted
    relative = within.strip().endswith(("%", "％"))
    with located(place):
        allowed = float(parse_quantity(within, "" if relative else rule.unit)) * (abs(wanted) if relative else 1)
    return abs(value - wanted) <= (allowed or TOLERANCE * relative)
