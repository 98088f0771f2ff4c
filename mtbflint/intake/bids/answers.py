"""One bid's cells as the answers of a claim."""

import re
from collections.abc import Iterator
from contextlib import suppress
from math import inf
from typing import NamedTuple

from mtbflint import words
from mtbflint.intake.bids import beside, units
from mtbflint.intake.bids.cells import DATE, Cell, Line
from mtbflint.intake.bids.headers import Header, field_of, is_time, read_header
from mtbflint.intake.bids.vocabulary import DITTO, OTHER_STANDARD
from mtbflint.intake.datasheets.conditions import COUNTED
from mtbflint.intake.tabular.typed import with_whole_hours
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import BadValue, Unreadable, quote
from mtbflint.model.messages import say, sentences
from mtbflint.values import lexicon
from mtbflint.values.grammar import LONGEST_VALUE, tidy
from mtbflint.values.handbooks import read_standard
from mtbflint.values.kinds import GRAMMARS, is_silent, read_value
from mtbflint.values.lexicon import FOOTNOTE_SIGNS, METHODS, RAISED_DIGITS
from mtbflint.values.scanner import STANDARD

_LEAST_HOURS = 1_000
_BOUND_WORDS = {"min": "at least", "max": "at most", "about": "about"}
_MARKED = re.compile(
    rf"[0-9].*?([{FOOTNOTE_SIGNS}]+(?! ?[0-9])|[(\[][0-9a-z][)\]]| [0-9]\)$"
    rf"|(?<!\b10)[{RAISED_DIGITS}])"
)


class Answer(NamedTuple):
    header: Header
    cell: Cell
    text: str  # with the header's unit
    implies: tuple[str, ...] = ()  # other keys that the text answers


def filled(headers: list[Header], line: Line) -> Iterator[tuple[Header, Cell]]:
    """The cells that answer a key, each with the unit that its bid gives beside it."""
    for at, (header, cell) in enumerate(zip(headers, line, strict=True)):
        if header.key in ("", "unit") or is_silent(cell.text, field_of(header.key).kind):
            continue
        if header.key == "method" and _names_a_standard(cell.text):
            header = header._replace(key=STANDARD)
        yield (_with_own_unit(headers, line, at) if header.key in FIGURES else header), cell


def _names_a_standard(text: str) -> bool:
    with suppress(Unreadable):
        return read_standard(text).value is not None
    return False


def _with_own_unit(headers: list[Header], line: Line, at: int) -> Header:
    header = headers[at]
    for place, (other, cell) in enumerate(zip(headers, line, strict=True)):
        if other.key != "unit" or is_silent(cell.text):
            continue
        said = read_header(f"{header.key} ({cell.text})")
        understood = said.key == header.key
        # A plain "Unit" anywhere else may be that of the quantity or the warranty.
        belongs = place == at + 1 or (not other.vague and header.key == "mtbf")
        if belongs and understood and said.unit == units.Unit():
            said = said._replace(unit=header.unit)
        if belongs and understood and header.unit in (units.Unit(), said.unit):
            terms = tuple(sorted(dict(header.terms + said.terms).items()))
            return header._replace(unit=said.unit, terms=terms)
        if (belongs and understood) or ((belongs or understood) and not header.unit.word):
            doubt = say("{text} in {cell}", text=quote(cell.text), cell=cell.place)
            return header._replace(unit=header.unit._replace(doubt=doubt))
    return header


