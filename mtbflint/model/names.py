"""Whether two texts name the same thing: case, spacing, punctuation and plurals aside."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

BUILT_IN_SYNONYMS = (
    ("UPS", "uninterruptible power supply", "uninterruptible power system", "USV"),
    ("HDD", "hard drive", "hard disk", "hard disk drive"),
    ("SSD", "solid-state drive", "solid-state disk"),
    ("PSU", "power supply", "power supply unit"),
    ("PDU", "power distribution unit"),
    ("CRAC", "computer room air conditioner", "computer room air conditioning"),
    ("data center", "data centre"),
)

_LINKS = frozenset({"for", "with", "without", "of", "in", "on", "to", "and", "or", "non", "not"})
_WITH_ABBREVIATION = re.compile(r"([^()]+?) ?\(([^()]+)\)")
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


class Synonyms:
    """Gives every name for one thing the same key."""

    def __init__(self, groups: Iterable[Sequence[str]] = ()) -> None:
        self._keys: dict[str, str] = {}
        self._names: list[str] = []
        for group in (*BUILT_IN_SYNONYMS, *groups):
            self._names += group
            joined = {self.key(name) for name in group}
            joined.update([name for name, key in self._keys.items() if key in joined])
            self._keys.update(dict.fromkeys(joined, min(joined)))

    def key(self, text: str) -> str:
        """As `plain_key`, and a name followed by its abbreviation is that name."""
        shortened = text.endswith(")") and fingerprint(text) not in self._keys
        return self.plain_key(self._without_abbreviation(text) if shortened else text)

    def plain_key(self, text: str) -> str:
        name = fingerprint(text)
        return self._keys.get(name, name)

    def names_for(self, text: str) -> list[str]:
        """The listed names for the thing that a text names."""
        key = self.key(text)
        return [name for name in self._names if self.key(name) == key]

    def is_kind_of(self, text: str, general: str) -> bool:
        """An Ethernet switch is a switch, but a UPS battery is no UPS."""
        key, parts = self.key(general), words_of(self._without_abbreviation(text))
        if self.key(text) == key:
            return True
        # "Battery for UPS" and "switch without power supply" end in something else's name.
        last = range(1, len(parts)) if _LINKS.isdisjoint(parts) else ()
        return any(self.key(" ".join(parts[start:])) == key for start in last)

    def _without_abbreviation(self, text: str) -> str:
        both = _WITH_ABBREVIATION.fullmatch(text)
        if not both:
            return text
        short, long = sorted(both.groups(), key=len)
        same = self.key(short) == self.key(long)
        return long if same or _abbreviates(letters_of(short), words_of(long)) else text


# Most purchases have the same lists, or none.
synonyms_of = lru_cache(maxsize=16)(Synonyms)


def _abbreviates(short: str, words: list[str]) -> bool:
    """Whether it is the words' initials, with any more of their letters between."""
    kept = [word for word in words if word not in ("of", "and", "the")]
    pattern = "".join(word[0] + "".join(f"{c}?" for c in word[1:4]) for word in kept[:8])
    return 2 <= len(kept) <= 8 and re.fullmatch(f"{pattern}s?", short) is not None
