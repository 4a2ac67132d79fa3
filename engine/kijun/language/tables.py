"""Reading a table's rows, and changing single cells of them."""

import math
from dataclasses import replace
from fractions import Fraction
from itertools import product

from kijun.base import bounds
from kijun.base.errors import KijunError, Problem, brief, collected, error, located, suggest
from kijun.base.text import Text
from kijun.base.typed import normalise
from kijun.base.units import Unit, parse_quantity
from kijun.language.entries import NONE, UNLIMITED, Cell, Source, Table
from kijun.language.models import TableModel
from kijun.reading.model import scalar
from kijun.reading.tree import Tree, tree_of


def words_of(tree: Tree) -> tuple[str, ...]:
    """A key cell: one word, or a list of words that share the row."""
    with located(tree.place):
        return tuple(normalise(scalar(item.value)) for item in tree.items or [tree])


def read_rows(name: str, model: TableModel, tree: Tree, source: Source, special: list[Source]) -> Table:
    rows: dict[tuple[str, ...], dict[str, Cell]] = {}
    groups: list[tuple[tuple[str, ...], ...]] = []
    problems: list[Problem] = []
    for index, cited in enumerate(model.cell_sources):
        for key in set(cited.where) - set(model.keys):
            place = tree.find("cell_sources", index, "where", key).head
            problems.append(Problem(_not_in(key, name), suggest(key, model.keys), place))
    count = len(model.keys)
    for row in tree.find("rows").items:
        with collected(problems):
            _check_length(row, model)
            group = tuple(words_of(cell) for cell in row.items[:count])
            size = (len(rows) + math.prod(map(len, group))) * len(model.columns)
            bounds.at_most(size, bounds.STANDARD_CELLS, Text("cells", "セル数"), row.place)
            values = [_value(cell, unit) for cell, unit in zip(row.items[count:], model.columns.values(), strict=True)]
            for key_words in product(*group):
                _refuse_overlap(name, key_words, rows, row)
                cells = zip(model.columns, values, row.items[count:], strict=True)
                rows[key_words] = {
                    column: Cell(value, _source_of(key_words, column, model, special) or source, cell.place)
                    for column, value, cell in cells
                }
            groups.append(group)
        if len(problems) > 20:
            break
    if problems:
        raise KijunError(*problems)
    parts = (tuple(model.keys), model.columns, rows, tuple(groups), tuple(model.unlisted))
    return Table(name, model.label, source, tree.head, *parts, reference=model.reference)


def _source_of(row: tuple[str, ...], column: str, model: TableModel, special: list[Source]) -> Source | None:
    words = dict(zip(model.keys, row, strict=True))
    for cited, source in zip(model.cell_sources, special, strict=True):
        in_row = all(words.get(key) in ([w] if isinstance(w, str) else w) for key, w in cited.where.items())
        if in_row and column in (cited.columns or model.columns):
            return source
    return None


def _check_length(row: Tree, model: TableModel) -> None:
    heads = [*model.keys, *model.columns]
    if len(row.items) != len(heads):
        raise error(
            Text(
                f"this row has {len(row.items)} cells, not {len(heads)}",
                f"この行のセルは {len(heads)} 個のはずが {len(row.items)} 個です",
            ),
            Text(
                f"Write [{', '.join(heads)}], with no thousands separators.",
                f"[{', '.join(heads)}] の順に、桁区切りを付けずに書いてください。",
            ),
            row.place,
        )


def _value(cell: Tree, unit: Unit) -> Fraction | str:
    if cell.value in (NONE, UNLIMITED):
        return str(cell.value)
    with located(cell.place):
        return parse_quantity(scalar(cell.value), unit.text, unit.text)


def _refuse_overlap(name: str, words: tuple[str, ...], rows: dict[tuple[str, ...], dict[str, Cell]], row: Tree) -> None:
    if words in rows:
        listed, line = ", ".join(words), next(iter(rows[words].values())).place.line
        raise error(
            Text(f"two rows of `{name}` cover [{listed}]", f"`{name}` に [{listed}] の行が 2 つあります"),
            Text(f"The other is on line {line}. Keep one.", f"もう一方は {line} 行目です。片方だけ残してください。"),
            row.place,
        )


