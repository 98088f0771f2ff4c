"""Gives places to the words of documents that have none: plain text, HTML and docx."""

import re
import zipfile
from collections.abc import Iterator, Sequence
from html.parser import HTMLParser
from typing import Any

from mtbflint.intake.datasheets.page import Page, Word
from mtbflint.intake.datasheets.pdf import Pdf
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.values.lexicon import RAISE

LARGEST_MIB = 5

_LARGEST_XML_MIB = 4 * LARGEST_MIB  # Word's markup outweighs its text
_LONGEST_CELL = 20_000
_LETTER, _LINE, _COLUMN = 0.5, 1.2, 5_000.0  # in heights of the text
_ROW_GAP = 0.8  # in lines: enough that no row is taken for the rest of the last

_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_UNSEEN = ("script", "style", "template", "svg", "del", "s", "strike")
_BLOCKS = re.compile(r"br|p|div|li|h[1-6]|title|ul|ol|section|article|caption|hr|pre|header|footer")
_TOO_LARGE = "The document's text is past the size limit of {most} MiB. Split it."


def text_pages(text: str) -> list[Page]:
    """Lay out plain text. A form feed starts a page, and two spaces or a tab part two cells."""
    sheets = text.split("\f")
    pages = []
    for number, sheet in enumerate(sheets, 1):
        words = [
            Word(cell[0], _LETTER * cell.start(), _LETTER * cell.end(), _LINE * row, 1)
            for row, line in enumerate(sheet.splitlines())
            for cell in re.finditer(r"\S+(?: \S+)*", re.sub(r"\t|\|", " \t", line).expandtabs())
        ]
        pages.append(Page(number if len(sheets) > 1 else None, words))
    return pages


class _Layout:
    """Sets each paragraph and each row of a table well apart from the next."""

    def __init__(self) -> None:
        self.words: list[Word] = []
        self._top = 0.0

    def row(self, cells: Sequence[tuple[int, str]]) -> None:
        """Add a row. Each cell comes after the number of its column, and may have several lines."""
        height = 0
        for column, text in cells:
            lines = [" ".join(line.split()) for line in text.split("\n") if line.strip()]
            left = column * _COLUMN
            for n, line in enumerate(lines):
                self.words.append(Word(line, left, left + _COLUMN / 2, self._top + n * _LINE, 1))
            height = max(height, len(lines))
        self._top += (height + _ROW_GAP) * _LINE if height else 0


def _raised(text: str) -> str:
    bare = text.strip(" ()[]").replace("−", "-")
    if re.fullmatch("-?[0-9]", bare):
        return bare.translate(RAISE)
    return "°" if bare == "o" else f" [{bare}]"


