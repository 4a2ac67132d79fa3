"""Cells of a workbook that hold something other than they show."""

import zipfile

import openpyxl
import pytest
from openpyxl.styles import Font
from pytest import approx

from kijun import KijunError
from logs import GROUND, compared
from support import cli, design_of, result

PILE = {"method": "cast_in_place", "diameter": "1 m", "tip_depth": "20 m"}
FLAG = b' fullCalcOnLoad="1"'
FORMULA = b"<f>AVERAGE(7,9)</f><v>0</v>"


def design(path):
    return design_of({"pile": PILE, "ground": {"layers": str(path)}})


def patched(*changes):
    with zipfile.ZipFile(GROUND / "uncalculated.xlsx") as source, zipfile.ZipFile("t.xlsx", "w") as target:
        for name in source.namelist():
            content = source.read(name)
            for old, new in changes:
                content = content.replace(old, new)
            target.writestr(name, content)
    return design("t.xlsx")


def edited(change):
    book = openpyxl.Workbook()
    for row in (["下端深度(m)", "土質", "N値", "qu [kPa]", "色調"], [4, "粘土", 3, 60, "灰"], [30, "砂", 40]):
        book.active.append(row)
    change(book.active)
    book.save("t.xlsx")
    return design("t.xlsx").ground


def formatted(cell, value, number_format):
    def change(sheet):
        sheet[cell], sheet[cell].number_format = value, number_format

    return edited(change)


def cautions(ground):
    return {note.code: note.message.en for note in ground.notes if note.level == "caution"}


def test_a_formula_stored_as_zero_is_refused_by_name():
    run = cli("compare", GROUND / "uncalculated.yaml")
    assert run.code == 2 and "uncalculated.xlsx#Sheet1:2:3: this formula has never been calculated" in run.err


def test_a_calculated_formula_is_read():
    found = result("road-current", patched((FLAG, b""), (FORMULA, FORMULA.replace(b">0<", b">8<"))))
    assert (found.values["capacity"], found.status) == (approx(7037, abs=0.5), "ok")
    assert patched((FLAG, b"")).ground.layers[0].N == 0


@pytest.mark.parametrize(
    "flag", [b' fullCalcOnLoad="true"', b' calcMode="manual" calcOnSave="0"', b' calcCompleted="0"']
)
def test_a_workbook_that_awaits_calculation(flag):
    with pytest.raises(KijunError, match="never been calculated"):
        patched((FLAG, flag))
    ground = patched((FLAG, flag), (FORMULA, FORMULA.replace(b">0<", b">8<"))).ground
    assert ground.layers[0].N == 8 and "(C2)" in cautions(ground)["stale_formulas"]


def test_the_rest_of_an_array_formula_and_a_typed_zero():
    zero = (b'<c r="C3"><v>3', b'<c r="C3"><v>0')
    assert patched((FORMULA, b"<v>8</v>"), zero).ground.layers[1].N == 0
    with pytest.raises(KijunError, match=":3:3: this formula has never"):
        patched((FORMULA, b'<f t="array" ref="C2:C3">{8;3}</f><v>8</v>'), zero)


def test_blows_are_read_as_shown():
    assert design(GROUND / "shown-blows.xlsx").ground.layers[2].N == 50


