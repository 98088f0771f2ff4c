"""A workbook's answers, with those that cannot be read moved under `unread`."""

from collections.abc import Mapping
from typing import Any

from mtbflint.intake.tabular.partial import keep_unread
from mtbflint.intake.workbook.conventions import UNKNOWN
from mtbflint.model.claim import FIGURES, NO_PRODUCT, NO_VENDOR

_PLACEHOLDERS = {"vendor": NO_VENDOR, "product": NO_PRODUCT}

Answers = dict[str, Any]


def set_aside(answers: Answers, faulty: Mapping[str, str]) -> tuple[Answers, list[int]]:
    """The answers that are left, and the numbers of the further figures that are among them.

    `faulty` has the vendor's words by key. A further figure's keys start with `alternatives.N`.
    """
    own = {key: text for key, text in faulty.items() if not key.startswith("alternatives")}
    main, unread = _without({k: v for k, v in answers.items() if k != "alternatives"}, own)
    of_terms = {k: text for k, text in unread.items() if k not in (*FIGURES, *_PLACEHOLDERS)}
    entries = {}
    for number, entry in enumerate(answers.get("alternatives", ())):
        row = f"alternatives.{number}"
        its = {k.removeprefix(f"{row}."): v for k, v in faulty.items() if k.startswith(f"{row}.")}
        left, words = _without(entry, its)
        has_a_figure = any(left.get(key, UNKNOWN) != UNKNOWN for key in FIGURES)
        is_a_count = entry.get("method") == "field_data" and entry.keys().isdisjoint(FIGURES)
        if row in faulty or (its and not has_a_figure and not is_a_count):
            said = {key: its.get(key, text) for key, text in entry.items()}
            keep_unread(unread, "mtbf", _listed(said))
            continue
        # A blank there means "as on the first sheet", where the answer is unread.
        words |= {key: text for key, text in of_terms.items() if key not in entry}
        entries[number] = left | ({"unread": words} if words else {})
    further = {"unread": unread, "alternatives": list(entries.values())}
    return main | {key: value for key, value in further.items() if value}, list(entries)


def _without(answers: Answers, faulty: Mapping[str, str]) -> tuple[Answers, dict[str, str]]:
    left = dict(answers)
    unread = dict(left.pop("unread", {}))
    for key, text in faulty.items():
        within = {each: left.pop(each) for each in list(left) if each.startswith(f"{key}.")}
        if words := text or _listed(within or {k: v for k, v in left.items() if k == key}):
            keep_unread(unread, key, words)
        if not within:  # if it were left out, it might be inherited, or be taken for 0
            left[key] = _PLACEHOLDERS.get(key, UNKNOWN)
    return left, unread


def _listed(answers: Answers) -> str:
    return ", ".join(f"{key.rpartition('.')[2]}: {text}" for key, text in answers.items())
