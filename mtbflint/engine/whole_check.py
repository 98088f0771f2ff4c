"""The whole check, from paths to a report."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from mtbflint.disk.paths import shown_path
from mtbflint.engine.comparison import Judge
from mtbflint.engine.report import Report
from mtbflint.engine.waiver_accounts import account_for_waivers
from mtbflint.model.claim import Claim
from mtbflint.model.errors import BadValue, InputError, Unreadable, UsageError, quote
from mtbflint.model.messages import say, sentences
from mtbflint.model.names import Synonyms, synonyms_of
from mtbflint.model.settings import Settings
from mtbflint.reading import strays
from mtbflint.reading.affected import Reach
from mtbflint.reading.claims import read_claim_file
from mtbflint.reading.discovery import DEFAULT_FOLDER, Finder, Group
from mtbflint.reading.settings_files import SettingsTree, find_rule
from mtbflint.rulekit import rulebook
from mtbflint.values.numbers import read_level

Path = str | os.PathLike[str]

_FOLDERS_IN_A_BATCH = 50  # few enough for the progress bar to keep moving


class _Folder(NamedTuple):
    group: Group
    synonyms: Synonyms
    claims: list[Claim]
    faults: list[InputError]


def check(
    paths: Path | Iterable[Path] = DEFAULT_FOLDER,
    *,
    basis: str | None = None,
    confidence: float | str | None = None,
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    rules: Path | Iterable[Path] = (),
    today: date | None = None,
    allow_empty: bool = False,
    progress: Callable[[int, int], None] | None = None,
    changed: Iterable[Path] | None = None,
) -> Report:
    """Judge the claims under `paths`, as `mtbflint check` does, and print nothing.

    Faults in the files are listed in the report's `errors`; a bad argument raises UsageError.
    `progress` is told how many files are read, out of how many. With `changed`, only the folders
    that those files can affect are judged.
    """
    day_given, today = today, today or date.today()
    folders, select, ignore = _as_list(rules), _as_list(select), _as_list(ignore)
    book = rulebook.load(folders)
    flags = _flags(book, basis, confidence, select, ignore)
    asked = _as_list(paths)
    tree = SettingsTree(book)
    finder = Finder(tree, None if changed is None else Reach(_as_list(changed)))
    # Git keeps no empty folder, so a fresh clone may lack the default one.
    is_asked = DEFAULT_FOLDER in map(os.path.normpath, asked)
    absent = allow_empty and is_asked and not os.path.lexists(DEFAULT_FOLDER)
    groups = finder.groups(
        p for p in asked if not (absent and os.path.normpath(p) == DEFAULT_FOLDER)
    )
    if not groups:
        tree.at(os.curdir)
    errors = [*book.errors, *tree.errors, *finder.errors]
    if absent and not groups and (found := strays.elsewhere(tree)):
        message: str = sentences(
            say("No such folder, so nothing was checked."),
            found,
            say("Name that folder, or list it under exclude in the settings."),
        )
        errors.append(InputError(DEFAULT_FOLDER, None, None, message))
    if not (groups or finder.errors or allow_empty or changed is not None):
        from mtbflint.reading.not_claims import only_documents

        message = say("No claims found. A claim is a .yaml file; start one with mtbflint new FILE.")
        place = shown_path(asked[0] or ".") if asked else ""
        errors += only_documents(finder.without_claims) or [InputError(place, None, None, message)]

    total, done = sum(len(group.files) for group in groups), 0

    def tick() -> None:
        nonlocal done
        done += 1
        if progress:
            progress(done, total)

    judgements = []
    groups = [group._replace(settings=group.settings.under(flags)) for group in groups]
    for group, synonyms, claims, faults in _read_ahead(groups, tick):
        unreadable = [fault.path for fault in faults]
        unreadable += [e.path for e in finder.errors if os.path.dirname(e.path) == group.name]
        judge = Judge(group, book, synonyms, today)
        judgements.append(judge.judge(claims, list(dict.fromkeys(unreadable))))
        errors += [*faults, *judgements[-1].errors]
    comparisons = tuple(account_for_waivers(judgements, today, is_complete=changed is None))
    options = [
        ("--basis", basis),
        ("--confidence", confidence),
        ("--select", ",".join(select)),
        ("--ignore", ",".join(ignore)),
        ("--today", day_given),
        *(("--rules", shown_path(folder)) for folder in folders),
    ]
    typed = tuple(word for flag, value in options if value for word in (flag, str(value)))
    return Report(tuple(dict.fromkeys(errors)), comparisons, today, book.rules, typed)


def _as_list(given: Path | Iterable[Path]) -> list[str]:
    return [
        os.fspath(each) for each in ([given] if isinstance(given, str | os.PathLike) else given)
    ]


def _flags(
    book: rulebook.Rulebook,
    basis: str | None,
    confidence: float | str | None,
    select: list[str],
    ignore: list[str],
) -> Settings:
    try:
        level = None if confidence is None else read_level(str(confidence)).value
    except BadValue as error:
        value = say("The confidence {text}", text=quote(str(confidence)))
        raise UsageError(error.about(value)) from None
    try:
        selected, ignored = (
            {find_rule(book, name) for name in names} for names in (select, ignore)
        )
    except Unreadable as error:
        raise UsageError(error.message) from None
    off = [rule for rule in book.rules if rule in ignored or (selected and rule not in selected)]
    levels = dict.fromkeys(off, "off")
    return Settings(basis=basis, confidence=level, levels=levels, selected=tuple(sorted(selected)))


def _read_ahead(groups: Sequence[Group], tick: Callable[[], None]) -> Iterator[_Folder]:
    """Each folder's claims, read in batches. To read and judge by turns takes a tenth longer, as
    each job pushes the other out of the processor's caches.
    """
    for start in range(0, len(groups), _FOLDERS_IN_A_BATCH):
        yield from [_read(group, tick) for group in groups[start : start + _FOLDERS_IN_A_BATCH]]


def _read(group: Group, tick: Callable[[], None]) -> _Folder:
    synonyms = synonyms_of(group.settings.synonyms)
    claims: dict[str, Claim] = {}
    errors = []
    for path in group.files:
        read = read_claim_file(path, synonyms)
        errors += read.errors
        for claim in read.claims:
            first = claims.setdefault(claim.id, claim)
            if first is not claim:
                place = claim.place("id")
                message = say(
                    "The id {id} is a duplicate: {path} has it too. "
                    "Give this claim an id of its own.",
                    id=quote(claim.id),
                    path=first.origin.path,
                )
                errors.append(InputError(path, place.line, place.column, message))
        tick()
    return _Folder(group, synonyms, list(claims.values()), errors)
