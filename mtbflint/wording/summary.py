"""The answer, the reasons and what to do next, as every format tells them."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from mtbflint import words
from mtbflint.deciding.analysis import Analysis
from mtbflint.engine.report import Comparison
from mtbflint.model.messages import joined, say, sentences
from mtbflint.model.settings import Decision
from mtbflint.wording import choice, requirement_reasons, requirement_terms
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.conclusions import Conclusion, conclude
from mtbflint.wording.grouping import merge_alike
from mtbflint.wording.outcome import describe_outcome
from mtbflint.wording.phrases import basis_words
from mtbflint.wording.steps import Step, next_steps

LABELS = {
    "comparable": say("Comparable"),
    "comparable_with_caveats": say("Comparable with caveats"),
    "undetermined": say("Undetermined"),
    "not_comparable": say("Not comparable"),
}
STATUSES = {"met": say("Met"), "not_met": say("Missed"), "not_shown": say("Not shown")}
LEVELS = {"fail": say("Fail"), "warn": say("Warn"), "note": say("Note"), "waived": say("Waived")}
WHAT_MTBF_IS = say(
    "MTBF (mean time between failures) says how rarely units fail, and is not a lifetime. Higher "
    "is better: 876,000 hours means an annual failure rate (AFR) of 1 %, or one unit in 100."
)
# Each as it is said of two claims, and of more.
_COMPARABLE = {
    "comparable": (
        "Both claims were measured alike, and can be fairly compared.",
        "All {count:,} claims were measured alike, and can be fairly compared.",
    ),
    "comparable_with_caveats": (
        "Nothing rules out comparing both claims, but read the caveats.",
        "Nothing rules out comparing all {count:,} claims, but read the caveats.",
    ),
}
_UNVERIFIED = say("Nobody has verified them.")


class GroupStory(NamedTuple):
    members: str
    order: str
    outcome: str
    provisional: bool


class Standing(NamedTuple):
    """How one bid stands to a requirement."""

    claim: str
    status: str
    reason: str

    @property
    def heading(self) -> str:
        return STATUSES[self.status]


class RequirementStory(NamedTuple):
    text: str
    warning: str
    standings: list[Standing]


def small_print(comparisons: Sequence[Comparison]) -> str:
    results = [result for comparison in comparisons for result in comparison.judged]
    observers = words.listing(dict.fromkeys(r.observer for r in results if r.observer), 3)
    if not observers:
        template = "The figures are the vendors' own."
    elif all(result.observer for result in results):
        template = "The failures were counted by {observers}, not by the makers."
    else:
        template = (
            "Some failures were counted by {observers}, and the other figures are the vendors' own."
        )
    return sentences(say(template, observers=observers), _UNVERIFIED)


def tally(comparison: Comparison) -> str:
    """A finding that every claim shares counts once."""
    merged = merge_alike(f for f in comparison.findings if f.level != "note")
    shared = len(comparison.judged)
    kinds = [
        "waived" if f.waived else f.level
        for f in merged
        for _ in range(1 if f.kind == "mismatch" or len(f.claims) in (0, shared) else len(f.claims))
    ]
    counts = {
        "fail": words.count(kinds.count("fail"), "failed check"),
        "warn": words.count(kinds.count("warn"), "warning"),
        "waived": words.count(kinds.count("waived"), "waived", "waived"),
    }
    return joined(text for kind, text in counts.items() if kind in kinds)


class Summary:
    def __init__(self, analysis: Analysis, name: ClaimNames) -> None:
        self.analysis = analysis
        self.comparison = analysis.comparison
        self.name = name
        self.label = LABELS[analysis.comparison.verdict]

    def _verdict(self) -> str:
        comparison = self.comparison
        count = len(comparison.judged)
        if comparison.unreadable:
            files = words.listing(comparison.unreadable, 3)
            return say("Could not read {files}, so a claim is missing.", files=files)
        if count < 2:
            return say("There is nothing to compare: that takes two claims.")
        if templates := _COMPARABLE.get(comparison.verdict):
            return say(templates[0] if count == 2 else templates[1], count=count)
        if comparison.sets:
            return say("Only some of these figures can be fairly compared.")
        if comparison.verdict == "undetermined":
            return say("Not enough is known to say whether these figures can be compared.")
        return say("These figures cannot be fairly compared as they stand.")

    @cached_property
    def headline(self) -> str:
        comparison = self.comparison
        if not (comparison.basis_in_force and any(each.restated for each in comparison.claims)):
            return self._verdict()
        basis = basis_words(comparison.basis, self.name)
        return sentences(self._verdict(), say("Failures are recounted on {basis}.", basis=basis))

    @cached_property
    def groups(self) -> list[GroupStory]:
        return [
            GroupStory(
                self.name.group(group.claims, 6),
                say("MTBF demonstrated, the low end of each range")
                if group.tested
                else say("stated MTBF"),
                describe_outcome(group, self.analysis.results, self.name),
                group.provisional,
            )
            for group in self.comparison.sets
        ]

    @cached_property
    def conclusions(self) -> list[Conclusion]:
        """The advice comes first."""
        return list(conclude(self.analysis, self.name))

    @cached_property
    def advice(self) -> str:
        return next(conclude(self.analysis, self.name)).text

    def concluded(self, *kinds: str) -> list[str]:
        return [each.text for each in self.conclusions if each.kind in kinds]

    @cached_property
    def in_brief(self) -> list[str]:
        """The conclusions that the findings and the next step do not already tell."""
        figures = sum(1 + len(result.unused) for result in self.comparison.judged)
        plain = figures == 2 or self.comparison.remedy
        _, *rest = conclude(self.analysis, self.name, nearest=False) if plain else self.conclusions
        return [each.text for each in rest]

    @cached_property
    def requirements(self) -> list[RequirementStory]:
        stories = []
        for index, need in enumerate(self.comparison.settings.requires):
            rulings = ((name, own[index]) for name, own in self.analysis.rulings.items())
            standings = [
                Standing(name, r.status, requirement_reasons.reason(need, r)) for name, r in rulings
            ]
            standings.sort(key=lambda each: list(STATUSES).index(each.status))
            text = words.sentence(requirement_terms.describe(need))
            stories.append(
                RequirementStory(
                    say("{requirement}.", requirement=text),
                    requirement_terms.warning(need),
                    standings,
                )
            )
        return stories

    @property
    def decision(self) -> str:
        """What the buyer decided, in a line."""
        _, reason, by, _ = self.comparison.settings.decision or Decision()
        claim_id = choice.chosen(self.analysis)
        return sentences(
            say("Chosen: {who}.", who=self.name(claim_id)) if claim_id else "",
            say("Reason: {reason}", reason=reason) if reason else "",
            say("Prepared by {who}.", who=by) if by else "",
        )

    @cached_property
    def steps(self) -> list[Step]:
        return list(next_steps(self.analysis, self.name))
