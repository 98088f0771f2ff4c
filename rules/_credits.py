"""For function-boundaries: figures for a part, with spares, or with the bypass."""

import re
from collections.abc import Iterator, Sequence

from mtbflint.api import (
    Claim,
    Context,
    Key,
    Level,
    Problem,
    Split,
    Template,
    credits_in,
    differ,
    ids,
    mismatch,
    say,
    spares,
    undisclosed,
    units,
    weakness,
    words,
)

_CALCULATED = ("prediction", "model")
_ONE_OF = re.compile(r"(?i)^(?:(?:for|per|an?|the|one|1|each|single) +)+")
ASK_FOR_REDUNDANCY = Template("Do you have a figure for a system with {wanted} redundancy?")
_ASK_FOR_WHOLE = say("What is the figure for the whole product?")
_ASK_WITHOUT_BYPASS = say(
    "What is the figure when a fault counts even though the load passed to the bypass?"
)
_ASK_REPAIR_TIME = say("What repair time does the calculation of the figure assume?")
_FREE_TEXTS = (
    *("scope.function", "scope.application", "scope.capacity", "prediction.standard"),
    *("conditions.environment", "conditions.load"),
)
_BEHIND = {
    "redundancy": Template('the redundancy behind "{text}"'),
    "bypass": Template('the credit for the bypass behind "{text}"'),
    "part": Template('the part behind "{text}"'),
}


def _texts(claim: Claim) -> Iterator[tuple[str, str]]:
    """The vendor's own words for what its figure describes, each with its key."""
    yield from ((key, text) for key in _FREE_TEXTS if (text := claim.text(key)))
    if not (claim.is_assumed("scope.includes") or claim.is_assumed("scope.excludes")):
        yield from (("scope.includes", name) for name in claim.scope.covered)
        yield from (("scope.excludes", name) for name in claim.scope.omitted)
    for name, text in (claim.conditions.other or {}).items():
        yield "conditions.other", f"{name}: {text}"


def hints(claim: Claim, context: Context) -> Iterator[tuple[str, str, str]]:
    """Each credit that is only suggested by the words of another key, with that key and those."""
    scope = claim.scope
    taken = {"redundancy": _spares(claim), "bypass": scope.bypass, "part": scope.part}
    for key, text in _texts(claim):
        for name in credits_in(key, text, scope.function or ""):
            bought = context.buying(key.removeprefix("scope."))
            # A product may have a bypass or a spare for which its figure takes no credit.
            is_denied = key == "scope.function" and claim.text(f"scope.{name}")
            is_bought = bought and name in credits_in(key, bought[1])
            if not (taken[name] or is_denied or is_bought):
                yield name, key, text


def check(claim: Claim, context: Context) -> Iterator[Problem]:
    """Whether the part and the bypass suit the purchase, and no credit hides in other words."""
    for name, key, text in hints(claim, context):
        why = say(
            "Those words suggest a credit, which can raise a figure tenfold. Enter it as {key}, "
            "or else move them to the notes.",
            key=Key(f"scope.{name}"),
        )
        yield undisclosed(claim, f"scope.{name}", "fail", _BEHIND[name](text=text), why, see=[key])
    if claim.scope.part and not _is_bought(claim.scope.part, context):
        yield weakness(
            claim,
            "scope.part",
            "warn",
            say('The figure is for "{part}" alone.', part=claim.scope.part),
            say("Ask for a figure for what you are buying."),
            ask=_ask_for_part(claim, context),
        )
    if claim.scope.bypass and _grants_bypass(context) is False:
        yield weakness(
            claim,
            "scope.bypass",
            "warn",
            say("The figure credits the bypass, which you do not accept."),
            say("Ask for a figure for what you are buying."),
            ask=_ASK_WITHOUT_BYPASS,
        )


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    yield from _parts(claims, context)
    yield from _bypass(claims)
    yield from _redundancy(claims, context)
    yield from _silence_on_spares(claims, context)
    yield from _repair_times(claims, context)


def _grants_bypass(context: Context) -> bool | None:
    wanted = context.buying("bypass")
    return wanted[0] if wanted else None


def _is_same_part(one: str, other: str, context: Context) -> bool:
    """`per power module` and `one 50 kW power module` are the same part."""
    one, other = _ONE_OF.sub("", one), _ONE_OF.sub("", other)
    return context.is_kind_of(one, other) or context.is_kind_of(other, one)


def _is_bought(part: str, context: Context) -> bool:
    wanted = context.buying("part")
    return wanted is not None and _is_same_part(part, wanted[0], context)


def _ask_for_part(claim: Claim, context: Context) -> str:
    part, wanted = claim.scope.part, context.buying("part")
    if not wanted:
        return _ASK_FOR_WHOLE if part else ""
    if part and _is_bought(part, context):
        return ""
    return say("Do you have a figure for the part that we are buying ({part})?", part=wanted[1])


