"""The columns that a decision needs besides the figure: price, warranty, times and rating.

None of them can refuse a table. A cell that gives no key is still kept under its x- key.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress

from mtbflint.intake.bids import units
from mtbflint.intake.bids.answers import Answer
from mtbflint.intake.bids.cells import Cell, Line
from mtbflint.intake.bids.headers import Header, field_of, plain_header
from mtbflint.intake.bids.vocabulary import (
    BESIDE_A_FACT,
    CURRENCY_HEADERS,
    DITTO,
    FACT_MEANINGS,
    is_beside_offer,
)
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import joined, say
from mtbflint.model.spelling import letters_of, words_of
from mtbflint.values.grammar import LONGEST_VALUE
from mtbflint.values.kinds import is_silent, read_value
from mtbflint.values.lexicon import MINUTE, MULTIPLIERS, TIME_UNITS
from mtbflint.values.money import AS_USUAL, CURRENCY
from mtbflint.values.quantities import is_understood

Columns = Mapping[int, Header]  # by their place among the headers

_LEAST_BYTES = 1_000  # a rating of 3B is a class
_PRICE, _RATING = "other.price", "scope.capacity"
_OF_RATING = r"(?i)(?<![\w/])(?:[kM]?(?:VA|Wh?)|watts?|[GT]B|Ah|BTU/hr?|tons|A(?=[)\]]))(?![\w/])"
_SCALED = (
    rf"(?i)\b(?:prices?|costs?|amounts|preise?|beträge|prix|montants)\b[^.;]{{0,30}}"
    rf"\b(?:in|en|per) (?:{CURRENCY})? ?"
    rf"(?:{MULTIPLIERS.pattern()}(?:\b|{CURRENCY})|teur|'?1?[ ,.]?000?|100\b)"
)
_MINUTES = rf"(?i)(?<!\w)(?!min\.){TIME_UNITS.pattern(MINUTE)}(?=[)\]]|$)"


def _unit_and_rest(key: str, plain: str) -> tuple[units.Unit, str]:
    if key == _PRICE:
        currency, rest = units.take_currency(plain)
        return units.Unit(word=currency), re.sub(AS_USUAL, " ", rest)
    found = re.findall(pattern := _OF_RATING if key == _RATING else _MINUTES, plain)
    if len(found) == 1 and key in (_RATING, "other.mttr"):
        return units.Unit(word=found[0]), re.sub(pattern, " ", plain)
    rest, unit = (plain, units.Unit()) if key == _RATING else units.take_time_unit(plain)
    return unit, rest


def _as_fact(text: str) -> Header | None:
    plain = plain_header(text[:LONGEST_VALUE])
    for key, meanings in FACT_MEANINGS.items():
        unit, rest = _unit_and_rest(key, plain)
        said = words_of(rest)
        for name in ("".join(said), "".join(word for word in said if word not in BESIDE_A_FACT)):
            if name in meanings:
                return Header(text, key, unit, vague=meanings[name])
    return None


def find_columns(
    headers: list[Header], notes: Iterable[Cell], chosen: Mapping[str, str]
) -> tuple[Columns, list[str]]:
    """The one column for each fact, and a remark on each that is in doubt.

    `notes` are the cells around the table.
    """
    free = {at: h.text for at, h in enumerate(headers) if h.text and not (h.key or h.apart)}
    found = {at: fact for at, text in free.items() if (fact := _as_fact(text))}
    columns, remarks = dict[int, Header](), list[str]()
    if scaling := next((cell for cell in notes if re.search(_SCALED, cell.text[:500])), None):
        found = {at: header for at, header in found.items() if header.key != _PRICE}
        remarks.append(say("No price is taken, as {note} may scale it.", note=scaling.placed))
    for key in (key for key in FACT_MEANINGS if key not in chosen):
        own = {at: header for at, header in found.items() if header.key == key}
        own = {at: header for at, header in own.items() if not header.vague} or own
        if len(own) == 1:
            columns |= own
        elif own:
            remarks.append(
                say(
                    "None of {headers} is taken as the {fact}, as each could be. Say which with "
                    "--column {name}=HEADER.",
                    on_page="None of {headers} is taken as the {fact}, as each could be.",
                    headers=joined(quote(header.text) for header in own.values()),
                    fact=field_of(key).title,
                    name=next(iter(own.values())).name,
                )
            )
    return columns, remarks


def _text(header: Header, cell: Cell, currency: str, commas_group: bool) -> str:
    if header.key == _PRICE:
        return units.with_currency(cell.text, cell.currency or currency or header.unit.word)
    if header.key == _RATING:
        return units.with_unit(cell.text, header.unit)
    if re.fullmatch("[0-9]+:[0-5][0-9]", cell.text) and header.unit.is_hours:
        return cell.text
    return units.with_time_unit(cell.text, header.unit, commas_group)


def _answer(header: Header, cell: Cell, currency: str, commas_group: bool) -> Answer | None:
    if cell.flaw or DITTO.fullmatch(cell.text):
        return None
    with suppress(Unreadable):
        text = _text(header, cell, currency, commas_group)
        value = read_value(field_of(header.key), text).value
        # A rating may be a score, a voltage, or a class such as IP20.
        is_size = header.key == _RATING and value and value.unit not in ("V", "Hz", "%")
        is_size = is_size and (value.unit != "B" or value.amount >= _LEAST_BYTES)
        if header.key != _RATING or (is_size and is_understood(value)):
            return Answer(header, cell, text)
    return None


def _goes_on(after: list[Header], cells: Line) -> bool:
    """Whether an unquoted 1,299 has spilt into the next column."""
    found = re.fullmatch(r"\W*[0-9]{1,3},([0-9]{3})(?:\.[0-9]+)?", ",".join(c.text for c in cells))
    return bool(after and found and (found[1][0] == "0" or is_beside_offer(after[0].text)))


def read_facts(
    columns: Columns, headers: list[Header], line: Line, commas_group: bool
) -> Iterator[tuple[Cell, Answer | None]]:
    """Each of a bid's cells in those columns that is filled in, with its answer if it gives one."""
    pairs = zip(headers, line, strict=True)
    beside = (cell.text for h, cell in pairs if letters_of(h.text[:20]) in CURRENCY_HEADERS)
    currency = units.take_currency(next(beside, "")[:20])[0]
    for at, header in columns.items():
        if commas_group and _goes_on(headers[at + 1 : at + 2], line[at : at + 2]):
            yield line[at], None
        elif not is_silent(line[at].text):
            yield line[at], _answer(header, line[at], currency, commas_group)
