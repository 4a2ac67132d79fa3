"""Which standards a study runs, and what it calls them."""

from collections.abc import Sequence
from typing import TypeVar

from kijun.base.errors import error
from kijun.base.text import Keyed, Text
from kijun.design.design import Design
from kijun.library.designs import fitted, lack_of
from kijun.library.library import Library, Reference
from kijun.standard.standard import Standard
from kijun.vocabulary.terms import Question

DRAFT_SIGN = "*"
Named = TypeVar("Named", bound=Reference)


def by_default(library: Library, design: Design) -> list[Standard]:
    """Those for which the design has a section, and those that ask for none if it has what they read."""
    return [each for each in library.for_sections(design.sections) if each.section or not lack_of(design, each)]


def choose(
    library: Library, design: Design, references: Sequence[Reference] | None, settings: Sequence[str] = ()
) -> tuple[Design, list[Standard]]:
    """The named standards, or those of the default, each followed by its what-if; and the design as they need it."""
    named = by_default(library, design) if references is None else dict.fromkeys(map(library.runnable, references))
    if references is None and not named:
        raise design.lack(pile=True, ground=True) or error(
            Text("no standard is run on this design by default", "この設計に既定で適用する基準がありません"),
            Text("Name one with -s.", "-s で基準を指定してください。"),
        )
    standards = library.beside_settings([library.for_site(each, design.site_standard) for each in named], settings)
    return fitted(design, standards), standards


def questions_of(standards: Sequence[Standard]) -> list[Question]:
    """The common ones first, in their usual order."""
    asked = dict.fromkeys(standard.question for standard in standards)
    common = [question for standard in standards[:1] for question in standard.vocabulary.questions.values()]
    return list(dict.fromkeys([*(question for question in common if question in asked), *asked]))


def names_of(standards: Sequence[Standard], signed: bool = True) -> list[str]:
    """Short names that tell the standards apart: ids, which in Japanese read as short titles.

    A draft's ends in a sign, unless the output says so otherwise.
    """
    ids, titles = list[str](), list[str]()
    for standard in standards:
        is_one_version = len({other.reference for other in standards if other.id == standard.id}) == 1
        version, sign = "" if is_one_version else standard.header.version, DRAFT_SIGN * (signed and standard.is_draft)
        ids.append(_unlike(standard.id + (version and f"@{version}"), sign, ids))
        titles.append(_unlike(f"{standard.short_title.ja} {version}".strip(), sign, titles))
    return list(map(Keyed, ids, titles))


def _unlike(stem: str, sign: str, taken: list[str]) -> str:
    return next(
        name for k in range(1, len(taken) + 2) if (name := (stem if k == 1 else f"{stem}#{k}") + sign) not in taken
    )


def second_of(old: Named, new: Named | None, settings: Sequence[str]) -> Named:
    """The standard to hold against `old`: another, or itself with the settings."""
    if new is None and not settings:
        raise error(
            Text("there is nothing to compare with", "比べる相手がありません"),
            Text("Give a second standard, or --set.", "2 つめの基準か --set を指定してください。"),
        )
    return new or old
