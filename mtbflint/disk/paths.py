"""Paths as reports give them."""

import os

HOOKS_FILE = ".pre-commit-config.yaml"


def shown_path(path: str, start: str = os.curdir) -> str:
    """A path as reports give it: relative, with forward slashes."""
    try:
        relative = os.path.relpath(path, start)
    except ValueError:  # another drive, on Windows
        relative = path
    return relative.replace(os.sep, "/")


def is_repository(folder: str) -> bool:
    return os.path.exists(os.path.join(folder, ".git"))


def repository_root(start: str = os.curdir) -> str:
    """The root of the repository that holds `start`, else `start` itself."""
    folder = os.path.abspath(start)
    while not is_repository(folder):
        if folder == os.path.dirname(folder):
            return os.path.abspath(start)
        folder = os.path.dirname(folder)
    return folder
