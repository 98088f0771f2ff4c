"""The buyer's requirement in words, and why each bid meets it or does not."""

import math
from collections.abc import Iterator

from mtbflint import words
from mtbflint.deciding.order import PLACE
from mtbflint.deciding.rulings import (
    Counted,
    Ruling,
    hours_needed,
    is_on_full_year,
    least_mtbf,
)
from mtbflint.deciding.term_gaps import Gap
from mtbflint.model.claim import Claim, Scope
from mtbflint.model.messages import Template, joined, say, sentences
from mtbflint.model.schema import title
from mtbflint.model.settings import Requirement
from mtbflint.rulekit.value_words import in_words
from mtbflint.values.lexicon import ENVIRONMENT_NAMES
from mtbflint.wording import phrases

LABELS = {"met": "meets it", "not_met": "misses it", "not_shown": "has not shown it"}
NO_TERMS = (
    "It names no terms, so each vendor picks its own. "
    "Add a method, or a standard and a temperature."
)

_METHODS = {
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
}
_BASES = {
    "all": say("counting every kind of failure"),
    "best_practice": say("counting the best-practice kinds of failure"),
}
_ORDER = (
    *("method", "prediction.standard", "prediction.technique", "conditions.temperature", PLACE),
    *("conditions.environment", "conditions.load", "scope.includes"),
)
_DOUBTS = {
    "target": "it is only a design target",
    "ceiling": "it is only a bound, and the product may be worse",
    "minimum": "it is only a bound, and the product may be better",
    "short_year": "it is for units that run only part of the year",
    "other_product": "it is not for what is being bought",
    "no_count": "the failures and hours behind it are not given",
    "vague_count": "its data give a bound in place of a number",
    "unchecked": "a rule or the settings could not be used",
    "at_odds": "another of its figures falls short on milder terms",
}


def threshold(need: Requirement) -> str:
    if need.key == "mtbf":
        return say("an MTBF of {amount}", amount=phrases.amount("mtbf", need.value, "min"))
    rate = phrases.amount(need.key, need.value, "max")
    return rate if need.key == "afr" else say("a failure rate of {amount}", amount=rate)


def _term(need: Requirement, key: str) -> str:
    value = need.terms[key]
    if key == "method":
        return _METHODS[value]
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
    return "" if terms(need) else NO_TERMS


def _own(figure: Claim, gap: Gap) -> str:
    """What the figure has, in place of a required term."""
    if gap.key == "scope.includes":
        return f"without {words.listing(figure.scope.omitted)}"
    if gap.key == "method" or (gap.key == "failures.definition" and not figure.is_field):
        return _METHODS.get(figure.method or "", "not field data")
    if gap.key == "conditions.temperature":
        return f"{phrases.term(figure, gap.key)} {figure.conditions.measured_at or ''}".strip()
    has_words = gap.key in figure.written and figure.written[gap.key].rest
    return figure.text(gap.key) if has_words else phrases.term(figure, gap.key)


def _missing(ruling: Ruling) -> list[str]:
    special = {
        "failures.definition": "its failures of each kind",
        "scope.includes": "what it covers",
    }
    absent = (gap.key for gap in ruling.gaps if gap.relation == "absent")
    return [special.get(key) or title(key) for key in absent]


def _other_terms(ruling: Ruling) -> str:
    given = [gap for gap in ruling.gaps if gap.relation != "absent"]
    relations = {gap.relation for gap in given}
    kind = relations.pop() if len(relations) == 1 else "other"
    shown = ", ".join(dict.fromkeys(_own(ruling.figure, gap) for gap in given))
    return f"{kind} terms ({shown})" if given else ""


def _as_required(need: Requirement, mtbf: float, bound: str | None) -> str:
    """A demonstrated bound, in the requirement's own measure and with digits enough to judge it."""
    value = mtbf if need.key == "mtbf" else least_mtbf(need) * need.value / mtbf
    digits = next(n for n in range(3, 17) if float(f"{value:.{n}g}") != need.value or n == 16)
    flipped = bound if need.key == "mtbf" or not bound else "max" if bound == "min" else "min"
    return phrases.amount(need.key, float(f"{value:.{digits}g}"), flipped)


def _evidence(need: Requirement, counted: Counted, *, upper: bool = False) -> str:
    failures, hours = counted.seen
    run = f"{hours:,.0f} h" if _is_short_of_hours(need, counted) else words.hours(hours)
    data = f"{words.count(failures, 'failure') if failures else 'no failure'} in {run}"
    bound = _as_required(need, *((counted.upper, "max") if upper else (counted.lower, "min")))
    return f"Its data ({data}) show {bound} at {words.level(counted.confidence)} confidence"


