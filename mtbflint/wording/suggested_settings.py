"""The questions that the buyer can settle, with the lines to add to the settings."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from mtbflint import words
from mtbflint.engine.report import Comparison, Finding
from mtbflint.model.messages import say, sentences
from mtbflint.model.names import synonyms_of
from mtbflint.model.yaml_text import quoted

_TECHNOLOGY = "failure_rate.technology"
_BLANKS = {
    "scope.function": (say("function"), "such as power supply"),
    "scope.application": (say("application"), "such as data center"),
    "scope.includes": (say("components"), "if they cover all that you are buying"),
    _TECHNOLOGY: (
        say("technology"),
        "electronic, electromechanical, mechanical or electrochemical",
    ),
}


class Settlement(NamedTuple):
    text: str
    lines: list[str]  # each key whole, as a key cannot be given twice
    settings: dict[str, Any] | None  # None if it needs the buyer's own words
    blanks: dict[str, str | None]  # the keys of a claim that it answers, each with any suggestion


def _open(comparison: Comparison, kind: str) -> Iterator[Finding]:
    return (f for f in comparison.findings if f.counts and f.kind == kind and f.problem)


def _synonyms(comparison: Comparison) -> Iterator[Settlement]:
    known = synonyms_of(comparison.settings.synonyms)
    groups = [list(group) for group in comparison.settings.synonyms]
    for finding in _open(comparison, "mismatch"):
        if finding.key not in ("scope.function", "scope.application"):
            continue
        assert finding.problem
        by_key = {
            known.key(name := claim.value(finding.key)): name for claim in finding.problem.claims
        }
        names = sorted(by_key.values(), key=len)
        text: str = say(
            "If {names} mean the same for this purchase, say so.",
            names=words.listing(map(words.quoted, names), 4),
        )
        if len(names) > 2:
            text = sentences(text, say("Leave out any that does not."))
        groups.append(names)
        lines = ["synonyms:", *(f"  - {quoted(group)}" for group in groups)]
        yield Settlement(text, lines, {"synonyms": [names]}, {})


def can_settle(finding: Finding) -> bool:
    """Whether the buyer's settings can answer for a silent claim."""
    assert finding.problem
    claim = finding.problem.claims[0]
    if finding.key == "scope.includes":
        # Only the vendor knows which returns it counted.
        return not claim.is_field and claim.scope.includes is None and claim.scope.excludes is None
    return finding.key in _BLANKS and claim.value(finding.key) is None


def _known(comparison: Comparison, key: str) -> str | None:
    """What the other claims agree on."""
    if key == "scope.includes":
        return say("whole unit")
    synonyms = synonyms_of(comparison.settings.synonyms)
    given = sorted({text for r in comparison.judged if (text := r.claim.value(key))}, key=len)
    return (
        given[0] if given and all(synonyms.is_kind_of(text, given[0]) for text in given) else None
    )


def _line(key: str, value: str | None) -> str:
    """The line of the settings that answers a claim's key."""
    indent = "" if key == _TECHNOLOGY else "  "
    line = f"{indent}{key.partition('.')[2]}: {quoted(value) if value else ''}".rstrip()
    needs_hint = value is None or key == "scope.includes"
    return f"{line}  # {_BLANKS[key][1]}" if needs_hint else line


def _purchase(comparison: Comparison) -> Iterator[Settlement]:
    missing = {f.key for f in _open(comparison, "undisclosed") if can_settle(f)}
    values = {key: _known(comparison, key) for key in _BLANKS if key in missing}
    if not values:
        return
    earlier = {name: typed.text for name, typed in comparison.settings.scope.items()}
    kept = (f"  {n}: {quoted(text)}" for n, text in earlier.items() if f"scope.{n}" not in values)
    lines = ["scope:", *kept] if values.keys() - {_TECHNOLOGY} else []
    lines += (_line(key, value) for key, value in values.items())
    scope = {key.partition(".")[2]: value for key, value in values.items() if key != _TECHNOLOGY}
    settings: dict[str, Any] = {"scope": earlier | scope} if scope else {}
    if _TECHNOLOGY in values:
        settings["technology"] = values[_TECHNOLOGY]
    blanks = words.listing(_BLANKS[key][0] for key in values)
    text = say("Say what you are buying: its {blanks}.", blanks=blanks)
    yield Settlement(text, lines, settings if all(values.values()) else None, values)


def settlements(comparison: Comparison) -> Iterator[Settlement]:
    yield from _synonyms(comparison)
    yield from _purchase(comparison)
