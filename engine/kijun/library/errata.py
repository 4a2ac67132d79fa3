"""Errata: cautions on faults of a released standard, which cannot itself be changed."""

from collections.abc import Sequence
from dataclasses import replace

from kijun.library.catalogue import releases
from kijun.reading.tree import Tree
from kijun.standard.entries import Limit
from kijun.standard.reader import read_limit
from kijun.standard.standard import Standard


def published_errata(reference: str) -> list[Limit]:
    """Each is written as a limit, with the path of the faulty part under `of`."""
    release = releases().get(reference)
    return [
        replace(
            read_limit(name, replace(tree, value={key: part for key, part in tree.fields.items() if key != "of"})),
            erratum_of=tuple(str(tree.fields["of"].value).split(".")),
        )
        for name, tree in (release.errata.items() if release else ())
    ]


def inherited_errata(parents: Sequence[Standard], tree: Tree) -> list[Limit]:
    """A draft keeps an erratum for as long as it keeps the faulty part, and has no limit of its name."""
    return [
        limit
        for parent in parents
        for limit in parent.limits.values()
        if limit.erratum_of
        and limit.name not in tree.find("limits").fields
        and tree.find(*limit.erratum_of).plain() == parent.tree.find(*limit.erratum_of).plain()
    ]
