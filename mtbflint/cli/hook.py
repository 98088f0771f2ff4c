"""`hook`: checks the purchases that a commit affects.

A purchase is judged as it is on disk, with any claim that git does not track. A change to the
hook's configuration, to a team's rule or to the target of a link affects every purchase. A missing
folder of claims stops the commit.
"""

import os
import unicodedata
from argparse import Namespace
from collections.abc import Iterable, Mapping, Sequence

from mtbflint import words
from mtbflint.cli import streams
from mtbflint.cli.checking import judge
from mtbflint.cli.progress import Progress
from mtbflint.disk import commits
from mtbflint.disk.paths import HOOKS_FILE, repository_root, shown_path
from mtbflint.engine.report import Report
from mtbflint.model.errors import InputError, UsageError
from mtbflint.model.messages import say, sentences
from mtbflint.reading import strays
from mtbflint.reading.affected import place_of
from mtbflint.reading.discovery import DEFAULT_FOLDER, SUFFIXES
from mtbflint.reading.settings_files import SettingsTree
from mtbflint.render import text_report
from mtbflint.rulekit import rulebook

# A check refuses a claim that Notepad has named .yaml.txt.
_READ = (*SUFFIXES, *(f"{suffix}.txt" for suffix in SUFFIXES))
_UNTRACKED = "The verdict rests on these settings, but git does not track them. Add or delete them."


def _lies_in(path: str, folders: Iterable[str]) -> bool:
    return place_of(path).startswith(tuple(map(place_of, folders)))


def _links(tracked: Mapping[str, bool]) -> list[str]:
    root = repository_root()
    return [os.path.join(root, path) for path, is_link in tracked.items() if is_link]


def _why_everything(changed: Sequence[str], rules: Sequence[str], links: Sequence[str]) -> str:
    """Why every purchase must be checked. Empty if the changed files tell which are affected."""
    if not changed and not commits.is_under_way():
        return "nothing is staged"
    targets = [os.path.realpath(link) for link in links]
    for path in changed:
        is_linked = targets and _lies_in(os.path.realpath(path), targets)
        if os.path.basename(path) == HOOKS_FILE or _lies_in(path, rules) or is_linked:
            return f"{shown_path(path)} can affect any of them"
    return ""


def _stray_claims() -> str:
    return strays.elsewhere(SettingsTree(rulebook.built_in()))


def _untracked(report: Report, tracked: Mapping[str, bool]) -> tuple[list[str], list[str]]:
    """The settings and the claims that were judged, but that the commit does not hold."""
    if not (tracked and commits.is_under_way()):
        return [], []
    # Git may hold another case or composition of a name than the disk does.
    root, known = repository_root(), set(map(_folded, tracked))
    links = _links(tracked)

    def absent(paths: Iterable[str]) -> list[str]:
        lacking = (p for p in dict.fromkeys(paths) if _folded(shown_path(p, root)) not in known)
        return [p for p in lacking if not _lies_in(p, links) and repository_root(p) == root]

    return (
        absent(path for each in report.comparisons for path, _ in each.settings.files),
        absent(claim.path for each in report.comparisons for claim in each.claims),
    )


def _folded(path: str) -> str:
    return unicodedata.normalize("NFC", path).casefold()


def _tell_what_was_not_checked(
    report: Report, changed: Sequence[str], folders: Sequence[str], is_complete: bool
) -> None:
    guarded = words.listing(folders)
    if not report.comparisons and not report.errors:
        why = "there is no claim" if is_complete else "this commit affects no purchase"
        more = _stray_claims() if is_complete else ""
        streams.tell(f"Nothing was checked, as {why} in {guarded}. {more}".rstrip())
    outside = (p for p in changed if p.lower().endswith(SUFFIXES) and not _lies_in(p, folders))
    if claims := list(dict.fromkeys(map(shown_path, filter(strays.looks_like_a_claim, outside)))):
        streams.tell(f"Not checked, as the hook guards only {guarded}: {words.listing(claims, 5)}.")


def run_hook(options: Namespace) -> int:
    folders = options.paths = options.claims or [DEFAULT_FOLDER]
    if missing := next((folder for folder in folders if not os.path.isdir(folder)), None):
        fault = say("There is no folder {name}, so the hook guards nothing.", name=missing)
        mend = say("Give the right one in {file}, as in args: [--claims, tenders]", file=HOOKS_FILE)
        raise UsageError(sentences(fault, _stray_claims(), mend))
    try:
        changed, tracked = [*options.files, *commits.changed_files()], commits.tracked_files()
        why = _why_everything(changed, options.rules, _links(tracked))
    except commits.GitUnavailable:
        changed, tracked, why = options.files, {}, "git cannot say what has changed"
    if why:
        streams.tell(f"Every purchase is checked, as {why}.")
    read = [path for path in changed if path.lower().endswith(_READ) or os.path.isdir(path)]
    page = streams.page()
    with Progress("Checking claims") as progress:
        report = judge(options, progress, None if why else read)
        status = report.exit_status(options.fail_on)
        # A commit that passes needs only the verdicts.
        text_report.lay_out(report, page, 0 if status else -1)
    streams.show_page(page)
    settings, claims = _untracked(report, tracked)
    untracked = (InputError(path, None, None, say(_UNTRACKED)) for path in settings)
    streams.show_errors([*report.errors, *untracked])
    if claims:
        streams.tell(f"Judged too, though git does not track it: {words.listing(claims, 5)}.")
    _tell_what_was_not_checked(report, changed, folders, bool(why))
    return 2 if settings else status
