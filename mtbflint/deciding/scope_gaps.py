"""How what a figure describes stands to what is being bought, which binds every requirement."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from mtbflint.deciding.term_gaps import Gap, Relation
from mtbflint.engine.runner import Raised
from mtbflint.model.claim import Claim, Scope
from mtbflint.model.names import Synonyms
from mtbflint.model.settings import Requirement, Settings
from mtbflint.model.spelling import words_of
from mtbflint.rulekit.mildness import SPARES

# The rule function-boundaries says when one of these is unlike the purchase.
_BY_THE_RULE = ("scope.function", "scope.application", "scope.capacity")
_PLACED = re.compile(r"(?i)\b(?:(?:ex|in)tern(?:al|e[nrs]?)|built-in|optional)\b")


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


def _boundaries(
    scope: Scope, required: Scope, bought: Scope, synonyms: Synonyms
) -> Iterator[Relation]:
    named = [each for each in (required, bought) if each.includes or each.excludes is not None]
    yield from (_components(scope, each, synonyms) for each in named)
    if not (named or bought.part) and _may_be_a_part(scope, synonyms):
        yield "absent"


def _redundancy(own: str | None, granted: str | None, bought: str | None) -> Relation:
    """A requirement's redundancy is the most that may be credited. A purchase's must be matched."""
    wanted = granted or bought or "N"
    if (own or "N") == wanted:
        return "exact"
    more = SPARES[own or "N"] - SPARES[wanted]
    if more > 0:
        return "milder"
    if granted and SPARES[own or "N"] == 0:
        return "harsher"
    return "other" if own else "absent"


def _bypass(own: bool | None, granted: bool) -> Relation:
    if own and not granted:
        return "milder"
    return "harsher" if granted and not own else "exact"


def _part(scope: Scope, bought: str | None, synonyms: Synonyms) -> Relation:
    if scope.part is None:
        return "absent" if bought else "exact"
    if bought is None:
        return "milder"
    return "exact" if synonyms.key(scope.part) == synonyms.key(bought) else "other"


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
    values: dict[str, Any] = {name: typed.value for name, typed in settings.scope.items()}
    scope, bought, asked = figure.scope, Scope(**values), need.terms.get
    boundaries = _boundaries(scope, Scope(includes=asked("scope.includes")), bought, synonyms)
    found = [
        *_product(raised),
        *(Gap("scope.includes", relation) for relation in dict.fromkeys(boundaries)),
        Gap("scope.part", _part(scope, bought.part, synonyms)),
        Gap("scope.bypass", _bypass(scope.bypass, bool(asked("scope.bypass", bought.bypass)))),
        Gap(
            "scope.redundancy",
            _redundancy(scope.redundancy, asked("scope.redundancy"), bought.redundancy),
        ),
    ]
    return (gap for gap in found if gap.relation != "exact")
