"""What the page's controls do to the text of a design."""

import re
from contextlib import suppress
from pathlib import PurePath
from typing import Literal

from pydantic import BaseModel
from pydantic import Field as Bounded

from kijun.base import bounds
from kijun.base.errors import KijunError, error
from kijun.base.notes import TOLERANCE
from kijun.base.text import Lang, Text, exact, figure
from kijun.base.typed import normalise
from kijun.base.units import parse_quantity
from kijun.design.as_logged import layer_rows
from kijun.design.delivery import beside, logs_in, read_log, tests_of
from kijun.design.ground import Layer
from kijun.design.layers import layer_table
from kijun.reading.folder import Uploads
from kijun.reading.table import NoTable, read_table
from kijun.reading.tree import Tree
from kijun.vocabulary.terms import LOADS, Vocabulary
from kijun.web.editing import parsed, set_value
from kijun.web.fields import Field, Path, as_written, at
from kijun.web.form import LISTS, ONLY_CASE
from kijun.web.layers import LAYERS, OVERRIDES, Layers

DESIGN = "design.yaml"
Row = dict[str, str]
WRITTEN_OUT = Text(
    "The layers are now written in the design, and no longer read from their file.",
    "土層を設計データに書き出しました。以後、元のファイルからは読み込みません。",
)
_NO_ROW = error(
    Text("there is no such row", "その行はありません"), Text("Reload the page.", "ページを再読み込みしてください。")
)


class Edit(BaseModel):
    """Of the design: `set` puts a value at `path`, or with `each` a list. `open` takes in the upload `name`, and
    `boring` one log of a delivery. The rest act on the table `name`: `fill` puts a block of `value` at the row `at[0]`
    under the `columns`, each a key and a unit; `add`, `remove`, `split` and `merge` act on that row.

    Of the draft: `fork` starts one from the standard `name`, and `cell` sets the cell `at` of its table `name`.
    """

    kind: Literal["set", "each", "open", "boring", "fill", "add", "remove", "split", "merge", "fork", "cell"]
    name: str = Bounded(default="", max_length=600)
    path: list[str] = Bounded(default=[], max_length=6)
    at: tuple[int, int] = (0, 0)
    value: str = Bounded(default="", max_length=200_000)
    unit: str = Bounded(default="", max_length=60)
    columns: list[tuple[str, str]] = Bounded(default=[], max_length=60)


