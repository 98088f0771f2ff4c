"""The words that claims, data sheets, tables of bids and records all know.

Add a word here, and nowhere else. `tests/values/test_lexicon.py` then tries it in each reader.
Each meaning has three lists: English, German and French. Write an abbreviation with its dot if a
sentence can go on after it.
"""

from typing import Literal

from mtbflint.model.readings import Bound
from mtbflint.units import DAY, MONTH, WEEK, YEAR
from mtbflint.values.word_tables import WordTable

MINUTE, HOUR = 1 / 60, 1.0
THOUSAND, MILLION, BILLION = 3, 6, 9

# "Better" is a minimum for an MTBF, and a maximum for a failure rate.
Side = Bound | Literal["better"]

BOUNDS_BEFORE: WordTable[Side] = WordTable(
    {
        "min": (
            ">, >=, =>, > =, >/=, beyond, upwards of, at least, no less than, not less than, more "
            "than, greater than, higher than, longer than, in excess of, over, above, exceed, "
            "exceeds, exceeding, "
            "greater than or equal to, equal to or greater than, minimum of, minimum, min.",
            "mindestens, mind., minimal, über, mehr als, größer als, nicht unter, "
            "nicht weniger als, größer gleich, größer oder gleich, größer, grösser als, groesser "
            "als, höher als, länger als, wenigstens, mindest.",
            "au moins, au minimum, plus de, pas moins de, supérieur à, supérieure à, "
            "supérieur ou égal à, supérieure ou égale à, superieur a, au delà de",
        ),
        "max": (
            "<, <=, =<, < =, </=, at most, no more than, not more than, less than, fewer than, "
            "lower than, up to, as high as, as much as, not exceeding, under, below, maximum of, "
            "maximum, "
            "max., less than or equal to, equal to or less than",
            "maximal, höchstens, bis zu, unter, weniger als, kleiner als, nicht über, "
            "nicht mehr als, kleiner gleich, kleiner oder gleich, kleiner, geringer als, "
            "niedriger als",
            "au plus, au maximum, moins de, pas plus de, jusqu'à, inférieur à, inférieure à, "
            "inférieur ou égal à, inférieure ou égale à, inferieur a, jusqu'a",
        ),
        "about": (
            "~, about, around, approximately, approx., roughly, circa, ca., typically, typical, "
            "typ.",
            "etwa, rund, ungefähr, typisch",
            "environ, env., typiquement",
        ),
        "better": ("better than", "besser als", "mieux que, meilleur que"),
    }
)
# Before one of those, these turn a minimum into a maximum, and a maximum into a minimum.
NEGATIONS = WordTable({"not": ("not, no, not to, never", "nicht, nie", "pas, non, jamais")})
BOUNDS_AFTER: WordTable[Side] = WordTable(
    {
        "min": (
            "min., minimum, at least, or more, or above, or higher, or greater, or longer, and "
            "above, and more",
            "oder mehr, und mehr, mindestens, mindest., minimal",
            "ou plus, au moins, au minimum, minimale, mini",
        ),
        "max": (
            "max., maximum, at most, or less, or below, or lower, or fewer",
            "oder weniger, maximal, höchstens",
            "ou moins, au plus, au maximum, maximale, maxi",
        ),
        "about": ("typ., typical, approx.", "typisch", "typique, environ"),
        "better": ("or better", "oder besser", "ou mieux"),
    }
)

# By the power of ten.
MULTIPLIERS = WordTable(
    {
        THOUSAND: ("k, thousand, thousands", "tausend, tsd.", "mille, millier, milliers"),
        5: ("lakh, lakhs", "", ""),
        MILLION: ("m, million, millions, mil., mill., mln.", "millionen, mio.", ""),
        BILLION: ("billion, billions, bn", "milliarde, milliarden, mrd.", "milliard, milliards"),
    }
)
# As a heading writes them, in "MTBF (1000 h)" or "MTBF ('000s)".
MULTIPLIERS_IN_DIGITS = {
    MILLION: r"1(?:[ ,.']?000){2}|10 ?\^6|1e6",
    THOUSAND: r"1[ ,.']?000s?|'?000'?s?|10 ?\^3|1e3",
}

