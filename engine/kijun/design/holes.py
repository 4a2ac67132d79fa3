"""Refusing a table that mixes several borings, whose tests would be averaged into a ground that is nowhere."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, pairwise

from kijun.base.errors import KijunError, Place, brief, error
from kijun.base.text import Text, exact
from kijun.base.typed import fold, normalise
from kijun.design.drives import Drive
from kijun.design.soil import classify
from kijun.reading.headers import Field
from kijun.reading.table import Table, Unread
from kijun.reading.tree import Tree

HOLE = Field("boring", Text("Boring", "孔番"), None, ("孔名", "孔番号", "ボーリング名", "ボーリング番号", "borehole"))

# Headers are matched folded, so ボーリング has no ー.
_HOLE_HEADER = re.compile(
    r"(?:調査|試験|試錐)?(?:ボリング(?:孔|地点)?|孔|地点|柱状図|boring|borehole|drillhole|hole|bor|bh)"
    r"(?:の?(?:名称?|番号?)|no|number|id|name|ref)?"
)
_OTHER_HEADER = re.compile("試料|サンプル|供試体|層|記号|等級|土質|色|sample|specimen|layer|strat|symbol|soil|colou?r")
_PLACE_HEADER = re.compile("(?:調査)?(?:位置|場所|箇所|測点)|(?:site|location|place|station)(?:name|id|no)?")
_NUMBER_HEADER = re.compile("(?:地?層|layer)?(?:no|番号|number)")
_PUNCTUATION = re.compile(r"[.#()\[\]・]")
# B-1, BH2, Bor.No.3, R3-BV-1, H28-B1, 2号孔. A bare B1 is as often the symbol of a fill.
_HOLE_NAME = re.compile(
    r"(?i)(?:(?:\w+[-_ ])*(?:B[-_.]|(?:BH|BV|Bor|Boring|Borehole)[-_. ]*(?:No\.?)?)|(?:\w+[-_])+B) ?\d+[-a-z'′号]{0,2}"
    r"|.*\d号?孔"
)
_NUMBERED = re.compile(r"(.*[^\W\d_].*?[-_. ]|No|B)\d+")
_FULL_RUN = 3
# Borings listed one after the other have nearly all their rows in sorted runs, and change sides at nearly every test.
_SHARE_IN_RUNS, _SHARE_OF_TURNS = 0.9, 0.6
# Where the tests of two borings are sorted by depth, their names take turns in this share of the rows.
_SHARE_ALTERNATING = 0.8
_SPLIT = Text("Give each its own sheet or file.", "ボーリングごとにシートかファイルを分けてください。")


def of_one_hole(table: Table) -> list[Tree]:
    """The rows, without the boring's name. A column that names borings may have any header, or none."""
    names = [row.fields[HOLE.name] for row in table.rows if HOLE.name in row.fields]
    if other := next((name for name in names if fold(str(name.value)) != fold(str(names[0].value))), None):
        raise _several(str(names[0].value), str(other.value), other.place)
    for column in table.unread:
        if _HOLE_HEADER.fullmatch(_header(column)) or _names_holes(column, table):
            _refuse_if_it_differs(column, table)
    if all("thickness" in row.fields and row.fields.keys().isdisjoint(("top", "bottom")) for row in table.rows):
        _refuse_stacked(table)
    return [replace(row, value={k: v for k, v in row.fields.items() if k != HOLE.name}) for row in table.rows]


def _header(column: Unread) -> str:
    return _PUNCTUATION.sub("", fold(column.header))


def _refuse_stacked(table: Table) -> None:
    """Layers by thickness have no depths to give away a second boring, which would be put under the first."""
    lines = [row.place.line for row in table.rows]
    again = [line for line in table.totals if lines[0] < line < lines[-1]]
    for column in table.unread:
        labels = _labels(column, table)
        if _PLACE_HEADER.fullmatch(_header(column)) and min(Counter(labels).values()) > 1:
            _refuse_if_it_differs(column, table)
        if _NUMBER_HEADER.fullmatch(_header(column)):
            again += [line for line, (a, b) in zip(lines[1:], pairwise(labels), strict=True) if a != b == labels[0]]
    if again:
        cause = Text("a second boring seems to start here", "ここから別のボーリングが始まっているようです")
        raise error(cause, _SPLIT, Place(table.place.file, min(again)))


def _labels(column: Unread, table: Table) -> list[str]:
    """For each row. A name is often written only once, at or above the first row of its boring."""
    cells, labels, label = dict(column.cells), [], ""
    lines = {row.place.line for row in table.rows}
    for line in sorted(lines | cells.keys()):
        label = cells.get(line, label)
        labels += [label] if line in lines else []
    return labels


def _names_holes(column: Unread, table: Table) -> bool:
    """Whether the values alone show it. Those of samples and tests differ in every row."""
    if _OTHER_HEADER.search(fold(column.header)):
        return False
    labels = _labels(column, table)
    return len(set(labels)) < len(labels) and all(_HOLE_NAME.fullmatch(brief(label)) for label in set(labels))


