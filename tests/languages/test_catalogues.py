"""The messages are all found, and the catalogues are whole and compiled."""

import gettext
import io
import textwrap

import pytest
from babel.messages.catalog import Catalog

from mtbflint.model.languages import CATALOGUES
from tools.languages import catalogues
from tools.languages.extraction import NotExtractable, extract, in_jinja, in_python, in_script

pytestmark = pytest.mark.xdist_group("languages")


def test_every_message_has_a_translation_with_its_placeholders():
    """If this fails, run `make languages` and fill in what it lists."""
    messages = extract()
    found = {
        code: [*catalogues.faults(messages, catalogues.read(code))][:20]
        for code in catalogues.TRANSLATED
    }
    assert found == {code: [] for code in found}


@pytest.mark.parametrize("code", catalogues.TRANSLATED)
def test_the_compiled_catalogue_is_current(code):
    """If this fails, run `make languages`."""

    def entries(compiled):
        return {
            k: v for k, v in gettext.GNUTranslations(io.BytesIO(compiled))._catalog.items() if k
        }

    wanted = catalogues.compiled(catalogues.read(code))
    assert entries((CATALOGUES / f"{code}.mo").read_bytes()) == entries(wanted)


@pytest.mark.parametrize(
    ("english", "german", "fault"),
    [
        ("{a} of {b:,}", "{b:,} hat {a}", None),
        ("{a} of {b:,}", "", "no translation"),
        ("{a} of {b:,}", "{a} von {b}", "other placeholders"),
        ("{a} of {b:,}", "{a} von", "other placeholders"),
        ("{a} of it", "{a} von {c}", "other placeholders"),
        ("{a} of it", "{a von", "other placeholders"),
        (("a check", "{count} checks"), ("{count} Prüfung", "{count} Prüfungen"), None),
        (("a check", "{count} checks"), ("eine Prüfung", "Prüfungen"), "other placeholders"),
        (("a check", "{count} checks"), ("eine Prüfung", ""), "no translation"),
    ],
)
def test_a_faulty_translation_is_found(english, german, fault):
    messages, catalogue = Catalog(), Catalog("de")
    messages.add(english)
    catalogue.add(english, german)
    found = list(catalogues.faults(messages, catalogue))
    assert [fault in each for each in found] == ([True] if fault else [])


def templates(source):
    return {each.template for each in in_python({"mtbflint/a.py": textwrap.dedent(source)})}


def test_a_template_is_followed_to_where_it_is_written():
    source = """
        _ONE = "One."
        _TABLE = {"key": ("Two.", "Not this."), "other": ("Three.", "Nor this.")}

        def _told(template):
            return say(template, on_page="Four.")

        def speak(kind):
            text, _ = _TABLE[kind]
            for each in (_ONE, "Five." if kind else "Six."):
                say(each)
            _told("Seven.")
            return say(text), say_count(2, "A fan.", "Fans."), words.count(2, "unit")
    """
    assert templates(source) == {
        *("One.", "Two.", "Three.", "Four.", "Five.", "Six.", "Seven."),
        *(("A fan.", "Fans."), ("{count} unit", "{count} units")),
    }


@pytest.mark.parametrize("call", ['say(f"{x}.")', 'say("a" + x)', "say(x)", "say(x.text)"])
def test_a_template_that_is_not_written_out_is_refused(call):
    with pytest.raises(NotExtractable, match=r"a\.py:2"):
        templates(f"def speak(x):\n    return {call}")


def test_templates_and_scripts_are_read():
    jinja = '{{ _("One." if a else "Two.") }} {{ n | counted("fan") }}'
    assert [each.template for each in in_jinja("a.j2", jinja)] == [
        *("One.", "Two."),
        ("{count} fan", "{count} fans"),
    ]
    script = 'say("A \\"fan\\".");\nsay(\n  "{n} fans.", { n });'
    assert [each[::2] for each in in_script("a.ts", script)] == [('A "fan".', 1), ("{n} fans.", 2)]
    [counted] = in_script("a.ts", 'sayCount(fans.length, "A fan", "{count} fans")')
    assert counted.template == ("A fan", "{count} fans")
    with pytest.raises(NotExtractable):
        list(in_script("a.ts", "say(text)"))
