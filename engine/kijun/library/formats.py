"""Which format each part of a file is in. The parts keep it when files are merged, and with it their grammar."""

from collections.abc import Iterator

from kijun.base.errors import Problem
from kijun.base.text import Text
from kijun.base.typed import normalise
from kijun.base.units import LATEST_FORMAT
from kijun.reading.tree import Tree
from kijun.standard.models import SECTIONS
from kijun.standard.prover import NEEDS_FORMAT_2

_NEW_KEYS = ("inputs", "words", "checks", "section", "spt_cap")
_NEW_IN_ENTRIES = ("interpolate", "expected", "code", "in_every_case")
_FORMATS = {str(number): number for number in range(1, LATEST_FORMAT + 1)}


def stamped(file: Tree) -> Tree:
    """An entry of a later format's file may say `format: 1` for itself, which lets one file hold a whole lineage."""
    format = _stated(file) or 1
    if format == 1:
        return file
    fields = {key: as_format(tree, format) for key, tree in file.fields.items()}
    for section in (fields[key].fields for key in SECTIONS if key in fields):
        for name, entry in section.items():
            if own := _stated(entry):
                del entry.fields["format"]
                section[name] = as_format(entry, own)
    return Tree(fields, file.place, last_line=file.last_line, format=format)


def _stated(tree: Tree) -> int | None:
    return _FORMATS.get(normalise(str(tree.fields["format"].value))) if "format" in tree.fields else None


def as_format(tree: Tree, format: int) -> Tree:
    value = tree.value
    if isinstance(value, dict):
        value = {key: as_format(child, format) for key, child in value.items()}
    elif isinstance(value, list):
        value = [as_format(child, format) for child in value]
    return Tree(value, tree.place, tree.key, tree.last_line, tree.size, tree.depth, format)


def formats_in(tree: Tree) -> set[int]:
    children = [*tree.fields.values(), *tree.items]
    return {format for child in children for format in formats_in(child)} if children else {tree.format}


def too_new(file: Tree) -> Iterator[Problem]:
    """What a format 1 file has of format 2."""
    if _stated(file) != 1:
        return
    found = [(key, file.fields[key]) for key in _NEW_KEYS if key in file.fields]
    found += [("question: {…}", question) for question in [file.fields.get("question")] if question and question.fields]
    found += [("extends: […]", parents) for parents in [file.fields.get("extends")] if parents and parents.items]
    for entry in (
        entry
        for key in ("rules", "tables", "limits")
        if key in file.fields
        for entry in file.fields[key].fields.values()
    ):
        found += [(key, entry.fields[key]) for key in _NEW_IN_ENTRIES if key in entry.fields]
        per = entry.fields.get("per")
        found += [(f"per: {per.value}", per)] if per and per.value in ("depth", "test") else []
    for what, tree in found:
        yield Problem(
            Text(f"format 1 has no `{what}`", f"形式 1 に `{what}` はありません"),
            NEEDS_FORMAT_2,
            tree.key or tree.place,
        )
