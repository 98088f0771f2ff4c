"""The answer as the page shows it: the report's own first page, the steps and the findings."""

from collections.abc import Container, Iterator
from typing import Any

from mtbflint import words
from mtbflint.engine.report import Comparison, Report
from mtbflint.model.languages import Language
from mtbflint.render.markup import environment
from mtbflint.wording import summary
from mtbflint.wording.grouping import alike, merged
from mtbflint.wording.report_view import ReportView
from mtbflint.wording.vendor_questions import letters
from web.backend.audience import as_data, with_names


def verdict(
    report: Report, comparison: Comparison, blanks: Container[str], language: Language
) -> dict[str, Any]:
    """The answer. `blanks` are the keys that the buyer can settle for every bid at once."""
    view = ReportView(report, comparison, 1)
    template = environment(True, language).get_template("first_page.html.j2")
    return {
        "kind": comparison.verdict,
        "label": view.first_page.label,
        "firstPage": template.render(report=report, d=view, texts=summary),
        "steps": [
            {"text": step.text, "means": step.means, "settings": as_data(step.settings)}
            for step in view.summary.steps
        ],
        "findings": list(_findings(view, blanks)),
        "letters": [letter.reader for letter in letters(view.analysis)],
        "objections": view.first_page.objections,
        "hasClause": bool(comparison.settings.requires),
    }


def _findings(view: ReportView, blanks: Container[str]) -> Iterator[dict[str, Any]]:
    for group in alike(finding for finding in view.comparison.findings if finding.counts):
        finding = merged(group)
        about = ""
        if finding.kind != "mismatch" and finding.claims:  # a mismatch names its claims itself
            is_all = len(finding.claims) == len(view.comparison.judged)
            about = words.sentence(view.name.group(finding.claims, 1 if is_all else 3))
        yield {
            "level": finding.level,
            "about": about,
            "text": with_names(finding.text, view.name.names),
            "isBuyers": finding.kind == "undisclosed" and finding.key in blanks,
            "waivers": as_data(
                [draft._asdict() for each in group if (draft := each.waiver_to_add)]
            ),
        }
