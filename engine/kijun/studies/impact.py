"""What a revision does to many designs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from kijun.arrays.types import Array
from kijun.base import bounds
from kijun.base.cautions import Cautions
from kijun.base.errors import error
from kijun.base.text import Text
from kijun.base.units import dimension_name
from kijun.standard.standard import Standard
from kijun.studies.assessment import Assessment, Masks
from kijun.studies.gathering import Subjects, gather
from kijun.studies.parallel import in_parallel, in_processes
from kijun.studies.population import Part, Population, Sample
from kijun.studies.selection import names_of
from kijun.studies.stream import Chunk, Stream, column_name


@dataclass(frozen=True)
class Affected:
    """One design worth a look. `number` is its row in the full output."""

    number: int
    source: str
    method: str
    diameter: float
    tip_depth: float
    before: float
    after: float
    file: dict[str, Any]

    @property
    def distance(self) -> float:
        """Halving is as far from no change as doubling."""
        return float(abs(np.log(self.after / self.before))) if self.after > 0 and self.before > 0 else np.inf


@dataclass(frozen=True)
class Group:
    """A method and tip soil; both empty for all designs. Quantiles are 5, 25, 50, 75 and 95 %."""

    method: str
    soil: str
    count: int
    ratio: Array
    gains: float
    loses: float
    length_change: Array
    never_carries: int
    newly_applicable: int
    no_longer_applicable: int


QUANTILES = (0.05, 0.25, 0.5, 0.75, 0.95)
_SAME = 1e-6


@dataclass
class Tally:
    """What is kept of one revision's rows: a few bytes for each design, and a few designs whole."""

    name: str
    standard: Standard
    words: Sequence[str]
    keep: int
    extremes: list[Affected] = field(default_factory=list)
    applicability: list[Affected] = field(default_factory=list)
    neither: int = 0
    cautioned: int = 0
    cautions: Counter[str] = field(default_factory=Counter)
    columns: list[tuple[Array, ...]] = field(default_factory=list)

    @property
    def most(self) -> list[Affected]:
        return self.extremes[: self.keep]

    def greatest(self, sign: int) -> list[Affected]:
        """The gains, or with a negative sign the losses."""
        return [each for each in self.extremes if sign * (each.after - each.before) > 0][: self.keep]

    def groups(self, with_lengths: bool) -> list[Group]:
        if not self.columns:
            return []
        method, soil, ratio, length, change = (np.concatenate(parts) for parts in zip(*self.columns, strict=True))
        words, key = self.words, method.astype(np.int32) * len(self.words) + soil
        found = []
        for code in [*np.unique(key).tolist(), *[None] * bool(len(key))]:
            rows = slice(None) if code is None else key == code
            both = ~np.isnan(ratio[rows])
            ratios, lengths = ratio[rows][both], length[rows][both]
            group = Group(
                method="" if code is None else words[code // len(words)],
                soil="" if code is None else words[code % len(words)],
                count=len(ratios),
                ratio=_quantiles(ratios),
                gains=float(np.mean(ratios > 1 + _SAME)) if len(ratios) else np.nan,
                loses=float(np.mean(ratios < 1 - _SAME)) if len(ratios) else np.nan,
                length_change=_quantiles(lengths),
                never_carries=int(np.isnan(lengths).sum()) if with_lengths else 0,
                newly_applicable=int((change[rows] > 0).sum()),
                no_longer_applicable=int((change[rows] < 0).sum()),
            )
            found.append(group)
        return found


def _by_distance(design: Affected) -> tuple[float, int]:
    return -design.distance, design.number


def _quantiles(values: Array) -> Array:
    values = values[~np.isnan(values)].astype(float)
    return np.quantile(values, QUANTILES) if len(values) else np.full(len(QUANTILES), np.nan)


class Impact:
    """`tallies`, `notes` and `skipped` fill as the stream is read. `notes` go with `standards`, the baseline first."""

    def __init__(
        self,
        baseline: Standard,
        revisions: Sequence[Standard],
        population: Population[Part],
        keep: int,
        lengths: bool,
        min_length: float,
    ) -> None:
        for revision in revisions:
            if revision.question != baseline.question:
                cause = Text(
                    f"{revision.id} and {baseline.id} answer different questions",
                    f"{revision.id} と {baseline.id} は求める値が異なります",
                )
                raise error(
                    cause,
                    Text("Choose two from one group of `kijun list`.", "`kijun list` の同じ区分から選んでください。"),
                )
        if not baseline.reads_pile or baseline.question.kind != "number":
            raise error(
                Text(
                    f"{baseline.id} gives no number for a pile",
                    f"{baseline.id} は杭についての数値を与える基準ではありません",
                ),
                Text(
                    "`impact` compares numbers over many piles. Use `sweep`.",
                    "`impact` は多数の杭で数値を比べます。`sweep` を使ってください。",
                ),
            )
        bounds.at_most(population.designs * len(revisions), bounds.BATCH_ROWS, Text("rows", "行数"))
        self.baseline, self.population, self.keep, self.min_length = baseline, population, keep, min_length
        self.baseline_name, *names = names_of([baseline, *revisions])
        self.tallies = [
            Tally(name, revision, list(population.vocabulary.codes), keep)
            for name, revision in zip(names, revisions, strict=True)
        ]
        self.standards = [baseline, *revisions]
        self.notes = [Cautions() for _ in self.standards]
        self.main = baseline.question.main
        self.unit = dimension_name(baseline.rules[self.main].unit.dimension)
        self.lengths = lengths and baseline.question.section == "pile"
        self.skipped: list[tuple[str, Text]] = []
        self.count = 0
        self._before, self._after = (column_name(prefix + self.main, self.unit) for prefix in ("baseline_", ""))

    def stream(self) -> Stream:
        columns: dict[str, type] = {
            "design": int,
            "source": str,
            "method": str,
            "diameter [m]": float,
            "tip_depth [m]": float,
            "tip_soil": str,
        }
        columns |= {
            "baseline": str,
            "baseline_status": str,
            self._before: float,
            "standard": str,
            "status": str,
            self._after: float,
        }
        columns |= {"ratio": float, "length_change [m]": float, "baseline_notes": str, "notes": str}
        return Stream(columns, self.population.total, self._chunks(), self.population.is_ascii)

    def _chunks(self) -> Iterator[tuple[Chunk, int]]:
        population, names = self.population, [self.baseline_name, *(tally.name for tally in self.tallies)]
        words, least = list(population.vocabulary.codes), self.min_length if self.lengths else None
        assess = Assessment(population.draw, self.standards, names, words, (self._before, self._after), least)
        spread = in_processes if population.repays_processes else in_parallel
        for sample, chunks, notes in spread(assess, population.parts):
            self.skipped += sample.skipped
            size = len(sample.source.index)
            for tally, (chunk, cautions) in zip(self.tallies, chunks, strict=False):
                tally.cautions += cautions
                chunk["design"] = np.arange(self.count, self.count + size) + 1
                self._add(tally, chunk, sample)
                yield chunk, 0
            self._gather(sample, notes)
            self.count += size
            yield {}, sample.covers

    def _gather(self, sample: Sample, notes: list[Masks]) -> None:
        if not notes:
            return

        def name(row: int) -> str:
            return f"#{self.count + row + 1} {sample.source.texts[sample.source.index[row]]}"

        subjects = Subjects(lambda row: sample.designs.design(row, self.population.vocabulary), name)
        self.notes = [
            known + gather(standard, masks, subjects, known)
            for standard, masks, known in zip(self.standards, notes, self.notes, strict=True)
        ]

    def _add(self, tally: Tally, chunk: dict[str, Any], sample: Sample) -> None:
        before, after, ratio = chunk[self._before], chunk[self._after], chunk["ratio"]
        had, has = ~np.isnan(before), ~np.isnan(after)
        change, some = has.astype(np.int8) - had, had | has
        tally.neither += int((~some).sum())
        tally.cautioned += int((had & has & (chunk["status"].index + chunk["baseline_status"].index > 0)).sum())
        kept = [chunk[key].index.astype(np.int16) for key in ("method", "tip_soil")]
        kept += [ratio.astype(np.float32), chunk["length_change [m]"].astype(np.float32), change]
        tally.columns.append(tuple(column[some] for column in kept))

        def affected(row: int) -> Affected:
            source, method = (chunk[key].texts[chunk[key].index[row]] for key in ("source", "method"))
            diameter, tip, old, new = (
                float(c[row]) for c in (chunk["diameter [m]"], chunk["tip_depth [m]"], before, after)
            )
            file = sample.designs.file(row, self.population.vocabulary)
            return Affected(int(chunk["design"][row]), source, method, diameter, tip, old, new, file)

        with np.errstate(divide="ignore", invalid="ignore"):
            distance = np.nan_to_num(np.abs(np.log(ratio)), nan=0)
        order = np.argsort(-distance, kind="stable")
        order = order[distance[order] > _SAME]
        rises = after[order] > before[order]
        rows = [*order[rises][: self.keep].tolist(), *order[~rises][: self.keep].tolist()]
        tally.extremes = sorted([*tally.extremes, *map(affected, rows)], key=_by_distance)
        tally.extremes = sorted([*tally.greatest(1), *tally.greatest(-1)], key=_by_distance)
        for sign in (1, -1):
            room = self.keep - sum(np.isnan(each.before if sign > 0 else each.after) for each in tally.applicability)
            tally.applicability += map(affected, np.flatnonzero(change == sign)[:room].tolist())
