"""A whole `kijun impact` on copies of real logs, against one thread that only parses them with lxml. POSIX only."""

import itertools
import os
import shutil
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from lxml import etree

from harness import ROOT, medians, report

LOGS = 8_000


def copy_logs(folder: Path, count: int) -> list[Path]:
    logs = sorted((ROOT.parent / "shared/data/borings").rglob("*.XML"))
    folder.mkdir()
    return [shutil.copy(log, folder / f"{n}.XML") for n, log in zip(range(count), itertools.cycle(logs))]


def parse(paths: list[Path]) -> None:
    """Most logs declare Shift_JIS and are UTF-8, so lxml must be told which."""
    parsers = [etree.XMLParser(encoding=each, resolve_entities=False) for each in ("utf-8", "cp932")]
    for path in paths:
        data = path.read_bytes()
        try:
            etree.fromstring(data, parsers[0])
        except etree.XMLSyntaxError:
            etree.fromstring(data, parsers[1])


def resident(pid: int) -> float:
    """In MiB, with its children."""
    try:
        children = [
            each for task in Path(f"/proc/{pid}/task").iterdir() for each in (task / "children").read_text().split()
        ]
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") / 2**20 + sum(resident(int(each)) for each in children)


def impact(folder: Path, peaks: list[float], *options: str) -> None:
    standards = ("--baseline", "road-current", "-s", "road-revised")
    command = [sys.executable, "-m", "kijun", "impact", folder, *standards, *options]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        peaks.append(resident(process.pid))
        time.sleep(0.05)
    assert process.returncode == 0


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        many, few, peaks, small = Path(scratch, "many"), Path(scratch, "few"), [], []
        paths = copy_logs(many, LOGS)
        runs = partial(parse, paths), partial(impact, many, peaks, "--no-lengths"), partial(impact, many, peaks)
        bare, plain, with_lengths = medians(*runs, repeats=int(sys.argv[1]) if sys.argv[1:] else 3)
        report(f"impact --no-lengths, {LOGS:,} logs / parsing them", plain, bare, 2)
        report("impact with lengths / parsing them", with_lengths, bare, 3.5)
        report("peak memory / 1 GiB", max(peaks), 1024, 1, "MiB")
        copy_logs(few, LOGS // 4)
        impact(few, small)
        report("peak memory / that of a quarter of the logs", max(peaks), max(small), 4, "MiB")


if __name__ == "__main__":
    main()
