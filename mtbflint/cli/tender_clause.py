"""`clause`."""

import os
from argparse import Namespace

from mtbflint.cli import streams
from mtbflint.disk.files import write_files
from mtbflint.model.errors import BadInput, UsageError, quote
from mtbflint.reading.settings_files import SettingsTree
from mtbflint.render.markdown_report import render_clause
from mtbflint.rulekit import rulebook
from mtbflint.wording import requirement_reasons
from mtbflint.wording.clause import clause


def run_clause(options: Namespace) -> int:
    if not os.path.isdir(options.folder):
        raise UsageError(f"{quote(options.folder)} is not a folder. Name the purchase's folder.")
    book = rulebook.load(options.rules)
    tree = SettingsTree(book)
    settings = tree.at(options.folder)
    if book.errors or tree.errors:
        raise BadInput([*book.errors, *tree.errors])
    if not settings.requires:
        raise UsageError(
            f"The settings for {options.folder} have no requirement. Add one to its mtbflint.yaml, "
            'such as requires: [{mtbf: "100,000 h", standard: MIL-HDBK-217F, temperature: 25 °C}]'
        )
    text = render_clause(clause(settings))
    if options.output:
        write_files({options.output: text}, overwrite=options.force)
        streams.tell(f"Wrote {options.output}.")
    else:
        streams.show_document(text)
    for need in filter(requirement_reasons.warning, settings.requires):
        required = requirement_reasons.threshold(need)
        streams.tell(f"Warning: you require {required}. {requirement_reasons.warning(need)}")
    return 0
