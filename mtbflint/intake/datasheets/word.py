"""The paragraphs and tables that a Word document shows, with its tracked changes accepted."""

import re
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from string import ascii_lowercase
from xml.etree.ElementTree import Element

from mtbflint.intake.datasheets import flowing
from mtbflint.intake.datasheets.flowing import Block, Box, Run, Table
from mtbflint.intake.datasheets.left_out import LeftOut, Reason, remarks_on
from mtbflint.intake.datasheets.page import Document
from mtbflint.intake.datasheets.word_package import Package
from mtbflint.intake.datasheets.word_styles import Properties, Styles, is_on, value
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say

_SIGNS = {"br": "\n", "cr": "\n", "tab": "\t", "ptab": "\t", "noBreakHyphen": "-"}
_WITHDRAWN = ("del", "moveFrom")
_WHITE = ("FFFFFF", "white")
_NO_FILL = ("", "auto", "none", *_WHITE)
_LEAST_RISE = 3  # in half points; a converted PDF shifts whole lines by less
_LEAST_SIZE = 4  # in half points
_DAMAGED = say("The Word document is damaged. Open it, and save it as a PDF.")
_INSERTED = say(
    "A part of the document is another file inside it, which was not read. Save the document as a "
    "PDF, and import that."
)


def _inside(element: Element, *tags: str, depth: int = 0) -> Iterator[Element]:
    """The outermost elements of these kinds, through content controls and other wrappers."""
    if depth > flowing.DEEPEST:
        raise Unreadable(_DAMAGED)
    # The alternatives say the same thing, each for another program.
    for child in element[:1] if element.tag == "AlternateContent" else element:
        if child.tag in tags:
            yield child
        elif child.tag not in _WITHDRAWN:
            yield from _inside(child, *tags, depth=depth + 1)


def _number(text: str | None, usual: float) -> float:
    """Strict Open XML may give half points as points."""
    found = re.fullmatch(r"(-?[0-9]+(?:\.[0-9]+)?)(pt)?", text or "")
    return float(found[1]) * (2 if found[2] else 1) if found else usual


def _plain(element: Element) -> str:
    return " ".join("".join(t.text or "" for t in p.iter("t")) for p in element.iter("p"))


def _is_withdrawn(row: Element) -> bool:
    return any(row.find(f"trPr/{tag}") is not None for tag in _WITHDRAWN)


def _is_shaded(element: Element, path: str) -> bool:
    return any(
        shade.get("fill", "") not in _NO_FILL or shade.get("val") not in ("clear", "nil")
        for shade in element.iterfind(path)
    )


def _why_unseen(looks: Properties, on_white: bool) -> Reason | None:
    is_blank = on_white and all(looks.get(key, "") in _NO_FILL for key in ("fill", "highlight"))
    if is_on(looks, "vanish") or (is_blank and looks.get("color", "").upper() in _WHITE):
        return "hidden"
    if _number(looks.get("sz"), _LEAST_SIZE) < _LEAST_SIZE:
        return "hidden"
    return "struck" if is_on(looks, "strike") or is_on(looks, "dstrike") else None


def _look(looks: Properties) -> tuple[object, ...]:
    colour = looks.get("color", "auto").replace("000000", "auto")
    shift = looks.get("vertAlign", "baseline"), _number(looks.get("position"), 0)
    return looks.get("sz"), colour, is_on(looks, "b"), is_on(looks, "i"), shift


def _characters(run: Element) -> Iterator[str]:
    for part in run:
        if part.tag == "t":
            yield flowing.clean(part.text or "")
        elif part.tag == "sym":
            code = int(part.get("char", "20")[-2:], 16)
            yield chr(0xF000 + code) if part.get("font") == "Symbol" else " "
        else:
            yield _SIGNS.get(part.tag, "")


