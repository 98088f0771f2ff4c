"""The form for what is being bought and what is required: the purchase's own settings."""

from collections.abc import Mapping, Sequence
from typing import Any

from mtbflint import words
from mtbflint.engine.recounting import KEYWORDS, STATED, basis_name
from mtbflint.engine.report import Comparison
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.model.schema import Field, fields
from mtbflint.reading.answers import Answers, Reader
from mtbflint.reading.compounds import COMPOUNDS
from mtbflint.reading.requirements import read_requirement
from mtbflint.values.grammar import SILENCE
from mtbflint.wording import requirement_terms
from mtbflint.wording.audit_trail import waiver_lines
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.phrases import basis_words
from web.backend import costs, keyed
from web.backend.bids import Bid
from web.backend.changes import synonym_lists
from web.backend.fields import FieldFaults, question, typed
from web.backend.purchase import Purchase
from web.backend.trees import Tree

_SETTINGS = fields("settings")
_REQUIRES = _SETTINGS.children["requires"]
_FIRST = ("title", "fleet", "scope.function", "scope.application", "scope.includes", "technology")
_LATER = (
    "scope.capacity",
    "scope.excludes",
    "scope.redundancy",
    "scope.bypass",
    "scope.part",
    "basis",
    "confidence",
)
# Each of these forms stands where its answers are used.
_ELSEWHERE = {
    "costs": costs.KEYS,
    "decision": ("decision.chosen", "decision.reason", "decision.by", "decided"),
    "letters": ("contact", "reply_by"),
}
_FORM_OF = {key: form for form, keys in _ELSEWHERE.items() for key in keys}
_FIRST_TERMS = ("mtbf", "standard", "temperature", "environment", "load", "includes")
_ASKED = [keyed.field_at(_SETTINGS, key) for key in (*_FIRST, *_LATER, "notes", *_FORM_OF)]
_TERMS = sorted(_REQUIRES.parts.values(), key=lambda field: field.key not in _FIRST_TERMS)
_PICKED = ("basis", "decision.chosen")  # from a list that names the claims
ASKED_SETTINGS = [*(field for field in _ASKED if field.key not in _PICKED), *_TERMS]
# The form does not ask for these, so it has no need to read them.
_UNREAD = dict.fromkeys(("patterns", "synonyms", "pins", "rules"), lambda *_: SILENCE)


def buying_form(
    purchase: Purchase,
    comparison: Comparison | None,
    bids: Sequence[Bid],
    blanks: Mapping[str, str | None],
    faults: FieldFaults,
) -> dict[str, Any] | None:
    """None if the settings are no YAML. `faults` are those of their file."""
    try:
        tree = Tree(purchase.text(purchase.settings_path))
    except Unreadable:
        return None
    [data, *more] = tree.data() or [{}]
    if more or not isinstance(data, dict):
        return None
    reader = Reader(purchase.settings_path, tree.text, "settings", {**COMPOUNDS, **_UNREAD})
    answers = reader.document(tree.roots[0]) if tree.roots else Answers(1)
    entries = answers.entries.get("requires", [])
    needs = zip(keyed.entries(data, _SETTINGS, "requires"), entries, strict=False)
    asked = _filled(_ASKED, _SETTINGS, data, faults.take(answers, _ASKED), (*_FIRST, *_FORM_OF))
    for key, suggestion in blanks.items():
        asked[key.removeprefix("failure_rate.")] |= {"needed": True, "suggestion": suggestion or ""}
    if (fleet := answers.values.get("fleet")) and asked["fleet"]["text"] != str(fleet):
        asked["fleet"]["said"] = say("Read as {fleet:,}", fleet=fleet)
    _show_costs(asked, costs.typed(data), bids)
    _offer_products(asked["decision.chosen"], bids)
    _offer_bases(asked["basis"], bids)
    return {
        "fields": [each | {"form": _FORM_OF.get(key, "purchase")} for key, each in asked.items()],
        "requirements": [_requirement(reader, given, entry, faults) for given, entry in needs],
        "blankRequirement": list(_filled(_TERMS, _REQUIRES, {}, {}, _FIRST_TERMS).values()),
        "synonyms": [keyed.as_text(_REQUIRES, names) for names in synonym_lists(data)],
        "waivers": _waivers(purchase, comparison, answers.entries.get("waivers", [])),
    }


def _show_costs(asked: dict[str, Any], given: Mapping[str, str], bids: Sequence[Bid]) -> None:
    """They are asked for once there are two claims. One alone is no fault, but awaits the other."""
    matters = any(given.values()) or len(bids) > 1
    for key, text in given.items():
        awaited = any(given.values()) and not text
        said = say("Give this too, to see the break-even.") if awaited else ""
        asked[key] |= {"text": text, "matters": matters, "said": said}


def _offer_products(chosen: dict[str, Any], bids: Sequence[Bid]) -> None:
    names = {bid.id: bid.name for bid in bids}
    chosen |= {"choices": list(names), "names": names, "example": ""}
    if chosen["error"]:
        chosen["error"] = say("That product is not in this purchase. Choose again.")


def _offer_bases(basis: dict[str, Any], bids: Sequence[Bid]) -> None:
    """A list, as the keywords are typed in English."""
    names = {each: say("as stated") if each == STATED else basis_words(each) for each in KEYWORDS}
    defined = (bid for bid in bids if bid.claim.failures.definition)
    names |= {bid.id: say("As {who} counts", who=bid.name) for bid in defined}
    names = {choice: words.sentence(name) for choice, name in names.items()}
    basis |= {"choices": list(names), "names": names, "text": basis_name(basis["text"])}
    basis["example"] = ""


def _filled(
    asked: Sequence[Field],
    section: Field,
    data: Any,
    faults: Mapping[str, str],
    first: Sequence[str],
) -> dict[str, dict[str, Any]]:
    filled = {}
    for field in asked:
        text, error = typed(field, keyed.get(data, section, field.key)), faults.get(field.key, "")
        matters = bool(text or error or field.key in first)
        filled[field.key] = question(field) | {"text": text, "error": error, "matters": matters}
    return filled


def _requirement(reader: Reader, given: Any, entry: Answers, faults: FieldFaults) -> dict[str, Any]:
    found = faults.take(entry, _TERMS)
    # The lack of a figure is told at the entry's line.
    for error in [e for e in faults.left if (e.line, e.column) == (entry.line, 1)]:
        faults.left.remove(error)
        found.setdefault("mtbf", error.message)
    need = None if found else read_requirement(reader, entry)
    said = ""
    if need:
        said = say("{requirement}.", requirement=words.sentence(requirement_terms.describe(need)))
    return {
        "fields": list(_filled(_TERMS, _REQUIRES, given, found, _FIRST_TERMS).values()),
        "said": said,
    }


def _waivers(
    purchase: Purchase, comparison: Comparison | None, entries: Sequence[Answers]
) -> list[dict[str, Any]]:
    if comparison is None:
        return []
    numbers = {entry.line: number for number, entry in enumerate(entries)}
    lines = waiver_lines(comparison, ClaimNames.in_full(comparison))
    return [
        {"text": text, "number": numbers[waiver.location.line]}
        for (waiver, _), text in zip(comparison.waivers, lines, strict=True)
        if waiver.location.path == purchase.settings_path
    ]
