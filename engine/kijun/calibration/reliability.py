"""Reliability of the bending check, by Monte Carlo through the foundation model."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import exp, hypot, log, log1p, sqrt
from pathlib import Path

import numpy as np
from scipy.special import betaincinv, ndtr, ndtri

from kijun.arrays.types import Array
from kijun.base import bounds
from kijun.base.errors import KijunError, Problem, error
from kijun.base.notes import BLOCKING, SEVERITY, Note
from kijun.base.text import Text, exact, figure
from kijun.calibration.drafts import Edit
from kijun.design.design import Design
from kijun.evaluation.batch import Batch
from kijun.evaluation.many_designs import evaluate_batch
from kijun.evaluation.one_design import Result, evaluate
from kijun.evaluation.wording import pick
from kijun.standard.entries import Constant, Table
from kijun.standard.standard import Standard

SENSES = {"positive": Text("positive", "正曲げ"), "negative": Text("negative", "負曲げ")}
LIMITS = ("MY", "MU")
_NEEDED = ("kH_statistics", "Kv_statistics", "material_statistics", "kH_error", "Kv_error", "beta_T_MY", "beta_T_MU")
_NEEDED += ("psi1", "psi2", "pile_material", "concrete_modulus_exponent")  # type: ignore[assignment]
_MOST_SAMPLES = 1_000_000
_MOST_FAILED = 0.01
# A count contradicts β if β lies this far outside the count's interval. Many samples show up any slight misfit.
_COUNT_CONFIDENCE, _BETA_SLACK = 0.99, 0.2


@dataclass(frozen=True)
class Lognormal:
    nominal: float
    mean: float
    cov: float

    @property
    def sigma(self) -> float:
        return sqrt(log1p(self.cov**2))

    @property
    def mu(self) -> float:
        return log(self.mean) - self.sigma**2 / 2


def reliability_index(Q: Lognormal, R: Lognormal) -> float:
    return (R.mu - Q.mu) / hypot(R.sigma, Q.sigma)


def partial_factors(Q: Lognormal, R: Lognormal, target: float) -> tuple[float, float]:
    """Ψ and Φ. A design with Ψ·Qn = Φ·Rn has the target β."""
    total = hypot(R.sigma, Q.sigma)
    psi = Q.mean / Q.nominal * exp(Q.sigma / total * target * Q.sigma) / sqrt(1 + Q.cov**2)
    phi = R.mean / R.nominal * exp(-R.sigma / total * target * R.sigma) / sqrt(1 + R.cov**2)
    return psi, phi


def counted_beta_range(failures: int, samples: int) -> tuple[float, float]:
    """The β that a count of failures allows, by Clopper and Pearson's exact interval."""
    tail = (1 - _COUNT_CONFIDENCE) / 2
    least = betaincinv(failures, samples - failures + 1, tail) if failures else 0
    most = betaincinv(failures + 1, samples - failures, 1 - tail) if failures < samples else 1
    return float(-ndtri(most)), float(-ndtri(least))


@dataclass(frozen=True)
class Margin:
    """`psi1` is Ψ/Φ for the reference survey, and `psi2` this survey's over that.

    MQ exceeded the limit in `failures` of the `counted` samples, which are those that could be analysed.
    """

    survey: str
    limit: str
    sense: str
    Q: Lognormal
    R: Lognormal
    beta: float
    target: float
    psi: float
    phi: float
    psi1: float
    psi2: float
    failures: int
    counted: int
    survey_label: Text

    @property
    def notes(self) -> list[Note]:
        low, high = counted_beta_range(self.failures, self.counted)
        if low - _BETA_SLACK <= self.beta <= high + _BETA_SLACK:
            return []
        expected = figure(self.counted * float(ndtr(-self.beta)), 2)
        bound = f"β ≤ {high:.2f}" if self.beta > high else f"β ≥ {low:.2f}"
        case = f"{self.limit}, " + SENSES[self.sense] + "; " + self.survey_label + ": "
        message = Text(
            f"{self.failures} of {self.counted} samples fail, where β = {self.beta:.2f} expects {expected}. "
            f"The count contradicts the lognormal fit, and shows {bound}. Do not rely on this β or its factors.",
            f"{self.counted} 回中 {self.failures} 回で耐力を超えましたが、"
            f"β = {self.beta:.2f} での期待値は {expected} 回です。"
            f"対数正規分布の仮定と矛盾し、回数からは {bound} です。この β と部分係数は信頼できません。",
        )
        return [Note("caution", "count_contradicts_beta", case + message)]


