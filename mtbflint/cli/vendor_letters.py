"""`questions`."""

import os
from argparse import Namespace
from collections.abc import Iterator

from mtbflint import words
from mtbflint.cli import streams
from mtbflint.cli.checking import judge, named, rules_kept_quiet
from mtbflint.cli.progress import Progress
from mtbflint.deciding.analysis import Analysis
from mtbflint.disk.files import file_stem, write_files
from mtbflint.engine.report import Report
from mtbflint.model.errors import UsageError
from mtbflint.model.messages import say
from mtbflint.render.markdown_report import render_letter
from mtbflint.wording.vendor_questions import Letter, Request, letters


def _drafts(
    report: Report, out: str, with_workbooks: bool
) -> Iterator[tuple[str, Letter, dict[str, Request]]]:
    """Each letter after its path, and then its workbooks by their paths."""
    for name, comparison in named(report.comparisons):
        if comparison.settings.decided and len(report.comparisons) > 1:
            continue
        folder = os.path.join(out, name if len(report.comparisons) > 1 else "")
        taken: set[str] = set()
        with rules_kept_quiet():
            drafted = [
                (file_stem(each.reader, taken), each)
                for each in letters(Analysis(report, comparison))
            ]
        for stem, letter in drafted:
            requests = letter.requests.values() if with_workbooks else ()
            books = {}
            for each in requests:
                own = stem if len(requests) == 1 else file_stem(f"{stem} {each.product}", taken)
                books[os.path.join(folder, f"{own}.xlsx")] = each
            yield os.path.join(folder, f"{stem}.md"), letter, books


def _write(texts: dict[str, str], books: dict[str, Request], force: bool) -> None:
    files: dict[str, str | bytes] = dict(texts)
    for path, request in books.items():
        from mtbflint.intake.workbook.form import write_short_form

        if os.path.lexists(path) and not force:
            raise UsageError(
                say(
                    "{path} already exists, and may hold a vendor's answers. Choose another "
                    "folder, or add --force.",
                    path=path,
                )
            )
        files[path] = write_short_form(request)
    write_files(files, overwrite=True)
    streams.tell(*(say("Wrote {path}", path=path) for path in texts))
    for path, request in books.items():
        streams.tell(say("Wrote {path} for {claim}", path=path, claim=request.claim.origin.path))
    if books:
        streams.tell(say("When one comes back: mtbflint import FILE.xlsx -o CLAIM.yaml --force"))


def run_questions(options: Namespace) -> int:
    if options.workbooks and not options.out:
        raise UsageError(say("--workbooks needs a folder to write into. Add --out DIR."))
    with Progress(say("Checking claims")) as progress:
        report = judge(options, progress)
    texts, books, unnamed = {}, {}, []
    for path, letter, own in _drafts(report, options.out or "", options.workbooks):
        texts[path] = render_letter(letter, [os.path.basename(each) for each in own])
        books.update(own)
        unnamed += [each.path for each in letter.claims if each.claim.unnamed]
    if options.out:
        _write(texts, books, options.force)
    else:
        streams.show_document("\n---\n\n".join(texts.values()))
        if len(texts) > 1:
            streams.tell(
                say(
                    "These are {count} letters: send each alone. --out DIR writes one file each.",
                    count=len(texts),
                )
            )
    if unnamed:
        streams.tell(
            say(
                "Before you send these, name the vendor and product in {files}.",
                files=words.listing(unnamed),
            )
        )
    if not texts and not report.errors:
        streams.tell(say("There is nothing left to ask the vendors."))
    streams.show_errors(report.errors)
    return 2 if report.errors else 0
