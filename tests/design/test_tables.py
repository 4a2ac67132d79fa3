"""Every file in `files/layers` holds the same three layers. Every file in `files/refused` must be refused by name."""

import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

import kijun
from kijun.base import bounds
from support import EXAMPLES, FILES, cli, design_of

PILE = {"method": "cast_in_place", "diameter": "1 m", "tip_depth": "8 m"}


def ground_of(layers, **more):
    return design_of({"pile": PILE, "ground": {"layers": layers, **more}}).ground


@pytest.mark.parametrize("path", sorted((FILES / "layers").iterdir()), ids=lambda path: path.name)
def test_an_ordinary_file_reads_as_a_clean_one(path):
    found = [(layer.bottom, layer.soil, layer.N, layer.number("qu")) for layer in ground_of(path).layers]
    assert found == [(2.5, "sand", 8, None), (12, "clay", 3, approx(60)), (30, "gravel", 50, None)]


REFUSED = {
    "date.csv": ":4:3: N: `Dec-50` is a date",
    "date_serial.csv": "`18598` is a date",
    "date_japanese.csv": "is a date",
    "date.xlsx": "#Sheet:2:3: N: `1950-12-01` is a date",
    "no_unit.csv": ":2:1: bottom: `2.5` has no unit",
    "wrong_unit.csv": ":1:4:",
    "ambiguous_thousands.csv": "a decimal or a thousands mark",
    "unquoted_comma.csv": ":3: this row has more cells",
    "misspelt_header.csv": "Did you mean `qu`?",
    "mass_unit.csv": "write `kgf`",
    "open_quote.csv": ":3: this row cannot be read",
    "thickness_disagrees.csv": "the depths give 9.5 m",
    "two_columns.csv": "two columns give `N`",
    "uncalculated.xlsx": "never been calculated",
    "merged_thickness.xlsx": "merged over rows",
}


@pytest.mark.parametrize("path", sorted((FILES / "refused").iterdir()), ids=lambda path: path.name)
def test_an_ambiguous_file_is_refused_with_its_cause(path):
    with pytest.raises(kijun.KijunError) as raised:
        ground_of(path)
    assert REFUSED[path.name] in str(raised.value)


def test_a_merged_cell_holds_for_each_of_its_rows():
    assert [
        (layer.soil, layer.N, layer.number("qu")) for layer in ground_of(FILES / "merged_soil.xlsx").layers[:2]
    ] == [
        ("clay", 2, 40),
        ("clay", 4, 40),
    ]


def test_cohesion_and_unread_columns():
    Path("c.csv").write_text("層厚(m),土質,粘着力 c (kN/m2),色調\n9,粘土,25,灰\n", encoding="cp932")
    ground = ground_of("c.csv")
    assert ground.layers[0].number("c") == 25 and "色調" in ground.notes[0].message.en


def test_an_spt_profile_from_a_table():
    ground = ground_of(
        [{"bottom": "5 m", "soil": "clay"}, {"bottom": "9 m", "soil": "sand"}], spt=FILES / "spt.csv", spt_cap=100
    )
    assert [layer.N for layer in ground.layers] == approx([1 / 3, (12 + 100 + 100) / 3])


def test_two_sheets_of_layers_must_be_told_apart():
    book = openpyxl.load_workbook(FILES / "layers/plain.xlsx")
    book.copy_worksheet(book.active).title = "P2"
    book["P2"]["C2"] = 9
    book.save("two.xlsx")
    with pytest.raises(kijun.KijunError, match=r"two\.xlsx#P2"):
        ground_of("two.xlsx")
    assert ground_of("two.xlsx#P2").layers[0].N == 9


def test_bombs_and_oversized_tables_are_refused():
    def workbook(name, part, change):
        with (
            zipfile.ZipFile(FILES / "layers/plain.xlsx") as source,
            zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as target,
        ):
            for each in source.namelist():
                target.writestr(each, change(source.read(each)) if each.endswith(part) else source.read(each))
        return name

    Path("long.csv").write_text("層厚(m),土質\n" + "0.1,砂\n" * (bounds.LAYERS + 1), encoding="utf-8")
    far = b'<row r="99999999999"><c r="A99999999999"><v>1</v></c></row></sheetData>'
    cases = {
        workbook("zip.xlsx", "sheet1.xml", lambda _: b" " * (bounds.UNZIPPED_BYTES + 1)): "once unzipped",
        workbook(
            "entity.xlsx", "sheet1.xml", lambda xml: b'<!DOCTYPE a [<!ENTITY a "a">]>' + xml
        ): "declares XML entities",
        workbook("far.xlsx", "sheet1.xml", lambda xml: xml.replace(b"</sheetData>", far)): "too many",
        workbook("cut.xlsx", "sheet1.xml", lambda xml: xml[:-200]): "damaged",
        "long.csv": "too many layers",
    }
    for name, said in cases.items():
        with pytest.raises(kijun.KijunError, match=said):
            ground_of(name)


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_init_writes_a_design_that_runs(lang):
    assert cli("init", "--lang", lang).code == 0
    assert cli("compare", "design.yaml", "--format", "json").json()["results"][0]["values"]["capacity"]["value"] > 0
    assert "already exists" in cli("init").err
    assert openpyxl.load_workbook("design.xlsx").worksheets[0]["D2"].number_format == "@"


def test_a_log_as_editable_layers_gives_the_same_results():
    log = shutil.copy(EXAMPLES / "borings/BED0001.XML", "ボーリング.XML")
    assert (
        cli("init", "橋脚.yaml", "--boring", log).code
        == cli("boring", log, "-o", "g.yaml").code
        == cli("boring", log, "-o", "g.csv").code
        == 0
    )
    pile = Path("橋脚.yaml").read_text(encoding="utf-8").partition("\nground:")[0] + "\n"
    Path("a.yaml").write_text(pile + f"ground: {{boring: {log}}}", encoding="utf-8")
    Path("b.yaml").write_text(pile + Path("g.yaml").read_text(encoding="utf-8"), encoding="utf-8")
    capacities = [
        [float(row["capacity [kN]"] or 0) for row in cli("compare", name, "--format", "csv").rows()]
        for name in ("a.yaml", "b.yaml", "橋脚.yaml")
    ]
    assert capacities[1] == approx(capacities[0]) and capacities[2] == approx(capacities[0]) and any(capacities[0])
    assert [layer[:5] for layer in ground_of("g.csv").layers] == [
        layer[:5] for layer in kijun.load_design("a.yaml").ground.layers
    ]
