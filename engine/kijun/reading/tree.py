"""YAML and JSON as a tree that remembers where each value was written.

Only PyYAML's parser is used. Every scalar stays text until a model says what it should be, because PyYAML's own
guesses are traps: `NO` is false, `010` is 8, `1.10` is 1.1 and `1e3` is text. No tag is ever acted on.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from kijun.base import bounds
from kijun.base.errors import KijunError, Place, Problem, brief, error
from kijun.base.text import Text
from kijun.base.typed import normalise

_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}


@dataclass(eq=False, slots=True)
class Tree:
    """A scalar, list or mapping. `key` is the place of the key that leads to it. `format` is that of its standard."""

    value: "str | list[Tree] | dict[str, Tree] | None"
    place: Place
    key: Place | None = None
    last_line: int = 0
    size: int = field(default=1, repr=False)
    depth: int = field(default=0, repr=False)
    format: int = field(default=1, repr=False)

    @property
    def fields(self) -> "dict[str, Tree]":
        return self.value if isinstance(self.value, dict) else {}

    @property
    def items(self) -> "list[Tree]":
        return self.value if isinstance(self.value, list) else []

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: child.plain() for key, child in self.value.items()}
        if isinstance(self.value, list):
            return [child.plain() for child in self.value]
        return self.value

    def find(self, *path: str | int) -> "Tree":
        """The value at `path`, or the nearest one above it."""
        node = self
        for step in path:
            if isinstance(step, str) and step in node.fields:
                node = node.fields[step]
            elif isinstance(step, int) and step < len(node.items):
                node = node.items[step]
        return node

    @property
    def head(self) -> Place:
        """Where to point for a fault of this value as a whole."""
        return self.key if self.key and not isinstance(self.value, str) else self.place


def tree_of(data: Any, place: Place, depth: int = 0) -> Tree:
    """Data that came from somewhere other than YAML, all at one place."""
    bounds.at_most(depth, bounds.YAML_DEPTH, _LEVELS, place)
    if isinstance(data, Tree):
        return data
    if isinstance(data, dict):
        return Tree({str(key): tree_of(child, place, depth + 1) for key, child in data.items()}, place)
    if isinstance(data, list | tuple):
        return Tree([tree_of(child, place, depth + 1) for child in data], place)
    return Tree(None if data is None else str(data), place)


def dump(data: Any, flow: bool | None = None) -> str:
    """YAML for plain data whose scalars are text, quoted only where YAML's syntax demands it."""
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=flow, width=116)


class _Dumper(yaml.SafeDumper):
    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is yaml.ScalarNode and value not in _NULLS:
            return self.DEFAULT_SCALAR_TAG
        return super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


_LEVELS = Text("levels of nesting", "入れ子の階層")
_VALUES = Text("values (aliases count each time that they are used)", "値の数（別名は使うたびに数えます）")


def parse_yaml(text: str, name: str) -> Tree:
    bounds.at_most(len(text), bounds.YAML_BYTES, Text("characters", "文字数"), Place(name))
    lines = tuple(text.split("\n"))
    text = _QUOTED_PATH.sub(_as_literal, text) if "\\" in text else text
    if text.lstrip().startswith("{"):
        text = _SURROGATES.sub(_joined, text)
    try:
        return _Builder(yaml.parse(text, Loader=_Parser), name, lines).document()
    except (yaml.YAMLError, UnicodeError) as failure:
        raise _syntax_error(failure, name, lines) from None


# JSON escapes a rare kanji, such as the 𠮷 of names, as two halves, which YAML does not take.
_SURROGATES = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)


def _joined(halves: re.Match[str]) -> str:
    return bytes.fromhex(halves[0][2:6] + halves[0][8:]).decode("utf-16-be")


# Explorer's "Copy as path" gives double quotes, within which YAML takes \t for a tab and \U for a fault.
_QUOTED_PATH = re.compile(
    r"""(?i)(?:(?<=: )|(?<=- )|(?<=, )|(?<=\[))"""
    r'''"([A-Z]:\\[^"'\n]*|[^"'\n]*\.(?:xml|[ct]sv|xls[xm]|zip|ya?ml)(?:#[^"'\n]*)?)"'''
)


def _as_literal(path: re.Match[str]) -> str:
    """One whose backslashes are all escapes that a program would write stays as it is."""
    return (
        f"'{path[1]}'"
        if "\\" in re.sub(r"\\(?:[\\/]|u[0-9a-fA-F]{4}|U00[0-9a-fA-F]{6}|x[0-9A-F]{2}|_)", "", path[1])
        else path[0]
    )


_FULL_WIDTH = re.compile(r" *[\u3000\xa0]|[ -]*\w+(：|:[\u3000\xa0])")


def _full_width(place: Place) -> KijunError:
    cause = Text("YAML cannot take a full-width space or colon here", "ここに全角のスペースやコロンは使えません")
    return error(cause, Text("Type it half-width.", "半角で入力してください。"), place)


