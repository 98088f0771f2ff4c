"""YAML as a tree of texts with positions. No value is guessed at and no tag is obeyed.

The tree is built from the parser's events, without recursion, so that each limit is met
before it can cost time or memory.

Two cases draw a warning, as YAML programs differ on them. Of two `<<` keys the first wins, where
PyYAML takes the last. And an alias may use an anchor above an earlier `---`, which PyYAML refuses.
"""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

import yaml
from yaml.representer import Representer, SafeRepresenter

from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import Phrase, say
from mtbflint.model.schema import fold
from mtbflint.reading import syntax
from mtbflint.reading.pure_yaml import PureLoader

DEEPEST = 32
MOST_NODES = 100_000
# A long text weighs more, or aliases could multiply it past any memory.
_LETTERS_TO_A_NODE = 100

Loader: Any = getattr(yaml, "CBaseLoader", PureLoader)

_TOO_DEEP = say("The nesting is past the limit of {most} levels. Flatten it.", most=DEEPEST)
_TOO_LARGE = say(
    "The file is past the limit of {most:,} nodes (keys and values, with aliases expanded). "
    "Split it, or use fewer aliases.",
    most=MOST_NODES,
)
_HARMLESS_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}"
    for name in ("str", "int", "float", "bool", "null", "timestamp", "map", "seq")
}

# PyYAML goes by a value's exact type, and users put findings and errors into their own YAML.
# This stands here as messages.py loads before `python -m` has taken the working folder off the
# path, and so must not import a library that a file under check could pose as.
for _representer in (SafeRepresenter, Representer):
    _representer.add_multi_representer(Phrase, lambda dumper, text: dumper.represent_str(str(text)))


class Node:
    """A text, a list (`items`) or a mapping (`items` holds keys and values in turn)."""

    __slots__ = ("end", "is_mapping", "items", "start", "style", "text", "weight")

    def __init__(self, event: Any, text: str, style: str) -> None:
        self.text = text
        self.style = style  # of a text: its quote or block sign; of a collection: "flow"
        self.items: list[Node] | None = None
        self.is_mapping = False
        self.start: yaml.Mark = event.start_mark
        self.end: yaml.Mark = event.end_mark
        self.weight = 1 + len(text) // _LETTERS_TO_A_NODE

    @property
    def line(self) -> int:
        return self.start.line + 1

    @property
    def column(self) -> int:
        return self.start.column + 1

    @property
    def last_line(self) -> int:
        return self.end.line + 1

    def pairs(self) -> list[tuple["Node", "Node"]]:
        items = self.items or []
        return list(zip(items[::2], items[1::2], strict=True))


class Leak(NamedTuple):
    """An alias to an anchor of an earlier document. YAML forbids it, but saved files have it."""

    name: str
    line: int
    column: int
    anchor_line: int


def plain(node: Node) -> Any:
    """Texts, lists and dicts, with merged keys written out as the reader takes them."""
    if node.items is None:
        return node.text
    if not node.is_mapping:
        return [plain(item) for item in node.items]
    data = {key.text: plain(value) for key, value in node.pairs() if key.text != "<<"}
    merged = [source for key, value in node.pairs() if key.text == "<<" for source in merges(value)]
    seen = set(map(fold, data)) if merged else set()
    for source in merged:
        for name, value in plain(source).items() if source.is_mapping else ():
            if fold(name) not in seen:
                seen.add(fold(name))
                data[name] = value
    return data


def merges(value: Node) -> list[Node]:
    """What one << names."""
    return [value] if value.is_mapping or value.items is None else value.items


def long_texts(text: str) -> tuple[list[tuple[str, int, int]], bool]:
    """Each block or quoted text's style and range of lines, and whether all could be parsed."""
    found: list[tuple[str, int, int]] = []
    loader = Loader(text)
    depth = 0
    with suppress(yaml.YAMLError, ValueError, OverflowError):
        for _ in range(2 * MOST_NODES):
            event = loader.get_event()
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if event is None or depth > DEEPEST:
                return found, event is None
            if getattr(event, "style", None):
                end = event.end_mark
                found.append((event.style, event.start_mark.line, end.line + bool(end.column)))
    return found, False


