"""A survey's delivery (電子納品), as a folder or a zip: its logs, each with its laboratory results."""

import posixpath
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import PurePath

from kijun.base import bounds
from kijun.base.errors import KijunError, brief, error, suggest
from kijun.base.notes import Note
from kijun.base.text import Text
from kijun.base.typed import fold, normalise
from kijun.design import boring, laboratory
from kijun.design.ground import Ground
from kijun.design.laboratory import Laboratory, read_laboratory, serial_in, with_laboratory
from kijun.design.water import with_water
from kijun.reading.folder import Disk, Folder
from kijun.reading.xml import HEAD_BYTES, root_of
from kijun.vocabulary.terms import Vocabulary


@dataclass(frozen=True)
class Log:
    """`file` is its name in a `Folder`. `tests` are the files of laboratory results that may be its own."""

    file: str
    tests: tuple[str, ...] = ()


def logs_in(folder: Folder, name: str) -> list[Log]:
    """A file is one log. Of a delivery, the other files are passed over."""
    if (files := folder.xml_in(name)) is None:
        return [Log(name)]
    roots = {file: _root(folder, file) for file in files}
    tests: dict[str, tuple[str, ...]] = {}
    for file in (file for file in files if roots[file] == laboratory.ROOT):
        tests[_survey_of(file)] = (*tests.get(_survey_of(file), ()), file)
    if logs := [Log(file, tests.get(_survey_of(file), ())) for file in files if roots[file] in (boring.ROOT, None)]:
        return logs
    cause = Text(f"there is no boring XML in {name}", f"{name} にボーリング XML がありません")
    raise error(cause, Text("A delivery has them under BORING/DATA.", "電子納品では BORING/DATA の中にあります。"))


def _root(folder: Folder, file: str) -> str | None:
    """None for a file that may be a damaged log, so that reading it says what is wrong."""
    is_named_as_log = posixpath.basename(file).upper().startswith("BED")
    with suppress(KijunError):
        root = root_of(folder.head(file, HEAD_BYTES))
        return None if is_named_as_log and root != laboratory.ROOT else root
    return None


def _survey_of(file: str) -> str:
    """Names and serial numbers repeat from survey to survey, so a log and its tests must lie in the same one."""
    parts = file.replace("#", "#/").split("/")[:-1]
    while parts and (parts[-1].upper() in ("DATA", "TEST") or parts[-1].upper().startswith("BRG")):
        parts.pop()
    return "/".join(parts)


def only_log(folder: Folder, name: str) -> Log:
    logs = logs_in(folder, name)
    if len(logs) > 1:
        listed = ", ".join(f"`{log.file}`" for log in logs[:5]) + (", …" if len(logs) > 5 else "")
        cause = Text(f"{brief(name)} holds {len(logs)} logs", f"{brief(name)} には柱状図が {len(logs)} 本あります")
        raise error(cause, Text(f"Name one: {listed}.", f"どれかを指定してください: {listed}"))
    return logs[0]


def beside(folder: Folder, log: Log) -> Log:
    """A log that is named by itself, with the tests that its delivery keeps beside it."""
    parent, data, _ = log.file.replace("\\", "/").rpartition("DATA/")
    if log.tests or not data or not (parent.endswith(("/", "#")) or not parent):
        return log
    zipped, is_zipped, _ = parent.partition("#")
    with suppress(KijunError):
        files = folder.xml_in(zipped if is_zipped else f"{parent}TEST") or []
        near = (file for file in files if _survey_of(file) == _survey_of(log.file.replace("\\", "/")))
        return Log(log.file, tuple(file for file in near if _root(folder, file) == laboratory.ROOT))
    return log


def read_log(folder: Folder, log: Log, cap: float | None, vocabulary: Vocabulary) -> Ground:
    return with_water(boring.read_boring(*folder.read(log.file, bounds.XML_BYTES), cap), vocabulary)


def read_surveyed(
    folder: Folder, log: Log, cap: float | None, vocabulary: Vocabulary, parsed: dict[str, Laboratory]
) -> Ground:
    """With its laboratory results, where there is no doubt which they are.

    Each log is held against every file of results in its survey, so `parsed` keeps those from log to log.
    """
    ground = read_log(folder, log, cap, vocabulary)
    found, notes = tests_of(folder, log, ground, parsed)
    ground = replace(ground, notes=(*ground.notes, *notes)) if notes else ground
    return with_laboratory(ground, found[1], vocabulary) if found else ground


def surveyed_in(
    names: Sequence[str], hole: str | None, cap: float | None, vocabulary: Vocabulary
) -> dict[str, Ground | KijunError]:
    """The logs of these files and deliveries, each with its laboratory results or with why it cannot be read."""
    folder, found, parsed = Disk(), dict[str, Ground | KijunError](), dict[str, Laboratory]()
    for name in names:
        try:
            logs = logs_in(folder, name)
        except KijunError as raised:
            found[name], logs = raised, []
        for log in logs:
            try:
                found[log.file] = read_surveyed(folder, beside(folder, log), cap, vocabulary, parsed)
            except KijunError as raised:
                found[log.file] = raised
    holes = {name: each.hole if isinstance(each, Ground) else "" for name, each in found.items()}
    chosen = {
        name: found[name] for name in found if hole is None or is_same_hole(hole, holes[name]) or _is_file(name, hole)
    }
    if not chosen:
        cause = Text(f"there is no boring `{brief(hole)}`", f"`{brief(hole)}` というボーリングはありません")
        raise error(cause, suggest(hole or "", (each or name for name, each in holes.items())))
    return chosen


