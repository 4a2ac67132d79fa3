"""The `ground` section: layers written out, kept in a table, or read from a boring log."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from typing import TypeVar

from kijun.base import bounds
from kijun.base.errors import KijunError, Problem, brief, collected, error, located
from kijun.base.notes import TOLERANCE, Note
from kijun.base.text import Text, exact
from kijun.design.as_logged import BLOWS, PENETRATION, layer_rows, spt_rows
from kijun.design.blows import Blows
from kijun.design.delivery import beside, named_laboratory, only_log, read_log, tests_of
from kijun.design.drives import Drive, place_drives
from kijun.design.fields import own_soil, read_soil
from kijun.design.ground import OWN_SOIL, Changes, Ground, InputNote, Layer, Spt, by_layer, mean_of, unclassed_note
from kijun.design.holes import HOLE, of_one_hole, refuse_two_profiles
from kijun.design.laboratory import NOT_TAKEN, with_laboratory
from kijun.design.models import GroundSection, LayerRow, SptRow, models_of
from kijun.design.soil import as_cavity, classify, has_cavity
from kijun.design.survey import survey_rules
from kijun.reading.folder import Folder, open_table
from kijun.reading.headers import Field
from kijun.reading.model import Model, validate
from kijun.reading.table import Layout, NoTable, Table
from kijun.reading.tree import Tree
from kijun.vocabulary.terms import Per, Vocabulary

R = TypeVar("R", bound=Model)

_OF_A_LAYER = (
    Field("top", Text("Top", "上端深度"), "m", ("上端", "top depth", "from")),
    Field("bottom", Text("Bottom", "下端深度"), "m", ("下端", "下限深度", "bottom depth", "to"), once=True),
    Field("thickness", Text("Thickness", "層厚"), "m", ("厚さ",), once=True),
    Field("name", Text("Name", "土質名"), None, ("地層名", "層名", "土質名称", "現場土質名")),
)
_OF_A_TEST = Field("depth", Text("Depth", "開始深度"), "m", ("深度", "試験深度", "深さ", "start depth"))
# Headers that are read only where a table lacks the plain ones.
_AS_LOGGED = {
    "top": ("depth from", "深度(自)", "深度自", "上限深度"),
    "bottom": ("深度", "深さ", "depth", "depth to", "深度(至)", "深度至"),
    "depth": ("depth from", "上端深度"),
}
# Logs give depths to the centimetre, so a stated top or thickness may be off by half of one.
_ROUNDING = 0.0051


def _columns(vocabulary: Vocabulary, per: Per, common: bool, without: Collection[str] = ()) -> list[Field]:
    inputs = (known for known in vocabulary.per(per) if known.is_common == common and not known.only_listed)
    return [known.column(known.last_key) for known in inputs if known.last_key not in without]


def layer_table(vocabulary: Vocabulary, without: Collection[str] = ()) -> Layout:
    """The common columns come last, so that no standard's spelling can take a header from them."""
    fields = [*_columns(vocabulary, "layer", False, without), *_OF_A_LAYER, *_columns(vocabulary, "layer", True), HOLE]
    plain = Layout(Text("layers", "土層"), fields, [("bottom", "thickness"), ("soil", "name")])
    looser = [replace(field, spellings=(*field.spellings, *_AS_LOGGED.get(field.name, ()))) for field in fields]
    return replace(plain, otherwise=replace(plain, fields=looser))


def spt_table(vocabulary: Vocabulary, without: Collection[str] = ()) -> Layout:
    own, what = _columns(vocabulary, "test", False, without), Text("SPT results", "標準貫入試験")
    depth = replace(_OF_A_TEST, spellings=(*_OF_A_TEST.spellings, *_AS_LOGGED["depth"]))
    as_logged = Layout(what, [*own, depth, BLOWS, PENETRATION, HOLE], [("depth",), ("blows",), ("penetration",)])
    return Layout(what, [*own, _OF_A_TEST, vocabulary.inputs["N"].column(), HOLE], [("depth",), ("N",)], as_logged)


def classed(changes: Changes, name: str, vocabulary: Vocabulary) -> Changes:
    """With the soil, as it was written, turned into what a layer of this `name` holds."""
    if not isinstance(written := changes.get("soil"), str):
        return changes
    soil = {"soil": read_soil(written, vocabulary) or "other", OWN_SOIL: own_soil(written, vocabulary)}
    return {**changes, **soil, "name": as_cavity(name) if has_cavity(written) else name}


def with_own_soils(log: Ground, vocabulary: Vocabulary) -> Ground:
    """A logged name may be a soil that a standard has added."""
    if vocabulary.words["soil"].keys() == vocabulary.common.words["soil"].keys():
        return log
    return replace(log, layers=tuple(k.changed({OWN_SOIL: own_soil(k.name, vocabulary)}) for k in log.layers))


