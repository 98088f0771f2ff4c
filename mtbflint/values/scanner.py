"""Finds a figure's label, handbook and terms in any text, as typed spans.

A claim's reader demands that the spans and the figure use up the text. The readers of data sheets
and headers pick the spans that they need.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from mtbflint.model.errors import BadValue
from mtbflint.model.readings import Quantity
from mtbflint.model.spelling import words_of
from mtbflint.units import YEAR
from mtbflint.values import lexicon
from mtbflint.values.grammar import Reading, Term
from mtbflint.values.lexicon import BOUNDS_AFTER, BOUNDS_BEFORE, ENVIRONMENTS, LABELS, PERCENT
from mtbflint.values.numbers import read_level
from mtbflint.values.quantities import read_rating
from mtbflint.values.temperatures import PLACE, read_temperature
from mtbflint.values.word_tables import LETTER, any_of

TEMPERATURE, ENVIRONMENT, LOAD = (f"conditions.{n}" for n in ("temperature", "environment", "load"))
STANDARD, TECHNIQUE = "prediction.standard", "prediction.technique"
BYPASS, REDUNDANCY, PART = (f"scope.{name}" for name in ("bypass", "redundancy", "part"))
# The kinds of span that give a term, in the order in which they are sought.
CONDITIONS = ("temperature", "load", "technique", "environment")
TERMS = ("confidence", *CONDITIONS)
QUALIFIERS = ("bypass", "redundancy", "part", "method")  # what a figure is for, and its source

# Stands where a span was, so that the words on its two sides do not join up.
_HOLE = "¦"
GAP = f" {_HOLE} "


class Span(NamedTuple):
    """A part of a text that was recognised."""

    kind: str
    start: int
    end: int
    text: str
    terms: tuple[Term, ...] = ()


def loosely(pattern: str) -> str:
    """A handbook's pattern, in which ~ stands for any spacing or punctuation."""
    return pattern.replace("~", r"[^\w+¦]{0,3}_?")


def _label(kind: str) -> str:
    """A label in capitals, such as FIT, is an ordinary word in any other case."""
    words = LABELS.words(kind)
    capitals = any_of(word for word in words if word[0].isupper())
    others = any_of(word for word in words if word[0].islower())
    return rf"(?:(?<!{LETTER})(?:{others}|(?-i:{capitals}))(?!{LETTER}))"


_LABELS = {
    # MTTFd counts dangerous failures only. A digit may follow, as a footnote's mark.
    "mtbf": rf"{_label('mtbf')}(?![0-9]{{2}}|\.? ?[_(-]?d\b(?!'))(?:(?<=\.f)\.)?",
    "afr": _label("afr"),
    "fit": rf"(?<![0-9] )(?<![0-9]){_label('fit')}",  # after a number it is the unit
    "rate": _label("rate"),
}
ANY_LABEL = "|".join(_LABELS.values())
_WORD_AFTER = rf"(?P<word>{BOUNDS_AFTER.whole('min', 'max', 'about')})"
_LABELS_UNIT = lexicon.TIME_UNITS.pattern(lexicon.HOUR, YEAR)
_BEFORE_LABEL = rf"(?<!°[CF] ){_WORD_AFTER}[ -](?:{lexicon.IDLE.pattern('figure')} )?$"
# A label's unit or a term, as in "MTBF (h) min.", "MTBF (h, min.)" or "MTBF at 25 °C, min.".
_PAST_LABEL = (
    rf"(?: ?[(\[](?:[^()\[\]]{{1,40}}[)\]]|{_LABELS_UNIT},)| (?:{lexicon.AT}|@)[^|:,]{{1,16}},)?"
    r"[ ,:(\[]*"
)
_AFTER_LABEL = (
    rf"{_PAST_LABEL}{_WORD_AFTER}(?: {_LABELS_UNIT}(?=[)\]]))?[)\]]? ?(?:$|[:=|(\[]|(?<=[)\]] ))"
)
# The label's cell ends in the words that lead to the figure, as "MTBF >" does.
_ENDING_LABEL = (
    rf"{_PAST_LABEL}(?P<word>{BOUNDS_BEFORE.whole('min', 'max', 'better')})[)\]]?"
    r"(?:$| \| (?![0-9]+ ?°)[0-9])"
)

