"""What a header means. One with a word that is not understood plays no role."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from mtbflint.intake.bids import vocabulary as known
from mtbflint.intake.bids.units import PER_MILLION, Unit, take_currency, take_time_unit
from mtbflint.intake.datasheets.conditions import spans_of_terms
from mtbflint.intake.datasheets.unread import unread_words
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import Unreadable, UsageError, quote, suggest
from mtbflint.model.messages import Key, say, sentences
from mtbflint.model.schema import Field, claim_field, fields, fold
from mtbflint.model.spelling import letters_of, words_of
from mtbflint.values.figures import ABOUT_STOPPAGES, counts_stoppages
from mtbflint.values.grammar import LONGEST_VALUE, tidy
from mtbflint.values.handbooks import read_standard
from mtbflint.values.lexicon import DEGREES, FOOTNOTE_SIGNS, MULTIPLIERS, TIME_UNITS
from mtbflint.values.money import CURRENCY
from mtbflint.values.scanner import (
    GAP,
    QUALIFIERS,
    STANDARD,
    TERMS,
    Span,
    bounds_at_labels,
    leftover,
    scan,
    without,
)

BARE_RATE = "failure rate"  # in no unit that is known
STOPPAGES = "stoppages only"  # an MTBCF or MTBO

_TIMES = ("mtbf", "life", "hours", "duration", "repair_time")
_FOOTNOTE_MARK = re.compile(rf"[{FOOTNOTE_SIGNS}]+|(?<![0-9])\^[0-9]\)?|[(\[][0-9][)\]]|:$")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_PLAIN_UNIT = re.compile(
    rf"(?i)(?:\bin |\ben )?(?:(?P<degrees>(?:\b|(?=°)){DEGREES.pattern()} ?[cf]\b"
    r"|(?<=[(\[])[cfk](?=[)\]]))"
    r"|(?P<other>%|(?<=[(\[])(?:k?W|k?VA|A)(?=[)\]])))"
)
_OTHER_UNITS = rf"(?i)k?(?:{CURRENCY})(?: ?/ ?\w+)?|[kmgt]?(?:W|VA|B)|[VA]|kg|mm|min|pcs|stk\.?"
_LIKE_A_UNIT = (
    r"10|00|[km]h|mil|mio|kilo|mega|hund|cent|tens?$|cycl"
    rf"|(?=\w{{3}})(?:{MULTIPLIERS.pattern()}{TIME_UNITS.pattern()}?$|{TIME_UNITS.whole()})"
)
_NUMBERING = r"^(?:[A-Za-z]{1,2}[ .-]?)?[0-9]+(?:\.[0-9]+)*[a-z]?[.):]? "


class Header(NamedTuple):
    text: str
    key: str = ""  # the claim's key, or "unit"
    unit: Unit = Unit()
    terms: tuple[tuple[str, str], ...] = ()
    unknown: str = ""  # the words that keep it from being a figure
    vague: bool = False  # it gives way to a clearer header
    bound: str = ""  # the kind of bound, where it makes every figure under it one
    unread: tuple[tuple[str, str], ...] = ()  # its unknown words, by the key that they bear on
    calculated: bool = False  # as any figure is, so a prediction only if nothing else says how
    apart: bool = False  # it stands under the heading of a part, a score or a requirement

    @property
    def name(self) -> str:
        """The key without its section, as --column takes it."""
        return Key(self.key.rpartition(".")[2])


def field_of(key: str) -> Field:
    field = claim_field(key)
    assert field
    return field


def is_time(key: str) -> bool:
    return field_of(key).kind in _TIMES


def chosen_keys(chosen: Mapping[str, str]) -> dict[str, str]:
    """--column's pairs by their full keys. An empty header leaves the key without a column."""
    short = {key.rpartition(".")[2]: key for key in (*known.HEADERS, *known.FACTS, *FIGURES)}
    del short["unit"]
    keys = {}
    for typed, header in chosen.items():
        field = claim_field(short.get(fold(typed), typed.strip()))
        if not field or field.kind in ("section", "entries") or field.key in known.OURS:
            dotted = [f.key for f in fields().descendants() if "." in f.key and "." in typed]
            mend = suggest(typed, dotted or short)
            raise UsageError(
                say(
                    "--column: {key} is not a key that a column can give. {mend}",
                    key=quote(typed),
                    mend=mend,
                )
            )
        if field.key == "mtbf" and counts_stoppages(header[:LONGEST_VALUE]):
            said = say("--column: {header} is not an MTBF.", header=quote(header))
            raise UsageError(sentences(said, ABOUT_STOPPAGES))
        keys[field.key] = header.strip()
    return keys


