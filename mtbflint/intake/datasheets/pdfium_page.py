"""Asks pypdfium2 for the facts that `pdf_facts.py` lists. web/src/pdf/ asks the same of its own
build of PDFium. PDFium is given no platform for JavaScript, so a PDF's scripts never run.
"""

from collections.abc import Callable, Iterator, Sequence
from ctypes import PYFUNCTYPE, addressof, c_double, c_float, c_int, c_uint, c_void_p, cast, sizeof
from ctypes import create_string_buffer as new_buffer
from functools import partial
from typing import Any

import pypdfium2_raw as raw

from mtbflint.intake.datasheets import pdf_facts
from mtbflint.intake.datasheets.pdf_facts import Matrix, Note, Points, Rect

_UNSHOWN = raw.FPDF_ANNOT_FLAG_INVISIBLE | raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW


def _by_number(function: Any, gives: Any, *more: Any) -> Any:
    """A function whose handles are plain numbers, which are quick to pass and can be keys."""
    return cast(function, PYFUNCTYPE(gives, c_void_p, *more))


_owner = _by_number(raw.FPDFText_GetTextObject, c_void_p, c_int)
_loose_box = _by_number(raw.FPDFText_GetLooseCharBox, c_int, c_int, c_void_p)
_letter_matrix = _by_number(raw.FPDFText_GetMatrix, c_int, c_int, c_void_p)
_page_object = _by_number(raw.FPDFPage_GetObject, c_void_p, c_int)
_form_count = _by_number(raw.FPDFFormObj_CountObjects, c_int)
_form_object = _by_number(
    raw.FPDFFormObj_GetObject, c_void_p, raw.FPDFFormObj_GetObject.argtypes[1]
)
_kind = _by_number(raw.FPDFPageObj_GetType, c_int)
_bounds = _by_number(raw.FPDFPageObj_GetBounds, c_int, *[c_void_p] * 4)
_transform = _by_number(raw.FPDFPageObj_GetMatrix, c_int, c_void_p)
_fill = _by_number(raw.FPDFPageObj_GetFillColor, c_int, *[c_void_p] * 4)
_render_mode = _by_number(raw.FPDFTextObj_GetTextRenderMode, c_int)
_draw_mode = _by_number(raw.FPDFPath_GetDrawMode, c_int, c_void_p, c_void_p)
_is_transparent = _by_number(raw.FPDFPageObj_HasTransparency, c_int)
_font = _by_number(raw.FPDFTextObj_GetFont, c_void_p)
_segments = _by_number(raw.FPDFPath_CountSegments, c_int)
_segment = _by_number(raw.FPDFPath_GetPathSegment, raw.FPDF_PATHSEGMENT, c_int)
_clip = _by_number(raw.FPDFPageObj_GetClipPath, c_void_p)
_clip_paths = _by_number(raw.FPDFClipPath_CountPaths, c_int)
_clip_segments = _by_number(raw.FPDFClipPath_CountPathSegments, c_int, c_int)
_clip_segment = _by_number(raw.FPDFClipPath_GetPathSegment, raw.FPDF_PATHSEGMENT, c_int, c_int)
_origin = _by_number(raw.FPDFText_GetCharOrigin, c_int, c_int, c_void_p, c_void_p)
_font_size = _by_number(raw.FPDFText_GetFontSize, c_double, c_int)
_is_generated = _by_number(raw.FPDFText_IsGenerated, c_int, c_int)

