"""What an operator over depth met in a traced run, stretch by stretch or test by test."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from kijun.arrays import polynomials
from kijun.arrays.spans import Window
from kijun.arrays.types import constant
from kijun.arrays.value import Curve, Value
from kijun.base.notes import TOLERANCE
from kijun.base.units import Unit
from kijun.evaluation.calls import OperatorCall
from kijun.evaluation.frame import Frame
from kijun.evaluation.wording import pick, unit_of
from kijun.formulas.operators import over_depth
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope

# A layer is shown piece by piece, so that each kink can be checked by hand, unless it has more than this.
_MOST_PIECES = 4
_NOISE = 1e-10


@dataclass(frozen=True)
class Stretch:
    """Where the subject varies within it, `value` is its mean, and `ends` are its values at the top and the bottom."""

    layer: int
    top: float
    bottom: float
    value: float | str | None
    ends: tuple[float, float] | None = None


@dataclass(frozen=True)
class Span:
    """From the top down, and only what meets the operator's condition. Values are in `unit`."""

    node: Node
    unit: Unit
    stretches: list[Stretch]
    by_test: bool = False


def spans_in(frame: Frame, root: Node) -> Iterator[Span]:
    for node in root.walk():
        operator = over_depth(node)
        if operator and (operator.filters or node.text == "dominant") and not frame.scope(node):
            call, unit = OperatorCall(frame, node, None), unit_of(frame.standard, node.args[0])
            if not any(frame.value(end, None).absent.any() for end in call.ends):
                found = _tests(call, float(unit.factor)) if call.goes_by_test else _stretches(call, float(unit.factor))
                yield Span(node, unit, list(found), call.goes_by_test)


def _counts(only: Value | None, index: int) -> bool:
    return only is None or pick(only, index) is not False


def _tests(call: OperatorCall, factor: float) -> Iterator[Stretch]:
    (among, subject, only), tests = call.tests(), call.frame.batch.strata.tests
    for index in np.flatnonzero(among.inside).tolist():
        if _counts(only, index):
            depth, value = float(tests.depths[0, index]), pick(subject, index)
            yield Stretch(int(tests.layers[0, index]), depth, depth, None if value is None else value / factor)


def _stretches(call: OperatorCall, factor: float) -> Iterator[Stretch]:
    window, subject, only = call.window()
    grid, lengths, is_word = window.grid, window.overlaps()[0], subject.data.dtype.kind == "i"
    found = []
    for cut in np.flatnonzero(lengths).tolist():
        if _counts(only, cut):
            top, data = max(float(grid.tops[0, cut]), float(window.upper.depth[0])), pick(subject, cut)
            value = None if data is None else call.frame.standard.words[int(data)] if is_word else data / factor
            found.append((cut, Stretch(int(grid.layers[0, cut]), top, top + float(lengths[cut]), value)))
    if call.frame.scope(*call.ranged) != Scope.DEPTH:
        yield from (stretch for _, stretch in found)
        return
    for _, group in groupby(found, lambda each: each[1].layer):
        for run in _runs(list(group)):
            yield _varying(window, subject, run, factor) if isinstance(run[0][1].value, float) else run[0][1]


def _runs(pieces: list[tuple[int, Stretch]]) -> list[list[tuple[int, Stretch]]]:
    """Each piece by itself, or if they are many, those that adjoin and have a number together."""
    runs: list[list[tuple[int, Stretch]]] = []
    for cut, piece in pieces:
        above = runs[-1][-1][1] if runs and len(pieces) > _MOST_PIECES else None
        if above and piece.top - above.bottom < 2 * TOLERANCE and {type(above.value), type(piece.value)} == {float}:
            runs[-1].append((cut, piece))
        else:
            runs.append([(cut, piece)])
    return runs


def _varying(window: Window, subject: Value, run: list[tuple[int, Stretch]], factor: float) -> Stretch:
    grid, (first, upper), (last, lower) = window.grid, run[0], run[-1]

    def at(cut: int, depth: float) -> float:
        polynomial = [grid.spread(coefficient)[0, cut] for coefficient in subject.polynomial]
        value = float(polynomials.value_at(polynomial, depth - grid.tops[0, cut])) / factor
        return value if abs(value) > _NOISE * abs(mean) else 0.0

    part = Window(grid, Value(constant(upper.top)), Value(constant(lower.bottom)), constant(np.inf), False)
    mean = part.sum(subject).item() / (lower.bottom - upper.top) / factor
    ends = (at(first, upper.top), at(last, lower.bottom)) if isinstance(subject, Curve) else None
    return Stretch(upper.layer, upper.top, lower.bottom, mean, ends)
