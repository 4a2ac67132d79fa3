"""Finding and loading standards: by id, from a file, from text, or with settings applied."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from functools import cached_property, partial
from itertools import chain
from os import PathLike
from pathlib import Path

from kijun.base import bounds
from kijun.base.dates import read_date
from kijun.base.errors import KijunError, Problem, brief, error, located, suggest
from kijun.base.files import shipped
from kijun.base.text import Text
from kijun.library import catalogue
from kijun.library.catalogue import Listing, bibliography, releases, search_path, shipped_listings
from kijun.library.contents import hidden_inputs, read_entries, read_header
from kijun.library.doubts import file_cautions, later_edition
from kijun.library.editions import as_released, in_effect
from kijun.library.errata import inherited_errata, published_errata
from kijun.library.formats import stamped, too_new
from kijun.library.lineage import with_provenance
from kijun.library.merge import merge
from kijun.library.parts import joined, overlaid
from kijun.library.settings import Setting, aimed_at, overlay, parse_setting, takes_format_1, unknown_target
from kijun.reading.folder import read_yaml
from kijun.reading.tree import Tree, parse_yaml
from kijun.standard.entries import SPT_CAP, Entry, Use
from kijun.standard.models import ID
from kijun.standard.reader import read_entry, read_spt_cap
from kijun.standard.standard import Standard, link
from kijun.vocabulary.shipped import common_vocabulary

Reference = str | PathLike[str] | Standard
_ID = re.compile(rf"{ID}(@[0-9.]+)?")
_DATED = re.compile(rf"({ID})@([0-9]{{4}}[-/][0-9/-]*)")
# Shipped files are read once in a process. Users' files are read anew by each library, since they are edited meanwhile.
_SHIPPED: dict[Path, Standard] = {}
_SHIPPED_TREES: dict[str, Tree] = {}
_SHIPPED_ENTRIES: dict[Tree, Entry] = {}


class Library:
    """The shipped standards, and those in `folders` and on the search path. Each is loaded when first asked for."""

    def __init__(self, folders: Iterable[str | PathLike[str]] = ()) -> None:
        self.folders, self.sealed = search_path(folders), False
        self.vocabulary = common_vocabulary()
        self._loaded: dict[Path, Standard] = {}
        self._loading: list[Path] = []

    @cached_property
    def listings(self) -> dict[str, Listing]:
        return catalogue.listings(self.folders)

    def sealed_copy(self) -> "Library":
        """A library with every listed standard already loaded, in which no text can name a file."""
        for listing in self.listings.values():
            self.open(listing)
        copy = Library(self.folders)
        copy.listings, copy._loaded, copy.sealed = self.listings, dict(self._loaded), True
        return copy

    def latest(self) -> list[Listing]:
        every = [*shipped_listings().values(), *self.listings.values()]
        ids = dict.fromkeys(listing.id for listing in every)
        return [max((each for each in every if each.id == id), key=lambda each: each.rank) for id in ids]

    def all(self) -> list[Standard]:
        """The latest version of every standard that answers a question."""
        return [standard for listing in self.latest() if (standard := self._as_latest(listing)).header.question]

    def for_sections(self, sections: frozenset[str]) -> list[Standard]:
        """Those that a design with these sections is run under. A standard that asks for no section is among them.

        Released standards for other sections are not even read, which keeps a command's start short.
        """
        likely = (each for each in self.latest() if self._released_section(each) in ("", *sections))
        opened = (standard for listing in likely if (standard := self._as_latest(listing)).header.question)
        return [standard for standard in opened if standard.section in ("", *sections)]

    def answering(self, *sections: str) -> list[Standard]:
        """Those that ask a common question on these sections, of any design."""
        return [each for each in self.for_sections(frozenset(sections)) if each.question.section in sections]

    def _released_section(self, listing: Listing) -> str | None:
        """Empty where only the file can tell, and None for a part."""
        release = releases().get(listing.reference) if listing.is_shipped else None
        if release is None or release.question is None:
            return "" if release is None else None
        question = self.vocabulary.questions.get(release.question)
        return release.section or (question.section if question else "")

    def get(self, reference: Reference, beside: Path = Path()) -> Standard:
        if isinstance(reference, Standard):
            return reference
        name = str(reference)
        if isinstance(reference, str) and (dated := _DATED.fullmatch(name)):
            return self._on_a_day(dated[1], read_date(dated[2]))
        if isinstance(reference, str) and _ID.fullmatch(name):
            for listing in self.listings.values() if "@" in name else self.latest():
                if name in (listing.id, listing.reference):
                    return self.open(listing) if "@" in name else self._as_latest(listing)
            if self.sealed or not (beside / name).is_file():
                known = self.listings if "@" in name else [listing.id for listing in self.latest()]
                raise _no_such_standard(name, known)
        if self.sealed:
            cause = Text(f"`{brief(name)}` is not the id of a standard", f"`{brief(name)}` は基準の id ではありません")
            raise error(
                cause,
                Text(
                    "Files cannot be named here: use `id@version`.",
                    "ここではファイルを指定できません。`id@版` で書いてください。",
                ),
            )
        return self._file(beside / name.replace("\\", "/"), None)

    def _on_a_day(self, id: str, day: date) -> Standard:
        if not (listings := [each for each in self.listings.values() if each.id == id]):
            raise _no_such_standard(id, (each.id for each in self.latest()))
        chosen, cautions = in_effect(listings, day)
        # The choice rests on every edition's date, so one that was altered casts doubt on it.
        others = (self.open(each) for each in listings if each.is_edition and each is not chosen)
        cautions += [note for each in others if each.altered for note in file_cautions(each)]
        standard = self.open(chosen)
        return replace(standard, cautions=(*standard.cautions, *cautions)) if cautions else standard

    def editions_of(self, standard: Standard) -> list[Listing]:
        """The released versions of its id, the earliest first. An edition's are looked for beside it too."""
        if standard.is_edition:
            folder = Path(standard.tree.place.file).resolve().parent.parent
            found = [] if self.sealed else catalogue.editions_in(folder, standard.id)
            found += [each for each in self.listings.values() if each.id == standard.id and each.is_edition]
        elif self.is_released(standard):
            found = [each for each in shipped_listings().values() if each.id == standard.id]
        else:
            return []
        return sorted({each.version: each for each in reversed(found)}.values(), key=lambda each: each.numbers)

    def is_released(self, standard: Standard) -> bool:
        listing = shipped_listings().get(standard.reference)
        return standard.is_edition or (listing is not None and listing.path == Path(standard.tree.place.file).resolve())

    def runnable(self, reference: Reference) -> Standard:
        standard = self.get(reference)
        if not standard.header.question:
            raise error(
                Text(
                    f"`{standard.id}` answers no question: it is a part of other standards",
                    f"`{standard.id}` は他の基準の部品で、単独では実行できません",
                ),
                Text(
                    "Choose one from `kijun list`, or give it a `question` and `outputs`.",
                    "`kijun list` から選ぶか、`question` と `outputs` を書いてください。",
                ),
            )
        return standard

    def open(self, listing: Listing) -> Standard:
        return self._file(listing.path, listing if listing.is_shipped else None)

    def _as_latest(self, listing: Listing) -> Standard:
        standard, later = self.open(listing), [] if self.sealed else catalogue.later_files(listing)
        return replace(standard, cautions=(*standard.cautions, later_edition(standard, later))) if later else standard

    def shipped(self, reference: str) -> Standard:
        """The shipped `id@version`, even where a user's file has taken its name."""
        return self.open(shipped_listings()[reference])

    def procedure(self, name: str) -> Standard:
        """The part that a study takes its own rules and numbers from."""
        return self.shipped(self.vocabulary.procedures[name])

    def from_text(self, text: str, name: str) -> Standard:
        return self.from_tree(parse_yaml(text, name))

    def from_tree(self, tree: Tree) -> Standard:
        return self._build(tree, None)

    def with_settings(self, standard: Standard, settings: Sequence[Setting]) -> Standard:
        used = {
            name: self.with_settings(use.standard, inner)
            if (inner := [setting for setting in settings if setting.fits(use.standard)])
            else use.standard
            for name, use in standard.uses.items()
        }
        own = [setting for setting in settings if setting.is_for(standard) or not setting.fits(standard)]
        if standard.format > 1 and takes_format_1(standard):
            with suppress(KijunError):
                return self._build(overlay(standard, own, 1), None, (standard,), used)
        return self._build(overlay(standard, own, standard.format), None, (standard,), used)

    def beside_settings(self, standards: Sequence[Standard], written: Sequence[str]) -> list[Standard]:
        """The standards, each followed by its what-if where a setting applies to it."""
        settings = [parse_setting(each) for each in written]
        for setting in settings:
            if not any(setting.fits(standard) for standard in standards):
                raise unknown_target(setting, standards)
        found, aims = [], {setting: aimed_at(setting, standards) for setting in settings}
        for standard in standards:
            own = [setting for setting in settings if standard in aims[setting]]
            found += [standard, self.with_settings(standard, own)] if own else [standard]
        return found

    def _file(self, path: Path, listing: Listing | None) -> Standard:
        try:
            key = path.resolve()
        except (OSError, ValueError, RuntimeError):
            key = path
        if key in self._loading:
            cycle = " → ".join(each.name for each in (*self._loading, key))
            cause = Text(
                f"standards extend or use each other in a cycle: {cycle}", f"基準の継承・参照が循環しています: {cycle}"
            )
            raise error(cause, Text("Let one of them stand on its own.", "どれかの `extends` を外してください。"))
        listing = listing or next((each for each in shipped_listings().values() if each.path == key), None)
        loaded = _SHIPPED if listing else self._loaded
        if key not in loaded:
            bounds.at_most(
                len(self._loading) + 1, bounds.STANDARD_DEPTH, Text("levels of `extends`", "`extends` の段数")
            )
            self._loading.append(key)
            try:
                loaded.setdefault(key, self._build(read_yaml(path), listing))
            finally:
                self._loading.pop()
        return loaded[key]

    def _named(self, reference: Tree) -> Standard:
        name, folder = str(reference.value), Path(reference.place.file).parent
        if name in shipped_listings() and folder.parent == shipped("standards"):
            return self.shipped(name)
        # One edition names another by id and version, and finds it in the folder that both were released into.
        if not self.sealed and "@" in name and _ID.fullmatch(name) and name not in self.listings:
            beside = catalogue.editions_in(folder.resolve().parent, name.partition("@")[0])
            if path := next((each.path for each in beside if each.reference == name), None):
                return self._file(path, None)
        with located(reference.place):
            return self.get(name, folder)

    def _build(
        self, own: Tree, listing: Listing | None, parents: Sequence[Standard] = (), used: Mapping[str, Standard] = {}
    ) -> Standard:
        """`used` has standards to run in place of those that the text names under `uses`."""
        problems, own = list(too_new(own)), stamped(own)
        tree, parents = self._merged(own, listing is not None, parents, problems)
        header = read_header(tree, problems)
        entries, broken = read_entries(tree, partial(self._read, keep=listing is not None), problems)
        entries = [replace(e, standard=used[e.name]) if isinstance(e, Use) and e.name in used else e for e in entries]
        problems += hidden_inputs(entries, parents)
        lost = None
        if not parents and header.forked_from and not listing:
            try:
                parents = [self._original(tree.fields["forked_from"])]
            except KijunError as raised:
                lost = raised
        errata = published_errata(listing.reference) if listing else inherited_errata(parents, tree)
        documents = bibliography() | header.documents
        standard = link(self.vocabulary, header, [*entries, *errata], documents, tree, problems, broken)
        if not listing and standard.is_edition:
            return as_released(replace(standard, parents=tuple(parents)))
        if not listing:
            return with_provenance(replace(standard, parents=tuple(parents)), lost, self._released)
        release = releases().get(listing.reference)
        is_altered = release is not None and release.digest != standard.digest
        return replace(standard, altered=is_altered or any(parent.altered for parent in parents))

    def _merged(
        self, own: Tree, is_shipped: bool, parents: Sequence[Standard], problems: list[Problem]
    ) -> tuple[Tree, Sequence[Standard]]:
        """The parents of a shipped file are read but not proved, as the child's own proof and digest cover them."""
        extended, inherited = own.fields.get("extends"), Tree({}, own.place)
        if is_shipped and extended:
            inherited = overlaid(*(self._shipped_tree(str(each.value)) for each in extended.items or [extended]))
        elif extended and extended.value is not None:
            bounds.at_most(len(extended.items), bounds.STANDARD_DEPTH, Text("parents", "継承元"), extended.head)
            parents = [self._named(reference) for reference in extended.items or [extended]]
        inherited = joined(parents, own, problems) if parents else inherited
        return self._with_question(merge(inherited, own, problems), parents) if own.fields else own, parents

    def _shipped_tree(self, reference: str) -> Tree:
        if reference not in _SHIPPED_TREES:
            own = stamped(read_yaml(shipped_listings()[reference].path))
            _SHIPPED_TREES[reference] = self._merged(own, True, (), [])[0]
        return _SHIPPED_TREES[reference]

    def _with_question(self, tree: Tree, parents: Sequence[Standard]) -> Tree:
        """A question that is only named may be one that a parent, or any listed standard, states."""
        named = tree.fields.get("question")
        if not named or not isinstance(named.value, str) or named.value in self.vocabulary.questions:
            return tree
        files = chain((parent.tree for parent in parents), (read_yaml(each.path) for each in self.listings.values()))
        stated = (file.fields["question"] for file in files if "question" in file.fields)
        found = next((each for each in stated if each.fields and each.find("id").value == named.value), named)
        return replace(tree, value=tree.fields | {"question": found})

    def _read(self, section: str, name: str, tree: Tree, keep: bool) -> Entry:
        if section == SPT_CAP:
            return read_spt_cap(tree)
        entry = _SHIPPED_ENTRIES.get(tree) or read_entry(section, name, tree, self.vocabulary, self._used)
        if keep:
            _SHIPPED_ENTRIES[tree] = entry
        return entry

    def _original(self, reference: Tree) -> Standard:
        """What a fork is a copy of. A user's own standard need not be on the search path if it is beside the fork."""
        name, file = str(reference.value), Path(reference.place.file)
        if not self.sealed and name not in self.listings and (path := catalogue.file_beside(name, file.parent)):
            return self._file(path, None)
        return self._named(reference)

    def _released(self) -> list[Standard]:
        loading, self._loading = self._loading, []
        try:
            return [self.open(listing) for listing in shipped_listings().values()]
        finally:
            self._loading = loading

    def _used(self, reference: Tree) -> Standard:
        with located(reference.place):
            return self.runnable(self._named(reference))

    def for_site(self, standard: Standard, chosen: Tree | None) -> Standard:
        """With the standard that a design's `site.standard` names in place of the one averaged over the site."""
        uses = [use for use in standard.uses.values() if use.over_site]
        if chosen is None or not uses:
            return standard
        named = self._used(chosen)
        wanted = (uses[0].standard.header.question, uses[0].standard.header.level)
        if (named.header.question, named.header.level) != wanted:
            fitting = [each.id for each in self.all() if (each.header.question, each.header.level) == wanted]
            cause = Text(
                f"`{named.id}` does not give capacity at the level `{wanted[1]}`",
                f"`{named.id}` は `{wanted[1]}` の水準の支持力式ではありません",
            )
            raise error(cause, suggest("", fitting), chosen.place)
        swapped = (replace(e, standard=named) if isinstance(e, Use) and e.over_site else e for e in standard.everything)
        return standard.with_entries(swapped)


def _no_such_standard(name: str, known: Iterable[str]) -> KijunError:
    return error(Text(f"there is no standard `{name}`", f"`{name}` という基準はありません"), suggest(name, known))
