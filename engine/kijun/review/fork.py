"""A standard as one complete file. Each part is cut from the file that it was written in, so comments come along."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from kijun.base.errors import KijunError, brief, error
from kijun.base.files import relative
from kijun.base.text import Text
from kijun.formulas.syntax import named
from kijun.library import settings
from kijun.library.catalogue import shipped_listings
from kijun.library.formats import as_format, formats_in
from kijun.reading.tree import Tree, dump, parse_yaml, tree_of
from kijun.review.schema import schema_line
from kijun.standard.digest import digest_of
from kijun.standard.entries import Entry, Use
from kijun.standard.models import ID, ID_RULE, SECTIONS
from kijun.standard.reader import read_entry
from kijun.standard.standard import Standard

_OWN = ("format", "id", "version", "extends", "forked_from", "short_title", "release")
_NOTICE = """\
# A draft copy of {0}. Edit any value: Kijun shows whatever differs from the original as a draft edit.
# {0} の試案用コピーです。値は自由に編集できます。元と異なる箇所は「試案の変更」と表示されます。"""


# What Kijun wrote at the head of a file, which is not true of a copy.
_OWN_COMMENT = re.compile(r"\$schema=|^# A draft copy of|の試案用コピーです|^# A released edition|^# 公開済みの版です")


def require_id(id: str) -> None:
    if not re.fullmatch(ID, id):
        raise error(Text(f"`{brief(id)}` cannot be an id", f"`{brief(id)}` は id にできません"), ID_RULE)


def draft_id(standard: Standard) -> str:
    return f"{standard.origin.id[:56]}-draft"


def _original(standard: Standard, folder: Path | None) -> str:
    """How a copy in `folder` names what its edits are measured from: the nearest file that has documents to cite."""
    files = [each for each in standard.lineage if each.tree.place.file != settings.PLACE]
    original = next((each for each in files if each.header.documents or each.origin is each), files[0].origin)
    path, listing = Path(original.tree.place.file), shipped_listings().get(original.reference)
    is_shipped = listing is not None and listing.path == path.resolve()
    return original.reference if folder is None or is_shipped else relative(path, folder)


def fork(standard: Standard, new_id: str, folder: Path | None = None) -> str:
    """`folder` is where the copy will be kept, if it is to be a file."""
    head = {"id": new_id, "version": standard.header.version, "forked_from": _original(standard, folder)}
    return whole_file(standard, head, [schema_line("standard"), _NOTICE.format(standard.reference)])


def whole_file(standard: Standard, head: Mapping[str, object], notice: Sequence[str]) -> str:
    """`head` has the keys that it starts with, which take the place of the standard's own."""
    for name, use in standard.uses.items():
        if use.standard.tree.place.file == settings.PLACE:
            used = (use.standard.baseline or use.standard).id
            raise error(
                Text(
                    f"the setting changes {used}, which is no part of this file",
                    f"この変更は別ファイルの {used} に対するものです",
                ),
                Text(
                    f"Fork {used} with it, and name that file under `uses.{name}.standard`.",
                    f"{used} を変更付きで fork し、そのファイルを `uses.{name}.standard` に指定してください。",
                ),
            )
    fields = tree_of({"format": standard.format, **head}, standard.tree.place).fields
    inherited = {key: tree for key, tree in standard.tree.fields.items() if key not in fields}
    fields |= {key: tree for key, tree in inherited.items() if key not in (*_OWN, *SECTIONS, "examples")}
    kept = {(entry.section, entry.name): entry for entry in (*standard.everything, *standard.unused)}
    for key, section in ((key, standard.tree.fields[key]) for key in SECTIONS if key in standard.tree.fields):
        entries = {
            name: _in_its_format(standard, kept[key, name], tree) if (key, name) in kept else tree
            for name, tree in section.fields.items()
            if (key, name) in kept or key == "inputs"
        }
        fields |= {key: Tree(entries, section.place)} if entries else {}
    if words := fields.get("words"):
        labelled = {
            name: each
            for name, each in words.fields.items()
            if name in standard.vocabulary.inputs or ("rules", name) in kept
        }
        fields["words"] = words if len(labelled) == len(words.fields) else Tree(labelled, words.place)
    fields |= {key: tree for key, tree in standard.tree.fields.items() if key == "examples"}
    preface = [*notice, *_opening_comment(standard.tree)]
    body = [
        line
        for key, tree in fields.items()
        for line in ([""] if key in (*SECTIONS, "examples") else []) + list(_render(key, tree, 0))
    ]
    whole = Tree(fields, standard.tree.place).plain()
    # Text cut from a file that uses anchors, or unusual layout, may not stand alone. The values then go without
    # comments.
    with suppress(KijunError):
        if parse_yaml("\n".join(body), standard.id).plain() == whole:
            return "\n".join([*preface, *body, ""])
    return "\n".join([*preface, dump(whole)])


