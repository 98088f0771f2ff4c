"""The paragraphs and tables that a web page shows."""

import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from cssselect2 import ElementWrapper

from mtbflint.intake.datasheets import flowing, html_grids, html_styles
from mtbflint.intake.datasheets.flowing import Block, Box, Run, Table, Typed
from mtbflint.intake.datasheets.html_styles import Cascade, Style
from mtbflint.intake.datasheets.html_tree import BLOCKS, parse
from mtbflint.intake.datasheets.left_out import LeftOut, Reason, remarks_on
from mtbflint.intake.datasheets.page import Document
from mtbflint.reading import decoding

_NO_TEXT = ("script", "style", "template", "noscript", "datalist", "meta", "link", "colgroup")
_DISPLAYS = {
    **dict.fromkeys(BLOCKS, "block"),
    **dict.fromkeys(("thead", "tbody", "tfoot"), "table-row-group"),
    **dict.fromkeys(("td", "th"), "table-cell"),
    "tr": "table-row",
    "table": "table",
}
_BOXES = ("div", "span", "a", "label", "section")  # elements that say nothing of their layout
# What a reader opens with a click is part of what the page shows.
_OPENS = re.compile(r"(?i)(?<![a-z])(?:tab(?!le)|accordion|collaps|until-found)")
_PAPER = html_styles.colour("white")
_PLACED = ("grid-area", "grid-column", "grid-column-start", "grid-row", "order")
_LEAST_SIZE = 2  # pixels
_MOST_SPAN = 1_000


class _Text(NamedTuple):
    """What an element hands down to the text inside it."""

    raised: bool = False
    invisible: bool = False
    tiny: bool = False
    symbols: bool = False
    typed: bool = False
    colour: str = "unstated"
    ground: str = _PAPER  # empty where it is not known

    @property
    def is_hidden(self) -> bool:
        return self.invisible or self.tiny or self.colour in (self.ground, "transparent")


class _Part(NamedTuple):
    """An element that is set apart from the text around it."""

    tag: str
    blocks: list[Block]
    role: str = "block"  # or table-cell, or table-row if its blocks are tables whose rows go on
    cells: list[list[Block]] | None = None  # if it could be a row
    span: tuple[int, int] = (1, 1)
    is_placed: bool = False  # whether a grid has it elsewhere than in its turn


def _handed_down(element: Element, style: Style, outer: _Text, is_inline: bool) -> _Text:
    size = html_styles.pixels(style.get("font-size"))
    font = style.get("font-family") or element.get("face", "").lower()
    ground = html_styles.colour(style.get("background") or element.get("bgcolor", "none"))
    # Anything may lie behind a box that is placed freely, and a link has a colour of its own.
    is_unknown = (
        "background-image" in style or "position" in style or "background" in element.attrib
    )
    colour = style.get("color") or element.get("color") or ("link" if element.tag == "a" else "")
    return _Text(
        is_inline and (outer.raised or element.tag == "sup" or html_styles.raises(style)),
        style["visibility"] in ("hidden", "collapse") if "visibility" in style else outer.invisible,
        outer.tiny if size is None else size < _LEAST_SIZE,
        font.strip("\"'") == "symbol" if font else outer.symbols,
        outer.typed or element.tag == "pre" or style.get("white-space") == "pre",
        html_styles.colour(colour) if colour else outer.colour,
        "" if is_unknown else outer.ground if ground in ("transparent", "none") else ground,
    )


def _why_unseen(element: Element, style: Style) -> Reason | None:
    if element.tag in ("del", "s", "strike") or "line-through" in style.get("text-decoration", ""):
        return "struck"
    if element.tag == "svg":
        return "drawing"
    is_shut = "hidden" in element.attrib or (
        element.tag == "dialog" and "open" not in element.attrib
    )
    if (is_shut and "display" not in style) or (style and html_styles.hides(style)):
        return None if _opens(element) else "hidden"
    return None


def _opens(element: Element) -> bool:
    if element.tag in ("html", "body"):  # a script shows the page once it has loaded
        return True
    return any(_OPENS.search(element.get(key, "")) for key in ("role", "class", "id", "hidden"))


def _entered(element: Element) -> str | None:
    """The text of an element that shows something other than its content."""
    if element.tag == "select":
        options = list(element.iter("option"))
        chosen = [option for option in options if "selected" in option.attrib] or options
        return f" {''.join(chosen[0].itertext())} " if chosen else ""
    if element.tag == "input":
        is_text = element.get("type", "text").lower() in ("text", "number")
        return f" {element.get('value', '')} " if is_text else " "
    if element.tag == "img":  # a sign such as ≥ may be a picture
        return alt if len(alt := element.get("alt", "")) == 1 else " "
    return None


def _span(element: Element, name: str) -> int:
    found = re.match(" *([0-9]{1,4})", element.get(name, ""))
    size = int(found[1]) if found else 1
    return min(size, _MOST_SPAN) or (_MOST_SPAN if name == "rowspan" else 1)


