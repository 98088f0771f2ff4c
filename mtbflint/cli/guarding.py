"""`hook`: checks the purchases that a commit affects."""

import os
from argparse import Namespace
from collections.abc import Iterable, Sequence

from mtbflint import words
from mtbflint.cli import streams
from mtbflint.cli.checking import judge
from mtbflint.cli.progress import Progress
from mtbflint.disk import commits
from mtbflint.disk.paths import HOOKS_FILE, shown_path
from mtbflint.model.errors import UsageError
from mtbflint.reading import strays
from mtbflint.reading.discovery import DEFAULT_FOLDER, SUFFIXES
from mtbflint.reading.settings_files import SettingsTree
from mtbflint.render import text_report
from mtbflint.rulekit import rulebook


def _lies_in(path: str, folders: Iterable[str]) -> bool:
    def place(each: str) -> str:
        return os.path.join(os.path.normcase(os.path.abspath(each)), "")

    return place(path).startswith(tuple(map(place, folders)))


def _changed(options: Namespace) -> list[str] | None:
    """None if any purchase may be affected."""
    try:
        changed = [*options.files, *commits.changed_files()]
        # A claim that is a link changes when its target does.
        shared = [os.path.realpath(link) for link in commits.links()]
    except commits.GitUnavailable:
        return None
    affects_all = (
        os.path.basename(path) == HOOKS_FILE
        or _lies_in(path, options.rules)
        or (shared and _lies_in(os.path.realpath(path), shared))
        for path in changed
    )
    return None if not changed or any(affects_all) else changed


def _unguarded(changed: Sequence[str], folders: Sequence[str]) -> list[str]:
    outside = (p for p in changed if p.lower().endswith(SUFFIXES) and not _lies_in(p, folders))
    return list(dict.fromkeys(map(shown_path, filter(strays.looks_like_a_claim, outside))))


def run_hook(options: Namespace) -> int:
    folders = options.paths = options.claims or [DEFAULT_FOLDER]
    for folder in (folder for folder in folders if not os.path.isdir(folder)):
        found = strays.elsewhere(SettingsTree(rulebook.built_in()))
        raise UsageError(
            f"There is no folder {folder}, so the hook guards nothing. {found}".rstrip()
            + f" Give the right one in {HOOKS_FILE}, as in args: [--claims, tenders]"
        )
    changed = _changed(options)
    page = streams.page()
    with Progress("Checking claims") as progress:
        report = judge(options, progress, changed)
        status = report.exit_status(options.fail_on)
        # A commit that passes needs only the verdicts.
        text_report.lay_out(report, page, 0 if status else -1)
    streams.show_page(page)
    streams.show_errors(report.errors)
    if not report.comparisons and not report.errors:
        why = "there is no claim" if changed is None else "this commit affects no purchase"
        streams.tell(f"Nothing was checked, as {why} in {words.listing(folders)}.")
        if changed is None and (found := strays.elsewhere(SettingsTree(rulebook.built_in()))):
            streams.tell(found)
    if outside := _unguarded(changed or options.files, folders):
        streams.tell(
            f"Not checked, as the hook guards only {words.listing(folders)}: "
            f"{words.listing(outside, 5)}."
        )
    return status
