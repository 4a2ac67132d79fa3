"""The workbook's formulas, recalculated by LibreOffice."""

import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

import kijun
from outputs import EVERY_STANDARD
from support import EXAMPLES, IN_CI, cli

pytestmark = pytest.mark.skipif(not shutil.which("soffice") and not IN_CI, reason="LibreOffice is not installed")
EVERY_OPERATOR = """
format: 2
id: every
version: 1.0.0
question: axial
outputs: [capacity, x]
tables:
  chart:
    keys: [diameter]
    interpolate: diameter
    columns: {k: "-"}
    rows: [[0.5 m, 1], [1 m, 4]]
    source: &s {basis: assumed, reason: test}
rules:
  stress: {per: depth, unit: kPa, formula: "integral(9 kN/m3, 0 m, z) * sqrt(z / 1 m + 1)", cap: 300 kPa, source: *s}
  capacity: {unit: kN, formula: "chart.k * diameter * integral(stress, head_depth, tip_depth)", source: *s}
  y: {formula: diameter / 1 m, source: *s}
  x:
    source: *s
    formula: >-
      -y**2 + 2**(-y) - (1 - y) / (2 / y) + ceil(7.3 * y)**2 + floor(-y) + round(y) + abs(-y) + ln(y) + log10(y)
      + exp(y) + sin(asin(y)) + cos(acos(y)) + tan(atan(y) + 10 deg) + normal_quantile(y) + highest(N, 0 m, 20 m)
      + max(y, 1)
"""


def written(name, design, standard, lang="en"):
    run = cli("report", design, "-s", standard, "-o", f"{name}.xlsx", "--lang", lang)
    assert run.code == 0, run.err
    return f"{name}.xlsx"


def recalculated(*names):
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", *names]
    subprocess.run(command, check=True, capture_output=True)
    return [openpyxl.load_workbook(Path("out", name), data_only=True) for name in names]


def calculation(book):
    (sheet,) = (each for each in book if each.title.startswith(("Calc", "計算")))
    return sheet


def test_every_shipped_standard_gives_kijuns_values():
    Path("every.yaml").write_text(EVERY_OPERATOR, encoding="utf-8")
    runs = {standard: design() for standard, design in EVERY_STANDARD.items()} | {"every.yaml": EXAMPLES / "pier.yaml"}
    names = [written(n, design, standard) for n, (standard, design) in enumerate(runs.items())]
    for name, book, (standard, design) in zip(names, recalculated(*names), runs.items(), strict=True):
        sheet, formulas = calculation(book), calculation(openpyxl.load_workbook(name))
        assert sheet["A1"].value == "Every formula gives Kijun's value.", standard
        rows = zip(sheet.iter_rows(min_row=4), formulas.iter_rows(min_row=4), strict=False)
        numbers = [row[4].value for row, own in rows if own[4].data_type == "f" and row[4].data_type == "n"]
        (result,) = kijun.compare(design, standard).to_dict()["results"]
        for key, each in result["values"].items():
            # The root of an equation is no formula, but its check is one.
            if isinstance(each["value"], float):
                assert approx(each["value"], rel=1e-6, abs=1e-9) in numbers, (standard, key)
        assert not [
            row for row in formulas.values if row[7] == "not a formula: Kijun's value" and standard == "every.yaml"
        ]


def test_a_changed_input_shows_that_the_sheet_no_longer_holds():
    def changed(name, title, change):
        book = openpyxl.load_workbook(written(name, EXAMPLES / "pier.yaml", "road-current", "ja"))
        change(book[title])
        book.save(f"{name}.xlsx")
        return f"{name}.xlsx"

    def given(label, value):
        return lambda sheet: setattr(next(row for row in sheet.rows if row[0].value == label)[4], "value", value)

    names = [
        changed("same", "入力値と係数", lambda sheet: None),
        changed("diameter", "入力値と係数", given("杭径", 1.6)),
        changed("method", "入力値と係数", given("施工法", "場所打ち杭")),
        changed("layer", "土層", lambda sheet: sheet.cell(3, 3, 14)),
        changed("formula", "計算 道路橋 H14", given("極限支持力", 1)),
    ]
    same, wider, *others = map(calculation, recalculated(*names))
    assert "一致しています" in same["A1"].value and all("無効" in each["A1"].value for each in (wider, *others))
    tips = [next(row[4] for row in each.values if row[1] == "Rp") for each in (same, wider)]
    assert tips[1] == approx(4 * tips[0])
