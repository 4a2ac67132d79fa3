"""`size`: the shortest piles."""

from typing import Any

from kijun.base.text import Lang, Text, exact, join
from kijun.output.document import (
    Cell,
    Column,
    Document,
    Paragraph,
    Table,
    fixed,
    number,
)
from kijun.output.pages.comparison import STANDARD, STATUS, draft_footnote, name_cell, notes_blocks, status_cell
from kijun.reading.model import FORMAT
from kijun.studies.size import Sized, Sizing


def _ranges(row: Sized) -> str:
    return ", ".join(exact(a) if a == b else f"{exact(a)}–{exact(b)}" for a, b in row.fails_again)


def size_table(sizing: Sizing, plain: bool = True) -> Table:
    """With `plain`, for CSV and data frames, headings and statuses are names and not labels."""

    def head(key: str, label: Text) -> Text | str:
        return key if plain else label

    top = float(sizing.design.inputs["head_depth"])
    columns = [Column(head("standard", STANDARD)), Column(head("diameter", Text("Diameter", "杭径")), "m")]
    columns += [
        Column(head("tip_depth", Text("Tip", "先端深度")), "m"),
        Column(head("length", Text("Length", "杭長")), "m"),
    ]
    columns += [
        Column(sizing.against, "kN"),
        Column(head("fails_again", Text("Fails again", "再び不足")), "m", wraps=True),
        Column(head("status", STATUS)),
    ]
    rows: list[list[Cell]] = []
    for row in sizing.rows:
        found = row.tip_depth is not None
        numbers = [
            number(row.diameter),
            number(row.tip_depth),
            number(round(row.tip_depth - top, 9) if row.tip_depth else None),
        ]
        rows.append(
            [
                name_cell(row.name),
                *numbers,
                fixed(row.result.values[sizing.against] if found else None, 0),
                _ranges(row),
            ]
        )
        rows[-1] += [row.status, join((note.code for note in row.notes), " ")] if plain else [status_cell(row.status)]
    return Table([*columns, *([Column("notes")] * plain)], rows)


def size_document(sizing: Sizing) -> Document:
    load, step = exact(sizing.load), exact(sizing.step)
    what = next(
        row.result.standard.rules[sizing.against].label
        for row in sizing.rows
        if sizing.against in row.result.standard.rules
    )
    lead = Text(
        f"The shallowest tip, in steps of {step} m, at which `{sizing.against}` ≥ {load} kN.",
        f"`{sizing.against}` が {load} kN 以上となる最も浅い先端深度（{step} m 刻み）。",
    )
    if sizing.against == "capacity":
        what = Text(
            "No safety factor is applied. For the allowable load, add --against allowable.",
            "安全率は含みません。許容支持力で決めるには --against allowable を付けます。",
        )
    several = len({row.diameter for row in sizing.rows}) > 1
    notes = {row.name + (f" {exact(row.diameter)} m" if several else ""): row.notes for row in sizing.rows}
    blocks = [
        Paragraph(lead + "\n" + what),
        size_table(sizing, plain=False),
        *draft_footnote(row.name for row in sizing.rows),
    ]
    return Document(sizing.design.title or Text("Shortest pile", "必要杭長"), [*blocks, *notes_blocks(notes)])


def size_json(sizing: Sizing, lang: Lang) -> dict[str, Any]:
    results = [
        row.result.standard.identity
        | {
            "diameter": row.diameter,
            "tip_depth": row.tip_depth,
            "value": row.result.values[sizing.against] if row.tip_depth else None,
        }
        | {"fails_again": row.fails_again, "status": row.status, "notes": [note.to_dict(lang) for note in row.notes]}
        for row in sizing.rows
    ]
    return {"format": FORMAT, "load": sizing.load, "against": sizing.against, "step": sizing.step, "results": results}
