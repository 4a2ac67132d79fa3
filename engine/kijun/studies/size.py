"""The shortest pile that carries a load. Capacity is not monotonic in depth, so every depth is tried."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from kijun.arrays.types import Array, constant
from kijun.arrays.value import compare
from kijun.base import bounds
from kijun.base.errors import error, suggest
from kijun.base.notes import BLOCKING, TOLERANCE, Note, Status, status_of
from kijun.base.text import EMPTY, Text, exact, join
from kijun.base.units import parse_unit
from kijun.design.design import Design
from kijun.evaluation.batch import Batch
from kijun.evaluation.checks import VERDICTS
from kijun.evaluation.many_designs import Outcomes, worst_ratios
from kijun.evaluation.one_design import Result, evaluate
from kijun.standard.standard import Standard
from kijun.studies.bearing import Seat
from kijun.studies.options import AGAINST_CHECKS
from kijun.studies.selection import names_of
from kijun.studies.tips import clear_tips
from kijun.studies.variation import Variation, vary

# These keep their ratio to the pile's diameter when it changes.
_SCALED = ("diameter", "column_diameter", "wing_diameter", "wing_opening")
_NO_SUCH_VALUE = Note(
    "not_applicable",
    "no_such_value",
    Text("This standard does not give that value.", "この基準にはその値がありません。"),
)


_UNCHECKED = Note(
    "missing_input",
    "no_check_made",
    Text("The checks cannot be made at any depth.", "どの深度でも照査を行えません。"),
)


@dataclass(frozen=True)
class Demand:
    """The value `against` must reach `load`, with the tip in its `seat`. `is_own_load` if that is the design's.

    With no `load`, every check must be OK.
    """

    load: float | None
    against: str
    seat: Seat
    is_own_load: bool = False

    def value_of(self, result: Result) -> float | None:
        """The value that is held against the load, or the ratio of the governing check."""
        if self.load is not None:
            return result.number(self.against)
        return result.governing.ratio if result.governing else None


@dataclass(frozen=True)
class Pile:
    """One of the piles tried. `notes` are its result's, and those on inputs that do not speak for it."""

    tip_depth: float
    result: Result
    notes: tuple[Note, ...]


@dataclass(frozen=True)
class Sized:
    """`result` is at `tip_depth`, or where no depth works, at the depth that comes nearest.

    `fails_again` has the ranges of deeper tips that do not meet the demand, or that the standard gives no value for.
    `clear` is the shortest pile that meets it with no caution on the tip, which only one that `checks_tip` can name.
    """

    name: str
    diameter: float
    tip_depth: float | None
    result: Result
    fails_again: list[tuple[float, float]]
    notes: tuple[Note, ...]
    checks_tip: bool = False
    clear: Pile | None = None
    working_depths: frozenset[float] = frozenset()

    @property
    def status(self) -> Status:
        return status_of(self.notes)


@dataclass(frozen=True)
class Sizing:
    design: Design
    demand: Demand
    step: float
    rows: list[Sized]

    @property
    def under_all(self) -> dict[float, float | None]:
        """For each diameter, the shallowest tip that works under every standard at once."""
        common: dict[float, frozenset[float]] = {}
        for row in self.rows:
            common[row.diameter] = common.get(row.diameter, row.working_depths) & row.working_depths
        return {diameter: min(depths, default=None) for diameter, depths in common.items()}


def size(
    design: Design,
    standards: Sequence[Standard],
    demand: Demand,
    diameters: Sequence[float],
    step: float,
    min_length: float,
) -> Sizing:
    can_say = _with_checks(standards) if demand.load is None else _with_force(standards, demand.against)
    depths = _depths(design, step, min_length)
    base = Batch.of(design if demand.is_own_load else _unloaded(design))
    rows = [
        _shortest(name, standard, base, diameter, depths, demand) if can else _lacking(name, standard, base, diameter)
        for name, standard, can in zip(names_of(standards), standards, can_say, strict=True)
        for diameter in diameters or [float(design.inputs["diameter"])]
    ]
    return Sizing(design, demand, step, rows)


