"""Accounts for every waiver, once all the comparisons that share it are judged."""

import posixpath
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from mtbflint import words
from mtbflint.engine import setup_warnings, waiver_matching
from mtbflint.engine.findings import in_order
from mtbflint.engine.report import Comparison, Finding, WaiverUse
from mtbflint.model.errors import InputError, quote
from mtbflint.model.messages import ClaimId, Key, say
from mtbflint.model.settings import Waiver
from mtbflint.rulekit.rulebook import SETUP


class Judgement(NamedTuple):
    comparison: Comparison
    errors: list[InputError]
    waivers_matched: set[Waiver]  # those that answer a finding here, in force or not


def account_for_waivers(
    judgements: Sequence[Judgement], today: date, *, is_complete: bool = True
) -> Iterator[Comparison]:
    """A waiver that several purchases inherit is unused only if none of them needs it.

    That cannot be told unless all of them were judged, which `is_complete` says.
    """
    needed_somewhere = {waiver for each in judgements for waiver in each.waivers_matched}
    for comparison, _, matched in judgements:
        settings = comparison.settings
        uses, warnings = [], []
        for waiver in settings.waivers:
            expired = waiver.expired(settings.waiver_day(today))
            use = WaiverUse(
                waiver, "expired" if expired else "used" if waiver in matched else "unused"
            )
            uses.append(use)
            is_own = (posixpath.dirname(waiver.location.path) or ".") == comparison.name
            is_idle = waiver not in needed_somewhere and (is_complete or is_own)
            concerns_it = waiver in matched or is_idle
            # A rule that did not run cannot show whether its waiver is needed.
            ran = comparison.rules.get(waiver.rule) not in ("off", "error")
            if use.state != "used" and concerns_it and (ran or expired):
                warnings.append(_warning(use, comparison))
        if warnings:
            clean = comparison.verdict == "comparable"
            comparison = replace(
                comparison,
                verdict="comparable_with_caveats" if clean else comparison.verdict,
                rules={**comparison.rules, SETUP: "warn"},
                findings=in_order((*comparison.findings, *warnings)),
                blocking=comparison.blocking | {"warn"},
            )
        yield replace(comparison, waivers=tuple(uses)) if uses else comparison


def _warning(use: WaiverUse, comparison: Comparison) -> Finding:
    waiver = use.waiver
    name = say("The waiver for {rule} ({key})", rule=waiver.rule, key=Key(waiver.key))
    changed = [
        say(
            "{key} of {claim} was {then} and is now {now}",
            key=Key(pin.key),
            claim=ClaimId(pin.claim),
            then=quote(pin.text),
            now=quote(waiver_matching.answer(result.claim, pin.key)),
        )
        for result in comparison.judged
        for pin in waiver_matching.lapsed(waiver, result.claim)
    ]
    if use.state == "expired":
        summary = say("{waiver} expired after {day}.", waiver=name, day=waiver.until)
        advice = say("Renew it or remove it.")
    elif changed:
        summary = say("{waiver} has lapsed: {why}.", waiver=name, why=words.listing(changed, 3))
        advice = say("Remove it. If the finding still stands and you accept it, waive it afresh.")
    else:
        summary = say("{waiver} is unused: it covers no finding.", waiver=name)
        advice = say(
            "Remove it, or check its key and claims against the waiver that -v prints.",
            on_page="Remove it.",
        )
    return setup_warnings.warning("waivers", [waiver.location], summary, advice)
