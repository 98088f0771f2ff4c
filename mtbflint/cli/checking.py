"""`check`."""

import contextlib
import sys
from argparse import Namespace
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from mtbflint import words
from mtbflint.cli import streams
from mtbflint.cli.options import date_option, expanded_claims
from mtbflint.cli.progress import Progress
from mtbflint.disk.files import file_stem, write_files
from mtbflint.engine.report import Comparison, Report
from mtbflint.engine.whole_check import check
from mtbflint.model.errors import UsageError, quote
from mtbflint.model.messages import say
from mtbflint.reading.discovery import DEFAULT_FOLDER
from mtbflint.render import SUFFIXES, render, text_report


def _rule_ids(values: Sequence[str]) -> list[str]:
    return [name for value in values for name in value.replace(",", " ").split()]


def rules_kept_quiet() -> contextlib.AbstractContextManager[object]:
    """Send what a rule prints to standard error, so that it cannot corrupt the report."""
    return contextlib.redirect_stdout(sys.stderr)


def judge(options: Namespace, progress: Progress, changed: Sequence[str] | None = None) -> Report:
    with rules_kept_quiet():
        report = check(
            expanded_claims(options.paths or [DEFAULT_FOLDER]),
            basis=options.basis,
            confidence=options.confidence,
            select=_rule_ids(options.select),
            ignore=_rule_ids(options.ignore),
            rules=options.rules,
            today=date_option("--today", options.today),
            allow_empty=getattr(options, "allow_empty", False),
            # The bar must not look finished while the report is still to be written.
            progress=lambda done, total: progress.update(done, total * 1.1),
            changed=changed,
        )
    return replace(report, asked_language=getattr(options, "language", None))


def _format_of(path: str, asked: str) -> str:
    name = path.lower()
    by_suffix = next((form for suffix, form in SUFFIXES.items() if name.endswith(suffix)), None)
    if asked == "sarif" and by_suffix == "json":
        return asked
    if by_suffix or (asked != "text" and not name.endswith((".yaml", ".yml"))):
        return by_suffix or asked
    message = say(
        "The name {name} gives no report format. End it in .html, .md, .json, .sarif, .xml or "
        ".txt.",
        name=quote(path),
    )
    raise UsageError(message)


def named(comparisons: Sequence[Comparison]) -> Iterator[tuple[str, Comparison]]:
    """A file name for each comparison."""
    taken: set[str] = set()
    short = [comparison.short_name for comparison in comparisons]
    clash = len(set(short)) < len(short)
    for comparison in comparisons:
        yield file_stem(comparison.name if clash else comparison.short_name, taken), comparison


def _alone(report: Report, comparison: Comparison) -> Report:
    """The report of one purchase, without the errors of the others."""
    others = {p for each in report.comparisons if each is not comparison for p in each.unreadable}
    errors = tuple(error for error in report.errors if error.path not in others)
    return replace(report, comparisons=(comparison,), errors=errors)


def _rendered(report: Report, outputs: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Each output file's path and text. A path with {name} gives a file for each comparison."""
    for path, form in outputs.items():
        if "{name}" in path:
            for name, comparison in named(report.comparisons):
                yield path.replace("{name}", name), render(_alone(report, comparison), form)
        else:
            yield path, render(report, form)


def run_check(options: Namespace) -> int:
    outputs = {path: _format_of(path, options.format) for path in options.output}
    # Nobody wants a page of HTML on the terminal once it is in a file.
    printed = "text" if options.format == "html" and "html" in outputs.values() else options.format
    page = streams.page()
    with Progress(say("Checking claims")) as progress, rules_kept_quiet():
        report = judge(options, progress)
        files = dict(_rendered(report, outputs))
        if printed == "text":
            text_report.lay_out(report, page, -1 if options.quiet else int(options.verbose))
        else:
            document = render(report, printed)

    # The files come first, so that they do not depend on whoever reads the output.
    try:
        write_files(files, overwrite=True)
    finally:
        if printed == "text":
            streams.show_page(page)
        else:
            streams.show_document(document)
        if printed != "github":
            streams.show_errors(report.errors)
    if not (report.comparisons or report.errors):
        streams.tell(say("Nothing was checked, as no claim was found."))
    if files and not options.quiet:
        streams.tell(say("Wrote {files}.", files=words.listing(files)))
    return report.exit_status(options.fail_on)