# By their length in hours.
TIME_UNITS = WordTable(
    {
        MINUTE: ("min, mins, minute, minutes", "minuten", "mn"),
        HOUR: (
            "h, hr, hrs., hour, hours, poh",
            "std, stdn, stunde, stunden, betriebsstunden",
            "heure, heures",
        ),
        DAY: ("d, day, days", "tag, tage, tagen", "jour, jours"),
        WEEK: ("w, wk, wks, week, weeks", "wo, woche, wochen", "sem, semaine, semaines"),
        MONTH: ("mo, mos, mon, mth, mths, month, months", "monat, monate, monaten", "mois"),
        YEAR: (
            "y, yr, yrs, year, years, a",
            "jahr, jahre, jahren",
            "an, ans, année, années, annee, annees",
        ),
    }
)
# These units are also other words or symbols, so among other words they count only at the end.
TERSE_UNITS = ("a", "an", "d", "w", "y", "mo", "mos", "mon", "wo", "sem", "tag")
# The others, apart from minutes, as "min" is more often a minimum.
SPELT_UNITS = [
    word for word in TIME_UNITS.words(HOUR, DAY, WEEK, MONTH, YEAR) if word not in TERSE_UNITS
]
OF = r"(?:of |d' ?|de )"
RUNNING = r"(?:operating|running|power[ -]on|device|drive|unit)[ -]"

LABELS = WordTable(
    {
        "mtbf": (
            "m.t.b.f, m.t.t.f, mean time between failure, mean time between failures, "
            "mean time before failure, mean time before failures, "
            "mean time to failure, mean time to failures",
            "mittlerer ausfallabstand, mittlere betriebsdauer zwischen ausfällen, "
            "mittlere betriebsdauer zwischen zwei ausfällen, mittlere zeit zwischen ausfällen, "
            "mittlere zeit zwischen zwei ausfällen",
            "temps moyen entre pannes, temps moyen entre deux pannes, "
            "temps moyen entre défaillances, temps moyen entre deux défaillances, "
            "temps moyen de bon fonctionnement, moyenne des temps de bon fonctionnement",
        ),
        "afr": (
            "AFR, annual failure rate, annualized failure rate, annualised failure rate",
            "jährliche ausfallrate",
            "taux de panne annuel, taux de pannes annuel, taux de défaillance annuel, "
            "taux de défaillances annuel",
        ),
        "fit": ("FIT, FITs, failure in time, failures in time", "", ""),
        # Only its unit can say which figure this is.
        "rate": (
            "failure rate, failure rates",
            "ausfallrate, ausfallraten",
            "taux de défaillance, taux de panne",
        ),
    }
)
# MTBCF, MTBO and the like, which count only the failures that stop the product.
STOPPAGE_LABEL = r"""(?ix:
    (?<![a-z]) m\.?t\.?b\.? (?:m?c\.?f | s\.?f | s?o) (?![a-z])
    | between [ -]? (?:(?:mission|system|service|power)[ -]?)? (?:critical | outage)
    | between [ -]? (?:system[ -]?failure | load[ -]?(?:drop|loss))
    | critical [ -]? (?:mt[bt]f | failure) | mt[bt]f [ ,(-]* critical
    | kritische[nr]?[ ]ausf[aä]ll | zwischen[ ](?:systemausfällen | \w*unterbrechungen)
    | (?:pannes?|défaillances?)[ ]critique | entre[ ](?:deux[ ])? (?:coupures|interruptions)
)"""
# Every label holds one of these, even without its spaces, so a page with none need not be read.
WORTH_READING = (
    r"m\.?t\.?[bt]\.?f|(?-i:AFR|FIT)|failure|ausf[aä]ll|pannes|depanne|faillance|bonfonction"
    # A warranty with its length, and a repair time.
    r"|y[er].{0,30}warrant|month.{0,30}warrant|warrant.{0,40}y[er]|warrant.{0,40}month|garantie"
    r"|yearguarantee|leistungs[zf]|mttr|timetorepair|reparatur[zd]|moyender"
)

CONFIDENCE = WordTable(
    {
        "level": (
            "c.l., confidence, confidence level",
            "vertrauensniveau, konfidenzniveau, konfidenz, aussagesicherheit",
            "niveau de confiance, de confiance",
        )
    }
)

