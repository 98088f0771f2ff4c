"""Whether a waiver covers a finding, and the waiver that would."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from mtbflint.engine.understood import as_typed
from mtbflint.model.claim import Claim
from mtbflint.model.errors import Unreadable
from mtbflint.model.schema import claim_field, is_note, judged_fields
from mtbflint.model.settings import Pin, Waiver
from mtbflint.rulekit.problems import Level, Problem
from mtbflint.values.grammar import Reading
from mtbflint.values.kinds import GRAMMARS, is_silent, read_value

NOT_GIVEN = "not given"
_MOST_OTHERS = 10


class WaiverDraft(NamedTuple):
    """A waiver for exactly one finding, still without its reason."""

    rule: str
    key: str
    claims: tuple[str, ...]
    level: str
    kind: str
    values: dict[str, str | dict[str, str]]


def answer(claim: Claim, key: str) -> str:
    inferred = claim.method if key == "method" else None
    return as_typed(claim, key) or inferred or NOT_GIVEN


def still_holds(pin: Pin, claim: Claim) -> bool:
    """Retyping 40 °C as 104 °F changes no answer."""
    now = answer(claim, pin.key)
    if now.casefold().split() == pin.text.casefold().split() or is_silent(pin.text):
        return is_silent(now) == is_silent(pin.text)
    field = claim_field(pin.key)
    if field and field.kind in ("choice", *GRAMMARS):
        with suppress(Unreadable):
            then, today = read_value(field, pin.text), read_value(field, now)
            return then.value is not None and _meaning(then) == _meaning(today)
    return False


def _meaning(reading: Reading) -> tuple[object, ...]:
    terms = [(term.key, term.reading.value) for term in reading.implies]
    return reading.value, reading.bound, reading.rest, terms


def lapsed(waiver: Waiver, claim: Claim) -> Iterator[Pin]:
    return (pin for pin in waiver.values if pin.claim == claim.id and not still_holds(pin, claim))


def accepts(waiver: Waiver, claim: Claim) -> bool:
    return waiver.lists(claim.id) and next(lapsed(waiver, claim), None) is None


def covers(waiver: Waiver, rule: str, problem: Problem, level: Level) -> bool:
    return (
        waiver.answers(rule, problem.key, level, problem.kind)
        and all(accepts(waiver, claim) for claim in problem.claims)
        and not (waiver.values and any(any(lapsed(waiver, claim)) for claim in problem.unlike))
    )


def _accepted(claim: Claim, problem: Problem) -> str | dict[str, str]:
    """The answers that a finding rests on. For a weakness, so does the lack of a related one."""
    keys = (problem.key, *problem.see)
    under = tuple(f"{key}." for key in keys)
    given = [k for k in claim.written if (k in keys or k.startswith(under)) and not is_note(k)]
    lacking: list[str] = []
    if problem.kind == "weakness":
        fields = [field for key in keys if (field := claim_field(key))]
        section = problem.key.partition(".")[0]
        lacking = [f.key for f in fields if f.kind != "section" and f.key.startswith(section)]
        if any(field.understated_by for field in fields):
            given += (field.key for field in judged_fields() if field.understated_by)
    own = {key: answer(claim, key) for key in (problem.key, *given, *lacking)}
    own = {k: text for k, text in own.items() if text != NOT_GIVEN or k in (problem.key, *lacking)}
    return own if len(own) > 1 else own[problem.key]


def draft(rule: str, problem: Problem, level: Level) -> WaiverDraft:
    """A silence that matters beside other claims is accepted beside what those say now."""
    names = tuple(sorted(claim.id for claim in problem.claims))
    pinned = sorted((*problem.claims, *problem.unlike[:_MOST_OTHERS]), key=lambda claim: claim.id)
    values = {claim.id: _accepted(claim, problem) for claim in pinned}
    return WaiverDraft(rule, problem.key, names, level, problem.kind, values)
