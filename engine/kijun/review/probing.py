"""Trying a rule's cases on every combination of words, and on both sides of every threshold."""

import math
import zlib
from collections.abc import Iterator
from itertools import islice, pairwise, product
from typing import Any

from kijun.base.errors import Problem
from kijun.base.notes import BLOCKING
from kijun.base.text import Text, figure
from kijun.base.units import dimension_name
from kijun.evaluation.value import compare
from kijun.language.entries import Case, Constant, Rule, Table
from kijun.language.folding import OPERATORS, fold
from kijun.language.standard import Standard
from kijun.language.syntax import Node, spell
from kijun.reading.vocabulary import vocabulary

Point = dict[str, Any]

_POINTS = 2_000
_FUNCTIONS: dict[str, Any] = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "exp": math.exp, "ln": math.log}
_FUNCTIONS |= {"log10": math.log10, "tan": math.tan}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Probe:
    """Whatever a condition tests is treated as free to take any value. `budget` is shared, so a large file ends
    quickly.
    """

    def __init__(self, standard: Standard, rule: Rule, budget: list[int]) -> None:
        self.standard, self.rule, self.budget = standard, rule, budget
        self.choices: dict[str, list[Any]] = {}
        self.thresholds: dict[str, set[float]] = {}
        self.tested: dict[str, Node] = {}
        self.splits: dict[str, tuple[Node, str, float]] = {}
        for case in rule.cases:
            if case.when:
                self.collect(case.when.root)
        for key, thresholds in self.thresholds.items():
            self.choices[key] = self.around(key, sorted(thresholds))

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
        elif node.key not in self.standard.codes:
            self.tested[node.key] = node
            self.choices[node.key] = list(self.standard.types[node.key].words) or [False, True]

    def around(self, key: str, thresholds: list[float]) -> list[float]:
        ends = [thresholds[0] - max(abs(thresholds[0]) / 2, 1e-3), thresholds[-1] + max(abs(thresholds[-1]) / 2, 1e-3)]
        points = sorted([*thresholds, *ends, *((a + b) / 2 for a, b in pairwise(thresholds))])
        never_negative = key in vocabulary().inputs and vocabulary().inputs[key].usual
        return [point for point in points if point >= 0 or not never_negative]

    def test(self, node: Node, point: Point) -> Any:
        """Raises `KeyError` for a condition on something that the point does not fix."""
        self.budget[0] -= 1
        if self.is_numeric(node):
            tested, sign, threshold = self.split(node)
            return bool(compare(sign, point[tested.key], threshold))
        if node.kind not in ("logic", "not", "compare", "among"):
            return node.key if node.key in self.standard.codes else point[node.key]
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
        def one(key: str, value: Any) -> str:
            node = self.tested[key]
            if isinstance(value, float):
                unit = dimension_name(
                    self.standard.types[key if key in self.standard.types else node.args[0].key].dimension
                )
                value = f"{figure(value)} {unit}".strip()
            return f"{spell(node)} = {str(value).lower() if isinstance(value, bool) else value}"

        return ", ".join(one(key, value) for key, value in point.items())

    def faults(self) -> Iterator[Problem]:
        rule, reached, found = self.rule, set(), dict[Any, Problem]()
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
        nudge = 1e-6 * max(abs(point[key]), 1)
        sides = [self.matching(point | {key: point[key] + way * nudge})[:1] for way in (-1, 1)]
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
            elif node.kind in ("arithmetic", "negate") or (node.kind == "call" and node.text in _FUNCTIONS):
                args = [self.value(arg, known) for arg in node.args]
                known[node.key] = -args[0] if node.kind == "negate" else (OPERATORS | _FUNCTIONS)[node.text](*args)
            elif isinstance(entry, Table):
                words: list[Any] = [arg.key for arg in node.args] or [known.get(key) for key in entry.keys]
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
