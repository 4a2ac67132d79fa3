"""What a load test shows. The numbers of the procedure come from its YAML file."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from scipy.optimize import brentq

from kijun.base.notes import TOLERANCE, Level, Note, Status, status_of
from kijun.base.text import Text, exact, figure
from kijun.calibration.branches import Allowances, Backbone, backbone_of
from kijun.calibration.curves import Curve, read_curves
from kijun.calibration.weibull import Weibull, fit_weibull
from kijun.design import plausible
from kijun.library.library import Library
from kijun.standard.entries import Constant

UNITS = {"Ru": "kN", "Sy": "m", "Ry": "kN", "R10": "kN", "tip_limit": "kN"}


class Procedure:
    def __init__(self, library: Library) -> None:
        self.library, self.standard = library, library.procedure("load_tests")
        self.numbers = {name: float(e.value) for name, e in self.standard.entries.items() if isinstance(e, Constant)}
        self.levels = [self.numbers[f"level_{name}"] for name in ("reference", "normal", "seismic")]

    def __getitem__(self, name: str) -> float:
        return self.numbers[name]

    def allowances(self, diameter: float) -> Allowances:
        return Allowances(
            self["held_load"], self["unloading_lag"] * diameter, self["unloading_creep"], self["final_drift"]
        )


def kH_name(level: float) -> str:
    """`kH_1`, `kH_2`, `kH_3_5`: by per cent of D."""
    return "kH_" + exact(100 * level).replace(".", "_")


@dataclass
class Reading:
    """`values` are in kN and m. `fit` is kept even for a test that gives none, so that it can be plotted."""

    curve: Curve
    values: dict[str, float] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    fit: Weibull | None = None
    backbone: Backbone | None = None

    @property
    def status(self) -> Status:
        return status_of(self.notes)

    def note(self, level: Level, code: str, en: str, ja: str) -> "Reading":
        self.notes.append(Note(level, code, Text(en, ja)))
        return self

    @staticmethod
    def unit(name: str) -> str:
        return "kN/m^3" if name.startswith("kH") else UNITS.get(name, "")


def read_tests(reference: str, procedure: Procedure) -> list[Curve]:
    """The tests of a table, each with the notes on the table among its own."""
    curves, notes = read_curves(reference, procedure.library.vocabulary, procedure["gauge_zero"])
    return [replace(curve, notes=(*curve.notes, *notes)) for curve in curves]


def read_test(curve: Curve, procedure: Procedure) -> Reading:
    reading, facts, line = Reading(curve, notes=list(curve.notes)), curve.facts, curve.place.line
    for name in ("diameter", *(("bending_stiffness", "height") if curve.is_lateral else ())):
        if name not in facts:
            reading.note(
                "missing_input",
                f"missing_{name}",
                f"Row {line}: `{name}` is not given.",
                f"{line} 行目: `{name}` がありません。",
            )
        elif (known := procedure.library.vocabulary.inputs.get(name)) and plausible.is_unusual(known, facts[name]):
            reading.notes.append(plausible.unusual_note(known, facts[name]))
    used = curve.virgin & (curve.load > 0) & (curve.movement > 0)
    needed, count = (
        3 if curve.is_lateral else 4,
        min(len(np.unique(each[used])) for each in (curve.load, curve.movement)),
    )
    if count < needed:
        en = f"Row {line}: too few points. The fit needs {needed} rising load steps, and there are {count}."
        reading.note(
            "missing_input",
            "too_few_points",
            en,
            f"{line} 行目: 点が足りません。処女載荷の段階が {needed} 個必要ですが {count} 個です。",
        )
    if reading.status == "missing_input":
        return reading
    backbone = reading.backbone = backbone_of(curve, procedure.allowances(facts["diameter"]))
    if dropped := int((~backbone.steps).sum()):
        reading.note(
            "info",
            "unloading",
            f"Steps under an earlier load, as in unloading and reloading, are left out: {dropped}.",
            f"除荷・再載荷など、それまでの最大荷重を下回る {dropped} 点を除きました。",
        )
    if not 1e-4 < curve.movement.max() / facts["diameter"] < 2:
        en = (
            f"The greatest movement, {figure(curve.movement.max() * 1000)} mm, "
            "is implausible for this diameter. Check both units."
        )
        reading.note(
            "caution",
            plausible.CODE,
            en,
            f"最大変位 {figure(curve.movement.max() * 1000)} mm は杭径に対して不自然です。単位を確認してください。",
        )
    _note_reversal(reading)
    _note_falls(reading, backbone)
    fit = reading.fit = fit_weibull(
        curve.movement[curve.virgin], curve.load[curve.virgin], 1 if curve.is_lateral else None
    )
    Ru = backbone.ultimate or fit.Ru
    Ry, least = procedure["yield_ratio"] * Ru, exact(procedure["least_load"])
    if curve.load.max() < procedure["least_load"] * Ry:
        en = f"The test did not go far enough: its greatest load is under {least} × the fitted yield load."
        return reading.note(
            "not_applicable",
            "not_far_enough",
            en,
            f"最大荷重が降伏荷重の {least} 倍に達しておらず、載荷が不足しています。",
        )
    values = (_lateral if curve.is_lateral else _vertical)(reading, fit, backbone, procedure)
    if reading.status != "not_applicable":
        Sy = backbone.movement_at(Ry) if backbone.ultimate else fit.Sy
        reading.values = {"Ru": Ru, "Sy": Sy, "m": fit.m, "Ry": Ry, **values}
    return reading


def _note_reversal(reading: Reading) -> None:
    """A pile does not come back under a greater load than ever. Past the gauges' noise, it is a slip of the pen."""
    load, movement = (each[reading.curve.virgin] for each in (reading.curve.load, reading.curve.movement))
    back = np.flatnonzero((np.diff(load) > 0) & (-np.diff(movement) > 0.02 * movement.max()))
    if back.size:
        low, high = (exact(each) for each in load[back[0] : back[0] + 2])
        reading.note(
            "caution",
            "movement_falls",
            f"The movement falls as the load rises from {low} to {high} kN. Check those two steps.",
            f"荷重が {low} kN から {high} kN に増える間に変位が減っています。この 2 段階を確認してください。",
        )


