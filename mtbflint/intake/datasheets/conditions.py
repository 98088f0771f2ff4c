"""The terms that a figure's own words give it. A term that is given two ways is left out."""

import re
from collections.abc import Sequence
from functools import lru_cache

from mtbflint.intake.datasheets.amounts import LOOK_ALIKE
from mtbflint.model.spelling import words_of
from mtbflint.values.grammar import Term
from mtbflint.values.handbooks import take_standard
from mtbflint.values.leftovers import harmless_spans
from mtbflint.values.lexicon import BOUNDS_AFTER
from mtbflint.values.scanner import (
    BYPASS,
    ENVIRONMENT,
    LOAD,
    QUALIFIERS,
    STANDARD,
    TEMPERATURE,
    TERMS,
    Span,
    handbook_parts,
    leftover,
    masked,
    one_method,
    scan,
    take_terms,
    without,
)

Terms = dict[str, str]  # by a claim's key, as a claim takes them

PLACE, UNSURE = "conditions.measured_at", ""
COUNTED = "unknown"  # the method of a demonstrated figure: the letter asks for it

# From here on, a sentence speaks of the product's ratings and not of the figure's terms.
_RATINGS = re.compile(
    r"(?i)\b(?:and|with|while|plus|but) (?:\w+ ){0,3}?(?:operat|work|run|effic)"
    r"|operat\w+ (?:range|from|up|to)"
    r"|storage|derat|efficien|\bwide\b|life|warrant"
)
_OF_CONDITIONS = frozenset(
    words_of("""
        vac vdc power natural airflow lfm line forced cooling controlled uncontrolled indoors
        computer issue hours hrs years billion duty cycle case humidity stress parts measured
    """)
)
# A label's row says these of the figure itself, so they are no sign of another subject.
_OF_THE_FIGURE = frozenset(
    words_of("rating rate rated note notes see data time observed failure mean")
    + [word.rstrip(".") for word in BOUNDS_AFTER.words("min", "about")]
)
_CHANGED = re.compile(r"(?i)modified|similar to|derived from|adapted")
_NARROWING = (
    r"(?i)\b(?:only|[ei][xn][ck]l\w*|except|without|w/o|assum\w+|\w*mode"
    r"|nur|ohne|ausgenommen|\w+betrieb|uniquement|seule?s?|seulement|hors|sans"
    r"|not (?:cover|count|consider|appl|take)\w*|nicht (?:enthalten|berücksichtigt|für)"
    r"|(?:comprend|couvre|tient) pas|(?:non|pas) compris\w*)\b"
)
MARK = re.compile(
    r"(?i)\[([0-9a-z*]{1,2})\]|\((?:see )?(?:note ?\.?)?([0-9]{1,2}[a-z]?)\)"
    r"|note ?\.?([0-9]{1,2})\b|(\*[0-9]?|[†‡])(?= |$)"
)


def _spelt(term: Term, text: str) -> str:
    """A term as a claim takes it, or UNSURE if the rest of the text casts doubt on it."""
    value = term.reading.value
    if term.key == STANDARD:
        changed = _CHANGED.search(text)
        denied = re.search(r"(?i)\b(?:not|nicht|non)\b", text)
        several = denied or (" + " in value.family if value else True)
        return UNSURE if several else f"{term.text} {changed[0]}" if changed else term.text
    if term.key == TEMPERATURE:
        listed = re.search(rf"[0-9] ?(?:/|and|or) ?\+?{re.escape(term.text)}", text)
        is_a_step = re.search(r"(?i)\brise|delta|Δ|\bevery\b", text)
        return UNSURE if term.reading.bound or listed or is_a_step else f"{value:.5g} °C"
    if term.key == ENVIRONMENT and term.text.lower() == "benign":
        return UNSURE  # a benign environment is not always the handbook's
    if term.key == "method":
        return value or COUNTED
    if term.key == BYPASS:
        return "yes" if value else "no"
    if term.key == "confidence":
        return f"{value * 100:g}%"
    return term.text if term.key == LOAD else str(value)


def mended(text: str) -> str:
    """A text without the slips that a PDF's fonts make."""
    text = re.sub(r"(?i)\bfi (?=xed)", "fi", text)  # a ligature, followed by a false space
    # A symbol font gives its degree sign as some other character.
    return re.sub(r"(?<=@ [0-9]{2})[\]\x00-\x1f](?=[, ]|$)", " °C", text)


