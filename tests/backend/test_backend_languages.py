"""A purchase's language decides how it is shown, and changes none of its answers."""

import pytest
import yaml
from languages.made_up import CYRILLIC, speaking

from mtbflint.model.errors import BadValue
from mtbflint.model.languages import LANGUAGES
from mtbflint.model.messages import say, translated
from mtbflint.model.vocabulary import means_everything
from mtbflint.values.kinds import read_value
from web.backend.buying import ASKED_SETTINGS
from web.backend.fields import question

from sitting import Sitting, holding, zipped

pytestmark = pytest.mark.xdist_group("languages")

CLAIM = "vendor: Acme\nproduct: A-1\nmtbf: 500000 h\n"
each_translation = pytest.mark.parametrize("code", ["de", "fr"])


def test_a_new_purchase_takes_the_pages_language_and_is_named_in_it():
    with speaking():
        sitting = Sitting("de")
        sitting.add("a.yaml", CLAIM)
        assert set(sitting.purchase["folder"]) <= set(CYRILLIC)
        assert yaml.safe_load(sitting.text("mtbflint.yaml")) == {"language": "de"}
        assert sitting.do("setting", key="title", text="Halle 2").purchase["folder"] == "halle-2"


@pytest.mark.parametrize("where", ["tenders/ups/mtbflint.yaml", "tenders/mtbflint.yaml"])
def test_a_saved_purchase_keeps_its_own_language_and_its_files(where):
    files = {"tenders/ups/a.yaml": CLAIM, where: "Language: Deutsch\n"}
    sitting = Sitting("fr")
    assert sitting.add("saved.zip", zipped(files))["language"] == "de"
    assert dict(sitting.purchase["files"]) == files
    assert b'<html lang="de"' in sitting.download("report")


def test_the_page_can_be_switched_although_the_settings_cannot_be_read():
    files = {"ups/a.yaml": CLAIM, "ups/mtbflint.yaml": "title: [\n"}
    sitting = Sitting()
    sitting.add("saved.zip", zipped(files))
    assert sitting.ask("speak", language="fr")["language"] == "fr"
    assert dict(sitting.purchase["files"]) == files


def test_a_list_shows_the_translation_and_saves_the_english():
    with speaking():
        sitting = holding(CLAIM + "scope: {bypass: Ja}\n").do("speak", language="de")
    row = next(row for row in sitting.view["rows"] if row["key"] == "scope.bypass")
    assert (row["choices"], row["names"]) == (["yes", "no"], {"yes": "ыес", "no": "но"})
    assert sitting.cell("scope.bypass")["text"] == "yes"


def test_a_waiver_is_saved_alike_in_every_language():
    def waivers(code):
        sitting = Sitting(code).open("table-1")
        return [finding["waivers"] for finding in sitting.view["verdict"]["findings"]]

    with speaking():
        assert any(waivers("en")) and waivers("de") == waivers("en")


@each_translation
def test_the_suggested_parts_are_read_as_the_whole_unit(code):
    assert means_everything(translated(say("whole unit"), LANGUAGES[code]))


@each_translation
def test_the_examples_of_settings_are_read_back(code):
    misread = []
    for field in (f for f in ASKED_SETTINGS if f.kind not in ("text", "prose", "list")):
        english = question(field)["example"]
        shown = translated(english, LANGUAGES[code])
        try:
            is_same = read_value(field, shown).value == read_value(field, str(english)).value
        except BadValue:
            is_same = False
        misread += [] if is_same else [shown]
    assert misread == []


def test_what_an_import_wrote_is_translated_and_the_buyers_own_note_is_not():
    note = """notes: 'Ask Jo. Page 2 says "Five-year warranty". Soon.'\n"""
    sitting = holding(CLAIM + note + "quote: MTBF 500000 h\nquoted_from: page 2, the lid\n")
    with speaking():
        [bid] = sitting.do("speak", language="de").view["bids"]
    assert bid["notes"] == ['Ask Jo. Паге 2 саыс "Five-year warranty". Soon.']
    assert bid["figures"][0]["quotes"][0]["place"] == "Паге 2, the lid"
