"""The words beside a figure, in its header or its cell. Each is read, harmless or kept unread."""

import re
from collections.abc import Mapping

from mtbflint.intake.bids.headers import Header, figure_named, read_as
from mtbflint.intake.bids.layout import Layout
from mtbflint.intake.bids.vocabulary import heads_another_figure
from mtbflint.intake.datasheets.amounts import LOOK_ALIKE, amounts
from mtbflint.intake.datasheets.conditions import (
    MARK,
    gives_terms,
    may_narrow,
    spans_of_terms,
    terms_in,
)
from mtbflint.intake.datasheets.unread import unread_words
from mtbflint.values.figures import counts_stoppages
from mtbflint.values.grammar import LONGEST_VALUE, tidy
from mtbflint.values.lexicon import PARTS
from mtbflint.values.scanner import Span, labels_of, masked, scan

_HEADS_REMARKS = r"(?i)\b(?:notes?|comment|remark|bemerkung|anmerkung|kommentar|hinweis|remarque)"
_OF_THE_OFFER = (
    r"(?i)pri[cx]|preis|cost|kosten|deliver|liefer|livr|ship|fracht|freight|instal|stock|lager"
    r"|\b(?:vat|tax|mwst|tva)|commission|offer|angebot|offre|quot"
)


def with_a_figure(layout: Layout) -> Layout:
    """If no header is plainly a figure's, those such as "MTBF (eco mode)" are taken."""
    if layout.has_figure:
        return layout
    headers = list(layout.headers)
    for at, header in enumerate(headers):
        key = figure_named(header.text) if header.unknown else ""
        numbers = any(re.match(r"\W*[0-9]", line[at].text) for line in layout.lines)
        if key and numbers and not heads_another_figure(header.text, header.unknown):
            taken = read_as(header.text, key)
            headers[at] = header if taken.unit.doubt or taken.bound else taken
    return layout._replace(headers=headers)


def split_figure(header: Header, text: str) -> tuple[Header, str] | None:
    """A cell's one figure, with its other words moved into the header's terms and unread words."""
    said = tidy(text[:LONGEST_VALUE])
    found = list(amounts(header.key, said))
    if len(found) != 1 or found[0].value is None or len(text) > LONGEST_VALUE:
        return None
    if LOOK_ALIKE.search(said) or MARK.search(said) or counts_stoppages(said):
        return None
    rest = masked(said, [Span("", *found[0][:2], ""), *labels_of(header.key, said)])
    own = dict(header.terms)
    terms = {key: value for key, value in terms_in(rest).items() if value and key not in own}
    spans = spans_of_terms(rest)
    rest = masked(rest, (span for span, key, value in spans if key in terms and value))
    unread: Mapping[str, str] = unread_words(rest, header.key)
    # Another long number may be the figure, and with no unread word the cell has some other fault.
    if not unread or re.search(r"[0-9][0-9,. ]{2}[0-9]{2}", rest):
        return None
    both = tuple(sorted((own | terms).items()))
    return header._replace(terms=both, unread=(*header.unread, *unread.items())), found[0].written


def bears_on_figure(header: Header, text: str) -> bool:
    """Whether a cell under Comments, or the like, may say what the bid's figure is for."""
    if header.key or not re.search(_HEADS_REMARKS, header.text):
        return False
    for clause in re.split(r"[;.] (?=[A-Z])|; ", tidy(text[:LONGEST_VALUE])):
        if scan(f"{header.text} {clause}", "label"):
            if may_narrow(clause) or terms_in(clause):
                return True
        elif not (LOOK_ALIKE.search(clause) or re.search(_OF_THE_OFFER, clause)):
            names_a_part = re.search(rf"(?i)\b{PARTS.pattern()}", clause)
            if gives_terms(clause) or (may_narrow(clause) and names_a_part):
                return True
    return False