def _refuse_if_it_differs(column: Unread, table: Table) -> None:
    # A footnote that happens to stand in this column is the label of no row.
    labels = set(_labels(column, table))
    names = [(line, name) for line, name in column.cells if name in labels]
    for line, name in names:
        if fold(name) != fold(names[0][1]):
            raise _several(names[0][1], name, Place(table.place.file, line, column.index + 1))


def _several(first: str, second: str, place: Place) -> KijunError:
    names = f"{brief(first)}, {brief(second)}"
    cause = Text(f"this table holds more than one boring ({names})", f"この表には複数のボーリングがあります（{names}）")
    return error(cause, _SPLIT, place)


def refuse_two_profiles(drives: Sequence[Drive], rows: Sequence[Tree], table: Table | None) -> None:
    """For tests, whose order is free: two borings show in that they go down through the same depths."""
    depths = [drive.test.depth for drive in drives]
    if table:
        for column in table.unread:
            if not _OTHER_HEADER.search(fold(column.header)) and _overlap(column, _labels(column, table), depths):
                _refuse_if_it_differs(column, table)
    # Real logs have records that were entered twice in a row. They are no second boring.
    once = [row for row in range(len(drives)) if row == 0 or drives[row] != drives[row - 1]]
    depths, rows = [depths[row] for row in once], [rows[row] for row in once]
    if again := _repeats(depths) or _second_pass(depths) or _way_back(depths):
        raise error(
            Text(
                f"the depths are run through a second time, from {exact(depths[again])} m: "
                "this seems to be more than one boring",
                f"深度が {exact(depths[again])} m から繰り返されています。複数のボーリングが混在しているようです",
            ),
            _SPLIT
            + Text(
                " If it is one, sort the tests by depth and give each once.",
                "1 本のボーリングであれば、深度順に並べて重複を除いてください。",
            ),
            rows[again].place,
        )


def _overlap(column: Unread, labels: list[str], depths: Sequence[float]) -> bool:
    """Whether the labels share a range of depth. Of names such as No.1 and No.2, or of places, a little is enough."""
    counts = Counter(labels)
    stems = {match and match[1] for label in counts for match in [_NUMBERED.fullmatch(normalise(brief(label)))]}
    changes = _changes([label for _, label in sorted(zip(depths, labels, strict=True))])
    if (None not in stems and len(stems) == 1) or _PLACE_HEADER.fullmatch(_header(column)):
        return min(counts.values()) > 1 and changes >= len(counts)
    are_names = all(re.search(r"[^\W\d]", label) and not classify(label) for label in counts)
    return are_names and min(counts.values()) > _FULL_RUN and changes >= _SHARE_ALTERNATING * (len(labels) - 1)


def _changes(sequence: Sequence[object]) -> int:
    return sum(a != b for a, b in pairwise(sequence))


def _repeats(depths: Sequence[float]) -> int | None:
    """The first row that repeats a depth, where more do than an odd test done again would explain."""
    counts = Counter(depths)
    twice = "".join("x" if counts[depth] > 1 else " " for depth in sorted(counts))
    if "x" * _FULL_RUN not in twice and twice.count("x") < max(len(twice) / 2, 2):
        return None
    first = {depth: row for row, depth in reversed(list(enumerate(depths)))}
    return next(row for row, depth in enumerate(depths) if first[depth] != row)


def _second_pass(depths: Sequence[float]) -> int | None:
    """The row where a run of depths starts that interleaves with an earlier one. Shuffled rows make no such runs."""
    rising = 2 * sum(a <= b for a, b in pairwise(depths)) >= len(depths) - 1
    turns = [row for row, (a, b) in enumerate(pairwise(depths), 1) if (b < a if rising else b > a)]
    runs = [range(start, end) for start, end in pairwise([0, *turns, len(depths)]) if end - start >= _FULL_RUN]
    if sum(map(len, runs)) < _SHARE_IN_RUNS * len(depths):
        return None
    for earlier, later in combinations(runs[:50], 2):
        if _interleave([depths[row] for row in earlier], [depths[row] for row in later]):
            return later.start
    return None


def _way_back(depths: Sequence[float]) -> int | None:
    """The row where one boring, listed downward, gives way to another that is listed upward, or the reverse."""
    ways = [a < b for a, b in pairwise(depths)]
    if _changes(ways) != 1:
        return None
    turn = ways.index(not ways[0])
    is_long = min(turn, len(depths) - turn) > _FULL_RUN
    return turn if is_long and _interleave(list(depths[:turn]), list(depths[turn:])) else None


def _interleave(one: list[float], other: list[float]) -> bool:
    """Whether they take turns where both reach, as neither a few late rows nor a sort by soil would."""
    top, bottom = max(min(one), min(other)), min(max(one), max(other))
    shared = sum(top <= depth <= bottom for depth in (*one, *other))
    merged = sorted([(depth, 0) for depth in one] + [(depth, 1) for depth in other])
    return _changes([side for _, side in merged]) >= max(_FULL_RUN, _SHARE_OF_TURNS * shared)
