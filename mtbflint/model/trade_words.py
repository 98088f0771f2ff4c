"""The usual kinds of product and of use, and the words that only qualify them.

As in `values/lexicon.py`, each meaning has three lists: English, German and French. A meaning is
also one of its own English names. Case, accents, spacing and plurals need no entry. A name that
stands under two meanings may be either, and is mostly the first.
"""

from collections.abc import Mapping

Table = Mapping[str, tuple[str, str, str]]

PRODUCTS: Table = {
    "UPS": (
        "uninterruptible power supply, uninterruptible power system, uninterruptible power, "
        "uninterruptible power source, uninterruptable power supply, uninterrupted power supply",
        "USV, unterbrechungsfreie Stromversorgung, unterbrechungsfreie Stromversorgungen",
        "onduleur, ASI, alimentation sans interruption, alimentation sans coupure, "
        "alimentation statique sans interruption, alimentation ininterruptible",
    ),
    "power supply": (
        "PSU, SMPS, power supply module, PSU module",
        "Netzteil, Netzgerät, Stromversorgung, Schaltnetzteil, Spannungsversorgung, Netzteilmodul",
        "alimentation, bloc d'alimentation, alimentation électrique, module d'alimentation",
    ),
    "DC-DC converter": (
        "DC to DC converter, DC-DC converter module",
        "DC-DC-Wandler, Gleichspannungswandler",
        "convertisseur DC-DC, convertisseur CC-CC, convertisseur continu-continu",
    ),
    "LED driver": ("", "LED-Treiber", "driver LED, pilote LED"),
    "rectifier": ("", "Gleichrichter", "redresseur"),
    "inverter": ("", "Wechselrichter", "onduleur"),
    "solar inverter": (
        "PV inverter, photovoltaic inverter",
        "Solarwechselrichter, PV-Wechselrichter, Photovoltaik-Wechselrichter",
        "onduleur solaire, onduleur photovoltaïque, onduleur PV",
    ),
    "battery": ("accumulator", "Batterie, Akku, Akkumulator", "batterie, accumulateur"),
    "battery charger": ("", "Ladegerät, Batterieladegerät", "chargeur de batterie"),
    "transformer": ("", "Transformator, Trafo", "transformateur"),
    "generator": (
        "generator set, generating set, genset, engine generator, power generator",
        "Stromerzeuger, Stromaggregat, Aggregat, Netzersatzanlage",
        "groupe électrogène, générateur, génératrice",
    ),
    "PDU": (
        "power distribution unit, rPDU",
        "Stromverteiler, Stromverteilereinheit, Stromverteilungseinheit",
        "unité de distribution d'énergie, unité de distribution électrique, "
        "unité de distribution d'alimentation",
    ),
    "circuit breaker": ("breaker", "Leistungsschalter, Schutzschalter", "disjoncteur"),
    "switch": ("", "Schalter", "commutateur"),
    "network switch": (
        "Ethernet switch, LAN switch, networking switch, layer 2, layer 3, layer 2/3, L2 switch, "
        "L3 switch, L2 managed switch, L3 managed switch, top-of-rack switch",
        "Netzwerk-Switch",
        "commutateur réseau, commutateur Ethernet, switch réseau, switch Ethernet",
    ),
    "transfer switch": ("changeover switch", "Netzumschalter", "commutateur de transfert"),
    "static transfer switch": (
        "STS, static switch",
        "statischer Transferschalter, statischer Umschalter",
        "commutateur de transfert statique, commutateur statique, système de transfert statique",
    ),
    "automatic transfer switch": (
        "ATS",
        "automatischer Transferschalter, automatischer Netzumschalter",
        "commutateur de transfert automatique, inverseur de source",
    ),
    "router": ("", "", "routeur"),
    "firewall": ("", "", "pare-feu"),
    "access point": (
        "wireless access point, Wi-Fi access point",
        "WLAN Access Point",
        "borne Wi-Fi",
    ),
    "server": ("", "", "serveur"),
    "storage array": ("disk array", "Speichersystem", "baie de stockage"),
    "drive": ("", "", ""),
    "storage drive": ("disk, disk drive, disc drive", "Laufwerk", "disque"),
    "hard drive": (
        "HDD, hard disk, hard disk drive, hard disc, hard disc drive",
        "Festplatte, Festplattenlaufwerk",
        "disque dur",
    ),
    "SSD": (
        "solid-state drive, solid-state disk",
        "Halbleiterlaufwerk, SSD-Festplatte",
        "disque SSD, disque dur SSD",
    ),
    "tape drive": ("", "Bandlaufwerk", "lecteur de bande"),
    "variable-speed drive": (
        "VSD, VFD, variable-frequency drive, adjustable-speed drive, frequency inverter, "
        "AC drive, motor drive",
        "Frequenzumrichter",
        "variateur, variateur de vitesse, variateur de fréquence",
    ),
    "cooling unit": ("cooling", "Kühlgerät, Kühlanlage", "unité de refroidissement"),
    "air conditioner": (
        "air conditioning",
        "Klimagerät, Klimaanlage",
        "climatiseur, climatisation",
    ),
    "CRAC": (
        "computer room air conditioner, computer room air conditioning, precision air conditioner, "
        "precision air conditioning, precision cooling, close control unit",
        "Präzisionsklimagerät, Präzisionsklimaanlage, Klimaschrank, Umluftkühlgerät",
        "armoire de climatisation, climatiseur de précision, climatisation de précision",
    ),
    "CRAH": ("computer room air handler, computer room air handling", "", ""),
    "chiller": (
        "water chiller, liquid chiller",
        "Kaltwassersatz, Kältemaschine, Flüssigkeitskühler",
        "groupe d'eau glacée, groupe froid, refroidisseur de liquide",
    ),
    "heat pump": ("", "Wärmepumpe", "pompe à chaleur"),
    "pump": ("", "Pumpe", "pompe"),
    "fan": ("cooling fan", "Lüfter, Ventilator", "ventilateur"),
    "compressor": ("", "Kompressor, Verdichter", "compresseur"),
    "motor": ("electric motor", "Elektromotor", "moteur électrique"),
    "PLC": (
        "programmable logic controller, programmable controller",
        "SPS, speicherprogrammierbare Steuerung",
        "automate programmable, automate programmable industriel",
    ),
    "camera": ("", "Kamera", ""),
}

