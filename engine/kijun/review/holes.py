"""What a table leaves out. A hole must be written as `none` or `unlisted`, so that one left by a slip stands out."""

from collections.abc import Iterator
from itertools import groupby, islice, pairwise, product

from kijun.base.errors import Problem
from kijun.base.text import Text
from kijun.standard.bands import span_label
from kijun.standard.entries import NONE, Table
from kijun.standard.standard import Standard
from kijun.standard.table_rows import region_labels

_SHOWN = 5
_ADD = Text(
    f"Add it. Where the source prints no value, write `{NONE}`.",
    f"行を追加してください。原典に値がない場合は `{NONE}` と書きます。",
)
_WIDEN = Text(
    f"Widen a band, or add a row. Where the source prints no value, write `{NONE}`.",
    f"範囲を広げるか、行を追加してください。原典に値がない場合は `{NONE}` と書きます。",
)


def table_faults(standard: Standard, table: Table) -> Iterator[Problem]:
    words = {
        n: list(dict.fromkeys(row[n] for row in table.rows)) for n, axis in enumerate(table.axes) if not axis.bands
    }
    present = {tuple(row[n] for n in words) for row in table.rows}
    yield from _no_row(table, (", ".join(row) for row in product(*words.values()) if row not in present), _ADD)
    yield from _no_row(table, _between_bands(table), _WIDEN)
    for position, seen in words.items():
        yield from _unlisted(standard, table, position, seen)
    yield from _out_of_order(table)


def _no_row(table: Table, holes: Iterator[str], remedy: Text) -> Iterator[Problem]:
    if first := list(islice(holes, _SHOWN + 1)):
        listed = ", ".join(f"[{hole}]" for hole in first[:_SHOWN]) + (", …" if len(first) > _SHOWN else "")
        cause = Text(f"`{table.name}` has no row for {listed}", f"`{table.name}` に {listed} の行がありません")
        yield Problem(cause, remedy, table.place)


def _between_bands(table: Table) -> Iterator[str]:
    """For each combination of words, what lies between its outermost bands and in none of them."""
    axes = [axis for axis in table.axes if not axis.interpolated]
    banded = [position for position, axis in enumerate(axes) if axis.bands]
    covered: dict[tuple[str | int, ...], set[tuple[str | int, ...]]] = {}
    for region in table.regions if banded else ():
        kept = tuple(part for part, axis in zip(region, table.axes, strict=True) if not axis.interpolated)
        covered.setdefault(tuple(part for part in kept if isinstance(part, str)), set()).add(kept)
    for regions in covered.values():
        last, axis = banded[-1], axes[banded[-1]]
        spans = [_span({region[position] for region in regions}) for position in range(len(axes))]
        along = [int(part) for part in spans[last]]
        for rest in product(*spans[:last], [0], *spans[last + 1 :]):
            for is_hole, run in groupby(along, lambda part: (*rest[:last], part, *rest[last + 1 :]) not in regions):  # noqa: B023
                if is_hole:
                    parts, labels = list(run), region_labels(axes, rest)
                    labels[last] = span_label(axis.name, axis.edges, parts[0], parts[-1], axis.unit)
                    yield ", ".join(labels)


def _span(parts: set[str | int]) -> list[str | int]:
    numbers = [part for part in parts if isinstance(part, int)]
    return list(range(min(numbers), max(numbers) + 1)) if numbers else list(parts)


def _unlisted(standard: Standard, table: Table, position: int, seen: list[str]) -> Iterator[Problem]:
    key, found = table.keys[position], standard.types.get(table.key_nodes[position].key)
    known = () if found is None else ("true", "false") if found.kind == "condition" else found.words
    if absent := ", ".join(word for word in known if word not in (*seen, *table.unlisted)):
        yield Problem(
            Text(
                f"`{table.name}` has no row for {key} = {absent}",
                f"`{table.name}` に {key} = {absent} の行がありません",
            ),
            Text("Add the rows, or list the words under `unlisted`.", "行を追加するか、`unlisted` に挙げてください。"),
            table.place,
            warning=True,
        )


def _out_of_order(table: Table) -> Iterator[Problem]:
    """A chart's points are sorted for use, so one that was mistyped would bend the line without a word."""
    if not (chart := table.chart):
        return
    position, lines = table.axes.index(chart), dict[tuple[str, ...], list[tuple[str, ...]]]()
    for row in table.rows:
        lines.setdefault((*row[:position], *row[position + 1 :]), []).append(row)
    for rows in lines.values():
        rising = [chart.bands[a[position]].edges < chart.bands[b[position]].edges for a, b in pairwise(rows)]
        if len(set(rising)) > 1:
            row = rows[rising.index(not rising[0]) + 1]
            cause = Text(
                f"the points of `{table.name}` are out of order at {row[position]}",
                f"`{table.name}` の点の順序が {row[position]} で乱れています",
            )
            remedy = Text("Check this point and the one before it.", "この点と 1 つ前の点を確認してください。")
            yield Problem(cause, remedy, next(iter(table.rows[row].values())).place, warning=True)
            return
