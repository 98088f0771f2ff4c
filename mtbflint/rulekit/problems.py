"""What a rule yields: a weakness, something undisclosed, or a mismatch between claims."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

from mtbflint import words
from mtbflint.model.claim import Claim
from mtbflint.model.messages import ClaimId, Template, say, sentences
from mtbflint.model.schema import question, title

Level = Literal["fail", "warn", "note"]
"""How much a problem matters: `fail`, `warn` or `note`. A note never changes the verdict."""
Kind = Literal["mismatch", "weakness", "undisclosed", "unread"]
Value = TypeVar("Value", bound=Hashable)

_MOST_VALUES = 5


class Split(NamedTuple):
    """Claims grouped by a value on which they disagree.

    `differ` returns one. `Split((some, others))` makes one from tuples of claims, in which every
    group is at odds with every other.
    """

    groups: tuple[tuple[Claim, ...], ...]
    """The claims, in one tuple for each value."""
    # For each group, the groups it is too far from. None: every other one.
    rivals: tuple[Sequence[int], ...] | None = None

    @property
    def claims(self) -> tuple[Claim, ...]:
        """The claims of all the groups."""
        return tuple(claim for group in self.groups for claim in group)

    def describe(self, show: Callable[[Claim], str]) -> str:
        """The split in words. `show` words the value of a group's first claim.

        >>> a, b, c = read("afr: 1%"), read("afr: 1%", id="b"), read("afr: 2%", id="c")
        >>> differ([a, b, c], lambda claim: claim.afr).describe(lambda claim: claim.text("afr"))
        '1% (a and b) against 2% (c)'
        """
        parts = [
            say("{value} ({claims})", value=show(group[0]), claims=ids(group, 4))
            for group in self.groups[:_MOST_VALUES]
        ]
        if len(parts) == 2:
            return say("{one} against {other}", one=parts[0], other=parts[1])
        rest = len(self.groups) - len(parts)
        return words.listing([*parts, words.count(rest, "other value")] if rest else parts)

    def favoured(self, beside: Callable[[Claim, Claim], bool]) -> tuple[Claim, ...]:
        """The claims to give as `flatters`. `beside(a, b)` says whether the difference makes `a`
        look better than `b`, and is asked of each two groups that are at odds.

        >>> a, b = read("confidence: 90%"), read("confidence: 60%", id="b")
        >>> split = differ([a, b], lambda claim: claim.confidence)
        >>> ids(split.favoured(lambda one, other: one.confidence < other.confidence))
        'b'
        """
        everyone = range(len(self.groups))
        return tuple(
            claim
            for index, group in enumerate(self.groups)
            if any(
                rival != index and beside(group[0], self.groups[rival][0])
                for rival in (self.rivals[index] if self.rivals else everyone)
            )
            for claim in group
        )


class Problem(NamedTuple):
    """What a rule yields. Make one with `weakness`, `undisclosed` or `mismatch`."""

    kind: Kind
    level: Level
    key: str
    claims: tuple[Claim, ...]
    summary: str
    advice: str
    see: tuple[str, ...] = ()
    ask: Mapping[str, str] = {}  # by claim id: the question for its vendor
    split: Split | None = None
    unlike: Sequence[Claim] = ()
    flatters: tuple[Claim, ...] = ()
    bars_lead: bool | None = None  # None: as is usual for the rule and the level
    extent: float = 0.0


def ids(claims: Iterable[Claim], most: int = 6) -> str:
    """The claims' ids as a list in a sentence, cut short if there are more than `most`.

    >>> ids([read(id="a"), read(id="b")])
    'a and b'
    """
    return words.listing((ClaimId(claim.id) for claim in claims), most)


def _flattery(
    text: str, flattered: Sequence[Claim], how: str | Template, about: Claim | None = None
) -> str:
    """Add whom a finding flatters. Only this does so, so words and data cannot disagree."""
    if not flattered:
        return text
    who = say("the figure") if len(flattered) == 1 and flattered[0] is about else ids(flattered)
    if isinstance(how, Template):
        return sentences(text, how(who=who))
    return sentences(text, say("That flatters {who}{how}.", who=who, how=how))


def weakness(
    claim: Claim,
    key: str,
    level: Level,
    summary: str,
    advice: str = "",
    *,
    ask: str = "",
    see: Iterable[str] = (),
    flatters: Iterable[Claim] = (),
    how: str | Template = "",
    bars_lead: bool | None = None,
    extent: float = 0.0,
) -> Problem:
    """One claim is unsound.

    The finding points at `key`, and at any keys in `see`. `summary` says what is wrong, and
    `advice` tells the buyer what to do. `ask` goes in the vendor's letter.

    Give `flatters=[claim]` if the weakness makes the figure look better. A sentence that says so
    is then added, with `how` at its end. `how` may also be a `Template` for that whole sentence,
    with `{who}` in it.

    With `bars_lead=True` the claim stays in its group but cannot lead it, unless every rival has
    the same weakness no less badly. `extent` measures how bad it is: the further from 0, the
    worse, and opposite signs are different weaknesses.

    >>> claim = read()
    >>> weakness(claim, "mtbf", "warn", "It is rounded.", flatters=[claim], how=" by 5 %").summary
    'It is rounded. That flatters the figure by 5 %.'
    """
    asks, flattered = {claim.id: ask} if ask else {}, tuple(flatters)
    summary = _flattery(summary, flattered, how, claim)
    return Problem(
        "weakness",
        level,
        key,
        (claim,),
        summary,
        advice,
        tuple(see),
        asks,
        flatters=flattered,
        bars_lead=bars_lead,
        extent=extent,
    )


def undisclosed(
    claim: Claim,
    key: str,
    level: Level,
    what: str = "",
    why: str = "",
    *,
    ask: str = "",
    see: Iterable[str] = (),
    unlike: Sequence[Claim] = (),
    flatters: Iterable[Claim] = (),
    bars_lead: bool | None = None,
) -> Problem:
    """The vendor has not said `what`, which is a noun phrase. `why` says why that matters.

    `what` and `ask` default to the schema's words for `key`. Where the silence matters only beside
    claims that do say, `unlike` lists those claims. The rest are as in `weakness`.
    """
    ask, what = ask or question(key), what or title(key)
    asks = {claim.id: ask} if ask else {}
    flattered = tuple(flatters)
    why = _flattery(why, flattered, "", claim)
    return Problem(
        "undisclosed",
        level,
        key,
        (claim,),
        what,
        why,
        tuple(see),
        asks,
        unlike=unlike,
        flatters=flattered,
        bars_lead=bars_lead,
    )


def mismatch(
    split: Split,
    key: str,
    level: Level,
    summary: str,
    advice: str = "",
    *,
    ask: Callable[[Claim], str] | None = None,
    see: Iterable[str] = (),
    flatters: Iterable[Claim] = (),
    how: str | Template = "",
) -> Problem:
    """Claims differ. At level `fail`, those that `split` sets apart cannot share a group.

    It makes one finding for the whole split. `ask` is given each claim, and returns the question
    for its vendor or the empty text. `flatters` lists the claims that look better for the
    difference, if that is known. The other arguments are those of `weakness`.
    """
    claims = split.claims
    asks = {claim.id: text for claim in claims if (text := ask(claim))} if ask else {}
    flattered = tuple(sorted(flatters, key=lambda claim: claim.id))
    summary = _flattery(summary, flattered, how)
    return Problem(
        "mismatch", level, key, claims, summary, advice, tuple(see), asks, split, flatters=flattered
    )


def differ(
    claims: Iterable[Claim],
    value: Callable[[Claim], Value | None],
    apart: Callable[[Value, Value], bool] | None = None,
) -> Split | None:
    """Group claims by a value, or return None if they agree. A value of None takes no part.

    `apart` says whether two unequal values are past the tolerance; without it, any two are.

    >>> a, b, c = read("afr: 1%"), read("afr: 1%", id="b"), read("afr: 2%", id="c")
    >>> [ids(group) for group in differ([a, b, c], lambda claim: claim.afr).groups]
    ['a and b', 'c']
    >>> differ([a, b, c], lambda claim: claim.afr, lambda x, y: abs(x - y) > 0.05) is None
    True
    """
    by_value: dict[Any, list[Claim]] = {}
    for claim in claims:
        if (found := value(claim)) is not None:
            by_value.setdefault(found, []).append(claim)
    if len(by_value) < 2:
        return None
    groups = tuple(map(tuple, by_value.values()))
    if apart is None:
        return Split(groups)

    values = list(by_value)
    rivals: list[list[int]] = [[] for _ in values]
    for i, one in enumerate(values):
        for j in range(i):
            if apart(values[j], one):
                rivals[i].append(j)
                rivals[j].append(i)
    kept = {old: new for new, old in enumerate(i for i, found in enumerate(rivals) if found)}
    if not kept:
        return None
    return Split(tuple(groups[i] for i in kept), tuple([kept[j] for j in rivals[i]] for i in kept))


def most_wanted(split: Split, show: Callable[[Claim], str]) -> Callable[[Claim], str]:
    """A function that gives the value to ask a claim's vendor for: the commonest one among the
    claims that it disagrees with.

    >>> a, b, c = read("afr: 1%"), read("afr: 1%", id="b"), read("afr: 2%", id="c")
    >>> split = differ([a, b, c], lambda claim: claim.afr)
    >>> wanted = most_wanted(split, lambda claim: claim.text("afr"))
    >>> wanted(c), wanted(a)
    ('1%', '2%')
    """
    sizes = [-len(group) for group in split.groups]
    largest = sorted(range(len(sizes)), key=sizes.__getitem__)[:2]
    wanted = {}
    for index, group in enumerate(split.groups):
        rivals = split.rivals[index] if split.rivals else [i for i in largest if i != index]
        text = show(split.groups[min(rivals, key=sizes.__getitem__)][0])
        wanted.update({claim.id: text for claim in group})
    return lambda claim: wanted[claim.id]
