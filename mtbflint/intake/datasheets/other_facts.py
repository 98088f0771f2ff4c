"""The warranty and the repair time, where a sheet states one plainly for the product."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mtbflint import words
from mtbflint.intake.datasheets.forms import without_requirements
from mtbflint.intake.datasheets.page import Cell, Line, Page
from mtbflint.model.errors import BadValue, quote, shortened
from mtbflint.model.messages import say
from mtbflint.model.spelling import words_of
from mtbflint.units import DAY, MONTH, YEAR
from mtbflint.values import lexicon
from mtbflint.values.durations import length_of_warranty, read_duration
from mtbflint.values.grammar import BOUND_BEFORE, bound_before
from mtbflint.values.lexicon import HOUR, MINUTE, NUMBER_WORDS, TIME_UNITS
from mtbflint.values.scanner import leftover
from mtbflint.values.word_tables import LETTER, any_of

_MOST_STATEMENTS = 100
_LONGEST_REMARK, _LONGEST_QUOTE = 110, 300
_HEADING_WITHIN = 4  # lines above a statement
_SHORT = 4  # words: a longer cell beside a statement is another column's text


class _Fact(NamedTuple):
    key: str
    label: str
    units: tuple[float, ...]
    longest: float  # in hours
    takes_bounds: bool
    understood: str
    unclear: str


_FACTS = (
    _Fact(
        "other.warranty",
        r"warrant(?:y|ies|ed)|guarantee\b|(?<![^\W\d_])(?:hersteller|werks|produkt)?garantie"
        r"(?:zeit|dauer)?|gewährleistung(?:szeit|sfrist)?",
        (MONTH, YEAR, DAY),
        30 * YEAR,
        takes_bounds=False,
        understood="The warranty is {time}.",
        unclear="No warranty was taken, as the sheet does not state just one plainly: {passages}.",
    ),
    _Fact(
        "other.mttr",
        r"(?:\bmttr\b[ (]*)?mean[ -]time[ -]to[ -]repair(?:[ (]*mttr\b)?\)?|\bmttr\b"
        r"|mittlere reparatur(?:zeit|dauer)|temps moyen de réparation",
        (MINUTE, HOUR),
        MONTH,
        takes_bounds=True,
        understood="The repair time is {time}.",
        unclear="No repair time was taken, as the sheet does not state just one plainly: "
        "{passages}.",
    ),
)
# The words that may stand between a label and its time.
_LINKING = frozenset(
    words_of("""
        limited ltd product standard manufacturer s factory full hardware global worldwide
        unit device system equipment site onsite international period length duration term support
        has comes typical typ approx ca of from
        beträgt eingeschränkte beschränkte est de d limitée constructeur fabricant durée la
    """)
)
# An offer of more than the product comes with. It takes nothing from a plain statement elsewhere.
_EXTRA = (
    r"(?i)exten[ds]|\boption|upgrad|additional|on request|purchased|available|\bup to\b"
    r"|\b(?:add|buy|packs?|plans?|kits?|purchase of)\b"
    r"|verlänger|erweiter|auf anfrage|bis zu|étendue|prolong|sur demande|jusqu"
)
_CONDITION = (
    r"(?i)regist|enregistr|\b(?:if|when|whichever|provided|subject to|depend\w*|var(?:y|ies)|only"
    r"|within|innerhalb|unless|except\w*|exclud\w*|requir\w*|select(?:ed)?|some|certain|wenn|nur|außer|si|sauf)\b"
)
_NOT_THE_PRODUCTS = (
    r"(?i)\b(?:no|not|keine?|pas|e\.g|example|compet\w+|most|other|previous|repaired|refurbished"
    r"|per|pro|par|spares?|accessor\w+|fans?|lüfter|ventilateurs?|batter(?:y|ies?|ien)|akkus?"
    r"|lamps?|capacitors?|performance|leistungs\w*|money|price|availability|supply guarantee)\b"
)
# What follows the statement at once, and narrows it.
_NARROWING = (
    r"(?i)[ ,(]*(?:or|oder|ou|at|bei|à|@|/|\+|(?:for|on|in|für|auf|pour|sur)"
    r"(?! (?:all |the |this )?(?:models|products?|units?|parts and labou?r|materials?)\b))(?!\w)"
)
_A_LIFE = r"(?i)\b[0-9]+[ -]years? (?:design |service |battery )?life\w*(?:,| and| with) "
_HEADING = r"(?i)options?|optionen|optional \w+|accessories|zubehör|batter(?:y|ies?)|fans?|services"
_MARK = rf"\[(\w)\]|([{lexicon.FOOTNOTE_SIGNS}]+)"


class Statement(NamedTuple):
    """A passage that gives a warranty or a repair time."""

    key: str
    text: str  # as a claim takes it, or empty if the passage is not plain
    page: int | None
    passage: str
    hours: frozenset[float]  # every time that it names
    is_extra: bool


class _Time(NamedTuple):
    start: int
    end: int
    text: str
    hours: float


def _units(fact: _Fact) -> str:
    terse = set(lexicon.TERSE_UNITS) - {"an"}
    return any_of(word for word in TIME_UNITS.words(*fact.units) if word not in terse)


def _times(fact: _Fact, text: str) -> Iterator[_Time]:
    number = rf"[0-9]+(?:[.,][0-9]{{1,2}})?|{NUMBER_WORDS.whole()}"
    pattern = (
        rf"(?i)(?:{BOUND_BEFORE})?(?<![\w.,])(?P<number>{number})(?: \([0-9]+\))?[ -]{{0,3}}"
        rf"(?P<unit>{_units(fact)})(?!{LETTER})"
    )
    for found in re.finditer(pattern, text):
        typed = found["number"]
        digits = typed if typed[0].isdigit() else str(NUMBER_WORDS[typed].meaning)
        unit = found["unit"].lower() if found["unit"].isupper() else found["unit"]
        plural = "s" if digits != "1" and unit.lower() in ("year", "month", "day", "hour") else ""
        bound = found["before"] and bound_before(found, "max")
        sign = {"min": "at least ", "max": "at most "}.get(bound or "", "")
        spelt = f"{sign}{digits} {unit.lower() + plural if plural else unit}"
        try:
            hours = read_duration(spelt, minutes=True).value
        except BadValue:
            continue
        if 0 < hours <= fact.longest:
            yield _Time(found.start(), found.end(), spelt, hours)


def _with_labels_unit(fact: _Fact, cells: Sequence[str]) -> list[str]:
    """A row such as "Warranty (years) | 5 | 5" or "MTTR | h | 0.5", with a unit at each number."""
    alone = rf"(?i)(?:^|[(\[]|\bin )({_units(fact)})\.?[)\]]?:?(?= |$)"
    units = [found for text in cells if (found := re.search(alone, text))]
    if len(units) != 1:
        return list(cells)
    bare = r"(?i)(?<![\w\[.,-])[0-9]+(?:[.,][0-9]+)?$"
    rest = (re.sub(alone, "", text).strip() for text in cells)
    return [re.sub(bare, rf"\g<0> {units[0][1]}", text) for text in rest if text]


def _wrapped(lines: Sequence[Line], at: int, cell: Cell) -> str:
    """A cell with the words above and below it that are part of its sentence."""
    text = cell.text
    above = lines[at - 1].under(cell) if at else None
    if above and (text[0].islower() or re.search(r"(?i)\b(?:to|an?|optional|with)$", above.text)):
        text = f"{above.text} {text}"
    below = lines[at + 1].under(cell) if at + 1 < len(lines) else None
    return f"{text} {below.text}" if below and re.match(r"\(|[a-z]{2}", below.text) else text


def _passage(fact: _Fact, lines: Sequence[Line], at: int, cell: Cell) -> list[str]:
    """The cells that say something of a label: its sentence, or its row, or the cell below it."""
    cells = lines[at].cells
    place = cells.index(cell)
    before, after = ([c.text for c in side] for side in (cells[:place], cells[place + 1 :]))
    lead = [text for text in before[-1:] if len(text.split()) <= _SHORT]
    own = _wrapped(lines, at, cell)
    if any(_times(fact, own)):
        sentences = re.split(r"(?<=[a-z]{3}[.!]) (?=[A-Z])", own)
        said = " ".join(each for each in sentences if re.search(fact.label, each, re.I))
        said = re.sub(_A_LIFE, "", said)
        beside = (text for text in after if len(text.split()) <= _SHORT)
        return [*lead, said, *beside]
    values = lines[at + 1].cells if at + 1 < len(lines) else []
    is_head = len(values) == len(cells) > 2 and not re.search("[0-9]", " ".join(before + after))
    if is_head:  # of a column
        return [cell.text, values[place].text]
    if after:
        return [*lead, cell.text, *(_wrapped(lines, at, each) for each in cells[place + 1 :])]
    below = lines[at + 1].under(cell) if at + 1 < len(lines) and not before else None
    is_alone = below and len(lines[at + 1].cells) == 1 and len(cell.text.split()) <= _SHORT
    return [cell.text, _wrapped(lines, at + 1, below)] if below and is_alone else [own]


def _only_links(text: str) -> bool:
    return set(leftover(re.sub(_MARK, " ", text)).split()) <= _LINKING


def _is_plain(fact: _Fact, text: str, times: Sequence[_Time]) -> bool:
    """Whether a passage's one time is the label's, with nothing to narrow it."""
    if len({time.text for time in times}) > 1 or re.search(_CONDITION, text):
        return False
    if re.search(_NOT_THE_PRODUCTS, text) or (not fact.takes_bounds and times[0].text[0].isalpha()):
        return False
    time = times[0]
    for label in re.finditer(fact.label, text, re.IGNORECASE):
        start, end = min(label.start(), time.start), max(label.end(), time.end)
        between = text[min(label.end(), time.end) : max(label.start(), time.start)]
        # The second number of a range or a list is no time by itself.
        is_second = re.search(r"[0-9] ?(?:[-/,+~]|to|or|and|bis|oder|ou|à) ?$", text[: time.start])
        if is_second or not _only_links(between) or re.match(_NARROWING, text[end:]):
            continue
        # Words before a label say whose it is, unless a sentence leads up to it.
        lead = text[:start].rpartition("|")[2]
        is_label = label.start() < time.start and len(lead.split()) <= _SHORT
        rest = text[end:].partition("|")[0]
        if not fact.takes_bounds:  # a warranty is often one item of a list
            rest = " ".join(re.findall(r"^ ?\(([^()]*)", rest[:_LONGEST_REMARK]))
            rest = length_of_warranty(f"1 {rest}")[1:]
        if _only_links(rest) and (not is_label or _only_links(lead)):
            return True
    return False


def _has_caveat(cells: Sequence[str], lines: Sequence[Line], at: int, notes: str) -> bool:
    """Whether a heading above the passage, or a footnote to it, makes it less than plain."""
    above = lines[max(0, at - _HEADING_WITHIN) : at]
    if any(len(line.cells) == 1 and re.fullmatch(_HEADING, line.cells[0].text) for line in above):
        return True
    for number, sign in re.findall(_MARK, " ".join(cells)):
        start = rf"[\[(]?{number}[\]).]? " if number else rf"{re.escape(sign)}(?![*†‡])"
        found = re.findall(rf"(?m)^{start}.*", notes)
        if (sign and not found) or any(re.search(f"{_CONDITION}|{_EXTRA[4:]}", n) for n in found):
            return True
    return False


def _statements(pages: Sequence[Page]) -> Iterator[Statement]:
    labels = re.compile("|".join(fact.label for fact in _FACTS), re.IGNORECASE)
    worth = (page for page in pages if labels.search(" ".join(word.text for word in page.words)))
    read = [(page.number, without_requirements(page.lines)) for page in worth]
    notes = "\n".join(
        " ".join(cell.text for cell in line.cells[at:])
        for _, lines in read
        for line in lines
        for at, cell in enumerate(line.cells[:_SHORT])
        if re.match(r"[\[(]?\w[\]).]?(?: |$)|\W", cell.text)
    )
    mentions = [
        (fact, number, lines, at, cell)
        for number, lines in read
        for at, line in enumerate(lines)
        for cell in line.cells
        for fact in _FACTS
        if re.search(fact.label, cell.text, re.IGNORECASE)
    ]
    for fact, number, lines, at, cell in mentions if len(mentions) <= _MOST_STATEMENTS else ():
        cells = _passage(fact, lines, at, cell)
        text = " | ".join(_with_labels_unit(fact, cells))
        if times := list(_times(fact, text)):
            is_extra = bool(re.search(_EXTRA, text)) and not fact.takes_bounds
            plain = not is_extra and _is_plain(fact, text, times)
            taken = times[0].text if plain and not _has_caveat(cells, lines, at, notes) else ""
            hours = frozenset(time.hours for time in times)
            yield Statement(fact.key, taken, number, " | ".join(cells), hours, is_extra)


def find(pages: Sequence[Page]) -> tuple[list[Statement], list[str]]:
    """The statements that are taken, one at most for each key, and remarks on the others."""
    every = list(_statements(pages))
    taken, remarks = [], list[str]()
    for fact in _FACTS:
        own = [each for each in every if each.key == fact.key]
        plain = [each for each in own if each.text]
        if plain and len({hours for s in own if not s.is_extra for hours in s.hours}) == 1:
            taken.append(min(plain, key=lambda each: len(each.passage)))
        elif own:
            passages = dict.fromkeys(quote(each.passage, _LONGEST_REMARK) for each in own)
            remarks.append(say(fact.unclear, passages=words.listing(passages, 3)))
    return taken, remarks


def answers(taken: Sequence[Statement]) -> dict[str, str]:
    """The keys of a claim, with the sheet's own words in its notes."""
    passages = [(each.page, shortened(each.passage, _LONGEST_QUOTE)) for each in taken]
    notes = " ".join(
        say('Page {page} says "{passage}".', page=page, passage=passage)
        if page
        else say('The sheet says "{passage}".', passage=passage)
        for page, passage in dict.fromkeys(passages)
    )
    return {each.key: each.text for each in taken} | ({"notes": notes} if notes else {})


def in_words(taken: Sequence[Statement]) -> list[str]:
    templates = {fact.key: fact.understood for fact in _FACTS}
    return [say(templates[each.key], time=each.text) for each in taken]