def _not_in(key: str, table: str) -> Text:
    return Text(
        f"`{table}` has no key or column `{brief(key)}`", f"`{table}` に `{brief(key)}` というキーや列はありません"
    )


def set_cells(name: str, table: dict[str, Tree], patches: Tree) -> dict[str, Tree]:
    """The rows and cell sources of a table with `set` applied. A row that several words share is split where a patch
    names only some.
    """
    if not {"keys", "columns", "rows"} <= table.keys() or not patches.items:
        raise error(
            Text("`set` is a list of changes to an inherited table", "`set` には継承した表への変更をリストで書きます"),
            Text("Write `set: [{key: word, column: value}]`.", "`set: [{キー: 語, 列: 値}]` と書いてください。"),
            patches.head,
        )
    keys, columns = words_of(table["keys"]), list(table["columns"].fields)
    rows = list(table["rows"].items)
    cited = list(table["cell_sources"].items) if "cell_sources" in table else []
    bounds.at_most(len(patches.items), bounds.ENTRIES, Text("changes", "変更"), patches.head)
    for patch in patches.items:
        for key in patch.fields.keys() - {*keys, *columns, "source"}:
            raise error(_not_in(key, name), suggest(key, [*keys, *columns]), patch.fields[key].key or patch.place)
        if not set(keys) < patch.fields.keys() - {"source"}:
            raise error(
                Text(
                    "a change names every key and at least one column", "変更にはすべてのキーと 1 つ以上の列が必要です"
                ),
                Text(f"The keys are {', '.join(keys)}.", f"キーは {', '.join(keys)} です。"),
                patch.place,
            )
        rows = _patched(name, rows, [words_of(patch.fields[key]) for key in keys], columns, patch)
        bounds.at_most(len(rows), bounds.ENTRIES * 2, Text("rows", "行数"), patch.place)
        if "source" in patch.fields:
            where = {
                "where": {key: patch.fields[key] for key in keys},
                "columns": [c for c in columns if c in patch.fields],
            }
            cited.insert(0, tree_of(where | {"source": patch.fields["source"]}, patch.place))
    return {"rows": Tree(rows, table["rows"].place, table["rows"].key)} | (
        {"cell_sources": Tree(cited, patches.place)} if cited else {}
    )


def _patched(name: str, rows: list[Tree], wanted: list[tuple[str, ...]], columns: list[str], patch: Tree) -> list[Tree]:
    count, result = len(wanted), []
    bounds.at_most(math.prod(map(len, wanted)), bounds.ENTRIES, Text("rows", "行数"), patch.place)
    unmatched = set(product(*wanted))

    def row_of(group: list[tuple[str, ...]], cells: list[Tree], like: Tree) -> Tree:
        heads = [Tree(w[0] if len(w) == 1 else [Tree(x, like.place) for x in w], like.place) for w in group]
        return Tree([*heads, *cells], like.place)

    for row in rows:
        group = [words_of(cell) for cell in row.items[:count]]
        shared = [tuple(w for w in have if w in want) for have, want in zip(group, wanted, strict=False)]
        if len(row.items) != count + len(columns) or not all(shared):
            result.append(row)
            continue
        unmatched -= set(product(*shared))
        cells = [
            replace(patch.fields[c], key=None) if c in patch.fields else old
            for c, old in zip(columns, row.items[count:], strict=True)
        ]
        result.append(row_of(shared, cells, patch))
        for axis in range(count):
            if rest := tuple(w for w in group[axis] if w not in shared[axis]):
                result.append(row_of([*shared[:axis], rest, *group[axis + 1 :]], row.items[count:], row))
    for words in sorted(unmatched):
        if not set(columns) <= patch.fields.keys():
            listed = ", ".join(words)
            known = [",".join(each) for row in rows for each in product(*map(words_of, row.items[:count]))]
            raise error(
                Text(f"`{name}` has no row [{listed}]", f"`{name}` に [{listed}] の行はありません"),
                suggest(",".join(words), known)
                + Text(" To add a row, give every column.", "行を追加するにはすべての列が必要です。"),
                patch.place,
            )
        result.append(row_of([(w,) for w in words], [patch.fields[column] for column in columns], patch))
    return result