def _parts(items: list[Run | _Part], typed: bool) -> list[_Part]:
    """The parts of an element, with each stretch of text between them as one more."""
    parts: list[_Part] = []
    for is_text, group in groupby(items, lambda item: isinstance(item, Run)):
        own = list(group)
        if not is_text:
            parts += (item for item in own if isinstance(item, _Part))
        elif (text := flowing.text_of(item for item in own if isinstance(item, Run))).strip():
            parts.append(_Part("", [Typed(text) if typed and "\n" in text else text.strip(" ")]))
    return parts


def _terms(parts: list[_Part]) -> Iterator[list[Box]]:
    """The rows of a list of definitions."""
    terms: list[list[Block]] = []
    for is_term, group in groupby(parts, lambda part: part.tag == "dt"):
        own = [part.blocks for part in group]
        if is_term:
            terms = own
            continue
        if len(terms) > 1 and len(own) > 1:  # only the styles could tell whose each one is
            yield from ([Box([*blocks, None])] for blocks in terms + own)
        else:
            said = Box([block for blocks in own for block in blocks])
            yield from ([Box(term), said] for term in terms or [[]])
        terms = []
    yield from ([Box(term)] for term in terms)


def _in_turn(parts: list[_Part]) -> Iterator[Block]:
    """Parts one under another. Cells make a row, and so does each of several boxes of one shape."""

    def kind(part: _Part) -> tuple[str, int]:
        if part.role == "block" and part.cells is None:
            return "box" if part.tag in _BOXES else "block", 0
        return part.role, len(part.cells or ())

    for (role, width), group in groupby(parts, kind):
        own = list(group)
        blocks = [block for part in own for block in part.blocks]
        if role == "table-cell":
            yield Table([[Box(part.blocks, *part.span) for part in own]])
        elif role == "table-row":
            yield from (block for block in blocks if not isinstance(block, Table))
            yield Table([row for block in blocks if isinstance(block, Table) for row in block.rows])
        elif width and (len(own) > 1 or role == "flex" or html_grids.is_pair(own[0].cells or ())):
            yield from (*(html_grids.as_row(part.cells or ()) for part in own), None)
        elif role == "box":
            yield from html_grids.stacked([part.blocks for part in own])
        else:
            yield from blocks


def _arranged(element: Element, style: Style, display: str, parts: list[_Part]) -> _Part:
    tag, contents = element.tag, [part.blocks for part in parts]
    is_placed = any(name in style for name in _PLACED)
    in_order = len(parts) > 1 and not any(part.is_placed for part in parts)
    flow = " ".join(style.get(name, "") for name in ("flex-direction", "flex-flow", "flex-wrap"))
    role, cells, is_cards = "block", None, display.endswith(("flex", "grid")) and len(parts) > 1
    if any(part.tag == "dt" for part in parts):
        blocks: list[Block] = [Table(list(_terms(parts)))]
    elif is_cards and all(html_grids.is_pair(part.cells or ()) for part in parts):
        blocks = [*(html_grids.as_row(part.cells or ()) for part in parts), None]
    elif display.endswith("grid") and in_order and (columns := html_styles.columns(style) or 0) > 1:
        blocks = [html_grids.as_grid(contents, columns), None]
        role, cells = ("flex", contents) if len(parts) <= columns else (role, cells)
    elif display.endswith("flex") and in_order and not re.search(r"column|\bwrap", flow):
        cells = contents[::-1] if "row-reverse" in flow else contents
        blocks, role = [html_grids.as_row(cells)], "flex"
    else:
        blocks = list(_in_turn(parts))
        is_boxes = all(part.tag in _BOXES and part.role == "block" for part in parts)
        if (in_order and is_boxes and html_grids.may_be_row(contents)) or html_grids.is_pair(
            contents
        ):
            cells = contents
    if display == "table-cell":
        blocks = html_grids.in_cell(blocks) if element.find(".//table") is None else blocks
        spans = _span(element, "colspan"), _span(element, "rowspan")
        return _Part(tag, blocks, display, None, spans)
    if display == "table-row":
        return _Part(tag, blocks or [Table([[]])], display)
    return _Part(tag, blocks, role, cells, is_placed=is_placed)


