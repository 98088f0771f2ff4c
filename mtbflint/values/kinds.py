"""From a field's kind to the grammar that reads it."""

import re
from collections.abc import Callable
from functools import lru_cache, partial

from mtbflint.model.errors import BadValue, suggest
from mtbflint.model.messages import say
from mtbflint.model.schema import FORMAT_VERSION, Field, fold
from mtbflint.model.vocabulary import means_everything
from mtbflint.values import dates, durations, figures, handbooks, numbers, quantities, temperatures
from mtbflint.values.grammar import SILENCE, Reading, one_spelling, split_bound, tidy
from mtbflint.values.lexicon import DUTIES, METHODS, NUMBER_WORDS
from mtbflint.values.money import read_money, read_price
from mtbflint.values.word_tables import WordTable

_SILENT_NAME = {"", "~", "null", "unknown", "n/a", "tbd"}
_SILENT = _SILENT_NAME | {"?", "-", "–", "—", "na", "n.a.", "n. a.", "t.b.d.", "tbc", "tba"}
_SILENT |= {"undisclosed", "not disclosed", "not stated", "not given", "not specified"}
_SILENT |= {"not available", "not known", "unbekannt", "k.a.", "k. a.", "keine angabe"}
_SILENT |= {"not applicable", "confidential", "proprietary", "on request", "see attached"}
_SILENT |= {"contact factory", "consult factory", "contact us", "contact sales", "upon request"}
_SILENT |= {"see data sheet", "see datasheet", "see notes", "auf anfrage", "sur demande"}
_SILENT |= {"t.b.c.", "t.b.a.", "to be confirmed", "to be advised", "to be determined", "to follow"}
_SILENT |= {
    "pending",
    "not provided",
    "no data",
    "--",
    "n/a.",
    "folgt",
    "à confirmer",
    "à préciser",
}
_SILENT |= {"inconnu", "inconnue", "n.c.", "non communiqué"}

_IN_WORDS = Reading(None, in_words=True)

YES_NO = {
    **dict.fromkeys(("yes", "y", "true", "ja", "oui", "wahr", "vrai"), True),
    **dict.fromkeys(("no", "n", "false", "nein", "non", "falsch", "faux"), False),
}
# What may follow a yes or a no and leave it whole, as in "Yes (ISO 9001)".
_ONLY_CITING = r"""(?ix) (?<=[a-z]) (?: [ ,;:.()&/-]++ | \b (?:
    (?:iso|iec|en|din|tl|as|iatf) [ /]? (?:[0-9]+\b)? | (?<=:)[0-9]{4} | certified | certificate
    | certifiée? | zertifiziert | to | per | and | nach | see | attached | enclosed ) \b )++ $"""
# Words that a choice may be wrapped in, as in "by the parts count method".
_AROUND_A_CHOICE = re.compile(
    r"(?i)\b(?:an?|the|from|by|as|at|through|via|sold|mainly|method|analysis|technique|temperature"
    r"|duty|redundancy|redundant|system)\b|\.$"
)
_UNITS_AND_SPARES = re.compile(r"(?P<units>[1-9][0-9]*)\+(?P<spares>[0-9]+)")
_CHOICE_WORDS = {"method": METHODS, "duty": DUTIES}
_AROUND_ITS_WORDS = re.compile(
    r"(?i)\b(?:based(?: on)?|value|operation|running|runs|use|service|aus|durch|betrieb|par"
    r"|fonctionnement|(?:calculated|derived) from(?= field))\b"
)
_TYPED_QUOTES = re.compile(r"[“„«‘‚] ?([^“”„«»‘]*?) ?[”“»’‘]")


def is_silent(text: str, kind: str = "") -> bool:
    """Whether a text means undisclosed. A product may well be called NA."""
    return text.strip().lower() in (_SILENT_NAME if kind == "name" else _SILENT)


def _yes_no(text: str) -> Reading:
    text = re.sub(_ONLY_CITING, "", tidy(text))
    if text.lower() not in YES_NO:
        raise BadValue(
            "{value} is neither yes nor no. Write one of them, and put any remark in notes."
        )
    return Reading(YES_NO[text.lower()])


def _one_line(text: str) -> Reading:
    return Reading(" ".join(text.split()))


def _rejection(text: str) -> Reading:
    answer = YES_NO.get(text.lower())
    return Reading(text if answer is None else say("No reason given.") if answer else None)


def _availability(text: str) -> Reading:
    """Five nines are 99.999 %."""
    bare, bound = split_bound(tidy(text))
    count = NUMBER_WORDS.pattern(*range(2, 10))
    nines = re.fullmatch(rf"(?i)({count})[ -]?(?:nines|9'?s|neunen|neufs?)", bare)
    if not nines:
        return numbers.read_share(text)
    step = 10.0 ** -NUMBER_WORDS[nines[1]].meaning
    return Reading(1 - step, bound, step)


