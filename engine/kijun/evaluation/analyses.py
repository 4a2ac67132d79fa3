"""A standard's `analyses`: its formulas' values handed to the mechanics."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from kijun.arrays.types import NOTHING, TRUE, Array, constant
from kijun.arrays.value import Mark, Marks, Value, add, compare, fault, flag, mark, marks_of
from kijun.base.text import Text
from kijun.evaluation.cavities import widest
from kijun.evaluation.frame import Frame, Place
from kijun.mechanics import sections
from kijun.mechanics.beam import LONGEST, SUPPORTS, Beam, relative_length
from kijun.mechanics.group import design_moments, off_centre, solve_footing
from kijun.standard.analyses import ANALYSES
from kijun.standard.entries import Analysis

_NO_ROWS = mark(
    "missing_input",
    "missing_rows",
    Text(
        "Neither `foundation.grid` nor `foundation.rows` is given.",
        "杭の配置（`foundation.grid` か `foundation.rows`）が入力されていません。",
    ),
)
_NO_BARS = mark(
    "missing_input",
    "missing_bars",
    Text("`foundation.section.bars` is not given.", "鉄筋: `foundation.section.bars` が入力されていません。"),
)
_UNPHYSICAL = fault(
    "unphysical",
    Text(
        f"A stiffness, strength or size is not positive, or βL is over {LONGEST}: the analysis cannot be made.",
        f"剛性・強度・寸法が正でないか、βL が {LONGEST} を超えるため解析できません。",
    ),
)
_MECHANISM = fault(
    "mechanism",
    Text(
        "The foundation is a mechanism: the springs and the tip's support do not hold the footing.",
        "基礎が不安定構造です。地盤ばねと杭先端の支持条件ではフーチングを支えられません。",
    ),
)
_OVERLAPPING = fault(
    "piles_overlap",
    Text(
        "The piles overlap: two centres in `foundation.grid` or `rows` are closer than the diameter "
        "(the column's, for soil-cement). The foundation is not analysed.",
        "杭が重なっています。`foundation.grid`・`rows` に、"
        "中心間隔が杭径（鋼管ソイルセメント杭では柱径）より狭い杭があります。基礎の解析は行いません。",
    ),
)
_OVERLOADED = fault(
    "axial_over_capacity",
    Text("The axial force in a pile is past the capacity of its section.", "杭の軸力が断面の耐力を超えています。"),
)
_BRITTLE = mark(
    "caution",
    "crushes_before_yield",
    Text(
        "Under this axial force the concrete crushes before any bar yields. MY is taken as MU.",
        "この軸力では鉄筋の降伏より先にコンクリートが圧壊します。MY を MU と等しくしました。",
    ),
)


@dataclass
class Analysed:
    """`details` holds, for a traced run, what is not one number: the rows' forces and the moment along the pile."""

    size: int
    marks: Marks
    results: dict[str, Array] = field(default_factory=dict)
    details: dict[str, list[float]] = field(default_factory=dict)
    frames: Sequence[Frame] = ()

    def member(self, name: str, place: Place) -> Value:
        return Value(self.results.get(name, NOTHING["number"]), self.marks)

    def sound_rows(self) -> Array:
        return np.flatnonzero(np.broadcast_to(~Value(TRUE, self.marks).absent, self.size))

    def store(self, rows: Array, **results: Array) -> None:
        for name, values in results.items():
            self.results.setdefault(name, np.full(self.size, np.nan))[rows] = values

    def flag_rows(self, each: Mark, rows: Array) -> None:
        mask = np.zeros(self.size, bool)
        mask[rows] = True
        flag(self.marks, each, mask)


def analyse(frame: Frame, analysis: Analysis) -> Analysed:
    per_layer = ANALYSES[analysis.method].per_layer
    values = {name: frame.value(f.root, None) for name, f in analysis.given.items() if name not in per_layer}
    done = Analysed(frame.batch.size, marks_of(*values.values()))
    given = {name: np.broadcast_to(value.data, done.size) for name, value in values.items()}
    _KINDS[analysis.method](frame, analysis, given, done)
    return done


def _require_positive(done: Analysed, *arrays: Array) -> Array:
    rows = done.sound_rows()
    done.flag_rows(_UNPHYSICAL, rows[~np.logical_and.reduce([array[rows] > 0 for array in arrays])])
    return done.sound_rows()


