"""Stated figures (MTBF, AFR, FIT, lives), which may carry their label and terms."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from mtbflint.model.errors import BadValue, SelfContradiction, quote
from mtbflint.model.messages import say
from mtbflint.model.readings import Bound
from mtbflint.units import YEAR
from mtbflint.values import durations, numbers
from mtbflint.values.grammar import BOTH_BOUNDS, Reading, Term, tidy
from mtbflint.values.handbooks import take_standard
from mtbflint.values.leftovers import harmless_spans, kinds_of_product
from mtbflint.values.lexicon import (
    AT,
    BOUNDS_AFTER,
    BOUNDS_BEFORE,
    HOUR,
    IDLE,
    MULTIPLIERS,
    OF,
    PERCENT,
    STOPPAGE_LABEL,
    TIME_UNITS,
)
from mtbflint.values.scanner import (
    GAP,
    QUALIFIERS,
    STANDARD,
    TERMS,
    bounds_at_labels,
    labels_of,
    late_bounds,
    leftover,
    masked,
    one_method,
    take_terms,
    with_multipliers_spelt,
    without,
)
from mtbflint.values.temperatures import read_temperature

# Under this, data sheets print years as often as hours.
_LEAST_BARE_HOURS = 10_000

_IDLE = IDLE.whole("citing", "figure", "method")
# The "a" of "2 Mio a" is its unit.
_JOINING = rf"(?i)(?<=[a-z%.)])(?! an?\b)(?>,? (?:{_IDLE}|{IDLE.whole('joining')})\.?)+$"
_BEFORE_THOUSANDS = rf"(?i)(?:\b{AT}|[@=]) ?(?=[0-9]{{3}} ?k\b)"
_MANY_DIGITS = r"[0-9][0-9 ,.']{3}|[0-9] ?[kM]"
_FOOTNOTE_DIGIT = r"[0-9] | [0-9] [0-9]{3}[.,][0-9]{3}"
_UNIT = rf"(?:{TIME_UNITS.pattern(HOUR, YEAR)}|%|fit)"
# Words after the figure's unit.
_BEYOND = rf"(?i)[0-9] ?[km]? ?{_UNIT}\b[ ,(]+([a-z][a-z -]+)\)?$"
# The unit goes from the label to the number, as in "MTBF (hours) 2,500,000".
_UNIT_IN_LABEL = (
    rf"(?i)[(\[](?:in )?((?:{MULTIPLIERS.pattern()} ?{OF}?(?![^0-9]*[0-9]+\.[0-9]{{3}}))?{_UNIT})"
    r"\.?[)\]]:? ([^a-z(]*[0-9][kM]?)(?=$|,? [a-z(@])(?! [hy])"
)
_BEFORE_TEMPERATURE = re.compile(rf"\(|@|,? {AT} |[,;] | (?=ta\b)", re.IGNORECASE)
ABOUT_STOPPAGES = say(
    "An MTBCF or MTBO counts only the failures that stop the product. Ask for the MTBF. Or enter "
    "the hours under mtbf, and set failures.definition to {cells}.",
    cells="{type_1: all}",
    on_page="An MTBCF or MTBO counts only the failures that stop the product. Ask for the MTBF. Or "
    "enter the hours as the MTBF, and tick only type 1 in the definition of failure.",
)
_NOT_AN_MTBF = (
    (
        r"(?<![a-z])[lb] ?10(?![0-9])",
        "{value} is an L10 life: the age by which a tenth wear out, not an MTBF. "
        "Move it to l10_life, under other.",
    ),
    (
        r"mttf ?_?d\b|dangerous|gefahrbringend|dangereu",
        "{value} counts dangerous failures only, so it is not an MTBF. "
        "Move it to mttf_dangerous, under other.",
    ),
    (
        r"times|[0-9] ?x (?!10)|(?<!or )(?:higher|lower|better)(?! than [0-9])|more reliable",
        "{value} compares the product with something else, and is not an MTBF. Ask for the figure "
        "itself.",
    ),
    (
        PERCENT,
        "{value} holds a percentage, which is not an MTBF. An annual failure rate goes in afr, a "
        "confidence level in confidence, a load in conditions, and anything else in notes.",
    ),
    (
        r"life ?time|\blife\b|lebensdauer|endurance",
        "{value} gives a lifetime, which is not an MTBF. Move it to service_life, under "
        "failure_rate.",
    ),
    (r"\bfits?\b", "{value} is a FIT rate, not an MTBF. Move it to fit."),
    (
        r"cycles|operations|zyklen",
        "{value} counts cycles, not time. Ask the vendor for an MTBF in hours.",
    ),
)


class _UnknownWords(BadValue):
    """A line has words that are neither read nor harmless."""


def _with_temperature(text: str, read: Callable[[str], Reading]) -> Reading:
    """A figure, and the temperature that may follow it."""
    text = tidy(text)
    for mark in _BEFORE_TEMPERATURE.finditer(text):
        rest = text[mark.end() :].strip()
        if mark[0] == "(":
            rest = rest.removesuffix(")")
        if mark[0].strip() in "(,;" and re.search(r"[0-9] ?k$", rest, re.IGNORECASE):
            continue  # 300,000 h (300K) repeats the figure, and is no temperature in kelvin
        try:
            temperature = read_temperature(rest, needs_scale=True)
        except SelfContradiction:
            raise
        except BadValue:
            continue
        implied = Term("conditions.temperature", rest, temperature)
        return read(text[: mark.start()])._replace(implies=(implied, *temperature.implies))
    return read(text)


def _as_pasted(text: str, kind: str, read: Callable[[str], Reading]) -> Reading:
    """A data sheet's whole line: the figure, with its label and its terms."""
    text = tidy(text)
    try:
        return _with_temperature(text, read)
    except SelfContradiction:
        raise
    except BadValue as plain:
        parts, terms = _parts(text, kind)
        try:
            return _from_parts(text, kind, read, parts, terms, plain)
        except BadValue as error:
            fewer = [each for part in parts for each in _without_harmless(part, terms)]
            if fewer == parts:
                raise
            try:
                return _from_parts(text, kind, read, fewer, terms, error)
            except _UnknownWords:
                raise
            except BadValue:
                raise error from None


