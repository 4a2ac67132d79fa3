"""`init`, and a log as editable layers: files for a user to fill in."""

from typing import Any

from kijun.base.text import Lang, Text, exact, printable
from kijun.design.ground import MEASURES, Ground, Layer
from kijun.output.document import Cell, Column, Table, number
from kijun.output.formats.sheets import to_workbook
from kijun.output.pages.ground import BOTTOM, LAYERS, LOGGED, SOIL, log_notes, spt_table
from kijun.reading.tree import dump
from kijun.reading.vocabulary import vocabulary
from kijun.review.schema import schema_line

MADE_UP = Ground((Layer(0, 4, "sand", N=8), Layer(4, 16, "clay", N=3, qu=60), Layer(16, 30, "gravel", N=50)))

_LINES: list[tuple[str, Text | None]] = [
    ("title: {title}", None),
    (
        "pile:",
        Text(
            "Every quantity needs its unit. Depths are below the ground surface.",
            "数量には必ず単位を付けます。深度は地表面からの深さです。",
        ),
    ),
    ("  method: cast_in_place", Text("{methods}", "{methods}")),
    ("  diameter: 1000 mm", None),
    ("  head_depth: 0 m", Text("depth of the pile head", "杭頭深度")),
    ("  tip_depth: {tip} m", Text("depth of the tip", "杭先端深度")),
    ("  # column_diameter: 1200 mm", Text("soil_cement only", "ソイルセメント柱径")),
    ("  # wing_diameter: 1500 mm", Text("rotary only; also wing_opening", "回転杭の羽根径（開口径は wing_opening）")),
    (
        "  # root_length: 1 m",
        Text("default 1 D; also min_embedment", "根固め部の長さ（省略時 1D。最低根入れは min_embedment）"),
    ),
    ("  # bending_stiffness: 1.2e6 kN*m2", Text("EI, for kH", "曲げ剛性 EI（kH に必要）")),
    ("ground:", None),
    ("  layers: {workbook}", Text("or `boring: BED0001.XML`", "ボーリング XML を直接使う場合は `boring: BED0001.XML`")),
    ("  {spt}spt: {workbook}", Text("N at each depth, which the tip uses", "深度ごとの N 値（先端の N 値に使います）")),
    ("  # bearing_top: 16 m", Text("derived from N if left out", "支持層上端（省略時は N 値から判定）")),
    ("# loads: {{normal: 1500 kN, seismic: 2400 kN}}", Text("for the utilisation", "許容支持力との比を求める場合")),
    (
        "# lateral: {{condition: normal}}",
        Text("for kH: normal or seismic", "kH を求める場合（normal＝常時、seismic＝地震時）"),
    ),
    (
        "# site: {{borings: 3, spatial_cov: 0.3, load_tests: [4260 kN]}}",
        Text("for the limit capacity", "限界支持力を求める場合"),
    ),
]


def _comments(ground: Ground, lang: Lang) -> list[str]:
    """Layers that are written out no longer carry their log's notes, so the file keeps them for its reader."""
    return [f"# {line}" for note in log_notes(ground) for line in printable(note.message(lang)).splitlines()]


def design_text(ground: Ground, workbook: str, lang: Lang) -> str:
    title = Text("Replace these sample values", "サンプルの値を書き換えてください")(lang)
    words = vocabulary().words["method"].values()
    values = {"title": title, "workbook": dump([workbook], flow=False)[2:].strip(), "spt": "" if ground.spt else "# "}
    values |= {
        "tip": exact(round(0.7 * ground.bottom, 1) or ground.bottom),
        "methods": ", ".join(w.label.ja if lang == "ja" else w.name for w in words),
    }
    lines = [
        line.format(**values) + (f"  # {comment(lang).format(**values)}" if comment else "") for line, comment in _LINES
    ]
    return "\n".join([schema_line("design"), *lines, *_comments(ground, lang), ""])


def layers_workbook(ground: Ground, lang: Lang) -> bytes:
    inputs = vocabulary().inputs
    heads = [Text(name, inputs[name].label.ja) for name in MEASURES]
    columns = [
        Column(BOTTOM, "m"),
        Column(LOGGED),
        Column(SOIL),
        *(Column(head, inputs[name].unit) for head, name in zip(heads, MEASURES, strict=True)),
    ]
    rows: list[list[Cell]] = [
        [
            number(layer.bottom),
            layer.name or None,
            vocabulary().label(layer.soil),
            *(number(getattr(layer, name)) for name in MEASURES),
        ]
        for layer in ground.layers
    ]
    # The N columns are formatted as text, or Excel would turn 50/12 into a date.
    return to_workbook([Table(columns, rows, LAYERS), spt_table(ground)], lang, [heads[0](lang)])


def ground_yaml(ground: Ground, lang: Lang = "en") -> str:
    def entry(layer: Layer) -> dict[str, Any]:
        measures = {
            n: f"{exact(v)} {vocabulary().inputs[n].unit}".strip()
            for n in MEASURES
            if (v := getattr(layer, n)) is not None
        }
        return {
            "bottom": f"{exact(layer.bottom)} m",
            "soil": layer.soil,
            **({"name": layer.name} if layer.name else {}),
            **measures,
        }

    tests = [{"depth": f"{exact(depth)} m", "N": exact(blows)} for depth, blows in ground.spt]
    text = dump({"ground": {"layers": list(map(entry, ground.layers)), **({"spt": tests} if tests else {})}})
    return text + "".join(f"{line}\n" for line in _comments(ground, lang))
