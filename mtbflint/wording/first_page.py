"""The report's first page, for an approver who has never heard of MTBF."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from typing import NamedTuple

from mtbflint import words
from mtbflint.deciding import offers
from mtbflint.deciding.analysis import Analysis
from mtbflint.deciding.break_even import BreakEven
from mtbflint.engine.report import ClaimResult
from mtbflint.model.messages import Joined, joined, say, say_count, sentences
from mtbflint.model.schema import title
from mtbflint.model.settings import Decision
from mtbflint.wording import choice, phrases, worth
from mtbflint.wording.advice import cautions
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.evidence import Entry, Table
from mtbflint.wording.summary import STATUSES, Summary

# What fits on one printed page. The annex has the rest.
MOST_ROWS, MOST_POINTS = 12, 3
_MOST_NAMES = 3
_MOST_SENTENCES = 2  # more break-evens than this make a table
_EVIDENCE = {
    "prediction": say("Vendor's calculation"),
    "model": say("Calculated by a model"),
    "similar_item": say("From a similar product"),
    "target": say("Design target"),
    "test": say("Laboratory test"),
    "field_data": say("Counted in service"),
    None: say("Not said"),
}
_OUTCOMES = {"repays": say("Yes"), "does_not_repay": say("No"), "open": say("Not known")}


class Reach(NamedTuple):
    """A break-even against the counts, with each place as a percentage of the picture's width."""

    name: str
    needed: float
    least: float
    most: float
    text: str
    outcome: str


def _figure(result: ClaimResult) -> Entry:
    stated = words.sentence(phrases.figure_heading(result.claim))
    if result.figures and stated and result.restated:
        recounted = say("recounted: {estimate}", estimate=phrases.estimate(result.figures))
        return Entry(stated, lines=[recounted])
    if result.figures and not stated and (hours := result.figures.mtbf_hours):
        figure = say("MTBF {amount}", amount=words.hours(hours))
        return Entry(figure, lines=[say("worked out from its counts")])
    return Entry(stated)


def _evidence(result: ClaimResult, terms: Sequence[str]) -> Entry:
    claim, count = result.claim, ""
    if (figures := result.figures) and not figures.failures:
        count = say("no failure in {hours}", hours=words.hours(figures.exposure_hours))
    elif figures:
        count = say(
            "{failures}, or {rate} a year in 100",
            failures=words.count(figures.failures, "failure"),
            rate=worth.per_hundred(figures.afr),
        )
    elif claim.method in ("field_data", "test"):
        count = say("no count given")
    details = joined((count, *(phrases.term(claim, key) for key in terms), *phrases.credits(claim)))
    return Entry(_EVIDENCE[claim.method], lines=[details] if details else ())


def _each_sentence(text: str) -> Iterator[str]:
    if isinstance(text, Joined):
        for part in text.parts:
            yield from _each_sentence(part)
    else:
        yield text


