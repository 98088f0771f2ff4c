"""All that a written report says about one comparison, each part built when it is asked for."""

from collections.abc import Iterator
from functools import cached_property

from mtbflint import words
from mtbflint.deciding.analysis import Analysis
from mtbflint.engine.report import ClaimResult, Comparison, Finding, Report
from mtbflint.model.schema import is_note
from mtbflint.wording import audit_trail, calculations, evidence, phrases
from mtbflint.wording.advice import cautions
from mtbflint.wording.chart import Chart, build_chart
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.grouping import merge_alike, whose
from mtbflint.wording.steps import command
from mtbflint.wording.summary import Summary, small_print
from mtbflint.wording.terms_table import unlike_table
from mtbflint.wording.vendor_questions import Asked, letters

_MOST_EXCERPTS = 4


class ReportView:
    def __init__(self, report: Report, comparison: Comparison, number: int) -> None:
        self.report = report
        self.comparison = comparison
        self.analysis = Analysis(report, comparison)
        self.name = ClaimNames.in_full(comparison)
        self.anchor = f"c{number}"
        self.title = comparison.settings.title or comparison.name
        self.summary = Summary(self.analysis, self.name)
        self.small_print = small_print([comparison])
        self.rejected = [result for result in comparison.claims if result.rejected]
        self.passed_over = audit_trail.passed_over(comparison)
        self.waivers = audit_trail.waiver_lines(comparison, self.name)
        self.relaxations = audit_trail.relaxations(report, comparison)
        self.findings = [
            (f"{self.anchor}-f{n}", finding)
            for n, finding in enumerate(merge_alike(comparison.findings), 1)
        ]
        self.figures = evidence.figures_table(comparison, self.name)
        self.picks = [f"{r.id}: {phrases.which_figure(r)}" for r in comparison.judged if r.unused]
        self.command = command(report, comparison, "check", "--today", str(report.today))
        self._results = self.analysis.results

    def says(self, finding: Finding) -> str:
        if len(finding.claims) == len(self.comparison.judged) > 3 and whose(finding):
            return f"All {len(finding.claims):,} claims: {finding.text}"
        return whose(finding, 40) + finding.text

    @cached_property
    def failures(self) -> list[str]:
        return self.summary.reasons("fail")

    @cached_property
    def caveats(self) -> list[str]:
        return self.summary.reasons("warn")

    @cached_property
    def cautions(self) -> list[str]:
        return list(cautions(self.analysis, self.name))

    @cached_property
    def unlike(self) -> evidence.Table | None:
        return unlike_table(self.comparison, self.name)

    def excerpts(self, finding: Finding) -> tuple[list[calculations.Excerpt], int]:
        """The first few source lines, and how many places are left over."""
        claims = [self._results[name].claim for name in finding.claims]
        found = []
        for place in finding.locations[:_MOST_EXCERPTS]:
            here = [claim for claim in claims if claim.origin.path == place.path]
            claim = next((c for c in here if c.place(place.key).line == place.line), None)
            found.append(calculations.excerpt(place, claim))
        return found, len(finding.locations) - len(found)

    @property
    def departures(self) -> str:
        """For the first page: how much was relaxed."""
        waived = sum(use.state == "used" for use in self.comparison.waivers)
        counts = ((waived, "waiver"), (len(self.relaxations), "other setting"))
        return words.listing(words.count(*each) for each in counts if each[0])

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
    def questions(self) -> list[tuple[str, list[str], list[Asked]]]:
        """By vendor. Products with the same questions share a list."""
        return [
            (letter.reader, [result.id for result in inquiry.claims], inquiry.questions)
            for letter in letters(self.analysis)
            for inquiry in letter.inquiries
        ]

    @cached_property
    def understood(self) -> list[evidence.Table]:
        return list(evidence.understood_tables(self.comparison))

    def notes(self, result: ClaimResult) -> Iterator[str]:
        return (text for key, text in result.claim.answers.items() if is_note(key))


def views(report: Report) -> list[ReportView]:
    return [ReportView(report, each, n) for n, each in enumerate(report.comparisons, 1)]
