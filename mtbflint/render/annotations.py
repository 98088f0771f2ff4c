"""A report as a flat list of messages with places, for the formats that CI systems read."""

from collections.abc import Iterator
from typing import NamedTuple

from mtbflint.disk.paths import repository_root, shown_path
from mtbflint.engine.report import Comparison, Finding, Report
from mtbflint.model.printing import printable
from mtbflint.model.settings import Location
from mtbflint.rulekit.rulebook import SETUP
from mtbflint.wording import audit_trail

INPUT = "input"
_LEVELS = ("fail", "warn", "note")
_KINDS = ("unread", "mismatch", "weakness", "undisclosed")


class Annotation(NamedTuple):
    rule: str
    level: str  # error, warning or note
    message: str
    places: list[Location]  # from the repository's root
    waiver_reason: str | None = None
    rank: tuple[int, ...] = ()  # within its level, the lowest matters most


def level_in_ci(comparison: Comparison, finding: Finding) -> str:
    """What does not fail the run is no error: a waiver, a closed purchase, a draft."""
    if not finding.counts or comparison.settings.decided:
        return "note"
    if finding.level != "fail" or "fail" not in comparison.blocking:
        return "warning"
    drafts = {result.id for result in comparison.claims if result.draft} if comparison.draft else ()
    return "warning" if all(name in drafts for name in finding.claims) else "error"


def message(finding: Finding) -> str:
    return finding.message + (f" Waived: {finding.waiver.reason}" if finding.waiver else "")


def _rank(comparison: Comparison, finding: Finding) -> tuple[int, ...]:
    """Open purchases come first, and a fault of the setup casts doubt on all the rest."""
    settled = bool(comparison.settings.decided), finding.waived
    return *settled, finding.rule != SETUP, _LEVELS.index(finding.level), _KINDS.index(finding.kind)


def annotations(report: Report) -> Iterator[Annotation]:
    root = repository_root()

    def from_root(place: Location) -> Location:
        return place._replace(path=shown_path(place.path or ".", root))

    for error in report.errors:
        place = Location(error.path, error.line or 1, error.column or 1, "")
        yield Annotation(INPUT, "error", printable(error.message), [from_root(place)])
    for comparison in report.comparisons:
        for finding in comparison.findings:
            places = list(map(from_root, finding.locations))
            level, reason = (
                level_in_ci(comparison, finding),
                finding.waiver and finding.waiver.reason,
            )
            said, rank = printable(message(finding)), _rank(comparison, finding)
            yield Annotation(finding.rule, level, said, places, reason, rank)
        files = [path for path, _ in comparison.settings.files[-1:]]
        path = [*files, *(result.path for result in comparison.claims), comparison.name][0]
        for text in filter(
            None,
            [*audit_trail.relaxations(report, comparison), audit_trail.passed_over(comparison)],
        ):
            place = from_root(Location(path, 1, 1, ""))
            said = printable(f"{comparison.name}: {text}")
            rank = (bool(comparison.settings.decided),)
            yield Annotation(SETUP, "note", said, [place], rank=rank)
