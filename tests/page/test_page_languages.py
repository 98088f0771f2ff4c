"""The page speaks the browser's language, or the purchase's, and leaves nothing in English."""

import io
import re

import openpyxl
import pytest
import yaml
from languages.made_up import CYRILLIC, catalogue_file

from mtbflint.model.languages import CATALOGUES, LANGUAGES
from mtbflint.model.schema import fields
from mtbflint.values.lexicon import ENVIRONMENT_NAMES
from web.build import python_files
from web.build.archives import pack
from web.build.assets import assets
from web.build.document import html
from web.build.places import WEB, files_in
from web.build.scripts import bundle

from browsing import OVERHANG, downloaded
from buyer import ALDERWICK, SHEETS, TABLE, Buyer, unzipped, zipped
from support import SAMPLES, field, library, put, write

expect = library("playwright.sync_api").expect

pytestmark = pytest.mark.xdist_group("page languages")

_TO_ENGLISH = str.maketrans(
    CYRILLIC + CYRILLIC.upper(), "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
)
_MADE_UP = {english: letter for letter, english in _TO_ENGLISH.items()}
# Even what is folded away, or is only for a screen reader. Quotations are left out.
_EVERY_TEXT = """() => {
    const page = document.getElementById("app").cloneNode(true);
    for (const each of page.querySelectorAll("q, code, pre, .languages option")) each.remove();
    const texts = [document.title], walker = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) texts.push(walker.currentNode.data);
    for (const name of ["aria-label", "placeholder"])
        for (const each of page.querySelectorAll(`[${name}]`)) texts.push(each.getAttribute(name));
    return texts;
}"""
# Signs, units, the names of handbooks and of their environments are the same in every language.
NAMES = "mtbflint SHA MTBF AFR FIT kW kVA VA Telcordia SR Issue MIL HDBK Notice SN IEC EUR zip "
NAMES += " ".join([*ENVIRONMENT_NAMES, *ENVIRONMENT_NAMES.values()])


def made_up(english):
    return english.translate(_MADE_UP)


def latin_words(text):
    return set(re.findall(r"[a-z]{2,}", text.lower()))


def answers_in(data, section):
    """What somebody typed. Choices, and the words that an import wrote, are ours to translate."""
    if isinstance(data, list):
        return " ".join(answers_in(each, section) for each in data)
    if not isinstance(data, dict):
        is_ours = section and (section.choices or section.kind == "yes_no")
        return "" if is_ours else re.sub(r"(?i)\b(page|row|cell|says)\b", "", data)
    parts = {key: section and section.child(key) for key in data}
    own_keys = [key for key, part in parts.items() if not part]
    return " ".join([*own_keys, *(answers_in(data[key], part) for key, part in parts.items())])


class Watcher(Buyer):
    """Works the page in the made-up language, and notes every text that it shows."""

    def __init__(self, tab):
        super().__init__(tab)
        self.texts, self.own = set(), NAMES

    def wait(self):
        super().wait()
        self.texts.update(self.tab.evaluate(_EVERY_TEXT))

    def named(self, english):
        return self.tab.get_by_role("button", name=made_up(english)).first

    def click(self, english):
        self.named(english).click()
        self.wait()

    def close(self):
        self.tab.keyboard.press("Escape")
        self.wait()

    def answer_to(self, key, text, number=0):
        box = self.tab.locator(f'[data-key="{key}"] :is(input, select, textarea)').nth(number)
        self.enter(box, text)

    def save(self):
        """Whatever the saved files hold as an answer is somebody's own words."""
        _, content = downloaded(self.tab, self.named("Save the purchase").click)
        for path, text in unzipped(content).items():
            section = fields("settings" if path.endswith("mtbflint.yaml") else "claim")
            self.own += f" {path} {answers_in([*yaml.load_all(text, yaml.BaseLoader)], section)}"
        self.wait()

    def english(self):
        allowed = latin_words(f"{self.own} {self.own.replace('-', '')}")
        texts = (re.sub(r"\b[0-9a-f]{64}\b", "", text) for text in self.texts)
        return {word: text for text in texts for word in latin_words(text) - allowed}


@pytest.fixture(scope="module")
def made_up_page(page_file, tmp_path_factory):
    """The page, with the made-up language in place of German."""
    carried = assets()
    compiled = files_in(CATALOGUES, "*.mo") | {"de.mo": catalogue_file()}
    carried["catalogues"] = pack(python_files.catalogues(compiled))
    page = html(bundle(WEB / "src/main.tsx"), carried)
    return put(tmp_path_factory.mktemp("made-up") / "page.html", page)


@pytest.fixture
def watcher(open_tab, made_up_page):
    watcher = Watcher(open_tab(made_up_page, locale="de-CH"))
    watcher.named("Choose files").wait_for()
    watcher.texts.update(watcher.tab.evaluate(_EVERY_TEXT))  # Python is not ready yet
    watcher.wait()
    return watcher


