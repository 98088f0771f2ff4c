"""Reads what release 0.2.0 kept in a claim's comments and in its `source`, and now has keys.

The wording below is that of files which users have saved, so it must never change.
"""

import re
from typing import Any

from mtbflint.intake.drafts import Quote, by_place, quote_keys
from mtbflint.model.claim import FIGURES
from mtbflint.model.schema import fields
from mtbflint.reading.nodes import Node
from web.backend import keyed
from web.backend.keyed import Data
from web.backend.trees import Tree

_CLAIM = fields()
_GUESS = "A guess: correct it if it is wrong."
_QUOTE_START = re.compile(r'(?m)^ *# (?=(?:Page \d+|The sheet): "|From cell [A-Z]+\d+, )')
_QUOTE = re.compile(r'(.+?): "(.*)"|From (.+?), (.*)')  # a sheet's form, or a table's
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
    for node, figure in zip([root, *_alternatives(root)], figures, strict=False):
        quotes = [each for key in FIGURES for each in _quotes(_above(tree, node, key))]
        for key, text in quote_keys(quotes).items():
            _add(figure, key, text)
    _add(claim, "guessed", [k for k in ("vendor", "product") if _GUESS in _above(tree, root, k)])
    if root is tree.roots[-1]:  # the passages that were passed over end the file
        _add(claim, "passed_over", by_place(_quotes(tree.text[tree.line_end(tree.end(root)) :])))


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


def _value(node: Node, key: str) -> Node | None:
    return next((v for k, v in node.pairs() if _CLAIM.child(k.text) is _CLAIM.children[key]), None)


def _alternatives(root: Node) -> list[Node]:
    given = _value(root, "alternatives")
    if given is None:
        return []
    return [given] if given.is_mapping else [item for item in given.items or () if item.is_mapping]


def _above(tree: Tree, node: Node, key: str) -> str:
    """The comments that stand directly above a key."""
    if (value := _value(node, key)) is None:
        return ""
    at = tree.start(value)
    return tree.text[tree.comments_above(at) : tree.line_start(at)]


def _quotes(comments: str) -> list[Quote]:
    quotes = []
    for lines in _QUOTE_START.split(comments)[1:]:
        text = " ".join(line.strip().removeprefix("#").strip() for line in lines.splitlines())
        if found := _QUOTE.fullmatch(text):
            quotes.append(
                Quote(found[1].lower(), found[2]) if found[1] else Quote(found[3], found[4])
            )
    return quotes
