"""Released standards keep their meaning, and the shipped files are sound."""

import json
import re
import shutil
import subprocess
import sys

import jsonschema
import pytest
import yaml

from kijun.library.catalogue import releases
from support import EXAMPLES, LIBRARY, ROOT, cli


@pytest.mark.parametrize("reference", releases())
def test_a_released_standard_changes_only_by_a_new_version(reference):
    standard, recorded = LIBRARY.get(reference), releases()[reference]
    assert (standard.reference, standard.digest, standard.header.question) == (
        reference,
        recorded.digest,
        recorded.question,
    )


def test_every_shipped_file_is_released_and_passes_check():
    assert set(LIBRARY.listings) == set(releases())
    run = cli("check")
    assert (run.code, run.out.count(": ok")) == (0, len(releases()))


def test_shipped_files_fit_the_json_schemas(tmp_path):
    assert cli("schema").code == 0
    files = {
        "standard": [*ROOT.glob("standards/*/*.yaml"), *EXAMPLES.glob("what-if/*")],
        "design": list(EXAMPLES.glob("*.yaml")),
    }
    validators = {}
    for kind, paths in files.items():
        schema = json.loads((tmp_path / f"kijun-{kind}.schema.json").read_text())
        jsonschema.Draft202012Validator.check_schema(schema)
        validators[kind] = jsonschema.Draft202012Validator(schema)
        assert paths
        for path in paths:
            validators[kind].validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    assert not validators["design"].is_valid({"pile": {"method": "vibro", "diameter": 0.8, "tip_depth": "9 m"}})
    assert not validators["standard"].is_valid(
        {"format": 1, "id": "x", "version": "1.0.0", "rules": {"a": {"formula": "1"}}}
    )


def test_the_engine_names_no_standard():
    ids = "|".join(reference.partition("@")[0] for reference in releases())
    assert [
        path
        for path in ROOT.glob("engine/**/*.py")
        if re.search(rf"[\"']({ids})[\"'@]", path.read_text(encoding="utf-8"))
    ] == []


def test_a_shipped_file_edited_in_place_is_flagged(tmp_path):
    for name in ("engine", "standards"):
        shutil.copytree(ROOT / name, tmp_path / name)
    file = tmp_path / "standards/aij-mean/1.0.0.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace("237 kPa", "273 kPa"), encoding="utf-8")
    command = [
        sys.executable,
        shutil.copy(ROOT / "cli.py", tmp_path),
        "compare",
        EXAMPLES / "pier.yaml",
        "-s",
        "aij-mean",
        "--format",
        "json",
    ]
    (found,) = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["results"]
    assert found["draft"] and "altered_release" in [note["code"] for note in found["notes"]]
