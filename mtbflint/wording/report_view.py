"""All that a written report says about one comparison, each part built when it is asked for."""

import posixpath
from functools import cached_property

from mtbflint.deciding.analysis import Analysis
from mtbflint.engine.report import Comparison, Finding, Report
from mtbflint.model.messages import say
from mtbflint.wording import audit_trail, calculations, evidence, phrases
from mtbflint.wording.chart import Chart, build_chart
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.first_page import MOST_POINTS, MOST_ROWS, FirstPage
from mtbflint.wording.grouping import merge_alike, needs_names, with_names
from mtbflint.wording.second_page import SecondPage
from mtbflint.wording.steps import command
from mtbflint.wording.summary import Summary, small_print

_MOST_EXCERPTS = 4


def _folder_name(comparison: Comparison) -> str:
    return posixpath.basename(comparison.short_name) or say("MTBF comparison")


class ReportView:
    def __init__(self, report: Report, comparison: Comparison, number: int) -> None:
        self.report = report
        self.comparison = comparison
        self.analysis = Analysis(report, comparison)
        self.name = ClaimNames.in_full(comparison)
        self.anchor = f"c{number}"
        self.title = comparison.settings.title or _folder_name(comparison)
        self.summary = Summary(self.analysis, self.name)
        self.first_page = FirstPage(self.analysis)
        self.second_page = SecondPage(self.summary)
        self.small_print = small_print([comparison])
        self.rejected = [result for result in comparison.claims if result.rejected]
        self.passed_over = audit_trail.passed_over(comparison)
        self.waivers = audit_trail.waiver_lines(comparison)
        self.relaxations = audit_trail.relaxations(report, comparison)
        self.findings = [
            (f"{self.anchor}-f{n}", finding)
            for n, finding in enumerate(merge_alike(comparison.findings), 1)
        ]
        self.figures = evidence.figures_table(comparison, self.name)
        self.picks = [
            phrases.labelled(r.id, phrases.which_figure(r)) for r in comparison.judged if r.unused
        ]
        language = ("--language", report.asked_language) if report.asked_language else ()
        self.command = command(report, comparison, "check", "--today", str(report.today), *language)
        self._results = self.analysis.results

    def says(self, finding: Finding) -> str:
        if len(finding.claims) == len(self.comparison.judged) > 3 and needs_names(finding):
            return say("All {count:,} claims: {text}", count=len(finding.claims), text=finding.text)
        return with_names(finding, 40)

    @cached_property
    def further_conclusions(self) -> list[str]:
        """Those that the first page does not give."""
        page, summary = self.first_page, self.summary
        crowded_out = [*page.beside_the_table[MOST_POINTS:], *page.objections[MOST_POINTS:]]
        needs = summary.requirements if len(summary.requirements) > MOST_POINTS else ()
        told = {(each.cheapest, each.dearer) for each in page.eligible[:MOST_ROWS]}
        found = (each for each in summary.conclusions if each.kind == "break_even")
        prices = [each.text for each in found if each.claims not in told]
        own = summary.concluded("order_holds", "nearest", "scale", "stake", "evidence_needed")
        return [*(need.text for need in needs), *crowded_out, *prices, *own]

    def excerpts(self, finding: Finding) -> tuple[list[calculations.Excerpt], int]:
        """The first few source lines, and how many places are left over."""
        claims = [self._results[name].claim for name in finding.claims]
        found = []
        for place in finding.locations[:_MOST_EXCERPTS]:
            here = [claim for claim in claims if claim.origin.path == place.path]
            claim = next((c for c in here if c.place(place.key).line == place.line), None)
            found.append(calculations.excerpt(place, claim))
        return found, len(finding.locations) - len(found)

    @cached_property
    def chart(self) -> Chart | None:
        return build_chart(self.comparison, self.name)

    @cached_property
    def grid(self) -> list[evidence.Table]:
        return list(evidence.rule_grid(self.report, self.comparison, self.findings))

    @cached_property
    def not_applicable(self) -> list[str]:
        return [
            rule for rule, status in self.comparison.rules.items() if status == "not_applicable"
        ]

    @cached_property
    def checklist(self) -> list[evidence.Table]:
        return list(evidence.checklist_tables(self.comparison))

    @cached_property
    def bases(self) -> list[evidence.Table]:
        return list(evidence.bases_table(self.comparison))

    @cached_property
    def timelines(self) -> list[tuple[list[str], list[calculations.Stage]]]:
        return calculations.timelines(self.comparison)

    @cached_property
    def working(self) -> list[tuple[str, list[str]]]:
        rows = (
            (r.id, calculations.working(r, self.comparison.basis)) for r in self.comparison.judged
        )
        return [row for row in rows if row[1]]

    @cached_property
    def pair_tests(self) -> list[evidence.Table]:
        return list(evidence.pair_tests(self.comparison))

    @cached_property
    def beyond(self) -> list[evidence.Table]:
        return list(evidence.beyond_mtbf(self.comparison))

    @cached_property
    def understood(self) -> list[evidence.Table]:
        return list(evidence.understood_tables(self.comparison))


def views(report: Report) -> list[ReportView]:
    return [ReportView(report, each, n) for n, each in enumerate(report.comparisons, 1)]
