"""One bid's answers as a claim."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from mtbflint.intake.bids.answers import Answer
from mtbflint.intake.bids.cells import Cell
from mtbflint.intake.bids.headers import Header, field_of
from mtbflint.intake.datasheets.conditions import COUNTED
from mtbflint.intake.datasheets.sheet_drafts import terms_in_words
from mtbflint.intake.drafts import BadDraft, Draft, DraftFigure, NewClaim, text_of
from mtbflint.intake.tabular.partial import keep_unread
from mtbflint.model.claim import FIGURES, NO_PRODUCT, NO_VENDOR
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import joined, say
from mtbflint.model.quotes import Quote
from mtbflint.model.schema import fold
from mtbflint.model.spelling import words_of
from mtbflint.values.kinds import read_value
from mtbflint.values.scanner import STANDARD

_HEADING = "Read from a table of bids. Check it against the table, and then remove the draft line."
_LONGEST_KEPT = 2_000
_COUNTED = ("field_data", "test", COUNTED)


class BadAnswer(Unreadable):
    """An answer that can be read by itself, but not with the bid's others."""

    def __init__(self, message: str, answer: Answer) -> None:
        super().__init__(message, answer.cell.row)
        self.answer = answer


def own_keys(others: Iterable[tuple[Header, Cell]]) -> dict[str, str]:
    """The cells that answer no key, under x- keys."""
    kept: dict[str, str] = {}
    taken: set[str] = set()
    for header, cell in others:
        name = "-".join(words_of(header.text[:60])).replace(".", "-")
        key = f"x-{name or 'cell'}"
        while key == "x-cell" or fold(key) in taken:
            key += f"-{cell.letters.lower()}{cell.row}"
        taken.add(fold(key))
        kept[key] = cell.text[:_LONGEST_KEPT] + ("..." if cell.text[_LONGEST_KEPT:] else "")
    return kept


def new_claim(
    answers: list[Answer], kept: dict[str, str], source: str, unread: Mapping[str, str]
) -> NewClaim:
    """A draft of the answers. `unread` has the words of the cells that gave none."""
    figures = [answer for answer in answers if answer.header.key in FIGURES]
    shared = _shared([answer for answer in answers if answer not in figures], figures)
    texts = {key: answer.text for key, answer in shared.items()}
    # An unread term bears on every figure, but an unread figure is told only once.
    of_terms = {key: text for key, text in unread.items() if key not in FIGURES}
    drafted = [
        _drafted(figure, texts, of_terms if at else unread, len(figures) == 1)
        for at, figure in enumerate(figures)
    ]
    own: dict[str, Any] = {"vendor": NO_VENDOR, "product": NO_PRODUCT, "source": source, **kept}
    if not figures:  # otherwise the shared answers are among the figures' terms
        own |= texts | ({"unread": dict(unread)} if unread else {})
    try:
        text = text_of(Draft(_HEADING, own, drafted))
    except BadDraft as error:
        raise _in_table(error, shared, figures) from None
    name = " ".join(texts[key] for key in ("vendor", "product") if key in texts) or NO_VENDOR
    return NewClaim(name, text, list(map(_understood, figures, drafted)) or [say("no MTBF")])


def _in_table(error: BadDraft, shared: dict[str, Answer], figures: list[Answer]) -> Unreadable:
    further = re.match(r"alternatives\.([0-9]+)", error.key)
    figure = figures[int(further[1]) + 1] if further else next(iter(figures), None)
    answer = shared.get(error.key) or figure or next(iter(shared.values()), None)
    if not answer:
        return error
    return BadAnswer(say("In {cell}, {fault}", cell=answer.cell.place, fault=error.message), answer)


def _shared(answers: list[Answer], figures: list[Answer]) -> dict[str, Answer]:
    """By key, the answers that hold for every figure. They must not contradict one another."""
    shared: dict[str, Answer] = {}
    for answer in answers:
        key = answer.header.key
        if (first := shared.setdefault(key, answer)).text != answer.text:
            template = "{value} gives what {other} gives. Keep one of them."
            raise BadAnswer(say(template, value=answer.cell.shown, other=first.cell.place), answer)
        in_headers = [dict(figure.header.terms).get(key) for figure in figures]
        if figures and not any(
            said is None or _same(key, said, answer.text) for said in in_headers
        ):
            message = say(
                "{value} disagrees with the header {header}. Mend one of them, or leave "
                "this one out with --column {name}=",
                on_page="{value} disagrees with the header {header}. Mend one of them.",
                value=answer.cell.shown,
                header=quote(figures[0].header.text),
                name=key.rpartition(".")[2],
            )
            raise BadAnswer(message, answer)
    return shared


def _same(key: str, one: str, other: str) -> bool:
    values = [read_value(field_of(key), text).value for text in (one, other)]
    if key == "method" and values[0] is None:
        return values[1] in _COUNTED  # "demonstrated" may be either
    first, second = (getattr(value, "family", value) for value in values)
    return bool(first == second)


def _terms(figure: Answer, shared: dict[str, str], is_alone: bool) -> dict[str, str]:
    """The figure's own header comes before a column that all figures share."""
    terms = dict(shared)
    for key, text in figure.header.terms:
        if key not in shared or not _same(key, text, shared[key]):
            terms[key] = text
    if figure.header.calculated and "method" not in (*terms, *figure.implies):
        terms["method"] = "prediction"
    if dict(figure.header.terms).get("method") in _COUNTED and not is_alone:
        terms.pop(STANDARD, None)  # it is that of the bid's other figures
    return terms


def _drafted(
    figure: Answer, shared: dict[str, str], unread: Mapping[str, str], is_alone: bool
) -> DraftFigure:
    line = Quote(figure.cell.place, f"{figure.header.text}: {figure.cell.text}")
    terms, text, words = _terms(figure, shared, is_alone), figure.text, dict(unread)
    if terms.get("method") == COUNTED:
        text += " (demonstrated)"  # no method is called so, but it rules out a prediction
    for key, said in figure.header.unread:
        keep_unread(words, key, said)
    return DraftFigure({figure.header.key: text}, terms, [line], figure.implies, words)


def _understood(figure: Answer, drafted: DraftFigure) -> str:
    [(kind, amount)] = drafted.amounts.items()
    judged = {
        k: t for k, t in drafted.terms.items() if field_of(k).job == "judged" and t != COUNTED
    }
    said = terms_in_words(judged)
    said += (say("not understood: {words}", words=quote(t)) for t in drafted.unread.values())
    what = joined([f"{kind.upper()} {amount}", *said])
    return say("{figure} ({place})", figure=what, place=figure.cell.place)
