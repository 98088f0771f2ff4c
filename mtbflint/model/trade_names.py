"""Reads the name of a product or a use as a known kind, and what qualifies it."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from mtbflint.model import trade_words
from mtbflint.model.spelling import fingerprint, words_of

PRODUCT, USE = "product", "use"
_TRAIT, _OTHER, _UNKNOWN, _DUTY = "trait", "other", "unknown", "operation"

_MOST_WORDS = 20  # a longer text is no name
_LONGEST_ENTRY = 6  # words
_SHORT = 3  # letters: so short a word must be spelt exactly, or "at" would be an ATS
_LONGEST_COMPOUND = 40  # letters
_GERMAN_ENDINGS = ("n", "en", "er")
_RATING = re.compile(r"[0-9.]+[kmgt]?(va|w|v|vdc|vac|a|ah|b|u|port|ports|inch|rpm)")


class _Word(NamedTuple):
    topic: str  # PRODUCT, USE, or what a qualifier speaks of
    meanings: tuple[str, ...]
    is_french: bool = False


class Name(NamedTuple):
    """A name that is of a known kind."""

    kinds: frozenset[str]  # all that it may stand for
    qualifiers: frozenset[tuple[str, str]]  # each one's topic and meaning
    key: str | None  # equal for names that say the same; None if it has a word that is not known

    def contradicts(self, other: "Name") -> bool:
        """Whether the two cannot be one product, as a single-phase and a three-phase UPS cannot."""
        for topic in {topic for topic, _ in self.qualifiers} - {PRODUCT, _TRAIT, _UNKNOWN}:
            mine, theirs = self._says(topic), other._says(topic)
            if theirs and mine.isdisjoint(theirs):
                return True
        return False

    def _says(self, topic: str) -> frozenset[str]:
        return _kinds(*(meaning for about, meaning in self.qualifiers if about == topic))


def _kinds(*meanings: str) -> frozenset[str]:
    """These, and every narrower kind."""
    narrower = (_kinds(*trade_words.NARROWER.get(meaning, ())) for meaning in meanings)
    return frozenset(meanings).union(*narrower)


def _spelling(words: list[str]) -> str:
    letters = "".join(words)
    return letters.upper() if len(letters) <= _SHORT else fingerprint(" ".join(words))


def _entries(table: trade_words.Table) -> Iterator[tuple[str, str, int]]:
    """Each name in a table, with its meaning and the number of its list."""
    for meaning, lists in table.items():
        yield meaning, meaning, 0
        for language, listed in enumerate(lists):
            for name in filter(None, listed.split(", ")):
                yield name, meaning, language


@cache
def _index() -> dict[str, _Word]:
    tables = {
        PRODUCT: trade_words.PRODUCTS,
        USE: trade_words.USES,
        **trade_words.QUALIFIERS,
        _TRAIT: trade_words.TRAITS,
        _OTHER: trade_words.OTHER_WORDS,
    }
    index: dict[str, _Word] = {}
    for topic, table in tables.items():
        for name, meaning, language in _entries(table):
            forms = [name]
            if len(name) <= _SHORT and topic == PRODUCT:
                forms.append(f"{name}s")
            elif len(name) > _SHORT and language == 1:
                forms += (name + ending for ending in _GERMAN_ENDINGS)
            for spelling in {_spelling(words_of(form)) for form in forms}:
                first = index.get(spelling, _Word(topic, ()))
                if first.topic == topic:
                    index[spelling] = _Word(topic, (*first.meanings, meaning), language == 2)
    return index


def _look_up(words: list[str]) -> _Word | None:
    if rating := _RATING.fullmatch("".join(words)):
        return _Word(rating[1], (rating[0],))
    return _index().get(_spelling(words))


def _compound(word: str) -> list[_Word]:
    """German joins two words, as in Industrienetzteil."""
    for cut in range(_SHORT + 1, min(len(word), _LONGEST_COMPOUND) - _SHORT):
        first, last = _look_up([word[:cut]]), _look_up([word[cut:]])
        if first and last:
            return [first._replace(is_french=False), last._replace(is_french=False)]
    return [_Word(_UNKNOWN, (fingerprint(word),))]


def _known_words(words: list[str]) -> Iterator[_Word]:
    """The longest entry first, so that a heat pump is no pump."""
    while words:
        for length in range(min(len(words), _LONGEST_ENTRY), 0, -1):
            if found := _look_up(words[:length]):
                yield found
                break
        else:
            yield from _compound(words[0])
        words = words[length:]


def _is(word: _Word, meaning: str) -> bool:
    return word.topic == _OTHER and meaning in word.meanings


def _narrowest(head: _Word, words: list[_Word]) -> _Word:
    """In "SSD drive" and "enterprise data center", the narrower word tells."""
    within = [word for word in words if word.meanings[0] in _kinds(*head.meanings)]
    return min(within, key=lambda word: len(_kinds(word.meanings[0])))


def _place_of_head(words: list[_Word], topic: str) -> int | None:
    """Which word says what the thing is: the last in English and German, the first in French."""
    places = [at for at, word in enumerate(words) if word.topic == topic]
    if not places:
        return None
    return places[0] if words[places[0]].is_french else places[-1]


def _product(words: list[_Word]) -> _Word | None:
    """A "Zephyr UPS" is a UPS. A "UPS controller" and a "module for a UPS" are not."""
    end = next((at for at, word in enumerate(words) if _is(word, "for")), len(words))
    name, rest = words[:end], words[end:]
    at = _place_of_head(name, PRODUCT)
    if at is None or _is(name[0], "module") or any(_is(word, "and") for word in name):
        return None
    beyond = name[:at] if name[at].is_french else name[at:]
    if any(word.topic == _UNKNOWN or _is(word, "module") for word in (*beyond, *rest)):
        return None
    return _narrowest(name[at], name)


def _use(words: list[_Word]) -> _Word | None:
    """A generator's use is often given as its duty alone, such as standby."""
    at = _place_of_head(words, USE)
    if at is None and all(word.topic in (_DUTY, _OTHER) for word in words):
        at = _place_of_head(words, _DUTY)
    return None if at is None else _narrowest(words[at], words)


