"""Figures in running text: a label and its amount in one sentence or one cell."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from mtbflint.intake.datasheets.amounts import LOOK_ALIKE, Amount, amounts, is_unit
from mtbflint.intake.datasheets.conditions import (
    Terms,
    is_qualifier,
    other_words,
    own_clauses,
    share_out,
    terms_in,
    terms_lead,
)
from mtbflint.intake.datasheets.page import Cell, Line
from mtbflint.units import YEAR
from mtbflint.values import lexicon
from mtbflint.values.scanner import ANY_LABEL, STANDARD, Span, labels_of

_PROSE_WORDS = 6
_SEPARATOR = re.compile(r"(?<=[,;/|]) | (?=(?:and|or|und|oder|et|ou) )")
_GOES_ON = re.compile(
    r"(?i)(?:[,(@>=:]|\b(?:at|of|to|is|be|the|an?|and|per|with|than|over|using|by))$"
)
_ABBREVIATIONS = [
    word[:-1]
    for table in (lexicon.BOUNDS_BEFORE, lexicon.MULTIPLIERS, lexicon.TIME_UNITS, lexicon.IDLE)
    for word in table.words()
    if word.endswith(".")
] + ["incl", "excl", "inkl", "exkl"]
SENTENCE_END = re.compile(
    "".join(rf"(?<!\b(?i:{word}))" for word in _ABBREVIATIONS)
    + r"(?<![ .][A-Z])[.!?] (?=[A-Z][a-z ]|MT[BT]F)"
)
# The words on either side of an amount that make it some other time.
_NOT_BEFORE = re.compile(
    r"(?i)\b(?:on|test(?:s|ing)? of|and|from|after|for|with|within|assum\w+|every|in|by) (?:an? )?$"
)
_NOT_AFTER = re.compile(
    rf"(?i)[ (]*(?:of )?(?:[a-z-]+ )?(?:{LOOK_ALIKE.pattern})"
    r"| (?:per|a|each) year| of (?!MT|reliab)"
)


class Sighting(NamedTuple):
    """An amount that stands with a label."""

    kind: str
    amount: Amount
    terms: Terms
    passage: str
    words: str  # the passage, less what belongs only to its other figures
    model: str = ""


def may_count_stoppages(seen: Sighting, passage: str) -> bool:
    """Whether an amount may be an MTBCF or MTBO. Beside one, each label needs its own amount."""
    marks = [(each.start(), "S") for each in re.finditer(lexicon.STOPPAGE_LABEL, passage)]
    if not marks:
        return False
    marks += [(label.start, "L") for label in labels_of(seen.kind, passage)]
    for amount in amounts(seen.kind, passage):
        marks.append((amount.start, "A" if amount.value == seen.amount.value else "a"))
    order = "".join(mark for _, mark in sorted(marks))
    return re.fullmatch("(?:Sa+|L[Aa]+)+", order) is None


def is_prose(cell: Cell) -> bool:
    return len(re.findall(r"\b[a-z]{2,}\b", cell.text)) >= _PROSE_WORDS


def _neighbour(lines: Sequence[Line], at: int, cell: Cell, step: int) -> tuple[int, Cell] | None:
    """The cell on the next line of the same paragraph. Other columns' lines may lie between."""
    for near in range(at + step, at + 6 * step, step):
        if not 0 <= near < len(lines):
            break
        if abs(lines[near].baseline - lines[at].baseline) > 1.9 * lines[at].size:
            break
        if other := lines[near].under(cell):
            return (near, other) if abs(other.left - cell.left) < 2.5 * lines[at].size else None
    return None


def _runs_on(first: str, second: str) -> bool:
    return bool(_GOES_ON.search(first)) or (second[0].islower() and not first.endswith("."))


def _is_cut_amount(first: str, second: str) -> bool:
    """Whether a sentence's number ends one line, and its unit starts the next."""
    ends_in_number = re.search(r"[a-z] [0-9](?:[0-9,. ]{0,15}[0-9])?$", first)
    return bool(ends_in_number) and is_unit(re.split("[ ,;]", second)[0])


