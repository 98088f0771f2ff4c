"""Which column plays which role."""

import re
from collections.abc import Mapping, Sequence

from mtbflint.model.errors import Unreadable, UsageError, quote, suggest
from mtbflint.model.spelling import letters_of
from mtbflint.values.lexicon import SPELT_UNITS
from mtbflint.values.word_tables import any_of

_OTHER_IDS = (
    "device id|device|equipment id|equipment|equipment no|equipment number|machine id|machine"
    "|asset no|asset number|assetnum|configuration item"
)
_HEADINGS = {
    "serial": "serial number|serial no|serial nr|sn|s/n|asset|asset id|asset tag|unit|unit id|id"
    f"|{_OTHER_IDS}|seriennummer|numéro de série|n° de série",
    "model": "model name|model number|model no|product|product name|part number|modell|modèle",
    "vendor": "manufacturer|maker|make|brand|hersteller|fabricant",
    "count": "quantity|qty|units|number of units|anzahl|quantité",
    "built": "build date|built on|date built|manufactured|manufacture date|manufacturing date"
    "|date of manufacture|herstelldatum|date de fabrication",
    "installed": "install date|installed on|date installed|installation date|installation"
    "|commissioned|commissioning date|in service|in service date|inbetriebnahme|mise en service"
    "|commission date|date de mise en service",
    "start": "start date|from|observed from|first seen|first date|min date|beginn|début",
    "end": "end date|to|until|observed to|last seen|last date|max date|removed|removed on|retired"
    "|removal date|decommissioned|ende|fin|retired date|retirement date|out of service date"
    "|außerbetriebnahme",
    "failed": "failure|failed on|failure date|fail date|date failed|date of failure|first fail"
    "|ausfall|ausgefallen|ausfalldatum|panne|date de panne",
    "censored": "censor|censoring|is censored|suspended|suspension|zensiert|censuré",
    "type": "failure type|type of failure|fehlertyp",
    "cause": "failure cause|root cause|cause of failure|ursache",
    "mode": "failure mode|fault|fault code|symptom|fehlerbild",
    "age": "age at end|exit age|age out|alter",
    "entry_age": "entry|age at entry|age in|start age",
    "date": "day|datum|event date|ticket date|reported|reported on|report date|opened|opened at"
    "|störungsbeginn",
    "ticket": "ticket id|ticket no|ticket number|work order|work order no|work order number|wo"
    "|wonum|incident|incident id|incident number|case id|case number|rma|auftrag|id",
}
ROLES = tuple(_HEADINGS)
UNIT_ROLES = tuple(role for role in ROLES if role not in ("mode", "ticket"))
EVENT_ROLES = ("serial", "model", "date", "age", "type", "cause", "mode", "ticket")

_AGE_UNIT = re.compile(
    r"(?i)(?<![a-z])(?:in[ _])?(?!(?:day|week|month|year)[ _-]+[a-z])"  # not "age at year end"
    rf"({any_of(SPELT_UNITS)})(?![a-z])"
)


def _loose(heading: str) -> str:
    return letters_of(heading[:200])


def age_unit_in(heading: str) -> str | None:
    found = _AGE_UNIT.search(re.sub("(?<=[a-z])(?=[A-Z])", " ", heading[:200]))
    return found[1].lower() if found else None


def _without_unit(heading: str) -> str:
    """`age (hours)` is the age."""
    bare = _loose(_AGE_UNIT.sub("", re.sub("(?<=[a-z])(?=[A-Z])", " ", heading[:200])))
    return bare if bare in _MEANINGS["age"] + _MEANINGS["entry_age"] else _loose(heading)


_MEANINGS = {
    role: list(map(_loose, [role, *names.split("|")])) for role, names in _HEADINGS.items()
}
_VAGUE = {"id", "unit", "asset", "assetid", "assettag", "product", "partnumber"}
_VAGUE |= {"device", "equipment", "machine", "configurationitem"}
# Beside any other candidate these are passed over, so that they make no header ambiguous.
_LAST_RESORT = {"reportdate", "opened", "openedat", "storungsbeginn"}
_LESSER = set(map(_loose, _OTHER_IDS.split("|")))


