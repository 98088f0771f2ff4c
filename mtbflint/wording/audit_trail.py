"""What the buyer assumed, relaxed or waived, which every report puts on the record."""

from mtbflint import words
from mtbflint.engine.report import Comparison, Report
from mtbflint.model.claim import ASSUMABLE
from mtbflint.wording.claim_names import ClaimNames


def relaxations(report: Report, comparison: Comparison) -> list[str]:
    """Everything in the settings that departs from the defaults, waivers aside."""
    settings, said = comparison.settings, []
    for level, what in (
        ("off", "Switched off"),
        ("warn", "Capped at a warning"),
        ("fail", "Warnings raised to failures"),
    ):
        if rules := [rule for rule in report.rules if settings.levels.get(rule) == level]:
            said.append(f"{what}: {', '.join(rules)}.")
    for (rule, name), typed in settings.thresholds.items():
        if typed.value != report.rules[rule].defaults[name]:
            default = report.rules[rule].thresholds[name].default
            said.append(f"Threshold changed: {rule} {name} is {typed.text} (default {default}).")
    if assumed := _assumed(comparison):
        said.append(f"Assumed for claims that do not say: {'; '.join(assumed)}.")
    said += [f"Taken as the same thing: {', '.join(group)}." for group in settings.synonyms]
    if settings.exclude:
        said.append(f"Files left out: {', '.join(pattern for _, pattern in settings.exclude)}.")
    return said


def _assumed(comparison: Comparison) -> list[str]:
    """The settings that stood in for an answer which some claim lacks."""
    return [
        f"{key.partition('.')[2]}: {comparison.settings.assumed_text(key)}"
        for key in ASSUMABLE
        if any(result.claim.is_assumed(key) for result in comparison.judged)
    ]


def passed_over(comparison: Comparison) -> str:
    if not comparison.passed_over:
        return ""
    return (
        f"Not read, as only .yaml files are claims: {words.listing(comparison.passed_over, 8)}. "
        "A figure that is only there is missing here; mtbflint import turns data sheets, tables "
        "of bids and workbooks into claims."
    )


def waiver_lines(comparison: Comparison, voice: ClaimNames | None = None) -> list[str]:
    lines = []
    for waiver, state in comparison.waivers:
        name = {"used": "Waived", "expired": "Expired waiver", "unused": "Unused waiver"}[state]
        parts = [f"{name}: {waiver.rule} ({waiver.key})"]
        if waiver.claims:
            parts.append(f"for {words.listing(map(voice or str, waiver.claims))}")
        if waiver.by:
            parts.append(f"by {waiver.by}")
        parts.append(f"until {waiver.until}" if waiver.until else "with no end date")
        lines.append(f"{', '.join(parts)}. Reason: {waiver.reason}")
    return lines
