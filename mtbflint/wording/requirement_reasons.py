"""Why each bid meets a requirement or does not, and what to ask its vendor."""

import math
from collections.abc import Iterator

from mtbflint import checklist, words
from mtbflint.deciding.rulings import (
    Counted,
    Ruling,
    hours_needed,
    is_on_full_year,
    least_mtbf,
    printed,
)
from mtbflint.deciding.scope_gaps import is_off_purchase
from mtbflint.deciding.term_gaps import Gap, unsettled
from mtbflint.model.claim import FIGURES, Claim
from mtbflint.model.errors import quote
from mtbflint.model.messages import Template, joined, say, sentences
from mtbflint.model.schema import question as question_on
from mtbflint.model.schema import title
from mtbflint.model.settings import Requirement
from mtbflint.rulekit.problems import Problem
from mtbflint.rulekit.value_words import in_words, quotable
from mtbflint.values.harmless_words import unknown_words
from mtbflint.values.scanner import leftover
from mtbflint.wording import phrases
from mtbflint.wording.requirement_terms import METHODS, describe, fact, terms

_MOST_NAMED = 3
_DOUBTS = {
    "target": say("it is only a design target"),
    "ceiling": say("it is only a bound, and the product may be worse"),
    "minimum": say("it is only a bound, and the product may be better"),
    "rounded": say("the gap is smaller than its rounding"),
    "short_year": say("it is for units that run only part of the year"),
    "no_duty": say("it does not give the running hours of a product that usually stands idle"),
    "no_count": say("the failures and hours behind it are not given"),
    "vague_count": say("its data give a bound in place of a number"),
    "unchecked": say("a rule or the settings could not be used"),
}
_KINDS_OF_TERMS = {
    "harsher": Template("harsher terms ({terms})"),
    "milder": Template("milder terms ({terms})"),
    "other": Template("other terms ({terms})"),
}
_NOT_COUNTED = {
    "recurring": say("It does not count repeat failures."),
    "without_contract": say("It does not count failures of units without a service contract."),
    "custom_units": say("It does not count failures of customised units."),
}
_MISSING = {
    "failures.definition": say("its failures of each kind"),
    "scope.includes": say("all that it covers"),
    "scope.bypass": say("its credit for the bypass"),
}


def _own(figure: Claim, gap: Gap) -> str:
    """What the figure has, in place of a required term."""
    scope = figure.scope
    if gap.key == "scope.includes":
        is_assumed = figure.is_assumed(gap.key) or figure.is_assumed("scope.excludes")
        without = "without {parts}, as you assumed" if is_assumed else "without {parts}"
        return say(without, parts=words.listing(scope.omitted))
    if gap.key == "scope.part":
        return say("{part} alone", part=scope.part)
    if gap.key == "scope.bypass":
        return say("with the bypass") if scope.bypass else say("without the bypass")
    if gap.key == "scope.redundancy":
        spares = say("{spares} redundancy", spares=scope.redundancy)
        return say("a single unit") if scope.redundancy == "N" else spares
    is_no_count = gap.key == "failures.definition" and gap.relation == "other"
    if gap.key == "method" or is_no_count:
        return METHODS.get(figure.method or "", say("not field data"))
    if gap.key == "conditions.temperature":
        return sentences(phrases.term(figure, gap.key), figure.conditions.measured_at or "")
    has_words = gap.key in figure.written and figure.written[gap.key].rest
    return figure.text(gap.key) if has_words else phrases.term(figure, gap.key)


def _is_unstated(figure: Claim, gap: Gap) -> bool:
    """Whether the gap is a silence. A figure that does not mention a credit may have none."""
    is_credit = gap.key in ("scope.bypass", "scope.redundancy")
    return gap.relation == "absent" or (is_credit and figure.value(gap.key) is None)


def _other_terms(ruling: Ruling, *, with_harsher: bool = True) -> str:
    """The terms that the figure states in place of the required ones, or the empty text."""
    figure = ruling.figure
    given = [g for g in ruling.gaps if g.relation != "unread" and not _is_unstated(figure, g)]
    given = [gap for gap in given if with_harsher or gap.relation != "harsher"]
    if not given:
        return ""
    relations = {gap.relation for gap in given}
    shown = joined(dict.fromkeys(_own(figure, gap) for gap in given))
    return _KINDS_OF_TERMS[relations.pop() if len(relations) == 1 else "other"](terms=shown)