def _format(text: str) -> Reading:
    version = numbers.read_count(text).value
    if version > FORMAT_VERSION:
        raise BadValue("{value} is newer than this mtbflint can read. Please upgrade mtbflint.")
    if version < 1:
        raise BadValue(
            "{value} is not a version of the format. Write {version}.", version=FORMAT_VERSION
        )
    return Reading(version)


GRAMMARS: dict[str, Callable[[str], Reading]] = {
    "name": _one_line,
    "text": _one_line,
    "prose": Reading,
    "rejection": _rejection,
    "format": _format,
    "yes_no": _yes_no,
    "count": numbers.read_count,
    "factor": numbers.read_factor,
    "shape": numbers.read_shape,
    "percent": numbers.read_percent,
    "share": numbers.read_share,
    "availability": _availability,
    "level": numbers.read_level,
    "mtbf": figures.read_mtbf,
    "afr": figures.read_afr,
    "fit": figures.read_fit,
    "life": figures.read_life,
    "hours": durations.read_hours,
    "yearly_hours": durations.read_yearly_hours,
    "duration": durations.read_duration,
    "repair_time": partial(durations.read_duration, minutes=True, ranges=True),
    "money": read_money,
    "price": read_price,
    "temperature": temperatures.read_temperature,
    "date": dates.read_date,
    "quantity": quantities.read_capacity,
    "load": handbooks.read_load,
    "standard": handbooks.read_standard,
    "environment": handbooks.read_environment,
}


def unquote(text: str) -> str:
    """Drop the curly quotes that a word processor makes of YAML's straight ones."""
    text = text.strip()
    quoted = not text.isascii() and _TYPED_QUOTES.fullmatch(text)
    return quoted[1] if quoted else text


@lru_cache(maxsize=4096)
def read_value(field: Field, text: str) -> Reading:
    """Read one text as the field's kind. A text that is no such value raises BadValue."""
    text = unquote(text)
    if field.spellings and fold(text) in field.spellings:
        return Reading(field.spellings[fold(text)])
    if is_silent(text, field.kind):
        return SILENCE
    if field.name == "part" and means_everything(text):
        return _IN_WORDS
    if field.words and fold(_AROUND_A_CHOICE.sub("", text)) in map(fold, field.words):
        return _IN_WORDS
    try:
        if field.name == "warranty":
            return durations.read_warranty(text)
        return _choice(field, text) if field.kind == "choice" else GRAMMARS[field.kind](text)
    except BadValue:
        if field.takes_any_words and re.search(r"[^\W\d_]{2}", text):
            return _IN_WORDS
        raise


def _choice_name(choice: object) -> str:
    """A choice as it is typed in a file, or as the page's list spells it."""
    return say(str(choice), on_page=str(choice).replace("_", " "))


def _in_terms_of_n(folded: str) -> str:
    """4+1 is N+1, and 3+3 is 2N. Both spellings may be given, as in "N+1 (4+1)", if they agree."""
    spellings = set()
    for part in filter(None, re.split(r"[()]", folded)):
        counted = _UNITS_AND_SPARES.fullmatch(part)
        if not counted:
            spellings.add(part)
        elif counted["spares"] == counted["units"] and counted["spares"] not in ("1", "2"):
            spellings.add("2n")
        else:
            spellings.add(f"n+{counted['spares']}")
    return spellings.pop() if len(spellings) == 1 else folded


def _in_other_words(table: WordTable[str], text: str) -> str | None:
    """The one choice that a text names. It may do so twice, as in "continuous (24/7)"."""
    spelt = one_spelling(text)
    whole = _AROUND_A_CHOICE.sub("", _AROUND_ITS_WORDS.sub("", spelt))
    parts = [part for part in re.split("[(),]", whole) if part.strip()]
    meanings = {table[part].meaning if part in table else None for part in parts}
    return meanings.pop() if len(meanings) == 1 else None


def _choice(field: Field, text: str) -> Reading:
    if field.name in _CHOICE_WORDS and (said := _in_other_words(_CHOICE_WORDS[field.name], text)):
        return Reading(said)
    bare = fold(_AROUND_A_CHOICE.sub("", text))
    if field.name == "redundancy":
        bare = _in_terms_of_n(bare)
    if bare not in field.spellings:
        raise BadValue(
            "{value} is not a known choice. {mend}",
            mend=suggest(text, map(_choice_name, field.choices)),
        )
    return Reading(field.spellings[bare])
