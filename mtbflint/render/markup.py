"""The jinja2 environment, and escaping for Markdown."""

import re
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from mtbflint import words
from mtbflint.model.messages import say
from mtbflint.model.printing import printable
from mtbflint.render.fitting import clip, elide, type_size

_MARKDOWN = re.compile(
    r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])|^[-+=#]|#$|(?<=\{)[{%#]|:(?=//|\w+:)|(?<=www)\."
)
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


class Verbatim(str):
    """Markdown that is already safe."""


def markdown_text(value: object) -> str:
    """A value on one line, with nothing that Markdown or GitHub would act on."""
    if isinstance(value, Verbatim):
        return value
    text = _MARKDOWN.sub(r"\\\g<0>", " ".join(printable(str(value)).split()))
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
def environment(html: bool) -> Environment:
    """Every value is escaped on its way out, so a template cannot forget to."""
    env = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=html,
        finalize=_html_text if html else markdown_text,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    env.filters.update(code=markdown_code, listing=words.listing, sentence=words.sentence)
    env.filters.update(number=words.number, level=words.level, counted=words.count)
    env.filters.update(clip=clip, elide=elide, type_size=type_size)
    env.globals.update(_=say)
    return env