def _without_harmless(part: str, terms: list[Term]) -> list[str]:
    """The stretches between a part's harmless words. A bound's words are the figure's own."""
    bound = rf"(?i){BOUNDS_BEFORE.whole()}(?=[ .:]*[0-9])|{BOUNDS_AFTER.whole()}"
    hidden = re.sub(bound, _blot, part)
    has_edition = any(term.key == STANDARD for term in terms)
    rest = masked(part, harmless_spans(hidden, kinds_of_product(), has_edition=has_edition))
    return [_trimmed(re.sub(_JOINING, "", each)) for each in re.split(r"¦+\.?", rest.rstrip("."))]


def _blot(found: re.Match[str]) -> str:
    return "¦" * len(found[0])


def _from_parts(
    text: str,
    kind: str,
    read: Callable[[str], Reading],
    parts: list[str],
    terms: list[Term],
    no_figure: BadValue,
) -> Reading:
    figures = [part for part in parts if re.search("[0-9]", part)]
    if len(figures) > 1 and terms and all(re.search(_MANY_DIGITS, f) for f in figures):
        raise BadValue(
            "{value} holds several figures. Keep one, and list the rest under alternatives.",
            on_page="{value} holds several figures. Keep one, and use Add a figure for the rest.",
        )
    if len(figures) != 1 or (figures[0] == text and not re.search(_BEYOND, text)):
        raise no_figure
    if any(re.match(_FOOTNOTE_DIGIT, text[label.end :]) for label in labels_of(kind, text)):
        raise BadValue(
            "{value} has a digit after its label that may mark a footnote. Remove the label."
        )
    _refuse_unknown_words(parts, figures[0], terms, read)
    if len({(term.key, term.reading.value) for term in terms}) > len({term.key for term in terms}):
        raise BadValue(
            "{value} gives two values for one term. Keep the one that this figure is for."
        )
    return _with_labels_bound(read(figures[0]), kind, text)._replace(implies=tuple(terms))


def _with_labels_bound(reading: Reading, kind: str, text: str) -> Reading:
    bounds = {span.kind for span in (*bounds_at_labels(kind, text), *late_bounds(text))}
    if {"min", "max"} <= bounds | {reading.bound}:
        raise BadValue(BOTH_BOUNDS)
    firmest_first: tuple[Bound, ...] = ("min", "max", "about")
    given = (bound for bound in firmest_first if bound in bounds or bound == reading.bound)
    return reading._replace(bound=next(given, None))


