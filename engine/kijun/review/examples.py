"""Running the examples that a standard carries."""

from collections.abc import Iterator
from dataclasses import replace

from kijun.base import bounds
from kijun.base.errors import Problem, collected, error, located, suggest
from kijun.base.text import Text
from kijun.base.units import parse_quantity
from kijun.design.design import read_design
from kijun.evaluation.result import Result, evaluate
from kijun.language.entries import in_unit
from kijun.language.models import ExampleModel
from kijun.language.standard import Standard
from kijun.reading.folder import Uploads
from kijun.reading.model import validate
from kijun.reading.tree import Tree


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
    if not example.expect and not example.status:
        raise error(
            Text("this example expects nothing", "この計算例には期待値がありません"),
            Text("Add `expect` or `status`.", "`expect` か `status` を書いてください。"),
            tree.place,
        )
    result = evaluate(standard, read_design(tree.fields["design"], Uploads({})))
    reasons = result.notes[0].message if result.notes else Text("", "")
    if example.status and result.status != example.status:
        cause = Text(
            f"the example's status is {result.status}, not {example.status}",
            f"計算例の判定が {example.status} ではなく {result.status} です",
        )
        yield Problem(cause, reasons, tree.find("status").place)
    for name in example.expect:
        yield from _compare(result, name, example, tree, reasons)


def _compare(result: Result, name: str, example: ExampleModel, tree: Tree, reasons: Text) -> Iterator[Problem]:
    standard, place = result.standard, tree.find("expect", name).place
    outputs = standard.single_outputs
    if name not in outputs:
        raise error(Text(f"`{name}` is not an output", f"`{name}` は出力ではありません"), suggest(name, outputs), place)
    unit, relative = standard.rules[name].unit, example.within.strip().endswith(("%", "％"))
    with located(place):
        expected = float(parse_quantity(example.expect[name], unit.text))
    with located(tree.find("within").place):
        within = float(parse_quantity(example.within, "" if relative else unit.text)) * (
            abs(expected) if relative else 1
        )
    value, wanted = result.values.get(name), in_unit(expected, unit)
    if value is None:
        yield Problem(
            Text(f"the example expects `{name}`, but it has no value", f"計算例の `{name}` に値がありません"),
            reasons,
            place,
        )
    elif abs(value - expected) > within:
        found = in_unit(float(f"{value:.7g}"), unit)
        cause = Text(
            f"the example gives `{name}` = {found}, not {wanted}",
            f"計算例の `{name}` が {wanted} ではなく {found} になります",
        )
        yield Problem(
            cause,
            Text(
                "Check the rules and the expected value against the source.", "規則と期待値を原典と照合してください。"
            ),
            place,
        )
