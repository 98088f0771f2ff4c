"""The first sheet of a short workbook: one letter's questions on one product."""

from collections.abc import Mapping
from typing import Any

from mtbflint.intake.workbook import conventions
from mtbflint.intake.workbook.question_rows import add_question, start_questions
from mtbflint.intake.workbook.styled_sheet import Sheet, guidance
from mtbflint.model.messages import say, sentences
from mtbflint.model.schema import claim_field, question
from mtbflint.wording.vendor_questions import Asked, Request, heading

_IN_WORDS = say("Answer in your own words.")
_NEW_FIGURE = say("Give the new figure in the rows below. If you have none, leave them blank.")
_BELOW = {
    "quoted": say("Answer in the rows below, as far as they apply."),
    "further": _NEW_FIGURE,
    "field_data": say("If you have, fill in the rows below. If not, leave them blank."),
}


def write_letter_sheet(worksheet: Any, request: Request, known: Mapping[str, str]) -> set[str]:
    """Write the sheet, and give the keys of the quoted figure that have a cell on it."""
    introduction = sentences(
        *request.quoted,
        say(
            "Please fill in the yellow cells, with units, and leave blank what you do not know. "
            "The other sheets hold what we have already: correct it if it is wrong."
        ),
        say(
            "An answer holds for each of the product's figures, unless the sheet {sheet} says "
            "otherwise.",
            sheet=conventions.FIGURES,
        )
        if request.claim.alternatives
        else "",
        *request.closing,
    )
    title = say("Questions about {product}", product=request.product)
    sheet = start_questions(worksheet, conventions.QUESTIONS, title, introduction)
    sheet.mark(2, conventions.SHORT_MARK)
    placed: set[str] = set()
    decisive = None
    for number, asked in sorted(request.questions, key=lambda each: not each[1].decisive):
        if asked.decisive is not decisive:
            sheet.section(heading(decisive := asked.decisive))
        _ask(sheet, number, asked, known, placed)
    return placed


def _ask(
    sheet: Sheet, number: int, asked: Asked, known: Mapping[str, str], placed: set[str]
) -> None:
    text = say("{number}. {question}", number=number, question=asked.text)
    keys, figure = asked.reply
    if asked.text.cells or any(key.startswith(conventions.ON_THE_CHECKLIST) for key in keys):
        where = say("Answer on the sheet {sheet}.", sheet=conventions.CHECKLIST)
        _own_row(sheet, text, where, "text")
        return
    is_quoted = figure == "quoted"
    fields = [f for key in keys if (f := claim_field(key)) and not (is_quoted and key in placed)]
    if is_quoted:
        placed.update(keys)
    if not fields:
        _own_row(sheet, text, _IN_WORDS, "answer")
    elif is_quoted and asked.text == question(fields[0].key):
        add_question(sheet, fields[0], known, text, style="asked")
        for field in fields[1:]:
            add_question(sheet, field, known, style="part")
    else:
        _own_row(sheet, text, _BELOW[figure], "text")
        name = conventions.FIELD_DATA if figure == "field_data" else f"figure_{number}"
        for field in fields:
            if is_quoted:
                add_question(sheet, field, known, style="part")
            else:
                label = say("What is the MTBF on those terms?") if field.key == "mtbf" else ""
                add_question(sheet, field, {}, label, f"{name}:{field.key}", "part")


def _own_row(sheet: Sheet, text: str, hint: str, answer_style: str) -> None:
    """A question with no key of its own. Whatever is typed beside it is kept as a remark."""
    sheet.add(
        (text, "asked"),
        ("", answer_style),
        guidance(hint),
        ("", "remark"),
        (conventions.REPLY, "reference"),
    )
