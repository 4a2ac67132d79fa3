"""`init`, and a log as editable layers: files for a user to fill in."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import PurePath

from kijun.base.text import EMPTY, Lang, Text, as_text, exact, join, printable
from kijun.design.ground import Ground, Layer, Spt, by_layer, layer_at
from kijun.output.document import Cell, Column, Table, number
from kijun.output.formats.sheets import to_workbook
from kijun.output.pages.ground import BOTTOM, LAYERS, LOGGED, log_notes, spt_table, stated_inputs
from kijun.output.pages.values import SOIL, given_cell
from kijun.reading.tree import dump
from kijun.review.schema import schema_line
from kijun.standard.entries import in_unit
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Input, Vocabulary

MADE_UP = Ground(
    (
        Layer(0, 4, "sand", "", {"N": 8.0}),
        Layer(4, 16, "clay", "", {"N": 3.0, "qu": 60.0}),
        Layer(16, 30, "gravel", "", {"N": 50.0}),
    )
)


@dataclass(frozen=True)
class Needs:
    """What some standards need of a design. `inputs` are those that it would not have otherwise."""

    vocabulary: Vocabulary
    inputs: Sequence[Input]
    pile: bool
    ground: bool
    foundation: bool

    @classmethod
    def of(cls, standards: Sequence[Standard], vocabulary: Vocabulary) -> "Needs":
        every = [known for standard in standards for known in standard.inputs]
        read = (known for known in every if known.per == "design" and not known.is_of_a_case)
        own = {
            known.path: known for known in read if not vocabulary.inputs[known.key].is_common and known.fixed is None
        }
        pile, ground = any(each.reads_pile for each in standards), any(each.reads_ground for each in standards)
        by_case = any(known.is_of_a_case for known in every)
        return cls(vocabulary, list(own.values()), pile or not standards, ground or not standards, by_case)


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
    ("  tip_depth: {tip} m", Text("depth of the tip, {where}", "杭先端深度（{where}）")),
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
_FOUNDATION: list[tuple[str, Text]] = [
    ("foundation:", Text("made-up values, to be replaced", "値は例です。書き換えてください")),
    (
        "  grid: {x: [-3 m, 0 m, 3 m], y: [-1.5 m, 1.5 m]}",
        Text("from where the loads act", "荷重の作用点からの杭の位置"),
    ),
    ("  cases:", Text("at the footing's base; V is downward", "フーチング底面の荷重。V は下向きが正")),
    ("    - {name: %(normal)s, condition: normal, V: 6000 kN, H: 0 kN, M: 0 kN*m%(own)s}", EMPTY),
    (
        "    - {name: %(seismic)s, condition: seismic, direction: x, V: 6000 kN, H: 1000 kN, M: 5000 kN*m%(own)s}",
        Text("direction: x or y", "方向は x か y"),
    ),
    (
        "  section:",
        Text("for steel: material, thickness, corrosion", "鋼管杭は material、thickness、corrosion を書きます"),
    ),
    ("    young_modulus: 2.5e4 N/mm2", Text("Young's modulus", "ヤング係数")),
    ("    concrete_strength: 24 N/mm2", Text("design strength", "設計基準強度")),
    ("    yield_strength: 345 N/mm2", Text("of the bars, or of the pipe", "鉄筋または鋼管の降伏強度")),
    ("    bars: [{count: 20, area: 506.7 mm2, cover: 150 mm}]", Text("to the bars' centres", "鉄筋中心までの距離")),
]


def _foundation(needs: Needs, lang: Lang) -> list[str]:
    """With an empty place in each case for the standards' own inputs."""
    vocabulary = needs.vocabulary
    own = "".join(f", {known.last_key}: " for known in vocabulary.per("case") if not known.is_common)
    values = {"own": own} | {name: word.label(lang) for name, word in vocabulary.words["condition"].items()}
    lines = (each for each in _FOUNDATION if needs.pile or each[0].startswith(("foundation", "  cases", "    - ")))
    return [line % values + (f"  # {comment(lang)}" if comment else "") for line, comment in lines]


