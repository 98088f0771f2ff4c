"""Warnings about the comparison itself, which no waiver or setting can silence."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from mtbflint import arithmetic
from mtbflint.engine import unread_words
from mtbflint.engine.findings import to_finding
from mtbflint.engine.report import Finding
from mtbflint.engine.runner import Raised
from mtbflint.model.claim import Claim
from mtbflint.model.errors import quote
from mtbflint.model.messages import say
from mtbflint.model.settings import Location, Settings
from mtbflint.model.spelling import letters_of
from mtbflint.rulekit.problems import Problem, ids, weakness
from mtbflint.rulekit.rulebook import SETUP


def warning(key: str, places: Sequence[Location], summary: str, advice: str) -> Finding:
    return Finding(SETUP, "warn", "weakness", key, (), tuple(places), summary, advice, {})


def _places(claims: Sequence[Claim]) -> list[Location]:
    return [Location(claim.origin.path, claim.origin.line, 1, "") for claim in claims]


def too_few(claims: Sequence[Claim], bids: int) -> Finding:
    summary = say(
        "There is only one claim to compare." if bids else "There is no claim left to compare."
    )
    advice = say(
        "Put the rival claims for one purchase in one folder, or name their files together.",
        on_page="Add a rival's claim.",
    )
    return warning("claims", _places(claims), summary, advice)


def copies(bids: Sequence[Claim]) -> Iterator[Finding]:
    """A synced folder can leave a second copy of a claim, which would pass for a rival."""
    alike: dict[tuple[object, ...], list[Claim]] = {}
    figures = [arithmetic.stated_mtbf(claim) or arithmetic.evidence(claim) for claim in bids]
    times = Counter(figures)
    for claim, figure in zip(bids, figures, strict=True):
        if figure is not None and times[figure] > 1:
            name = tuple(map(letters_of, (claim.vendor, claim.product, claim.observer or "")))
            alike.setdefault((name, figure), []).append(claim)
    for group in (group for group in alike.values() if len(group) > 1):
        summary = say(
            "{claims} give the same figure for the same vendor and product.", claims=ids(group)
        )
        advice = say("A copy counts as a rival. Keep one, or tell them apart by their product.")
        yield warning("product", _places(group), summary, advice)


def placeholders(bids: Sequence[Claim]) -> Iterator[Problem]:
    """A made-up name must not reach the purchase file."""
    for claim in bids:
        for key in claim.unnamed:
            summary = say("{name} only stands in for a name.", name=quote(claim.value(key)))
            yield weakness(claim, key, "warn", summary, say("Type the real one."))


def about_claims(bids: Sequence[Claim], raised: Sequence[Raised]) -> Iterator[Finding]:
    """What the buyer must still mend in the claims. `raised` is what the rules have found."""
    yield from copies(bids)
    told = (each.problem for each in raised if each.counts)
    for problem in (*unread_words.warnings(bids, told), *placeholders(bids)):
        yield to_finding(Raised(SETUP, problem, "warn", None))


def doubts(settings: Settings, claims: Sequence[Claim]) -> Iterator[Finding]:
    """Where a file opens, but other YAML programs would read it differently."""
    found = (*settings.doubts, *(doubt for claim in claims for doubt in claim.origin.doubts))
    for path, line, column, key, summary, advice in dict.fromkeys(found):
        yield warning(key, [Location(path, line, column, key)], summary, advice)


def passed_over(paths: Sequence[str], claims: Sequence[Claim]) -> tuple[str, ...]:
    """The files beside the claims that none of them gives as its source."""
    sources = "\n".join(claim.source or "" for claim in claims) if paths else ""

    def is_source(path: str) -> bool:
        return bool(re.search(rf"(?<![\w.-]){re.escape(path.rpartition('/')[2])}(?!\w)", sources))

    return tuple(path for path in paths if not is_source(path))
