"""What the buyer can do to a purchase. Each function gives the purchase that results."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from copy import deepcopy
from typing import Any

from mtbflint.disk.files import file_stem
from mtbflint.intake.writing import claim_text, definition_answer
from mtbflint.model.claim import FIGURES, NO_PRODUCT, NO_VENDOR, is_placeholder
from mtbflint.model.errors import Unreadable
from mtbflint.model.languages import Language
from mtbflint.model.messages import say
from mtbflint.model.schema import Field, fields
from mtbflint.reading.old_comments import without_guess
from mtbflint.reading.settings_files import is_one_list
from web.backend import costs, keyed, old_form, provenance, unread
from web.backend.bids import ids_in
from web.backend.editing import with_data
from web.backend.keyed import Data, field_at
from web.backend.purchase import UNNAMED, Purchase, is_settings
from web.backend.speaking import language_of, unnamed_folder
from web.backend.trees import Tree

Place = Sequence[Any]  # a claim's path, and its number among the file's documents

_CLAIM, _SETTINGS = fields(), fields("settings")


def _changed(purchase: Purchase, place: Place, change: Callable[[Data], None]) -> Purchase:
    path, number = place
    tree = Tree(purchase.text(path))
    before = tree.data() if is_settings(path) else old_form.documents(tree)
    after = deepcopy(before) or [{}]
    change(after[number])
    if after == (before or [{}]):
        return purchase
    # In two steps, so that an entry which is removed is still told from its neighbours.
    return purchase.with_text(path, with_data(with_data(tree.text, before), after))


def _settings_changed(purchase: Purchase, change: Callable[[Data], None]) -> Purchase:
    return _changed(purchase, (purchase.settings_path, 0), change)


def _figure(claim: Data, number: int) -> Data:
    return keyed.entries(claim, _CLAIM, "alternatives")[number - 1] if number else claim


def _answered(
    purchase: Purchase, place: Place, figure: int, key: str, value: Any, rest: str = ""
) -> Purchase:
    """An answer settles the key's unread words, and `rest` takes their place."""

    def change(claim: Data) -> None:
        data = _figure(claim, figure if _CLAIM.children["alternatives"].find(key) else 0)
        before = keyed.text(data, _CLAIM, key)
        if value is not None:
            unread.put(data, key, rest)
        # These keys stay, so that a comment stays above the key that it is about.
        stays = key in (*FIGURES, "vendor", "product") and keyed.get(data, _CLAIM, key) is not None
        keyed.put(data, _CLAIM, key, "" if stays and value is None else value)
        if key in FIGURES and provenance.is_imported(claim):
            provenance.record_change(claim, data, key, before, value or "")

    return _changed(purchase, place, change)


def answer(purchase: Purchase, place: Place, figure: int, key: str, text: str) -> Purchase:
    field = field_at(_CLAIM, key)
    value, rest = unread.value_and_rest(field, keyed.one_line(text))
    purchase = _answered(purchase, place, figure, key, keyed.from_text(field, value), rest)
    return _no_guess(purchase, place, key) if key in ("vendor", "product") else purchase


def _no_guess(purchase: Purchase, place: Place, key: str) -> Purchase:
    """A name that was typed is no guess. Its comment goes too, or it would be read as one."""

    def change(claim: Data) -> None:
        if key in (guessed := keyed.get(claim, _CLAIM, "guessed") or ()):
            others = [name for name in ("vendor", "product") if name != key and name in guessed]
            keyed.put(claim, _CLAIM, "guessed", others or None)

    purchase = _changed(purchase, place, change)
    return purchase.with_text(place[0], without_guess(purchase.text(place[0]), key))


def dismiss(purchase: Purchase, place: Place, figure: int, key: str) -> Purchase:
    """Say that a key's unread words change nothing."""
    language = language_of(purchase)
    return _changed(
        purchase, place, lambda own: unread.dismiss(own, _figure(own, figure), key, language)
    )


def define(purchase: Purchase, place: Place, figure: int, cells: Sequence[str]) -> Purchase:
    value = definition_answer(frozenset(cells)) if cells else None
    return _answered(purchase, place, figure, "failures.definition", value)


def confirm(purchase: Purchase, places: Sequence[Place]) -> Purchase:
    def change(claim: Data) -> None:
        if any(is_placeholder(keyed.text(claim, _CLAIM, key)) for key in ("vendor", "product")):
            raise Unreadable(say("First type the real names of the vendor and the product."))
        keyed.put(claim, _CLAIM, "draft", None)

    for place in places:
        purchase = _changed(purchase, place, change)
    return purchase


def add_bid(purchase: Purchase, vendor: str, product: str) -> Purchase:
    vendor, product = keyed.one_line(vendor), keyed.one_line(product)
    text = claim_text({"vendor": vendor or NO_VENDOR, "product": product or NO_PRODUCT})
    return purchase.with_text(purchase.new_path(f"{vendor} {product}"), text)


