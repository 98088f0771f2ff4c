"""Reads, updates, checks and compiles a language's .po file."""

import io
from collections.abc import Iterator
from string import Formatter

from babel.messages.catalog import Catalog, Message
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from mtbflint.model.languages import CATALOGUES, ENGLISH, LANGUAGES

TRANSLATED = [code for code, language in LANGUAGES.items() if language is not ENGLISH]
_HEADER = "# mtbflint's messages. CONTRIBUTING.md says how to correct one."


def read(code: str) -> Catalog:
    path = CATALOGUES / f"{code}.po"
    if not path.exists():
        return Catalog(code, header_comment=_HEADER, project="mtbflint", fuzzy=False)
    with path.open("rb") as file:
        return read_po(file, abort_invalid=True)


def compiled(catalogue: Catalog) -> bytes:
    """The .mo file. It leaves out what is marked fuzzy, which is then shown in English."""
    file = io.BytesIO()
    write_mo(file, catalogue)
    return file.getvalue()


def update(code: str, messages: Catalog) -> None:
    """A message whose English has changed keeps its old translation, marked fuzzy."""
    catalogue = read(code)
    catalogue.update(messages, update_creation_date=False)
    for message in catalogue:
        message.flags.discard("python-format")  # Babel takes "1 % of" for one
    with (CATALOGUES / f"{code}.po").open("wb") as file:
        write_po(file, catalogue, width=100, ignore_obsolete=True)
    (CATALOGUES / f"{code}.mo").write_bytes(compiled(read(code)))


def forms(texts: str | tuple[str, ...] | list[str] | None) -> list[str]:
    """A message's texts: one, or one for each plural form."""
    return [texts or ""] if texts is None or isinstance(texts, str) else list(texts)


def _placeholders(template: str) -> set[tuple[str | None, ...]] | None:
    try:
        return {tuple(field) for _, *field in Formatter().parse(template) if field[0] is not None}
    except ValueError:
        return None


def _fault(english: Message, translation: Message | None) -> str:
    if translation is None or translation.id != english.id or not all(forms(translation.string)):
        return "has no translation"
    if translation.fuzzy:
        return "is marked fuzzy"
    wanted = [_placeholders(form) for form in forms(english.id)]
    first, *others = map(_placeholders, forms(translation.string))
    # A singular may name what only the English plural does, as French has it for 0 and 1.5 too.
    if first not in wanted or any(each != wanted[-1] for each in others):
        return "has other placeholders in its translation"
    return ""


def faults(messages: Catalog, catalogue: Catalog) -> Iterator[str]:
    """What a translator still has to do."""
    for english in messages:
        if english.id and (fault := _fault(english, catalogue.get(english.id))):
            yield f"{forms(english.id)[0]!r} {fault}"