USES: Table = {
    "data center": (
        "data centre, data hall, computing center, computing centre",
        "Rechenzentrum, Rechenzentren, RZ, Datenzentrum",
        "centre de données, centre informatique, centre de calcul",
    ),
    "server room": (
        "computer room, IT room",
        "Serverraum, Serverräume",
        "salle serveur, salle informatique",
    ),
    "colocation": ("colo", "", ""),
    "hyperscale": ("", "", ""),
    "enterprise": ("", "Unternehmen", "entreprise"),
    "industrial": (
        "industry, factory, manufacturing, factory floor",
        "Industrie, industriell, Fabrik, Fertigung",
        "industrie, industriel, industrielle, usine",
    ),
    "office": ("", "Büro", "bureau, bureaux, bureautique"),
    "desktop": ("desktop PC, desktop computer", "Arbeitsplatzrechner", "ordinateur de bureau"),
    "home": ("residential, domestic, household", "Haushalt", "résidentiel, domestique"),
    "telecom": (
        "telecommunication, telco, central office",
        "Telekommunikation",
        "télécommunication",
    ),
    "medical": (
        "hospital, healthcare",
        "Medizin, Medizintechnik, medizinisch, Krankenhaus",
        "médicaux, hôpital, hôpitaux, hospitalier",
    ),
    "railway": ("railroad, rail", "Bahn, Eisenbahn, Bahntechnik", "ferroviaire"),
    "marine": ("maritime, shipboard", "Schifffahrt, maritim", ""),
    "automotive": ("", "Kfz, Fahrzeugtechnik", "automobile"),
    "military": ("defence, defense", "Militär, militärisch", "militaire"),
    "aerospace": ("", "Luft- und Raumfahrt", "aérospatial"),
    "surveillance": ("video surveillance, CCTV", "Videoüberwachung", ""),
    "retail": ("", "Einzelhandel", "commerce de détail"),
}

