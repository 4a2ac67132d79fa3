"""`audit --design` with its effects, against the same command with the ranking left out."""

import subprocess
import sys
from functools import partial

from harness import ROOT, medians, report

RUN = "import sys; from kijun.commands.app import main; {}main()"
WITHOUT = "import kijun.review.audited as a; a.ranking = lambda result, _: a.Ranking(result, []); "
CASES = {
    "one axial standard": ["road-revised", "--design", ROOT / "examples/from-boring.yaml"],
    "every axial standard": ["--design", ROOT / "examples/pier.yaml"],
    "a foundation with three load cases": ["--design", ROOT / "examples/liquefied-pier.yaml"],
}


def main() -> None:
    for name, arguments in CASES.items():
        commands = ([sys.executable, "-c", RUN.format(first), "audit", *arguments] for first in ("", WITHOUT))
        ranked, plain = medians(*(partial(subprocess.run, each, check=True, capture_output=True) for each in commands))
        report(f"audit --design, {name} / with no effects", ranked, plain, 2)


if __name__ == "__main__":
    main()
