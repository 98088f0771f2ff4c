"""An example of each message, as the samples' reports and letters fill it in."""

from collections.abc import Mapping
from datetime import date
from typing import Any
from unittest.mock import patch

import mtbflint
from mtbflint.deciding.analysis import Analysis
from mtbflint.model import messages
from mtbflint.render import render
from mtbflint.wording.vendor_questions import letters

_LONGEST = 200


def examples(samples: str) -> dict[str, str]:
    """By template, the first text that it gave."""
    seen: dict[str, str] = {}
    fill = messages._fill

    def noting(template: str, arguments: Mapping[str, Any]) -> str:
        text = fill(template, arguments)
        if text != template and len(text) <= len(template) + _LONGEST:
            seen.setdefault(template, " ".join(text.split()))
        return text

    with patch.object(messages, "_fill", noting):
        report = mtbflint.check([samples], today=date(2027, 1, 15))
        for form in ("html", "text", "markdown"):
            render(report, form)
        for comparison in report.comparisons:
            letters(Analysis(report, comparison))
    return seen
