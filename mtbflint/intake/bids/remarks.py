"""What was understood of a table as a whole, and what was passed over."""

from collections.abc import Iterator

from mtbflint import words
from mtbflint.intake.bids.cells import Cell, Line
from mtbflint.intake.bids.headers import BARE_RATE
from mtbflint.intake.bids.layout import Layout
from mtbflint.intake.tabular.code_pages import looks_garbled
from mtbflint.model.errors import quote
from mtbflint.model.messages import joined, say
from mtbflint.values.grammar import tidy
from mtbflint.values.scanner import TERMS, scan

_NO_PRODUCT_COLUMN = say(
    "No column names the products. Use --column product=HEADER.",
    on_page="No column names the products. Type each product's name below.",
)
_NO_PRODUCT_ROW = say(
    "No row names the products. Use --column product=HEADER.",
    on_page="No row names the products. Type each product's name below.",
)


def remarks_on(
    layout: Layout, bids: list[Line], aside: list[tuple[Line, str]], unread: list[str]
) -> list[str]:
    """Which header gave which key, and all that was kept apart or passed over."""
    played = joined(f"{h.name} = {quote(h.text)}" for h in layout.headers if h.key)
    each = "Each row is a bid: {keys}." if layout.by_row else "Each column is a bid: {keys}."
    on_page = "Each row is a bid." if layout.by_row else "Each column is a bid."
    remarks: list[str] = [say(each, on_page=on_page, keys=played)]
    if layout.heads is not None and "vendor" not in layout.keys:
        where = layout.headed_by(layout.heads)
        remarks.append(say("The vendors' names are taken from {line}.", line=where))
    if "product" not in layout.keys:
        remarks.append(_NO_PRODUCT_COLUMN if layout.by_row else _NO_PRODUCT_ROW)
    remarks += _on_other_headers(layout, bids)
    remarks += [
        say("Passed over {line}, which is no bid: {why}.", line=layout.name_of(line), why=why)
        for line, why in aside
    ]
    if unread:
        remarks.append(say("Sheets that were not read: {names}.", names=joined(map(quote, unread))))
    return remarks


def _on_other_headers(layout: Layout, bids: list[Line]) -> Iterator[str]:
    """What became of the headers that give no key."""
    kept, empty = [], []
    for at, header in enumerate(layout.headers):
        if header.key or at == layout.heads:
            continue
        name = quote(header.text) if header.text else layout.headed_by(at)
        if any(line[at].text for line in bids):
            kept.append(name)
            if header.unknown:
                yield _why_no_figure(name, header.unknown)
        elif header.text:
            empty.append(name)
    if kept:
        yield say(
            "Kept under x- keys, and not judged: {headers}.",
            on_page="Kept, but not judged: {headers}.",
            headers=joined(kept),
        )
    if empty:
        yield say("Passed over, as no bid fills them in: {headers}.", headers=joined(empty))


def _why_no_figure(header: str, unknown: str) -> str:
    if unknown == BARE_RATE:
        return say(
            "{header} is not taken as a figure, because its unit is not known.", header=header
        )
    return say(
        "{header} is not taken as a figure, because it also says {words}. If it is one, name it "
        "with --column.",
        on_page="{header} is not taken as a figure, because it also says {words}. If it is one, "
        ""
        "change its heading in the table, and add the table again.",
        header=header,
        words=quote(unknown),
    )


def on_keyless(cells: list[Cell]) -> list[str]:
    """A remark on the prices, warranties and the like that could not be read."""
    said = say(
        "Not understood, perhaps for want of a unit, and so kept only under x- keys: {cells}.",
        on_page="Not understood, perhaps for want of a unit, and so not compared: {cells}.",
        cells=words.listing((cell.placed for cell in cells), 4),
    )
    return [said] if cells else []


def on_titles(layout: Layout) -> list[str]:
    """A remark for each title with terms, which may be the figures' or the buyer's demand."""
    firsts = {cell.text: cell for cell in reversed(layout.titles)}
    return [
        say(
            "The title {title} is not applied to the figures. If its terms hold for every bid, "
            "put them in the header, as in MTBF at 40 °C.",
            title=cell.placed,
        )
        for cell in sorted(firsts.values())[:50]
        if scan(tidy(cell.text[:200]), "handbook", *TERMS)
    ]


def on_garbled_names(layout: Layout, bids: list[Line]) -> list[str]:
    keys = [header.key for header in layout.headers]
    places = [
        at for at, key in enumerate(keys) if key in ("vendor", "product") or at == layout.heads
    ]
    cells = (line[at] for line in bids for at in places)
    if cell := next((cell for cell in cells if looks_garbled(cell.text)), None):
        return [
            say(
                "The name {name} looks garbled, as if the file were in another code page. "
                "Save it as CSV UTF-8, and import it again.",
                name=cell.placed,
            )
        ]
    return []
