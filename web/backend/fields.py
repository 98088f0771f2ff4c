"""The schema's fields as the page asks them, and a file's faults by the field that has each."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from mtbflint import words
from mtbflint.model.errors import InputError, KeyFault, MissingKey
from mtbflint.model.schema import Field, fold
from mtbflint.reading.answers import Answers
from mtbflint.reading.nodes import Node
from web.backend import keyed
from web.backend.mends import for_the_page


def label(field: Field) -> str:
    return words.sentence(re.sub("^(?:the|its) ", "", field.label))


def question(field: Field) -> dict[str, Any]:
    choices = ["yes", "no"] if field.kind == "yes_no" else list(map(str, field.choices))
    return {
        "key": field.key,
        "kind": field.kind,
        "label": label(field),
        "hint": field.description.replace("_", " "),
        "example": keyed.as_text(field, _as_typed(field.examples[0])) if field.examples else "",
        "choices": [choice.replace("_", " ") for choice in choices],
    }


def _as_typed(example: Any) -> Any:
    return list(map(str, example)) if isinstance(example, list) else example and str(example)


def typed(field: Field, value: Any) -> str:
    """A choice is given as the page's list spells it."""
    text = keyed.as_text(field, value)
    known = field.spellings.get(fold(text)) if field.kind == "choice" else None
    return str(known).replace("_", " ") if known else text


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
    if isinstance(error, MissingKey):
        return f"This is needed. Give it, as in {field.examples[0]}."
    message = error.message.removeprefix(f"{field.key}: ")
    return for_the_page(message.replace("_", " ") if field.kind == "choice" else message)
