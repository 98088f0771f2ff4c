"""What a leader must have said. The schema and the rules' JUDGES list it, not the engine."""

from collections.abc import Iterable, Iterator, Sequence, Set
from functools import cache

from mtbflint import checklist
from mtbflint.model.claim import Claim
from mtbflint.model.schema import Field, claim_field, is_users_own, judged_fields
from mtbflint.rulekit.rulebook import Rule
from mtbflint.values.grammar import is_bound


@cache
def _cell(field: Field) -> str | None:
    cell = ".".join(field.key.split(".")[-2:])
    return cell if cell in checklist.CELLS else None


def _gives(claim: Claim, key: str) -> bool:
    """What was inferred, or supplied by the settings, is not the vendor's word."""
    if key in claim.answers or (claim.unread and claim.unread_on(key)):
        return True
    field = claim_field(key)
    if field and field.kind == "section":
        return any(each.startswith(f"{key}.") for each in claim.answers)
    if field and _cell(field):
        return claim.value(key) is not None
    return bool(claim.text(key) and not (field and field.job == "shown"))


def _bears_on(field: Field, claim: Claim) -> bool:
    cell, counted = _cell(field), claim.failures.definition
    return (
        not field.optional
        and (not field.methods or claim.method in field.methods)
        and (field.only_if is None or bool(claim.value(field.only_if)))
        and (cell is None or counted is None or cell in counted)
    )


def _asked_as(field: Field) -> str:
    """A cell has no question of its own; its table has."""
    return ".".join(field.key.split(".")[:-2]) if _cell(field) else field.key


def _fields_of(keys: Set[str]) -> list[Field]:
    """The judged fields among these keys, in the schema's order."""
    return [field for field in judged_fields() if field.key in keys] if keys else []


def _bounded(claim: Claim) -> list[Field]:
    return _fields_of({key for key, written in claim.written.items() if written.bound})


def unanswered(claim: Claim, rivals: Sequence[Claim], rules: Iterable[Rule]) -> Iterator[str]:
    """The keys that a rival answers and this claim does not, one for each answer."""
    asked: set[str] = set()
    typed = set().union(*(rival.written for rival in rivals))
    # A cell of `repeats` is answered by leaving it out, and unread words may answer any cell.
    if any(rival.failures.repeats or rival.unread for rival in rivals):
        typed.update(field.key for field in judged_fields() if _cell(field))
    for field in _fields_of(typed.difference(claim.answers)):
        if _gives(claim, field.key) or not _bears_on(field, claim):
            continue
        ways = (all(key in asked or _gives(claim, key) for key in way) for way in field.answered_by)
        if not any(ways) and any(_gives(rival, field.key) for rival in rivals):
            asked.add(field.key)
            yield _asked_as(field)
    for keys in (keys for rule in rules for keys in rule.judges):
        said = [any(_gives(each, key) for key in keys) for each in (claim, *rivals)]
        if any(said) and not said[0]:
            yield keys[0]


def only_bounded(claim: Claim, rules: Iterable[Rule]) -> Iterator[str]:
    """The keys whose bound could hide what a rule would object to. A claim that is ahead even on
    "at most 20 failures" or "over 2,000 units" hides nothing by them.
    """
    for field in _bounded(claim):
        if claim.bound(field.key) not in (None, field.safe_bound) and _bears_on(field, claim):
            yield _asked_as(field)
    for key in (key for rule in rules for keys in rule.judges for key in keys):
        if claim.bound(key) or (is_users_own(key) and is_bound(claim.text(key))):
            yield key


def understating(claim: Claim) -> Iterator[str]:
    """The keys whose bound may make the product look worse than it is."""
    for field in _bounded(claim):
        if field.understated_by and claim.bound(field.key) == field.understated_by:
            yield from [_asked_as(field)] if _bears_on(field, claim) else []
