"""From a sheet's figures to short draft claims, with the sheet's own words beside each figure."""

import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mtbflint import words
from mtbflint.intake import drafts
from mtbflint.intake.datasheets import naming, other_facts
from mtbflint.intake.datasheets.conditions import COUNTED
from mtbflint.intake.datasheets.finder import Doubt, Figure, Found, find
from mtbflint.intake.datasheets.page import Document
from mtbflint.intake.datasheets.rivals import with_rivals, with_unread
from mtbflint.intake.datasheets.rows import models_in
from mtbflint.intake.drafts import BadDraft, Draft, DraftFigure, Harvest, NewClaim
from mtbflint.model.claim import VENDOR_OF
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import joined, say, say_count, sentences
from mtbflint.model.quotes import Quote
from mtbflint.model.spelling import model_key
from mtbflint.values.scanner import BYPASS, REDUNDANCY

_MOST_DOUBTS = 8
_LONGEST_REMARK = 110
WORTH_ASKING = (
    *("method", "prediction.standard", "conditions.temperature"),
    *("conditions.environment", "conditions.load"),
)
_TERMS_IN_WORDS = {
    ("method", "prediction"): "",
    ("method", COUNTED): say("demonstrated"),
    (BYPASS, "yes"): say("with the bypass"),
    (BYPASS, "no"): say("without the bypass"),
    (REDUNDANCY, "N"): say("single unit"),
}
_HEADING = (
    "Read from a data sheet by mtbflint import. Check each value against the sheet's own words, "
    "under quote, and then delete the draft line. Leave empty what the sheet does not say."
)


class ModelNeeded(Unreadable):
    """The sheet's figures differ by model, and the buyer must choose."""

    def __init__(self, message: str, models: Sequence[str]) -> None:
        super().__init__(message)
        self.models = models


class _Identity(NamedTuple):
    names: dict[str, str]  # the vendor and the product
    guessed: Sequence[str]  # which of those two the buyer did not give
    file: str
    sha256: str


def read_sheet(
    path: str, sheet: Document, vendor: str | None, product: str | None, models: Sequence[str]
) -> Harvest:
    """A draft for each of the `models`. A vendor or product that is not given is guessed."""
    found = find(sheet.pages, f"{vendor or ''} {product or ''}")
    stem, sha256 = drafts.stem_of(path), drafts.sha256_of(path)
    maker = vendor or naming.guess_vendor(sheet, stem) or VENDOR_OF + stem
    series = product or naming.guess_product(sheet.pages, stem) or stem
    facts, unclear = other_facts.find(sheet.pages)
    claims = []
    for model, figures in by_model(found, models, product or "").items():
        own = model if models_in(model) else f"{series}, {model}".removesuffix(", ")
        given = {"vendor": vendor, "product": product or model}
        guessed = [key for key, name in given.items() if not name]
        identity = _Identity(
            {"vendor": maker, "product": own}, guessed, os.path.basename(path), sha256
        )
        figures = with_rivals(figures)
        text = _text(identity, figures, found.doubts, other_facts.answers(facts))
        understood = [*_understood(identity, figures, found.doubts), *other_facts.in_words(facts)]
        claims.append(NewClaim(f"{stem} {model}", text, understood))
    return Harvest(claims, [*_remarks(found, models, sheet.pictures), *unclear])


def _remarks(found: Found, models: Sequence[str], pictures: Sequence[int]) -> Iterator[str]:
    for doubt in found.doubts[:_MOST_DOUBTS]:
        passage = quote(doubt.passage, _LONGEST_REMARK)
        if doubt.page:
            yield say("Passed over on page {page}: {passage}", page=doubt.page, passage=passage)
        else:
            yield say("Passed over: {passage}", passage=passage)
    if set(models) - {"all"} and not any(figure.model for figure in found.figures):
        yield say("--model was not used, as the sheet gives no figure by model.")
    if more := len(found.doubts[_MOST_DOUBTS:]):
        yield say_count(more, "Passed over 1 more passage.", "Passed over {count:,} more passages.")
    if pictures and not found.figures:
        pages = words.listing(map(str, pictures), 8)
        yield say("These pages have no text, and were not read: {pages}.", pages=pages)


def _quoted(each: Figure | Doubt) -> Quote:
    return Quote(f"page {each.page}" if each.page else "the sheet", each.passage)


def _layers(figures: Sequence[Figure]) -> list[list[Figure]]:
    """An MTBF and an AFR on the same terms are one figure, said two ways."""
    layers: list[list[Figure]] = []
    for figure in figures:
        alike = [other for other in figures if other.terms == figure.terms]
        is_plain = len({other.kind for other in alike}) == len(alike)
        home = next((own for own in layers if is_plain and own[0].terms == figure.terms), None)
        if home:
            home.append(figure)
        else:
            layers.append([figure])
    return layers