@dataclass(frozen=True)
class GroundReader:
    """`cap` is the design's own on a converted N. `without` are columns to pass over."""

    folder: Folder
    vocabulary: Vocabulary
    cap: float | None
    without: frozenset[str] = frozenset()

    def section(self, section: GroundSection, tree: Tree) -> Ground:
        if (section.boring is None) == (section.layers is None) or (section.boring and section.spt is not None):
            raise error(
                Text(
                    "`ground` needs either `layers` or `boring`",
                    "`ground` には `layers` か `boring` のどちらか一方が必要です",
                ),
                Text(
                    "Give one of them. `spt` goes with `layers` only.",
                    "一方だけを書いてください。`spt` は `layers` と組み合わせます。",
                ),
                tree.head,
            )
        ground = (
            self._written(tree) if section.boring is None else self.boring(tree.find("boring"), not section.laboratory)
        )
        if (source := section.source) and section.boring is None:
            ground = replace(ground, name=source.file, hole=source.hole, elevation=source.elevation)
        if section.laboratory:
            with _named_at(tree.find("laboratory")):
                results, notes = named_laboratory(self.folder, section.laboratory, ground)
            ground = with_laboratory(replace(ground, notes=(*ground.notes, *notes)), results, self.vocabulary)
        for index, override in enumerate(section.overrides):
            if override.layer > len(ground.layers):
                raise error(
                    Text(f"there is no layer {override.layer}", f"第 {override.layer} 層はありません"),
                    Text(
                        f"The layers are numbered 1 to {len(ground.layers)}.",
                        f"層の番号は 1 から {len(ground.layers)} です。",
                    ),
                    tree.find("overrides", index, "layer").place,
                )
        return ground.with_layers(
            (each.layer - 1, classed(each.stated(), ground.layers[each.layer - 1].name, self.vocabulary))
            for each in section.overrides
        )

    def boring(self, reference: Tree, tells_of_tests: bool = True) -> Ground:
        with _named_at(reference):
            log = only_log(self.folder, str(reference.value))
            ground = read_log(self.folder, log, self.cap, self.vocabulary)
        if (
            tells_of_tests
            and NOT_TAKEN not in ground.notes
            and tests_of(self.folder, beside(self.folder, log), ground, {})[0]
        ):
            ground = replace(ground, notes=(*ground.notes, NOT_TAKEN))
        return with_own_soils(ground, self.vocabulary)

    def _written(self, tree: Tree) -> Ground:
        """Tables had columns of laboratory results before these were read. If one cannot be, only a standard that needs
        it says so.
        """
        try:
            return self._tabled(tree)
        except KijunError:
            spare = {measure.path: self.vocabulary.by_path.get(measure.path) for measure in survey_rules()[1]}
            inputs = {known.last_key: known for known in spare.values() if known and not known.is_common}
            replace(self, without=frozenset(inputs))._tabled(tree)
        notes = []
        for key, known in inputs.items():
            try:
                replace(self, without=frozenset(inputs) - {key})._tabled(tree)
            except KijunError as raised:
                first = raised.problems[0]
                message = f"{first.place}: " + first.cause + Text(". ", "。") + first.remedy
                notes.append(InputNote(known.key, Note("missing_input", "column_unreadable", message)))
        ground = replace(self, without=frozenset(each.input.rpartition(".")[2] for each in notes))._tabled(tree)
        return replace(ground, input_notes=(*ground.input_notes, *notes))

    def _tabled(self, tree: Tree) -> Ground:
        notes: list[Note] = []
        layers = self._layers(tree.find("layers"), notes)
        if "spt" not in tree.fields or tree.fields["spt"].value is None:
            return Ground(tuple(layers), (), tuple(notes), cap=self.cap)
        source, layout = tree.fields["spt"], spt_table(self.vocabulary, self.without)
        rows, table = _rows(source, self.folder, layout, bounds.SPT_TESTS, notes)
        if table and table.unread and layout.otherwise and any("N" not in row.fields for row in rows):
            # Beside a column of N, blows and penetration are read only for the rows that leave it blank.
            with suppress(NoTable):
                logged = {
                    row.place.line: row for row in open_table(self.folder, str(source.value), layout.otherwise).rows
                }
                rows = [row if "N" in row.fields else logged.get(row.place.line, row) for row in rows]
        rows = spt_rows(rows, notes) if table else rows
        table = table and replace(table, rows=rows)
        drives = [self._drive(row) for row in validate_rows(models_of(self.vocabulary).test, rows)]
        refuse_two_profiles(drives, rows, table)
        return replace(_with_profile(layers, drives, notes), cap=self.cap)

    def _layers(self, tree: Tree, notes: list[Note]) -> list[Layer]:
        vocabulary, layers, unclassed = self.vocabulary, list[Layer](), []
        rows, _ = _rows(tree, self.folder, layer_table(vocabulary, self.without), bounds.LAYERS, notes)
        rows = list(layer_rows(rows))
        for row, written in zip(validate_rows(models_of(vocabulary).layer, rows), rows, strict=True):
            top, stated = layers[-1].bottom if layers else 0.0, row.stated()
            soil = str(stated["soil"])
            unclassed += [] if read_soil(soil, vocabulary) or own_soil(soil, vocabulary) else [soil]
            name = row.name or ("" if soil.casefold() in vocabulary.common.words["soil"] else soil)
            layers.append(
                Layer(top, _bottom(row, top, written), "").changed(classed(stated, name, vocabulary), self.cap)
            )
        notes += unclassed_note(unclassed) + _misnamed(layers)
        return layers

    def _drive(self, row: SptRow) -> Drive:
        stated = row.stated()
        blows, values = stated["N"], {key: value for key, value in stated.items() if not isinstance(value, Blows)}
        assert isinstance(blows, Blows)
        return Drive(Spt(row.depth, blows.under(self.cap), blows.before_cap, values), blows.penetration)


