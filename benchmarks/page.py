"""Times the page in Chromium, side by side with the command on the same three claims."""

import shutil
import statistics
from pathlib import Path
from typing import NamedTuple

from playwright.sync_api import Browser, sync_playwright

from benchmarks.timing import BIN, hold_to, race

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "dist" / "mtbflint.html"
ROUNDS = 5
EDITS = 6
_IDLE = ".page[data-engine=ready]:not([data-busy])"
# The page's own clock is used, as asking from outside would add its delay.
_WATCH = """
window.longestTask = 0;
new PerformanceObserver(tasks => {
    for (const task of tasks.getEntries()) longestTask = Math.max(longestTask, task.duration);
}).observe({type: "longtask", buffered: true});
window.painted = holds => new Promise(done => {
    const watcher = new MutationObserver(() => {
        if (!holds()) return;
        watcher.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now())));
    });
    const all = {subtree: true, childList: true, attributes: true, characterData: true};
    watcher.observe(document, all);
});
window.readyAt = painted(() => document.querySelector("[data-engine=ready]"));
"""
_EDIT = """async (cell, text) => {
    const verdict = () => document.querySelector(".status strong").textContent;
    const [before, began] = [verdict(), performance.now()];
    const redrawn = painted(() => verdict() !== before);
    cell.value = text;
    cell.dispatchEvent(new Event("change", {bubbles: true}));
    const never = new Promise((_, fail) => setTimeout(fail, 30_000, "The verdict did not change."));
    return await Promise.race([redrawn, never]) - began;
}"""


class Round(NamedTuple):
    """In seconds."""

    command: float
    ready: float
    edit: float
    longest_task: float


def _round(browser: Browser) -> Round:
    command = race({"check": [BIN / "mtbflint", "check", "samples/ups-tender"]}, ROOT, 3)
    with browser.new_context(offline=True) as context:
        tab = context.new_page()
        tab.add_init_script(_WATCH)
        tab.goto(PAGE.as_uri())
        tab.wait_for_selector(_IDLE)
        ready = tab.evaluate("readyAt")
        tab.get_by_role("button", name="sample tender").click()
        cell = tab.get_by_label("MTBF, Corvanta")
        # The first figure does not follow from the claim's counts, so the verdict changes.
        figures = ("4,200,000 h", cell.input_value())
        edits = []
        for number in range(EDITS):
            tab.wait_for_selector(_IDLE)
            edits.append(cell.evaluate(_EDIT, figures[number % 2]))
        milliseconds = (ready, statistics.median(edits), tab.evaluate("longestTask"))
    return Round(command["check"].wall, *(each / 1000 for each in milliseconds))


def main() -> None:
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        raise SystemExit("Chromium is not on PATH. Install it, and try again.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        rounds = [_round(browser) for _ in range(ROUNDS)]
    usual = Round(*map(statistics.median, zip(*rounds, strict=True)))
    print("| Three claims | Wall |\n|---|---|")
    print(f"| The command | {usual.command:.2f} s |")
    print(f"| The page, until it is ready | {usual.ready:.2f} s |")
    print(f"| The page, from an edit to its verdict | {usual.edit:.2f} s |")
    hold_to(
        [
            ("The file, MB", PAGE.stat().st_size / 1e6, 15),
            ("Until ready, in runs of the command", usual.ready / usual.command, 15),
            ("An edit, in runs of the command", usual.edit / usual.command, 1),
            ("The main thread's longest task, seconds", usual.longest_task, 0.5),
        ]
    )


if __name__ == "__main__":
    main()
