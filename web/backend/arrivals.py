"""A file that the buyer adds: a data sheet, a table, a workbook, a claim or a saved purchase."""

import os
import posixpath
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

from mtbflint import words
from mtbflint.intake.bids.price_list import Offer, read_price_list
from mtbflint.intake.datasheets.page import Document
from mtbflint.intake.drafts import Harvest, stem_of
from mtbflint.intake.importer import Wishes, harvest_file
from mtbflint.intake.writing import all_answers_of
from mtbflint.model.claim import Claim, is_placeholder
from mtbflint.model.errors import BadInput, Unreadable
from mtbflint.model.messages import Template, say, say_count
from mtbflint.model.schema import claim_field
from mtbflint.model.spelling import letters_of, model_key, words_of
from mtbflint.reading import decoding
from mtbflint.reading.claims import read_claim_file, read_claims
from mtbflint.reading.discovery import SUFFIXES
from mtbflint.reading.file_kinds import TABLE_SUFFIXES
from mtbflint.wording.meanings import condensed
from web.backend import archive, provenance
from web.backend.editing import with_data
from web.backend.fields import label
from web.backend.prices import with_prices
from web.backend.purchase import Purchase, is_settings, scratch_folder
from web.backend.trees import Tree

_MOST_CHANGES = 12
_CHANGE = Template("{what}: {now} (was {was}).")
_NOT_GIVEN = say("not given")


class Arrival(NamedTuple):
    purchase: Purchase
    said: str
    remarks: Sequence[str] = ()
    replaces_all: bool = False
    in_vain: bool = False


def add_file(
    purchase: Purchase,
    name: str,
    data: bytes,
    chosen: Sequence[str],
    pdf: Callable[[str], Document],
) -> Arrival:
    """`chosen` holds the sheet's models, or the zip's folder, that the buyer picked."""
    name = posixpath.basename(archive.safe_path(name.lstrip(".~$"))) or "file"
    if name.lower().endswith(".zip"):
        saved, remarks = archive.opened(data, chosen[0] if chosen else None)
        return Arrival(saved, say("The saved purchase is open."), remarks, replaces_all=True)
    with scratch_folder({name: data}):
        if name.lower().endswith(tuple(f"{suffix}.txt" for suffix in SUFFIXES)):
            os.rename(name, name := name[: -len(".txt")])  # Notepad adds it
        if name.lower().endswith(SUFFIXES):
            return _claim_file(purchase, name, data)
        wishes = Wishes(None, None, chosen, {}, partial=True)
        try:
            harvest = harvest_file(name, wishes, dict, pdf)
        except (Unreadable, BadInput):
            if offers := _price_list(name):
                priced, remarks, took_any = with_prices(purchase, _claims(purchase), offers)
                said = say("It is read as a list of prices.")
                return Arrival(priced, said, remarks, in_vain=not took_any)
            raise
        if harvest.is_workbook and (earlier := _answered_bid(purchase, name, harvest)):
            harvest = harvest_file(name, wishes, lambda: all_answers_of(earlier))
            return _replaced(purchase, earlier, name, harvest)
    return _new_bids(purchase, harvest)


def _price_list(name: str) -> list[Offer]:
    """Of a file that was refused, whose first refusal stands if it is no such list."""
    with suppress(Unreadable):
        if name.lower().endswith((*TABLE_SUFFIXES, ".xlsx")):
            return read_price_list(name)
    return []


def _claim_file(purchase: Purchase, name: str, data: bytes) -> Arrival:
    """One with a slip in it is added all the same, so that the grid can show where."""
    decoding.read_bytes(name)
    path = purchase.settings_path if is_settings(name) else f"{purchase.folder}/{name}"
    path = next((known for known in purchase.files if known.lower() == path.lower()), path)
    try:
        Tree(decoding.clean(decoding.decode(data)))
    except Unreadable as error:
        raise BadInput(read_claim_file(name).errors or [error.in_file(name)]) from None
    if purchase.files.get(path, data) == data:
        said = say("Added.")
    elif is_settings(name):
        said = say("It replaces the settings.")
    else:
        said = say("It replaces the claim file of that name.")
    return Arrival(purchase.with_file(path, data), said)


