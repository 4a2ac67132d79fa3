"""Which standards there are: the shipped ones, and those in users' own folders."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from kijun.base.errors import Place, error
from kijun.base.files import shipped
from kijun.base.text import Text
from kijun.language.models import VERSION
from kijun.reading.folder import read_yaml

SEARCH_PATH = "KIJUN_PATH"


@dataclass(frozen=True)
class Listing:
    id: str
    version: str
    path: Path
    is_shipped: bool

    @property
    def reference(self) -> str:
        return f"{self.id}@{self.version}"

    @property
    def rank(self) -> tuple[bool, list[int]]:
        """A bare id means its highest version, and never a user's file in place of a shipped one."""
        return self.is_shipped, [int(part) for part in self.version.split(".")]


@cache
def releases() -> dict[str, dict[str, str]]:
    """The `digest` and `question` of each released `id@version`, in the order in which standards are shown."""
    return dict(read_yaml(shipped("standards") / "releases.yaml").plain()["releases"])


@cache
def bibliography() -> dict[str, Text]:
    documents = read_yaml(shipped("standards") / "sources.yaml").plain()["documents"]
    return {name: Text(title["en"], title["ja"]) for name, title in documents.items()}


def search_path(folders: Iterable[str | os.PathLike[str]] = ()) -> tuple[Path, ...]:
    listed = os.environ.get(SEARCH_PATH, "").split(os.pathsep)
    return tuple(dict.fromkeys(Path(folder).resolve() for folder in (*folders, *listed) if folder))


def listings(folders: Iterable[Path]) -> dict[str, Listing]:
    paths = sorted(path for path in shipped("standards").glob("*/*.yaml") if re.fullmatch(VERSION, path.stem))
    found = {f"{path.parent.name}@{path.stem}": Listing(path.parent.name, path.stem, path, True) for path in paths}
    found = {reference: found[reference] for reference in (*releases(), *found) if reference in found}
    for listing in (listing for folder in folders for listing in _in_folder(folder)):
        if found.setdefault(listing.reference, listing).path != listing.path:
            other = found[listing.reference].path
            raise error(
                Text(f"{listing.reference} is also in {other}", f"{listing.reference} は {other} にもあります"),
                Text(
                    "Give this file another `id` or `version`.", "このファイルの `id` か `version` を変えてください。"
                ),
                Place(str(listing.path)),
            )
    return found


def _in_folder(folder: Path) -> Iterable[Listing]:
    if not folder.is_dir():
        raise error(
            Text("this folder of standards does not exist", "基準のフォルダーがありません"),
            Text(f"Check --path and {SEARCH_PATH}.", f"--path と環境変数 {SEARCH_PATH} を確認してください。"),
            Place(str(folder)),
        )
    for path in sorted(path for pattern in ("*.y*ml", "*/*.y*ml") for path in folder.glob(pattern)):
        fields = read_yaml(path).fields
        if "id" in fields:
            version = str(fields["version"].value) if "version" in fields else ""
            # A file with a bad version is still listed, so that asking for it shows the fault.
            yield Listing(str(fields["id"].value), version if re.fullmatch(VERSION, version) else "0.0.0", path, False)