# The narrower kinds that a name may stand for.
NARROWER = {
    "power supply": ("LED driver",),
    "inverter": ("solar inverter",),
    "switch": ("network switch", "transfer switch"),
    "transfer switch": ("static transfer switch", "automatic transfer switch"),
    "drive": ("storage drive", "variable-speed drive"),
    "storage drive": ("hard drive", "SSD", "tape drive"),
    "cooling unit": ("air conditioner", "CRAH", "chiller"),
    "air conditioner": ("CRAC",),
    "data center": ("server room", "colocation", "hyperscale"),
    "enterprise": ("data center",),
}
# A word that is not known can make another thing of these, as in "signal generator".
LOOSE = frozenset(
    {
        "switch",
        "drive",
        "storage drive",
        "generator",
        "pump",
        "compressor",
        "motor",
        "transformer",
        "camera",
        "enterprise",
    }
)
# These are not electronic, so they may wear out.
WEARING = frozenset(
    {
        *("generator", "motor", "pump", "fan", "compressor", "battery", "hard drive", "tape drive"),
        *("cooling unit", "air conditioner", "CRAC", "CRAH", "chiller", "heat pump"),
        *("circuit breaker", "automatic transfer switch"),
    }
)
# What does a product's work. A figure that leaves one of these out is for something less.
CORES = {
    "UPS": ("inverter", "rectifier", "power module", "Leistungsmodul", "module de puissance"),
    "generator": ("engine", "Dieselmotor", "moteur", "alternator", "alternateur", "generator"),
    "chiller": ("compressor",),
    "heat pump": ("compressor",),
    "CRAC": ("compressor", "fan"),
    "CRAH": ("fan",),
}
# As a use this is standby, though a backup UPS may well be an online one.
BACKUP = r"(?i)\bback[ -]?up(?: power)?\b"

