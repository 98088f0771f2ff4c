"""How what a figure describes stands to what is being bought, which binds every requirement.

A claim that excludes anything must list the required components as included, because the "battery
pack" that it excludes may be the buyer's "batteries".
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from mtbflint.deciding.term_gaps import Gap, Relation, is_same_rating
from mtbflint.engine.runner import Raised
from mtbflint.model.claim import Claim, Scope
from mtbflint.model.habits import core_components
from mtbflint.model.names import Synonyms
from mtbflint.model.settings import Requirement, Settings
from mtbflint.model.spelling import words_of
from mtbflint.rulekit.mildness import spares

# The rule function-boundaries says when one of these is unlike the purchase.
_BY_THE_RULE = ("scope.function", "scope.application", "scope.capacity")
_PLACED = re.compile(r"(?i)\b(?:(?:ex|in)tern(?:al|e[nrs]?)|built-in|optional)\b")
_HOUSED = re.compile(r"(?i)[ -]?(?:module?s?|stages?|sections?)$")


def is_off_purchase(each: Raised) -> bool:
    """Whether a finding says that the figure describes something else than is being bought."""
    is_weakness = each.problem.kind == "weakness" and each.rule == "function-boundaries"
    return is_weakness and each.problem.key.startswith("scope.")


def _components(scope: Scope, wanted: Scope, synonyms: Synonyms) -> Relation:
    """How a figure's boundary stands to a required one."""

    def keys(names: Iterable[str]) -> set[str]:
        return set(map(synonyms.key, names))

    # Whoever leaves out the batteries leaves out the external ones.
    allowed = keys(wanted.omitted)
    omitted = keys(n for n in scope.omitted if synonyms.key(_PLACED.sub("", n)) not in allowed)
    omitted -= allowed
    wants_the_rest = wanted.covers_everything or not wanted.covered
    if omitted & keys(wanted.covered) or (omitted and wants_the_rest):
        return "milder"
    unnamed = [name for name in wanted.covered if synonyms.key(name) not in keys(scope.covered)]
    if unnamed and omitted:
        return "other"  # "battery pack" may be the batteries that are required
    # External batteries may be no part of the whole unit.
    outside = any("external" in words_of(name) for name in unnamed)
    has_the_rest = scope.covers_everything or (scope.omitted and not (omitted or scope.covered))
    complete = not (unnamed or wanted.covers_everything)
    return "exact" if complete or (has_the_rest and not outside) else "absent"


def _may_be_a_part(scope: Scope, synonyms: Synonyms) -> bool:
    """Whether a list names one component, and that is not the product itself."""
    if len(scope.covered) != 1 or scope.covers_everything or scope.omitted or scope.part:
        return False
    name, product = scope.covered[0], scope.function or ""
    return not (synonyms.is_kind_of(name, product) or synonyms.is_kind_of(product, name))


def _lacks_its_core(figure: Claim, bought: Scope, synonyms: Synonyms) -> bool:
    """Whether it leaves out what does the product's work, and the buyer has not left that out."""
    allowed = set(map(synonyms.key, bought.omitted))
    return any(
        synonyms.is_kind_of(name, core) or synonyms.is_kind_of(_HOUSED.sub("", name), core)
        for name in figure.scope.omitted
        if synonyms.key(name) not in allowed
        for core in core_components(figure)
    )


def _boundaries(
    figure: Claim, required: Scope, bought: Scope, synonyms: Synonyms
) -> Iterator[Relation]:
    if not bought.part and _lacks_its_core(figure, bought, synonyms):
        yield "milder"
        return
    scope = figure.scope
    named = [each for each in (required, bought) if each.includes or each.excludes is not None]
    yield from (_components(scope, each, synonyms) for each in named)
    if not (named or bought.part) and _may_be_a_part(scope, synonyms):
        yield "absent"


def _redundancy(own: str | None, granted: str | None, bought: str | None) -> Relation:
    """A requirement's redundancy is the most that may be credited. A purchase's must be matched."""
    wanted = granted or bought or "N"
    if (own or "N") == wanted:
        return "exact"
    more = spares(own) - spares(wanted)
    if more > 0:
        return "milder"
    if granted and spares(own) == 0:
        return "harsher"
    return "other" if own else "absent"


def _bypass(own: bool | None, granted: bool) -> Relation:
    if own and not granted:
        return "milder"
    return "harsher" if granted and not own else "exact"


def part_gaps(figure: Claim, settings: Settings, synonyms: Synonyms) -> tuple[Gap, ...]:
    """The gap, if a figure is for a part that is not being bought, or not for one that is."""
    own, bought = figure.scope.part, _bought(settings).part
    if own and bought:
        return () if synonyms.key(own) == synonyms.key(bought) else (Gap("scope.part", "other"),)
    return (Gap("scope.part", "milder" if own else "absent"),) if own or bought else ()


def other_size(figure: Claim, settings: Settings) -> str:
    """The capacity that is being bought, if the figure states any other, however near."""
    own, bought = figure.answers.get("scope.capacity"), settings.scope.get("capacity")
    if not (own and bought):
        return ""
    is_same = is_same_rating(own, bought.value) and not figure.bound("scope.capacity")
    return "" if is_same else bought.text


def _bought(settings: Settings) -> Scope:
    values: dict[str, Any] = {name: typed.value for name, typed in settings.scope.items()}
    return Scope(**values)


def _product(raised: Sequence[Raised]) -> Iterator[Gap]:
    """Another kind of product, use or size. Only a smaller size is plainly milder."""
    for each in raised:
        if is_off_purchase(each) and each.problem.key in _BY_THE_RULE and not each.waiver:
            yield Gap(each.problem.key, "milder" if each.problem.extent < 0 else "other")


def scope_gaps(
    figure: Claim,
    need: Requirement,
    settings: Settings,
    raised: Sequence[Raised],
    synonyms: Synonyms,
) -> Iterator[Gap]:
    """Each way in which a figure is not for what is being bought, or takes a credit for it."""
    scope, bought, asked = figure.scope, _bought(settings), need.terms.get
    boundaries = _boundaries(figure, Scope(includes=asked("scope.includes")), bought, synonyms)
    found = [
        *_product(raised),
        *(Gap("scope.includes", relation) for relation in dict.fromkeys(boundaries)),
        *part_gaps(figure, settings, synonyms),
        Gap("scope.bypass", _bypass(scope.bypass, bool(asked("scope.bypass", bought.bypass)))),
        Gap(
            "scope.redundancy",
            _redundancy(scope.redundancy, asked("scope.redundancy"), bought.redundancy),
        ),
    ]
    return (gap for gap in found if gap.relation != "exact")