def _pile_group(frame: Frame, analysis: Analysis, given: dict[str, Array], done: Analysed) -> None:
    batch, formula = frame.batch, analysis.given["spring"].root
    plan = batch.design.plan
    if not plan:
        done.marks[_NO_ROWS] = TRUE
    flag(done.marks, _OVERLAPPING, compare("<", plan.spacing, widest(batch)))
    done.results["spacing"] = constant(plan.spacing)
    grid = frame.grid_for(formula)
    window, springs = (
        frame.window(grid, analysis.given["head"].root, analysis.given["tip"].root),
        frame.value(formula, grid),
    )
    add(done.marks, window.marks_within(springs))
    shape = (done.size, grid.shape[1])
    thickness = np.broadcast_to(window.overlaps(), shape)
    spring = np.where(thickness > 0, grid.spread(springs.data)[slice(None) if grid.ground is None else grid.ground], 0)
    reach = LONGEST - relative_length(spring, thickness, given["EI"])
    sound = _require_positive(done, given["EI"], thickness.sum(axis=1), reach)
    direction = batch.case.direction if batch.case else "x"
    offset, done.results["offset_axial"] = off_centre(np.array(plan.across(direction)), given["V"])
    layout, done.results["offset"] = plan.rows_along(direction), constant(offset)
    x, piles = np.array([position for position, _ in layout]), np.array([count for _, count in layout])
    for support in SUPPORTS:
        rows = sound[given["tip_support"][sound] == frame.standard.codes[support]]
        if not len(rows):
            continue
        beam = Beam(spring[rows], thickness[rows], given["EI"][rows], support)
        footing = solve_footing(beam, given["Kv"][rows], x, piles, *(given[load][rows] for load in "VHM"))
        positive, negative = design_moments(beam, footing)
        done.flag_rows(_MECHANISM, rows[footing.is_mechanism])
        done.store(
            rows,
            **{name: getattr(footing, name) for name in ANALYSES[analysis.method].results if hasattr(footing, name)},
        )
        done.store(rows, moment_positive=positive, moment_negative=negative)
        done.store(rows, axial_max=footing.axial.max(axis=0), axial_min=footing.axial.min(axis=0))
        if frame.traced and not footing.is_mechanism[0]:
            depth, moment = beam.moment_profile(footing.sway, footing.rotation)
            done.details = {"x": x.tolist(), "piles": piles.tolist(), "axial": footing.axial[:, 0].tolist()}
            done.details |= {"depth": (depth + given["head"][0]).tolist(), "moment": moment.tolist()}


def _weakest(
    done: Analysed, given: dict[str, Array], rows: Array, names: tuple[str, ...], solve: Callable[..., Sequence[Array]]
) -> list[Array]:
    """A section is weakest under the greatest or the least axial force, so both are tried."""
    axial = np.stack([given["axial_max"][rows], given["axial_min"][rows]])
    MY, MU, *rest = solve(*np.broadcast_arrays(*(given[name][rows] for name in names), axial))
    done.flag_rows(_OVERLOADED, rows[~(MU > 0).all(axis=0)])
    done.store(rows, MY=MY.min(axis=0), MU=MU.min(axis=0))
    return list(rest)


def _steel_pipe(frame: Frame, analysis: Analysis, given: dict[str, Array], done: Analysed) -> None:
    rows = _require_positive(done, given["outer"] - given["inner"], given["inner"] >= 0, given["yield_strength"])
    if len(rows):
        _weakest(done, given, rows, ("outer", "inner", "yield_strength"), sections.steel_pipe)


def _concrete_circle(frame: Frame, analysis: Analysis, given: dict[str, Array], done: Analysed) -> None:
    rings = [(ring.count, ring.area, ring.cover) for ring in frame.batch.design.bars]
    if not rings:
        done.marks[_NO_BARS] = TRUE
        return
    names = ("diameter", "peak_stress", "peak_strain", "ultimate_strain", "bar_yield", "bar_modulus")
    rows = _require_positive(
        done, given["diameter"] / 2 - max(ring[2] for ring in rings), *(given[name] for name in names)
    )
    if len(rows):
        bars = sections.Bars.in_rings(rings)
        (brittle,) = _weakest(done, given, rows, names, lambda *args: sections.concrete_circle(bars, *args))
        done.flag_rows(_BRITTLE, rows[brittle.any(axis=0)])


_KINDS = {"pile_group": _pile_group, "steel_pipe": _steel_pipe, "concrete_circle": _concrete_circle}
