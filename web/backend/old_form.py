"""Moves to keys what release 0.2.0 kept in a claim's comments and in its `source`.

The wording below is that of files which users have saved, so it must never change.
"""

import re
from typing import Any

from mtbflint.model.schema import fields
from mtbflint.reading import old_comments
from mtbflint.reading.nodes import Node
from web.backend import keyed
from web.backend.keyed import Data
from web.backend.trees import Tree

_CLAIM = fields()
_CHANGED = re.compile(r"; the (MTBF|AFR|FIT)(?: of figure (\d+))? was changed by hand from ([^;]*)")


def documents(tree: Tree) -> list[Any]:
    """A claim file's data, as if today's import had written it. A key that is there is kept."""
    claims = tree.data()
    for root, claim in zip(tree.roots, claims, strict=True):
        if root.is_mapping:
            _add_comments(tree, root, claim)
            _move_changes(claim)
    return claims


def _add_comments(tree: Tree, root: Node, claim: Data) -> None:
    figures = [claim, *keyed.entries(claim, _CLAIM, "alternatives")]
    lines = tree.text.split("\n")
    for keys, figure in zip(old_comments.quotes_by_figure(lines, root), figures, strict=False):
        for key, text in keys.items():
            _add(figure, key, text)
    _add(claim, "guessed", old_comments.guessed(lines, root))
    if root is tree.roots[-1]:
        ending = tree.text[tree.line_end(tree.end(root)) :]
        _add(claim, "passed_over", old_comments.passed_over(ending))


def _move_changes(claim: Data) -> None:
    source = keyed.get(claim, _CLAIM, "source")
    if not isinstance(source, str):
        return
    figures = [claim, *keyed.entries(claim, _CLAIM, "alternatives")]
    for change in _CHANGED.finditer(source):
        if 0 < (number := int((change[2] or "1")[:9])) <= len(figures):
            keyed.put_text(figures[number - 1], "changed_from", change[1].lower(), change[3])
            source = source.replace(change[0], "")
    keyed.put(claim, _CLAIM, "source", source)


def _add(data: Data, key: str, value: Any) -> None:
    if value:
        data.setdefault(keyed.spelling(data, _CLAIM, key), value)
