"""The calculation sheet, read back as a checker reads it: with nothing but what is printed."""

import math
import re
import shutil
from itertools import pairwise
from pathlib import Path
from statistics import NormalDist

import pytest
import yaml
from lxml import html
from playwright.sync_api import sync_playwright

from outputs import EVERY_STANDARD
from randomised import random_design, with_units
from support import BY_DEFAULT, EXAMPLES, IN_CI, SHARED, cli, needs_shared

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "exp", "log10", "tan", "sin", "cos", "atan", "pi")}
FUNCTIONS |= {"min": min, "max": max, "abs": abs, "ln": math.log, "quantile": NormalDist().inv_cdf}
FACTORS = {"mm": 1e-3, "%": 1e-2, "N/mm²": 1e3, "deg": math.pi / 180}
NUMBER = r"−?\d[\d,]*(?:\.\d+)?"


def sheet(design, *options, lang="ja"):
    run = cli("report", design, "-o", "sheet.html", "--force", "--lang", lang, *options)
    assert run.code == 0, run.err
    return html.parse("sheet.html").getroot()


def number(text):
    return float(text.replace(",", "").replace("−", "-"))


def last_place(text):
    return 10.0 ** -len(text.partition(".")[2])


def work_out(text, symbols=None):
    text = text.replace("（上限）", "").replace("Φ⁻¹", "quantile")
    text = re.sub(r"(\d)\xa0(mm|%)", lambda m: f"{m[1]}×{FACTORS[m[2]]}", re.sub(r"(?<=\d),(?=\d{3})", "", text))
    text = re.sub(r"([\d.]+×0\.0+1)", r"(\1)", text)
    if symbols:
        names = "|".join(map(re.escape, sorted(symbols, key=len, reverse=True)))
        text = re.sub(
            rf"(?<![A-Za-z])(\d?)({names})(?![a-z])", lambda m: f"{m[1]}{'×' * bool(m[1])}({symbols[m[2]]})", text
        )
    for sign, python in zip("×·−^²³⁴;π√", ("*", "*", "-", "**", "**2", "**3", "**4", ",", "pi", "sqrt"), strict=True):
        text = text.replace(sign, python)
    return min(eval(re.sub(r"\|(.*?)\|", r"abs(\1)", side), dict(FUNCTIONS)) for side in text.split("≦"))


def is_numbers(text):
    return not re.search(r"[^\W\d²³⁴]", re.sub(r"min|max|exp|ln|log10|a?tan|sin|cos|π|Φ⁻¹|e-\d", "", text))


def check_line(equation, known):
    """How many times it was worked out. Its result becomes `known`."""
    parts, count = equation.removesuffix("（上限）").split(" = "), 0
    for written, result in pairwise(parts):
        if is_numbers(written) and re.search(r"[×/+(^|]| − ", written):
            digits = re.match(NUMBER, result)[0]
            assert work_out(written) == pytest.approx(number(digits), abs=last_place(digits), rel=1e-11), equation
            count += 1
    if len(parts) > 1 and (result := re.fullmatch(rf"({NUMBER})\xa0?(\S*)", parts[-1])):
        known[parts[0]] = number(result[1]) * FACTORS.get(result[2], 1)
    return count


def check_table(table, legend, known):
    heads = [(th.text or "", th.findtext("small") or "") for th in table.iter("th")]
    rows, count = [[td.text_content() for td in tr] for tr in table.find("tbody")], 0
    total = rows.pop() if "summed" in table.classes else None
    for row in rows:
        cells = {n: m for n, cell in enumerate(row) if (m := re.fullmatch(rf"(\S\xa0)?({NUMBER})", cell))}
        values = {n: number(m[2]) * FACTORS.get(heads[n][1], 1) for n, m in cells.items()}
        for n, cell in cells.items():
            before = {"z" if heads[k][0] == "深度" else heads[k][0]: v for k, v in values.items() if k < n}
            formula = row[n - 1] if heads[n - 1][0] == "算定式" else legend.get((cell[1] or "") + heads[n][0])
            formula = heads[n][0] if total and n == len(row) - 1 else formula
            if formula and "Σ" not in formula and (heads[n][1] != "%" or cell[1]):
                worked = work_out(formula, known | before)
                assert worked == pytest.approx(values[n], abs=last_place(cell[2]), rel=1e-11), (formula, row)
                count += 1
    for n in (3, -1) if total else ():
        assert sum(number(row[n]) for row in rows) == pytest.approx(number(total[n]), abs=last_place(total[n]))
    return count


def recompute(page):
    known, legend, count = {}, {}, 0
    for dt in page.xpath("//dl[@class='in-columns']/dt"):
        check_line(f"{dt.text.split()[-1]} = {dt.getnext().text}", known)
    for element in page.xpath("//span[@class='equation'] | //table[contains(@class, 'by-site')]"):
        if element.tag == "table":
            count, legend = count + check_table(element, legend, known), {}
            continue
        for side in re.split("\u3000[≦>]\u3000", element.text or ""):
            count += check_line(side, known)
            name, _, formula = side.partition(" = ")
            if formula and " = " not in formula and not re.fullmatch(rf"{NUMBER}\xa0\S*", formula):
                legend[name] = formula
    return count


