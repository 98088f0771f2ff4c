"""Runs a finished comparison's rules again on other figures, such as one claim's alone."""

from functools import cached_property

from mtbflint.engine import recounting
from mtbflint.engine.report import Comparison, Report
from mtbflint.engine.runner import Entry, Raised, RuleRunner
from mtbflint.model.claim import Basis, Claim
from mtbflint.model.names import synonyms_of
from mtbflint.rulekit.rulebook import Rulebook


class Rechecker:
    def __init__(self, report: Report, comparison: Comparison) -> None:
        self.comparison = comparison
        self.synonyms = synonyms_of(comparison.settings.synonyms)
        book = Rulebook(dict(report.rules), [], [])
        self.runner = RuleRunner(book, comparison.settings, self.synonyms, report.today)

    @cached_property
    def figures(self) -> dict[str, list[Claim]]:
        """Every figure of each claim, starting with the one that was used."""
        fill = self.comparison.settings.fill
        return {r.id: [r.claim, *map(fill, r.unused)] for r in self.comparison.judged}

    @property
    def is_sound(self) -> bool:
        """Whether every rule and setting had its say."""
        return not (self.runner.incomplete or "error" in self.comparison.rules.values())

    def entry(self, figure: Claim, basis: Basis | None = None) -> Entry:
        return Entry(figure, recounting.recounted(figure, basis or self.comparison.basis_in_force))

    def examine(self, *figures: Claim) -> list[Raised]:
        return self.runner.examine(list(map(self.entry, figures))).raised

    def share_a_set(self, one: str, other: str) -> bool:
        return any(one in group.claims and other in group.claims for group in self.comparison.sets)
