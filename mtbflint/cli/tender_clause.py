"""`clause`."""

import os
from argparse import Namespace

from mtbflint.cli import streams
from mtbflint.disk.files import write_files
from mtbflint.model.errors import BadInput, UsageError, quote
from mtbflint.model.languages import chosen
from mtbflint.model.messages import say
from mtbflint.reading.settings_files import SettingsTree
from mtbflint.render.markdown_report import render_clause
from mtbflint.rulekit import rulebook
from mtbflint.wording import requirement_terms
from mtbflint.wording.clause import clause

_NO_FOLDER = "{folder} is not a folder. Name the purchase's folder."
_NO_REQUIREMENT = (
    "The settings for {folder} have no requirement. Add one to its mtbflint.yaml, "
    'such as requires: [{{mtbf: "100,000 h", standard: MIL-HDBK-217F, temperature: 25 °C}}]'
)


def run_clause(options: Namespace) -> int:
    if not os.path.isdir(options.folder):
        raise UsageError(say(_NO_FOLDER, folder=quote(options.folder)))
    book = rulebook.load(options.rules)
    tree = SettingsTree(book)
    settings = tree.at(options.folder)
    if book.errors or tree.errors:
        raise BadInput([*book.errors, *tree.errors])
    if not settings.requires:
        raise UsageError(say(_NO_REQUIREMENT, folder=options.folder))
    text = render_clause(clause(settings), chosen(options.language, settings.language))
    if options.output:
        write_files({options.output: text}, overwrite=options.force)
        streams.tell(say("Wrote {path}.", path=options.output))
    else:
        streams.show_document(text)
    for need in settings.requires:
        if why := requirement_terms.warning(need):
            figure = requirement_terms.threshold(need)
            streams.tell(say("Warning: you require {figure}. {why}", figure=figure, why=why))
    return 0
