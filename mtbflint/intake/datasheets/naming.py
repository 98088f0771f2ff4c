"""Guesses at a sheet's vendor and product, for a buyer who gave neither."""

import re
from collections import Counter
from collections.abc import Sequence

from mtbflint.intake.datasheets.page import Line, Page, lines_of
from mtbflint.intake.datasheets.rows import models_in
from mtbflint.model.spelling import letters_of

_OWNER = re.compile(r"(?:©|Copyright)[ ©(c)0-9,-]*((?:[A-Z][\w&-]+ ?){1,3})")
_SITE = re.compile(r"(?i)\bwww\.([a-z][a-z0-9-]{2,30})\.[a-z]{2}")


def _ends(page: Page) -> list[Line]:
    """A web page can be very long, and names itself at its top or its foot."""
    return lines_of(page._replace(words=[*page.words[:2000], *page.words[2000:][-200:]]))


def guess_vendor(pages: Sequence[Page], file_name: str) -> str | None:
    """The copyright's owner, or else a site that is named twice or is in the file's name."""
    text = "\n".join(c.text for page in pages[:3] for line in _ends(page) for c in line.cells)
    owners = Counter(name.removesuffix("All ").strip() for name in _OWNER.findall(text))
    sites = Counter(site.title() for site in _SITE.findall(text))
    likely = (
        s for s, n in sites.most_common() if n > 1 or letters_of(s)[:5] in letters_of(file_name)
    )
    return next((name for name, _ in owners.most_common() if name), next(likely, None))


def guess_product(pages: Sequence[Page], file_name: str) -> str | None:
    """A part number that is in the file's name too, or else the one in the first page's title."""
    lines = sorted(_ends(pages[0])[:40], key=lambda line: -round(line.size)) if pages else []
    by_line = [
        [m for c in line.cells for word in c.text.split() for m in models_in(word)]
        for line in lines
    ]
    named = [
        m
        for models in by_line
        for m in models
        if len(key := letters_of(m)) > 3 and key in letters_of(file_name)
    ]
    return max(named, key=len) if named else next(iter(by_line[0]), None) if lines else None