def _as_required(need: Requirement, mtbf: float, bound: str | None) -> str:
    """A demonstrated bound, in the requirement's own measure and with digits enough to judge it."""
    value = mtbf if need.key == "mtbf" else least_mtbf(need) * need.value / mtbf
    digits = next(n for n in range(3, 17) if float(f"{value:.{n}g}") != need.value or n == 16)
    flipped = bound if need.key == "mtbf" or not bound else "max" if bound == "min" else "min"
    return phrases.amount(need.key, float(f"{value:.{digits}g}"), flipped)


def _evidence(need: Requirement, counted: Counted, *, upper: bool = False) -> dict[str, str]:
    """The arguments of a sentence about what a count shows."""
    failures, hours = counted.seen
    # In full, so that the further hours that it needs can be added to them.
    run = phrases.amount("mtbf", round(hours)) if _is_short_of_hours(need, counted) else None
    return {
        "failures": words.count(failures, "failure") if failures else say("no failure"),
        "hours": run or words.hours(hours),
        "bound": _as_required(need, *((counted.upper, "max") if upper else (counted.lower, "min"))),
        "level": words.level(counted.confidence),
    }


def _unmatched(need: Requirement, ruling: Ruling) -> Iterator[str]:
    """The size and the conditions that nothing has been set beside, whatever the status."""
    figure, named = ruling.figure, {gap.key for gap in ruling.gaps}
    if ruling.bought_size and "scope.capacity" not in named:
        own = figure.text("scope.capacity")
        yield say("It is for {own}, and you are buying {size}.", own=own, size=ruling.bought_size)
    further = [
        in_words("conditions.other", {name: text})
        for name, text in (figure.conditions.other or {}).items()
        if unknown_words(leftover(f"{name} {text}".removeprefix("other ")))
        and not ("unsettled" in ruling.doubts and name in unsettled(figure))
    ]
    for key in ("prediction.standard", "conditions.environment", "conditions.load"):
        if key in figure.answers and key not in need.terms and _has_unknown_words(figure, key):
            further.append(figure.text(key))
    told = " ".join(each.problem.summary for each in ruling.bars)
    further = [text for text in further if text not in told]
    if further and ruling.status != "not_met":
        yield say("It also assumes {terms}.", terms=words.listing(map(quote, further)))


def _has_unknown_words(figure: Claim, key: str) -> bool:
    return bool(unknown_words(figure.written[key].rest)) or not quotable(figure, key)


def _caveats(ruling: Ruling) -> Iterator[str]:
    """What a buyer should know of a figure that meets the requirement."""
    figure = ruling.figure
    if figure.scope.omitted and {"scope.includes", "scope.excludes"} & figure.answers.keys():
        yield say("The figure leaves out {parts}.", parts=words.listing(figure.scope.omitted))
    if (
        figure.scope.covered
        and not figure.scope.covers_everything
        and "scope.includes" in figure.answers
    ):
        yield say("It lists only {parts} as covered.", parts=words.listing(figure.scope.covered))
    if figure.method == "test" and (factor := figure.test.acceleration or 1) != 1:
        yield say("Its test hours were multiplied by {factor}.", factor=words.number(factor))
    if figure.counted_by:
        yield say("It covers only the failures that {who} counted.", who=figure.counted_by)
    if figure.method == "similar_item":
        yield say("The figure is for a similar product.")
    cells = figure.failures.definition
    if cells and not figure.is_field and not cells >= checklist.BEST_PRACTICE:
        yield say("It counts only some kinds of failure.")
    counts = figure.failures.also_counts
    yield from (said for name, said in _NOT_COUNTED.items() if counts.get(name) is False)
    yield from _warnings(ruling)


def _warnings(ruling: Ruling) -> Iterator[str]:
    """The figure's own warnings, and the findings that a waiver has lifted."""
    raised = [each for each in ruling.raised if each.level != "note"]
    for each in raised:
        problem = each.problem
        if each.waiver and problem.level == "fail":
            yield say("A failed check was waived ({what}).", what=title(problem.key))
        elif problem.kind == "weakness" and (each.waiver or not is_off_purchase(each)):
            yield problem.summary
    silent = (e.problem.summary for e in raised if e.counts and e.problem.kind == "undisclosed")
    if what := words.listing(dict.fromkeys(silent), _MOST_NAMED):
        yield say("It has not disclosed {what}.", what=what)


