"""Claims as tidy YAML: from answers, or as a draft with a question over every key."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from mtbflint import checklist
from mtbflint.render import printable
from mtbflint.schema import FORMAT_VERSION, Field, fields

_WIDTH = 96
# Any other text is quoted, so that no YAML reader can take it for something else.
_PLAIN = re.compile(r"[^\W_][\w .,%°/()+'-]*(?<! )")
_GUESSED = re.compile(r"(?i)null|true|false|on|off|y|n|0[0-9_]+|0[xob]\w+|[0-9]+\.[0-9]*0")
_EVERY_METHOD = ("scope", "failure_rate", "other")
_BY_METHOD = {
    "prediction": ("prediction", "conditions"),
    "test": ("test", "conditions"),
    "field_data": (
        *("population", "sample", "failures", "diagnosis"),
        *("process", "operation", "calculation"),
    ),
    "model": ("conditions",),
    "target": ("conditions",),
}
_BY_METHOD["similar_item"] = ("conditions", *_BY_METHOD["field_data"])


def scalar(text: str, *, in_list: bool = False) -> str:
    plain = (
        _PLAIN.fullmatch(text) and not _GUESSED.fullmatch(text) and not (in_list and "," in text)
    )
    return text if plain else json.dumps(printable(text), ensure_ascii=False)


def _lines(values: Mapping[str, Any], section: Field | None, indent: str) -> Iterator[str]:
    order = list(section.children) if section else []
    for name in sorted(values, key=lambda name: order.index(name) if name in order else len(order)):
        value, key = values[name], scalar(name)
        field = section.children.get(name) if section else None
        if isinstance(value, Mapping):
            yield f"{indent}{key}:"
            yield from _lines(value, field, indent + "  ")
        elif isinstance(value, str):
            yield f"{indent}{key}: {scalar(value)}"
        elif all(isinstance(item, str) for item in value):
            yield f"{indent}{key}: [{', '.join(scalar(item, in_list=True) for item in value)}]"
        else:
            yield f"{indent}{key}:"
            for entry in value:
                first, *rest = _lines(nested(entry), field, indent + "    ")
                yield f"{indent}  - {first.lstrip()}"
                yield from rest


def nested(answers: Mapping[str, Any]) -> dict[str, Any]:
    root: dict[str, Any] = {}
    for key, value in answers.items():
        *parents, name = key.split(".")
        section = root
        for parent in parents:
            section = section.setdefault(parent, {})
        section[name] = value
    return root


def _comment(text: str, indent: str = "") -> list[str]:
    prefix = f"{indent}# "
    flat = " ".join(printable(text).split())
    return textwrap.wrap(flat, _WIDTH, initial_indent=prefix, subsequent_indent=prefix)


def claim_text(answers: Mapping[str, Any], heading: str = "") -> str:
    """Answers go by dotted key. Each is a text, a list of texts, a mapping or a list of answers."""
    body = _lines(nested({"format": str(FORMAT_VERSION), **answers}), fields(), "")
    return "\n".join([*_comment(heading), *body]) + "\n"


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


def draft_text(name: str, method: str | None, schema_path: str | None) -> str:
    """A claim that reads without error, and that a buyer can fill in from its comments."""
    preset = {"format": str(FORMAT_VERSION), "draft": "yes", "method": method or ""}
    preset |= {"vendor": scalar(f"Vendor of {name}"), "product": "Product name"}
    sections = (
        _BY_METHOD[method] if method else (*_BY_METHOD["prediction"], *_BY_METHOD["field_data"])
    )
    lines = [f"# yaml-language-server: $schema={schema_path}"] if schema_path else []
    lines += _comment(
        "Type each answer after its colon and a space, as the vendor gave it, with its unit. Leave "
        "empty whatever the vendor has not said: never guess. Put quotes round an answer that "
        'starts with > or holds a colon or a #, as in ">100,000 h". When done, delete draft.'
    )
    for field in fields().children.values():
        if field.kind == "section" and field.name in (*_EVERY_METHOD, *sections):
            lines += ["", *_comment(f"{field.title}. {field.description}"), f"{field.name}:"]
            lines += _draft_section(field, "  ")
        elif field.name in preset or (field.question and field.kind != "section"):
            lines += [
                "",
                *_guidance(field, ""),
                f"{field.name}: {preset.get(field.name, '')}".rstrip(),
            ]
    lines += [
        "",
        *_comment("If the data sheet gives more figures, list each with what differs:"),
        "# alternatives:",
        "#   - mtbf: 19,408,000 h",
        "#     conditions: {temperature: 25 °C}",
    ]
    return "\n".join(lines) + "\n"


def _guidance(field: Field, indent: str) -> list[str]:
    said = [field.question or field.description]
    if field.kind in ("choice", "yes_no") and field.question:
        said.append(f"Write {'one of: ' if field.choices else ''}{field.hint}.")
    elif field.kind == "definition":
        said.append(
            "Write best_practice, all, or the causes counted under each type (see counts below), "
            "as in {type_1: all, type_2: [consumable, hardware]}."
        )
    elif field.question and field.examples:
        said.append("Example: " + re.sub("['\"]", "", str(field.examples[0])))
    return _comment(" ".join(said), indent)


def _draft_section(section: Field, indent: str) -> Iterator[str]:
    for field in section.children.values():
        if field.name == "notes":
            continue
        if field.name == "repeats":
            yield from _comment(f"{field.question} Example: {{type_1: {{hardware: 2}}}}", indent)
            yield f"{indent}{field.name}:"
        elif field.key.startswith("failures.counts.") and field.kind != "section":
            yield f"{indent}{field.name}:".ljust(35) + f"# {field.description}"
        else:
            yield from _guidance(field, indent)
            yield f"{indent}{field.name}:"
            if field.kind == "section":
                yield from _draft_section(field, indent + "  ")
