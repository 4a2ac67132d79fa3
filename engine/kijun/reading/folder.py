"""Where the files that a design names come from."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from kijun.base import bounds
from kijun.base.errors import Place, brief, error
from kijun.base.files import read_bytes, read_head
from kijun.base.text import Text
from kijun.reading.archives import Zip, split_member, xml_under, zip_at
from kijun.reading.decode import decode_lines
from kijun.reading.table import Layout, Table, read_table, split_sheet
from kijun.reading.tree import Tree, parse_yaml


class Folder(Protocol):
    def read(self, name: str, bound: int) -> tuple[bytes, str]:
        """A file's bytes, and the name by which messages call it. It may be in a zip, as `a.zip#b.xml`."""

    def xml_in(self, name: str) -> list[str] | None:
        """The names of the XML files in a folder or a zip. None if it is neither."""

    def head(self, name: str, size: int) -> bytes: ...


@dataclass(frozen=True)
class Disk:
    base: Path = Path()

    def path(self, name: str) -> Path:
        # A design written on Windows must find its log on any system.
        return self.base / name.replace("\\", "/")

    def read(self, name: str, bound: int) -> tuple[bytes, str]:
        file, member = split_member(name)
        path = self.path(file)
        return (
            (zip_at(path).read(member, bound), f"{path}#{member}") if member else (read_bytes(path, bound), str(path))
        )

    def xml_in(self, name: str) -> list[str] | None:
        if os.path.isdir(path := self.path(name)):  # noqa: PTH112
            folder = name.replace("\\", "/").rstrip("/")
            return [f"{folder}/{each}" for each in xml_under(path)]
        return [f"{name}#{each}" for each in zip_at(path).members] if name.lower().endswith(".zip") else None

    def head(self, name: str, size: int) -> bytes:
        file, member = split_member(name)
        return (
            zip_at(self.path(file)).read(member, size, only_head=True) if member else read_head(self.path(file), size)
        )


@dataclass(frozen=True)
class Uploads:
    """Files held in memory. No name ever reaches the disk."""

    files: Mapping[str, bytes]

    def _file(self, name: str) -> tuple[bytes, str]:
        key = name.replace("\\", "/").rpartition("/")[2]
        if key not in self.files:
            raise error(
                Text(f"`{brief(name)}` has not been added", f"`{brief(name)}` がまだ追加されていません"),
                Text("Drop that file on the page too.", "そのファイルもページにドロップしてください。"),
            )
        return self.files[key], key

    def read(self, name: str, bound: int) -> tuple[bytes, str]:
        file, member = split_member(name)
        data, key = self._file(file)
        if member:
            return Zip(data, key).read(member, bound), f"{key}#{member}"
        bounds.at_most(len(data), bound, Text("bytes", "バイト数"))
        return data, key

    def xml_in(self, name: str) -> list[str] | None:
        if not name.lower().endswith(".zip"):
            return None
        members = Zip(*self._file(name)).members
        bounds.at_most(len(members), bounds.ENTRIES, Text("XML files in a zip", "zip 内の XML ファイル"))
        return [f"{name}#{each}" for each in members]

    def head(self, name: str, size: int) -> bytes:
        file, member = split_member(name)
        return Zip(*self._file(file)).read(member, size, only_head=True) if member else self._file(file)[0][:size]


def open_table(folder: Folder, reference: str, layout: Layout) -> Table:
    file, sheet = split_sheet(reference)
    return read_table(*folder.read(file, bounds.TABLE_BYTES), layout, sheet)


def read_text(path: Path) -> str:
    data = read_bytes(path, bounds.YAML_BYTES)
    if data.removeprefix(b"\xef\xbb\xbf").startswith((b"PK\x03\x04", b"<?xml")):
        cause = Text(
            "this is a workbook, a zip or a boring log, not YAML",
            "YAML ではなく、ブック・zip・ボーリング XML のいずれかです",
        )
        remedy = Text(
            "A design file names it as `ground.layers` or `ground.boring`. `kijun init` writes one.",
            "設計ファイルの `ground.layers` か `ground.boring` で指定します。設計ファイルは `kijun init` で作れます。",
        )
        raise error(cause, remedy, Place(str(path)))
    return decode_lines(data, str(path))


def read_yaml(path: Path) -> Tree:
    return parse_yaml(read_text(path), str(path))
