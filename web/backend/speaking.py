"""A purchase's language. The page shows it in that, and its downloads are written in that."""

from contextlib import suppress

from mtbflint.disk.files import file_stem
from mtbflint.model.errors import BadValue, Unreadable
from mtbflint.model.languages import ENGLISH, LANGUAGES, Language
from mtbflint.model.messages import say, translated
from mtbflint.model.schema import fields
from mtbflint.values.kinds import read_value
from web.backend import keyed
from web.backend.purchase import Purchase, is_settings
from web.backend.trees import Tree

_SETTINGS = fields("settings")


def own_language(purchase: Purchase) -> Language | None:
    """That of the nearest settings which name one."""
    paths = filter(is_settings, purchase.files)
    for path in sorted(paths, key=lambda each: -each.count("/")):
        with suppress(Unreadable, BadValue):
            [data, *_] = Tree(purchase.text(path)).data() or [{}]
            typed = keyed.text(data, _SETTINGS, "language")
            if code := read_value(_SETTINGS.children["language"], typed).value:
                return LANGUAGES[code]
    return None


def language_of(purchase: Purchase) -> Language:
    return own_language(purchase) or ENGLISH


def file_name(words: str, purchase: Purchase) -> str:
    """A message as the stem of a file's name, in the purchase's language."""
    return file_stem(translated(words, language_of(purchase)), set())


def unnamed_folder(purchase: Purchase) -> str:
    """What its folder, and so its report, is called until it has a title."""
    return file_name(say("Purchase"), purchase)
