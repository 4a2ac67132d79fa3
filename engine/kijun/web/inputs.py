"""All that the page shows of a design as it is written, faults and all."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import PurePath

from kijun.base import bounds
from kijun.base.errors import KijunError, Problem
from kijun.base.text import Text, exact, join
from kijun.design.boring import read_boring
from kijun.design.delivery import logs_in
from kijun.design.design import Design
from kijun.output.charts.plan import piles_in_plan
from kijun.output.pages.ground import provenance
from kijun.reading.folder import Uploads
from kijun.standard.standard import Standard
from kijun.studies.selection import questions_of
from kijun.web import form
from kijun.web.editing import parsed
from kijun.web.edits import DESIGN
from kijun.web.fields import Cells, Field, Json, at
from kijun.web.layers import Layers
from kijun.web.plots import colour_of, column
from kijun.web.workspace import Workspace

_TITLE = Field("title", Text("Title", "件名"))


@lru_cache(maxsize=4)
def _borings(name: str, content: bytes) -> list[Json]:
    """Of a delivery. One that cannot be read is listed too, so that choosing it says why."""
    uploads, found = Uploads({name: content}), list[Json]()
    for log in logs_in(uploads, name):
        hole, about = "", PurePath(log.file).name
        with suppress(KijunError):
            ground = read_boring(*uploads.read(log.file, bounds.XML_BYTES), None)
            hole, about = ground.hole, f"{exact(ground.bottom)} m, {about}"
        found.append({"file": log.file, "label": f"{hole} ({about})".strip()})
    return found


def inputs_of(workspace: Workspace, design: Design | None, problems: Sequence[Problem]) -> tuple[Json, set[Problem]]:
    """With the faults that a field is marked for."""
    lang, vocabulary, chosen = workspace.state.lang, workspace.vocabulary, workspace.chosen()
    cells = Cells(parsed(workspace.design_text, DESIGN), vocabulary, problems, lang)
    needs = form.needs_of([*chosen, *filter(None, [workspace.draft()])], cells)
    layers, wanted = Layers(cells.tree, workspace.uploads, vocabulary), form.wanted(needs, vocabulary)
    fields, ground = layers.fields(wanted, workspace.state.columns), layers.ground
    table: Json = {
        "name": "layers",
        "heads": [each.heading(lang) for each in fields],
        "rows": layers.rows(fields, cells),
    }
    hidden = (known for known in vocabulary.per("layer") if all(known.last_key != each.key for each in fields))
    file = str(named.value) if (named := at(cells.tree, ["ground", "boring"])) else ""
    table_file = named.value if (named := at(cells.tree, ["ground", "layers"])) and isinstance(named.value, str) else ""
    borings: list[Json] = []
    with suppress(KijunError, KeyError):
        borings = _borings(zipped := file.partition("#")[0], workspace.uploads.files[zipped]) if "#" in file else []
    found: Json = {
        "title": _TITLE.heading(lang) | cells.cell(_TITLE, [_TITLE.key]),
        "standards": _standards(workspace, chosen),
        "sections": form.sections(needs, cells, ground.defaults if ground else {}),
        "tables": [table, *form.lists(needs, cells)],
        "columns": [[known.last_key, Field.of(known, vocabulary).label(lang)] for known in hidden],
        "boring": join([PurePath(ground.name).name or table_file, provenance(ground)])(lang) if ground else "",
        "names": [ground.hole, PurePath(ground.name or table_file).stem] if ground else [],
        "file": file,
        "borings": borings,
        "column": column(ground, vocabulary, lang) | _pile(design) if ground else None,
        "plan": dict(zip(("piles", "diameter"), piles_in_plan(design), strict=True))
        if design and design.plan
        else None,
    }
    return found, cells.claimed


def _pile(design: Design | None) -> Json:
    depths = [design.inputs[key] for key in ("head_depth", "tip_depth")] if design and design.has_pile else None
    return {"pile": depths, "water": design.water_depth if design else None}


def _standards(workspace: Workspace, chosen: Sequence[Standard]) -> list[Json]:
    library, lang = workspace.library, workspace.state.lang
    every, ids = library.all(), {each.id for each in chosen}

    def listed(standard: Standard) -> Json:
        named = {"id": standard.id, "name": standard.short_title(lang), "title": standard.header.title(lang)}
        return {**named, "colour": colour_of(standard, library), "chosen": standard.id in ids}

    return [
        {"title": question.label(lang), "standards": [listed(each) for each in every if each.question == question]}
        for question in questions_of(every)
    ]
