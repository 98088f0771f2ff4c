"""The evidence that sets claims side by side."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from mtbflint import arithmetic, checklist, words
from mtbflint.engine import recounting
from mtbflint.engine.findings import worst_status
from mtbflint.engine.report import ClaimResult, Comparison, Finding, Report
from mtbflint.model.claim import Basis
from mtbflint.model.schema import fields, label
from mtbflint.wording import meanings, phrases
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.grouping import in_listed_order

_MOST_OWN_BASES = 6


class Cell(NamedTuple):
    text: str = ""
    status: str = ""
    link: str = ""
    lines: Sequence[str] = ()


class Table(NamedTuple):
    """A row's first cell is its heading; a row of one cell heads the rows below it."""

    caption: str
    head: Sequence[str]
    rows: Sequence[Sequence[Cell]]


def _side_by_side(
    caption: str,
    head: Sequence[str],
    rows: Sequence[tuple[Sequence[Cell], Callable[[ClaimResult], Cell] | None]],
    claims: Sequence[ClaimResult],
    most: int,
) -> Iterator[Table]:
    """A column for each claim, in as many tables as a page's width needs."""
    parts = -(-len(claims) // most)
    for part in range(parts):
        chunk = claims[part * len(claims) // parts : (part + 1) * len(claims) // parts]
        yield Table(
            caption + (f" ({part + 1} of {parts})" if parts > 1 else ""),
            [*head, *(result.id for result in chunk)],
            [[*start, *map(cell, chunk)] if cell else start for start, cell in rows],
        )


def rule_grid(
    report: Report, comparison: Comparison, shown: Sequence[tuple[str, Finding]]
) -> Iterator[Table]:
    """`shown` holds the findings as the report lists them, each with its anchor."""
    about: dict[tuple[str, str], list[tuple[str, Finding]]] = {}
    for anchor, finding in shown:
        for name in finding.claims if finding.level != "note" else ():
            about.setdefault((finding.rule, name), []).append((anchor, finding))

    def cell(rule: str) -> Callable[[ClaimResult], Cell]:
        def one(result: ClaimResult) -> Cell:
            found = about.get((rule, result.id), [])
            status = comparison.rules[rule]
            if status not in ("off", "error"):
                looked_at = result.id in comparison.examined.get(rule, ())
                status = (
                    worst_status(f for _, f in found) if found or looked_at else "not_applicable"
                )
            keys = report.rules[rule].shows if status != "not_applicable" else ()
            answers = [(key, phrases.answer(result.claim, key)) for key in keys]
            lines = [f"{label(key)}: {text}" for key, text in answers if text]
            if result.restated and "failures.definition" in keys:
                lines = [f"recounted on {comparison.basis}"]
            if result.restated and "failures.total" in keys:
                lines.append(f"recounted: {result.restated.failures:,}")
            if keys and not lines and any(f.kind == "undisclosed" for _, f in found):
                lines = ["not disclosed"]
            return Cell("", status, found[0][0] if found else "", lines)

        return one

    rows = [
        ([Cell(rule.id, lines=[rule.title])], cell(rule.id))
        for rule in report.rules.values()
        if comparison.rules[rule.id] != "not_applicable"
    ]
    return _side_by_side("Each rule, for each claim", ["Rule"], rows, comparison.judged, 5)


def _with_checklist(comparison: Comparison) -> list[ClaimResult]:
    return [
        result
        for result in comparison.judged
        if result.claim.failures.definition is not None or result.claim.failures.counts
    ]


def checklist_tables(comparison: Comparison) -> Iterator[Table]:
    def counted(cell: str) -> Callable[[ClaimResult], Cell]:
        def one(result: ClaimResult) -> Cell:
            failures = result.claim.failures
            count = f"{failures.counts[cell]:,}" if cell in failures.counts else ""
            if failures.repeats.get(cell):
                count += f" +{failures.repeats[cell]:,}"
            return Cell(
                count, _tick(None if failures.definition is None else cell in failures.definition)
            )

        return one

    def answered(name: str) -> Callable[[ClaimResult], Cell]:
        return lambda result: Cell("", _tick(result.claim.failures.also_counts.get(name)))

    rows: list[tuple[Sequence[Cell], Callable[[ClaimResult], Cell] | None]] = []
    for name, section in checklist.TYPES.items():
        rows.append(([Cell(f"{words.sentence(section.title)}. {section.description}")], None))
        for cell in checklist.of_type(name):
            best = Cell("", _tick(cell in checklist.BEST_PRACTICE))
            rows.append(([Cell(words.sentence(checklist.CAUSES[cell].title)), best], counted(cell)))
    rows.append(([Cell("Four side questions")], None))
    for name in checklist.SIDE_QUESTIONS:
        title = words.sentence(label(f"failures.also_counts.{name}"))
        best = Cell("", "no") if name == "recurring" else Cell("not fixed")
        rows.append(([Cell(title), best], answered(name)))
    head = ["Kind of failure", "Best practice"]
    return _side_by_side("What each figure counts", head, rows, _with_checklist(comparison), 7)


def _tick(counted: bool | None) -> str:
    return "unknown" if counted is None else "yes" if counted else "no"


def bases_table(comparison: Comparison) -> Iterator[Table]:
    """Each claim's MTBF on every basis that it can meet."""
    claims = [result for result in _with_checklist(comparison) if result.claim.is_field]
    stoppages = frozenset(checklist.of_type("type_1"))
    named: list[tuple[str, Basis | None]] = [
        ("Best practice", recounting.BEST_PRACTICE),
        ("Every kind, with repeats", recounting.ALL),
        ("Type 1 alone, every cause", Basis("type_1", stoppages, False)),
        (
            "Type 1 alone, best practice",
            Basis("type_1", stoppages & checklist.BEST_PRACTICE, False),
        ),
        ("What all count", recounting.resolve("common", [result.claim for result in claims])),
    ]
    own: dict[tuple[object, ...], Basis] = {}
    for basis in filter(None, (recounting.own_basis(result.claim) for result in claims)):
        own.setdefault(basis[1:], basis)
    if len(own) > 1:
        named += [(f"As {b.name} counts", b) for b in list(own.values())[:_MOST_OWN_BASES]]

    def on(basis: Basis) -> Callable[[ClaimResult], Cell]:
        def one(result: ClaimResult) -> Cell:
            restated = recounting.recounted(result.claim, basis)
            seen = arithmetic.evidence(restated) if restated.restated else None
            if seen is None:
                return Cell("counts not given")
            mtbf = words.hours(seen.mtbf) if seen.mtbf else "no estimate"
            return Cell(mtbf, lines=[words.count(seen.failures, "failure")])

        return one

    rows = [
        ([Cell(title)], on(basis))
        for title, basis in named
        if basis and any(recounting.can_recount(result.claim, basis) for result in claims)
    ]
    return _side_by_side("MTBF on each definition", ["Definition"], rows, claims if rows else [], 7)


def figures_table(comparison: Comparison, name: ClaimNames) -> Table:
    level = words.level(comparison.confidence)
    all_field = all(result.claim.is_field for result in comparison.judged)
    columns: Mapping[str, Callable[[ClaimResult], str]] = {
        "Stated MTBF": phrases.stated_mtbf,
        "Stated AFR": phrases.stated_afr,
        "Terms": lambda r: "" if all_field else phrases.terms(r.claim),
        "Failures": phrases.failures,
        "MTBF from its data": lambda r: phrases.estimate(r.figures) if r.figures else "",
        f"MTBF demonstrated ({level} range)": lambda r: (
            phrases.mtbf_range(r.figures) if r.figures else ""
        ),
    }
    claims = in_listed_order(comparison)
    kept = {title: text for title, text in columns.items() if any(map(text, claims))}
    rows = [
        [Cell(r.id, lines=[name(r.id)]), *(Cell(text(r) or "–") for text in kept.values())]
        for r in claims
    ]
    recounted = any(result.restated for result in claims)
    return Table(
        "As stated, and " + ("as recounted" if recounted else "as the data give"),
        ["Claim", *kept],
        rows,
    )


def understood_tables(comparison: Comparison) -> Iterator[Table]:
    """What each typed answer was taken to mean."""
    read = {r.id: {m.key: m for m in meanings.condensed(r.claim)} for r in comparison.judged}
    given = {key for own in read.values() for key in own}

    def cell(key: str) -> Callable[[ClaimResult], Cell]:
        def one(result: ClaimResult) -> Cell:
            found = read[result.id].get(key)
            return (
                Cell(found.meaning, lines=[found.typed] if found.typed else ())
                if found
                else Cell("–")
            )

        return one

    rows = [([Cell(f.key)], cell(f.key)) for f in fields().descendants() if f.key in given]
    claims = comparison.judged if rows else ()
    yield from _side_by_side("The figure that was used", ["Key"], rows, claims, 5)
    for result in (result for result in claims if result.unused):
        others = [
            [Cell(phrases.figure_name(each)), Cell(meanings.differences(each, result.claim))]
            for each in result.unused
        ]
        yield Table(f"The other figures of {result.id}", ["Figure", "How it differs"], others)


def pair_tests(comparison: Comparison) -> Iterator[Table]:
    for number, group in enumerate(comparison.sets, 1):
        rows = [
            [
                Cell(d.better),
                Cell(d.worse),
                Cell("–" if d.ratio is None else words.number(d.ratio)),
                Cell(
                    words.number(d.lower)
                    + (f" to {words.number(d.upper)}" if d.upper else " or more")
                ),
                Cell(_p(d.p_value)),
                Cell(_p(d.p_adjusted)),
                Cell("shown" if d.significant else "could be chance"),
            ]
            for d in group.differences
        ]
        head = [
            "Lower rate",
            "Higher rate",
            "MTBF ratio",
            "Range",
            "p",
            "Adjusted p",
            "Difference",
        ]
        if rows:
            where = f" in group {number}" if len(comparison.sets) > 1 else ""
            yield Table(f"Tests between pairs{where}", head, rows)


def _p(value: float) -> str:
    return "< 0.001" if value < 0.001 else words.number(value)


def beyond_mtbf(comparison: Comparison) -> Iterator[Table]:
    keys = [field.key for field in fields().children["other"].parts.values()]

    def cell(key: str) -> Callable[[ClaimResult], Cell]:
        return lambda result: Cell(phrases.answer(result.claim, key) or "–")

    claims = comparison.judged
    rows = [
        ([Cell(words.sentence(label(key)))], cell(key))
        for key in ("failure_rate.service_life", *keys)
        if any(phrases.answer(result.claim, key) for result in claims)
    ]
    return _side_by_side("Shown, not judged", ["Criterion"], rows, claims if rows else [], 5)