def _in_its_format(standard: Standard, entry: Entry, tree: Tree) -> Tree:
    """An entry from a format 1 file says so, if the copy's format would read it otherwise."""

    def reads_alike(format: int) -> bool:
        used = entry.standard if isinstance(entry, Use) else standard
        try:
            again = read_entry(
                entry.section, entry.name, as_format(tree, format), standard.vocabulary.common, lambda _: used
            )
        except KijunError:
            return False
        return named(entry.name, format).kind == "name" and digest_of("", [again]) == digest_of("", [entry])

    if formats_in(tree) == {standard.format} or reads_alike(standard.format):
        return tree
    if not reads_alike(1):
        raise error(
            Text(
                f"`{entry.name}` has parts in both formats, which no one file can hold",
                f"`{entry.name}` は形式 1 と形式 2 の記述が混在しており、1 つのファイルにできません",
            ),
            Text("Write the whole entry in the format 2 file.", "この項目の全体を形式 2 のファイルに書いてください。"),
            entry.place,
        )
    return Tree({"format": Tree("1", tree.place), **tree.fields}, tree.place)


def _opening_comment(tree: Tree) -> list[str]:
    lines = tree.place.lines[: max(tree.place.line - 1, 0)]
    return [line for line in lines if line.startswith("#") and not _OWN_COMMENT.search(line)]


def _comments_above(tree: Tree) -> list[str]:
    if tree.key is None or not tree.key.lines:
        return []
    above, count = tree.key.lines[: tree.key.line - 1], 0
    while count < len(above) and above[-1 - count].lstrip().startswith("#"):
        count += 1
    return [line.strip() for line in above[len(above) - count :]] if count < len(above) else []


def _cut(tree: Tree, line: int, column: int, indent: int) -> list[str]:
    return [(" " * indent + each[column - 1 :]).rstrip() for each in tree.place.lines[line - 1 : tree.last_line]]


def _render(key: str, tree: Tree, indent: int) -> Iterator[str]:
    pad = " " * indent
    yield from (pad + comment for comment in _comments_above(tree))
    if tree.last_line and tree.key and not tree.key.lines[tree.key.line - 1][: tree.key.column - 1].strip():
        yield from _cut(tree, tree.key.line, tree.key.column, indent)
    elif tree.fields:
        yield f"{pad}{key}:"
        for name, child in tree.fields.items():
            yield from _render(name, child, indent + 2)
    elif tree.items and not tree.last_line:
        yield f"{pad}{key}:"
        for item in tree.items:
            yield from _item(item, indent + 2)
    else:
        yield from (pad + line for line in dump({key: tree.plain()}, flow=None if tree.items else False).splitlines())


def _item(item: Tree, indent: int) -> list[str]:
    before = item.place.lines[item.place.line - 1][: item.place.column - 1] if item.last_line else ""
    if before.strip() == "-":
        return _cut(item, item.place.line, before.index("-") + 1, indent)
    return [" " * indent + "- " + " ".join(line.strip() for line in dump(item.plain(), flow=True).splitlines())]
