"""What a text calls the bids: by id in a terminal, and by vendor and product in a document."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from mtbflint import words
from mtbflint.engine.report import ClaimResult, Comparison
from mtbflint.model.messages import Audience, addressed, say
from mtbflint.model.schema import title
from mtbflint.model.spelling import letters_of, words_of


def _full_name(result: ClaimResult) -> str:
    vendor = words_of(result.vendor)
    repeats_vendor = words_of(result.product)[: len(vendor)] == vendor
    return result.product if vendor and repeats_vendor else f"{result.vendor} {result.product}"


class ClaimNames:
    def __init__(self, names: Mapping[str, str], bids: int) -> None:
        self.names = names
        self._bids = bids

    @classmethod
    def by_id(cls, comparison: Comparison) -> "ClaimNames":
        return cls({result.id: result.id for result in comparison.claims}, len(comparison.judged))

    @classmethod
    def in_full(cls, comparison: Comparison) -> "ClaimNames":
        names = {result.id: _full_name(result) for result in comparison.claims}
        uses = Counter(names.values())
        unique = {
            id_: name if uses[name] == 1 else f"{name} ({id_})" for id_, name in names.items()
        }
        return cls(unique, len(comparison.judged))

    @classmethod
    def in_brief(cls, comparison: Comparison) -> "ClaimNames":
        """By vendor, or else by product, if that tells all the claims apart."""
        for part in ("vendor", "product"):
            names = {result.id: getattr(result, part) for result in comparison.claims}
            if len(set(map(letters_of, names.values()))) == len(names):
                return cls(names, len(comparison.judged))
        return cls.in_full(comparison)

    def __call__(self, claim_id: str) -> str:
        return self.names.get(claim_id, claim_id)

    def worded(self, message: str) -> str:
        """A message with these names for its claims."""
        return addressed(message, Audience(self.names))

    def plainly(self, message: str) -> str:
        """As `worded`, for a reader who knows no key, flag or file."""
        return addressed(message, Audience(self.names, on_page=True, title=title))

    def listing(self, ids: Iterable[str], most: int = 4) -> str:
        return words.listing(map(self, ids), most)

    def any_of(self, ids: Sequence[str], most: int = 4) -> str:
        """As `group`, after a not."""
        if len(ids) == self._bids > 1:
            template = "either claim" if self._bids == 2 else "any of the {count:,} claims"
            return say(template, count=self._bids)
        return self.listing(ids, most)

    def group(self, ids: Iterable[str], most: int = 4) -> str:
        """As `listing`, or `all 9 bids` if it is all of them and they are many."""
        given = list(dict.fromkeys(ids))
        if len(given) == self._bids > most:
            return say(
                "both claims" if self._bids == 2 else "all {count:,} claims", count=self._bids
            )
        return self.listing(given, most + 1)
