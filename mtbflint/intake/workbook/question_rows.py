"""A sheet of questions, and the row that asks for one key."""

from collections.abc import Mapping
from typing import Any

from mtbflint import words
from mtbflint.intake.workbook import conventions
from mtbflint.intake.workbook.examples import example
from mtbflint.intake.workbook.legend import options
from mtbflint.intake.workbook.styled_sheet import Sheet, guidance
from mtbflint.model.messages import say
from mtbflint.model.schema import Field

_COLUMNS = {
    conventions.LABEL: say("Question"),
    conventions.ANSWER: say("Your answer"),
    conventions.HINT: say("How to answer"),
    conventions.REMARKS: say("Remarks"),
    conventions.REFERENCE: say("Reference"),
}


def start_questions(worksheet: Any, name: str, title: str, introduction: str) -> Sheet:
    """A sheet with its title and headings."""
    sheet = Sheet(worksheet, name, (62, 34, 42, 26, 30))
    sheet.banner(title, "title", 4)
    sheet.banner(introduction, "text", 4)
    sheet.mark(1, f"{conventions.MARK} {conventions.VERSION}")
    sheet.add_legend()
    sheet.head(_COLUMNS)
    return sheet


def _hint(field: Field) -> str:
    if offered := options(field):
        return say("Pick from the list: {options}.", options=words.listing(offered, last="or"))
    return say(
        "{form}. Example: {example}", form=words.sentence(field.hint), example=example(field)
    )


def add_question(
    sheet: Sheet,
    field: Field,
    known: Mapping[str, str],
    text: str = "",
    reference: str = "",
    style: str = "text",
) -> None:
    """The text and the reference are the key's own, unless they are given."""
    sheet.add(
        (text or field.question, style),
        (known.get(field.key, ""), "answer"),
        guidance(_hint(field)),
        ("", "remark"),
        (reference or field.key, "reference"),
        choices=[(), options(field)],
    )
