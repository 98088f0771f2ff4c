"""The buyer's requirements as wording for a tender."""

from collections.abc import Iterator
from typing import NamedTuple

from mtbflint import checklist, words
from mtbflint.model.settings import DEFAULT_CONFIDENCE, Requirement, Settings
from mtbflint.wording import requirement_terms
from mtbflint.wording.vendor_questions import buying

_EVERY_FIGURE = (
    "the product and rating to which it applies, and the document in which it is printed",
    "how it was obtained: from field data, a test, or a handbook prediction",
    "whether it is a best estimate, a minimum, or a lower bound at a stated confidence",
    "whether it is for the whole product or for one part, such as a power module",
    "the components that it covers, any that it leaves out, and any redundancy that it assumes",
    "whether a fault is counted if the load passed to a bypass",
    "the repair time that it assumes, if it takes credit for a spare unit or a bypass",
)
_BY_METHOD = {
    "prediction": (
        "a prediction",
        "the standard with its edition, and any change made to it",
        "the technique: parts count or parts stress",
        "the one temperature for which it was worked out, and where that is measured",
        "the environment and the load",
    ),
    "field_data": (
        "field data",
        "the number of units, whether they are of the design offered, and when they were built",
        "the first and last day on which failures were counted, and the units' operating hours",
        "which kinds of failure are counted, and how many there were of every kind",
        "whether repeat failures, units with no service contract, natural disasters and "
        "customised units are counted",
        "where and when failures were diagnosed, and what share of those reported had been",
        "whether failures are tracked worldwide and automatically, to a documented process, with "
        "returns sorted by reason",
        "whether the units run continuously, and the hours in a year used in the calculation",
    ),
    "test": (
        "a test",
        "the number of units, the hours that each ran, and the number of failures",
        "the temperature and the load, and any acceleration factor with its derivation",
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
    asked = ", ".join([requirement_terms.threshold(need), *requirement_terms.terms(need)])
    said = f"The product shall have {asked}."
    if need.key == "afr":
        said += " A year is 8,760 operating hours."
    if _methods(need) & {"field_data", "test"}:
        level = words.level(need.confidence or default)
        said += (
            " Where the figure rests on field data or a test, the counted failures shall "
            f"demonstrate this at {level} confidence, one-sided."
        )
    return said


def _boundary(settings: Settings) -> Iterator[str]:
    """What the purchase's scope demands of a figure, and allows it."""
    scope = settings.scope
    if "part" in scope:
        yield f"The figure shall be for this part: {scope['part'].text}."
    if "includes" in scope:
        yield f"The figure shall cover: {scope['includes'].text}."
    if "excludes" in scope and scope["excludes"].value:
        yield f"The figure may leave out: {scope['excludes'].text}."
    if "bypass" in scope and scope["bypass"].value:
        yield "A fault need not be counted if the load passed to the bypass."


def _conditions(settings: Settings) -> Iterator[str]:
    """What the clause says of every figure."""
    needs = [need for need in settings.requires if need.is_on_figure]
    if not needs:
        return
    yield (
        "A figure for one part, or one that takes credit for a spare unit or a bypass, is not "
        "accepted unless this clause allows it."
    )
    yield from _boundary(settings)
    if any(key.startswith("conditions.") for need in needs for key in need.terms):
        yield (
            "A figure for a higher temperature, a heavier load or a harsher environment is "
            "accepted if it reaches the requirement. A figure on any other terms is not, and "
            "will not be converted."
        )
    yield 'A design target, or a figure that is only a ceiling ("up to"), is not accepted.'
    yield "A service life or an L10 life is not an MTBF, and is not accepted in its place."


def clause(settings: Settings) -> Clause:
    needs, level = settings.requires, settings.confidence or DEFAULT_CONFIDENCE
    methods = {method for need in needs for method in _methods(need)}
    disclosures: list[tuple[str, tuple[str, ...]]] = [("every figure", tuple(_EVERY_FIGURE))]
    disclosures += [
        (name, tuple(items)) for m, (name, *items) in _BY_METHOD.items() if m in methods
    ]
    kinds = ""
    if "field_data" in methods:
        best = checklist.describe(checklist.BEST_PRACTICE)
        kinds = f"{checklist.in_full()} The best-practice kinds are, without repeats, {best}."
        if any(need.basis == "load_drop" for need in needs):
            kinds += " The failures that drop the load are those of Type 1, whatever their cause."
    sentences = [_sentence(need, level) for need in needs]
    return Clause(buying(settings), sentences, list(_conditions(settings)), disclosures, kinds)
