"""The words of a table of bids, in English, German and French."""

import re

from mtbflint.model.claim import IMPORT_KEYS
from mtbflint.model.spelling import letters_of, words_of
from mtbflint.units import YEAR
from mtbflint.values import lexicon
from mtbflint.values.lexicon import MILLION, MULTIPLIERS, TIME_UNITS

# The import writes these itself.
OURS = ("format", "draft", "source", *IMPORT_KEYS)

# Names after the ; are vague, and count only where there is no clearer one.
HEADERS = {
    "vendor": "vendor|vendor name|supplier|supplier name|bidder|bidder name|tenderer|manufacturer"
    "|maker|mfr|hersteller|anbieter|bieter|lieferant|fournisseur|fabricant|soumissionnaire"
    "|constructeur|vendors|suppliers|bidders;company|company name|brand|make|firma|marke|marque"
    "|société|entreprise|candidat",
    "product": "product|product name|model|model name|model number|model no|offered model"
    "|offered product|model offered|product offered|product model|produkt|modell|produit|modèle"
    ";part number|part no|p/n|mpn|type|typ|artikel|artikelnummer|typenbezeichnung|référence"
    "|offered item",
    "prediction.standard": "prediction standard|mtbf standard|reliability standard|handbook"
    "|calculation standard|berechnungsnorm|mtbf norm|norme de calcul|norme mtbf"
    ";standard|norm|norme|référentiel",
    "method": "mtbf method|mtbf basis|prediction method|calculation method|berechnungsmethode"
    "|berechnungsverfahren|berechnungsgrundlage|méthode de calcul;method|basis|methode|verfahren",
    "conditions.temperature": "mtbf temperature|mtbf temp|reference temperature|reference temp"
    "|ref temp|bezugstemperatur|referenztemperatur|température de référence;temperature|temp"
    "|ambient|ambient temperature|ambient temp|ta|tamb|temperatur|umgebungstemperatur"
    "|température ambiante",
    "conditions.environment": "mtbf environment;environment|umgebung|environnement",
    "conditions.load": "mtbf load;load|last|auslastung|charge",
    "confidence": "|".join(sorted(set(lexicon.CONFIDENCE.words()) - {"c.l.", "confidence"}))
    + ";confidence",
    "unit": "mtbf unit|mtbf units|mtbf einheit|unité mtbf;unit|units|uom|einheit|unité",
}
MEANINGS = {
    letters_of(name): (key, bool(vague))
    for key, names in HEADERS.items()
    for vague, group in enumerate(names.split(";"))
    for name in group.split("|")
}
# The other facts of a bid, in the same form. A unit or a currency may stand beside each name.
FACTS = {
    "other.price": "unit price|unit cost|stückpreis|einzelpreis|prix unitaire|pu"
    ";price|cost|preis|nettopreis|angebotspreis|kaufpreis|prix|purchase price",
    "other.warranty": "warranty|warranty period|warranty term|warranty length|guarantee|garantie"
    "|garantiezeit|garantiedauer|herstellergarantie|durée garantie;gewährleistung",
    "other.mttr": "mttr|mean time to repair|mean time to repair mttr|mttr mean time to repair"
    "|repair time|time to repair|reparaturzeit|reparaturdauer|mittlere reparaturzeit"
    "|temps réparation|temps moyen réparation",
    "other.lead_time": "lead time|delivery time|delivery lead time|delivery period|lieferzeit"
    "|lieferfrist|délai livraison;delivery|délai",
    "scope.capacity": "rated power|power rating|rated output|output rating|output power"
    "|rated capacity|nominal power|rated output power|cooling capacity|nennleistung"
    "|ausgangsleistung|kälteleistung|puissance nominale"
    ";rating|capacity|power|output|size|leistung|kapazität|puissance|capacité",
}
FACT_MEANINGS = {
    key: {
        letters_of(name): bool(vague)
        for vague, group in enumerate(names.split(";"))
        for name in group.split("|")
    }
    for key, names in FACTS.items()
}
BESIDE_A_FACT = frozenset(words_of("in en de offered quoted stated bid standard value angeboten"))
CURRENCY_HEADERS = frozenset(words_of("currency curr ccy währung devise monnaie"))

