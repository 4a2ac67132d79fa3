"""The `ground` section: layers written out, kept in a table, or read from a boring log."""

from dataclasses import replace
from typing import Any, TypeVar

from kijun.base import bounds
from kijun.base.errors import KijunError, Problem, brief, collected, error, located
from kijun.base.notes import TOLERANCE, Note
from kijun.base.text import Text, exact
from kijun.design.blows import DEFAULT_CAP
from kijun.design.boring import read_boring
from kijun.design.drives import Drive, place_drives
from kijun.design.fields import read_soil
from kijun.design.ground import MEASURES, Ground, Layer, by_layer, mean_of, unclassed_note
from kijun.design.holes import HOLE, of_one_hole, refuse_two_profiles
from kijun.design.models import GroundSection, LayerRow, Measures, SptRow
from kijun.design.soil import as_cavity, classify, has_cavity
from kijun.reading.folder import Folder, open_table
from kijun.reading.headers import Field, input_field
from kijun.reading.model import Model, validate
from kijun.reading.table import Layout, Table
from kijun.reading.tree import Tree
from kijun.reading.vocabulary import vocabulary

R = TypeVar("R", bound=Model)

LAYER_TABLE = Layout(
    Text("layers", "土層"),
    [
        Field("top", Text("Top", "上端深度"), "m", ("上端", "top depth", "from")),
        Field("bottom", Text("Bottom", "下端深度"), "m", ("下端", "下限深度", "bottom depth", "to"), once=True),
        Field("thickness", Text("Thickness", "層厚"), "m", ("厚さ",), once=True),
        Field("name", Text("Name", "土質名"), None, ("地層名", "層名", "土質名称", "現場土質名")),
        *map(input_field, ("soil", *MEASURES)),
        HOLE,
    ],
    [("bottom", "thickness"), ("soil", "name")],
)
SPT_TABLE = Layout(
    Text("SPT results", "標準貫入試験"),
    [
        Field("depth", Text("Depth", "開始深度"), "m", ("深度", "試験深度", "深さ", "start depth")),
        input_field("N"),
        HOLE,
    ],
    [("depth",), ("N",)],
)
# Logs give depths to the centimetre, so a stated top or thickness may be off by half of one.
_ROUNDING = 0.0051


def read_ground(section: GroundSection, tree: Tree, folder: Folder) -> Ground:
    cap = section.spt_cap or DEFAULT_CAP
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
    ground = _written(tree, folder, cap) if section.boring is None else boring_at(tree.find("boring"), folder, cap)
    overrides = []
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
        changes = _measures(override, cap)
        if override.soil:
            changes["soil"] = read_soil(override.soil) or "other"
            if has_cavity(override.soil):
                changes["name"] = as_cavity(ground.layers[override.layer - 1].name)
        overrides.append((override.layer - 1, changes))
    return ground.with_layers(overrides)


def boring_at(reference: Tree, folder: Folder, cap: float) -> Ground:
    with located(reference.place):
        try:
            data, name = folder.read(str(reference.value), bounds.XML_BYTES)
        except KijunError as raised:
            first = raised.problems[0]
            raise error(f"{first.place}: " + first.cause if first.place else first.cause, first.remedy) from None
    return read_boring(data, name, cap)


def _measures(row: Measures, cap: float) -> dict[str, Any]:
    given = {name: value for name in MEASURES if (value := getattr(row, name)) is not None}
    return given | ({"N": row.N.under(cap)} if row.N else {})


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


def _written(tree: Tree, folder: Folder, cap: float) -> Ground:
    notes: list[Note] = []
    trees, _ = _rows(tree.find("layers"), folder, LAYER_TABLE, bounds.LAYERS, notes)
    trees = [
        replace(row, value={"soil": row.fields["name"]} | row.fields) if "name" in row.fields else row for row in trees
    ]
    layers: list[Layer] = []
    unclassed = []
    for row, written in zip(validate_rows(LayerRow, trees), trees, strict=True):
        top, soil = layers[-1].bottom if layers else 0.0, read_soil(row.soil)
        unclassed += [] if soil else [row.soil]
        name = row.name or ("" if row.soil.casefold() in vocabulary().words["soil"] else row.soil)
        name = as_cavity(name) if has_cavity(row.soil) else name
        layers.append(Layer(top, _bottom(row, top, written), soil or "other", name, **_measures(row, cap)))
    notes += unclassed_note(unclassed) + _misnamed(layers)
    if "spt" not in tree.fields or tree.fields["spt"].value is None:
        return Ground(tuple(layers), (), tuple(notes))
    rows, table = _rows(tree.fields["spt"], folder, SPT_TABLE, bounds.SPT_TESTS, notes)
    drives = [Drive(row.depth, row.N.under(cap), row.N.penetration) for row in validate_rows(SptRow, rows)]
    refuse_two_profiles(drives, rows, table)
    return _with_profile(layers, drives, notes)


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
    means = [mean_of(group) for group in by_layer(bottoms, tests)[:-1]]
    differing = ", ".join(
        str(number)
        for number, (layer, mean) in enumerate(zip(layers, means, strict=True), 1)
        if layer.N is not None and mean is not None and abs(layer.N - mean) > 0.5
    )
    if differing:
        message = Text(
            f"Layer {differing}: the written N is not the mean of the SPT results. "
            "Friction uses it; N at the tip uses the results.",
            f"第 {differing} 層の N 値は標準貫入試験の平均と異なります。周面には記入値を、先端には試験値を使います。",
        )
        notes.append(Note("caution", "written_N_differs", message))
    filled = (layer._replace(N=mean) if layer.N is None else layer for layer, mean in zip(layers, means, strict=True))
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
