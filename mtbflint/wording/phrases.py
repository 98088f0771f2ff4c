"""A claim's figures and answers as short texts."""

import re
from collections.abc import Callable

from mtbflint import arithmetic, checklist, words
from mtbflint.deciding import offers
from mtbflint.engine.report import ClaimResult, Measured
from mtbflint.model.claim import FIGURES, Claim
from mtbflint.model.errors import quote
from mtbflint.model.messages import Template, joined, say
from mtbflint.model.schema import claim_field
from mtbflint.model.settings import Settings
from mtbflint.rulekit.value_words import in_words, quotable
from mtbflint.values.lexicon import ENVIRONMENT_NAMES

CONDITIONS = (
    "prediction.standard",
    "conditions.temperature",
    "conditions.environment",
    "conditions.load",
)
FACT_HEADINGS = {
    offers.PRICE: say("Price"),
    offers.WARRANTY: say("Warranty"),
    offers.REPAIR: say("Repair time"),
    offers.LEAD_TIME: say("Lead time"),
}
_BOUNDS = {"min": "≥ ", "max": "≤ ", "about": "~ "}
_BOUND_WORDS = {
    "min": Template("at least {value}"),
    "max": Template("at most {value}"),
    "about": Template("about {value}"),
}
_HEADINGS = {
    "mtbf": Template("MTBF {amount}"),
    "afr": Template("AFR {amount}"),
    "fit": Template("{amount}"),
}
_DERIVED: dict[str, Callable[[Claim], float | None]] = {
    "sample.length": lambda claim: claim.window,
    "sample.lag": lambda claim: claim.lag,
    "diagnosis.delay": lambda claim: claim.delay,
}


def labelled(label: str, text: str) -> str:
    """A text after its label and a colon."""
    return joined((label, text), ": ")


def _signed(text: str, bound: str | None) -> str:
    return joined((_BOUNDS[bound], text), "") if bound else text


def stated_mtbf(result: ClaimResult) -> str:
    """Every digit where the vendor gave it; rounded, in brackets, where it only follows."""
    claim, hours = result.claim, result.stated.mtbf_hours
    if claim.mtbf:
        return _signed(in_words("mtbf", claim.mtbf), claim.written["mtbf"].bound)
    return say("({hours})", hours=words.hours(hours)) if hours else ""


def stated_afr(result: ClaimResult) -> str:
    claim = result.claim
    if claim.afr is None:
        return ""
    return _signed(words.level(claim.afr), claim.written["afr"].bound)


def failures(result: ClaimResult) -> str:
    if result.figures is None:
        return ""
    claim = result.claim
    bound = claim.bound("test.failures" if claim.method == "test" else "failures.total")
    return _signed(words.exact(result.figures.failures), None if result.restated else bound)


def estimate(figures: Measured) -> str:
    return words.hours(figures.mtbf_hours) if figures.mtbf_hours else say("no failures")


def mtbf_range(figures: Measured) -> str:
    if figures.mtbf_upper is None:
        return say("{amount} or more", amount=words.hours(figures.mtbf_lower))
    return joined((words.number(figures.mtbf_lower), words.hours(figures.mtbf_upper)), " – ")


def answer(claim: Claim, key: str) -> str:
    """What the claim says for a key, or the empty text."""
    field, value = claim_field(key), claim.answers.get(key)
    if key == "method":
        value = claim.method
    if value is None:
        derived = _DERIVED[key](claim) if key in _DERIVED else None
        return claim.text(key) if derived is None else words.duration(derived)
    if isinstance(value, bool | frozenset) or (field and field.kind in ("choice", "shape_range")):
        return in_words(key, value)
    if key == "conditions.temperature" and not re.search("[^\\d.,+ -]", claim.text(key)):
        return in_words(key, value)  # a bare number
    return claim.text(key)


def term(claim: Claim, key: str) -> str:
    """As `answer`, but in the usual spelling."""
    if plain := quotable(claim, key):
        return _signed(ENVIRONMENT_NAMES.get(plain, plain), claim.bound(key))
    if key == "failures.definition" and (cells := claim.failures.definition):
        if cells == checklist.BEST_PRACTICE:
            return in_words(key, cells)
        return say("{some} of {all} kinds", some=len(cells), all=len(checklist.CELLS))
    if key == "calculation.hours_per_year" and (hours := arithmetic.hours_per_year(claim)):
        return words.hours(hours)
    return answer(claim, key)


