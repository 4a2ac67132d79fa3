"""From an edit on the live page to its result being painted, measured inside Chromium."""

import re
import shutil
import statistics
import subprocess
import sys

from playwright.sync_api import Page, sync_playwright

from harness import report

EDIT = """([selector, value, watched]) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(document.querySelector(watched), { childList: true });
    const input = document.querySelector(selector);
    const start = performance.now();
    input.value = value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
})"""


def median_edit(page: Page, selector: str, values: list[str], watched: str = "#results") -> float:
    times = []
    for value in values:
        page.wait_for_selector("#outputs[aria-busy=false]")
        times.append(page.evaluate(EDIT, [selector, value, watched]))
    return statistics.median(times)


def main() -> None:
    command = [sys.executable, "-m", "kijun", "serve", "--port", "0", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        try:
            page = playwright.chromium.launch(
                executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
            ).new_page()
            page.goto(re.search(r"http\S+", server.stdout.readline())[0])
            tip, depths = '[name="pile.tip_depth"]', [str(23 + n / 10) for n in range(15)]
            report("an edit of the pile / 200 ms", median_edit(page, tip, depths), 200, 1, "ms")
            report("the charts after it / 300 ms", median_edit(page, tip, depths, "#charts"), 300, 1, "ms")
            page.select_option("#baseline", "road-revised")
            cap = '[aria-label="friction / inner excavation / sand / cap kPa"]'
            page.wait_for_selector(cap)
            report("an edit of a cell / 200 ms", median_edit(page, cap, [str(n) for n in range(60, 75)]), 200, 1, "ms")
            page.click("#discard")
            page.select_option("#example", label="Pier P2")
            depths = [str(25 + n / 10) for n in range(15)]
            report("an edit of the twelve-pile foundation / 200 ms", median_edit(page, tip, depths), 200, 1, "ms")
            report("the charts after it / 300 ms", median_edit(page, tip, depths, "#charts"), 300, 1, "ms")
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
