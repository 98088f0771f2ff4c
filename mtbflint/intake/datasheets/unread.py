"""The words beside a figure that were not read: what is left once the rest are taken away."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, pairwise

from mtbflint.intake.datasheets.amounts import LOOK_ALIKE, OTHER_UNIT, amounts, units_in
from mtbflint.intake.datasheets.conditions import MARK, PLACE, Terms, mended, spans_of_terms
from mtbflint.intake.datasheets.passages import Sighting
from mtbflint.model.claim import FIGURES
from mtbflint.model.spelling import words_of
from mtbflint.units import YEAR
from mtbflint.values import lexicon
from mtbflint.values.leftovers import harmless_spans, kinds_of_product
from mtbflint.values.scanner import (
    BYPASS,
    ENVIRONMENT,
    LOAD,
    PART,
    REDUNDANCY,
    STANDARD,
    TEMPERATURE,
    Span,
    bounds_at_labels,
    late_bounds,
    leftover,
    masked,
    scan,
)

Unread = Mapping[str, str]  # by the claim's key that they bear on

# The first that fits gives the key. Any other words bear on the figure itself.
_SIGNS = {
    BYPASS: r"by-? ?pass",
    REDUNDANCY: r"redund|redond|parall|\bN ?\+ ?[0-9x]",
    "scope.excludes": r"\b(?:excl|except|without|w/o|not includ|ohne|ausgenommen|sans|hors)",
    "scope.includes": r"\b(?:incl|inkl|einschl|y compris)",
    "": r"\bmode\b",
    TEMPERATURE: r"°|\btemp|[0-9](?<!217) ?[CF]\b",
    LOAD: r"\bload|last(?:ung)?\b|\bcharge\b|stress",
    STANDARD: r"(?-i:\b(?:IEC|ISO|EN|DIN|IEEE|ANSI|VITA|MIL|JESD|SN|GB/T))[ -]?[A-Z0-9]",
    ENVIRONMENT: r"environ|umgebung|ground|benign|office|outdoor|data ?cent",
    "method": rf"design|{lexicon.METHODS.whole('field_data', 'test')}|{lexicon.COUNTED.whole()}",
    PART: rf"\b{lexicon.PARTS.pattern()}s?\b|power suppl|\bpsu",
}
# With its own amount, each of these is another of the product's facts.
_OTHER_FACT = (
    r"(?i)\b(?:(?:limited|standard|product|service|useful|design|data|expected) )*"
    rf"\w*(?:{LOOK_ALIKE.pattern}|efficien|wirkungsgrad|rendement|weight|gewicht|poids|dimension"
    r"|abmessung|ripple|noise|altitude|isolation|availability|verfügbarkeit|disponibilité"
    r"|gewährleistung|storage temp|(?:operating|working) temp\w*(?= range|:))\w*"
    r"(?: (?:time|expectancy|range))?"
)
_QUANTITY = (
    r"(?i)[-+<>=]* ?[0-9](?:[0-9.,]|[ x/~-]+[-+]?[0-9])*"
    rf"(?:[ -]?(?:%|(?:{lexicon.TIME_UNITS.pattern()}|{OTHER_UNIT})(?!\w)))?"
)
_CLAUSE = r"(?i)[,;] |[|¦]|\b(?:and|with|und|mit|et|avec)\b"
_FRAGMENT = r"(?:[^|¦;:()\[\],]|,(?! ))+"
_SMALL = lexicon.IDLE.whole("citing", "joining")
_EDGE = rf"(?i)^(?:[\s.,/=@*-](?![0-9])|\s|{_SMALL}(?= ))+|(?:[\s.,/=@*-]|(?<= ){_SMALL})+$"
_ABOUT = rf"(?i){lexicon.BOUNDS_AFTER.whole('about')}|{lexicon.BOUNDS_BEFORE.whole('about')}"
_AGREEMENT = 0.05  # a restated figure is rounded
_BILLION = 1e9


def _hours(kind: str, value: float) -> float:
    return value if kind == "mtbf" else (YEAR if kind == "afr" else _BILLION) / value


def _figures(text: str, peers: Sequence[Sighting]) -> Iterator[Span]:
    """The labels, and the amounts that were taken or that say one of them again."""
    taken = [_hours(peer.kind, peer.amount.value) for peer in peers if peer.amount.value]
    yield from (*scan(text, "label"), *late_bounds(text))
    for kind in FIGURES:
        yield from bounds_at_labels(kind, text)
        for each in amounts(kind, text):
            hours = _hours(kind, each.value) if each.value else 0
            if any(abs(hours - other) < _AGREEMENT * other for other in taken):
                yield Span(kind, each.start, each.end, each.text)


def _is_read(key: str, spelt: str, terms: Terms, peers: Sequence[Sighting]) -> bool:
    """Whether a term is the figure's, or is a neighbour's where the figure has its own."""
    if key == STANDARD or (key == "method" and not spelt):
        return bool(terms.get(key))
    values = {terms.get(key), *(peer.terms.get(key) for peer in peers)}
    return key == PLACE or bool(spelt and terms.get(key) and spelt in values)


def _other_facts(text: str) -> Iterator[Span]:
    """The known words and the amounts of each clause that states some other fact."""
    edges = [0, *(found.end() for found in re.finditer(_CLAUSE, text)), len(text)]
    for start, end in pairwise(edges):
        clause = text[start:end]
        subjects = list(re.finditer(_OTHER_FACT, clause))
        if subjects and re.search("[0-9]", clause):
            # What stands before the subject may be the figure's, as in "20-25 °C Weight: 4 kg".
            own = max(clause.rfind(" ", 0, max(0, subjects[0].start() - 1)), 0)
            own = own if re.search("[0-9]", clause[own:]) else 0
            spans = [each.span() for each in subjects]
            spans += (each.span() for each in re.compile(_QUANTITY).finditer(clause, own))
            spans += (each[1:3] for each in scan(clause, "load") if each.start >= own)
            yield from (Span("fact", start + first, start + last, "") for first, last in spans)


def _fragments(text: str, names: frozenset[str], has_edition: bool = False) -> Iterator[str]:
    """Each stretch, between punctuation and what was read, that holds an unknown word."""
    idle = [*harmless_spans(text, names, has_edition=has_edition), *units_in(text)]
    idle += (Span("", *each.span(), "") for each in re.finditer(_ABOUT, text))
    rest = masked(text, idle)
    for found in re.finditer(_FRAGMENT, text):
        if leftover(rest[found.start() : found.end()], "figure", "method", "handbook"):
            yield re.sub(_EDGE, "", found[0]) or found[0].strip()


def _key(fragment: str, kind: str) -> str:
    signs = (key for key, sign in _SIGNS.items() if re.search(sign, fragment, re.IGNORECASE))
    return next(chain(signs, (key for _, key, _ in spans_of_terms(fragment))), "") or kind


def unread_words(rest: str, kind: str) -> Unread:
    """The unknown words in a text whose figure and terms have been masked."""
    keyed = [(_key(each, kind), each) for each in _fragments(rest, kinds_of_product())]
    return {key: "; ".join(text for own, text in keyed if own == key) for key, _ in keyed}


def unread_in(
    seen: Sighting, note: str, terms: Terms, peers: Sequence[Sighting], names: frozenset[str]
) -> Unread:
    """What neither `terms` nor the lexicon accounts for, in a figure's words and its footnote.

    `peers` are all that stand with its label, and `names` are the words for the product itself.
    """
    names |= frozenset(words_of(seen.model))
    found: dict[str, list[str]] = {}
    # The words of an amount that was not taken have no figure of their own, so they stay.
    has_orphan = any(peer.passage == seen.passage and not peer.amount.value for peer in peers)
    peers = [peer for peer in peers if peer.amount.value]
    for text in map(mended, (seen.passage if has_orphan else seen.words, note)):
        terms_spans = spans_of_terms(text)
        refused = {
            span for span, key, spelt in terms_spans if not _is_read(key, spelt, terms, peers)
        }
        spans = [span for span, _, _ in terms_spans if span not in refused]
        spans += (Span("mark", *mark.span(), "") for mark in MARK.finditer(text))
        rest = masked(text, (*_figures(text, peers), *spans))
        rest = masked(rest, _other_facts(rest))
        fragments = list(_fragments(rest, names, STANDARD in terms))
        # A term such as "room temperature" is made of harmless words.
        lone = (span.text for span in refused if rest[span.start : span.end] == span.text)
        fragments += sorted(each for each in lone if not any(each in f for f in fragments))
        for fragment in fragments:
            found.setdefault(_key(fragment, seen.kind), []).append(fragment)
    for span, key, _ in spans_of_terms(seen.passage):
        if seen.terms.get(key) == "" and key not in (*found, *terms, PLACE):
            found[key] = [span.text]  # it may be this figure's, or its neighbour's
    return {key: "; ".join(dict.fromkeys(texts)) for key, texts in found.items()}
