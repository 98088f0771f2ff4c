"""What is written in German or French means what it does in English, and can be read back."""

import json
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from mtbflint import words
from mtbflint.intake.workbook import question_rows
from mtbflint.intake.workbook.layout import ASKED
from mtbflint.intake.workbook.legend import options
from mtbflint.model.errors import BadValue
from mtbflint.model.languages import LANGUAGES
from mtbflint.model.messages import say, say_count, translated
from mtbflint.model.schema import claim_field
from mtbflint.reading.claims import read_one_claim
from mtbflint.render.terminal import Page
from mtbflint.values.dates import parse_date
from mtbflint.values.kinds import read_value
from web.backend import samples as backend_samples
from web.backend.requests import answer

from made_up import CYRILLIC, SAMPLES, speaking, with_catalogue
from support import field, prediction, put, read, sample, write

GERMAN, FRENCH = LANGUAGES["de"], LANGUAGES["fr"]
each_language = pytest.mark.parametrize("language", [GERMAN, FRENCH], ids=["de", "fr"])
pytestmark = pytest.mark.xdist_group("languages")


def read_back(key, text, language):
    return read_value(claim_field(key), translated(text, language)).value


@pytest.mark.parametrize(
    ("text", "german", "french"),
    [
        (words.exact(898_462.5), "898\u202f462,5", "898\u202f462,5"),
        (words.percent(0.0073), "0,73 %", "0,73 %"),
        (words.money(118.5, "EUR"), "118,50\xa0EUR", "118,50\xa0EUR"),
        (words.day(date(2027, 4, 1)), "01.04.2027", "1er avril 2027"),
        (words.quoted("1,000.5"), "„1,000.5“", "«\xa01,000.5\xa0»"),
        (say("{a:,}: {b:.2f}", a=1234, b=0.5), "1\u202f234: 0,50", "1\u202f234\xa0: 0,50"),
    ],
)
def test_numbers_days_sums_and_marks_follow_the_language(text, german, french):
    assert (translated(text, GERMAN), translated(text, FRENCH)) == (german, french)


@each_language
@given(digits=st.integers(1, 10**9), places=st.integers(0, 6))
@example(digits=1625, places=3)
@example(digits=898_462, places=3)
@example(digits=1_898_462, places=3)
@example(digits=125, places=3)
@example(digits=15, places=6)
def test_a_number_is_read_back(language, digits, places):
    value, key = digits / 10**places, "test.acceleration"
    try:
        assert read_back(key, words.exact(value), language) == pytest.approx(value, rel=1e-9)
    except BadValue:
        # With no unit, 12,3456 may be a slip of 123,456. It is refused, and never misread.
        assert 1 <= value < 1000 and value != round(value, 2)
    assert read_back(key, words.number(value), language) == pytest.approx(value, rel=0.005001)
    assert read_back("mtbf", words.hours(digits), language) == pytest.approx(digits, rel=0.005001)
    assert read_back("population.units", say("{n:,}", n=digits), language) == digits
    share = digits / (10**9 + 1)
    assert read_back("afr", words.percent(share), language) == pytest.approx(share, rel=0.005001)
    if value < 100:
        assert read_back("afr", words.level(value / 100), language) == pytest.approx(value / 100)


@each_language
@given(st.floats(1, 200_000))
def test_a_duration_is_read_back(language, hours):
    assert read_back("sample.lag", words.duration(hours), language) == pytest.approx(
        hours, rel=0.03
    )


@each_language
@given(st.integers(1, 10**10), st.sampled_from([1, 100, 1000]), st.sampled_from(["EUR", "$", None]))
@example(1625, 1000, "EUR")
def test_a_sum_is_read_back(language, digits, scale, currency):
    money = read_back("other.price", words.money(digits / scale, currency), language)
    assert tuple(money) == (pytest.approx(digits / scale, rel=1e-12), currency)


@each_language
@given(st.dates(date(1900, 1, 1), date(2999, 12, 31)))
@example(date(2027, 4, 1))
def test_a_day_is_read_back(language, day):
    assert parse_date(translated(words.day(day), language)) == day


@each_language
def test_the_workbooks_examples_are_read_back(language):
    for asked in (each for each in ASKED.values() if each.examples and not options(each)):
        text = question_rows.example(asked)
        if asked.kind == "shape_range":
            claim = read(f"failure_rate:\n  {asked.name}: {translated(text, language)}")
            assert claim.answers[asked.key] == (0.9, 1.2)
        elif asked.kind not in ("name", "text", "prose", "list", "texts", "definition"):
            wanted = read_value(asked, text).value
            assert read_back(asked.key, text, language) == wanted, translated(text, language)


@pytest.mark.parametrize(("code", "singular"), [("de", [1]), ("fr", [0, 1, 1.5])], ids=["de", "fr"])
def test_each_language_has_its_own_singular(code, singular):
    language = with_catalogue(code, {("a fan", "fans"): ("one", "many")})
    said = {n: translated(say_count(n, "a fan", "fans"), language) for n in (0, 1, 1.5, 2, 2.5)}
    assert [n for n, text in said.items() if text == "one"] == singular


def test_somebodys_own_words_are_not_translated():
    language = with_catalogue("de", {"fans": "Lüfter", "It has {parts}.": "Es hat {parts}."})
    assert translated("fans", language) == "fans"
    assert translated(say("It has {parts}.", parts="fans"), language) == "Es hat fans."
    assert translated(say("It has {parts}.", parts=say("fans")), language) == "Es hat Lüfter."


