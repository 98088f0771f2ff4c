"""Claims as tidy YAML."""

from collections.abc import Mapping
from typing import Any

from mtbflint import checklist
from mtbflint.model.claim import Claim
from mtbflint.model.schema import FORMAT_VERSION, Field, fields
from mtbflint.model.yaml_text import comment, keyed_lines


def _in_order(value: Any, field: Field | None) -> Any:
    """A value with its keys in the order of the schema, and any others last."""
    if isinstance(value, str):
        return value
    if not isinstance(value, Mapping):
        return [item if isinstance(item, str) else _in_order(nested(item), field) for item in value]
    children = field.children if field else {}
    names = [*(name for name in children if name in value), *value]
    return {name: _in_order(value[name], children.get(name)) for name in dict.fromkeys(names)}


def nested(answers: Mapping[str, Any]) -> dict[str, Any]:
    root: dict[str, Any] = {}
    for key, value in answers.items():
        *parents, name = key.split(".")
        section = root
        for parent in parents:
            section = section.setdefault(parent, {})
        section[name] = value
    return root


def claim_lines(answers: Mapping[str, Any], heading: str = "") -> list[tuple[str, str]]:
    """Each line of the file, after the key that it gives.

    Answers go by dotted key. Each is a text, a list of texts, a mapping or a list of answers.
    """
    body = keyed_lines(_in_order(nested({"format": str(FORMAT_VERSION), **answers}), fields()))
    return [*(("", line) for line in comment(heading)), *body]


def claim_text(answers: Mapping[str, Any], heading: str = "") -> str:
    return "".join(f"{line}\n" for _, line in claim_lines(answers, heading))


def answers_of(claim: Claim) -> dict[str, Any]:
    """What one figure's file says, in the form that claim_text takes."""
    answers: dict[str, Any] = {k: w.text for k, w in claim.written.items() if w.in_words}
    for key, value in claim.answers.items():
        if claim.written[key].implied:
            continue
        if isinstance(value, bool):
            answers[key] = "yes" if value else "no"
        elif isinstance(value, frozenset):
            answers[key] = definition_answer(value)
        elif isinstance(value, Mapping):
            answers[key] = dict(value)
        elif type(value) is tuple:
            answers[key] = list(map(str, value)) or "none"
        else:
            answers[key] = claim.text(key)
    return answers


def all_answers_of(claim: Claim) -> dict[str, Any]:
    """As `answers_of`, with those of each further figure under `alternatives`."""
    return answers_of(claim) | {"alternatives": list(map(answers_of, claim.alternatives))}


def definition_answer(cells: frozenset[str]) -> str | dict[str, Any]:
    """A definition in its shortest form."""
    if cells in (checklist.BEST_PRACTICE, frozenset(checklist.CELLS)):
        return "best_practice" if cells == checklist.BEST_PRACTICE else "all"
    return {name: causes_answer(name, cells) for name in checklist.TYPES}


def causes_answer(type_name: str, cells: frozenset[str]) -> str | list[str]:
    chosen = checklist.of_type(type_name, cells)
    if not chosen or chosen == checklist.of_type(type_name):
        return "all" if chosen else "none"
    return [cell.partition(".")[2] for cell in chosen]
