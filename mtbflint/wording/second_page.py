"""The report's second page, for an auditor: each vendor's own words, and what is still open."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mtbflint import words
from mtbflint.engine.report import ClaimResult, Finding
from mtbflint.model.claim import Claim
from mtbflint.model.messages import joined, say, sentences
from mtbflint.model.quotes import note_in_words, places_in_words
from mtbflint.model.schema import is_note
from mtbflint.wording import audit_trail, phrases
from mtbflint.wording.grouping import merge_alike
from mtbflint.wording.summary import Standing, Summary

# The annex gives the whole source.
_DIGEST = re.compile(r",? \(?SHA-256 [0-9a-f]{64}\)?")
_FOLDERS = re.compile(
    r"(?<!\S)(?:[A-Za-z]:)?(?:[\w.-]*[/\\])+(?=[^/\\]*\.(?:pdf|html?|docx|xlsx|csv|txt)\b)"
)


class Quoted(NamedTuple):
    text: str
    remark: str  # where it stands, and whether it was changed


class Record(NamedTuple):
    """All that the page says of one claim."""

    name: str
    source: str
    quotes: list[Quoted]
    notes: list[str]
    standings: list[Standing]
    open_points: list[str]


def _quoted(figure: Claim, is_used: bool) -> Quoted:
    """The document's line if an import kept it, and else the figure as the buyer typed it."""
    changes = (
        say("The {key} was changed by hand from {first}.", key=key.upper(), first=first)
        for key, first in (figure.changed_from or {}).items()
    )
    if not figure.quote:
        place: str = say("As entered.")
    elif figure.quoted_from and figure.quoted_from not in (figure.source or ""):
        place = say("From {place}.", place=places_in_words(figure.quoted_from))
    else:
        place = ""
    text = words.quoted(figure.quote) if figure.quote else phrases.with_terms(figure)
    return Quoted(text, sentences(place, *changes, say("This one is compared.") if is_used else ""))


def _source(result: ClaimResult) -> str:
    source = _FOLDERS.sub("", _DIGEST.sub("", result.claim.source or ""))
    return sentences(
        say("Source: {source}.", source=places_in_words(source.rstrip(".")))
        if source
        else say("No source is given."),
        say("Counted by {observer}.", observer=result.observer) if result.observer else "",
        say("This is still a draft.") if result.draft else "",
    )


class SecondPage:
    """Each text is free of keys, rule ids, paths and commands, and each point is told once."""

    def __init__(self, summary: Summary) -> None:
        self._summary = summary
        self._comparison = summary.comparison
        self._name = summary.name
        self._open = merge_alike(f for f in summary.comparison.findings if f.counts)

    def _is_of_all(self, finding: Finding) -> bool:
        is_shared = len(set(finding.claims)) == len(self._comparison.judged) > 1
        return finding.kind == "mismatch" or not finding.claims or is_shared

    def _points(self, findings: Iterable[Finding]) -> list[str]:
        """Each finding in a sentence, and all that is not disclosed in one."""
        found = list(findings)
        said = [f.summary for f in found if f.kind != "undisclosed"]
        if silent := dict.fromkeys(f.summary for f in found if f.kind == "undisclosed"):
            said.append(say("Not disclosed: {what}.", what=joined(silent, "; ")))
        return list(map(self._name.plainly, said))

    @property
    def differences(self) -> list[str]:
        return self._points(f for f in self._open if f.kind == "mismatch" or not f.claims)

    @property
    def shared(self) -> list[str]:
        """What is open for every claim alike."""
        own = (f for f in self._open if f.kind != "mismatch" and f.claims)
        return self._points(filter(self._is_of_all, own))

    def _bars_to_a_lead(self, claim_id: str) -> Iterator[str]:
        """Those that no finding tells."""
        for group in (each for each in self._comparison.sets if each.ahead == claim_id):
            for bar in (each for each in group.bars if not each.rules):
                yield self._name.plainly(say("It does not lead, because {why}.", why=bar.text))

    def _record(self, result: ClaimResult) -> Record:
        own = (f for f in self._open if result.id in f.claims and not self._is_of_all(f))
        figures = result.every_figure
        standings = (s for need in self._summary.requirements for s in need.standings)
        return Record(
            self._name(result.id),
            _source(result),
            [_quoted(each, len(figures) > 1 and each is result.claim) for each in figures],
            [note_in_words(text) for key, text in result.claim.answers.items() if is_note(key)],
            [
                s._replace(reason=self._name.plainly(s.reason))
                for s in standings
                if s.claim == result.id
            ],
            [*self._points(own), *dict.fromkeys(self._bars_to_a_lead(result.id))],
        )

    @property
    def records(self) -> list[Record]:
        return sorted(map(self._record, self._comparison.judged), key=lambda r: r.name.casefold())

    @property
    def buyers_word(self) -> list[str]:
        """What the buyer assumed, waived, changed or rejected."""
        report, comparison = self._summary.analysis.report, self._comparison
        rejected = (
            say(
                "{who} was rejected, and not judged: {reason}",
                who=self._name(r.id),
                reason=r.rejected,
            )
            for r in comparison.claims
            if r.rejected
        )
        return [
            *rejected,
            *audit_trail.waiver_lines(comparison, self._name),
            *audit_trail.relaxations(report, comparison, plainly=True),
        ]
