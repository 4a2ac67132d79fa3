"""Keep what a release prints for each of a folder's runs: `python record.py RELEASE/cli.py FOLDER`.

A run that is already recorded is left alone.
"""

import json
import os
import shlex
import subprocess
import sys
from pathlib import Path

import yaml

if __name__ == "__main__":
    release, folder = (Path(argument).resolve() for argument in sys.argv[1:])
    (folder / "gave").mkdir(exist_ok=True)
    for name, command in yaml.safe_load((folder / "runs.yaml").read_text(encoding="utf-8")).items():
        target = folder / "gave" / name
        if target.exists():
            continue
        arguments = [sys.executable, release, *shlex.split(command), "--format", target.suffix[1:], "--lang", "en"]
        done = subprocess.run(arguments, cwd=folder, capture_output=True, env=os.environ | {"KIJUN_PATH": ""})
        if not done.stdout:
            sys.exit(f"{name}: {done.stderr.decode()}")
        text = done.stdout.decode("utf-8-sig").replace("\r\n", "\n")
        if target.suffix == ".json":
            text = json.dumps(json.loads(text), ensure_ascii=False) + "\n"
        target.write_text(text, encoding="utf-8", newline="\n")
