"""Changing one value in YAML text in place, so that a form and the text stay one document, comments and all."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

from kijun.base.errors import KijunError, error
from kijun.base.text import Text
from kijun.reading.tree import Tree, dump, parse_yaml

Path = Sequence[str | int]

# One edit reads the same text several times.
parsed = lru_cache(maxsize=8)(parse_yaml)


def set_value(text: str, name: str, path: Path, value: Any) -> str:
    """None removes a key. Where the layout is too unusual to edit in place, the file is written out afresh."""
    tree = parsed(text, name)
    wanted = _changed(tree.plain(), path, value)
    with suppress(KijunError, IndexError):
        edited = "\n".join(_spliced(text.split("\n"), tree, path, value))
        if _without_nulls(parsed(edited, name).plain()) == _without_nulls(wanted):
            return edited
    return dump(wanted)


def _changed(data: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(step, int) and isinstance(data, list) and 0 <= step < len(data):
        return [*data[:step], _changed(data[step], rest, value), *data[step + 1 :]]
    if isinstance(step, str) and (data is None or isinstance(data, dict)):
        changed = {**(data or {}), step: _changed((data or {}).get(step), rest, value)}
        return {key: child for key, child in changed.items() if child is not None or key != step}
    raise error(
        Text("the text has no such place to change", "テキストに該当する箇所がありません"),
        Text("Edit the YAML itself.", "YAML を直接編集してください。"),
    )


def _without_nulls(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _without_nulls(child) for key, child in data.items() if child is not None}
    return data


def _inline(value: Any) -> str:
    return " ".join(line.strip() for line in dump([value], flow=True).strip()[1:-1].splitlines())


def _spliced(lines: list[str], tree: Tree, path: Path, value: Any) -> list[str]:
    parent, key = tree.find(*path[:-1]), path[-1]
    node = parent.find(key)
    line, column = parent.place.line - 1, parent.place.column - 1
    in_braces = lines[line][column] in "{["
    if node is parent:
        if value is None:
            return lines
        if in_braces:
            lines[line] = f"{lines[line][: column + 1]}{key}: {_inline(value)}, {lines[line][column + 1 :]}"
        else:
            lines.insert(parent.last_line, f"{' ' * column}{key}: {_inline(value)}")
    elif node.key and not in_braces and (value is None or not isinstance(node.value, str)):
        written = [" " * column + each for each in dump({key: value}, flow=False).splitlines()]
        lines[node.key.line - 1 : node.last_line] = [] if value is None else written
    else:
        line, column = node.place.line - 1, node.place.column - 1
        lines[line] = lines[line][:column] + _inline(value) + lines[line][column + node.place.width :]
    return lines