def assumption(claim: Claim, key: str, settings: Settings) -> str:
    """What the settings answer for a claim, marked as the buyer's word; or the empty text."""
    if not claim.is_assumed(key):
        return ""
    return say("you assumed {value}", value=settings.assumed_text(key))


def fact(result: ClaimResult, key: str) -> str:
    """A price that is understood in the usual spelling, and anything else as it was typed."""
    claim = result.claim
    if key == offers.PRICE and (price := claim.other.price):
        return bounded(words.money(*price), claim.written[key].bound)
    return claim.text(key)


def unread(claim: Claim) -> str:
    """The words beside a figure that an import could not read."""
    return words.listing(map(quote, (claim.unread or {}).values()), 3)


def credits(claim: Claim) -> list[str]:
    """What sets a figure apart from one for a whole, single unit."""
    scope = claim.scope
    said: list[str] = []
    if scope.part:
        said.append(say("{part} alone", part=scope.part))
    if scope.redundancy not in (None, "N"):
        said.append(answer(claim, "scope.redundancy"))
    if scope.bypass:
        said.append(say("with the bypass"))
    return said


def terms(claim: Claim) -> str:
    """How a figure was obtained, and on what conditions."""
    # A term that stands inside another's text is shown there.
    inside = {key for key, written in claim.written.items() if written.source in CONDITIONS}
    parts = ["" if key in inside else answer(claim, key) for key in CONDITIONS]
    if claim.method != "prediction" or not parts[0]:
        parts[0] = answer(claim, "method")
    if claim.confidence:
        parts.append(say("{level} confidence", level=words.level(claim.confidence)))
    return joined((*parts, *credits(claim)))


def figure(claim: Claim, key: str = "") -> str:
    """The stated figure in a sentence, or the empty text."""
    key = key or next((key for key in FIGURES if getattr(claim, key) is not None), "")
    return amount(key, getattr(claim, key), claim.written[key].bound) if key else ""


def bounded(text: str, bound: str | None) -> str:
    """A value after the words for its bound, such as "at least 40 °C"."""
    return _BOUND_WORDS[bound](value=text) if bound else text


def amount(key: str, value: float, bound: str | None = None) -> str:
    """An MTBF, an AFR or a FIT rate in a sentence."""
    said = bounded(in_words(key, value), bound)
    return say("an AFR of {amount}", amount=said) if key == "afr" else said


def figure_heading(claim: Claim, *keys: str) -> str:
    """The stated figures as a table gives them, such as "MTBF at least 900,000 h, AFR 1 %"."""
    given = keys or (key for key in FIGURES if getattr(claim, key) is not None)
    return joined(
        _HEADINGS[key](amount=bounded(in_words(key, getattr(claim, key)), claim.written[key].bound))
        for key in given
    )


def with_terms(claim: Claim) -> str:
    stated = claim.text("mtbf") or claim.text("afr") or (claim.fit and f"{claim.text('fit')} FIT")
    seen = None if stated else arithmetic.evidence(claim)
    figure = stated or (words.hours(seen.mtbf) if seen and seen.mtbf else say("no figure"))
    return say("{figure} ({terms})", figure=figure, terms=terms(claim)) if terms(claim) else figure


def figure_name(claim: Claim) -> str:
    return say(
        "alternative {number}" if claim.alternative else "the main figure", number=claim.alternative
    )


def which_figure(result: ClaimResult) -> str:
    if not result.unused:
        return ""
    return say(
        "Of its {count} figures, {which} is used: {figure}.",
        count=len(result.unused) + 1,
        which=figure_name(result.claim),
        figure=with_terms(result.claim),
    )


def basis_words(basis: str, name: Callable[[str], str] = str) -> str:
    return {
        "best_practice": say("the best-practice definition of failure"),
        "load_drop": say("the failures that drop the load (all of type 1)"),
        "common": say("the kinds of failure that every claim counts"),
        "all": say("every kind of failure"),
    }.get(basis, say("the definition of failure that {who} uses", who=name(basis)))
