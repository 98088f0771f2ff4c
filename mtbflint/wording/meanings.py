"""What each typed answer was taken to mean, in words."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from mtbflint import checklist, words
from mtbflint.engine.understood import as_typed
from mtbflint.model.claim import Claim
from mtbflint.model.messages import joined, say
from mtbflint.model.readings import Quantity
from mtbflint.model.schema import Field, judged_fields
from mtbflint.model.vocabulary import means_everything, separate, split_exceptions
from mtbflint.rulekit.value_words import choice_in_words, in_words
from mtbflint.values.lexicon import ENVIRONMENT_NAMES
from mtbflint.values.quantities import is_understood
from mtbflint.wording.phrases import bounded, labelled

_NOT_UNDERSTOOD = say("text that cannot be compared")


class Meaning(NamedTuple):
    key: str
    meaning: str
    typed: str  # how it was typed, or where it came from; empty if that adds nothing


def _meaning(field: Field, value: Any, claim: Claim) -> str:
    """As `in_words`, with an environment's code explained and what was not understood marked."""
    if isinstance(value, Quantity) and value.amount is None:
        return _NOT_UNDERSTOOD
    if isinstance(value, Quantity) and not is_understood(value):
        return say("{value}, in a unit that is not known", value=claim.text(field.key))
    if field.kind == "list":
        return _components(field, claim)
    if field.kind == "environment" and value in ENVIRONMENT_NAMES:
        return say("{code} ({name})", code=value, name=ENVIRONMENT_NAMES[value])
    return in_words(field.key, value)


def _components(field: Field, claim: Claim) -> str:
    scope = claim.scope
    if field.name == "excludes":
        return joined(separate(scope.excludes)) if scope.excludes else say("nothing")
    named, but = split_exceptions(scope.includes or ())
    whole = any(means_everything(name, scope.function) for name in named)
    said = (
        joined((say("everything"), *scope.covered) if whole else scope.covered) or _NOT_UNDERSTOOD
    )
    return say("{parts}, except {others}", parts=said, others=joined(but)) if but else said


def meanings(claim: Claim) -> Iterator[Meaning]:
    """Every judged key that the claim answers, in the schema's order."""
    for field in judged_fields():
        key, value = field.key, claim.answers.get(field.key)
        if key == "method" and claim.method and value is None:
            yield Meaning(key, in_words(key, claim.method), say("from the keys that it gives"))
        if not (typed := as_typed(claim, key)):
            continue
        written = claim.written[key]
        if value is None:
            said = choice_in_words(field.words[0]) if field.words else _NOT_UNDERSTOOD
        else:
            said = _meaning(field, value, claim)
            said = said if said in (typed, _NOT_UNDERSTOOD) else bounded(said, written.bound)
        if written.rest:
            said = say(
                "{value}, with the words {rest}", value=said, rest=words.quoted(written.rest)
            )
        if written.implied:
            yield Meaning(key, said, say("from {key}", key=written.source))
        else:
            same = _bare(said) == _bare(typed)
            yield Meaning(key, said, "" if same else say("typed {text}", text=words.quoted(typed)))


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
        said = joined((choice_in_words(cause), each.meaning), " ")
        earlier = found[table].meaning if table in found else ""
        found[table] = Meaning(table, joined((earlier, said)), "")
    return list(found.values())


def differences(figure: Claim, used: Claim) -> str:
    """Another of a product's figures, by what sets it apart from the one that was used."""
    theirs = {each.key: each.meaning for each in condensed(used)}
    own = {each.key: each.meaning for each in condensed(figure)}
    apart = (key for key in {**own, **theirs} if own.get(key) != theirs.get(key))
    said = (labelled(key, own.get(key, say("not given"))) for key in apart)
    return joined(said, "; ") or say("the same")