def _with_force(standards: Sequence[Standard], against: str) -> list[bool]:
    force = parse_unit("kN").dimension
    forces = [{n for n in s.single_outputs if s.rules[n].unit.dimension == force} for s in standards]
    if not any(against in each for each in forces):
        cause = Text(
            f"none of these standards gives a force `{against}`", f"`{against}` という力を与える基準がありません"
        )
        names = suggest(against, [*sorted(set[str]().union(*forces)), AGAINST_CHECKS])
        raise error(cause, Text("Name another with --against. ", "--against で別の値を指定してください。") + names)
    return [against in each for each in forces]


def _with_checks(standards: Sequence[Standard]) -> list[bool]:
    if not any(standard.checks for standard in standards):
        raise error(
            Text(
                "none of these standards has a check to make on this design", "この設計で行う照査を持つ基準がありません"
            ),
            Text(
                "Give the design its `loads` or `foundation`, or name another standard.",
                "設計ファイルに `loads` か `foundation` を書くか、別の基準を指定してください。",
            ),
        )
    return [bool(standard.checks) for standard in standards]


def _depths(design: Design, step: float, min_length: float) -> Array:
    head = float(design.inputs["head_depth"])
    first = np.floor((head + max(min_length - 2 * TOLERANCE, TOLERANCE)) / step) + 1
    last = np.floor((min(ground.bottom for ground in (design.ground, *design.site_grounds)) + TOLERANCE) / step)
    bounds.at_most(int(last - first), bounds.TABLE_ROWS, Text("depths to try", "試す深度"))
    depths: Array = np.round(np.arange(first, last + 1) * step, 9)
    if not len(depths):
        raise error(
            Text("there is no depth to try within the log", "柱状図の範囲に試す深度がありません"),
            Text("Use a smaller step or least length.", "刻みか最小杭長を小さくしてください。"),
        )
    return depths


def _unloaded(design: Design) -> Design:
    """The load to carry is the one asked for, so the design's own must not raise a caution."""
    known = design.vocabulary.inputs
    return replace(design, inputs={n: v for n, v in design.inputs.items() if not known[n].path.startswith("loads.")})


def _piles(base: Batch, diameter: float, depths: Array) -> Variation:
    written = base.design.inputs
    factor = diameter / float(written["diameter"])
    scaled = {name: constant(round(float(written[name]) * factor, 12)) for name in _SCALED if name in written}
    return vary(base, len(depths), {**scaled, "tip_depth": depths})


def _pile(standard: Standard, piles: Variation, row: int) -> Pile:
    design = piles.batch.design_at(row)
    result = evaluate(standard, design)
    return Pile(float(design.inputs["tip_depth"]), result, (*result.notes, *piles.notes_at(standard, row)))


def _lacking(name: str, standard: Standard, base: Batch, diameter: float) -> Sized:
    own = _pile(standard, _piles(base, diameter, np.array([base.columns["tip_depth"]])), 0)
    cautions = [note for note in own.notes if note.level == "caution"]
    return Sized(name, diameter, None, own.result, [], (_NO_SUCH_VALUE, *cautions))


def _shortest(name: str, standard: Standard, base: Batch, diameter: float, depths: Array, demand: Demand) -> Sized:
    piles = _piles(base, diameter, depths)
    outcomes, seated = piles.outcomes(standard), demand.seat.holds(piles.batch)
    clear, from_own_tip = clear_tips(standard, outcomes), np.abs(depths - base.columns["tip_depth"])
    if demand.load is None:
        works = (outcomes.verdict == VERDICTS.index("OK")) & seated
    else:
        works = compare(">=", outcomes.values[demand.against], demand.load) & seated
    if not works.any():
        row = _nearest(_merit(standard, piles, outcomes, demand), seated, from_own_tip)
        nearest = _pile(standard, piles, row)
        notes = (*_why_none(nearest, demand, bool(seated.any())), *nearest.notes)
        return Sized(name, diameter, None, nearest.result, [], notes, clear is not None)
    first = int(works.argmax())
    found, ranges = _pile(standard, piles, first), _failing(depths[first:], works[first:])
    notes = (*[_fails_deeper(demand)] * bool(ranges), *found.notes)
    elsewhere = (note for note in piles.dropped(standard) if note not in notes)
    notes += tuple(
        replace(note, message=Text("At other depths: ", "他の深度では、") + note.message) for note in elsewhere
    )
    sized = Sized(name, diameter, found.tip_depth, found.result, ranges, notes, clear is not None)
    sized = replace(sized, working_depths=frozenset(depths[works].tolist()))
    if clear is None or not (works & clear).any():
        return sized
    first_clear = int((works & clear).argmax())
    return replace(sized, clear=found if first_clear == first else _pile(standard, piles, first_clear))


