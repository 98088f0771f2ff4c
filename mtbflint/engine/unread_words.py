"""Words that an import could not read. They are the buyer's to settle, and no vendor's silence."""

from collections.abc import Iterable, Iterator, Sequence

from mtbflint.model.claim import Claim
from mtbflint.model.errors import quote
from mtbflint.model.messages import say
from mtbflint.model.schema import title
from mtbflint.rulekit.problems import Level, Problem

_ADVICE = say(
    "Move them to the right key, or delete them from unread if they change nothing.",
    on_page="Type what they mean in the right cell, or say that they change nothing.",
)


def _problem(claim: Claim, key: str, text: str, level: Level) -> Problem:
    summary = say(
        "The words {text} bear on {what}, but were not understood.",
        text=quote(text),
        what=title(key),
    )
    return Problem("unread", level, key, (claim,), summary, _ADVICE, see=("unread",))


def in_place_of_silence(problem: Problem) -> Problem:
    """A rule finds nothing under a key whose answer is still unread. That weighs as a silence
    would, but the vendor has answered, and is not asked again.
    """
    claim = problem.claims[0]
    if problem.kind != "undisclosed" or not claim.unread:
        return problem
    for key, text in claim.unread_on(problem.key, *problem.see).items():
        return _problem(claim, key, text, problem.level)._replace(unlike=problem.unlike)
    return problem


def warnings(claims: Sequence[Claim], told: Iterable[Problem]) -> Iterator[Problem]:
    """One for each entry of every figure, but for those that are `told` already."""
    seen = {(each.claims[0].id, each.summary) for each in told if each.kind == "unread"}
    for figure in (each for claim in claims for each in (claim, *claim.alternatives)):
        for key, text in (figure.unread or {}).items():
            problem = _problem(figure, key, text, "warn")
            if (figure.id, problem.summary) not in seen:
                seen.add((figure.id, problem.summary))
                yield problem
