"""Figures that were read from a document, as a draft claim for the buyer to confirm."""

import hashlib
import os
from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from mtbflint.intake.writing import claim_lines
from mtbflint.model.errors import Unreadable
from mtbflint.model.quotes import Quote, by_place, quote_keys
from mtbflint.model.schema import claim_field
from mtbflint.model.yaml_text import comment
from mtbflint.reading.claims import read_claims

_GUESS = "A guess: correct it if it is wrong."
_NOTES = {
    "alternatives": "Each further figure has the terms above, unless it gives its own.",
    "unread": "These words were not understood. Move them to the right key, or delete them.",
    "passed_over": "No figure was taken from these passages. Read them yourself.",
}


class NewClaim(NamedTuple):
    name: str  # what to call its file; not yet made safe
    text: str  # YAML that reads without an error
    understood: list[str]  # each figure that was read, and where


class Harvest(NamedTuple):
    """What reading one of the buyer's files gives, whatever kind of file it was."""

    claims: list[NewClaim]
    remarks: list[str]  # about the file as a whole, such as what was passed over
    is_workbook: bool = False  # a vendor's answers, which stand in for any earlier claim


class DraftFigure(NamedTuple):
    """One figure with all of its terms, as a document gives it."""

    amounts: Mapping[str, str]  # by mtbf, afr or fit: one figure can be said in several ways
    terms: Mapping[str, str]  # by dotted key
    quotes: Sequence[Quote]  # the lines that give the amounts
    implies: Sequence[str] = ()  # the keys that an amount's own text answers
    unread: Mapping[str, str] = MappingProxyType({})  # words beside it, by the key they bear on


class Draft(NamedTuple):
    """What a document says about one product."""

    heading: str
    answers: Mapping[str, str]  # about the claim as a whole; an empty one is left to be filled in
    figures: Sequence[DraftFigure]
    guessed: Sequence[str] = ()  # which of vendor and product the buyer must check
    passed_over: Sequence[Quote] = ()  # the passages from which no figure was taken


class BadDraft(Unreadable):
    """What was read makes no claim, because of its answer to one key."""

    def __init__(self, message: str, key: str) -> None:
        super().__init__(message)
        self.key = key


def stem_of(path: str) -> str:
    """A file's name without its folder and suffix, after which its claims are named."""
    return os.path.splitext(os.path.basename(path))[0]


def sha256_of(path: str) -> str:
    """The digest by which a draft's source names the very file that was read."""
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def text_of(draft: Draft) -> str:
    """A draft as YAML that reads without an error."""
    lines = list(_lines(draft))
    text = "".join(f"{line}\n" for _, line in lines)
    if errors := read_claims(text.encode(), "draft.yaml").errors:
        key, _ = lines[min(errors[0].line or 1, len(lines)) - 1]
        raise BadDraft(errors[0].message, key)
    return text


def _lines(draft: Draft) -> Iterator[tuple[str, str]]:
    """Each line of the file, after the key that it gives."""
    answers = {**draft.answers, **_figure_answers(draft.figures), "draft": "yes"}
    if draft.guessed:
        answers["guessed"] = list(draft.guessed)
    if draft.passed_over:
        answers["passed_over"] = by_place(draft.passed_over)
    notes = _NOTES | dict.fromkeys(draft.guessed, _GUESS)
    notes |= {key: _how_to_fill(key) for key, answer in answers.items() if answer == ""}
    for key, line in claim_lines(answers, draft.heading):
        # Never on the key's own line, where an answer typed at its end would be lost.
        indent = line.removesuffix(line.lstrip())
        yield from (("", each) for each in comment(notes.get(key, ""), indent))
        yield key, line


def _how_to_fill(key: str) -> str:
    field = claim_field(key)
    assert field
    hint = f"Example: {field.examples[0]}" if field.examples else f"One of: {field.hint}"
    return f"Not found. {hint}"


def _figure_answers(figures: Sequence[DraftFigure]) -> dict[str, Any]:
    if not figures:
        return {}
    main, *others = figures
    answers: dict[str, Any] = {**main.terms, **_own(main)}
    if others:
        answers["alternatives"] = [_alternative(other, main) for other in others]
    return answers


def _alternative(figure: DraftFigure, main: DraftFigure) -> dict[str, Any]:
    """What differs from the main figure. A term that it lacks is unknown, and not inherited."""
    given = {*figure.terms, *figure.implies}
    lacking = {key: "unknown" for key in (*main.implies, *main.terms) if key not in given}
    own = {key: text for key, text in figure.terms.items() if main.terms.get(key) != text}
    return {**_own(figure), **lacking, **own}


def _own(figure: DraftFigure) -> dict[str, Any]:
    """The keys that no other figure inherits."""
    unread = {"unread": dict(figure.unread)} if figure.unread else {}
    return {**figure.amounts, **quote_keys(figure.quotes), **unread}
