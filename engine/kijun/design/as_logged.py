"""Rows as loggers keep them, turned into those of a design file: depths as ranges, and blows beside penetration."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from kijun.base.errors import about, brief, error, located
from kijun.base.notes import Note
from kijun.base.text import Text, exact
from kijun.base.typed import normalise
from kijun.design.blows import ENOUGH_TESTS, REFUSAL_BLOWS, STROKE_MM
from kijun.design.fields import measure
from kijun.design.ground import left_out
from kijun.reading.headers import Field
from kijun.reading.tree import Tree

BLOWS = Field("blows", Text("Blows", "打撃回数"), "", ("合計打撃回数", "打撃数", "blow count", "total blows"))
PENETRATION = Field("penetration", Text("Penetration", "貫入量"), "cm", ("合計貫入量", "total penetration"))
_DEPTH = r"(?:G\.?L\.?\s*-?\s*)?(\d+(?:\.\d+)?)\s*([a-z]*)"
_RANGE = re.compile(rf"{_DEPTH}\s*(?:[~〜]\s*-?|[-ー])\s*{_DEPTH}", re.IGNORECASE)
_NO_N = Text("SPT rows with no N", "N 値のない行")
_HALF_A_RECORD = Text("SPT rows that lack either blows or penetration", "打撃回数か貫入量の一方がない行")


def _ends(cell: Tree | None) -> tuple[Tree, Tree] | None:
    if cell is None or not isinstance(cell.value, str) or not (match := _RANGE.fullmatch(normalise(cell.value))):
        return None
    if float(match[1]) > float(match[3]) and match[2] in ("", match[4]):
        cause = Text(f"the range `{brief(cell.value)}` runs upward", f"範囲 `{brief(cell.value)}` の上下が逆です")
        raise error(cause, Text("Write the lesser depth first.", "浅い方を先に書いてください。"), cell.place)
    return Tree(f"{match[1]} {match[2] or match[4]}", cell.place), Tree(
        f"{match[3]} {match[4] or match[2]}", cell.place
    )


def layer_rows(rows: Sequence[Tree]) -> Iterator[Tree]:
    """A name stands for the soil where there is no other, and a range gives both the top and the bottom."""
    for row in rows:
        fields = {"soil": row.fields["name"], **row.fields} if "name" in row.fields else row.fields
        if ends := _ends(fields.get("bottom")):
            fields = {"top": ends[0], **fields, "bottom": ends[1]}
        yield replace(row, value=fields) if row.fields else row


def spt_rows(rows: Sequence[Tree], notes: list[Note]) -> list[Tree]:
    """A range of depth is its start. A table's row that has no N is left out, with a note."""
    kept, blank, halves = [], list[float | str](), list[float | str]()
    for row, length in zip(rows, _penetrations(rows, notes), strict=True):
        fields = {key: cell for key, cell in row.fields.items() if key not in (BLOWS.name, PENETRATION.name)}
        fields |= {"depth": ends[0]} if (ends := _ends(fields.get("depth"))) else {}
        if (blows := row.fields.get(BLOWS.name)) and (written := _as_N(blows, length)):
            fields["N"] = Tree(written, blows.place)
        if "N" in fields or "depth" not in fields:
            kept.append(replace(row, value=fields))
        else:
            (halves if blows or PENETRATION.name in row.fields else blank).append(brief(fields["depth"].value))
    notes += left_out("spt_unusable", blank, _NO_N)
    notes += (replace(note, level="caution") for note in left_out("spt_unusable", halves, _HALF_A_RECORD))
    return kept


def _count(blows: Tree | None) -> int | None:
    match = re.fullmatch(r"(\d{1,3})(?:\.0*)?\s*回?", normalise(str(blows.value))) if blows else None
    return int(match[1]) if match else None


def _penetrations(rows: Sequence[Tree], notes: list[Note]) -> list[float]:
    """In mm, and 0 for none. As in a log, the other unit's full drive in most tests overrules the header."""
    lengths = []
    for row in rows:
        cell = row.fields.get(PENETRATION.name) if _count(row.fields.get(BLOWS.name)) is not None else None
        with located(cell.place if cell else None), about(PENETRATION.name):
            lengths.append(round(1000 * measure(str(cell.value), "cm", "not_negative", (0.005, 1)), 3) if cell else 0)
    for unit, factor in (("cm", 10), ("mm", 0.1)):
        # A refusal may well stop at 30 mm.
        driven = (
            each
            for each, row in zip(lengths, rows, strict=True)
            if (_count(row.fields.get(BLOWS.name)) or 0) < REFUSAL_BLOWS
        )
        count = sum(round(each * factor, 3) == STROKE_MM for each in driven)
        if count >= ENOUGH_TESTS and 2 * count > sum(map(bool, lengths)):
            message = Text(
                f"{count} of the table's SPTs show a full drive in {unit}, so penetration is read in {unit}. "
                "Check the header's unit, and the N values against the printed log.",
                f"標準貫入試験 {count} 件の値から、貫入量は {unit} 単位として読みました。"
                "見出しの単位を確認し、N 値を柱状図と照合してください。",
            )
            notes.append(Note("caution", "penetration_unit", message))
            return [round(each * factor, 3) for each in lengths]
    return lengths


def _as_N(blows: Tree, length: float) -> str:
    """By the rule for a log's records. Anything but a count, such as 自沈, is an N as it is typed."""
    if (count := _count(blows)) is None:
        return str(blows.value)
    return f"{count}/{exact(length)}mm" if length or count >= REFUSAL_BLOWS else ""
