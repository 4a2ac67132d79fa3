"""How well standards predict a set of load tests."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean, stdev

from kijun.base.errors import error
from kijun.base.notes import TOLERANCE, Note
from kijun.base.text import Text, exact
from kijun.calibration.loadtests import Procedure
from kijun.calibration.trials import Evidence, LeftOut, Trial, read_trials, reason_of
from kijun.design.ground import by_layer
from kijun.evaluation.one_design import evaluate
from kijun.standard.standard import Standard

SECTIONS = frozenset({"pile", "lateral"})


@dataclass(frozen=True)
class Pair:
    """`groups` are the (method, soil, range of N, displacement) that it counts in; an empty word means all.

    `notes` are the test's and the standard's.
    """

    test: str
    measured: float
    calculated: float
    groups: tuple[tuple[str, str, str, str], ...]
    notes: tuple[Note, ...]


@dataclass(frozen=True)
class Accuracy:
    group: tuple[str, str, str, str]
    count: int
    mean: float
    deviation: float | None
    evidence: Evidence

    @property
    def cov(self) -> float | None:
        return None if self.deviation is None else self.deviation / self.mean


@dataclass(frozen=True)
class Validated:
    """`mismatched` has the standard's notes on designs that contradict the table, which mending it would not cure."""

    standard: Standard
    pairs: list[Pair]
    left_out: LeftOut
    mismatched: Evidence

    @property
    def evidence(self) -> Evidence:
        return _evidence(self.pairs)

    def accuracy(self, inverse: bool) -> list[Accuracy]:
        """Of measured / calculated, or with `inverse` of calculated / measured."""
        members: dict[tuple[str, str, str, str], list[Pair]] = {}
        for pair in self.pairs:
            for group in pair.groups:
                members.setdefault(group, []).append(pair)
        found = []
        for group, pairs in sorted(members.items(), key=lambda item: [word or "~" for word in item[0]]):
            ratios = [(pair.measured / pair.calculated) ** (-1 if inverse else 1) for pair in pairs]
            deviation = stdev(ratios) if len(ratios) > 1 else None
            found.append(Accuracy(group, len(ratios), fmean(ratios), deviation, _evidence(pairs)))
        return found


def _evidence(pairs: list[Pair]) -> Evidence:
    return Evidence.of((pair.test, pair.notes) for pair in pairs)


@dataclass(frozen=True)
class Validation:
    """`left_out` has the tests that no standard could use. `notes` are on the table itself."""

    results: list[Validated]
    left_out: LeftOut
    window: float
    notes: tuple[Note, ...]


def validate(
    reference: str, standards: Sequence[Standard], procedure: Procedure, window: float | None, named: bool
) -> Validation:
    """Unless they were `named`, standards for which there is no test of their kind are dropped."""
    trials = read_trials(reference, procedure, standards, window)
    results = []
    for standard in standards:
        if standard.question.section not in SECTIONS:
            cause = Text(
                f"load tests do not measure what {standard.id} gives", f"{standard.id} の値は載荷試験では測れません"
            )
            raise error(cause, Text("Choose a standard for capacity or kH.", "支持力か kH の基準を選んでください。"))
        lateral = standard.question.section == "lateral"
        own, mismatched = (
            [trial for trial in each if trial.reading.curve.is_lateral == lateral]
            for each in (trials.usable, trials.mismatched)
        )
        unused = Evidence.of(
            (trial.name, evaluate(standard, trial.design).notes) for trial in mismatched if not lateral
        )
        validated = Validated(standard, [], [], unused)
        for trial in own:
            for found in _kH(trial, standard, procedure) if lateral else [_capacity(trial, standard)]:
                if isinstance(found, Pair):
                    validated.pairs.append(found)
                elif (trial.name, found) not in validated.left_out:
                    validated.left_out.append((trial.name, found))
        results += [validated] if own or mismatched or named else []
    return Validation(results, trials.left_out, window or procedure["window"], trials.notes)


def _capacity(trial: Trial, standard: Standard) -> Pair | Text:
    result, wanted = evaluate(standard, trial.design), standard.header.measured_as
    calculated = result.number(standard.question.main)
    if not calculated:
        return reason_of(result.notes) if result.notes else Text("the calculated value is zero", "計算値が 0 です")
    for note in result.notes:
        if note.code in standard.limits and standard.limits[note.code].leaves_out_tests:
            return note.message
    measured = trial.reading.curve.facts.get("measured") or trial.reading.values.get(wanted or "")
    if not measured:
        if wanted is None:
            return Text(
                "the standard does not say what it predicts (`measured_as`)", "基準に `measured_as` がありません"
            )
        return Text("the test has no tip settlement of 0.1 D", "先端変位が 0.1D まで計測されていません")
    layers, tip = trial.design.ground.layers, float(trial.design.inputs["tip_depth"])
    index = next(i for i, inside in enumerate(by_layer(trial.design.ground.bottoms, [(tip, 0.0)])) if inside)
    method, soil = str(trial.design.inputs["method"]), layers[min(index, len(layers) - 1)].soil
    groups = ((method, soil, "", ""), (method, "", "", ""), ("", "", "", ""))
    return Pair(trial.name, measured, calculated, groups, (*trial.notes, *result.notes))


def _kH(trial: Trial, standard: Standard, procedure: Procedure) -> Iterator[Pair | Text]:
    soft = procedure["soft_N"]
    band = f"N {'≥' if (trial.N or 0) >= soft - TOLERANCE else '<'} {exact(soft)}"
    for level, measured in trial.measured_kH(procedure.levels).items():
        result, at = trial.calculated_kH(standard, level), f"{exact(100 * level)} %"
        if calculated := result.number(standard.question.main):
            groups = (
                ("", trial.soil or "", band, at),
                (str(trial.design.inputs["method"]), "", "", at),
                ("", "", "", at),
            )
            yield Pair(trial.name, measured, calculated, groups, (*trial.notes, *result.notes))
        else:
            yield reason_of(result.notes)
