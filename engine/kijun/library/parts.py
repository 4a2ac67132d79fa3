"""`extends` with a list: several parts as one parent. No two may define one name differently."""

from collections.abc import Sequence

from kijun.base.errors import Problem
from kijun.base.text import Text
from kijun.library.differences import changes_of
from kijun.library.merge import inheritable, merged_words
from kijun.reading.tree import Tree
from kijun.standard.entries import Entry
from kijun.standard.models import APART, SECTIONS
from kijun.standard.standard import Standard

_WORDING = ("format", "title", "meaning", "field", "not_checked")


def leading(parents: Sequence[Standard]) -> Standard:
    """The one that a child is a variant of."""
    return next((parent for parent in parents if parent.header.question), parents[0])


def joined(parents: Sequence[Standard], child: Tree, problems: list[Problem]) -> Tree:
    first = leading(parents)
    fields, owners = inheritable(first.tree), dict[tuple[str, str], tuple[Standard, str, Tree]]()

    def clash(name: str, one: Standard, other: Standard) -> None:
        cause = Text(
            f"{one.reference} and {other.reference} define `{name}` differently",
            f"{one.reference} と {other.reference} で `{name}` の定義が異なります",
        )
        remedy = Text(
            "Extend only one of them, or rename it in one.", "どちらかだけを継承するか、一方の名前を変えてください。"
        )
        problems.append(Problem(cause, remedy, child.find("extends").head))

    for parent in dict.fromkeys([first, *parents]):
        for key, tree in inheritable(parent.tree).items():
            if key in (*SECTIONS, "documents"):
                for name, entry in tree.fields.items():
                    space = key if key in (*APART, "documents") else ""
                    owner, section, earlier = owners.setdefault((space, name), (parent, key, entry))
                    if _is_expected(earlier):
                        owners[space, name] = (parent, key, entry)
                    elif _is_expected(entry):
                        continue
                    elif section != key or not _are_alike(key, name, (owner, earlier), (parent, entry)):
                        clash(name, owner, parent)
                own = {name: entry for (_, name), (_, section, entry) in owners.items() if section == key}
                fields[key] = Tree(own, tree.place, tree.key)
            elif key == "words":
                fields[key] = merged_words(fields.get(key), tree)
            elif key == "not_checked":
                fields.setdefault(key, tree)
            elif key not in _WORDING:
                owner, _, earlier = owners.setdefault(("heading", key), (parent, "", tree))
                fields[key] = earlier
                if earlier.plain() != tree.plain() and key not in child.fields:
                    clash(key, owner, parent)
    return Tree(fields, first.tree.place, format=max(parent.format for parent in parents))


def overlaid(first: Tree, *others: Tree) -> Tree:
    """As `joined`, but with no search for a clash, which would load the parents. The first is the leading one."""
    fields = inheritable(first)
    for key, tree in (item for other in others for item in inheritable(other).items()):
        if key in (*SECTIONS, "documents") and key in fields:
            added = {name: entry for name, entry in tree.fields.items() if name not in fields[key].fields}
            fields[key] = Tree(fields[key].fields | added, tree.place, tree.key)
        elif key == "words":
            fields[key] = merged_words(fields.get(key), tree)
        elif key == "not_checked" or key not in _WORDING:
            fields.setdefault(key, tree)
    return Tree(fields, first.place, format=max(each.format for each in (first, *others)))


def _is_expected(entry: Tree) -> bool:
    return "expected" in entry.fields


def _are_alike(section: str, name: str, *sides: tuple[Standard, Tree]) -> bool:
    (one, earlier), (other, later) = sides
    if earlier is later:
        return True
    old, new = (_entry(standard, section, name) for standard in (one, other))
    return not any(changes_of(old, new, other.entries)) if old and new else earlier.plain() == later.plain()


def _entry(standard: Standard, section: str, name: str) -> Entry | None:
    return next((e for e in (*standard.everything, *standard.unused) if (e.section, e.name) == (section, name)), None)