class _Reader:
    def __init__(self, cascade: Cascade) -> None:
        self._cascade = cascade
        self._marks: set[str] = set()
        self.frames: list[Element] = []
        self.left_out: list[LeftOut] = []

    def _runs(self, text: str | None, holder: Element, shown: _Text) -> list[Run | _Part]:
        if not text:
            return []
        text = flowing.clean(text if shown.typed else re.sub(r"\s+", " ", text))
        text = decoding.CONTROL.sub("", text)
        if shown.is_hidden:
            self.left_out.append(LeftOut("hidden", text))
            return [Run(" ")]
        if shown.raised:
            self._marks.update(re.findall("[0-9a-z]+", text))
        return [Run(flowing.in_symbol_font(text) if shown.symbols else text, holder, shown.raised)]

    def items(self, node: Any, outer: _Text, is_item: bool = False) -> list[Run | _Part]:
        """What an element shows. `is_item` says that its parent makes a box of each child."""
        element: Element = node.etree_element
        if element.tag in _NO_TEXT:
            return []
        if element.tag == "br":
            return [Run("\n")]
        styles = self._cascade.of(node)
        style, display = styles.get(None, {}), _DISPLAYS.get(element.tag, "inline")
        if not display.startswith("table") and style.get("display", "none") != "none":
            display = style["display"]
        if reason := _why_unseen(element, style):
            self.left_out.append(LeftOut(reason, " ".join(element.itertext())))
            # Only a cell that is not displayed gives up its column.
            is_gone = style.get("display") == "none" or "hidden" in element.attrib
            if display == "table-cell" and not is_gone:
                return [_arranged(element, {}, display, [])]
            return [_Part("tr", [Table([[]])], display)] if display == "table-row" else []
        is_inline = display in ("inline", "inline-block", "contents") and not is_item
        shown = _handed_down(element, style, outer, is_inline or element.tag == "sup")
        if shown.invisible and _opens(element):
            shown = shown._replace(invisible=False)
        if element.get("href", "").startswith("#") and element.text in self._marks:
            shown = shown._replace(raised=True)  # it opens a footnote, and leads back to its mark
        if element.tag in ("iframe", "frame"):
            self.frames.append(element)
            return []
        entered = _entered(element)
        items = self._runs(styles.get("before", {}).get("content"), element, shown)
        items += self._runs(element.text if entered is None else entered, element, shown)
        start = _span(element, "start")
        for child in node.iter_children() if entered is None else ():
            own = self.items(child, shown, display.endswith(("flex", "grid")))
            if element.tag == "ol" and own and isinstance(own[0], _Part):
                self._number(own[0].blocks, start + child.index)
            items += own + self._runs(child.etree_element.tail, element, shown)
        items += self._runs(styles.get("after", {}).get("content"), element, shown)
        if is_inline or shown.raised or display.endswith("-group"):
            return items
        return [_arranged(element, style, display, _parts(_spread(element, items), shown.typed))]

    def _number(self, item: list[Block], number: int) -> None:
        """Give a list's item its number, if a raised mark has pointed to such a number."""
        if str(number) in self._marks and item and isinstance(item[0], str):
            item[0] = f"[{number}] {item[0]}"


def _spread(element: Element, items: list[Run | _Part]) -> list[Run | _Part]:
    """Spans with nothing around them, whose words would run together, are meant as boxes."""
    runs = [item for item in items if isinstance(item, Run)]
    is_bare = len(runs) == len(items) == len(element) > 1 and element.tag in ("div", "li")
    if is_bare and all(
        child.tag in _BOXES
        and run.look is child
        and run.text == run.text.strip()
        and not run.raised
        and len(run.text) > 2
        for child, run in zip(element, runs, strict=True)
    ):
        return [_Part("span", [run.text]) for run in runs]
    return items


def _sheets(root: Element, files: Mapping[str, str]) -> Iterator[str | None]:
    """The page's style sheets, with None for each that was not saved with it."""
    unused = {each for tag in ("noscript", "template") for e in root.iter(tag) for each in e.iter()}
    for element in root.iter():
        is_link = element.tag == "link" and element.get("rel", "").lower() == "stylesheet"
        if (is_link or element.tag == "style") and element not in unused:  # noqa: SIM102
            if html_styles.is_for_screen(element.get("media", "")):
                yield files.get(element.get("href", "")) if is_link else element.text or ""


def _metadata(root: Element) -> dict[str, str]:
    said = {
        (each.get("name") or each.get("property", "")).lower(): each.get("content", "")
        for each in root.iter("meta")
    }
    said["title"] = root.findtext("head/title") or root.findtext("title") or said.get("title", "")
    return {name: " ".join(text.split()) for name, text in said.items() if name and text.strip()}


def read_html(text: str, files: Mapping[str, str]) -> Document:
    """`files` holds the style sheets and frames that were saved with the page, by address."""
    roots, unread = [parse(text)], dict(files)
    blocks: list[Block] = []
    left_out: list[LeftOut] = []
    for root in roots:
        sheets = list(_sheets(root, files))
        reader = _Reader(Cascade(filter(None, sheets), root))
        page = _Text(ground="" if None in sheets else _PAPER)
        items = reader.items(ElementWrapper.from_html_root(root), page, is_item=True)
        blocks += (*(block for part in _parts(items, False) for block in part.blocks), None)
        left_out += reader.left_out
        framed = (unread.pop(f.get("src", ""), f.get("srcdoc")) for f in reader.frames)
        roots += map(parse, filter(None, framed))
    return Document(
        [flowing.page_of(blocks)], [], _metadata(roots[0]), remarks=list(remarks_on(left_out))
    )
