"""The manual's examples run as they are printed, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from kijun.base.units import LATEST_FORMAT
from kijun.formulas import operators
from kijun.standard.analyses import ANALYSES
from kijun.standard.models import (
    KEYS,
    CaseModel,
    CheckModel,
    DeclarationModel,
    LimitModel,
    RuleModel,
    SourceModel,
    TableModel,
)
from support import EXAMPLES, ROOT, cli

PAGES = [*ROOT.glob("README*.md"), *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(yaml|diff|console|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def run_console(block):
    for step in block.split("$ kijun ")[1:]:
        command, *expected = step.splitlines()
        run = cli(*shlex.split(command, comments=True))
        assert run.code == int("exits with 1" in command), run.err
        for line in expected:
            assert " ".join(line.split()) in " ".join(run.out.split()), run.out


def write_file(kind, block):
    action, name, body = re.fullmatch(r"# (file|add to): (\S+)\n(.*)", block, re.DOTALL).groups()
    if kind == "diff":
        old, new = (line[1:] for line in body.splitlines())
        body = Path(name).read_text(encoding="utf-8").replace(old, new)
    with Path(name).open("a" if action == "add to" else "w", encoding="utf-8") as file:
        file.write(body)


@pytest.mark.parametrize(
    "page", [p for p in PAGES if BLOCK.search(p.read_text(encoding="utf-8"))], ids=lambda page: page.name
)
def test_examples(page):
    shutil.copytree(EXAMPLES, "examples")
    for kind, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if kind == "console":
            run_console(block)
        elif kind == "python":
            exec(block, {})
        else:
            write_file(kind, block)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_reference_covers_the_language():
    text = (ROOT / "docs/language.md").read_text(encoding="utf-8")
    keys = [
        key
        for model in (DeclarationModel, RuleModel, CaseModel, CheckModel, TableModel, LimitModel, SourceModel)
        for key in model.model_fields
    ]
    names = [name for signature in ANALYSES.values() for name in (*signature.arguments, *signature.results)]
    words = (*KEYS, *keys, *names, *operators.names(LATEST_FORMAT), *ANALYSES)
    assert [word for word in words if not re.search(rf"[`{{ ]{word}[`:(]", text)] == []


def test_each_operator_has_a_test_file_of_its_name():
    tested = sorted(path.stem.removeprefix("test_") for path in ROOT.glob("tests/operators/*.py"))
    assert tested == sorted(operators.names(LATEST_FORMAT))
