"""Words that the tool knows: those that say nothing, and the usual names of components."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from mtbflint.model.spelling import fingerprint, words_of
from mtbflint.model.trade_names import PRODUCT, read_name

_VAGUE = """
    typical normal standard usual average nominal default general regular ordinary various varied
    mixed representative expected intended specified recommended rated ideal suitable selected
    main major core key critical relevant essential most some certain other misc etc as per the a
    operating operation use usage condition environment configuration component part item
"""
_COMPONENTS = """
    ac accumulator actuator adapter air alternator amplifier antenna array assembly auxiliary
    backplane bank battery bearing belt blower board boost brake breaker bridge brush buffer bus
    busbar bypass cabinet cable cabling cache camera capacitor card cell charger chassis chiller
    choke circuit coil communication compressor condenser connector consumable contactor control
    controller converter cooler cooling cpu damper dc diode disk display drive driver dual
    electrolytic electronics enclosure encoder engine evaporator exchanger expansion external fan
    filter firmware flash frame fuel fuse gear gearbox generator governor hardware head heat heater
    heatsink hose housing humidifier hydraulics igbt inductor input interface internal inverter
    isolation keyboard lamp laser led line lithium logic magnetic main maintenance management
    manual mechanical media memory meter module monitor monitoring motherboard motor network
    optical optics optocoupler outlet output pack panel parallel pcb pipe piping plug port power
    processor psu pump rack radiator radio receiver rectifier regulator relay resistor screen
    seal semiconductor sensor socket software ssd starter static storage string supply surge
    suppressor switch switchgear tank terminal thermostat touch transceiver transfer transformer
    transistor transmitter tray unit ups valve wiring
"""
_ALL = re.compile(r"all(?: (?:the )?(?:components|parts|subsystems))?|everything|alles|tout")
_WHOLE = re.compile(
    r"(?:the |das |die |der |l['’]|le |la )?(?:"
    r"(?:whole|entire|complete|full|overall|total|(?:gesamt|ganz|komplett)(?:e[rs]?(?= ))?)"
    r"[ -]?(?P<noun>.+)"
    r"|(?P<first>.+?),? (?:as a whole|complete|komplett|gesamt|complet|complète|entier|entière))"
)
_ANY_PRODUCT = """
    unit product system device assembly equipment machine gerät anlage einheit produkt appareil
    système unité équipement produit ensemble
"""
_INCLUDING = re.compile(
    r"(?i)(?:^|[ (]+)(?:including|inclusive of|in[ck]l\.?|inklusive|einschließlich|y compris) "
    r"(?:the )?"
)
_EXCEPT = re.compile(
    r"(?:^|[ ,(]+)(?:except(?: for)?|(?:but )?not(?: including)?|but|no|excluding|excludes?|excl\.?"
    r"|without|w/o|apart from|other than|less|minus|ohne|außer|sauf|sans|hors) (?:the )?",
    re.IGNORECASE,
)
_EXCLUDED = re.compile(
    r"(.+?)(?:[ :(]+(?:excluded|not (?:included|counted|covered)|no)\)?|[ :]*[✗✘❌✖☒]\ufe0f?)"
    r"|[✗✘❌✖☒]\ufe0f? ?(.+)",
    re.IGNORECASE,
)
# A dash may be a bullet or a minus, and a question mark is no yes.
_IN_DOUBT = re.compile(r"^[-–−](?![0-9])|[-–−?]\)?$")
_AND = re.compile(r"(?:^| )(?:and|und|et|&) ", re.IGNORECASE)


@cache
def _known(words: str) -> frozenset[str]:
    return frozenset(map(fingerprint, words.split()))


def is_vague(text: str) -> bool:
    """Whether it only sounds like an answer, and says nothing that could be compared.

    >>> is_vague("normal operating conditions"), is_vague("office")
    (True, False)
    """
    return all(fingerprint(word) in _known(_VAGUE) for word in words_of(text))


def is_component_name(text: str) -> bool:
    """Whether it is a short name made of the trade's own words, and so gives nobody away."""
    parts = words_of(text)
    plain = re.fullmatch(r"[A-Za-z /-]+", text) is not None
    return (
        plain and 0 < len(parts) <= 4 and all(fingerprint(p) in _known(_COMPONENTS) for p in parts)
    )


@lru_cache(maxsize=4096)
def means_everything(text: str, product: str | None = None) -> bool:
    """Whether it stands for the whole of a product. A complete inverter is only part of a UPS.

    >>> [means_everything(text, "UPS") for text in ("Gesamtgerät", "complete UPS", "whole fan")]
    [True, True, False]
    """
    text = text.lower().rstrip(".")
    if not (whole := _WHOLE.fullmatch(text)):
        return _ALL.fullmatch(text.removeprefix("the ")) is not None
    noun = whole["noun"] or whole["first"]
    if fingerprint(noun) in _known(_ANY_PRODUCT):
        return True
    named, own = read_name(noun, PRODUCT), read_name(product or "", PRODUCT)
    if named and own and named.key:
        return own.kinds <= named.kinds
    return fingerprint(noun) == fingerprint(product or "")


def _opens_with_the_whole(text: str) -> bool:
    head = _INCLUDING.split(text, 1)[0]
    return bool(_WHOLE.fullmatch(head.lower())) or means_everything(head)


def _listed(text: str) -> list[str]:
    """`whole unit including fans` is two names."""
    head, *rest = _INCLUDING.split(text, 1)
    if rest and (not head or _opens_with_the_whole(text)):
        return [head, rest[0] if "(" in rest[0] else rest[0].rstrip(")")]
    return [text]


def separate(names: Iterable[str]) -> tuple[str, ...]:
    """`inverter and batteries` is two names."""
    return tuple(part for name in names for part in _AND.split(name) if part)


@lru_cache(maxsize=4096)
def split_exceptions(names: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """What a list covers, and what it takes back: `all except fans and batteries`."""
    covered: list[str] = []
    excepted: list[str] = []
    for name in names:
        if crossed := _EXCLUDED.fullmatch(name[:300]):
            excepted.append(crossed[1] or crossed[2])
        elif not _IN_DOUBT.search(name):
            head, *rest = _EXCEPT.split(name, 1)
            # In `all except fans, batteries` the comma has cut the exceptions in two.
            goes_on = excepted and not rest and covered and _opens_with_the_whole(covered[-1])
            (excepted if goes_on else covered).append(head)
            excepted += (part for text in rest for part in re.split(",| or ", text.rstrip(")")))
    return separate(part for name in covered for part in _listed(name)), separate(
        map(str.strip, excepted)
    )


@lru_cache(maxsize=4096)
def components(names: tuple[str, ...], product: str | None = None) -> tuple[str, ...]:
    """Those that a list names as covered, without its words for everything or for nothing."""
    named = split_exceptions(names)[0]
    return tuple(name for name in named if not (means_everything(name, product) or is_vague(name)))
