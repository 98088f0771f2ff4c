"""Changes a YAML file's data, and leaves the rest of its text as it was, comments included.

Each difference is spliced into the text, and the result is read again. Where that does not give
exactly the data that was wanted, as with aliases, the file is written afresh under its comments.
"""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from mtbflint.model.errors import Unreadable
from mtbflint.model.yaml_text import block, flow, inline, is_short
from mtbflint.reading.nodes import Node, plain
from web.backend.trees import Tree

_MOST_SPLICES = 200


def with_data(text: str, documents: Sequence[Any]) -> str:
    original = tree = Tree(text if text.endswith("\n") or not text else text + "\n")
    with suppress(Unreadable):
        for _ in range(_MOST_SPLICES):
            if (now := tree.data()) == list(documents):
                return tree.text
            spliced = _documents(tree, now, documents)
            if spliced is None or spliced == tree.text:
                break
            tree = Tree(spliced)
    comments = "".join(f"{comment}\n" for comment in original.comments())
    return comments + "---\n".join(_lines(block(data), 0) or "{}\n" for data in documents)


def _lines(lines: Iterable[str], indent: int) -> str:
    return "".join(f"{' ' * indent}{line}\n" for line in lines)


def _splice(tree: Tree, start: int, end: int, new: str = "") -> str:
    """Comments in what is cut out move above its line."""
    text, line = tree.text, tree.line_start(start)
    kept = _lines(tree.comments(start, end), len(re.findall(" *", text[line:])[0]))
    # The reader takes a # with no space after it for part of the value before it.
    after = re.sub(r"^( +#)(?=[^\s#])", r"\1 ", text[end:])
    return text[:line] + kept + text[line:start] + new + after


def _without_lines(tree: Tree, node: Node) -> str:
    """An entry goes with its comments, or they would seem to be about the next one."""
    start, end = tree.comments_above(tree.start(node)), tree.line_end(tree.end(node))
    return tree.text[:start] + tree.text[end:]


def _first_difference(now: Sequence[Any], wanted: Sequence[Any]) -> int:
    pairs = enumerate(zip(now, wanted, strict=False))
    return next((at for at, (one, other) in pairs if one != other), min(len(now), len(wanted)))


def _documents(tree: Tree, now: list[Any], wanted: Sequence[Any]) -> str | None:
    at = _first_difference(now, wanted)
    if len(now) > len(wanted):
        return _without_lines(tree, tree.roots[at])
    if at == len(now):
        return tree.text + ("---\n" if now else "") + _lines(block(wanted[at]), 0)
    return _within(tree, tree.roots[at], wanted[at])


def _within(tree: Tree, node: Node, wanted: Any) -> str | None:
    """The text after one step towards what is wanted. None if the node must be replaced."""
    if not (node.items and wanted):
        return None
    if node.is_mapping:
        return _mapping(tree, node, wanted) if isinstance(wanted, dict) else None
    return _list(tree, node, wanted) if isinstance(wanted, list) else None


def _mapping(tree: Tree, node: Node, wanted: dict[str, Any]) -> str | None:
    pairs = node.pairs()
    if any(key.text == "<<" for key, _ in pairs):
        raise Unreadable("A merged key cannot be changed where it stands.")
    present = {key.text for key, _ in pairs}
    if new := {key: value for key, value in wanted.items() if key not in present}:
        return _append(tree, node, new, pairs[-1][0].column - 1)
    for at, (key, value) in enumerate(pairs):
        if key.text not in wanted:
            return _remove_pair(tree, node, at)
        if plain(value) != wanted[key.text]:
            within = _within(tree, value, wanted[key.text])
            return within or _replace(tree, node, key, value, wanted[key.text])
    return None


def _list(tree: Tree, node: Node, wanted: list[Any]) -> str | None:
    items = node.items or []
    at = _first_difference([plain(item) for item in items], wanted)
    if at == len(items):
        return _append(tree, node, wanted[at:], node.column - 1)
    if len(items) > len(wanted):
        return None if node.style else _without_lines(tree, items[at])
    start, end = tree.start(items[at]), tree.end(items[at])
    return _within(tree, items[at], wanted[at]) or _splice(tree, start, end, flow(wanted[at]))


def _append(tree: Tree, node: Node, new: Any, indent: int) -> str:
    end = tree.end((node.items or [])[-1])
    if node.style:
        return _splice(tree, end, end, f", {flow(new)[1:-1]}")
    end = tree.line_end(end)
    return tree.text[:end] + _lines(block(new), indent) + tree.text[end:]


def _replace(tree: Tree, parent: Node, key: Node, value: Node, wanted: Any) -> str:
    start, end = tree.end(key), max(tree.end(key), tree.end(value))
    if parent.style or value.style == "flow":
        return _splice(tree, start, end, f": {flow(wanted)}")
    if is_short(wanted):
        return _splice(tree, start, end, f": {inline(wanted)}".rstrip())
    return _splice(tree, start, end, ":\n" + _lines(block(wanted), key.column + 1).rstrip("\n"))


def _remove_pair(tree: Tree, node: Node, at: int) -> str:
    pairs = node.pairs()
    start, end = tree.start(pairs[at][0]), tree.end(pairs[at][1])
    line = tree.line_start(start)
    if not node.style and not tree.text[line:start].strip():
        return _splice(tree, line, tree.line_end(end))
    if at + 1 < len(pairs):
        return _splice(tree, start, tree.start(pairs[at + 1][0]))
    return _splice(tree, tree.end(pairs[at - 1][1]), end)
