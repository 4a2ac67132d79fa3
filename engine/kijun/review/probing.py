"""Trying a rule's cases on every combination of words, and on both sides of every threshold."""

import math
import zlib
from collections.abc import Iterator
from itertools import islice, pairwise, product

import numpy as np

from kijun.arrays.types import constant as as_array
from kijun.arrays.value import compare
from kijun.base.errors import Problem
from kijun.base.notes import BLOCKING
from kijun.base.text import Text, figure
from kijun.evaluation.wording import unit_of
from kijun.formulas.folding import ARITHMETIC, fold
from kijun.formulas.operator import Pointwise
from kijun.formulas.operators import operator_of
from kijun.formulas.syntax import Node, spell
from kijun.standard.entries import Case, Constant, Rule, Table
from kijun.standard.standard import Standard

Tried = float | str | bool
Point = dict[str, Tried]

_POINTS = 2_000
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Probe:
    """Whatever a condition tests is treated as free to take any value. `budget` is shared, so a large file ends
    quickly.
    """

    def __init__(self, standard: Standard, rule: Rule, budget: list[int]) -> None:
        self.standard, self.rule, self.budget = standard, rule, budget
        self.choices: dict[str, list[Tried]] = {}
        self.thresholds: dict[str, set[float]] = {}
        self.tested: dict[str, Node] = {}
        self.splits: dict[str, tuple[Node, str, float]] = {}
        for case in rule.cases:
            if case.when:
                self.collect(case.when.root)
        for key, thresholds in self.thresholds.items():
            self.choices[key] = [*self.around(key, sorted(thresholds))]

    def constant(self, node: Node) -> float | None:
        entry = self.standard.entries.get(node.text) if node.kind == "name" else None
        value = entry.value if isinstance(entry, Constant) else fold(node)
        return None if value is None else float(value)

    def split(self, node: Node) -> tuple[Node, str, float]:
        """A comparison of numbers as (what is tested, operator, threshold)."""
        if node.key not in self.splits:
            (left, right), sign = node.args, node.text
            if self.constant(right) is None and (self.constant(left) is not None or left.key > right.key):
                left, right, sign = right, left, _MIRRORED[sign]
            threshold = self.constant(right)
            self.splits[node.key] = (
                Node("arithmetic", "-", (left, right)) if threshold is None else left,
                sign,
                threshold or 0.0,
            )
        return self.splits[node.key]

    def is_numeric(self, node: Node) -> bool:
        return node.kind == "compare" and self.standard.types[node.args[0].key].kind == "number"

    def collect(self, node: Node) -> None:
        if self.is_numeric(node):
            tested, _, threshold = self.split(node)
            self.tested[tested.key] = tested
            self.thresholds.setdefault(tested.key, set()).add(threshold)
        elif node.kind in ("logic", "not", "compare", "among"):
            for arg in node.args:
                self.collect(arg)
        elif node.kind != "truth" and not self.standard.is_word(node.key):
            self.tested[node.key] = node
            self.choices[node.key] = list(self.standard.types[node.key].words) or [False, True]

    def around(self, key: str, thresholds: list[float]) -> list[float]:
        ends = [thresholds[0] - max(abs(thresholds[0]) / 2, 1e-3), thresholds[-1] + max(abs(thresholds[-1]) / 2, 1e-3)]
        points = sorted([*thresholds, *ends, *((a + b) / 2 for a, b in pairwise(thresholds))])
        known = self.standard.vocabulary.inputs.get(key)
        never_negative = self.tested[key].kind == "position" or (
            known and (known.usual if known.is_common else known.sign != "any")
        )
        return [point for point in points if point >= 0 or not never_negative]

    def test(self, node: Node, point: Point) -> Tried:
        """Raises `KeyError` for a condition on something that the point does not fix."""
        self.budget[0] -= 1
        if self.is_numeric(node):
            tested, sign, threshold = self.split(node)
            return bool(compare(sign, float(point[tested.key]), threshold))
        if node.kind not in ("logic", "not", "compare", "among"):
            return (
                node.text == "true"
                if node.kind == "truth"
                else node.key
                if self.standard.is_word(node.key)
                else point[node.key]
            )
        first, *rest = (self.test(arg, point) for arg in node.args)
        if node.kind == "logic":
            return (first and rest[0]) if node.text == "and" else (first or rest[0])
        return not first if node.kind == "not" else (first in rest) == (node.text in ("==", "in"))

    def matching(self, point: Point) -> list[Case]:
        return [case for case in self.rule.cases if case.when is None or self.test(case.when.root, point)]

    def out_of_scope(self, point: Point) -> bool:
        for limit in self.standard.limits.values():
            try:
                if limit.note.level in BLOCKING and self.test(limit.when.root, point):
                    return True
            except KeyError:
                continue
        return False

    def describe(self, point: Point) -> str:
        def one(key: str, value: Tried) -> str:
            node = self.tested[key]
            if isinstance(value, float):
                unit = unit_of(self.standard, node if key in self.standard.types else node.args[0])
                value = f"{figure(value / float(unit.factor))} {unit.text}".strip()
            return f"{spell(node)} = {str(value).lower() if isinstance(value, bool) else value}"

        return ", ".join(one(key, value) for key, value in point.items())

    def faults(self) -> Iterator[Problem]:
        rule, reached, found = self.rule, set(), dict[object, Problem]()
        complete = math.prod(map(len, self.choices.values())) <= _POINTS
        for values in islice(product(*self.choices.values()), _POINTS):
            if self.budget[0] < 0:
                complete = False
                break
            point = dict(zip(self.choices, values, strict=True))
            cases = self.matching(point)
            reached.update(cases[:1])
            if self.out_of_scope(point):
                continue
            if not cases:
                found.setdefault("gap", self.gap(point))
            elif len(cases) > 1 and rule.cases[-1].when:
                found.setdefault("overlap", self.overlap(point, *cases[:2]))
            for key in self.thresholds:
                if (
                    point[key] in self.thresholds[key]
                    and (key, point[key]) not in found
                    and (jump := self.jump(point, key))
                ):
                    found[key, point[key]] = jump
        yield from found.values()
        if not complete:
            cause = Text(
                f"the cases of `{rule.name}` are too many to try them all",
                f"`{rule.name}` の場合分けは多すぎて調べきれません",
            )
            yield Problem(
                cause, Text("Split it into smaller rules.", "規則を分割してください。"), rule.place, warning=True
            )
        for case in rule.cases if complete else ():
            if case not in reached:
                cause = Text(
                    f"this case of `{rule.name}` can never apply",
                    f"`{rule.name}` のこの場合には該当することがありません",
                )
                yield Problem(
                    cause,
                    Text(
                        "The cases above it cover it. Move it up, or remove it.",
                        "上の場合に含まれています。上に移すか削除してください。",
                    ),
                    case.place,
                )

    def gap(self, point: Point) -> Problem:
        name, where = self.rule.name, self.describe(point)
        remedy = Text(
            "Widen a case, or end with one that has no `when`.",
            "条件を広げるか、最後に `when` のない場合を加えてください。",
        )
        return Problem(
            Text(f"no case of `{name}` applies when {where}", f"{where} のとき `{name}` のどの場合にも該当しません"),
            remedy,
            self.rule.place,
        )

    def overlap(self, point: Point, first: Case, second: Case) -> Problem:
        name, where, line = self.rule.name, self.describe(point), first.place.line
        remedy = Text(
            f"The one on line {line} wins. Make the conditions exclusive.",
            f"{line} 行目の方が使われます。条件が重ならないようにしてください。",
        )
        return Problem(
            Text(f"two cases of `{name}` apply when {where}", f"{where} のとき `{name}` の 2 つの場合に該当します"),
            remedy,
            second.place,
        )

    def jump(self, point: Point, key: str) -> Problem | None:
        nudge = 1e-6 * max(abs(float(point[key])), 1)
        sides = [self.matching(point | {key: float(point[key]) + way * nudge})[:1] for way in (-1, 1)]
        if self.rule.gives != "number" or not all(sides) or sides[0] == sides[1]:
            return None
        (below,), (above,) = sides
        if below.step or above.step or not below.formula or not above.formula:
            return None
        known = dict(point)
        try:
            if math.isclose(self.value(below.formula.root, known), self.value(above.formula.root, known), rel_tol=1e-6):
                return None
        except (ArithmeticError, ValueError, TypeError, RecursionError):
            return None
        name, where = self.rule.name, self.describe({key: point[key]})
        remedy = Text(
            "If the source has this step, add `step: true` to the case.",
            "原典どおりの段差であれば、その場合に `step: true` を付けてください。",
        )
        return Problem(
            Text(f"`{name}` jumps at {where}", f"`{name}` は {where} で不連続です"), remedy, above.place, warning=True
        )

    def value(self, node: Node, known: Point) -> float:
        """A formula's value at a point. What the point does not fix gets an arbitrary value, the same on both sides."""
        if node.key not in known:
            self.budget[0] -= 1
            entry = self.standard.entries.get(node.owner) if node.kind in ("name", "member") else None
            arbitrary = 1 + zlib.crc32(node.key.encode()) / 2**32
            if (constant := self.constant(node)) is not None:
                known[node.key] = constant
            elif node.kind in ("arithmetic", "negate"):
                args = [self.value(arg, known) for arg in node.args]
                known[node.key] = -args[0] if node.kind == "negate" else ARITHMETIC[node.text](*args)
            elif isinstance(operator := operator_of(node), Pointwise):
                with np.errstate(all="raise"):
                    known[node.key] = float(operator.apply(*(as_array(self.value(arg, known)) for arg in node.args)))
            elif isinstance(entry, Table):
                keys: list[Tried | None] = [arg.key for arg in node.args]
                keys = keys or [known.get(key) for key in entry.keys]
                words = [None if axis.bands else key for key, axis in zip(keys, entry.axes, strict=True)]
                rows = (
                    cells
                    for row, cells in entry.rows.items()
                    if all(w in (None, r) for w, r in zip(words, row, strict=True))
                )
                known[node.key] = next(
                    (float(v) for c in rows if not isinstance(v := c[node.part].value, str)), arbitrary
                )
            elif isinstance(entry, Rule) and len(entry.branches) == 1 and not entry.cap and entry.branches[0].formula:
                known[node.key] = self.value(entry.branches[0].formula.root, known)
            else:
                known[node.key] = arbitrary
        return float(known[node.key])
