"""The grid: a column for each bid, and a row for each question."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from mtbflint import checklist, words
from mtbflint.engine.report import Comparison, Finding
from mtbflint.intake.datasheets.sheet_drafts import WORTH_ASKING
from mtbflint.model.claim import FIGURES, Claim
from mtbflint.model.schema import Field, claim_field, fields, is_note, is_users_own
from mtbflint.model.settings import Settings
from mtbflint.wording import phrases
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.meanings import Meaning, meanings
from mtbflint.wording.suggested_settings import settlements
from web.backend import keyed, provenance, quotes
from web.backend.bids import Bid, BidFigure, asked_fields
from web.backend.fields import label, question, typed

_ALWAYS = ("vendor", "product", "mtbf", "method")
_OPEN_IF_GIVEN = (
    *(*FIGURES, "rejected", "failures.total", "scope.excludes"),
    *("other.warranty", "other.mttr", "other.tco"),
)
_OF_THE_BUYER = ("source", "observer", "rejected", "notes")
_MARKS = {"mismatch": "Differs", "weakness": "Weak point", "undisclosed": "Not disclosed"}


class BidGrid:
    def __init__(self, bids: Sequence[Bid], comparison: Comparison | None) -> None:
        self._bids = bids
        self._figures = [figure for bid in bids for figure in bid.figures]
        self._settings = comparison.settings if comparison else Settings()
        self._results = {(r.path, r.id): r for r in comparison.claims} if comparison else {}
        self._name = ClaimNames.in_full(comparison) if comparison else str
        # What the buyer can settle for every bid at once is asked once, and not here.
        theirs = (
            {key for each in settlements(comparison) for key in each.blanks} if comparison else ()
        )
        self._findings: dict[tuple[str, str], Finding] = {}
        for finding in comparison.findings if comparison else ():
            is_theirs = finding.kind == "undisclosed" and finding.key in theirs
            for name in finding.claims if finding.counts and not is_theirs else ():
                self._findings.setdefault((name, finding.key), finding)

    def rows(self) -> list[dict[str, Any]]:
        methods = {figure.claim.method for figure in self._figures}
        answered = {key for figure in self._figures for key in figure.own.nodes}
        pressing = self._pressing()
        asked = sorted(asked_fields(), key=lambda field: field.key in _OF_THE_BUYER)
        per_figure = fields().children["alternatives"]
        return [
            question(field)
            | {"section": _section(field), "matters": field.key in pressing}
            | {"perFigure": per_figure.find(field.key) is not None, "buyersOwn": field.buyers_own}
            for field in asked
            if not field.methods
            or methods & {None, *field.methods}
            or field.key in answered | pressing
        ]

    def _pressing(self) -> set[str]:
        keys = {*_ALWAYS, *(key for _, key in self._findings)}
        for figure in self._figures:
            claim = figure.claim
            keys |= figure.faults.keys()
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
            own_name = f"{claim.vendor} {claim.product}".strip() or claim.id
            yield {
                "place": [bid.path, bid.number],
                "id": claim.id,
                "name": self._name(claim.id) if result else own_name,
                "draft": claim.draft,
                "rejected": bool(claim.rejected),
                "used": used,
                "notes": [text for key, text in claim.answers.items() if is_note(key)],
                "kept": _kept(claim),
                "passedOver": [quote._asdict() for quote in quotes.passed_over(bid)],
                "figures": [self._figure(bid, figure, used) for figure in bid.figures],
            }

    def _figure(self, bid: Bid, figure: BidFigure, used: int | None) -> dict[str, Any]:
        claim = figure.claim
        meant = {each.key: each for each in meanings(claim)}
        cells = {}
        for field in asked_fields():
            cell = self._cell(field, figure, meant.get(field.key))
            if claim.alternative == used and (finding := self._findings.get((claim.id, field.key))):
                cell |= {"level": finding.level, "mark": _MARKS[finding.kind]}
            if field.key in FIGURES and (
                first := provenance.as_imported(bid.figures[0].typed, claim.alternative, field.key)
            ):
                cell["caution"] = f"Changed by hand. From the file, it was {first}."
            if not claim.alternative and quotes.is_guess(bid, field.key):
                cell["said"] = "A guess: correct it if it is wrong"
            if cell := {name: value for name, value in cell.items() if value}:
                cells[field.key] = cell
        return {
            "amount": _amount(claim),
            "terms": phrases.terms(claim),
            "faulty": bool(figure.faults),
            "quotes": [quote._asdict() for quote in quotes.of_figure(bid, figure)],
            "counted": sorted(claim.failures.definition or ()),
            "cells": cells,
        }

    def _cell(self, field: Field, figure: BidFigure, meaning: Meaning | None) -> dict[str, str]:
        claim, key = figure.claim, field.key
        if key not in figure.own.nodes and meaning is None:
            filled = field.key.count(".") == 1 and self._settings.fill(claim).value(key)
            assumed = self._assumed(field) if filled else ""
            cell = {"standIn": assumed, "said": assumed and "As you said in step 2"}
            return cell | {"error": figure.faults.get(key, "")}
        text = typed(field, keyed.get(figure.typed, fields(), key))
        if key in figure.faults:
            return {"text": text, "error": figure.faults[key]}
        if field.kind == "yes_no" and isinstance(claim.answers.get(key), bool):
            return {"text": text and phrases.answer(claim, key)} | (
                {}
                if text
                else {"standIn": phrases.answer(claim, key), "said": "As the first figure"}
            )
        if meaning is None:
            written = claim.written.get(key)
            silent = text and key in claim.written and not (written and written.in_words)
            is_silent = silent and claim.answers.get(key) is None and field.kind != "rejection"
            return {"text": text, "said": "Read as not disclosed" if is_silent else ""}
        written = claim.written.get(key)
        if written and written.implied:
            source = claim_field(written.source)
            said = f"From the answer to “{label(source)}”" if source else ""
            return {"text": text, "standIn": meaning.meaning, "said": said}
        if not text:
            inherited = claim.alternative and claim.answers.get(key) is not None
            said = "As the first figure" if inherited else "From the other answers"
            return {"standIn": meaning.meaning, "said": said}
        # A figure is always read back, as a slip there costs the most.
        is_plain = not meaning.typed and key not in FIGURES and field.kind != "definition"
        return {"text": text, "said": "" if is_plain else f"Read as {meaning.meaning}"}

    def _assumed(self, field: Field) -> str:
        if field.key == "failure_rate.technology":
            return self._settings.technology or ""
        given = self._settings.scope.get(field.name) if field.key.startswith("scope.") else None
        return given.text if given else ""


def _kept(claim: Claim) -> dict[str, str]:
    """The buyer's own keys, such as a table's prices."""
    return {
        words.sentence(re.sub(r"(?:^|(?<=\.))x-|[-_.]", " ", key).strip()): text
        for key, text in claim.answers.items()
        if is_users_own(key)
    }


def _amount(claim: Claim) -> str:
    given = [key for key in FIGURES if getattr(claim, key) is not None]
    said = [f"{'MTBF ' * (key == 'mtbf')}{phrases.figure(claim, key)}" for key in given]
    return words.sentence(", ".join(each.removeprefix("an ") for each in said))


def _section(field: Field) -> str:
    if field.key in _OF_THE_BUYER:
        return "For your file"
    parts = field.key.split(".")
    sections = [claim_field(".".join(parts[:end])) for end in range(1, len(parts))]
    return ", ".join(
        label(each) if each is sections[0] else each.label.removeprefix("the ")
        for each in sections
        if each
    )


def checklist_groups() -> list[dict[str, Any]]:
    """For ticking what a figure counts as a failure."""
    return [
        {
            "title": f"{words.sentence(section.title)}. {section.description}",
            "causes": [
                {"cell": cell, "bestPractice": cell in checklist.BEST_PRACTICE}
                | question(checklist.CAUSES[cell])
                for cell in checklist.of_type(name)
            ],
        }
        for name, section in checklist.TYPES.items()
    ]