def _caveats(ruling: Ruling) -> Iterator[str]:
    figure = ruling.figure
    if figure.scope.omitted:
        yield f"The figure leaves out {words.listing(figure.scope.omitted)}."
    if figure.method == "test" and (figure.test.acceleration or 1) != 1:
        yield f"Its test hours were multiplied by {words.number(figure.test.acceleration or 1)}."
    if figure.counted_by:
        yield f"It covers only the failures that {figure.counted_by} counted."
    if figure.method == "similar_item":
        yield "The figure is for a similar product."
    for each in (each for each in ruling.raised if each.level != "note"):
        problem = each.problem
        if each.waiver and problem.level == "fail":
            yield f"A failed check was waived ({each.rule})."
        elif problem.kind == "weakness" and problem.key.startswith("scope."):
            yield problem.summary


def _obstacles(ruling: Ruling) -> list[str]:
    said = [f"it is for {_other_terms(ruling)}"] if _other_terms(ruling) else []
    unsound = [each for each in ruling.raised if each.fails and "unsound" in ruling.doubts]
    silent = [each.problem.summary for each in unsound if each.problem.kind == "undisclosed"]
    if missing := list(dict.fromkeys([*_missing(ruling), *silent])):
        said.append(f"it does not give {words.listing(missing, 3)}")
    if rules := dict.fromkeys(each.rule for each in unsound if each.problem.kind != "undisclosed"):
        said.append(f"it fails a check ({', '.join(rules)})")
    return said + [_DOUBTS[doubt] for doubt in ruling.doubts if doubt in _DOUBTS]


def _is_short_of_hours(need: Requirement, counted: Counted | None) -> bool:
    return counted is not None and counted.lower < least_mtbf(need) <= counted.upper


def _more_hours(need: Requirement, counted: Counted) -> str:
    """Rounded up, so that running them is enough."""
    hours = hours_needed(need, counted)
    step = 10 ** (math.floor(math.log10(hours)) - 2)
    return words.hours(math.ceil(hours / step) * step)


def reason(need: Requirement, ruling: Ruling) -> str:
    counted = ruling.counted
    stated = phrases.figure(ruling.figure, ruling.printed_key) if ruling.printed_key else ""
    short_year = ruling.printed_key == "afr" and not is_on_full_year(ruling.figure)
    converted = short_year or ruling.printed_key not in (None, need.key)
    if converted and not counted and ruling.size < math.inf:
        stated += f" (that is {_as_required(need, ruling.size, None)})"
    if ruling.status != "not_shown":
        missed = ruling.status == "not_met"
        said = _evidence(need, counted, upper=missed) if counted else f"It states {stated}"
        on = _other_terms(ruling) or ("the required terms" if terms(need) else "")
        said += f"{', even' if ruling.gaps else ''} on {on}." if on else "."
        return " ".join([said, *(() if missed else _caveats(ruling))])

    but = words.listing(_obstacles(ruling))
    said = ""
    if stated:
        said = f"It states {stated}, which {'would reach it' if ruling.reaches else 'falls short'}"
        said += f", but {but}. " if but and not counted else ". "
    if counted is None:
        return said.strip() or "It gives no figure, and no data to work one out."
    said += _evidence(need, counted) + (f", but {but}." if but else ".")
    if _is_short_of_hours(need, counted):
        said += f" Another {_more_hours(need, counted)} without a failure would do."
    return said


def question(need: Requirement, ruling: Ruling) -> str:
    """What to ask a vendor that has not shown it."""
    asks = []
    if ruling.gaps or not ruling.size:
        asks.append(say("Can you give a figure on exactly those terms?"))
    if ruling.counted and _is_short_of_hours(need, ruling.counted):
        asks.append(
            say(
                "The data so far do not show that, but another {hours} without a failure would. "
                "Can you give data for more units, or for a longer period?",
                hours=_more_hours(need, ruling.counted),
            )
        )
    elif {"no_count", "vague_count"} & set(ruling.doubts):
        asks.append(
            say("Exactly how many failures, in how many operating hours, lie behind your figure?")
        )
    elif {"short_year", "other_product"} & set(ruling.doubts):
        asks.append(
            say("Can you give a figure for the product that we are buying, running all year?")
        )
    elif {"minimum", "ceiling", "target", "at_odds"} & set(ruling.doubts):
        asks.append(say("What is the product's actual figure, and how was it obtained?"))
    opening = say("We require {requirement}.", requirement=describe(need))
    return sentences(opening, *asks or [say("Can you show that the product meets it?")])