class _Html(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.layout = _Layout()
        self._cells: list[tuple[int, str]] = []
        self._spans: dict[int, int] = {}  # by column, the rows that a cell above still covers
        self._above: dict[int, str] = {}  # by column, the text of that cell
        self._widths: dict[int, int] = {}
        self.metadata: dict[str, str] = {}
        self._column, self._unseen, self._is_raised, self._in_row = 0, "", False, False

    def _end_row(self) -> None:
        cells = dict(self._cells)
        if self._in_row:
            # A cell that spans rows speaks for each, and so does an amount that spans columns.
            for column, text in self._cells:
                if column and re.search("[0-9]", text):
                    cells |= dict.fromkeys(range(column, column + self._widths[column]), text)
            self._above = cells = {c: t for c, t in self._above.items() if c in self._spans} | cells
        self.layout.row(sorted(cells.items()) if self._in_row else self._cells)
        self._cells, self._column, self._in_row = [], 0, False

    def _add(self, text: str) -> None:
        column, earlier = self._cells.pop() if self._cells else (0, "")
        self._cells.append((column, earlier + text if len(earlier) < _LONGEST_CELL else earlier))

    def _start_cell(self, attributes: dict[str, str | None]) -> None:
        across, down = (
            int(size) if re.fullmatch("[1-9][0-9]?", size := attributes.get(name) or "") else 1
            for name in ("colspan", "rowspan")
        )
        while self._spans.get(self._column):
            self._column += 1
        self._cells.append((self._column, ""))
        self._widths[self._column] = across
        self._spans |= {self._column + n: down for n in range(across)}
        self._in_row = True

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "meta" and (name := dict(attrs).get("name") or dict(attrs).get("property")):
            self.metadata[name.lower()] = dict(attrs).get("content") or ""
        if self._unseen or tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag in ("tr", "dt", "table"):
            self._end_row()
            self._spans = {c: n - 1 for c, n in self._spans.items() if n > 1 and tag == "tr"}
        if not self._unseen and tag in ("td", "th", "dt", "dd"):
            self._start_cell(dict(attrs))
        self._is_raised = self._is_raised or tag == "sup"
        self._break(tag)

    def handle_endtag(self, tag: str) -> None:
        self._unseen = "" if tag == self._unseen else self._unseen
        self._is_raised = self._is_raised and tag != "sup"
        if tag in ("table", "dl"):
            self._end_row()
        self._break(tag)

    def _break(self, tag: str) -> None:
        if _BLOCKS.fullmatch(tag) and (self._in_row or tag == "br"):
            self._add("\n")
        elif _BLOCKS.fullmatch(tag):
            self._end_row()

    def handle_data(self, data: str) -> None:
        if not self._unseen and self.lasttag == "title":
            self.metadata.setdefault("title", data.strip())
        if not self._unseen:
            self._add(_raised(data) if self._is_raised else re.sub(r"\s+", " ", data))

    def close(self) -> None:
        super().close()
        self._end_row()


def read_html(text: str) -> Pdf:
    parser = _Html()
    try:
        parser.feed(text)
        parser.close()
    except AssertionError:  # how the parser refuses a malformed declaration
        fault = say("The page's HTML is damaged. Print the page as a PDF, and import that.")
        raise Unreadable(fault) from None
    return Pdf([Page(None, parser.layout.words)], [], parser.metadata)


def _runs(element: Any) -> Iterator[str]:
    for paragraph in element.iter(f"{_WORD}p"):
        for run in paragraph.iter(f"{_WORD}r"):
            if run.find(f"{_WORD}rPr/{_WORD}strike") is not None:
                continue
            marks = {f"{_WORD}br": "\n", f"{_WORD}tab": "\t", f"{_WORD}noBreakHyphen": "-"}
            text = "".join(
                (part.text or "") if part.tag == f"{_WORD}t" else marks.get(part.tag, "")
                for part in run
            )
            raised = run.find(f"{_WORD}rPr/{_WORD}vertAlign[@{_WORD}val='superscript']")
            yield text if raised is None else _raised(text)
        yield "\n"


def _lay_out(element: Any, layout: _Layout) -> None:
    for child in element:
        if child.tag == f"{_WORD}p":
            layout.row(list(enumerate(re.split("\t+", "".join(_runs(child))))))
        elif child.tag == f"{_WORD}tr":
            cells, column = [], 0
            for cell in child.findall(f"{_WORD}tc"):
                cells.append((column, "".join(_runs(cell))))
                span = cell.find(f"{_WORD}tcPr/{_WORD}gridSpan")
                column += 1 if span is None else int(span.get(f"{_WORD}val"))
            layout.row(cells)
        else:
            _lay_out(child, layout)


def _metadata(archive: zipfile.ZipFile) -> dict[str, str]:
    from defusedxml import ElementTree

    keys = {"title": "title", "creator": "author", "subject": "subject", "Company": "company"}
    parts = {"docProps/core.xml", "docProps/app.xml"} & set(archive.namelist())
    return {
        keys[name]: each.text
        for part in parts
        if archive.getinfo(part).file_size < 1 << 20
        for each in ElementTree.fromstring(archive.read(part))
        if each.text and (name := each.tag.rpartition("}")[2]) in keys
    }


def read_docx(path: str) -> Pdf:
    from defusedxml import ElementTree

    layout = _Layout()
    try:
        with zipfile.ZipFile(path) as archive:
            if archive.getinfo("word/document.xml").file_size <= _LARGEST_XML_MIB << 20:
                _lay_out(ElementTree.fromstring(archive.read("word/document.xml")), layout)
                return Pdf([Page(None, layout.words)], [], _metadata(archive))
    except Exception:  # a damaged file can raise anything from zipfile or XML
        fault = say("The Word document is damaged. Open it, and save it as a PDF.")
        raise Unreadable(fault) from None
    raise Unreadable(say(_TOO_LARGE, most=_LARGEST_XML_MIB))
