"""Whole commands, against a process that only imports the stack and builds pint's default registry."""

import compileall
import subprocess
import sys
from functools import partial
from pathlib import Path

import kijun
from harness import ROOT, medians, report

STACK = "import numpy, yaml, sympy, pydantic, jsonschema, pint; pint.UnitRegistry()"


def main() -> None:
    # pip compiles what it installs. A checkout must be compiled too, or only one side would pay for that.
    compileall.compile_dir(Path(kijun.__file__).parent, quiet=1)
    commands = (["-c", STACK], ["-m", "kijun", "compare", ROOT / "examples/pier.yaml"], ["-m", "kijun", "--help"])
    runs = [
        partial(subprocess.run, [sys.executable, *command], check=True, capture_output=True) for command in commands
    ]
    stack, compare, help_ = medians(*runs, repeats=11)
    report("kijun compare / importing the stack", compare, stack, 1)
    report("kijun --help / importing the stack", help_, stack, 1 / 3)


if __name__ == "__main__":
    main()
