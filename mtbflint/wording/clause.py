"""The buyer's requirements as wording for a tender."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mtbflint import checklist, words
from mtbflint.model.messages import joined, say, sentences
from mtbflint.model.settings import DEFAULT_CONFIDENCE, Requirement, Settings
from mtbflint.wording import requirement_terms
from mtbflint.wording.letter_frame import buying

_EVERY_FIGURE = (
    say("For every figure:"),
    say("the product and rating to which it applies, and the document in which it is printed"),
    say("how it was obtained: from field data, a test, or a handbook prediction"),
    say("whether it is a best estimate, a minimum, or a lower bound at a stated confidence"),
    say("whether it is for the whole product or for one part, such as a power module"),
    say(
        "the components that it covers, any that it leaves out, and any redundancy that it assumes"
    ),
    say("whether a fault is counted if the load passed to a bypass"),
    say("the repair time that it assumes, if it takes credit for a spare unit or a bypass"),
)
_BY_METHOD = {
    "prediction": (
        say("For a prediction:"),
        say("the standard with its edition, and any change made to it"),
        say("the technique: parts count or parts stress"),
        say("the one temperature for which it was worked out, and where that is measured"),
        say("the environment and the load"),
    ),
    "field_data": (
        say("For field data:"),
        say(
            "the number of units, whether they are of the design offered, and when they were built"
        ),
        say(
            "the first and last day on which failures were counted, and the units' operating hours"
        ),
        say("which kinds of failure are counted, and how many there were of every kind"),
        say(
            "whether repeat failures, units with no service contract, natural disasters and "
            "customised units are counted"
        ),
        say("where and when failures were diagnosed, and what share of those reported had been"),
        say(
            "whether failures are tracked worldwide and automatically, to a documented process, "
            "with returns sorted by reason"
        ),
        say("whether the units run continuously, and the hours in a year used in the calculation"),
    ),
    "test": (
        say("For a test:"),
        say("the number of units, the hours that each ran, and the number of failures"),
        say("the temperature and the load, and any acceleration factor with its derivation"),
    ),
}


class Clause(NamedTuple):
    buying: str
    requirements: list[str]
    conditions: list[str]
    disclosures: list[tuple[str, tuple[str, ...]]]
    kinds: str  # the kinds of failure that a basis counts, if one is required


def _methods(need: Requirement) -> set[str]:
    """Those by which a bid may answer."""
    if not need.is_on_figure:
        return set()
    if method := need.terms.get("method"):
        return {method}
    if "prediction.standard" in need.terms:
        return {"prediction"}
    return {"field_data"} if need.basis else set(_BY_METHOD)


def _sentence(need: Requirement, default: float) -> str:
    asked = joined([requirement_terms.threshold(need), *requirement_terms.terms(need)])
    said = [say("The product shall have {requirement}.", requirement=asked)]
    if need.key == "afr":
        said.append(say("A year is 8,760 operating hours."))
    if _methods(need) & {"field_data", "test"}:
        said.append(
            say(
                "Where the figure rests on field data or a test, the counted failures shall "
                "demonstrate this at {level} confidence, one-sided.",
                level=words.level(need.confidence or default),
            )
        )
    return sentences(*said)


def _boundary(settings: Settings) -> Iterator[str]:
    """What the purchase's scope demands of a figure, and allows it."""
    scope = settings.scope
    if "part" in scope:
        yield say("The figure shall be for this part: {part}.", part=scope["part"].text)
    if "includes" in scope:
        yield say("The figure shall cover: {parts}.", parts=scope["includes"].text)
    if "excludes" in scope and scope["excludes"].value:
        yield say("The figure may leave out: {parts}.", parts=scope["excludes"].text)
    if "bypass" in scope and scope["bypass"].value:
        yield say("A fault need not be counted if the load passed to the bypass.")


def _conditions(settings: Settings) -> Iterator[str]:
    """What the clause says of every figure."""
    needs = [need for need in settings.requires if need.is_on_figure]
    if not needs:
        return
    yield say(
        "A figure for one part, or one that takes credit for a spare unit or a bypass, is not "
        "accepted unless this clause allows it."
    )
    yield from _boundary(settings)
    if any(key.startswith("conditions.") for need in needs for key in need.terms):
        yield say(
            "A figure for a higher temperature, a heavier load or a harsher environment is "
            "accepted if it reaches the requirement. A figure on any other terms is not, and "
            "will not be converted."
        )
    yield say('A design target, or a figure that is only a ceiling ("up to"), is not accepted.')
    yield say("A service life or an L10 life is not an MTBF, and is not accepted in its place.")


def _kinds(needs: Sequence[Requirement]) -> Iterator[str]:
    yield checklist.in_full()
    best = checklist.describe(checklist.BEST_PRACTICE)
    yield say("The best-practice kinds are, without repeats, {kinds}.", kinds=best)
    if any(need.basis == "load_drop" for need in needs):
        yield say("The failures that drop the load are those of Type 1, whatever their cause.")


def clause(settings: Settings) -> Clause:
    needs, level = settings.requires, settings.confidence or DEFAULT_CONFIDENCE
    methods = {method for need in needs for method in _methods(need)}
    lists = [_EVERY_FIGURE, *(items for method, items in _BY_METHOD.items() if method in methods)]
    return Clause(
        buying(settings),
        [_sentence(need, level) for need in needs],
        list(_conditions(settings)),
        [(heading, tuple(items)) for heading, *items in lists],
        sentences(*_kinds(needs)) if "field_data" in methods else "",
    )
