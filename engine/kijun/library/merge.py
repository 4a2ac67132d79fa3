"""`extends`: a file states only what differs from its parent. The parent's tree is never changed."""

from kijun.base.errors import Problem, brief, collected, error, suggest
from kijun.base.text import Text
from kijun.library.table_patches import set_cells
from kijun.reading.tree import Tree
from kijun.standard.models import SECTIONS

# These describe one file, and say nothing true of a variant of it.
_NOT_INHERITED = ("id", "version", "extends", "forked_from", "examples", "short_title", "release")
_DEFINITIONS = ("formula", "condition", "cases", "solve", "expected")


def inheritable(parent: Tree) -> dict[str, Tree]:
    return {key: value for key, value in parent.fields.items() if key not in _NOT_INHERITED}


def merge(parent: Tree, child: Tree, problems: list[Problem]) -> Tree:
    fields = inheritable(parent)
    for key, value in child.fields.items():
        if key in SECTIONS and isinstance(value.value, dict):
            fields[key] = _section(fields[key].fields if key in fields else {}, value, problems)
        elif key == "documents" and key in fields and isinstance(value.value, dict):
            fields[key] = Tree(fields[key].fields | value.fields, value.place, value.key)
        elif key == "words" and value.fields:
            fields[key] = merged_words(fields.get(key), value)
        elif value.value is not None or key not in SECTIONS:
            fields[key] = value
    return Tree(fields, child.place, format=max(parent.format, child.format))


def merged_words(inherited: Tree | None, own: Tree) -> Tree:
    """Words are only ever added."""
    if inherited is None or inherited is own:
        return own

    def by_name(words: Tree) -> dict[str, Tree]:
        return words.fields or {str(item.value): Tree(None, item.place) for item in words.items or [words]}

    groups = {
        name: Tree(by_name(inherited.fields[name]) | by_name(words), words.place, words.key)
        for name, words in own.fields.items()
        if name in inherited.fields
    }
    return Tree(inherited.fields | own.fields | groups, own.place, own.key)


def _section(inherited: dict[str, Tree], own: Tree, problems: list[Problem]) -> Tree:
    entries = dict(inherited)
    for name, entry in own.fields.items():
        with collected(problems):
            if name not in inherited and (entry.value is None or "set" in entry.fields):
                cause = Text(f"there is no `{brief(name)}` to change", f"変更する `{brief(name)}` がありません")
                remedy = Text("Name the standard that has it in `extends`.", "元の基準を `extends` に書いてください。")
                raise error(cause, suggest(name, inherited) or remedy, entry.head)
            if entry.value is None:
                del entries[name]
            elif name in inherited and entry.fields:
                entries[name] = _entry(name, inherited[name], entry)
            else:
                entries[name] = entry
    return Tree(entries, own.place, own.key)


def _entry(name: str, inherited: Tree, own: Tree) -> Tree:
    fields = dict(inherited.fields)
    if own.fields.keys() & set(_DEFINITIONS):
        fields = {key: value for key, value in fields.items() if key not in _DEFINITIONS or key in own.fields}
    for key, value in own.fields.items():
        if value.value is None:
            fields.pop(key, None)
        elif key in ("labels", "symbols") and key in fields:
            fields[key] = Tree(fields[key].fields | value.fields, value.place, value.key)
        elif key != "set":
            fields[key] = value
    if "set" in own.fields:
        fields |= set_cells(name, fields, own.fields["set"])
    return Tree(fields, own.place, own.key)