@contextmanager
def _named_at(reference: Tree) -> Iterator[None]:
    """A file that cannot be opened is a fault of the line that names it. One within the file has a line of its own."""
    try:
        yield
    except KijunError as raised:
        first = raised.problems[0]
        if first.place and first.place.line:
            raise
        raise error(
            f"{first.place}: " + first.cause if first.place else first.cause, first.remedy, reference.place
        ) from None


def _rows(tree: Tree, folder: Folder, layout: Layout, bound: int, notes: list[Note]) -> tuple[list[Tree], Table | None]:
    rows, table = tree.items, None
    if isinstance(tree.value, str):
        with located(tree.place):
            table = open_table(folder, tree.value, layout)
        rows = of_one_hole(table)
        notes += table.notes
    if not rows:
        raise error(
            Text(f"no {layout.what.en} are given", f"{layout.what.ja}がありません"),
            Text(
                "Write a list, or the name of a CSV or xlsx file.",
                "リスト、または CSV・xlsx のファイル名を書いてください。",
            ),
            tree.head,
        )
    bounds.at_most(len(rows), bound, layout.what, tree.head)
    return rows, table


def validate_rows(model: type[R], rows: list[Tree]) -> list[R]:
    problems: list[Problem] = []
    valid = []
    for row in rows:
        with collected(problems):
            valid.append(validate(model, row))
        if len(problems) >= 20:
            break
    if problems:
        raise KijunError(*problems)
    return valid


def _misnamed(layers: list[Layer]) -> list[Note]:
    listed = ", ".join(
        str(number) for number, layer in enumerate(layers, 1) if classify(layer.name) not in (None, "other", layer.soil)
    )
    message = Text(
        f"Layer {listed}: the name suggests another class. `soil` is what counts.",
        f"第 {listed} 層は土質名と土質区分が食い違っています。計算には土質区分（`soil`）を使います。",
    )
    return [Note("info", "name_differs", message)] if listed else []


def _with_profile(layers: list[Layer], drives: list[Drive], notes: list[Note]) -> Ground:
    bottoms = [layer.bottom for layer in layers]
    tests, placing = place_drives(bottoms, drives)
    notes += placing
    groups = by_layer(bottoms, tests)[:-1]
    differing = ", ".join(
        str(number)
        for number, (layer, group) in enumerate(zip(layers, groups, strict=True), 1)
        if layer.N is not None and group and abs(layer.N - mean_of(group)) > 0.5
    )
    if differing:
        message = Text(
            f"Layer {differing}: the written N is not the mean of the SPT results. "
            "Friction uses it; N at the tip uses the results.",
            f"第 {differing} 層の N 値は標準貫入試験の平均と異なります。周面には記入値を、先端には試験値を使います。",
        )
        notes.append(Note("caution", "written_N_differs", message))
    filled = (layer.averaging(group) if layer.N is None else layer for layer, group in zip(layers, groups, strict=True))
    return Ground(tuple(filled), tests, tuple(notes))


def _bottom(row: LayerRow, top: float, tree: Tree) -> float:
    if row.bottom is None and row.thickness is None:
        remedy = Text(
            "Give its `bottom` or its `thickness`.", "下端深度（`bottom`）か層厚（`thickness`）を書いてください。"
        )
        raise error(Text("this layer has no depth", "この層には深度がありません"), remedy, tree.place)
    bottom = round(top + (row.thickness or 0), 9) if row.bottom is None else row.bottom
    if bottom <= top + TOLERANCE:
        raise error(
            Text(
                f"bottom: {exact(bottom)} m is not below the top of this layer, {exact(top)} m",
                f"下端深度 {exact(bottom)} m がこの層の上端 {exact(top)} m より深くありません",
            ),
            Text(
                "List the layers of one boring, from the surface down.",
                "1 本のボーリングの層を、地表から順に並べてください。",
            ),
            tree.find("bottom").place,
        )
    for key, stated, implied in (("top", row.top, top), ("thickness", row.thickness, bottom - top)):
        if stated is not None and abs(stated - implied) > _ROUNDING:
            written = brief(tree.find(key).value)
            raise error(
                Text(
                    f"{key}: the depths give {exact(implied)} m, not {written}",
                    f"{key}: 深度からは {exact(implied)} m ですが {written} とあります",
                ),
                Text("Layers start at the surface and leave no gap.", "層は地表から隙間なく続けてください。"),
                tree.find(key).place,
            )
    return bottom
