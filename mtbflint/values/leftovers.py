"""The words of a figure's line that say nothing about it. Any others must be read, or kept.

No word belongs here that could change a figure, as "only", "design", "may" or "per module" can.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from mtbflint.model import trade_words
from mtbflint.model.spelling import words_of
from mtbflint.values import lexicon
from mtbflint.values.harmless_words import harmless_runs
from mtbflint.values.scanner import Span
from mtbflint.values.word_tables import WordTable

ORDINARY = WordTable(
    {
        "grammar": (
            "it, its, this, these, our, their, s, has, have, had, been, be, are, was, were, being, "
            "which, that, from, via, also, thus, when, under, following, follows, upon, all",
            "der, dem, die, das, den, des, ein, eine, einen, eines, es, sein, seine, dieses, "
            "dieser, diese, unser, unsere, ist, sind, hat, haben, wird, werden, wurde, von, vom, "
            "für, auf, im, am, an, aus, zu, zur, zum, unter, alle, sowie",
            "le, la, l, les, de, d, du, des, ce, cet, cette, son, sa, notre, est, sont, été, ont, "
            "il, elle, pour, par, sur, sous, au, aux, dans, tous, après",
        ),
        "stating": (
            "achieve, achieves, achieved, achieving, offer, offers, offering, provide, provides, "
            "providing, deliver, delivers, delivering, feature, features, featuring, boasts, "
            "reach, reaches, gives, given, giving, yields, results, resulting, ensures, ensuring, "
            "amounts, equals, specified, rated, rating, ratings, rate, rates, estimated, estimate, "
            "estimation, expected, determined, derived, evaluated, assessed, obtained, performed, "
            "carries, comes, "
            "backed, basis, compliant, compliance, conforming, ref., reference, refer, see, note, "
            "notes, values, figures, data, number, time, mean, average, avg., statistical, "
            "specification, specifications, spec., methods, methodology, formula, formulas, "
            "database, models, standards, version, rev., revision, level, lambda, λ",
            "beträgt, betragen, liegt, erreicht, erreichen, bietet, bieten, ergibt, weist, "
            "ermittelt, angegeben, geschätzt, erwartet, erwartete, entsprechend, basierend, basis, "
            "gemäss, gemaess, siehe, hinweis, werte, daten, mittlere, mittlerer, methode, "
            "verfahren",
            "atteint, offre, présente, affiche, assure, s'élève, estimé, estimée, établi, "
            "déterminé, conformément, conforme, d'après, base, basé, voir, valeurs, données, "
            "moyen, moyenne, méthode, référence",
        ),
        "disclaiming": (
            "not a guarantee, not guaranteed, not a warranty, does not constitute a warranty, "
            "for reference only, reference only, for information only, statistically",
            "keine garantie, nicht garantiert, statistischer, statistische",
            "non garanti, non contractuel, non contractuelle, titre indicatif, indicative, "
            "statistique",
        ),
        "praise": (
            "high, highly, very, long, excellent, outstanding, exceptional, superior, impressive, "
            "proven, reliable, robust, rugged, quality, industry leading, best in class, class, "
            "grade, enterprise, industrial, performance",
            "hoch, hohe, hoher, hohen, sehr, lange, hervorragende, zuverlässig, zuverlässigkeit",
            "haute, haut, élevé, élevée, grande, très, excellente, fiable, fiabilité",
        ),
        "the product": (
            "product, products, unit, units, device, devices, system, equipment, series, family, "
            "range, type, whole, complete, entire, overall, total, general, technical, hardware",
            "produkt, gerät, geräts, gerätes, geräte, anlage, gesamtanlage, gesamtsystem, gesamt, "
            "einheit, serie, baureihe, modell, modelle, typ",
            "produit, appareil, équipement, unité, système, gamme, série, modèle, modèles, "
            "complet, global",
        ),
        # What a figure assumes unless it says otherwise.
        "the usual terms": (
            "nominal, nom., normal, operation, operating, temperatures, air, test conditions, "
            "test condition, input, output, voltage, vin, vout, convection, convection cooled, "
            "convection cooling, natural air convection, free convection, sea level, steady state, "
            "normal mode, online, online mode, double conversion, double conversion mode, vfi, "
            "vfi mode, amb., ta, t, full 24x7, full time, normal use, stationary, rated speed, "
            "nominal speed, nominal line, run, running, operated, measured",
            "betrieb, normalbetrieb, nennbetrieb, nennbedingungen, bedingungen, temperatur, "
            "umgebung, umgebungstemperatur, eingang, ausgang, eingangsspannung, onlinebetrieb, "
            "doppelwandlerbetrieb, freie konvektion, natürliche konvektion, gemessen, "
            "nenndrehzahl",
            "fonctionnement, service, nominale, nominales, normales, température, environnement, "
            "ambiant, ambiante, tension, entrée, sortie, mode normal, mode double conversion, "
            "convection naturelle, mesuré, mesurée, vitesse nominale",
        ),
    }
)
_SPAN = rf"[0-9]+(?:[.,][0-9])?(?: ?%? ?(?:-|~|/|\.\.\.?|{lexicon.TO}) ?[0-9]+)?"
_HUMIDITY = (
    r"(?:r\.? ?[hf]\b\.?|h\.?r\b\.?|(?:relative )?humidity|(?:d')?humidité(?: relative)?"
    r"|(?:rel\.? )?(?:luft)?feucht\w*)"
)
# A supply or a humidity moves a figure too little to matter, and a year has 8,760 hours.
_USUAL_AMOUNTS = (
    rf"(?i)(?<![\w.,])(?:(?:[ad]c ?)?{_SPAN} ?(?:v(?: ?[ad]c)?|hz)(?: ?(?:in|out))?\b"
    rf"|{_SPAN} ?% ?{_HUMIDITY}|{_HUMIDITY}[ :=<]*{_SPAN} ?%"
    rf"|8[ ,.]?760[ a-z-]{{1,18}}{lexicon.A_YEAR}|(?:7|365) days ?{lexicon.PER} ?(?:week|year))"
)
_TOKEN = r"\d+(?:\.\d+)+|[^\W_]+|¦+"
_LONGEST_PHRASE = 5  # words


@cache
def _ordinary() -> frozenset[str]:
    phrases = (*ORDINARY.words(), *lexicon.DUTIES.words("continuous"), "24 hours a day")
    return frozenset(" ".join(words_of(phrase)) for phrase in phrases)


def _names(table: trade_words.Table) -> Iterator[set[str]]:
    for meaning, lists in table.items():
        listed = filter(None, ", ".join((meaning, *lists)).split(", "))
        yield {" ".join(words_of(name)) for name in listed}


@lru_cache(maxsize=16)
def kinds_of_product(title: str = "") -> frozenset[str]:
    """The words that name the product itself, and no part of it.

    Those are its title's words and the other names of its kind. If the title names no kind, they
    are the names of every kind that is not also a common part, as a fan is.
    """
    own = words_of(title)
    kinds = list(_names(trade_words.PRODUCTS))
    named = [names for names in kinds if any(f" {n} " in f" {' '.join(own)} " for n in names)]
    whole = (
        names for names in kinds if not any(name in lexicon.PARTS for name in names - {"onduleur"})
    )
    names = frozenset(own).union(*(named or whole), () if named else ("converter", "supply"))
    return names.union(name + ending for name in names for ending in ("s", "es", "e", "n"))


def harmless_spans(
    text: str, names: frozenset[str] = frozenset(), *, has_edition: bool = False
) -> Iterator[Span]:
    """The words that leave a figure as it is. `names` gives more, as `words_of` spells them.

    A year is harmless only where it can date a handbook's edition.
    """
    for found in re.finditer(_USUAL_AMOUNTS, text):
        yield Span("harmless", *found.span(), found[0])
    tokens = list(re.finditer(_TOKEN, text))
    plain = ["".join(words_of(token[0])) or "¦" for token in tokens]
    runs = [
        run
        for run in harmless_runs(plain)
        if has_edition or not any(re.fullmatch("[0-9]{4}", plain[at]) for at in run)
    ]
    for first in range(len(plain)):
        for end in range(first + 1, min(first + _LONGEST_PHRASE, len(plain)) + 1):
            phrase = " ".join(plain[first:end])
            runs += [range(first, end)] if phrase in _ordinary() or phrase in names else []
    for token in (tokens[at] for at in sorted({at for run in runs for at in run})):
        yield Span("harmless", *token.span(), token[0])
