"""`size`: the shortest piles."""

from collections.abc import Iterator, Sequence
from typing import Any

from kijun.base.notes import Note, status_of
from kijun.base.text import EMPTY, Keyed, Lang, Text, as_text, exact, join, suffixed
from kijun.evaluation.one_design import Result
from kijun.output.document import Block, Cell, Column, Document, Heading, Paragraph, Table, Terms, fixed, number
from kijun.output.pages.checks import check_name, not_checked_blocks
from kijun.output.pages.comparison import STATUS, draft_footnote, notes_blocks, status_cell
from kijun.output.pages.keys import key, keyed, status_key
from kijun.output.pages.notes import notes_cell
from kijun.output.pages.values import RATIO, STANDARD, name_cell
from kijun.reading.model import FORMAT
from kijun.studies.size import Demand, Sized, Sizing

_CLEAR_TIP = Text("Clear tip", "注意なし\n先端深度")
_NOT_CLEAR = {"none": Text("none", "なし"), "not_checked": Text("unchecked", "未確認")}


def _ranges(row: Sized) -> str:
    return ", ".join(exact(a) if a == b else f"{exact(a)}–{exact(b)}" for a, b in row.fails_again)


def _tip_check(row: Sized) -> str:
    return "found" if row.clear else "none" if row.checks_tip else "not_checked"


def _codes(notes: Sequence[Note]) -> Keyed:
    return Keyed(" ".join(note.code for note in notes), notes_cell(notes))


def size_table(sizing: Sizing, plain: bool = True) -> Table:
    """With `plain`, for CSV and data frames, headings and statuses are names and not labels."""

    def head(name: str, label: Text) -> Text | str:
        return Keyed(name, label) if plain else label

    top, demand = float(sizing.design.inputs["head_depth"]), sizing.demand
    against, unit = ("ratio", "") if demand.load is None else (demand.against, "kN")
    columns = [
        Column(head("standard", STANDARD)),
        Column(head("diameter", Text("Dia.", "杭径")), "m"),
        Column(head("tip_depth", Text("Tip", "先端深度")), "m"),
        Column(head("length", Text("Length", "杭長")), "m"),
        Column(head(against, RATIO if demand.load is None else _label(sizing)), unit),
        Column(head("fails_again", Text("Fails again", "支持力が不足する深度")), "m", wraps=True),
        Column(head("status", STATUS)),
    ]
    if plain:
        columns += [*keyed("notes", "clear_tip"), Column(key("clear_tip_depth"), "m")]
        columns += [Column(Keyed(f"clear_tip_{against}", "注意なし先端の値"), unit), *keyed("clear_tip_notes")]
    else:
        columns.append(Column(_CLEAR_TIP, "m", wraps=True))
    rows: list[list[Cell]] = []
    for row in sizing.rows:
        length = None if row.tip_depth is None else round(row.tip_depth - top, 9)
        cells: list[Cell] = [name_cell(row.name), *map(number, (row.diameter, row.tip_depth, length))]
        cells += [None if row.tip_depth is None else _value(demand, row.result), _ranges(row)]
        rows.append(cells + (_plain_cells(row, demand) if plain else _read_cells(row)))
    return Table(columns, rows)


def _label(sizing: Sizing) -> Text:
    rules, against = (row.result.standard.rules for row in sizing.rows), sizing.demand.against
    return next(as_text(each[against].symbol) or each[against].title for each in rules if against in each)


def _value(demand: Demand, result: Result) -> Cell:
    return fixed(demand.value_of(result), 3 if demand.load is None else 0)


def _plain_cells(row: Sized, demand: Demand) -> list[Cell]:
    cells: list[Cell] = [status_key(row.status), _codes(row.notes), key(_tip_check(row), not_checked="未確認")]
    if (clear := row.clear) is None:
        return [*cells, None, None, ""]
    return [*cells, number(clear.tip_depth), _value(demand, clear.result), _codes(clear.notes)]


def _read_cells(row: Sized) -> list[Cell]:
    if row.tip_depth is None:
        return [status_cell(row.status), None]
    return [status_cell(row.status), number(row.clear.tip_depth) if row.clear else _NOT_CLEAR[_tip_check(row)]]


def size_document(sizing: Sizing) -> Document:
    blocks = [
        Paragraph(_lead(sizing)),
        size_table(sizing, plain=False),
        *_clear_tip_key(sizing),
        *(_by_checks(sizing) if sizing.demand.load is None else ()),
        *draft_footnote(row.name for row in sizing.rows),
        *notes_blocks(_notes(sizing)),
    ]
    return Document(sizing.design.title or Text("Shortest pile", "必要杭長"), blocks)


