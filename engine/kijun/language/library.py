"""Finding and loading standards: by id, from a file, from text, or with settings applied."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from os import PathLike
from pathlib import Path

from kijun.base import bounds
from kijun.base.errors import KijunError, Place, Problem, brief, collected, error, located, suggest
from kijun.base.files import shipped
from kijun.base.text import Text
from kijun.language import catalogue
from kijun.language.catalogue import Listing, bibliography, releases, search_path, shipped_listings
from kijun.language.changes import changes
from kijun.language.doubts import (
    LATER_EDITION,
    LOST_ORIGINAL,
    as_caution,
    idle_changes,
    later_edition,
    lost_original,
    name_taken,
    two_readings,
)
from kijun.language.entries import Entry, Limit, Use
from kijun.language.errata import inherited_errata, published_errata
from kijun.language.merge import merge
from kijun.language.models import ID, SECTIONS, Header, StandardFile
from kijun.language.provenance import mark_edits, mark_unproved
from kijun.language.reader import read_entry
from kijun.language.settings import Setting, overlay, parse_setting, unknown_target
from kijun.language.standard import Standard, link
from kijun.reading.folder import read_yaml
from kijun.reading.model import validate
from kijun.reading.tree import Tree, parse_yaml
from kijun.reading.vocabulary import vocabulary

Reference = str | PathLike[str] | Standard
_INHERITED_CAUTIONS = (LOST_ORIGINAL, LATER_EDITION)
_ID = re.compile(rf"{ID}(@[0-9.]+)?")


class Library:
    """The shipped standards, and those in `folders` and on the search path. Each is loaded when first asked for."""

    def __init__(self, folders: Iterable[str | PathLike[str]] = ()) -> None:
        self.folders, self.sealed = search_path(folders), False
        self._loaded: dict[Path, Standard] = {}
        self._entries: dict[Tree, Entry] = {}
        self._loading: list[Path] = []

    @cached_property
    def listings(self) -> dict[str, Listing]:
        return catalogue.listings(self.folders)

    def for_one_call(self) -> "Library":
        """A library that shares the shipped standards with this one, and forgets users' files when it is dropped."""
        self._released()
        copy = Library(self.folders)
        copy.listings, copy._loaded, copy._entries = self.listings, dict(self._loaded), self._entries
        return copy

    def sealed_copy(self) -> "Library":
        """A library with every listed standard already loaded, in which no text can name a file."""
        for listing in self.listings.values():
            self.open(listing)
        copy = self.for_one_call()
        copy.sealed = True
        return copy

    def latest(self) -> list[Listing]:
        every = [*shipped_listings().values(), *self.listings.values()]
        ids = dict.fromkeys(listing.id for listing in every)
        return [max((each for each in every if each.id == id), key=lambda each: each.rank) for id in ids]

    def all(self) -> list[Standard]:
        """The latest version of every standard that answers a question."""
        return [standard for listing in self.latest() if (standard := self._as_latest(listing)).header.question]

    def for_sections(self, sections: frozenset[str]) -> list[Standard]:
        """Released standards for other sections are not even read, which keeps a command's start short."""
        wanted = {name for name, question in vocabulary().questions.items() if question.section in sections}
        likely = (
            each
            for each in self.latest()
            if not each.is_shipped or each.reference not in releases() or releases()[each.reference].question in wanted
        )
        return [standard for listing in likely if (standard := self._as_latest(listing)).header.question in wanted]

    def get(self, reference: Reference, beside: Path = Path()) -> Standard:
        if isinstance(reference, Standard):
            return reference
        name = str(reference)
        if isinstance(reference, str) and _ID.fullmatch(name):
            for listing in self.listings.values() if "@" in name else self.latest():
                if name in (listing.id, listing.reference):
                    return self.open(listing) if "@" in name else self._as_latest(listing)
            if self.sealed or not (beside / name).is_file():
                known = self.listings if "@" in name else [listing.id for listing in self.latest()]
                raise error(
                    Text(f"there is no standard `{name}`", f"`{name}` という基準はありません"), suggest(name, known)
                )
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
        return self._build(overlay(standard, own), None, standard, used)

    def beside_settings(self, standards: Sequence[Standard], written: Sequence[str]) -> list[Standard]:
        """The standards, each followed by its what-if where a setting applies to it."""
        settings = [parse_setting(each) for each in written]
        for setting in settings:
            if not any(setting.fits(standard) for standard in standards):
                raise unknown_target(setting, standards)
        found = []
        for standard in standards:
            own = [setting for setting in settings if setting.fits(standard)]
            found += [standard, self.with_settings(standard, own)] if own else [standard]
        return found

    def _file(self, path: Path, listing: Listing | None) -> Standard:
        try:
            key = path.resolve()
        except (OSError, ValueError, RuntimeError):
            key = path
        if key in self._loading:
            chain = " → ".join(each.name for each in (*self._loading, key))
            cause = Text(
                f"standards extend or use each other in a cycle: {chain}", f"基準の継承・参照が循環しています: {chain}"
            )
            raise error(cause, Text("Let one of them stand on its own.", "どれかの `extends` を外してください。"))
        if key not in self._loaded:
            bounds.at_most(
                len(self._loading) + 1, bounds.STANDARD_DEPTH, Text("levels of `extends`", "`extends` の段数")
            )
            listing = listing or next((each for each in shipped_listings().values() if each.path == key), None)
            self._loading.append(key)
            try:
                self._loaded[key] = self._build(read_yaml(path), listing)
            finally:
                self._loading.pop()
        return self._loaded[key]

    def _named(self, reference: Tree) -> Standard:
        name, folder = str(reference.value), Path(reference.place.file).parent
        if name in shipped_listings() and folder.parent == shipped("standards"):
            return self.shipped(name)
        with located(reference.place):
            return self.get(name, folder)

    def _build(
        self, own: Tree, listing: Listing | None, parent: Standard | None = None, used: Mapping[str, Standard] = {}
    ) -> Standard:
        """`used` has standards to run in place of those that the text names under `uses`."""
        problems: list[Problem] = []
        if isinstance(own.fields.get("extends", own).value, str) and "extends" in own.fields:
            parent = self._named(own.fields["extends"])
        tree = merge(parent.tree if parent else Tree({}, own.place), own, problems) if own.fields else own
        header = _header(tree, problems)
        entries, broken = self._read_entries(tree, problems, keep=listing is not None)
        entries = [replace(e, standard=used[e.name]) if isinstance(e, Use) and e.name in used else e for e in entries]
        lost = None
        if parent is None and header.forked_from and not listing:
            try:
                parent = self._original(tree.fields["forked_from"])
            except KijunError as raised:
                lost = raised
        errata = published_errata(listing.reference) if listing else inherited_errata(parent, tree) if parent else []
        errata = [erratum for erratum in errata if erratum.name not in tree.find("limits").fields]
        standard = link(header, [*entries, *errata], bibliography() | header.documents, tree, problems, broken)
        if listing:
            release = releases().get(listing.reference)
            altered = (release is not None and release.digest != standard.digest) or bool(parent and parent.altered)
            return replace(standard, altered=altered)
        return self._with_provenance(replace(standard, parent=parent), lost)

    def _original(self, reference: Tree) -> Standard:
        """What a fork is a copy of. A user's own standard need not be on the search path if it is beside the fork."""
        name, file = str(reference.value), Path(reference.place.file)
        if not self.sealed and name not in self.listings and (path := catalogue.file_beside(name, file.parent)):
            return self._file(path, None)
        return self._named(reference)

    def _with_provenance(self, standard: Standard, lost: KijunError | None) -> Standard:
        """A user's standard, with its draft edits marked and the cautions on its file."""
        parent = standard.parent
        cautions = [note for note in (parent.cautions if parent else ()) if note.code in _INHERITED_CAUTIONS]
        cautions += [as_caution("two_readings", doubt) for doubt in two_readings(standard)]
        cautions += [as_caution("never_used", doubt) for doubt in idle_changes(standard)]
        if standard.reference in shipped_listings():
            namesake = self._released_as(standard.reference)
            if differences := changes(namesake, standard):
                cautions += [] if catalogue.is_reserved(standard.reference) else [name_taken(standard)]
            is_nearer = parent and parent.header.question and len(differences) < len(changes(parent, standard))
            if catalogue.is_reserved(standard.reference) or not differences or is_nearer:
                parent = namesake
        marked = mark_edits(standard, parent, self._released)
        if lost:
            cautions.append(lost_original(standard, lost))
        if any(note.code == LOST_ORIGINAL for note in cautions):
            marked = mark_unproved(marked)
        return replace(marked, altered=bool(parent and parent.altered), cautions=tuple(dict.fromkeys(cautions)))

    def _released_as(self, reference: str) -> Standard:
        return next(each for each in self._released() if each.reference == reference)

    def _released(self) -> list[Standard]:
        loading, self._loading = self._loading, []
        try:
            return [self.open(listing) for listing in shipped_listings().values()]
        finally:
            self._loading = loading

    def _read_entries(self, tree: Tree, problems: list[Problem], keep: bool) -> tuple[list[Entry], frozenset[str]]:
        entries: list[Entry] = []
        seen: dict[str, Place] = {}
        written = [
            (section, *item)
            for section in SECTIONS
            if section in tree.fields
            for item in tree.fields[section].fields.items()
        ]
        bounds.at_most(len(written), bounds.ENTRIES, Text("entries", "項目"), tree.place)
        for section, name, entry in written:
            with collected(problems):
                if section != "limits" and seen.setdefault(name, entry.head) is not entry.head:
                    cause = Text(f"`{name}` is defined twice", f"`{name}` が 2 回定義されています")
                    raise error(
                        cause, Text(f"The other is at {seen[name]}.", f"もう一方は {seen[name]} です。"), entry.head
                    )
                entries.append(self._entries.get(entry) or read_entry(section, name, entry, self._used))
                if keep:
                    self._entries[entry] = entries[-1]
        return entries, frozenset(seen) - {entry.name for entry in entries if not isinstance(entry, Limit)}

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


def _header(tree: Tree, problems: list[Problem]) -> Header:
    for key, section in tree.fields.items():
        if key not in StandardFile.model_fields:
            cause = Text(f"unknown key `{brief(key)}`", f"`{brief(key)}` というキーはありません")
            problems.append(Problem(cause, suggest(key, StandardFile.model_fields), section.key))
        elif key in SECTIONS and section.value and not section.fields:
            cause = Text(f"`{key}` lists its entries by name", f"`{key}` は名前ごとに書きます")
            problems.append(
                Problem(
                    cause,
                    Text("Write `name:` above each entry.", "各項目の上に `名前:` を書いてください。"),
                    section.head,
                )
            )
    with collected(problems):
        fields = {key: value for key, value in tree.fields.items() if key in Header.model_fields}
        return validate(Header, Tree(fields, tree.place) if tree.fields else tree)
    # The entries can still be checked under a stand-in header, so that one run reports every fault.
    documents = {name: name for name in tree.find("documents").fields}
    return Header.model_validate({"format": "1", "id": "broken", "version": "0.0.0", "documents": documents})
