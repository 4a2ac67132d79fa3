"""Reading users' files within a size limit, writing them atomically, and finding the shipped ones."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kijun.base.bounds import at_most
from kijun.base.errors import KijunError, Place, error
from kijun.base.text import Text


def shipped(folder: str) -> Path:
    """`standards` or `examples`: inside the package in a wheel, at the top of a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / folder if (package / folder).is_dir() else package.parents[1] / folder


def read_bytes(path: Path, bound: int) -> bytes:
    place = Place(str(path))
    try:
        found = path.stat()
        # A device or a pipe named by a stranger's file would never end.
        if not stat.S_ISREG(found.st_mode):
            raise error(Text("this is not a file", "ファイルではありません"), _CHECK_PATH, place)
        at_most(found.st_size, bound, Text("bytes", "バイト数"), place)
        return path.read_bytes()
    except FileNotFoundError:
        raise error(Text("no such file", "ファイルが見つかりません"), _CHECK_PATH, place) from None
    except (OSError, ValueError) as failure:
        raise _refused(Text("cannot be read", "読み込めません"), failure, place) from None


def read_head(path: Path, size: int) -> bytes:
    """Empty where it cannot be read, which reading it whole will explain."""
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            return b""
        with path.open("rb", buffering=0) as file:
            return file.read(size)
    except (OSError, ValueError):
        return b""


_CHECK_PATH = Text("Check the name and the folder.", "ファイル名とフォルダーを確認してください。")


def _refused(what: Text, failure: Exception, place: Place) -> KijunError:
    remedy = Text(
        "Check the folder and your rights to it, and close the file if another program has it open.",
        "フォルダーとアクセス権を確認し、他のプログラムで開いている場合は閉じてください。",
    )
    return error(what + f": {getattr(failure, 'strerror', None) or failure}", remedy, place)


def refuse_overwrite(path: Path, force: bool) -> None:
    if not force and os.path.lexists(path):
        raise error(
            Text("this file already exists", "このファイルは既にあります"),
            Text(
                "Choose another name, or add --force to overwrite it.", "別名にするか、--force で上書きしてください。"
            ),
            Place(str(path)),
        )


@contextmanager
def atomic(path: Path, force: bool) -> Iterator[Path]:
    """A scratch path that becomes `path` only if the block ends well, so that Ctrl-C leaves no half-written file."""
    refuse_overwrite(path, force)
    scratch = path.parent / f".kijun-{os.urandom(6).hex()}{path.suffix}"
    try:
        try:
            scratch.touch(exist_ok=False)
            yield scratch
            refuse_overwrite(path, force)
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as failure:
        raise _refused(Text("cannot be written", "書き込めません"), failure, Place(str(path))) from None


def write(path: Path, content: str | bytes, force: bool) -> None:
    with atomic(path, force) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def folder(path: Path) -> Path:
    """A folder to write into, made if it is not there."""
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as failure:
        raise _refused(Text("cannot be made", "フォルダーを作成できません"), failure, Place(str(path))) from None
    return path


def relative(path: Path, start: Path) -> str:
    """How a file in `start` names `path`. On Windows there is no relative path to another drive."""
    try:
        return Path(os.path.relpath(path.resolve(), start.resolve())).as_posix()
    except ValueError:
        return path.resolve().as_posix()
