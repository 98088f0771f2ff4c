"""The report for a pull request, the letter to a vendor, and the clause for a tender."""

import re
from collections.abc import Sequence

from mtbflint import checklist, words
from mtbflint.engine.report import Report
from mtbflint.model.languages import ENGLISH, Language
from mtbflint.model.messages import say_count, sentences
from mtbflint.render.markup import Verbatim, environment, markdown_text
from mtbflint.wording import summary
from mtbflint.wording.clause import Clause
from mtbflint.wording.letter_frame import deadline
from mtbflint.wording.report_view import views
from mtbflint.wording.vendor_questions import Letter, heading


def render(report: Report) -> str:
    template = environment(False, report.language()).get_template("report.md.j2")
    return template.render(report=report, views=views(report), texts=summary)


def render_letter(letter: Letter, workbooks: Sequence[str] = ()) -> str:
    """`workbooks` are the names of the files that go with it."""
    attached = say_count(
        len(workbooks),
        "Please answer in the attached workbook, {names}. Its first sheet has these questions.",
        "Please answer in the attached workbooks, one for each product: {names}. The first sheet "
        "of each has its questions.",
        names=words.listing(workbooks, len(workbooks)),
    )
    # The guard against GitHub's mentions would spoil an address that is copied.
    sender = re.sub(r"(?<=\w)@&#8288;", "@", markdown_text(letter.settings.contact or ""))
    template = environment(False, letter.language).get_template("letter.md.j2")
    return template.render(
        letter=letter,
        how_to_reply=sentences(attached if workbooks else "", deadline(letter.settings)),
        sender=Verbatim(sender),
        checklist=checklist,
        heading=heading,
        sentences=sentences,
    )


def render_clause(clause: Clause, language: Language = ENGLISH) -> str:
    template = environment(False, language).get_template("clause.md.j2")
    return template.render(clause=clause, checklist=checklist)