class DesignEditor:
    """`told` is what the user should know of the edits."""

    def __init__(self, text: str, uploads: Uploads, vocabulary: Vocabulary, lang: Lang) -> None:
        self.text, self.uploads, self.vocabulary, self.lang = text, uploads, vocabulary, lang
        self.told: list[Text] = []

    @property
    def tree(self) -> Tree:
        return parsed(self.text, DESIGN)

    def put(self, path: Path, value: object) -> None:
        """A section that is left empty goes too."""
        known = next(n for n in range(len(path), -1, -1) if n == 0 or at(self.tree, path[:n]))
        if known < len(path) - 1 and value is not None:
            self.put(path[:-1], {path[-1]: value})
        elif known == len(path) or value is not None:
            is_last = value is None and len(path) > 1 and list(self.tree.find(*path[:-1]).fields) == [path[-1]]
            if is_last:
                self.put(path[:-1], None)
            else:
                self.text = set_value(self.text, DESIGN, path, value)

    def set(self, edit: Edit) -> None:
        self.put(edit.path, as_written(edit.value, edit.unit))

    def each(self, edit: Edit) -> None:
        # A comma before three digits is that of 4,260.
        typed = re.split(r"[、;]|,(?!\d{3}(?!\d))|(?<=\d)\s+(?=[-+\d])", normalise(edit.value))
        self.put(edit.path, [written for each in typed if (written := as_written(each, edit.unit))] or None)
        if edit.path[:2] == ["foundation", "grid"]:
            self.put(LISTS["rows"], None)

    def boring(self, edit: Edit) -> None:
        """The whole section goes: a bearing level or an override belongs to the log that it was written for."""
        log = beside(self.uploads, logs_in(self.uploads, edit.name)[0])
        self.put(["ground"], {"boring": log.file})
        ground = read_log(self.uploads, log, None, self.vocabulary)
        if tests := tests_of(self.uploads, log, ground, {})[0]:
            self.put(["ground", "laboratory"], tests[0])
        self.retitle(ground.hole or PurePath(log.file).stem, edit.value)

    def retitle(self, name: str, given: str) -> None:
        """`given` has the titles, one to a line, that the page itself gave, and which would now mislead."""
        title = at(self.tree, ["title"])
        if title is None or str(title.value) in given.split("\n"):
            self.put(["title"], name)

    def _rows(self, name: str) -> list[Row]:
        """The table as a plain list, which it becomes if it was not."""
        layers = Layers(self.tree, self.uploads, self.vocabulary)
        if name == "layers" and not layers.is_written and layers.ground:
            section, comments = layers.written_out(self.lang)
            self.put(["ground"], section)
            self.text = self.text.rstrip("\n") + "\n" + comments
            self.told += [WRITTEN_OUT, *(note.message for note in layers.ground.notes if note.level != "info")]
        if name == "cases" and (loads := at(self.tree, LOADS.split("."))) and not at(self.tree, LISTS[name]):
            self.put(LISTS[name], [ONLY_CASE | loads.plain()])
            self.put(LOADS.split("."), None)
        written = at(self.tree, _path(name))
        return [dict(each.plain()) for each in written.items if isinstance(each.value, dict)] if written else []

    def fill(self, edit: Edit) -> None:
        block = [line.split("\t") for line in edit.value.replace("\r", "").removesuffix("\n").split("\n")]
        is_layers, (start, _) = edit.name == "layers", edit.at
        if is_layers and len(block) > 1 and self._with_headers(edit.value):
            return
        if max(map(len, block)) > len(edit.columns) or start < 0:
            cause = Text("what was pasted has more columns than fit here", "貼り付けた範囲の列数が多すぎます")
            raise error(
                cause,
                Text(
                    "Copy the header row too, or fewer columns.",
                    "見出しの行も含めてコピーするか、列を減らしてください。",
                ),
            )
        bounds.at_most(start + len(block), bounds.LAYERS, Text("rows", "行数"))
        changes = [
            {key: as_written(typed, unit) for typed, (key, unit) in zip(line, edit.columns, strict=False)}
            for line in block
        ]
        layers = Layers(self.tree, self.uploads, self.vocabulary)
        is_within = is_layers and layers.ground is not None and start + len(block) <= len(layers.ground.layers)
        if is_within and not layers.is_written and not any({"bottom", "name"} & each.keys() for each in changes):
            self._override(start, changes)
            return
        rows = self._rows(edit.name)
        if len(changes) == len(changes[0]) == 1 and start < len(rows):
            self.put([*_path(edit.name), start, *changes[0]], *changes[0].values())
            return
        rows += [{} for _ in range(start + len(block) - len(rows))]
        for n, change in enumerate(changes, start):
            rows[n] = {key: value for key, value in {**rows[n], **change}.items() if value}
        self.put(_path(edit.name), rows)

    def _with_headers(self, text: str) -> bool:
        """A table that brings its own headers takes the place of the layers."""
        with suppress(NoTable):
            table = read_table(text.encode(), "pasted.tsv", layer_table(self.vocabulary))
            # Under a header with no unit, a number is in the unit that the page's column shows.
            units = {known.last_key: Field.of(known, self.vocabulary).unit for known in self.vocabulary.per("layer")}
            units |= dict.fromkeys(("top", "bottom", "thickness"), "m")
            rows = (row.plain().items() for row in layer_rows(table.rows))
            listed = [{key: cell and as_written(str(cell), units.get(key, "")) for key, cell in row} for row in rows]
            self.put(["ground"], {"layers": listed})
            self.told += [note.message for note in table.notes]
            return True
        return False

    def _override(self, start: int, changes: list[dict[str, str | None]]) -> None:
        by_layer: dict[str, dict[str, str | None]] = {}
        for each in self.tree.find(*OVERRIDES).items:
            by_layer.setdefault(str(each.find("layer").value), {}).update(each.plain())
        for number, change in enumerate(changes, start + 1):
            by_layer.setdefault(str(number), {"layer": str(number)}).update(change)
        rows = ({key: value for key, value in each.items() if value} for each in by_layer.values())
        self.put(OVERRIDES, [row for row in rows if len(row) > 1] or None)

    def add(self, edit: Edit) -> None:
        rows = self._rows(edit.name)
        new: Row = {"count": ""} if edit.name == "bars" else {"piles": ""}
        if edit.name == "cases":
            names = {row.get("name") for row in rows}
            name = next(
                each
                for n in range(len(rows) + 1, 999)
                if (each := Text(f"Case {n}", f"ケース{n}")(self.lang)) not in names
            )
            new = ONLY_CASE | {"name": name}
        elif edit.name == "layers":
            new = {"soil": rows[-1].get("soil", "sand") if rows else "sand"}
        self.put(_path(edit.name), [*rows, new])

    def remove(self, edit: Edit) -> None:
        rows, n = self._row(edit, 0)
        self.put(_path(edit.name), [*rows[:n], *rows[n + 1 :]] or None)

    def split(self, edit: Edit) -> None:
        """In the middle. Both halves keep its values."""
        rows, n = self._row(edit, 0)
        top, bottom = (_bottom(rows[k]) if k >= 0 else 0.0 for k in (n - 1, n))
        own = self._layer(n)
        if own:
            # A laboratory's sample would speak for only the half that holds it.
            tested = (k for k in self.vocabulary.per("layer") if k.key != "N" and k.last_key not in rows[n])
            rows[n] |= {
                known.last_key: f"{exact(value / float(known.unit.factor))} {known.unit.text}".strip()
                for known in tested
                if known.per == "layer" and (value := own.number(known.key)) is not None
            }
        upper = rows[n] | {"bottom": f"{exact(round((top + bottom) / 2, 2))} m"}
        self.put(LAYERS, [*rows[:n], upper, *rows[n:]])
        if own and own.N is not None:
            self._keep_N(own.N, n, n + 1)

    def _layer(self, n: int) -> Layer | None:
        ground = Layers(self.tree, self.uploads, self.vocabulary).ground
        return ground.layers[n] if ground and n < len(ground.layers) else None

    def _keep_N(self, N: float, *halves: int) -> None:
        """A half with tests takes their mean. One with none keeps the N of the whole."""
        for n in halves:
            if (half := self._layer(n)) and half.N is None:
                self.put([*LAYERS, n, "N"], exact(N))
            elif half and half.N is not None and abs(half.N - N) > TOLERANCE:
                was, now = figure(N, 4), figure(half.N, 4)
                self.told.append(
                    Text(
                        f"Layer {n + 1} now has the mean of its own tests: N = {now}, where the whole had {was}.",
                        f"第{n + 1}層の N 値は、その範囲の試験の平均 {now} になりました（分割前は {was}）。",
                    )
                )

    def merge(self, edit: Edit) -> None:
        """With the layer below. It is called as the thicker is, and a number on which the two differ is left blank."""
        rows, n = self._row(edit, 1)
        top, middle, bottom = (_bottom(rows[k]) if k >= 0 else 0.0 for k in (n - 1, n, n + 1))
        thicker = rows[n] if middle - top >= bottom - middle else rows[n + 1]
        kept = {k: v for k, v in thicker.items() if k in ("soil", "name") or rows[n].get(k) == rows[n + 1].get(k)}
        if rows[n].get("soil") != rows[n + 1].get("soil"):
            soil = self.vocabulary.label(str(kept.get("soil")))
            said = Text(
                f"The soils differed. It is now all {soil.en}.",
                f"土質が異なる層を結合しました。全体を{soil.ja}としています。",
            )
            self.told.append(said)
        if lost := ", ".join(sorted({*rows[n], *rows[n + 1]} - {*kept, "bottom", "name"})):
            self.told.append(
                Text(
                    f"The two layers differed in {lost}, which is now blank.",
                    f"2 つの層で異なっていた {lost} は空欄にしました。",
                )
            )
        self.put(LAYERS, [*rows[:n], {"bottom": rows[n + 1]["bottom"], **kept}, *rows[n + 2 :]])

    def _row(self, edit: Edit, more: int) -> tuple[list[Row], int]:
        if not 0 <= edit.at[0] < len(rows := self._rows(edit.name)) - more:
            raise _NO_ROW
        return rows, edit.at[0]


def _path(name: str) -> Path:
    if name != "layers" and name not in LISTS:
        raise _NO_ROW
    return LAYERS if name == "layers" else LISTS[name]


def _bottom(row: Row) -> float:
    try:
        return float(parse_quantity(str(row.get("bottom", "")).removeprefix("GL-"), "m"))
    except KijunError:
        cause = Text("a layer's bottom cannot be read", "層の下端深度を読み取れません")
        raise error(cause, Text("Mend it first.", "先に下端深度を直してください。")) from None
