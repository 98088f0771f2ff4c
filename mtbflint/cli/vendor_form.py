"""`form`."""

import os
from argparse import Namespace

from mtbflint.cli import streams
from mtbflint.disk.files import write_files
from mtbflint.intake.workbook.form import write_form
from mtbflint.model.errors import UsageError, quote
from mtbflint.model.languages import chosen
from mtbflint.model.messages import say
from mtbflint.reading.claims import read_one_claim
from mtbflint.reading.discovery import DEFAULT_FOLDER
from mtbflint.reading.settings_files import SettingsTree
from mtbflint.rulekit.rulebook import built_in


def run_form(options: Namespace) -> int:
    if not options.output.lower().endswith(".xlsx"):
        raise UsageError(say("The name {name} must end in .xlsx.", name=quote(options.output)))
    claim = read_one_claim(options.claim) if options.claim else None
    folder = os.path.dirname(options.claim) if options.claim else DEFAULT_FOLDER
    settings = SettingsTree(built_in()).at(folder if os.path.isdir(folder) else ".")
    language = chosen(options.language, settings.language)
    write_files({options.output: write_form(claim, language)}, overwrite=options.force)
    streams.tell(
        say("Wrote {path}. When it comes back, read it with mtbflint import.", path=options.output)
    )
    return 0
