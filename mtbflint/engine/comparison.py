"""Judges one comparison: its findings, its sets and their leaders, and the remedy if it fails."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from mtbflint import arithmetic
from mtbflint.engine import findings, recounting, remedy, setup_warnings
from mtbflint.engine.basis_run import BasisRun, run_on_basis
from mtbflint.engine.cliques import largest_sets
from mtbflint.engine.conflicts import find_conflicts
from mtbflint.engine.leader import lead_checks, obstacles
from mtbflint.engine.leader.obstacles import Obstacle
from mtbflint.engine.ranking import Member, measure, rank
from mtbflint.engine.report import (
    ClaimResult,
    ComparableSet,
    Comparison,
    Finding,
    Remedy,
    Stated,
    Status,
)
from mtbflint.engine.runner import Entry, Examination, RuleRunner
from mtbflint.engine.waiver_accounts import Judgement, account_for_waivers
from mtbflint.engine.waiver_matching import covers
from mtbflint.model.claim import Claim
from mtbflint.model.errors import InputError, quote, suggest
from mtbflint.model.messages import say, sentences
from mtbflint.model.names import Synonyms
from mtbflint.model.settings import DEFAULT_CONFIDENCE, Decision
from mtbflint.reading.discovery import Group
from mtbflint.rulekit.problems import Level
from mtbflint.rulekit.rulebook import SETUP, Rulebook


class Judge:
    def __init__(self, group: Group, book: Rulebook, synonyms: Synonyms, today: date) -> None:
        self._group = group
        self._book = book
        self._today = today
        self._settings = group.settings
        self._runner = RuleRunner(book, group.settings, synonyms, today)
        self._confidence = group.settings.confidence or DEFAULT_CONFIDENCE

    def judge(self, claims: Sequence[Claim], unreadable: Sequence[str]) -> Judgement:
        claims = sorted(claims, key=lambda claim: claim.id)
        bids = [claim for claim in claims if claim.rejected is None]
        run = self._run(self._settings.basis or recounting.STATED, bids, bids)
        judgement = self._conclude(run, claims, unreadable, self._cured(run))
        if not (run.basis or run.refusal) and any(r.fails for r in run.examined.raised):
            cure = self._remedy(run, claims, unreadable)
            judgement = judgement._replace(comparison=replace(judgement.comparison, remedy=cure))
        return judgement._replace(errors=[*judgement.errors, *self._runner.crashes.values()])

    def _run(self, basis: str, claims: Sequence[Claim], all_bids: Sequence[Claim]) -> BasisRun:
        return run_on_basis(
            self._runner, self._settings, recounting.basis_name(basis), claims, all_bids
        )

    def _remedy(
        self, stated: BasisRun, claims: Sequence[Claim], unreadable: Sequence[str]
    ) -> Remedy | None:
        """What is promised comes from the very steps that the promised command will take."""
        bids = [claim for claim in claims if claim.rejected is None]
        for basis in remedy.candidates([entry.stated for entry in stated.entries]):
            after = self._run(basis.name, bids, bids)
            cured = remedy.cures(stated.examined.raised, after.examined.raised, after.recounted)
            if cured and not after.refusal:
                (then,) = account_for_waivers(
                    [self._conclude(after, claims, unreadable)], self._today
                )
                figures = {result.id: result.restated for result in then.claims if result.restated}
                whole = next((each for each in then.sets if len(each.claims) == len(bids)), None)
                leader = whole.leader if whole else None
                return Remedy(basis.name, then.verdict, figures, leader, whole)
        return None

    def _cured(self, run: BasisRun) -> list[Finding]:
        """Notes on what the recount has cured. They change no verdict, so a remedy needs none."""
        if not run.basis:
            return []
        before = self._runner.examine([Entry(each.stated, each.stated) for each in run.entries])
        return list(
            findings.cured(before.raised, run.examined.raised, run.basis.name, run.recounted)
        )

    def _conclude(
        self,
        run: BasisRun,
        claims: Sequence[Claim],
        unreadable: Sequence[str],
        notes: Sequence[Finding] = (),
    ) -> Judgement:
        runner, entries, raised = self._runner, run.entries, run.examined.raised
        bids = [claim for claim in claims if claim.rejected is None]
        found = [*map(findings.to_finding, raised), *notes]
        if len(bids) < 2 and not unreadable:
            found.append(setup_warnings.too_few(bids or claims, len(bids)))
        caveats = [
            *setup_warnings.about_claims(bids, raised),
            *setup_warnings.doubts(self._settings, claims),
        ]
        found += caveats

        used = {entry.stated.id: entry for entry in entries}
        results = [self._result(claim, used.get(claim.id)) for claim in claims]
        judged = [result for result in results if result.rejected is None]
        conflicts = find_conflicts(entries, raised, runner.waivers)
        eligible = ((1 << len(entries)) - 1) & ~conflicts.unsound
        groups, complete = largest_sets(eligible, conflicts.rivals)
        everyone = [Member(e, result.figures) for e, result in zip(entries, judged, strict=True)]

        undetermined = bool(unreadable or run.refusal) or len(bids) < 2
        verdict = runner.verdict(raised, undetermined=undetermined)
        comparison = Comparison(
            name=self._group.name,
            basis=run.basis_name,
            verdict="comparable_with_caveats" if caveats and verdict == "comparable" else verdict,
            rules=self._statuses(run.examined, found),
            claims=tuple(results),
            findings=findings.in_order(found),
            sets=tuple(self._set([everyone[i] for i in group], run, bids) for group in groups),
            confidence=self._confidence,
            short_name=self._group.short_name,
            paths=self._group.paths,
            basis_in_force=run.basis,
            examined={r: frozenset(c.id for c in seen) for r, seen in run.examined.applied.items()},
            sets_complete=complete,
            remedy=None,
            unreadable=tuple(unreadable),
            blocking=self._blocking(run, bids, found),
            settings=self._settings,
            passed_over=setup_warnings.passed_over(self._group.others, claims),
        )
        matched = conflicts.waivers_used | {
            waiver
            for waiver in self._settings.waivers
            if any(r.level != "note" and covers(waiver, r.rule, r.problem, r.level) for r in raised)
        }
        errors = [*self._basis_errors(run), *(() if unreadable else self._choice_errors(claims))]
        return Judgement(comparison, errors, matched)

    def _choice_errors(self, claims: Sequence[Claim]) -> Iterator[InputError]:
        chosen, _, _, place = self._settings.decision or Decision()
        ids = [claim.id for claim in claims]
        if chosen and place and chosen not in ids:
            said = say("The chosen claim {name} is not in this purchase.", name=quote(chosen))
            yield InputError(*place[:3], sentences(said, suggest(chosen, ids)))

    def _basis_errors(self, run: BasisRun) -> Iterator[InputError]:
        if run.refusal:
            place = self._settings.basis_location
            path, line, column = place[:3] if place else (self._group.name, None, None)
            yield InputError(path, line, column, run.refusal.message)

    def _result(self, claim: Claim, entry: Entry | None) -> ClaimResult:
        used, judged = entry or (claim, claim)
        return ClaimResult(
            id=claim.id,
            path=claim.origin.path,
            sha256=claim.origin.sha256,
            vendor=claim.vendor,
            product=claim.product,
            draft=claim.draft,
            rejected=claim.rejected,
            observer=used.counted_by,
            alternative=used.alternative,
            stated=Stated(arithmetic.stated_mtbf(used), arithmetic.stated_afr(used)),
            measured=measure(used, self._confidence),
            restated=measure(judged, self._confidence) if judged.restated else None,
            claim=used,
            unused=tuple(
                c for c in (claim, *claim.alternatives) if c.alternative != used.alternative
            ),
        )

    def _set(self, group: list[Member], run: BasisRun, bids: Sequence[Claim]) -> ComparableSet:
        runner, raised = self._runner, run.examined.raised
        if len(group) < len(run.entries):
            raised = runner.examine([member.entry for member in group]).raised
        # A mismatch that still fails here has been waived pair by pair, or there would be no set.
        raised = [r._replace(level="warn") if r.fails and r.problem.split else r for r in raised]
        open_points: list[Obstacle] = []
        doubts = (r for r in raised if r.counts and (r.fails or r.problem.kind != "weakness"))
        if rules := tuple(dict.fromkeys(each.rule for each in doubts)):
            open_points.append(obstacles.open_questions(rules))
        if unread := [member.id for member in group if member.entry.stated.unread]:
            open_points.append(obstacles.unread_words(unread))
        if runner.relaxed(built_in_only=True):
            open_points.append(obstacles.RULE_RELAXED)
        if runner.incomplete or run.refusal:
            open_points.append(obstacles.CHECK_INCOMPLETE)

        members, testable, differences, ahead = rank(group, self._confidence)
        bars: tuple[Obstacle, ...] = ()
        if ahead:
            rivals = [member.entry.judged for member in members if member is not ahead]
            (main,) = (claim for claim in bids if claim.id == ahead.id)
            own = lead_checks.bars(
                ahead.entry.judged,
                rivals,
                (main, *main.alternatives),
                raised,
                runner.rules,
                self._confidence,
            )
            bars = (*own, *open_points)
        return ComparableSet(
            claims=tuple(member.id for member in members),
            verdict=runner.verdict(raised, undetermined=bool(run.refusal)),
            provisional=bool(open_points),
            testable=testable,
            leader=ahead.id if ahead and not bars else None,
            differences=differences,
            ahead=ahead.id if ahead else None,
            bars=bars,
            raised=raised,
        )

    def _statuses(self, examined: Examination, found: Sequence[Finding]) -> dict[str, Status]:
        by_rule: dict[str, list[Finding]] = {}
        for finding in found:
            by_rule.setdefault(finding.rule, []).append(finding)
        statuses: dict[str, Status] = {}
        for rule in self._book.rules:
            if self._settings.levels.get(rule) == "off":
                statuses[rule] = "off"
            elif rule in self._runner.crashes:
                statuses[rule] = "error"
            elif rule in examined.applied:
                statuses[rule] = findings.worst_status(by_rule.get(rule, ()))
            else:
                statuses[rule] = "not_applicable"
        for rule in self._book.broken:
            statuses.setdefault(rule, "error")
        if SETUP in by_rule:
            statuses[SETUP] = "warn"
        return statuses

    def _blocking(
        self, run: BasisRun, bids: Sequence[Claim], found: Sequence[Finding]
    ) -> frozenset[Level]:
        finished = [claim for claim in bids if not claim.draft]
        if not finished:
            return frozenset()
        if len(finished) == len(bids):
            return frozenset(finding.level for finding in found if finding.counts)
        raised = self._run(run.basis_name, finished, bids).examined.raised
        levels = {each.level for each in raised if each.counts}
        caveats = [
            *setup_warnings.about_claims(finished, raised),
            *setup_warnings.doubts(self._settings, finished),
        ]
        unsettled = len(finished) == 1 or caveats
        return frozenset(levels | {"warn"} if unsettled else levels)
