"""Reads a YAML tree against a schema's fields, collecting every fault on the way."""

import re
from collections.abc import Callable, Container, Iterator, Mapping
from typing import Any

from mtbflint import words
from mtbflint.model.errors import (
    BadValue,
    KeyFault,
    MissingKey,
    closest,
    quote,
    suggest,
)
from mtbflint.model.messages import Key, joined, say, sentences
from mtbflint.model.readings import Contradiction, Written
from mtbflint.model.schema import Field, fields, fold, is_users_own
from mtbflint.reading.nodes import Node
from mtbflint.reading.source import Source, about_key
from mtbflint.reading.validation import violations
from mtbflint.values.figures import ABOUT_STOPPAGES, counts_stoppages
from mtbflint.values.grammar import LONGEST_VALUE, SILENCE, Reading, Term
from mtbflint.values.kinds import read_value

_JSON_SCALARS = (str, int, float)
_REQUIRE_ITS_PARTS = say(
    "An availability can hide frequent failures behind a quick repair that is only assumed. "
    "Require its two parts instead, mtbf and mttr, each in its own entry."
)


class Answers:
    """What one document or list entry says, by dotted key. None is an explicit silence."""

    def __init__(self, line: int) -> None:
        self.line = line
        self.values: dict[str, Any] = {}
        self.written: dict[str, Written] = {}
        self.nodes: dict[str, Node] = {}
        self.entries: dict[str, list[Answers]] = {}  # by the key of their list
        self.faulty: set[str] = set()
        self.implies: dict[str, tuple[Term, ...]] = {}
        self.contradictions: list[Contradiction] = []


Compound = Callable[["Reader", Field, Node], Reading]


