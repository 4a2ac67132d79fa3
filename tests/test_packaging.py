"""Installed outside the checkout, it compares the example. Dependencies are borrowed from this environment."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import kijun
from support import EXAMPLES, ROOT


def run(*command, **options):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_compares_the_example(source, tmp_path):
    if source == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", ROOT)
        (requirement,) = Path("dist").glob("*.whl")
    elif shutil.which("git") and (ROOT / ".git").exists():
        requirement = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this is not a git checkout")
    run(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
        "--target",
        "site",
        requirement,
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    assert str(tmp_path) in run(
        sys.executable, "-c", "from kijun.base.files import shipped; print(shipped('standards'))", env=environment
    )
    found = run(
        next(Path("site").glob("*/kijun*")) if os.name == "nt" else "site/bin/kijun",
        "compare",
        "site/kijun/examples/from-boring.yaml",
        "--format",
        "json",
        env=environment,
    )
    assert json.loads(found) == kijun.compare(EXAMPLES / "from-boring.yaml").to_dict()
