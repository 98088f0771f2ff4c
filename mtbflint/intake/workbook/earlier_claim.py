"""What a returned workbook keeps of the claim that it replaces, and what it may have relabelled."""

from collections.abc import Iterator, Mapping
from typing import Any

from mtbflint.intake.workbook.conventions import is_vendors
from mtbflint.model.claim import FIGURES, IMPORT_KEYS
from mtbflint.model.messages import say
from mtbflint.model.schema import fields, fold
from mtbflint.values.kinds import read_value

Answers = Mapping[str, Any]


def _is_unchanged(key: str, earlier: Answers, now: Answers) -> bool:
    return fold(str(earlier.get(key))) == fold(str(now.get(key)))


def carried_over(earlier: Answers, now: Answers, is_short: bool) -> dict[str, Any]:
    """The buyer's own keys, which never went into the workbook.

    A short workbook does not ask the vendor to check the figure. So while that is unchanged, it is
    still the document's, with the same quote, the same unread words and the same need of a check.
    """
    kept = {
        key: text
        for key, text in earlier.items()
        if not is_vendors(key) and key not in ("draft", "observer", *IMPORT_KEYS)
    }
    if is_short and all(_is_unchanged(key, earlier, now) for key in FIGURES):
        if "changed_from" not in earlier:  # else the figure is not the document's
            of_figure = ("draft", "quote", "quoted_from", "passed_over")
            kept |= {key: earlier[key] for key in of_figure if key in earlier}
        unread = earlier.get("unread", {}).items()
        if still := {key: text for key, text in unread if _is_unchanged(key, earlier, now)}:
            kept["unread"] = still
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
