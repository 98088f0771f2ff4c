"""What the drop-down answers of a translated workbook mean.

The workbook carries its own legend, so it still imports after a translation has been corrected.
"""

import json
from collections.abc import Iterable
from contextlib import suppress

from mtbflint.intake.workbook import conventions
from mtbflint.model.languages import Language
from mtbflint.model.messages import say, translated
from mtbflint.model.schema import Field, fields
from mtbflint.rulekit.value_words import in_words

YES_NO = (say("yes"), say("no"))
UNKNOWN = say("unknown")
_MARK = f"{conventions.LEGEND_MARK} "


def options(field: Field) -> list[str]:
    """What a key's drop-down list offers."""
    if field.kind == "yes_no":
        return list(YES_NO)
    return [in_words(field.key, choice) for choice in field.choices]


def _name(field: Field, text: str) -> str:
    return f"{field.key if field.choices else field.kind}: {text.casefold()}"


def written(language: Language) -> str:
    """The legend, as the text of one cell."""
    meanings = {
        _name(field, shown): str(option)
        for field in fields().descendants()
        for option in options(field)
        if (shown := translated(option, language)) != option
    }
    meanings[translated(UNKNOWN, language).casefold()] = str(UNKNOWN)
    return _MARK + json.dumps(meanings, ensure_ascii=False)


class Legend:
    """That of a returned workbook. An English one has none."""

    def __init__(self, marks: Iterable[str]) -> None:
        self._meanings: dict[str, str] = {}
        for text in (text for text in marks if text.startswith(_MARK)):
            # If it is damaged, the answers are read as they stand, or refused.
            with suppress(ValueError, AttributeError, RecursionError):
                found = json.loads(text.removeprefix(_MARK)).items()
                self._meanings |= {name: each for name, each in found if isinstance(each, str)}

    def in_english(self, field: Field, text: str) -> str:
        """An answer from a list, as a claim has it. Any other text stays as it is."""
        return self._meanings.get(_name(field, text)) or self._meanings.get(text.casefold(), text)
