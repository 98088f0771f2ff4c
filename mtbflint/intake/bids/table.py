"""From a table of bids to a claim for each."""

import os
from collections.abc import Mapping

from mtbflint.intake.bids import beside, facts, margins, merged, remarks, roles, sections, subheads
from mtbflint.intake.bids.cells import Cell
from mtbflint.intake.bids.detect import find_table, require_roles
from mtbflint.intake.bids.headers import chosen_keys
from mtbflint.intake.bids.layout import Layout
from mtbflint.intake.bids.one_bid import read_bid
from mtbflint.intake.drafts import Harvest, NewClaim, sha256_of
from mtbflint.intake.tabular import partial
from mtbflint.intake.tabular.text_rows import Grid
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import BadInput, InputError, Unreadable
from mtbflint.model.messages import say


def read_bids(path: str, chosen: Mapping[str, str], in_part: bool = False) -> Harvest | None:
    """None if the file holds no table of bids. `chosen` is from --column KEY=HEADER.

    `in_part` keeps a cell that cannot be read as unread words, where it would be an error.
    """
    keys = chosen_keys(chosen)
    try:
        grid = Grid(path)
        if not (found := find_table(grid, keys)):
            return None
        harvest, faults = _harvest(grid, *found, keys)
    except Unreadable as error:
        raise BadInput([error.in_file(path)]) from None
    if faults and not in_part:
        raise partial.refusal(faults)
    return harvest._replace(remarks=partial.remarks(faults) + harvest.remarks)


def _harvest(
    grid: Grid, part: str, layout: Layout, chosen: Mapping[str, str]
) -> tuple[Harvest, list[InputError]]:
    layout, aside = subheads.offers_only(layout)
    layout = roles.with_units(layout, chosen)
    if chosen.keys().isdisjoint(FIGURES):
        layout = beside.with_a_figure(layout)
    layout, on_headings = sections.within_headings(layout, chosen)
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
    notes = [*layout.titles, *(cell for line, _ in aside for cell in line)]
    columns, on_facts = facts.find_columns(layout.headers, notes, chosen)
    digest = sha256_of(grid.path)
    name = os.path.basename(grid.path) + (f", sheet {part}" if grid.form == "xlsx" else "")
    claims: dict[str, NewClaim] = {}
    faults, keyless = list[InputError](), list[Cell]()
    for line in bids:
        where = layout.name_of(line)
        source = f"{name}, {where}, SHA-256 {digest}"
        bid = read_bid(layout, columns, line, source, grid.form == "csv" and part == ",")
        faults += (error.in_file(grid.path) for error in bid.faults)
        keyless += bid.keyless
        claim = bid.claim
        if claim.name.casefold() in claims:
            claim = claim._replace(name=f"{claim.name} {where}")
        claims[claim.name.casefold()] = claim
    unread = [each for each in grid.parts() if each != part and grid.form == "xlsx"]
    played = layout._replace(headers=[columns.get(at, h) for at, h in enumerate(layout.headers)])
    said = remarks.remarks_on(played, bids, aside, unread) + on_headings + remarks.on_titles(layout)
    said += on_facts + remarks.on_keyless(keyless)
    if grid.form == "csv":
        said += remarks.on_garbled_names(layout, bids)
    else:
        said += merged.sheet_remarks(grid.path, part, bids)
    return Harvest(list(claims.values()), said), sorted(faults, key=lambda error: error.line or 0)
