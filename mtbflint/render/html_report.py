"""The report for the purchase file: one page of HTML that needs no script and no network."""

from mtbflint.engine.report import Report
from mtbflint.render.markup import environment
from mtbflint.version import __version__
from mtbflint.wording import summary
from mtbflint.wording.report_view import views


def render(report: Report) -> str:
    template = environment(True, report.language()).get_template("report.html.j2")
    return template.render(report=report, views=views(report), version=__version__, texts=summary)