def _contradiction(figure: Claim) -> str:
    """The product's own figure that falls short, though its terms are no harsher."""
    stated = [phrases.figure(figure, key) for key in FIGURES if figure.value(key) is not None]
    if not stated:
        return say("its other data fall short on milder terms")
    return say("another of its figures ({figure}) falls short on milder terms", figure=stated[0])


def _obstacles(need: Requirement, ruling: Ruling) -> Iterator[str]:
    """Each thing, apart from its size, that keeps a figure from deciding the matter."""
    figure = ruling.figure
    # Harsher terms keep a figure from missing the requirement, but not from meeting it.
    is_short = ruling.counted.upper < least_mtbf(need) if ruling.counted else not ruling.reaches
    if other := _other_terms(ruling, with_harsher=is_short):
        yield say("it is for {terms}", terms=other)
    for gap in (gap for gap in ruling.gaps if gap.relation == "unread"):
        yield say(
            "{term} has words that were not understood ({words}), for you to settle",
            term=title(gap.key),
            words=quote(unknown_words(figure.written[gap.key].rest)),
        )
    if "unread" in ruling.doubts:
        yield say("it has unread words ({words}), for you to settle", words=phrases.unread(figure))
    if "unsettled" in ruling.doubts:
        further = (in_words("conditions.other", dict([each])) for each in unsettled(figure).items())
        yield say(
            "it has a further condition that may move it ({terms}), for you to settle",
            terms=words.listing(map(quote, further)),
        )
    silent = (g.key for g in ruling.gaps if _is_unstated(figure, g) and not figure.unread_on(g.key))
    absent = [_MISSING.get(key) or title(key) for key in silent]
    failed = [each for each in ruling.bars if each.fails]
    absent += (each.problem.summary for each in failed if each.problem.kind == "undisclosed")
    if absent:
        yield say("it does not give {what}", what=words.listing(dict.fromkeys(absent), _MOST_NAMED))
    if weak := [each.problem.key for each in failed if each.problem.kind != "undisclosed"]:
        yield say("it fails a check ({what})", what=joined(dict.fromkeys(map(title, weak))))
    if len(failed) < len(ruling.bars):
        yield say("its count may be too good")
    if ruling.against:
        yield _contradiction(ruling.against)
    yield from (_DOUBTS[doubt] for doubt in ruling.doubts if doubt in _DOUBTS)


def _is_short_of_hours(need: Requirement, counted: Counted | None) -> bool:
    return counted is not None and counted.lower < least_mtbf(need) <= counted.upper


def _more_hours(need: Requirement, counted: Counted) -> str:
    """Rounded up, so that running them is enough."""
    hours = hours_needed(need, counted)
    step = 10 ** (math.floor(math.log10(hours)) - 2)
    return words.hours(math.ceil(hours / step) * step)


def _lacks_only_hours(need: Requirement, ruling: Ruling) -> bool:
    """Whether more hours without a failure would be enough."""
    in_the_way = ruling.doubts or any(gap.relation != "harsher" for gap in ruling.gaps)
    return _is_short_of_hours(need, ruling.counted) and not in_the_way


def _stated(need: Requirement, ruling: Ruling) -> str:
    """The figure that was compared, in the requirement's own measure too."""
    key, size = printed(ruling.figure, need) or (None, 0.0)
    stated = phrases.figure(ruling.figure, key) if key else ""
    short_year = key == "afr" and not is_on_full_year(ruling.figure)
    if (short_year or key not in (None, need.key)) and size < math.inf:
        converted = _as_required(need, size, None)
        return say("{figure} (that is {converted})", figure=stated, converted=converted)
    return stated


def _decided(need: Requirement, ruling: Ruling) -> str:
    """The reason for a status of met or not met."""
    missed = ruling.status == "not_met"
    on: str = say(" on the required terms") if terms(need) else ""
    if other := _other_terms(ruling):
        on = say(", even on {terms}", terms=other)
    if ruling.counted:
        said = say(
            "Its data ({failures} in {hours}) show {bound} at {level} confidence{on}.",
            **_evidence(need, ruling.counted, upper=missed),
            on=on,
        )
    else:
        said = say("It states {figure}{on}.", figure=_stated(need, ruling), on=on)
    is_assumed = "scope.includes" in need.terms and ruling.figure.is_assumed("scope.includes")
    assumed = say("What it covers is your own assumption.") if is_assumed else ""
    caveats = () if missed else (assumed, *_caveats(ruling))
    return sentences(said, *_unmatched(need, ruling), *caveats)


