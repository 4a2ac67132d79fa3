"""`impact` gives the same in several processes as in one."""

import os
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from kijun.studies import family, parallel
from logs import GROUND
from support import EXAMPLES, ROOT, cli
from workers import where

SCRIPT = """
import kijun
from kijun.studies import family, parallel
family._LOGS_FOR_PROCESSES = family._LOGS_PER_JOB = 1
parallel.cores = lambda: 2
print("started")
print(len(kijun.impact("logs", "road-current", "road-revised", methods=["cast_in_place"], diameters=["1 m"])))
"""
WET = """
format: 2
id: wet
version: 1.0.0
extends: overburden@1.0.0
question: axial
outputs: [capacity]
rules:
  capacity:
    unit: kN
    formula: integral(sigma_v_eff, head_depth, 10 m) * diameter * sin(30 deg)
    source: {basis: assumed, reason: test}
"""


@pytest.fixture
def logs():
    shutil.copytree(EXAMPLES / "borings", "logs")
    for number in range(3):
        shutil.copytree(GROUND / "delivery", f"logs/{number}")
    Path("wet.yaml").write_text(WET)


def test_work_is_shared_kept_in_order_and_redone_if_a_process_dies(monkeypatch):
    monkeypatch.setattr(parallel, "cores", lambda: 2)
    work = partial(where, os.getpid())
    jobs, processes = zip(*parallel.in_processes(work, range(20)), strict=True)
    assert list(jobs) == list(range(20)) and len(set(processes)) == 2
    assert list(parallel.in_processes(work, ["here only"] * 4)) == [("here only", os.getpid())] * 4


@pytest.mark.parametrize("form", ["csv", "json"])
def test_the_same_result(logs, monkeypatch, form):
    revisions = ("-s", "road-revised", "-s", "rail-proposal-1", "-s", "wet.yaml")
    arguments = ("impact", "logs", "--baseline", "road-current", *revisions, "--format", form)
    monkeypatch.setattr(family, "_LOGS_PER_JOB", 1)
    alone = cli(*arguments)
    monkeypatch.setattr(family, "_LOGS_FOR_PROCESSES", 1)
    monkeypatch.setattr(parallel, "cores", lambda: 2)
    # Work that failed elsewhere would be done here, and hide the failure.
    here, draw = [], family.Sample
    monkeypatch.setattr(family, "Sample", lambda *parts: here.append(1) or draw(*parts))
    assert alone.code == 0 and cli(*arguments).out == alone.out
    assert 0 < len(here) < 6


def test_a_script_with_no_guard_runs_once(logs):
    Path("script.py").write_text(SCRIPT)
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    run = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True, env=environment, check=True)
    assert (run.stdout.split(), run.stderr) == (["started", "6"], "")
