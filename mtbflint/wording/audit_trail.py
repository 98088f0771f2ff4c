"""What the buyer assumed, relaxed or waived, which every report puts on the record."""

from collections.abc import Iterator

from mtbflint import words
from mtbflint.engine.report import Comparison, Report
from mtbflint.model.claim import ASSUMABLE
from mtbflint.model.messages import joined, restyled, say, sentences
from mtbflint.model.schema import label, title
from mtbflint.wording.claim_names import ClaimNames

_LEVELS = {
    "off": "Switched off: {rules}.",
    "warn": "Capped at a warning: {rules}.",
    "fail": "Warnings raised to failures: {rules}.",
}
_WAIVERS = {
    "used": "Waived: {what}.",
    "expired": "Expired waiver: {what}.",
    "unused": "Unused waiver: {what}.",
}


def relaxations(report: Report, comparison: Comparison, *, plainly: bool = False) -> list[str]:
    """Everything in the settings that departs from the defaults, waivers aside.

    `plainly` calls a rule by what it checks, and names no key or file.
    """
    settings = comparison.settings

    def named(rule: str) -> str:
        return words.quoted(restyled(report.rules[rule].title, _without_stop)) if plainly else rule

    said: list[str] = []
    for level, template in _LEVELS.items():
        if rules := [rule for rule in report.rules if settings.levels.get(rule) == level]:
            said.append(say(template, rules=joined(map(named, rules))))
    for (rule, name), typed in settings.thresholds.items():
        if typed.value != report.rules[rule].defaults[name]:
            template = (
                "A limit of the check {rule} is {value}, in place of {default}."
                if plainly
                else "Threshold changed: {rule} {name} is {value} (default {default})."
            )
            default = report.rules[rule].thresholds[name].default
            said.append(
                say(template, rule=named(rule), name=name, value=typed.text, default=default)
            )
    if assumed := joined(_assumed(comparison, plainly), "; "):
        said.append(say("Assumed for claims that do not say: {answers}.", answers=assumed))
    said += (say("Taken as the same thing: {names}.", names=joined(g)) for g in settings.synonyms)
    if settings.exclude and not plainly:
        patterns = joined(pattern for _, pattern in settings.exclude)
        said.append(say("Files left out: {patterns}.", patterns=patterns))
    return said


def _without_stop(sentence: str) -> str:
    return sentence.rstrip(".")


def _assumed(comparison: Comparison, plainly: bool) -> Iterator[str]:
    """The settings that stood in for an answer which some claim lacks."""
    for key in ASSUMABLE:
        if any(result.claim.is_assumed(key) for result in comparison.judged):
            what = label(key) if plainly else key.partition(".")[2]
            yield say("{what}: {answer}", what=what, answer=comparison.settings.assumed_text(key))


def passed_over(comparison: Comparison) -> str:
    if not comparison.passed_over:
        return ""
    return say(
        "Not read, as only .yaml files are claims: {files}. A figure that is only there is missing "
        "here; mtbflint import turns data sheets, tables of bids and workbooks into claims.",
        files=words.listing(comparison.passed_over, 8),
    )


def waiver_lines(comparison: Comparison, name: ClaimNames | None = None) -> list[str]:
    """With `name`, they are for a reader who knows no id, rule or key."""
    lines: list[str] = []
    for waiver, state in comparison.waivers:
        check = "the check of {title}" if name else "{rule} ({key})"
        who = words.listing(map(name or str, waiver.claims or ()))
        parts = (
            say(check, title=title(waiver.key), rule=waiver.rule, key=waiver.key),
            say("for {who}", who=who) if who else "",
            say("by {who}", who=waiver.by) if waiver.by else "",
            say("until {day}", day=waiver.until) if waiver.until else say("with no end date"),
        )
        reason = say("Reason: {reason}", reason=waiver.reason)
        lines.append(sentences(say(_WAIVERS[state], what=joined(parts)), reason))
    return lines
