"""What the settings tell a rule."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from mtbflint.model import vocabulary
from mtbflint.model.names import Kinship, Synonyms
from mtbflint.model.settings import Settings
from mtbflint.model.spelling import letters_of

_NO_SETTINGS = Settings()
THRESHOLD_KINDS = ("count", "factor", "percent", "duration")


class Threshold(NamedTuple):
    """A limit that the settings can move. A rule lists its own in `THRESHOLDS`."""

    default: str
    """The value as a user would type it, such as `4 weeks`."""
    kind: str
    """One of `count`, `factor`, `percent` (read as a fraction) and `duration` (read as hours)."""
    why: str
    """The reason for the default, which the rule's manual shows."""


class Context:
    """What the settings tell a rule. `check` and `compare` are each given one."""

    def __init__(
        self, limits: Mapping[str, float], synonyms: Synonyms, settings: Settings = _NO_SETTINGS
    ) -> None:
        self._limits = limits
        self._settings = settings
        self._synonyms = synonyms

    def limit(self, name: str) -> float:
        """The value in force of one of the rule's `THRESHOLDS`."""
        return self._limits[name]

    def name(self, text: str | None) -> str | None:
        """A key that is equal for texts that name the same thing. Case, spacing, punctuation,
        plurals and synonyms make no difference. None gives None.

        >>> context.name("Data-Centres") == context.name("data center")
        True
        """
        return None if text is None else self._synonyms.key(text)

    def is_kind_of(self, text: str, general: str) -> bool:
        """Whether a name is another, or a narrower kind of it.

        >>> context.is_kind_of("Ethernet switch", "switch"), context.is_kind_of("UPS fan", "UPS")
        (True, False)
        """
        return self._synonyms.is_kind_of(text, general)

    def kinship(self, name: str, one: str, other: str) -> Kinship:
        """How two answers for `function` or for `application` stand to each other. They are `alike`
        if they may name one thing, and `variants` if they are of one kind but cannot be one thing.
        They are `unlike` if they are two known kinds, and else `unknown`.

        >>> [context.kinship("function", "online UPS", n) for n in ("USV", "offline UPS", "fan")]
        ['alike', 'variants', 'unlike']
        """
        return self._synonyms.kinship(one, other, of_use=name == "application")

    def buying(self, name: str) -> tuple[Any, str] | None:
        """What the settings' `scope` gives for one of its keys, such as `capacity`: the value,
        and the buyer's words for it. It is None if they do not say.
        """
        return self._settings.scope.get(name)

    def is_explained(self, text: str) -> bool:
        """Whether the synonyms list this name, so that somebody knows what it means."""
        return bool(self._synonyms.names_for(text))

    def may_quote(self, component: str) -> bool:
        """Whether a component's name may go into a letter to another vendor. It may if it is a
        short name in the trade's usual words, or if it is the buyer's own.

        >>> context.may_quote("external batteries"), context.may_quote("Zephyr booster")
        (True, False)
        """
        lists = (self.buying(name) for name in ("includes", "excludes"))
        own = (
            name
            for names in (*(b[0] for b in lists if b), *self._settings.synonyms)
            for name in names
        )
        return vocabulary.is_component_name(component) or letters_of(component) in map(
            letters_of, own
        )