def read_answer(header: Header, cell: Cell, commas_group: bool) -> Answer:
    """A cell as the answer to its header's key. It is an error if a claim would refuse it."""
    field = field_of(header.key)
    if cell.flaw and not (cell.flaw == DATE and field.kind == "date"):
        raise Unreadable(cell.flaw(value=cell.shown), cell.row)
    if DITTO.fullmatch(cell.text):
        raise cell.fault("{value} only points to another cell. Write out what it stands for.")
    text = ""
    try:
        text = _as_typed_in_a_claim(header, cell.text, commas_group)
        if field.kind not in (*GRAMMARS, "choice"):
            return Answer(header, cell, text)  # a list is checked with the whole claim
        reading = read_value(field, text := _with_bound(header, text))
    except BadValue as error:
        is_figure = header.key in FIGURES and not _MARKED.search(cell.text[:LONGEST_VALUE])
        if is_figure and (split := beside.split_figure(header, text)):
            return Answer(split[0], cell, _with_bound(header, split[1]))
        raise _refusal(header, cell, error) from None
    if header.key == "mtbf" and text != cell.text and (reading.value or inf) < _LEAST_HOURS:
        raise cell.fault(
            "{value} would be an MTBF under {least} hours, so it may be a score, or in another "
            "unit than its header's. If it is right, write it with its unit: {text}.",
            least=words.number(_LEAST_HOURS),
            text=text,
        )
    return Answer(header, cell, text, tuple(term.key for term in reading.implies))


def _as_typed_in_a_claim(header: Header, text: str, commas_group: bool) -> str:
    """A cell's text with its header's unit."""
    if header.key == "method":
        said = tidy(text)
        if said in lexicon.COUNTED:
            return COUNTED
        return METHODS[said].meaning.replace("_", " ") if said in METHODS else text
    if is_time(header.key):
        text = units.with_time_unit(text, header.unit, commas_group)
        text = with_whole_hours(text) if header.key == "mtbf" else text
    elif header.key == "other.price":
        text = units.with_currency(text, header.unit.word)
    elif header.unit == units.PER_MILLION:
        text = units.as_fit(text)
    elif header.unit != units.Unit():
        text = units.with_unit(text, header.unit)
    if header.key == STANDARD and header.vague and OTHER_STANDARD.search(text):
        raise BadValue("{value} is a standard for safety or quality, not for predicting an MTBF.")
    if header.key == "fit":
        units.refuse_three_digits(text, commas_group)
    return text


def _with_bound(header: Header, text: str) -> str:
    if header.bound and read_value(field_of(header.key), text).bound is None:
        return f"{_BOUND_WORDS[header.bound]} {text}"
    return text


def _refusal(header: Header, cell: Cell, error: BadValue) -> Unreadable:
    """The error for a cell that was not read, with its likeliest cause."""
    if mark := _MARKED.search(cell.text[:LONGEST_VALUE]):
        return cell.fault(
            "{value} has a footnote mark, {mark}, and the note may change what it means. "
            "Take the mark out, and give any condition a column, such as Temperature.",
            mark=quote(mark[1].strip()),
        )
    other = say(
        "If {header} is not the figure's {name}, add --column {name}=",
        on_page="If {header} is not the figure's {name}, "
        "change its heading in the table, and add the table again.",
        header=quote(header.text),
        name=header.name,
    )
    return Unreadable(sentences(error.about(cell.shown), other if header.vague else ""), cell.row)


def refuse_split_number(headers: list[Header], line: Line) -> None:
    """Refuse a row of a CSV file in which an unquoted 410,000 has become two cells."""
    last = max(at for at, header in enumerate(headers) if header.text)
    if extra := next((cell for cell in line[last + 1 :] if cell.text), None):
        raise extra.fault(
            "{value} has no header. Put quotes round a value that holds a comma, or give the "
            "column a header."
        )
    for header, cell, after in zip(headers, line, line[1:], strict=False):
        short = header.key in FIGURES and re.fullmatch(r"\W*[0-9]{1,3}", cell.text)
        # 410 beside 118 is likely enough in thousands of hours, but not in hours.
        rest = r"[0-9]{3}(?![0-9.,])" if header.unit.is_hours else r"0[0-9]{2}\b"
        if short and re.match(rest, after.text):
            raise cell.fault(
                "{value} seems to go on in {cell}. Put quotes round a value that holds a comma.",
                cell=after.place,
            )
