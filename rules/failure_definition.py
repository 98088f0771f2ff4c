"""Every vendor counts the same things as failures.

## What it checks

Field data, and any claim that gives a definition.

- Fails if the claims count different cells of the checklist, or answer one of the four side
  questions differently.
- Fails if a claim gives no definition, leaves out hardware faults that stop the product, or
  lacks the counts for the basis in force.
- Warns if other cells of the paper's best practice are left out, or a side question is open.
  Where the counts show no failure in those cells, it is only a note.

## Why it matters

In the paper's example one product reads 898,462 or 2,021,538 hours, by its definition alone.

## What to do

Ask for the number of failures in each cell, then recount all claims alike with
`--basis best-practice`.

## Passes

```yaml
failures:
  definition: best_practice
  also_counts: {recurring: no, without_contract: yes, force_majeure: no, custom_units: yes}
```

## Fails

```yaml
failures: {definition: {type_1: all}}
---
failures: {definition: {type_1: [hardware, since_fixed]}}
```
"""

from collections.abc import Iterator, Sequence

from mtbflint.api import (
    Claim,
    Context,
    Problem,
    Question,
    Split,
    Template,
    arithmetic,
    checklist,
    differ,
    ids,
    mismatch,
    say,
    say_count,
    sentences,
    undisclosed,
    weakness,
    words,
)

ORDER = 6
SHOWS = ("failures.definition",)

_KEY = "failures.definition"
# For each side question, the finding and what to ask.
_SIDE_QUESTIONS = {
    "recurring": (
        Template("Repeat failures are counted by {some} and left out by {others}."),
        say("How many repeat failures were there in the period?"),
    ),
    "without_contract": (
        Template(
            "Failures of units with no service contract are counted by {some} and left out by "
            "{others}."
        ),
        say("How many failures of units with no service contract were there in the period?"),
    ),
    "force_majeure": (
        Template(
            "Failures caused by natural disasters are counted by {some} and left out by {others}."
        ),
        say("How many failures caused by natural disasters were there in the period?"),
    ),
    "custom_units": (
        Template("Failures of customised units are counted by {some} and left out by {others}."),
        say("How many failures of customised units were there in the period?"),
    ),
}


def select(claims: Sequence[Claim]) -> Sequence[Claim]:
    return [claim for claim in claims if claim.is_field or claim.failures.definition is not None]


def _ask_counts(claim: Claim, cells: frozenset[str]) -> str:
    missing = cells - claim.failures.counts.keys()
    if not missing:
        return ""
    return Question(
        say(
            "How many first-time failures of each of these kinds were diagnosed in the period, "
            "whether or not your figure counts them? {kinds}.",
            kinds=words.sentence(checklist.describe(missing)),
        ),
        topic="failures.counts",
        cells=missing,
    )


def _saw_none(claim: Claim, cells: frozenset[str]) -> bool:
    failures = claim.failures
    return all(failures.counts.get(cell) == 0 and not failures.repeats.get(cell) for cell in cells)


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    cells = claim.failures.definition
    if claim.awaits_recount:
        yield _cannot_recount(claim)
    if cells is None:
        yield _no_definition(claim)
    elif "type_1.hardware" not in cells:
        yield weakness(
            claim,
            _KEY,
            "fail",
            say(
                "Hardware faults that stop the product are not counted, so the figure says nothing "
                "about the failures that matter most."
            ),
            say(
                "Use a definition that counts them, such as best_practice.",
                on_page="Use a definition that counts them, such as best practice.",
            ),
            ask=_ask_counts(claim, checklist.BEST_PRACTICE),
            flatters=[] if _saw_none(claim, frozenset({"type_1.hardware"})) else [claim],
        )
    elif left_out := checklist.BEST_PRACTICE - cells:
        yield _omits(claim, left_out)
    for name in checklist.SIDE_QUESTIONS:
        if name not in claim.failures.also_counts:
            yield undisclosed(claim, f"failures.also_counts.{name}", "warn")


def _no_definition(claim: Claim) -> Problem:
    why: str = say("The fewer kinds a vendor counts, the better its figure looks.")
    if _KEY in claim.written:
        why = sentences(why, say("A definition with one type unknown counts as not given."))
    ask = Question(
        say(
            "Which of these kinds of failure does the figure count, and how many of each kind "
            "were diagnosed in the period? {checklist}",
            checklist=checklist.in_full(),
        ),
        cells=checklist.CELLS,
    )
    return undisclosed(claim, _KEY, "fail", why=why, ask=ask)


def _omits(claim: Claim, left_out: frozenset[str]) -> Problem:
    count = len(left_out)
    if _saw_none(claim, left_out):
        summary = say(
            "Omits {count} of 10 best-practice failure kinds, but it saw none of them.", count=count
        )
        return weakness(claim, _KEY, "note", summary)
    summary = say("Omits {count} of 10 best-practice failure kinds.", count=count)
    ask = _ask_counts(claim, checklist.BEST_PRACTICE)
    return weakness(claim, _KEY, "warn", summary, ask=ask, flatters=[claim], extent=count)


