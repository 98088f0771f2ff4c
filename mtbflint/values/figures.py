"""Stated figures (MTBF, AFR, FIT, lives), which may carry their label and terms."""

import re
from collections.abc import Callable
from contextlib import suppress

from mtbflint.model.errors import SelfContradiction, Unreadable, quote
from mtbflint.values import durations, numbers
from mtbflint.values.grammar import Reading, Term, tidy
from mtbflint.values.labels import LABELS, take_standard
from mtbflint.values.temperatures import read_temperature
from mtbflint.values.terms import GAP, leftover, take_terms

# Under this, data sheets print years as often as hours.
_LEAST_BARE_HOURS = 10_000

# No word that could change the figure, as "min" or "to" can, belongs here.
_IDLE = """
    reliability calculated predicted method according acc per of is at by in à bei nach gemäß selon
"""

_MANY_DIGITS = re.compile(r"[0-9][0-9 ,.']{3}|[0-9] ?[kM]")
_BEYOND = re.compile(r"(?i)[0-9] ?[km]? ?(?:h|hrs?|hours|years|%|fit)\b[ ,(]+([a-z][a-z -]+)\)?$")
_BEFORE_TEMPERATURE = re.compile(r"\(|@|,? (?:at|bei|à) |[,;] | (?=ta\b)", re.IGNORECASE)
_NOT_AN_MTBF = (
    (
        r"(?<![a-z])[lb] ?10(?![0-9])",
        "is an L10 life: the age by which a tenth wear out, not an MTBF. "
        "Move it to l10_life, under other.",
    ),
    (
        r"mttf ?_?d\b|dangerous|gefahrbringend|dangereu",
        "counts dangerous failures only, so it is not an MTBF. "
        "Move it to mttf_dangerous, under other.",
    ),
    (
        r"times|[0-9] ?x (?!10)|higher|lower|better|more reliable",
        "compares the product with something else, and is not an MTBF. Ask for the figure itself.",
    ),
    (
        numbers.PERCENT_SIGN,
        "holds a percentage, which is not an MTBF. An annual failure rate goes in afr, a "
        "confidence level in confidence, a load in conditions, and anything else in notes.",
    ),
    (
        r"life ?time|\blife\b|lebensdauer|endurance",
        "gives a lifetime, which is not an MTBF. Move it to service_life, under failure_rate.",
    ),
    (r"\bfits?\b", "is a FIT rate, not an MTBF. Move it to fit."),
    (r"cycles|operations|zyklen", "counts cycles, not time. Ask the vendor for an MTBF in hours."),
)


def _with_temperature(text: str, read: Callable[[str], Reading]) -> Reading:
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
        except Unreadable:
            continue
        implied = Term("conditions.temperature", rest, temperature)
        return read(text[: mark.start()])._replace(implies=(implied, *temperature.implies))
    return read(text)


def _as_pasted(text: str, kind: str, read: Callable[[str], Reading]) -> Reading:
    """A data sheet's whole line: the figure, with its label and its terms."""
    try:
        return _with_temperature(text, read)
    except SelfContradiction:
        raise
    except Unreadable:
        # The unit goes from the label to the number, as in "MTBF (hours) 2,500,000".
        line = re.sub(
            r"(?i)\((hours|hrs|h|years|%)\):? ([^a-z(]*[0-9][kM]?)(?=$|,? [a-z(@])(?! [hy])",
            r"\2 \1",
            tidy(text),
        )
        rest, standards = take_standard(re.sub(f"(?i)(?:{LABELS[kind]})(?: rate)?", GAP, line))
        rest, terms = take_terms(rest)
        parts = [_trimmed(part) for part in rest.split(GAP.strip())]
        figures = [part for part in parts if re.search("[0-9]", part)]
        if len(figures) > 1 and (standards or terms) and all(map(_MANY_DIGITS.search, figures)):
            raise Unreadable(
                "holds several figures. Keep one, and list the rest under alternatives."
            ) from None
        beyond = _BEYOND.search(figures[0]) if len(figures) == 1 else None
        if len(figures) != 1 or (figures[0] == tidy(text) and not beyond):
            raise
    if re.search(rf"(?i)(?:{LABELS[kind]})(?:[0-9] | [0-9] [0-9]{{3}}[.,][0-9]{{3}})", tidy(text)):
        raise Unreadable("has a digit after its label that may mark a footnote. Remove the label.")
    unknown = [part for part in parts if part not in figures and leftover(part, _IDLE)]
    if unknown := unknown + ([beyond[1]] if beyond and not _is_read(read, figures[0]) else []):
        raise Unreadable(
            f"has words that were not understood ({quote(unknown[0])}). If they limit what the "
            "figure covers, say so under scope. Move anything else to notes."
        )
    if len({(term.key, term.reading.value) for term in terms}) > len({term.key for term in terms}):
        raise Unreadable("gives two values for one term. Keep the one that this figure is for.")
    return read(figures[0])._replace(implies=(*standards, *terms))


def _is_read(read: Callable[[str], Reading], text: str) -> bool:
    with suppress(Unreadable):
        return read(text) is not None
    return False


def _trimmed(part: str) -> str:
    """Without the punctuation and the idle words at its two ends."""
    idle = rf"(?:[ ,;:@|()/]|(?<![<>])=(?!>)|\b(?:{'|'.join(_IDLE.split())})\b\.?)+"
    return re.sub(
        rf"(?i)^{idle}|{idle}$", "", part.replace("at least", ">=").replace("at most", "<=")
    )


def _hours(text: str) -> Reading:
    reading, has_unit = durations.read_time(text, ranges=True)
    if not has_unit and 0 < reading.value < _LEAST_BARE_HOURS:
        raise Unreadable(
            "is ambiguous: data sheets print both hours and years that way. "
            f"Write {reading.value:g} hours or {reading.value:g} years."
        )
    return reading


def read_mtbf(text: str) -> Reading:
    # The commonest spelling is worth a short cut past the grammar.
    if plain := re.fullmatch("([1-9][0-9]{0,2}(?:,[0-9]{3}){1,2}) h", text):
        return Reading(float(plain[1].replace(",", "")), step=1.0)
    try:
        return _as_pasted(text, "mtbf", _hours)
    except Unreadable:
        rest = take_terms(tidy(text), "load")[0]
        for pattern, cause in _NOT_AN_MTBF:
            if re.search(pattern, rest, re.IGNORECASE):
                raise Unreadable(cause) from None
        raise


def read_afr(text: str) -> Reading:
    return _as_pasted(text, "afr", numbers.read_percent)


def read_fit(text: str) -> Reading:
    return _as_pasted(text, "fit", numbers.read_fit)


def read_life(text: str) -> Reading:
    """A life's temperature is its own, so it sets no condition of the claim."""
    text = re.sub(r" ?\(?\b(?:l10|mttfd)\b\)?", "", tidy(text), flags=re.IGNORECASE)
    reading = _with_temperature(text, lambda rest: durations.read_duration(rest, ranges=True))
    return reading._replace(implies=())
