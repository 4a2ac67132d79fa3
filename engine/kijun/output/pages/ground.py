"""`boring`: logs as they were read."""

from collections.abc import Iterator, Mapping
from typing import Any

from kijun.base.errors import KijunError
from kijun.base.notes import Note
from kijun.base.text import Lang, Text
from kijun.design.ground import MEASURES, Ground
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Table, Terms, fixed, number
from kijun.output.pages.comparison import LAYER, status_cell
from kijun.reading.model import FORMAT
from kijun.reading.vocabulary import vocabulary

Logs = Mapping[str, Ground | KijunError]

BOTTOM, SOIL, LOGGED = Text("Bottom", "下端深度"), Text("Soil", "土質"), Text("Name", "土質名")
LAYERS, SPT = Text("Layers", "土層"), Text("SPT", "標準貫入試験")


def layer_table(ground: Ground, caption: Text | str = "") -> Table:
    inputs = vocabulary().inputs
    measures = [
        name for name in MEASURES if name == "N" or any(getattr(layer, name) is not None for layer in ground.layers)
    ]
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
            vocabulary().label(layer.soil),
            *(number(getattr(layer, name), 3) for name in measures),
        ]
        for index, layer in enumerate(ground.layers, 1)
    ]
    return Table([*columns, *(Column(name, inputs[name].unit) for name in measures)], rows, caption)


def spt_table(ground: Ground) -> Table:
    rows = [[fixed(depth, 2), number(blows)] for depth, blows in ground.spt]
    return Table([Column(Text("Depth", "開始深度"), "m"), Column(Text("N", "N値"))], rows, SPT)


def spt_paragraph(ground: Ground) -> Paragraph:
    listed = ", ".join(f"{depth:.2f}:\xa0{blows:.3g}" for depth, blows in ground.spt)
    return Paragraph(SPT + Text(" (depth in m: N) ", "（深度 m: N値） ") + listed)


def log_notes(ground: Ground) -> list[Note]:
    """All that a result on this log could be told."""
    return list(dict.fromkeys((*ground.notes, *(each.note for each in ground.input_notes))))


def logs_document(logs: Logs) -> Document:
    return Document(Text("Boring logs", "ボーリング柱状図"), [block for item in logs.items() for block in _log(*item)])


def _log(name: str, ground: Ground | KijunError) -> Iterator[Block]:
    yield Heading(name)
    if isinstance(ground, KijunError):
        yield Paragraph(Text(ground.render("en"), ground.render("ja")), "not_applicable")
        return
    yield layer_table(ground)
    if ground.spt:
        yield spt_paragraph(ground)
    if notes := log_notes(ground):
        yield Terms([(status_cell(note.level), note.message) for note in notes])


def logs_table(logs: Logs) -> Table:
    """For CSV. That of one log can be read back as a design's layers."""
    columns = [
        Column("file"),
        Column("top", "m"),
        Column("bottom", "m"),
        *map(Column, ("name", "soil", "N")),
        Column("E_borehole", "kPa"),
    ]
    rows: list[list[Cell]] = [
        [
            name,
            number(layer.top),
            number(layer.bottom),
            layer.name,
            layer.soil,
            number(layer.N),
            number(layer.E_borehole),
        ]
        for name, ground in logs.items()
        if isinstance(ground, Ground)
        for layer in ground.layers
    ]
    skip = int(len(logs) == 1)
    return Table(columns[skip:], [row[skip:] for row in rows], LAYERS)


def logs_json(logs: Logs, lang: Lang) -> dict[str, Any]:
    def entry(ground: Ground | KijunError) -> dict[str, Any]:
        if isinstance(ground, KijunError):
            return {"error": ground.render(lang)}
        keys = ("top", "bottom", "name", "soil", "N", "E_borehole")
        return {
            "layers": [{key: getattr(layer, key) for key in keys} for layer in ground.layers],
            "spt": [{"depth": depth, "N": blows} for depth, blows in ground.spt],
            "notes": [note.to_dict(lang) for note in log_notes(ground)],
            "elevation": ground.elevation,
        }

    return {"format": FORMAT, "borings": [{"file": name, **entry(ground)} for name, ground in logs.items()]}