def _told(problem: Problem) -> str:
    if problem.kind == "undisclosed":
        return say("It has not disclosed {what}.", what=problem.summary)
    return problem.summary


def _only_unread(ruling: Ruling) -> str:
    unread = phrases.unread(ruling.figure)
    return say("It has unread words ({words}), for you to settle.", words=unread)


def _undecided(need: Requirement, ruling: Ruling) -> str:
    """The reason for a status of not shown."""
    counted, stated = ruling.counted, _stated(need, ruling)
    if not (stated or counted) and "unread" in ruling.doubts:
        return _only_unread(ruling)
    if not (stated or counted):
        return say("It gives no figure, and no data to work one out.")
    obstacles = words.listing(_obstacles(need, ruling))
    but = say(", but {obstacles}", obstacles=obstacles) if obstacles else ""
    opening = say(
        "It states {figure}, which would reach it{but}."
        if ruling.reaches
        else "It states {figure}, which falls short{but}.",
        figure=stated,
        but="" if counted else but,
    )
    if counted is None:
        return sentences(opening, *_unmatched(need, ruling))
    shown = say(
        "Its data ({failures} in {hours}) show {bound} at {level} confidence{but}.",
        **_evidence(need, counted),
        but=but,
    )
    said = [opening if stated else "", shown, *_unmatched(need, ruling)]
    said += (_told(each.problem) for each in ruling.bars if not each.fails)
    if _lacks_only_hours(need, ruling):
        hours = _more_hours(need, counted)
        said.append(say("Another {hours} without a failure would do.", hours=hours))
    return sentences(*said)


def _on_fact(need: Requirement, ruling: Ruling) -> str:
    """The reason for any status on a repair time or a warranty."""
    key, figure = f"other.{need.key}", ruling.figure
    if ruling.printed_key:
        stated = fact(need.key, ruling.size, figure.written[key].bound)
        if ruling.status == "not_shown":
            doubts = words.listing(_obstacles(need, ruling))
            return say("It states {fact}, but {doubt}.", fact=stated, doubt=doubts)
        return say("It states {fact}.", fact=stated)
    if "unread" in ruling.doubts:
        return _only_unread(ruling)
    if text := figure.text(key):
        return say("It states {text}, which is not a length of time.", text=quote(text))
    return say("It does not state it.")


def reason(need: Requirement, ruling: Ruling) -> str:
    """Why a claim has its status."""
    if not need.is_on_figure:
        return _on_fact(need, ruling)
    return _undecided(need, ruling) if ruling.status == "not_shown" else _decided(need, ruling)


def _ask_on_doubts(need: Requirement, ruling: Ruling) -> str:
    doubts = set(ruling.doubts)
    if ruling.counted and _lacks_only_hours(need, ruling):
        return say(
            "The data so far do not show that, but another {hours} without a failure would. "
            "Can you give data for more units, or for a longer period?",
            hours=_more_hours(need, ruling.counted),
        )
    if doubts & {"no_count", "vague_count"}:
        return say(
            "Exactly how many failures, in how many operating hours, lie behind your figure?"
        )
    if doubts & {"short_year", "no_duty"}:
        return say("Can you give a figure for the product that we are buying, running all year?")
    if doubts & {"minimum", "ceiling", "target", "at_odds", "rounded"}:
        return say("What is the product's actual figure, and how was it obtained?")
    return ""


def _ask_on_gaps(ruling: Ruling) -> Iterator[str]:
    keys = {gap.key for gap in ruling.gaps}
    if not ruling.size or any(not key.startswith("scope.") for key in keys):
        yield say("Can you give a figure on exactly those terms?")
    if any(key.startswith("scope.") for key in keys):
        yield say(
            "Can you give a figure for the whole of the product that we are buying, with no "
            "credit for a spare unit or a bypass beyond what we allow?"
        )


def question(need: Requirement, ruling: Ruling) -> str:
    """What to ask a vendor that has not shown it."""
    if need.is_on_figure:
        asks = sentences(*_ask_on_gaps(ruling), _ask_on_doubts(need, ruling))
    else:
        asks = sentences(question_on(f"other.{need.key}"))
    opening = say("We require {requirement}.", requirement=describe(need))
    return sentences(opening, asks or say("Can you show that the product meets it?"))
