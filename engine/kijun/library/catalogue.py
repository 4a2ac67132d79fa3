"""Which standards there are: the shipped ones, and those in users' own folders."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path

from kijun.base.dates import read_date
from kijun.base.errors import KijunError, Place, error, located
from kijun.base.files import shipped
from kijun.base.text import Text
from kijun.base.typed import normalise
from kijun.reading.folder import read_yaml
from kijun.reading.tree import Tree
from kijun.standard.models import SECTIONS, VERSION

SEARCH_PATH = "KIJUN_PATH"
_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Listing:
    """`version` is empty where the file's cannot be read."""

    id: str
    version: str
    path: Path
    is_shipped: bool
    is_edition: bool = False
    effective: date | None = None

    @property
    def numbers(self) -> list[int]:
        return numbers_of(self.version)

    @property
    def reference(self) -> str:
        return f"{self.id}@{self.version or self.path.name}"

    @property
    def rank(self) -> tuple[bool, bool, list[int]]:
        """A bare id means its highest version. One that cannot be read may be the highest, so it is opened and its
        fault shown. A reserved id means the shipped standard, and any other the user's own, who may have had it first.
        """
        return self.is_shipped == (self.id in reserved_ids()), not self.version, numbers_of(self.version)


def numbers_of(version: str) -> list[int]:
    return [int(part) for part in version.split(".") if part]


@dataclass(frozen=True)
class Release:
    """A `reserved` one was shipped from the start, so no user's file can have had its id and version before it."""

    digest: str
    question: str | None
    section: str | None
    reserved: bool
    errata: dict[str, Tree]


@cache
def releases() -> dict[str, Release]:
    """Each released `id@version`, in the order in which standards are shown."""
    tree = read_yaml(shipped("standards") / "releases.yaml")
    reserved, errata = tree.fields["reserved"].plain(), tree.fields["errata"].fields
    return {
        reference: Release(
            entry["digest"],
            entry.get("question"),
            entry.get("section"),
            reference in reserved,
            errata[reference].fields if reference in errata else {},
        )
        for reference, entry in tree.fields["releases"].plain().items()
    }


@cache
def reserved_ids() -> frozenset[str]:
    return frozenset(reference.partition("@")[0] for reference, release in releases().items() if release.reserved)


def is_reserved(reference: str) -> bool:
    return reference in releases() and releases()[reference].reserved


@cache
def bibliography() -> dict[str, Text]:
    return {name: Text(title["en"], title["ja"]) for name, title in _documents().items()}


def cited_as(document: str) -> Text:
    """A shipped document has a short Japanese name. Any other goes by what its standard calls it."""
    return Text(document, _documents().get(document, {}).get("short", document))


@cache
def _documents() -> dict[str, dict[str, str]]:
    documents: dict[str, dict[str, str]] = read_yaml(shipped("standards") / "sources.yaml").plain()["documents"]
    return documents


def search_path(folders: Iterable[str | os.PathLike[str]] = ()) -> tuple[Path, ...]:
    listed = os.environ.get(SEARCH_PATH, "").split(os.pathsep)
    return tuple(dict.fromkeys(Path(folder).resolve() for folder in (*folders, *listed) if folder))


@cache
def shipped_listings() -> dict[str, Listing]:
    paths = sorted(path for path in shipped("standards").glob("*/*.yaml") if re.fullmatch(VERSION, path.stem))
    found = {f"{path.parent.name}@{path.stem}": Listing(path.parent.name, path.stem, path, True) for path in paths}
    return {reference: found[reference] for reference in (*releases(), *found) if reference in found}


def listings(folders: Iterable[Path]) -> dict[str, Listing]:
    """What each `id@version` means. A user's file goes on being found when a release comes to have its name."""
    found = dict(shipped_listings())
    for listing in (listing for folder in folders for listing in _in_folder(folder)):
        other = found.get(listing.reference)
        if other and other.path == listing.path:
            continue
        if other and (not other.is_shipped or is_reserved(other.reference)):
            raise error(
                Text(
                    f"{listing.reference} is also in {other.path}", f"{listing.reference} は {other.path} にもあります"
                ),
                Text(
                    "Give this file another `id` or `version`.", "このファイルの `id` か `version` を変えてください。"
                ),
                Place(str(listing.path)),
            )
        found[listing.reference] = listing
    return found


def _yaml_files(folder: Path, *patterns: str) -> list[Path]:
    """Without the `._name` files that macOS leaves beside a copy."""
    paths = (path for pattern in patterns for path in folder.glob(pattern))
    return sorted(path for path in paths if path.suffix.lower() in _SUFFIXES and not path.name.startswith("._"))


def _listing(path: Path, tree: Tree, id: str) -> Listing:
    version = normalise(str(tree.fields["version"].value)) if "version" in tree.fields else ""
    record = tree.fields["release"].fields if "release" in tree.fields else {}
    is_edition, effective = "edition" in record and record["edition"].value == f"{id}@{version}", None
    if is_edition and (day := record.get("effective")) and day.value is not None:
        with located(day.place):
            effective = read_date(day.value)
    return Listing(id, version if re.fullmatch(VERSION, version) else "", path, False, is_edition, effective)


def _in_folder(folder: Path) -> Iterator[Listing]:
    if not folder.is_dir():
        raise error(
            Text("this folder of standards does not exist", "基準のフォルダーがありません"),
            Text(f"Check --path and {SEARCH_PATH}.", f"--path と環境変数 {SEARCH_PATH} を確認してください。"),
            Place(str(folder)),
        )
    trees = {path: read_yaml(path) for path in _yaml_files(folder, "*", "*/*")}
    ids = {path: normalise(str(tree.fields["id"].value)) for path, tree in trees.items() if "id" in tree.fields}
    for path, tree in trees.items():
        if path in ids:
            yield _listing(path, tree, ids[path])
        elif tree.fields.keys() & {"version", "extends", *SECTIONS}:
            # A standard that has lost its `id` may be the latest edition of any that it mentions.
            said = {path.parent.name, *(str(field.value).partition("@")[0] for field in tree.fields.values())}
            yield from (Listing(id, "", path, False) for id in sorted(said & set(ids.values())))


def file_beside(reference: str, folder: Path) -> Path | None:
    """The file in a folder that has this `id@version`."""
    for path in _yaml_files(folder, "*"):
        with suppress(KijunError):
            tree = read_yaml(path)
            if "id" in tree.fields and _listing(path, tree, str(tree.fields["id"].value)).reference == reference:
                return path
    return None


def editions_in(folder: Path, id: str) -> list[Listing]:
    """Those that were released into a folder, the earliest first."""
    paths = (path for path in _yaml_files(folder / id, "*") if re.fullmatch(VERSION, path.stem))
    found = (_listing(path.resolve(), read_yaml(path), id) for path in paths)
    return sorted((each for each in found if each.is_edition), key=lambda each: each.numbers)


def later_files(listing: Listing) -> list[Path]:
    """Where editions are kept as `ID/VERSION.yaml`, the files that are named as later than this one."""
    if listing.is_shipped or (listing.path.parent.name, listing.path.stem) != (listing.id, listing.version):
        return []
    named = {
        path: re.match(r"v?(\d{1,6}(?:\.\d{1,6})+)", normalise(path.name)) for path in listing.path.parent.iterdir()
    }
    return sorted(path for path, match in named.items() if match and numbers_of(match[1]) > numbers_of(listing.version))
