"""Load tests together with the designs of their piles."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from kijun.arrays.types import constant
from kijun.arrays.value import somewhere
from kijun.base.cautions import Cautions
from kijun.base.errors import KijunError
from kijun.base.notes import BLOCKING, SEVERITY, Note, status_of
from kijun.base.text import Text, exact, figure, join
from kijun.calibration.curves import Curve, read_curves
from kijun.calibration.loadtests import Procedure, Reading, kH_name, read_test
from kijun.design.design import Design
from kijun.design.ground import Ground, Layer
from kijun.design.plausible import ground_notes
from kijun.evaluation.batch import Batch
from kijun.evaluation.one_design import Result, evaluate
from kijun.evaluation.uses import evaluator_for
from kijun.evaluation.wording import notes_of, pick
from kijun.library.designs import fitted, load_design
from kijun.reading.table import split_sheet
from kijun.standard.standard import Standard

# Two files may round one number differently.
_SAME_WITHIN = 0.01


@dataclass(frozen=True)
class Trial:
    """`soil` and `N` are those near the head, as the kH paper averages them; `sets_bH` whether it would take bH from
    here. `notes` are the test's own, and for a lateral test those on the ground that was averaged.
    """

    reading: Reading
    design: Design
    diameter: float
    soil: str | None
    N: float | None
    sets_bH: bool
    notes: tuple[Note, ...]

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
        ground = Ground((Layer(0, 1000, self.soil or "other", "", {} if self.N is None else {"N": self.N}),))
        return evaluate(standard, replace(self.design, inputs={**self.design.inputs, **inputs}, ground=ground))


LeftOut = list[tuple[str, Text]]


@dataclass(frozen=True)
class Trials:
    """`mismatched` are those of `left_out` whose design is of another pile. `notes` are on the table itself."""

    usable: list[Trial]
    mismatched: list[Trial]
    left_out: LeftOut
    notes: tuple[Note, ...]


@dataclass(frozen=True)
class Evidence:
    """The notes on the `count` tests behind a figure. `doubtful` of them have a caution."""

    count: int = 0
    doubtful: int = 0
    notes: Cautions = field(default_factory=Cautions)

    @staticmethod
    def of(tests: Iterable[tuple[str, Iterable[Note]]]) -> "Evidence":
        """A test may come more than once, as it does at each displacement."""
        by_name: dict[str, list[Note]] = {}
        for name, notes in tests:
            by_name.setdefault(name, []).extend(notes)
        doubtful = sum(status_of(notes) != "ok" for notes in by_name.values())
        return Evidence(len(by_name), doubtful, Cautions.of(by_name.items()))


def reason_of(notes: Iterable[Note]) -> Text:
    return max(notes, key=lambda note: SEVERITY[note.level]).message


def read_trials(
    reference: str, procedure: Procedure, standards: Sequence[Standard], window: float | None = None
) -> Trials:
    """A test's design is the file in its `design` column, or else the one named after it, beside the table."""
    folder = Path(split_sheet(reference)[0]).parent
    curves, notes = read_curves(reference, procedure.library.vocabulary, procedure["gauge_zero"])
    usable, mismatched, left_out = [], [], []
    for curve in curves:
        try:
            path = folder / curve.facts.get("design", f"{curve.name}.yaml").replace("\\", "/")
            design = fitted(load_design(procedure.library, path, standards), [procedure.standard, *standards])
        except KijunError as raised:
            place = raised.problems[0].place
            left_out.append((curve.name, f"{place.file if place else ''}: " + raised.summary()))
            continue
        trial = _trial(curve, design, procedure, window)
        if reason := join(_another_pile(trial), Text("; ", "。")):
            mismatched.append(trial)
            left_out.append((curve.name, reason))
        elif trial.reading.status in BLOCKING:
            left_out.append((curve.name, reason_of(trial.reading.notes)))
        else:
            usable.append(trial)
    return Trials(usable, mismatched, left_out, notes)


def _trial(curve: Curve, design: Design, procedure: Procedure, window: float | None) -> Trial:
    standard, pins = procedure.standard, {"window": constant(window)} if window else {}
    evaluator = evaluator_for(standard, Batch.of(design), pins=pins)
    with np.errstate(all="ignore"):
        D, N, soil, sets_bH = (pick(evaluator.named(name)) for name in ("D", "mean_N", "main_soil", "sets_bH"))
        marks = [each for each, mask in evaluator.named("mean_N").marks.items() if somewhere(mask) and not each.blocks]
    D = D or float(design.inputs["diameter"])
    facts = {key: design.inputs[key] for key in ("method", "bending_stiffness") if key in design.inputs}
    curve = replace(curve, facts=facts | {"diameter": D, "has_ground": bool(N)} | curve.facts)
    is_given = "measured" in curve.facts and not curve.is_lateral
    reading = Reading(curve, notes=list(curve.notes)) if is_given else read_test(curve, procedure)
    notes = [*reading.notes, *_disagreements(curve, design)]
    if curve.is_lateral:
        # kH is calculated on a uniform stand-in for this ground, which would lose them.
        notes += [*ground_notes(design.ground, design.vocabulary), *notes_of(evaluator, marks)]
    return Trial(
        reading, design, D, None if soil is None else standard.words[int(soil)], N, bool(sets_bH), tuple(notes)
    )


def _differ(tested: float, designed: float) -> bool:
    return not np.isclose(tested, designed, rtol=_SAME_WITHIN)


def _another_pile(trial: Trial) -> Iterator[Text]:
    """A load test speaks only for the pile that was tested."""
    facts, method = trial.reading.curve.facts, str(trial.design.inputs["method"])
    if _differ(facts["diameter"], trial.diameter):
        tested, designed = exact(facts["diameter"]), exact(trial.diameter)
        yield Text(
            f"the table has a diameter of {tested} m, the design {designed} m",
            f"杭径が表では {tested} m、設計では {designed} m です",
        )
    if facts["method"] != method:
        in_table, in_design = map(trial.design.vocabulary.label, (facts["method"], method))
        yield Text(
            f"the table's method, {in_table.en}, contradicts the design's, {in_design.en}",
            f"施工法が表では{in_table.ja}、設計では{in_design.ja}です",
        )


def _disagreements(curve: Curve, design: Design) -> Iterator[Note]:
    """Facts for which the table's value serves throughout, so that the test can be used though the other differs."""
    for symbol, unit, column, given in (
        ("EI", "kN·m²", "bending_stiffness", "bending_stiffness"),
        ("MY", "kN·m", "yield_moment", "given_MY"),
    ):
        if (
            column in curve.facts
            and given in design.inputs
            and _differ(curve.facts[column], float(design.inputs[given]))
        ):
            tested, designed = figure(curve.facts[column]), figure(float(design.inputs[given]))
            message = Text(
                f"The table's {symbol}, {tested} {unit}, contradicts the design's, {designed}. The table's is used.",
                f"{symbol} が表では {tested} {unit}、設計では {designed} {unit} です。表の値を使いました。",
            )
            yield Note("caution", f"{symbol}_unlike_design", message)
    measured, greatest = curve.facts.get("measured", 0), curve.load.max(initial=0)
    if not curve.is_lateral and 0 < greatest < measured and _differ(measured, greatest):
        message = Text(
            f"The measured capacity, {figure(measured)} kN, is used, but the steps reach only {figure(greatest)} kN.",
            f"実測支持力 {figure(measured)} kN を使いましたが、載荷段階の最大荷重は {figure(greatest)} kN です。",
        )
        yield Note("caution", "measured_above_curve", message)
