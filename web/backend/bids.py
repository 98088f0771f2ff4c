"""The claims in a purchase's files, read as far as they can be, so that a fault has a cell."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from mtbflint.engine.report import ClaimResult
from mtbflint.intake.drafts import stem_of
from mtbflint.model.claim import IMPORT_KEYS, Claim
from mtbflint.model.errors import InputError, Unreadable
from mtbflint.model.names import Synonyms
from mtbflint.model.readings import Origin
from mtbflint.model.schema import Field, fields, is_note
from mtbflint.reading.answers import Answers, Reader
from mtbflint.reading.claims import claim_of
from mtbflint.reading.compounds import COMPOUNDS
from mtbflint.reading.layers import layers
from web.backend import keyed, old_form
from web.backend.fields import FieldFaults
from web.backend.keyed import Data
from web.backend.purchase import Purchase
from web.backend.trees import Tree

_NOT_ASKED = ("format", "id", "draft", "alternatives", *IMPORT_KEYS)


class BidFigure(NamedTuple):
    claim: Claim  # with whatever could be read
    typed: Data  # its own answers, without those that it inherits
    keys: set[str]  # the dotted keys of those
    faults: dict[str, str]


class Bid(NamedTuple):
    path: str
    number: int  # among the file's documents
    figures: list[BidFigure]

    @property
    def claim(self) -> Claim:
        return self.figures[0].claim

    @property
    def id(self) -> str:
        return _id(self.path, self.figures[0].typed)

    @property
    def name(self) -> str:
        return f"{self.claim.vendor} {self.claim.product}".strip() or self.id


@cache
def asked_fields() -> list[Field]:
    return [
        field
        for field in fields().descendants()
        if field.kind != "section"
        and field.key not in _NOT_ASKED
        and (field.key == "notes" or not is_note(field.key))
    ]


def _id(path: str, data: Any) -> str:
    return keyed.text(data, fields(), "id") or stem_of(path)


def ids_in(purchase: Purchase) -> list[str]:
    """The id of every claim, even of one with a faulty answer."""
    trees = {path: Tree(purchase.text(path)) for path in purchase.claim_paths}
    return [_id(path, data) for path, tree in trees.items() for data in tree.data()]


_Read = tuple[Claim, dict[str, str]]  # a figure, and its faults by key


def judged_bids(purchase: Purchase, path: str, results: Sequence[ClaimResult]) -> list[Bid]:
    """The bids of a file that the check read without a fault."""
    in_order = sorted((result.every_figure for result in results), key=lambda f: f[0].origin.line)
    read = [[(figure, dict[str, str]()) for figure in figures] for figures in in_order]
    return _bids(path, Tree(purchase.text(path)), read)


def faulty_bids(
    purchase: Purchase, path: str, synonyms: Synonyms
) -> tuple[list[Bid], list[InputError]]:
    """The bids of any other file, and the faults that their cells show.

    A file with a fault that no cell can show has no bids.
    """
    try:
        tree = Tree(purchase.text(path))
    except Unreadable:
        return [], []
    reader = Reader(path, tree.text, "claim", COMPOUNDS)
    merged = [layers(reader, reader.document(root), synonyms) for root in tree.roots]
    faults = FieldFaults(reader.errors)
    read = [list(_figures(own, faults, Origin(path, "", "", 1))) for own in merged]
    return ([], []) if faults.left else (_bids(path, tree, read), reader.errors)


def _figures(merged: list[Answers], faults: FieldFaults, origin: Origin) -> Iterator[_Read]:
    own = [merged[0], *merged[0].entries.get("alternatives", ())]
    for number, (answers, entry) in enumerate(zip(merged, own, strict=True)):
        for name in ("vendor", "product"):
            answers.values[name] = answers.values.get(name) or ""
        yield claim_of(answers, origin, number), faults.take(entry, asked_fields())


def _bids(path: str, tree: Tree, read: Sequence[Sequence[_Read]]) -> list[Bid]:
    """Each figure that was read, beside what was typed for it."""
    bids = []
    for number, (data, own) in enumerate(zip(old_form.documents(tree), read, strict=True)):
        typed = [data, *keyed.entries(data, fields(), "alternatives")]
        figures = [
            BidFigure(claim, given, set(keyed.given_keys(given, fields())), faults)
            for (claim, faults), given in zip(own, typed, strict=False)
        ]
        if isinstance(data, dict):
            bids.append(Bid(path, number, figures))
    return bids
