"""The jinja2 environment, and escaping for Markdown."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from mtbflint import words
from mtbflint.model.languages import NARROW_NO_BREAK, NO_BREAK, Language
from mtbflint.model.messages import say, say_count, translated
from mtbflint.model.printing import printable
from mtbflint.render.fitting import clip, elide, type_size

_MARKDOWN = re.compile(
    r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])|^[-+=#]|#$|(?<=\{)[{%#]|:(?=//|\w+:)|(?<=www)\."
)
_SPACES = re.compile(rf"[^\S{NO_BREAK}{NARROW_NO_BREAK}]+")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


class Verbatim(str):
    """Markdown that is already safe."""


def markdown_text(value: object) -> str:
    """A value on one line, with nothing that Markdown or GitHub would act on."""
    if isinstance(value, Verbatim):
        return value
    text = _MARKDOWN.sub(r"\\\g<0>", _SPACES.sub(" ", printable(str(value))).strip())
    text = re.sub(r"^([0-9]+)([.)])(?= |$)", r"\1\\\2", text).translate(_ENTITIES)
    # GitHub finds @mentions after escapes are undone; a word joiner hides them and prints nothing.
    return re.sub(r"@(?=\w)", "@&#8288;", text)


def markdown_code(value: object) -> Verbatim:
    text = " ".join(printable(str(value)).split())
    if re.search(r"[`<>|\[\]]", text):
        return Verbatim(markdown_text(text))
    return Verbatim(f"`{text}`")


def _html_text(value: object) -> object:
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def environment(html: bool, language: Language, /) -> Environment:
    """Every value is translated and escaped on its way out, so a template cannot forget to."""
    escape = _html_text if html else markdown_text

    def clipped(text: str, most: int) -> str:
        return clip(translated(text, language), round(most * language.length))

    def elided(text: str, most: int) -> str:
        return elide(translated(text, language), most)

    def join(texts: Iterable[str], separator: str) -> str:
        return separator.join(translated(text, language) for text in texts)

    env = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=html,
        finalize=lambda value: escape(translated(value, language)),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    env.filters.update(code=markdown_code, listing=words.listing, sentence=words.sentence)
    env.filters.update(number=words.number, level=words.level, counted=words.count)
    env.filters.update(clip=clipped, elide=elided, join=join, type_size=type_size)
    env.globals.update(_=say, say_count=say_count, language=language.code)
    return env
