"""The buyer's requirement in words."""

from mtbflint import words
from mtbflint.deciding.order import PLACE
from mtbflint.model.claim import Scope
from mtbflint.model.messages import Template, joined, say, sentences
from mtbflint.model.settings import Requirement
from mtbflint.rulekit.value_words import in_words
from mtbflint.values.lexicon import ENVIRONMENT_NAMES
from mtbflint.wording import phrases

NO_TERMS = say(
    "It names no terms, so each vendor picks its own. "
    "Add a method, or a standard and a temperature."
)

METHODS = {
    "field_data": say("from field data"),
    "test": say("from a test"),
    "prediction": say("by a handbook prediction"),
    "similar_item": say("from a similar product"),
    "model": say("from a system model"),
    "target": say("as a design target"),
}
_TERMS = {
    "prediction.standard": Template("predicted to {value}"),
    "prediction.technique": Template("by {value}"),
    "conditions.temperature": Template("at {value} {place}"),
    "conditions.environment": Template("in a {name} environment ({value})"),
    "conditions.load": Template("at a load of {value}"),
    "scope.redundancy": Template("with credit for at most {value} redundancy"),
}
_BASES = {
    "all": say("counting every kind of failure"),
    "best_practice": say("counting the best-practice kinds of failure"),
    "load_drop": say("counting every failure that drops the load"),
}
_FACTS = {
    "mttr": Template("a mean time to repair of {time}"),
    "warranty": Template("a warranty of {time}"),
}
_ORDER = (
    *("method", "prediction.standard", "prediction.technique", "conditions.temperature", PLACE),
    *("conditions.environment", "conditions.load", "scope.includes"),
    *("scope.redundancy", "scope.bypass"),
)


def fact(key: str, hours: float, bound: str | None) -> str:
    """A repair time or a warranty."""
    in_minutes = key == "mttr" and hours < 1
    time = words.count(round(hours * 60, 1), "minute") if in_minutes else words.duration(hours)
    return _FACTS[key](time=phrases.bounded(time, bound))


def threshold(need: Requirement) -> str:
    """What must be reached, without the terms."""
    if not need.is_on_figure:
        return fact(need.key, need.value, "max" if need.key == "mttr" else "min")
    if need.key == "mtbf":
        return say("an MTBF of {amount}", amount=phrases.amount("mtbf", need.value, "min"))
    rate = phrases.amount(need.key, need.value, "max")
    return rate if need.key == "afr" else say("a failure rate of {amount}", amount=rate)


def _term(need: Requirement, key: str) -> str:
    value = need.terms[key]
    if key == "method":
        return METHODS[value]
    if key == "scope.bypass":
        return say("with credit for the bypass") if value else say("without credit for the bypass")
    if (key, value) == ("scope.redundancy", "N"):
        return say("for a single unit")
    if key == "scope.includes":
        scope = Scope(includes=value)
        whole = [say("the whole unit")] if scope.covers_everything else []
        return say("covering {parts}", parts=words.listing([*whole, *scope.covered], 40))
    return _TERMS[key](
        value=sentences(in_words(key, value), need.variant if key == "prediction.standard" else ""),
        place=in_words(PLACE, need.terms.get(PLACE, "ambient")),
        name=ENVIRONMENT_NAMES.get(value),
    )


def terms(need: Requirement) -> list[str]:
    said = [_term(need, key) for key in sorted(need.terms, key=_ORDER.index) if key != PLACE]
    return [*said, _BASES[need.basis]] if need.basis else said


def describe(need: Requirement) -> str:
    said = [threshold(need), *terms(need)]
    if need.confidence:
        said.append(say("shown at {level} confidence", level=words.level(need.confidence)))
    return joined(said)


def warning(need: Requirement) -> str:
    """What the buyer should know of a requirement that leaves the vendors a free hand."""
    return NO_TERMS if need.is_on_figure and not terms(need) else ""
