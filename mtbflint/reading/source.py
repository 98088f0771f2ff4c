"""One file's keys and texts as they were typed, with the slips that YAML would hide."""

import re
from collections.abc import Container, Iterable, Iterator

from mtbflint.model.errors import InputError, KeyFault, quote
from mtbflint.model.messages import Key, Message, say
from mtbflint.model.readings import Doubt
from mtbflint.model.schema import Field, fold
from mtbflint.reading import decoding, syntax
from mtbflint.reading.nodes import Leak, Node, merges, plain
from mtbflint.values.kinds import is_silent

_MOST_ERRORS = 100
_MOST_DOUBTS = 20

Pair = tuple[Node, Node | None]  # a key, and its value unless that was cut short


def about_key(key: str, fault: str) -> Message:
    """A fault in one key's value. The page shows the `fault` alone, beside the key's field."""
    return say("{key}: {fault}", key=Key(key), fault=fault)


class Source:
    """One file's text, with the errors and doubts that were found in it."""

    def __init__(self, path: str, text: str) -> None:
        self.path = path
        self.errors: list[InputError] = []
        self.faults = 0  # also those that are not listed
        self.doubts: list[Doubt] = []
        self.has_hash = " #" in text  # if not, no comment can have cut a value short
        self._lines = text.split("\n")

    @property
    def has_enough(self) -> bool:
        """Whether so many errors are listed that reading on is wasted."""
        return len(self.errors) > _MOST_ERRORS

    def errors_by_line(self) -> list[InputError]:
        return sorted(self.errors, key=lambda error: (error.line or 0, error.column or 0))

    def fail(self, line: int | None, column: int | None, message: str) -> None:
        self.record(InputError(self.path, line, column, message))

    def record(self, error: InputError) -> None:
        self.faults += 1
        if self.has_enough:
            return
        if len(self.errors) == _MOST_ERRORS:
            message = say(
                "The file has over {most} errors. Mend these and check it again.", most=_MOST_ERRORS
            )
            error = InputError(self.path, error.line, error.column, message)
        if error not in self.errors:
            self.errors.append(error)

    def fail_at(self, node: Node, message: str) -> None:
        self.fail(node.line, node.column, message)

    def fail_value(self, node: Node, key: str, fault: str) -> None:
        """Record a fault in the value of one key."""
        self.record(KeyFault(self.path, node.line, node.column, about_key(key, fault), key))

    def doubt(self, line: int, column: int, key: str, summary: str, advice: str) -> None:
        doubt = Doubt(self.path, line, column, key, summary, advice)
        if len(self.doubts) < _MOST_DOUBTS and doubt not in self.doubts:
            self.doubts.append(doubt)

    def doubt_leaks(self, leaks: Iterable[Leak]) -> None:
        for name, line, column, anchor_line in leaks:
            summary = say(
                "{alias} refers to an anchor in an earlier document, which YAML does not allow. "
                "The value on line {line} was used.",
                alias=quote(f"*{name}"),
                line=anchor_line,
            )
            advice = say("If that is the value you mean, write it out here.")
            self.doubt(line, column, "alias", summary, advice)

    def pairs(self, node: Node, known: Field | None = None) -> Iterable[Pair]:
        """A mapping's keys and values, merges included. A value that was cut short is None."""
        if known and not self.errors:
            pairs = node.pairs()
            names = {key.text for key, _ in pairs}
            # Keys that are all different, and spelt as the schema spells them, hide no slip.
            if len(names) == len(pairs) and names <= known.children.keys():
                return pairs
        return self._examined_pairs(node, known)

    def _examined_pairs(self, node: Node, known: Field | None) -> Iterator[Pair]:
        own, merged = [], []
        for key, value in self._uncut_pairs(node, known):
            if key.text == "<<" and value:
                merged.append((key, value))
            elif key.items is not None:
                self.fail_at(key, say("A key must be plain text. Put the whole value in quotes."))
            else:
                own.append((key, value))
        seen: dict[str, Node] = {}
        for key, value in own:
            if self.has_enough:
                return
            name = _identity(key, known)
            if name in seen:
                message = say(
                    "{key} is a duplicate: line {line} already gives {first}. Keep one of them.",
                    key=quote(key.text),
                    line=seen[name].line,
                    first=quote(seen[name].text),
                )
                self.fail_at(key, message)
            else:
                seen[name] = key
                yield key, value
        yield from self._inherited_pairs(merged, seen, known)

    def _inherited_pairs(
        self, merged: list[tuple[Node, Node]], own: Container[str], known: Field | None
    ) -> Iterator[Pair]:
        """What the << keys add. The first wins, so that saved files keep their values."""
        offers: dict[str, list[tuple[Node, Node, Node | None]]] = {}
        for sign, sources in merged:
            given = set()
            for key, value in self._merged_pairs(sources, known):
                if (name := _identity(key, known)) not in own and name not in given:
                    given.add(name)
                    if name not in offers:
                        yield key, value
                    offers.setdefault(name, []).append((sign, key, value))
        for offered in offers.values():
            (_, key, taken), (sign, _, other) = offered[0], offered[-1]
            if len(offered) > 1 and taken and other and plain(taken) != plain(other):
                self._doubt_merge(key, sign, taken, other)

    def _merged_pairs(self, value: Node, known: Field | None) -> Iterator[Pair]:
        for source in merges(value):
            if source.is_mapping:
                yield from self.pairs(source, known)
            else:
                message = say("<< merges a section, and this is none. Write the keys out.")
                self.fail_at(source, message)

    def _doubt_merge(self, key: Node, sign: Node, taken: Node, other: Node) -> None:
        summary = say(
            "Two << keys disagree on {key}. The first was followed, which gives {taken} on line "
            "{taken_line}. PyYAML follows the last, which gives {other} on line {other_line}.",
            key=quote(key.text),
            taken=_shown(taken),
            taken_line=taken.line,
            other=_shown(other),
            other_line=other.line,
        )
        advice = say(
            "Write the key out in this section, or merge one list, as in <<: [*first, *second], "
            "where the first wins."
        )
        self.doubt(sign.line, sign.column, "<<", summary, advice)

    def _uncut_pairs(self, node: Node, known: Field | None) -> list[Pair]:
        """A mapping's pairs, less the false keys that a comma makes of a value inside braces."""
        if node.style != "flow":
            return list(node.pairs())
        pairs: list[Pair] = []
        for key, value in node.pairs():
            stray = not value.text and value.items is None and self._after(key).lstrip()[:1] != ":"
            if not (stray and pairs) or (known and known.child(key.text)):
                pairs.append((key, value))
            elif cut := pairs[-1][1]:
                name = pairs[-1][0]
                pairs[-1] = (name, None)
                fault = say(
                    "Inside braces a comma ends a value, so this one stops at {value}. Put the "
                    "whole value in quotes, or leave out the comma.",
                    value=quote(cut.text),
                )
                self.fail_value(cut, name.text[:40], fault)
        return pairs

    def text(self, field: Field, node: Node) -> str:
        """A node's text, unless YAML's punctuation has changed what was typed."""
        if node.items is not None:
            if field.kind == "prose" and not node.is_mapping:
                return "; ".join(self.text(field, item) for item in node.items)
            if node.items:
                fault = say(
                    "This takes one value ({hint}). If the brackets or the colon are part of it, "
                    "put it in quotes.",
                    hint=field.hint,
                )
                self.fail_value(node, field.key, fault)
            return ""
        if node.style == '"':
            if control := decoding.CONTROL.search(node.text):
                self.fail_at(node, decoding.control_character(control[0]))
                return ""
            return decoding.INVISIBLE.sub("", node.text)
        if node.style in (">", "|") and not node.text:
            # YAML reads `>5` as the start of an empty block of text.
            typed = self._lines[node.start.line][node.start.column :].strip()
            if re.match(r".[-+]?[0-9]", typed):
                self.fail_at(node, syntax.needs_quotes(field.name, typed))
        elif not node.style and field.kind in ("name", "prose", "rejection", "standard"):
            return self._uncommented(field, node)
        return node.text

    def _uncommented(self, field: Field, node: Node) -> str:
        """A text with the ` #5` of `Model #5`, which YAML takes for a comment."""
        rest = self._after(node).rstrip()
        if field.kind == "name" and re.match(r" +#[^\s#]", rest):
            fault = say(
                "YAML takes everything after # for a comment. Put the name in quotes, as {whole}, "
                "or put a space after the # if it is a comment.",
                whole=quote(node.text + rest),
            )
            self.fail_value(node, field.key, fault)
        return (node.text + rest).strip() if re.match(r" +#[0-9]", rest) else node.text

    def _after(self, node: Node) -> str:
        if node.last_line > len(self._lines):
            return ""
        return self._lines[node.last_line - 1][node.end.column : node.end.column + 200]

    @staticmethod
    def is_silent(node: Node) -> bool:
        return is_silent(node.text) if node.items is None else not node.items


def _identity(key: Node, known: Field | None) -> str:
    """What all the spellings of one key share."""
    field = known and known.child(key.text)
    return field.name if field else fold(key.text)


def _shown(value: Node) -> str:
    return quote(value.text) if value.items is None else say("the value")
