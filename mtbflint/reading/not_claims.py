"""What a file is when it is no claim, and the command that makes claims of it."""

import csv
import os
import re
from collections import Counter
from collections.abc import Mapping, Sequence

from mtbflint import words
from mtbflint.disk.quoting import quoted_path
from mtbflint.model.errors import InputError, Unreadable
from mtbflint.model.messages import say, sentences
from mtbflint.reading import file_kinds
from mtbflint.reading.discovery import DEFAULT_FOLDER, SUFFIXES
from mtbflint.reading.file_kinds import DELIMITERS, PAGE, PDF, TABLE_SUFFIXES, TEXT, Kind

_MOST_LINES = 50
_MOST_NAMED = 5
_TABLE = Kind(say("a CSV table"))
_CLAIM_KEY = re.compile(r"""(?im)(?:^|\{)[ \t-]{0,40}["']?(?:vendor|product|mtbf)["']? ?:""")
_YAML_LINE = re.compile(r"\s*(?:[#{\[]|- |---|[\w.-]+:(?:\s|$))")
_ROW = re.compile(
    rf"""(?! [ ] | [{{#-][ ] | \{{?["']?[\w.-]+["']?:[ ] )  # no line of YAML
    .* [{DELIMITERS}]""",
    re.VERBOSE,
)


def kind_of(path: str) -> Kind | None:
    """The kind of document that a file is. None for whatever may be a claim with a slip in it."""
    try:
        kind, text, _ = file_kinds.glimpse(path)
    except Unreadable:
        return None
    if kind not in file_kinds.IMPORTED:
        return kind if kind.save_as else None
    lines = [line for line in text.splitlines() if line.strip()]
    is_named_claim = path.lower().endswith(SUFFIXES)
    if kind in (PDF, PAGE, TEXT) and _may_be_a_claim(lines, is_named_claim):
        return None
    if kind != TEXT:
        return kind
    if path.lower().endswith(TABLE_SUFFIXES) or _is_table(lines[:_MOST_LINES]):
        return _TABLE
    return None if is_named_claim else TEXT


def _may_be_a_claim(lines: Sequence[str], is_named_claim: bool) -> bool:
    if lines and lines[0].lstrip().startswith(("%PDF-", "<")):
        return False
    # A table's title may be "Product: 240 W supply", so there the name has a say.
    if not is_named_claim and sum(bool(_ROW.match(line)) for line in lines) > 1:
        return False
    first = lines[:_MOST_LINES]
    in_yaml = sum(bool(_YAML_LINE.match(line)) for line in first)
    return 2 * in_yaml >= len(first) or any(map(_CLAIM_KEY.search, lines))


def _is_table(lines: Sequence[str]) -> bool:
    """Most rows have the same number of cells, and one of them could be the headers."""
    for separator in DELIMITERS:
        try:
            rows = list(csv.reader(lines, delimiter=separator))
        except csv.Error:
            continue
        widths = Counter(len(row) for row in rows if len(row) > 1)
        for width, count in widths.most_common(1):
            # The comma of "mtbf 410,000 h" parts no headers.
            headed = any(
                len(row) == width and sum(not cell.strip()[:1].isdigit() for cell in row) > 1
                for row in rows
            )
            if headed and count > 1 and 2 * count >= len(rows):
                return True
    return False


def not_a_claim(path: str, kind: Kind) -> str:
    """What a file is, and how to make claims of it."""
    command = _command(["FILE" if kind.save_as else quoted_path(path)], path)
    if kind.save_as:
        mend = say("Save it as {form}, then run: {command}", form=kind.save_as, command=command)
    elif kind == _TABLE:
        mend = say(
            "Field records are for mtbflint measure. If it is a table of bids, import it with: "
            "{command}",
            command=command,
        )
    else:
        mend = say("Make claims of it with: {command}", command=command)
    return sentences(say("This is {kind}, not a claim.", kind=kind.name), mend)


def only_documents(folders: Mapping[str, Sequence[str]]) -> list[InputError]:
    """What to do about folders that hold documents or tables, where claims were looked for."""
    errors = []
    for folder, paths in folders.items():
        if kinds := {path: kind for path in paths if (kind := _kind_in_folder(path))}:
            errors.append(InputError(folder, None, None, _advice(kinds)))
    return errors


def _kind_in_folder(path: str) -> Kind | None:
    """As `kind_of`, but None for a README, a script or the like, which nobody named."""
    name = path.lower()
    kind = None if name.endswith(".md") else kind_of(path)
    return None if kind == TEXT and not name.endswith(".txt") else kind


def _advice(kinds: Mapping[str, Kind]) -> str:
    named = (
        say("{file} is {kind}", file=os.path.basename(path), kind=kind.name)
        for path, kind in kinds.items()
    )
    first = next(iter(kinds))
    if ready := [path for path, kind in kinds.items() if not kind.save_as]:
        files = list(map(quoted_path, ready)) if len(ready) <= _MOST_NAMED else _patterns(ready)
        mend = say("Make claims with: {command}", command=_command(files, first))
    else:
        form, command = kinds[first].save_as, _command(["FILE"], first)
        mend = say("Save as {form}, then run: {command}", form=form, command=command)
    return sentences(
        say("No claims found: {files}.", files=words.listing(named, _MOST_NAMED)), mend
    )


def _patterns(paths: Sequence[str]) -> list[str]:
    patterns = []
    for path in paths:
        folder, suffix = os.path.dirname(path), os.path.splitext(path)[1]
        pattern = f"{folder or os.curdir}/*{suffix}"
        # The star may stand inside quotes, as import expands it.
        if quoted_path(starless := pattern.replace("/*", "/")) != starless:
            pattern = quoted_path(pattern)
        patterns.append(pattern if suffix else quoted_path(path))
    return list(dict.fromkeys(patterns))


def _command(files: Sequence[str], beside: str) -> str:
    """A file that is already in a purchase's folder gets its claims there."""
    folder = os.path.dirname(beside)
    target = folder if DEFAULT_FOLDER in folder.split("/") else DEFAULT_FOLDER
    return f"mtbflint import {' '.join(files)} -o {quoted_path(f'{target}/')}"