PER_MILLION_HOURS = re.compile(
    rf"(?i)\bfpmh\b|(?:\b(?:failures|ausfälle|défaillances) ?)?1?{lexicon.PER} ?"
    rf"(?:{MULTIPLIERS.pattern(MILLION)}|{lexicon.MULTIPLIERS_IN_DIGITS[MILLION]}) ?{lexicon.OF}?"
    rf"{TIME_UNITS.pattern(lexicon.HOUR)}\b"
)
CALCULATED = r"(?i)calcul|comput|berechn|errechn"
FIELD = re.compile(r"(?i)\b(?:field|feld)\b")  # in a header, it is no other word
PERCENT_A_YEAR = re.compile(rf"(?i){lexicon.PERCENT}(?: ?{lexicon.A_YEAR})?")
# A header may say whose figure it heads.
WHOSE = frozenset(words_of("vendor s supplier bidder data sheet datasheet"))

# What heads the column of labels, where each bid has a column.
CORNERS = frozenset(
    words_of(
        "criterion criteria parameter parameters item feature attribute characteristic question "
        "description kriterium kriterien merkmal critère critères paramètre caractéristique"
    )
)

_NO_BID = frozenset(
    words_of("""
        total totals subtotal sum average avg mean median min minimum max maximum best worst lowest
        highest typ typical target spec specification threshold limit budget weight weighting score
        value values unit units uom note notes comment comments remark remarks condition conditions
        symbol difference delta summe gesamt durchschnitt mittelwert soll sollwert vorgabe ziel wert
        gewichtung einheit bemerkung bemerkungen anmerkung kommentar moyenne médiane somme cible
        valeur unité pondération remarque remarques commentaire commentaires offered acceptable
        accepted allowed permitted desired expected mandatory needed requested specified baseline
        benchmark reference incumbent cutoff gap margin variance deviation spread rank ranking
        points
        mindestwert grenzwert referenz differenz abweichung seuil écart objectif
    """)
)
_WITH_NO_BID = frozenset(
    words_of(
        "grand our of all the bid bids offers mtbf price tender aller der angebote des offres "
        "level figure weighted overall industry market de"
    )
)
REQUIRED = re.compile(
    r"\b(?:required|requirements?|(?:mindest)?anforderung(?:en)?|forderung|gefordert|exigences?"
    r"|exigee?|requise?)\b"
)
_YARDSTICK = re.compile(
    r"\b(?:pass(?:ing)? (?:mark|level|score|fail)|cut off|must have|reference only|not a bid"
    r"|(?:for|as a) (?:reference|comparison)|zum vergleich|pour (?:memoire|comparaison|reference)"
    r"|(?:score|points|punkte)$)"
)
_IN_SERVICE = re.compile(
    r"(?:(?:our|the) )?(?:current|existing|present|previous|old|incumbent|installed|bisherige[rs]?"
    r"|aktuelle[rs]?) (?:supplier|vendor|product|model|unit|equipment|fleet|contract|lieferant"
    r"|anbieter|produkt|modell)s?|(?:fournisseur|produit|modele) actuel"
)
_OFFER = frozenset(
    words_of("""
        value values offered offer bid answer response actual stated quoted proposed claimed wert
        ist istwert angebot angeboten antwort valeur offre offert proposé réponse
    """)
)
_SCORE = frozenset(
    words_of("""
        score scores scoring points pts mark marks rank ranking weight weighting weighted punkte
        bewertung gewichtung notation pondération required requirement requested specified target
        soll sollwert vorgabe gefordert anforderung exigence exigé requis demandé
    """)
)
_BESIDE_OFFER = _SCORE | frozenset(
    words_of("""
        rating spec comment comments remark remarks note notes compliant complies compliance met ok
        pass fail evidence bemerkung kommentar erfüllt commentaire remarque conforme
    """)
)
PART = re.compile(
    r"\b(?:fans?|blowers?|cooling|batter(?:y|ies?|ien)|capacitors?|relays?|displays?|backlights?"
    r"|pumps?|components?|accessor(?:y|ies)|spares?|lufter|akkus?|kondensator(?:en)?|relais"
    r"|zubehor|ventilateurs?|condensateurs?|composants?)\b"
)
_WITH_OR_WITHOUT = r"\b(?:[ei][xn][ck]l\w*|with|without|ohne|mit|sans|hors|avec|compris) .*"
ABOUT_MTBF = re.compile(r"\b(?:mt[bt]f|reliability|prediction|zuverlassigkeit|fiabilite)\b")
_PLAIN_HEADING = frozenset(
    words_of("""
        mtbf mttf reliability availability quality and technical general data details specification
        specifications requirements criteria performance product system zuverlässigkeit und daten
        technische allgemein fiabilité et données techniques
    """)
)
DITTO = re.compile(
    r"(?i)[-– ]*(?:[\"'“”„″〃’`´^↑]+|,,|ditt?o|dto|do\.|idem|id\.|ibid|s\. ?o|wie (?:oben|vor)"
    r"|same(?: vendor| supplier)?|(?:same )?as (?:above|before)|see above)\.?[-– ]*"
)
OTHER_STANDARD = re.compile(r"\b(?:62368|60950|6(?:1010|0601|1204|1558|1000|2040)|9001|UL ?508)\b")
FOOTNOTE = re.compile(
    rf"(?i)[{lexicon.FOOTNOTE_SIGNS}{lexicon.RAISED_DIGITS}#]"
    r"|\(?[0-9a-z]\) |\[[0-9]\]|(?:notes?|nb|source|quelle|hinweis|anmerkung|remarque)"
    r"\b ?[0-9]? ?:"
)
SCALE_NOTE = re.compile(
    r"(?i)\b(?:mt[bt]f|figures|values|werte|valeurs)\b[^.;]{0,40}\b(?:in|en) "
    rf"(?:(?!mil\W){MULTIPLIERS.pattern()}(?:h|hrs|hours)?|1[ ,.]?000\w*"
    rf"|(?P<years>(?=\w{{3}}){TIME_UNITS.pattern(YEAR)}))\b"
)