class Reader(Source):
    """Reads the documents of one file.

    `compounds` read the kinds that are more than one text. The keys in `optional` may be left out,
    although the schema requires them.
    """

    def __init__(
        self,
        path: str,
        text: str,
        schema: str,
        compounds: Mapping[str, Compound],
        optional: Container[str] = (),
    ):
        super().__init__(path, text)
        self._schema = schema
        self._compounds = compounds
        self._optional = optional

    def fail_on(self, answers: Answers, key: str, error: BadValue) -> None:
        """Refuse a value that was read, but cannot stand. `{value}` is its text, in quotes."""
        written = answers.written[key]
        answers.faulty.add(key)
        place = answers.nodes.get(key) or written
        message = about_key(key, error.about(quote(written.text)))
        self.record(KeyFault(self.path, place.line, place.column, message, key))

    def document(self, root: Node) -> Answers:
        """The answers of one document, validated."""
        answers = Answers(root.line)
        schema = fields(self._schema)
        if not root.is_mapping:
            if root.items is None:
                message = say(
                    "The file needs keys, each on its own line, such as {keys}.",
                    keys=_first_keys(schema),
                )
                self._fail_section(root, message)
            else:
                self.fail_at(
                    root,
                    say("The file is a list. Write keys with no dash, and --- between two claims."),
                )
            return answers
        for key, value in root.pairs():
            # A later format may mean anything by its other keys, so they are not judged.
            if key.text.lower() == "format":
                self._value(schema.children["format"], key, value, answers)
                if answers.faulty:
                    return answers
        self._validate(self._section(schema, root, answers), answers, schema)
        return answers

    def _validate(self, plain: dict[str, Any], top: Answers, schema: Field) -> None:
        for path, cause in violations(self._schema, plain):
            answers, section = top, schema
            if len(path) > 2 and isinstance(path[1], int):
                answers, section, path = (
                    top.entries[path[0]][path[1]],
                    schema.children[path[0]],
                    path[2:],
                )
            key = ".".join(path)
            if key in answers.faulty:
                continue
            if cause:
                self.fail_on(answers, key, cause)
            elif key not in self._optional:
                self._fail_missing(answers, key, section.children[key].examples[0])

    def _fail_missing(self, answers: Answers, key: str, example: str) -> None:
        answers.faulty.add(key)
        line = answers.written[key].line if key in answers.written else answers.line
        message = say(
            "{key} is missing. Add it, as in {key}: {example}", key=Key(key), example=example
        )
        self.record(MissingKey(self.path, line, 1, message, key))

    def known_pairs(self, section: Field, node: Node) -> Iterator[tuple[Field, Node, Node]]:
        """The pairs whose keys the section has. The user's own keys are passed over."""
        for key, value in self.pairs(node, section):
            if field := section.child(key.text):
                if value:
                    yield field, key, value
            elif not is_users_own(key.text):
                self.fail_at(key, self._unknown_key(section, key.text))

    def _unknown_key(self, section: Field, typed: str) -> str:
        """The error for a key that a section lacks, with the likeliest mend."""
        if section.key:
            said = say(
                "{name} is not a known key in {section}.",
                name=quote(typed),
                section=Key(section.key),
            )
        else:
            said = say("{name} is not a known key.", name=quote(typed))
        if fold(typed) == "availability" and "mttr" in section.parts and self._schema == "settings":
            return sentences(said, _REQUIRE_ITS_PARTS)
        schema = fields(self._schema)
        homes = [f.key for f in schema.descendants() if fold(typed) in (fold(f.name), fold(f.key))]
        if counts_stoppages(typed[:LONGEST_VALUE]):
            return sentences(said, ABOUT_STOPPAGES)
        if not homes:
            own = say("A key of your own starts with x-.")
            return sentences(said, suggest(typed, section.children), own)
        if "." not in homes[0]:
            return sentences(said, say("It belongs at the top level, with no indentation."))
        under = words.listing((f'"{home.rpartition(".")[0]}:"' for home in homes[:3]), last="or")
        name = Key(homes[0].rpartition(".")[2])
        return sentences(
            said, say('Did you mean "{name}" under {under}? Indent it.', name=name, under=under)
        )

    def _section(self, section: Field, node: Node, answers: Answers) -> dict[str, Any]:
        """Fill `answers`, and return the section as plain data for jsonschema."""
        plain: dict[str, Any] = {}
        children = section.children
        for key, value in self.pairs(node, section):
            field = children.get(key.text) or section.child(key.text)
            if field is None:
                self._other_key(section, key, value, answers)
            elif value is None:
                answers.faulty.add(field.key)
            elif field.kind in ("section", "entries"):
                answers.written[field.key] = _written("", key, value)
                plain[field.name] = self._nested(field, value, answers)
            elif (read := self._value(field, key, value, answers)) is not None:
                is_json = isinstance(read, _JSON_SCALARS)
                plain[field.name] = read if is_json else None if value.items else value.text
        return plain

    def _other_key(self, section: Field, key: Node, value: Node | None, answers: Answers) -> None:
        """Keep a key of the user's own, and refuse any other that the section lacks."""
        if not is_users_own(key.text):
            self.fail_at(key, self._unknown_key(section, key.text))
            # A misspelt key is one fault, not a missing key as well.
            answers.faulty.add(closest(key.text, section.children) or "")
        elif value:
            prefix = f"{section.key}." if section.kind == "section" and section.key else ""
            _keep_users_own(prefix + key.text.lower(), key, value, answers)

    def _nested(self, field: Field, node: Node, answers: Answers) -> Any:
        if self.is_silent(node):
            answers.values[field.key] = None
        elif field.kind == "entries":
            return self._entries(field, node, answers)
        elif node.is_mapping:
            return self._section(field, node, answers)
        else:
            fault = say(
                "This needs keys, each on its own line, such as {keys}.", keys=_first_keys(field)
            )
            self._fail_section(node, about_key(field.key, fault))
        return None

    def _entries(self, field: Field, node: Node, answers: Answers) -> list[dict[str, Any]]:
        items = [node] if node.is_mapping or node.items is None else node.items
        if field.most_entries and len(items) > field.most_entries:
            message = say(
                "The list is past the limit of {most} {key}. Keep those that the comparison needs.",
                most=field.most_entries,
                key=Key(field.name),
            )
            self.fail_at(node, message)
            return []
        plain = []
        for item in items:
            if item.is_mapping:
                answers.entries.setdefault(field.name, []).append(entry := Answers(item.line))
                plain.append(self._section(field, item, entry))
            elif field.name == "requires" or not self.is_silent(item):
                fault = say(
                    "Each entry needs keys, each on its own line, such as {keys}.",
                    keys=_first_keys(field),
                )
                self._fail_section(item, about_key(field.key, fault))
        return plain

    def _fail_section(self, node: Node, message: str) -> None:
        """Refuse a value that stands where keys should. A missing space explains it best."""
        if re.match(r"[\w ]+:\S", node.text):
            message = say(
                "A key needs a colon and then a space before its value, as in units: 2000."
            )
        self.fail_at(node, message)

    def _value(self, field: Field, key: Node, node: Node, answers: Answers) -> Any:
        name, faults, kind = field.key, self.faults, field.kind
        answers.nodes[name] = node
        reading = self.read(field, node)
        if self.faults > faults:
            answers.faulty.add(name)
            return None
        value = answers.values[name] = reading.value
        if reading.implies:
            answers.implies[name] = reading.implies
        if kind == "prose":
            text = value or ""
        else:
            text = node.text.strip() if node.items is None else _text_of(node)
        answers.written[name] = _written(text, key, node, reading)
        return value

    def read(self, field: Field, node: Node) -> Reading:
        """One value. A fault is recorded, and reads as undisclosed."""
        if field.kind in self._compounds:
            return (
                SILENCE if self.is_silent(node) else self._compounds[field.kind](self, field, node)
            )
        is_bare = node.items is None and not (node.style or self.has_hash)
        text = node.text if is_bare else self.text(field, node)
        try:
            return read_value(field, text)
        except BadValue as error:
            self.fail_value(node, field.key, error.about(quote(text)))
            return SILENCE


def _first_keys(section: Field) -> str:
    names = [Key(name) for name, child in section.children.items() if not child.buyers_own]
    return joined(names[:3])


def _keep_users_own(name: str, key: Node, node: Node, answers: Answers) -> None:
    """Keep an x- key as text, for a team's own rules."""
    if node.is_mapping:
        for inner, value in node.pairs():
            _keep_users_own(f"{name}.{inner.text[:100]}", inner, value, answers)
    elif not Reader.is_silent(node):
        answers.values[name] = _text_of(node)
        answers.written[name] = _written(answers.values[name], key, node)


def _text_of(node: Node) -> str:
    if node.items is None:
        return node.text.strip()
    return "" if node.is_mapping else ", ".join(item.text[:200] for item in node.items[:200])


def _written(text: str, key: Node, value: Node, reading: Reading = SILENCE) -> Written:
    start, end = key.start, value.end
    last_line = (end if end.line > start.line else start).line + 1
    # Every key has one, and a named tuple's own constructor takes twice as long.
    return tuple.__new__(
        Written,
        (
            text,
            start.line + 1,
            start.column + 1,
            last_line,
            reading.bound,
            reading.step,
            False,
            reading.rest,
            reading.in_words,
            "",
        ),
    )
