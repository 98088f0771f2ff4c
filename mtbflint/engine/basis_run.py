"""Runs the rules on one basis, after picking each claim's figure and recounting it."""

from collections.abc import Sequence
from typing import NamedTuple

from mtbflint.engine import alternatives, recounting
from mtbflint.engine.conflicts import find_conflicts
from mtbflint.engine.runner import Entry, Examination, RuleRunner
from mtbflint.model.claim import Basis, Claim
from mtbflint.model.errors import Unreadable
from mtbflint.model.settings import Settings


class BasisRun(NamedTuple):
    basis_name: str
    basis: Basis | None
    refusal: Unreadable | None  # why the basis cannot be used
    entries: list[Entry]
    examined: Examination

    @property
    def recounted(self) -> set[str]:
        return {entry.stated.id for entry in self.entries if entry.judged.restated}


def run_on_basis(
    runner: RuleRunner,
    settings: Settings,
    basis_name: str,
    claims: Sequence[Claim],
    all_bids: Sequence[Claim],
) -> BasisRun:
    """Judge `claims` on a basis, which may be named after any of `all_bids`."""
    refusal = None

    def resolve(among: Sequence[Claim]) -> Basis | None:
        nonlocal refusal
        try:
            return recounting.resolve(basis_name, among) if among else None
        except Unreadable as error:
            refusal = error
            return None

    def entries_of(figures: Sequence[Claim]) -> list[Entry]:
        return [Entry(figure, recounting.recounted(figure, basis)) for figure in figures]

    basis = resolve(claims if basis_name == "common" else all_bids)
    figures = list(map(settings.fill, claims))
    if len(claims) > 1 and any(claim.alternatives for claim in claims):
        figures = [
            settings.fill(each) for claim in claims for each in alternatives.candidates(claim)
        ]
        entries = entries_of(figures)
        conflicts = find_conflicts(entries, runner.examine(entries).raised, runner.waivers)
        figures = [figures[i] for i in alternatives.pick(figures, conflicts)]
        if basis and basis.name in ("common", *(claim.id for claim in figures)):
            basis = resolve(figures)
    entries = entries_of(figures)
    return BasisRun(basis_name, basis, refusal, entries, runner.examine(entries))
