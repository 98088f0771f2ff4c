"""What can keep the claim that is ahead from leading its group."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mtbflint import words
from mtbflint.model.messages import ClaimId, joined, restyled, say, sentences
from mtbflint.model.schema import question, title
from mtbflint.rulekit.problems import Problem

_MOST_WEAKNESSES = 2


class Ask(NamedTuple):
    """A question whose answer could remove an obstacle."""

    key: str
    text: str
    rule: str = ""  # the rule that asks, if one does
    claim: str = ""  # whose vendor is asked, if not that of the member ahead


@dataclass(frozen=True)
class Obstacle:
    """One reason, with what a vendor could answer to remove it."""

    text: str  # it completes "It does not lead, because ..."
    questions: tuple[Ask, ...] = ()
    rules: tuple[str, ...] = ()  # those whose findings it rests on


NOT_FIELD_DATA = Obstacle(say("the figures are not field data"))
RULE_RELAXED = Obstacle(say("a built-in rule is switched off or capped"))
CHECK_INCOMPLETE = Obstacle(say("a rule or the settings could not be used"))


def _titles(keys: Iterable[str]) -> str:
    return words.listing(map(title, dict.fromkeys(keys)))


def _names(claim_ids: Iterable[str]) -> str:
    return words.listing(map(ClaimId, dict.fromkeys(claim_ids)))


def _exactly(key: str) -> str:
    return sentences(question(key), say("Please give the value itself, and not a bound."))


def open_questions(rules: Sequence[str]) -> Obstacle:
    return Obstacle(
        say("questions are still open ({rules})", rules=joined(rules)), (), tuple(rules)
    )


def unread_words(claim_ids: Iterable[str]) -> Obstacle:
    return Obstacle(say("words beside the figure of {who} are still unread", who=_names(claim_ids)))


def rests_on_waiver(rules: Collection[str]) -> Obstacle:
    text = say("a waived finding still leaves the figures unlike ({rules})", rules=joined(rules))
    return Obstacle(text, (), tuple(rules))


def stops_more_often(rivals: Iterable[str]) -> Obstacle:
    text = say("it stops working outright more often than {rivals}", rivals=_names(rivals))
    return Obstacle(text)


def unanswered(keys: Sequence[str], *, by_itself: bool = False) -> Obstacle:
    """A rival answers these keys, or `by_itself` another of the claim's own figures does."""
    text = say(
        "it has not disclosed what another of its figures has ({keys})"
        if by_itself
        else "it has not disclosed what a rival has ({keys})",
        keys=_titles(keys),
    )
    return Obstacle(text, tuple(Ask(k, question(k)) for k in keys if question(k)))


def only_bounded(keys: Sequence[str]) -> Obstacle:
    text = say("it gives only a bound for {keys}", keys=_titles(keys))
    return Obstacle(text, tuple(Ask(k, _exactly(k)) for k in keys if question(k)))


def rival_bounded(bounds: Sequence[tuple[str, str]]) -> Obstacle:
    """Each of `bounds` is a rival and a key for which it gives a bound that may understate it."""
    rivals, keys = zip(*bounds, strict=True)
    text = say(
        "{rivals} may be better than a bound shows ({keys})",
        rivals=_names(rivals),
        keys=_titles(keys),
    )
    return Obstacle(text, tuple(Ask(k, _exactly(k), "", r) for r, k in bounds))


def as_clause(problem: Problem) -> str:
    """What is wrong with one claim, for the middle of a sentence."""
    if problem.kind == "undisclosed":
        return say("it has not disclosed {what}", what=problem.summary)
    return restyled(problem.summary, _mid_sentence)


def _mid_sentence(text: str) -> str:
    return text[:1].lower() + text[1:].rstrip(".")


def _rests_on_assumption(problem: Problem) -> bool:
    """Whether the buyer supplied the weak value, or what the rivals have to set against a gap."""
    if problem.kind == "weakness":
        return problem.claims[0].is_assumed(problem.key)
    keys = (problem.key, *problem.see)
    return bool(problem.unlike) and all(any(map(r.is_assumed, keys)) for r in problem.unlike)


def weaker(claim_id: str, problems: Sequence[tuple[str, Problem]]) -> Obstacle:
    """The claim has weaknesses that a rival lacks. Each of `problems` follows its rule's id."""
    said = [as_clause(problem) for _, problem in problems[:_MOST_WEAKNESSES]]
    if rest := len(problems) - len(said):
        said.append(say("and {count} more", count=rest))
    if all(_rests_on_assumption(problem) for _, problem in problems):
        text = say("your settings leave a point open ({how})", how=joined(said, "; "))
    else:
        text = say("its evidence is weaker than a rival's ({how})", how=joined(said, "; "))
    asks = tuple(Ask(p.key, p.ask[claim_id], rule) for rule, p in problems if claim_id in p.ask)
    return Obstacle(text, asks, tuple(rule for rule, _ in problems))