@pytest.mark.parametrize(("standard", "design"), EVERY_STANDARD.items())
def test_each_line_follows_from_its_operands_as_printed(standard, design):
    assert recompute(sheet(design(), "-s", standard)) >= 4


@pytest.mark.parametrize("seed", range(8))
def test_each_line_follows_on_any_ground(seed):
    data = random_design(seed, spt=seed % 2)
    data["pile"] = {key: data["pile"][key] for key in ("diameter", "tip_depth")} | {"method": "inner_excavation"}
    Path("d.yaml").write_text(yaml.safe_dump(with_units(data)), encoding="utf-8")
    assert recompute(sheet("d.yaml", *(f"-s{each}" for each in BY_DEFAULT))) > 10


def test_the_recomputation_catches_a_wrong_line():
    page = sheet(EXAMPLES / "pier.yaml", "-s", "road-current")
    line = next(each for each in page.find_class("equation") if each.text.startswith("Ru = "))
    line.text = line.text.replace("5,911", "5,914")
    with pytest.raises(AssertionError):
        recompute(page)


def test_the_order_is_a_checkers_and_nothing_is_about_the_program():
    page = sheet(EXAMPLES / "liquefied-pier.yaml", "-s", "road-current")
    headings = [each.text.partition(":")[0] for each in page.iter("h2")]
    assert headings == ["概要", "設計条件", "計算", "出典と仮定", "版"]
    text = page.body.text_content()
    assert all(words in text for words in ("BED000", "孔番", "孔口標高", "孔内水位", "杭の自重", "未照査"))
    assert not page.findall(".//code") and "kijun " not in text and "（上限）" in text


def test_the_mechanics_show_their_work():
    page = sheet(EXAMPLES / "foundation.yaml", "-s", "road-bending")
    symbols = {each.text.partition(" = ")[0] for each in page.find_class("equation") if each.text}
    assert {"K1", "K2", "K4", "Kv", "Axx", "Aαα", "δx", "α", "PN1", "PN2", "Mt", "xY"} <= symbols


def test_a_file_with_no_wording_gives_a_usable_sheet():
    Path("s.yaml").write_text(
        """
format: 2
id: bare
version: 1.0.0
question: axial
outputs: [capacity]
rules:
  skin: {per: layer, unit: kPa, formula: 3 kPa * N, cap: 90 kPa, source: &s {basis: assumed, reason: mine}}
  capacity: {unit: kN, formula: "pi * diameter * integral(skin, head_depth, tip_depth)", source: *s}
""",
        encoding="utf-8",
    )
    page = sheet(EXAMPLES / "pier.yaml", "-s", "s.yaml", lang="en")
    # 2 × 24 + 11 × 9 + 3 × 66 + 4 × 27 + 2 × 90
    assert "3N ≦ 90 (cap)" in page.text_content() and "π × 0.8 × 633" in page.text_content()


@needs_shared
@pytest.mark.skipif(not CHROMIUM and not IN_CI, reason="there is no chromium on PATH")
@pytest.mark.parametrize("lang", ["ja", "en"])
def test_one_pile_on_a_real_log_of_29_layers_takes_at_most_five_pages(lang):
    log = SHARED / "data/borings/deep/18000210471901878-BED0001.XML"
    pile = {"method": "cast_in_place", "diameter": "1.2 m", "head_depth": "2 m", "tip_depth": "49.5 m"}
    design = {"pile": pile, "ground": {"boring": str(log)}, "loads": {"normal": "3000 kN", "seismic": "6500 kN"}}
    Path("d.yaml").write_text(yaml.safe_dump(design), encoding="utf-8")
    page = sheet("d.yaml", "-s", "road-current", lang=lang)
    assert lang == "en" or recompute(page) > 50
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])
        printed = browser.new_page()
        printed.set_content(Path("sheet.html").read_text(encoding="utf-8"))
        printed.pdf(path="sheet.pdf", prefer_css_page_size=True)
    assert 2 <= len(re.findall(rb"/Type /Page\b", Path("sheet.pdf").read_bytes())) <= 5


def test_the_conditions_have_the_N_values_that_the_standard_takes():
    text = sheet(EXAMPLES / "from-boring.yaml", "-s", "aij-2019").text_content()
    assert "23.15:\xa075" in text and "23.15:\xa050" not in text


def test_an_angle_is_rounded_once():
    Path("s.yaml").write_text(
        "format: 2\nid: s\nversion: 1.0.0\nquestion: axial\noutputs: [capacity]\nrules:\n"
        "  a: {unit: deg, formula: atan(diameter / 1.6 m), source: &s {basis: assumed, reason: mine}}\n"
        "  capacity: {unit: kN, formula: 100 kN * sin(a), source: *s}\n"
    )
    page = sheet(EXAMPLES / "pier.yaml", "-s", "s.yaml")
    assert recompute(page) == 2 and "0.4636\xa0rad = 26.5651\xa0deg" in page.text_content()
