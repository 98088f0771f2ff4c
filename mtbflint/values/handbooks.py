"""Prediction standards, environments and loads, with every term that their text holds."""

import re
from contextlib import suppress

from mtbflint.model.errors import BadValue
from mtbflint.model.names import Synonyms
from mtbflint.model.readings import Quantity, Standard
from mtbflint.values import quantities
from mtbflint.values.grammar import Reading, Term, tidy
from mtbflint.values.lexicon import HANDBOOKS, IDLE
from mtbflint.values.scanner import (
    ENVIRONMENT,
    GAP,
    STANDARD,
    handbook_parts,
    leftover,
    loosely,
    take_terms,
    without,
)

# What follows a family's name, once that has become a GAP.
_EDITIONS = {
    "MIL-HDBK-217": (
        r"¦~(?:REV(?:ISION)?~)?([A-G])(?:~(?:NOTICE|ÄNDERUNG|CHANGE|N)?~([12])(?! ?°))?"
        r"(?![A-Z0-9]|\.[A-Z]\b)"
    ),
    "SR-332": (
        r"(?:(?:ISSUE|ISS|AUSGABE|[EÉ]DITION)~0?"
        r"|\b(?=[0-9](?:ST|ND|RD|TH|E|\.) (?:ISSUE|AUSGABE|[EÉ]DITION)))([0-9])(?:ST|ND|RD|TH|E)?\b"
    ),
    "GJB/Z 299": r"¦~([A-C])\b",
}
_YEAR = r"(?<![0-9])((?:19|20)[0-9]{2})(?![0-9])"
_PUBLISHED = (
    r"\b((?:IEC|ISO|EN|DIN|BS|IEEE|ANSI|VITA|NSWC|JESD|JEP|JEITA|EIAJ|RCR|IPC|SAE|UTE|NPRD|EPRD|MIL"
    r"|GB/T|JIS|GOST|GR|SN|HRD|VDI|ECSS|SEMI|OREDA)(?:~(?:TR|TS|STD|HDBK|EN|ISO|IEC|RCR|[CR]))*"
    r"~[0-9]+(?:[.-][0-9]+)*[A-Z]?\b|PRISM\b|OREDA\b|CNET\b)"
)
_MISSPELT = {"telecordia": "Telcordia", "belcore": "Bellcore"}
_LONGEST_NAME = 120
_ROMAN = {"i": "1", "ii": "2", "iii": "3"}


def _search(pattern: str, text: str) -> re.Match[str] | None:
    return re.search(loosely(pattern), text, re.IGNORECASE)


def _without(pattern: str, text: str) -> str:
    while found := _search(pattern, text):
        text = text[: found.start()] + GAP + text[found.end() :]
    return text


def _edition(family: str, whole: str, rest: str) -> tuple[str | None, str]:
    """The edition, and the text without it."""
    if family == "MIL-HDBK-217":
        # Only revision F has a second notice.
        rest = re.sub(r"(?i)(?<=¦ )[ -]*(?=N(?:OTICE)? ?2\b)", "F ", rest)
    found = _search(_EDITIONS.get(family, _YEAR), rest)
    if not found:
        return None, rest
    edition = found[1].upper()
    if family == "MIL-HDBK-217" and found[2]:
        edition += f" Notice {found[2]}"
    elif family == "SR-332":
        publisher = "Telcordia" if _search(r"TELE?CORDIA|\bSR~332", whole) else "Bellcore"
        edition = f"{publisher} Issue {edition}"
    return edition, rest[: found.start()] + GAP + rest[found.end() :]


def _variant(rest: str) -> str:
    """What is left of a standard's text, such as `method 1 case 3`."""
    said = re.sub(r"\b(method|case)([0-9])", r"\1 \2", leftover(rest, "figure", "handbook"))
    said = re.sub(r"\b(method|case) (i{1,3})\b", lambda m: f"{m[1]} {_ROMAN[m[2]]}", said)
    return " ".join(re.sub(rf"\b(?!method [0-9]){IDLE.pattern('method')}\b", "", said).split())


