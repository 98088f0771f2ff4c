"""Records that can be read, but that probably do not mean what they would be taken to mean."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import UTC, date, datetime

from mtbflint import words
from mtbflint.intake.records.entities import Event, Fleet, Request, Spell
from mtbflint.intake.tabular.code_pages import looks_garbled
from mtbflint.model.spelling import letters_of

_SHORTEST_UNIQUE = 5  # digits; shorter plain numbers start again for each model
_MOST_LISTED = 4
_LATE_SHARE = 3  # the first failure is late if over one part in so many of the window precedes it


def _under_two_models(spells: Sequence[Spell]) -> list[str]:
    first: dict[str, Spell] = {}
    shared: dict[str, None] = {}
    for spell in spells:
        if not spell.serial or (spell.serial.isdigit() and len(spell.serial) < _SHORTEST_UNIQUE):
            continue
        other = first.setdefault(spell.serial.casefold(), spell)
        overlap = max(spell.start, other.start) < min(spell.end or math.inf, other.end or math.inf)
        if other.model != spell.model and overlap:
            shared[spell.serial] = None
    return list(shared)


def about_failures(spells: Sequence[Spell], events: Sequence[Event]) -> Iterator[str]:
    if grouped := [spell for spell in spells if spell.failed and spell.size > 1]:
        yield (
            f"A failed row stands for all of its count: row {grouped[0].row} is "
            f"{grouped[0].size:,} failures. If only some failed, give those a row of their own."
        )
    if idle := [spell.row for spell in spells if spell.has_cause and not spell.failed]:
        rows = words.listing(map(str, idle), _MOST_LISTED)
        yield f"A cause is given but no failure, so none is counted, in row {rows}."
    if not events and len(spells) > 1 and all(spell.failed for spell in spells):
        yield (
            "Every unit in the table failed. If the units that are still running were left out of "
            "the export, the failure rate is far too high: add them."
        )


def about_twins(spells: Sequence[Spell], events: Sequence[Event], dated: bool) -> Iterator[str]:
    if dated and (shared := _under_two_models(spells)):
        yield (
            f"The serial {words.listing(shared, _MOST_LISTED)} is in service under two models at "
            "once, and counts for both. If it is one unit, correct its model."
        )
    days = Counter((event.serial, event.time) for event in events if not event.ticket)
    if doubled := [serial for (serial, _), count in days.items() if count > 1]:
        serials = words.listing(dict.fromkeys(doubled), _MOST_LISTED)
        yield (
            f"Tickets with the same serial and date each count as a failure, for {serials}. "
            "If they are copies, name the column of ticket numbers with --column ticket=HEADER."
        )


def about_window(
    spells: Sequence[Spell], events: Sequence[Event], request: Request, window: tuple[int, int]
) -> Iterator[str]:
    first, last = window
    earliest = min(spell.start for spell in spells)
    if 2 * sum(s.size for s in spells if s.zero == earliest) > sum(s.size for s in spells):
        yield (
            "Most units were installed on the data's first day. If that is only when the log "
            "began, their ages and shapes are wrong: use that column as start instead."
        )
    first_event = int(min((event.time for event in events), default=first))
    if not request.first_day and _LATE_SHARE * (first_event - first) > last - first:
        yield (
            f"The first failure on record is on {date.fromordinal(first_event)}, long after the "
            "window starts. If the tickets go back no further, the earlier years count as free "
            "of failures: set --from."
        )
    running = any(spell.end is None for spell in spells)
    if running and not request.last_day:
        yield (
            f"Units that are still running count until {date.fromordinal(last)}, the latest date "
            "in the records. If the export was made later, set --to to that day."
        )
    elif last > datetime.now(UTC).toordinal() + 1:
        yield "The window ends in the future, and the days to come count as free of failures."


def about_fleets(fleets: Sequence[Fleet]) -> Iterator[str]:
    alike: dict[str, list[str]] = {}
    for fleet in fleets:
        alike.setdefault(letters_of(fleet.model), []).append(f'"{fleet.model}"')
        if len({letters_of(vendor) for vendor in fleet.vendors if vendor}) > 1:
            yield f"{fleet.model} has several vendors, and one claim. Rename it to part them."
    if garbled := next((f.model for f in fleets if looks_garbled(f.model)), None):
        yield (
            f'The name "{garbled}" looks garbled, so the file is probably not Windows-1252. '
            "Name its encoding, as in --encoding cp1251."
        )
    for names in (names for names in alike.values() if len(names) > 1):
        yield f"{words.listing(names)} are counted apart. If they are one model, spell it one way."