def remove_bid(purchase: Purchase, place: Place) -> Purchase:
    path, number = place
    documents = Tree(purchase.text(path)).data()
    del documents[number]
    if not documents:
        return remove_file(purchase, path)
    return _still_chosen(purchase.with_text(path, with_data(purchase.text(path), documents)))


def remove_file(purchase: Purchase, path: str) -> Purchase:
    return _still_chosen(purchase.without(path))


def _still_chosen(purchase: Purchase) -> Purchase:
    """A claim that is gone is no longer the chosen one."""

    def change(data: Data) -> None:
        chosen = keyed.text(data, _SETTINGS, "decision.chosen")
        if chosen and chosen not in ids_in(purchase):
            keyed.put(data, _SETTINGS, "decision.chosen", None)

    try:
        return _settings_changed(purchase, change)
    except Unreadable:  # the page shows that file's fault
        return purchase


def add_figure(purchase: Purchase, place: Place) -> Purchase:
    def change(data: Data) -> None:
        others = keyed.entries(data, _CLAIM, "alternatives")
        keyed.put(data, _CLAIM, "alternatives", [*others, {"mtbf": ""}])

    return _changed(purchase, place, change)


def remove_figure(purchase: Purchase, place: Place, figure: int) -> Purchase:
    """Never the first, whose terms the others inherit."""
    return _changed(purchase, place, lambda data: _drop(data, _CLAIM, "alternatives", figure - 1))


def _drop(data: Data, section: Field, name: str, number: int) -> None:
    kept = synonym_lists(data) if name == "synonyms" else keyed.entries(data, section, name)
    del kept[number]
    keyed.put(data, section, name, kept or None)


def setting(purchase: Purchase, key: str, text: str) -> Purchase:
    value = keyed.from_text(field_at(_SETTINGS, key), text)
    if key in costs.KEYS:
        return _settings_changed(purchase, lambda data: costs.put(data, key, value or ""))
    changed = _settings_changed(purchase, lambda data: keyed.put(data, _SETTINGS, key, value))
    if key != "title":
        return changed
    # A folder follows the title, unless it came with a name of its own.
    [before] = Tree(purchase.text(purchase.settings_path)).data() or [{}]
    earlier = keyed.text(before, _SETTINGS, key)
    unnamed = unnamed_folder(purchase)
    follows = purchase.folder in (UNNAMED, unnamed, file_stem(earlier, set()))
    return changed.renamed(file_stem(value or unnamed, set())) if follows else changed


def speak(purchase: Purchase, language: Language) -> Purchase:
    """Settings that cannot be read stay as they are, and the page shows their fault."""
    with suppress(Unreadable):
        changed = setting(purchase, "language", language.code)
        is_unnamed = purchase.folder in (UNNAMED, unnamed_folder(purchase))
        return changed.renamed(unnamed_folder(changed)) if is_unnamed else changed
    return purchase


def require(purchase: Purchase, number: int, key: str, text: str) -> Purchase:
    """A number past the last requirement starts a new one."""
    section = _SETTINGS.children["requires"]

    def change(data: Data) -> None:
        needs = [*keyed.entries(data, _SETTINGS, "requires"), {}]
        need = needs[min(number, len(needs) - 1)]
        keyed.put(need, section, key, keyed.from_text(field_at(section, key), text))
        keyed.put(data, _SETTINGS, "requires", [each for each in needs if each] or None)

    return _settings_changed(purchase, change)


def synonym_lists(data: Data) -> list[Any]:
    """The settings' lists of names, as they were typed."""
    given = keyed.get(data, _SETTINGS, "synonyms") or []
    return [given] if given and is_one_list(given) else list(given)


def take_step(purchase: Purchase, settings: Mapping[str, Any]) -> Purchase:
    def change(data: Data) -> None:
        for key, value in settings.items():
            if key == "synonyms":
                value = [*synonym_lists(data), *([*map(keyed.one_line, own)] for own in value)]
            keyed.put(data, _SETTINGS, key, value)

    return _settings_changed(purchase, change)


def waive(purchase: Purchase, waivers: Sequence[Data], reason: str, by: str) -> Purchase:
    said = {"reason": keyed.one_line(reason), "by": keyed.one_line(by)}
    new = [waiver | {key: text for key, text in said.items() if text} for waiver in waivers]

    def change(data: Data) -> None:
        keyed.put(data, _SETTINGS, "waivers", [*keyed.entries(data, _SETTINGS, "waivers"), *new])

    return _settings_changed(purchase, change)


def withdraw(purchase: Purchase, name: str, number: int) -> Purchase:
    """Remove one of the waivers, the synonyms or the requirements."""
    return _settings_changed(purchase, lambda data: _drop(data, _SETTINGS, name, number))


CHANGES: dict[str, Callable[..., Purchase]] = {
    change.__name__: change
    for change in (
        *(answer, define, confirm, add_bid, remove_bid, remove_file, add_figure, remove_figure),
        *(dismiss, setting, require, take_step, waive, withdraw),
    )
}
