"""Opens a saved web page, alone or as an archive (MHTML), in the character set that it declares."""

import email
import re
from email.message import Message

import webencodings

from mtbflint.intake.datasheets import flowing
from mtbflint.intake.datasheets.html_page import read_html
from mtbflint.intake.datasheets.page import Document
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.reading import decoding

_DECLARED_WITHIN = 1 << 16
_DECLARED = re.compile(
    rb"""(?is)<!--.*?(?:-->|\Z)|<(?:meta\b[^<>]*?charset|\?xml[^<>]*?encoding)\s*=["'\s]*([\w:.-]+)"""
)
_TOO_LARGE = "The page's text is past the size limit of {most} MiB. Print it as a PDF instead."
_TOO_DEEP = say("The page's HTML is damaged. Print the page as a PDF, and import that.")
_NO_PAGE = say("This saved page or message has no text. Save its attachments, and import those.")


def _decoded(data: bytes, label: str | None = None) -> str:
    """A page that was edited often keeps an outdated declaration, so valid UTF-8 outranks it."""
    labels = (found[1] for found in _DECLARED.finditer(data[:_DECLARED_WITHIN]) if found[1])
    encoding = webencodings.lookup(label or next(labels, b"").decode())
    is_usual = not encoding or encoding.name.startswith(("utf-", "replacement", "x-user"))
    is_marked = not decoding.encoding_of(data)[0].startswith("utf-8")
    is_utf8 = not data.isascii() and data.decode("utf-8", "ignore").encode() == data
    if is_usual or is_marked or is_utf8:
        return decoding.decode(data)
    return str(webencodings.decode(data, encoding)[0])


def _content(part: Message) -> str:
    data = part.get_payload(decode=True)
    if not isinstance(data, bytes):
        return ""
    if len(data) > flowing.LARGEST_MIB << 20:
        raise Unreadable(say(_TOO_LARGE, most=flowing.LARGEST_MIB))
    return flowing.clean(_decoded(data, part.get_content_charset()))


def _from_archive(data: bytes) -> Document:
    parts = list(email.message_from_bytes(data.removeprefix(b"\xef\xbb\xbf")).walk())
    attached = [part for part in parts if part.get_content_disposition() == "attachment"]
    shown = [part for part in parts if part.get_content_disposition() != "attachment"]
    kinds = [part.get_content_type() for part in shown]
    if "text/html" in kinds:
        files = {
            address: _content(part)
            for part, kind in zip(shown, kinds, strict=True)
            if kind in ("text/html", "text/css")
            for address in (
                "".join(str(part.get("Content-Location", "")).split()),
                "cid:" + str(part.get("Content-ID", "")).strip("<> "),
            )
            if address not in ("", "cid:")
        }
        read = read_html(_content(shown[kinds.index("text/html")]), files)
    elif "text/plain" in kinds:
        read = Document(flowing.text_pages(_content(shown[kinds.index("text/plain")])), [])
    else:
        raise Unreadable(_NO_PAGE)
    unread = say("The message's attachments were not read. Save them, and import those.")
    return read._replace(remarks=[*read.remarks, unread]) if attached else read


def read_saved_page(data: bytes, is_archive: bool) -> Document:
    try:
        return _from_archive(data) if is_archive else read_html(flowing.clean(_decoded(data)), {})
    except RecursionError:  # from brackets within brackets in a style sheet, or the like
        raise Unreadable(_TOO_DEEP) from None