# PDFium writes its answers here. Each of the `_IN` lists has the addresses of a buffer's numbers.
_FOUR, _SIX, _WHOLE, _TWO = (c_float * 4)(), (c_float * 6)(), (c_uint * 4)(), (c_double * 2)()
_IN_FOUR, _IN_SIX, _IN_WHOLE, _IN_TWO = (
    [addressof(each) + at for at in range(0, sizeof(each), sizeof(each) // len(each))]
    for each in (_FOUR, _SIX, _WHOLE, _TWO)
)


def _string(ask: Any, holder: Any, key: Any) -> str:
    size = ask(holder, key, None, 0)
    ask(holder, key, cast(buffer := new_buffer(size), ask.argtypes[2]), size)
    return buffer.raw[:-2].decode("utf-16-le", "ignore")


def _text(letters: Any, count: int) -> str:
    """PDFium gives nothing if the first or the last letter that is asked for does not print."""
    in_text = partial(raw.FPDFText_GetTextIndexFromCharIndex, letters)
    first = next((at for at in range(count) if in_text(at) != -1), None)
    if first is None:
        return ""
    last = next(at for at in reversed(range(count)) if in_text(at) != -1)
    # Room for a surrogate pair for each, and the terminator.
    buffer = new_buffer(4 * (max(last - first, in_text(last) - in_text(first)) + 1) + 2)
    units = cast(buffer, raw.FPDFText_GetText.argtypes[3])
    written = raw.FPDFText_GetText(letters, first, last - first + 1, units)
    return buffer.raw[: 2 * max(written - 1, 0)].decode("utf-16-le", "ignore")


def _points(count: int, segment: Callable[[int], Any]) -> Points:
    x, y, points = c_float(), c_float(), []
    for at in range(count if count <= pdf_facts.MOST_POINTS else 0):
        raw.FPDFPathSegment_GetPoint(segment(at), x, y)
        points.append((x.value, y.value))
    return points


def _note(annotation: Any, form: Any) -> Note:
    raw.FPDFAnnot_GetRect(annotation, rect := raw.FS_RECTF())
    marked = []
    for at in range(min(raw.FPDFAnnot_CountAttachmentPoints(annotation), pdf_facts.MOST_NOTES)):
        raw.FPDFAnnot_GetAttachmentPoints(annotation, at, q := raw.FS_QUADPOINTSF())
        marked.append((q.x1, q.y1, q.x2, q.y2, q.x3, q.y3, q.x4, q.y4))
    contents = _string(raw.FPDFAnnot_GetStringValue, annotation, b"Contents")
    # Only the form knows what a field inherits.
    field = raw.FPDFAnnot_GetFormFieldType(form, annotation)
    value = _string(raw.FPDFAnnot_GetFormFieldValue, form, annotation)
    edges = rect.left, rect.bottom, rect.right, rect.top
    subtype = raw.FPDFAnnot_GetSubtype(annotation)
    return Note(subtype, edges, contents, field, value, marked)


def _notes(page: Any, form: Any) -> Iterator[Note]:
    for at in range(min(raw.FPDFPage_GetAnnotCount(page), pdf_facts.MOST_NOTES)):
        if not (annotation := raw.FPDFPage_GetAnnot(page, at)):
            continue
        if raw.FPDFAnnot_GetFlags(annotation) & _UNSHOWN:
            raw.FPDFAnnot_SetFlags(annotation, raw.FPDF_ANNOT_FLAG_HIDDEN)  # so as not to be drawn
        elif raw.FPDFAnnot_GetSubtype(annotation) not in (
            raw.FPDF_ANNOT_LINK,
            raw.FPDF_ANNOT_POPUP,
        ):
            yield _note(annotation, form)
        raw.FPDFPage_CloseAnnot(annotation)


class _Page:
    def __init__(self, document: Any, index: int) -> None:
        self.page = raw.FPDF_LoadPage(document, index)
        self._letters = self.page and raw.FPDFText_LoadPage(self.page)
        if not self._letters:
            raise ValueError("PDFium cannot load the page.")
        self.count: int = min(raw.FPDFText_CountChars(self._letters), pdf_facts.MOST_LETTERS)
        self.text = _text(self._letters, self.count)
        raw.FPDF_GetPageBoundingBox(self.page, box := raw.FS_RECTF())
        self.box: Rect = box.left, box.bottom, box.right, box.top
        self.notes: Sequence[Note] = ()
        self._address = cast(self._letters, c_void_p).value

    def close(self) -> None:
        raw.FPDFText_ClosePage(self._letters)
        raw.FPDF_ClosePage(self.page)

    def code(self, at: int) -> int:
        return int(raw.FPDFText_GetUnicode(self._letters, at))

    def is_generated(self, at: int) -> bool:
        return bool(_is_generated(self._address, at))

    def loose_box(self, at: int) -> Sequence[float]:
        _loose_box(self._address, at, _IN_FOUR[0])
        return _FOUR[:]

    def matrix(self, at: int) -> Matrix:
        _letter_matrix(self._address, at, _IN_SIX[0])
        return _SIX[:]

    def origin(self, at: int) -> tuple[float, float]:
        _origin(self._address, at, *_IN_TWO)
        return _TWO[0], _TWO[1]

    def font_size(self, at: int) -> float:
        return float(_font_size(self._address, at))

    def owner(self, at: int) -> int:
        return _owner(self._address, at) or 0

    def children(self, holder: int) -> Sequence[int]:
        if holder == pdf_facts.PAGE:
            count, child = raw.FPDFPage_CountObjects(self.page), partial(_page_object, self.page)
        else:
            count, child = _form_count(holder), partial(_form_object, holder)
        return list(map(child, range(min(count, pdf_facts.MOST_OBJECTS))))

    def kind(self, handle: int) -> int:
        return int(_kind(handle))

    def bounds(self, handle: int) -> Rect:
        _bounds(handle, *_IN_FOUR)
        return _FOUR[:]

    def transform(self, handle: int) -> Matrix:
        _transform(handle, _IN_SIX[0])
        return _SIX[:]

    def fill(self, handle: int) -> Sequence[int]:
        return _WHOLE[:] if _fill(handle, *_IN_WHOLE) else []

    def mode(self, handle: int) -> int:
        if (mode := _render_mode(handle)) >= 0:
            return int(mode)
        return int(_WHOLE[0]) if _draw_mode(handle, *_IN_WHOLE[:2]) else -1

    def is_transparent(self, handle: int) -> bool:
        return bool(_is_transparent(handle))

    def font(self, handle: int) -> int:
        return _font(handle) or 0

    def outline(self, handle: int) -> Points:
        return _points(_segments(handle), partial(_segment, handle))

    def clips(self, handle: int) -> Sequence[Points]:
        if (count := _clip_paths(clip := _clip(handle))) < 1:
            return ()
        return [
            _points(_clip_segments(clip, at), partial(_clip_segment, clip, at))
            for at in range(count)
        ]


def _with_notes(document: Any, form: Any, index: int) -> _Page:
    """A page, with its annotations and fields drawn into it."""
    page = _Page(document, index)
    page.notes = list(_notes(page.page, form))
    if not page.notes:
        return page
    # Flattening overlooks what a page inherits: its size, and its fonts, which garbles its text.
    raw.FPDFPage_SetMediaBox(page.page, *page.box)
    raw.FPDFPage_SetCropBox(page.page, *page.box)
    raw.FPDFPage_Flatten(page.page, raw.FLAT_NORMALDISPLAY)
    flat = _Page(document, index)
    flat.notes = page.notes
    kept, other = (
        (flat, page) if flat.text.startswith(page.text[: page.count // 2]) else (page, flat)
    )
    other.close()
    return kept


class OpenPdf:
    def __init__(self, data: bytes) -> None:
        self._data = data  # PDFium reads from it until the document is closed
        self._document = raw.FPDF_LoadMemDocument(data, len(data), None)
        self.count: int = raw.FPDF_GetPageCount(self._document)
        self.is_locked = raw.FPDF_GetLastError() in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        self._callbacks, self._form = raw.FPDF_FORMFILLINFO(version=1), None
        if self.count > 0 and raw.FPDF_GetFormType(self._document):
            self._form = raw.FPDFDOC_InitFormFillEnvironment(self._document, self._callbacks)

    def metadata(self) -> dict[str, str]:
        return {
            key: _string(raw.FPDF_GetMetaText, self._document, key.encode())
            for key in pdf_facts.METADATA
        }

    def pages(self) -> Iterator[pdf_facts.Page]:
        for index in range(self.count):
            yield (page := _with_notes(self._document, self._form, index))
            page.close()

    def close(self) -> None:
        raw.FPDFDOC_ExitFormFillEnvironment(self._form)
        raw.FPDF_CloseDocument(self._document)


raw.FPDF_InitLibraryWithConfig(raw.FPDF_LIBRARY_CONFIG(version=2))
