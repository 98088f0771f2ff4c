"""The schema's fields as the page asks them, and a file's faults by the field that has each."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from mtbflint import words
from mtbflint.intake.workbook.examples import example
from mtbflint.model.errors import BadValue, InputError, KeyFault, MissingKey
from mtbflint.model.messages import Message, restyled, say
from mtbflint.model.schema import Field
from mtbflint.reading.answers import Answers
from mtbflint.reading.nodes import Node
from mtbflint.rulekit.value_words import choice_in_words
from mtbflint.values.kinds import read_value
from web.backend import keyed

# Where the schema's own words are those of a file.
_LABELS = {"scope.capacity": say("Rating"), "other.mttr": say("Repair time")}
_HINTS = {
    "scope.capacity": say("The product's size, such as its power."),
    "basis": say("Recount every claim on one definition, such as best practice or load drop."),
    "decided": say("Give it once the order is placed. Waivers are judged on this day."),
}


def label(field: Field) -> str:
    return _LABELS.get(field.key) or words.sentence(field.label)


def question(field: Field) -> dict[str, Any]:
    names = choice_names(field)
    return {
        "key": field.key,
        "kind": field.kind,
        "label": label(field),
        "hint": _HINTS.get(field.key) or restyled(field.description, _spaced),
        "example": example(field) if field.examples and not (names or field.children) else "",
        "choices": list(names),
        "names": names,
    }


def choice_names(field: Field) -> dict[str, str]:
    """What a list calls each choice, by the English that is sent back and saved."""
    names: list[str] = [say("yes"), say("no")] if field.kind == "yes_no" else []
    names += (choice_in_words(str(choice)) for choice in field.choices)
    return {str(name): name for name in names}


def _spaced(text: str) -> str:
    return text.replace("_", " ")


def typed(field: Field, value: Any) -> str:
    """A choice is given as the page's list spells it."""
    text = keyed.as_text(field, value)
    with suppress(BadValue):
        known = read_value(field, text).value if field.kind in ("choice", "yes_no") else None
        if known is not None:
            return ("yes" if known else "no") if isinstance(known, bool) else _spaced(str(known))
    return text


def _holds(node: Node, error: InputError) -> bool:
    end = (node.last_line, int(node.end.column) + 1)
    return (node.line, node.column) <= (error.line or 0, error.column or 0) <= end


class FieldFaults:
    """Those that no field takes are left, and must be mended in the file itself."""

    def __init__(self, errors: Iterable[InputError]) -> None:
        self.left = list(errors)

    def take(self, answers: Answers, asked: Sequence[Field]) -> dict[str, str]:
        """By key, the faults of one claim, figure or requirement."""
        found: dict[str, str] = {}
        for field in asked:
            node, written = answers.nodes.get(field.key), answers.written.get(field.key)
            for error in list(self.left):
                place = error.line, error.column
                if isinstance(error, MissingKey):
                    line = written.line if written else answers.line
                    is_here = (error.key, error.line) == (field.key, line)
                elif node:
                    is_here = _holds(node, error)
                else:  # a term that another answer implied
                    is_here = isinstance(error, KeyFault) and error.key == field.key
                    is_here &= written is not None and place == (written.line, written.column)
                if is_here:
                    self.left.remove(error)
                    found.setdefault(field.key, _at_the_field(error, field))
        return found


def _at_the_field(error: InputError, field: Field) -> str:
    """A fault without its key's name, as the field has a label."""
    if isinstance(error, MissingKey):
        return say("This is needed. Give it, as in {example}.", example=example(field))
    arguments = error.message.arguments if isinstance(error.message, Message) else {}
    is_about_key = arguments.get("key") == field.key and "fault" in arguments
    return arguments["fault"] if is_about_key else error.message


def with_line(error: InputError) -> str:
    """A fault that must be mended in the file itself."""
    if not error.line:
        return error.message
    return say("Line {line}: {message}", line=error.line, message=error.message)
