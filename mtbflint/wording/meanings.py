"""What each typed answer was taken to mean, in words."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from mtbflint import checklist
from mtbflint.engine.understood import as_typed
from mtbflint.model.claim import Claim
from mtbflint.model.readings import Quantity
from mtbflint.model.schema import Field, judged_fields
from mtbflint.model.vocabulary import means_everything, separate, split_exceptions
from mtbflint.rulekit.value_words import in_words
from mtbflint.values.lexicon import ENVIRONMENT_NAMES
from mtbflint.values.quantities import is_understood
from mtbflint.wording.phrases import bounded

_NOT_UNDERSTOOD = "text that cannot be compared"


class Meaning(NamedTuple):
    key: str
    meaning: str
    typed: str  # how it was typed, or where it came from; empty if that adds nothing


def _meaning(field: Field, value: Any, claim: Claim) -> str:
    """As `in_words`, with an environment's code explained and what was not understood marked."""
    if isinstance(value, Quantity) and value.amount is None:
        return _NOT_UNDERSTOOD
    if isinstance(value, Quantity) and not is_understood(value):
        return f"{claim.text(field.key)}, in a unit that is not known"
    if field.kind == "list":
        return _components(field, claim)
    if field.kind == "environment" and value in ENVIRONMENT_NAMES:
        return f"{value} ({ENVIRONMENT_NAMES[value]})"
    return in_words(field.key, value)


def _components(field: Field, claim: Claim) -> str:
    scope = claim.scope
    if field.name == "excludes":
        return ", ".join(separate(scope.excludes or ["nothing"]))
    named, but = split_exceptions(scope.includes or ())
    whole = any(means_everything(name, scope.function) for name in named)
    said = ", ".join(("everything", *scope.covered) if whole else scope.covered) or _NOT_UNDERSTOOD
    return f"{said}, except {', '.join(but)}" if but else said


def meanings(claim: Claim) -> Iterator[Meaning]:
    """Every judged key that the claim answers, in the schema's order."""
    for field in judged_fields():
        key, value = field.key, claim.answers.get(field.key)
        if key == "method" and claim.method and value is None:
            yield Meaning(key, in_words(key, claim.method), "from the keys that it gives")
        if not (typed := as_typed(claim, key)):
            continue
        written = claim.written[key]
        if value is None:
            said = field.words[0] if field.words else _NOT_UNDERSTOOD
        else:
            said = _meaning(field, value, claim)
            said = said if said in (typed, _NOT_UNDERSTOOD) else bounded(said, written.bound)
        if written.rest:
            said += f', with the words "{written.rest}"'
        if written.implied:
            yield Meaning(key, said, f"from {written.source}")
        else:
            same = _bare(said) == _bare(typed)
            yield Meaning(key, said, "" if same else f'typed "{typed}"')


def _bare(text: str) -> str:
    return text.casefold().replace(" ", "").replace("_", "")


def condensed(claim: Claim) -> list[Meaning]:
    """As `meanings`, with one entry for all the counts of a type."""
    found: dict[str, Meaning] = {}
    for each in meanings(claim):
        table, _, cause = each.key.rpartition(".")
        if table.rpartition(".")[2] not in checklist.TYPES:
            found[each.key] = each
            continue
        said = f"{cause.replace('_', ' ')} {each.meaning}"
        found[table] = Meaning(
            table, f"{found[table].meaning}, {said}" if table in found else said, ""
        )
    return list(found.values())


def differences(figure: Claim, used: Claim) -> str:
    """Another of a product's figures, by what sets it apart from the one that was used."""
    theirs = {each.key: each.meaning for each in condensed(used)}
    own = {each.key: each.meaning for each in condensed(figure)}
    apart = (key for key in {**own, **theirs} if own.get(key) != theirs.get(key))
    return "; ".join(f"{key}: {own.get(key, 'not given')}" for key in apart) or "the same"
