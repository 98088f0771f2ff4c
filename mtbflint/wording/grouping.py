"""Findings gathered so that nothing is said twice."""

from collections.abc import Iterable
from dataclasses import replace

from mtbflint import words
from mtbflint.engine.report import ClaimResult, Comparison, Finding
from mtbflint.model.messages import joined
from mtbflint.model.yaml_text import quoted, scalar


def alike(findings: Iterable[Finding]) -> list[list[Finding]]:
    """The findings, grouped where they say the same of different claims."""
    groups: dict[object, list[Finding]] = {}
    for f in findings:
        alone = f.kind == "mismatch" or not f.claims
        key = id(f) if alone else (f.rule, f.level, f.kind, f.key, f.summary, f.advice, f.waiver)
        groups.setdefault(key, []).append(f)
    return list(groups.values())


def merged(group: list[Finding]) -> Finding:
    """One finding for a group that is alike."""
    if len(group) == 1:
        return group[0]
    return replace(
        group[0],
        claims=tuple(name for finding in group for name in finding.claims),
        flatters=tuple(name for finding in group for name in finding.flatters),
        locations=tuple(place for finding in group for place in finding.locations),
    )


def merge_alike(findings: Iterable[Finding]) -> list[Finding]:
    """One finding for all the claims of which the same is said."""
    return [merged(group) for group in alike(findings)]


def needs_names(finding: Finding) -> bool:
    """Whether its text leaves out whom it is about. A mismatch names its claims itself."""
    return finding.kind != "mismatch" and bool(finding.claims)


def with_names(finding: Finding, most: int) -> str:
    """A finding's text, after the claims that it is about."""
    who = words.listing(finding.claims, most) if needs_names(finding) else ""
    return joined((who, finding.text), ": ")


def silences(findings: Iterable[Finding]) -> list[tuple[tuple[str, ...], list[Finding]]]:
    """What is not disclosed, under the claims that leave it out. What most leave out is first."""
    groups: dict[tuple[str, ...], list[Finding]] = {}
    for finding in merge_alike(f for f in findings if f.kind == "undisclosed" and f.counts):
        groups.setdefault(tuple(sorted(set(finding.claims))), []).append(finding)
    return sorted(groups.items(), key=lambda group: (-len(group[0]), group[0]))


def with_the_like(findings: Iterable[Finding], least: int) -> list[tuple[Finding, list[str]]]:
    """Where `least` findings or more differ only in their numbers: the first, and who else."""
    groups: dict[object, list[Finding]] = {}
    for f in merge_alike(findings):
        alone = f.kind == "mismatch" or not f.claims or (f.problem and f.problem.unlike)
        groups.setdefault(
            id(f) if alone else (f.rule, f.level, f.kind, f.key, f.advice), []
        ).append(f)
    told: list[tuple[Finding, list[str]]] = []
    for first, *rest in groups.values():
        others = [name for finding in rest for name in finding.claims if name not in first.claims]
        told += (
            [(first, others)]
            if len(rest) + 1 >= least and others
            else [(f, []) for f in (first, *rest)]
        )
    return told


def waiver_to_paste(finding: Finding) -> list[str]:
    draft = finding.waiver_to_add
    if draft is None:
        return []
    return [
        f"- rule: {draft.rule}",
        f"  key: {scalar(draft.key)}",
        f"  claims: {quoted(draft.claims)}",
        f"  level: {draft.level}",
        f"  kind: {draft.kind}",
        "  values:",
        *(f"    {quoted(name)}: {quoted(answers)}" for name, answers in draft.values.items()),
        "  reason:  # required: why this is acceptable",
    ]


def in_listed_order(comparison: Comparison) -> list[ClaimResult]:
    """As the sets list them, then the rest."""
    results = {result.id: result for result in comparison.judged}
    names = [name for group in comparison.sets for name in group.claims]
    return [results[name] for name in dict.fromkeys([*names, *results])]
