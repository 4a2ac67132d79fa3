"""A table of designs, one to a row."""

from dataclasses import dataclass
from functools import partial, reduce
from pathlib import Path
from typing import Any

import numpy as np

from kijun.base.errors import KijunError
from kijun.base.text import Text
from kijun.design.design import Design, read_design
from kijun.design.ground import Ground
from kijun.evaluation.batch import Batch
from kijun.reading.folder import Disk, open_table
from kijun.reading.headers import Field
from kijun.reading.table import Layout, split_sheet
from kijun.reading.tree import Tree, tree_of
from kijun.studies.population import DESIGNS_PER_JOB, Population, Sample
from kijun.studies.stream import Coded
from kijun.vocabulary.terms import Vocabulary

_FILES = ("boring", "layers")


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


def in_table(reference: str, vocabulary: Vocabulary) -> Population[list[Tree]]:
    table = open_table(Disk(), reference, _design_table(vocabulary))
    folder, rows, step = Disk(Path(split_sheet(reference)[0]).parent), table.rows, DESIGNS_PER_JOB // 10
    draw, parts = partial(_rows_of, folder, vocabulary), [rows[i : i + step] for i in range(0, len(rows), step)]
    description = Text(f"{len(rows)} designs in {table.place.file}", f"{table.place.file} の {len(rows)} 件の設計")
    return Population(
        description, draw, parts, len(rows), len(rows), "".join(map(_name, rows)).isascii(), vocabulary, table.notes
    )


def _name(row: Tree) -> str:
    return str(row.fields["title"].value) if "title" in row.fields else f"row {row.place.line}"


@dataclass(frozen=True)
class _InRows:
    designs: list[Design]
    trees: list[Tree]
    base: Path

    def design(self, row: int, vocabulary: Vocabulary) -> Design:
        return self.designs[row]

    def file(self, row: int, vocabulary: Vocabulary) -> dict[str, Any]:
        data: dict[str, Any] = self.trees[row].plain()
        return data | {
            "ground": {k: self.base / v.replace("\\", "/") if k in _FILES else v for k, v in data["ground"].items()}
        }


def _rows_of(folder: Disk, vocabulary: Vocabulary, rows: list[Tree]) -> tuple[Batch | None, Sample]:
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
    source = Coded(np.arange(len(kept)), [name for name, _ in kept])
    sample = Sample(_InRows(designs, [tree for _, tree in kept], folder.base), source, skipped, len(rows))
    return Batch.stack(designs) if designs else None, sample
