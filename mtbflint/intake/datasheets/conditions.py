"""The terms that a figure's own words give it. A term that is given two ways is left out."""

import re
from collections.abc import Sequence
from functools import lru_cache

from mtbflint.intake.datasheets.amounts import LOOK_ALIKE
from mtbflint.model.spelling import words_of
from mtbflint.values.grammar import Term
from mtbflint.values.handbooks import take_standard
from mtbflint.values.lexicon import BOUNDS_AFTER
from mtbflint.values.scanner import (
    ENVIRONMENT,
    LOAD,
    STANDARD,
    TEMPERATURE,
    TERMS,
    leftover,
    scan,
    take_terms,
    without,
)

Terms = dict[str, str]  # by a claim's key, as a claim takes them

PLACE, UNSURE = "conditions.measured_at", ""

# From here on, a sentence speaks of the product's ratings and not of the figure's terms.
_RATINGS = re.compile(
    r"(?i)\b(?:and|with|while|plus|but) (?:\w+ ){0,3}?(?:operat|work|run|effic)"
    r"|operat\w+ (?:range|from|up|to)"
    r"|storage|derat|efficien|\bwide\b|life|warrant"
)
_OF_CONDITIONS = frozenset(
    words_of("""
        vin vout vac vdc input output voltage nominal power natural convection air airflow lfm
        forced cooling controlled uncontrolled stationary indoors computer class issue hours hrs
        years billion operating operation continuous duty cycle case temperatures humidity stress
        parts under when measured
    """)
)
# A label's row says these of the figure itself, so they are no sign of another subject.
_OF_THE_FIGURE = frozenset(
    words_of("rating rate rated note notes see data time observed failure mean")
    + [word.rstrip(".") for word in BOUNDS_AFTER.words("min", "about")]
)
_CHANGED = re.compile(r"(?i)modified|similar to|derived from|adapted")
MARK = re.compile(
    r"(?i)\[([0-9a-z*]{1,2})\]|\((?:see )?(?:note ?\.?)?([0-9]{1,2}[a-z]?)\)"
    r"|note ?\.?([0-9]{1,2})\b|(\*[0-9]?)(?= |$)"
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
    if term.key == "confidence":
        return f"{value * 100:g}%"
    return term.text if term.key == LOAD else str(value)


@lru_cache(maxsize=4096)
def _take(text: str) -> tuple[str, list[tuple[str, str]]]:
    """The text without its handbook and terms, and those by their keys."""
    text = re.sub(r"(?i)\bfi (?=xed)", "fi", text)  # a ligature, followed by a false space
    # A symbol font gives its degree sign as some other character.
    text = re.sub(r"(?<=@ [0-9]{2})[\]\x00-\x1f](?=[, ]|$)", " °C", text)
    rest, standards = take_standard(text)
    rest, terms = take_terms(rest, *TERMS)
    return rest, [(term.key, _spelt(term, text)) for term in (*standards, *terms)]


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
    return any(re.match("[a-z]{3}", word) for word in {*other_words(text).split()} - _OF_CONDITIONS)


def gives_terms(text: str) -> bool:
    """Whether it gives a term, and speaks of nothing but conditions."""
    return bool(terms_in(text)) and not _has_other_subject(text)


def own_clauses(tail: str) -> str:
    """The text after a figure, up to the first clause that is about something else."""
    first, *clauses = re.split(r"(?=[,;|] | and (?=[a-z0-9]))", tail)
    for clause in clauses:
        if _has_other_subject(clause) and (
            STANDARD not in terms_in(clause) or LOOK_ALIKE.search(clause)
        ):
            break
        first += clause
    return LOOK_ALIKE.split(first)[0]


def share_out(parts: Sequence[str]) -> list[Terms]:
    """The terms of each figure in one passage, from the texts before, between and after them."""
    found = list(map(terms_in, parts))
    first, last = found[0], found[-1]
    if len(parts) == 2:
        return [first | {key: v if first.get(key, v) == v else UNSURE for key, v in last.items()}]
    between = {key for terms in found[1:-1] for key in terms}
    own: list[Terms] = [{} for _ in parts[1:]]
    leading = between & first.keys() - last.keys()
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
