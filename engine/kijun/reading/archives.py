"""The files of a folder or of a zip, which is read in place."""

import io
import os
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from kijun.base import bounds
from kijun.base.errors import Place, brief, error, suggest_close
from kijun.base.text import Text

_NAMES_ARE_UTF8 = 0x800
_UNZIP = Text("Unzip it, and name the folder.", "展開して、フォルダーを指定してください。")


def split_member(reference: str) -> tuple[str, str]:
    """`delivery.zip#BORING/DATA/BED0001.XML` as a zip and a file in it."""
    match = re.fullmatch(r"(?is)(.*\.zip)#(.+)", reference)
    return (match[1], match[2].replace("\\", "/")) if match else (reference, "")


def is_xml(name: str) -> bool:
    """Without the `._name` files that macOS leaves beside a copy."""
    return name.lower().endswith(".xml") and not name.rpartition("/")[2].startswith("._")


def xml_under(folder: Path) -> list[str]:
    """Relative to the folder, in the order of their paths."""
    found = []
    for parent, _, names in os.walk(folder):
        parts = Path(parent).relative_to(folder).parts
        found += [(*parts, name) for name in names if is_xml(name)]
    return ["/".join(parts) for parts in sorted(found)]


class Zip:
    """Only its XML files are looked at. Several threads may read at once."""

    def __init__(self, source: Path | bytes, name: str) -> None:
        self.name = name
        with self._reading(name):
            self._archive = zipfile.ZipFile(io.BytesIO(source) if isinstance(source, bytes) else source)
        parts, place = self._archive.infolist(), Place(name)
        bounds.at_most(len(parts), bounds.ZIP_FILES, Text("files in a zip", "zip 内のファイル"), place)
        self.members = dict(
            sorted(
                ((name, part) for part in parts if is_xml(name := _name_of(part))), key=lambda each: each[0].split("/")
            )
        )
        # zipfile stops at the size that a part declares, so the declared sizes can be trusted.
        size = sum(part.file_size for part in self.members.values())
        bounds.at_most(size, bounds.ZIP_XML_BYTES, Text("bytes of XML once unzipped", "展開後の XML のバイト数"), place)

    def read(self, member: str, bound: int, only_head: bool = False) -> bytes:
        if (part := self.members.get(member)) is None:
            cause = Text(f"there is no `{brief(member)}` in this zip", f"この zip に `{brief(member)}` はありません")
            remedy = Text("`kijun boring` lists its logs.", "`kijun boring` で柱状図を一覧できます。")
            raise error(cause, suggest_close(member, self.members) or remedy, Place(self.name))
        if not only_head:
            bounds.at_most(part.file_size, bound, Text("bytes", "バイト数"), Place(f"{self.name}#{member}"))
        with self._reading(f"{self.name}#{member}"), self._archive.open(part) as stream:
            return stream.read(bound)

    @staticmethod
    @contextmanager
    def _reading(name: str) -> Iterator[None]:
        try:
            yield
        except FileNotFoundError:
            remedy = Text("Check the name and the folder.", "ファイル名とフォルダーを確認してください。")
            raise error(Text("no such file", "ファイルが見つかりません"), remedy, Place(name)) from None
        # An encrypted part is a RuntimeError, and a kind of compression that Python lacks one of its subclasses.
        except (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError) as failure:
            cause = Text(
                f"this zip is damaged or encrypted ({brief(failure)})",
                f"zip が壊れているか暗号化されています（{brief(failure)}）",
            )
            raise error(cause, _UNZIP, Place(name)) from None


def zip_at(path: Path) -> Zip:
    """Its list of files is read again only if it has changed."""
    try:
        found = path.stat()
    except (OSError, ValueError):
        return Zip(path, str(path))
    if not path.is_file():
        raise error(Text("this is not a file", "ファイルではありません"), _UNZIP, Place(str(path)))
    return _opened(path, path.resolve(), found.st_mtime_ns, found.st_size)


@lru_cache(maxsize=1)
def _opened(path: Path, *version: object) -> Zip:
    return Zip(path, str(path))


def _name_of(part: zipfile.ZipInfo) -> str:
    """Japanese Windows writes names in Shift_JIS, and macOS in UTF-8, and neither says so."""
    name = part.orig_filename
    for encoding in () if part.flag_bits & _NAMES_ARE_UTF8 else ("utf-8", "cp932"):
        try:
            name = name.encode("cp437").decode(encoding)
            break
        except UnicodeError:
            continue
    return name.replace("\\", "/")
