"""What can keep the member that is ahead from leading. Each becomes a clause only when shown."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from mtbflint import words
from mtbflint.model.schema import claim_field
from mtbflint.rulekit.problems import Problem, question

_EXACTLY = "Please give the value itself, and not a bound."


class Ask(NamedTuple):
    key: str
    text: str
    rule: str = ""  # the rule that asks, if one does
    claim: str = ""  # whose vendor is asked, if not that of the member ahead


Questions = tuple[Ask, ...]


class Obstacle:
    """Its text completes "It does not lead, because ..."."""

    def named(self, name: Callable[[str], str]) -> str:
        """The same text, with another name for each rival."""
        return str(self)

    @property
    def questions(self) -> Questions:
        """What a vendor could answer to remove it."""
        return ()


def _titles(keys: Iterable[str]) -> str:
    return words.listing(field.title if (field := claim_field(key)) else key for key in keys)


@dataclass(frozen=True)
class NotFieldData(Obstacle):
    def __str__(self) -> str:
        return "the figures are not field data"


@dataclass(frozen=True)
class OpenQuestions(Obstacle):
    rules: tuple[str, ...]

    def __str__(self) -> str:
        return f"questions are still open ({', '.join(self.rules)})"


@dataclass(frozen=True)
class RuleRelaxed(Obstacle):
    def __str__(self) -> str:
        return "a built-in rule is switched off or capped"


@dataclass(frozen=True)
class CheckIncomplete(Obstacle):
    def __str__(self) -> str:
        return "a rule or the settings could not be used"


@dataclass(frozen=True)
class StopsMoreOften(Obstacle):
    rivals: tuple[str, ...]

    def __str__(self) -> str:
        return self.named(str)

    def named(self, name: Callable[[str], str]) -> str:
        return f"it stops working outright more often than {words.listing(map(name, self.rivals))}"


@dataclass(frozen=True)
class Unanswered(Obstacle):
    keys: tuple[str, ...]
    beside: str = "a rival"

    def __str__(self) -> str:
        return f"it has not disclosed what {self.beside} has ({_titles(self.keys)})"

    @property
    def questions(self) -> Questions:
        return tuple(Ask(key, question(key)) for key in self.keys if question(key))


@dataclass(frozen=True)
class OnlyBounded(Obstacle):
    keys: tuple[str, ...]

    def __str__(self) -> str:
        return f"it gives only a bound for {_titles(self.keys)}"

    @property
    def questions(self) -> Questions:
        return tuple(Ask(key, f"{question(key)} {_EXACTLY}") for key in self.keys if question(key))


@dataclass(frozen=True)
class RivalBounded(Obstacle):
    bounds: tuple[tuple[str, str], ...]  # each a rival and its key

    def __str__(self) -> str:
        return self.named(str)

    def named(self, name: Callable[[str], str]) -> str:
        names, keys = (dict.fromkeys(part) for part in zip(*self.bounds, strict=True))
        return (
            f"{words.listing(map(name, names))} may be better than a bound shows ({_titles(keys)})"
        )

    @property
    def questions(self) -> Questions:
        return tuple(Ask(key, f"{question(key)} {_EXACTLY}", "", name) for name, key in self.bounds)


@dataclass(frozen=True)
class RestsOnWaiver(Obstacle):
    rules: tuple[str, ...]

    def __str__(self) -> str:
        return f"a waived finding still leaves the figures unlike ({', '.join(self.rules)})"


@dataclass(frozen=True)
class Weaker(Obstacle):
    claim: str
    problems: tuple[tuple[str, Problem], ...]  # each after its rule

    def __str__(self) -> str:
        said = (
            f"it has not disclosed {problem.summary}"
            if problem.kind == "undisclosed"
            else problem.summary[:1].lower() + problem.summary[1:].rstrip(".")
            for _, problem in self.problems[:2]
        )
        more = f"; and {len(self.problems) - 2} more" if len(self.problems) > 2 else ""
        return f"its evidence is weaker than a rival's ({'; '.join(said)}{more})"

    @property
    def questions(self) -> Questions:
        return tuple(
            Ask(p.key, p.ask[self.claim], r) for r, p in self.problems if self.claim in p.ask
        )
