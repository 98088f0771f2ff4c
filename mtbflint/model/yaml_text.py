"""Texts, lists and mappings as YAML that is easy to read and to edit."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from mtbflint.model.printing import printable

_WIDTH = 96
# Any other text is quoted, so that no YAML reader can take it for something else.
_PLAIN = re.compile(r"[^\W_][\w .,%°/()+'-]*(?<! )")
_GUESSED = re.compile(r"(?i)null|true|false|on|off|y|n|0[0-9_]+|0[xob]\w+|[0-9]+\.[0-9]*0")


def quoted(value: Any) -> str:
    """A value on one line, with every text in quotes."""
    return printable(json.dumps(value, ensure_ascii=False))


def scalar(text: str) -> str:
    """A text, in quotes only if it needs them."""
    if _PLAIN.fullmatch(text) and not _GUESSED.fullmatch(text):
        return text
    return quoted(printable(text))


def flow(value: Any) -> str:
    """A value on one line, as it must stand inside brackets."""
    if isinstance(value, str):
        return quoted(printable(value)) if "," in value else scalar(value)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{flow(key)}: {flow(each)}" for key, each in value.items()) + "}"
    return f"[{', '.join(map(flow, value))}]"


def is_short(value: Any) -> bool:
    """Whether a value goes on its key's line."""
    if isinstance(value, Mapping):
        return not value
    return isinstance(value, str) or all(isinstance(item, str) for item in value)


def inline(value: Any) -> str:
    """A short value as it follows its key. An empty text leaves the place free to type in."""
    if isinstance(value, str):
        return scalar(value) if value else ""
    return flow(value)


def keyed_lines(value: Any, prefix: str = "") -> Iterator[tuple[str, str]]:
    """Each line of a mapping or a list, after the dotted key that it gives."""
    if isinstance(value, Mapping):
        for name, each in value.items():
            key = prefix + name
            if is_short(each):
                yield key, f"{scalar(name)}: {inline(each)}".rstrip()
            else:
                yield key, f"{scalar(name)}:"
                yield from _indented(keyed_lines(each, f"{key}."))
        return
    for number, item in enumerate(value):
        if is_short(item):
            yield f"{prefix}{number}", f"- {inline(item)}"
        else:
            lines = keyed_lines(item, f"{prefix}{number}.")
            key, first = next(lines)
            yield key, f"- {first}"
            yield from _indented(lines)


def _indented(lines: Iterator[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    return ((key, f"  {line}") for key, line in lines)


def block(value: Any) -> list[str]:
    """The lines of a mapping or a list."""
    return [line for _, line in keyed_lines(value)]


def comment(text: str, indent: str = "") -> list[str]:
    """A text as wrapped lines of comment."""
    prefix = f"{indent}# "
    flat = " ".join(printable(text).split())
    return textwrap.wrap(
        flat, _WIDTH, initial_indent=prefix, subsequent_indent=prefix, break_on_hyphens=False
    )
