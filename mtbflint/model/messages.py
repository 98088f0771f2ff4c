"""Texts that hold their template and arguments, so that each reader's wording is chosen last.

A message is a `str`, in English as the command prints it. Code that must know what one says looks
at its `template` and `arguments`, and `worded` words it afresh for another audience.
"""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from typing import Any, NamedTuple, Self

from mtbflint.model.languages import ENGLISH, NO_BREAK, Language


class Audience(NamedTuple):
    """Who reads a message."""

    names: Mapping[str, str] = {}  # by id, what to call each claim
    on_page: bool = False  # the page has no flags or files to speak of
    title: Callable[[str], str] = str  # what to call a key, for a reader who has never seen one
    language: Language = ENGLISH


class Phrase(str):
    """A text that remembers the parts of which it was made."""

    def __new__(cls, text: str, /, **parts: Any) -> Self:
        phrase = str.__new__(cls, text)
        phrase.__dict__ = parts
        return phrase

    def worded(self, audience: Audience) -> str:
        """The text for an audience."""
        return str(self)


def worded(text: Any, audience: Audience) -> Any:
    """A text as an audience reads it. Plain text, such as a vendor's, stays as it is."""
    return text.worded(audience) if isinstance(text, Phrase) else text


def translated(text: Any, language: Language) -> Any:
    """A text or a day in a language. Plain text, and anything else, stays as it is."""
    if language is ENGLISH:
        return text
    return language.day(text) if type(text) is date else worded(text, Audience(language=language))


class ClaimId(Phrase):
    """A claim's id, which a document replaces by its vendor and product."""

    def worded(self, audience: Audience) -> str:
        return audience.names.get(self, str(self))


class Key(Phrase):
    """A key of a claim or of the settings, as it is typed."""

    def worded(self, audience: Audience) -> str:
        return str(worded(audience.title(self), audience._replace(title=str)))


class Number(Phrase):
    """A number's digits, already rounded and grouped."""

    def worded(self, audience: Audience) -> str:
        return audience.language.number(str(self))


class Day(Phrase):
    """A day of the calendar."""

    day: date

    def worded(self, audience: Audience) -> str:
        return audience.language.day(self.day)


class Sum(Phrase):
    """A sum of money. Only English puts the currency first."""

    digits: str
    currency: str

    def worded(self, audience: Audience) -> str:
        if audience.language is ENGLISH:
            return str(self)
        return f"{worded(self.digits, audience)}{NO_BREAK}{self.currency}"


class Lowered(Phrase):
    """A heading without its first capital, where the language does not need that for a noun."""

    original: str

    def worded(self, audience: Audience) -> str:
        text = worded(self.original, audience)
        return str(text if audience.language.capital_nouns else lowered(text))


class Addressed(Phrase):
    """A text whose audience is settled, but for the language."""

    original: str
    audience: Audience

    def worded(self, audience: Audience) -> str:
        return str(worded(self.original, self.audience._replace(language=audience.language)))


class _BareNumber(NamedTuple):
    """A number among a message's arguments, which its placeholder will round and group."""

    value: float
    language: Language

    def __format__(self, form: str) -> str:
        return self.language.number(format(self.value, form))


def _argument(value: Any, audience: Audience) -> Any:
    if type(value) in (int, float):
        return _BareNumber(value, audience.language)
    return audience.language.day(value) if type(value) is date else worded(value, audience)


class Message(Phrase):
    """A sentence or a name, with the template and the arguments that made it."""

    template: str
    arguments: Mapping[str, Any]
    on_page: str | None = None  # the page's template, where it differs
    plural: tuple[str, str, float] | None = None  # the templates for one and many, and the count

    def worded(self, audience: Audience) -> str:
        template = self.on_page if audience.on_page and self.on_page is not None else self.template
        language = audience.language
        if language is not ENGLISH:
            template = language.plural(*self.plural) if self.plural else language.template(template)
        return _fill(template, {k: _argument(each, audience) for k, each in self.arguments.items()})


class Joined(Phrase):
    """Several texts with a separator between them."""

    parts: tuple[str, ...]
    separator: str

    def worded(self, audience: Audience) -> str:
        separator = self.separator
        if audience.language is not ENGLISH:
            separator = audience.language.punctuated(separator)
        return separator.join(filter(None, (worded(part, audience) for part in self.parts)))


class Restyled(Phrase):
    """A text in another style, such as with a capital letter."""

    original: str
    style: Callable[[str], str]

    def worded(self, audience: Audience) -> str:
        return self.style(worded(self.original, audience))


def _fill(template: str, arguments: Mapping[str, Any]) -> str:
    # With no arguments, braces are only braces, as in an example of YAML.
    return template.format_map(arguments) if arguments else template


def say(template: str, /, *, on_page: str | None = None, **arguments: Any) -> Message:
    """A message from a template, which is a whole sentence with a `{name}` for each argument.

    An argument is a number, somebody's own words, or what `ids` and the functions of `words`
    return. Each keeps its kind, so a report can call a claim by its product and not by its id.
    `on_page` is the template for the page, if this one names a flag or a file.

    >>> message = say("It ran for {time}.", time=words.hours(8760))
    >>> message, message.template
    ('It ran for 8,760 h.', 'It ran for {time}.')
    """
    text = _fill(template, arguments)
    return Message(text, template=template, arguments=arguments, on_page=on_page)


def say_count(count: float, one: str, many: str, /, **arguments: Any) -> Message:
    """As `say`, with a template for one and another for any other count, which is `{count}`.

    >>> say_count(2, "{count} unit is left.", "{count} units are left.")
    '2 units are left.'
    """
    message = say(one if count == 1 else many, **{"count": count, **arguments})
    message.plural = (one, many, count)
    return message


class Template(NamedTuple):
    """A sentence that still lacks some arguments. Calling it with those gives the message.

    >>> Template("{who} gave {time}.", {"time": words.hours(9)})(who="Nobody")
    'Nobody gave 9 h.'
    """

    text: str
    arguments: Mapping[str, Any] = {}

    def __call__(self, **arguments: Any) -> Message:
        return say(self.text, **self.arguments, **arguments)


def joined(parts: Iterable[str], separator: str = ", ") -> Joined:
    """Texts with a separator between them. Empty ones are left out.

    >>> joined(["fans", "", "batteries"])
    'fans, batteries'
    """
    kept = tuple(filter(None, parts))
    return Joined(separator.join(kept), parts=kept, separator=separator)


def sentences(*parts: str) -> Joined:
    """Whole sentences, one after another. Empty ones are left out.

    >>> sentences(say("It is rounded."), "", say("Ask for the digits."))
    'It is rounded. Ask for the digits.'
    """
    return joined(parts, " ")


def restyled(text: str, style: Callable[[str], str]) -> Restyled:
    """A text to which a style is applied after it is worded."""
    return Restyled(style(text), original=text, style=style)


def lowered(heading: str) -> Lowered:
    """A heading as it stands in a line of small letters. An abbreviation keeps its capitals."""
    text = heading if heading[1:2].isupper() else heading[:1].lower() + heading[1:]
    return Lowered(text, original=heading)


def addressed(text: str, audience: Audience) -> Addressed:
    """A text as an audience reads it, which can still be translated."""
    return Addressed(worded(text, audience), original=text, audience=audience)
