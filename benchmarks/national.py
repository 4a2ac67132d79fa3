"""`kijun impact` with 104 piles and seven standards on copies of real logs, scaled to 200,000 logs. POSIX only."""

import itertools
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from harness import ROOT

OTHERS = ("road-revised", "rail-current", "rail-proposal-1", "rail-proposal-2", "aij-mean", "aij-2001")
FAMILY = ("--diameter", ",".join(f"{500 + 100 * n}mm" for n in range(13)), "--wing-ratio", "1.5")


def impact(logs: list[Path], count: int, *options: str) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        for number, log in zip(range(count), itertools.cycle(logs)):
            Path(folder, f"{number}.XML").symlink_to(log.resolve())
        standards = ("--baseline", "road-current", *(part for name in OTHERS for part in ("-s", name)))
        command = [
            sys.executable,
            "-m",
            "kijun",
            "impact",
            folder,
            *standards,
            *FAMILY,
            "-o",
            f"{folder}/x.parquet",
            *options,
        ]
        start = time.perf_counter()
        _, status, usage = os.wait4(
            subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).pid, 0
        )
        assert status == 0
        return time.perf_counter() - start, usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)


def main() -> None:
    logs = sorted((Path(sys.argv[1]) if sys.argv[1:] else ROOT.parent / "shared/data/borings/deep").rglob("*.XML"))
    for count, options in ((20_000, ["--no-lengths"]), (2_000, [])):
        seconds, memory = impact(logs, count, *options)
        print(
            f"{count:,} logs {' '.join(options):<13} {seconds:6.1f} s, {memory:.0f} MiB; 200,000 logs: "
            f"{seconds * 200_000 / count / 60:.0f} min"
        )


if __name__ == "__main__":
    main()
