"""`--set`: a what-if for one run, turned into the same YAML tree that a file with `extends` would give."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from kijun.base.errors import KijunError, Place, brief, error, located, suggest
from kijun.base.text import Text
from kijun.base.typed import fold, normalise
from kijun.base.units import parse_quantity
from kijun.language.entries import Constant, Limit, Rule, Table
from kijun.language.models import ID
from kijun.language.standard import Standard
from kijun.reading.model import FORMAT
from kijun.reading.tree import Tree, tree_of
from kijun.reading.vocabulary import spellings, vocabulary

PLACE = "--set"
_TARGET = re.compile(rf"(?:(?P<id>{ID}):)?(?P<name>\w+)(?:\[(?P<row>[^\]]*)\])?(?:\.(?P<part>\w+))?")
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
        return self.standard == standard.id if self.standard else self.name in (*standard.entries, *standard.limits)


def parse_setting(written: str) -> Setting:
    target, equals, value = written.partition("=") if "=" in written else written.partition("＝")
    match = _TARGET.fullmatch(normalise(target))
    if not match or not equals or not value.strip():
        raise error(
            Text(f"`{brief(written)}` is not a setting", f"`{brief(written)}` は変更の指定として読めません"), _FORMS
        )
    row = tuple(_word(word.strip()) for word in match["row"].split(",")) if match["row"] else ()
    return Setting(match["id"] or "", match["name"], row, match["part"] or "", value.strip(), written)


def _word(written: str) -> str:
    """A word as the tables have it, where it was typed as the Japanese output shows it."""
    groups = () if written.isascii() else vocabulary().words
    return next((word for group in groups if (word := spellings(group).get(fold(written)))), written)


def unknown_target(setting: Setting, standards: Sequence[Standard]) -> KijunError:
    if setting.standard and all(standard.id != setting.standard for standard in standards):
        name, known = setting.standard, [standard.id for standard in standards]
    else:
        name, known = setting.name, [entry.name for standard in standards for entry in standard.everything]
    cause = Text(f"`{name}` is not in the standards of this run", f"今回の基準に `{name}` はありません")
    return error(cause, suggest(name, known))


def overlay(standard: Standard, settings: Sequence[Setting]) -> Tree:
    data: dict[str, Any] = {"format": FORMAT, "id": f"{standard.id[:56]}-set", "version": standard.header.version}
    for setting in settings:
        place = Place(PLACE, 1, len(setting.written) - len(setting.value) + 1, len(setting.value), (setting.written,))
        value = Tree(None if setting.value == "null" else setting.value, place)
        entry = standard.entries.get(setting.name) or standard.limits.get(setting.name)
        section = f"{type(entry).__name__.lower()}s"
        if entry is None:
            raise unknown_target(setting, [standard])
        if isinstance(entry, Constant) and setting.part in ("", "value"):
            with located(place):
                parse_quantity(setting.value, entry.unit.text)
        own = data.setdefault(section, {}).setdefault(setting.name, {})
        if isinstance(entry, Table) and len(setting.row) == len(entry.keys) and setting.part:
            cells = dict(zip(entry.keys, setting.row, strict=True)) | {setting.part: value}
            own.setdefault("set", []).append(tree_of(cells, Place(PLACE, 1, 1, len(setting.written), place.lines)))
        elif isinstance(entry, Limit) and value.value is None and not setting.part:
            data[section][setting.name] = value
        elif isinstance(entry, Constant | Rule | Limit) and not setting.row:
            default = "value" if isinstance(entry, Constant) else "when" if isinstance(entry, Limit) else "formula"
            own[
                setting.part or ("condition" if isinstance(entry, Rule) and entry.gives == "condition" else default)
            ] = value
        else:
            form = f"{entry.name}[{','.join(entry.keys)}].{'|'.join(entry.columns)}" if isinstance(entry, Table) else ""
            cause = Text(
                f"`{brief(setting.written)}` does not name one value",
                f"`{brief(setting.written)}` では値が 1 つに決まりません",
            )
            raise error(cause, Text(f"Write `{form}=value`.", f"`{form}=値` と書いてください。") if form else _FORMS)
    return tree_of(data, Place(PLACE))