def documents(text: str, leaks: list[Leak] | None = None) -> Iterator[Node]:
    """The root of each non-empty document. Raises Unreadable at a fault of syntax or size."""
    loader = Loader(text)
    try:
        roots = _build(loader, [] if leaks is None else leaks)
        yield from (root for root in roots if root.items is not None or root.text)
    except yaml.MarkedYAMLError as error:
        # Some releases of libyaml read ahead, and reach their own limit first.
        if "nesting" in str(error.problem) and error.problem_mark:
            raise Unreadable(_TOO_DEEP, error.problem_mark.line + 1, 1) from None
        raise syntax.explain(error, text) from None
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        if isinstance(error, Unreadable):
            raise
        raise Unreadable(say("The file holds a character that YAML cannot. Retype it.")) from None
    finally:
        loader.dispose()


def _build(loader: Any, leaks: list[Leak]) -> Iterator[Node]:
    """The root of each document, from the parser's events."""
    anchors: dict[str, Node] = {}
    unfinished: list[Node] = []
    total = first_line = 0
    while (event := loader.get_event()) is not None:
        kind = type(event)
        if kind is yaml.ScalarEvent and not (event.tag or event.anchor):  # nine events in ten
            node = Node(event, event.value, event.style or "")
            total += node.weight
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            node = unfinished.pop()
            node.end = node.items[-1].end if node.items and not node.style else event.end_mark
        elif kind is yaml.AliasEvent:
            node = _aliased(event, anchors, unfinished)
            if node.start.line < first_line:
                mark = event.start_mark
                leaks.append(Leak(event.anchor, mark.line + 1, mark.column + 1, node.line))
            total += _whole_weight(node)
        elif isinstance(event, yaml.NodeEvent):
            node = _start(event, anchors, len(unfinished))
            total += node.weight
        else:
            first_line = event.start_mark.line  # only documents start and end here
            continue
        if total > MOST_NODES:
            raise _at(event, _TOO_LARGE)
        if kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            unfinished.append(node)
        elif unfinished:
            unfinished[-1].items.append(node)  # type: ignore[union-attr]
        else:
            yield node


def _start(event: Any, anchors: dict[str, Node], depth: int) -> Node:
    """The node that an event opens, which is added to `anchors` if it has one."""
    if event.tag not in _HARMLESS_TAGS:
        raise _at(event, say("A value that starts with ! is a YAML tag. Put the value in quotes."))
    if type(event) is yaml.ScalarEvent:
        node = Node(event, event.value, event.style or "")
    elif depth >= DEEPEST:
        raise _at(event, _TOO_DEEP)
    else:
        node = Node(event, "", "flow" if event.flow_style else "")
        node.items = []
        node.is_mapping = type(event) is yaml.MappingStartEvent
    if event.anchor:
        anchors[event.anchor] = node
    return node


def _whole_weight(node: Node) -> int:
    """The weight of a node with all that it holds. The limits so far keep this walk short."""
    return node.weight + sum(map(_whole_weight, node.items or ()))


def _depth(node: Node) -> int:
    return 0 if node.items is None else 1 + max(map(_depth, node.items), default=0)


def _aliased(event: Any, anchors: dict[str, Node], unfinished: list[Node]) -> Node:
    name = quote(f"*{event.anchor}")
    if event.anchor not in anchors:
        raise _at(
            event,
            say("{name} refers to no anchor above it. If it is text, put it in quotes.", name=name),
        )
    if anchors[event.anchor] in unfinished:
        raise _at(
            event,
            say(
                "The alias {name} is inside its own anchor, a cycle. Write the value out.",
                name=name,
            ),
        )
    if len(unfinished) + _depth(anchors[event.anchor]) > DEEPEST:
        raise _at(event, _TOO_DEEP)
    return anchors[event.anchor]


def _at(event: Any, message: str) -> Unreadable:
    return Unreadable(message, event.start_mark.line + 1, event.start_mark.column + 1)
