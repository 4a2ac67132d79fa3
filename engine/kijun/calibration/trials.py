"""Load tests together with the designs of their piles."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from kijun.base.errors import KijunError
from kijun.base.notes import BLOCKING, SEVERITY, Note
from kijun.base.text import Text, exact
from kijun.calibration.curves import Curve, read_curves
from kijun.calibration.loadtests import Procedure, Reading, kH_name, read_test
from kijun.design.design import Design, load_design
from kijun.design.ground import Ground, Layer
from kijun.evaluation.batch import Batch
from kijun.evaluation.result import Result, evaluate
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.wording import pick
from kijun.language.standard import Standard
from kijun.reading.table import split_sheet


@dataclass(frozen=True)
class Trial:
    """`soil` and `N` are those near the head, as the kH paper averages them; `sets_bH` whether it would take bH from
    here.
    """

    reading: Reading
    design: Design
    diameter: float
    soil: str | None
    N: float | None
    sets_bH: bool

    @property
    def name(self) -> str:
        return self.reading.curve.name

    def measured_kH(self, levels: list[float]) -> dict[float, float]:
        return {level: self.reading.values[kH_name(level)] for level in levels if kH_name(level) in self.reading.values}

    def calculated_kH(self, standard: Standard, level: float) -> Result:
        """As the paper does: on uniform ground of the thickest soil and the mean N, under the normal condition."""
        inputs = {
            "bending_stiffness": self.reading.curve.facts["bending_stiffness"],
            "condition": "normal",
            "displacement": level * self.diameter,
        }
        ground = Ground((Layer(0, 1000, self.soil or "other", N=self.N),))
        return evaluate(standard, replace(self.design, inputs={**self.design.inputs, **inputs}, ground=ground))


LeftOut = list[tuple[str, Text]]


def reason_of(notes: Any) -> Text:
    gravest: Note = max(notes, key=lambda note: SEVERITY[note.level])
    return gravest.message


def read_trials(reference: str, procedure: Procedure, window: float | None = None) -> tuple[list[Trial], LeftOut]:
    """A test's design is the file in its `design` column, or else the one named after it, beside the table."""
    folder = Path(split_sheet(reference)[0]).parent
    trials, left_out = [], []
    for curve in read_curves(reference, procedure["gauge_zero"])[0]:
        try:
            design = load_design(folder / curve.facts.get("design", f"{curve.name}.yaml").replace("\\", "/"))
        except KijunError as raised:
            place = raised.problems[0].place
            left_out.append((curve.name, f"{place.file if place else ''}: " + raised.summary()))
            continue
        trial = _trial(curve, design, procedure, window)
        if isinstance(trial, Text):
            left_out.append((curve.name, trial))
        else:
            trials.append(trial)
    return trials, left_out


def _trial(curve: Curve, design: Design, procedure: Procedure, window: float | None) -> Trial | Text:
    standard = procedure.standard
    evaluator = evaluator_for(standard, Batch.of(design), pins={"window": np.float64(window)} if window else {})
    with np.errstate(all="ignore"):
        D, N, soil, sets_bH = (pick(evaluator.named(name)) for name in ("D", "mean_N", "main_soil", "sets_bH"))
    D = D or float(design.inputs["diameter"])
    if not np.isclose(curve.facts.get("diameter", D), D, rtol=0.01):
        tested, designed = exact(curve.facts["diameter"]), exact(D)
        return Text(
            f"the table has a diameter of {tested} m, the design {designed} m",
            f"杭径が表では {tested} m、設計では {designed} m です",
        )
    facts = {key: design.inputs[key] for key in ("method", "bending_stiffness") if key in design.inputs}
    curve = replace(curve, facts=facts | {"diameter": D, "has_ground": bool(N)} | curve.facts)
    reading = Reading(curve) if "measured" in curve.facts else read_test(curve, procedure)
    if reading.status in BLOCKING:
        return reason_of(reading.notes)
    return Trial(reading, design, D, None if soil is None else standard.words[soil], N, bool(sets_bH))
