"""What the commands print and write."""

import codecs
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from lxml import html
from pytest import approx
from rich.cells import cell_len

import kijun
from kijun.base.errors import Place
from kijun.formulas.parser import parse_formula
from kijun.output.document import Math
from kijun.output.formats.mathml import to_mathml
from kijun.standard.naming import Naming
from support import BY_DEFAULT, EXAMPLES, FILES, ROOT, cli

PIER, FOUNDATION, SYNTHETIC = EXAMPLES / "pier.yaml", EXAMPLES / "foundation.yaml", EXAMPLES / "synthetic"
COMMANDS = [
    ["compare", FOUNDATION],
    ["compare", EXAMPLES / "building.yaml"],
    ["explain", FOUNDATION],
    ["explain", EXAMPLES / "building.yaml"],
    ["boring", EXAMPLES / "borings/BED0001.XML"],
    ["show", "road-bending"],
    ["diff", "kh-old", "kh-new", "--design", FOUNDATION],
    ["audit", "kh-new"],
    ["sweep", PIER, "--vary", "tip_depth=20m:25m:1m"],
    ["size", PIER, "--load", "5MN"],
    ["impact", EXAMPLES / "borings", "--baseline", "road-current", "-s", "road-revised"],
    ["loadtest", SYNTHETIC / "vertical.csv"],
    ["validate", SYNTHETIC / "lateral.csv"],
    ["calibrate", SYNTHETIC / "plates.csv", "--baseline", "kh-old"],
    ["reliability", FOUNDATION, "--samples", 200],
]
HOSTILE = "=1+1 <script>alert(1)</script> [bold]x[/red] \x1b[2J $a^$ -->"


def test_the_json_of_compare_has_the_fixed_shape():
    found = cli("compare", PIER, "--format", "json").json()
    assert found == kijun.compare(kijun.load_design(PIER)).to_dict() and found["format"] == 1
    assert [each["standard"] for each in found["results"]] == BY_DEFAULT
    for each in (each for each in found["results"] if each["standard"] != "rail-2012"):
        assert re.fullmatch("sha256:[0-9a-f]{64}", each["digest"]) and each["status"] in ("ok", "caution")
        assert each["values"]["capacity"] == {
            "value": approx(each["values"]["tip"]["value"] + each["values"]["shaft"]["value"]),
            "unit": "kN",
        }
        assert all(list(note) == ["level", "code", "message"] for note in each["notes"])


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("design", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_compare_fits_80_columns(design, lang):
    assert max(map(cell_len, cli("compare", design, "--lang", lang).out.splitlines())) <= 80


def test_the_table_has_ratios_reasons_and_each_note_once():
    out = " ".join(cli("compare", FOUNDATION, "--baseline", "rail-current").out.split())
    assert "road-current 5655 7163 12818 4273 1.08 ok" in out and "Not applicable: aij-mean, aij-2001" in out
    assert (
        out.count("no formula for the method: cast-in-place. [aij-mean, aij-2001]") == out.count("natural slurry") == 1
    )


def test_the_language_follows_the_locale(monkeypatch):
    monkeypatch.delenv("KIJUN_LANG")
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert (
        "基準の一覧" in cli("list").out
        and "Standards" in cli("list", "--lang", "en").out
        and "見つかりません" in cli("compare", "x").err
    )


def test_a_notebook_and_a_prompt_show_a_table():
    compared = kijun.compare(PIER, ["aij-mean"], lang="ja")
    assert (
        "8639" in repr(compared)
        and "8639" in html.fromstring(f"<div>{compared._repr_html_()}</div>").find(".//table").text_content()
    )


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
def test_every_command_on_a_cp932_console_and_in_every_format(command):
    run = cli(*command, "--lang", "ja", encoding="cp932")
    assert run.code == 0 and re.search("[ぁ-ん]", run.out) and "?" not in run.out.replace("? は入力不足", "")
    assert cli(*command, "-o", "結果.html").code == 0 and html.parse("結果.html").findall(".//table")
    if command[0] not in ("explain", "show"):
        assert cli(*command, "-o", "結果.csv").code == 0 and Path("結果.csv").read_bytes().startswith(codecs.BOM_UTF8)
    if command[0] not in ("explain", "show", "sweep"):
        assert (
            json.loads(cli(*command, "--format", "json", "--lang", "ja", encoding="cp932").raw.decode("ascii"))[
                "format"
            ]
            == 1
        )


@pytest.mark.parametrize("command", [COMMANDS[8], *COMMANDS[10:]], ids=lambda command: command[0])
def test_plots(command):
    assert cli(*command, "--plot", "図.png", "--lang", "ja").code == 0 and Path("図.png").read_bytes().startswith(
        b"\x89PNG"
    )


def test_csv_on_standard_output_has_a_mark_when_excel_needs_one():
    assert cli("compare", PIER, "--format", "csv", "--lang", "ja").raw.startswith(codecs.BOM_UTF8)
    assert cli("sweep", PIER, "--vary", "tip_depth=24m", "--format", "csv").raw.startswith(b"design,")


def test_a_users_file_is_overwritten_only_when_asked():
    Path("x.html").write_text("mine")
    assert (cli("report", PIER, "-o", "x.html").code, Path("x.html").read_text()) == (2, "mine")
    assert cli("compare", PIER, "-o", "x.html", "--force").code == 0 and "Pier P1" in Path("x.html").read_text(
        encoding="utf-8"
    )
    assert "cannot be written" in cli("compare", PIER, "-o", "absent/x.csv").err


def test_users_text_stays_text():
    layers = [{"bottom": "30 m", "soil": "rock", "N": 50, "name": HOSTILE}, {"bottom": "40 m", "soil": "sand", "N": 50}]
    Path("d.json").write_text(
        json.dumps(
            {
                "title": HOSTILE,
                "pile": {"method": "vibro", "diameter": "1 m", "tip_depth": "35 m"},
                "ground": {"layers": layers},
            }
        )
    )
    out = cli("compare", "d.json").out
    assert "[bold]x[/red] \\x1b[2J" in out and "\x1b" not in out
    assert cli("report", "d.json", "-o", "r.html").code == cli("report", "d.json", "-o", "r.xlsx").code == 0
    page = html.parse("r.html")
    assert not page.findall(".//script") and "<script>alert(1)" in page.findtext(".//h1")
    cell = openpyxl.load_workbook("r.xlsx")["Layers"]["D2"]
    assert (cell.data_type, cell.value[:4]) == ("s", "=1+1")
    for sign in "=+-@":
        Path("b.XML").write_bytes(
            (FILES / "borings/1.10.XML").read_bytes().replace("砂質シルト".encode(), f"{sign}A1".encode())
        )
        assert cli("boring", "b.XML", "--format", "csv").rows()[0]["name"] == f"'{sign}A1"


@pytest.mark.parametrize("name", ["r.html", "r.xlsx"])
def test_the_same_input_gives_the_same_bytes(name, monkeypatch):
    shutil.copytree(EXAMPLES, "別の場所")
    for seed, folder in (("1", EXAMPLES), ("2", Path("別の場所"))):
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        subprocess.run(
            [sys.executable, ROOT / "cli.py", "report", folder / "from-boring.yaml", "-o", seed + name],
            check=True,
            capture_output=True,
        )
    assert Path("1" + name).read_bytes() == Path("2" + name).read_bytes()


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_report_is_whole_and_self_contained(lang):
    assert cli("report", FOUNDATION, "--full", "-o", "r.html", "--lang", lang).code == 0
    text = Path("r.html").read_text(encoding="utf-8")
    page = html.fromstring(text)
    assert len(page.findall(".//svg")) == 5 and len(page.findall(".//math")) > 100 and page.find_class("cap")
    assert not re.search(r"https?://|\bsrc=", text) and not page.findall(".//svg//text")
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids)) and {link[1:] for link in page.xpath("//a/@href")} <= set(ids)
    assert all(each["digest"] in text for each in kijun.compare(FOUNDATION).to_dict()["results"])


