"""From a table of bids to a claim for each."""

import os
from collections.abc import Mapping

from mtbflint.intake.bids import answers, margins, merged, remarks, roles, sections, subheads
from mtbflint.intake.bids.bid_drafts import new_claim, own_keys
from mtbflint.intake.bids.cells import Line
from mtbflint.intake.bids.detect import find_table, require_roles
from mtbflint.intake.bids.headers import Header, chosen_keys
from mtbflint.intake.bids.layout import Layout
from mtbflint.intake.drafts import Harvest, NewClaim, sha256_of
from mtbflint.intake.tabular.text_rows import Faults, Grid
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import BadInput, Unreadable
from mtbflint.model.messages import say


def read_bids(path: str, chosen: Mapping[str, str]) -> Harvest | None:
    """None if the file holds no table of bids. `chosen` is from --column KEY=HEADER."""
    keys = chosen_keys(chosen)
    try:
        grid = Grid(path)
        found = find_table(grid, keys)
        return _harvest(grid, *found, keys) if found else None
    except Unreadable as error:
        raise BadInput([error.in_file(path)]) from None


def _harvest(grid: Grid, part: str, layout: Layout, chosen: Mapping[str, str]) -> Harvest:
    layout, aside = subheads.offers_only(layout)
    layout, on_headings = sections.within_headings(roles.with_units(layout, chosen), chosen)
    layout = roles.settled(merged.spread(layout))
    require_roles(layout)
    verdicts = [(line, roles.why_no_bid(layout, line)) for line in layout.lines]
    aside = sorted(aside + [(line, why) for line, why in verdicts if why])
    bids = [line for line, why in verdicts if not why]
    sections.refuse_part_among_bids(layout)
    for line in bids:
        roles.refuse_second_header(layout, line)
    margins.refuse_upper_headers(layout, not chosen.keys().isdisjoint(FIGURES))
    margins.refuse_scale_in_notes(layout, [line for line, _ in aside])
    if not bids:
        raise Unreadable(say("The table has headers, but no bids. Add them."), layout.labels[0].row)
    digest = sha256_of(grid.path)
    name = os.path.basename(grid.path) + (f", sheet {part}" if grid.form == "xlsx" else "")
    faults = Faults()
    claims: dict[str, NewClaim] = {}
    for line in bids:
        where = layout.name_of(line)
        source = f"{name}, {where}, SHA-256 {digest}"
        claim, errors = _read_bid(layout, line, source, grid.form == "csv" and part == ",")
        for error in errors:
            faults.record(error.in_file(grid.path))
        if claim:
            if claim.name.casefold() in claims:
                claim = claim._replace(name=f"{claim.name} {where}")
            claims[claim.name.casefold()] = claim
    faults.stop_if_any()
    unread = [each for each in grid.parts() if each != part and grid.form == "xlsx"]
    said = remarks.remarks_on(layout, bids, aside, unread) + on_headings + remarks.on_titles(layout)
    if grid.form == "csv":
        said += remarks.on_garbled_names(layout, bids)
    else:
        said += merged.sheet_remarks(grid.path, part, bids)
    return Harvest(list(claims.values()), said)


def _read_bid(
    layout: Layout, line: Line, source: str, commas: bool
) -> tuple[NewClaim | None, list[Unreadable]]:
    headers = list(layout.headers)
    if layout.heads is not None and "vendor" not in layout.keys:
        headers[layout.heads] = Header("", "vendor")
    read, errors = [], []
    try:
        if commas and layout.by_row:
            answers.refuse_split_number(headers, line)
        cells = list(answers.filled(headers, line))
        if not any(header.key == "vendor" for header, _ in cells):
            cell = line[[header.key for header in headers].index("vendor")]
            message = say(
                "The bid in {line} has no vendor. Name one in {cell}, even if it is the same as "
                "the last, and put quotes round any number with a comma.",
                line=layout.name_of(line),
                cell=cell.place,
            )
            raise Unreadable(message, cell.row)
        for header, cell in cells:
            try:
                read.append(answers.read_answer(header, cell, commas))
            except Unreadable as error:
                errors.append(error)
        if errors:
            return None, errors
        pairs = zip(headers, line, strict=True)
        kept = own_keys((h, cell) for h, cell in pairs if h.key in ("", "unit") and cell.text)
        return new_claim(read, kept, source), []
    except Unreadable as error:
        return None, [error]
