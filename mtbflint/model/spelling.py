"""A text without its case, accents, spacing, punctuation and plurals."""

import re
import unicodedata
from functools import lru_cache

_WORD = re.compile(r"\d+(?:\.\d+)+|[^\W_]+")
_PLURAL = re.compile(r"(?<=ss)es$|(?<=[cs]h)es$|(?<=x)es$|(?<=..[^sui])s$")


def words_of(text: str) -> list[str]:
    if text.isascii():
        return _WORD.findall(text.lower())
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    unaccented = "".join(c for c in decomposed if not "\u0300" <= c <= "\u036f")
    return _WORD.findall(unaccented)


def model_key(name: str) -> str:
    """As `letters_of`, but an R-78K1.5 is no R-78K15."""
    return ".".join(map(letters_of, re.split(r"(?<=[0-9])[.,](?=[0-9])", name)))


def letters_of(text: str) -> str:
    """A text without its case, accents, spacing and punctuation."""
    return "".join(words_of(text))


@lru_cache(maxsize=4096)
def fingerprint(text: str) -> str:
    singular = (
        word[:-3] + "y" if word.endswith("ies") else _PLURAL.sub("", word)
        for word in words_of(text)
    )
    joined = "".join(singular)
    # Dropping a last e or s joins what no plural rule can: bus and buses, PDU and PDUs.
    return joined[:2] + joined[2:].rstrip("es") or text
