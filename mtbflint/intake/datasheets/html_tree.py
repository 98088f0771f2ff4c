"""Parses a web page into a tree, and closes the elements that HTML lets an author leave open."""

import re
from collections import Counter
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, TreeBuilder

from mtbflint.intake.datasheets.flowing import DEEPEST
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say


def names(text: str) -> frozenset[str]:
    return frozenset(text.split())


BLOCKS = names("""
    address article aside blockquote body caption center dd details dialog div dl dt fieldset
    figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li main menu nav
    ol p pre section summary table title ul""")
_VOID = names("area base br col embed frame hr img input link meta source track wbr")
_CELLS, _GROUPS = ("td", "th"), ("thead", "tbody", "tfoot")
_WALLS = ("table", *_CELLS, "template")
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
# For each start tag: the open elements that it ends, and those that it does not look past.
_ENDS = {
    **dict.fromkeys(BLOCKS, (("p",), (*_WALLS, "button"))),
    **dict.fromkeys(_HEADINGS, (("p", *_HEADINGS), (*_WALLS, "button"))),
    **dict.fromkeys(_CELLS, ((*_CELLS, "caption"), ("table",))),
    **dict.fromkeys(_GROUPS, ((*_CELLS, "tr", "caption", *_GROUPS), ("table",))),
    **dict.fromkeys(("dt", "dd"), (("p", "dt", "dd"), (*_WALLS, "dl"))),
    "tr": ((*_CELLS, "tr", "caption"), ("table",)),
    "li": (("p", "li"), (*_WALLS, "ul", "ol", "menu")),
    "option": (("option",), ("select",)),
    "a": (("a",), (*_WALLS, *BLOCKS)),
    "body": (("head",), ()),
}
_MOST_ALIKE = 3  # old pages never close <font>, and one more of the same changes nothing
_DAMAGED = say("The page's HTML is damaged. Print the page as a PDF, and import that.")


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._builder = TreeBuilder()
        self._open = [self._builder.start("html", {})]
        self._counts: Counter[str] = Counter()

    def _close(self, tags: tuple[str, ...], walls: tuple[str, ...], *, every: bool) -> None:
        """End the nearest of these elements, or every one, with all that is open inside."""
        depth = len(self._open)
        for at in range(depth - 1, 0, -1) if any(map(self._counts.get, tags)) else ():
            tag = self._open[at].tag
            depth = at if tag in tags else depth
            if (tag in tags and not every) or (tag in walls and tag not in tags):
                break
        while len(self._open) > depth:
            self._counts[self._builder.end(self._open.pop().tag).tag] -= 1

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: text or "" for name, text in reversed(attrs)}
        if tag in _ENDS:
            self._close(*_ENDS[tag], every=True)
        if tag == "html":
            self._open[0].attrib |= attributes
            return
        if tag in ("font", "b", "i", "u") and self._counts[tag] >= _MOST_ALIKE:
            return
        if tag == "tr" and self._open[-1].tag == "table":
            self.handle_starttag("tbody", [])  # style sheets count on it
        element = self._builder.start(tag, attributes)
        if tag in _VOID:
            self._builder.end(tag)
        elif len(self._open) > DEEPEST:
            raise Unreadable(_DAMAGED)
        else:
            self._open.append(element)
            self._counts[tag] += 1

    def handle_endtag(self, tag: str) -> None:
        if tag != "body":
            walls = ("table",) if tag in (*_WALLS, *_GROUPS, "tr") else _WALLS
            self._close(_HEADINGS if tag in _HEADINGS else (tag,), walls, every=False)

    def handle_data(self, data: str) -> None:
        self._builder.data(data)

    def tree(self) -> Element:
        self.close()
        for element in reversed(self._open):
            self._builder.end(element.tag)
        return self._builder.close()


def parse(text: str) -> Element:
    parser = _Parser()
    try:
        # A tag that is cut off by the file's end is no text, and older parsers are slow over it.
        end = text.rfind(">") + 1
        parser.feed(text[:end] + re.split("<[a-zA-Z/!?]", text[end:], maxsplit=1)[0])
        return parser.tree()
    except AssertionError:  # how the parser refuses a malformed declaration
        raise Unreadable(_DAMAGED) from None
