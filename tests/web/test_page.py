"""The page in a real browser."""

import random
import shutil
import zipfile
from pathlib import Path

import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from lxml import html
from playwright.sync_api import expect, sync_playwright

from support import EXAMPLES, IN_CI, cli

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM and not IN_CI, reason="there is no chromium on PATH")
expect.set_options(timeout=30_000)

CAP = "friction / cast-in-place / sand / cap kPa"
DIAMETER, TIP = "Diameter Dp mm", "Tip depth zp m"
DROP = """([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""
PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


@pytest.fixture(scope="module")
def browser():
    assert CHROMIUM, "CI must have chromium"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])


@pytest.fixture
def page(browser, url):
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda fault: faults.append(fault))
        page.on(
            "request", lambda request: request.url.startswith((url, "blob:", "data:")) or faults.append(request.url)
        )
        page.goto(url)
        expect(capacity(page, "road-revised")).to_have_text("7085")
        yield page
        assert not faults


def capacity(page, standard):
    return page.locator(f'.derived[data-standard="{standard}"][data-name=capacity]').first


def download(page, button):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    started.value.save_as(started.value.suggested_filename)
    return started.value.suggested_filename


def test_from_a_dropped_log_to_a_checked_draft(page):
    log = Path(shutil.copy(EXAMPLES / "borings/BED0001.XML", "."))
    Path("own.yaml").write_text(
        f"{{pile: {{method: cast_in_place, diameter: 1.2 m, head_depth: 2 m, tip_depth: 24 m}}, "
        f"ground: {{boring: {log}}}}}"
    )
    results = cli(
        "compare", "own.yaml", "-s", "road-revised", "--set", "friction[cast_in_place,sand].cap=120", "--format", "json"
    ).json()["results"]
    before, after = (f"{each['values']['capacity']['value']:.0f}" for each in results)
    assert before != after

    page.evaluate(DROP, [log.name, list(log.read_bytes())])
    page.get_by_label("Method", exact=True).select_option("cast_in_place")
    page.get_by_label(DIAMETER).fill("φ1200mm")
    page.select_option("#baseline", "road-revised")
    expect(capacity(page, "road-revised-draft")).to_have_text(before)
    page.get_by_label(CAP).fill("120")
    expect(capacity(page, "road-revised-draft*")).to_have_text(after)
    expect(capacity(page, "road-revised")).to_have_text(before)
    expect(page.locator("#charts path[stroke-dasharray='6 3']")).to_have_count(2)

    draft, design, report = (download(page, f"Download {what}") for what in ("draft", "design", "sheet"))
    assert cli("check", draft).code == 0
    assert (
        cli("compare", design, "-s", draft, "--format", "json").json()["results"][0]["values"] == results[1]["values"]
    )
    assert after in Path(report).read_text(encoding="utf-8")


def test_a_reload_loses_no_edit_even_one_not_yet_answered(page):
    page.select_option("#baseline", "road-revised")
    page.get_by_label(CAP).wait_for()
    page.route("**/api/evaluate", lambda route: route.abort())
    page.get_by_label(CAP).fill("99")
    page.get_by_label(TIP).fill("25 m")
    expect(page.locator("#notice")).to_contain_text("Your edits are kept")
    page.unroute("**/api/evaluate")
    page.reload()
    expect(page.get_by_label(CAP)).to_have_value("99")
    expect(page.get_by_label(TIP)).to_have_value("25")


def test_a_fault_shows_at_its_line(page):
    page.select_option("#baseline", "aij-mean")
    page.get_by_text("The whole draft").click()
    text = page.locator("#draft").input_value().replace("qd * A", "qd * U")
    page.locator("#draft").fill(text)
    line = str(text[: text.index("qd * U")].count("\n") + 1)
    expect(page.locator("#draft-errors")).to_contain_text(f"draft.yaml:{line}: `tip` is declared in kN")
    expect(page.locator("#draft-details .fault")).to_have_text(line)
    expect(page.locator("#results")).to_contain_text("left out of these results")


def test_a_number_opens_its_derivation_in_either_language(page):
    page.get_by_role("button", name="日本語").click()
    expect(page.locator("#results")).to_contain_text("杭の鉛直支持力")
    capacity(page, "rail-current").click()
    expect(page.locator("dialog .sought")).to_contain_text("5099.4 kN")
    page.locator("dialog .sought [data-name=shaft]").click()
    expect(page.locator("dialog .sought")).to_contain_text("鉄道の報文 表3 備考")


def test_users_text_stays_text_and_a_replacement_can_be_undone(page):
    markup = "<img src=x onerror=alert(1)>"
    design = "pile: {method: vibro, diameter: 1 m, tip_depth: 5 m}\n"
    design += f"ground: {{layers: [{{bottom: 9 m, soil: rock, name: '{markup}'}}]}}"
    page.evaluate(DROP, ["d.yaml", list(design.encode())])
    expect(page.locator("#details")).to_contain_text(markup[:20])
    expect(page.locator("img")).to_have_count(0)
    page.get_by_role("button", name="Undo").click()
    expect(capacity(page, "road-revised")).to_have_text("7085")


def idle(page):
    expect(page.locator("#outputs")).to_have_attribute("aria-busy", "false")


def paste(page, label, text):
    page.get_by_label(label, exact=True).evaluate(PASTE, text)
    idle(page)


def saved(page):
    idle(page)
    return yaml.safe_load(Path(download(page, "Download design")).read_text(encoding="utf-8"))


def serious(page):
    found = Axe().run(page).response["violations"]
    return [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")]


def delivery():
    """The example's boring with its laboratory results, two more borings, and a photograph."""
    with zipfile.ZipFile("delivery.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("納品/BORING/PIC/core.jpg", random.Random(0).randbytes(6_000_000))
        for number in (2, 3):
            archive.write(EXAMPLES / f"borings/BED000{number}.XML", f"納品/BORING/DATA/BED000{number}.XML")
        for path in (EXAMPLES / "delivery").rglob("*.XML"):
            name = path.relative_to(EXAMPLES / "delivery").as_posix().replace("0001", "0004")
            archive.write(path, f"納品/{name}")
    return "delivery.zip"


def test_from_a_delivery_to_a_sheet_with_no_yaml(page):
    sizes = []
    page.on("request", lambda request: sizes.append(len(request.post_data or "")))
    page.set_input_files("#file", delivery())
    page.get_by_label("Boring", exact=True).select_option(index=2)
    expect(page.locator("#boring-name")).to_contain_text("Boring No.1")
    page.get_by_label("Method", exact=True).select_option("cast_in_place")
    page.get_by_label(DIAMETER).fill("1200")
    page.get_by_label(TIP).fill("16")
    page.get_by_label("Layer 4 qu").fill("70")
    page.get_by_role("button", name="Add a load case").click()
    paste(page, "Load case 1 V", "20000\t1500\t9000\r\n")
    page.get_by_label("Piles at x").fill("-3, 0, 3")
    page.get_by_label("Piles at y").fill("-1.5, 1.5")
    page.get_by_label("Young's modulus").fill("25000")
    verdict = page.locator("#results tr.group", has_text="road-stability").locator(".OK, .NG, .unchecked")
    expect(verdict).to_have_text("NG")
    assert page.locator("#results h2").first.inner_text() == "Checks" and max(sizes) < 100_000

    page.get_by_text("Standards", exact=True).click()
    for name in ("Road bending", "Bending with proposed kH"):
        page.get_by_label(name, exact=True).uncheck()
        idle(page)
    page.get_by_role("button", name="Shortest pile").click()
    page.get_by_role("button", name="Set the tip at").click()
    expect(verdict).to_have_text("OK")
    idle(page)
    assert serious(page) == []
    page.locator('.derived[data-standard="road-revised"][data-name="/"]').click()
    expect(page.locator("dialog")).to_contain_text("Range counted")
    assert serious(page) == []
    page.keyboard.press("Escape")

    design, sheet, book = (download(page, f"Download {what}") for what in ("design", "sheet", "workbook"))
    (own,) = cli("compare", design, "-s", "road-stability", "--format", "json").json()["results"]
    text = html.parse(sheet).getroot().text_content()
    assert own["verdict"] == "OK" and f"Ra = {own['values']['Ra']['value']:,.0f}" in text
    assert (sheet, book) == ("No.1.html", "No.1.xlsx") and "BED0004.XML" in text and "Boring No.1" in text
    assert "c = qu/2" in text and saved(page)["ground"]["overrides"] == [{"layer": 4, "qu": "70 kPa"}]


def test_a_slip_marks_its_field_and_the_last_result_stays(page):
    page.get_by_label(TIP).fill("2400")
    expect(page.get_by_label(TIP)).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#outputs.outdated")).to_contain_text("7085")
    expect(page.get_by_role("button", name="Download sheet")).to_be_disabled()
    assert serious(page) == []
    page.get_by_label(TIP).fill("24")
    page.get_by_label(DIAMETER).fill("0.8")
    expect(page.locator("#sections")).to_contain_text("Usually 100 to 8000 mm")


def test_the_form_has_what_the_method_and_a_users_standard_need(page):
    expect(page.get_by_label("Wing diameter")).to_have_count(0)
    page.get_by_label("Method", exact=True).select_option("rotary")
    expect(page.get_by_label("Wing diameter")).to_have_count(1)
    expect(page.get_by_label("Root length")).to_have_count(0)
    own = "format: 2\nid: own\nversion: 1.0.0\nquestion: axial\noutputs: [capacity]\n"
    own += "inputs: {grip: {unit: kN/m, label: Grip}}\n"
    own += "rules: {capacity: {unit: kN, formula: grip * tip_depth, source: {basis: assumed, reason: mine}}}\n"
    page.evaluate(DROP, ["own.yaml", list(own.encode())])
    page.get_by_label("Grip kN/m").fill("100")
    expect(capacity(page, "own")).to_have_text("2400")


def test_layers_are_split_merged_and_pasted(page):
    page.get_by_role("button", name="Layer 2 Split").click()
    assert [each["bottom"] for each in saved(page)["ground"]["layers"]][:3] == ["4 m", "9.5 m", "15 m"]
    expect(capacity(page, "road-revised")).to_have_text("7085")
    page.get_by_label("Layer 3 N", exact=True).fill("5")
    page.get_by_role("button", name="Layer 2 Merge").click()
    expect(page.locator("#notice")).to_contain_text("differed in N")
    assert saved(page)["ground"]["layers"][1] == {"bottom": "15 m", "soil": "clay", "qu": "60 kPa"}
    paste(page, "Layer 1 Bottom", "下端深度\t土質\tN値\r\n10\tシルト\t4\r\n30\t砂礫\t50\r\n")
    expect(page.locator("#layers tr")).to_have_count(3)
    expect(page.locator("#outdated")).to_be_hidden()
    paste(page, "Layer 1 N", "6\t80\r\n45\t\r\n")
    assert [(each["N"], each.get("qu")) for each in saved(page)["ground"]["layers"]] == [(6, "80 kPa"), (45, None)]


def test_splitting_a_logs_layer_changes_no_result_and_keeps_its_name(page):
    page.select_option("#example", label="Pier P3")
    expect(page.locator("#boring-name")).to_contain_text("No.1")
    idle(page)
    before = page.locator("#results").inner_text()
    page.get_by_role("button", name="Layer 6 Split").click()
    expect(page.locator("#notice")).to_contain_text("now written in the design")
    expect(page.locator("#boring-name")).to_contain_text("No.1")
    assert page.locator("#results").inner_text() == before


def test_a_chart_gives_values_by_keyboard_and_a_standard_keeps_its_colour(page):
    def colour():
        return (
            page.locator("#charts .legend > span", has_text="road-revised").first.locator("span").get_attribute("style")
        )

    idle(page)
    before = colour()
    page.locator("#charts svg").first.focus()
    for key in ("ArrowUp", "ArrowDown"):
        page.keyboard.press(key)
    expect(page.locator("#tooltip")).to_contain_text("road-revised: 7,085 kN")
    page.locator("#choice summary").press("Enter")
    page.get_by_label("Road 2002", exact=True).press("Space")
    expect(page.locator("#charts")).not_to_contain_text("road-current")
    assert colour() == before


def test_what_the_first_release_kept_in_the_browser_still_opens(page):
    edits = [{"kind": "pile", "name": "tip_depth", "value": "25 m"}]
    kept = {"lang": "en", "design": (EXAMPLES / "pier.yaml").read_text(), "files": {}, "draft": "", "edits": edits}
    page.evaluate("kept => localStorage.setItem('kijun-1', JSON.stringify(kept))", kept | {"before": None})
    page.reload()
    expect(page.get_by_label(TIP)).to_have_value("25")


def test_a_half_with_no_test_keeps_its_N_and_undo_goes_step_by_step(page):
    ground = "{layers: [{bottom: 4 m, soil: clay}, {bottom: 30 m, soil: sand}], "
    ground += "spt: [{depth: 1 m, N: 7}, {depth: 9 m, N: 40}]}"
    page.evaluate(
        DROP, ["d.yaml", list(f"pile: {{method: vibro, diameter: 1 m, tip_depth: 20 m}}\nground: {ground}".encode())]
    )
    expect(page.locator("#layers tr")).to_have_count(3)
    page.get_by_role("button", name="Layer 1 Split").click()
    expect(page.get_by_label("Layer 2 N", exact=True)).to_have_value("7")
    page.get_by_label(TIP).fill("22")
    page.get_by_role("button", name="Layer 2 Merge").click()
    expect(page.locator("#notice")).to_contain_text("It is now all sand")
    for rows, tip in ((4, "22"), (4, "20"), (3, "20")):
        page.get_by_role("button", name="Undo").click()
        idle(page)
        expect(page.locator("#layers tr")).to_have_count(rows)
        expect(page.get_by_label(TIP)).to_have_value(tip)


def test_positions_typed_in_mm_are_doubted(page):
    page.select_option("#example", label="Pier P3")
    page.get_by_label("Piles at x").fill("-2,500, 0, 2,500")
    expect(page.locator("#foundation")).to_contain_text("Usually -100 to 100 m")
