"""Headings over several headers. What stands under Fan or Storage is not the product's MTBF."""

import re
from collections.abc import Iterator, Mapping

from mtbflint.intake.bids import vocabulary as known
from mtbflint.intake.bids.cells import Cell
from mtbflint.intake.bids.headers import Header, read_header
from mtbflint.intake.bids.layout import Layout
from mtbflint.intake.bids.roles import why_no_bid
from mtbflint.model.claim import FIGURES
from mtbflint.model.messages import Template, say
from mtbflint.model.spelling import words_of

Headings = list[Cell | None]  # one for each header

_NUMBERING = re.compile(r"[^\W\d]{0,4}[\W\d]*[0-9][\W\d]*[a-z]?\W*|\W*\w{0,2}\W*")
_CHECK = Template("{header} stands under {heading}. Check that it is for the whole product.")


def _not_taken(**arguments: str) -> str:
    return say(
        "{header} stands under {heading}, so it is not taken as the {name}. If it is, name it "
        "with --column.",
        on_page="{header} stands under {heading}, so it is not taken as the {name}. If it is, "
        ""
        "change its heading in the table, and add the table again.",
        **arguments,
    )


def within_headings(layout: Layout, chosen: Mapping[str, str]) -> tuple[Layout, list[str]]:
    """Takes its key from each header that a heading gives another meaning, and says so."""
    headers, remarks = list(layout.headers), list[str]()
    for headings in _above(layout) if layout.by_row else (_sections(layout), _beside(layout)):
        strangers = _other_figures(layout._replace(headers=headers), headings, chosen)
        figures = [at for at, h in enumerate(headers) if h.key in FIGURES and at not in strangers]
        own = {_words(headings[at]) for at in figures}
        for at, (header, heading) in enumerate(zip(headers, headings, strict=True)):
            if heading and not header.key and _is_of_no_offer(heading):
                headers[at] = header._replace(apart=True)
            if not (heading and header.key):
                continue
            said = {"header": layout.header_at(at), "heading": heading.placed}
            if at in figures:
                if qualified := _qualified(header, heading):
                    headers[at] = qualified
                elif header.key not in chosen and not known.is_plain_heading(heading.text):
                    remarks.append(_CHECK(**said))
            elif at in strangers or (
                header.key not in chosen
                and own != {_words(heading)}
                and _is_apart(header, heading, layout)
            ):
                headers[at] = Header(header.text)
                remarks.append(_not_taken(name=header.name, **said))
    return layout._replace(headers=headers), remarks


def _qualified(header: Header, heading: Cell) -> Header | None:
    """A figure's header under a heading such as "With bypass", "Per module" or "Field data"."""
    said = read_header(f"{header.key} ({heading.text[:100]})")
    keys = {key for key, _ in said.terms}
    if not (said.key and keys) or not all(key.startswith(("scope.", "method")) for key in keys):
        return None
    return header._replace(terms=tuple(sorted(dict(said.terms + header.terms).items())))


def refuse_part_among_bids(layout: Layout) -> None:
    """Refuse a line that only names a part, such as Fan, as it heads the lines after it."""
    for line in layout.lines[:-1]:
        first = next((cell for cell in line if cell.text), line[0])
        alone = all(cell.text in ("", first.text) for cell in line)
        if alone and known.PART.fullmatch(_words(first)):
            raise first.fault(
                "{value} suggests that the figures after it are a part's. Remove them or, if this "
                "part is what you are buying, remove the heading."
            )


def _other_figures(layout: Layout, headings: Headings, chosen: Mapping[str, str]) -> list[int]:
    """The figures that are a part's, a score or a requirement. It is an error if all are."""
    figures = [at for at, header in enumerate(layout.headers) if header.key in FIGURES]
    others = {
        at: heading for at in figures if (heading := headings[at]) and _is_of_no_offer(heading)
    }
    keys = [layout.headers[at].key for at in figures if at not in others]
    for at in [at for at in others if layout.headers[at].key in chosen.keys() - keys]:
        del others[at]
    if others and len(others) == len(figures):
        at, heading = next(iter(others.items()))
        raise heading.fault(
            "{value} suggests that {cell} heads {what}. If it heads the vendors' own figures for "
            "the whole product, say so with --column {key}=HEADER.",
            on_page="{value} suggests that {cell} heads {what}. If it heads the vendors' own "
            "figures for the whole product, "
            "change its heading in the table, and add the table again.",
            cell=layout.labels[at].place,
            what=say("a part's figure")
            if known.PART.search(_words(heading))
            else say("a requirement or score"),
            key=layout.headers[at].name,
        )
    return list(others)


def _is_apart(header: Header, heading: Cell, layout: Layout) -> bool:
    words = _words(heading)
    if header.key == "vendor":
        vendors = sum(each.key == "vendor" for each in layout.headers)
        return bool(known.PART.search(words)) and (vendors > 1 or layout.heads is not None)
    if _is_of_no_offer(heading):
        return True
    is_term = header.vague and header.key not in ("product", "unit")
    return is_term and not known.ABOUT_MTBF.search(words) and not known.is_offer(heading.text)


def _is_of_no_offer(heading: Cell) -> bool:
    return bool(known.PART.search(_words(heading))) or known.heads_no_offer(heading.text)


def _words(heading: Cell | None) -> str:
    return " ".join(words_of(heading.text[:200])) if heading else ""


def _above(layout: Layout) -> Iterator[Headings]:
    """The headings above a row of headers. Each holds from its column up to the next."""
    for up in (1, 2):
        cells = {c.column: c for c in layout.titles if c.row == layout.labels[0].row - up}
        headings = _carried([cells.get(label.column) for label in layout.labels])
        # What spans the vendors' names too is the title of the whole table.
        pairs = enumerate(zip(layout.headers, headings, strict=True))
        title = next((c for at, (h, c) in pairs if h.key == "vendor" or at == layout.heads), None)
        yield [None if _words(cell) == _words(title) else cell for cell in headings]


def _sections(layout: Layout) -> Headings:
    """The headings among a column of labels, which are the labels that no bid fills in."""
    bids = [line for line in layout.lines if not why_no_bid(layout, line)]
    starts: Headings = []
    for at, (label, header) in enumerate(zip(layout.labels, layout.headers, strict=True)):
        empty = all(line[at].text in ("", label.text) for line in bids)
        if not (bids and empty and label.text and header.key in ("", "conditions.environment")):
            starts.append(None)
        elif starts and (outer := starts[-1]) and known.PART.search(_words(outer)):
            starts.append(outer)  # as Fan over Reliability
        else:
            starts.append(label)
    return [
        None if start else heading for start, heading in zip(starts, _carried(starts), strict=True)
    ]


def _beside(layout: Layout) -> Headings:
    """The headings that stand to the left of the first label that they hold for."""
    first = layout.labels[0]
    cells = {
        cell.row: cell
        for cell in layout.titles
        if cell.column < first.column and not _NUMBERING.fullmatch(cell.text[:40])
    }
    rows = [None if at == layout.heads else label.row for at, label in enumerate(layout.labels)]
    return _carried([cells.get(row) if row else None for row in rows])


def _carried(starts: Headings) -> Headings:
    headings: Headings = []
    for start in starts:
        headings.append(start or (headings[-1] if headings else None))
    return headings
