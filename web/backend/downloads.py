"""The files that leave the page. Each function gives a name and the content."""

import posixpath
from collections.abc import Callable

from markupsafe import escape

from mtbflint.deciding.analysis import Analysis
from mtbflint.disk.files import file_stem
from mtbflint.engine.report import Report
from mtbflint.model.errors import Unreadable
from mtbflint.model.languages import Language
from mtbflint.model.messages import say, translated
from mtbflint.reading.claims import read_claims
from mtbflint.render import render
from mtbflint.render.markdown_report import render_clause, render_letter
from mtbflint.wording.clause import clause as clause_of
from mtbflint.wording.vendor_questions import Letter, letters
from web.backend.archive import zipped
from web.backend.changes import Place
from web.backend.purchase import Purchase
from web.backend.speaking import file_name, language_of

Download = tuple[str, bytes]

_DOCUMENT = """<!DOCTYPE html>
<html lang="{code}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
body {{ max-width: 44rem; margin: 2rem auto; padding: 0 1rem; font: 11pt/1.45 "Segoe UI", Arial, sans-serif; }}
h1 {{ font-size: 1.5em; }} h2 {{ font-size: 1.15em; }}
table {{ border-collapse: collapse; }} th, td {{ padding: .2em .6em; border: 1px solid #bbb; text-align: left; }}
</style>
{body}</html>
"""  # noqa: E501


def _name(purchase: Purchase) -> str:
    return file_stem(posixpath.basename(purchase.folder), set())


def _report_name(purchase: Purchase) -> str:
    return f"{_name(purchase)}-{file_name(say('report'), purchase)}"


def _sound(purchase: Purchase) -> Report:
    """Nothing goes to an approver or a vendor while a bid is missing from it."""
    judged = purchase.judged()
    if judged.errors:
        raise Unreadable(say("First mend what could not be read. It is marked in red."))
    return judged


def _document(title: str, markdown: str, language: Language) -> bytes:
    """Windows opens no .md file, but a page opens in a browser or in Word, and pastes into mail."""
    from markdown_it import MarkdownIt

    body = MarkdownIt("commonmark", {"html": False}).enable("table").render(markdown)
    return _DOCUMENT.format(
        code=language.code, title=escape(translated(title, language)), body=body
    ).encode()


def report(purchase: Purchase) -> Download:
    return f"{_report_name(purchase)}.html", render(_sound(purchase), "html").encode()


def data(purchase: Purchase) -> Download:
    return f"{_report_name(purchase)}.json", render(purchase.judged(), "json").encode()


def saved(purchase: Purchase) -> Download:
    return f"{_name(purchase)}.zip", zipped(purchase.files)


def _letters(purchase: Purchase) -> list[Letter]:
    judged = _sound(purchase)
    return letters(Analysis(judged, judged.comparisons[0]))


def _workbook_name(claim_id: str) -> str:
    """By this name, a returned workbook finds its bid even if the product was renamed."""
    return f"{file_stem(claim_id, set())}.xlsx"


def letter(purchase: Purchase, number: int) -> Download:
    chosen = _letters(purchase)[number]
    text = render_letter(chosen, list(map(_workbook_name, chosen.requests)))
    content = _document(say("Questions for {reader}", reader=chosen.reader), text, chosen.language)
    return f"{file_name(say('Letter to {name}', name=chosen.reader), purchase)}.html", content


def clause(purchase: Purchase) -> Download:
    judged = _sound(purchase)
    wording = render_clause(clause_of(judged.comparisons[0].settings), judged.language())
    content = _document(say("Reliability clause"), wording, judged.language())
    return f"{_name(purchase)}-{file_name(say('clause'), purchase)}.html", content


def workbook(purchase: Purchase, place: Place | None = None) -> Download:
    """The short workbook that goes with a bid's letter, or else the one with every question."""
    from mtbflint.intake.workbook.form import write_form, write_short_form

    language = language_of(purchase)
    if place is None:
        name = file_name(say("Questions for the vendor"), purchase)
        return f"{name}.xlsx", write_form(None, language)
    requests = {name: r for each in _letters(purchase) for name, r in each.requests.items()}
    path, number = place
    claim = read_claims(purchase.files[path], path).claims[number]
    request = requests.get(claim.id)
    content = write_short_form(request) if request else write_form(claim, language)
    return _workbook_name(claim.id), content


DOWNLOADS: dict[str, Callable[..., Download]] = {
    each.__name__: each for each in (report, data, saved, letter, clause, workbook)
}