def is_called(text: str, wanted: str) -> bool:
    return text == wanted or letters_of(text[:LONGEST_VALUE]) == letters_of(wanted) != ""


@lru_cache(maxsize=4096)
def read_header(text: str) -> Header:
    if not text or len(text) > LONGEST_VALUE:
        return Header(text)
    plain = plain_header(text)
    if counts_stoppages(plain):
        return Header(text, unknown=STOPPAGES)
    for name in (plain, _PLAIN_UNIT.sub("", plain)):
        if meaning := known.MEANINGS.get(letters_of(name)):
            return Header(text, meaning[0], _plain_unit(plain), vague=meaning[1])
    if key := figure_named(text):
        header = _figure(text, key)
        return header._replace(key="", unread=()) if header.unknown else header
    return Header(text, unknown=BARE_RATE if _labels(plain) else "")


def figure_named(text: str) -> str:
    """The kind of figure that a header names, whatever else it says."""
    plain = plain_header(text[:LONGEST_VALUE])
    named = {label.kind for label in _labels(plain)}
    if known.PER_MILLION_HOURS.search(plain):
        named.add("fit")
    return next((key for key in FIGURES if key in named and not counts_stoppages(plain)), "")


def read_as(text: str, key: str) -> Header:
    """A header that the user has chosen for a key still gives its unit and terms."""
    plain = plain_header(text[:LONGEST_VALUE])
    if key in FIGURES:
        header = _figure(text, key)
        # A question's number is no unit, but what stands in brackets or after MTBF may be.
        inside = words_of(" ".join(_BRACKETS.findall(plain)))
        unknown = header.unknown.split()
        if header.unit.word or (len(set(inside) & set(unknown)) > 1 and plain.isascii()):
            inside = [word for word in inside if not word.isalpha()]
        risky = [word for word in unknown if word in inside or re.match(_LIKE_A_UNIT, word)]
        rates = [label.text for label in _labels(plain) if label.kind != "mtbf"]
        if key == "mtbf" and (rates := rates + known.PER_MILLION_HOURS.findall(plain)):
            risky = rates[:1]
        doubt = say("{words} in its header", words=quote(" ".join(risky))) if risky else ""
        bound = next((span.kind for span in bounds_at_labels(key, plain)), "")
        # A header with no label, such as Q7, is only the column's name.
        unread = header.unread if _labels(plain) else ()
        unit = header.unit._replace(doubt=doubt)
        return header._replace(unit=unit, unknown="", bound=bound, unread=unread)
    if key == "other.price":
        return Header(text, key, Unit(word=take_currency(plain)[0]))
    return Header(text, key, take_time_unit(plain)[1] if is_time(key) else _plain_unit(plain))


def is_unit(text: str) -> bool:
    """Whether a cell holds only a unit, as those in a row under the headers do."""
    bare = re.sub(r"(?i)^(?:in|en) ", "", tidy(text[:LONGEST_VALUE]).strip("()[]"))
    rest, unit = take_time_unit(f"({bare})")
    if unit != Unit() and not letters_of(rest):
        return True
    return bool(re.fullmatch(_OTHER_UNITS, bare) or _PLAIN_UNIT.fullmatch(bare))


def plain_header(text: str) -> str:
    """A header in one spelling, and without its footnote marks."""
    return _FOOTNOTE_MARK.sub(" ", tidy(text).replace("_", " ")).strip()


def _plain_unit(plain: str) -> Unit:
    found = _PLAIN_UNIT.search(plain)
    return Unit(word=found["degrees"] or found["other"]) if found else Unit()