def _note_falls(reading: Reading, backbone: Backbone) -> None:
    curve = reading.curve
    for fall in backbone.falls:
        load, at = figure(curve.load[fall.peak]), figure(1000 * curve.movement[fall.peak])
        said = Text(
            f"After {load} kN at {at} mm the load is lower while the movement grows: ",
            f"{load} kN（変位 {at} mm）の後、荷重が下がったまま変位が増えています。",
        )
        if fall.regained is None:
            meaning = Text(
                "the pile failed. Ru is that peak, Ry and Sy follow from it, and m is that of the rising part.",
                "杭は破壊しており、Ru はこの最大荷重、Ry と Sy はそれに対応する値、m は上昇部分の値です。",
            )
        else:
            meaning = Text(
                "the pile gave way and later carried more, or a step is mistyped.",
                "杭が一度破壊して荷重が回復したか、入力の誤りです。",
            )
        reading.notes.append(Note("caution", "load_falls", said + meaning))


def _movement_under(load: float, fit: Weibull, backbone: Backbone) -> float:
    """By the fit. A measured load may be one that the fit never reaches."""
    return fit.movement(load) if load < fit.Ru else backbone.movement_at(load)


def _vertical(reading: Reading, fit: Weibull, backbone: Backbone, procedure: Procedure) -> dict[str, float]:
    curve, D = reading.curve, reading.curve.facts["diameter"]
    limit = procedure["limit_settlement"] * D
    R10 = backbone.greatest_load(curve.movement, limit) if backbone.falls else float(fit.load(limit))
    values = {"R10": R10, "Ru_over_R10": (backbone.ultimate or fit.Ru) / R10}
    for case in ("normal", "seismic"):
        values[f"settlement_{case}"] = _movement_under(R10 / procedure[f"safety_{case}"], fit, backbone) / D
    is_short = backbone.reach < limit - TOLERANCE
    if backbone.falls:
        said = Text(
            "R10 is the greatest load measured up to 0.1 D, not the fitted curve's.",
            "R10 は近似曲線ではなく、杭頭変位 0.1D までに計測された最大荷重です。",
        )
        short = Text(" The test ended before 0.1 D.", "試験は 0.1D に達する前に終わっています。")
        reading.notes.append(Note("caution", "R10_measured", said + short if is_short else said))
    elif is_short:
        reading.note(
            "caution",
            "extrapolated",
            "R10 is an extrapolation: the head did not settle 0.1 D on first loading.",
            "処女載荷で杭頭変位が 0.1D に達していないため、R10 は外挿値です。",
        )
    elif _has_plunged(curve, limit, procedure) and (1 + procedure["held_load"]) * curve.load.max() < R10:
        most = figure(curve.load.max())
        reading.note(
            "caution",
            "R10_above_measured",
            f"The pile plunged under {most} kN. The fitted curve misses that, and R10 is above any load carried.",
            f"杭は {most} kN のまま沈下しています。近似曲線はこれに合わず、R10 が最大荷重を上回っています。",
        )
    if (curve.tip >= limit - TOLERANCE).any():
        values["tip_limit"] = backbone.greatest_load(curve.tip, limit)
        if not (curve.tip[backbone.steps] >= limit - TOLERANCE).any():
            reading.note(
                "caution",
                "tip_limit_on_unloading",
                "The tip passed 0.1 D only on unloading. The railway capacity is the greatest load before that.",
                "先端変位が 0.1D に達したのは除荷の段階です。鉄道の基準支持力はそれまでの最大荷重としました。",
            )
    elif not np.isnan(curve.tip).all():
        reading.note(
            "info",
            "tip_not_far_enough",
            "The tip did not settle 0.1 D, so there is no railway capacity.",
            "先端変位が 0.1D に達していないため、鉄道の基準支持力は求まりません。",
        )
    return values


