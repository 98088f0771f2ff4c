"""How far one term alone has moved a real product's figure. These are examples, not factors.

They are model-extracted from Rockwell Automation's manuals for the 1606-XLBRED20 (at 20 A, by SN
29500) and the 1606-XL240-UPSE (at 40 °C), from Beckhoff's for the PS2031-2410-0000 (MIL-HDBK-217F
at 40 °C), and from TDK-Lambda's for the QM series (SR-332).
"""

from collections.abc import Iterator

from mtbflint.engine.report import Comparison, Finding
from mtbflint.model.messages import say

_TEMPERATURE = say(
    "Temperature alone takes Rockwell's 1606-XLBRED20 from 19,408,000 h at 25 °C to 7,837,000 h "
    "at 40 °C."
)
_HIGH_TEMPERATURE = say(
    "Temperature alone takes TDK-Lambda's QM4 converter from 9,137,677 h at 40 °C to 2,949,896 h "
    "at 70 °C."
)
_EXAMPLES = {
    "conditions.temperature": _TEMPERATURE,
    "prediction.standard": say(
        "The standard alone takes Rockwell's 1606-XL240-UPSE from 886,000 h by SN 29500 to "
        "397,900 h by MIL-HDBK-217F."
    ),
    "conditions.environment": say(
        "The environment alone takes Beckhoff's PS2031-2410-0000 from 444,000 h (ground benign) to "
        "100,000 h (ground fixed)."
    ),
}
OPENING = say("Here is an example from outside these claims.")
CAUTION = say("Other products move more or less, so this gives no factor to convert by.")


def examples(comparison: Comparison) -> Iterator[tuple[Finding, str]]:
    """One for each term in which calculated figures differ."""
    told: set[str] = set()
    for finding in comparison.findings:
        claims = finding.problem.claims if finding.problem else ()
        failing = finding.problem is not None and finding.problem.level == "fail"
        if finding.kind == "mismatch" and failing and finding.key in _EXAMPLES.keys() - told:
            told.add(finding.key)
            hot = all((claim.conditions.temperature or 0) >= 40 for claim in claims)
            is_hot_gap = hot and finding.key == "conditions.temperature"
            yield finding, _HIGH_TEMPERATURE if is_hot_gap else _EXAMPLES[finding.key]
