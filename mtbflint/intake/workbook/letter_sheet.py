"""The first sheet of a short workbook: one letter's questions on one product."""

from collections.abc import Iterable, Mapping
from typing import Any

from mtbflint.intake.workbook import conventions
from mtbflint.intake.workbook.question_rows import add_question, start_questions
from mtbflint.intake.workbook.styled_sheet import Sheet, guidance
from mtbflint.model.messages import say, sentences
from mtbflint.model.schema import Field, claim_field
from mtbflint.wording.vendor_questions import Asked, Request, heading

_OF_A_NEW_FIGURE = {
    "mtbf": say("What is the MTBF on those terms?"),
    "failures.total": say("How many failures were there in that period?"),
}


def write_letter_sheet(
    worksheet: Any, request: Request, known: Mapping[str, str], own_terms: Mapping[str, str]
) -> set[str]:
    """Write the sheet, and give the keys of the main figure that have a cell on it.

    `known` has that figure's answers, and `own_terms` those in which the quoted one differs.
    """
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
    rows = _Rows(sheet, known, own_terms)
    decisive = None
    for number, asked in sorted(request.questions, key=lambda each: not each[1].decisive):
        if asked.decisive is not decisive:
            sheet.section(heading(decisive := asked.decisive))
        rows.ask(number, asked)
    return rows.placed


class _Rows:
    def __init__(self, sheet: Sheet, known: Mapping[str, str], own_terms: Mapping[str, str]):
        self._sheet = sheet
        self._known = known
        self._own_terms = own_terms
        self.placed: set[str] = set()

    def ask(self, number: int, asked: Asked) -> None:
        text = say("{number}. {question}", number=number, question=asked.text)
        keys, figure = asked.reply
        if asked.text.cells or any(key.startswith(conventions.ON_THE_CHECKLIST) for key in keys):
            self._reply(text, say("Answer on the sheet {sheet}.", sheet=conventions.CHECKLIST))
        elif figure == "quoted":
            self._on_the_quoted_figure(text, asked)
        elif figure == "field_data":
            self._reply(text, say("If you have, fill in the rows below. If not, leave them blank."))
            self._new_figure(conventions.FIELD_DATA, keys)
        else:
            self._reply(text, say("Give that figure in the rows below, or leave them blank."))
            self._new_figure(name := f"figure_{number}", keys)
            for field in _fields(key for key in self._own_terms if key not in keys):
                add_question(self._sheet, field, self._own_terms, "", f"{name}={field.key}", "part")

    def _on_the_quoted_figure(self, text: str, asked: Asked) -> None:
        # A key's cell is the main figure's, so it cannot take a term of another figure.
        free = _fields(k for k in asked.reply.keys if k not in {*self.placed, *self._own_terms})
        self.placed.update(field.key for field in free)
        if not free:
            self._reply(text, say("Answer in your own words."), "answer")
        elif asked.text == free[0].question:
            add_question(self._sheet, free.pop(0), self._known, text, style="asked")
        else:
            hint = say("Answer in the rows below, as far as they apply.")
            more = say(
                "For field data, also fill in the sheet {sheet}.", sheet=conventions.CHECKLIST
            )
            self._reply(text, sentences(hint, more if free[0].key == "method" else ""))
        for field in free:
            add_question(self._sheet, field, self._known, style="part")

    def _new_figure(self, name: str, keys: Iterable[str]) -> None:
        for field in _fields(keys):
            text = _OF_A_NEW_FIGURE.get(field.key, "")
            add_question(self._sheet, field, {}, text, f"{name}:{field.key}", "part")

    def _reply(self, text: str, hint: str, answer_style: str = "text") -> None:
        """A question with no key of its own. Whatever is typed beside it is kept as a remark."""
        self._sheet.add(
            (text, "asked"),
            ("", answer_style),
            guidance(hint),
            ("", "remark"),
            (conventions.REPLY, "reference"),
        )


def _fields(keys: Iterable[str]) -> list[Field]:
    fields = (claim_field(key) for key in keys if not key.startswith(conventions.ON_THE_CHECKLIST))
    return [field for field in fields if field and field.question]
