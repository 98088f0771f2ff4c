"""For function-boundaries: the components that the claims include and exclude."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

from mtbflint.api import (
    Claim,
    Context,
    Problem,
    Split,
    ids,
    joined,
    mismatch,
    say,
    sentences,
    undisclosed,
    words,
)

_MOST_NAMED = 20
_BYPASS = re.compile(r"(?i)by[- ]?pass|\bstatic switch")


def has_boundary(claim: Claim) -> bool:
    scope = claim.scope
    return bool(scope.covered or scope.omitted or scope.covers_everything)


class _Boundary(NamedTuple):
    """The components that a claim names, each as `Context.name` gives it."""

    claim: Claim
    named: frozenset[str | None]
    omitted: frozenset[str | None]

    def covers(self, key: str | None) -> bool:
        return key not in self.omitted and (key in self.named or self.claim.scope.covers_everything)


def _is_assumed(claim: Claim) -> bool:
    return claim.is_assumed("scope.includes") or claim.is_assumed("scope.excludes")


def _stating(claims: Sequence[Claim]) -> list[Claim]:
    return [claim for claim in claims if not _is_assumed(claim)]


def compare(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    typed: dict[str | None, str] = {}  # each component, as the first claim to name it does
    boundaries = []
    for claim in filter(has_boundary, claims):
        names = {context.name(name): name for name in (*claim.scope.covered, *claim.scope.omitted)}
        typed.update({key: name for key, name in names.items() if key not in typed})
        omitted = frozenset(map(context.name, claim.scope.omitted))
        boundaries.append(_Boundary(claim, frozenset(names), omitted))
    left_out = frozenset().union(*(each.omitted for each in boundaries))
    for key, name in typed.items():
        if key in left_out:
            including = [each.claim for each in boundaries if each.covers(key)]
            excluding = [each.claim for each in boundaries if key in each.omitted]
            yield from _disputed(name, including, excluding, context)
    yield from _silences(boundaries, typed, left_out, context)
    yield from _bare_lists([each.claim for each in boundaries], context)


def _disputed(
    name: str, including: list[Claim], excluding: list[Claim], context: Context
) -> Iterator[Problem]:
    """Only what two vendors state can be at odds. An assumption is no answer to a statement."""
    counting, omitting = _stating(including), _stating(excluding)
    if counting and omitting:
        yield _left_out(name, counting, omitting, context)
    for side, rivals in ((including, omitting), (excluding, counting)):
        for claim in side:
            if rivals and _is_assumed(claim):
                yield undisclosed(
                    claim,
                    "scope.includes",
                    "fail",
                    say("whether it covers {names}", names=name),
                    say("Another claim says the opposite of what you assumed for this one."),
                    ask=_ask_about([name], context),
                    unlike=rivals,
                )


def _left_out(
    name: str, including: list[Claim], excluding: list[Claim], context: Context
) -> Problem:
    def ask(claim: Claim) -> str:
        for each in claim.scope.omitted:
            if context.name(each) == context.name(name):
                return say("What is the figure when failures of {each} are included?", each=each)
        return ""

    split = Split((tuple(including), tuple(excluding)))
    sides = {"name": name, "some": ids(including), "others": ids(excluding)}
    if not _BYPASS.search(name):
        summary = say(
            'Failures of "{name}" are counted by {some} and left out by {others}.', **sides
        )
        advice = say("Ask for a figure that includes them.")
        return mismatch(
            split,
            "scope.excludes",
            "fail",
            summary,
            advice,
            ask=ask,
            see=["scope.includes"],
            flatters=excluding,
        )
    return mismatch(
        split,
        "scope.excludes",
        "fail",
        say(
            '"{name}" is included by {some} and excluded by {others}. Including it can mean that '
            "its own failures count, or that faults which it carries do not.",
            **sides,
        ),
        say(
            "Ask which is meant, and enter a credit for the bypass as scope.bypass.",
            on_page="Ask which is meant, and answer the question on the bypass for each claim.",
        ),
        ask=lambda _: say(
            "Does the figure count failures of the bypass itself, and does it leave out faults in "
            "which the load passed to the bypass?"
        ),
        see=["scope.includes", "scope.bypass"],
    )


def _silences(
    boundaries: Sequence[_Boundary],
    typed: Mapping[str | None, str],
    left_out: frozenset[str | None],
    context: Context,
) -> Iterator[Problem]:
    """The claims that do not mention a component that a rival, or the buyer, names."""

    @cache
    def naming(keys: frozenset[str | None]) -> list[Claim]:
        return [each.claim for each in boundaries if each.named & keys]

    stated = frozenset().union(*(b.named for b in boundaries if not _is_assumed(b.claim)))
    for claim, named, _ in boundaries:
        # What a claim for everything says of a rival's exclusion is disputed already.
        settled = named | left_out if claim.scope.covers_everything else named
        missing = frozenset(typed) - settled
        for keys, by_rival in ((missing & stated, True), (missing - stated, False)):
            if keys:
                names = [name for key, name in typed.items() if key in keys]
                yield _unmentioned(claim, names, naming(keys), context, by_rival=by_rival)


def _ask_about(names: Sequence[str], context: Context) -> str:
    named = list(islice(filter(context.may_quote, names), _MOST_NAMED))
    questions = []
    if named:
        questions.append(say("Does the figure count failures of: {names}?", names=joined(named)))
    if len(named) < len(names):
        questions.append(
            say("Can you list every component that the figure covers, and any that it omits?")
        )
    return sentences(*questions)


def _unmentioned(
    claim: Claim,
    missing: Sequence[str],
    others: Sequence[Claim],
    context: Context,
    *,
    by_rival: bool,
) -> Problem:
    is_whole = claim.scope.covers_everything
    if is_whole and not _is_assumed(claim):
        what = say("whether everything includes {names}", names=words.listing(missing))
    else:
        what = say("whether it covers {names}", names=words.listing(missing))
    if not by_rival:
        why = say("You named that for the claims that do not say what they cover.")
    elif is_whole:
        why = say("Another claim names that, and a leader must name it too.")
    else:
        why = say(
            "Another claim mentions that. If the claim calls it something else, list both names "
            "under synonyms in mtbflint.yaml.",
            on_page="Another claim mentions that. If the claim calls it something else, add both "
            "as names for one thing, in step 2.",
        )
    return undisclosed(
        claim,
        "scope.includes",
        "note" if is_whole else "warn",
        what,
        why,
        ask=_ask_about(missing, context),
        see=["scope.excludes"],
        unlike=others,
        bars_lead=True,
    )


def _may_be_a_part(claim: Claim, context: Context) -> bool:
    """Whether its list names one component, which is not the product itself."""
    scope = claim.scope
    if len(scope.covered) != 1 or claim.text("scope.part"):
        return False
    return not (scope.function and context.is_kind_of(scope.function, scope.covered[0]))


def _bare_lists(claims: Sequence[Claim], context: Context) -> Iterator[Problem]:
    """The claims that list some components, beside one for everything."""
    whole = [claim for claim in claims if claim.scope.covers_everything]
    if not whole:
        return
    if _stating(whole):
        why = say("Another claim covers everything, and this one lists only what it includes.")
    else:
        why = say(
            "You assumed that the silent claims cover everything, and this one lists only what it "
            "includes."
        )
    named = {context.name(name) for claim in whole for name in claim.scope.covered}
    for claim in _stating([claim for claim in claims if not claim.scope.covers_everything]):
        if _may_be_a_part(claim, context):
            what = say('whether the figure is for "{name}" alone', name=claim.scope.covered[0])
            yield undisclosed(
                claim,
                "scope.part",
                "warn",
                what,
                why,
                see=["scope.includes"],
                unlike=whole,
                bars_lead=True,
            )
        elif not claim.scope.omitted:
            what = say("whether it leaves anything out")
            # A list is no cause for alarm if a claim for everything names the same components.
            is_usual = set(map(context.name, claim.scope.covered)) <= named
            yield undisclosed(
                claim,
                "scope.excludes",
                "note" if is_usual else "warn",
                what,
                why,
                see=["scope.includes"],
                unlike=whole,
                bars_lead=True,
            )
