"""The grid: a column for each bid, and a row for each question."""

import re
from collections.abc import Container, Iterator, Sequence
from typing import Any

from mtbflint import checklist, words
from mtbflint.engine.report import Comparison, Finding
from mtbflint.intake.datasheets.sheet_drafts import WORTH_ASKING
from mtbflint.model import schema
from mtbflint.model.claim import ASSUMABLE, FIGURES, Claim, is_placeholder
from mtbflint.model.messages import joined, say
from mtbflint.model.quotes import note_in_words
from mtbflint.model.schema import Field, claim_field, fields, is_note, is_users_own
from mtbflint.model.settings import Settings
from mtbflint.wording import phrases
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.meanings import Meaning, meanings
from web.backend import keyed, provenance
from web.backend.bids import Bid, BidFigure, asked_fields
from web.backend.fields import choice_names, label, question, typed

_NAMES = ("vendor", "product")
_FACTS = ("scope.capacity", "other.price", "other.warranty", "other.mttr")
_FIRST = (*_NAMES, *FIGURES, *_FACTS, "other.lead_time")
_ALWAYS = (*_NAMES, "mtbf", *_FACTS, "method")
_OPEN_IF_GIVEN = (
    *(*FIGURES, "rejected", "failures.total", "scope.excludes"),
    *("other.lead_time", "other.availability", "other.tco"),
)
_OF_THE_BUYER = ("source", "observer", "rejected", "notes")
_MARKS = {
    "mismatch": say("Differs"),
    "weakness": say("Weak point"),
    "undisclosed": say("Not disclosed"),
    "unread": say("Not understood"),
}
_INHERITED = say("As the first figure")


class BidGrid:
    def __init__(
        self, bids: Sequence[Bid], comparison: Comparison | None, blanks: Container[str]
    ) -> None:
        """`blanks` are the keys that the buyer is asked once, for every bid."""
        self._bids = bids
        self._figures = [figure for bid in bids for figure in bid.figures]
        self._settings = comparison.settings if comparison else Settings()
        self._results = {(r.path, r.id): r for r in comparison.claims} if comparison else {}
        self._name = ClaimNames.in_full(comparison) if comparison else str
        self._findings: dict[tuple[str, str], Finding] = {}
        for finding in comparison.findings if comparison else ():
            is_theirs = finding.kind == "undisclosed" and finding.key in blanks
            for name in finding.claims if finding.counts and not is_theirs else ():
                self._findings.setdefault((name, finding.key), finding)

    def rows(self) -> list[dict[str, Any]]:
        methods = {figure.claim.method for figure in self._figures}
        answered = {key for figure in self._figures for key in figure.keys}
        pressing = self._pressing()
        asked = sorted(asked_fields(), key=_rank)
        return [
            question(field)
            | {"section": _section(field), "matters": field.key in pressing}
            | {"perFigure": _is_per_figure(field.key), "buyersOwn": field.buyers_own}
            for field in asked
            if not field.methods
            or methods & {None, *field.methods}
            or field.key in answered | pressing
        ]

    def _pressing(self) -> set[str]:
        keys = {*_ALWAYS, *(key for _, key in self._findings)}
        for figure in self._figures:
            claim = figure.claim
            keys |= figure.faults.keys() | _unread(claim).keys()
            keys |= set(WORTH_ASKING) if claim.method in (None, "prediction") else set()
            for field in asked_fields():
                defining = field.is_term or field.key in _OPEN_IF_GIVEN
                if claim.text(field.key) and (defining or (claim.draft and field.job == "judged")):
                    keys.add(field.key)
        return keys

    def columns(self) -> Iterator[dict[str, Any]]:
        for bid in self._bids:
            claim = bid.claim
            result = self._results.get((bid.path, claim.id))
            used = result.alternative if result and not claim.rejected else None
            yield {
                "place": [bid.path, bid.number],
                "name": self._name(claim.id) if result else bid.name,
                "draft": claim.draft,
                "unnamed": any(map(is_placeholder, (claim.vendor, claim.product))),
                "digest": provenance.digest(bid.figures[0].typed),
                "pictures": provenance.pictures([figure.typed for figure in bid.figures]),
                "rejected": bool(claim.rejected),
                "used": used,
                "notes": [
                    note_in_words(text) for key, text in claim.answers.items() if is_note(key)
                ],
                "kept": _kept(claim),
                "passedOver": provenance.passed_over(bid.figures[0].typed),
                "figures": [self._figure(figure, used) for figure in bid.figures],
            }

    def _figure(self, figure: BidFigure, used: int | None) -> dict[str, Any]:
        claim = figure.claim
        meant = {each.key: each for each in meanings(claim)}
        guessed = keyed.get(figure.typed, fields(), "guessed") or ()
        unread, cells = _unread(claim), {}
        for field in asked_fields():
            cell: dict[str, Any] = self._cell(field, figure, meant.get(field.key))
            if claim.alternative == used and (finding := self._findings.get((claim.id, field.key))):
                cell |= {"level": finding.level, "mark": _MARKS[finding.kind]}
            if field.key in FIGURES and (first := provenance.as_imported(figure.typed, field.key)):
                first = say("none") if first == "none" else first
                cell["caution"] = say("Changed by hand. From the file, it was {text}.", text=first)
            if claim.draft and field.key in guessed:
                cell["said"] = say("A guess")
            if field.key in _NAMES and is_placeholder(getattr(claim, field.key)):
                cell |= {"said": "", "mark": "", "caution": say("Type the real name.")}
                cell["placeholder"] = True
            if field.key in unread:
                cell |= {"unread": unread[field.key], "mark": "", "level": ""}
            if cell := {name: value for name, value in cell.items() if value}:
                cells[field.key] = cell
        return {
            "amount": words.sentence(phrases.figure_heading(claim)),
            "terms": phrases.terms(claim),
            "faulty": bool(figure.faults or unread),
            "quotes": provenance.quotes(figure.typed),
            "counted": sorted(claim.failures.definition or ()),
            "cells": cells,
        }

    def _cell(self, field: Field, figure: BidFigure, meaning: Meaning | None) -> dict[str, str]:
        """What was typed for a key, and what is said of it."""
        claim, key = figure.claim, field.key
        if key not in figure.keys and meaning is None:
            filled = key in ASSUMABLE and self._settings.fill(claim).is_assumed(key)
            assumed = self._settings.assumed_text(key) if filled else ""
            assumed = choice_names(field).get(typed(field, assumed), assumed)
            cell = {"standIn": assumed, "said": assumed and say("As you assumed in step 2")}
            return cell | {"error": figure.faults.get(key, "")}
        text = typed(field, keyed.get(figure.typed, fields(), key))
        if key in figure.faults:
            return {"text": text, "error": figure.faults[key]}
        if field.kind == "yes_no" and isinstance(claim.answers.get(key), bool):
            answer = phrases.answer(claim, key)
            return {"text": str(answer)} if text else {"standIn": answer, "said": _INHERITED}
        return {"text": text} | _read_back(field, claim, text, meaning)


