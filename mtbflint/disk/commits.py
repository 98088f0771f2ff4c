"""Asks git which files a commit changes. pre-commit's own list leaves out the deleted ones."""

import os
import subprocess
import sys

from mtbflint.disk.paths import repository_root

_LINK = "120000"


class GitUnavailable(Exception):
    """There is no git, or no repository."""


def _git(*arguments: str) -> list[str]:
    # Windows would look in the current folder first, and so run a git.exe that is under check.
    name = "git.exe" if sys.platform == "win32" else "git"
    programs = (os.path.join(f, name) for f in os.get_exec_path() if os.path.isabs(f))
    try:
        program = next(path for path in programs if os.path.isfile(path))
        command = [program, "-C", repository_root(), *arguments]
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=True)
    except (StopIteration, OSError, subprocess.CalledProcessError):
        raise GitUnavailable from None
    return [os.fsdecode(entry) for entry in done.stdout.split(b"\0") if entry]


def changed_files() -> list[str]:
    """The files that the commit changes. A renamed one is listed under both of its names."""
    first, last = (os.environ.get(f"PRE_COMMIT_{end}_REF") for end in ("FROM", "TO"))
    span = f"{first}...{last}" if first and last and not first.startswith("-") else "--cached"
    names = _git("diff", "--name-only", "--no-renames", "--no-ext-diff", "-z", span, "--")
    root = repository_root()
    return [os.path.join(root, name) for name in names]


def tracked_files() -> dict[str, bool]:
    """By its path from the repository's root, whether each file is a symbolic link."""
    entries = _git("ls-files", "--stage", "-z")
    return {entry.partition("\t")[2]: entry.startswith(_LINK) for entry in entries}


def is_under_way() -> bool:
    """Whether git is making a commit, as against someone running the hook by hand."""
    return "GIT_INDEX_FILE" in os.environ
