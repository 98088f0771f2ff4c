"""Runs the rules on any group of one comparison's claims, under its settings."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

from mtbflint.arithmetic import evidence
from mtbflint.engine.observers import eased
from mtbflint.engine.report import Verdict
from mtbflint.engine.unread_words import in_place_of_silence
from mtbflint.engine.waiver_matching import covers
from mtbflint.model.claim import Claim
from mtbflint.model.errors import InputError
from mtbflint.model.names import Synonyms
from mtbflint.model.settings import Settings, Waiver
from mtbflint.rulekit.context import Context
from mtbflint.rulekit.problems import Level, Problem
from mtbflint.rulekit.rulebook import Rule, Rulebook, blame


class Entry(NamedTuple):
    """One figure, as the vendor stated it and as the rules judge it."""

    stated: Claim
    judged: Claim

    @property
    def audited(self) -> Claim:
        """As stated, unless the recount is the only figure that the claim has."""
        stated = self.stated
        only_recount = self.judged.restated and not (stated.states_figure or evidence(stated))
        return self.judged if only_recount else stated


class Raised(NamedTuple):
    """A rule's problem, once the settings have had their say."""

    rule: str
    problem: Problem
    level: Level
    waiver: Waiver | None

    @property
    def counts(self) -> bool:
        return self.level != "note" and self.waiver is None

    @property
    def fails(self) -> bool:
        return self.level == "fail" and self.waiver is None


class Examination(NamedTuple):
    raised: list[Raised]
    applied: dict[str, Sequence[Claim]]


class RuleRunner:
    def __init__(self, book: Rulebook, settings: Settings, synonyms: Synonyms, today: date) -> None:
        self.crashes: dict[str, InputError] = {}
        day = settings.waiver_day(today)
        self.waivers = [waiver for waiver in settings.waivers if not waiver.expired(day)]
        self._book = book
        self._settings = settings
        self._rules = [
            (rule, Context(self._limits(rule), synonyms, settings))
            for rule in book.rules.values()
            if settings.levels.get(rule.id) != "off"
        ]
        # A claim's own problems never depend on its company, so they are found once.
        self._own: dict[tuple[str, int], tuple[Claim, list[Raised]]] = {}
        self._between: dict[tuple[object, ...], tuple[Sequence[Claim], list[Raised]]] = {}

    def _limits(self, rule: Rule) -> dict[str, float]:
        changed = self._settings.thresholds
        return {
            name: changed[rule.id, name].value if (rule.id, name) in changed else default
            for name, default in rule.defaults.items()
        }

    @property
    def incomplete(self) -> bool:
        """Whether a rule or a setting that should have had its say could not."""
        return bool(self.crashes or self._book.errors or self._settings.damaged)

    @property
    def rules(self) -> dict[str, Rule]:
        """Those that are switched on."""
        return {rule.id: rule for rule, _ in self._rules}

    def relaxed(self, *, built_in_only: bool = False) -> bool:
        rules = self._book.rules
        return any(
            rules[name].built_in or not built_in_only
            for name, level in self._settings.levels.items()
            if level in ("off", "warn") and name in rules
        )

    def examine(self, entries: Sequence[Entry]) -> Examination:
        result = Examination([], {})
        stated = tuple(entry.audited for entry in entries)
        judged = tuple(entry.judged for entry in entries)
        observed = any(claim.counted_by for claim in judged)
        for rule, context in self._rules:
            try:
                claims = tuple(rule.select(stated if rule.as_stated else judged))
                if not rule.built_in and not all(isinstance(c, Claim) for c in claims):
                    raise TypeError("select must return claims")
                if claims:
                    result.applied[rule.id] = claims
                    raised = self._run(rule, context, claims)
                    if observed and rule.built_in and any(claim.counted_by for claim in claims):
                        company = stated if rule.as_stated else judged
                        raised = self._weigh(rule, eased((r.problem for r in raised), company))
                    result.raised.extend(raised)
            except (Exception, SystemExit) as error:
                self.crashes.setdefault(rule.id, blame(rule.id, rule.path, "crashed", error))
        return result

    def _run(self, rule: Rule, context: Context, claims: Sequence[Claim]) -> list[Raised]:
        raised: list[Raised] = []
        if rule.compare and len(claims) > 1:
            company = (rule.id, *map(id, claims))
            if company not in self._between:
                self._between[company] = (claims, self._weigh(rule, rule.compare(claims, context)))
            raised += self._between[company][1]
        if not rule.check:
            return raised
        for claim in claims:
            key = (rule.id, id(claim))
            if (known := self._own.get(key)) is None:
                known = self._own[key] = (claim, self._weigh(rule, rule.check(claim, context)))
            raised += known[1]
        return raised

    def _weigh(self, rule: Rule, problems: Iterable[Problem] | None) -> list[Raised]:
        raised = []
        for found in problems or ():
            if not rule.built_in:
                _check_shape(found)
            problem = in_place_of_silence(found)
            level, waiver = problem.level, None
            if level != "note":
                forced = self._settings.levels.get(rule.id)
                level = "warn" if forced == "warn" else "fail" if forced == "fail" else level
                waiver = next((w for w in self.waivers if covers(w, rule.id, problem, level)), None)
            raised.append(Raised(rule.id, problem, level, waiver))
        return raised

    def verdict(self, raised: Sequence[Raised], *, undetermined: bool = False) -> Verdict:
        failing = {each.problem.kind for each in raised if each.fails}
        if failing - {"undisclosed", "unread"}:
            return "not_comparable"
        if failing or undetermined or self.incomplete:
            return "undetermined"
        if self.relaxed() or any(each.level != "note" for each in raised):
            return "comparable_with_caveats"
        return "comparable"


def _check_shape(problem: object) -> None:
    """Catch a rule's slip while the rule can still be named for it."""
    if not isinstance(problem, Problem):
        raise TypeError("a rule must yield what weakness, undisclosed or mismatch return")
    if problem.level not in ("fail", "warn", "note"):
        raise ValueError("a level must be fail, warn or note")
    texts = (problem.key, problem.summary, problem.advice, *problem.see, *problem.ask.values())
    if not all(isinstance(text, str) for text in texts):
        raise TypeError("a problem's key, summary, advice and questions must be text")
    if not problem.claims or not all(
        isinstance(c, Claim) for c in (*problem.claims, *problem.unlike, *problem.flatters)
    ):
        raise TypeError("a problem must be about claims")
    if not isinstance(problem.extent, int | float):
        raise TypeError("a weakness's extent must be a number")