# By what they say of a product or a use. Two from one table cannot both be true.
QUALIFIERS: Mapping[str, Table] = {
    "phases": {
        "single-phase": ("1-phase, 1ph, one-phase", "einphasig, 1-phasig, Einphasen", "monophasé"),
        "three-phase": ("3-phase, 3ph", "dreiphasig, 3-phasig, Dreiphasen, Drehstrom", "triphasé"),
    },
    "operation": {
        "online": (
            "double-conversion, VFI",
            "Doppelwandler, Dauerwandler",
            "à double conversion, en ligne",
        ),
        "line-interactive": ("", "netzinteraktiv", ""),
        "standby": (
            "offline, emergency, standby power, emergency power, standby duty",
            "Notstrom, Notstrombetrieb, Notstromversorgung, Netzersatz, Netzersatzbetrieb",
            "secours, hors ligne",
        ),
        "prime": ("prime power", "", ""),
    },
    "motion": {"static": ("", "statisch", "statique"), "rotary": ("", "rotierend", "rotatif")},
    "build": {"modular": ("", "", "modulaire"), "monolithic": ("", "monolithisch", "monobloc")},
    "mounting": {
        "rack": ("rack-mount, rack-mounted, rack-mountable", "", "rackable"),
        "DIN rail": ("DIN rail mount, DIN rail mounted", "Hutschiene, DIN-Schiene", "rail DIN"),
        "tower": ("floor-standing", "", ""),
        "blade": ("", "", "lame"),
        "open-frame": ("", "", ""),
        "in-row": ("", "", ""),
    },
    "current": {"AC": ("", "Wechselstrom", ""), "DC": ("", "Gleichstrom", "")},
    "fuel": {"diesel": ("", "", ""), "gas": ("natural gas", "Erdgas", "gaz")},
    "cooling": {
        "air-cooled": ("", "luftgekühlt", "refroidi par air"),
        "water-cooled": ("liquid-cooled", "wassergekühlt", "refroidi par eau"),
    },
    "chemistry": {
        "lithium-ion": ("Li-ion, lithium", "Lithium-Ionen", ""),
        "lead-acid": ("VRLA", "Blei", "plomb"),
    },
    "management": {
        "managed": ("", "", "administrable"),
        "unmanaged": ("", "", "non administrable"),
    },
    "site": {"indoor": ("", "", "intérieur"), "outdoor": ("", "", "extérieur")},
    "principle": {
        "centrifugal": ("", "Kreisel", "centrifuge"),
        "axial": ("", "", ""),
        "screw": ("", "Schrauben", "vis"),
        "scroll": ("", "", ""),
    },
    "interface": {"SATA": ("", "", ""), "SAS": ("", "", ""), "NVMe": ("", "", "")},
}
# These go with any other.
TRAITS: Table = {
    "AC-DC": ("AC to DC", "", ""),
    "backup": ("battery backup", "", ""),
    "automation": ("", "Automatisierung, Automatisierungstechnik", "automatisme, automatisation"),
    "transformer-based": ("", "", ""),
    "switch-mode": ("switched-mode, switching", "getaktet", "à découpage"),
    "transformerless": ("transformer-free", "trafolos", "sans transformateur"),
    "metered": ("", "", ""),
    "switched": ("", "", ""),
    "intelligent": ("smart", "", ""),
    "redundant": ("", "redundante", "redondant, redondante"),
    "parallel": ("", "parallele", "parallèle"),
    "with bypass": (
        "with static bypass, with automatic bypass, with maintenance bypass",
        "mit Bypass, mit statischem Bypass",
        "avec by-pass, avec by-pass statique",
    ),
    "hot-swap": ("hot-swappable, hot-plug, hot-pluggable", "", "remplaçable à chaud"),
    "fault-tolerant": ("", "fehlertolerant, fehlertolerante", ""),
    "stackable": ("", "stapelbar", "empilable"),
    "gigabit": ("", "", ""),
    "PoE": ("", "", ""),
    "nearline": ("", "", ""),
    "compact": ("", "kompakt", ""),
    "circulating": ("circulation", "Umwälz", ""),
    "submersible": ("", "Tauch", "immergé"),
    "water": ("", "Wasser", "eau"),
    "edge": ("", "", ""),
    "cloud": ("", "", ""),
    "commercial": ("", "gewerblich", ""),
    "critical": ("mission-critical", "kritisch", "critique"),
    "IT": ("", "", "informatique"),
}

OTHER_WORDS: Table = {
    # These say nothing.
    "system": (
        "unit, equipment, device, product, solution, type, grade, class, use, usage, application, "
        "environment, facility, site, setting, operation, the, a, an",
        "Anlage, Gerät, Einheit, Einsatz, Anwendung, Umgebung, Umfeld, Bereich, Betrieb, Nutzung",
        "système, unité, équipement, appareil, utilisation, environnement, milieu, le, la, l",
    ),
    # What follows one of these is not the product.
    "for": (
        "with, of, in, on, to",
        "für, mit, im, von",
        "pour, avec, de, d, du, des, en, dans, sur",
    ),
    "and": ("or", "und, oder", "et, ou"),
    # With one of these, a name is not the kind that it mentions.
    "without": (
        "no, non, not, except, excluding, outside, only",
        "ohne, nicht, kein, außer, nur",
        "sans, hors, sauf, seul",
    ),
    "module": ("card, board, part", "Modul, Einschub, Karte, Ersatzteil", "carte, pièce"),
}