def read_standard(text: str) -> Reading:
    """Text that names no published standard has no value, but still gives up its terms."""
    rest = whole = tidy(text)
    families = [name for name, pattern in HANDBOOKS.items() if _search(pattern, whole)]
    for family in families:
        rest = _without(HANDBOOKS[family], rest)
    if families == ["SN 29500", "IEC 61709"]:
        # SN 29500 supplies the failure rates; IEC 61709 only the stress models that it uses.
        families.pop()
    edition = None
    if len(families) == 1:
        edition, rest = _edition(families[0], whole, rest)
    elif not families and (published := _search(_PUBLISHED, whole)):
        families, rest = [published[1].upper()], whole.replace(published[1], GAP)
    if not families:
        terms = take_terms(rest, "temperature", "load", "technique")[1]
        return Reading(None, implies=tuple(terms), in_words=True)
    rest, terms = take_terms(rest)
    standard = Standard(" + ".join(families), edition)
    return Reading(standard, implies=tuple(terms), rest=_variant(rest))


def take_standard(text: str) -> tuple[str, list[Term]]:
    """A text with a GAP for each part of a handbook's name, and that handbook."""
    spans = sorted(handbook_parts(text), key=lambda span: span.start)
    if not spans:
        return text, []
    parts = dict.fromkeys(_MISSPELT.get(span.text.lower(), span.text) for span in spans)
    if "Telcordia" in parts:
        parts.pop("Bellcore", None)  # the publisher's former name
    name = " ".join(parts)[:_LONGEST_NAME]
    return without(text, spans), [Term(STANDARD, name, read_standard(name))]


def is_published(standard: Standard) -> bool:
    """Whether it is a known handbook or reference, and not only the buyer's name for one."""
    first = standard.family.partition(" + ")[0]
    return first in HANDBOOKS or _search(f"^{_PUBLISHED}$", first) is not None


def standard_by_synonym(text: str, synonyms: Synonyms) -> Reading | None:
    """The buyer's synonyms can vouch for a text that is not recognised."""
    names = synonyms.names_for(text)
    for name in names:
        with suppress(BadValue):
            if (reading := read_standard(name)).value:
                return reading
    return Reading(Standard(names[0], None)) if names else None


def read_environment(text: str) -> Reading:
    """A handbook's code where the text names one environment, and else its words."""
    name, others = take_terms(tidy(text), "temperature", "load")
    rest, terms = take_terms(name, "environment")
    codes = {term.reading.value for term in terms if term.key == ENVIRONMENT}
    if len(codes) == 1:
        others += (term for term in terms if term.key != ENVIRONMENT)
        return Reading(codes.pop(), implies=tuple(others), rest=leftover(rest))
    name = re.sub(r"[ ,;(@]*(?:\bat )? ?¦[ ,;)]*", " ", name).strip()
    return Reading(name or None, implies=tuple(others), in_words=not name)


def _is_load(text: str) -> bool:
    try:
        load = quantities.read_load(text).value
    except BadValue:
        return False
    return quantities.is_understood(load) and load.unit not in ("V", "Hz")


def read_load(text: str) -> Reading:
    whole = quantities.read_load(text)
    if quantities.is_understood(whole.value):
        return whole
    rest, terms = take_terms(tidy(text), "temperature")
    rest, environments = take_terms(rest, "environment")
    terms += environments
    amount = re.sub(r"(?i)(?:[ ,;/(@]|\b(?:at|and|bei)\b)*¦[ ,;/)]*", " ", rest).strip()
    with suppress(BadValue):
        if terms and quantities.is_understood((plain := quantities.read_load(amount)).value):
            return plain._replace(implies=tuple(terms))
    clauses = re.split(r"[,;] ", amount)
    if len(alone := [c for c in clauses if _is_load(c)]) == 1:
        others = leftover(" ".join(clause for clause in clauses if clause != alone[0]))
        return quantities.read_load(alone[0])._replace(implies=tuple(terms), rest=others)
    rest, loads = take_terms(amount, "load")
    # Words before a load can change it, as in "half of full load".
    if len(loads) == 1 and not leftover(rest.partition("¦")[0]):
        return loads[0].reading._replace(implies=tuple(terms), rest=leftover(rest))
    if terms and not amount:
        return Reading(None, implies=tuple(terms), in_words=True)
    load: Quantity = whole.value
    return Reading(load, whole.bound, implies=tuple(terms))
