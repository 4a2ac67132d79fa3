"""A formula that varies with depth, as a polynomial in each piece of the ground. Operators over depth work on that."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from kijun.arrays import polynomials
from kijun.arrays.cuts import Cuts
from kijun.arrays.grid import Grid
from kijun.arrays.levels import between_edges
from kijun.arrays.pieces import MOST_POINTS, STEEP, THINNEST, UNSETTLED, Pieces, resolved, split_at_levels
from kijun.arrays.spans import UNSETTLED as NOT_FOUND
from kijun.arrays.types import FALSE, Array, Indices
from kijun.arrays.value import Curve, Value, along, flag
from kijun.base.notes import TOLERANCE
from kijun.evaluation.bends import Borrowed, Passing
from kijun.evaluation.frame import Frame
from kijun.evaluation.plan import ANY_DESIGN
from kijun.evaluation.stations import Stations
from kijun.formulas.operator import Kink, steepest
from kijun.formulas.operators import over_depth
from kijun.formulas.syntax import Node
from kijun.formulas.types import Scope

# The last layer goes on below the log in these stretches, in m, as far as some design needs. They are fixed, so that
# one design's pieces do not depend on how far another reaches.
_BELOW_LOG = (0.0, 16.0, 64.0, 256.0, 1024.0, 4096.0)
FARTHEST = _BELOW_LOG[-1]
Profile = tuple[Cuts, list[Value]]


def in_depth(
    frame: Frame, nodes: tuple[Node, ...], below_log: float, end: Node | None = None
) -> tuple[Grid, list[Value]]:
    """The pieces, down to `below_log` past the log's bottom, and the formulas' values on them.

    If nothing is wanted below the depth `end`, designs that share no pieces are spared the cuts below it.
    """
    needs = frozenset[str]().union(*map(frame.plan.needs, nodes))
    if frame.outer and frame.outer[1] not in needs:
        return in_depth(frame.outer[0], nodes, below_log)
    stretches = min(int(np.searchsorted(_BELOW_LOG, below_log - TOLERANCE)), len(_BELOW_LOG) - 1)
    key, batch, wide = ("profile", *(node.key for node in nodes), stretches), frame.batch, frame.is_wide(*nodes)
    first, rows = frame.remembered(("kinds", needs), lambda: _distinct(frame, needs)) if wide else (None, batch.ground)
    if end and batch.size > 1 and first is None and (wide or batch.has_a_ground_each):
        deepest = np.broadcast_to(frame.value(end, None).data, batch.size)
        cuts, values = frame.remembered((key, end.key), lambda: _profile(frame, nodes, stretches, wide, deepest))
        return frame.remembered((key, end.key, Grid), lambda: Grid(cuts, rows)), values

    def make() -> tuple[Grid, list[Value]]:
        work = partial(_profile, frame if first is None else frame.narrowed(first), nodes, stretches, wide)
        cuts, values = (
            frame.for_every_design((key, batch.strata), needs, work) if frame.varying and not wide else work()
        )
        return Grid(cuts, rows), values

    return frame.remembered(key, make)


def _distinct(frame: Frame, needs: frozenset[str]) -> tuple[Indices | None, Indices]:
    """Designs with the same ground and the same inputs share their pieces: one of each kind, and each design's kind."""
    size, given = frame.batch.size, {**frame.columns, **frame.pins}
    if ANY_DESIGN in needs or frame.batch.has_a_ground_each:
        return None, np.arange(size)
    columns = [given[key] for key in sorted(needs & frame.varying) if key in given and np.size(given[key]) == size]
    columns += [] if frame.batch.ground is None else [frame.batch.ground]
    starts = np.zeros(size, bool)
    starts[0] = True
    for column in columns:
        starts[1:] |= column[1:] != column[:-1]
    first, kind = np.flatnonzero(starts), np.cumsum(starts) - 1
    sample = np.stack([column.take(first[:2_000]) for column in columns] or [first], axis=1)
    if len(first) > 100 and 4 * len(np.unique(sample @ np.sqrt(np.arange(2, 2 + sample.shape[1])))) < len(sample):
        # They repeat, but not in runs, as in a sweep whose last axis is such an input.
        order = np.lexsort([column.take(first) for column in columns])
        is_new = np.append(True, np.logical_or.reduce([np.diff(column.take(first[order])) != 0 for column in columns]))
        renumbered = np.empty(len(first), np.intp)
        renumbered[order] = np.cumsum(is_new) - 1
        first, kind = first[order][is_new], renumbered.take(kind)
    return (None, np.arange(size)) if 2 * len(first) > size else (first, kind)


