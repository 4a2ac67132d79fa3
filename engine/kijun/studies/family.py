"""A family of piles on each log of a folder or a zip."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from kijun.arrays.types import Array, constant
from kijun.base.errors import KijunError
from kijun.base.notes import TOLERANCE
from kijun.base.text import Text, exact
from kijun.design.delivery import Log, logs_in, read_log, read_surveyed
from kijun.design.design import Design
from kijun.design.ground import Ground
from kijun.design.layers import with_own_soils
from kijun.evaluation.batch import Batch, as_column
from kijun.evaluation.strata import Strata
from kijun.reading.folder import Disk
from kijun.standard.standard import Standard
from kijun.studies.bearing import bearing_runs
from kijun.studies.population import DESIGNS_PER_JOB, Population, Sample
from kijun.studies.stream import Coded
from kijun.vocabulary.terms import Vocabulary

_LOGS_PER_JOB = 500
_LEAST_JOBS, _FEW_LOGS = 8, 100
# With fewer, starting processes takes longer than it saves.
_LOGS_FOR_PROCESSES = 1_000


@dataclass(frozen=True)
class Family:
    """Each method in each effective diameter, `embedment` diameters into the first bearing stratum thick enough."""

    methods: Sequence[str]
    diameters: Sequence[float]
    embedment: float
    stratum: float
    head_depth: float
    min_length: float
    wing_ratio: float | None

    @property
    def piles(self) -> list[tuple[str, float]]:
        return list(product(self.methods, self.diameters))


def on_logs(
    source: str, family: Family, ground_rules: Standard, vocabulary: Vocabulary, laboratory: bool
) -> Population[list[Log]]:
    """`source` is a folder or a zip."""
    logs = logs_in(Disk(), source)
    step = max(min(DESIGNS_PER_JOB // len(family.piles), _LOGS_PER_JOB, max(len(logs) // _LEAST_JOBS, _FEW_LOGS)), 1)
    draw = partial(_family_on, source, laboratory, family, ground_rules, vocabulary)
    parts = [logs[i : i + step] for i in range(0, len(logs), step)]
    n, t, count = exact(family.embedment), exact(family.stratum), len(family.piles)
    description = Text(
        f"{len(logs)} logs × {count} piles, each {n} D into the first bearing stratum at least {t} m thick",
        f"柱状図 {len(logs)} 本 × 杭 {count} 種類（厚さ {t} m 以上の最初の支持層に {n} D 根入れ）",
    )
    if laboratory and any(log.tests for log in logs):
        description += Text(", with laboratory results where a log has any", "（室内試験の結果がある孔はそれを使用）")
    is_ascii = all(_within(source, log).isascii() for log in logs)
    is_many = len(logs) >= _LOGS_FOR_PROCESSES
    return Population(description, draw, parts, len(logs), len(logs) * count, is_ascii, vocabulary, (), is_many)


def _within(source: str, log: Log) -> str:
    return log.file[len(source.replace("\\", "/").rstrip("/")) + 1 :]


def _reader(laboratory: bool, vocabulary: Vocabulary) -> Callable[[Log], Ground]:
    read = partial(read_surveyed, parsed={}) if laboratory else read_log
    return lambda log: with_own_soils(read(Disk(), log, None, vocabulary), vocabulary)


@dataclass(frozen=True)
class _OnLogs:
    """Holds no ground, so that it passes quickly between processes. `files` are each log's and its tests'."""

    columns: Mapping[str, Array]
    ground: Array
    logs: list[Log]
    files: list[tuple[str, str]]
    laboratory: bool

    def _pile(self, row: int, vocabulary: Vocabulary) -> tuple[str, dict[str, float]]:
        values = {name: np.broadcast_to(column, len(self.ground))[row] for name, column in self.columns.items()}
        method = list(vocabulary.codes)[values.pop("method")]
        return method, {name: float(value) for name, value in values.items() if not np.isnan(value)}

    def design(self, row: int, vocabulary: Vocabulary) -> Design:
        method, lengths = self._pile(row, vocabulary)
        ground = _reader(self.laboratory, vocabulary)(self.logs[self.ground[row]])
        return Design("", {"method": method, **lengths}, ground, vocabulary)

    def file(self, row: int, vocabulary: Vocabulary) -> dict[str, Any]:
        method, lengths = self._pile(row, vocabulary)
        files = zip(("boring", "laboratory"), self.files[self.ground[row]], strict=True)
        return {
            "pile": {"method": method, **{name: f"{exact(value)} m" for name, value in lengths.items()}},
            "ground": {key: Path(name) for key, name in files if name},
        }


def _family_on(
    source: str, laboratory: bool, family: Family, ground_rules: Standard, vocabulary: Vocabulary, logs: list[Log]
) -> tuple[Batch | None, Sample]:
    grounds: dict[Log, Ground] = {}
    skipped: dict[Log, Text] = {}
    read = _reader(laboratory, vocabulary)
    for log in logs:
        try:
            grounds[log] = read(log)
        except KijunError as raised:
            skipped[log] = raised.summary()
    kept, batch = list(grounds), None
    if kept:
        batch, unsuitable = _place_piles(list(grounds.values()), family, ground_rules, vocabulary)
        skipped |= {kept[index]: reason for index, reason in unsuitable.items()}
    rows = batch.ground if batch and batch.ground is not None else np.zeros(0, int)
    files = [(ground.name, ground.laboratory) for ground in grounds.values()]
    designs = _OnLogs(batch.columns if batch else {}, rows, kept, files, laboratory)
    left_out = [(_within(source, log), skipped[log]) for log in logs if log in skipped]
    return batch, Sample(designs, Coded(rows, [_within(source, log) for log in kept]), left_out, len(logs))


def _place_piles(
    grounds: list[Ground], family: Family, ground_rules: Standard, vocabulary: Vocabulary
) -> tuple[Batch | None, dict[int, Text]]:
    strata, design = Strata.of(grounds, vocabulary), Design("", {}, grounds[0], vocabulary)
    top, bottom = _first_stratum(Batch(len(grounds), {}, strata, np.arange(len(grounds)), design), family, ground_rules)
    methods, diameters = (
        as_column([method for method, _ in family.piles], vocabulary),
        np.array([d for _, d in family.piles]),
    )
    tips = np.round(top[:, None] + family.embedment * diameters, 9)
    inside, long_enough = (
        tips < bottom[:, None] - TOLERANCE,
        tips - family.head_depth > max(family.min_length - TOLERANCE, TOLERANCE),
    )
    unsuitable = {}
    for index in np.flatnonzero(~(inside & long_enough).all(axis=1)).tolist():
        thick, some = (
            exact(family.stratum),
            Text("some piles: ", "一部の杭: ") if (inside & long_enough)[index].any() else "",
        )
        if np.isnan(top[index]):
            unsuitable[index] = Text(f"no bearing stratum is {thick} m thick", f"厚さ {thick} m 以上の支持層がない")
            unsuitable[index] += "" if grounds[index].spt else Text(" (the log has no SPT)", "（標準貫入試験がない）")
        elif not inside[index].all():
            unsuitable[index] = some + Text("the tip would pass through the stratum", "先端が支持層を突き抜ける")
        else:
            unsuitable[index] = some + Text(
                "the pile would be shorter than the least length", "杭長が最小杭長に満たない"
            )
    ground, pile = np.nonzero(inside & long_enough)
    method, diameter, codes = methods[pile], diameters[pile], vocabulary.codes
    columns = {
        "method": method,
        "diameter": diameter,
        "head_depth": constant(family.head_depth),
        "tip_depth": tips[ground, pile],
    }
    columns["column_diameter"] = np.where(method == codes["soil_cement"], diameter, np.nan)
    columns["wing_diameter"] = np.where(method == codes["rotary"], diameter * (family.wing_ratio or np.nan), np.nan)
    return (Batch(len(ground), columns, strata, ground, design) if len(ground) else None), unsuitable


def _first_stratum(logs: Batch, family: Family, ground_rules: Standard) -> tuple[Array, Array]:
    """The top and bottom of each log's first run of bearing layers thick enough below the head; NaN for none."""
    tops, bottoms = bearing_runs(logs, ground_rules, family.head_depth)
    thick = bottoms - tops >= family.stratum - TOLERANCE
    first = np.arange(len(tops)), thick.argmax(axis=1)
    return np.where(thick[first], tops[first], np.nan), np.where(thick[first], bottoms[first], np.nan)
