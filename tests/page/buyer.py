"""What a buyer can do and see on the page. The tests' locators are all here."""

import io
import json
import re
import zipfile
from pathlib import Path

from browsing import downloaded
from support import SAMPLES, put

SHEETS = [SAMPLES / "inbox" / name for name in ("alderwick-ap-240.pdf", "brimvale-bv-240.pdf")]
TABLE = SAMPLES / "inbox" / "bids.csv"
ALDERWICK, BRIMVALE = "Alderwick Power AP-240", "Brimvale Electric BV-240"
CORVANTA = "Corvanta Systems CS-240"

BUTTONS = {
    "choose files": "Choose files|Add files",
    "sample sheets": "Try two sample data sheets",
    "by hand": "Add a claim by hand",
    "more questions": r"Show \d+ more questions",
    "definition": r".*: (\d+ of \d+ kinds|not given)",
    "suggestion": "Use “.*”",
    "requirement": "Add a requirement",
    "recount": "Recount",
    "synonyms": "They mean the same",
    "waive": "Waive…",
    "withdraw": "Withdraw",
    "whole report": "Read the whole report",
    "report": "Download the report",
    "quick report": "Get the report",
    "data": r"As data \(JSON\)",
    "clause": ".*tender clause",
    "save": "Save the purchase",
    "start again": "Start a new purchase",
    "show fault": "Show me",
    "undo": "Undo",
    "cancel": "Cancel|Close",
    "confirm": "(?:Confirm|Check and confirm) {}",
    "sheet": "See the sheet of {}",
    "name it": "Name it, to confirm it",
    "findings": r"\d+ findings?",
    "dismiss": "These words change nothing",
    "costs": "Give the costs",
    "remove": "Remove {}",
    "letter": "Letter to {}",
    "workbook": "Workbook for {}",
}
FIELDS = {
    "title": "Name of this purchase",
    "fleet": "How many you will buy",
    "function": "Kind of product",
    "application": "Where it will be used",
    "parts": "Parts that you take the figures to cover",
    "technology": "Main technology",
    "least MTBF": "MTBF of at least",
    "standard": "Prediction standard",
    "temperature": "Temperature",
    "failure": "What one failure costs you",
    "period": "How long you will keep the units",
    "contact": "Who signs the letters",
    "reply_by": "Day by which vendors should reply",
    "chosen": "Product that you chose",
    "why": "Why you chose it",
    "by": "Prepared by",
    "reason": "Why is this acceptable?",
}
_WHERE_IS_THE_FOCUS = "target => target.compareDocumentPosition(document.activeElement)"
_FOLLOWING = 4
_DROP = """files => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes, mebibytes] of files) {
        const padding = Array(mebibytes).fill(new Blob([new Uint8Array(1 << 20)]));
        dataTransfer.items.add(new File([new Uint8Array(bytes), ...padding], name));
    }
    return ["dragover", "drop"].map(type => document.querySelector("main").dispatchEvent(
        new DragEvent(type, {dataTransfer, bubbles: true, cancelable: true})));
}"""


def zipped(folder):
    folder, saved = Path(folder), io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        for path in sorted(folder.iterdir()):
            archive.write(path, f"{folder.name}/{path.name}")
    return put(f"{folder.name}.zip", saved.getvalue())


def unzipped(content):
    """Each file's content, by its path."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


class Buyer:
    """Each action returns once the page has answered it, or has asked something back."""

    def __init__(self, tab):
        self.tab = tab
        self.status = tab.get_by_role("complementary")
        self.verdict = self.status.locator("strong")
        self.dialog = tab.get_by_role("dialog")
        self.progress = tab.get_by_role("progressbar")
        self.grid = tab.locator("table.bids")
        self.bids = self.grid.get_by_role("columnheader").locator("bdi")
        self.notices = tab.locator(".notices").get_by_role("listitem")
        self.answer = tab.get_by_role("region", name="Read the answer")
        self.conclusions = self.answer.locator(".advice")
        self.requirement = tab.get_by_role("group", name="Requirement")

    def wait(self):
        self.tab.evaluate("new Promise(done => setTimeout(() => requestAnimationFrame(done)))")
        idle = self.tab.locator(".page[data-engine=ready]:not([data-busy])")
        idle.or_(self.dialog).first.wait_for()

    def words(self):
        return self.tab.locator("body").inner_text()

    def buttons(self, purpose, about=None):
        name = BUTTONS[purpose].format(re.escape(about) if about else ".*")
        return self.tab.get_by_role("button", name=re.compile(f"^(?:{name})$"))

    def button(self, purpose, about=None):
        return self.buttons(purpose, about).first

    def is_offered(self, purpose):
        return any(button.is_enabled() for button in self.buttons(purpose).all())

    def press(self, purpose, about=None):
        self.button(purpose, about).click()
        self.wait()

    def confirm(self, bid):
        """A claim from a PDF, once its page is drawn."""
        self.press("confirm", bid)
        self.dialog.locator("canvas").first.wait_for()
        self.submit()

    def cell(self, question, bid):
        return self.grid.get_by_label(f"{question}, {bid}", exact=True)

    def field(self, purpose, within=None):
        return (within or self.tab).get_by_label(FIELDS[purpose], exact=True)

    def enter(self, box, text):
        if box.evaluate("box => box.matches('select')"):
            box.select_option(text)
        else:
            box.fill(text)
            box.press("Enter")
        self.wait()

    def edit(self, question, bid, text):
        self.enter(self.cell(question, bid), text)

    def say(self, **answers):
        for purpose, text in answers.items():
            self.enter(self.field(purpose), text)

    def tick(self, name):
        self.dialog.get_by_label(name).check()

    def submit(self):
        self.dialog.locator("[type=submit]").click()
        self.wait()

    def drop(self, *paths, padding_mib=0):
        files = [[path.name, list(path.read_bytes()), padding_mib] for path in paths]
        # Unless both events are cancelled, the browser leaves the page to show the file.
        assert self.tab.evaluate(_DROP, files) == [False, False]
        self.wait()

    def choose(self, *paths):
        with self.tab.expect_file_chooser() as chooser:
            self.button("choose files").click()
        chooser.value.set_files([path.resolve() for path in paths])
        self.notices.or_(self.dialog).first.wait_for()
        self.wait()

    def download(self, purpose, about=None):
        """The file, in the working folder and under the name that the page gave it."""
        path = put(*downloaded(self.tab, self.button(purpose, about).click))
        self.wait()
        return path

    def data(self):
        return json.loads(self.download("data").read_bytes())

    def comparison(self):
        (only,) = self.data()["comparisons"]
        return only

    def saved(self):
        return unzipped(self.download("save").read_bytes())

    def tab_to(self, target):
        """Presses Tab until the target has the keyboard, which must show."""
        element = target.element_handle()
        for _ in range(150):
            if not (place := element.evaluate(_WHERE_IS_THE_FOCUS)):
                assert element.evaluate("e => getComputedStyle(e).outlineStyle") != "none"
                return
            self.tab.keyboard.press("Shift+Tab" if place == _FOLLOWING else "Tab")
        raise AssertionError(f"The keyboard does not reach {target}")

    def key_in(self, target, text="", key="Enter"):
        self.tab_to(target)
        self.tab.keyboard.type(text)
        self.tab.keyboard.press(key)
        self.wait()