def _parts(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    def part(claim: Claim) -> str:
        return claim.scope.part or ""

    def apart(one: str, other: str) -> bool:
        return not (one and other and _is_same_part(one, other, context))

    def shown(claim: Claim) -> str:
        return words.quoted(part(claim)) if part(claim) else say("no part named")

    if split := differ(claims, part, apart):
        yield mismatch(
            split,
            "scope.part",
            "fail",
            say("The figures are for different parts: {values}.", values=split.describe(shown)),
            say("Ask for a figure for what you are buying."),
            ask=lambda claim: _ask_for_part(claim, context),
            flatters=split.favoured(lambda one, other: not part(other)),
            how=Template("That flatters {who}, as one part fails less often than the whole."),
        )


def _bypass(claims: Sequence[Claim]) -> Iterator[Problem]:
    crediting = tuple(claim for claim in claims if claim.scope.bypass)
    if not crediting:
        return
    if plain := tuple(claim for claim in claims if claim.scope.bypass is False):
        yield mismatch(
            Split((crediting, plain)),
            "scope.bypass",
            "fail",
            say(
                "A fault in which the load passed to the bypass is left out by {some} and counted "
                "by {others}.",
                some=ids(crediting),
                others=ids(plain),
            ),
            say("Ask for a figure without the bypass."),
            ask=lambda claim: _ASK_WITHOUT_BYPASS if claim.scope.bypass else "",
            flatters=crediting,
        )
    why = say("Another claim credits its bypass, which can raise a figure tenfold.")
    for claim in claims:
        if claim.scope.bypass is None:
            yield undisclosed(claim, "scope.bypass", "fail", why=why, unlike=crediting)


def _spares(claim: Claim) -> int:
    return spares(claim.scope.redundancy)


def _redundancy(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    wanted = context.buying("redundancy")

    def ask(claim: Claim) -> str:
        if wanted:
            return (
                "" if claim.scope.redundancy == wanted[0] else ASK_FOR_REDUNDANCY(wanted=wanted[1])
            )
        return say("What is the figure for a single unit?") if _spares(claim) else ""

    if split := differ(claims, lambda claim: claim.scope.redundancy):
        yield mismatch(
            split,
            "scope.redundancy",
            "fail",
            say(
                "The redundancy differs: {values}.",
                values=split.describe(lambda c: str(c.scope.redundancy)),
            ),
            say("Ask for figures on one arrangement."),
            ask=ask,
            flatters=split.favoured(lambda one, other: _spares(one) > _spares(other)),
            how=Template("That flatters {who}, as a spare unit hides a failure."),
        )


def _silence_on_spares(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    wanted = context.buying("redundancy")
    stating = [claim for claim in claims if claim.scope.redundancy]
    level: Level = "warn"
    if with_spares := [claim for claim in stating if _spares(claim)]:
        level, stating = "fail", with_spares
        why = say("Another claim's figure is with spares, and a spare unit hides a failure.")
    elif wanted and spares(wanted[0]):
        why = say(
            "You are buying {wanted}, but the figure may be for a single unit.", wanted=wanted[1]
        )
    elif stating and not wanted:
        why = say("Another claim states it, and a spare unit hides a failure.")
    else:
        return
    for claim in claims:
        if not claim.scope.redundancy:
            yield undisclosed(claim, "scope.redundancy", level, why=why, unlike=stating)


def _repair_times(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    """A calculated system fails when a second fault comes before the first is repaired."""
    modelled = [c for c in claims if c.method in _CALCULATED and (_spares(c) or c.scope.bypass)]
    ratio = context.limit("repair_ratio")
    if split := differ(
        modelled, lambda c: c.other.mttr, lambda one, other: units.times_apart(one, other, ratio)
    ):
        yield mismatch(
            split,
            "other.mttr",
            "fail",
            say(
                "The figures credit spares or a bypass, with repair times that differ: {values}.",
                values=split.describe(lambda claim: claim.text("other.mttr")),
            ),
            say("Ask for figures that assume one repair time."),
            ask=lambda _: say(
                "What repair time does the calculation assume, and what is the figure with other "
                "repair times?"
            ),
            flatters=split.favoured(lambda a, b: (a.other.mttr or 0) < (b.other.mttr or 0)),
            how=Template("That flatters {who}, as a quick repair leaves less time to fail again."),
        )
    stating = [claim for claim in modelled if claim.other.mttr is not None]
    why = say("With spares or a bypass, halving the repair time can double a calculated figure.")
    for claim in modelled:
        if claim.other.mttr is None and len(modelled) > 1:
            yield undisclosed(
                claim, "other.mttr", "warn", why=why, ask=_ASK_REPAIR_TIME, unlike=stating
            )