def test_the_workbook_holds_real_numbers():
    assert cli("report", PIER, "-o", "r.xlsx").code == 0
    book = openpyxl.load_workbook("r.xlsx")
    head, *rows = book["Comparison"].values
    assert [row[head.index("capacity [kN]")] for row in rows] == approx(
        [r["values"].get("capacity", {}).get("value") for r in kijun.compare(PIER).to_dict()["results"]]
    )
    assert {"Layers", "Sources"} <= set(book.sheetnames) and book["Layers"]["C1"].value == "Bottom [m]"


@pytest.mark.parametrize(
    ("formula", "reads"),
    [
        ("a - (b - c) * d", "a−(b−c)×d"),
        ("b + a - -c", "b+a−−c"),
        ("(a * b)**2 * (2 m)**3", "(a×b)2×(2m)3"),
        ("not (a < b or c >= pi)", "not(a<borc≥π)"),
    ],
)
def test_typesetting_keeps_order_and_brackets(formula, reads):
    typeset = to_mathml(Math(parse_formula(formula, Place(""), 1).root, Naming()))
    assert "".join(html.fromstring(f"<p>{typeset}</p>").text_content().split()) == reads


def test_help_and_a_plain_comparison_import_nothing_heavy():
    def imported(*arguments):
        run = subprocess.run(
            [sys.executable, "-X", "importtime", ROOT / "cli.py", *arguments],
            capture_output=True,
            text=True,
            check=True,
        )
        return set(re.findall(r"\| +(\w+)$", run.stderr, re.MULTILINE))

    assert "typer" in (found := imported("--help")) and not found & {"numpy", "pint", "yaml"}
    assert not imported("compare", PIER) & {
        "sympy",
        "matplotlib",
        "pandas",
        "pyarrow",
        "jinja2",
        "jsonschema",
        "openpyxl",
    }
