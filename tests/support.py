"""What the tests share."""

import contextlib
import csv
import io
import json
import os
from dataclasses import dataclass
from pathlib import Path

import pytest

from kijun.base.errors import Place
from kijun.commands.app import run
from kijun.design.boring import read_boring
from kijun.evaluation.one_design import evaluate
from kijun.library.designs import design_for
from kijun.library.library import Library
from kijun.reading.folder import Disk
from kijun.reading.tree import tree_of

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES, FILES, SHARED = ROOT / "examples", ROOT / "tests/files", ROOT.parent / "shared"
IN_CI = bool(os.environ.get("CI"))
AXIAL = ["road-current", "road-revised", "rail-current", "rail-proposal-1", "rail-proposal-2", "aij-mean", "aij-2001"]
BY_DEFAULT = [*AXIAL, "rail-2012", "aij-2019"]
LIBRARY = Library()
VOCABULARY = LIBRARY.vocabulary

needs_shared = pytest.mark.skipif(
    not SHARED.is_dir() and not IN_CI, reason="the reference folder ../shared is not here"
)


@dataclass
class Run:
    code: int
    raw: bytes
    err: str
    encoding: str

    @property
    def out(self):
        return self.raw.decode(self.encoding)

    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)

    def rows(self):
        assert self.code == 0, self.err
        return list(csv.DictReader(io.StringIO(self.raw.decode("utf-8-sig"))))


def cli(*arguments, encoding="utf-8"):
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding, write_through=True) for _ in range(2))
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = run([str(argument) for argument in arguments])
    return Run(code, out.buffer.getvalue(), err.buffer.getvalue().decode(encoding), encoding)


def design_of(data, folder=Path(), standards=()):
    return design_for(LIBRARY, tree_of(data, Place("design")), Disk(folder), standards)


def load_boring(path, cap=None):
    return read_boring(Path(path).read_bytes(), str(path), cap)


def pile_in(layers, method="cast_in_place", diameter=1.0, tip=20.0, ground=None, sections=None, **pile):
    """Layers are (bottom, soil, N) with an optional mapping of further keys."""
    listed = [{"bottom": f"{b} m", "soil": soil, "N": N, **(more[0] if more else {})} for b, soil, N, *more in layers]
    pile = {"method": method, "diameter": f"{diameter} m", "tip_depth": f"{tip} m", **pile}
    return design_of({"pile": pile, "ground": {"layers": listed, **(ground or {})}, **(sections or {})})


def result(standard, design):
    return evaluate(LIBRARY.get(standard), design)


def codes(found, level=None):
    return {note.code for note in found.notes if level in (None, note.level)}


def standard_with(rules, outputs="capacity", more=""):
    """A standard from `name: {…}` lines, each given an assumed source."""
    body = "".join(
        f"  {line.strip()[:-1]}, source: {{basis: assumed, reason: test}}}}\n" for line in rules.strip().splitlines()
    )
    return LIBRARY.from_text(
        f"format: 1\nid: test\nversion: 1.0.0\nquestion: axial\noutputs: [{outputs}]\nrules:\n{body}{more}", "test.yaml"
    )


def value_of(formula, design, unit="-", rules=""):
    """One formula's result. The standard's own `capacity` is a stand-in."""
    lines = f'capacity: {{unit: kN, formula: 1 kN}}\nx: {{unit: "{unit}", formula: "{formula}"}}\n{rules.strip()}'
    return evaluate(standard_with(lines, "capacity, x"), design)