def test_no_english_is_left_on_the_way_from_data_sheets_to_a_decision(watcher):
    watcher.click("About, and licences")
    watcher.dialog.wait_for()
    watcher.close()
    watcher.drop(*SHEETS, put("empty.pdf", b""))
    watcher.own += " empty"
    watcher.click("Check and confirm")
    watcher.dialog.locator("canvas").first.wait_for()
    watcher.wait()
    watcher.submit()
    watcher.click("more questions")
    watcher.click("Show more settings")
    for text in ("365 bananas", "lately 380,000 h with cheese", "380,000 h"):
        watcher.answer_to("mtbf", text, 1)
        watcher.own += f" {text}"
    watcher.click("Use “")
    watcher.answer_to("technology", "electronic")
    watcher.answer_to("scope.bypass", "yes", -1)
    watcher.answer_to("other.price", "900 EUR")
    watcher.answer_to("costs.per_failure", "400 EUR")
    watcher.answer_to("costs.period", "5 Jahre")
    watcher.click("Add a figure")
    watcher.click("Add a requirement")
    watcher.click("Show more terms")
    watcher.answer_to("mtbf", "500 000 h", -1)
    watcher.click("Undo")
    watcher.answer_to("decision.chosen", ALDERWICK)
    watcher.click("Say that two names")
    watcher.close()
    watcher.click("Add a claim by hand")
    watcher.close()

    name, content = downloaded(watcher.tab, watcher.named("Workbook for").click)
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert not latin_words(" ".join(book.sheetnames))
    watcher.drop(put(name, content), TABLE)
    watcher.own += f" {name}"
    watcher.click("Start a new purchase")
    watcher.close()
    watcher.save()
    assert watcher.english() == {}


def test_no_english_is_left_for_field_data(watcher):
    watcher.drop(zipped(SAMPLES / "table-1"))
    watcher.click("kinds")
    watcher.close()
    watcher.click("Recount")
    watcher.click("Undo")
    watcher.click("Waive…")
    watcher.dialog.locator("[name=reason]").fill("Egal")
    watcher.submit()
    watcher.click("more questions")
    watcher.click("Show more settings")
    watcher.save()
    assert watcher.english() == {}


@pytest.mark.parametrize("code", ["de", "fr"])
def test_longer_words_make_no_window_scroll_sideways(open_tab, code):
    tab = open_tab(locale=code)
    Buyer(tab).drop(zipped(SAMPLES / "table-1"), *SHEETS)
    overhangs = {}
    for width in (1366, 961, 740, 390, 320):
        tab.set_viewport_size({"width": width, "height": 800})
        overhangs[width] = tab.evaluate(OVERHANG)
    assert overhangs == dict.fromkeys(overhangs, 0)


def language_of(document):
    return re.search(r'<html lang="(\w+)"', document.decode())[1]


def test_it_starts_in_the_browsers_language_and_the_keyboard_switches_it(open_tab):
    tab = open_tab(locale="de-DE")
    buyer, root, switch = Buyer(tab), tab.locator("html"), tab.locator("header select")
    quick_report = buyer.status.locator(".standing-bar button")
    expect(root).to_have_attribute("lang", "de")
    assert switch.locator("option").evaluate_all("all => all.map(o => o.value)") == [*LANGUAGES]
    buyer.drop(*SHEETS)
    assert language_of(downloaded(tab, quick_report.click)[1]) == "de"
    expect(buyer.grid).to_contain_text(re.compile(r"\d\u202f000"))

    buyer.key_in(switch, key="ArrowDown")
    expect(root).to_have_attribute("lang", "fr")
    expect(switch).to_be_focused()
    assert language_of(downloaded(tab, quick_report.click)[1]) == "fr"
    buyer.key_in(switch, key="Home")
    expect(root).to_have_attribute("lang", "en")
    assert b"Approved by" in buyer.download("report").read_bytes()

    # One vendor's letter can be in another language, and the purchase keeps its own.
    tab.get_by_label("Language of these documents").select_option("Français")
    assert language_of(buyer.download("letter").read_bytes()) == "fr"
    assert yaml.safe_load(buyer.saved()["purchase/mtbflint.yaml"]) == {"language": "en"}
    buyer.press("undo")
    expect(root).to_have_attribute("lang", "fr")


def test_a_saved_purchase_brings_its_language(open_tab):
    tab = open_tab(locale="ja-JP")
    root = tab.locator("html")
    expect(tab.get_by_role("heading", level=1)).to_contain_text("fairly compared")
    tab.get_by_label("Language").select_option("Deutsch")
    expect(root).to_have_attribute("lang", "de")
    write(field(), field(), settings={"language": "French"})
    Buyer(tab).drop(zipped("claims"))
    expect(root).to_have_attribute("lang", "fr")
    expect(tab.locator("header select")).to_have_value("fr")
