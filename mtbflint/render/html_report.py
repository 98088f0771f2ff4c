"""The report for the purchase file: one page of HTML that needs no script and no network."""

from mtbflint.render.markup import environment
from mtbflint.report import Report
from mtbflint.story import summary
from mtbflint.story.dossier import dossiers
from mtbflint.version import __version__


def render(report: Report) -> str:
    template = environment(html=True).get_template("report.html.j2")
    return template.render(
        report=report, dossiers=dossiers(report), version=__version__, texts=summary
    )
