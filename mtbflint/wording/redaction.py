"""Keeps a rival's names and words out of a letter, whatever a rule asks."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from mtbflint.engine.report import ClaimResult, Comparison
from mtbflint.model.claim import Claim
from mtbflint.model.readings import Quantity
from mtbflint.model.schema import claim_field, is_remark, schema_text
from mtbflint.model.spelling import fingerprint, letters_of, words_of
from mtbflint.model.trade_words import PRODUCTS
from mtbflint.model.vocabulary import is_component_name
from mtbflint.rulekit.value_words import quotable
from mtbflint.values.kinds import YES_NO
from mtbflint.values.quantities import is_understood

# Words that many products and companies share, and that so give no name away.
_COMMON_WORDS = "ups usv hdd ssd psu pdu crac centre module batteries inc ltd gmbh and the"
_FREE_TEXT = (
    *("name", "text", "prose", "list", "texts", "unread", "price"),
    *("standard", "environment", "load", "quantity"),
)
_SHORTEST_WORD = 3  # a shorter one gives nothing away
_ROUNDING = 0.005  # at most, to three significant figures
_LONG_WORD = 6  # gives a name away even inside another word


@cache
def _trade_words() -> frozenset[str]:
    kinds = " ".join(f"{kind} {names[0]}" for kind, names in PRODUCTS.items())
    spelt_out = " ".join(word for word in kinds.split() if word.islower())
    return frozenset(words_of(f"{schema_text('claim')} {spelt_out} {_COMMON_WORDS}"))


class Secrets:
    """The names of vendors and products, each with the vendors that it belongs to."""

    def __init__(self, comparison: Comparison) -> None:
        self._owners: dict[str, set[str]] = {}
        self._found: dict[str, list[str]] = {}
        self._claims = comparison.claims
        self._texts: dict[str, set[str]] | None = None
        buyers = (typed.text for typed in comparison.settings.scope.values())
        self._buyers = _spaced(" ".join((*buyers, *map(" ".join, comparison.settings.synonyms))))
        for result in comparison.claims:
            for name in (result.vendor, result.product):
                for secret in _telling_parts(words_of(name), is_vendor=name == result.vendor):
                    self._owners.setdefault(secret, set()).add(vendor_key(result))

    def leak(self, text: str, reader: ClaimResult) -> bool:
        """Whether a text names a rival of its reader."""
        return self._is_new(self._rivals_in(text, reader), reader)

    def in_source(self, reader: ClaimResult) -> bool:
        """Whether a claim's source names a rival, as the name of a table of bids may."""
        own = _spaced(f"{reader.vendor} {reader.product}") + self._buyers
        sources = (figure.source or "" for figure in reader.every_figure)
        return any(s not in own for text in sources for s in self._rivals_in(text, reader))

    def _rivals_in(self, text: str, reader: ClaimResult) -> list[str]:
        if text not in self._found:
            said = _spaced(text)
            self._found[text] = [secret for secret in self._owners if secret in said]
        return [s for s in self._found[text] if vendor_key(reader) not in self._owners[s]]

    def quotes_a_rival(self, text: str, reader: ClaimResult) -> bool:
        """Whether a text repeats a rival's answer, as a team's own rule might make it do."""
        if self._texts is None:
            self._texts = {}
            for result in self._claims:
                for secret in (s for each in result.every_figure for s in _free_texts(each)):
                    self._texts.setdefault(secret, set()).add(vendor_key(result))
        said, own = _spaced(text), vendor_key(reader)
        found = [s for s, by in self._texts.items() if s in said and own not in by]
        return self._is_new(found, reader) or self._has_a_price(text, own)

    def _has_a_price(self, text: str, own: str) -> bool:
        """Whether a number in a text is a rival's price, however it is written or rounded."""
        numbers = set(_numbers(text))
        return any(
            math.isclose(number, price, rel_tol=_ROUNDING)
            for result in (self._claims if numbers else ())
            if vendor_key(result) != own
            for figure in result.every_figure
            for price in _prices(figure)
            for number in numbers
        )

    def _is_new(self, secrets: list[str], reader: ClaimResult) -> bool:
        """Whether any secret is one that neither the reader nor the buyer has written."""
        own = " ".join(map(reader.claim.text, _vendors_keys(reader))) if secrets else ""
        return any(secret not in _spaced(own) + self._buyers for secret in secrets)


def _numbers(text: str) -> Iterator[float]:
    """Each number in a text, with its last mark taken both for thousands and for a decimal."""
    for digits in re.findall(r"[0-9]+(?:[.,][0-9]+|[\s'’][0-9]{3}\b)*", text):
        *whole, last = re.split(r"[^0-9]", digits)
        yield float("".join((*whole, last)))
        if whole:
            yield float(f"{''.join(whole)}.{last}")


def _prices(claim: Claim) -> Iterator[float]:
    if price := claim.other.price:
        yield from (price.amount, round(price.amount))
    yield from _numbers(claim.text("other.price"))


def _free_texts(claim: Claim) -> Iterator[str]:
    """The vendor's own words in a claim, where they could give it away."""
    for key, written in claim.written.items():
        field = claim_field(key)
        if field is None or field.kind in _FREE_TEXT or written.in_words:
            yield from (_spaced(text) for text in _texts_of(claim, key) if _is_telling(key, text))


def _texts_of(claim: Claim, key: str) -> list[str]:
    written, value = claim.written[key], claim.answers.get(key)
    if isinstance(value, Mapping):
        return [*value, *value.values()]
    if type(value) is tuple:
        return list(value)
    texts = [written.text] if written.rest or not quotable(claim, key) else []
    if isinstance(value, Quantity) and not is_understood(value):
        texts.append(value.unit)
    return texts


def _is_telling(key: str, text: str) -> bool:
    is_own = is_remark(key) and len(text) >= _SHORTEST_WORD and text.lower() not in YES_NO
    is_unusual = any(len(word) >= _SHORTEST_WORD for word in _unusual(words_of(text)))
    return (is_own or is_unusual) and not is_component_name(text)


def _unusual(words: Iterable[str]) -> list[str]:
    return [word for word in words if word not in _trade_words()]


def _spaced(text: str) -> str:
    return f" {' '.join(words_of(text))} "


def _telling_parts(name: list[str], *, is_vendor: bool) -> Iterator[str]:
    """The parts of a name that give it away. Those in spaces do so only as whole words."""
    unusual = _unusual(name)
    for word in unusual:
        if len(word) >= _SHORTEST_WORD:
            yield word if len(word) >= _LONG_WORD else f" {word} "
    if len("".join(name)) > 1 and (unusual or (is_vendor and len(name) > 1)):
        yield f" {' '.join(name)} "


def _vendors_keys(result: ClaimResult) -> Iterator[str]:
    return (key for key in result.claim.answers if not is_remark(key))


def vendor_key(result: ClaimResult) -> str:
    return letters_of(result.vendor) or fingerprint(result.vendor)
