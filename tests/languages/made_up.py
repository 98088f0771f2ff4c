"""A made-up language, which is the extracted English in Cyrillic letters."""

import contextlib
import dataclasses
import functools
import gettext
import io
import re
import string
from unittest.mock import patch

from babel.messages.catalog import Catalog

from mtbflint.model.languages import LANGUAGES
from tools.languages import catalogues
from tools.languages.extraction import ROOT, extract

CYRILLIC = "абцдефгхийклмнопщрстувшжыз"
SAMPLES = sorted({path.parent for path in (ROOT / "samples").rglob("*.yaml")})
_LETTERS = str.maketrans(string.ascii_letters, CYRILLIC + CYRILLIC.upper())


def _compiled(code, translations):
    catalogue = Catalog(code)
    for english, translation in translations.items():
        catalogue.add(english, translation)
    return catalogues.compiled(catalogue)


def with_catalogue(code, translations):
    """A language with these translations in place of its own."""
    language = dataclasses.replace(LANGUAGES[code])
    compiled = io.BytesIO(_compiled(code, translations))
    vars(language)["catalogue"] = gettext.GNUTranslations(compiled)
    return language


def _disguised(template):
    if not isinstance(template, str):
        return tuple(map(_disguised, template))
    parts = re.split(r"(\{\w+(?:[:!][^{}]*)?\})", template)
    return "".join(part if at % 2 else part.translate(_LETTERS) for at, part in enumerate(parts))


@functools.cache
def _translations():
    return {each.id: _disguised(each.id) for each in extract() if each.id}


def catalogue_file():
    """The made-up language as a .mo file."""
    return _compiled("de", _translations())


@functools.cache
def _language():
    return with_catalogue("de", _translations())


def speaking(wanted=True):
    """While this lasts, the made-up language stands in for German."""
    return patch.dict(LANGUAGES, de=_language()) if wanted else contextlib.nullcontext()