def _has_plunged(curve: Curve, limit: float, procedure: Procedure) -> bool:
    """Whether it made over half of the `limit` of settlement under its greatest load."""
    held = curve.movement[curve.load >= (1 - procedure["held_load"]) * curve.load.max()]
    return bool(held.min() < limit / 2 and held.max() >= limit - TOLERANCE)


def beta_of(stiffness: float, EI: float, height: float, term: float) -> float | None:
    """β of a free-headed pile whose load acts `height` above the ground. None if rigid ground would be too soft."""
    if stiffness * height**3 >= 3 * EI * (1 - 1e-9):
        return None
    root: Any = brentq(
        lambda u: 3 * EI / ((np.exp(-u) + height) ** 3 + term * np.exp(-3 * u)) - stiffness, -30, 30, xtol=1e-14
    )
    return float(np.exp(root))


def peak_moment(load: float, beta: float, height: float) -> float:
    """Chang's greatest moment in a free-headed pile."""
    arm = 1 + 2 * beta * height
    return float(load / (2 * beta) * np.hypot(arm, 1) * np.exp(-np.arctan(1 / arm)))


def _lateral(reading: Reading, fit: Weibull, backbone: Backbone, procedure: Procedure) -> dict[str, float]:
    facts = reading.curve.facts
    D, EI, height = facts["diameter"], facts["bending_stiffness"], facts["height"]

    def beta_at(movement: float) -> float | None:
        load = backbone.load_at(movement) if backbone.is_past_a_peak(movement) else fit.load(movement)
        return beta_of(load / movement, EI, height, procedure["chang_term"])

    load = procedure["least_load"] * procedure["yield_ratio"] * (backbone.ultimate or fit.Ru)
    beta = beta_at(_movement_under(load, fit, backbone))
    met = {
        1: height <= procedure["greatest_height"] * D + TOLERANCE,
        2: backbone.reach >= procedure["least_displacement"] * D - TOLERANCE,
        3: True,
    }
    met |= {4: peak_moment(load, beta, height) <= facts["yield_moment"]} if "yield_moment" in facts and beta else {}
    met |= {5: facts["has_ground"]} if "has_ground" in facts else {}
    met |= {6: True} if "method" in facts else {}
    met |= {7: facts["held"]} if "held" in facts else {}
    applied, others = ", ".join(map(str, met)), ", ".join(str(rule) for rule in range(1, 8) if rule not in met) or "—"
    reading.note(
        "info",
        "selection_rules",
        f"Selection rules applied: {applied}. No data for: {others}.",
        f"適用した選定条件: {applied}。データがない条件: {others}。",
    )
    for rule in (rule for rule, passed in met.items() if not passed):
        reading.note(
            "not_applicable",
            f"selection_rule_{rule}",
            f"Selection rule {rule}: {_BROKEN[rule].en}.",
            f"選定条件 {rule}: {_BROKEN[rule].ja}。",
        )
    values = {}
    for level in procedure.levels:
        share = exact(100 * level)
        if backbone.reach < level * D - TOLERANCE:
            reading.note(
                "info",
                "level_not_reached",
                f"The test did not reach {share} % of D.",
                f"杭径の {share}% まで載荷されていません。",
            )
        elif beta := beta_at(level * D):
            values[kH_name(level)] = 4 * EI * beta**4 / D
            if backbone.is_past_a_peak(level * D):
                reading.note(
                    "caution",
                    "kH_measured",
                    f"kH at {share} % of D lies past the peak, and comes from the measured curve.",
                    f"杭径の {share}% の kH は最大荷重の後にあるため、計測した曲線から求めました。",
                )
        else:
            reading.note(
                "not_applicable",
                "stiffer_than_cantilever",
                "The pile is stiffer than if it were fixed at the ground. Check EI and the height.",
                "地表で固定した場合より剛になっています。EI と載荷高さを確認してください。",
            )
    reading.notes[:] = dict.fromkeys(reading.notes)
    return values


_BROKEN = {
    1: Text("the load acts more than a diameter above the ground", "載荷点の高さが杭径を超えている"),
    2: Text("the test did not go far enough in displacement", "変位が不足している"),
    4: Text("the pile itself yields", "杭体が降伏している"),
    5: Text("the ground has no N, or an N of zero", "N 値がないか 0 である"),
    7: Text("the load was not held", "荷重保持が行われていない"),
}


def settlement_ranges(readings: list[Reading]) -> dict[str, tuple[int, float, float]]:
    """The count and the 5th and 95th percentiles of settlement / D at the allowable loads, over three tests or more."""
    found = {
        key: [r.values[key] for r in readings if key in r.values] for key in ("settlement_normal", "settlement_seismic")
    }
    return {
        key: (len(v), float(np.quantile(v, 0.05)), float(np.quantile(v, 0.95)))
        for key, v in found.items()
        if len(v) >= 3
    }