_LATE_BOUND = (
    rf"[0-9].*[)¦],? (?:\| )?(?P<word>(?>{BOUNDS_AFTER.whole('min', 'max')}))"
    rf"(?= ?(?:$|[.,;|(@]| {lexicon.AT} ))"
)

# What belongs to a handbook's name where other words follow it.
_EDITIONS = {
    "MIL-HDBK-217": r"""
        (?:[ -]? (?:rev\.?[ ]?)? (?-i:[A-G]) (?![a-mo-z]|\.[a-z]))?  # F, or the F of FN2
        (?:[ ,-]* (?:notice[ ]|N) [12]\b | -[12]\b)?
    """,
    "FIDES": r"\b(?:[ ]20[0-9]{2}\b)?",
    "GJB/Z 299": r"(?-i:[A-C])?\b",
}
_HANDBOOK = "|".join(
    rf"(?:{loosely(name)})(?x:{_EDITIONS.get(family, '(?![0-9])')})"
    for family, name in lexicon.HANDBOOKS.items()
)

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
# In "200K hrs min. 25 °C", the minimum is the figure's.
_BOUND = (
    rf"(?:(?!(?<=[a-z] )(?<!at )(?:min|max))(?:{lexicon.NEGATIONS.whole()} )?"
    rf"{BOUNDS_BEFORE.whole('min', 'max')} ?"
    rf"|(?<=load )(?:min|max)\.? )?"
)
_DEGREE = rf"(?:{lexicon.DEGREES.pattern()}(?:(?<=[°.])|(?=[cf])|\b)|o(?= ?[cf]\b))"
_SCALE = rf"{lexicon.SCALES.pattern()}(?![a-z])"
_DEGREES = (
    # 40 °C, 40 deg or 40 Celsius. Without its degree sign, 300K is a number of hours.
    rf"(?:(?<![\w.])-|\+)?(?<![0-9.]){_NUMBER} ?(?:{_DEGREE} ?(?:{_SCALE})?|(?=[a-z]{{2}}){_SCALE})"
    r"|\+?(?<![\w.])[0-9]{2,3} ?[cf]\b"  # 40C
    # But "at 298 K" is 25 °C, as every round number of degrees Celsius ends in 3 or 8 kelvin.
    rf"|(?:(?<=at )|(?<=bei )|(?<=[à@=] )|(?<=[@=]))[23][0-9][38](?:[.,]15)? ?k\b"
    rf"(?! ?{_LABELS_UNIT}\b)"
)
# In "25 ± 2 °C", the 2 °C is no temperature.
_TOLERATED = (
    rf"(?<![0-9.]){_NUMBER}(?: ?° ?[cf]?| ?[cf])? ?{lexicon.PLUS_OR_MINUS} ?{_NUMBER}"
    r"(?: ?° ?[cf]?| ?[cfk])(?![a-z])"
)
_TEMPERATURE = (
    # The end of a range is no term.
    rf"(?P<range>[-+]?(?<![0-9]){_NUMBER} ?°? ?[cf]? ?(?:-|~|\.\.+|{lexicon.TO}) ?[-+]?)?"
    rf"(?P<term>(?:\b{PLACE} ?{lexicon.IS}? ?)?{_BOUND}(?:{_TOLERATED}|{_DEGREES})"
    rf"(?: (?:max|min)(?:imum)?\b\.?)?(?: {PLACE}(?!\w| ?[=0-9]))?)"
)


def _environment_pattern(code: str) -> str:
    """An environment by its names or its initials. Telcordia calls ground benign GC."""
    names = ENVIRONMENTS.pattern(code).replace("[ _-]?", "[ ,_/()-]{0,3}")
    initials = (r"[._]? ?".join(each) for each in ([code, "GC"] if code == "GB" else [code]))
    return rf"(?P<{code}>{names}|{'|'.join(initials)})"


