"""It declares what it imports, and runs when installed outside the checkout on this environment's dependencies."""

import ast
import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions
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


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module
        elif isinstance(node, ast.Call) and ast.unparse(node.func).endswith(("import_module", "find_spec")):
            yield from (name.value for name in node.args[:1] if isinstance(name, ast.Constant))


def canonical(requirement):
    return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", requirement)[0]).lower()


def test_every_third_party_import_is_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared = set(map(canonical, project["dependencies"]))
    provided = {module for module, owners in packages_distributions().items() if declared & set(map(canonical, owners))}
    imported = {name.partition(".")[0] for path in ROOT.glob("engine/**/*.py") for name in imported_by(path)}
    assert {"numpy", "markupsafe", "matplotlib_fontja"} <= imported
    assert imported - provided - sys.stdlib_module_names == {"kijun"}
