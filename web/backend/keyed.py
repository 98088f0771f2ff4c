"""A file's plain data by the schema's keys, however the file spells them."""

from collections.abc import Iterator
from typing import Any

from mtbflint.intake.workbook.conventions import from_cell, to_cell
from mtbflint.model.printing import printable
from mtbflint.model.schema import Field, fields
from mtbflint.reading.decoding import INVISIBLE

Data = dict[str, Any]


def spelling(data: Data, section: Field, name: str) -> str:
    return next((key for key in data if section.child(key) is section.children[name]), name)


def get(data: Any, section: Field, key: str) -> Any:
    for name in key.split("."):
        data = data.get(spelling(data, section, name)) if isinstance(data, dict) else None
        section = section.children[name]
    return data


def given_keys(data: Any, section: Field) -> Iterator[str]:
    """The dotted keys that are typed in the data, even those with no answer."""
    if not isinstance(data, dict):
        return
    for name, value in data.items():
        field = section.child(name)
        if field and field.kind == "section":
            yield from given_keys(value, field)
        elif field:
            yield field.key


def text(data: Any, section: Field, key: str) -> str:
    """A key's value on one line, or the empty text."""
    return as_text(field_at(section, key), get(data, section, key))


def field_at(section: Field, key: str) -> Field:
    field = section.find(key)
    assert field, key
    return field


def texts(figure: Data, key: str) -> dict[str, str]:
    """The value of a claim's key that takes names, each with a text."""
    given = get(figure, fields(), key)
    named = given if isinstance(given, dict) else {}
    return {name: as_text(field_at(fields(), key), each) for name, each in named.items()}


def put_text(figure: Data, key: str, name: str, value: str | None) -> None:
    """Set one name of such a key. None removes it."""
    named = texts(figure, key) | {name: value}
    put(figure, fields(), key, {name: each for name, each in named.items() if each} or None)


def put(data: Data, section: Field, key: str, value: Any) -> None:
    """None removes the key, and any section that it leaves empty."""
    name, _, rest = key.partition(".")
    typed = spelling(data, section, name)
    if rest:
        inner = data[typed] if isinstance(data.get(typed), dict) else {}
        if not inner and value is None:
            return
        put(inner, section.children[name], rest, value)
        value = inner or None
    if value is None:
        data.pop(typed, None)
    else:
        data[typed] = value


def entries(data: Any, section: Field, name: str) -> list[Data]:
    """As the reader finds them: one entry needs no list, and a blank one is passed over."""
    given = get(data, section, name)
    listed = given if isinstance(given, list) else [given]
    return [entry for entry in listed if isinstance(entry, dict)]


def one_line(text: str) -> str:
    """Typed or pasted text, as the reader would leave it."""
    return printable(" ".join(INVISIBLE.sub("", text).split()))


def from_text(field: Field, text: str) -> Any:
    return from_cell(field, one_line(text)) or None


def as_text(field: Field, value: Any) -> str:
    if isinstance(value, dict):
        value = {key: as_text(field, each) or "none" for key, each in value.items()}
    elif isinstance(value, list):
        value = [as_text(field, each) for each in value]
    return " ".join((value if isinstance(value, str) else to_cell(field, value or "")).split())
