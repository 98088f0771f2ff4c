"""A draft claim, with the question to ask over every key."""

import re
from collections.abc import Iterator, Mapping

from mtbflint.model.claim import IMPORT_KEYS, NO_PRODUCT, VENDOR_OF
from mtbflint.model.schema import FORMAT_VERSION, Field, fields
from mtbflint.model.yaml_text import comment, scalar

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
# What a data sheet can answer, in the order of the schema.
_SHORT = (
    *("vendor", "product", "draft", "source", "mtbf", "method", "prediction.standard"),
    *("conditions.temperature", "conditions.environment", "conditions.load"),
    *("scope.function", "scope.capacity", "scope.redundancy", "scope.bypass", "scope.part"),
    *("other.price", "other.warranty", "other.mttr", "other.lead_time"),
)


def draft_text(
    name: str, method: str | None, schema_path: str | None, *, full: bool = False
) -> str:
    """A claim that reads without error, and that a buyer can fill in from its comments."""
    preset = {"format": str(FORMAT_VERSION), "draft": "yes", "method": method or ""}
    preset |= {"vendor": scalar(f"{VENDOR_OF}{name}"), "product": NO_PRODUCT}
    lines = [f"# yaml-language-server: $schema={schema_path}"] if schema_path else []
    lines += comment(
        "Type each answer after its colon and a space, as the vendor gave it, with its unit. Leave "
        "empty whatever the vendor has not said: never guess. Put quotes round an answer that "
        'starts with > or holds a colon or a #, as in ">100,000 h". When done, delete draft.'
    )
    lines += _long(preset, None if full else method) if full or method else _short(preset)
    lines += [
        "",
        *comment("If the data sheet gives more figures, list each with what differs:"),
        "# alternatives:",
        "#   - mtbf: 19,408,000 h",
        "#     conditions: {temperature: 25 °C}",
    ]
    if not (full or method):
        lines += ["", *comment("For more keys, run mtbflint new with --method or --full.")]
    return "\n".join(lines) + "\n"


def _short(preset: Mapping[str, str]) -> Iterator[str]:
    yield from ("", f"format: {preset['format']}")
    for field in fields().children.values():
        if field.key in _SHORT:
            yield ""
            if field.name == "mtbf":
                yield from comment("If the sheet gives a rate, change the key below to afr or fit.")
            yield from _guidance(field, "")
            yield f"{field.name}: {preset.get(field.name, '')}".rstrip()
        elif field.kind == "section" and (
            parts := [part for part in field.parts.values() if part.key in _SHORT]
        ):
            yield from ("", f"{field.name}:")
            for part in parts:
                yield from (*_guidance(part, "  "), f"  {part.name}:")


def _long(preset: Mapping[str, str], method: str | None) -> Iterator[str]:
    """The keys for one method, or with none every key."""
    for field in fields().children.values():
        if field.kind == "section":
            if not method or field.name in (*_EVERY_METHOD, *_BY_METHOD[method]):
                yield from ("", *comment(f"{field.title}. {field.description}"), f"{field.name}:")
                yield from _draft_section(field, "  ")
        elif field.name in IMPORT_KEYS:
            continue
        elif field.name in preset or field.question or (not method and field.buyers_own):
            yield from ("", *_guidance(field, ""))
            yield f"{field.name}: {preset.get(field.name, '')}".rstrip()


def _guidance(field: Field, indent: str) -> list[str]:
    # The questions address the vendor, but the buyer knows who that is.
    said = [field.description if field.kind == "name" else field.question or field.description]
    if field.kind in ("choice", "yes_no") and field.question:
        said.append(f"Write {'one of: ' if field.choices else ''}{field.hint}.")
    elif field.kind == "definition":
        said.append(
            "Write best_practice, all, or the causes counted under each type (see counts below), "
            "as in {type_1: all, type_2: [consumable, hardware]}."
        )
    elif field.question and field.examples:
        said.append("Example: " + re.sub("['\"]", "", str(field.examples[0])))
        if len(comment(" ".join(said), indent)) > 1:
            # An example that is cut in two is hard to copy.
            return [line for part in said for line in comment(part, indent)]
    return comment(" ".join(said), indent)


def _draft_section(section: Field, indent: str) -> Iterator[str]:
    for field in section.parts.values():
        if field.name == "repeats":
            yield from comment(f"{field.question} Example: {{type_1: {{hardware: 2}}}}", indent)
            yield f"{indent}{field.name}:"
        elif field.key.startswith("failures.counts.") and field.kind != "section":
            yield f"{indent}{field.name}:".ljust(35) + f"# {field.description}"
        else:
            yield from _guidance(field, indent)
            yield f"{indent}{field.name}:"
            if field.kind == "section":
                yield from _draft_section(field, indent + "  ")
