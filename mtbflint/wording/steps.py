"""What to do next. Whatever the buyer can settle comes before any letter."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal, NamedTuple

from mtbflint import words
from mtbflint.deciding.analysis import Analysis
from mtbflint.disk.quoting import quoted, quoted_path
from mtbflint.engine.report import Comparison, Remedy, Report
from mtbflint.model.messages import say
from mtbflint.wording import phrases
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.pass_marks import closing_steps
from mtbflint.wording.suggested_settings import settlements
from mtbflint.wording.vendor_questions import addressees

_RECOUNTS = {
    "comparable": "Recount on {basis}: {result}, and they are comparable.",
    "comparable_with_caveats": (
        "Recount on {basis}: {result}, and they are comparable with caveats."
    ),
}
_DECIDE = say("Decide. No question is left open.")
_COSTS = ("costs:", "  per_failure:  # such as 400 EUR", "  period:  # such as 5 years")


# What settles a step, for the page's buttons.
Means = Literal[
    "",
    "mending",
    "scope",
    "requirement",
    "settings",
    "rival",
    "fleet",
    "findings",
    "letters",
    "costs",
]


class Step(NamedTuple):
    text: str
    who: Literal["buyer", "vendor", "observer"] = "buyer"
    command: str = ""
    lines: Sequence[str] = ()  # to add to mtbflint.yaml, or to a requirement in it
    settings: dict[str, Any] | None = None
    means: Means = ""


def command(report: Report, comparison: Comparison, verb: str, *more: str) -> str:
    given = list(zip(report.flags[::2], report.flags[1::2], strict=True))
    replaced = [pair for pair in given if pair[0] not in more]
    flags = [*replaced, *zip(more[::2], more[1::2], strict=True)]
    typed = [word for pair in flags for word in (["=".join(pair)] if pair[1][:1] == "-" else pair)]
    return " ".join(["mtbflint", verb, *map(quoted_path, comparison.paths), *map(quoted, typed)])


def _recount(remedy: Remedy, claims: int, name: ClaimNames) -> str:
    shown = {name(each): phrases.estimate(figures) for each, figures in remedy.restated.items()}
    values = set(shown.values())
    result: str
    if len(values) == 1 and len(shown) == claims > 1:
        result = say("both show {value}" if claims == 2 else "all show {value}", value=values.pop())
    else:
        each = (say("{who} shows {value}", who=who, value=value) for who, value in shown.items())
        result = words.listing(each, 4)
    template = _RECOUNTS.get(
        remedy.verdict, "Recount on {basis}: {result}, though other faults remain."
    )
    return say(template, basis=phrases.basis_words(remedy.basis, name), result=result)


def next_steps(analysis: Analysis, name: ClaimNames) -> Iterator[Step]:
    report, comparison = analysis.report, analysis.comparison
    if decided := comparison.settings.decided:
        if decided <= report.today:
            yield Step(say("Nothing: the purchase was decided on {day}.", day=str(decided)))
            return
        yield Step(
            say(
                "The settings say decided: {day}, a day still to come, yet findings already "
                "cannot fail the run. Remove that line until the purchase is closed.",
                on_page="The day of the decision, {day}, is still to come. Leave it empty until "
                "the order is placed.",
                day=str(decided),
            )
        )
    if comparison.unreadable or "error" in comparison.rules.values() or comparison.settings.damaged:
        yield Step(
            say(
                "Mend the errors in the input, and check again.",
                on_page="Mend what could not be read.",
            ),
            means="mending",
        )
        return
    steps = list(_open_steps(analysis, name))
    if not steps and comparison.verdict in _RECOUNTS:
        steps.append(Step(_DECIDE))
    elif not steps and len(comparison.judged) > 1:
        steps.append(
            Step(
                say(
                    "Settle each failure, or mark the claim as rejected.",
                    on_page="Settle each failure, or reject the claim.",
                ),
                means="findings",
            )
        )
    yield from steps or [Step(_DECIDE)]
    yield from _to_see_more(analysis)


def _to_see_more(analysis: Analysis) -> Iterator[Step]:
    """What the buyer could add, to have more of an answer."""
    comparison, prices = analysis.comparison, analysis.prices.known
    if len(comparison.judged) < 2:
        return
    if len(set(prices.values())) > 1 and not comparison.settings.costs:
        text = say("To see what a dearer product must be worth, say what a failure costs you.")
        yield Step(text, lines=_COSTS, means="costs")
    if comparison.sets and not comparison.settings.fleet:
        text = say(
            "To see what is at stake, say how many you will buy (the setting fleet).",
            on_page="To see what is at stake, say how many you will buy.",
        )
        yield Step(text, means="fleet")


def _open_steps(analysis: Analysis, name: ClaimNames) -> Iterator[Step]:
    report, comparison = analysis.report, analysis.comparison
    if unread := dict.fromkeys(f.claims[0] for f in comparison.findings if f.kind == "unread"):
        text: str = say(
            "Settle the unread words of {who}: move them to the right key, or delete them.",
            on_page="Settle the unread words of {who}.",
            who=name.listing(unread),
        )
        yield Step(text, means="mending")
    for each in settlements(comparison):
        means: Means = "scope" if each.blanks else "settings"
        yield Step(each.text, lines=each.lines, settings=each.settings, means=means)
    for number in analysis.open_terms:
        for text, lines in closing_steps(analysis, number):
            yield Step(text, lines=lines, means="requirement" if lines else "")
    if len(comparison.judged) < 2 and not comparison.settings.requires:
        yield Step(
            say("Add a rival's claim to the same folder.", on_page="Add a rival's claim."),
            means="rival",
        )
    if remedy := comparison.remedy:
        flag = "best-practice" if remedy.basis == "best_practice" else remedy.basis
        yield Step(
            _recount(remedy, len(comparison.judged), name),
            command=command(report, comparison, "check", "--basis", flag),
            settings={"basis": remedy.basis},
            means="settings",
        )
        if remedy.verdict == "comparable":
            return
    for who, names in addressees(analysis).items():
        text = say("Put the open questions to {who}.", who=words.listing(names, 4))
        yield Step(text, who, command(report, comparison, "questions"), means="letters")