@dataclass(frozen=True)
class _Stretches:
    """What is cut into pieces: the row and the cut of each stretch. A row is a ground, or if `wide` a design."""

    cuts: Cuts
    row: Indices
    cut: Indices
    wide: bool

    def stations(self, pieces: Pieces, depths: Array) -> Stations:
        cut, design = self.cut.take(pieces.origin), self.row.take(pieces.origin) if self.wide else None
        return Stations(self.cuts, cut, depths, design)


def _whole_cuts(
    frame: Frame, cuts: Cuts, stretches: int, wide: bool, deepest: Array | None
) -> tuple[_Stretches, Pieces]:
    batch, (count, width) = frame.batch, cuts.tops.shape
    cut, top, bottom = np.arange(count * width).reshape(count, width), cuts.tops, cuts.bottoms
    if wide and not batch.has_a_ground_each:
        ground = np.zeros(batch.size, np.intp) if batch.ground is None else batch.ground
        cut, top, bottom = (each.take(ground, axis=0) for each in (cut, top, bottom))
    if stretches:
        last = cut[:, :1] + np.isfinite(top).sum(axis=1, keepdims=True) - 1
        edges = bottom[:, -1:] + _BELOW_LOG[: stretches + 1]
        cut = np.append(cut, np.repeat(last, stretches, axis=1), axis=1)
        top, bottom = np.append(top, edges[:, :-1], axis=1), np.append(bottom, edges[:, 1:], axis=1)
    is_wanted = np.isfinite(top)
    if deepest is not None:
        is_wanted[:, 1:] &= ~(top[:, 1:] > deepest[:, None] + 2 * TOLERANCE)
    real = np.flatnonzero(is_wanted)
    return _Stretches(cuts, real // top.shape[1], cut.take(real), wide), Pieces(
        np.arange(len(real)), top.take(real), bottom.take(real)
    )


def _profile(
    frame: Frame, nodes: tuple[Node, ...], stretches: int, wide: bool, deepest: Array | None = None
) -> Profile:
    search, bends = frame.untraced, frame.plan.bends
    whole, pieces = _whole_cuts(frame, frame.ground_for(*nodes).cuts, stretches, wide, deepest)
    for owner, bend in _bends_in(search, nodes):
        pieces = _split(owner, bend, whole, pieces)
    degree = steepest([bends.degree(node) for node in nodes])
    if degree is None:
        pieces = resolved(pieces, lambda part, z: _sampled(search, nodes[0], whole.stations(part, z)))
    stations = whole.stations(pieces, pieces.depths(MOST_POINTS if degree is None else degree + 1))
    counts = np.bincount(whole.row.take(pieces.origin))
    steps = np.arange(counts.max())
    table = (np.cumsum(counts) - counts)[:, None] + np.minimum(steps, counts[:, None] - 1)
    values = [_fitted(frame.value(node, stations), pieces, stations.z.shape, table) for node in nodes]
    if pieces.state is not None:
        flag(values[0].marks, NOT_FOUND, pieces.state.take(table) == UNSETTLED)
    tops = np.where(steps < counts[:, None], pieces.top.take(table), np.inf)
    return Cuts(tops, pieces.bottom.take(table), {"layer": stations.layer.take(table)} if frame.traced else {}), values


def _bends_in(frame: Frame, nodes: tuple[Node, ...]) -> Iterator[tuple[Frame, Kink | Passing]]:
    for bend in frame.plan.bends.of(*nodes).values():
        if isinstance(bend, Borrowed):
            yield from _bends_in(frame.run(bend.use).frames[0], (Node("name", bend.name),))
        else:
            yield frame, bend


