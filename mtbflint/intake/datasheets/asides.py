"""What a page says of a figure outside its own row or sentence, with no mark to point there."""

import re
from collections.abc import Iterator, Sequence

from mtbflint.intake.datasheets.amounts import LOOK_ALIKE, may_hold_amount
from mtbflint.intake.datasheets.conditions import gives_terms, may_narrow, other_words, terms_in
from mtbflint.intake.datasheets.examples import is_not_the_products
from mtbflint.intake.datasheets.footnotes import Footnote
from mtbflint.intake.datasheets.page import Cell, Line
from mtbflint.intake.datasheets.passages import SENTENCE_END, paragraph
from mtbflint.intake.datasheets.rows import joined
from mtbflint.model.claim import FIGURES
from mtbflint.values.scanner import ANY_LABEL, PART, STANDARD, scan

_NEAR = 3  # lines
_LONGEST_HEADING = 8  # words
_HEADING = r"(?i)reliability|zuverlässigkeit|fiabilité"
_REFERS_BACK = (
    r"(?i)(?:notes? ?: )?(?:(?:th(?:is|e|ese)|diese[rs]?|der|die|cette|ces?|la) "
    r"(?:figure|value|number|calculation|prediction|estimate|wert|angabe|berechnung|valeur"
    r"|chiffre|calcul)[sen]?\b|(?:this|it) (?:excludes|does not include|applies|covers|assumes)"
    r"|excl|ohne |hors |not including"
    r"|.* (?:from|in|by|dans|de) (?:th(?:is|e)|diesem|dieser|cette|ce) "
    r"(?:figure|value|calculation|prediction|wert|berechnung|valeur|calcul)\b)"
)
_HEAD_OF_BASIS = (
    r"(?:(?:calculation|prediction|reliability) )?(?:standards?|method|basis)|norme?|méthode"
    r"|berechnung\w*|(?:base|méthode) de calcul"
)
_HEAD_OF_CONDITIONS = r"(?:test )?conditions?|(?:prüf|test)?bedingung(?:en)?"
# The label is the subject of a sentence. One that opens with a mark is some figure's footnote.
_REMARK = (
    rf"(?i)(?:[a-z]+ ?: )?(?:(?:the|all|der|die|alle|le|la|les) )?(?:\w+ ){{0,2}}(?:{ANY_LABEL})"
    r"(?:[ -]\w+)? (?:is|are|was|does|do|appl\w+|excl\w+|covers?|refers?|assumes?|based|calculated"
    r"|gilt|gelten|bezieh\w+|wird|wurde|ist|sind|est|sont|ne|n'\w+|s'\w+|calculé\w*|concerne"
    r"|conditions?|bedingungen|basis|standard|method)\b"
)


def _has_amount(text: str) -> bool:
    return any(may_hold_amount(kind, text) for kind in FIGURES)


def remarks_on(lines: Sequence[Line], at: int, cell: Cell) -> list[str]:
    """The sentences at a label that give no figure, but say what the page's figures are for."""
    rest = [other for other in lines[at].cells if other.left > cell.left]
    if _has_amount(joined(rest)):
        return []
    is_row = rest and gives_terms(rest[0].text)
    text = joined([cell, rest[0]]) if is_row else paragraph(lines, at, cell)
    return [
        each
        for each in SENTENCE_END.split(text)
        if re.match(_REMARK, each)
        and not _has_amount(each)
        and (may_narrow(each) or (terms_in(each) and not is_not_the_products(each, frozenset())))
    ]


def _headings(lines: Sequence[Line], at: int, cell: Cell) -> Iterator[Footnote]:
    """A heading just above a figure that names a part, or that gives its section terms."""
    for line in reversed(lines[max(0, at - _NEAR) : at]):
        text = line.cells[-1].text if line.under(cell) == line.cells[-1] else ""
        if scan(text, "label") or LOOK_ALIKE.search(text) or len(text.split()) > _LONGEST_HEADING:
            continue
        if re.match(_HEADING, text):
            if (may_narrow(text) or gives_terms(text)) and "test" not in text.lower():
                yield Footnote(text, text, is_sure=True)
            return
        if len(line.cells) == 1 and not re.search("[0-9:]", text):
            if PART in terms_in(text) and not other_words(text):
                yield Footnote(text, text, is_sure=False)
            return


def _sequels(lines: Sequence[Line], at: int, cell: Cell) -> Iterator[str]:
    """The sentences just after a figure that speak of it, as in "This value excludes the fans"."""
    for n, line in enumerate(lines[at : at + _NEAR], at):
        if not (own := line.under(cell)):
            continue
        if n > at and (scan(own.text, "label") or LOOK_ALIKE.match(own.text)):
            return
        sentences = SENTENCE_END.split(paragraph(lines, n, own))
        for each in sentences[n == at :]:
            if re.match(_REFERS_BACK, each) and not _has_amount(each):
                yield each
            elif not scan(each, "label") and (n > at or LOOK_ALIKE.search(each)):
                return


def _rows_of_terms(lines: Sequence[Line], at: int, cell: Cell) -> Iterator[Footnote]:
    """The rows just under a figure that give only its terms, as in "Standard | SR-332"."""
    for line in lines[at + 1 : at + 1 + _NEAR]:
        text = joined([other for other in line.cells if other.right > cell.left][:2])
        head = re.match(rf"(?i)(?:({_HEAD_OF_BASIS})|{_HEAD_OF_CONDITIONS})(?: ?:| \|) ", text)
        said = text[head.end() :] if head else ""
        if head and gives_terms(said):
            # Conditions may be the whole table's.
            yield Footnote(text, said, is_sure=bool(head[1]) or STANDARD in terms_in(said))
        elif not _has_amount(text) or scan(text, "label") or LOOK_ALIKE.search(text):
            return


def asides(lines: Sequence[Line], at: int, cell: Cell) -> list[Footnote]:
    """The heading above a label, and the sentences and rows after it, that bear on its figures."""
    sequels = (Footnote(text, text, is_sure=True) for text in _sequels(lines, at, cell))
    return [*_headings(lines, at, cell), *sequels, *_rows_of_terms(lines, at, cell)]
