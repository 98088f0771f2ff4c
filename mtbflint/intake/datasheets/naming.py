"""Guesses at a sheet's vendor and product, for a buyer who gave neither.

A sheet names many firms besides its maker: a distributor, a test house, the owners of trademarks.
So each mention is only a clue, and a firm is named if its clues outweigh those of every other.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from mtbflint.intake.datasheets.page import Document, Line, Page
from mtbflint.intake.datasheets.rows import models_in
from mtbflint.model.spelling import letters_of, words_of
from mtbflint.values.scanner import scan
from mtbflint.values.word_tables import LETTER

# The weights of the clues, and of each thing that bears a firm's clues out.
_STATED, _ON_FRONT, _OWNER, _FIRM, _SITE, _HINT = 20, 4, 3, 2, 2, 1
_SUPPORT = 2
_ENOUGH, _LEAD = 4, 1.5  # the least weight, and by how many times it must exceed any other
_LONGEST_LINE, _MOST_CLUES = 400, 200

_FORM = (
    r"(?:(?i:inc|incorporated|corp|corporation|ltd|limited(?! [a-z])|llc|gmbh|plc|pty|co(?=\.))"
    r"|AG|KG|SE|LP|AB|Oyj?|ApS|A/S|BV|NV|SAS|SARL|S\.?p\.?A|S\.?r\.?l|S\.A(?:\.S)?|[BN]\.V|K\.K)(?![\w-])"
)
# These start a line or a sentence, and are no part of a name.
_NO_NAME = (
    r"(?i:all|alle|tous|copyrights?|rights|the|this|by|of|page|rev|revision|version|date|printed"
    r"|confidential|proprietary|specifications?|data ?sheet|subject|www|tel|phone|fax|contact|note"
    r"|notice|information|part|model|name|number|type|generic|unknown|technical|technische"
    r"|january|february|march|april|may|june|july|august|september|october|november|december)\b"
)
_WORD = (
    rf"(?!{_NO_NAME}|{_FORM})(?:[a-z]*[A-ZÄÖÜÉ]|[0-9][A-Z]\b){LETTER}*+(?:(?<=[A-Z]{{4}})[0-9])?"
    rf"(?:(?:[-&+]|'(?!s)){LETTER}+)*+(?!\w)"
)
_NAME = rf"(?<![\w./@-])(?P<name>{_WORD}(?: (?:[&+] )?{_WORD}){{0,4}}+)"
_SIGN = r"(?:[©Ⓒⓒ]|\([cC]\)(?= ?(?:19|20)[0-9]{2})|(?i:copyright(?:ed)?))"
_OWNS = rf"{_SIGN}(?:[ ©,.:–-]|\([cC]\)|(?:19|20)?[0-9]{{2}}\b|by\b)*+{_NAME}"
# Other words after it show that it only starts a sentence, as in "© Errors excepted".
_OWNS += rf"(?! (?!{_FORM}|and/or|or its|and its|{_NO_NAME}(?<!subject))[a-z])"
# These forms are also the names of interfaces, circuits and grades.
_ALSO_WORDS = r"(?:SE|AB|SAS|KG|BV|NV|LLC|PLC|Limited|LIMITED)(?![.,]| ?$)|(?:SAS|PLC|KG|SE)\b"
_IS_FIRM = rf"{_NAME}(?:,? (?!{_ALSO_WORDS}){_FORM}| (?i:reserves the right|assumes no))"
_IS_MAKER = (
    r"(?:^|\| )(?i:manufacturer|manufactured by|brand|hersteller|marke|fabricant|marque)"
    rf"(?: ?:| \||: \||(?<=by)) {_NAME}(?=$| \||,? {_FORM})"
)
_ADDRESS = (
    r"(?i)(?:\bwww\.|https?://|(?<=\w)@|(?:^|(?<=\| ))(?=[\w-]+\.com(?:$| \|)))(?:[a-z0-9-]+\.)*?"
    r"(?P<name>[a-z0-9][a-z0-9-]{1,30})\.(?:com?\.[a-z]{2}|com|net|biz|[a-z]{2})(?![\w-]|\.[a-z])"
)
# As in "Quillon's QX-100 series".
_PRESENTING = rf"{_NAME}['’]s (?:new )?[A-Z]+-?[0-9]"
# A site that serves anybody, a test house, or a body that writes standards.
_NO_MAKER = (
    r"data ?sheet|manual|mail\b|^(?:co|com|org|gov|ac|edu|europa|www|github|youtube|linkedin"
    r"|facebook|twitter|bit|goo)$|^(?:tuv|tuev|tuvsud|ul|underwriters|vde|csa\w*|dekra|intertek|dnv"
    r"|sgs|nemko|bsi\w*|iec|iso|ieee|jedec|din|etsi|ipc|adobe)\b"
)
# In such a line, a firm is somebody else.
_OF_OTHERS = (
    r"(?i)download|distribut|resell|dealer|sold by|pricing|customer ?(?:name)?[:|]|client ?[:|]"
    r"|photo|\bfoto|image|prepared|tested by|certified by|licen[cs]|vertrieb|händler|kunde ?[:|]"
)
_OF_TRADEMARKS = r"(?i)trade ?marks? (?:of|owned)"
_SHOP = r"(?i)add to (?:cart|basket|bag)|in den warenkorb|ajouter au panier|\bin stock\b|auf lager"


class _Clue(NamedTuple):
    name: str
    weight: int
    is_site: bool = False


def _ends(page: Page) -> list[Line]:
    """A web page can be very long, and names itself at its top or its foot."""
    ends = [*page.words[:2000], *page.words[2000:][-200:]]
    return (page if len(ends) == len(page.words) else Page(page.number, ends)).lines


def _covers(sheet: Document) -> list[list[str]]:
    """The lines of the first and the last pages, where a document says whose it is."""
    if sheet.covers:
        return [[line[:_LONGEST_LINE] for line in text.splitlines()] for text in sheet.covers]
    return [
        [" | ".join(cell.text for cell in line.cells)[:_LONGEST_LINE] for line in _ends(page)]
        for page in (*sheet.pages[:2], *sheet.pages[2:][-2:])
    ]


@cache
def _sign_of(pattern: str) -> re.Pattern[str]:
    """What a pattern needs before its name, or else after it. That is far quicker to look for."""
    before, _, after = pattern.partition(_NAME)
    return re.compile(before or after)


def _names(pattern: str, text: str) -> list[str]:
    if not _sign_of(pattern).search(text):
        return []
    names = (found["name"] for found in re.finditer(pattern, text))
    return [n for n in names if len(n) > 1 and not re.search(_NO_MAKER, " ".join(words_of(n)))]


def _in_line(line: str, is_front: bool) -> Iterator[_Clue]:
    yield from (_Clue(name, _STATED) for name in _names(_IS_MAKER, line))
    if is_front:
        yield from (_Clue(name, _HINT) for name in _names(_PRESENTING, line))
    owners, firms = _names(_OWNS, line), _names(_IS_FIRM, line)
    sites = [site.lower() for site in _names(_ADDRESS, line)]
    is_link = re.search(r"\.[a-z]{2,3}/\w", line)  # to one page, which may be anybody's
    if not (owners or firms or sites) or scan(line, "handbook"):
        return
    if not re.search(_OF_OTHERS, line):
        yield from (_Clue(name, _ON_FRONT if is_front else _OWNER) for name in owners)
        yield from (_Clue(site, _HINT if is_link else _SITE, is_site=True) for site in sites)
        if not owners and not re.search(_OF_TRADEMARKS, line):
            yield from (_Clue(name, _FIRM) for name in firms)


def _in_metadata(metadata: Mapping[str, str]) -> Iterator[_Clue]:
    """An author is more often a person or a printer, so it counts only if it is a firm."""
    for key, text in metadata.items():
        text = text[:_LONGEST_LINE]
        if key in ("product:brand", "og:brand", "brand", "manufacturer"):
            yield _Clue(text, _STATED)
        elif key in ("company", "publisher", "og:site_name"):
            yield _Clue(next(iter(_names(_IS_FIRM, text)), text), _FIRM)
        elif key in ("author", "copyright"):
            yield from (_Clue(name, _OWNER) for name in _names(_IS_FIRM, text))


def _are_alike(one: _Clue, other: _Clue) -> bool:
    """Whether two clues name one firm, as do Quillon Power, QUILLON and quillon-ps.com."""
    for first, second in ((one, other), (other, one)):
        stem, words = words_of(first.name)[0], words_of(second.name)
        # A site may leave out the town with which a Chinese firm's name starts.
        starts = ["".join(words[at:]) for at in range(len(words) if first.is_site else 1)]
        if stem == words[0] or (len(stem) > 3 and any(each.startswith(stem) for each in starts)):
            return True
    return False


def _by_firm(clues: Sequence[_Clue]) -> list[Counter[_Clue]]:
    firms: list[Counter[_Clue]] = []
    for clue, count in Counter(c for c in clues if letters_of(c.name)).most_common(_MOST_CLUES):
        own = next((firm for firm in firms if any(_are_alike(clue, each) for each in firm)), None)
        if own is None:
            firms.append(own := Counter())
        own[clue] = count
    return firms


def _weight(firm: Counter[_Clue], prose: Sequence[str], labels: Sequence[str]) -> int:
    """`prose` has each page's other words, and `labels` the title, author and file's name."""
    kinds = (
        max((c.weight for c in firm if c.is_site == site), default=0) for site in (True, False)
    )
    stems = {words_of(clue.name)[0] for clue in firm} | {letters_of(clue.name) for clue in firm}
    in_labels = any(s in letters_of(text) for s in stems if len(s) > 3 for text in labels)
    pages = sum(any(_as_printed(stem, text) for stem in stems) for text in prose)
    in_prose, on_every_page = pages >= min(2, len(prose)), pages == len(prose) > 2
    return sum(kinds) + _SUPPORT * sum(
        (firm.total() > 1, firm.total() > 3, in_labels, in_prose, on_every_page)
    )


def _as_printed(letters: str, text: str) -> str:
    """The words with capitals that spell these letters, if the text has them."""
    spaced = "[ -]?".join(map(re.escape, letters))
    found = re.search(rf"(?<![\w./@-])(?=[A-Z])(?i:{spaced})(?![\w-]|\.[a-z])", text)
    return found[0] if found else ""


def _name_of(firm: Counter[_Clue], text: str) -> str:
    best = max(firm, key=lambda clue: (not clue.is_site, clue.weight, firm[clue]))
    if not best.is_site:
        return best.name
    return _as_printed(letters_of(best.name), text) or best.name.replace("-", " ").title()


def guess_vendor(sheet: Document, file_name: str) -> str | None:
    """The firm on which the legal lines, the web addresses and the metadata agree, if any."""
    clues, prose = list(_in_metadata(sheet.metadata)), list[str]()
    for number, lines in enumerate(_covers(sheet)):
        prose.append("")
        for line in (" ".join(line.split()) for line in lines):
            clues += (own := list(_in_line(line, is_front=not number)))
            if all(clue.is_site for clue in own) and not re.search(_OF_TRADEMARKS, line):
                prose[-1] += f"{line}\n"
    text = "\n".join(prose)
    if re.search(_SHOP, text):  # the page's owner only sells the product
        clues = [clue for clue in clues if clue.weight == _STATED]
    labels = [file_name, *(sheet.metadata.get(key, "") for key in ("title", "author", "subject"))]
    firms = _by_firm(clues)
    weights = [_weight(firm, prose, labels) for firm in firms]
    best, second, *_ = sorted([*weights, 0, 0], reverse=True)
    if best < _ENOUGH or best < _LEAD * second:
        return None
    return _name_of(firms[weights.index(best)], text)


def guess_product(pages: Sequence[Page], file_name: str) -> str | None:
    """A part number that is in the file's name too, or else the one in the first page's title."""
    lines = sorted(_ends(pages[0])[:40], key=lambda line: -round(line.size)) if pages else []
    by_line = [
        [
            m
            for c in line.cells
            for word in c.text.split()
            if not word.isalpha()
            for m in models_in(word)
        ]
        for line in lines
    ]
    named = [
        m
        for models in by_line
        for m in models
        if len(key := letters_of(m)) > 3 and key in letters_of(file_name)
    ]
    return max(named, key=len) if named else next(iter(by_line[0]), None) if lines else None