def _merit(standard: Standard, piles: Variation, outcomes: Outcomes, demand: Demand) -> Array:
    """The more, the nearer to the demand. A pile that lacks the main value is no candidate, whatever else it passes."""
    if demand.load is not None:
        return outcomes.values[demand.against]
    main = outcomes.values.get(standard.question.main, np.nan)
    return np.where(np.isnan(main) & ~np.isnan(main).all(), np.nan, -worst_ratios(standard, piles.batch))


def _nearest(values: Array, seated: Array, from_own_tip: Array) -> int:
    """The strongest pile, seated if any is. With no value anywhere, the design's own tip best shows why."""
    for among in (seated & ~np.isnan(values), ~np.isnan(values) & ~seated.any()):
        if among.any():
            return int(np.where(among, values, -np.inf).argmax())
    return int(np.where(seated | ~seated.any(), from_own_tip, np.inf).argmin())


def _failing(depths: Array, works: Array) -> list[tuple[float, float]]:
    """The ranges that do not work, below a first depth that does."""
    edges = np.flatnonzero(np.diff(np.append(works, True)))
    return [(float(depths[start + 1]), float(depths[end])) for start, end in zip(edges[0::2], edges[1::2], strict=True)]


def _why_none(nearest: Pile, demand: Demand, can_be_seated: bool) -> list[Note]:
    result, seat, depth = nearest.result, demand.seat.words, exact(nearest.tip_depth)
    if (value := demand.value_of(result)) is None and result.verdict != "NG":
        return [] if result.status in BLOCKING else [_NO_SUCH_VALUE if demand.load or not result.checks else _UNCHECKED]
    if not can_be_seated:
        cause = Text(f"No tip within the log is {seat.en}. ", f"柱状図の範囲に、{seat.ja}できる深度がありません。")
    else:
        where, what = (
            Text(f", with the tip {seat.en}", f"{seat.ja}して") if demand.seat.is_asked else EMPTY,
            _what(demand),
        )
        cause = Text(
            f"No depth within the log {what.en}{where.en}. ",
            f"柱状図の範囲に{where.ja}{what.ja}を満たす深度がありません。",
        )
    if demand.load is not None:
        most = Text(f"The most is {value:.0f} kN, at {depth} m", f"最大は先端深度 {depth} m の {value:.0f} kN で")
    else:
        unmet = _unmet(result)
        most = Text(f"The nearest is {depth} m, with {unmet.en}", f"最も近いのは先端深度 {depth} m（{unmet.ja}）で")
    rest = Text(", and any other notes are for that tip.", "、他の注記はこの深度のものです。")
    return [Note("not_applicable", "no_depth_works", cause + most + rest)]


def _unmet(result: Result) -> Text:
    verdicts = {"NG": Text("NG", "NG"), "unchecked": Text("unchecked", "未照査")}
    return join(
        join([each.case or "", each.check.title, "" if each.ratio is None else f"{each.ratio:.2f}", verdict], " ")
        for each in result.checks
        if (verdict := verdicts.get(each.verdict))
    ) or Text("every check OK", "照査はすべて OK")


def _what(demand: Demand) -> Text:
    return Text("passes every check", "すべての照査") if demand.load is None else Text("carries the load", "荷重")


def _fails_deeper(demand: Demand) -> Note:
    seat, what = demand.seat, _what(demand)
    also = Text(f", or are not {seat.words.en}", f"、または{seat.words.ja}できない") if seat.is_asked else EMPTY
    meet = "pass every check" if demand.load is None else "carry the load"
    message = Text(
        f"Some deeper tips do not {meet}{also.en}.", f"より深い位置で{what.ja}を満たさなくなる{also.ja}範囲があります。"
    )
    return Note("caution", "fails_deeper", message)
