"""Print each direct dependency pinned to the lowest version that `pyproject.toml` allows."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).resolve().parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
for requirement in project["dependencies"]:
    floor = re.fullmatch(r"([\w.-]+)>=([\d.]+)(,.*)?", requirement)
    if floor is None:
        sys.exit(f"pyproject.toml: write {requirement!r} as NAME>=VERSION, so that its floor can be tested.")
    print(f"{floor[1]}=={floor[2]}")