def _sampled(frame: Frame, node: Node, stations: Stations) -> Array:
    value = frame.value(node, stations)
    data = value.data if value.absent is FALSE else np.where(value.absent, np.nan, value.data)
    return np.broadcast_to(data, stations.z.shape)


def _split(frame: Frame, bend: Kink | Passing, whole: _Stretches, pieces: Pieces) -> Pieces:
    kink = bend if isinstance(bend, Kink) else Kink(bend.end)

    def sample(part: Pieces, depths: Array) -> Array:
        stations = whole.stations(part, depths)
        left = _sampled(frame, kink.left, stations)
        return left - _sampled(frame, kink.right, stations) if kink.right else left

    def between(part: Pieces, low: Array, high: Array) -> Array:
        if isinstance(bend, Kink):
            return bend.levels.between(low, high)
        return between_edges(_edges_passed(frame, bend.call, whole.stations(part, low), high), low, high)

    again = isinstance(bend, Passing) or bend.levels.are_several
    return split_at_levels(pieces, sample, frame.plan.bends.degree_of(kink), between, again)


def _edges_passed(frame: Frame, call: Node, stations: Stations, deepest: Array) -> Array:
    """For each station, the depths at which the subject of an operator changes, and the ends of the log."""
    operator, strata = over_depth(call), frame.batch.strata
    assert operator is not None
    ranged, ground = operator.ranged(call), np.zeros(1, np.intp) if stations.ground is None else stations.ground
    bottom, scope = strata.log_bottom.take(ground), frame.scope(*ranged)
    if operator.always_by_test or scope == Scope.TEST:
        return strata.tests.depths[ground]
    if scope == Scope.DEPTH:
        grid = in_depth(frame, ranged, float(np.nan_to_num(deepest - bottom).max()))[0]
        is_by_design = frame.is_wide(*ranged) and grid.ground is not None and stations.design is not None
        tops = grid.tops[grid.ground.take(stations.design) if is_by_design else ground]  # type: ignore[union-attr, arg-type]
    else:
        tops = frame.grid(scope == Scope.SLICE).tops[ground]
    return np.append(tops, np.broadcast_to(bottom, len(tops))[:, None], axis=1)


def _fitted(value: Value, pieces: Pieces, shape: tuple[int, ...], table: Indices) -> Value:
    """From values at the Gauss points of each piece, into the rows of a `table` of pieces.

    A number becomes a polynomial in the depth below the piece's top.
    """
    marks = {each: along(mask, 0) if mask.ndim == len(shape) else mask for each, mask in value.marks.items()}
    is_sampled = value.data.ndim == len(shape)
    if not is_sampled or value.data.dtype.kind != "f" or shape[0] == 1:
        return Value(value.data[shape[0] // 2] if is_sampled else value.data, marks).mapped(
            lambda a: _laid_out(a, table)
        )
    first, *higher = polynomials.through(value.data)
    if shape[0] == MOST_POINTS:
        first = _from_zero(first, sum(higher), pieces)
    found, height = Value(first, marks).mapped(lambda array: _laid_out(array, table)), pieces.bottom - pieces.top
    higher = [(c / (height if n == 1 else height**n)).take(table) for n, c in enumerate(higher, 1)]
    steep = FALSE if pieces.state is None else pieces.state.take(table) == STEEP
    return Curve(found.data, found.marks, higher=tuple(higher), steep=steep)


def _from_zero(at_top: Array, rise: Array | int, pieces: Pieces) -> Array:
    """No polynomial follows a root to its vertical tangent. In the last sliver, it is made to end at zero."""
    is_sliver, near = pieces.bottom - pieces.top <= 2 * THINNEST, np.abs(rise) / 4
    starts, ends = (is_sliver & (np.abs(each) < near) for each in (at_top, at_top + rise))
    return np.where(starts, 0.0, np.where(ends, -rise, at_top))


def _laid_out(array: Array, table: Indices) -> Array:
    return array.take(table) if array.size > 1 else np.broadcast_to(array, table.shape)