def _by_checks(sizing: Sizing) -> Iterator[Block]:
    if len({row.name for row in sizing.rows}) > 1:
        tips = join(
            (Text("none", "なし") if tip is None else f"{exact(tip)} m") + f" (D = {exact(diameter)} m)"
            for diameter, tip in sizing.under_all.items()
        )
        yield Paragraph(
            Text("The shallowest tip under all of them at once: ", "すべての基準を同時に満たす先端深度: ") + tips
        )
    found = {_name(sizing, row): row.result for row in sizing.rows if row.tip_depth is not None}
    if governing := [(name, check_name(result.governing)) for name, result in found.items() if result.governing]:
        yield from (Heading(Text("Governing check", "最も厳しい照査"), 3), Terms(governing))
    yield from not_checked_blocks({row.name: row.result.not_checked for row in sizing.rows})


def _name(sizing: Sizing, row: Sized) -> str:
    several = len({each.diameter for each in sizing.rows}) > 1
    return suffixed(row.name, f" {exact(row.diameter)} m" if several else "")


def _lead(sizing: Sizing) -> Text:
    demand, step, seat = sizing.demand, exact(sizing.step), sizing.demand.seat.words
    where = Text(f", {seat.en}", f"{seat.ja}し、") if demand.seat.is_asked else EMPTY
    if demand.load is None:
        return Text(
            f"The shallowest tip, in steps of {step} m{where.en}, at which every check is OK.",
            f"{where.ja}すべての照査が OK となる最も浅い先端深度（{step} m 刻み）。",
        )
    against, load = demand.against, exact(demand.load)
    what = next(row.result.standard.rules[against].title for row in sizing.rows if against in row.result.standard.rules)
    own = Text(" (the design's normal load)", "（設計ファイルの常時荷重）") if demand.is_own_load else EMPTY
    lead = Text(
        f"The shallowest tip, in steps of {step} m{where.en}, at which `{against}` ≥ {load} kN{own.en}.",
        f"{where.ja}{what.ja}が {load} kN{own.ja or ' '}以上となる最も浅い先端深度（{step} m 刻み）。",
    )
    what = Text(what.en, "")
    if against == "capacity":
        what = Text(
            "No safety factor is applied. For the allowable load, add --against allowable.",
            "安全率は含みません。許容支持力で決めるには `--against allowable` を付けます。",
        )
    if demand.is_own_load and "load_seismic" in sizing.design.inputs:
        what += Text(
            "\nThe seismic load does not set the length. For that too, add --against checks.",
            "\n地震時の荷重は杭長の決定に使っていません。考慮するには `--against checks` を付けます。",
        )
    return lead + "\n" + what


def _clear_tip_key(sizing: Sizing) -> Iterator[Block]:
    checks = {_tip_check(row) for row in sizing.rows if row.tip_depth is not None}
    words = Text(
        "Clear tip: the shallowest such tip with no caution on its embedment or on the bearing stratum.",
        "注意なし先端深度: 同じ条件で、根入れと支持層についての注意が付かない最も浅い先端深度。",
    )
    if "not_checked" in checks:
        words += Text(
            " Unchecked: this standard lacks those cautions, so even a tip on a thin layer passes without a word.",
            "未確認: この基準にはそれらの注意がなく、先端が薄い層にあっても何も表示されません。",
        )
    if checks:
        yield Paragraph(words, "info")


def _notes(sizing: Sizing) -> dict[str, Sequence[Note]]:
    """Each answer's notes, and the cautions on a clear tip that is another pile."""
    notes: dict[str, Sequence[Note]] = {}
    for row in sizing.rows:
        name = _name(sizing, row)
        notes[name] = row.notes
        if row.clear and row.clear.tip_depth != row.tip_depth:
            cautions = [note for note in row.clear.notes if note.level != "info"]
            notes |= {suffixed(name, f" → {exact(row.clear.tip_depth)} m"): cautions} if cautions else {}
    return notes


def size_json(sizing: Sizing, lang: Lang) -> dict[str, Any]:
    demand = sizing.demand

    def said(notes: Sequence[Note]) -> dict[str, Any]:
        return {"status": status_of(notes), "notes": [note.to_dict(lang) for note in notes]}

    def clear_tip(row: Sized) -> dict[str, Any]:
        if (clear := row.clear) is None:
            return {"check": _tip_check(row), "tip_depth": None, "value": None}
        value = demand.value_of(clear.result)
        return {"check": _tip_check(row), "tip_depth": clear.tip_depth, "value": value, **said(clear.notes)}

    def checked(result: Result) -> dict[str, object]:
        return {
            key: value for key, value in result.to_dict(lang).items() if key in ("verdict", "checks", "not_checked")
        }

    results = [
        row.result.standard.identity
        | {
            "diameter": row.diameter,
            "tip_depth": row.tip_depth,
            "value": demand.value_of(row.result) if row.tip_depth else None,
            "fails_again": row.fails_again,
            **said(row.notes),
            "clear_tip": clear_tip(row),
        }
        | (checked(row.result) if demand.load is None else {})
        for row in sizing.rows
    ]
    asked = {"load": demand.load, "against": demand.against, "step": sizing.step}
    seat = {"embedment": demand.seat.embedment, "stratum": demand.seat.stratum}
    under_all = [{"diameter": diameter, "tip_depth": tip} for diameter, tip in sizing.under_all.items()]
    return {"format": FORMAT, **asked, **seat, "results": results, "under_all": under_all}