DEGREES = WordTable({"degree": ("°, deg., degree, degrees", "grad", "degré, degrés")})
SCALES = WordTable(
    {
        "C": ("c, celsius, centigrade", "", ""),
        "F": ("f, fahrenheit", "", ""),
        "K": ("k, kelvin", "", ""),
    }
)
# Where a temperature is measured.
PLACES = WordTable(
    {
        "ambient": (
            "ta, t amb., t ambient, amb., ambient, ambient air, room temperature, room temp.",
            "tu, umgebung, umgebungstemperatur, raumtemperatur, zimmertemperatur",
            "ambiant, ambiante, température ambiante",
        ),
        "case": ("tc, tcase, case, base plate", "", ""),
        "device": ("tj, junction, device", "", ""),
        "inlet": ("inlet, inlet air, air inlet, intake air", "zuluft, ansaugluft", "air d'entrée"),
    }
)

# By the share of the rated load, in per cent.
LOADS = WordTable(
    {
        100.0: (
            "full load, full rated load, full output load, rated load, nominal load, "
            "nominal rated load, max. load, max. rated load, maximum load, maximum rated load, "
            "rated output current, rated output power, iout max., io max.",
            "volllast, vollast, nennlast",
            "pleine charge, charge nominale",
        ),
        50.0: ("half load", "halblast", "demi charge"),
        0.0: ("no load", "", ""),
    }
)

# By their code in MIL-HDBK-217. The first word is the one that a report uses.
ENVIRONMENTS = WordTable(
    {
        "GB": (
            "ground benign, ground benign controlled, benign ground, ground fixed controlled, "
            "ground controlled, benign",
            "",
            "sol bénin",
        ),
        "GF": (
            "ground fixed, ground fixed uncontrolled, fixed ground",
            "boden ortsfest",
            "sol fixe",
        ),
        "GM": ("ground mobile, mobile ground", "boden mobil", "sol mobile"),
        "NS": ("naval sheltered", "", ""),
        "NU": ("naval unsheltered", "", ""),
        "AIC": ("airborne inhabited cargo", "", ""),
        "AIF": ("airborne inhabited fighter", "", ""),
        "AUC": ("airborne uninhabited cargo", "", ""),
        "AUF": ("airborne uninhabited fighter", "", ""),
        "ARW": ("airborne rotary winged", "", ""),
        "SF": ("space flight", "", ""),
    }
)
ENVIRONMENT_NAMES = {
    each.meaning: ENVIRONMENTS.words(each.meaning)[0] for each in ENVIRONMENTS.entries
}

TECHNIQUES = WordTable(
    {
        "parts_count": ("parts count, part count", "", ""),
        "parts_stress": ("parts stress, part stress", "", ""),
    }
)

