"""Writes the workbook: the schema's questions, the checklist, and room for other figures."""

import io
from collections.abc import Container, Sequence
from typing import Any

from mtbflint import checklist, words
from mtbflint.intake.workbook import conventions
from mtbflint.intake.workbook.legend import UNKNOWN, YES_NO, options
from mtbflint.intake.workbook.letter_sheet import write_letter_sheet
from mtbflint.intake.workbook.question_rows import add_question, start_questions
from mtbflint.intake.workbook.styled_sheet import Book, Sheet, guidance
from mtbflint.intake.writing import answers_of
from mtbflint.model.claim import FIGURES, Claim, is_placeholder
from mtbflint.model.languages import ENGLISH, Language
from mtbflint.model.messages import say, sentences
from mtbflint.model.schema import Field, claim_field, fields
from mtbflint.wording.vendor_questions import Request

_SPARE_ROWS = 12
_USUAL_COLUMNS = (
    *FIGURES,
    *("method", "prediction.standard", "conditions.temperature"),
    *("conditions.environment", "conditions.load", "confidence"),
    *("scope.redundancy", "scope.bypass", "scope.part"),
)
_NO_TERMS = (*FIGURES, "source")
# The buyer says what it is buying, so a short workbook only shows these if the vendor gave them.
_BUYERS_TO_SETTLE = ("scope.function", "scope.application", "failure_rate.technology")
_CHECKLIST_COLUMNS = {
    conventions.LABEL: say("Kind of failure"),
    conventions.HINT: say("Meaning"),
    conventions.COUNTED: say("Counted in your figure?"),
    conventions.COUNTS: say("First-time failures"),
    conventions.REPEATS: say("Repeat failures"),
    conventions.REMARKS: say("Remarks"),
    conventions.REFERENCE: say("Reference"),
}
_ONLY_FOR = {
    "prediction": say("Answer this part only for a PREDICTION from a handbook."),
    "test": say("Answer this part only for a laboratory TEST."),
    "field_data": say("Answer this part only for FIELD DATA, from this product or a similar one."),
}


def _cells_of(claim: Claim | None) -> dict[str, str]:
    """The vendor's answers, each as the text of a cell."""
    if claim is None:
        return {}
    answers = answers_of(claim)
    for key in ("vendor", "product"):
        if is_placeholder(answers[key]):
            del answers[key]
    if repeats := claim.failures.repeats:
        # In a file a cell left out is 0; in the workbook a blank is undisclosed.
        for cell in checklist.CELLS:
            answers.setdefault(
                f"failures.repeats.{cell}", "0" if cell in repeats else conventions.UNKNOWN
            )
    cells = {}
    for key, answer in answers.items():
        if (field := claim_field(key)) and conventions.is_vendors(key):
            text = conventions.to_cell(field, claim.answers[key] if field.choices else answer)
            cells[key] = next((each for each in (*options(field), UNKNOWN) if each == text), text)
    return cells


def write_form(claim: Claim | None, language: Language = ENGLISH) -> bytes:
    """The workbook with every question, and with a claim's answers filled in."""
    book, known, method = Book(language), _cells_of(claim), claim.method if claim else None
    introduction = sentences(
        say(
            "Please fill in the yellow cells, with units. Leave a cell blank if you do not know: "
            "a blank is never taken for zero or no."
        ),
        say("You can stop at the first black heading: the rest is for other kinds of figure.")
        if method
        else say(
            "The general questions come first. After them, answer only those under the black "
            "heading that fits your figure."
        ),
        say("For field data, also fill in the sheet {sheet}.", sheet=conventions.CHECKLIST),
        say("Add any further figures on the sheet {sheet}.", sheet=conventions.FIGURES),
        say("Please leave the small grey references as they are."),
    )
    title = say("Questions about your reliability figure")
    sheet = start_questions(book.active, conventions.QUESTIONS, title, introduction)
    _every_question(sheet, known, method, ())
    return _finished(book, known, claim)


def write_short_form(request: Request) -> bytes:
    """The workbook that goes with a letter. The other questions wait on its second sheet."""
    book, claim = Book(request.language), request.claim
    known = {key: text for key, text in _cells_of(claim).items() if key not in request.withheld}
    quoted = _differences(known, request.figure) if request.figure.alternative else {}
    own_terms = {k: v for k, v in quoted.items() if k not in _NO_TERMS and known.get(k) != v}
    placed = write_letter_sheet(book.active, request, known, own_terms)
    introduction = say(
        "You need not fill in this sheet, but please send it back. It holds what we have noted of "
        "your product. If you change how the figure was obtained, or its conditions, change the "
        "figure too."
    )
    sheet = start_questions(book.create_sheet(), conventions.MORE, conventions.MORE, introduction)
    _every_question(sheet, known, claim.method, placed | (set(_BUYERS_TO_SETTLE) - known.keys()))
    return _finished(book, known, claim)


