"""The claims in a purchase's files, read as far as they can be, so that a fault has a cell."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from mtbflint.model.claim import IMPORT_KEYS, Claim
from mtbflint.model.errors import InputError, Unreadable
from mtbflint.model.names import Synonyms
from mtbflint.model.readings import Origin
from mtbflint.model.schema import Field, fields, is_note
from mtbflint.reading.answers import Answers, Reader
from mtbflint.reading.claims import claim_of
from mtbflint.reading.compounds import COMPOUNDS
from mtbflint.reading.layers import layers
from mtbflint.reading.nodes import plain
from web.backend import keyed
from web.backend.fields import FieldFaults
from web.backend.keyed import Data
from web.backend.purchase import Purchase
from web.backend.trees import Tree

_NOT_ASKED = ("format", "id", "draft", "alternatives", *IMPORT_KEYS)


class BidFigure(NamedTuple):
    claim: Claim  # with whatever could be read
    typed: Data  # its own answers, without those that it inherits
    own: Answers
    faults: dict[str, str]


class Bid(NamedTuple):
    path: str
    number: int  # among the file's documents
    tree: Tree
    figures: list[BidFigure]

    @property
    def claim(self) -> Claim:
        return self.figures[0].claim


@cache
def asked_fields() -> list[Field]:
    return [
        field
        for field in fields().descendants()
        if field.kind != "section"
        and field.key not in _NOT_ASKED
        and (field.key == "notes" or not is_note(field.key))
    ]


def read_bids(
    purchase: Purchase, path: str, synonyms: Synonyms
) -> tuple[list[Bid], list[InputError]]:
    """With the faults that a cell shows. A file with any other fault has no cells."""
    try:
        tree = Tree(purchase.text(path))
    except Unreadable:
        return [], []
    reader = Reader(path, tree.text, "claim", COMPOUNDS)
    read = [layers(reader, reader.document(root), synonyms) for root in tree.roots]
    faults = FieldFaults(reader.errors)
    bids = [
        Bid(path, n, tree, list(_figures(plain(root), merged, faults, Origin(path, "", "", 1))))
        for n, (root, merged) in enumerate(zip(tree.roots, read, strict=True))
        if root.is_mapping
    ]
    return ([], []) if faults.left else (bids, reader.errors)


def _figures(
    data: Data, merged: list[Answers], faults: FieldFaults, origin: Origin
) -> Iterator[BidFigure]:
    typed = [data, *keyed.entries(data, fields(), "alternatives")]
    own = [merged[0], *merged[0].entries.get("alternatives", ())]
    for number, (answers, entry, given) in enumerate(zip(merged, own, typed, strict=False)):
        for name in ("vendor", "product"):
            answers.values[name] = answers.values.get(name) or ""
        claim = claim_of(answers, origin, number)
        yield BidFigure(claim, given, entry, faults.take(entry, asked_fields()))
