"""What the requirements come to: who passes, or which terms must be named before anybody does."""

from collections.abc import Iterator, Mapping, Sequence

from mtbflint import words
from mtbflint.deciding import open_terms
from mtbflint.deciding.analysis import Analysis
from mtbflint.deciding.open_terms import OpenTerm
from mtbflint.deciding.order import LOAD, TEMPERATURE
from mtbflint.deciding.rulings import Status
from mtbflint.model.claim import FIGURES
from mtbflint.model.messages import say, say_count, sentences
from mtbflint.model.schema import title
from mtbflint.model.yaml_text import flow
from mtbflint.rulekit.value_words import quotable
from mtbflint.wording import phrases
from mtbflint.wording.claim_names import ClaimNames

_MOST_NAMES = 3
_MOST_VALUES = 3

_OPENINGS = {
    FIGURES: say("Use MTBF as a pass mark."),
    ("mttr",): say("The repair time is a pass mark."),
    ("warranty",): say("The warranty is a pass mark."),
}
_OUTCOMES: dict[Status, tuple[str, str]] = {
    "met": ("{who} meets it.", "{who} meet it."),
    "not_met": ("{who} falls short.", "{who} fall short."),
    "not_shown": ("{who} has yet to show it.", "{who} have yet to show it."),
}
# What a requirement calls each term that it can name.
_NAMES = {
    open_terms.METHOD: "method",
    open_terms.STANDARD: "standard",
    TEMPERATURE: "temperature",
    open_terms.ENVIRONMENT: "environment",
    LOAD: "load",
    open_terms.COMPONENTS: "includes",
    open_terms.DEFINITION: "basis",
}


def pass_marks(analysis: Analysis, name: ClaimNames) -> Iterator[str]:
    """For the advice. While a term is open, no claim is said to pass or to fail."""
    for keys, opening in _OPENINGS.items():
        outcomes = analysis.outcomes(keys)
        unnamed = [term for terms in analysis.open_terms.values() for term in terms]
        if keys == FIGURES and unnamed:
            yield say(
                "Do not use MTBF as a pass mark yet. The claims differ in {terms}, which a "
                "requirement leaves open.",
                terms=titles(unnamed),
            )
        elif outcomes:
            yield sentences(opening, *_outcomes(outcomes, name))


def _outcomes(outcomes: Mapping[Status, Sequence[str]], name: ClaimNames) -> Iterator[str]:
    if outcomes.keys() == {"not_shown"}:
        yield say("No claim has yet shown that it meets it.")
        return
    if "met" not in outcomes and "not_shown" in outcomes:
        yield say("No claim is shown to meet it.")
    for status, templates in _OUTCOMES.items():
        if ids := outcomes.get(status):
            who = name.group(ids, _MOST_NAMES)
            is_a_count = len(outcomes) == 1 and len(ids) > _MOST_NAMES
            yield say_count(len(ids), *templates, who=words.sentence(who) if is_a_count else who)


def titles(terms: Sequence[OpenTerm]) -> str:
    return words.listing(dict.fromkeys(title(term.key) for term in terms), 4)


def _with_values(term: OpenTerm) -> str:
    values = dict.fromkeys(phrases.term(figure, term.key) for figure in term.figures)
    if len(values) < 2 or not all(values) or term.key == open_terms.COMPONENTS:
        return title(term.key)
    shown = words.listing(values, _MOST_VALUES, last="or")
    return say("{term} ({values})", term=title(term.key), values=shown)


def describe_open_terms(analysis: Analysis, number: int) -> str:
    """For the conclusion about one requirement, by its index."""
    if len(analysis.comparison.settings.requires) == 1:
        template = "The requirement leaves open {terms}, in which the claims differ."
    else:
        template = "Requirement {number} leaves open {terms}, in which the claims differ."
    terms = words.listing(map(_with_values, analysis.open_terms[number]), 4)
    return sentences(
        say(template, number=number + 1, terms=terms),
        say("Milder terms make it easier to meet, so it does not yet test the claims alike."),
    )


def _value(term: OpenTerm) -> str:
    """What to require, or the empty text if a requirement cannot name it."""
    if term.key == open_terms.COMPONENTS:
        return "whole unit"
    if term.key == open_terms.DEFINITION:
        return "best_practice" if all(each.is_field for each in term.figures) else ""
    if term.key == open_terms.METHOD:
        return term.usual_method
    if term.key not in _NAMES:
        return ""
    return next(filter(None, (quotable(f, term.key) for f in (term.harshest, *term.figures))), "")


def terms_to_add(terms: Sequence[OpenTerm]) -> dict[str, tuple[str, str]]:
    """By a claim's key, the name and value for a requirement."""
    values = {term.key: value for term in terms if (value := _value(term))}
    if open_terms.METHOD in values:
        # Which other terms matter turns on the method, so they wait for the next check.
        values = {open_terms.METHOD: values[open_terms.METHOD]}
    return {key: (_NAMES[key], value) for key, value in values.items()}


def closing_steps(analysis: Analysis, number: int) -> Iterator[tuple[str, list[str]]]:
    """What would close a requirement's open terms, each with the lines to add to its entry."""
    terms = analysis.open_terms[number]
    if additions := terms_to_add(terms):
        if len(analysis.comparison.settings.requires) == 1:
            template = "Make the requirement name {terms}, such as {values}."
        else:
            template = "Make requirement {number} name {terms}, such as {values}."
        values = (value.replace("_", " ") for _, value in additions.values())
        text = say(
            template,
            terms=titles([term for term in terms if term.key in additions]),
            number=number + 1,
            values=words.listing(values),
        )
        yield text, [f"{key}: {flow(value)}" for key, value in additions.values()]
    unnamed = [term for term in terms if not _value(term)]
    if bought := [term for term in unnamed if term.key.startswith("scope.")]:
        yield (
            say(
                "Say what you are buying, so that the requirement covers {terms}.",
                terms=titles(bought),
            ),
            [],
        )
    if others := [term for term in unnamed if term not in bought]:
        text = say(
            "Before you hold the claims to the requirement, get figures that agree on {terms}.",
            terms=titles(others),
        )
        yield text, []
