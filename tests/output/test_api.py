from pathlib import Path

import pytest
import yaml
from lxml import html

import kijun
from support import EXAMPLES, ROOT, cli

PIER = EXAMPLES / "pier.yaml"
BROKEN = ROOT / "tests/broken/unknown_name.yaml"


@pytest.mark.parametrize(
    ("ask", "command"),
    [
        (lambda: kijun.explain(PIER, "road-revised", "tip"), ["explain", PIER, "-s", "road-revised", "--value", "tip"]),
        (
            lambda: kijun.diff("road-current", "road-revised", PIER),
            ["diff", "road-current", "road-revised", "--design", PIER],
        ),
        (lambda: kijun.audit("kh-new", basis="corrected"), ["audit", "kh-new", "--basis", "corrected"]),
        (lambda: kijun.audit("road-revised", PIER), ["audit", "road-revised", "--design", PIER]),
        (lambda: kijun.check("kh-new"), ["check", "kh-new"]),
    ],
)
def test_an_answer_is_its_commands_json_and_a_table_in_a_notebook(ask, command):
    answer = ask()
    assert answer.to_dict() == cli(*command, "--format", "json").json()
    assert html.fromstring(answer._repr_html_()).xpath("//table") and len(repr(answer).splitlines()) > 3


def test_check_returns_a_fault_and_does_not_raise_it():
    (checked,) = kijun.check(BROKEN).to_dict()["checked"]
    assert checked["problems"][0]["level"] == "fault" and "unknown_name.yaml" in kijun.check(BROKEN)._repr_html_()


@pytest.mark.parametrize("name", ["pier", "liquefied-pier"])
def test_a_design_may_be_a_dict_whose_files_are_found_from_here(name, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    data = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    assert kijun.compare(data).to_dict() == kijun.compare(f"{name}.yaml").to_dict()
    assert kijun.load_design(data).title == data["title"]
    with pytest.raises(kijun.KijunError, match="diameter"):
        kijun.compare(data | {"pile": data["pile"] | {"diameter": 1200}})


def test_init_gives_an_example_with_its_files_and_overwrites_nothing():
    for name in ("liquefied-pier", "liquefaction"):
        assert cli("init", "--example", name).code == cli("compare", f"{name}.yaml").code == 0
    Path("pier.yaml").write_text("mine")
    assert cli("init", "--example", "pier").code == cli("init", "--example", "nope").code == 2
    assert Path("pier.yaml").read_text() == "mine"
    assert cli("init", "--example", "all").code == cli("check", "examples/what-if/raised-cap.yaml").code == 0