_LEVEL = rf"(?<![0-9.,])[5-9][0-9](?:[.,][0-9]+)? ?{PERCENT}"
_WITH_SPARES = lexicon.REDUNDANCIES.whole("")
# A sum such as 4+1 counts spares only beside a word, or alone in brackets.
_SPARES = (
    rf"(?:{_WITH_SPARES}(?:[ -]| \()){{0,2}}(?<![\w.+])(?P<spares>(?-i:2N(?:\+1)?)|N ?\+ ?[12N]"
    rf"|(?<=\()[1-9]\+[12](?=\))|[1-9] ?\+ ?[12](?=[ -]{_WITH_SPARES})|(?<=[^\W\d] )[1-9]\+[12])"
    rf"(?![\w+]|[.,][0-9])(?:[ -]{_WITH_SPARES}){{0,3}}"
)
# Alone, each of these is as often another word, as in "field replaceable" and "test conditions".
_COMMON_WORDS = ("field", "feld", "test", "essai", "essais", "prüfung", "handbook", "rex", "cible")
_SMALL_WORD = lexicon.IDLE.whole("citing", "joining", "figure", "method")
_NO_METHODS = ("model", "modell", "modèle", "reliability model", "system model")
_METHOD = any_of(
    word
    for word in (*lexicon.METHODS.words(), *lexicon.COUNTED.words())
    if word not in (*_COMMON_WORDS, *_NO_METHODS)
)
_DENIED = rf"(?i)(?:{lexicon.NEGATIONS.whole()}|\b(?:without|ohne|sans|kein\w*))[ -](?:\w+ )?$"
_CALCULATED = r"(?i)calcul|comput|berechn|errechn"  # as any figure is, by whatever method
_MEASURED_AT = rf"(?i)(?:measured|gemessen|mesurée?) (?:{lexicon.AT} |@|with|under)"
# They stay text until they are needed, as compiling them all would slow the start of a check.
_PATTERNS = {
    "label": "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _LABELS.items()),
    "handbook": _HANDBOOK,
    "variant": r"\b(?:issue ?[56]|(?:issue|method|case) ?(?:[1-4]|I{1,3}))\b(?![.,][0-9])",
    "confidence": (
        rf"(?P<before>{_LEVEL}) ?(?:one[ -]sided )?(?:lower )?{lexicon.CONFIDENCE.whole()}"
        r"(?: (?:limit|bound)\b)?"
        rf"|{lexicon.CONFIDENCE.whole()}(?:[ =:]|of |von |de )+(?P<after>{_LEVEL})"
    ),
    "temperature": _TEMPERATURE,
    # GB/T 7289 is a Chinese standard, and GB/s is a speed.
    "environment": (
        rf"(?<![a-z0-9])(?:{'|'.join(map(_environment_pattern, lexicon.ENVIRONMENT_NAMES))})"
        r"(?P<degrees>[0-9]{2})?(?![a-z0-9]|/T\b|/s\b| [0-9]{4})"
    ),
    "load": (
        rf"\b{lexicon.LOADS.pattern()}(?!\w)"
        rf"|\b(?:load|io|iout) ?[=:]? ?{_BOUND}{_NUMBER} ?%"
        rf"|{_BOUND}(?<![\w.]){_NUMBER} ?{PERCENT} ?(?:of )?(?:(?:rated|full|nominal) )?"
        rf"{lexicon.LOAD_WORD}\b"
        rf"|(?<![\w.])(?:{_NUMBER} ?V(?: ?[AD]C)?(?: ?[,/] ?| )){_NUMBER} ?A\b"
    ),
    "bypass": lexicon.BYPASSES.whole(),
    "redundancy": rf"{_SPARES}|{lexicon.REDUNDANCIES.whole('N')}",
    "part": (
        rf"\b{lexicon.EACH} (?:single )?(?P<each>{lexicon.PARTS.whole()})"
        rf"|{lexicon.PARTS.whole('always')}"
    ),
    "method": (
        # German adjectives decline, as in "berechnete MTBF".
        rf"(?<!{LETTER})(?:(?P<word>{_METHOD})(?:(?<=[thn])e[nrs]?)?(?!{LETTER})"
        rf"|(?P<common>{any_of(_COMMON_WORDS)})"
        rf"(?!{LETTER}|[ -](?!mt[bt]f|afr|{_SMALL_WORD}|{lexicon.METHODS.whole()}){LETTER}))"
    ),
    "technique": rf"\b{lexicon.TECHNIQUES.pattern()}\b",
}


def _confidence(match: re.Match[str]) -> list[Term]:
    level = match["before"] or match["after"]
    return [Term("confidence", level, read_level(level))]


