"""The designs over which a revision is assessed: a family of piles on a folder of logs, or a table of designs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from kijun.arrays.types import Array, constant
from kijun.base.errors import KijunError, error
from kijun.base.notes import TOLERANCE, Note
from kijun.base.text import Text, exact
from kijun.design.boring import load_boring
from kijun.design.design import Design, read_design
from kijun.design.ground import Ground
from kijun.design.layers import with_own_soils
from kijun.evaluation.batch import Batch, as_column
from kijun.evaluation.strata import Strata
from kijun.reading.folder import Disk, open_table
from kijun.reading.headers import Field
from kijun.reading.table import Layout, split_sheet
from kijun.reading.tree import Tree, tree_of
from kijun.standard.standard import Standard
from kijun.studies.bearing import bearing_runs
from kijun.studies.stream import Coded
from kijun.vocabulary.terms import Vocabulary

_DESIGNS_PER_JOB = 20_000
_LOGS_PER_JOB = 100
_FILES = ("boring", "layers")


@dataclass(frozen=True)
class Sample:
    """Some of the designs. `file` gives one of them as the data of a design file, with whole paths.

    `grounds` are those of the batch's strata.
    """

    batch: Batch | None
    grounds: Sequence[Ground]
    source: Coded
    file: Callable[[int], dict[str, Any]]
    skipped: list[tuple[str, Text]]
    covers: int


@dataclass(frozen=True)
class Population:
    """`total` counts logs or rows; `designs` is the most that they can give."""

    description: Text
    jobs: list[Callable[[], Sample]]
    total: int
    designs: int
    is_ascii: bool
    vocabulary: Vocabulary
    notes: tuple[Note, ...] = ()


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


def on_logs(folder: Path, family: Family, ground_rules: Standard, vocabulary: Vocabulary) -> Population:
    paths = sorted(path for path in folder.rglob("*") if path.suffix.lower() == ".xml")
    if not paths:
        raise error(
            Text(f"there is no boring XML under {folder}", f"{folder} にボーリング XML がありません"),
            Text("Check the folder.", "フォルダーを確認してください。"),
        )
    step = max(min(_DESIGNS_PER_JOB // len(family.piles), _LOGS_PER_JOB), 1)
    jobs: list[Callable[[], Sample]] = [
        partial(_family_on, folder, paths[i : i + step], family, ground_rules, vocabulary)
        for i in range(0, len(paths), step)
    ]
    n, t, count = exact(family.embedment), exact(family.stratum), len(family.piles)
    description = Text(
        f"{len(paths)} logs × {count} piles, each {n} D into the first bearing stratum at least {t} m thick",
        f"柱状図 {len(paths)} 本 × 杭 {count} 種類（厚さ {t} m 以上の最初の支持層に {n} D 根入れ）",
    )
    names = "".join(str(path.relative_to(folder)) for path in paths)
    return Population(description, jobs, len(paths), len(paths) * count, names.isascii(), vocabulary)


def _family_on(
    folder: Path, paths: list[Path], family: Family, ground_rules: Standard, vocabulary: Vocabulary
) -> Sample:
    grounds: dict[Path, Ground] = {}
    skipped: dict[Path, Text] = {}
    for path in paths:
        try:
            grounds[path] = with_own_soils(load_boring(path), vocabulary)
        except KijunError as raised:
            skipped[path] = raised.summary()
    read, batch = list(grounds), None
    if read:
        batch, unsuitable = _place_piles(list(grounds.values()), family, ground_rules, vocabulary)
        skipped |= {read[index]: reason for index, reason in unsuitable.items()}

    def file(row: int) -> dict[str, Any]:
        assert batch is not None and batch.ground is not None
        values = {name: np.broadcast_to(column, batch.size)[row] for name, column in batch.columns.items()}
        pile = {name: f"{exact(value)} m" for name, value in values.items() if name != "method" and not np.isnan(value)}
        return {
            "pile": {"method": list(vocabulary.codes)[values["method"]], **pile},
            "ground": {"boring": read[batch.ground[row]]},
        }

    names = {path: path.relative_to(folder).as_posix() for path in paths}
    source = Coded(
        batch.ground if batch and batch.ground is not None else np.zeros(0, int), [names[path] for path in read]
    )
    return Sample(
        batch,
        list(grounds.values()),
        source,
        file,
        [(names[path], skipped[path]) for path in paths if path in skipped],
        len(paths),
    )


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


def _design_table(vocabulary: Vocabulary) -> Layout:
    inputs = vocabulary.per("design")
    common = [k for k in inputs if k.is_common and k.section in ("pile", "loads", "factors", "lateral", "ground")]
    fields = [
        *(known.column(known.key) for known in inputs if not known.is_common),
        Field("title", Text("Name", "名称"), None, ("design", "id", "設計名", "ケース")),
        Field("boring", Text("Boring", "ボーリング"), None, ("ground.boring", "柱状図")),
        Field("layers", Text("Layers", "土層"), None, ("ground.layers", "土層表")),
        *(known.column() for known in common),
    ]
    return Layout(Text("designs", "設計"), fields, [("method",), ("diameter",), ("tip_depth",), _FILES])


def in_table(reference: str, vocabulary: Vocabulary) -> Population:
    table = open_table(Disk(), reference, _design_table(vocabulary))
    folder, rows, step = Disk(Path(split_sheet(reference)[0]).parent), table.rows, _DESIGNS_PER_JOB // 10
    jobs: list[Callable[[], Sample]] = [
        partial(_rows_of, rows[i : i + step], folder, vocabulary) for i in range(0, len(rows), step)
    ]
    description = Text(f"{len(rows)} designs in {table.place.file}", f"{table.place.file} の {len(rows)} 件の設計")
    return Population(
        description, jobs, len(rows), len(rows), "".join(map(_name, rows)).isascii(), vocabulary, table.notes
    )


def _name(row: Tree) -> str:
    return str(row.fields["title"].value) if "title" in row.fields else f"row {row.place.line}"


def _rows_of(rows: list[Tree], folder: Disk, vocabulary: Vocabulary) -> Sample:
    designs, kept, skipped = [], [], []
    grounds: dict[tuple[object, ...], Ground] = {}
    for row in rows:
        data: dict[str, Any] = {"pile": {}, "ground": {}}
        for name, cell in row.fields.items():
            path = f"ground.{name}" if name in _FILES else name if name == "title" else vocabulary.inputs[name].path
            *sections, key = path.split(".")
            reduce(lambda part, section: part.setdefault(section, {}), sections, data)[key] = cell
        tree, files = (
            tree_of(data, row.place),
            tuple(row.fields[key].value if key in row.fields else None for key in _FILES),
        )
        try:
            design = read_design(tree, folder, vocabulary, grounds.get(files))
            if lack := design.lack(pile=True, ground=True):
                raise lack
        except KijunError as raised:
            skipped.append((_name(row), raised.summary()))
        else:
            designs.append(design)
            grounds[files] = design.ground
            kept.append((_name(row), tree))

    def file(index: int) -> dict[str, Any]:
        data: dict[str, Any] = kept[index][1].plain()
        return data | {
            "ground": {k: folder.base / v.replace("\\", "/") if k in _FILES else v for k, v in data["ground"].items()}
        }

    source = Coded(np.arange(len(kept)), [name for name, _ in kept])
    used = list({id(design.ground): design.ground for design in designs}.values())
    return Sample(Batch.stack(designs) if designs else None, used, source, file, skipped, len(rows))
