"""Which names are for one kind of product or use."""

from collections import Counter
from itertools import combinations

import pytest

from mtbflint.model import trade_words
from mtbflint.model.names import Synonyms
from mtbflint.model.trade_names import PRODUCT, USE, read_name

from support import judge, prediction

NAMES = Synonyms()


def pairs(*groups):
    return [pair for group in groups for pair in combinations(group.split("|"), 2)]


@pytest.mark.parametrize(
    "group",
    [
        "UPS|UPS system|UPSs|USV-Anlage|USV-Anlagen|onduleur|ASI|Uninterruptible Power Supplies"
        "|UPS (uninterruptible power supply)|unterbrechungsfreie Stromversorgung (USV)",
        "three-phase UPS|3-phase UPS system|dreiphasige USV|onduleurs triphasés|UPS, 3ph",
        "online UPS|on-line double-conversion UPS|onduleur à double conversion",
        "DIN rail power supply|Hutschienennetzteil|alimentation rail DIN|DIN-rail PSU",
        "standby generator|emergency genset|Notstromaggregat|groupe électrogène de secours",
        "SSD|SSD drive|solid state drives|disque SSD",
        "CRAC|CRAC unit|computer room air conditioning unit|Präzisionsklimagerät",
        "UPS battery|batteries for UPS|USV-Batterie|batterie d'onduleur|batterie onduleur",
        "data centers|Rechenzentrum|centre de données|data centre use|Einsatz im Rechenzentrum",
        "industrial|industrial use|Industrie|industrielle Anwendungen|milieu industriel",
    ],
)
def test_mere_synonyms_have_one_key(group):
    assert len({NAMES.key(name) for name in group.split("|")}) == 1


@pytest.mark.parametrize(
    ("one", "other"),
    pairs(
        "UPS|three-phase UPS|modular online UPS|500 kVA UPS|Zephyr UPS|UPS for data centers"
        "|UPS with lithium-ion batteries|single-module UPS|onduleur modulaire Zephyr",
        "power supply|industrial power supply|24 V DC PSU|Servernetzteil|Zephyr power supply",
        "switch|Ethernet switch|managed 48-port gigabit switch",
        "switch|transfer switch|STS",
        "inverter|onduleur|onduleur solaire",
        "cooling unit|air conditioner|CRAC",
        "drive|enterprise HDD|3.5 inch nearline hard drive",
        "pump|centrifugal pump|pompe à eau",
        "pump|vacuum pump",
    ),
)
def test_names_for_one_kind_of_product(one, other):
    assert NAMES.kinship(one, other) == NAMES.kinship(other, one) == "alike"
    assert NAMES.key(one) != NAMES.key(other)


@pytest.mark.parametrize(
    ("one", "other"),
    pairs(
        "single-phase UPS|dreiphasige USV",
        "online UPS|line-interactive UPS|standby UPS",
        "50 kVA UPS|500 kVA UPS",
        "desktop hard drive|enterprise hard drive",
    ),
)
def test_variants_that_cannot_be_one_product(one, other):
    assert NAMES.kinship(one, other) == NAMES.kinship(other, one) == "variants"


@pytest.mark.parametrize(
    ("one", "other"),
    pairs(
        "Ethernet switch|static transfer switch|automatic transfer switch|light switch",
        "hard drive|solid-state drive|variable-speed drive|chain drive",
        "diesel generator|signal generator",
        "water pump|heat pump|vacuum pump",
        "CRAC|CRAH|chiller",
        "UPS|power supply|inverter",
        *(
            f"UPS|{part}"
            for part in (
                *("UPS battery", "UPS module", "UPS power module", "UPS controller", "UPS fan"),
                *("module for UPS", "module UPS", "USV-Modul", "module onduleur", "non-UPS"),
                *("ventilateur onduleur", "contrôleur onduleur", "UPS without batteries"),
                *("UPS and generator", "UPS with bypass module", "step-up"),
            )
        ),
    ),
)
def test_other_products(one, other):
    assert {NAMES.kinship(one, other), NAMES.kinship(other, one)} <= {"unlike", "unknown"}


@pytest.mark.parametrize(
    ("one", "other", "kinship"),
    [
        ("data centers", "enterprise data center", "alike"),
        ("colocation", "hyperscale data centre", "alike"),
        ("Tier III data center", "Serverraum", "alike"),
        ("industrial automation", "Industrie", "alike"),
        ("telecom, data center", "data center", "alike"),
        ("indoor telecom", "outdoor telecom", "variants"),
        ("industrial use", "office use", "unlike"),
        ("office automation", "industrial automation", "unlike"),
        ("enterprise office", "enterprise data center", "unlike"),
        ("central office", "office", "unlike"),
        ("desktop", "data center", "unlike"),
        ("non-industrial", "industrial", "unknown"),
        ("deep mining", "mining", "unknown"),
    ],
)
def test_uses(one, other, kinship):
    assert NAMES.kinship(one, other, of_use=True) == kinship
    assert NAMES.kinship(other, one, of_use=True) == kinship


def test_the_buyers_name_for_a_known_kind_is_of_that_kind():
    names = Synonyms([["power box", "UPS"]])
    assert names.key("power box") == names.key("USV-Anlage")
    assert names.kinship("power box", "three-phase UPS") == "alike"


@pytest.mark.parametrize(("topic", "table"), [(PRODUCT, "PRODUCTS"), (USE, "USES")])
def test_every_listed_name_is_read_as_its_kind(topic, table):
    listed = [
        (name, kind)
        for kind, lists in getattr(trade_words, table).items()
        for name in {kind, *", ".join(lists).split(", ")} - {""}
    ]
    twice = {name for name, count in Counter(name for name, _ in listed).items() if count > 1}
    assert twice <= {"onduleur"}
    for name, kind in listed:
        assert kind in read_name(name, topic).kinds, name
        assert name in twice or NAMES.key(name) == NAMES.key(kind), name


def test_a_word_of_the_trade_cannot_make_a_saved_claim_an_error():
    claim = prediction(scope__includes=["fans"], scope__excludes=["Lüfter"])
    assert len(judge(claim, prediction()).claims) == 2