def _drafted(layer: Sequence[Figure]) -> DraftFigure:
    amounts = {figure.kind: figure.amount.written for figure in layer}
    keys = dict.fromkeys(key for figure in layer for key in figure.unread)
    unread = {
        key: "; ".join(dict.fromkeys(f.unread[key] for f in layer if key in f.unread))
        for key in keys
    }
    return DraftFigure(amounts, layer[0].terms, list(map(_quoted, layer)), unread=unread)


def _text(
    identity: _Identity, figures: Sequence[Figure], doubts: Sequence[Doubt], facts: dict[str, str]
) -> str:
    pages = [str(page) for page in dict.fromkeys(f.page for f in figures) if page]
    where = f", {'page' if len(pages) == 1 else 'pages'} {', '.join(pages)}" if pages else ""
    answers = dict.fromkeys(WORTH_ASKING if figures else ("mtbf", *WORTH_ASKING), "")
    answers |= {**identity.names, "source": f"{identity.file}{where} (SHA-256 {identity.sha256})"}
    answers |= {"other.price": "", **facts}  # no sheet gives a price, and the decision needs one
    passed_over = [_quoted(doubt) for doubt in doubts[:_MOST_DOUBTS]]
    draft = Draft(
        _HEADING, answers, list(map(_drafted, _layers(figures))), identity.guessed, passed_over
    )
    try:
        return drafts.text_of(draft)
    except BadDraft as error:
        raise Unreadable(
            say("What was found makes no claim: {fault}", fault=error.message)
        ) from None


def _understood(
    identity: _Identity, figures: Sequence[Figure], doubts: Sequence[Doubt]
) -> Iterator[str]:
    for figure in figures:
        yield _in_words(figure)
        if figure.unread:
            said = quote("; ".join(figure.unread.values()), _LONGEST_REMARK)
            yield say("Not understood, so settle it under unread: {words}", words=said)
    if not figures and doubts:
        yield say("It has no figure: no MTBF could be read for certain.")
    elif not figures:
        yield say("It has no figure: no MTBF was found.")
    if identity.guessed:
        guesses = (f"{key} {quote(identity.names[key])}" for key in identity.guessed)
        yield say("Guessed, so correct if wrong: {names}.", names=words.listing(guesses))


def terms_in_words(terms: dict[str, str]) -> list[str]:
    return [_TERMS_IN_WORDS.get((key, text), text.replace("_", " ")) for key, text in terms.items()]


def _in_words(figure: Figure) -> str:
    terms = terms_in_words(figure.terms)
    label = "" if figure.kind == "fit" else f"{figure.kind.upper()} "
    model = say("for {model}", model=figure.model) if figure.model else ""
    said = joined([label + figure.amount.written, *terms, model])
    return say("{figure} (page {page})", figure=said, page=figure.page) if figure.page else said


def by_model(found: Found, wanted: Sequence[str], product: str) -> dict[str, list[Figure]]:
    """The figures of each model asked for. The name is empty where all models are alike."""
    models = list(dict.fromkeys(figure.model for figure in found.figures if figure.model))
    own = {m: [f for f in found.figures if f.model in ("", m)] for m in models}
    said = ([(f.kind, f.amount.written, f.terms, f.unread) for f in fs] for fs in own.values())
    alike = len(set(map(str, said))) < 2
    if not models or (alike and set(wanted) <= {"all"}):
        # The figures of one model must not pass for those of its whole series.
        only = len(models) == 1 and all(figure.model for figure in found.figures) and not product
        if only or not models:
            return {"".join(models): found.figures}
        is_lost = len(models) == 1 and model_key(models[0]) != model_key(product)
        return {"": [_with_name(f) if is_lost else f for f in own[models[0]]]}
    if "all" in wanted:
        return own
    names = {model_key(name): (name, model) for model in models for name in model.split(", ")}
    chosen = [names[key] for name in wanted or [product] if (key := model_key(name)) in names]
    if len(chosen) < max(1, len(wanted)):
        raise _model_needed(models, [name for name in wanted if model_key(name) not in names])
    return {name: own[model] for name, model in chosen}


def _with_name(figure: Figure) -> Figure:
    """A row's name that is neither a part number nor the claim's product may limit its figure."""
    if not figure.model or models_in(figure.model):
        return figure
    return with_unread(figure, figure.model)


def _model_needed(models: Sequence[str], absent: Sequence[str]) -> ModelNeeded:
    listed = words.listing(models, 40)
    if absent:
        cause = say(
            "No figure is for {absent}. They are for {models}.",
            absent=words.listing(absent),
            models=listed,
        )
    else:
        cause = say("The figures differ by model: {models}.", models=listed)
    mend = say("Choose one with --model NAME, or add --model all.", on_page="Choose one.")
    return ModelNeeded(sentences(cause, mend), models)
