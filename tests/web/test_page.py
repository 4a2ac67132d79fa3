"""The page in a real browser."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from support import EXAMPLES, IN_CI, cli

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM and not IN_CI, reason="there is no chromium on PATH")
expect.set_options(timeout=30_000)

CAP = "friction / cast-in-place / sand / cap kPa"
DROP = """([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@pytest.fixture(scope="module")
def browser():
    assert CHROMIUM, "CI must have chromium"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])


@pytest.fixture
def page(browser, url):
    with browser.new_context(viewport={"width": 1400, "height": 900}) as context:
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
    page.get_by_label("Method").select_option("cast_in_place")
    page.get_by_label("Diameter", exact=True).fill("φ1200mm")
    page.select_option("#baseline", "road-revised")
    expect(capacity(page, "road-revised-draft")).to_have_text(before)
    page.get_by_label(CAP).fill("120")
    expect(capacity(page, "road-revised-draft*")).to_have_text(after)
    expect(capacity(page, "road-revised")).to_have_text(before)
    expect(page.locator("#charts:not(.stale) svg")).to_have_count(3)

    draft, design, report = (download(page, f"Download {what}") for what in ("draft", "design", "report"))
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
    page.get_by_label("Tip depth").fill("25 m")
    expect(page.locator("#notice")).to_contain_text("Your edits are kept")
    page.unroute("**/api/evaluate")
    page.reload()
    expect(page.get_by_label(CAP)).to_have_value("99")
    expect(page.get_by_label("Tip depth")).to_have_value("25 m")


def test_a_fault_shows_at_its_line_and_leaves_no_stale_number(page):
    page.select_option("#baseline", "aij-mean")
    page.get_by_text("The whole draft").click()
    text = page.locator("#draft").input_value().replace("qd * A", "qd * U")
    page.locator("#draft").fill(text)
    line = str(text[: text.index("qd * U")].count("\n") + 1)
    expect(page.locator("#draft-errors")).to_contain_text(f"draft.yaml:{line}: `tip` is declared in kN")
    expect(page.locator("#draft-details .fault")).to_have_text(line)
    page.get_by_label("Diameter", exact=True).fill("800")
    expect(page.locator("#design-errors")).to_contain_text("has no unit")
    expect(page.locator(".derived")).to_have_count(0)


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
    expect(page.locator("#results")).to_contain_text(markup[:20])
    expect(page.locator("img")).to_have_count(0)
    page.get_by_role("button", name="Undo replace").click()
    expect(capacity(page, "road-revised")).to_have_text("7085")
