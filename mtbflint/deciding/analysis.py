"""All that can be concluded about one comparison, each part worked out when it is asked for."""

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

from mtbflint.deciding import offers, power, stalemates
from mtbflint.deciding.break_even import BreakEven, break_evens
from mtbflint.deciding.contrasts import Contrast, contrasts
from mtbflint.deciding.field_data import UnusedFieldData, unused_field_data
from mtbflint.deciding.nearest import Nearest, nearest
from mtbflint.deciding.open_terms import OpenTerm, open_terms
from mtbflint.deciding.order import Order, orders
from mtbflint.deciding.rechecking import Rechecker
from mtbflint.deciding.rulings import Ruling, Status, ruling
from mtbflint.deciding.stakes import Stake, stake
from mtbflint.deciding.stalemates import Stalemate
from mtbflint.engine.report import ComparableSet, Comparison, Report

_WORST_FIRST: tuple[Status, ...] = ("not_met", "not_shown", "met")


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

    def outcomes(self, keys: Collection[str]) -> dict[Status, list[str]]:
        """The claims by their worst status in the requirements on these keys."""
        needs = self.comparison.settings.requires
        found: dict[Status, list[str]] = {}
        for claim_id, own in self.rulings.items():
            statuses = [r.status for r, need in zip(own, needs, strict=True) if need.key in keys]
            if statuses:
                found.setdefault(min(statuses, key=_WORST_FIRST.index), []).append(claim_id)
        return found

    @cached_property
    def open_terms(self) -> dict[int, list[OpenTerm]]:
        """By its index, for each requirement on a figure."""
        return {
            number: open_terms(self.rechecker, need, [own[number] for own in self.rulings.values()])
            for number, need in enumerate(self.comparison.settings.requires)
            if need.is_on_figure
        }

    @cached_property
    def contrasts(self) -> list[Contrast]:
        return contrasts(self.rechecker)

    @cached_property
    def stalemates(self) -> list[Stalemate]:
        """Why MTBF decides nothing, where there is no contrast."""
        groups = [stalemates.in_group(group, self.results) for group in self.comparison.sets]
        return groups or stalemates.without_groups(self.comparison)

    @cached_property
    def unused_field_data(self) -> list[UnusedFieldData]:
        return unused_field_data(self.comparison)

    @cached_property
    def missing(self) -> list[str]:
        """The claims that miss a requirement."""
        return [c for c, own in self.rulings.items() if any(r.status == "not_met" for r in own)]

    @cached_property
    def prices(self) -> offers.Prices:
        return offers.prices(self.comparison)

    @cached_property
    def break_evens(self) -> list[BreakEven]:
        return list(break_evens(self.rechecker, self.prices, self.missing))

    def stake(self, group: ComparableSet) -> Stake | None:
        return stake(self.comparison, self.results, group)

    def holds_all(self, claim_ids: Collection[str]) -> bool:
        return len(claim_ids) == len(self.comparison.judged)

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