@pytest.mark.parametrize(
    ("cell", "value", "number_format", "expected"),
    [
        ("C2", 20, r"\5\0\/0", 50),
        ("C2", 6, '0"/45"', 4),
        ("C2", "20", '"50/"@', 50),
        ("C2", 75, '[>=50]"50以上";0', 50),
        ("C2", 12, '[>=50]"50以上";0', 12),
        ("C2", 0, '0;-0;"自沈"', 0),
        ("C2", 12, '"N="0"回"', 12),
        ("C2", 12, r"\(0\)", 12),
        ("C2", 3.46, "0", 3.46),
        ("C2", 12, "@", 12),
        ("C2", 12, r"0.0_);[Red]\(0.0\)", 12),
        ("C2", 12, '_ * #,##0_ ;_ * \\-#,##0_ ;_ * "-"_ ;_ @_ ', 12),
        ("A2", 400, '0"cm"', 4),
        ("A2", 4, r"0.00\ \m", 4),
        ("A2", 4, '"GL-"0.00"m"', 4),
        ("A2", 4, '0.00" (m)"', 4),
        ("A2", 4000, "0.0,", 4),
        ("A2", -4, "0.0;0.0", 4),
        ("D2", 0.06, 'General" MPa"', 60),
        ("D2", 0.06, '0.00"N/mm²"', 60),
        ("D2", 6, '0" tf/m2"', 58.8399),
        ("D2", 1200, "#,##0", 1200),
        ("D2", 1200, "0.00E+00", 1200),
    ],
)
def test_a_number_format_is_read_with_its_cell(cell, value, number_format, expected):
    ground = formatted(cell, value, number_format)
    layer = ground.layers[0]
    found = {"A2": layer.bottom, "C2": layer.N, "D2": layer.number("qu")}[cell]
    assert (found, cautions(ground)) == (approx(expected), {})


@pytest.mark.parametrize(
    ("cell", "value", "number_format", "said"),
    [
        ("C2", 0.12, "0%", "`12%` is not an N value"),
        ("D2", 0.6, "0.0%", "does not convert"),
        ("D2", 60, '0"kg/cm2"', "`kg/cm2` is not a unit"),
        ("C2", 5012, '0"/"00', "among its digits"),
        ("C2", 50 / 12, "#/##", "a fraction"),
        ("C2", 50 / 12, "# ?/12", "a fraction"),
        ("C2", -3, '0;"▲"0', "`-3` is negative"),
        ("C2", -3, r"0_);[Red]\(0\)", "`-3` is negative"),
        ("C2", 1, '0"未満"', "not an N value"),
    ],
)
def test_a_cell_that_shows_no_usable_value_is_refused(cell, value, number_format, said):
    with pytest.raises(KijunError, match=f":2:.*{said}"):
        formatted(cell, value, number_format)


def test_a_hidden_row_is_named():
    values, notes = compared("hidden-row")
    assert values["capacity"] == approx(5246, abs=0.5)
    assert notes["hidden_rows"]["level"] == "caution" and "(row 4)" in notes["hidden_rows"]["message"]


@pytest.mark.parametrize(
    ("change", "code", "named"),
    [
        (lambda sheet: sheet.row_dimensions.group(2, 3, hidden=True), "hidden_rows", "(row 2, 3)"),
        (lambda sheet: sheet.column_dimensions.group("C", "E", hidden=True), "hidden_columns", "(column C, D)"),
        (lambda sheet: setattr(sheet["D2"], "number_format", ";;;"), "hidden_cells", "(D2)"),
        (lambda sheet: setattr(sheet["D2"], "font", Font(strike=True)), "struck_out_cells", "(D2)"),
    ],
)
def test_what_cannot_be_seen_is_read_with_a_caution(change, code, named):
    ground = edited(change)
    assert ground.layers[0].number("qu") == 60 and list(cautions(ground)) == [code] and named in cautions(ground)[code]


@pytest.mark.parametrize("mark", [b'ht="0" customHeight="1"', b"hidden='true'"])
def test_other_ways_to_hide_a_row(mark):
    ground = patched((FORMULA, b"<v>8</v>"), (b'<row r="3"', b'<row r="3" ' + mark)).ground
    assert "(row 3)" in cautions(ground)["hidden_rows"]


def test_a_value_under_a_merge():
    merge = b'</sheetData><mergeCells count="1"><mergeCell ref="C3:D3"/></mergeCells>'
    assert "(D3)" in cautions(patched((FORMULA, b"<v>8</v>"), (b"</sheetData>", merge)).ground)["hidden_cells"]


def test_what_is_hidden_but_not_read_needs_no_caution():
    def hide(sheet):
        sheet.column_dimensions["E"].hidden = sheet.row_dimensions[9].hidden = True
        sheet["E2"].font = Font(strike=True)

    assert cautions(edited(hide)) == {}
