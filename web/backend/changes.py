"""What the buyer can do to a purchase. Each function gives the purchase that results."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from mtbflint.disk.files import file_stem
from mtbflint.intake.writing import NO_PRODUCT, NO_VENDOR, claim_text, definition_answer
from mtbflint.model.claim import FIGURES
from mtbflint.model.schema import Field, fields
from web.backend import keyed, provenance, quotes
from web.backend.editing import with_data
from web.backend.keyed import Data
from web.backend.purchase import UNNAMED, Purchase
from web.backend.trees import Tree

Place = Sequence[Any]  # a claim's path, and its number among the file's documents

_CLAIM, _SETTINGS = fields(), fields("settings")


def _changed(purchase: Purchase, place: Place, change: Callable[[Data], None]) -> Purchase:
    path, number = place
    tree = Tree(purchase.text(path))
    documents = tree.data() or [{}]
    change(documents[number])
    if documents == (tree.data() or [{}]):
        return purchase
    return purchase.with_text(path, with_data(tree.text, documents))


def _settings_changed(purchase: Purchase, change: Callable[[Data], None]) -> Purchase:
    return _changed(purchase, (purchase.settings_path, 0), change)


def _field(section: Field, key: str) -> Field:
    field = section.find(key)
    assert field, key
    return field


def _answered(purchase: Purchase, place: Place, figure: int, key: str, value: Any) -> Purchase:
    is_imported = key in FIGURES and quotes.has_any(purchase.text(place[0]))

    def change(claim: Data) -> None:
        data = claim
        if figure and _CLAIM.children["alternatives"].find(key):
            data = keyed.entries(claim, _CLAIM, "alternatives")[figure - 1]
        before = keyed.get(data, _CLAIM, key)
        # These keys stay, so that an import's comment stays above the key that it is about.
        stays = key in (*FIGURES, "vendor", "product") and before is not None
        keyed.put(data, _CLAIM, key, "" if stays and value is None else value)
        if is_imported:
            was = keyed.as_text(_field(_CLAIM, key), before)
            provenance.record_change(claim, figure, key, was, value or "")

    return _changed(purchase, place, change)


def answer(purchase: Purchase, place: Place, figure: int, key: str, text: str) -> Purchase:
    return _answered(purchase, place, figure, key, keyed.from_text(_field(_CLAIM, key), text))


def define(purchase: Purchase, place: Place, figure: int, cells: Sequence[str]) -> Purchase:
    value = definition_answer(frozenset(cells)) if cells else None
    return _answered(purchase, place, figure, "failures.definition", value)


def confirm(purchase: Purchase, places: Sequence[Place]) -> Purchase:
    for place in places:
        purchase = _answered(purchase, place, 0, "draft", None)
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
        return purchase.without(path)
    return purchase.with_text(path, with_data(purchase.text(path), documents))


def remove_file(purchase: Purchase, path: str) -> Purchase:
    return purchase.without(path)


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
    value = keyed.from_text(_field(_SETTINGS, key), text)
    changed = _settings_changed(purchase, lambda data: keyed.put(data, _SETTINGS, key, value))
    if key != "title":
        return changed
    # A folder follows the title, unless it came with a name of its own.
    [before] = Tree(purchase.text(purchase.settings_path)).data() or [{}]
    earlier = keyed.as_text(_field(_SETTINGS, key), keyed.get(before, _SETTINGS, key))
    follows = purchase.folder in (UNNAMED, file_stem(earlier, set()))
    return changed.renamed(file_stem(value or UNNAMED, set())) if follows else changed


def require(purchase: Purchase, number: int, key: str, text: str) -> Purchase:
    """A number past the last requirement starts a new one."""
    section = _SETTINGS.children["requires"]

    def change(data: Data) -> None:
        needs = [*keyed.entries(data, _SETTINGS, "requires"), {}]
        need = needs[min(number, len(needs) - 1)]
        keyed.put(need, section, key, keyed.from_text(_field(section, key), text))
        keyed.put(data, _SETTINGS, "requires", [each for each in needs if each] or None)

    return _settings_changed(purchase, change)


def synonym_lists(data: Data) -> list[Any]:
    """One list of names needs no list around it."""
    given = keyed.get(data, _SETTINGS, "synonyms") or []
    single = isinstance(given, str) or all(isinstance(g, str) and "," not in g for g in given)
    return [given] if given and single else list(given)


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
        *(setting, require, take_step, waive, withdraw),
    )
}