def _temperature(match: re.Match[str]) -> list[Term]:
    if match["range"]:
        return []
    reading = read_temperature(match["term"])
    return [Term(TEMPERATURE, match["term"].strip(), reading), *reading.implies]


def _environment(match: re.Match[str]) -> list[Term]:
    # After a size, GB is a unit. After "Case 3" it is not.
    before = match.string[: match.start()]
    after_size = re.search(r"(?i)(?<!case )(?<!method )(?<![0-9])[0-9]+ ?$", before)
    if match[0].upper() == "GB" and after_size:
        return []
    code = next(code for code in lexicon.ENVIRONMENT_NAMES if match[code])
    terms = [Term(ENVIRONMENT, match[code], Reading(code))]
    if degrees := match["degrees"]:
        terms.append(Term(TEMPERATURE, f"{degrees} °C", Reading(float(degrees))))
    return terms


def _load(match: re.Match[str]) -> list[Term]:
    changing = rf"(?i)(?:\b(?:of|not)|{BOUNDS_BEFORE.whole('min', 'max')}(?<![nx.m])|%) $"
    before = match.string[: match.start()]
    if re.search(changing, before) and not re.search(r"(?i)\bun[dt]er $", before):
        return []  # as in "half of full load"
    if match[0] in lexicon.LOADS:
        return [Term(LOAD, match[0], Reading(Quantity(lexicon.LOADS[match[0]].meaning, "%")))]
    text = re.sub(r"(?i)^io(?:ut)? ?[=:]? ?", "load ", match[0])  # the output current
    rating = re.sub(rf"(?i)^load ?[=:]? ?|(?<=%) ?{lexicon.LOAD_WORD}$", "", text)
    return [Term(LOAD, text, read_rating(rating))]


def _technique(match: re.Match[str]) -> list[Term]:
    return [Term(TECHNIQUE, match[0], Reading(lexicon.TECHNIQUES[match[0]].meaning))]


def _method(match: re.Match[str]) -> list[Term]:
    """A figure that was "demonstrated" has no method, but it is no prediction."""
    word = match["word"] or match["common"]
    if word not in lexicon.COUNTED:
        return [Term("method", word, Reading(lexicon.METHODS[word].meaning))]
    if re.match(_MEASURED_AT, match.string[match.start() :]):
        return []
    return [Term("method", word, Reading(None))]


def _bypass(match: re.Match[str]) -> list[Term]:
    return [Term(BYPASS, match[0], Reading(lexicon.BYPASSES[match[0]].meaning))]


def _redundancy(match: re.Match[str]) -> list[Term]:
    spares = re.sub(r"^[1-9](?=\+)", "N", (match["spares"] or "N").upper().replace(" ", ""))
    return [Term(REDUNDANCY, match[0], Reading("2N" if spares == "N+N" else spares))]


def _part(match: re.Match[str]) -> list[Term]:
    return [Term(PART, match[0], Reading(match["each"] or match[0]))]


def one_method(terms: Sequence[Term]) -> list[Term]:
    """The terms, less a method that another narrows, as in "calculated from field data"."""
    said = {term.reading.value for term in terms if term.key == "method"}

    def is_vaguer(term: Term) -> bool:
        if term.reading.value is None:
            return bool(said & {"field_data", "test"})
        return bool(said - {"prediction", None} and re.match(_CALCULATED, term.text))

    return [term for term in terms if term.key != "method" or not is_vaguer(term)]


_READERS: dict[str, Callable[[re.Match[str]], list[Term]]] = {
    "confidence": _confidence,
    "temperature": _temperature,
    "load": _load,
    "technique": _technique,
    "method": _method,
    "bypass": _bypass,
    "redundancy": _redundancy,
    "part": _part,
    "environment": _environment,
}


def _span(kind: str, match: re.Match[str]) -> Span | None:
    """The span of a match, or None if it only looks like a term."""
    if kind not in _READERS:
        return Span(match.lastgroup or kind, match.start(), match.end(), match[0])
    if kind in QUALIFIERS and re.search(_DENIED, match.string[: match.start()][-30:]):
        return None
    with suppress(BadValue):
        if terms := _READERS[kind](match):
            return Span(kind, match.start(), match.end(), match[0], tuple(terms))
    return None