def _cannot_recount(claim: Claim) -> Problem:
    assert claim.basis is not None
    basis, cells, failures = claim.basis.name, claim.basis.cells, claim.failures
    why = say("The recount on {basis} needs that.", basis=basis)
    if missing := cells - failures.counts.keys():
        what = say("its counts of failures ({kinds})", kinds=checklist.describe(missing))
        return undisclosed(
            claim, "failures.counts", "fail", what, why, ask=_ask_counts(claim, cells)
        )
    if claim.basis.recurring and cells - failures.repeats.keys():
        return undisclosed(claim, "failures.repeats", "fail", why=why)
    if arithmetic.exposure(claim) is not None and claim.diagnosis.extrapolated:
        return undisclosed(claim, "diagnosis.completed", "fail", why=why)
    if arithmetic.exposure(claim) is not None:
        return undisclosed(claim, "failures.counts", "fail", why=why)
    return undisclosed(claim, "sample.operating_time", "fail", say("how long the units ran"), why)


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    on_terms = [claim for claim in claims if not claim.awaits_recount]
    if split := differ(on_terms, lambda claim: claim.failures.definition):
        yield _unlike_cells(split)
    for name in checklist.SIDE_QUESTIONS:
        yield from _unlike_answers(on_terms if name == "recurring" else claims, name)


def _cells(claim: Claim) -> frozenset[str]:
    return claim.failures.definition or frozenset()


def _difference(narrow: Sequence[Claim], wide: Sequence[Claim], definitions: int) -> Iterator[str]:
    """The sentences that say how the narrowest definition differs from the widest."""
    left_out = _cells(wide[0]) - _cells(narrow[0])
    yield say_count(
        len(left_out),
        "{count} kind of failure counted by {wide} is left out by {narrow} ({kinds}).",
        "{count} kinds of failure counted by {wide} are left out by {narrow} ({kinds}).",
        wide=ids(wide),
        narrow=ids(narrow),
        kinds=checklist.describe(left_out),
    )
    if extra := _cells(narrow[0]) - _cells(wide[0]):
        yield say("The reverse holds for {kinds}.", kinds=checklist.describe(extra))
    elif unaffected := [claim for claim in narrow if _saw_none(claim, left_out)]:
        yield say("There were no such failures for {claims}.", claims=ids(unaffected))
    if definitions > 2:
        yield say("There are {definitions} definitions in all.", definitions=definitions)


def _unlike_cells(split: Split) -> Problem:
    groups = sorted(split.groups, key=lambda group: len(_cells(group[0])))
    narrow, wide = groups[0], groups[-1]
    definitions = [_cells(group[0]) for group in groups]
    flattered = [
        claim
        for claim in split.claims
        if any(_cells(claim) < d and not _saw_none(claim, d - _cells(claim)) for d in definitions)
    ]

    wanted = checklist.BEST_PRACTICE.union(*(_cells(group[0]) for group in groups))
    lacking = [claim for claim in split.claims if _ask_counts(claim, checklist.BEST_PRACTICE)]
    advice = say(
        "Ask {claims} for failures by kind, so that all can be recounted alike.",
        claims=ids(lacking),
    )
    return mismatch(
        split,
        _KEY,
        "fail",
        sentences(*_difference(narrow, wide, len(groups))),
        advice if lacking else say("Recount them alike."),
        ask=lambda claim: _ask_counts(claim, wanted),
        flatters=flattered,
        how=_how_much(flattered[0], wide[0]) if len(flattered) == 1 else "",
    )


def _how_much(claim: Claim, wide: Claim) -> Template | str:
    recurring = claim.failures.also_counts.get("recurring", False)
    before = arithmetic.recount(claim, _cells(claim), recurring)
    after = arithmetic.recount(claim, _cells(wide), recurring)
    if not (before and before.mtbf and after and after.mtbf and _cells(claim) < _cells(wide)):
        return ""
    sizes = {"share": words.percent(before.mtbf / after.mtbf - 1), "rival": ids([wide])}
    rival = arithmetic.evidence(wide)
    if rival and rival.mtbf and round(rival.mtbf) == round(after.mtbf):
        return Template(
            "That flatters {who} by {share}: counted as {rival} counts, both are {mtbf:,.0f} h.",
            {**sizes, "mtbf": after.mtbf},
        )
    return Template(
        "That flatters {who} by {share}: counted as {rival} counts, it is {mtbf}.",
        {**sizes, "mtbf": words.hours(after.mtbf)},
    )


def _unlike_answers(claims: Sequence[Claim], name: str) -> Iterator[Problem]:
    if split := differ(claims, lambda claim: claim.failures.also_counts.get(name)):
        omitting, counting = sorted(split.groups, key=lambda g: g[0].failures.also_counts[name])
        summary, question = _SIDE_QUESTIONS[name]
        yield mismatch(
            split,
            f"failures.also_counts.{name}",
            "fail",
            summary(some=ids(counting), others=ids(omitting)),
            say("Ask each vendor how many there were."),
            ask=lambda claim: question,
            flatters=omitting,
        )
