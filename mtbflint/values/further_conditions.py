"""Which of a figure's other conditions are known to leave it as it is. All others may not."""

import re
from functools import lru_cache

from mtbflint.model.spelling import words_of
from mtbflint.values.credit_words import without_credits
from mtbflint.values.leftovers import harmless_spans
from mtbflint.values.scanner import leftover

# These match words in their plain form. Any amount of a topic is harmless.
_TOPIC = r"""(?x) humidity | rh | altitude | elevation | pressure | voltage | input | output | vin
    | vout | supply | mains | frequency | phases? | mounting | orientation | position | factor | pf
    | \w*feucht\w* | \w*hohe | luftdruck | \w*spannung | \w*frequenz | eingang | ausgang | netz
    | einbau\w* | montage | leistungsfaktor | humidite | hygrometrie | pression | tension | entree
    | sortie | frequence"""
_OF_A_TOPIC = r"""(?x) [0-9.]*(?:k?v(?:[ad]c)?|[ad]c|hz|k?m|ft|feet|met(?:er|re)s?|[hk]pa|m?bar)?
    | [13]?(?:ph?|n) | pe | asl | nn | r[fh] | hr | relative? | rel | max(?:imum)? | min(?:imum)?
    | up | to | bis | below | above | uber | less | than | sea | level | power | three
    | line | non | condensing | nicht | kondensierend | sans | condensation | standard | typical
    | (?:vertical|horizontal)(?:e|ly)? | upright | vertikal | senkrecht | waagerecht | wall | floor
    | rack | din | rail | hutschiene | mount(?:ed)? | any"""
_ANYWHERE = r"""(?x) other | configuration | konfiguration | cooling | kuhlung | mode | betriebsart
    | duty | cycle | single | static | credit(?:ed)?"""
# A whole year of running, and the workload for which a drive is rated.
_USUAL = re.compile(
    r"""(?ix) (?: (?:power[ -]on(?:\ hours)? | poh | (?:operating|running)\ hours) \W+ 8[ ,.]?760
                | workload(?:\ rate)? \W+ (?:up\ to\ )? [0-9]+\ ?tb )
        (?:\ ?h(?:ours)?)? (?:\ ?(?:/|per)\ ?(?:year|yr|a))? $
    | duty(?:\ cycle)? \W+ 100\ ?% $"""
)


@lru_cache(maxsize=4096)
def is_harmless(name: str, text: str) -> bool:
    """Whether every word of a condition is known to leave a figure on the same terms. Words for a
    credit pass here, as `credits_in` finds those.

    >>> is_harmless("altitude", "up to 1,000 m"), is_harmless("altitude", "without fans")
    (True, False)
    """
    said = _USUAL.sub("", without_credits(f"{name}: {text}"))
    has_topic = any(re.fullmatch(_TOPIC, word) for word in words_of(said))
    for span in list(harmless_spans(said)):
        said = said[: span.start] + " " * (span.end - span.start) + said[span.end :]
    if "%" in said and not re.search(r"(?i)humid|feucht|hygro|\brh\b|±|\+/-", f"{name} {text}"):
        return False  # a share of the output is a load
    known = (_ANYWHERE, _TOPIC, _OF_A_TOPIC) if has_topic else (_ANYWHERE,)
    return all(any(re.fullmatch(each, word) for each in known) for word in leftover(said).split())
