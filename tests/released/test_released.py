"""What a release accepted or wrote still opens, and gives what it gave. Keys, columns and notes may be added.

These tests use only the command line and the public API.
"""

import csv
import inspect
import json
import re
import shlex
from pathlib import Path

import pytest
import yaml

import kijun
from support import cli

FOLDERS = sorted(path.parent for path in Path(__file__).parent.glob("*/runs.yaml"))
FORMAT_1 = Path(__file__).with_name("format-1")
RUNS = [
    pytest.param(folder, name, command, id=f"{folder.name}/{name}")
    for folder in FOLDERS
    for name, command in yaml.safe_load((folder / "runs.yaml").read_text(encoding="utf-8")).items()
]
PINNED = re.compile(r"@\d+\.\d+\.\d+")
COMPARISONS_OF_SHIPPED = [
    run
    for run in RUNS
    if run.id.endswith(".json") and re.fullmatch(r"compare \S+( (-s|--baseline) \S+@\S+)+", run.values[2])
]

# Sentences for people, whose wording is not promised.
WORDING = {"message", "title", "meaning", "cause", "remedy", "reason", "error", "caution", "refused"}
# Lists that may gain items, and what tells their items apart.
GROWING = {"notes": ("level", "code"), "standards": ("id", "version"), "items": ("standard", "kind", "name")}


def differences(then, now, path=""):
    """Each place where `now` does not hold what `then` did."""
    key = path.rstrip("/0123456789").rpartition("/")[2]
    if key in WORDING and isinstance(then, str) and isinstance(now, str):
        return
    if isinstance(then, dict) and isinstance(now, dict):
        for name, value in then.items():
            yield from differences(value, now[name], f"{path}/{name}") if name in now else [f"{path}/{name} is gone"]
    elif key in GROWING and isinstance(then, list) and isinstance(now, list):
        then, now = ({" ".join(item[part] for part in GROWING[key]): item for item in each} for each in (then, now))
        yield from differences(then, now, path)
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for index, pair in enumerate(zip(then, now, strict=True)):
            yield from differences(*pair, f"{path}/{index}")
    elif now != (pytest.approx(then, rel=1e-6, abs=1e-9) if isinstance(then, float) else then):
        yield f"{path} was {then!r}, and is {now!r}"


def cell(column, text):
    """As JSON would hold it. `notes` are codes in some tables and sentences in others."""
    if column.endswith("notes"):
        return dict.fromkeys(text.split() if re.fullmatch(r"[\w ]+", text) else ())
    try:
        return [float(number) for number in text.split()]
    except ValueError:
        return text


def cells(rows):
    return [{column: cell(column, text) for column, text in row.items()} for row in rows]


def recorded(folder, name):
    lines = (folder / "gave" / name).read_text(encoding="utf-8").splitlines(keepends=True)
    return json.loads("".join(lines)) if name.endswith(".json") else cells(csv.DictReader(lines))


def exit_code_of(output):
    return int("checked" in output and any(p["level"] == "fault" for c in output["checked"] for p in c["problems"]))


@pytest.mark.parametrize(("folder", "name", "command"), RUNS)
def test_a_command_gives_what_it_gave(folder, name, command, monkeypatch):
    monkeypatch.chdir(folder)
    then, run = recorded(folder, name), cli(*shlex.split(command), "--format", name.rpartition(".")[2])
    assert run.code == exit_code_of(then), run.err or run.out
    assert list(differences(then, json.loads(run.out) if name.endswith(".json") else cells(run.rows()))) == []


def kept_by_later_versions(result):
    overloads = [note for note in result["notes"] if note["code"] == "overloaded"]
    return {key: result[key] for key in ("standard", "values", "details", "draft") if key in result} | {
        "notes": overloads
    }


