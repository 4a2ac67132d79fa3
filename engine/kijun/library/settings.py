"""`--set`: a what-if for one run, turned into the same YAML tree that a file with `extends` would give."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from kijun.base.errors import KijunError, Place, brief, error, located, suggest
from kijun.base.text import Text
from kijun.base.typed import fold, normalise
from kijun.base.units import parse_quantity, parse_stated
from kijun.library.catalogue import reserved_ids
from kijun.reading.tree import Tree, tree_of
from kijun.standard.entries import SPT_CAP, Check, Constant, Declared, Entry, Limit, Rule, SptCap, Table
from kijun.standard.models import ID
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Vocabulary

PLACE = "--set"
_TARGET = re.compile(rf"(?:(?P<id>{ID}):)?(?P<name>\w+)(?:\[(?P<row>[^\]]*)\])?(?:\.(?P<part>\w+(?:\.\w+)*))?")
# A band in a row's name may hold an equals sign of its own.
_ASSIGNMENT = re.compile(r"((?:[^=＝\[［]|[\[［][^\]］]*[\]］])*)[=＝](.*)", re.DOTALL)
_FORMS = Text(
    "Write `table[word,word].column=value`, `constant=value`, `rule=formula`, "
    "`rule.cap=formula` or `limit.when=condition`.",
    "`表[語,語].列=値`、`定数=値`、`規則=式`、`規則.cap=式`、`適用条件.when=条件` の形で書いてください。",
)


class Setting(NamedTuple):
    """`standard` is empty where the setting is for every standard that has `name`."""

    standard: str
    name: str
    row: tuple[str, ...]
    part: str
    value: str
    written: str

    def fits(self, standard: Standard) -> bool:
        """Whether it changes this standard, or one that this standard uses."""
        return self.is_for(standard) or any(self.fits(use.standard) for use in standard.uses.values())

    def is_for(self, standard: Standard) -> bool:
        return self.standard == standard.id if self.standard else self.target_in(standard) is not None

    def lacks_its_cell(self, standard: Standard) -> bool:
        """Whether the standard has a table of that name, but not the row or the column."""
        table = standard.entries.get(self.name)
        if not isinstance(table, Table) or self.standard or any(axis.bands for axis in table.axes):
            return False
        row = tuple(row_words(self.row, standard.vocabulary))
        return row not in table.rows or self.part not in table.columns

    def target_in(self, standard: Standard) -> tuple[Entry, str] | None:
        """The entry and the key that it sets. An input may be named by its path too."""
        declared = (entry for entry in standard.entries.values() if isinstance(entry, Declared))
        if by_path := next((each for each in declared if each.input.path == f"{self.name}.{self.part}"), None):
            return by_path, ""
        check = standard.checks.get(self.name)
        other = standard.entries.get(self.name) or standard.limits.get(self.name)
        entry = check if check and (other is None or self.part in ("demand", "limit")) else other
        return (entry, self.part) if entry else None


def split_assignment(written: str) -> tuple[str, str]:
    """What is set and its value, which is empty if there is none."""
    match = _ASSIGNMENT.fullmatch(written)
    return (normalise(match[1]), match[2].strip()) if match else (normalise(written), "")


def parse_setting(written: str) -> Setting:
    target, value = split_assignment(written)
    if not (match := _TARGET.fullmatch(target)) or not value:
        raise error(
            Text(f"`{brief(written)}` is not a setting", f"`{brief(written)}` は変更の指定として読めません"), _FORMS
        )
    row = tuple(word.strip() for word in match["row"].split(",")) if match["row"] else ()
    return Setting(match["id"] or "", match["name"], row, match["part"] or "", value, written)


def row_words(written: Iterable[str], vocabulary: Vocabulary) -> Iterator[str]:
    """As the tables have them, where they were typed as the Japanese output shows them."""
    for word in map(str.strip, written):
        groups = () if word.isascii() else vocabulary.spellings.values()
        yield next((group[fold(word)] for group in groups if fold(word) in group), word)


def unknown_target(setting: Setting, standards: Sequence[Standard]) -> KijunError:
    if setting.standard and all(standard.id != setting.standard for standard in standards):
        name, known = setting.standard, [standard.id for standard in standards]
    else:
        name, known = setting.name, [entry.name for standard in standards for entry in standard.everything]
    cause = Text(f"`{name}` is not in the standards of this run", f"今回の基準に `{name}` はありません")
    return error(cause, suggest(name, known))


def takes_format_1(standard: Standard) -> bool:
    """Whether a setting written for it in the first release must keep its reading, although it is now in format 2."""
    return standard.header.format == 1 or standard.id in reserved_ids()


def overlay(standard: Standard, settings: Sequence[Setting], format: int) -> Tree:
    head = {"format": format, "id": f"{standard.id[:56]}-set", "version": standard.header.version}
    file = tree_of(head, Place(PLACE))
    for setting in settings:
        place = Place(PLACE, 1, len(setting.written) - len(setting.value) + 1, len(setting.value), (setting.written,))
        value = Tree(None if setting.value == "null" else setting.value, place)
        if (target := setting.target_in(standard)) is None:
            raise unknown_target(setting, [standard])
        entry, part = target
        if isinstance(entry, Constant) and part in ("", "value"):
            with located(place):
                (parse_stated if format > 1 else parse_quantity)(setting.value, entry.unit)
        if isinstance(entry, SptCap) and not setting.row:
            file.fields[SPT_CAP] = value
        elif isinstance(entry, Limit | Check) and value.value is None and not part:
            _below(file, entry.section).fields[entry.name] = value
        elif isinstance(entry, Table) and len(setting.row) == len(entry.keys) and part:
            row = row_words(setting.row, standard.vocabulary)
            cells = dict(zip(entry.keys, row, strict=True)) | {part: value}
            patches = _below(file, entry.section, entry.name).fields.setdefault("set", Tree([], file.place))
            patches.items.append(tree_of(cells, Place(PLACE, 1, 1, len(setting.written), place.lines)))
        elif (key := part or _usual_key(entry)) and _usual_key(entry) is not None and not setting.row:
            _below(file, entry.section, entry.name).fields[key] = value
        else:
            raise _not_one_value(setting, entry)
    return file


def _below(tree: Tree, *path: str) -> Tree:
    for key in path:
        tree = tree.fields.setdefault(key, Tree({}, tree.place))
    return tree


def _usual_key(entry: Entry) -> str | None:
    """What a setting with no key of its own changes. None for an entry that a setting cannot change by key."""
    if isinstance(entry, Rule):
        return "condition" if entry.gives == "condition" else "formula"
    if isinstance(entry, Limit | Check):
        return "when" if isinstance(entry, Limit) else ""
    return "value" if isinstance(entry, Constant | Declared) else None


def _not_one_value(setting: Setting, entry: Entry) -> KijunError:
    form = f"{entry.name}[{','.join(entry.keys)}].{'|'.join(entry.columns)}" if isinstance(entry, Table) else ""
    form = f"{entry.name}.demand|limit" if isinstance(entry, Check) else form
    cause = Text(
        f"`{brief(setting.written)}` does not name one value", f"`{brief(setting.written)}` では値が 1 つに決まりません"
    )
    return error(cause, Text(f"Write `{form}=value`.", f"`{form}=値` と書いてください。") if form else _FORMS)


def aimed_at(setting: Setting, standards: Sequence[Standard]) -> list[Standard]:
    """A cell is set in the standards that have it. Only if none has is it taken for a new one."""
    fitting = [standard for standard in standards if setting.fits(standard)]
    return [standard for standard in fitting if not setting.lacks_its_cell(standard)] or fitting