def paragraph(lines: Sequence[Line], at: int, cell: Cell) -> str:
    """The cell's text, with the lines that its sentence runs on to."""
    text, here = cell.text, (at, cell)
    if (above := _neighbour(lines, at, cell, -1)) and is_prose(above[1]):
        opens = re.match(f"(?i){ANY_LABEL}", text) and re.search(
            r"\b(?:and|with|an?) \S+( \S+)?$", above[1].text
        )
        if opens or _runs_on(above[1].text, text):
            text = f"{above[1].text} {text}"
    for _ in range(4):
        below = _neighbour(lines, *here, 1)
        is_cut = below and _is_cut_amount(here[1].text, below[1].text)
        wrapped = is_cut or is_prose(here[1]) or _GOES_ON.search(here[1].text)
        if not (below and wrapped and len(lines[below[0]].cells) <= len(lines[at].cells) + 1):
            break
        if not _runs_on(here[1].text, below[1].text):
            break
        text, here = f"{text} {below[1].text}", below
    return text


def is_restated(amount: Amount, earlier: Amount, between: str) -> bool:
    """Whether two amounts are one figure in two units, as in 750,000 hours (85 years)."""
    in_years = rf"(?i)[0-9 ]{lexicon.TIME_UNITS.pattern(YEAR)}\b"
    is_joined = between.strip() in ("(", "/", "or", "=", "(=")
    return is_joined and any(re.search(in_years, each.text) for each in (amount, earlier))


def _stands_before(text: str, amount: Amount, label: Span, found: Sequence[Amount]) -> bool:
    """Whether an amount belongs to the label after it, as in "a 500,000 h MTBF"."""
    adjacent = not text[amount.end : label.start].strip(" (-").replace("calculated", "")
    has_own = any(
        re.fullmatch(r"[ :=)]*(?:of |is )?", text[label.end : other.start])
        for other in found
        if other.start >= label.end
    )
    before = re.split(r"[,;]|\band\b|\bwith\b", text[: amount.start])[-1]
    return adjacent and not has_own and not LOOK_ALIKE.search(before)


def _is_another_time(text: str, amount: Amount, lead: str, is_first: bool) -> bool:
    """Whether the words around an amount show that the sentence has left the figure."""
    if LOOK_ALIKE.search(lead) or _NOT_AFTER.match(text, amount.end):
        return True
    if is_first:
        return bool(_NOT_BEFORE.search(lead))
    if _NOT_BEFORE.search(lead) and not lead.endswith("and "):
        return True
    lead = re.sub(r"^ ?\([^()]*\)", "", lead)  # the brackets are the last figure's
    return bool(re.search("[a-z]{3}", re.sub(r"hrs|vac|vdc|vin|max", "", other_words(lead))))


def _labelled(kind: str, text: str) -> Iterator[Amount]:
    """The amounts that follow the label, or stand directly before it."""
    labels = labels_of(kind, text)
    if not labels:
        return
    found = list(amounts(kind, text))
    last: Amount | None = None
    for amount in found:
        lead = text[last.end if last else labels[0].end : amount.start]
        if amount.end <= labels[0].start:
            if not _stands_before(text, amount, labels[0], found):
                continue
        elif last and is_restated(amount, last, lead):
            continue
        elif again := last and labels_of(kind, lead):
            if _is_another_time(text, amount, lead[again[-1].end :], is_first=True):
                return
        elif _is_another_time(text, amount, lead, is_first=not last):
            return
        yield (last := amount)


def _last_clause(text: str) -> int:
    """Where the last clause starts that is outside any brackets, or 0 if there is only one."""
    starts = (found.end() for found in _SEPARATOR.finditer(text))
    outside = (at for at in starts if text.count("(", 0, at) <= text.count(")", 0, at))
    return max((at for at in outside if text[at:].strip("| ") or at == len(text)), default=0)