# How a figure was obtained. A word that fits two methods, such as "measured", is under neither.
METHODS = WordTable(
    {
        "field_data": (
            "field, field data, field returns, field return data, field failure data, "
            "field experience, field observed, field proven, field measured, field statistics, "
            "observed in field, measured in field, return data, installed base, observed",
            "feld, felddaten, felderfahrung, feldstatistik, feldrückläufer, feldausfalldaten, "
            "betriebserfahrung, beobachtet",
            "retour d'expérience, retours d'expérience, retour d'experience, "
            "retours d'experience, rex, retex, données terrain, données de terrain, "
            "données du terrain, retour terrain, retours terrain, observé, observée, constaté",
        ),
        "prediction": (
            "prediction, predicted, handbook, handbook prediction, reliability prediction, "
            "calculated, calculation, calculations, computed, theoretical, projected, projection",
            "berechnet, errechnet, berechnung, rechnerisch, theoretisch, prognose, "
            "berechnungsgrundlage, prognostiziert, vorhersage, zuverlässigkeitsprognose",
            "calculé, calculée, calcul, théorique, prévision, prévisionnel, prévisionnelle, "
            "calcul prévisionnel, prédiction",
        ),
        "test": (
            "test, tested, testing, lab test, laboratory test, life test, accelerated test, "
            "accelerated life test, accelerated life testing, demonstration test, "
            "reliability test, reliability demonstration test",
            "getestet, prüfung, labortest, dauertest, dauerversuch, lebensdauertest",
            "essai, essais, testé, essai accéléré, essais accélérés, essai en laboratoire",
        ),
        "similar_item": (
            "similar item, similar product, similar products, similarity",
            "ähnliches produkt, ähnlichkeitsanalyse",
            "produit similaire, similarité, similitude",
        ),
        "model": (
            "model, modelled, modeled, system model, reliability model, block diagram, "
            "reliability block diagram, rbd, markov, markov model, fault tree",
            "modell, systemmodell, blockdiagramm, zuverlässigkeitsblockdiagramm, fehlerbaum, "
            "fehlerbaumanalyse, markov modell",
            "modèle, modélisation, diagramme de fiabilité, arbre de défaillances, modèle de markov",
        ),
        "target": (
            "target, design target, design goal, goal, design objective",
            "ziel, zielwert, entwicklungsziel",
            "objectif, objectif de conception, cible, valeur cible",
        ),
    }
)
# These say that failures were counted, but not whether in the field or in a laboratory.
COUNTED = WordTable(
    {
        "counted": (
            "demonstrated, measured, verified",
            "nachgewiesen, gemessen",
            "démontré, démontrée, mesuré, mesurée",
        )
    }
)
# Whether a fault is left uncounted if the load passed to the bypass. "Including the bypass" is
# not here, as it may mean that the bypass's own faults count.
BYPASSES = WordTable(
    {
        True: (
            "with bypass, with static bypass, with automatic bypass, with the bypass, "
            "with static bypass switch, w/ bypass",
            "mit bypass, mit statischem bypass, mit automatischem bypass",
            "avec by pass, avec by pass statique, avec by pass automatique",
        ),
        False: (
            "without bypass, without static bypass, without automatic bypass, without the bypass, "
            "without static bypass switch, w/o bypass, no bypass",
            "ohne bypass, ohne statischen bypass, ohne automatischen bypass",
            "sans by pass, sans by pass statique, sans by pass automatique",
        ),
    }
)
REDUNDANCIES = WordTable(
    {
        "N": (
            "single unit, single ups, single system, non redundant, no redundancy, "
            "without redundancy",
            "einzelanlage, einzelgerät, ohne redundanz, nicht redundant",
            "unitaire, sans redondance, non redondant",
        ),
        # These only go with a count, such as N+1.
        "": (
            "redundant, redundancy, parallel, configuration, config., architecture",
            "redundanz, redundante, redundanter, parallelbetrieb, parallelsystem, konfiguration",
            "redondant, redondante, redondance, parallèle",
        ),
    }
)
PARTS = WordTable(
    {
        "always": (
            "power module, control module, rectifier module, inverter module, bypass module, "
            "ups module, power stage, control board, controller board, line card",
            "leistungsmodul, leistungsmoduls, steuermodul, gleichrichtermodul, usv modul",
            "module de puissance, module redresseur, carte de commande",
        ),
        # On its own sheet, each of these is the product.
        "maybe": (
            "module, rectifier, inverter, controller, electronics, board, card, chassis, "
            "component, fan, battery, charger, battery charger, compressor, pump, motor, "
            "transformer, static switch, circuit breaker, port, channel",
            "modul, gleichrichter, wechselrichter, steuerung, elektronik, baugruppe, lüfter, "
            "batterie, verdichter, pumpe",
            "redresseur, contrôleur, électronique, carte, ventilateur, compresseur, pompe",
        ),
    }
)
DUTIES = WordTable(
    {
        "continuous": (
            "continuous, continuously, 24/7, 24x7, 7x24, 24/7/365, 24x7x365, 24x365, 24/365, "
            "24 h/day, 24 hours/day, 24 hours per day, 24 hours day, always on, non stop, round "
            "clock, around clock, day and night",
            "dauerbetrieb, dauerlauf, kontinuierlich, durchgehend, ununterbrochen, rund um die uhr",
            "continu, continue, en continu, permanent, 24h/24, 24h/24 7j/7, 24h/24 et 7j/7",
        ),
        "intermittent": (
            "intermittent, intermittently, part time, occasional",
            "aussetzbetrieb, kurzzeitbetrieb, intervallbetrieb, intermittierend, zeitweise",
            "intermittente, discontinu, occasionnel",
        ),
    }
)
# As in "five nines" and "a two-year warranty".
NUMBER_WORDS = WordTable(
    {
        1: ("one", "ein", "un"),
        2: ("2, two", "zwei", "deux"),
        3: ("3, three", "drei", "trois"),
        4: ("4, four", "vier", "quatre"),
        5: ("5, five", "fünf", "cinq"),
        6: ("6, six", "sechs", ""),
        7: ("7, seven", "sieben", "sept"),
        8: ("8, eight", "acht", "huit"),
        9: ("9, nine", "neun", "neuf"),
        10: ("ten", "zehn", "dix"),
        12: ("twelve", "zwölf", "douze"),
    }
)