def _is_file(file: str, name: str) -> bool:
    return name.casefold() in (file.casefold(), PurePath(file).name.casefold(), PurePath(file).stem.casefold())


def tests_of(
    folder: Folder, log: Log, ground: Ground, parsed: dict[str, Laboratory]
) -> tuple[tuple[str, Laboratory] | None, list[Note]]:
    """The file and its results, and a note for one that may be this log's but cannot be taken."""
    own = serial_in(ground.serial) or serial_in(posixpath.splitext(log.file)[0])
    read, notes = dict[str, Laboratory](), list[Note]()
    for file in (log.file,) if laboratory.NOT_TAKEN in ground.notes else log.tests:
        try:
            read[file] = parsed[file] = parsed.get(file) or read_laboratory(*folder.read(file, bounds.XML_BYTES))
        except KijunError as raised:
            notes += [_unpaired([file], raised.summary())] if serial_in(posixpath.splitext(file)[0]) == own else []
    named = [file for file, each in read.items() if file == log.file or is_same_hole(each.hole, ground.hole)]
    numbered = [file for file, each in read.items() if own is not None and each.serial == own]
    fitting = [file for file in named if file in numbered]
    fitting = fitting or [file for file in named if not _is_a_namesakes(folder, log, read[file])]
    fitting = fitting or [file for file in numbered if not read[file].hole or not ground.hole]
    if len(fitting) == 1:
        return (fitting[0], read[fitting[0]]), notes
    several = Text("several files fit", "該当するファイルが複数あります")
    differs = Text("the serial number fits, but the boring's name differs", "連番は一致しますが孔番が異なります")
    return None, notes + (
        [_unpaired(fitting or numbered, several if fitting else differs)] if fitting or numbered else []
    )


def _is_a_namesakes(folder: Folder, log: Log, results: Laboratory) -> bool:
    """Whether the log that has their serial number has their boring's name too."""
    other = re.sub(r"(?i)(?<=BED)\d+(?=\.xml$)", lambda old: f"{results.serial or 0:0{len(old[0])}}", log.file)
    with suppress(KijunError):
        if other != log.file:
            return is_same_hole(boring.read_boring(*folder.read(other, bounds.XML_BYTES), None).hole, results.hole)
    return False


def is_same_hole(one: str, other: str) -> bool:
    """B-1 is B1, but No.1-1 is not No.11."""

    def parts(name: str) -> list[str]:
        return [fold(part).replace(".", "") for part in re.split(r"(?<=\d)[\W_ー]+(?=\d)", normalise(name))]

    return bool(one) and parts(one) == parts(other)


def _unpaired(files: Sequence[str], why: Text) -> Note:
    listed = ", ".join(posixpath.basename(file) for file in files)
    message = Text(
        f"The laboratory results in {listed} are not used: {why.en}.",
        f"{listed} の室内試験結果は使っていません（{why.ja}）。",
    )
    return Note("caution", "laboratory_not_paired", message)


_NAME_OR_REMOVE = Text(
    "Name the file itself. If the boring has none, remove `laboratory`.",
    "ファイルを直接指定してください。このボーリングの試験結果がなければ `laboratory` を削除します。",
)


def _among(folder: Folder, files: Sequence[str], ground: Ground) -> Log:
    """A boring with the tests that may be its own. Of several surveys, only the one that holds its log counts."""
    roots = {file: _root(folder, file) for file in files}
    surveys = {_survey_of(file) for file, root in roots.items() if root in (boring.ROOT, None, laboratory.ROOT)}
    path = f"/{PurePath(ground.name).as_posix()}"
    own = next((file for file in files if path.endswith(f"/{PurePath(file).as_posix()}")), "")
    tests = (file for file, root in roots.items() if root == laboratory.ROOT)
    return Log(own, tuple(file for file in tests if len(surveys) == 1 or (own and _survey_of(file) == _survey_of(own))))


def named_laboratory(folder: Folder, name: str, ground: Ground) -> tuple[Laboratory, list[Note]]:
    """The results that a design names: a file, or a delivery that has them for this boring."""
    if (files := folder.xml_in(name)) is not None:
        found, notes = tests_of(folder, _among(folder, files, ground), replace(ground, notes=()), {})
        if not found:
            cause = Text(
                "no laboratory results here are clearly this boring's",
                "このボーリングのものと判断できる室内試験結果がありません",
            )
            raise error(cause, notes[0].message if notes else _NAME_OR_REMOVE)
        return found[1], []
    results = read_laboratory(*folder.read(name, bounds.XML_BYTES))
    if not results.hole or not ground.hole or is_same_hole(results.hole, ground.hole):
        return results, []
    message = Text(
        f"The laboratory results are those of {brief(results.hole)}, but the boring is {brief(ground.hole)}.",
        f"室内試験結果は {brief(results.hole)} のものですが、ボーリングは {brief(ground.hole)} です。",
    )
    return results, [Note("caution", "laboratory_of_another_boring", message)]
