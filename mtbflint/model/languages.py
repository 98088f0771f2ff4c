"""The languages that we write: each one's catalogue, numbers, days and punctuation."""

import re
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gettext import NullTranslations

CATALOGUES = Path(__file__).resolve().parent.parent / "catalogues"
NO_BREAK, NARROW_NO_BREAK = "\N{NO-BREAK SPACE}", "\N{NARROW NO-BREAK SPACE}"

_MARKS = str.maketrans({",": NARROW_NO_BREAK, ".": ","})


def has_words(template: str) -> bool:
    """Whether a template needs a translator, as it has more than placeholders and marks."""
    return any(map(str.isalpha, re.sub(r"\{\w+(?:[:!][^{}]*)?\}", "", template)))


@dataclass(frozen=True, eq=False, repr=False)
class Language:
    """How a language is written. The defaults are those of English."""

    code: str
    decimal_comma: bool = False
    day_form: str = "{day:%Y-%m-%d}"
    months: tuple[str, ...] = ()
    first_of_month: str = "1"
    quotes: tuple[str, str] = ('"', '"')
    before_colon: str = ""
    capital_nouns: bool = False
    fractions_round_down: bool = False  # 1.5 takes the plural form of 1, and not that of 2
    length: float = 1  # about how much longer than English its sentences are

    @cached_property
    def catalogue(self) -> "NullTranslations":
        from gettext import GNUTranslations

        with (CATALOGUES / f"{self.code}.mo").open("rb") as file:
            return GNUTranslations(file)

    def template(self, english: str) -> str:
        """A template's translation, or the template itself if there is none."""
        return self.catalogue.gettext(english) if has_words(english) else self.punctuated(english)

    def plural(self, one: str, many: str, count: float) -> str:
        """As `template`, in the form that goes with a count."""
        whole = int(abs(count)) if self.fractions_round_down or count % 1 == 0 else 2
        return self.catalogue.ngettext(one, many, whole)

    def punctuated(self, marks: str) -> str:
        """A separator, or a template with no words, with this language's marks."""
        opening, closing = self.quotes
        spaced = re.sub(r"[:;](?= |$)", rf"{self.before_colon}\g<0>", marks)
        return re.sub(r'["“]([^"”]*)["”]', rf"{opening}\1{closing}", spaced)

    def number(self, english: str) -> str:
        """A number's digits, with this language's marks."""
        if not self.decimal_comma:
            return english
        # An English reader would take 1,625 for thousands, and so would ours.
        padded = re.sub(r"^-?[1-9][0-9]{0,2}\.[0-9]{3}$", r"\g<0>0", english)
        return padded.translate(_MARKS)

    def day(self, day: date) -> str:
        month = self.months[day.month - 1] if self.months else ""
        number = self.first_of_month if day.day == 1 else day.day
        return self.day_form.format(day=day, number=number, month=month)


ENGLISH = Language("en")
LANGUAGES = {
    "en": ENGLISH,
    "de": Language(
        "de",
        decimal_comma=True,
        day_form="{day:%d.%m.%Y}",
        quotes=("„", "“"),
        capital_nouns=True,
        length=1.35,
    ),
    "fr": Language(
        "fr",
        decimal_comma=True,
        # 03/04/2026 is March to an American.
        day_form="{number} {month} {day:%Y}",
        months=(
            *("janvier", "février", "mars", "avril", "mai", "juin"),
            *("juillet", "août", "septembre", "octobre", "novembre", "décembre"),
        ),
        first_of_month="1er",
        quotes=(f"«{NO_BREAK}", f"{NO_BREAK}»"),
        before_colon=NO_BREAK,
        fractions_round_down=True,
        length=1.35,
    ),
}


def chosen(*codes: str | None) -> Language:
    """The first language that is given, or else English."""
    return LANGUAGES[next(filter(None, codes), ENGLISH.code)]
