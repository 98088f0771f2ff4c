"""The answer as the page shows it: the report's own first page, the steps and the findings."""

from collections.abc import Iterator
from typing import Any

from mtbflint import words
from mtbflint.engine.report import Comparison, Finding, Report
from mtbflint.render.markup import environment
from mtbflint.wording import summary
from mtbflint.wording.grouping import merge_alike
from mtbflint.wording.report_view import ReportView
from mtbflint.wording.suggested_settings import settlements
from mtbflint.wording.vendor_questions import letters
from web.backend.mends import for_the_page


def verdict(report: Report, comparison: Comparison) -> dict[str, Any]:
    view = ReportView(report, comparison, 1)
    template = environment(html=True).get_template("first_page.html.j2")
    return {
        "kind": comparison.verdict,
        "seal": summary.SEALS[comparison.verdict],
        "label": view.summary.label,
        "advice": view.summary.advice,
        "firstPage": template.render(report=report, d=view, texts=summary),
        "steps": [
            {"text": for_the_page(step.text), "means": step.means, "settings": step.settings}
            for step in view.summary.steps
        ],
        "findings": list(_findings(view)),
        "letters": [letter.reader for letter in letters(view.analysis)],
        "hasClause": bool(comparison.settings.requires),
    }


def _findings(view: ReportView) -> Iterator[dict[str, Any]]:
    still_open = [finding for finding in view.comparison.findings if finding.counts]
    blanks = {key for each in settlements(view.comparison) for key in each.blanks}
    for merged in merge_alike(still_open):
        parts = [f for f in still_open if f is merged or _is_part(f, merged)]
        named = merged.kind != "mismatch" and merged.claims
        is_all = len(merged.claims) == len(view.comparison.judged)
        yield {
            "level": merged.level,
            "about": words.sentence(view.name.group(merged.claims, 1 if is_all else 3))
            if named
            else "",
            "text": for_the_page(merged.text),
            "isBuyers": merged.kind == "undisclosed" and merged.key in blanks,
            "waivers": [draft._asdict() for f in parts if (draft := f.waiver_to_add)],
        }


def _is_part(finding: Finding, merged: Finding) -> bool:
    alike = len(merge_alike([finding, merged])) == 1
    return alike and set(finding.claims) <= set(merged.claims)
