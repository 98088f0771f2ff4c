"""A YAML file as plain data, and where its nodes and comments stand in its text."""

import re
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from mtbflint.reading import nodes
from mtbflint.reading.nodes import Node, plain


class Tree:
    """Raises Unreadable if the text is no YAML. Places are offsets into the text."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.roots = list(nodes.documents(text))
        self._starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]

    def data(self) -> list[Any]:
        return [plain(root) for root in self.roots]

    def start(self, node: Node) -> int:
        return min(len(self.text), self._starts[node.start.line] + int(node.start.column))

    def end(self, node: Node) -> int:
        """Without the blank lines that a block of text takes in."""
        end = self._starts[node.end.line] + int(node.end.column)
        return len(self.text[:end].rstrip())

    def line_start(self, at: int) -> int:
        return self.text.rfind("\n", 0, at) + 1

    def line_end(self, at: int) -> int:
        """Past the line break."""
        return self.text.find("\n", at) + 1 or len(self.text)

    def comments(self, start: int = 0, end: int | None = None) -> list[str]:
        letters = list(self.text)
        for node in {id(n): n for root in self.roots for n in _texts(root)}.values():
            first, last = self.start(node), self.end(node)
            first = self.line_end(first) if node.style in ("|", ">") else first
            letters[first:last] = ["\n" if c == "\n" else "x" for c in letters[first:last]]
        return re.findall(r"(?<!\S)#.*", "".join(letters[start:end]))

    def comments_above(self, at: int) -> int:
        """Where the comment lines that stand directly above a place begin."""
        start = self.line_start(at)
        while start and self.text[self.line_start(start - 1) : start].lstrip()[:1] == "#":
            start = self.line_start(start - 1)
        return start


def _texts(node: Node) -> Iterator[Node]:
    if node.items is None:
        yield node
    for item in node.items or ():
        yield from _texts(item)
