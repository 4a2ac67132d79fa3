"""No identifier in what a Japanese reader is shown. What a user must type stands in backticks, or is an option."""

import re
import shutil
from pathlib import Path

import openpyxl
import pytest
from lxml import html
from matplotlib.text import Text

from kijun.commands.app import _COMMANDS
from support import EXAMPLES, LIBRARY, cli

STANDARDS = LIBRARY.all()
NAMES = {name for each in STANDARDS for name in (*each.entries, *each.limits, *each.checks, *each.codes, each.id)}
NAMES |= {name for each in STANDARDS for name in (*each.vocabulary.inputs, *each.documents)}
NAMES |= {column for each in STANDARDS for entry in each.entries.values() for column in getattr(entry, "columns", ())}
NAMES |= {"true", "false", "none", "unlimited", "ok", "caution", "info", "draft", "printed", "assumed", "unchecked"}
NAMES |= {"Usage", "Error", "Options", "Arguments", "Commands", "Missing", "Invalid", "required", "default", "Try"}
NAMES |= {"and", "not", "first", "given", "mean", "integral", "all", "status", "standard", "ratio", "notes"}
SYMBOLS = {entry.symbol for each in STANDARDS for entry in (*each.entries.values(), *each.vocabulary.inputs.values())}
NAMES = {name for name in NAMES - SYMBOLS if len(name) > 2}
TYPED = r"`[^`]*`|--[\w-]+|kijun [a-z]+|\S*\.(?:yaml|csv|xlsx|html|XML|json|png)\b|KIJUN_\w+"
# The names of programs that are cited, and an example's own title.
TYPED += r"|\S+/hnl-\S+|PileDesign_0|w-geo|Building, prebored pile"
COMMANDS = """
list --all
init new.yaml
boring borings/BED0001.XML
compare pier.yaml --set friction[inner_excavation,sand].cap=60
compare liquefied-pier.yaml
compare liquefaction.yaml
compare building.yaml
why pier.yaml road-current aij-mean
why foundation.yaml kh-old kh-new
explain foundation.yaml
explain liquefied-pier.yaml -s road-stability
explain liquefaction.yaml
explain building.yaml
sweep pier.yaml --vary pile.tip_depth=22m:24m:1m -s road-current -s road-revised
sweep pier.yaml --vary friction[inner_excavation,sand].cap=60,70 -s road-revised
size pier.yaml --load 3000kN
size liquefied-pier.yaml -s road-stability
impact borings --baseline road-current -s road-revised
show road-bending
show rail-2012
show kh-new
show road-liquefaction-2017
fork road-revised -o mine.yaml
check what-if/raised-cap.yaml
diff road-current road-revised --design pier.yaml
diff kh-old kh-new
audit
history rail-2012
history road-revised friction
audit road-current --design pier.yaml
audit road-stability --design liquefied-pier.yaml
loadtest synthetic/vertical.csv
loadtest synthetic/lateral.csv
validate synthetic/vertical.csv
calibrate synthetic/resistance.csv --baseline road-revised -o fitted.yaml
reliability foundation.yaml -s road-bending --samples 2000
""".strip().splitlines()


def identifiers(text):
    words = re.findall(r"[A-Za-z][\w-]*", re.sub(TYPED, " ", text), re.ASCII)
    return {word for word in words if word in NAMES or re.search(r"[a-z]{2}_[a-z]", word)}


def in_page(path):
    page = html.parse(path).getroot()
    for element in page.xpath("//style | //svg | //code"):
        element.drop_tree()
    return " ".join(page.itertext())


def in_workbook(path):
    sheets = (each for each in openpyxl.load_workbook(path) if each.sheet_state == "visible")
    rows = ((sheet, row) for sheet in sheets for row in sheet.rows)
    # The first column of the inputs has the keys of a design file.
    return " ".join(
        f"{sheet.title} {cell.value}"
        for sheet, row in rows
        for cell in row[sheet.title == "入力値" :]
        if cell.data_type == "s"
    )


@pytest.fixture
def drawn(monkeypatch):
    """Every text that a chart is given."""
    shutil.copytree(EXAMPLES, ".", dirs_exist_ok=True)
    monkeypatch.setenv("KIJUN_LANG", "ja")
    monkeypatch.setenv("COLUMNS", "1000")
    texts, set_text = [], Text.set_text
    monkeypatch.setattr(Text, "set_text", lambda self, words: texts.append(str(words or "")) or set_text(self, words))
    return texts


def test_every_command_is_tried():
    assert {name for name, *_ in _COMMANDS} - {each.split()[0] for each in COMMANDS} == {
        "report",
        "serve",
        "schema",
        "release",
    }


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command(command, drawn):
    run = cli(*command.split())
    assert run.code == 0, run.err
    said = [run.out, run.err]
    for name, read in (("o.html", in_page), ("o.xlsx", in_workbook)) if " -o " not in command else ():
        if (
            cli(*command.split(), "-o", name).code == 0
            and Path(name).exists()
            and (command[:6], name) != ("boring", "o.xlsx")
        ):
            said.append(read(name))
    assert identifiers(" ".join([*said, *drawn])) == set()


@pytest.mark.parametrize("design", ["pier", "foundation", "liquefied-pier", "liquefaction", "building"])
def test_the_sheet_and_the_workbook(design, drawn):
    assert (
        cli("report", f"{design}.yaml", "-o", "r.html").code
        == cli("report", f"{design}.yaml", "-o", "r.xlsx").code
        == 0
    )
    assert drawn and identifiers(" ".join([in_page("r.html"), in_workbook("r.xlsx"), *drawn])) == set()


@pytest.mark.parametrize(
    "mistake",
    ["compare", "compar x", "compare x --nope", "compare x y", "compare x -o", "why x", "boring x --spt-cap a"],
)
def test_usage_errors(mistake, drawn):
    run = cli(*mistake.split())
    assert run.code == 2 and "エラー" in run.err and identifiers(run.err) == set()


def test_it_would_find_one():
    assert identifiers("road-current の per_blow と cap、`pile.method`") == {"road-current", "per_blow", "cap"}