def _uses(head: _Word, words: list[_Word], text: str) -> frozenset[str]:
    """Each use in a list of them, with its family: a server room is a data center."""
    is_list = re.search("[,/&;]", text) or any(_is(word, "and") for word in words)
    uses = {word.meanings[0] for word in words if word == head or (is_list and word.topic == USE)}
    broader = (name for name, within in trade_words.NARROWER.items() if uses.intersection(within))
    return _kinds(*uses).union(broader)


@lru_cache(maxsize=4096)
def read_name(text: str, topic: str) -> Name | None:
    """The kind of PRODUCT or USE that a text names, or None if it names none that is known."""
    typed = words_of(re.sub(trade_words.BACKUP, "standby", text) if topic == USE else text)
    words = list(_known_words(typed)) if len(typed) <= _MOST_WORDS else []
    head = _product(words) if topic == PRODUCT else _use(words)
    if head is None or any(_is(word, "without") for word in words):
        return None
    meaning = head.meanings[0]
    is_known = not any(word.topic == _UNKNOWN or _is(word, "module") for word in words)
    if meaning in trade_words.LOOSE and not is_known:
        return None
    said = {(word.topic, word.meanings[0]) for word in words if word.topic != _OTHER}
    if topic == PRODUCT:
        kinds = _kinds(*head.meanings)
        # "Drive" adds nothing to "SSD".
        qualifiers = {each for each in said if meaning not in _kinds(each[1])}
    else:
        kinds, qualifiers = _uses(head, words, text), said - {(head.topic, meaning)}
    key = "".join(f"+{each}" for each in (meaning, *sorted(word for _, word in qualifiers)))
    return Name(kinds, frozenset(qualifiers), key if is_known else None)
