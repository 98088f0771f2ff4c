"""What a returned workbook keeps of the claim that it replaces, and what it may have relabelled."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from mtbflint.intake.workbook.conventions import UNKNOWN, is_vendors
from mtbflint.model.claim import FIGURES, IMPORT_KEYS
from mtbflint.model.messages import say
from mtbflint.model.schema import fields, fold
from mtbflint.values.kinds import read_value

Answers = Mapping[str, Any]

_QUOTE = ("quote", "quoted_from")


def _is_unchanged(key: str, earlier: Answers, now: Answers) -> bool:
    return fold(str(earlier.get(key))) == fold(str(now.get(key)))


def carried_over(earlier: Answers, now: Answers, is_short: bool) -> dict[str, Any]:
    """The answers, with the buyer's own keys, which never went into the workbook.

    A short workbook does not ask the vendor to check a figure. So while one is unchanged, it is
    still the document's, with the same quote, the same unread words and the same need of a check.
    """
    answers = dict(now) | {
        key: text
        for key, text in earlier.items()
        if not is_vendors(key) and key not in ("draft", "observer", *IMPORT_KEYS)
    }
    if not is_short:
        return answers
    answers |= _of_the_document([earlier], now, ("draft", "passed_over", *_QUOTE))
    if entries := now.get("alternatives"):
        terms = {key: text for key, text in now.items() if key not in FIGURES}
        before = earlier.get("alternatives", ())
        answers["alternatives"] = [e | _of_the_document(before, terms | e, _QUOTE) for e in entries]
    return answers


def _of_the_document(figures: Iterable[Answers], now: Answers, keys: Iterable[str]) -> Answers:
    """What an import recorded of the earlier figures that are the same as one now."""
    same = [each for each in figures if all(_is_unchanged(key, each, now) for key in FIGURES)]
    unread = {
        key: text
        for each in same
        for key, text in each.get("unread", {}).items()
        if _is_unchanged(key, each, now) or now.get(key) == UNKNOWN
    }
    kept: dict[str, Any] = {"unread": unread} if unread else {}
    if len(same) == 1 and "changed_from" not in same[0]:  # else it is not the document's figure
        kept |= {key: same[0][key] for key in keys if key in same[0]}
    return kept


def relabelled(earlier: Answers, now: Answers) -> Iterator[str]:
    """A warning if a figure that was no field data is now called so."""
    implied = "prediction" if "prediction.standard" in earlier else ""
    was = read_value(fields().children["method"], earlier.get("method", implied)).value
    if now.get("method") != "field_data" or was in (None, "field_data"):
        return
    if key := next((k for k in FIGURES if k in now and _is_unchanged(k, earlier, now)), None):
        yield say(
            "The method was changed to field data, but the figure is still {figure}. Ask the "
            "vendor whether its counted failures really give that figure.",
            figure=now[key],
        )