@lru_cache(maxsize=4096)
def _take(text: str) -> tuple[str, list[tuple[str, str]]]:
    """The text without its handbook and terms, and those by their keys."""
    text = mended(text)
    rest, standards = take_standard(text)
    rest, terms = take_terms(rest, *TERMS, *QUALIFIERS)
    return rest, [(term.key, _spelt(term, text)) for term in (*standards, *one_method(terms))]


def spans_of_terms(text: str) -> list[tuple[Span, str, str]]:
    """Each term's place, with its key and its value. A method that another narrows has none."""
    handbook = handbook_parts(text)
    spans = scan(masked(text, handbook), *TERMS, *QUALIFIERS)
    kept = one_method([term for span in spans for term in span.terms])
    return [(span, STANDARD, span.text) for span in handbook] + [
        (span, term.key, _spelt(term, text) if term in kept else UNSURE)
        for span in spans
        for term in span.terms
    ]


def is_qualifier(text: str) -> bool:
    """Whether it gives a part, a bypass or a redundancy."""
    return any(key.startswith("scope.") for key in terms_in(text))


def may_narrow(text: str) -> bool:
    """Whether it may limit a figure to a part of the product, or to one way of running it."""
    return is_qualifier(text) or bool(re.search(_NARROWING, text))


def terms_in(text: str) -> Terms:
    """The terms that a text gives before it turns to the product's ratings."""
    terms: Terms = {}
    for key, spelt in _take(_RATINGS.split(text)[0])[1]:
        terms[key] = spelt if terms.get(key, spelt) == spelt else UNSURE
    return terms


@lru_cache(maxsize=4096)
def other_words(text: str) -> str:
    """What is left of a text without its labels, terms and footnote marks."""
    rest = _take(MARK.sub(" ", without(text, scan(text, "label"))))[0]
    said = leftover(rest, "figure", "method").split()
    return " ".join(word for word in said if word not in _OF_THE_FIGURE)


def _has_other_subject(text: str) -> bool:
    rest = other_words(text)
    rest = masked(rest, harmless_spans(rest))
    return any(re.match("[a-z]{3}", word) for word in {*rest.split()} - _OF_CONDITIONS)


def gives_terms(text: str) -> bool:
    """Whether it gives a term, and speaks of nothing but conditions."""
    return bool(terms_in(text)) and not _has_other_subject(text)


def own_clauses(tail: str) -> str:
    """The text after a figure, less the clauses that are about something else."""
    first, *clauses = re.split(r"(?=[,;|] | and (?=[a-z0-9]))", tail)
    for clause in clauses:
        if LOOK_ALIKE.search(clause):
            break
        if STANDARD in terms_in(clause) or not _has_other_subject(clause):
            first += clause
        elif re.search("[0-9]", other_words(clause)):
            break  # a fact with its own amount, which may have its own terms too
    return LOOK_ALIKE.split(first)[0]


def terms_lead(parts: Sequence[str]) -> bool:
    """Whether each figure's terms stand before it, by the texts before, between and after them."""
    first, *between, last = map(terms_in, parts)
    return bool({key for terms in between for key in terms} & first.keys() - last.keys())


def share_out(parts: Sequence[str]) -> list[Terms]:
    """The terms of each figure in one passage, from the texts before, between and after them."""
    found = list(map(terms_in, parts))
    first, last = found[0], found[-1]
    if len(parts) == 2:
        return [first | {key: v if first.get(key, v) == v else UNSURE for key, v in last.items()}]
    between = {key for terms in found[1:-1] for key in terms}
    own: list[Terms] = [{} for _ in parts[1:]]
    leading = terms_lead(parts)
    for at, terms in enumerate(own):
        before, after = found[at], found[at + 1]
        if leading:
            terms |= before
            continue
        terms |= {
            key: v if key not in between | last.keys() else UNSURE for key, v in first.items()
        }
        # Terms that only the last figure could have before it may be its own, or its neighbour's.
        follows = last or re.match(r" ?(?:\(|@|at\b)", parts[at + 1])
        terms |= {key: v if follows and key not in first else UNSURE for key, v in after.items()}
    return own