class _Reader:
    def __init__(self, package: Package) -> None:
        self._styles = Styles(package.of_kind("styles"))
        self._lists = _first_numbers(package.of_kind("numbering"))
        self._items: Counter[str] = Counter()
        self._notes = {
            (f"{kind}Reference", note.get("id")): note
            for kind in ("footnote", "endnote")
            for note in package.of_kind(f"{kind}s")
        }
        self._counts: Counter[str] = Counter()
        self._marks: set[str] = set()
        self._fields: list[bool] = []  # for each open field, whether this is still its code
        self.notes: list[tuple[str, Element]] = []
        self.left_out: list[LeftOut] = []

    def blocks(self, element: Element, on_white: bool) -> list[Block]:
        """`on_white` says that nothing can lie behind the text."""
        blocks: list[Block] = []
        for child in _inside(element, "p", "tbl"):
            if child.tag == "p":
                blocks += self._paragraph(child, on_white)
            else:
                blocks.append(self._table(child, on_white))
        return blocks

    def _table(self, table: Element, on_white: bool) -> Table:
        is_styled = value(table, "tblPr/tblStyle") not in ("", "TableGrid", "TableNormal")
        on_white = on_white and not is_styled and not _is_shaded(table, "tblPr/shd")
        rows: list[list[Box]] = []
        above: dict[int, Box] = {}
        for row in _inside(table, "tr"):
            if _is_withdrawn(row):
                continue
            column = int(value(row, "trPr/gridBefore") or 0)
            boxes, starts = [Box([], column)] if column else [], {}
            for cell in _inside(row, "tc"):
                across = max(1, int(value(cell, "tcPr/gridSpan") or 1))
                merge = cell.find("tcPr/vMerge")
                if merge is not None and merge.get("val") != "restart" and column in above:
                    starts[column] = above[column]
                    starts[column].down += 1
                else:
                    blocks = self.blocks(cell, on_white and not _is_shaded(cell, "tcPr/shd"))
                    starts[column] = Box(blocks, across)
                    boxes.append(starts[column])
                column += across
            rows.append(boxes)
            above = starts
        return Table(rows)

    def _paragraph(self, paragraph: Element, on_white: bool) -> Iterator[Block]:
        """Its text, and then that of its text boxes."""
        usual = self._styles.of_paragraph(paragraph)
        runs, boxes = list(self._item_mark(usual)), list[Element]()
        unseen: dict[Reason, list[str]] = {}
        for run, is_power in _runs(paragraph):
            looks = self._styles.of_run(run, usual)
            text = "".join(_characters(run))
            if not is_on(looks, "vanish"):
                boxes += _inside(run, "txbxContent")
            if reason := "hidden" if self._is_code(run) else _why_unseen(looks, on_white):
                unseen.setdefault(reason, []).append(text)
                continue
            is_raised = is_power or looks.get("vertAlign") == "superscript"
            is_shifted = bool(runs) and _number(looks.get("position"), 0) >= _LEAST_RISE
            is_raised = is_raised or (is_shifted and len(text.strip()) <= 2)
            if looks.get("font") == "Symbol":
                text = flowing.in_symbol_font(text)
            if mark := self._note_mark(run, text):
                text, is_raised = f"({mark})", True
            if is_raised:
                self._marks.update(re.findall("[0-9]+", text))
            runs.append(Run(text, _look(looks), is_raised))
        self.left_out += (LeftOut(reason, "".join(texts)) for reason, texts in unseen.items())
        text = flowing.text_of(runs)
        # Without stops of its own, a paragraph takes as many tabs as reach the next column.
        yield text if "tabs" in usual else re.sub(r"\t[ \t]*", "\t", text)
        for box in boxes:
            yield from (None, *self.blocks(box, on_white=False), None)

    def _is_code(self, run: Element) -> bool:
        """Whether a run is in a field's instruction, and not in the result that is shown."""
        for mark in run.findall("fldChar"):
            kind = mark.get("fldCharType")
            if kind != "begin":
                del self._fields[-1:]
            if kind != "end":
                self._fields.append(kind == "begin")
        return any(self._fields[-flowing.DEEPEST :])

    def _note_mark(self, run: Element, text: str) -> str:
        """The mark of the footnote or endnote that a run refers to. The note is kept for later."""
        for part in run:
            if (note := self._notes.pop((part.tag, part.get("id")), None)) is not None:
                if not (
                    mark := text.strip(" ()") if is_on(part.attrib, "customMarkFollows") else ""
                ):
                    self._counts[part.tag] += 1
                    count = self._counts[part.tag]
                    is_footnote = part.tag == "footnoteReference"
                    mark = str(count) if is_footnote else ascii_lowercase[(count - 1) % 26]
                self.notes.append((mark, note))
                return mark
        return ""

    def _item_mark(self, paragraph: Properties) -> Iterator[Run]:
        """The number of an item in a list, if a raised mark has pointed to such a number."""
        name = paragraph.get("list", "")
        if name in self._lists and paragraph["level"] in ("", "0"):
            number = str(self._lists[name] + self._items[name])
            self._items[name] += 1
            if number in self._marks:
                yield Run(f"[{number}] ")


