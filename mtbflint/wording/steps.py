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
from mtbflint.wording.suggested_settings import settlements
from mtbflint.wording.vendor_questions import addressees

_OUTCOMES = {"comparable": "comparable", "comparable_with_caveats": "comparable with caveats"}


# What settles a step, for the page's buttons.
Means = Literal["", "mending", "scope", "settings", "rival", "fleet", "findings", "letters"]


class Step(NamedTuple):
    text: str
    who: Literal["buyer", "vendor", "observer"] = "buyer"
    command: str = ""
    lines: Sequence[str] = ()  # to add to mtbflint.yaml
    settings: dict[str, Any] | None = None
    means: Means = ""


def command(report: Report, comparison: Comparison, verb: str, *more: str) -> str:
    given = list(zip(report.flags[::2], report.flags[1::2], strict=True))
    replaced = [pair for pair in given if pair[0] not in more]
    flags = [*replaced, *zip(more[::2], more[1::2], strict=True)]
    typed = [word for pair in flags for word in (["=".join(pair)] if pair[1][:1] == "-" else pair)]
    return " ".join(["mtbflint", verb, *map(quoted_path, comparison.paths), *map(quoted, typed)])


def _remedy_result(remedy: Remedy, claims: int, name: ClaimNames) -> str:
    shown = {name(each): phrases.estimate(figures) for each, figures in remedy.restated.items()}
    values = set(shown.values())
    if len(values) == 1 and len(shown) == claims > 1:
        result = f"{'both' if claims == 2 else 'all'} show {values.pop()}"
    else:
        result = words.listing((f"{each} shows {value}" for each, value in shown.items()), 4)
    if remedy.verdict in _OUTCOMES:
        return f"{result}, and they are {_OUTCOMES[remedy.verdict]}"
    return f"{result}, though other faults remain"


def next_steps(analysis: Analysis, name: ClaimNames) -> Iterator[Step]:
    report, comparison = analysis.report, analysis.comparison
    if decided := comparison.settings.decided:
        if decided <= report.today:
            yield Step(f"Nothing: the purchase was decided on {decided}.")
            return
        yield Step(
            f"The settings say decided: {decided}, a day still to come, yet findings already "
            "cannot fail the run. Remove that line until the purchase is closed."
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
    if not steps and comparison.verdict in _OUTCOMES:
        steps.append(Step("Decide. No question is left open."))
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
    yield from steps or [Step("Decide. No question is left open.")]
    if comparison.sets and not comparison.settings.fleet:
        yield Step(
            say(
                "To see what is at stake, say how many you will buy (the setting fleet).",
                on_page="To see what is at stake, say how many you will buy.",
            ),
            means="fleet",
        )


def _open_steps(analysis: Analysis, name: ClaimNames) -> Iterator[Step]:
    report, comparison = analysis.report, analysis.comparison
    for each in settlements(comparison):
        means: Means = "scope" if each.blanks else "settings"
        yield Step(each.text, lines=each.lines, settings=each.settings, means=means)
    if len(comparison.judged) < 2 and not comparison.settings.requires:
        yield Step(
            say("Add a rival's claim to the same folder.", on_page="Add a rival's claim."),
            means="rival",
        )
    if remedy := comparison.remedy:
        flag = "best-practice" if remedy.basis == "best_practice" else remedy.basis
        result = _remedy_result(remedy, len(comparison.judged), name)
        yield Step(
            f"Recount on {phrases.basis_words(remedy.basis, name)}: {result}.",
            command=command(report, comparison, "check", "--basis", flag),
            settings={"basis": remedy.basis},
            means="settings",
        )
        if remedy.verdict == "comparable":
            return
    for who, names in addressees(analysis).items():
        text = f"Put the open questions to {words.listing(names, 4)}."
        yield Step(text, who, command(report, comparison, "questions"), means="letters")
