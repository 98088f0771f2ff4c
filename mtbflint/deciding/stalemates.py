"""Why MTBF tells no products apart."""

from typing import Literal, NamedTuple

from mtbflint.engine.report import ClaimResult, ComparableSet, Comparison

Cause = Literal[
    "chance", "untestable", "uncounted", "unknown", "undescribed", "unlike", "unsound", "unread"
]


class Stalemate(NamedTuple):
    cause: Cause
    claims: tuple[str, ...]  # those of which it is true
    keys: tuple[str, ...] = ()  # what is unsound


def in_group(group: ComparableSet, results: dict[str, ClaimResult]) -> Stalemate:
    """For a group in which no gap is significant."""
    if unread := tuple(each for each in group.claims if results[each].claim.unread):
        return Stalemate("unread", unread)
    if group.tested:
        return Stalemate("chance", group.tested)
    counted = any(results[each].claim.method in ("field_data", "test") for each in group.claims)
    return Stalemate("untestable" if counted else "uncounted", group.claims)


def without_groups(comparison: Comparison) -> list[Stalemate]:
    """Why no two claims can be compared. A weakness of its own is no difference in terms."""
    failures = [f for f in comparison.findings if f.counts and f.level == "fail"]
    everyone = tuple(result.id for result in comparison.judged)
    found = []
    if any(f.kind == "mismatch" for f in failures):
        found.append(Stalemate("unlike", everyone))
    if weak := [f for f in failures if f.kind == "weakness" and f.claims]:
        claims = dict.fromkeys(each for f in weak for each in f.claims)
        found.append(Stalemate("unsound", tuple(claims), tuple(dict.fromkeys(f.key for f in weak))))
    if unread := dict.fromkeys(each for f in failures if f.kind == "unread" for each in f.claims):
        found.append(Stalemate("unread", tuple(unread)))
    on_scope = {f.key.startswith("scope.") for f in failures} == {True}
    return found or [Stalemate("undescribed" if on_scope else "unknown", everyone)]


def with_uneven_rate(comparison: Comparison) -> list[str]:
    """The claims whose failure rate is shown to change with age."""
    failures = (f for f in comparison.findings if f.counts and f.level == "fail")
    shapes = (f for f in failures if (f.kind, f.key) == ("weakness", "failure_rate.weibull_shape"))
    return list(dict.fromkeys(each for finding in shapes for each in finding.claims))