def names_no_bid(name: str) -> bool:
    """Every word must say so, as a vendor's name may well begin with Mean or Total."""
    words = words_of(re.sub(r"\(.*\)", "", name[:200]))
    only = set(words) - _WITH_NO_BID
    said = " ".join(words)
    if _YARDSTICK.search(" ".join(words_of(name[:200]))) or _IN_SERVICE.fullmatch(said):
        return True
    return bool(REQUIRED.search(said) or (only and only <= _NO_BID))


def heads_another_figure(header: str, unknown: str) -> bool:
    """Whether a header's unknown words make it a part's, the buyer's own, or a score."""
    said = set(words_of(header[:200])) - {"total", "typ", "typical", "value", "unit", "offered"}
    is_buyers = said & (_NO_BID | _SCORE | {"goal", "percent"}) or re.search("[<>%≥≤]", header)
    parts = re.sub(_WITH_OR_WITHOUT, "", " ".join(words_of(header[:200])))
    return bool(is_buyers or PART.search(parts) or REQUIRED.search(unknown))


def _says_only(text: str, words: frozenset[str], idle: frozenset[str] = frozenset()) -> bool:
    said = set(words_of(text[:200]))
    return bool(said & words) and said <= words | idle


def is_corner(label: str) -> bool:
    return set(words_of(label[:200])) <= CORNERS


def is_offer(subhead: str) -> bool:
    return _says_only(subhead, _OFFER, frozenset({"vendor", "supplier", "bidder", "s", "as"}))


def is_beside_offer(subhead: str) -> bool:
    """Whether it heads a score, a requirement or a comment, as in Score (0-10)."""
    return _says_only(re.sub(r"\(.*\)|/ ?[0-9]+", "", subhead[:200]), _BESIDE_OFFER, _OFFER)


def heads_no_offer(heading: str) -> bool:
    return _says_only(re.sub(r"\(.*\)|[0-9]", "", heading[:200]), _SCORE, _OFFER)


def is_plain_heading(heading: str) -> bool:
    return _says_only(re.sub(r"[0-9]", "", heading[:200]), _PLAIN_HEADING | _OFFER)
