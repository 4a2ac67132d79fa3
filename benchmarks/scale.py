"""Ten million rows against one million, through the whole command: time, and peak memory. POSIX only."""

import os
import subprocess
import sys
import tempfile
from functools import partial

from harness import ROOT, medians, report


def sweep(folder: str, kind: str, last_head: str, peaks: list[float]) -> None:
    vary = ("tip_depth=10m:29.98m:0.02m", "diameter=0.5m:1.49m:0.01m", f"head_depth=0m:{last_head}:0.01m")
    command = [
        sys.executable,
        "-m",
        "kijun",
        "sweep",
        ROOT / "examples/pier.yaml",
        "-s",
        "road-revised",
        "-o",
        f"{folder}/x.{kind}",
        "--force",
    ]
    process = subprocess.Popen(
        [*command, *(part for each in vary for part in ("--vary", each))], stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    peaks.append(usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10))


def main() -> None:
    for kind in ("parquet", "csv"):
        with tempfile.TemporaryDirectory() as folder:
            peaks: list[float] = []
            large, small = medians(
                partial(sweep, folder, kind, "0.99m", peaks), partial(sweep, folder, kind, "0.09m", []), repeats=3
            )
        report(f"ten million rows / one million, {kind}", large, small, 12)
        report(f"peak memory of ten million rows / 1 GiB, {kind}", max(peaks), 1024, 1, "MiB")


if __name__ == "__main__":
    main()
