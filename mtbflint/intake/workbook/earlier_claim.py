"""What a returned workbook keeps of the claim that it replaces, and what it may have relabelled."""

from collections.abc import Iterator, Mapping
from typing import Any

from mtbflint.intake.workbook.conventions import is_vendors
from mtbflint.model.claim import FIGURES, IMPORT_KEYS
from mtbflint.model.messages import say
from mtbflint.model.schema import fold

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
        of_figure = ("draft", "quote", "quoted_from", "changed_from", "passed_over")
        kept |= {key: earlier[key] for key in of_figure if key in earlier}
        unread = earlier.get("unread", {}).items()
        if still := {key: text for key, text in unread if _is_unchanged(key, earlier, now)}:
            kept["unread"] = still
    return kept


def relabelled(earlier: Answers, now: Answers) -> Iterator[str]:
    """A warning if a figure that was no field data is now called so."""
    key = next((key for key in FIGURES if key in now), None)
    if key is None or now.get("method") != "field_data" or earlier.get("method") == "field_data":
        return
    was_predicted = any(each.startswith("prediction.") for each in (*earlier, *now))
    if earlier and _is_unchanged(key, earlier, now) and ("method" in earlier or was_predicted):
        yield say(
            "The method is now field data, but the figure is still {figure}, which was not. Ask "
            "the vendor whether its counted failures really give that figure.",
            figure=now[key],
        )
    elif not earlier and was_predicted:
        yield say(
            "The method is field data, but the questions on a prediction are answered too. Ask "
            "the vendor whether {figure} was counted or predicted.",
            figure=now[key],
        )