# Handbooks are spelt in too many ways to list, so these are patterns. A ~ stands for any spacing
# or punctuation. "217 years" and "217,000" are figures.
_NO_FIGURE = r"(?![0-9]|[,.][0-9]{3}|\+? ?(?:K|YEARS?|YRS?)\b)"
HANDBOOKS = {
    "217Plus": rf"(?:(?:RIAC|HDBK|HANDBOOK)~)*(?<![0-9])217{_NO_FIGURE}~(?:PLUS|\+)",
    "MIL-HDBK-217": (
        r"(?:(?<![A-Z])MIL(?!L|\.? ?H(?:OURS|RS)?\b[ ,])|HDBK|HANDBOOK)[A-Z .,_-]{0,16}217"
        rf"{_NO_FIGURE}(?!~PLUS|~\+)|^217(?=~[A-G]\b)"
    ),
    "SR-332": r"TELE?CORDIA|BELL?CORE|\b[ST]R~(?:NWT|TSY)?~0*332",
    "SN 29500": r"\bSN~29~500",
    "IEC 61709": r"(?:IEC|CEI|EN)~(?:TR~)?61709",
    "IEC 62380": r"(?:IEC|CEI|EN)~(?:TR~)?62380|RDF~2000|UTE~C~80~810",
    "FIDES": r"\bFIDES",
    "HRD5": r"\bHRD~5",
    "GJB/Z 299": r"GJB~Z?~299",
}

# Words that say nothing of their own, by where they may stand. None that could change a figure,
# as "min" or "to" can, belongs under "citing", "figure" or "method".
IDLE = WordTable(
    {
        "citing": (
            "at, by, in, is, of, per, acc., according, accordance",
            "bei, nach, gem., gemäß, laut",
            "à, en, selon, suivant",
        ),
        "joining": (
            "a, an, the, to, for, on, and, with, as, using, used, based",
            "und, mit, einem, einer",
            "et, avec, un, une",
        ),
        "linking": ("ambient, temp, temperature, environment, condition, conditions, load", "", ""),
        "figure": (
            "reliability, calculated, computed, predicted, stated, claimed, quoted, offered, "
            "declared, published, value, figure",
            "wert, angabe, angeboten, angebotene, berechnet",
            "valeur, annoncé, déclaré, calculé",
        ),
        "method": (
            "method, model, standard, prediction, calculation",
            "norm, berechnung",
            "norme, calcul",
        ),
        "handbook": (
            "predictions, procedure, procedures, mtbf, electronic, equipment, handbook, guide, "
            "edition, analysis, siemens, technologies, iec, technique, issue",
            "din, ausgabe, der, dem",
            "nf, la, le",
        ),
    }
)

# The small words that patterns are built from.
AT = r"(?:at|bei|à)"
TO = r"(?:to|bis|à)"
PLUS_OR_MINUS = r"(?:±|\+ ?/? ?-)"
IS = r"(?:[=:]|(?:of|von|de) )"
LOAD_WORD = r"(?:load|last|(?:de )?charge)"
PER = r"(?:/|\b(?:per|a|pro|je|par) )"
A_YEAR = rf"(?:{PER} ?(?:year|yr|y|annum|jahr|an|a)\b|p\. ?a\.)"
# What a load is a share of, as in "80 % of rated output".
RATING = (
    r"(?:load|output(?: power| current| load)?|power|current|capacity|rating|last|auslastung"
    r"|leistung|ausgangsleistung|strom|charge|puissance)"
)
RATED = r"(?:rated|full|nominale?|maximum|max\.?|nenn|voll)"
EACH = r"(?:per|each|one|single|pro|je|par|chaque)"
PERCENT = r"(?:%|per ?cent|prozent|pour ?cent)"
PER_BILLION_HOURS = (
    rf"(?:(?:failures? ?)?{PER} ?(?:{MULTIPLIERS.pattern(BILLION)}|10 ?\^9) ?{OF}?"
    rf"{TIME_UNITS.pattern(HOUR)}|[x*] ?10 ?\^-9 ?(?:/ ?h|h ?\^-1))"
)
RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
RAISE = str.maketrans("0123456789-−–+", f"{RAISED_DIGITS}⁻⁻⁻⁺")
FOOTNOTE_SIGNS = "*†‡"
