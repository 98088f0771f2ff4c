"""From what the rules raised to the report's findings and statuses."""

from collections.abc import Iterable, Iterator, Sequence, Set

from mtbflint.engine.report import Finding, Status
from mtbflint.engine.runner import Raised
from mtbflint.model.claim import Claim
from mtbflint.model.messages import say
from mtbflint.model.settings import Location

_LEVELS = ("fail", "warn", "note")
_KINDS = ("unread", "mismatch", "weakness", "undisclosed")


def _locations(claim: Claim, key: str, see: Sequence[str]) -> Iterator[Location]:
    """The keys that the claim has; if none, the place where the main one would go."""
    present = [each for each in (key, *see) if each in claim.written]
    lines = set()
    for each in present or [key]:
        place = claim.place(each)
        if place.line not in lines:
            lines.add(place.line)
            yield Location(claim.origin.path, place.line, place.column, each)


def to_finding(raised: Raised) -> Finding:
    problem = raised.problem
    claims = sorted(problem.claims, key=lambda claim: claim.id)
    return Finding(
        rule=raised.rule,
        level=raised.level,
        kind=problem.kind,
        key=problem.key,
        claims=tuple(claim.id for claim in claims),
        locations=tuple(
            place for claim in claims for place in _locations(claim, problem.key, problem.see)
        ),
        summary=problem.summary,
        advice=problem.advice,
        asks=problem.ask,
        waiver=raised.waiver,
        flatters=tuple(sorted({claim.id for claim in problem.flatters})),
        problem=problem,
    )


def in_order(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Worst first. The sort is stable, so rules keep their order within a level."""
    return tuple(
        sorted(findings, key=lambda f: (f.waived, _LEVELS.index(f.level), _KINDS.index(f.kind)))
    )


def cured(
    before: Iterable[Raised], after: Iterable[Raised], basis: str, recounted: Set[str]
) -> Iterator[Finding]:
    """A note for each fault of the stated figures that the recount has removed."""

    def identity(each: Raised) -> tuple[str, ...]:
        problem = each.problem
        whose = "" if problem.split else problem.claims[0].id
        return each.rule, problem.key, problem.kind, each.level, whose

    remaining = set(map(identity, after))
    for each in before:
        problem = each.problem
        # A claim that could not be recounted has only dropped out of the comparison.
        gone = identity(each) not in remaining and all(c.id in recounted for c in problem.claims)
        if each.counts and gone and problem.kind not in ("undisclosed", "unread"):
            summary = say(
                "No longer counts under the basis {basis}. As stated: {summary}",
                basis=basis,
                summary=problem.summary,
            )
            note = problem._replace(summary=summary, advice="", ask={})
            yield to_finding(Raised(each.rule, note, "note", None))


def worst_status(findings: Iterable[Finding]) -> Status:
    found = {"waived" if finding.waived else finding.level for finding in findings}
    order: tuple[Status, ...] = ("fail", "warn", "waived")
    return next((status for status in order if status in found), "pass")