def _claims(purchase: Purchase) -> list[Claim]:
    return [c for p in purchase.claim_paths for c in read_claims(purchase.files[p], p).claims]


def _new_bids(purchase: Purchase, harvest: Harvest) -> Arrival:
    # The source has the file's SHA-256, and the row or page.
    known = {(claim.source, claim.product) for claim in _claims(purchase) if claim.source}
    added, remarks = [], []
    for new in harvest.claims:
        [claim] = read_claims(new.text.encode(), "new.yaml").claims
        name = f"{claim.vendor} {claim.product}"
        # The buyer may have corrected a guessed name, and now wants the sheet's picture back.
        is_guess = "product" in (claim.guessed or ())
        if (claim.source, claim.product) in known or (is_guess and claim.source in dict(known)):
            remarks.append(say("{name} is here already, so it was not added again.", name=name))
        else:
            purchase = purchase.with_text(purchase.new_path(new.name), new.text)
            added.append(name)
    said = say("Added {names}.", names=words.listing(added)) if added else say("Nothing was added.")
    return Arrival(purchase, said, [*remarks, *harvest.remarks])


def _answered_bid(purchase: Purchase, name: str, harvest: Harvest) -> Claim | None:
    """The bid that a workbook was sent out for. If in doubt none, so that no bid is lost."""
    [new] = read_claims(harvest.claims[0].text.encode(), name).claims
    # A vendor may well add "GmbH" to its name.
    own = [
        claim
        for claim in _claims(purchase)
        if is_placeholder(claim.vendor) or words_of(claim.vendor)[:1] == words_of(new.vendor)[:1]
    ]
    by_product = [claim for claim in own if model_key(claim.product) == model_key(new.product)]
    by_name = [c for c in by_product or own if letters_of(c.id) == letters_of(stem_of(name))]
    return next((found[0] for found in (by_name, by_product) if len(found) == 1), None)


def _replaced(purchase: Purchase, earlier: Claim, name: str, harvest: Harvest) -> Arrival:
    path, text = earlier.origin.path, harvest.claims[0].text
    [new] = read_claims(text.encode(), path).claims
    [data] = Tree(text).data()
    changes = _changes(earlier, new)
    # A figure that the buyer typed is the vendor's once it comes back, and still not the sheet's.
    by_hand = any(figure.changed_from for figure in (earlier, *earlier.alternatives))
    if (changes or by_hand) and new.source == earlier.source:
        provenance.credit_workbook(data, name)
    tree = Tree(purchase.text(path))
    documents = tree.data()
    documents[[root.line for root in tree.roots].index(earlier.origin.line)] = data
    # The comments of a file of one claim quote a sheet that is no longer its source.
    text = with_data(tree.text if len(documents) > 1 else text, documents)
    said = say(
        "The vendor's answers replace those for {vendor} {product}.",
        vendor=earlier.vendor,
        product=earlier.product,
    )
    return Arrival(purchase.with_text(path, text), said, changes + harvest.remarks)


def _changes(earlier: Claim, new: Claim) -> list[str]:
    was, now = ({each.key: each.meaning for each in condensed(c)} for c in (earlier, new))
    lines: list[str] = [
        _CHANGE(what=label(field), now=now.get(key, _NOT_GIVEN), was=was.get(key, _NOT_GIVEN))
        for key in {**was, **now}
        if was.get(key) != now.get(key) and (field := claim_field(key))
    ]
    if earlier.product != new.product:
        lines.insert(0, _CHANGE(what=say("Product"), now=new.product, was=earlier.product))
    if [*map(condensed, earlier.alternatives)] != [*map(condensed, new.alternatives)]:
        lines.append(say("Its further figures have changed."))
    if more := len(lines[_MOST_CHANGES:]):
        rest = say_count(more, "There is 1 more change.", "There are {count} more changes.")
        lines[_MOST_CHANGES:] = [rest]
    return lines
