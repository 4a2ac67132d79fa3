"""`set`: changing single cells of an inherited table."""

import math
from dataclasses import replace
from itertools import product

from kijun.base import bounds
from kijun.base.errors import error, suggest
from kijun.base.text import Text
from kijun.reading.tree import Tree, tree_of
from kijun.standard.table_rows import key_cells, no_such_key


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
    keys, columns, format = tuple(key_cells(table["keys"], 1)), list(table["columns"].fields), table["keys"].format
    rows = list(table["rows"].items)
    cited = list(table["cell_sources"].items) if "cell_sources" in table else []
    bounds.at_most(len(patches.items), bounds.ENTRIES, Text("changes", "変更"), patches.head)
    for patch in patches.items:
        for key in patch.fields.keys() - {*keys, *columns, "source"}:
            raise error(no_such_key(key, name), suggest(key, [*keys, *columns]), patch.fields[key].key or patch.place)
        if not set(keys) < patch.fields.keys() - {"source"}:
            raise error(
                Text(
                    "a change names every key and at least one column", "変更にはすべてのキーと 1 つ以上の列が必要です"
                ),
                Text(f"The keys are {', '.join(keys)}.", f"キーは {', '.join(keys)} です。"),
                patch.place,
            )
        rows = _patched(name, rows, [key_cells(patch.fields[key], format) for key in keys], columns, patch, format)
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


def _patched(
    name: str, rows: list[Tree], wanted: list[dict[str, Tree]], columns: list[str], patch: Tree, format: int
) -> list[Tree]:
    count, result = len(wanted), []
    bounds.at_most(math.prod(map(len, wanted)), bounds.ENTRIES, Text("rows", "行数"), patch.place)
    unmatched = set(product(*wanted))

    def row_of(group: list[dict[str, Tree]], cells: list[Tree], like: Tree) -> Tree:
        listed = ([Tree(cell.value, like.place) for cell in head.values()] for head in group)
        heads = [each[0] if len(each) == 1 else Tree(each, like.place) for each in listed]
        return Tree([*heads, *cells], like.place)

    for row in rows:
        group = [key_cells(cell, format) for cell in row.items[:count]]
        shared = [{w: cell for w, cell in have.items() if w in want} for have, want in zip(group, wanted, strict=False)]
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
            if rest := {w: cell for w, cell in group[axis].items() if w not in shared[axis]}:
                result.append(row_of([*shared[:axis], rest, *group[axis + 1 :]], row.items[count:], row))
    for words in sorted(unmatched):
        if not set(columns) <= patch.fields.keys():
            listed = ", ".join(words)
            known = [
                ",".join(each)
                for row in rows
                for each in product(*(key_cells(cell, format) for cell in row.items[:count]))
            ]
            raise error(
                Text(f"`{name}` has no row [{listed}]", f"`{name}` に [{listed}] の行はありません"),
                suggest(",".join(words), known)
                + Text(" To add a row, give every column.", "行を追加するにはすべての列が必要です。"),
                patch.place,
            )
        result.append(
            row_of(
                [{w: want[w]} for w, want in zip(words, wanted, strict=True)],
                [patch.fields[column] for column in columns],
                patch,
            )
        )
    return result
