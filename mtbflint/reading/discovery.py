"""Which files are claims, and which of them form one comparison."""

import os
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from typing import NamedTuple

from mtbflint.disk.paths import shown_path
from mtbflint.model.errors import InputError
from mtbflint.model.messages import say
from mtbflint.model.settings import Settings
from mtbflint.reading.affected import Reach
from mtbflint.reading.decoding import cannot_open
from mtbflint.reading.settings_files import FILE_NAMES, SettingsTree

DEFAULT_FOLDER = "claims"

SUFFIXES = (".yaml", ".yml")
_MAY_HOLD_A_BID = (
    *(".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv"),
    *(".pdf", ".docx", ".doc", ".odt", ".json"),
)


class Group(NamedTuple):
    """The files of one comparison."""

    name: str
    short_name: str  # its path from the folder that was named
    paths: tuple[str, ...]  # what to name on the command line to check it again
    files: list[str]
    settings: Settings
    others: tuple[str, ...] = ()  # files beside the claims that may hold a bid


class Finder:
    def __init__(self, tree: SettingsTree, reach: Reach | None = None) -> None:
        """With `reach`, the folders that it does not cover are passed over."""
        self._reach = reach
        self.errors: list[InputError] = []
        self.without_claims: dict[str, list[str]] = {}  # such folders, and the files in them
        self._tree = tree
        self._seen: set[str] = set()

    def groups(self, paths: Iterable[str]) -> list[Group]:
        groups: list[Group] = []
        named: dict[str, str] = {}
        for path in paths:
            if os.path.isdir(path):
                groups += self.walk(os.path.abspath(path))
            elif not os.path.lexists(path):
                self._fail(
                    path, say("No such file or folder. Check the name, or run mtbflint init.")
                )
            elif os.path.basename(path).lower() not in FILE_NAMES:
                named.setdefault(os.path.realpath(path), os.path.abspath(path))
        if named:
            folder = _common_folder(named.values())
            files = sorted(map(shown_path, named.values()))
            short_name = os.path.basename(folder)
            settings = self._tree.at(folder)
            groups.append(Group(shown_path(folder), short_name, tuple(files), files, settings))
        return groups

    def _fail(self, path: str, message: str) -> None:
        self.errors.append(InputError(shown_path(path or os.curdir), None, None, message))

    def walk(self, top: str) -> Iterator[Group]:
        """A group for each folder that holds claims, from `top` down."""
        waiting = [top]
        linked: list[str] = []
        # Links come last, so that a folder is known by its own name where it has one.
        while waiting or linked:
            folder = waiting.pop() if waiting else linked.pop()
            real = os.path.realpath(folder)
            if real in self._seen:
                continue
            self._seen.add(real)
            settings = self._tree.at(folder)
            name = shown_path(folder)
            folders, files, others = self._contents(folder, settings)
            waiting += (entry.path for entry in reversed(folders) if not entry.is_symlink())
            links = (entry.path for entry in folders if entry.is_symlink())
            linked += (link for link in links if not _holds(os.path.realpath(link), real))
            if files:
                short_name = os.path.basename(top) if folder == top else shown_path(folder, top)
                bids = tuple(path for path in others if path.lower().endswith(_MAY_HOLD_A_BID))
                yield Group(name, short_name, (name,), files, settings, bids)
            else:
                self.without_claims[name] = others

    def _contents(
        self, folder: str, settings: Settings
    ) -> tuple[list[os.DirEntry[str]], list[str], list[str]]:
        """The folders to look into, the claim files and the other files."""
        folders, files, others = [], [], []
        name = shown_path(folder)
        start = "" if name == os.curdir else f"{name}/"
        is_wanted = self._reach is None or self._reach.covers(folder)
        for entry in self._entries(folder, settings):
            # `is_dir` saves a look at the disk, but raises on a link that leads round in a loop.
            if os.path.isdir(entry.path) if entry.is_symlink() else entry.is_dir():
                if self._reach is None or self._reach.leads_through(entry.path):
                    folders.append(entry)
            elif is_wanted and self._is_claim(entry):
                files.append(start + entry.name)
            elif is_wanted:
                others.append(start + entry.name)
        return folders, files, others

    def _entries(self, folder: str, settings: Settings) -> list[os.DirEntry[str]]:
        try:
            with os.scandir(folder) as found:
                entries = sorted(found, key=lambda entry: entry.name)
        except OSError as error:
            self._fail(folder, cannot_open(folder, error))
            return []
        return [
            entry
            for entry in entries
            if not entry.name.startswith((".", "~$")) and not _excluded(entry.path, settings)
        ]

    def _is_claim(self, entry: os.DirEntry[str]) -> bool:
        name = entry.name.lower()
        if name.endswith(".txt") and name.removesuffix(".txt").endswith(SUFFIXES):
            # Notepad adds the .txt, Windows hides it, and a bid would silently go missing.
            self._fail(
                entry.path, say("This file is not read, as its name ends in .txt. Rename it.")
            )
        return name.endswith(SUFFIXES) and name not in FILE_NAMES


def _common_folder(files: Iterable[str]) -> str:
    """The folder that holds the files. Of two drives, the working one decides."""
    folders: dict[str, list[str]] = {}
    for path in files:
        folders.setdefault(_drive(path), []).append(os.path.dirname(path))
    return os.path.commonpath(folders.get(_drive(os.getcwd())) or folders[min(folders)])


def _drive(path: str) -> str:
    return os.path.splitdrive(path)[0].lower()


def _holds(outer: str, inner: str) -> bool:
    return os.path.join(inner, "").startswith(os.path.join(outer, ""))


def _excluded(path: str, settings: Settings) -> bool:
    for folder, pattern in settings.exclude:
        parts = shown_path(path, folder).split("/")
        wanted = pattern.replace("\\", "/").removeprefix("./").rstrip("/")
        # As in .gitignore, a pattern with no slash in it matches at any depth.
        pieces = wanted.lstrip("/").split("/") if "/" in wanted else ["**", wanted]
        if _matches(pieces, parts):
            return True
    return False


def _matches(pieces: list[str], parts: list[str]) -> bool:
    """Whether the pattern's pieces match the path, or a folder that holds it."""
    reached = {0}
    for piece in pieces:
        if piece == "**":
            reached = set(range(min(reached), len(parts) + 1))
        else:
            reached = {i + 1 for i in reached if i < len(parts) and fnmatchcase(parts[i], piece)}
        if not reached:
            return False
    return True
