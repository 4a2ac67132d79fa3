"""`init`, and a log as editable layers: files for a user to fill in."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import PurePath

from kijun.base.text import Lang, Text, as_text, exact, join, printable
from kijun.design.ground import Ground, Layer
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

    @classmethod
    def of(cls, standards: Sequence[Standard], vocabulary: Vocabulary) -> "Needs":
        read = (known for standard in standards for known in standard.inputs if known.per == "design")
        own = {
            known.path: known for known in read if not vocabulary.inputs[known.key].is_common and known.fixed is None
        }
        pile, ground = any(each.reads_pile for each in standards), any(each.reads_ground for each in standards)
        return cls(vocabulary, list(own.values()), pile or not standards, ground or not standards)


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
_IN_STRATUM, _NO_STRATUM = (
    Text("in a bearing stratum", "支持層内"),
    Text("the log has no bearing stratum", "柱状図に支持層はありません"),
)
_CAPPED = Text(
    "N values that were converted from blows are written as capped. `boring:` leaves the cap to each standard.",
    "換算 N 値は上限で打ち切った値を記入しています。`boring:` で指定すると基準ごとの上限が使われます。",
)


def _comments(ground: Ground, lang: Lang) -> list[str]:
    """Layers that are written out no longer carry their log's notes, so the file keeps them for its reader."""
    messages = [note.message for note in log_notes(ground)]
    messages += [_CAPPED] if any((test.converted or 0) > test.N for test in ground.spt) else []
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
        for layer in ground.layers
    ]
    layers = Table([Column(BOTTOM, "m"), Column(LOGGED), Column(SOIL), *heads], rows, LAYERS)
    # The N columns are formatted as text, or Excel would turn 50/12 into a date.
    as_text_columns = [Text("N", vocabulary.inputs["N"].label.ja)(lang)]
    return to_workbook([layers, spt_table(ground, vocabulary, to_fill.per("test"))], lang, as_text_columns)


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

    tests = [{"depth": f"{exact(test.depth)} m", "N": exact(test.N)} for test in ground.spt]
    text = dump(
        {
            "ground": {
                **_from_log(ground),
                "layers": list(map(entry, ground.layers)),
                **({"spt": tests} if tests else {}),
            }
        }
    )
    return text + "".join(f"{line}\n" for line in _comments(ground, lang))