def _labels(plain: str) -> tuple[Span, ...]:
    """The labels in a header, where even "fit" and "afr" can be nothing else."""
    return scan(re.sub(r"(?i)\b(?:afr|fit)(?=s?\b)", lambda m: m[0].upper(), plain), "label")


def _unknown(text: str) -> str:
    """The words that could change what a figure is."""
    return " ".join(word for word in leftover(text, "figure").split() if word not in known.WHOSE)


def _figure(text: str, key: str) -> Header:
    """The header of a figure, with the unit and the terms that it gives."""
    plain = plain_header(text[:LONGEST_VALUE])
    labels = [s for s in _labels(plain) if s.kind == key or (s.kind, key) == ("rate", "fit")]
    rest, unit = re.sub(rf"(?i){GAP}[ -]rate\b", GAP, without(plain, labels)), Unit()
    rest = rest.replace(GAP, " ")
    if key == "fit" and known.PER_MILLION_HOURS.search(rest):
        if any(label.kind == "fit" for label in labels):
            return Header(text, key, unknown="million hours")  # a FIT is per billion
        rest, unit = known.PER_MILLION_HOURS.sub(" ", rest), PER_MILLION
    # MIL-HDBK-217F is no temperature in Fahrenheit.
    spans = [span for span in scan(rest, "handbook", *TERMS) if span.terms]
    terms = [(term.key, term.text) for span in spans for term in span.terms]
    rest = without(rest, spans)
    rest, qualifiers, calculated = _take_qualifiers(rest)
    terms += qualifiers
    if key == "mtbf":
        rest, unit = take_time_unit(rest)
    elif key == "afr":
        rest, count = known.PERCENT_A_YEAR.subn(GAP, rest)
        unit = Unit(word="%" if count else "")
    # A column of bounds may be the buyer's requirement.
    unknown = " ".join([*re.findall("[<>]=?", rest), *_unknown(rest).split()])
    said = rest
    if "%" in rest:
        unknown = f"{unknown} percent".strip()
    elif unknown[:1].isalnum() and (standard := _standard(rest)):
        terms.append((STANDARD, standard))
        unknown = ""
    if len(dict(terms)) < len(set(terms)):  # as in "MTBF at 25 °C / 40 °C"
        unknown, terms = " ".join(said for _, said in terms), []
        said = unknown
    unread = _unread(said, key, plain) if unknown else ()
    own = tuple(sorted(set(terms)))
    return Header(text, key, unit, own, unknown, unread=unread, calculated=calculated)


def _take_qualifiers(rest: str) -> tuple[str, list[tuple[str, str]], bool]:
    """A header without its bypass, spares, part and method; those; and if it says "calculated"."""
    found = [each for each in spans_of_terms(rest) if each[0].kind in QUALIFIERS]
    # A target in a table of bids is the buyer's.
    found = [each for each in found if each[2] != "target"]
    weak = [span for span, _, _ in found if re.match(known.CALCULATED, span.text)]
    terms = [(key, value) for span, key, value in found if value and span not in weak]
    rest, fields = known.FIELD.subn(GAP, without(rest, (span for span, _, _ in found)))
    return rest, terms + [("method", "field_data")] * fields, bool(weak)


def _unread(rest: str, key: str, plain: str) -> tuple[tuple[str, str], ...]:
    """The words that are left of a header, less its number and those that say whose it is."""
    bounds = {span.text for span in bounds_at_labels(key, plain)}
    kept = (w for w in re.split(r"(\W+)", re.sub(_NUMBERING, "", rest)) if w not in bounds)
    words = "".join(word for word in kept if word.lower() not in known.WHOSE)
    return tuple(unread_words(" ".join(words.split()), key).items())


def _standard(rest: str) -> str:
    """The words, if they name a standard and say nothing else."""
    words = re.sub(r"[()\[\],@¦]", " ", rest).split()
    said = " ".join(word for word in words if _unknown(word) or word == "EN")
    with suppress(Unreadable):
        reading = read_standard(said)
        if reading.value and re.fullmatch(r"(?:method [0-9] ?)?(?:case [0-9])?", reading.rest):
            return said
    return ""
