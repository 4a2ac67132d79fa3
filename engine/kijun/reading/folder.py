"""Where the files that a design names come from."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from kijun.base import bounds
from kijun.base.errors import Place, brief, error
from kijun.base.files import read_bytes
from kijun.base.text import Text
from kijun.reading.decode import decode_lines
from kijun.reading.table import Layout, Table, read_table, split_sheet
from kijun.reading.tree import Tree, parse_yaml


class Folder(Protocol):
    def read(self, name: str, bound: int) -> tuple[bytes, str]:
        """A file's bytes, and the name by which messages call it."""


@dataclass(frozen=True)
class Disk:
    base: Path = Path()

    def read(self, name: str, bound: int) -> tuple[bytes, str]:
        # A design written on Windows must find its log on any system.
        path = self.base / name.replace("\\", "/")
        return read_bytes(path, bound), str(path)


@dataclass(frozen=True)
class Uploads:
    """Files held in memory. No name ever reaches the disk."""

    files: Mapping[str, bytes]

    def read(self, name: str, bound: int) -> tuple[bytes, str]:
        key = name.replace("\\", "/").rpartition("/")[2]
        if key not in self.files:
            raise error(
                Text(f"`{brief(name)}` has not been added", f"`{brief(name)}` がまだ追加されていません"),
                Text("Drop that file on the page too.", "そのファイルもページにドロップしてください。"),
            )
        bounds.at_most(len(self.files[key]), bound, Text("bytes", "バイト数"))
        return self.files[key], key


def open_table(folder: Folder, reference: str, layout: Layout) -> Table:
    file, sheet = split_sheet(reference)
    return read_table(*folder.read(file, bounds.TABLE_BYTES), layout, sheet)


def read_text(path: Path) -> str:
    data = read_bytes(path, bounds.YAML_BYTES)
    if data.removeprefix(b"\xef\xbb\xbf").startswith((b"PK\x03\x04", b"<?xml")):
        cause = Text("this is a workbook or a boring log, not YAML", "YAML ではなく、ブックかボーリング XML です")
        remedy = Text(
            "A design file names it as `ground.layers` or `ground.boring`. `kijun init` writes one.",
            "設計ファイルの `ground.layers` か `ground.boring` で指定します。設計ファイルは `kijun init` で作れます。",
        )
        raise error(cause, remedy, Place(str(path)))
    return decode_lines(data, str(path))


def read_yaml(path: Path) -> Tree:
    return parse_yaml(read_text(path), str(path))
