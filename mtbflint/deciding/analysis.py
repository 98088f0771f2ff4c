"""All that can be concluded about one comparison, each part worked out when it is asked for."""

from functools import cached_property
from typing import NamedTuple

from mtbflint.deciding import power
from mtbflint.deciding.nearest import Nearest, nearest
from mtbflint.deciding.order import Order, orders
from mtbflint.deciding.rechecking import Rechecker
from mtbflint.deciding.rulings import Ruling, ruling
from mtbflint.engine.report import ComparableSet, Comparison, Report


class Shortfall(NamedTuple):
    """What the data of a set's two closest rivals can show, and what it would take."""

    claims: tuple[str, str]
    smallest_gap: float | None
    failures: float  # to expect of the worse product, for a twofold gap to show
    unit_years: float | None  # of each product, at the worse one's present rate


class Analysis:
    def __init__(self, report: Report, comparison: Comparison) -> None:
        self.report = report
        self.comparison = comparison
        self.results = {result.id: result for result in comparison.claims}

    @cached_property
    def rechecker(self) -> Rechecker:
        return Rechecker(self.report, self.comparison)

    @cached_property
    def rulings(self) -> dict[str, list[Ruling]]:
        """By claim, one for each requirement."""
        needs = self.comparison.settings.requires
        return {
            r.id: [ruling(self.rechecker, r.id, n) for n in needs] for r in self.comparison.judged
        }

    @cached_property
    def orders(self) -> list[Order]:
        return list(orders(self.rechecker))

    @cached_property
    def nearest(self) -> Nearest | None:
        return nearest(self.rechecker)

    @cached_property
    def left_out(self) -> list[str]:
        placed = {name for group in self.comparison.sets for name in group.claims}
        return [result.id for result in self.comparison.judged if result.id not in placed]

    def shortfall(self, group: ComparableSet) -> Shortfall:
        """For a set with tests: between its first member and the next that it has not beaten."""
        tested = group.tested
        own = [d for d in group.differences if tested[0] in (d.better, d.worse)]
        pair = next((d for d in own if not d.significant), own[0])
        better, worse = (self.results[name].figures for name in (pair.better, pair.worse))
        assert better and worse
        alpha = (1 - self.comparison.confidence) / (len(tested) * (len(tested) - 1) // 2)
        gap = power.smallest_gap(
            worse.failures, worse.exposure_hours / better.exposure_hours, alpha
        )
        needed = power.failures_needed(2, alpha)
        return Shortfall(
            (pair.better, pair.worse), gap, needed, needed / worse.afr if worse.afr else None
        )
