"""The report for a pull request, and the letter to a vendor."""

from mtbflint import checklist
from mtbflint.engine.report import Report
from mtbflint.render.markup import environment
from mtbflint.wording import summary
from mtbflint.wording.clause import Clause
from mtbflint.wording.report_view import views
from mtbflint.wording.vendor_questions import Letter


def render(report: Report) -> str:
    template = environment(html=False).get_template("report.md.j2")
    return template.render(report=report, views=views(report), texts=summary)


def render_letter(letter: Letter) -> str:
    template = environment(html=False).get_template("letter.md.j2")
    causes = {field.title: field.description for field in checklist.CAUSES.values()}
    return template.render(letter=letter, types=checklist.TYPES.values(), causes=causes)


def render_clause(clause: Clause) -> str:
    template = environment(html=False).get_template("clause.md.j2")
    return template.render(clause=clause, types=checklist.TYPES.values())
