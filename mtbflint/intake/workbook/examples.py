"""The example that the workbook and the page give for a key."""

import re

from mtbflint.intake.workbook import conventions
from mtbflint.model.messages import Number, say
from mtbflint.model.schema import Field


def example(field: Field) -> str:
    """An answer as a vendor might type it. A translator gives it the language's own form."""
    given = field.examples[0] if field.kind != "shape_range" else ["0.9", "1.2"]
    text = conventions.to_cell(field, given)
    return Number(text) if re.fullmatch("[0-9.,]+ ?%?", text) else say(text)
