"""Settles which header gives which key, and which lines are bids."""

import re
from collections.abc import Mapping

from mtbflint.intake.bids.cells import Line
from mtbflint.intake.bids.headers import Header, is_unit, read_header
from mtbflint.intake.bids.layout import Layout, header_of
from mtbflint.intake.bids.vocabulary import FOOTNOTE, is_beside_offer, is_offer, names_no_bid
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import say
from mtbflint.values.kinds import is_silent


def with_units(layout: Layout, chosen: Mapping[str, str]) -> Layout:
    """Moves a line of units, or the second line of a header, into the headers."""
    headers, lines = list(layout.headers), []
    for number, line in enumerate(layout.lines):
        # A header that is merged over both lines stands in both.
        names = [n for n in _names(layout, line) if all(n != c.text for c in layout.labels)]
        named = any(read_header(name).key == "unit" for name in names)
        if not named and (number or _is_named(layout, line) or not _qualifies(headers, line)):
            lines.append(line)
            continue
        over = Header("")
        for at, cell in enumerate(line):
            # A merged header is stored in its first cell only.
            over = headers[at] if headers[at].text or named else over
            if is_silent(cell.text) or at == layout.heads or headers[at].key in _NAMES:
                continue
            headers[at] = _joined(over, cell.text, chosen)
    return layout._replace(headers=headers, lines=lines)


_NAMES = ("vendor", "product")


def _is_named(layout: Layout, line: Line) -> bool:
    """Whether a line says whose it is, or what it is, before its first figure."""
    own = {line[at].text for at, h in enumerate(layout.headers) if h.key in _NAMES}
    own |= set() if layout.heads is None else {line[layout.heads].text}
    names = (name for name in _names(layout, line) if name in own or not is_unit(name))
    return any(not is_silent(n) and all(n != cell.text for cell in layout.labels) for n in names)


def _qualifies(headers: list[Header], line: Line) -> bool:
    filled = [(h, c) for h, c in zip(headers, line, strict=True) if not is_silent(c.text)]
    pairs = [(h, c) for h, c in filled if h.key in FIGURES]
    if not pairs:
        return bool(filled) and all(is_unit(cell.text) for _, cell in filled)
    return any(h.text != c.text for h, c in pairs) and all(
        not (c.flaw or re.search("[0-9]", c.text))
        or is_beside_offer(c.text)
        or read_header(f"{h.key} ({c.text})").key
        for h, c in pairs
    )


def _joined(over: Header, under: str, chosen: Mapping[str, str]) -> Header:
    under = re.sub(r"^[(\[]([^()\[\]]*)[)\]]$", r"\1", under)
    if under == over.text or f"({under})" in over.text or f"[{under}]" in over.text:
        return over
    text = f"{over.text} ({under})"
    if is_offer(under):
        return over._replace(text=text)
    if is_beside_offer(under):
        return Header(text)
    if over.key in chosen and not read_header(f"{over.key} ({under})").unknown:
        return header_of(text, {**chosen, over.key: text})
    return header_of(text, chosen)


def settled(layout: Layout) -> Layout:
    """One header for each key, and for each figure on its own terms."""
    clear = {header.key for header in layout.headers if not header.vague} - {"unit"}
    headers = [Header(h.text) if h.vague and h.key in clear else h for h in layout.headers]
    seen: dict[object, int] = {}
    for at, header in enumerate(headers):
        first = seen.setdefault((header.key, header.terms, header.unread, header.calculated), at)
        if header.key not in ("", "unit") and first != at:
            one, other = (layout.header_at(n) for n in (first, at))
            raise Unreadable(
                say(
                    "{one} and {other} could both be the {name}. Say which with "
                    "--column {name}=HEADER, or rename one.",
                    on_page="{one} and {other} could both be the {name}. Rename one of them in "
                    "the table.",
                    one=one,
                    other=other,
                    name=header.name,
                ),
                layout.labels[at].row,
            )
    return layout._replace(headers=headers)


def _names(layout: Layout, line: Line) -> list[str]:
    """The line's head and vendor, or failing those its first text before any figure."""
    places = [at for at, h in enumerate(layout.headers) if h.key == "vendor" or at == layout.heads]
    first = next((at for at, h in enumerate(layout.headers) if h.key in FIGURES), 0)
    before = [cell.text for cell in line[:first] if cell.text]
    return [line[at].text for at in places if line[at].text] or before[:1]


def refuse_second_header(layout: Layout, line: Line) -> None:
    """Other headers further down would give the figures below them another meaning."""
    keys = [read_header(cell.text).key for cell in line]
    figures = [cell for cell, key in zip(line, keys, strict=True) if key in FIGURES]
    if figures and "vendor" in keys:
        raise figures[0].fault(
            "{value} is a header: {line} starts a second table, whose headers differ from "
            "the first's. Save each table as a file of its own, or give both the same headers.",
            line=layout.name_of(line),
        )


def _is_deltas_bid(name: str, layout: Layout, line: Line) -> bool:
    """Delta is a large maker of power supplies, as well as a word for the gap between two bids."""
    if name.strip().casefold() != "delta":
        return False
    keys = [header.key for header in layout.headers]
    if "product" in keys and re.search(r"[^\W\d_]", line[keys.index("product")].text):
        return True
    for at in (at for at, key in enumerate(keys) if key in FIGURES and line[at].text):
        digits = (re.sub("[^0-9]", "", each[at].text[:40]) for each in (line, *layout.lines))
        own, *stated = (int(each or 0) for each in digits)
        others = set(stated) - {0}
        is_gap = any(each + own in others - {own} for each in others - {own})
        return own > 0 and not is_gap and not re.match(r"\s*[-+−–±]", line[at].text)
    return False


def why_no_bid(layout: Layout, line: Line) -> str:
    """What the line holds instead of a bid, if it is none."""
    texts = [cell.text for cell in line if cell.text]
    pairs = list(zip(layout.headers, line, strict=True))
    if all(a.text == b.text for a, b in zip(layout.labels, line, strict=True)):
        return say("the headers again")
    name = next(filter(names_no_bid, _names(layout, line)), None)
    if name and not _is_deltas_bid(name, layout, line):
        return quote(name)
    figures = [cell.text for header, cell in pairs if header.key in FIGURES and cell.text]
    if FOOTNOTE.match(texts[0]) and not any(re.match(r"\W*[0-9]", text) for text in figures):
        return quote(texts[0])
    named = [c for at, (h, c) in enumerate(pairs) if h.key in _NAMES or at == layout.heads]
    if figures:
        return ""
    # A name alone is a vendor who has not answered, unless it reads as a heading or a sentence.
    prose = len(texts[0].split()) > 5 or re.search(r"(?i):|^(?:lot|los) [0-9]|^\W+$", texts[0])
    return quote(texts[0]) if not any(c.text for c in named) or (len(texts) == 1 and prose) else ""