@lru_cache(maxsize=4096)
def scan(text: str, *kinds: str) -> tuple[Span, ...]:
    """The spans of these kinds in a tidied text. An earlier kind has first claim to its words.

    The kind "label" gives spans of the kinds mtbf, afr, fit and rate.
    """
    spans: list[Span] = []
    for kind in kinds:
        rest = masked(text, spans)
        if re.search(r"[^\W_]", rest):
            found = (_span(kind, each) for each in re.finditer(_PATTERNS[kind], rest, re.I))
            spans += filter(None, found)
    return tuple(spans)


def masked(text: str, spans: Iterable[Span]) -> str:
    """The text with each span blotted out, and all else in its place."""
    for span in spans:
        text = text[: span.start] + _HOLE * (span.end - span.start) + text[span.end :]
    return text


def without(text: str, spans: Iterable[Span]) -> str:
    """The text with a GAP for each span."""
    for span in sorted(spans, key=lambda span: -span.start):
        text = text[: span.start] + GAP + text[span.end :]
    return text


def take_terms(text: str, *kinds: str) -> tuple[str, list[Term]]:
    """A tidied text with a GAP for each term, and the terms. `kinds` says which are sought."""
    spans = scan(text, *(kinds or CONDITIONS))
    return without(text, spans), [term for span in spans for term in span.terms]


def handbook_parts(text: str) -> tuple[Span, ...]:
    """The parts of a handbook's name, such as Telcordia, SR-332 and Issue 2."""
    return scan(text, "handbook", "variant") if scan(text, "handbook") else ()


def labels_of(kind: str, text: str) -> list[Span]:
    """The labels of one kind of figure. A plain failure rate may be a FIT rate, or a yearly one."""
    is_yearly = kind == "afr" and re.search(rf"(?i){PERCENT} ?{lexicon.A_YEAR}", text)
    kinds = (kind, "rate") if kind == "fit" or is_yearly else (kind,)
    return [span for span in scan(text, "label") if span.kind in kinds]


def bounds_at_labels(kind: str, text: str) -> list[Span]:
    """The words that make a label a bound, as in "Maximum MTBF" or "MTBF (min.)".

    The kind of each span is its bound.
    """
    spans = []
    for label in labels_of(kind, text):
        before = re.compile(_BEFORE_LABEL, re.I).search(text, 0, label.start)
        after = re.compile(_AFTER_LABEL, re.I).match(text, label.end)
        ending = re.compile(_ENDING_LABEL, re.I).match(text, label.end)
        for found in filter(None, (before, after or ending)):
            word = found["word"]
            side = (BOUNDS_AFTER if word in BOUNDS_AFTER else BOUNDS_BEFORE)[word].meaning
            if side == "better":
                side = "min" if kind == "mtbf" else "max"
            spans.append(Span(side, *found.span("word"), word))
    return spans


def late_bounds(text: str) -> list[Span]:
    """The bounds that stand after a figure's terms, as in "500,000 h (MIL-HDBK-217F) min."."""
    found = re.finditer(_LATE_BOUND, masked(text, handbook_parts(text)), re.IGNORECASE)
    return [
        Span(BOUNDS_AFTER[each["word"]].meaning, *each.span("word"), each["word"]) for each in found
    ]


def with_multipliers_spelt(text: str) -> str:
    """A label with "(thousand hours)" where it has "(x 1000 hours)"."""
    for power, digits in lexicon.MULTIPLIERS_IN_DIGITS.items():
        word = "thousand" if power == lexicon.THOUSAND else "million"
        in_brackets = rf"(?i)(?<=[(\[])(?:[x*] ?|in |en )?(?:{digits}) ?(?={LETTER}+\.?[)\]])"
        text = re.sub(in_brackets, f"{word} ", text)
    return text


def leftover(text: str, *idle: str) -> str:
    """The words that still say something, in one spelling. `idle` names more of the lexicon's."""
    text = re.sub(r"(?i)\bin[ -]house", "inhouse", text)
    return " ".join(word for word in words_of(text) if word not in _idle_words(*idle))


@lru_cache
def _idle_words(*meanings: str) -> frozenset[str]:
    return frozenset(
        words_of(" ".join(lexicon.IDLE.words("citing", "joining", "linking", *meanings)))
    )
