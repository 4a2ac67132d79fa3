"""Which standards a study runs, and what it calls them."""

from collections.abc import Sequence

from kijun.design.design import Design
from kijun.language.library import Library, Reference
from kijun.language.standard import Standard

DRAFT_SIGN = "*"


def choose(
    library: Library, design: Design, references: Sequence[Reference] | None, settings: Sequence[str] = ()
) -> list[Standard]:
    """The named standards, or all for which the design has a section, each followed by its what-if."""
    if references is None:
        standards = library.for_sections(design.sections)
    else:
        standards = list(dict.fromkeys(library.runnable(reference) for reference in references))
    return library.beside_settings([library.for_site(each, design.site_standard) for each in standards], settings)


def names_of(standards: Sequence[Standard], signed: bool = True) -> list[str]:
    """Short names that tell the standards apart. A draft's ends in a sign, unless the output says so otherwise."""
    names: list[str] = []
    for standard in standards:
        versions = {other.reference for other in standards if other.id == standard.id}
        stem = standard.reference if len(versions) > 1 else standard.id
        sign = DRAFT_SIGN if signed and standard.is_draft else ""
        names.append(
            next(n for k in range(1, len(names) + 2) if (n := (stem if k == 1 else f"{stem}#{k}") + sign) not in names)
        )
    return names