def _finished(book: Book, known: dict[str, str], claim: Claim | None) -> bytes:
    book.properties.creator = "mtbflint"
    _checklist(book.create_sheet(), known, claim.failures.definition if claim else None)
    _other_figures(book.create_sheet(), known, claim.alternatives if claim else ())
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _every_question(
    sheet: Sheet, known: dict[str, str], method: str | None, left_out: Container[str]
) -> None:
    def ask(top: Field, headed: bool = True) -> None:
        is_section = top.kind == "section"
        if is_section and headed:
            about = "" if top.name in ("prediction", "test", "other") else top.description
            sheet.section(_headed(top.title, about))
        for field in top.descendants() if is_section else [top]:
            is_elsewhere = field.key.startswith(conventions.ON_THE_CHECKLIST)
            if field.question and not is_elsewhere and field.key not in left_out:
                add_question(sheet, field, known)

    if method and (key := next((key for key in FIGURES if key in known), None)):
        sheet.mark(2, " ".join((conventions.SENT_MARK, method, key, known[key])))
    sheet.section(say("The product and its figure. Give any of MTBF, AFR and FIT."))
    later: dict[str, list[Field]] = {}
    for field in fields().children.values():
        if not field.methods or method in field.methods:
            ask(field)
        else:
            later.setdefault(field.methods[0], []).append(field)
    for name, sections in later.items():
        sheet.gap()
        sheet.section(_ONLY_FOR[name], "method")
        for section in sections:
            ask(section, headed=len(sections) > 1)


def _headed(title: str, about: str) -> str:
    return sentences(say("{title}.", title=words.sentence(title)), about)


def _checklist(worksheet: Any, known: dict[str, str], definition: frozenset[str] | None) -> None:
    sheet = Sheet(worksheet, conventions.CHECKLIST, (24, 58, 15, 13, 13, 26, 28))
    sheet.banner(say("What counts as a failure?"), "title", 6)
    introduction = say(
        "This sheet is only for field data. Answer yes or no in all 19 rows. Then give the number "
        "of failures diagnosed in the period, whether or not your figure counts them: 0 for none, "
        "blank if you do not know. A repeat is the same fault on the same unit again."
    )
    sheet.banner(sentences(introduction, checklist.CREDIT), "text", 6)
    sheet.head(_CHECKLIST_COLUMNS)
    yes, no = YES_NO
    for name, section in checklist.TYPES.items():
        sheet.section(_headed(section.title, section.description))
        for cell in checklist.of_type(name):
            counted = "" if definition is None else yes if cell in definition else no
            counts = (known.get(f"failures.{table}.{cell}", "") for table in ("counts", "repeats"))
            sheet.add(
                (words.sentence(checklist.CAUSES[cell].title), "text"),
                guidance(checklist.explained(cell)),
                *((text, "answer") for text in (counted, *counts)),
                ("", "remark"),
                (cell, "reference"),
                choices=[(), (), YES_NO],
            )


def _differences(known: dict[str, str], figure: Claim) -> dict[str, str]:
    own = _cells_of(figure)
    silenced = {k: UNKNOWN for k in known if k not in {*figure.answers, *FIGURES}}
    # The usual conditions are written out, so that editing the first sheet cannot change them.
    changed = {k: text for k, text in own.items() if k in _USUAL_COLUMNS or known.get(k) != text}
    return {key: text for key, text in silenced.items() if key not in own} | changed


def _other_figures(worksheet: Any, known: dict[str, str], figures: Sequence[Claim]) -> None:
    rows = [_differences(known, figure) for figure in figures]
    keys = dict.fromkeys([*_USUAL_COLUMNS, *(key for row in rows for key in row)])
    columns = [field for key in keys if (field := claim_field(key))]
    sheet = Sheet(worksheet, conventions.FIGURES, [19] * len(columns))
    sheet.banner(say("Other figures for the same product"), "title", 8)
    introduction = say(
        "Use one row for each further figure, such as one at another temperature or to another "
        "standard. Give the figure, and whatever differs from your other answers. A blank "
        "condition is taken to be the same as there; write {unknown} if it is not known.",
        unknown=UNKNOWN,
    )
    sheet.banner(introduction, "text", 8)
    sheet.head({field.key: words.sentence(field.label) for field in columns})
    for row in [*rows, *[{}] * _SPARE_ROWS]:
        cells = ((row.get(field.key, ""), "answer") for field in columns)
        sheet.add(*cells, choices=[options(field) for field in columns])