@dataclass(frozen=True)
class Reliability:
    nominal: Result
    samples: int
    seed: int
    margins: list[Margin]
    general_notes: list[Note]
    row: tuple[str, str]

    @property
    def notes(self) -> list[Note]:
        return [*self.general_notes, *(note for margin in self.margins for note in margin.notes)]

    def _doubts(self, margins: list[Margin]) -> tuple[Text, ...]:
        notes = (*self.general_notes, *(note for margin in margins for note in margin.notes))
        return tuple(dict.fromkeys(note.message for note in notes if SEVERITY[note.level]))

    def edits(self, design_file: Path) -> Iterator[Edit]:
        """The factors for MY, which are the ones that the check uses."""
        margins = [margin for margin in self.margins if margin.limit == "MY"]
        words = f"βT = {exact(margins[0].target)}, n = {self.samples}, seed {self.seed}"
        japanese = words.replace("seed", "乱数の種")
        reason = Text(f"Monte Carlo on one foundation: {words}", f"1 つの基礎のモンテカルロ法: {japanese}")
        yield Edit("beta_T_MY", margins[0].target, design_file, reason)
        references = {margin.sense: margin for margin in margins if margin.psi2 == 1}
        for sense, margin in references.items():
            yield Edit("psi1", margin.psi1, design_file, reason, self.row, sense, self._doubts([margin]))
        for margin in margins:
            doubts = self._doubts([margin, references[margin.sense]])
            yield Edit("psi2", margin.psi2, design_file, reason, (margin.survey,), margin.sense, doubts)


def _table(standard: Standard, name: str) -> dict[str, dict[str, float]]:
    table = standard.entries[name]
    rows = table.rows if isinstance(table, Table) else {}
    return {
        row[0]: {c: float(cell.value) for c, cell in cells.items() if not isinstance(cell.value, str)}
        for row, cells in rows.items()
    }


def _constant(standard: Standard, name: str) -> float:
    entry = standard.entries[name]
    return float(entry.value) if isinstance(entry, Constant) else np.nan


def _lognormal(statistics: Mapping[str, float], normal: Array) -> Array:
    shape = Lognormal(1, statistics["bias"], statistics["cov"])
    drawn: Array = np.exp(shape.mu + shape.sigma * normal)
    return drawn


def draw(
    standard: Standard, design: Design, material: str, samples: int, seed: int
) -> tuple[Batch, dict[str, dict[str, Array]]]:
    """The sampled materials, and the errors of kH and Kv for each survey. All surveys share their random numbers."""
    for_kH, for_Kv, for_steel, for_concrete = np.random.default_rng(seed).standard_normal((4, samples))
    statistics, columns = _table(standard, "material_statistics")[material], {}
    for name, part, normal in (("yield_strength", "steel", for_steel), ("concrete_strength", "concrete", for_concrete)):
        if name in design.inputs and f"{part}_bias" in statistics:
            factor = statistics[f"{part}_bias"] * np.maximum(1 + statistics[f"{part}_cov"] * normal, 0.01)
            columns[name] = float(design.inputs[name]) * factor
            if (
                part == "concrete"
                and (power := _constant(standard, "concrete_modulus_exponent"))
                and "young_modulus" in design.inputs
            ):
                columns["young_modulus"] = float(design.inputs["young_modulus"]) * factor**power
    Kv_error = _lognormal(_table(standard, "Kv_statistics")[str(design.inputs["method"])], for_Kv)
    pins = {
        survey: {"kH_error": _lognormal(each, for_kH), "Kv_error": Kv_error}
        for survey, each in _table(standard, "kH_statistics").items()
    }
    return Batch.of(design).varied(samples, columns), pins


