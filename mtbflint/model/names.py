"""Whether two texts name the same thing, by the trade's words and the buyer's synonyms."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal

from mtbflint.model.spelling import fingerprint, letters_of, words_of
from mtbflint.model.trade_names import PRODUCT, USE, Name, read_name
from mtbflint.model.trade_words import LOOSE

Kinship = Literal["alike", "variants", "unlike", "unknown"]

_LINKS = frozenset({"for", "with", "without", "of", "in", "on", "to", "and", "or", "non", "not"})
_WITH_ABBREVIATION = re.compile(r"([^()]+?) ?\(([^()]+)\)")


@lru_cache(maxsize=4096)
def _trade_key(text: str) -> str:
    name = read_name(text, PRODUCT) or read_name(text, USE)
    return (name and name.key) or fingerprint(text)


def _joined(groups: Iterable[Iterable[str]]) -> dict[str, str]:
    """One key for all the names of groups that overlap."""
    keys: dict[str, str] = {}
    for group in groups:
        joined = {keys.get(name, name) for name in group}
        joined.update([name for name, key in keys.items() if key in joined])
        keys.update(dict.fromkeys(joined, min(joined)))
    return keys


class Synonyms:
    """Gives every name for one thing the same key."""

    def __init__(self, groups: Sequence[Sequence[str]] = ()) -> None:
        self._names = [name for group in groups for name in group]
        self._plain_keys = _joined(map(fingerprint, group) for group in groups)
        self._keys: dict[str, str] = {}  # `key` needs this while the keys are worked out
        self._keys = _joined([list(map(self.key, group)) for group in groups])

    def key(self, text: str) -> str:
        """The key by the trade's words too. A name followed by its abbreviation is that name."""
        name = _trade_key(self._without_abbreviation(text) if text.endswith(")") else text)
        return self._keys.get(_trade_key(text)) or self._keys.get(name, name)

    def plain_key(self, text: str) -> str:
        """The key by the spelling and the buyer's synonyms alone, so no new word can change it."""
        name = fingerprint(text)
        return self._plain_keys.get(name, name)

    def names_for(self, text: str) -> list[str]:
        """The buyer's names for the thing that a text names."""
        key = self.key(text)
        return [name for name in self._names if self.key(name) == key]

    def is_kind_of(self, text: str, general: str) -> bool:
        """An Ethernet switch is a switch, but a UPS battery is no UPS."""
        if self.key(text) == self.key(general):
            return True
        if pairs := self._known(text, general, PRODUCT):
            return any(a.kinds <= b.kinds and b.qualifiers <= a.qualifiers for a, b in pairs)
        if (known := read_name(general, PRODUCT)) and known.kinds.isdisjoint(LOOSE):
            return False
        parts = words_of(self._without_abbreviation(text))
        # "Battery for UPS" and "switch without power supply" end in something else's name.
        last = range(1, len(parts)) if _LINKS.isdisjoint(parts) else ()
        key = self.plain_key(self._without_abbreviation(general))
        return any(self.plain_key(" ".join(parts[start:])) == key for start in last)

    def kinship(self, one: str, other: str, *, of_use: bool = False) -> Kinship:
        """How two names for a kind of product, or of use, stand to each other."""
        if self.key(one) == self.key(other):
            return "alike"
        uses = self._known(one, other, USE) if of_use else []
        if pairs := uses or self._known(one, other, PRODUCT):
            kin = [(a, b) for a, b in pairs if a.kinds & b.kinds]
            if not kin:
                return "unlike"
            return "variants" if all(a.contradicts(b) for a, b in kin) else "alike"
        if not of_use and (self.is_kind_of(one, other) or self.is_kind_of(other, one)):
            return "alike"
        return "unknown"

    def _known(self, one: str, other: str, topic: str) -> list[tuple[Name, Name]]:
        """Each pair of known kinds that two texts, or their synonyms, stand for."""

        def kinds(text: str) -> list[Name]:
            names = (self._without_abbreviation(text), *self.names_for(text))
            return [kind for name in names if (kind := read_name(name, topic))]

        others = kinds(other)
        return [(a, b) for a in kinds(one) for b in others]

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
