"""Whether a file holds a table of bids, and on which sheet or with which delimiter."""

from collections import deque
from collections.abc import Iterator, Mapping

from mtbflint.intake.bids.beside import with_a_figure
from mtbflint.intake.bids.cells import MOST_ROWS, Line, read_rows
from mtbflint.intake.bids.headers import BARE_RATE, STOPPAGES, is_called
from mtbflint.intake.bids.layout import Layout, layouts
from mtbflint.intake.tabular.text_rows import Grid
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import Unreadable, quote, suggest
from mtbflint.model.messages import say, sentences
from mtbflint.reading.file_kinds import TABLE_SUFFIXES, TEXT, WORKBOOK
from mtbflint.values.figures import ABOUT_STOPPAGES

# A header that the buyer names is looked for in the first rows, and in the first columns.
_HEADER_ROWS, _HEADER_COLUMNS = 50, 6
_LONGEST_SUGGESTED = 60


def find_table(grid: Grid, chosen: Mapping[str, str]) -> tuple[str, Layout] | None:
    """The delimiter or sheet that holds the table, and its layout."""
    if grid.kind not in (TEXT, WORKBOOK):
        return None
    named = grid.path.lower().endswith((*TABLE_SUFFIXES, ".xlsx"))
    best: dict[str, Layout] = {}
    texts: dict[str, None] = {}
    too_long = set()
    for part in grid.parts():
        rows = read_rows(grid, part)
        if len(rows) > MOST_ROWS:
            too_long.add(part)
        if rows and len(rows[0]) > 1:
            texts |= dict.fromkeys(_possible_headers(rows))
        if options := [each for each in layouts(rows, chosen) if _is_table(each, named)]:
            best[part] = max(options, key=lambda each: each.merit)
    if not best:
        if named:
            _require_chosen(chosen, list(texts))
        return None
    part = max(best, key=lambda each: best[each].merit)
    _require_chosen(chosen, [header.text for header in best[part].headers])
    if part in too_long:
        raise Unreadable(
            say("The table is past the limit of {most:,} rows. Split it.", most=MOST_ROWS)
        )
    if grid.form == "csv":
        deque(grid.all_rows(part), maxlen=0)  # a broken quote must not just end the table
    elif twins := [p for p in best if p != part and best[p].has_figure and _has_vendors(best[p])]:
        raise Unreadable(
            say(
                "The sheets {first} and {second} both hold a table of bids. Put the bids on one "
                "sheet, or save each sheet as a file of its own.",
                first=quote(part),
                second=quote(twins[0]),
            )
        )
    return part, best[part]


def _possible_headers(rows: list[Line]) -> Iterator[str]:
    for number, row in enumerate(rows):
        yield from (
            cell.text for cell in (row if number <= _HEADER_ROWS else row[:_HEADER_COLUMNS])
        )


def _has_vendors(layout: Layout) -> bool:
    return "vendor" in layout.keys or layout.heads is not None


def _is_table(layout: Layout, named: bool) -> bool:
    if not named:
        return "vendor" in layout.keys and with_a_figure(layout).has_figure
    if not layout.has_figure:
        return "vendor" in layout.keys
    first = next(header for header in layout.headers if header.text)
    return _has_vendors(layout) or (layout.by_row and first.key not in FIGURES and _is_list(layout))


def _is_list(layout: Layout) -> bool:
    """Whether numbers stand under a figure's header, although no header says whose they are."""
    at = next(at for at, header in enumerate(layout.headers) if header.key in FIGURES)
    return any(line[at].text.lstrip("<>=~≥ ")[:1].isdigit() for line in layout.lines)


def _require_chosen(chosen: Mapping[str, str], texts: list[str]) -> None:
    for key, wanted in chosen.items():
        if wanted and not any(is_called(text, wanted) for text in texts):
            known = [text[:_LONGEST_SUGGESTED] for text in texts if text]
            cause = say(
                "--column {name}: no header is called {header}.",
                name=key.rpartition(".")[2],
                header=quote(wanted),
            )
            raise Unreadable(sentences(cause, suggest(wanted, known or ["(none)"])))


def require_roles(layout: Layout) -> None:
    """Refuse a table in which the figures or the vendors cannot be found."""
    row = layout.labels[0].row
    if not layout.has_figure:
        raise Unreadable(_why_no_figure(layout), row)
    if not _has_vendors(layout):
        cause = say("No {line} names the vendors.", line=layout.across)
        mend = say("Add one, or say which it is with --column vendor=HEADER.", on_page="Add one.")
        raise Unreadable(sentences(cause, mend), row)


def _why_no_figure(layout: Layout) -> str:
    near = next((header for header in layout.headers if header.unknown), None)
    if near is None:
        cause = say("No {line} is plainly the vendor's MTBF, AFR or FIT.", line=layout.across)
    elif near.unknown == STOPPAGES:
        return sentences(say("{header} is not an MTBF.", header=quote(near.text)), ABOUT_STOPPAGES)
    elif near.unknown == BARE_RATE:
        return say(
            "{header} is in no unit that is known. Head it AFR (%), FIT or Failure rate (per "
            "million hours), whichever its figures are.",
            header=quote(near.text),
        )
    else:
        cause = say(
            "No {line} is plainly the vendor's MTBF, AFR or FIT: {header} also says {words}.",
            line=layout.across,
            header=quote(near.text),
            words=quote(near.unknown),
        )
    mend = say(
        "Say which one is with --column mtbf=HEADER.",
        on_page="Head it MTBF, AFR or FIT, and add the table again.",
    )
    return sentences(cause, mend)