@pytest.mark.parametrize(("folder", "name", "command"), COMPARISONS_OF_SHIPPED)
def test_a_bare_id_keeps_the_values_and_the_overloads(folder, name, command, monkeypatch):
    monkeypatch.chdir(folder)
    then = [kept_by_later_versions(result) for result in recorded(folder, name)["results"]]
    now = cli(*shlex.split(PINNED.sub("", command)), "--format", "json").json()["results"]
    assert list(differences(then, now)) == []


def test_with_no_standard_named_each_section_still_runs_its_own():
    now = cli("compare", FORMAT_1 / "designs/every-section.yaml", "--format", "json").json()["results"]
    shipped = {each["id"] for each in recorded(FORMAT_1, "list.json")["standards"]} - {"city"}
    assert shipped <= {result["standard"] for result in now if result["values"]}


@pytest.mark.parametrize(
    "now",
    [
        {"notes": [{"level": "caution", "code": "a"}]},
        {"tip": [1.001], "notes": [{"level": "caution", "code": "a"}]},
        {"tip": [1.0, 2.0], "notes": [{"level": "caution", "code": "a"}]},
        {"tip": [None], "notes": [{"level": "caution", "code": "a"}]},
        {"tip": [1.0], "notes": [{"level": "info", "code": "a"}]},
    ],
)
def test_a_loss_is_a_difference_and_an_addition_is_not(now):
    then = {"tip": [1.0], "notes": [{"level": "caution", "code": "a"}]}
    assert len(list(differences(then, now))) == 1
    assert not list(differences(then, then | {"new": 1, "notes": [{"level": "info", "code": "b"}, *then["notes"]]}))


@pytest.mark.parametrize(
    ("name", "required", "optional", "keywords"),
    [
        ("load_design", "path", "", ""),
        ("compare", "design", "standards", "baseline settings lang"),
        ("sweep", "design vary", "standards", "settings"),
        ("size", "design load", "standards", "diameters against step min_length settings"),
        (
            "impact",
            "source baseline",
            "standards",
            "settings methods diameters embedment stratum head_depth min_length wing_ratio lengths",
        ),
    ],
)
def test_a_function_accepts_the_released_calls(name, required, optional, keywords):
    signature, positional = inspect.signature(getattr(kijun, name)), f"{required} {optional}".split()
    signature.bind(*required.split())
    signature.bind(**{each: each for each in (*positional, *keywords.split())})
    assert signature.bind(*positional).arguments == {each: each for each in positional}


def test_compare_in_python():
    then = recorded(FORMAT_1, "pier.json")
    standards = [f"{result['standard']}@1.0.0" for result in then["results"]]
    found = kijun.compare(kijun.load_design(FORMAT_1 / "designs/pier.yaml"), standards, baseline="road-revised@1.0.0")
    assert isinstance(found, kijun.Comparison)
    assert list(differences(then, found.to_dict())) == []
    with pytest.raises(kijun.KijunError):
        kijun.load_design("missing.yaml")


def test_data_frames_in_python(monkeypatch):
    monkeypatch.chdir(FORMAT_1)
    road, revised = "road-current@1.0.0", "road-revised@1.0.0"
    vary = ["pile.tip_depth=24m:26m:2m", "ground.layers[1].N=5,10"]
    frames = {
        "sweep.csv": kijun.sweep("designs/pier.yaml", vary, [road, "standards/child.yaml"]),
        "size.csv": kijun.size(
            "designs/overloaded.yaml", "2200kN", road, diameters=["1m", "1.2m"], against="allowable", step="0.5m"
        ),
        "impact.csv": kijun.impact("logs", road, revised, methods=["cast_in_place"], diameters=["1m"]),
        "impact-table.csv": kijun.impact("tables/designs.csv", road, revised, lengths=False),
    }
    for name, frame in frames.items():
        now = cells(csv.DictReader(frame.to_csv(index=False).splitlines()))
        assert list(differences(recorded(FORMAT_1, name), now, name)) == []
    assert [source for source, _ in frames["impact-table.csv"].attrs["skipped"]] == [
        each["source"] for each in recorded(FORMAT_1, "impact-table.json")["skipped"]
    ]