_IN_STRATUM, _NO_STRATUM = (
    Text("in a bearing stratum", "支持層内"),
    Text("the log has no bearing stratum", "柱状図に支持層はありません"),
)
_CAPPED = Text(
    "An N over 50 is written as blows/cm, and its layer's N left to the tests, since each standard has its own cap.",
    "50 を超える N 値は、上限が基準ごとに異なるため「打撃回数/貫入量 cm」で記入しています。"
    "その層の N 値は空欄とし、試験値の平均を使います。",
)


def _is_open(ground: Ground, test: Spt) -> bool:
    return ground.cap is None and (test.converted or 0) > test.N


def _as_driven(ground: Ground, test: Spt) -> str | None:
    """Blows and a penetration that give the test's N before any cap, and that keep it in its layer."""
    if not _is_open(ground, test) or test.converted is None:
        return None
    room = 200 * (ground.bottoms[min(layer_at(ground.bottoms, test.depth), len(ground.layers) - 1)] - test.depth)
    drives = [(blows, 30 * blows / test.converted) for blows in (50, 60, *range(100, 0, -1))]
    fitting = [(blows, cm) for blows, cm in drives if cm <= min(room, 30)] or drives[-1:]
    blows, cm = next((each for each in fitting if math.isclose(each[1], round(each[1], 1))), fitting[0])
    return f"{blows}/{exact(cm)}"


def _as_written(ground: Ground) -> list[Layer]:
    """Without the N of a layer whose mean depends on a standard's cap."""
    return [
        layer.changed({"N": None}) if layer.averaged and any(_is_open(ground, test) for test in tests) else layer
        for layer, tests in zip(ground.layers, by_layer(ground.bottoms, ground.spt), strict=False)
    ]


def _comments(ground: Ground, lang: Lang) -> list[str]:
    """Layers that are written out no longer carry their log's notes, so the file keeps them for its reader."""
    messages = [note.message for note in log_notes(ground)]
    messages += [_CAPPED] if any(_is_open(ground, test) for test in ground.spt) else []
    return [f"# {line}" for message in messages for line in printable(message(lang)).splitlines()]


def _from_log(ground: Ground) -> dict[str, object]:
    """The keys of `ground` that keep a log's water level, and which boring it was."""
    elevation = "" if ground.elevation is None else f"{exact(ground.elevation)} m"
    source = {"file": PurePath(ground.name).name, "hole": ground.hole, "elevation": elevation}
    levels = {key.removeprefix("ground."): f"{exact(depth)} m" for key, depth in ground.defaults.items()}
    return {**levels, "source": {key: each for key, each in source.items() if each}} if ground.name else {}


def design_text(ground: Ground, tip: float | None, workbook: str, needs: Needs, lang: Lang) -> str:
    title = Text("Replace these sample values", "サンプルの値を書き換えてください")(lang)
    words = needs.vocabulary.words["method"].values()
    values = {"title": title, "workbook": dump([workbook], flow=False)[2:].strip(), "spt": "" if ground.spt else "# "}
    values |= {
        "tip": exact(tip or round(0.7 * ground.bottom, 1) or ground.bottom),
        "where": (_IN_STRATUM if tip else _NO_STRATUM)(lang),
        "methods": ", ".join(w.label.ja if lang == "ja" else w.name for w in words),
    }
    sections: dict[str, list[str]] = {}
    for line, comment in _LINES:
        name = next(reversed(sections)) if line.startswith(" ") else line.removeprefix("# ").partition(":")[0]
        is_needed = name == "title" or (needs.ground if name == "ground" and "bearing_top" not in line else needs.pile)
        written = line.format(**values) + (f"  # {comment(lang).format(**values)}" if comment else "")
        sections.setdefault(name, []).extend([written] if is_needed else [])
    if needs.ground and (logged := _from_log(ground)):
        sections["ground"] += [f"  {line}" for line in dump(logged, flow=False).splitlines()]
    inputs = [known for known in needs.inputs if not needs.ground or known.key not in ground.defaults]
    for name in sorted(needs.vocabulary.sections - {known.section for known in needs.inputs} - {"pile", "ground"}):
        sections[name] = [f"{name}:"]
    sections |= {"foundation": _foundation(needs, lang)} if needs.foundation else {}
    for name, group in groupby(sorted(inputs, key=lambda known: known.section), lambda known: known.section):
        own, shipped = list(_own_lines(list(group), 0, needs.vocabulary, lang)), sections.get(name)
        sections[name] = [*shipped, *own[1:]] if shipped and not shipped[0].startswith("#") else own
    return "\n".join(
        [schema_line("design"), *(line for lines in sections.values() for line in lines), *_comments(ground, lang), ""]
    )