def _plain_cut(between: str) -> int | None:
    """Where one figure's words end and the next one's start, if a semicolon or a label shows it."""
    if between.count(";") == 1:
        return between.index(";") + 1
    if label := re.search(f"(?i){ANY_LABEL}", between):
        return _last_clause(between[: label.start()]) or label.start()
    return None


def own_opening(opening: str) -> str:
    """The text before the first figure, less the clauses that speak of something else."""
    label = re.search(f"(?i){ANY_LABEL}", opening)
    if not label:
        return opening
    # "95 % efficient at full load, MTBF 800,000 h" gives the MTBF no load.
    *earlier, own = re.split(r"[,;] | and ", opening[: label.start()])
    said = " ".join(earlier)
    is_feature = is_qualifier(said) and not re.match("(?i)with|in |as |mit |avec ", said)
    if earlier and not is_feature and (STANDARD in terms_in(earlier[0]) or not other_words(said)):
        return opening
    return own + opening[label.start() :]


def _own_ending(kind: str, last: Amount, ending: str) -> str:
    """The text after the last figure, up to any clause with an amount that was not taken."""
    others = (a for a in amounts(kind, ending) if not is_restated(a, last, ending[: a.start]))
    if other := next(others, None):
        before = ending[: other.start]
        ending = before[: before.rfind("(") if before.count("(") > before.count(")") else None]
        ending = ending[: _last_clause(ending) or None]
    return own_clauses(ending)


def _head(opening: str) -> str:
    """The words that all of a passage's figures share: the label's, up to its colon."""
    label = re.search(f"(?i){ANY_LABEL}", opening)
    if not label:
        return ""
    colon = re.compile(r"[^:]*:| ?\([^()]*\)|").match(opening, label.end())
    return opening[: colon.end() if colon else None]


def in_text(kind: str, text: str, found: Sequence[Amount]) -> Iterator[Sighting]:
    """Each of those amounts with its own terms and words."""
    if not found:
        return
    edges = [0, *(edge for amount in found for edge in (amount.start, amount.end)), len(text)]
    whole = [text[start:end] for start, end in list(pairwise(edges))[::2]]
    between = whole[1:-1]
    parts = [own_opening(whole[0]), *between, _own_ending(kind, found[-1], whole[-1])]
    cuts = [cut for part in between if (cut := _plain_cut(part)) is not None]
    if is_plain := len(cuts) == len(between):
        leads = [part[cut:] for part, cut in zip(between, cuts, strict=True)]
        leading = any(terms_in(lead) or other_words(lead) for lead in leads)
    else:
        leading = terms_lead(parts)
        cuts = [0 if leading else _last_clause(part) or len(part) for part in between]
        leads = [part[cut:] for part, cut in zip(between, cuts, strict=True)]
    tails = [part[:cut] for part, cut in zip(between, cuts, strict=True)]
    shared = [
        "" if re.search(f"(?i){ANY_LABEL}", lead) else _head(whole[0]) if leading else whole[0]
        for lead in leads
    ]
    if is_plain:
        pairs = zip([parts[0], *leads], [*tails, parts[-1]], strict=True)
        terms = [share_out(pair)[0] for pair in pairs]
    else:
        terms = share_out(parts)
    openings = [whole[0], *(f"{head} {lead}" for head, lead in zip(shared, leads, strict=True))]
    for at, (amount, ending) in enumerate(zip(found, [*tails, whole[-1]], strict=True)):
        common = terms_in(own_opening(shared[at - 1])) if at else {}
        words = " ".join((openings[at] + text[amount.start : amount.end] + ending).split())
        yield Sighting(kind, amount, common | terms[at], text, words)


def in_sentences(kind: str, text: str) -> Iterator[Sighting]:
    for sentence in SENTENCE_END.split(text):
        yield from in_text(kind, sentence, list(_labelled(kind, sentence)))
