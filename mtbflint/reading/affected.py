"""Which purchases some changed files can affect."""

import os
from collections.abc import Iterable

from mtbflint.reading.settings_files import FILE_NAMES


def place_of(path: str) -> str:
    """A full path that ends in a separator, so that claims/ups does not hold claims/ups-2."""
    return os.path.join(os.path.normcase(os.path.abspath(path)), "")


class Reach:
    """The folders that some changed files affect.

    A claim affects its own folder, and settings affect all the folders below theirs too. The files
    need not exist, as a deleted claim affects its rivals.
    """

    def __init__(self, changed: Iterable[str]) -> None:
        self._folders: set[str] = set()
        trees = set()
        for path in changed:
            folder, name = os.path.split(os.path.abspath(path))
            self._folders.add(place_of(folder))
            if name.lower() in FILE_NAMES:
                trees.add(place_of(folder))
            elif os.path.isdir(path):  # a link or a submodule
                trees.add(place_of(path))
        self._trees = tuple(trees)
        self._on_the_way = {
            place[: end + 1]
            for place in (*self._folders, *trees)
            for end, letter in enumerate(place)
            if letter == os.sep
        }

    def covers(self, folder: str) -> bool:
        place = place_of(folder)
        return place in self._folders or place.startswith(self._trees)

    def leads_through(self, folder: str) -> bool:
        place = place_of(folder)
        return place in self._on_the_way or place.startswith(self._trees)