def _runs(element: Element, is_power: bool = False) -> Iterator[tuple[Element, bool]]:
    """Each run, and whether it is the power in an equation."""
    for child in _inside(element, "r", "sup"):
        yield from _runs(child, True) if child.tag == "sup" else [(child, is_power)]


def _first_numbers(numbering: Element) -> dict[str, int]:
    """By its id, where each list that counts in digits starts."""
    starts = {
        kind.get("abstractNumId"): int(value(kind, "lvl/start") or 0)
        for kind in numbering.findall("abstractNum")
        if value(kind, "lvl/numFmt") == "decimal"
    }
    return {
        each.get("numId", ""): int(value(each, "lvlOverride[@ilvl='0']/startOverride") or start)
        for each in numbering.findall("num")
        if (start := starts.get(value(each, "abstractNumId"))) is not None
    }


def _margins(package: Package) -> Iterable[Element]:
    """The headers and footers that are shown. Word keeps those that were switched off."""
    has_even = package.of_kind("settings").find("evenAndOddHeaders") is not None
    links = {
        link.get("id", ""): None
        for section in package.document.iter("sectPr")
        for link in section
        if link.tag in ("headerReference", "footerReference")
        and (link.get("type") != "first" or section.find("titlePg") is not None)
        and (link.get("type") != "even" or has_even)
    }
    return map(package.by_id, links)


def _read(package: Package) -> Document:
    body, reader = package.document, _Reader(package)
    if body.find("body") is None:
        raise Unreadable(_DAMAGED)
    margins = list(_margins(package))
    backdrops = ("background", "anchor", "pict")
    on_white = all(next(p.iter(tag), None) is None for p in (body, *margins) for tag in backdrops)
    blocks = reader.blocks(body, on_white)
    for mark, note in reader.notes:
        texts = reader.blocks(note, on_white)
        text = " ".join(" ".join(block.split()) for block in texts if isinstance(block, str))
        blocks += (None, f"[{mark}] {text.removeprefix(f'[{mark}]')}")
        blocks += (block for block in texts if not isinstance(block, str))
    for margin in margins:
        blocks += (None, *reader.blocks(margin, on_white))
    comments = [LeftOut("comment", _plain(each)) for each in package.of_kind("comments")]
    remarks = list(remarks_on([*reader.left_out, *comments]))
    if next(body.iter("altChunk"), None) is not None:
        remarks.append(_INSERTED)
    return Document([flowing.page_of(blocks)], [], package.metadata(), remarks=remarks)


def read_word(path: str) -> Document:
    try:
        with zipfile.ZipFile(path) as archive:
            return _read(Package(archive))
    except Unreadable:
        raise
    except Exception:  # a damaged file can raise anything from zipfile or XML
        raise Unreadable(_DAMAGED) from None
