"""Answers the script. Nothing is kept between requests, so a worker that dies loses no work.

web/src/messages.ts describes the same requests and replies.
"""

import json
from hashlib import sha256
from typing import Any

from mtbflint.intake.datasheets.page import Document
from mtbflint.intake.datasheets.sheet_drafts import ModelNeeded
from mtbflint.intake.importer import LARGEST_MIB, require_size
from mtbflint.model.errors import BadInput, Unreadable
from mtbflint.model.languages import ENGLISH, Language, chosen
from mtbflint.model.messages import say, say_count
from mtbflint.reading.discovery import SUFFIXES
from mtbflint.version import __version__
from web.backend import archive, arrivals, pdfs
from web.backend.audience import for_the_page
from web.backend.changes import CHANGES, speak
from web.backend.downloads import DOWNLOADS
from web.backend.fields import with_line
from web.backend.purchase import Purchase
from web.backend.samples import sample
from web.backend.speaking import own_language
from web.backend.view import view_of

Reply = tuple[dict[str, Any], bytes]

_MOST_FAULTS = 12


class _PdfNeeded(Exception):
    """The script must first have the PDF's letters read, and then ask again."""


def answer(request_json: str, file: bytes) -> tuple[str, bytes]:
    request = json.loads(request_json)
    # That of the page, until a purchase that has its own is opened.
    language = chosen(request.pop("language", None))
    try:
        purchase = Purchase.from_message(request.pop("purchase"))
        reply, content = _answer(purchase, request, file, language)
    except Unreadable as error:
        reply, content = {"refused": [error.message]}, b""
    except MemoryError:
        raise
    except Exception as error:  # the purchase stays as it was, so say so and go on
        said = say(
            "This could not be done ({cause}), and nothing was changed. It is a fault in mtbflint: "
            "please report it.",
            cause=type(error).__name__,
        )
        reply, content = {"refused": [said]}, b""
    language = chosen(reply.get("language"), language.code)
    return json.dumps(for_the_page(reply, language)), content


def _answer(purchase: Purchase, request: dict[str, Any], file: bytes, language: Language) -> Reply:
    action = request.pop("action")
    if action == "about":
        return {"version": __version__, "largestFile": LARGEST_MIB << 20}, b""
    if action == "sample":
        return {}, sample(request["name"])
    if action == "download":
        if (into := request.pop("into", None)) not in (None, language.code):
            purchase = speak(purchase, chosen(into))
        name, content = DOWNLOADS[request.pop("what")](purchase, **request)
        return {"name": name}, content
    if action == "add":
        return _add(purchase, request, file, language), b""
    if action == "speak":
        return _shown(speak(purchase, language), language), b""
    return _shown(CHANGES[action](purchase, **request), language), b""


def _shown(purchase: Purchase, language: Language) -> dict[str, Any]:
    """A purchase with no language takes the page's, so that its files give the same report."""
    if own := own_language(purchase):
        language = own
    elif language is not ENGLISH:
        purchase = speak(purchase, language)
    view = view_of(purchase, language)
    return {"purchase": purchase.as_message(), "language": language.code, "view": view}


def _add(
    purchase: Purchase, request: dict[str, Any], file: bytes, language: Language
) -> dict[str, Any]:
    """Whatever follows the file's own bytes is what the script read from the PDF."""
    data, letters = file[: request["size"]], file[request["size"] :]

    def pdf(_: str) -> Document:
        if not letters:
            raise _PdfNeeded
        return pdfs.pdf_of(letters)

    try:
        require_size(request["size"], LARGEST_MIB)
        arrival = arrivals.add_file(purchase, request["name"], data, request["chosen"], pdf)
    except _PdfNeeded:
        return {"readPdf": pdfs.LIMITS}
    except ModelNeeded as need:
        return {
            "choose": "models",
            "among": [name for each in need.models for name in each.split(", ")],
        }
    except archive.FolderNeeded as need:
        return {"choose": "folder", "among": need.folders}
    except BadInput as error:
        is_yaml = request["name"].lower().endswith(SUFFIXES)
        said = [with_line(each) if is_yaml else each.message for each in error.errors]
        if more := len(said[_MOST_FAULTS:]):
            said[_MOST_FAULTS:] = [say_count(more, "There is 1 more.", "There are {count} more.")]
        return {"refused": said}
    told = {
        "said": arrival.said,
        "remarks": [*arrival.remarks],
        "tone": "warn" if arrival.in_vain else "pass",
        "replacesAll": arrival.replaces_all,
        "pdf": sha256(data).hexdigest() if letters else "",
    }
    return _shown(arrival.purchase, language) | told


def warm_up() -> None:
    """The first check loads the rules and the template, so it is made before the buyer's."""
    view_of(archive.opened(sample("bare-figures.zip"), None)[0])