def _syntax_error(failure: Exception, name: str, lines: tuple[str, ...]) -> KijunError:
    for number, line in enumerate(lines, 1):
        if slip := _FULL_WIDTH.match(line):
            return _full_width(Place(name, number, slip.end(), 1, lines))
    mark = getattr(failure, "problem_mark", None)
    place = Place(name, mark.line + 1, mark.column + 1, 1, lines) if mark else Place(name, 1)
    detail = getattr(failure, "problem", None) or getattr(failure, "reason", "")
    return error(
        Text(f"this is not valid YAML ({detail})", f"YAML として読めません（{detail}）"),
        Text(
            "Indent with half-width spaces, put a space after each `:`, close each bracket, "
            "and quote text that has `: `.",
            "字下げは半角スペースで行い、`:` の後に空白を置き、括弧を閉じ、`: ` を含む文は引用符で囲んでください。",
        ),
        place,
    )


class _Builder:
    def __init__(self, events: Iterator[Any], name: str, lines: tuple[str, ...]) -> None:
        self.events, self.name, self.lines = events, name, lines
        self.anchors: dict[str, Tree] = {}
        self.count = 0
        self.problems: list[Problem] = []

    def document(self) -> Tree:
        found: list[Tree] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                found.append(self.node(next(self.events), 0))
        found = [tree for tree in found if tree.value is not None]
        if len(found) > 1:
            remedy = Text("Remove the `---` line, or split the file.", "`---` の行を消すか、ファイルを分けてください。")
            raise error(Text("this file holds several documents", "文書が複数あります"), remedy, found[1].place)
        if self.problems:
            raise KijunError(*self.problems)
        return found[0] if found else Tree(None, Place(self.name, 1))

    def node(self, event: Any, depth: int) -> Tree:
        start, end = event.start_mark, event.end_mark
        width = end.column - start.column if end.line == start.line else 200
        place = Place(self.name, start.line + 1, start.column + 1, width, self.lines)
        before = self.count
        self.count += 1
        bounds.at_most(depth, bounds.YAML_DEPTH, _LEVELS, place)
        bounds.at_most(self.count, bounds.YAML_VALUES, _VALUES, place)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), place, depth)
        if event.tag not in (None, "!"):
            cause = Text(f"the tag `{brief(event.tag)}` is not allowed", f"タグ `{brief(event.tag)}` は使えません")
            raise error(cause, Text("Write the plain value.", "値だけを書いてください。"), place)
        if isinstance(event, yaml.ScalarEvent):
            null = not event.style and event.value in _NULLS
            tree = Tree(None if null else event.value, place, last_line=end.line + bool(end.column))
            # A long text weighs as many values, or aliases of it would be a bomb of their own.
            self.count += len(event.value) // 200
        else:
            tree = self.collection(event, place, depth)
        tree.size = self.count - before
        if event.anchor:
            self.anchors[event.anchor] = tree
        return tree

    def collection(self, start: Any, place: Place, depth: int) -> Tree:
        children: list[Tree] = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            children.append(self.node(event, depth + 1))
        closing: Any = event.end_mark
        last = closing.line + 1 if start.flow_style else children[-1].last_line
        value = self.mapping(children) if isinstance(start, yaml.MappingStartEvent) else children
        return Tree(value, place, last_line=last, depth=1 + max((child.depth for child in children), default=0))

    def alias(self, anchor: str, place: Place, depth: int) -> Tree:
        if anchor not in self.anchors:
            cause = Text(f"`*{brief(anchor)}` refers to nothing above it", f"`*{brief(anchor)}` の参照先がありません")
            raise error(cause, Text("Write the value out.", "値をそのまま書いてください。"), place)
        target = self.anchors[anchor]
        self.count += target.size
        bounds.at_most(self.count, bounds.YAML_VALUES, _VALUES, place)
        bounds.at_most(depth + target.depth, bounds.YAML_DEPTH, _LEVELS, place)
        return Tree(target.value, target.place, None, place.line, target.size, target.depth)

    def mapping(self, children: Sequence[Tree]) -> dict[str, Tree]:
        fields: dict[str, Tree] = {}
        for key, child in zip(children[0::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                remedy = Text("Write `name: value`.", "`名前: 値` の形で書いてください。")
                raise error(Text("a key must be a name", "キーは名前でなければなりません"), remedy, key.place)
            if key.value.startswith(("\u3000", "\xa0")):
                raise _full_width(key.place)
            name = normalise(key.value)
            if name in fields:
                first = fields[name].head.line
                cause = Text(f"`{brief(name)}` is written twice", f"`{brief(name)}` が 2 回書かれています")
                remedy = Text(
                    f"The other is on line {first}. Keep one.", f"もう一方は {first} 行目です。片方を消してください。"
                )
                self.problems.append(Problem(cause, remedy, key.place))
            child.key = key.place
            fields[name] = child
        return fields
