"""Values made of several texts: lists, ranges, free maps and the definition of failure."""

import re
from collections.abc import Iterator
from types import MappingProxyType

from mtbflint import checklist
from mtbflint.model.errors import Unreadable, quote, suggest
from mtbflint.model.messages import say, sentences
from mtbflint.model.schema import Field, claim_field, fold, is_note
from mtbflint.reading.answers import Compound, Reader
from mtbflint.reading.nodes import Node
from mtbflint.values.grammar import LONGEST_VALUE, SILENCE, Reading, Term, tidy
from mtbflint.values.kinds import is_silent, unquote
from mtbflint.values.numbers import read_shape
from mtbflint.values.scanner import take_terms

_MISPLACED = {
    **dict.fromkeys(("temperature", "temp", "ambient", "ambienttemperature", "ta"), "temperature"),
    "load": "load",
    "environment": "environment",
}
_COMMA_OUTSIDE_BRACKETS = re.compile(r"[,;\n](?![^()]{0,200}\))")
_BETWEEN_ENDS = r"""(?x)
    ,[ ] | ;
    | (?<=\.[0-9]), | (?<=\.[0-9]{2}),  # a comma after a decimal point is no decimal comma
    | [ ](?:to|bis|à)[ ] | \.\.
    | (?<![eE])[-–]                     # a dash, unless it is an exponent's sign
"""


def texts_of(reader: Reader, field: Field, node: Node) -> list[str]:
    """The texts of a YAML list, or of one text with commas."""
    if node.items is None or node.is_mapping:
        texts = _COMMA_OUTSIDE_BRACKETS.split(unquote(reader.text(field, node)))
    else:
        texts = [reader.text(field, item) for item in node.items]
    return [" ".join(unquote(text).split()) for text in texts if text.strip()]


def read_list(reader: Reader, field: Field, node: Node) -> Reading:
    unbulleted = (re.sub(r"^[-*•·–] ", "", text) for text in texts_of(reader, field, node))
    names = [text for text in unbulleted if not is_silent(text)]
    if len(names) == 1 and names[0].lower() in ("none", "nothing", "keine", "aucun"):
        # "Excludes nothing" is an answer; "includes nothing" can only mean no answer.
        return Reading(() if field.name == "excludes" else None)
    return Reading(tuple(dict.fromkeys(names)) or None)


def read_shape_range(reader: Reader, field: Field, node: Node) -> Reading:
    if node.items is None:
        text = reader.text(field, node).strip("[]() ")
        ends = re.split(_BETWEEN_ENDS, text)
    else:
        ends = texts_of(reader, field, node)
    try:
        shapes = [read_shape(end.strip()).value for end in ends[:3]]
    except Unreadable:
        shapes = []
    if len(shapes) == 2 and 0 < shapes[0] <= shapes[1]:
        return Reading(tuple(shapes))
    fault = say(
        "This takes two numbers above 0, the low one first, with decimal points and not commas: "
        "[0.9, 1.2]."
    )
    reader.fail_value(node, field.key, fault)
    return SILENCE


def read_texts(reader: Reader, field: Field, node: Node) -> Reading:
    if not node.is_mapping:
        return Reading(MappingProxyType({"other": ", ".join(texts_of(reader, field, node))}))
    texts = {
        reader.text(field, key): ", ".join(texts_of(reader, field, value))
        if value.items
        else reader.text(field, value).strip()
        for key, value in reader.pairs(node)
        if value and not reader.is_silent(value)
    }
    terms = tuple(term for name, text in texts.items() for term in _misplaced(name, text))
    return Reading(MappingProxyType(texts) if texts else None, implies=terms)


def read_unread(reader: Reader, field: Field, node: Node) -> Reading:
    """Words by the dotted key that they bear on. Words under no key bear on the figure."""
    found = dict(_unread(reader, field, node, ()))
    return Reading(MappingProxyType(found) if found else None)


def _unread(
    reader: Reader, field: Field, node: Node, path: tuple[str, ...]
) -> Iterator[tuple[str, str]]:
    if node.is_mapping:
        for key, value in reader.pairs(node):
            if value:
                yield from _unread(reader, field, value, (*path, reader.text(field, key)))
    elif not reader.is_silent(node) or (path and node.text not in (None, "", "~", "null")):
        # Beside a figure, even "TBC" says something.
        typed = ".".join(path) or "mtbf"
        known = claim_field(typed)
        texts = texts_of(reader, field, node) if node.items else [reader.text(field, node)]
        yield known.key if known else typed, " ".join(", ".join(texts).split())


def _misplaced(name: str, text: str) -> list[Term]:
    """The temperature, load or environment that is listed among the other conditions."""
    kind = _MISPLACED.get(fold(name))
    if kind is None or len(text) > LONGEST_VALUE:
        return []
    return take_terms(tidy(f"{text} load" if text.endswith("%") else text), kind)[1]


def read_definition(reader: Reader, field: Field, node: Node) -> Reading:
    if not node.is_mapping:
        word = fold(unquote(node.text))
        if word in ("all", "bestpractice"):
            return Reading(frozenset(checklist.CELLS) if word == "all" else checklist.BEST_PRACTICE)
        fault = say(
            "{value} is not a definition. Did you mean best_practice or all? Or give the causes "
            "under each type, as in {{type_1: all}}.",
            on_page="{value} is not a definition. Tick the kinds of failure that are counted.",
            value=quote(node.text) if node.text else say("A list"),
        )
        reader.fail_value(node, field.key, fault)
        return SILENCE
    types = [
        _read_causes(reader, type_field, value)
        for type_field, _, value in reader.known_pairs(field, node)
        if not is_note(type_field.name)
    ]
    known = [cells for cells in types if cells is not None]
    # A type that is named but unknown must not pass for one that is not counted.
    return Reading(frozenset().union(*known) if known and len(known) == len(types) else None)


def _read_causes(reader: Reader, field: Field, node: Node) -> set[str] | None:
    texts = texts_of(reader, field, node)
    if node.items != [] and (not texts or any(map(is_silent, texts))):
        return None
    own = checklist.of_type(field.name)
    meanings = {fold(cell.partition(".")[2]): {cell} for cell in own}
    meanings |= {fold(checklist.CAUSES[cell].title): {cell} for cell in own}
    meanings |= {
        "all": set(own),
        "none": set(),
        "bestpractice": set(checklist.BEST_PRACTICE) & {*own},
    }
    cells: set[str] = set()
    for text in dict.fromkeys(texts):
        if reader.has_enough:
            break
        if fold(text) in meanings:
            cells |= meanings[fold(text)]
        else:
            known = ["all", "none", "best_practice", *(cell.partition(".")[2] for cell in own)]
            fault = say("{value} is not a known cause.", value=quote(text))
            reader.fail_value(node, field.key, sentences(fault, suggest(text, known)))
    return cells


COMPOUNDS: dict[str, Compound] = {
    "list": read_list,
    "shape_range": read_shape_range,
    "texts": read_texts,
    "unread": read_unread,
    "definition": read_definition,
}