def reliability(
    standard: Standard, design: Design, samples: int, seed: int, targets: Mapping[str, float | None] = {}
) -> Reliability:
    nominal = _nominal(standard, design, samples)
    material = standard.words[int(pick(nominal.evaluator.named("pile_material")) or 0)]
    batch, pins = draw(standard, design, material, samples, seed)
    batch = batch.in_case(design.cases.index(nominal.case)) if nominal.case else batch
    # A pile for which the standard has no factors is not applicable to the check, but factors can be found for it.
    notes = [note for note in nominal.notes if note.level != "not_applicable"]
    if nominal.case:
        name = nominal.case.name
        message = Text(f"This is for the governing load case, {name}.", f"決定ケース「{name}」についての値です。")
        notes.append(Note("info", "governing_case", message))
    if "given_MY" in design.inputs or "given_MU" in design.inputs:
        notes.append(
            Note(
                "caution",
                "fixed_resistance",
                Text(
                    "A moment capacity that is given has no scatter here.",
                    "入力された耐力にはばらつきを考慮していません。",
                ),
            )
        )
    names = [name for name in ("MQ_positive", "MQ_negative", *LIMITS) if nominal.values.get(name)]
    found = {
        survey: _analysed(_in_senses_of(nominal, evaluate_batch(standard, batch, each).values), names, notes)
        for survey, each in pins.items()
    }
    # The reference survey is the one whose Ψ2 the standard prints as 1 in both senses.
    factors = _table(standard, "psi2")
    reference = min(found, key=lambda survey: sum(abs(value - 1) for value in factors.get(survey, {"": 9}).values()))
    margins = []
    for limit, sense in (
        (limit, sense) for limit in LIMITS for sense in SENSES if limit in names and f"MQ_{sense}" in names
    ):
        target = targets.get(limit) or _constant(standard, f"beta_T_{limit}")
        load = f"MQ_{sense}"
        pairs = {
            survey: (_fitted(nominal.number(load) or 0, each[load]), _fitted(nominal.number(limit) or 0, each[limit]))
            for survey, each in found.items()
        }
        factored = {survey: partial_factors(Q, R, target) for survey, (Q, R) in pairs.items()}
        psi1 = factored[reference][0] / factored[reference][1]
        for survey, (psi, phi) in factored.items():
            margins.append(
                Margin(
                    survey,
                    limit,
                    sense,
                    *pairs[survey],
                    reliability_index(*pairs[survey]),
                    target,
                    psi,
                    phi,
                    psi1,
                    psi / phi / psi1,
                    int((found[survey][load] > found[survey][limit]).sum()),
                    len(found[survey][load]),
                    standard.vocabulary.label(survey),
                )
            )
    return Reliability(
        nominal, samples, seed, margins, list(dict.fromkeys(notes)), (str(design.inputs["method"]), material)
    )


def _nominal(standard: Standard, design: Design, samples: int) -> Result:
    if lacking := ", ".join(name for name in _NEEDED if name not in standard.entries):
        raise error(
            Text(f"{standard.id} has no {lacking}", f"{standard.id} に {lacking} がありません"),
            Text("Use a bending standard, or a draft of one.", "曲げ照査の基準かその試案を使ってください。"),
        )
    bounds.at_most(samples, _MOST_SAMPLES, Text("samples", "試行回数"))
    if samples < 100:
        raise error(
            Text("too few samples", "試行回数が少なすぎます"), Text("Take 100 or more.", "100 回以上にしてください。")
        )
    if "given_MQ_positive" in design.inputs or "given_MQ_negative" in design.inputs:
        raise error(
            Text("a given MQ has no scatter", "入力された MQ にはばらつきがありません"),
            Text("Remove it, and give the rows and loads.", "MQ を消し、杭の配置と荷重を入力してください。"),
        )
    if not design.plan:
        raise error(
            Text("the design has no rows of piles", "設計に杭の配置がありません"),
            Text(
                "Add `foundation`, with `rows`, `loads` and `section`.",
                "`foundation` に `rows`、`loads`、`section` を書いてください。",
            ),
        )
    nominal = evaluate(standard, design)
    if not {"MY", "MQ_positive", "MQ_negative"} <= nominal.values.keys():
        raise KijunError(*(Problem(note.message) for note in nominal.notes if note.level in BLOCKING))
    if not nominal.number("MQ_positive") and not nominal.number("MQ_negative"):
        raise error(
            Text("the piles carry no moment", "杭に曲げモーメントが生じていません"),
            Text("Give H or M.", "H か M を入力してください。"),
        )
    return nominal


def _in_senses_of(nominal: Result, values: dict[str, Array]) -> dict[str, Array]:
    """A sample whose head moment is reversed names its senses the other way round, which would mix two peaks."""
    if (head_moment := nominal.number("head_moment")) is None:
        return values
    is_reversed = values["head_moment"] * head_moment < 0
    positive, negative = values["MQ_positive"], values["MQ_negative"]
    return values | {
        "MQ_positive": np.where(is_reversed, negative, positive),
        "MQ_negative": np.where(is_reversed, positive, negative),
    }


def _analysed(values: dict[str, Array], names: list[str], notes: list[Note]) -> dict[str, Array]:
    """The samples that have every value."""
    good = np.logical_and.reduce([~np.isnan(values[name]) for name in names])
    if (failed := 1 - good.mean()) > 0:
        cause = Text(
            f"{failed:.2%} of the samples exceed the section's axial capacity or cannot be analysed",
            f"試行の {failed:.2%} が軸耐力を超えるか解析できません",
        )
        if failed > _MOST_FAILED:
            raise error(
                cause,
                Text(
                    "β in bending would mean little. Use a stronger section.",
                    "曲げの β に意味がありません。断面を大きくしてください。",
                ),
            )
        notes.append(
            Note(
                "caution",
                "samples_failed",
                cause + Text(". They are left out, which flatters β.", "。これらを除いたため β は大きめです。"),
            )
        )
    return {name: values[name][good] for name in names}


def _fitted(nominal: float, samples: Array) -> Lognormal:
    mean = float(samples.mean())
    return Lognormal(nominal, mean, float(samples.std(ddof=1)) / mean)