class FirstPage:
    """Each text is free of keys, rule ids, paths and commands."""

    most_rows, most_points = MOST_ROWS, MOST_POINTS

    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self._comparison = analysis.comparison
        self._name = ClaimNames.in_brief(analysis.comparison)
        self._full_name = ClaimNames.in_full(analysis.comparison)
        self._summary = Summary(analysis, self._name)
        self.decision = analysis.comparison.settings.decision or Decision()

    @property
    def advice(self) -> list[str]:
        """Sentence by sentence, as the first is set apart."""
        return list(_each_sentence(self._summary.advice))

    @property
    def label(self) -> str:
        is_split = self._comparison.sets and not self._comparison.verdict.startswith("comparable")
        return say("Partly comparable") if is_split else self._summary.label

    @property
    def verdict(self) -> str:
        """What the verdict's label leaves to be said."""
        comparison = self._comparison
        if comparison.unreadable:
            return say("A claim could not be read, and is missing here.")
        said = sentences(*self._groups(), *self._obstacles())
        if comparison.verdict == "comparable_with_caveats":
            # That a figure is only calculated is no open question, and the table says so.
            found = (f for f in comparison.findings if (f.kind, f.key) != ("weakness", "method"))
            keys = dict.fromkeys(f.key for f in found if f.counts)
            what = words.listing(map(title, keys), _MOST_NAMES)
            said = sentences(say("Still open: {what}.", what=what) if what else "")
        return said or self._summary.headline

    def _groups(self) -> Iterator[str]:
        groups = self._comparison.sets
        if groups and not self._analysis.holds_all(groups[0].claims):
            who = self._name.listing(groups[0].claims, _MOST_NAMES)
            if len(groups) == 1:
                yield say("Only {who} can be compared.", who=who)
            else:
                yield say("The figures can be compared only within the groups shown below.")

    def _obstacles(self) -> Iterator[str]:
        """What the failed checks are about. Page two says whose they are."""
        failed = [f for f in self._comparison.findings if f.counts and f.level == "fail"]
        told: set[str] = set()
        for kind, template in (
            ("mismatch", "The figures differ in {what}."),
            ("undisclosed", "Not every vendor gives {what}."),
            ("weakness", "Some evidence fails a check ({what})."),
        ):
            if keys := dict.fromkeys(f.key for f in failed if f.kind == kind and f.key not in told):
                told.update(keys)
                yield say(template, what=words.listing(map(title, keys), _MOST_NAMES + 1))

    def _product(self, result: ClaimResult) -> Entry:
        groups = self._comparison.sets
        numbers = [str(n) for n, group in enumerate(groups, 1) if result.id in group.claims]
        within = say("group {numbers}", numbers=joined(numbers)) if len(groups) > 1 else ""
        return Entry(self._full_name(result.id), lines=[within] if within and numbers else ())

    def _fact(self, key: str, result: ClaimResult) -> Entry:
        price = self._analysis.prices.known.get(result.id) if key == offers.PRICE else None
        if price is None:
            return Entry(phrases.fact(result, key))
        lines = [say("currency assumed")] if result.id in self._analysis.prices.assumed else []
        if (fleet := self._comparison.settings.fleet or 1) > 1:
            total = words.money(round(price.amount * fleet, 2), price.currency)
            lines.insert(0, say("{total} for {fleet}", total=total, fleet=words.exact(fleet)))
        return Entry(
            phrases.bounded(words.money(*price), result.claim.written[key].bound), lines=lines
        )

    def _standing(self, result: ClaimResult) -> Entry:
        statuses = [ruling.status for ruling in self._analysis.rulings[result.id]]
        if not statuses:
            return Entry()
        worst = next(each for each in ("not_met", "not_shown", "met") if each in statuses)
        if len(set(statuses)) == 1:
            return Entry(STATUSES[worst], worst, lines=self._other_figures(result))
        numbers = (str(n) for n, each in enumerate(statuses, 1) if each == worst)
        which = say("no. {numbers}", numbers=joined(numbers))
        return Entry(STATUSES[worst], worst, lines=[which])

    def _other_figures(self, result: ClaimResult) -> list[str]:
        """Those that answered a requirement in place of the one that the table states."""
        needs = self._comparison.settings.requires
        rulings = zip(needs, self._analysis.rulings[result.id], strict=True)
        answering = (each.figure for need, each in rulings if need.is_on_figure)
        others = {f.alternative: f for f in answering if f.alternative != result.alternative}
        return [
            joined((phrases.figure(each), phrases.term(each, "conditions.temperature")))
            for each in others.values()
        ]

    @cached_property
    def table(self) -> Table:
        """By name, as an order of figures would be read as a ranking. No column is empty."""
        results = sorted(self._comparison.judged, key=lambda r: self._name(r.id).casefold())
        terms = {key: {phrases.term(r.claim, key) for r in results} for key in phrases.CONDITIONS}
        unmet = {gap.key for own in self._analysis.rulings.values() for r in own for gap in r.gaps}
        unlike = [k for k, own in terms.items() if len(own) > 1 or len(results) == 1 or k in unmet]
        sizes = {result.claim.scope.capacity for result in results}
        columns: dict[str, Callable[[ClaimResult], Entry]] = {
            say("Product"): self._product,
            say("Rating"): lambda r: Entry(
                r.claim.text("scope.capacity") if len(sizes) > 1 else ""
            ),
            **{heading: partial(self._fact, key) for key, heading in phrases.FACT_HEADINGS.items()},
            say("Stated figure"): _figure,
            say("Evidence"): partial(_evidence, terms=unlike),
            say("Requirement"): self._standing,
        }
        cells = {heading: list(map(cell, results)) for heading, cell in columns.items()}
        kept = {heading: own for heading, own in cells.items() if any(c.text for c in own)}
        return Table(say("The products"), list(kept), list(zip(*kept.values(), strict=True)))

    @property
    def beside_the_table(self) -> list[str]:
        """What changes the meaning of the table's figures."""
        said = list(map(self._name.plainly, self._summary.concluded("open_terms", "field_data")))
        below: dict[str, list[str]] = {}
        for order in self._analysis.orders:
            below.setdefault(order.higher.id, []).append(order.lower.id)
        said += (
            say(
                "On paper, {higher} is better than {lower}, even on harsher terms.",
                higher=self._name(higher),
                lower=self._name.listing(lower, _MOST_NAMES),
            )
            for higher, lower in below.items()
        )
        return said

    @cached_property
    def eligible(self) -> list[BreakEven]:
        """The break-evens of the claims that miss no requirement."""
        return [e for e in self._analysis.break_evens if e.dearer not in self._analysis.missing]

    @property
    def on_prices(self) -> list[str]:
        """Whether reliability could change the choice."""
        analysis, found = self._analysis, self.eligible
        notes = [
            text
            for about, text in worth.uncompared_prices(analysis, self._name)
            if tuple(about) != analysis.prices.assumed  # the table marks those
        ]
        if not found:
            is_wanted = len(set(analysis.prices.known.values())) > 1 and not notes
            unknown = say("That is not worked out, as the cost of a failure is not given.")
            return [unknown] if is_wanted and not self._comparison.settings.costs else notes
        if len(found) <= _MOST_SENTENCES:
            told = [worth.break_even(analysis, each, self._name) for each in found]
        else:
            told = [worth.introduction(analysis, found[0], self._name)]
        return [
            *told,
            sentences(worth.premise(analysis), worth.which_failures(analysis, found), *notes),
        ]

    @property
    def break_evens(self) -> Table | None:
        found = self.eligible
        if len(found) <= _MOST_SENTENCES:
            return None
        head = [
            say("Dearer product"),
            say("Extra for each unit"),
            say("Fewer failures needed, a year in 100 units"),
            say("Out of reach if the cheapest has a real MTBF above"),
            say("Repaid, by the counts?"),
        ]
        texts = (
            (
                self._name(each.dearer),
                words.money(*each.gap),
                worth.per_hundred(each.rate),
                worth.threshold(each),
                _OUTCOMES[each.outcome],
            )
            for each in found
        )
        shown = len(head) - all(each.outcome == "open" for each in found)
        rows = [list(map(Entry, row[:shown])) for row in texts]
        return Table(say("The break-even"), head[:shown], rows)

    @property
    def reaches(self) -> list[Reach]:
        """For the picture, which helps where few break-evens have counts to set against them."""
        found = self.eligible
        return [] if len(found) > _MOST_SENTENCES else list(self._reaches(found))

    def _reaches(self, found: Sequence[BreakEven]) -> Iterator[Reach]:
        widest = max((max(e.rate, e.spared.most) for e in found if e.spared), default=0)
        for each in found:
            if each.spared and each.spared.most > 0:
                places = (100 * max(rate, 0) / widest for rate in (each.rate, *each.spared))
                needed, least, most = places
                text = say("{rate} needed", rate=worth.per_hundred(each.rate))
                yield Reach(self._name(each.dearer), needed, least, most, text, each.outcome)

    @property
    def cautions(self) -> list[str]:
        return list(cautions(self._analysis, self._name))

    @property
    def departures(self) -> str:
        """That the result rests on something that the buyer allowed."""
        settings = self._comparison.settings
        waived = sum(use.state == "used" for use in self._comparison.waivers)
        if waived:
            one = "The buyer has waived a check."
            return say_count(waived, one, "The buyer has waived {count} checks.")
        if settings.thresholds or {"off", "warn"} & set(settings.levels.values()):
            return say("The buyer has changed some checks.")
        return ""

    @property
    def chosen(self) -> str:
        claim_id = choice.chosen(self._analysis)
        return self._full_name(claim_id) if claim_id else ""

    @property
    def objections(self) -> list[str]:
        return self._summary.concluded("decision")
