"""`size`: the shortest piles."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from kijun.base.notes import Note, status_of
from kijun.base.text import EMPTY, Lang, Text, exact, join
from kijun.output.document import Block, Cell, Column, Document, Paragraph, Table, fixed, number
from kijun.output.pages.comparison import STATUS, draft_footnote, notes_blocks, status_cell
from kijun.output.pages.values import STANDARD, name_cell
from kijun.reading.model import FORMAT
from kijun.studies.size import Sized, Sizing

_CLEAR_TIP = Text("Clear tip", "注意なし\n先端深度")
_NOT_CLEAR = {"none": Text("none", "なし"), "not_checked": Text("unchecked", "未確認")}


def _ranges(row: Sized) -> str:
    return ", ".join(exact(a) if a == b else f"{exact(a)}–{exact(b)}" for a, b in row.fails_again)


def _tip_check(row: Sized) -> str:
    return "found" if row.clear else "none" if row.checks_tip else "not_checked"


def _codes(notes: Iterable[Note]) -> Text:
    return join((note.code for note in notes), " ")


def size_table(sizing: Sizing, plain: bool = True) -> Table:
    """With `plain`, for CSV and data frames, headings and statuses are names and not labels."""

    def head(key: str, label: Text) -> Text | str:
        return key if plain else label

    top, against = float(sizing.design.inputs["head_depth"]), sizing.demand.against
    columns = [
        Column(head("standard", STANDARD)),
        Column(head("diameter", Text("Dia.", "杭径")), "m"),
        Column(head("tip_depth", Text("Tip", "先端深度")), "m"),
        Column(head("length", Text("Length", "杭長")), "m"),
        Column(against, "kN"),
        Column(head("fails_again", Text("Fails again", "再び不足")), "m", wraps=True),
        Column(head("status", STATUS)),
    ]
    if plain:
        columns += [Column("notes"), Column("clear_tip"), Column("clear_tip_depth", "m")]
        columns += [Column(f"clear_tip_{against}", "kN"), Column("clear_tip_notes")]
    else:
        columns.append(Column(_CLEAR_TIP, "m", wraps=True))
    rows: list[list[Cell]] = []
    for row in sizing.rows:
        length = None if row.tip_depth is None else round(row.tip_depth - top, 9)
        value = None if row.tip_depth is None else row.result.number(against)
        cells: list[Cell] = [name_cell(row.name), *map(number, (row.diameter, row.tip_depth, length))]
        cells += [fixed(value, 0), _ranges(row)]
        rows.append(cells + (_plain_cells(row, against) if plain else _read_cells(row)))
    return Table(columns, rows)


def _plain_cells(row: Sized, against: str) -> list[Cell]:
    cells: list[Cell] = [row.status, _codes(row.notes), _tip_check(row)]
    if (clear := row.clear) is None:
        return [*cells, None, None, ""]
    return [*cells, number(clear.tip_depth), fixed(clear.result.number(against), 0), _codes(clear.notes)]


def _read_cells(row: Sized) -> list[Cell]:
    if row.tip_depth is None:
        return [status_cell(row.status), None]
    return [status_cell(row.status), number(row.clear.tip_depth) if row.clear else _NOT_CLEAR[_tip_check(row)]]


def size_document(sizing: Sizing) -> Document:
    blocks = [
        Paragraph(_lead(sizing)),
        size_table(sizing, plain=False),
        *_clear_tip_key(sizing),
        *draft_footnote(row.name for row in sizing.rows),
        *notes_blocks(_notes(sizing)),
    ]
    return Document(sizing.design.title or Text("Shortest pile", "必要杭長"), blocks)


def _lead(sizing: Sizing) -> Text:
    demand, step = sizing.demand, exact(sizing.step)
    against, load, seat = demand.against, exact(demand.load), demand.seat.words
    own = Text(" (the design's normal load)", "（設計ファイルの常時荷重）") if demand.is_own_load else EMPTY
    where = Text(f", {seat.en}", f"{seat.ja}し、") if demand.seat.is_asked else EMPTY
    lead = Text(
        f"The shallowest tip, in steps of {step} m{where.en}, at which `{against}` ≥ {load} kN{own.en}.",
        f"{where.ja}`{against}` が {load} kN{own.ja or ' '}以上となる最も浅い先端深度（{step} m 刻み）。",
    )
    rules = (row.result.standard.rules for row in sizing.rows)
    what = next(each[against].label for each in rules if against in each)
    if against == "capacity":
        what = Text(
            "No safety factor is applied. For the allowable load, add --against allowable.",
            "安全率は含みません。許容支持力で決めるには --against allowable を付けます。",
        )
    if demand.is_own_load and "load_seismic" in sizing.design.inputs:
        what += Text(
            "\nThe seismic load does not set the length. A caution on the load may be about it.",
            "\n地震時の荷重は杭長の決定に使っていません。荷重についての注意は地震時のものである場合があります。",
        )
    return lead + "\n" + what


def _clear_tip_key(sizing: Sizing) -> Iterator[Block]:
    checks = {_tip_check(row) for row in sizing.rows if row.tip_depth is not None}
    key = Text(
        "Clear tip: the shallowest such tip with no caution on its embedment or on the bearing stratum.",
        "注意なし先端深度: 同じ条件で、根入れと支持層についての注意が付かない最も浅い先端深度。",
    )
    if "not_checked" in checks:
        key += Text(
            " Unchecked: this standard lacks those cautions, so even a tip on a thin layer passes without a word.",
            "未確認: この基準にはそれらの注意がなく、先端が薄い層にあっても何も表示されません。",
        )
    if checks:
        yield Paragraph(key, "info")


def _notes(sizing: Sizing) -> dict[str, Sequence[Note]]:
    """Each answer's notes, and the cautions on a clear tip that is another pile."""
    several = len({row.diameter for row in sizing.rows}) > 1
    notes: dict[str, Sequence[Note]] = {}
    for row in sizing.rows:
        name = row.name + (f" {exact(row.diameter)} m" if several else "")
        notes[name] = row.notes
        if row.clear and row.clear.tip_depth != row.tip_depth:
            cautions = [note for note in row.clear.notes if note.level != "info"]
            notes |= {f"{name} → {exact(row.clear.tip_depth)} m": cautions} if cautions else {}
    return notes


def size_json(sizing: Sizing, lang: Lang) -> dict[str, Any]:
    demand = sizing.demand

    def said(notes: Sequence[Note]) -> dict[str, Any]:
        return {"status": status_of(notes), "notes": [note.to_dict(lang) for note in notes]}

    def clear_tip(row: Sized) -> dict[str, Any]:
        if (clear := row.clear) is None:
            return {"check": _tip_check(row), "tip_depth": None, "value": None}
        value = clear.result.values[demand.against]
        return {"check": _tip_check(row), "tip_depth": clear.tip_depth, "value": value, **said(clear.notes)}

    results = [
        row.result.standard.identity
        | {
            "diameter": row.diameter,
            "tip_depth": row.tip_depth,
            "value": row.result.values[demand.against] if row.tip_depth else None,
            "fails_again": row.fails_again,
            **said(row.notes),
            "clear_tip": clear_tip(row),
        }
        for row in sizing.rows
    ]
    asked = {"load": demand.load, "against": demand.against, "step": sizing.step}
    seat = {"embedment": demand.seat.embedment, "stratum": demand.seat.stratum}
    return {"format": FORMAT, **asked, **seat, "results": results}