@pytest.mark.parametrize(
    ("encoding", "space"), [("utf-8", "\u202f"), ("cp1252", "\xa0"), ("ascii", " ")]
)
def test_a_terminal_keeps_a_number_on_one_line(encoding, space):
    for filler in range(20, 40):
        page = Page(40, encoding)
        page.language = GERMAN
        page.paragraph(say("{a} {b} {a}", a="x" * filler, b=words.exact(1_234_567)))
        assert f"1{space}234{space}567" in page.plain()


@pytest.mark.parametrize("folder", SAMPLES, ids=lambda path: path.name)
def test_what_programs_read_is_the_same_in_every_language(cli, folder):
    def written(code):
        names = ["r.json", "r.sarif", "r.xml"]
        outputs = [part for name in names for part in ("-o", name)]
        run = cli("check", folder, "--language", code, "--format", "github", *outputs)
        return [run.out, *(Path(name).read_bytes() for name in names)]

    with speaking():
        assert json.loads(written("en")[1])["comparisons"]
        assert written("en") == written("de") == written("fr")


def test_the_setting_gives_the_language_and_the_flag_overrides_it(cli):
    requires = [{"mtbf": "100000 h"}]
    write(field(), prediction(), settings={"language": "Deutsch", "requires": requires})
    cli("check", "-o", "de.html")
    cli("check", "-o", "fr.html", "--language", "fr")
    assert '<html lang="de">' in Path("de.html").read_text("utf-8")
    assert '<html lang="fr">' in Path("fr.html").read_text("utf-8")
    for command in ("check", "questions", "clause"):
        with speaking():
            assert set(cli(command).out) & set(CYRILLIC)
            assert not set(cli(command, "--language", "en").out) & set(CYRILLIC)


def test_a_letter_is_screened_after_it_is_translated(cli, monkeypatch):
    write(a=field(vendor="Alder"), b=field(vendor="Zedernholz"))
    asked = claim_field("other.mttr").question
    travel = "Does the repair time include travel to the site, and the wait for parts?"
    language = with_catalogue("de", {travel: "Wie bei Zedernholz?", str(asked): "Wie lange?"})
    monkeypatch.setitem(LANGUAGES, "de", language)
    cli("questions", "--language", "de", "--out", "letters")
    to_alder, to_rival = (p.read_text("utf-8") for p in sorted(Path("letters").iterdir()))
    assert "Wie bei Zedernholz?" in to_rival
    assert "Wie lange?" in to_alder and "Zedernholz" not in to_alder


def answers(path):
    claim = read_one_claim(path)
    return [dict(each.answers) for each in (claim, *claim.alternatives)]


def imported(cli, name):
    assert cli("import", name, "-o", "back.yaml", "--force").status == 0
    return answers("back.yaml")


@pytest.mark.parametrize("code", ["de", "fr", "made up"])
@pytest.mark.parametrize("name", ["ups-tender", "regulators"])
def test_a_workbook_comes_back_as_the_same_claim(cli, code, name):
    claim = min(p for p in Path(sample(name)).glob("*.yaml") if p.stem != "mtbflint")
    cli("form", claim, "-o", "english.xlsx")
    with speaking(code == "made up"):
        cli("form", claim, "-o", "other.xlsx", "--language", code.replace("made up", "de"))
    # By now the made-up catalogue is gone, as an old translation would be.
    assert imported(cli, "other.xlsx") == imported(cli, "english.xlsx")


@pytest.mark.parametrize("code", ["de", "fr", "made up"])
def test_every_drop_down_answer_comes_back(cli, code):
    put("mtbflint.yaml", f"language: {code.replace('made up', 'de')}\n")
    with speaking(code == "made up"):
        cli("form", "-o", "blank.xlsx")
    book = openpyxl.load_workbook("blank.xlsx")
    sheet = book.worksheets[0]
    assert all(len(name) <= 31 for name in book.sheetnames)  # Excel's limits
    lists = {}
    for each in sheet.data_validations.dataValidation:
        assert len(each.formula1) <= 255
        for row in (row for row in sheet.rows if row[1].coordinate in each.sqref):
            lists[row[4].value] = each.formula1.strip('"').split(",")
    assert code != "made up" or not lists["method"][0].isascii()
    assert all(len(shown) == len(options(ASKED[key])) for key, shown in lists.items())
    for turn in range(max(map(len, lists.values()))):
        wanted = {"vendor": "Alder", "product": "A1"}
        for row in sheet.rows:
            if (key := row[4].value) in lists:
                place = turn % len(lists[key])
                row[1].value = lists[key][place]
                wanted[key] = (ASKED[key].choices or [True, False])[place]
            elif key in wanted:
                row[1].value = wanted[key]
        book.save("filled.xlsx")
        assert imported(cli, "filled.xlsx")[0].items() >= wanted.items()


def test_the_pages_backend_answers_in_the_language_that_is_asked_for():
    def view(**more):
        data = backend_samples.sample("bare-figures.zip")
        request = {"action": "add", "name": "a.zip", "size": len(data), "chosen": None}
        reply, _ = answer(json.dumps({**request, "purchase": None, **more}), data)
        verdict = json.loads(reply)["view"]["verdict"]
        texts = [verdict["firstPage"], verdict["label"], verdict["findings"][0]["text"]]
        return [bool(set(text) & set(CYRILLIC)) for text in texts]

    with speaking():
        assert (view(language="de"), view()) == ([True] * 3, [False] * 3)