def _parts(text: str, kind: str) -> tuple[list[str], list[Term]]:
    """The words between a line's label, handbook and terms, and those terms."""
    line = masked(text, (*bounds_at_labels(kind, text), *late_bounds(text)))
    line = re.sub(r" ?[(\[]¦+[)\]]|(?<=[(\[])¦+ |,? ?¦+", "", line)
    moved, has_unit = re.subn(_UNIT_IN_LABEL, r"\2 \1", with_multipliers_spelt(line))
    line = moved if has_unit else line
    line = re.sub(f"(?i){GAP} rate", GAP, without(line, labels_of(kind, line)))
    rest, standards = take_standard(line)
    if not re.search("[0-9]", take_terms(rest, *TERMS)[0]):
        rest = re.sub(_BEFORE_THOUSANDS, " ", rest)  # "rated at 298K" is the figure, and not kelvin
    rest, terms = take_terms(rest, *TERMS, *QUALIFIERS)
    terms = one_method(terms)
    *inner, last = map(_trimmed, rest.split(GAP.strip()))
    # Small words lead from the figure to the next term, as in "at a confidence level of".
    return [*(_trimmed(re.sub(_JOINING, "", part)) for part in inner), last], standards + terms


def _refuse_unknown_words(
    parts: list[str], figure: str, terms: list[Term], read: Callable[[str], Reading]
) -> None:
    idle = ["figure", "method"]
    if any(term.key == STANDARD for term in terms):
        idle.append("handbook")
    unknown = [part for part in parts if part != figure and leftover(part, *idle)]
    if (beyond := re.search(_BEYOND, figure)) and not _is_read(read, figure):
        unknown.append(beyond[1])
    if unknown:
        raise _UnknownWords(
            "{value} has words that were not understood ({words}). If they limit what the "
            "figure covers, say so under scope. Move anything else to notes.",
            on_page="{value} has words that were not understood ({words}). Put them in the row "
            "that they belong to, or in Notes.",
            words=quote(unknown[0]),
        )


def _is_read(read: Callable[[str], Reading], text: str) -> bool:
    with suppress(BadValue):
        return read(text) is not None
    return False


def _trimmed(part: str) -> str:
    """Without the punctuation and the idle words at its two ends."""
    idle = rf"(?>[ ,;:@|()/]|-(?![0-9.,])|(?<![<>])=(?![<>])|{_IDLE}\.?)"
    # "At least" starts with an idle word.
    part = re.sub(rf"(?i)^(?:(?!{BOUNDS_BEFORE.whole()}){idle})+|{idle}+$", "", part)
    return f"{part})" if part.count("(") > part.count(")") else part


def _hours(text: str) -> Reading:
    reading, has_unit = durations.read_time(text, ranges=True, better="min")
    if not has_unit and 0 < reading.value < _LEAST_BARE_HOURS:
        raise BadValue(
            "{value} is ambiguous: data sheets print both hours and years that way. "
            "Write {number} hours or {number} years.",
            number=f"{reading.value:g}",
        )
    return reading


def counts_stoppages(text: str) -> bool:
    """Whether it names an MTBCF, an MTBO or the like."""
    return re.search(STOPPAGE_LABEL, text.replace("_", " ")) is not None


def read_mtbf(text: str) -> Reading:
    try:
        return _as_pasted(text, "mtbf", _hours)
    except BadValue:
        rest = take_terms(tidy(text), "confidence", "load")[0]
        if counts_stoppages(rest):
            raise BadValue("{value} is not an MTBF. {mend}", mend=ABOUT_STOPPAGES) from None
        for pattern, cause in _NOT_AN_MTBF:
            if re.search(pattern, rest, re.IGNORECASE):
                raise BadValue(cause) from None
        raise


def read_afr(text: str) -> Reading:
    return _as_pasted(text, "afr", partial(numbers.read_percent, better="max"))


def read_fit(text: str) -> Reading:
    return _as_pasted(text, "fit", numbers.read_fit)


def read_life(text: str) -> Reading:
    """A life's temperature is its own, so it sets no condition of the claim."""
    text = re.sub(r" ?\(?\b(?:l10|mttfd)\b\)?", "", tidy(text), flags=re.IGNORECASE)
    reading = _with_temperature(text, lambda rest: durations.read_duration(rest, ranges=True))
    return reading._replace(implies=())
