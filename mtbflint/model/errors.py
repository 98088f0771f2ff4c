"""What can be wrong with the input, in the user's words."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from mtbflint.model.messages import Message, Template, joined, say

_MOST_SUGGESTED = 30


@dataclass(frozen=True)
class InputError:
    """One fault in one file. The message gives the cause and the mend."""

    path: str
    line: int | None
    column: int | None
    message: str

    @property
    def place(self) -> str:
        return ":".join(str(part) for part in (self.path, self.line, self.column) if part)

    @property
    def text(self) -> str:
        """The message, after the place if there is one."""
        return joined((self.place, self.message), ": ")

    def __str__(self) -> str:
        return str(self.text)


@dataclass(frozen=True)
class KeyFault(InputError):
    """A key has a value that was read, but cannot stand."""

    key: str


@dataclass(frozen=True)
class MissingKey(InputError):
    """A key that every claim needs is absent or empty."""

    key: str


class UsageError(ValueError):
    """A command or function was asked for something that it cannot do."""


class BadInput(Exception):
    """A command cannot go on until these faults are mended."""

    def __init__(self, errors: Iterable[InputError]) -> None:
        self.errors = list(errors)
        super().__init__("\n".join(map(str, self.errors)))


class Unreadable(ValueError):
    """A value or a file cannot be read. Whoever catches this knows the path."""

    def __init__(self, message: str, line: int | None = None, column: int | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.line = line
        self.column = column

    def in_file(self, path: str) -> InputError:
        return InputError(path, self.line, self.column, self.message)


class BadValue(Unreadable):
    """A text is no value of its kind. The template calls it `{value}`, as whoever catches this
    knows better what to call it.
    """

    def __init__(self, template: str, /, **arguments: Any) -> None:
        self._template = Template(template, arguments)
        super().__init__(self.about(say("The value")))

    def about(self, value: str) -> Message:
        """The message, with this name for the text."""
        return self._template(value=value)


class SelfContradiction(BadValue):
    """A value says one thing twice, and the two disagree."""


def shortened(text: str, limit: int) -> str:
    """A user's text on one line, cut off at `limit` characters."""
    text = " ".join(text[: limit * 4].split())
    return text if len(text) <= limit else f"{text[: limit - 3]}..."


def quote(text: str, limit: int = 60) -> str:
    """A user's text inside a message, on one line and never long."""
    return say('"{text}"', text=shortened(text, limit))


def closest(word: str, known: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    matches = get_close_matches(word[:80].lower(), by_lower_case, n=1, cutoff=0.65)
    return by_lower_case[matches[0]] if matches else None


def suggest(word: str, known: Iterable[str]) -> str:
    """The mend for an unknown name: the nearest known one, else the list."""
    names = list(known)
    if match := closest(word, names):
        return say('Did you mean "{name}"?', name=match)
    if len(names) > _MOST_SUGGESTED:
        return say("Use one of: {names}, ...", names=joined(names[:_MOST_SUGGESTED]))
    return say("Use one of: {names}.", names=joined(names))
