"""What a vendor types into a cell, where no buyer is at the keyboard to say what it means."""

import re

from mtbflint.values.lexicon import HOUR, OF, RUNNING, TIME_UNITS

_DOTTED_HOURS = (
    r"(?i)(?<![0-9.,^])(?<![0-9] )([1-9][0-9]{0,2})\.(?=[0-9]{3}\+?\s?"
    rf"{OF}?(?:{RUNNING})?{TIME_UNITS.pattern(HOUR)}\b)"
)


def with_whole_hours(mtbf: str) -> str:
    """661.000 h is 661,000 hours, as no product lasts 661 hours to three decimals."""
    return re.sub(_DOTTED_HOURS, r"\1", mtbf)
