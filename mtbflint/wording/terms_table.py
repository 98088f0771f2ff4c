"""The first page's table of figures that must not be ranked, with the differing terms marked."""

from collections.abc import Mapping, Sequence

from mtbflint import words
from mtbflint.engine.report import ClaimResult, Comparison
from mtbflint.model.schema import claim_field, fields, label
from mtbflint.wording import phrases
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.evidence import Entry, Table

_MOST_TERMS = 4
_USUAL = (
    "method",
    "prediction.standard",
    "conditions.temperature",
    "conditions.environment",
    "conditions.load",
)


def _marks(comparison: Comparison) -> dict[str, dict[str, str]]:
    """By key and claim, what a failed check found there."""
    marks: dict[str, dict[str, str]] = {}
    for f in comparison.findings:
        field = claim_field(f.key)
        is_judged = field and field.kind != "section" and (field.job == "judged" or field.is_term)
        if f.level == "fail" and is_judged:
            mark = {"mismatch": "differs", "weakness": "unsound"}.get(f.kind, "missing")
            marks.setdefault(f.key, {}).update(dict.fromkeys(f.claims, mark))
    return marks


def _figure(result: ClaimResult) -> str:
    counted = result.figures and f"{phrases.estimate(result.figures)} from its data"
    return words.sentence(phrases.figure_heading(result.claim) or counted or "none")


def _terms(results: Sequence[ClaimResult], marks: Mapping[str, Mapping[str, str]]) -> list[str]:
    """The keys that get a column: those that fail, and at least one of the usual ones."""
    usual = (key for key in _USUAL if any(phrases.term(r.claim, key) for r in results))
    if all(result.claim.is_field for result in results):
        usual = (key for key in usual if key != "method")
    order = [field.key for field in fields().descendants()]
    failing = sorted(
        marks.keys() - {"mtbf"}, key=lambda k: ("differs" not in marks[k].values(), order.index(k))
    )
    chosen = list(dict.fromkeys([*failing[: _MOST_TERMS - 1], *usual, *failing]))
    return sorted(chosen[:_MOST_TERMS], key=order.index)


def unlike_table(comparison: Comparison, name: ClaimNames) -> Table | None:
    """The claims and their terms, in the order of their names and never of their figures."""
    charted = comparison.sets[0].claims if comparison.sets else ()
    if len(charted) == len(comparison.judged):
        return None
    results = sorted(comparison.judged, key=lambda r: (r.id in charted, name(r.id).casefold()))
    marks = _marks(comparison)
    keys = _terms(results, marks)

    def cell(result: ClaimResult, key: str) -> Entry:
        text, mark = phrases.term(result.claim, key), marks.get(key, {}).get(result.id, "")
        text = text or " ".join(result.claim.unread_on(key).values())
        if not mark:
            text = text or phrases.assumption(result.claim, key, comparison.settings)
        return Entry(text or ("not given" if mark == "missing" else "–"), mark)

    rows = [
        [Entry(name(r.id)), Entry(_figure(r)), *(cell(r, key) for key in keys)] for r in results
    ]
    caption = "As stated. Do not rank figures whose terms differ or are not given."
    return Table(
        caption if len(results) > 1 else "As stated",
        ["Claim", "Figure", *(words.sentence(label(key)) for key in keys)],
        rows,
    )