def _own_lines(inputs: Sequence[Input], level: int, vocabulary: Vocabulary, lang: Lang) -> Iterator[str]:
    """Each key with no value yet, and what to write there."""
    for key in dict.fromkeys(known.path.split(".")[level] for known in inputs):
        below, head = [known for known in inputs if known.path.split(".")[level] == key], f"{'  ' * level}{key}:"
        if below[0].path.count(".") > level:
            yield head
            yield from _own_lines(below, level + 1, vocabulary, lang)
        else:
            yield f"{head}   # " + " ".join(printable(_hint(below[0], vocabulary)(lang)).splitlines())


def _hint(known: Input, vocabulary: Vocabulary) -> Text:
    takes = " | ".join(vocabulary.words[known.words] if known.kind == "word" else ("true", "false"))
    takes = takes if known.kind != "number" else known.unit.text
    default = in_unit(known.default, known.unit) if isinstance(known.default, float) else str(known.default)
    default = default.lower() if known.kind == "condition" else default
    label = known.label + (f" [{takes}]" if takes else "")
    return join([label, "" if known.default is None else Text("default ", "省略時 ") + as_text(default)])


def _numbers(vocabulary: Vocabulary) -> list[Input]:
    return [known for known in vocabulary.per("layer") if known.key != "soil"]


def layers_workbook(ground: Ground, vocabulary: Vocabulary, lang: Lang, to_fill: Vocabulary | None = None) -> bytes:
    """With a column for each value that the ground has, and for each input of `to_fill`, by default the common ones."""
    to_fill, stated = to_fill or vocabulary.common, stated_inputs(ground.layers, vocabulary, "layer")
    inputs = [known for known in _numbers(vocabulary) if known.key in to_fill.inputs or known in stated]
    heads = [Column(Text(known.last_key, known.label.ja), known.unit.text) for known in inputs]
    rows: list[list[Cell]] = [
        [
            number(layer.bottom),
            layer.name or None,
            vocabulary.label(layer.soil),
            *(given_cell(layer.values.get(known.key), known.unit, vocabulary) for known in inputs),
        ]
        for layer in _as_written(ground)
    ]
    tests = spt_table(ground, vocabulary, to_fill.per("test"))
    driven = [
        [row[0], _as_driven(ground, test) or row[1], *row[2:]] for row, test in zip(tests.rows, ground.spt, strict=True)
    ]
    layers = Table([Column(BOTTOM, "m"), Column(LOGGED), Column(SOIL), *heads], rows, LAYERS)
    # Columns that may hold 50/12 or 1/3 are formatted as text, or Excel would turn those into dates.
    fractions = [Text(known.last_key, known.label.ja) for known in inputs if known.within]
    as_text_columns = [each(lang) for each in (Text("N", vocabulary.inputs["N"].label.ja), *fractions)]
    return to_workbook([layers, replace(tests, rows=driven)], lang, as_text_columns)


def ground_yaml(ground: Ground, vocabulary: Vocabulary, lang: Lang = "en") -> str:
    def entry(layer: Layer) -> dict[str, str]:
        numbers = ((known, layer.number(known.key)) for known in _numbers(vocabulary))
        return {
            "bottom": f"{exact(layer.bottom)} m",
            "soil": layer.soil,
            **({"name": layer.name} if layer.name else {}),
            **{
                known.last_key: f"{exact(v / float(known.unit.factor))} {known.unit.text}".strip()
                for known, v in numbers
                if v is not None
            },
        }

    tests = [{"depth": f"{exact(test.depth)} m", "N": _as_driven(ground, test) or exact(test.N)} for test in ground.spt]
    text = dump(
        {
            "ground": {
                **_from_log(ground),
                "layers": list(map(entry, _as_written(ground))),
                **({"spt": tests} if tests else {}),
            }
        }
    )
    return text + "".join(f"{line}\n" for line in _comments(ground, lang))
