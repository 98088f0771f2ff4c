"""The evidence that sets claims side by side."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from mtbflint import arithmetic, checklist, words
from mtbflint.deciding.offers import FACTS
from mtbflint.engine import recounting
from mtbflint.engine.findings import worst_status
from mtbflint.engine.report import ClaimResult, Comparison, Finding, Report
from mtbflint.model.claim import Basis
from mtbflint.model.messages import joined, say, sentences
from mtbflint.model.schema import fields, label
from mtbflint.wording import meanings, phrases
from mtbflint.wording.assumptions import ASSUMED, resting_on_assumptions
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.grouping import in_listed_order

_MOST_OWN_BASES = 6
_WIDE_COLUMNS, _NARROW_COLUMNS = 5, 7  # how many claims fit across a page
_LEAST_P = 0.001


class Entry(NamedTuple):
    text: str = ""
    status: str = ""
    link: str = ""
    lines: Sequence[str] = ()


class Table(NamedTuple):
    """A table whose rows start with their headings. A row of one cell heads those below it."""

    caption: str
    head: Sequence[str]
    rows: Sequence[Sequence[Entry]]


# The cells that start a row, and what gives each claim's cell in it.
_RowPlan = tuple[Sequence[Entry], Callable[[ClaimResult], Entry] | None]


def _side_by_side(
    caption: str,
    head: Sequence[str],
    rows: Sequence[_RowPlan],
    claims: Sequence[ClaimResult],
    most: int,
) -> Iterator[Table]:
    """A column for each claim, in as many tables as a page's width needs."""
    parts = math.ceil(len(claims) / most) if rows else 0
    for part in range(parts):
        chunk = claims[part * len(claims) // parts : (part + 1) * len(claims) // parts]
        yield Table(
            say("{caption} ({part} of {parts})", caption=caption, part=part + 1, parts=parts)
            if parts > 1
            else caption,
            [*head, *(result.id for result in chunk)],
            [[*start, *map(cell, chunk)] if cell else start for start, cell in rows],
        )


def rule_grid(
    report: Report, comparison: Comparison, shown: Sequence[tuple[str, Finding]]
) -> Iterator[Table]:
    """Each rule's status for each claim. `shown` holds the listed findings with their anchors."""
    about: dict[tuple[str, str], list[tuple[str, Finding]]] = {}
    for anchor, finding in shown:
        if finding.level != "note":
            for name in finding.claims:
                about.setdefault((finding.rule, name), []).append((anchor, finding))
    resting = resting_on_assumptions(report, comparison)

    def cell(rule: str, result: ClaimResult) -> Entry:
        anchored = about.get((rule, result.id), [])
        found = [finding for _, finding in anchored]
        status = _rule_status(comparison, rule, result, found)
        if status == "not_applicable":
            return Entry("", status)
        if status == "pass" and result.id in resting.get(rule, ()):
            status = ASSUMED
        lines = _answer_lines(comparison, result, report.rules[rule].shows, found)
        return Entry("", status, anchored[0][0] if anchored else "", lines)

    rows = [
        ([Entry(rule.id, lines=[rule.title])], partial(cell, rule.id))
        for rule in report.rules.values()
        if comparison.rules[rule.id] != "not_applicable"
    ]
    caption = say("Each rule, for each claim")
    return _side_by_side(caption, [say("Rule")], rows, comparison.judged, _WIDE_COLUMNS)


def _rule_status(
    comparison: Comparison, rule: str, result: ClaimResult, found: Sequence[Finding]
) -> str:
    if comparison.rules[rule] in ("off", "error"):
        return comparison.rules[rule]
    if found or result.id in comparison.examined.get(rule, ()):
        return worst_status(found)
    return "not_applicable"


def _answer_lines(
    comparison: Comparison, result: ClaimResult, keys: Sequence[str], found: Sequence[Finding]
) -> list[str]:
    """A claim's answers to the keys that a rule shows."""
    answers = {key: phrases.answer(result.claim, key) for key in keys}
    lines = [phrases.labelled(label(key), text) for key, text in answers.items() if text]
    if result.restated and "failures.definition" in keys:
        lines = [say("recounted on {basis}", basis=comparison.basis)]
    if result.restated and "failures.total" in keys:
        lines.append(say("recounted: {estimate}", estimate=words.exact(result.restated.failures)))
    if keys and not lines and any(finding.kind == "undisclosed" for finding in found):
        lines = [say("not disclosed")]
    assumed = {key: phrases.assumption(result.claim, key, comparison.settings) for key in keys}
    return [*lines, *(phrases.labelled(label(key), text) for key, text in assumed.items() if text)]


def _with_checklist(comparison: Comparison) -> list[ClaimResult]:
    return [
        result
        for result in comparison.judged
        if result.claim.failures.definition is not None or result.claim.failures.counts
    ]


def _counted(cell: str, result: ClaimResult) -> Entry:
    failures = result.claim.failures
    count = words.exact(failures.counts[cell]) if cell in failures.counts else ""
    if failures.repeats.get(cell):
        count = say("{count} +{repeats:,}", count=count, repeats=failures.repeats[cell])
    return Entry(count, _tick(None if failures.definition is None else cell in failures.definition))


def _side_answer(name: str, result: ClaimResult) -> Entry:
    return Entry("", _tick(result.claim.failures.also_counts.get(name)))


def checklist_tables(comparison: Comparison) -> Iterator[Table]:
    """Which kinds of failure each claim counts, and how many of each it saw."""
    rows: list[_RowPlan] = []
    for name, section in checklist.TYPES.items():
        heading = sentences(
            say("{title}.", title=words.sentence(section.title)), section.description
        )
        rows.append(([Entry(heading)], None))
        for cell in checklist.of_type(name):
            best = Entry("", _tick(cell in checklist.BEST_PRACTICE))
            title = words.sentence(checklist.CAUSES[cell].title)
            rows.append(([Entry(title), best], partial(_counted, cell)))
    rows.append(([Entry(say("Four side questions"))], None))
    for name in checklist.SIDE_QUESTIONS:
        title = words.sentence(label(f"failures.also_counts.{name}"))
        best = Entry("", "no") if name == "recurring" else Entry(say("not fixed"))
        rows.append(([Entry(title), best], partial(_side_answer, name)))
    head, claims = [say("Kind of failure"), say("Best practice")], _with_checklist(comparison)
    return _side_by_side(say("What each figure counts"), head, rows, claims, _NARROW_COLUMNS)


def _tick(counted: bool | None) -> str:
    return "unknown" if counted is None else "yes" if counted else "no"


def _bases(claims: Sequence[ClaimResult]) -> list[tuple[str, Basis | None]]:
    """The usual bases and the claims' own, each with its title."""
    named: list[tuple[str, Basis | None]] = [
        (say("Best practice"), recounting.BEST_PRACTICE),
        (say("Every kind, with repeats"), recounting.ALL),
        (say("Type 1 alone, every cause"), recounting.LOAD_DROP),
        (
            say("Type 1 alone, best practice"),
            Basis("type_1", recounting.LOAD_DROP.cells & checklist.BEST_PRACTICE, False),
        ),
        (say("What all count"), recounting.resolve("common", [result.claim for result in claims])),
    ]
    own: dict[tuple[object, ...], Basis] = {}
    for basis in filter(None, (recounting.own_basis(result.claim) for result in claims)):
        own.setdefault(basis[1:], basis)
    if len(own) > 1:
        named += [
            (say("As {who} counts", who=b.name), b) for b in list(own.values())[:_MOST_OWN_BASES]
        ]
    return named


def _recounted(basis: Basis, result: ClaimResult) -> Entry:
    restated = recounting.recounted(result.claim, basis)
    seen = arithmetic.evidence(restated) if restated.restated else None
    if seen is None:
        return Entry(say("counts not given"))
    mtbf = words.hours(seen.mtbf) if seen.mtbf else say("no estimate")
    return Entry(mtbf, lines=[words.count(seen.failures, "failure")])


def bases_table(comparison: Comparison) -> Iterator[Table]:
    """Each claim's MTBF on every basis that it can meet."""
    claims = [result for result in _with_checklist(comparison) if result.claim.is_field]
    rows = [
        ([Entry(title)], partial(_recounted, basis))
        for title, basis in _bases(claims)
        if basis and any(recounting.can_recount(result.claim, basis) for result in claims)
    ]
    return _side_by_side(
        say("MTBF on each definition"), [say("Definition")], rows, claims, _NARROW_COLUMNS
    )


def figures_table(comparison: Comparison, name: ClaimNames) -> Table:
    level = words.level(comparison.confidence)
    all_field = all(result.claim.is_field for result in comparison.judged)
    columns: Mapping[str, Callable[[ClaimResult], str]] = {
        say("Stated MTBF"): phrases.stated_mtbf,
        say("Stated AFR"): phrases.stated_afr,
        say("Terms"): lambda r: (
            joined(phrases.credits(r.claim)) if all_field else phrases.terms(r.claim)
        ),
        say("Failures"): phrases.failures,
        say("MTBF from its data"): lambda r: phrases.estimate(r.figures) if r.figures else "",
        say("MTBF demonstrated ({level} range)", level=level): lambda r: (
            phrases.mtbf_range(r.figures) if r.figures else ""
        ),
    }
    claims = in_listed_order(comparison)
    kept = {title: text for title, text in columns.items() if any(map(text, claims))}
    rows = [
        [Entry(r.id, lines=[name(r.id)]), *(Entry(text(r) or "–") for text in kept.values())]
        for r in claims
    ]
    recounted = any(result.restated for result in claims)
    return Table(
        say("As stated, and as recounted" if recounted else "As stated, and as the data give"),
        [say("Claim"), *kept],
        rows,
    )


def understood_tables(comparison: Comparison) -> Iterator[Table]:
    """What each typed answer was taken to mean."""
    read = {r.id: {m.key: m for m in meanings.condensed(r.claim)} for r in comparison.judged}
    given = {key for own in read.values() for key in own}

    def cell(key: str, result: ClaimResult) -> Entry:
        if found := read[result.id].get(key):
            return Entry(found.meaning, lines=[found.typed] if found.typed else ())
        return Entry("–")

    rows = [
        ([Entry(f.key)], partial(cell, f.key)) for f in fields().descendants() if f.key in given
    ]
    claims = comparison.judged
    yield from _side_by_side(
        say("The figure that was used"), [say("Key")], rows, claims, _WIDE_COLUMNS
    )
    for result in (result for result in claims if result.unused):
        others = [
            [Entry(phrases.figure_name(each)), Entry(meanings.differences(each, result.claim))]
            for each in result.unused
        ]
        caption = say("The other figures of {who}", who=result.id)
        yield Table(caption, [say("Figure"), say("How it differs")], others)


def pair_tests(comparison: Comparison) -> Iterator[Table]:
    head = [
        *(say("Lower rate"), say("Higher rate"), say("MTBF ratio"), say("Range")),
        *("p", say("Adjusted p"), say("Difference")),
    ]
    for number, group in enumerate(comparison.sets, 1):
        rows = [
            [
                Entry(d.better),
                Entry(d.worse),
                Entry("–" if d.ratio is None else words.number(d.ratio)),
                Entry(_span(d.lower, d.upper)),
                Entry(_p(d.p_value)),
                Entry(_p(d.p_adjusted)),
                Entry(say("shown") if d.significant else say("could be chance")),
            ]
            for d in group.differences
        ]
        if rows:
            several = len(comparison.sets) > 1
            caption = "Tests between pairs in group {number}" if several else "Tests between pairs"
            yield Table(say(caption, number=number), head, rows)


def _span(low: float, high: float | None) -> str:
    if not high:
        return say("{amount} or more", amount=words.number(low))
    return say("{low} to {high}", low=words.number(low), high=words.number(high))


def _p(value: float) -> str:
    return say("< {least}", least=_LEAST_P) if value < _LEAST_P else words.number(value)


def beyond_mtbf(comparison: Comparison) -> Iterator[Table]:
    """What the first page's table leaves out."""
    keys = [f.key for f in fields().children["other"].parts.values() if f.key not in FACTS]

    def cell(key: str, result: ClaimResult) -> Entry:
        return Entry(phrases.answer(result.claim, key) or "–")

    claims = comparison.judged
    rows = [
        ([Entry(words.sentence(label(key)))], partial(cell, key))
        for key in ("failure_rate.service_life", *keys)
        if any(phrases.answer(result.claim, key) for result in claims)
    ]
    return _side_by_side(
        say("Other things to weigh"), [say("Criterion")], rows, claims, _WIDE_COLUMNS
    )
