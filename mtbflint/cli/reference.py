"""`rules`, `explain` and `schema`."""

from argparse import Namespace

from mtbflint.cli import streams
from mtbflint.model.errors import BadInput, Unreadable, UsageError
from mtbflint.model.messages import say
from mtbflint.model.schema import schema_text
from mtbflint.reading.settings_files import find_rule
from mtbflint.render import manual
from mtbflint.rulekit import rulebook

_SETUP = say(
    "setup is no rule about claims. It warns of a comparison with fewer than two claims, of a "
    "claim that is there twice, of a file whose reading is in doubt, and of a waiver that has "
    "expired, has lapsed or covers nothing. It cannot be waived or switched off."
)


def run_rules(options: Namespace) -> int:
    book, page = rulebook.load(options.rules), streams.page()
    width = max(map(len, book.rules)) + 2
    for rule in book.rules.values():
        page.paragraph(rule.title, lead=(rule.id.ljust(width), "bold"))
    page.gap()
    page.line(say("For any of them:"), " ", ("mtbflint explain RULE", "cyan"))
    streams.show_page(page)
    streams.show_errors(book.errors)
    return 2 if book.errors else 0


def run_explain(options: Namespace) -> int:
    book, page = rulebook.load(options.rules), streams.page()
    if book.errors:
        raise BadInput(book.errors)
    if options.rule == rulebook.SETUP:
        page.paragraph(_SETUP)
    else:
        try:
            manual.lay_out(book.rules[find_rule(book, options.rule)], page)
        except Unreadable as error:
            raise UsageError(error.message) from None
    streams.show_page(page)
    return 0


def run_schema(options: Namespace) -> int:
    streams.show_document(schema_text(options.name))
    return 0