def _rank(field: Field) -> int:
    if field.key in _FIRST:
        return _FIRST.index(field.key)
    return len(_FIRST) + (field.key in _OF_THE_BUYER)


def _is_per_figure(key: str) -> bool:
    return fields().children["alternatives"].find(key) is not None


def _unread(claim: Claim) -> dict[str, list[dict[str, str]]]:
    """A figure's unread words by their row. Those with no row of their own go to the MTBF's."""
    rows: dict[str, list[dict[str, str]]] = {}
    for key, text in (claim.unread or {}).items():
        has_row = claim_field(key) in asked_fields()
        row = key if has_row and (not claim.alternative or _is_per_figure(key)) else "mtbf"
        rows.setdefault(row, []).append({"key": key, "words": text})
    return rows


def _kept(claim: Claim) -> dict[str, str]:
    """The buyer's own keys, such as a table's other columns, unless a row has the same."""
    in_rows = {claim.text(key) for key in (*_FACTS, "other.lead_time")}
    return {
        words.sentence(re.sub(r"(?:^|(?<=\.))x-|[-_.]", " ", key).strip()): text
        for key, text in claim.answers.items()
        if is_users_own(key) and text not in in_rows
    }


def _read_back(field: Field, claim: Claim, text: str, meaning: Meaning | None) -> dict[str, str]:
    """What a cell was taken to mean, or where its answer comes from."""
    key, written = field.key, claim.written.get(field.key)
    if meaning is None:
        is_silent = written and not written.in_words and claim.answers.get(key) is None
        is_told = text and is_silent and field.kind != "rejection"
        return {"said": say("Read as not disclosed")} if is_told else {}
    if written and written.implied:
        source = claim_field(written.source)
        said = say("From the answer to “{question}”", question=label(source)) if source else ""
        return {"standIn": meaning.meaning, "said": said}
    if not text:
        inherited = claim.alternative and claim.answers.get(key) is not None
        said = _INHERITED if inherited else say("From the other answers")
        return {"standIn": meaning.meaning, "said": said}
    # A figure is always read back, as a slip there costs the most.
    is_plain = not meaning.typed and key not in FIGURES and field.kind != "definition"
    return {} if is_plain else {"said": say("Read as {meaning}", meaning=meaning.meaning)}


def _section(field: Field) -> str:
    if field.key in _FIRST:
        return ""
    if field.key in _OF_THE_BUYER:
        return say("For your file")
    if "." not in field.key:
        return say("The figure")
    parts = field.key.split(".")
    labels = (schema.label(".".join(parts[:end])) for end in range(1, len(parts)))
    return words.sentence(joined(labels))


def checklist_groups() -> list[dict[str, Any]]:
    """For ticking what a figure counts as a failure."""
    return [
        {
            "title": say(
                "{title}. {description}",
                title=words.sentence(section.title),
                description=section.description,
            ),
            "causes": [
                {"cell": cell, "bestPractice": cell in checklist.BEST_PRACTICE}
                | question(checklist.CAUSES[cell])
                for cell in checklist.of_type(name)
            ],
        }
        for name, section in checklist.TYPES.items()
    ]