def chosen_columns(pairs: Sequence[str]) -> dict[str, str]:
    """From --column ROLE=HEADER. An empty header gives the role no column."""
    chosen = {}
    for pair in pairs:
        role, equals, heading = pair.partition("=")
        role = role.strip().lower().replace("-", "_")
        if not equals or role not in ROLES:
            raise UsageError(
                f"--column takes ROLE=HEADER, not {quote(pair)}. {suggest(role, ROLES)}"
            )
        chosen[role] = heading.strip()
    return chosen


def named(headings: Sequence[str], wanted: str) -> list[int]:
    exact = [at for at, heading in enumerate(headings) if heading.strip() == wanted]
    return exact or [at for at, heading in enumerate(headings) if _loose(heading) == _loose(wanted)]


def candidates(
    headings: Sequence[str], roles: Sequence[str], chosen: Mapping[str, str]
) -> dict[str, list[int]]:
    """For each role, the columns with the best claim to it."""
    loose = list(map(_without_unit, headings))
    found: dict[str, list[int]] = {}
    for role in (role for role in roles if chosen.get(role)):
        if columns := named(headings, chosen[role]):
            found[role] = columns
    taken = {at for columns in found.values() for at in columns}
    for role in (role for role in roles if role not in found and chosen.get(role) != ""):
        names = _MEANINGS[role]
        if role == "date" and "failed" not in roles:
            # In a table of tickets these two are tick boxes.
            names = names + [
                name for name in _MEANINGS["failed"] if name not in ("ausfall", "panne")
            ]
        matches = [at for at, name in enumerate(loose) if name in names and at not in taken]
        if role == "serial" and len(matches) > 1:
            # Beside any other candidate, id is the row's or the ticket's.
            matches = [at for at in matches if loose[at] != "id"] or matches
            # Beside a serial number or an asset's tag, these name it less surely.
            matches = [at for at in matches if loose[at] not in _LESSER] or matches
        if role == "vendor":
            # Beside a manufacturer, the vendor is only the reseller.
            matches = [at for at in matches if loose[at] == "manufacturer"] or matches
        if role == "date":
            matches = [at for at in matches if loose[at] not in _LAST_RESORT] or matches
        if role == "ticket":
            # It only finds doubles, so it is never worth an error.
            matches = [at for at in matches if at not in found.get("serial", ())][:1]
        # A yes beside a failure date is two accounts of one thing, and they may differ.
        exact = [at for at in matches if loose[at] == names[0] and role != "failed"]
        if columns := exact or [at for at in matches if loose[at] not in _VAGUE] or matches:
            found[role] = columns
    return found


def is_censoring(heading: str) -> bool:
    return "censor" in _loose(heading) or _loose(heading) in _MEANINGS["censored"]


def rival_id(headings: Sequence[str], serial: int) -> str | None:
    """In a table of tickets, another column that may name the unit where `id` is the ticket's."""
    others = (
        h for at, h in enumerate(headings) if at != serial and _loose(h) not in _MEANINGS["ticket"]
    )
    like = (h for h in others if re.search(r"(?:[ _-](?i:id|no|nr|number|tag|ref)\.?|I[Dd])$", h))
    return next(like, None) if _loose(headings[serial]) == "id" else None


def settle(found: Mapping[str, Sequence[int]], headings: Sequence[str], row: int) -> dict[str, int]:
    for role, columns in found.items():
        if len(columns) > 1:
            first, second = (quote(headings[at]) for at in columns[:2])
            raise Unreadable(
                f"The header is ambiguous: {first} and {second} could both be the {role}. "
                f"Say which with --column {role}=HEADER, or rename one.",
                row,
            )
    return {role: columns[0] for role, columns in found.items()}
