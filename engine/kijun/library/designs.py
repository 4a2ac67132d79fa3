"""Reading a design for some standards. A key is known if one of them declares it, or any listed standard does."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from os import PathLike
from pathlib import Path

from kijun.base.errors import KijunError
from kijun.design.design import Design, read_design
from kijun.library.library import Library, Reference
from kijun.reading.folder import Disk, Folder, read_yaml
from kijun.reading.tree import Tree
from kijun.standard.standard import Standard
from kijun.vocabulary.merging import for_designs
from kijun.vocabulary.terms import Vocabulary


def load_design(
    library: Library, path: str | PathLike[str], references: Sequence[Reference] | None = (), *others: Reference
) -> Design:
    """With None, for the standards that its sections ask for. `others` are run too, as a baseline is."""
    return design_for(library, read_yaml(Path(path)), Disk(Path(path).parent), references, *others)


def design_for(
    library: Library, tree: Tree, folder: Folder, references: Sequence[Reference] | None = (), *others: Reference
) -> Design:
    standards = library.for_sections(frozenset(tree.fields)) if references is None else []
    standards += map(library.get, (*(references or ()), *others))

    def surveyed() -> Vocabulary:
        return for_designs(library.vocabulary, vocabularies_of(standards), (library.procedure("survey").vocabulary,))

    # A standard's own input may be one of a survey's, whose column `init` heads with the survey's label.
    vocabulary = surveyed() if vocabularies_of(standards) else vocabulary_for(library, standards)
    try:
        design = read_design(tree, folder, vocabulary)
    except KijunError:
        # Only now are other standards read, the likeliest first, which keeps a command's start short.
        try:
            design = read_design(tree, folder, surveyed())
        except KijunError:
            design = read_design(tree, folder, with_listed(library, standards))
    if lack := design.lack(pile=True, ground=True):
        lacks = [lack_of(design, each) for each in standards or _listed(library) if each.header.question]
        if all(lacks):
            raise next(filter(None, lacks), lack)
    return design


def lack_of(design: Design, standard: Standard) -> KijunError | None:
    return design.lack(standard.reads_pile, standard.reads_ground)


def vocabularies_of(standards: Sequence[Standard]) -> tuple[Vocabulary, ...]:
    return tuple(dict.fromkeys(each for standard in standards for each in standard.vocabularies if each.base))


def vocabulary_for(library: Library, standards: Sequence[Standard]) -> Vocabulary:
    return for_designs(library.vocabulary, vocabularies_of(standards))


def with_listed(library: Library, standards: Sequence[Standard] = ()) -> Vocabulary:
    return for_designs(library.vocabulary, vocabularies_of(standards), vocabularies_of(list(_listed(library))))


def with_survey(library: Library, standards: Sequence[Standard] = ()) -> Vocabulary:
    """For showing all that a survey gives. The standards' own inputs prevail."""
    with suppress(KijunError):
        return vocabulary_for(library, [*standards, library.procedure("survey")])
    return vocabulary_for(library, standards)


def fitted(design: Design, standards: Sequence[Standard]) -> Design:
    """The design with every input that these standards declare. It must have the pile and the ground that they read."""
    for standard in standards:
        if lack := lack_of(design, standard):
            raise lack
    return design.under(vocabularies_of(standards))


def _listed(library: Library) -> Iterator[Standard]:
    """One that cannot be read makes no key known, and is reported when it is run."""
    with suppress(KijunError):
        for listing in library.listings.values():
            with suppress(KijunError):
                yield library.open(listing)
