"""`boring`: logs as they were read."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePath

from kijun.base.errors import KijunError
from kijun.base.notes import Note
from kijun.base.text import Keyed, Lang, Text, exact, join
from kijun.design.ground import OWN_SOIL, Ground, Layer, Spt
from kijun.design.survey import survey_rules
from kijun.design.water import levels_in
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Table, Terms, fixed, number
from kijun.output.pages.comparison import status_cell
from kijun.output.pages.values import LAYER, SOIL, given_cell
from kijun.reading.model import FORMAT
from kijun.vocabulary.terms import Input, Per, Vocabulary

Logs = Mapping[str, Ground | KijunError]

BOTTOM, LOGGED = Text("Bottom", "下端深度"), Text("Name", "土質名")
LAYERS, SPT = Text("Layers", "土層"), Text("SPT", "標準貫入試験")


def stated_inputs(items: Sequence[Layer] | Sequence[Spt], vocabulary: Vocabulary, per: Per) -> list[Input]:
    return [known for known in vocabulary.per(per) if any(known.key in each.values for each in items)]


def _head(known: Input) -> Column:
    shorter = known.label if len(known.label.en) < len(known.name) else Text(known.name, known.label.ja)
    if known.is_common:
        return Column(Keyed(known.name, known.label if "_" in known.name else known.name), known.unit.text)
    return Column(known.symbol or shorter, known.unit.text)


def layer_table(ground: Ground, vocabulary: Vocabulary, caption: Text | str = "") -> Table:
    inputs = list(dict.fromkeys([vocabulary.inputs["N"], *stated_inputs(ground.layers, vocabulary, "layer")]))
    named = any(layer.name for layer in ground.layers)
    columns = [
        Column(LAYER),
        Column(Text("Top", "上端深度"), "m"),
        Column(BOTTOM, "m"),
        *([Column(LOGGED, wraps=True)] * named),
        Column(SOIL),
    ]
    rows: list[list[Cell]] = [
        [
            number(index),
            fixed(layer.top, 2),
            fixed(layer.bottom, 2),
            *([layer.name] * named),
            vocabulary.label(str(layer.values.get(OWN_SOIL, layer.soil))),
            *(
                given_cell(layer.values.get(each.key), each.unit, vocabulary, 3 if each.is_common else 4)
                for each in inputs
            ),
        ]
        for index, layer in enumerate(ground.layers, 1)
    ]
    return Table([*columns, *map(_head, inputs)], rows, caption)


def spt_table(ground: Ground, vocabulary: Vocabulary, inputs: Sequence[Input]) -> Table:
    rows: list[list[Cell]] = [
        [
            fixed(test.depth, 2),
            number(test.N),
            *(given_cell(test.values.get(each.key), each.unit, vocabulary) for each in inputs),
        ]
        for test in ground.spt
    ]
    return Table([Column(Text("Depth", "開始深度"), "m"), Column(Text("N", "N値")), *map(_head, inputs)], rows, SPT)


def spt_block(ground: Ground, vocabulary: Vocabulary) -> Block:
    if inputs := stated_inputs(ground.spt, vocabulary, "test"):
        return spt_table(ground, vocabulary, inputs)
    listed = ", ".join(f"{test.depth:.2f}:\xa0{test.N:.3g}" for test in ground.spt)
    return Paragraph(SPT + Text(" (depth in m: N) ", "（深度 m: N値） ") + listed)


def provenance(ground: Ground) -> Text:
    """Which boring it is, apart from its file."""
    elevation, tests = exact(ground.elevation or 0), PurePath(ground.laboratory).name
    return join(
        [
            Text("Boring ", "孔番 ") + ground.hole if ground.hole else "",
            "" if ground.elevation is None else Text(f"elevation {elevation} m", f"孔口標高 {elevation} m"),
            Text("laboratory results from ", "室内試験 ") + tests if tests else "",
        ]
    )


def log_notes(ground: Ground) -> list[Note]:
    """All that a result on this log could be told."""
    return list(dict.fromkeys((*ground.notes, *(each.note for each in ground.input_notes))))


def logs_document(logs: Logs, vocabulary: Vocabulary) -> Document:
    return Document(
        Text("Boring logs", "ボーリング柱状図"), [block for item in logs.items() for block in _log(*item, vocabulary)]
    )


def _log(name: str, ground: Ground | KijunError, vocabulary: Vocabulary) -> Iterator[Block]:
    yield Heading(name)
    if isinstance(ground, KijunError):
        yield Paragraph(Text(ground.render("en"), ground.render("ja")), "not_applicable")
        return
    if about := provenance(ground):
        yield Paragraph(about)
    yield layer_table(ground, vocabulary)
    if ground.spt:
        yield spt_block(ground, vocabulary)
    if levels := levels_in(ground.water_records, ground.bottom)[0]:
        listed = join(f"{exact(each.depth)}\xa0m" + (f" ({each.date})" if each.date else "") for each in levels)
        yield Paragraph(Text("Water levels: ", "孔内水位: ") + listed)
    if notes := log_notes(ground):
        yield Terms([(status_cell(note.level), note.message) for note in notes])


def _further(logs: Logs, vocabulary: Vocabulary) -> list[Input]:
    layers = [layer for ground in logs.values() if isinstance(ground, Ground) for layer in ground.layers]
    return [known for known in stated_inputs(layers, vocabulary, "layer") if known.key not in ("N", "E_borehole")]


def logs_table(logs: Logs, vocabulary: Vocabulary) -> Table:
    """For CSV. That of one log can be read back as a design's layers."""
    further = _further(logs, vocabulary)
    columns = [
        Column("file"),
        Column("top", "m"),
        Column("bottom", "m"),
        *map(Column, ("name", "soil", "N")),
        Column("E_borehole", "kPa"),
        *(Column(known.last_key, known.unit.text) for known in further),
    ]
    rows: list[list[Cell]] = [
        [
            name,
            number(layer.top),
            number(layer.bottom),
            layer.name,
            layer.soil,
            number(layer.N),
            number(layer.number("E_borehole")),
            *(given_cell(layer.values.get(known.key), known.unit, vocabulary) for known in further),
        ]
        for name, ground in logs.items()
        if isinstance(ground, Ground)
        for layer in ground.layers
    ]
    skip = int(len(logs) == 1)
    return Table(columns[skip:], [row[skip:] for row in rows], LAYERS)


def logs_json(logs: Logs, vocabulary: Vocabulary, lang: Lang) -> dict[str, object]:
    surveyed = {measure.path for measure in survey_rules()[1]}
    inputs = [known for known in vocabulary.per("layer") if known.path in surveyed]

    def entry(ground: Ground | KijunError) -> dict[str, object]:
        if isinstance(ground, KijunError):
            return {"error": ground.render(lang)}
        keys = ("top", "bottom", "name", "soil", "N")
        return {
            "layers": [
                {key: getattr(layer, key) for key in keys}
                | {"E_borehole": layer.number("E_borehole")}
                | {known.last_key: layer.number(known.key) for known in inputs if known.key in layer.values}
                for layer in ground.layers
            ],
            "spt": [{"depth": test.depth, "N": test.N} for test in ground.spt],
            "notes": [note.to_dict(lang) for note in log_notes(ground)],
            "elevation": ground.elevation,
            "hole": ground.hole or None,
            "water": [
                {"depth": each.depth, "date": each.date or None}
                for each in levels_in(ground.water_records, ground.bottom)[0]
            ],
            "laboratory": ground.laboratory or None,
        }

    return {"format": FORMAT, "borings": [{"file": name, **entry(ground)} for name, ground in logs.items()]}
